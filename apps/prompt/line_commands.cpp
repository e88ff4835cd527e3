// The commands that change many lines at once.
#include <map>

#include "analysis/renumber.hpp"
#include "listing/directives.hpp"
#include "listing/lister.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "prompt/dot_commands.hpp"
#include "prompt/telling.hpp"
#include "spectrum/debugging/line_range.hpp"

namespace fivebyte::prompt {
namespace {

analysis::Renumbering plan_from(std::string_view arguments) {
  const std::vector<std::string_view> parts =
      arguments.empty() ? std::vector<std::string_view>() : listing::split_at_commas(arguments);
  const auto part = [&](size_t index) {
    const uint64_t number =
        index < parts.size() ? listing::read_unsigned(parts[index], listing::last_line_number).value_or(0) : 10;
    if (number == 0 || parts.size() > 2)
      throw BadCommand("expected the first number and the step, from 1 to 9999, as in 100,5");
    return static_cast<LineNumber>(number);
  };
  return {.start = part(0), .step = part(1)};
}

/// Warns of the jumps that cannot be followed.
Bytes renumbered_lines(const Bytes& lines, const analysis::Renumbering& plan, Fixes fixes) {
  const listing::Listing before = listing::read_listing(listing::readable_listing({lines}, fixes), {fixes});
  const analysis::Renumbered result = analysis::plan_renumbering(before, plan);
  if (result.refusal) throw BadCommand(result.refusal->message);
  const listing::Listing after =
      listing::read_listing(apply_edits(before.source.files().front(), result.edits), {fixes});
  if (language::has_errors(after.diagnostics()))
    throw BadCommand("the program would not be the same if it were renumbered");
  for (const analysis::Renumbered::Remark& remark : result.unfollowed) {
    const size_t row = before.source.line_number(remark.span) - 1;
    complain("warning: " + remark.message + '\n' + std::string(after.source.line(row)));
  }
  return after.program.lines;
}

}  // namespace

void DotCommands::renumber(std::string_view arguments) {
  const Program before = spectrum_.program();
  const Program after{renumbered_lines(before.lines, plan_from(arguments), spectrum_.settings().fixes),
                      before.variables};
  if (!debugger_.load(after)) {
    const bool is_restored = debugger_.load(before);
    throw BadCommand(is_restored ? "there is no room for the longer numbers" : "there is no room for the program");
  }
  const std::vector<listing::StoredLine> old_lines = listing::split_lines(before.lines).lines;
  const std::vector<listing::StoredLine> new_lines = listing::split_lines(after.lines).lines;
  std::map<LineNumber, LineNumber> numbers;
  for (size_t index = 0; index < std::min(old_lines.size(), new_lines.size()); ++index)
    numbers.emplace(old_lines[index].number, new_lines[index].number);
  std::erase_if(breakpoints_, [&](const debugging::Breakpoint& one) { return !numbers.contains(one.place.line); });
  for (debugging::Breakpoint& breakpoint : breakpoints_) breakpoint.place.line = numbers[breakpoint.place.line];
  debugger_.set_breakpoints(breakpoints_);
}

void DotCommands::delete_lines(std::string_view arguments) {
  const std::optional<debugging::LineRange> range = debugging::LineRange::from_text(arguments);
  if (!range) throw BadCommand("expected the lines to delete, such as 30-90, 500- or -20");
  const Program program = spectrum_.program();
  Program doomed;
  size_t count = 0;
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines) {
    if (!range->holds(line.number)) continue;
    listing::append_line(doomed.lines, line.number, line.text);
    ++count;
  }
  const spectrum::Outcome outcome = debugger_.enter_lines(doomed, {});
  if (!outcome.is_success()) throw BadCommand(describe(outcome));
  say(listing::counted(count, "line") + " deleted");
}

}  // namespace fivebyte::prompt
