// The console, for the other Windows sources.
#pragma once

#include <chrono>
#include <string>
#include <string_view>

namespace fivebyte::platform {

/// Has the console obey escape sequences, until `restore_console`.
void prepare_console();
/// Also gives the console back, if it is taken. May be called on any thread, as the process ends.
void restore_console();

/// A character may be split between two calls.
void write_to_console(int descriptor, std::string_view text);

/// Lets the console edit a line, and gives it in UTF-8. Empty at the end of the input, which is typed as Ctrl-Z.
std::string read_console_line();

/// Whether a `TerminalMode` lives.
bool is_console_taken();
/// Whether `read_from_terminal` has anything.
bool wait_for_console_keys(std::chrono::duration<double> longest);

}  // namespace fivebyte::platform
