// The prompt's two ways of telling the user something. Neither lets the text control the terminal.
#pragma once

#include <cstdio>
#include <string>

#include "language/utf8.hpp"

namespace fivebyte::prompt {

/// For what was asked for.
inline void say(const std::string& line) { std::puts(language::harmless(line).c_str()); }

/// For reports and errors.
inline void complain(const std::string& message) {
  std::fflush(stdout);
  std::fputs((language::harmless(message) + "\n").c_str(), stderr);
}

}  // namespace fivebyte::prompt
