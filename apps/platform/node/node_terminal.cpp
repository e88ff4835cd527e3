#include "language/byte_strings.hpp"
#include "platform/node/node_host.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/terminal_mode.hpp"

namespace fivebyte::platform {

struct TerminalMode::Taken {};

TerminalMode::TerminalMode(Kind kind) {
  const bool is_full = kind == Kind::full_screen;
  node::call("takeTerminal", is_full, is_full ? enter_full_screen : "", is_full ? leave_full_screen : "");
}

TerminalMode::~TerminalMode() { node::call("giveTerminalBack"); }

void TerminalMode::suspend() { node::call("suspend"); }

TerminalSize terminal_size() {
  const std::optional<node::Values> size = node::call("terminalSize");
  if (!size || size->empty()) return {};
  return {static_cast<int>(size->at(0).number), static_cast<int>(size->at(1).number)};
}

bool has_true_colour() { return node::is_true(node::call("hasTrueColour")); }

/// Node cannot ask which job has the terminal. A job in the background is stopped when it reads, as most programs are.
bool is_in_background() { return false; }

void write_to_terminal(std::string_view text) { node::call("writeAll", standard_output, as_bytes(text)); }

std::string read_from_terminal() { return node::text_of(node::call("readSome", standard_input, 4096)).value_or(""); }

}  // namespace fivebyte::platform
