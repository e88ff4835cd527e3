#include "listing/tokeniser.hpp"

#include <limits>
#include <utility>

#include "language/byte_strings.hpp"
#include "language/scanner.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

/// How many runs before a fault may be to blame for it.
constexpr size_t runs_to_reconsider = 3;
/// How many cells may be read in all the attempts at one line.
constexpr size_t search_budget = 1'000'000;

/// Open text that could hold a keyword.
struct Run {
  size_t start = 0;
  size_t end = 0;
  std::vector<Keyword> found;
  std::vector<Reading> readings;
  size_t chosen = 0;
};

/// A hidden number that the listing gives, and the offset of the typed byte that it stands before.
struct GivenNumber {
  size_t before = 0;
  Number value;
};

struct Attempt {
  TokenisedLine line;
  std::vector<GivenNumber> given;
  bool has_spare_spaces = false;

  /// How far into the source the grammar got.
  uint32_t reach() const {
    return line.checked.fault ? line.spans[line.checked.fault->offset].begin : std::numeric_limits<uint32_t>::max();
  }
};

bool is_run_cell(const Cell& cell) {
  return cell.is_open() &&
         (is_alphanumeric(cell.byte) || cell.byte == ' ' || cell.byte == '$' || cell.byte == '#' || cell.byte == '.');
}

uint8_t relation_token(uint8_t first, uint8_t second) {
  if (first == '<' && second == '>') return token::not_equal;
  if (second != '=') return 0;
  return first == '<' ? token::less_or_equal : first == '>' ? token::greater_or_equal : 0;
}

/// Writes the tokens of one reading of a line.
class Typist {
 public:
  Typist(const Cells& cells, bool keeps_spaces) : cells_(cells), keeps_spaces_(keeps_spaces) {}

  Attempt type(const std::vector<Run>& runs, uint32_t end) {
    for (const Run& run : runs) {
      for (const Keyword& keyword : run.readings[run.chosen].keywords) {
        copy_up_to(run.start + keyword.start);
        put_token(keyword.token, keyword.end - keyword.start);
      }
    }
    copy_up_to(cells_.size());
    attempt_.line.spans.push_back({end, end});
    return std::move(attempt_);
  }

 private:
  void copy_up_to(size_t end) {
    while (at_ < end) {
      const Cell& cell = cells_[at_];
      const uint8_t next = at_ + 1 < end && cells_[at_ + 1].is_open() ? cells_[at_ + 1].byte : 0;
      if (cell.is_open() && cell.byte == ' ') {
        copy_spaces(end);
      } else if (cell.is_open() && relation_token(cell.byte, next) != 0) {
        put_token(relation_token(cell.byte, next), 2);
      } else if (cell.zone == Zone::code && cell.byte == code::number_mark &&
                 at_ + language::hidden_number_size <= end) {
        take_given_number();
      } else {
        is_in_name_ = cell.zone == Zone::code && (is_letter(cell.byte) || (is_in_name_ && is_digit(cell.byte)));
        copy(std::min<size_t>(1 + (cell.zone == Zone::code ? operand_count(cell.byte) : 0), end - at_));
      }
    }
  }

  void copy_spaces(size_t end) {
    size_t next = at_;
    while (next < end && cells_[next].is_open() && cells_[next].byte == ' ') ++next;
    const Bytes& typed = attempt_.line.typed;
    const bool is_within_name = is_in_name_ && next < end && is_alphanumeric(cells_[next].byte);
    const bool may_matter = next < end && !typed.empty() && (is_alphanumeric(typed.back()) || typed.back() == '"');
    attempt_.has_spare_spaces |= may_matter && !is_within_name;
    if (is_within_name || (may_matter && keeps_spaces_)) copy(next - at_);
    at_ = next;
  }

  void take_given_number() {
    std::array<uint8_t, 5> bytes{};
    for (uint8_t& byte : bytes) byte = cells_[++at_].byte;
    ++at_;
    attempt_.given.push_back({attempt_.line.typed.size(), Number::from_bytes(bytes.data())});
  }

  void copy(size_t count) {
    for (; count > 0; --count, ++at_) {
      attempt_.line.typed.push_back(cells_[at_].byte);
      attempt_.line.spans.push_back(cells_[at_].span);
    }
  }

  void put_token(uint8_t token, size_t count) {
    attempt_.line.typed.push_back(token);
    attempt_.line.spans.push_back({cells_[at_].span.begin, cells_[at_ + count - 1].span.end});
    at_ += count;
    is_in_name_ = false;
  }

  const Cells& cells_;
  bool keeps_spaces_;
  Attempt attempt_;
  size_t at_ = 0;
  bool is_in_name_ = false;
};

class Search {
 public:
  Search(const Cells& cells, uint32_t end, const TokeniserOptions& options)
      : cells_(cells), text_(typed_text(cells)), end_(end), options_(options) {
    find_runs();
    rank_readings();
  }

  Attempt best_attempt() {
    Attempt best = attempt();
    while (best.line.checked.fault && improve(best)) {
    }
    if (best.line.checked.fault) return with_plain_command(std::move(best));
    // The spaces were kept so that the grammar would refuse PRINT 1 2, as the ROM does. They are not stored.
    if (best.has_spare_spaces) best = attempt(false);
    if (!options_.is_discovering && !options_.habits.runs_together()) best.line.split_word = find_split_word();
    return best;
  }

 private:
  std::string_view text_of(const Run& run) const {
    return std::string_view(text_).substr(run.start, run.end - run.start);
  }

  void find_runs() {
    for (size_t at = 0; at < cells_.size();) {
      Run run{at, at};
      while (run.end < cells_.size() && is_run_cell(cells_[run.end])) ++run.end;
      at = run.end + 1;
      run.found = find_keywords(text_of(run));
      if (!run.found.empty()) runs_.push_back(std::move(run));
    }
  }

  void rank_readings() {
    if (runs_.empty()) return;
    RunContext context{options_.habits.names, options_.is_discovering, options_.habits.runs_together()};
    const Keyword& first = runs_[0].found[0];
    context.has_capital_keywords = is_in_capitals(text_of(runs_[0]).substr(first.start, first.end - first.start));
    for (Run& run : runs_) {
      context.precedes_equals = char_at(text_, run.end) == '=';
      run.readings = likely_readings(text_of(run), run.found, context);
    }
  }

  Attempt attempt(bool keeps_spaces = true) {
    spent_ += cells_.size();
    Attempt attempt = Typist(cells_, keeps_spaces).type(runs_, end_);
    attempt.line.checked = (options_.is_expression ? language::check_expression : language::check_line)(
        attempt.line.typed, options_.numbers.fixes);
    return attempt;
  }

  Attempt attempt_with(Run& run, size_t reading) {
    const size_t chosen = std::exchange(run.chosen, reading);
    Attempt result = attempt();
    run.chosen = chosen;
    return result;
  }

  /// Changes the one reading near the fault that gets the grammar furthest. Returns false if none gets it further.
  bool improve(Attempt& best) {
    const auto is_before_fault = [&](const Run& run) { return cells_[run.start].span.begin <= best.reach(); };
    const size_t last = std::partition_point(runs_.begin(), runs_.end(), is_before_fault) - runs_.begin();
    std::optional<std::pair<size_t, size_t>> change;
    for (size_t run = last; run-- > last - std::min(last, runs_to_reconsider);) {
      for (size_t reading = 0; reading < runs_[run].readings.size() && best.line.checked.fault; ++reading) {
        if (reading == runs_[run].chosen || spent_ > search_budget) continue;
        Attempt other = attempt_with(runs_[run], reading);
        if (other.reach() <= best.reach() || is_faulty_within(other, runs_[run])) continue;
        best = std::move(other);
        change = {run, reading};
      }
    }
    if (change) runs_[change->first].chosen = change->second;
    return change.has_value();
  }

  /// `PRINT 1 x` is wrong in any reading, but it is no help to hear that PR IN T lacks a command.
  Attempt with_plain_command(Attempt best) {
    if (best.line.checked.fault->code != Code::unknown_command) return best;
    const auto ends_before_fault = [&](const Run& run) { return cells_[run.end - 1].span.end <= best.reach(); };
    const auto run = std::partition_point(runs_.begin(), runs_.end(), ends_before_fault);
    for (size_t reading = 0; run != runs_.end() && reading < run->readings.size(); ++reading) {
      if (run->readings[reading].splits_a_word || spent_ > search_budget) continue;
      Attempt other = attempt_with(*run, reading);
      if (other.line.checked.fault && other.reach() > best.reach()) return other;
    }
    return best;
  }

  /// An unlikely reading that fails a few letters later than a likely one would only muddle the message.
  bool is_faulty_within(const Attempt& attempt, const Run& run) const {
    return attempt.reach() < cells_[run.end - 1].span.end;
  }

  std::optional<Span> find_split_word() {
    for (Run& run : runs_) {
      if (!run.readings[run.chosen].splits_a_word || !could_be_name(run)) continue;
      return Span{cells_[skip(text_, run.start, is_blank)].span.begin, cells_[run.end - 1].span.end};
    }
    return std::nullopt;
  }

  bool could_be_name(Run& run) {
    if (char_at(text_, run.end) == '=') return true;  // letter=5 is more likely to lack its LET than to set ter
    for (size_t reading = 0; reading < run.readings.size() && spent_ <= search_budget; ++reading) {
      if (!run.readings[reading].splits_a_word && !attempt_with(run, reading).line.checked.fault) return true;
    }
    return false;
  }

  const Cells& cells_;
  std::string text_;
  uint32_t end_;
  const TokeniserOptions& options_;
  std::vector<Run> runs_;
  size_t spent_ = 0;
};

/// Puts in the numbers that the listing gives or asks for, in the place of those that the ROM would make.
void overwrite_hidden_numbers(Attempt& attempt, NumberRule rule) {
  TokenisedLine& line = attempt.line;
  auto given = attempt.given.begin();
  size_t inserted = 0;
  for (language::Step& step : line.checked.steps) {
    const bool is_literal = step.action == language::Action::number && step.length > 0;
    if (!is_literal && step.action != language::Action::parameter) continue;
    size_t place = step.start + inserted;
    while (line.checked.stored[place] != code::number_mark) place += 1 + operand_count(line.checked.stored[place]);
    step.value = Number::from_bytes(&line.checked.stored[place + 1]);
    if (is_literal && rule.is_nearest) step.value = literal_value(line.text_of(step), rule).value_or(step.value);
    if (given != attempt.given.end() && given->before > step.start && given->before <= step.at) {
      step.value = given++->value;
    }
    step.value.to_bytes(&line.checked.stored[place + 1]);
    inserted += language::hidden_number_size;
  }
  if (given == attempt.given.end()) return;
  const auto offset = static_cast<uint32_t>(given->before);
  line.checked.fault =
      language::Fault{offset, Code::bad_number, "a hidden number must follow a number's digits", Report::nonsense};
}

}  // namespace

Span TokenisedLine::span_of(size_t offset, size_t length) const {
  const size_t last = spans.size() - 1;
  return {spans[std::min(offset, last)].begin, spans[std::min(offset + std::max<size_t>(length, 1) - 1, last)].end};
}

std::string_view TokenisedLine::text_of(const language::Step& step) const {
  return as_text(typed).substr(std::min<size_t>(step.start, typed.size()), step.length);
}

TokenisedLine tokenise(const Cells& cells, uint32_t end, const TokeniserOptions& options) {
  Attempt attempt = Search(cells, end, options).best_attempt();
  const bool has_own_numbers = !attempt.given.empty() || options.numbers.is_nearest;
  if (has_own_numbers && !attempt.line.checked.fault) overwrite_hidden_numbers(attempt, options.numbers);
  return std::move(attempt.line);
}

void Habits::learn_from(const TokenisedLine& line) {
  for (const language::Step& step : line.checked.steps) {
    if (step.action == language::Action::variable_target || step.action == language::Action::parameter)
      names.add(line.text_of(step));
    const size_t next = step.at + 1;
    if (step.action != language::Action::statement || !is_command(step.symbol) || step.symbol == token::rem ||
        next >= line.typed.size())
      continue;
    if (is_letter(line.typed[next]))
      ++(line.spans[step.at].end == line.spans[next].begin ? joined_commands : spaced_commands);
  }
}

}  // namespace fivebyte::listing
