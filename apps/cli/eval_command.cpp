#include <fmt/core.h>

#include "cli/console_run.hpp"
#include "cli/running.hpp"
#include "cli/subcommands.hpp"
#include "explain/notation.hpp"
#include "language/characters.hpp"

namespace fivebyte::cli {
namespace {

Bytes expression_tokens(const std::string& text, Fixes fixes) {
  listing::TypedText typed = listing::type_expression(text, fixes);
  formats::warnings_or_throw(typed.diagnostics, "<expression>");
  return std::move(typed.typed);
}

std::string bytes_of(const spectrum::Evaluation& value) {
  if (value.number) return explain::hex_bytes(*value.number);
  std::string shown;
  for (const uint8_t byte : value.text) shown += fmt::format("{}{:02X}", shown.empty() ? "" : " ", byte);
  return shown;
}

}  // namespace

int eval_command(Command& command) {
  std::string expression;
  std::optional<std::string> rom;
  spectrum::Settings settings{.clock = machine::Clock::real, .first_frame = arbitrary_frame()};
  bool shows_bytes = false;
  command.positional("EXPR", expression, "A BASIC expression, which gives a number or a string");
  command.flag("--bytes", shows_bytes, "Print the number's five bytes, or the string's, in hexadecimal");
  command.fixes(settings.fixes);
  add_rom_option(command, rom);
  command.allow_leading_minus();
  command.example("1/2-.5", "Prints 2.3283064E-10, as a Spectrum does");
  command.example("--bytes 1/10", "Prints 7D 4C CC CC CC");
  command.example("--bytes --fix division 1/10", "Prints 7D 4C CC CC CD");
  command.parse();

  const Bytes tokens = expression_tokens(expression, settings.fixes);
  ConsoleRun console("<expression>", std::nullopt);
  spectrum::Spectrum spectrum(load_rom(rom), settings);
  spectrum.enter_expression(tokens);
  console.finish(spectrum);
  console.streams.finish_line();
  const spectrum::Evaluation value = spectrum.evaluation();
  if (!value.has_value()) {
    fmt::print(stderr, "{}\n", describe(value.outcome));
    return findings;
  }
  fmt::print("{}\n", shows_bytes ? bytes_of(value) : language::display_text(value.text));
  return success;
}

}  // namespace fivebyte::cli
