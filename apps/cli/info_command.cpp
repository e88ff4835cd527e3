#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/json.hpp"
#include "cli/subcommands.hpp"
#include "language/byte_strings.hpp"
#include "language/utf8.hpp"
#include "listing/escapes.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "listing/variable_lines.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {
namespace {

using formats::TapeBlock;
using language::FileType;
using language::Header;
using language::SavedVariable;

constexpr std::array<std::string_view, 4> block_kinds = {"standard", "turbo", "pure data", "decoded"};
constexpr std::array<std::string_view, 4> file_types = {"program", "number array", "character array", "code"};
constexpr std::array<std::string_view, 5> variable_kinds = {"number", "loop", "string", "number array",
                                                            "character array"};

struct Contents {
  std::vector<TapeBlock> blocks;
  std::vector<Program> programs;
};

std::string spelled(std::string_view characters) { return listing::spell_characters(as_bytes(characters)); }

std::string_view block_kind(const TapeBlock& block) {
  return block.holds_data() ? block_kinds[static_cast<size_t>(block.kind)] : block.description;
}

std::string_view checksum_state(const TapeBlock& block) {
  if (block.missing > 0 || block.data.size() < 2) return "missing";
  return language::has_good_checksum(block.without_spare()) ? "good" : "wrong";
}

std::optional<Header> header_in(const TapeBlock& block) {
  return block.missing > 0 ? std::nullopt : language::read_header(block.data);
}

std::optional<LineNumber> start_line(const Header& header) { return make_program(header, {}).start; }

std::string array_name(const Header& header) {
  const char letter = static_cast<char>('a' - 1 + (header.first_parameter >> 8 & 0x1F));
  return spelled({&letter, 1}) + (header.type == FileType::character_array ? "$" : "");
}

std::string start_text(std::optional<LineNumber> start) {
  return start ? fmt::format(", starts at line {}", *start) : "";
}

std::string header_text(const Header& header) {
  std::string text = fmt::format("header: {} \"{}\", {} bytes", file_types[static_cast<size_t>(header.type)],
                                 spelled(header.name), header.length);
  if (header.type == FileType::program) return text + start_text(start_line(header));
  if (header.type == FileType::code) return text + fmt::format(" at {}", header.first_parameter);
  return text + fmt::format(", saved from {}()", array_name(header));
}

std::string block_text(const TapeBlock& block) {
  if (!block.holds_data()) return block.description + (block.text.empty() ? "" : ": " + block.text);
  if (block.data.empty()) return "empty";
  const size_t size = std::max<size_t>(block.data.size() + block.missing, 2) - 2;
  const auto header = header_in(block);
  std::string text = header ? header_text(*header) : fmt::format("data: {} bytes", size);
  if (!header && block.data[0] != language::data_flag) text += fmt::format(", flag {}", block.data[0]);
  if (block.kind != TapeBlock::Kind::standard) text += fmt::format(" ({})", block_kind(block));
  return text + fmt::format("; checksum {}", checksum_state(block));
}

std::string cut_to_a_line(const std::string& text) {
  constexpr size_t width = 100;
  const std::u32string characters = language::decode_utf8(text);
  return characters.size() <= width ? text : language::encode_utf8(characters.substr(0, width)) + "...";
}

void print_program(const Program& program, size_t number) {
  fmt::print("Program {} \"{}\": {} in {} bytes, {} bytes of variables{}\n", number, spelled(program.name),
             listing::counted(listing::split_lines(program.lines).lines.size(), "line"), program.lines.size(),
             program.variables.size(), start_text(program.start));
  const language::SavedVariables saved = language::decode_variables(program.variables);
  for (const SavedVariable& variable : saved.variables)
    fmt::print("     {}\n", cut_to_a_line(listing::variable_text(variable)));
  if (!saved.rest.empty()) fmt::print("     {} bytes that are not variables\n", saved.rest.size());
}

void print_contents(const formats::Input& input, const Contents& contents) {
  fmt::print("Format: {}\n", input.format);
  for (size_t i = 0; i < contents.blocks.size(); ++i) fmt::print("{:3}  {}\n", i + 1, block_text(contents.blocks[i]));
  for (size_t i = 0; i < contents.programs.size(); ++i) print_program(contents.programs[i], i + 1);
  if (contents.programs.empty()) fmt::print("No BASIC program\n");
}

Json header_json(const Header& header) {
  Json json = Json::object({{"type", file_types[static_cast<size_t>(header.type)]},
                            {"name", spelled(header.name)},
                            {"length", header.length}});
  if (header.type == FileType::program) return json.set("start", start_line(header));
  if (header.type == FileType::code) return json.set("address", header.first_parameter);
  return json.set("variable", array_name(header));
}

Json block_json(const TapeBlock& block) {
  Json json = Json::object({{"kind", block_kind(block)}});
  if (!block.holds_data()) return block.text.empty() ? json : json.set("text", block.text);
  json.set("flag", block.data.empty() ? Json() : Json(block.data[0]));
  json.set("length", std::max<size_t>(block.data.size() + block.missing, 2) - 2).set("checksum", checksum_state(block));
  if (block.missing > 0) json.set("missing", block.missing);
  if (const auto header = header_in(block)) json.set("header", header_json(*header));
  return json;
}

template <class Items, class Convert>
Json array_of(const Items& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push(convert(item));
  return array;
}

Json number_json(Number number) {
  const double value = listing::to_double(number);
  return number.is_small() ? Json(static_cast<int>(value)) : Json(value);
}

Json variable_json(const SavedVariable& variable) {
  Json json = Json::object({{"name", variable.name}, {"kind", variable_kinds[static_cast<size_t>(variable.kind)]}});
  if (!variable.dimensions.empty())
    json.set("dimensions", array_of(variable.dimensions, [](int size) { return size; }));
  if (variable.holds_characters()) return json.set("value", listing::spell_characters(variable.characters));
  if (!variable.dimensions.empty()) return json.set("value", array_of(variable.numbers, number_json));
  json.set("value", number_json(variable.numbers[0]));
  if (variable.kind != SavedVariable::Kind::loop) return json;
  json.set("limit", number_json(variable.numbers[1])).set("step", number_json(variable.numbers[2]));
  return json.set("line", variable.loop_line).set("statement", variable.loop_statement);
}

Json program_json(const Program& program) {
  return Json::object(
      {{"name", spelled(program.name)},
       {"start", program.start},
       {"lines", listing::split_lines(program.lines).lines.size()},
       {"length", program.lines.size()},
       {"variables_length", program.variables.size()},
       {"variables", array_of(language::decode_variables(program.variables).variables, variable_json)}});
}

Json contents_json(const formats::Input& input, const Contents& contents) {
  const auto message = [](const language::Diagnostic& diagnostic) { return diagnostic.message; };
  return Json::object({{"file", input.name},
                       {"format", input.format},
                       {"blocks", array_of(contents.blocks, block_json)},
                       {"programs", array_of(contents.programs, program_json)},
                       {"warnings", array_of(input.diagnostics, message)}});
}

Contents contents_of(const formats::Input& input, const formats::LoadOptions& options) {
  const auto* snapshot = std::get_if<formats::Snapshot>(&input.content);
  if (snapshot != nullptr && program_in(*snapshot).value_or(Program()).lines.empty()) return {};
  const auto* tape = std::get_if<formats::Tape>(&input.content);
  if (tape == nullptr) return {{}, {program_of(input, options)}};
  print_warnings(formats::warnings_or_throw(input.diagnostics, input.name));
  if (tape->blocks.empty() && !tape->damage.empty()) throw UserError(input.name, "no block can be read");
  Contents contents{tape->blocks};
  for (formats::TapeProgram& found : programs_on(*tape)) contents.programs.push_back(std::move(found.program));
  return contents;
}

}  // namespace

int info_command(Command& command) {
  std::string path;
  formats::LoadOptions options;
  bool wants_json = false;
  command.positional("FILE", path, "A tape, a snapshot or a listing; - is standard input");
  command.flag("--json", wants_json, "Print one JSON object, with long values in full");
  add_listing_options(command, options);
  command.example("game.tzx", "Show the blocks, their checksums and the saved variables");
  command.parse();
  const formats::Input input = platform::open_file(path, options);
  const Contents contents = contents_of(input, options);
  if (wants_json) {
    fmt::print("{}", contents_json(input, contents).text());
  } else {
    print_contents(input, contents);
  }
  return success;
}

}  // namespace fivebyte::cli
