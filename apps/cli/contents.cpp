#include "cli/contents.hpp"

#include <fmt/core.h>

#include <memory>

#include "language/byte_strings.hpp"
#include "language/utf8.hpp"
#include "listing/escapes.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "listing/variable_lines.hpp"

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

std::string spelled(std::string_view characters) { return listing::spell_characters(as_bytes(characters)); }

std::string_view block_kind(const TapeBlock& block) {
  return block.holds_data() ? block_kinds[static_cast<size_t>(block.kind)] : block.description;
}

std::string_view checksum_state(const TapeBlock& block) {
  if (block.missing > 0 || block.data.size() < 2) return "missing";
  return language::has_good_checksum(block.without_spare()) ? "good" : "wrong";
}

/// As it should be, without the flag and the checksum.
size_t data_length(const TapeBlock& block) { return std::max<size_t>(block.data.size() + block.missing, 2) - 2; }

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

std::string plain_block_text(const TapeBlock& block) {
  if (!block.holds_data()) return block.description + (block.text.empty() ? "" : ": " + block.text);
  if (block.data.empty()) return "empty";
  const auto header = header_in(block);
  std::string text = header ? header_text(*header) : fmt::format("data: {} bytes", data_length(block));
  if (!header && block.data[0] != language::data_flag) text += fmt::format(", flag {}", block.data[0]);
  if (block.kind != TapeBlock::Kind::standard && !block.seconds) text += fmt::format(" ({})", block_kind(block));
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
  if (block.seconds) json.set("seconds", *block.seconds);
  if (!block.is_played) json.set("played", false);
  if (!block.holds_data()) return block.text.empty() ? json : json.set("text", block.text);
  json.set("flag", block.data.empty() ? Json() : Json(block.data[0]));
  json.set("length", data_length(block)).set("checksum", checksum_state(block));
  if (block.missing > 0) json.set("missing", block.missing);
  if (block.spare > 0) json.set("spare", block.spare);
  if (const auto header = header_in(block)) json.set("header", header_json(*header));
  return json;
}

/// The items must outlive it.
template <class Items, class Convert>
Json array_of(const Items& items, Convert convert) {
  return Json::lazy_array(items.size(), [&items, convert](size_t i) { return Json(convert(items[i])); });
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
  const auto saved = std::make_shared<language::SavedVariables>(language::decode_variables(program.variables));
  const auto variable = [saved](size_t i) { return variable_json(saved->variables[i]); };
  return program_facts(program).set("variables", Json::lazy_array(saved->variables.size(), variable));
}

}  // namespace

Contents contents_of(formats::Input input, const formats::LoadOptions& options) {
  Contents contents{std::move(input)};
  const formats::Input& held = contents.input;
  if (const auto* tape = std::get_if<formats::Tape>(&held.content)) {
    contents.warnings = formats::warnings_or_throw(held.diagnostics, held.name);
    for (formats::TapeProgram& found : programs_on(*tape)) contents.programs.push_back(std::move(found.program));
    if (!tape->blocks.empty() || tape->damage.empty()) return contents;
    throw UserError(held.name, "no block can be read: " + tape->damage.front());
  }
  formats::LoadOptions for_reading = options;
  for_reading.allows_any_model = true;
  formats::Loaded loaded = load(held, for_reading);
  contents.warnings = std::move(loaded.warnings);
  if (!loaded.snapshot || !loaded.program.lines.empty()) contents.programs.push_back(std::move(loaded.program));
  return contents;
}

const std::vector<TapeBlock>& Contents::blocks() const {
  static const std::vector<TapeBlock> none;
  const auto* tape = std::get_if<formats::Tape>(&input.content);
  return tape != nullptr ? tape->blocks : none;
}

std::string Contents::other_model() const {
  const auto* snapshot = std::get_if<formats::Snapshot>(&input.content);
  return snapshot != nullptr ? snapshot->other_model : "";
}

std::string block_text(const TapeBlock& block) {
  std::string text = block.seconds ? formats::minutes_and_seconds(*block.seconds) + "  " : "";
  text += plain_block_text(block);
  if (block.spare > 0) text += "; " + listing::counted(block.spare, "spare byte");
  return block.is_played ? text : text + "; the tape's jumps pass over it";
}

void print_contents(const Contents& contents) {
  const std::string model = contents.other_model();
  fmt::print("Format: {}{}\n", contents.input.format, model.empty() ? "" : ", of a " + model);
  for (size_t i = 0; i < contents.blocks().size(); ++i)
    fmt::print("{:3}  {}\n", i + 1, block_text(contents.blocks()[i]));
  for (size_t i = 0; i < contents.programs.size(); ++i) print_program(contents.programs[i], i + 1);
  if (contents.programs.empty()) fmt::print("No BASIC program\n");
}

Json program_facts(const Program& program) {
  return Json::object({{"name", spelled(program.name)},
                       {"start", program.start},
                       {"lines", listing::split_lines(program.lines).lines.size()},
                       {"length", program.lines.size()},
                       {"variables_length", program.variables.size()}});
}

Json contents_json(const Contents& contents) {
  const formats::Input& input = contents.input;
  const auto message = [](const language::Diagnostic& diagnostic) { return diagnostic.message; };
  Json json = Json::object({{"file", input.name},
                            {"format", input.format},
                            {"blocks", array_of(contents.blocks(), block_json)},
                            {"programs", array_of(contents.programs, program_json)},
                            {"warnings", array_of(input.diagnostics, message)}});
  if (!input.member.empty()) json.set("member", input.member);
  if (!contents.other_model().empty()) json.set("model", contents.other_model());
  return json;
}

}  // namespace fivebyte::cli
