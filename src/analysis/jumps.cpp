#include "analysis/jumps.hpp"

#include <cmath>

#include "analysis/pieces.hpp"
#include "language/byte_strings.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

using language::Action;
using language::Step;
using listing::ListedLine;
using listing::Span;

bool is_jump(const Step& step) {
  if (step.action == Action::tape) return step.symbol == token::line;
  return step.action == Action::command && takes_line_number(step.symbol);
}

/// Whether a hidden number is spelled out after the digits, which then say nothing of the value.
bool has_own_value(const listing::Source& source, Span digits) {
  const std::string_view after = source.text_after(digits);
  return after.starts_with('|') || listing::starts_with_any_case(after, "\\{NUMBER") || after.starts_with("\\{14}");
}

class JumpFinder {
 public:
  explicit JumpFinder(const listing::Listing& listing) : listing_(listing), source_(listing.source) {}

  std::vector<Jump> find() {
    for (size_t line = 0; line < listing_.lines.size(); ++line) add_line(line);
    if (listing_.start_span) add_directive(token::line, *listing_.start_span);
    for (const Span span : listing_.saved_loop_lines) add_directive(token::next, span);
    return std::move(jumps_);
  }

 private:
  void add_line(size_t index) {
    const ListedLine& line = listing_.lines[index];
    const std::vector<Step>& steps = line.checked.steps;
    uint32_t statement = 0;
    for (size_t i = 0; i < steps.size(); ++i) {
      // From the colon or THEN before it.
      if (steps[i].action == Action::statement) statement = std::max(steps[i].at, 1U) - 1;
      if (i < 2 || !is_jump(steps[i])) continue;
      // Old programs save room with VAL "100".
      const bool is_val = steps[i - 1].action == Action::function && steps[i - 1].symbol == token::val;
      Jump jump{Jump::computed, steps[i].symbol, 0, command_span(line, steps[i]), index, i};
      read_operand(line, steps[is_val ? i - 2 : i - 1], jump);
      jumps_.push_back(jump);
      statement = steps[i].at;
    }
    if (line.checked.fault) add_unread(index, statement);
  }

  static Span command_span(const ListedLine& line, const Step& command) {
    size_t keyword = std::min<size_t>(command.at, line.typed.size()) - 1;
    while (keyword > 0 && line.typed[keyword] != command.symbol) --keyword;
    return line.span_of(keyword, command.at - keyword);
  }

  void read_operand(const ListedLine& line, const Step& operand, Jump& jump) const {
    if (operand.action == Action::number && operand.length == 0) {
      jump.form = Jump::omitted;
    } else if (operand.action == Action::number) {
      set_target(operand.value, line.span_of(operand.start, operand.length), jump);
    } else if (operand.action == Action::string) {
      set_target(listing::read_value(listing::trimmed(line.text_of(operand))),
                 line.span_of(operand.start, operand.length), jump);
    }
  }

  void set_target(std::optional<Number> value, Span span, Jump& jump) const {
    const double target = value ? listing::to_double(*value) : -1;
    if (target < 0 || target > 0xFFFF || has_own_value(source_, span)) return;
    jump.form = source_.text(span).starts_with('@') ? Jump::label : Jump::number;
    jump.target = std::lround(target);
    jump.span = span;
  }

  /// The grammar stops at a fault. Past it, a command with a number and nothing more is still plainly a jump.
  void add_unread(size_t index, uint32_t from) {
    const ListedLine& line = listing_.lines[index];
    const std::vector<Piece> pieces = pieces_of(line, from);
    for (size_t i = 1; i < pieces.size(); ++i) {
      const bool is_last = i + 1 == pieces.size() || pieces[i + 1].ends_statement();
      const uint8_t command = pieces[i - 1].first;
      const bool lacks_go_to = command == token::then;
      if (pieces[i].kind != Piece::number || !is_last || !(takes_line_number(command) || lacks_go_to)) continue;
      Jump jump{Jump::computed, lacks_go_to ? uint8_t{token::go_to} : command, 0, {}, index};
      set_target(listing::read_value(as_text(line.typed).substr(pieces[i].start, pieces[i].length)),
                 line.span_of(pieces[i].start, pieces[i].length), jump);
      if (jump.form != Jump::computed) jumps_.push_back(jump);
    }
  }

  void add_directive(uint8_t command, Span digits) {
    const auto target = listing::read_unsigned(source_.text(digits), 0xFFFF);
    if (target) jumps_.push_back({Jump::number, command, static_cast<uint32_t>(*target), digits});
  }

  const listing::Listing& listing_;
  const listing::Source& source_;
  std::vector<Jump> jumps_;
};

}  // namespace

bool takes_line_number(uint8_t keyword) {
  constexpr std::array<uint8_t, 6> commands = {token::go_to,   token::go_sub, token::run,
                                               token::restore, token::list,   token::llist};
  return std::find(commands.begin(), commands.end(), keyword) != commands.end();
}

std::vector<Jump> find_jumps(const listing::Listing& listing) { return JumpFinder(listing).find(); }

// The ROM searches from the first line, so it never finds one that stands after a higher, as an exact listing's may.
Landings::Landings(const listing::Listing& listing) {
  for (size_t i = 0; i < listing.lines.size(); ++i) {
    const ListedLine& line = listing.lines[i];
    const bool is_highest = lines_.empty() || line.number > lines_.rbegin()->first;
    if (is_highest && !line.is_replaced && !line.is_bare) lines_.emplace_hint(lines_.end(), line.number, i);
  }
}

std::optional<size_t> Landings::line_for(uint32_t target) const {
  const auto line = lines_.lower_bound(target);
  return line == lines_.end() ? std::nullopt : std::optional(line->second);
}

}  // namespace fivebyte::analysis
