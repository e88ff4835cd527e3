// Any bytes as each input of the calculator commands: a program or its text, a request, a decimal, an expression.
#include <cstdlib>
#include <fivebyte/rst28.hpp>

#include "explain/assembly.hpp"
#include "explain/decimal.hpp"
#include "explain/explanation.hpp"
#include "explain/notation.hpp"
#include "explain/requests.hpp"
#include "explain/workbench.hpp"
#include "language/byte_strings.hpp"

namespace {

using namespace fivebyte;
using namespace fivebyte::explain;

void require_reassembly(const Bytes& code) {
  if (assemble(disassemble(code)).code != code || assemble(as_defb_lines(code)).code != code) std::abort();
}

void run_briefly(ByteView code) {
  Workbench workbench({});
  rst28::Machine machine(code, 0, {}, &workbench);
  for (const int32_t value : {3, -65536, 7}) machine.push(Number::from_integer(value));
  for (int steps = 0; steps < 50 && machine.state() == rst28::State::running; ++steps) machine.step();
  for (const Number value : machine.stack()) workbench.show(value);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text = as_text({data, size});
  require_reassembly({data, data + size});
  run_briefly({data, size});
  assemble(text);
  answer_request(text, {});
  read_hex(text);
  if (is_decimal(text)) {
    typed_number(text, {});
    nearest_number(text);
  }
  const Explanation explanation = explain_expression(text.substr(0, 40));
  to_text(explanation);
  to_json(explanation);
  return 0;
}
