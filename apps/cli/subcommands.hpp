// The subcommands, in the order of the help. Each is a function NAME_command, in the file NAME.cpp.
#pragma once

#include "cli/command.hpp"

namespace fivebyte::cli {

// clang-format off
#define FIVEBYTE_SUBCOMMANDS(X) \
  X(run, "Run a listing, a tape or a snapshot, with no window") \
  X(profile, "Show how long a Spectrum would take, and on which lines") \
  X(play, "Play a program in a window or the terminal, at its real pace") \
  X(prompt, "Type BASIC at a prompt, as with no command") \
  X(eval, "Work out an expression as the ROM does") \
  X(check, "Find the lines that a Spectrum would refuse, and what will go wrong later") \
  X(explore, "Play a program many times over, to find where it stops with an error") \
  X(list, "Make a listing from a tape or a snapshot") \
  X(tap, "Make a .tap, .tzx or .wav tape from a listing") \
  X(extract, "Take a screen, a block of code or a program out of a tape") \
  X(info, "Show a tape's blocks, checksums and saved variables") \
  X(renumber, "Renumber a listing, keeping its comments and layout") \
  X(optimise, "Make a program smaller or faster, and play both to compare them") \
  X(lsp, "Serve an editor: diagnostics, completion, help, renaming and more") \
  X(dap, "Serve an editor's debugger: breakpoints, variables, and steps either way") \
  X(explain, "Show how the ROM works out an expression, step by step") \
  X(number, "Turn a decimal into five bytes, or five bytes into a decimal") \
  X(rst28, "Assemble, disassemble or run a program for the ROM's calculator") \
  X(calc, "Answer calculator requests, one a line") \
  /* end of the list */
// clang-format on

#define FIVEBYTE_DECLARE(name, summary) int name##_command(Command& command);
FIVEBYTE_SUBCOMMANDS(FIVEBYTE_DECLARE)
#undef FIVEBYTE_DECLARE

}  // namespace fivebyte::cli
