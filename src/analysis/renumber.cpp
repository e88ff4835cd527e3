#include "analysis/renumber.hpp"

#include <cmath>
#include <map>

#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

/// Whether the step takes a line number from the stack.
bool takes_line_number(const language::Step& step) {
  constexpr std::array<uint8_t, 6> commands = {token::go_to,   token::go_sub, token::run,
                                               token::restore, token::list,   token::llist};
  if (step.action == language::Action::tape) return step.symbol == token::line;
  return step.action == language::Action::command &&
         std::find(commands.begin(), commands.end(), step.symbol) != commands.end();
}

class Renumberer {
 public:
  Renumberer(listing::Listing& listing, const Renumbering& plan)
      : listing_(listing), source_(listing.source), plan_(plan) {}

  std::string rewrite() {
    if (!assign_numbers()) return "";
    const std::optional<size_t> width = aligned_width();
    for (const listing::ListedLine& line : listing_.lines) {
      rewrite_own_number(line, width);
      rewrite_references(line);
    }
    if (listing_.start_span) rewrite_digits(*listing_.start_span);
    for (const listing::Span span : listing_.saved_loop_lines) rewrite_digits(span);
    return edited_text();
  }

 private:
  struct Edit {
    uint32_t end;
    std::string text;
  };

  bool refuse(const listing::ListedLine& line, const std::string& cause) {
    source_.report(language::Code::cannot_renumber, line.number_span, cause);
    return false;
  }

  bool assign_numbers() {
    uint32_t next = plan_.start;
    for (const listing::ListedLine& line : listing_.lines) {
      if (line.is_replaced) continue;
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
    return line.number_span.begin - source_.span_of(source_.line(source_.line_number(line.number_span) - 1)).begin;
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
    edits_[line.number_span.begin - (width ? indent_of(line) : 0)] = {line.number_span.end, digits};
  }

  void rewrite_references(const listing::ListedLine& line) {
    const std::vector<language::Step>& steps = line.checked.steps;
    if (line.checked.fault) {
      source_.report(language::Code::not_renumbered, line.span_of(line.checked.fault->offset, 1),
                     "the line cannot be read from here, so the rest is left as it is");
    }
    for (size_t i = 2; i < steps.size(); ++i) {
      if (!takes_line_number(steps[i])) continue;
      // Old programs save room with VAL "100".
      const bool is_val = steps[i - 1].action == language::Action::function && steps[i - 1].symbol == token::val;
      if (!rewrite_reference(line, steps[is_val ? i - 2 : i - 1])) warn_of_computed_target(line, steps[i]);
    }
  }

  /// Returns false if the operand is not a plain number.
  bool rewrite_reference(const listing::ListedLine& line, const language::Step& operand) {
    if (operand.action != language::Action::number && operand.action != language::Action::string) return false;
    if (operand.length == 0) return operand.action == language::Action::number;
    const listing::Span span = line.span_of(operand.start, operand.length);
    if (source_.text(span).starts_with('@')) return true;
    const auto value = operand.action == language::Action::number
                           ? operand.value
                           : listing::read_value(listing::trimmed(line.text_of(operand)));
    const std::string_view after = std::string_view(source_.text()).substr(span.end);
    const bool has_hidden_value =
        after.starts_with('|') || listing::starts_with_any_case(after, "\\{NUMBER") || after.starts_with("\\{14}");
    if (!value || has_hidden_value || std::abs(listing::to_double(*value)) > 0xFFFF || listing::to_double(*value) < 0)
      return false;
    rewrite_target(span, std::lround(listing::to_double(*value)));
    return true;
  }

  void warn_of_computed_target(const listing::ListedLine& line, const language::Step& command) {
    size_t keyword = std::min<size_t>(command.at, line.typed.size()) - 1;
    while (keyword > 0 && line.typed[keyword] != command.symbol) --keyword;
    source_.report(language::Code::not_renumbered, line.span_of(keyword, command.at - keyword),
                   "the line number is computed, so it is left as it is");
  }

  void rewrite_digits(listing::Span span) { rewrite_target(span, *listing::read_unsigned(source_.text(span), 0xFFFF)); }

  void rewrite_target(listing::Span span, uint32_t target) {
    if (new_target(target) != target) edits_[span.begin] = {span.end, std::to_string(new_target(target))};
  }

  std::string edited_text() const {
    std::string text;
    uint32_t copied = 0;
    for (const auto& [begin, edit] : edits_) {
      text.append(source_.text({copied, std::max(begin, copied)})).append(edit.text);
      copied = edit.end;
    }
    return text + source_.text().substr(copied);
  }

  listing::Listing& listing_;
  listing::Source& source_;
  const Renumbering& plan_;
  std::map<uint32_t, uint32_t> numbers_;  // old to new
  std::map<uint32_t, Edit> edits_;        // by where they begin
};

}  // namespace

std::string renumber(listing::Listing& listing, const Renumbering& plan) {
  if (language::has_errors(listing.diagnostics())) return "";
  if (listing.lines.empty()) listing.source.report(language::Code::cannot_renumber, "there are no lines to renumber");
  return Renumberer(listing, plan).rewrite();
}

}  // namespace fivebyte::analysis
