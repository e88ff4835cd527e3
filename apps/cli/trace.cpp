#include "cli/trace.hpp"

#include <fmt/core.h>

#include <utility>

#include "language/utf8.hpp"
#include "machine/program_area.hpp"
#include "platform/files.hpp"
#include "spectrum/debugging/wording.hpp"

namespace fivebyte::cli {
namespace {

using language::Action;
using language::SavedVariable;
namespace debugging = spectrum::debugging;
namespace sysvar = machine::sysvar;

std::vector<SavedVariable> variables_in(const machine::Memory& memory) {
  return language::decode_variables(machine::extract_program(memory).variables).variables;
}

/// The element at `offset`, or the row of characters that holds it: `a(2,3) = 7`.
std::string element_line(const SavedVariable& array, size_t offset, Fixes fixes) {
  const size_t width = array.holds_characters() ? array.dimensions.back() : 1;
  const size_t count = array.dimensions.size() - (array.holds_characters() ? 1 : 0);
  std::string subscripts;
  for (size_t index = count, rest = offset / width; index-- > 0; rest /= array.dimensions[index])
    subscripts.insert(0, (index == 0 ? "(" : ",") + std::to_string(rest % array.dimensions[index] + 1));
  return array.name + subscripts + (count > 0 ? ") = " : " = ") +
         debugging::elements_text(array, fixes, offset - offset % width, width, 1);
}

std::string value_line(const SavedVariable& variable, size_t offset, Fixes fixes) {
  if (!variable.dimensions.empty())
    return offset < variable.numbers.size() + variable.characters.size() ? element_line(variable, offset, fixes) : "";
  return variable.name + " = " +
         (variable.holds_characters() ? debugging::quoted_string(variable.characters)
                                      : debugging::printed_number(variable.numbers.front(), fixes));
}

}  // namespace

std::optional<LineRange> take_traced_lines(Command& command) {
  const auto is_range = [](const std::string& word) {
    return LineRange::from_text(word) && !platform::is_regular_file(word);
  };
  return LineRange::from_text(command.take_value_of_flag("--trace", is_range).value_or(""));
}

void Trace::on_step(machine::Machine& m, const language::Step& step, machine::Address origin) {
  if (step.action == Action::statement) return begin_statement(m, step, origin);
  if (shows_values_) note_target(m, step, origin);
}

void Trace::on_stop(machine::Machine& m) {
  if (m.memory[machine::flag::no_error]) print_assigned(m);
}

void Trace::begin_statement(machine::Machine& m, const language::Step& step, machine::Address origin) {
  print_assigned(m);
  const LineNumber line = m.memory[sysvar::ppc];
  const bool is_empty = step.symbol == ':' || step.symbol == code::enter;
  const bool is_shown = !is_empty && line != machine::direct_command && lines_.value_or(LineRange{}).holds(line);
  shows_values_ = is_shown && lines_;
  if (!is_shown) return;
  const machine::Address start = origin + step.at;
  print(m, fmt::format("{}:{} {}", line, m.memory[sysvar::subppc], debugging::statement_at(m.memory, start)));
}

void Trace::note_target(const machine::Machine& m, const language::Step& step, machine::Address origin) {
  if (step.action == Action::variable_target || step.action == Action::string_target) {
    const Bytes name = m.memory.read(origin + step.start, step.length);
    targets_.push_back({listing::name_key(as_text(name)) + (step.action == Action::string_target ? "$" : "")});
  }
  if (step.action == Action::element_target || step.action == Action::slice_target) is_aiming_at_element_ = true;
  const bool is_assigning = step.action == Action::command || step.action == Action::input;
  if (!is_assigning || !std::exchange(is_aiming_at_element_, false)) return;

  const size_t destination = m.memory[sysvar::dest];
  size_t end = m.memory[sysvar::vars];
  for (const SavedVariable& variable : variables_in(m.memory)) {
    end += language::encode_variable(variable).size();
    if (destination >= end) continue;
    const size_t width = variable.holds_characters() ? 1 : machine::number_size;
    const size_t first = end - width * (variable.numbers.size() + variable.characters.size());
    if (destination + 1 >= first)
      targets_.push_back({variable.name, (destination + (width > 1 ? 1 : 0) - first) / width});
    return;
  }
}

void Trace::print_assigned(machine::Machine& m) {
  if (targets_.empty()) return;
  const std::vector<SavedVariable> variables = variables_in(m.memory);
  for (const Target& target : std::exchange(targets_, {})) {
    for (const SavedVariable& variable : variables) {
      const bool is_number_array = variable.kind == SavedVariable::Kind::number_array;
      const bool is_same_kind = variable.holds_characters() || is_number_array == target.offset.has_value();
      if (variable.name != target.name || !is_same_kind) continue;
      print(m, "    " + language::harmless(value_line(variable, target.offset.value_or(0), m.fixes)));
    }
  }
}

void Trace::print(machine::Machine& m, const std::string& line) {
  run_.take(take_outputs(m));
  run_.streams.flush();
  run_.streams.write_message(line + "\n");
}

}  // namespace fivebyte::cli
