#include "analysis/editing/actions.hpp"

#include "analysis/renumber.hpp"
#include "analysis/silencing.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

/// Returns false if the lines do not fit. The title tells of jumps that may go astray, before the user chooses.
bool offer_renumbering(const CheckedListing& checked, const Renumbering& plan, std::string title,
                       std::vector<Action>& actions) {
  Renumbered result = plan_renumbering(checked.listing, plan);
  if (result.refusal) return false;
  title += " from " + std::to_string(plan.start) + " in steps of " + std::to_string(plan.step);
  if (!result.unfollowed.empty()) {
    const listing::ListedLine* line = checked.line_at(result.unfollowed.front().span.begin);
    title += "; the jumps in " + (line != nullptr ? "line " + std::to_string(line->number) : "a line");
    if (result.unfollowed.size() > 1) title += " and " + listing::counted(result.unfollowed.size() - 1, "other place");
    title += " will need checking";
  }
  if (!result.edits.empty()) actions.push_back({std::move(title), std::move(result.edits)});
  return true;
}

}  // namespace

std::vector<Action> quick_fixes(const CheckedListing& checked, listing::Span selection) {
  constexpr size_t most = 100;
  const listing::Source& source = checked.source();
  const listing::Span rows{checked.places.row_at(selection.begin).begin, checked.places.row_at(selection.end).end};
  std::vector<Action> actions;
  for (const language::Diagnostic& diagnostic : checked.diagnostics) {
    if (diagnostic.place.column == 0 || actions.size() >= most) continue;
    const uint32_t begin = span_of(source, diagnostic.place).begin;
    if (begin < rows.begin || begin > rows.end) continue;
    if (const auto& fix = diagnostic.fix)
      actions.push_back({fix->title, {{span_of(source, fix->place), fix->replacement}}, &diagnostic, true});
    if (const auto edit = silencing_edit(source, checked.places, diagnostic))
      actions.push_back({"Silence " + std::string(code_name(diagnostic.code)) + " here", {*edit}, &diagnostic});
  }
  return actions;
}

std::vector<Action> renumberings(const CheckedListing& checked, listing::Span selection) {
  constexpr std::array<LineNumber, 4> steps = {10, 5, 2, 1};
  std::vector<LineNumber> chosen;
  for (const listing::ListedLine& line : checked.listing.lines) {
    if (extent_of(line).end > selection.begin && line.number_span.begin < selection.end) chosen.push_back(line.number);
  }
  std::vector<Action> actions;
  for (const LineNumber step : steps) {
    if (offer_renumbering(checked, {step, step}, "Renumber the program", actions)) break;
  }
  if (chosen.size() < 2) return actions;
  for (const LineNumber step : steps) {
    const Renumbering plan{chosen.front(), step, chosen.front(), chosen.back()};
    if (offer_renumbering(checked, plan, "Renumber the selected lines", actions)) break;
  }
  return actions;
}

}  // namespace fivebyte::analysis::editing
