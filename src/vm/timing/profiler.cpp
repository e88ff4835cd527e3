#include "vm/timing/profiler.hpp"

#include <utility>

namespace fivebyte::vm::timing {

using namespace machine;

Time& Time::operator+=(const Time& more) {
  working += more.working;
  waiting += more.waiting;
  line_search += more.line_search;
  variable_search += more.variable_search;
  return *this;
}

Time Time::operator-(const Time& earlier) const {
  return {working - earlier.working, waiting - earlier.waiting, line_search - earlier.line_search,
          variable_search - earlier.variable_search};
}

void Profiler::on_step(Machine& m, const language::Step& step, Address /*origin*/) {
  if (step.action == language::Action::statement) begin_statement(m, step);
  if (step.action == language::Action::end_statement) last_command_ = step.symbol;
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
void Profiler::begin_statement(const Machine& m, const language::Step& step) {
  const LineNumber line = m.memory[sysvar::ppc];
  const uint8_t command = std::exchange(last_command_, 0);
  const bool is_call = command == token::go_sub, is_new_stack = command == token::clear || command == token::run;
  book(m);
  close_calls_below(is_new_stack ? area::memory_size : m.sp + (is_call ? 1 : 0));
  if (is_call) open_calls_.push_back({line, m.sp, &current_->calls[line], booked_});
  current_ = &sites_[{open_calls_.empty() ? Subroutine() : open_calls_.back().subroutine, line}];
  if (step.symbol != ':' && step.symbol != code::enter) ++current_->own.statements;
  if (m.memory[sysvar::subppc] == 1) ++current_->own.runs;
}

void Profiler::book(const Machine& m) {
  if (current_ == nullptr) return;
  const Time now{m.tstates, m.idle_tstates, bill_->line_search(), bill_->variable_search()};
  current_->own.time += now - booked_;
  booked_ = now;
}

void Profiler::close_calls_below(uint32_t sp) {
  for (; !open_calls_.empty() && open_calls_.back().sp < sp; open_calls_.pop_back()) {
    ++open_calls_.back().calls->count;
    open_calls_.back().calls->time += booked_ - open_calls_.back().began;
  }
}

}  // namespace fivebyte::vm::timing
