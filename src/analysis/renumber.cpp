#include "analysis/renumber.hpp"

#include <map>

#include "analysis/jumps.hpp"
#include "listing/directives.hpp"

namespace fivebyte::analysis {
namespace {

class Renumberer {
 public:
  Renumberer(const listing::Listing& listing, const Renumbering& plan)
      : listing_(listing), source_(listing.source), plan_(plan) {}

  Renumbered rewrite() {
    if (!assign_numbers()) return std::move(result_);
    const std::optional<size_t> width = aligned_width();
    for (const listing::ListedLine& line : listing_.lines) {
      if (is_numbered(line)) rewrite_own_number(line, width);
      if (line.checked.fault) {
        result_.unfollowed.push_back(
            {line.span_of(line.checked.fault->offset, 1),
             "the line cannot be read from here, so only plain jumps in the rest are followed"});
      }
    }
    for (const Jump& jump : find_jumps(listing_)) rewrite_jump(jump);
    return std::move(result_);
  }

 private:
  bool refuse(const listing::ListedLine& line, const std::string& cause) {
    result_.refusal = {line.number_span, cause};
    return false;
  }

  /// Not so of a line whose number was refused.
  bool is_numbered(const listing::ListedLine& line) const {
    return listing_.is_exact || line.number <= listing::last_line_number;
  }

  bool assign_numbers() {
    if (listing_.is_cut && !listing_.lines.empty())
      return refuse(listing_.lines.front(), "the lines are cut; 'fivebyte list' joins them first");
    uint32_t next = plan_.start;
    for (const listing::ListedLine& line : listing_.lines) {
      if (line.is_replaced || !is_numbered(line)) continue;
      if (source_.text(line.number_span).empty())
        return refuse(line, "this line is numbered automatically, so there is nothing to renumber");
      if (!numbers_.empty() && line.number <= numbers_.rbegin()->first)
        return refuse(line, "the lines are out of order");
      const bool is_chosen = line.number >= plan_.from && line.number <= plan_.to;
      const uint32_t number = is_chosen ? next : line.number;
      if (is_chosen && number > listing::last_line_number)
        return refuse(line, "this line would be " + std::to_string(number) + ", which is past 9999");
      if (!numbers_.empty() && number <= numbers_.rbegin()->second) {
        return refuse(line, "this line would be " + std::to_string(number) + ", and the one before it " +
                                std::to_string(numbers_.rbegin()->second));
      }
      numbers_[line.number] = number;
      if (is_chosen) next += plan_.step;
    }
    return !numbers_.empty();
  }

  /// A jump to a line that is not there goes to the next one, or past the end.
  uint32_t new_target(uint32_t target) const {
    const auto line = numbers_.lower_bound(target);
    const bool is_still_after_previous = line == numbers_.begin() || target > std::prev(line)->second;
    if (line == numbers_.end()) return is_still_after_previous ? target : std::prev(line)->second + 1;
    const bool stays = target == 0 || (line->first == line->second && is_still_after_previous);
    return stays ? target : line->second;
  }

  size_t indent_of(const listing::ListedLine& line) const {
    return line.number_span.begin - source_.line_of(line.number_span).begin;
  }

  /// The column in which the line numbers end, if they are padded to end in one.
  std::optional<size_t> aligned_width() const {
    const auto width_of = [this](const listing::ListedLine& line) {
      return indent_of(line) + source_.text(line.number_span).size();
    };
    const size_t width = width_of(listing_.lines.front());
    bool is_padded = false;
    for (const listing::ListedLine& line : listing_.lines) {
      const uint32_t begin = line.number_span.begin;
      const std::string_view indent = source_.text({static_cast<uint32_t>(begin - indent_of(line)), begin});
      if (width_of(line) != width || indent.find_first_not_of(' ') != std::string_view::npos) return std::nullopt;
      is_padded |= !indent.empty();
    }
    return is_padded ? std::optional(width) : std::nullopt;
  }

  void rewrite_own_number(const listing::ListedLine& line, std::optional<size_t> width) {
    std::string digits = std::to_string(numbers_.at(line.number));
    if (width && digits.size() < *width) digits.insert(0, *width - digits.size(), ' ');
    const auto begin = static_cast<uint32_t>(line.number_span.begin - (width ? indent_of(line) : 0));
    const listing::Span span{begin, line.number_span.end};
    if (source_.text(span) != digits) result_.edits.push_back({span, digits});
  }

  void rewrite_jump(const Jump& jump) {
    if (jump.form == Jump::computed)
      result_.unfollowed.push_back({jump.span, "the line number is computed, so it is left as it is"});
    if (jump.form == Jump::number && new_target(jump.target) != jump.target)
      result_.edits.push_back({jump.span, std::to_string(new_target(jump.target))});
  }

  const listing::Listing& listing_;
  const listing::Source& source_;
  const Renumbering& plan_;
  std::map<uint32_t, uint32_t> numbers_;  // old to new
  Renumbered result_;
};

}  // namespace

Renumbered plan_renumbering(const listing::Listing& listing, const Renumbering& plan) {
  return Renumberer(listing, plan).rewrite();
}

std::string renumber(listing::Listing& listing, const Renumbering& plan) {
  if (language::has_errors(listing.diagnostics())) return "";
  listing::Source& source = listing.source;
  if (listing.lines.empty()) source.report(language::Code::cannot_renumber, "there are no lines to renumber");
  if (source.files().size() > 1) {
    source.report(language::Code::cannot_renumber,
                  "the program is in several files; 'fivebyte list' makes one of them");
  }
  const Renumbered result = plan_renumbering(listing, plan);
  if (result.refusal) source.report(language::Code::cannot_renumber, result.refusal->span, result.refusal->message);
  for (const auto& [span, message] : result.unfollowed) source.report(language::Code::not_renumbered, span, message);
  return language::has_errors(listing.diagnostics()) ? "" : apply_edits(source.files().front(), result.edits);
}

}  // namespace fivebyte::analysis
