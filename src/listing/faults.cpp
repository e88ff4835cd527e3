// Telling why the grammar refused a line, in terms of what its writer probably meant.
#include "language/byte_strings.hpp"
#include "listing/text.hpp"
#include "listing/tokeniser.hpp"

namespace fivebyte::listing {
namespace {

constexpr std::array<std::pair<std::string_view, char>, 2> commands_of_the_128k = {
    {{"SPECTRUM", '\xA3'}, {"PLAY", '\xA4'}}};

void report_unknown_command(const TokenisedLine& line, Source& source) {
  const language::Fault& fault = *line.checked.fault;
  const std::string_view rest = as_text(line.typed).substr(fault.offset);
  const Span span = line.span_of(fault.offset, 1);
  const Span before{span.begin, span.begin};
  const bool has_equals = rest.substr(0, rest.find_first_of(":\"")).find('=') != std::string_view::npos;
  for (const auto& [word, token] : commands_of_the_128k) {
    if (!rest.starts_with(token) && (has_equals || !starts_with_any_case(rest, word))) continue;
    return source.report(Code::other_basic, span,
                         std::string(word) + " is a command of the 128K Spectrum, which a 48K one refuses");
  }
  if (is_letter(char_at(rest, 0))) {
    source.report(Code::missing_let, span, "expected a command; an assignment needs LET",
                  Mend{"Add LET", before, "LET "});
  } else if (is_digit(char_at(rest, 0))) {
    source.report(Code::missing_go_to, span, "expected a command; a jump needs GO TO",
                  Mend{"Add GO TO", before, "GO TO "});
  } else {
    source.report(fault.code, span, std::string(fault.cause));
  }
}

}  // namespace

void report_fault(const TokenisedLine& line, Source& source) {
  const auto& fault = line.checked.fault;
  if (!fault) return;
  if (fault->code == Code::unknown_command) return report_unknown_command(line, source);
  source.report(fault->code, line.span_of(fault->offset, 1), std::string(fault->cause));
}

}  // namespace fivebyte::listing
