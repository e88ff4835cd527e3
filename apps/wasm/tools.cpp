// The requests that are answered at once.
#include "explain/explanation.hpp"
#include "explain/requests.hpp"
#include "wasm/page.hpp"

namespace wasm = fivebyte::wasm;
using fivebyte::language::fixes_at;

void explain(int fixes, int is_deep) {
  wasm::reply(to_json(fivebyte::explain::explain_expression(wasm::argument(0), {fixes_at(fixes), is_deep != 0})));
}

void calc(int fixes) { wasm::reply(fivebyte::explain::answer_request(wasm::argument(0), fixes_at(fixes)).text); }
