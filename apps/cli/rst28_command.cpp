#include <fmt/core.h>

#include <charconv>
#include <fivebyte/rst28.hpp>

#include "cli/subcommands.hpp"
#include "explain/assembly.hpp"
#include "explain/decimal.hpp"
#include "explain/notation.hpp"
#include "explain/workbench.hpp"
#include "formats/encodings.hpp"
#include "formats/names.hpp"
#include "language/characters.hpp"
#include "platform/files.hpp"

namespace fivebyte::cli {
namespace {

struct CalculatorOptions {
  std::string action;
  std::optional<std::string> file, source, hex, output;
  bool binary = false;
  std::optional<size_t> at;
  std::vector<std::string> pushes;
  size_t b = 0;
  size_t max_steps = 10000;
  bool show_bytes = false;
  Fixes fixes;
};

/// In decimal, or in hexadecimal as `$37B6`, `0x37B6` or `37B6h`.
size_t read_address(std::string_view text, size_t most) {
  const size_t prefix = text.starts_with('$') ? 1 : (text.starts_with("0x") ? 2 : 0);
  const size_t suffix = prefix == 0 && text.ends_with('h') ? 1 : 0;
  const char* last = text.data() + text.size() - suffix;
  size_t value = 0;
  const auto [end, error] = std::from_chars(text.data() + prefix, last, value, prefix + suffix != 0 ? 16 : 10);
  if (end == last && error == std::errc{} && value <= most) return value;
  throw std::invalid_argument(fmt::format("must be from 0 to {}, in decimal or as $0D, 0x0D or 0Dh", most));
}

Bytes assembled(std::string_view source, const std::string& name) {
  explain::Assembly assembly = explain::assemble(source);
  if (assembly.fault) throw UserError::verbatim(describe(*assembly.fault, name));
  return std::move(assembly.code);
}

Bytes read_calculator_program(const CalculatorOptions& options) {
  if (options.source) return assembled(*options.source, "<source>");
  if (options.hex) {
    if (std::optional<Bytes> code = explain::read_hex(*options.hex)) return std::move(*code);
    throw UserError("--hex: " + explain::in_quotes(*options.hex) + " is not pairs of hexadecimal digits");
  }
  Bytes content = platform::read_file(*options.file);
  const std::string name = formats::input_name(*options.file);
  if (!options.binary && options.action != "disassemble") {
    const std::optional<formats::DecodedText> text = formats::decode_text(content);
    if (!text) throw UserError(name, "this is not text; for a program's bytes, add --binary");
    return assembled(text->utf8, name);
  }
  if (content.size() > explain::longest_calculator_program) throw UserError(name, "it is longer than 65536 bytes");
  return content;
}

Number value_to_push(const std::string& text, explain::Workbench& workbench) {
  std::optional<Number> value;
  if (text.size() >= 2 && text.front() == '"' && text.back() == '"') {
    value = workbench.make_string(language::spectrum_text(text.substr(1, text.size() - 2)));
  } else if (!explain::is_decimal(text)) {
    value = explain::read_hex_bytes(text);
  } else if (const Result nearest = explain::nearest_number(text)) {
    value = nearest.value;
  }
  if (value) return *value;
  throw UserError("--push: " + explain::in_quotes(text) +
                  " is not a decimal in range, $ and five bytes, or a string that fits");
}

void print_stack(const std::string& lead, const rst28::Machine& machine, const explain::Workbench& workbench,
                 bool bytes) {
  std::string values;
  for (const Number value : machine.stack()) {
    values += (values.empty() ? "" : ", ") + (bytes ? explain::hex_bytes(value) : workbench.show(value));
  }
  fmt::print("{}{}\n", explain::padded(lead, 24), values.empty() ? "(empty)" : values);
}

std::string report_line(char code) {
  const auto report = static_cast<Report>(code <= '9' ? code - '0' : code - 'A' + 10);
  return fmt::format("{} {}", code, report_text(report));
}

std::string why_stopped(const rst28::Machine& machine, size_t steps) {
  switch (machine.state()) {
    case rst28::State::report: return report_line(machine.report());
    case rst28::State::stack_empty: return "Too few values on the stack";
    case rst28::State::outside_program: return "The program was left without an end-calc";
    case rst28::State::unknown_literal: return "Not one of the calculator's literals";
    case rst28::State::needs_host: return "This needs a whole Spectrum";
    default: return fmt::format("Stopped by --max-steps {}", steps);
  }
}

/// A comparison is whichever B says, and the commonest mistake is to leave B unset.
void warn_of_other_comparison(uint8_t literal, const rst28::Machine& machine) {
  const bool compares = literal >= 0x09 && literal <= 0x16 && literal != 0x0F && literal != 0x10;
  if (!compares || literal == machine.b) return;
  std::fflush(stdout);
  fmt::print(stderr, "warning: B chooses the comparison, and is ${:02X}; for {} use --b 0x{:02X}\n", machine.b,
             rst28::routines[literal].name, literal);
}

int run_calculator(ByteView code, const CalculatorOptions& options) {
  explain::Workbench workbench(options.fixes);
  rst28::Machine machine(code, options.at.value_or(0), options.fixes, &workbench);
  machine.b = static_cast<uint8_t>(options.b);
  for (const std::string& text : options.pushes) machine.push(value_to_push(text, workbench));
  if (!options.pushes.empty()) print_stack("", machine, workbench, options.show_bytes);
  std::string place = "the start";
  for (size_t steps = 0; steps < options.max_steps && machine.state() == rst28::State::running; ++steps) {
    const size_t at = machine.position();
    if (at < code.size()) {
      place = fmt::format("{:04X}  {}", at, explain::read_statement(code, at).text);
      warn_of_other_comparison(code[at], machine);
    }
    if (machine.step() > rst28::State::finished) break;
    print_stack(place, machine, workbench, options.show_bytes);
  }
  if (machine.state() == rst28::State::finished) return success;
  std::fflush(stdout);
  fmt::print(stderr, "{}, at {}\n", why_stopped(machine, options.max_steps), place);
  return findings;
}

void declare_calculator_options(Command& command, CalculatorOptions& options) {
  command.positional("ACTION", options.action, "assemble, disassemble or run");
  command.positional("FILE", options.file, "The program's text, or for disassemble its bytes; - is standard input");
  command.option("-e,--source", "TEXT", options.source, "The program's text, in place of FILE");
  command.option("--hex", "BYTES", options.hex, "The program's bytes, in place of FILE");
  command.flag("--binary", options.binary, "FILE holds bytes, such as a ROM image");
  command.option(
      "--at", "OFFSET", [&](Command::Text text) { options.at = read_address(text, 0xFFFF); },
      "Begin here; disassemble then stops at the routine's end-calc");
  command.option("-o,--output", "OUT", options.output, "assemble: write the bytes here, in place of DEFB lines");
  command.option("--push", "VALUE", options.pushes, "run: first stack a decimal, $ and five bytes, or a \"string\"");
  command.option(
      "--b", "N", [&](Command::Text text) { options.b = read_address(text, 0xFF); },
      "run: the B register, for comparisons, val, dec-jr-nz and fp-calc-2");
  command.integer("--max-steps", "N", options.max_steps, 1, 1'000'000'000, "run: stop after N literals (10000)");
  command.flag("--bytes", options.show_bytes, "run: show the stack's bytes");
  command.fixes(options.fixes);
  command.example("run -e 'stk-one stk-ten division end-calc'", "Show the stack after each literal");
  command.example("assemble -e 'duplicate multiply end-calc'", "Make DEFB lines");
  command.example("disassemble 48.rom --at 0x37B6", "Read the ROM's SIN");
}

void check_calculator_options(const Command& command, const CalculatorOptions& options) {
  if (options.action != "assemble" && options.action != "disassemble" && options.action != "run") {
    throw command.usage_error("ACTION must be assemble, disassemble or run");
  }
  if (options.file.has_value() + options.source.has_value() + options.hex.has_value() != 1) {
    throw command.usage_error("give the program as one of FILE, --source and --hex");
  }
  if (options.output && options.action != "assemble") throw command.usage_error("--output is only for assemble");
  if (options.at && options.action == "assemble") throw command.usage_error("--at is not for assemble");
  if (options.output && options.file && platform::is_same_file(*options.file, *options.output)) {
    throw command.usage_error("--output would overwrite FILE");
  }
}

}  // namespace

int rst28_command(Command& command) {
  CalculatorOptions options;
  declare_calculator_options(command, options);
  command.parse();
  check_calculator_options(command, options);
  const Bytes code = read_calculator_program(options);
  if (options.at && *options.at >= code.size())
    throw UserError(fmt::format("--at: the program has only {} bytes", code.size()));
  if (options.action == "run") return run_calculator(code, options);
  if (options.action == "disassemble") {
    const explain::Extent extent = options.at ? explain::Extent::routine : explain::Extent::all;
    fmt::print("{}", explain::disassemble(code, options.at.value_or(0), extent));
  } else if (options.output) {
    platform::write_file(*options.output, code);
  } else {
    fmt::print("{}", explain::as_defb_lines(code));
  }
  return success;
}

}  // namespace fivebyte::cli
