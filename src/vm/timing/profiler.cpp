#include "vm/timing/profiler.hpp"

#include <utility>

#include "machine/timekeeping.hpp"
#include "vm/keywords.hpp"

namespace fivebyte::vm::timing {

using namespace machine;

Time& Time::operator+=(const Time& more) {
  working += more.working;
  delay += more.delay;
  waiting += more.waiting;
  line_search += more.line_search;
  variable_search += more.variable_search;
  return *this;
}

Time Time::operator-(const Time& earlier) const {
  return {working - earlier.working, delay - earlier.delay, waiting - earlier.waiting,
          line_search - earlier.line_search, variable_search - earlier.variable_search};
}

void Profiler::on_stop(Machine& m) {
  book(m);
  close_calls_below(area::memory_size);
  last_command_ = 0;
}

std::map<LineNumber, LineTime> Profiler::lines() const {
  std::map<LineNumber, LineTime> lines;
  for (const auto& [place, site] : sites_) {
    if (place.second == direct_command) continue;
    LineTime& line = lines[place.second];
    line.runs += site.own.runs;
    line.statements += site.own.statements;
    line.time += site.own.time;
  }
  return lines;
}

/// Calls are followed by the stack pointer, since programs also leave subroutines by RUN, CLEAR and errors.
void Profiler::on_statement(const Machine& m, BegunStatement statement) {
  const uint8_t command = std::exchange(last_command_, statement.keyword);
  const bool is_call = command == token::go_sub, is_new_stack = command == token::clear || command == token::run;
  book(m);
  close_calls_below(is_new_stack ? area::memory_size : m.sp + (is_call ? 1 : 0));
  if (is_call) open_calls_.push_back({statement.line, m.sp, &current_->calls[statement.line], booked_});
  const std::pair place(open_calls_.empty() ? Subroutine() : open_calls_.back().subroutine, statement.line);
  if (std::exchange(current_place_, place) != place || current_ == nullptr) current_ = &sites_[place];
  if (!is_empty_statement(statement.keyword)) ++current_->own.statements;
  if (statement.number == 1) ++current_->own.runs;
}

void Profiler::book(const Machine& m) {
  if (current_ == nullptr) return;
  const auto& rates = delay_rates[static_cast<size_t>(layout_of(m.memory))];
  const auto with_delay = [&](Part part) {
    const uint64_t work = m.paid.tstates(part) - booked_bill_.tstates(part);
    return work + work * rates[static_cast<size_t>(part)] / 1024;
  };
  const Time now{m.tstates, m.delay_tstates, m.idle_tstates, booked_.line_search + with_delay(Part::line_search),
                 booked_.variable_search + with_delay(Part::variable_search)};
  current_->own.time += now - booked_;
  booked_ = now;
  booked_bill_ = m.paid;
}

void Profiler::close_calls_below(uint32_t sp) {
  for (; !open_calls_.empty() && open_calls_.back().sp < sp; open_calls_.pop_back()) {
    ++open_calls_.back().calls->count;
    open_calls_.back().calls->time += booked_ - open_calls_.back().began;
  }
}

}  // namespace fivebyte::vm::timing
