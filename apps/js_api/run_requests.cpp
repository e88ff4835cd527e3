// Running a program a piece at a time, and looking at it.
#include <fivebyte/convert.hpp>
#include <memory>

#include "formats/picture.hpp"
#include "js_api/api_requests.hpp"
#include "listing/escapes.hpp"
#include "spectrum/inspection.hpp"
#include "spectrum/run_text.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::js_api {
namespace {

namespace event = spectrum::event;

std::unique_ptr<spectrum::Spectrum> the_run;

std::string utf8_of(ByteView characters) {
  std::string text;
  spectrum::append_utf8(text, characters);
  return text;
}

Bytes rom_in(const Json& request) {
  if (!request.contains("rom")) return {z80::default_rom().begin(), z80::default_rom().end()};
  Bytes image = attached_bytes(request["rom"]);
  if (image.size() == machine::area::rom_size) return image;
  throw UserError("a 48K Spectrum's ROM image has 16384 bytes, and this has " + std::to_string(image.size()));
}

Json statement_json(spectrum::StatementPlace place) { return {{"line", place.line}, {"statement", place.statement}}; }

/// With the fields of `fivebyte run --summary`.
Json outcome_json(const spectrum::Outcome& outcome) {
  Json json = statement_json({outcome.line, outcome.statement});
  json["stop"] = spectrum::stop_name(outcome.stop);
  json["statements"] = outcome.statements;
  json["message"] = describe(outcome);
  if (outcome.stop == machine::Stop::report) json["report"] = std::string(1, report_character(outcome.report));
  return json;
}

const char* pause_name(spectrum::Pause pause) {
  using enum spectrum::Pause::Reason;
  if (pause.reason == breather) return "breather";
  if (pause.reason == budget) return "step";
  if (pause.reason == breakpoint) return "breakpoint";
  if (pause.reason == end) return "end";
  if (is_for_answer(pause.wait)) return "input";
  return pause.wait == machine::Wait::tape_block ? "tape" : "key";
}

const char* notice_text(const machine::Notice& notice) {
  if (notice.kind == machine::Notice::Kind::refused_answer)
    return "a Spectrum would refuse an answer to INPUT, so the next line is taken";
  return "this program uses the ROM's code, and the image is not the original; the option rom gives another";
}

Json variable_json(const language::SavedVariable& variable) {
  using enum language::SavedVariable::Kind;
  std::vector<double> numbers;
  for (const Number number : variable.numbers) numbers.push_back(to_double(number));
  const auto with = [&variable](const char* kind, Json fields) {
    fields.update({{"name", variable.name}, {"kind", kind}});
    return fields;
  };
  switch (variable.kind) {
    case number: return with("number", {{"value", numbers[0]}});
    case loop: return with("loop", {{"value", numbers[0]}, {"limit", numbers[1]}, {"step", numbers[2]}});
    case number_array: return with("number array", {{"dimensions", variable.dimensions}, {"values", numbers}});
    case string:
      return with("string",
                  {{"value", listing::spell_characters(variable.characters)}, {"bytes", attach(variable.characters)}});
    default: return with("string array", {{"dimensions", variable.dimensions}, {"bytes", attach(variable.characters)}});
  }
}

}  // namespace

Json start(const Json& request) {
  const formats::LoadOptions options = load_options_in(request);
  const formats::Loaded loaded = load(input_in(request), options);
  const spectrum::Settings settings{.fixes = options.fixes,
                                    .statement_limit = request.value("maxStatements", UINT64_MAX)};
  the_run = std::make_unique<spectrum::Spectrum>(rom_in(request), settings);
  if (!the_run->start(loaded)) throw UserError(options.name, "the program does not fit in a 48K Spectrum");
  return loaded.warnings;
}

/// Runs for a few milliseconds at most, and no further than `until` statements from the start.
Json advance(const Json& request) {
  const spectrum::Pause pause = the_run->advance({.statements = request.value("until", machine::Budget::unlimited)});
  const spectrum::Outputs outputs = the_run->take_outputs();
  Json state = statement_json(the_run->place());
  state["reason"] = pause_name(pause);
  state["statements"] = the_run->machine().statements;
  if (pause.is_end()) state["outcome"] = outcome_json(the_run->outcome());
  Json warnings = Json::array();
  for (const machine::Notice& notice : outputs.notices) warnings.push_back(notice_text(notice));
  return {{"pause", state}, {"output", utf8_of(outputs.screen_text)}, {"warnings", warnings}};
}

Json give(const Json& request) {
  if (const std::string keys = request.value("keys", ""); !keys.empty())
    the_run->give(event::ScriptKeys{spectrum::script_keys(keys)});
  if (const std::string input = request.value("input", ""); !input.empty())
    the_run->give(event::Answers{spectrum::answer_lines(input)});
  if (request.contains("giveUp")) the_run->give(event::GiveUp{});
  if (request.contains("halt")) the_run->give(event::Halt{});
  return nullptr;
}

Json set_breakpoints(const Json& request) {
  std::set<spectrum::StatementPlace> places;
  for (const Json& place : request.at("places"))
    places.insert({place.at("line"), place.value("statement", uint8_t{1})});
  the_run->set_breakpoints(std::move(places));
  return nullptr;
}

Json evaluate(const Json& request) {
  const spectrum::Evaluation value = look_at_text(*the_run, request.at("expression").get<std::string>());
  if (!value.has_value()) return {{"outcome", outcome_json(value.outcome)}};
  if (!value.number)
    return {{"value", listing::spell_characters(value.text)}, {"text", listing::spell_characters(value.text)}};
  return {{"value", to_double(*value.number)}, {"text", utf8_of(value.text)}};
}

Json variables(const Json& /*request*/) {
  Json all = Json::array();
  for (const language::SavedVariable& variable : variables_of(*the_run)) all.push_back(variable_json(variable));
  return all;
}

Json go_subs(const Json& /*request*/) {
  Json all = Json::array();
  for (const spectrum::StatementPlace place : go_sub_stack(*the_run)) all.push_back(statement_json(place));
  return all;
}

Json screen_text(const Json& /*request*/) { return screen_rows(*the_run); }

Json screenshot(const Json& /*request*/) {
  const machine::Machine& m = the_run->machine();
  return attach(formats::screenshot_png(m.memory.screen(), m.border));
}

Json ram(const Json& /*request*/) { return attach(the_run->machine().memory.ram()); }

}  // namespace fivebyte::js_api
