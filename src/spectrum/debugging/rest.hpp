// Why the debugger has stopped moving.
#pragma once

#include <string>

#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum::debugging {

struct Rest {
  enum class Reason : uint8_t {
    arrived,       // a step or a seek is done
    paused,        // by `Debugger::pause`, or it has not yet moved
    breakpoint,    // `index` says which
    change,        // of a watch: after the statement that made it if going forward, and before it if going back
    no_change,     // `Debugger::find_last_change` has found none, and the run is where it was
    oldest,        // history goes back no further
    ended,         // the run has come to `outcome`
    command_done,  // a direct command has come to `outcome`, and the program stands where it did
  };

  Reason reason = Reason::paused;
  size_t index = 0;           // of the breakpoint or the watch
  std::string watched = {};   // the name of what has changed,
  StatementPlace changer{0};  // and the statement that changed it
  Outcome outcome = {};
};

/// How many GO SUBs are waiting.
inline int go_sub_depth(const Spectrum& spectrum) {
  return (spectrum.machine().memory[machine::sysvar::ramtop] - spectrum.statement_sp()) / machine::return_point_size -
         1;
}

}  // namespace fivebyte::spectrum::debugging
