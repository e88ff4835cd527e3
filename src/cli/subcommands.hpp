// The subcommands, in the order of the help. Each is a function NAME_command, in the file NAME.cpp.
#pragma once

#include "cli/command.hpp"

namespace fivebyte::cli {

// clang-format off
#define FIVEBYTE_SUBCOMMANDS(X) \
  X(tap, "Make a tape from a listing") \
  X(calc, "Answer calculator requests, one a line") \
  /* end of the list */
// clang-format on

#define FIVEBYTE_DECLARE(name, summary) int name##_command(Command& command);
FIVEBYTE_SUBCOMMANDS(FIVEBYTE_DECLARE)
#undef FIVEBYTE_DECLARE

}  // namespace fivebyte::cli
