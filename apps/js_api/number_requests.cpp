// Numbers travel as `fivebyte calc` spells them: ten hexadecimal digits, or `error` and the report.
#include <cstdlib>
#include <fivebyte/convert.hpp>

#include "explain/notation.hpp"
#include "explain/requests.hpp"
#include "js_api/api_requests.hpp"
#include "language/reports.hpp"

namespace fivebyte::js_api {

Json calc(const Json& request) {
  const explain::Answer answer = explain::answer_request(request.at("text").get<std::string>(), fixes_in(request));
  if (!answer.understood) throw UserError(answer.text);
  return answer.text;
}

/// The double comes as text, since JSON has no infinity or NaN.
Json from_number(const Json& request) {
  const Result result = from_double(std::strtod(request.at("text").get<std::string>().c_str(), nullptr));
  if (result) return explain::hex_bytes(result.value, "");
  return std::string("error ") + static_cast<char>(report_code(explain::report_of(result.error)));
}

Json to_number(const Json& request) {
  const std::optional<Number> number = explain::read_hex_bytes(request.at("number").get<std::string>());
  if (!number) throw UserError("a number has five bytes");
  return to_double(*number);
}

/// Such as `6 Number too big`.
Json report_words(const Json& request) {
  const std::string character = request.at("report");
  const auto report = static_cast<Report>(std::strtol(character.c_str(), nullptr, 36));
  return character + ' ' + std::string(report_text(report));
}

}  // namespace fivebyte::js_api
