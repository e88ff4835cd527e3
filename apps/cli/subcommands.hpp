// The subcommands, in the groups and order of the help. Each is a function NAME_command, in NAME_command.cpp.
#pragma once

#include "cli/command.hpp"

namespace fivebyte::cli {

// clang-format off
#define FIVEBYTE_SUBCOMMANDS(GROUP, X) \
  GROUP("Run and play") \
  X(play, "Play a program in a window or the terminal, at its real pace") \
  X(run, "Run a listing, a tape or a snapshot, with no window") \
  X(prompt, "Type BASIC at a prompt, as with no command") \
  GROUP("Write and debug") \
  X(check, "Find the lines that a Spectrum would refuse, and what will go wrong later") \
  X(explore, "Play a program many times over, to find where it stops with an error") \
  X(profile, "Show how long a Spectrum would take, and on which lines") \
  X(renumber, "Renumber a listing, keeping its comments and layout") \
  X(lsp, "Serve an editor: diagnostics, completion, help, renaming and more") \
  X(dap, "Serve an editor's debugger: breakpoints, variables, and steps either way") \
  GROUP("Ship a tape") \
  X(optimise, "Make a program smaller or faster, and play both to compare them") \
  X(tap, "Make a .tap, .tzx or .wav tape from a listing") \
  GROUP("Look into tapes and snapshots") \
  X(info, "Show a tape's blocks, checksums and saved variables") \
  X(list, "Make a listing from a tape or a snapshot") \
  X(extract, "Take a screen, a block of code or a program out of a tape") \
  GROUP("Study the ROM's arithmetic") \
  X(eval, "Work out an expression as the ROM does") \
  X(explain, "Show how the ROM works out an expression, step by step") \
  X(number, "Turn a decimal into five bytes, or five bytes into a decimal") \
  X(rst28, "Assemble, disassemble or run a program for the ROM's calculator") \
  X(calc, "Answer calculator requests, one a line") \
  /* end of the list */
// clang-format on

#define FIVEBYTE_NO_GROUP(title)
#define FIVEBYTE_DECLARE(name, summary) int name##_command(Command& command);
FIVEBYTE_SUBCOMMANDS(FIVEBYTE_NO_GROUP, FIVEBYTE_DECLARE)
#undef FIVEBYTE_DECLARE

}  // namespace fivebyte::cli
