#include "interpreter/timing/profiler.hpp"

namespace fivebyte::interpreter::timing {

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

void Profiler::on_step(Machine& m, const language::Step& step, Address origin) {
  if (step.action == language::Action::statement) {
    book(m);
    current_ = &lines_[m.memory[sysvar::ppc] == direct_command ? 0 : m.memory[sysvar::ppc]];
    ++current_->statements;
    if (m.memory[sysvar::subppc] == 1) ++current_->runs;
  }
  timer_.on_step(m, step, origin);
}

void Profiler::on_stop(Machine& m) {
  timer_.on_stop(m);
  book(m);
}

void Profiler::book(const Machine& m) {
  if (current_ == nullptr) return;
  const Time now{m.tstates, m.idle_tstates, timer_.bill().line_search(), timer_.bill().variable_search()};
  current_->time += now - booked_;
  booked_ = now;
}

}  // namespace fivebyte::interpreter::timing
