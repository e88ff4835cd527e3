#include "spectrum/inspection.hpp"

#include <algorithm>

#include "language/characters.hpp"
#include "listing/text.hpp"
#include "machine/program_area.hpp"
#include "machine/screen.hpp"
#include "machine/typing.hpp"
#include "vm/operators.hpp"

namespace fivebyte::spectrum {

using namespace machine;

namespace {

/// The DATA or the comma that the next item follows.
std::optional<Address> before_next_item(const Spectrum& spectrum) try {
  Machine& copy = spectrum.scratch_machine();
  const Address last_read = copy.memory[sysvar::datadd];
  if (copy.memory[last_read] == ',') return last_read;
  const std::optional<vm::Found> found = vm::Searches(copy).data(last_read);
  return found ? std::optional(found->at) : std::nullopt;
} catch (const Halted&) {
  return std::nullopt;
}

LineNumber line_holding(const Memory& memory, Address at) {
  Address line = memory[sysvar::prog];
  for (Address next = next_item(memory, line); next > line && next <= at; next = next_item(memory, line)) line = next;
  return line_number_at(memory, line);
}

}  // namespace

std::vector<language::SavedVariable> variables_of(const Spectrum& spectrum) {
  return language::decode_variables(spectrum.program().variables).variables;
}

std::vector<language::SavedVariable> open_loops(const Spectrum& spectrum) {
  std::vector<language::SavedVariable> loops = variables_of(spectrum);
  std::erase_if(loops, [&](const language::SavedVariable& loop) {
    if (loop.kind != language::SavedVariable::Kind::loop) return true;
    const std::vector<Number>& parts = loop.numbers;
    return !vm::has_passed_limit(parts[0], parts[1], parts[2], spectrum.settings().fixes).value.is_zero();
  });
  return loops;
}

std::vector<StatementPlace> go_sub_stack(const Spectrum& spectrum) {
  constexpr int error_handler_size = 2;
  const Memory& memory = spectrum.machine().memory;
  std::vector<StatementPlace> calls;
  for (uint32_t at = spectrum.statement_sp() + error_handler_size; at + return_point_size <= memory[sysvar::ramtop];
       at += return_point_size) {
    const ReturnPoint point{memory.word(at), memory[at + 2]};
    if (is_end_marker(point)) break;
    calls.push_back(
        {point.line == direct_command ? LineNumber{0} : point.line, static_cast<uint8_t>(point.statement - 1)});
  }
  return calls;
}

std::optional<DataItem> next_data(const Spectrum& spectrum) {
  const std::optional<Address> before = before_next_item(spectrum);
  if (!before) return std::nullopt;
  const Memory& memory = spectrum.machine().memory;
  const Address start = *before + 1;
  const uint32_t end = std::max<uint32_t>(language::parse_expression(memory.all(), start).end, start);
  const std::string text = language::display_text(memory.read(start, end - start));
  return DataItem{line_holding(memory, start), std::string(listing::trimmed(text))};
}

int free_memory(const Spectrum& spectrum) {
  return std::max(spectrum.statement_sp() - spectrum.machine().memory[sysvar::stkend], 0);
}

std::vector<std::string> screen_rows(const Spectrum& spectrum) {
  std::vector<std::string> shown(rows);
  for (int row = 0; row < rows; ++row) shown[row] = language::display_text(row_text(spectrum.machine().memory, row));
  return shown;
}

Evaluation look_at_text(const Spectrum& spectrum, std::string_view expression) {
  const Machine& m = spectrum.machine();
  const listing::TypedText text = listing::type_expression(expression, m.fixes, variable_names(m.memory));
  if (language::has_errors(text.diagnostics)) return {{.report = Report::nonsense, .statement = 1}};
  return spectrum.look(text.typed);
}

}  // namespace fivebyte::spectrum
