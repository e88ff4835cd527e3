// An explanation for programs to read.
#include <array>
#include <cstdio>

#include "explain/decimal.hpp"
#include "explain/explanation.hpp"
#include "explain/json_text.hpp"
#include "explain/notation.hpp"

namespace fivebyte::explain {
namespace {

std::string json_number(std::optional<double> value) {
  std::array<char, 32> text{"null"};
  if (value) std::snprintf(text.data(), text.size(), "%.6g", *value);
  return text.data();
}

class JsonWriter {
 public:
  explicit JsonWriter(Fixes fixes) : fixes_(fixes) {}

  template <class Element>
  std::string of(const std::vector<Element>& elements) const {
    return json_array(elements, [this](const Element& element) { return this->of(element); });
  }

  std::string of(Number x) const {
    return json_object({{"bytes", json_string(hex_bytes(x))},
                        {"exact", json_string(exact_decimal(x))},
                        {"text", json_string(printed(x, fixes_))}});
  }

  std::string of(Result result) const {
    return result ? of(result.value) : json_object({{"report", json_string(error_text(result.error))}});
  }

  static std::string of(const Note& note) {
    return json_object({{"routine", json_string(note.routine.name)},
                        {"address", std::to_string(note.routine.address)},
                        {"text", json_string(note.text)}});
  }

  std::string of(const Bug& bug) const {
    return json_object({{"fix", json_string(bug.fix)}, {"cause", json_string(bug.cause)}, {"mended", of(bug.mended)}});
  }

  std::string of(const Account& account) const {
    return json_object({{"title", json_string(account.title)},
                        {"routine", json_string(account.routine.name)},
                        {"address", std::to_string(account.routine.address)},
                        {"method", account.method.empty() ? "null" : json_string(account.method)},
                        {"operands", of(account.operands)},
                        {"parts", of(account.parts)},
                        {"steps", of(account.steps)},
                        {"result", of(account.result)},
                        {"error_ulps", json_number(account.error)},
                        {"bugs", of(account.bugs)},
                        {"outline", json_bool(account.in_outline)}});
  }

  static std::string of(const language::Diagnostic& diagnostic) {
    return json_object({{"severity", json_string(severity_name(diagnostic.severity))},
                        {"column", std::to_string(diagnostic.place.column)},
                        {"message", json_string(diagnostic.message)}});
  }

 private:
  Fixes fixes_;
};

}  // namespace

std::string to_json(const Explanation& explanation) {
  const JsonWriter json(explanation.fixes);
  return json_object({{"expression", json_string(explanation.expression)},
                      {"diagnostics", json.of(explanation.diagnostics)},
                      {"operations", json.of(explanation.operations)},
                      {"result", has_errors(explanation.diagnostics) ? "null" : json.of(explanation.result)},
                      {"mended", explanation.mended ? JsonWriter({true, true}).of(*explanation.mended) : "null"}}) +
         '\n';
}

}  // namespace fivebyte::explain
