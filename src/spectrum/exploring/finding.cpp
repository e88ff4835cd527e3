#include "spectrum/exploring/finding.hpp"

#include <algorithm>
#include <map>

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "machine/screen.hpp"
#include "spectrum/debugging/wording.hpp"
#include "spectrum/exploring/game.hpp"
#include "spectrum/inspection.hpp"
#include "spectrum/replay/playback.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

using language::SavedVariable;

/// Settings, and then the moves. The run is stopped after them, so that it ends even when the fault has been mended.
std::string replay_text(const Game& game, uint16_t first_frame, const Moves& moves) {
  Settings settings = game.settings;
  settings.first_frame = first_frame;
  const Replay start = recording_of(Spectrum(game.rom, settings), game.loaded.program);
  return write_replay(start) + replay_lines(moves) + "wait 2 seconds\nstop\n";
}

/// Gives whether the program used the code of a ROM that is not the original.
bool play_through(Spectrum& spectrum, Replay replay) {
  bool has_used_rom = false;
  Playback playback(std::move(replay));
  for (Pause pause{Pause::Reason::breather}; !pause.is_end();) {
    pause = playback.advance(spectrum);
    const Outputs outputs = spectrum.take_outputs();
    if (has_refused_answer(outputs)) spectrum.give(event::GiveUp{});
    for (const machine::Notice& notice : outputs.notices)
      has_used_rom |= notice.kind == machine::Notice::Kind::substitute_rom;
  }
  return has_used_rom;
}

ByteView line_in(ByteView program, LineNumber number) {
  for (const listing::StoredLine& line : listing::split_lines(program).lines)
    if (line.number == number) return line.text;
  return {};
}

/// As `DIM` would write it, but without sizes: `x`, `a(` or `a$`.
std::optional<std::string> name_in(ByteView line, const language::Step& step) {
  using language::Action;
  const bool is_array = step.action == Action::open_array;
  const bool is_string = step.action == Action::string_variable || step.action == Action::string_target;
  if (!is_array && !is_string && step.action != Action::variable && step.action != Action::variable_target) return {};
  std::string name;
  for (const uint8_t character : line.subspan(step.start, step.length))
    if (is_alphanumeric(character)) name += listing::small(static_cast<char>(character));
  return name + (is_string ? "$" : (is_array ? "(" : ""));
}

/// A variable that LET or READ was about to make is of no interest.
std::vector<std::pair<std::string, bool>> names_in_statement(ByteView line, uint8_t statement) {
  std::vector<std::pair<std::string, bool>> names;  // each with whether its value is needed
  int number = 0;
  for (const language::Step& step : language::parse_statements(line, 0, language::Entry::statement, 0).steps) {
    number += step.action == language::Action::statement ? 1 : 0;
    const bool is_target =
        step.action == language::Action::variable_target || step.action == language::Action::string_target;
    if (const auto name = number == statement ? name_in(line, step) : std::nullopt)
      names.emplace_back(*name, !is_target);
  }
  return names;
}

std::string value_text(const SavedVariable& variable, Fixes fixes) {
  constexpr size_t most_elements = 8, most_characters = 40;
  if (variable.kind == SavedVariable::Kind::number || variable.kind == SavedVariable::Kind::loop)
    return variable.name + " = " + debugging::printed_number(variable.numbers.front(), fixes);
  const size_t length = variable.characters.size();
  const size_t width = variable.dimensions.empty() ? length : std::min<size_t>(variable.dimensions.back(), length);
  if (width <= most_characters) return debugging::variable_line(variable, fixes, most_elements);
  return debugging::dimensioned_name(variable) + " = " +
         debugging::quoted_string(ByteView(variable.characters).first(most_characters)) + "... (" +
         std::to_string(length) + " characters)";
}

std::vector<std::string> variables_named(ByteView line, uint8_t statement, const Program& program, Fixes fixes) {
  const std::vector<SavedVariable> existing = language::decode_variables(program.variables).variables;
  std::vector<std::string> texts;
  for (const auto& [name, is_needed] : names_in_statement(line, statement)) {
    const auto has_name = [&wanted = name](const SavedVariable& variable) {
      return variable.name + (variable.kind == SavedVariable::Kind::number_array ? "(" : "") == wanted;
    };
    const auto found = std::find_if(existing.begin(), existing.end(), has_name);
    if (found == existing.end() && !is_needed) continue;
    std::string text = found != existing.end() ? value_text(*found, fixes)
                                               : name + (name.ends_with('(') ? ")" : "") + " does not exist";
    if (std::find(texts.begin(), texts.end(), text) == texts.end()) texts.push_back(std::move(text));
  }
  return texts;
}

std::optional<std::string> note_on_go_subs(const Spectrum& spectrum) {
  constexpr size_t many = 100;
  const std::vector<StatementPlace> calls = go_sub_stack(spectrum);
  if (calls.size() < many) return std::nullopt;
  std::map<StatementPlace, size_t> counts;
  for (const StatementPlace call : calls) ++counts[call];
  const auto most = std::max_element(counts.begin(), counts.end(), [](auto a, auto b) { return a.second < b.second; });
  return "The GO SUB at " + debugging::place_text(most->first) + " has been made " + std::to_string(most->second) +
         " times without a RETURN.";
}

std::vector<std::string> notes_on(const Spectrum& spectrum, bool has_used_rom) {
  std::vector<std::string> notes;
  if (spectrum.outcome().stop == Stop::input)
    notes.emplace_back("The memory is so full that INPUT cannot take an answer.");
  if (std::optional<std::string> note = note_on_go_subs(spectrum)) notes.push_back(std::move(*note));
  if (const std::optional<std::string_view> foreign = spectrum.foreign_statement())
    notes.push_back("This seems to be " + std::string(*foreign) + ", which a plain 48K Spectrum lacks.");
  if (has_used_rom)
    notes.emplace_back("The program used the ROM's code, so it may go otherwise with the original ROM.");
  return notes;
}

std::optional<std::string> unreasonable_answer_among(const Moves& moves, const Spectrum& spectrum) {
  const Answer* blamed = nullptr;
  bool is_last = true;
  for (auto move = moves.rbegin(); move != moves.rend() && blamed == nullptr; ++move) {
    const Answer* const answer = move->answer.get();
    if (answer == nullptr) continue;
    if (!answer->is_reasonable || (is_last && has_failed_on_text_for_number(spectrum, *answer))) blamed = answer;
    is_last = false;
  }
  if (blamed == nullptr) return std::nullopt;
  const std::string& text = blamed->text;
  std::string shown = blamed->question.kind == Wait::number ? text : debugging::quoted_string(as_bytes(text));
  if (text.size() > machine::columns) shown = std::to_string(text.size()) + " characters";
  return shown + " at line " + std::to_string(blamed->question.place.line);
}

}  // namespace

std::optional<Finding> confirm(const Game& game, const FaultMet& fault) {
  const Moves moves = fault.trail->all();
  Finding finding{.replay = replay_text(game, fault.first_frame, moves)};
  Replay replay = read_replay(finding.replay, "the replay");
  Spectrum spectrum(game.rom, settings_for(replay, {}));
  if (!spectrum.start(game.loaded)) return std::nullopt;
  const bool has_used_rom = play_through(spectrum, std::move(replay));
  if (symptom_of(spectrum) != fault.symptom) return std::nullopt;

  finding.outcome = spectrum.outcome();
  const Program program = spectrum.outcome().stop == Stop::crash ? game.loaded.program : spectrum.program();
  const ByteView line = line_in(program.lines, finding.outcome.line);
  finding.line_text =
      std::to_string(finding.outcome.line) + ' ' + std::string(listing::trimmed(language::display_text(line)));
  if (finding.outcome.stop != Stop::crash)
    finding.statement_text = debugging::statement_at(spectrum.machine().memory, spectrum.place());
  finding.is_in_loaded_program = program.lines.size() != game.loaded.program.lines.size();
  if (finding.outcome.stop == Stop::report)
    finding.variables = variables_named(line, finding.outcome.statement, program, game.settings.fixes);
  finding.notes = notes_on(spectrum, has_used_rom);
  finding.unreasonable_answer = unreasonable_answer_among(moves, spectrum);
  finding.screen = spectrum.screen_with_report();
  finding.border = spectrum.machine().border;
  finding.frames = spectrum.machine().elapsed_tstates() / machine::tstates_a_frame;
  finding.inputs = std::count_if(moves.begin(), moves.end(), [](const Move& move) { return !move.is_rest(); });
  finding.replay.insert(finding.replay.find('\n') + 1, "# This leads to " + describe(finding.outcome) + '\n');
  return finding;
}

}  // namespace fivebyte::spectrum::exploring
