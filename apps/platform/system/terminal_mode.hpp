// Taking over the terminal, and giving it back. Keys come and text goes as UTF-8 with an xterm's escape sequences.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace fivebyte::platform {

// The alternate screen, no cursor, no wrapping, and the kitty protocol's presses, repeats and releases with their text.
inline constexpr std::string_view enter_full_screen = "\x1B[?1049h\x1B[?25l\x1B[?7l\x1B[>27u";
inline constexpr std::string_view leave_full_screen = "\x1B[<u\x1B[0m\x1B[?7h\x1B[?25h\x1B[?1049l";

/// While it lives, keys come at once and are not echoed. The terminal is put back even if a signal kills the process.
/// There can be only one at a time.
class TerminalMode {
 public:
  enum class Kind : uint8_t {
    keys,         // Ctrl-C and Ctrl-Z are still signals
    full_screen,  // they are keys, and there is a screen of our own with no cursor
  };

  explicit TerminalMode(Kind kind);
  ~TerminalMode();

  /// Gives the terminal back, stops the process as Ctrl-Z would, and takes the terminal again when it is continued.
  void suspend();

 private:
  struct Taken;
  std::unique_ptr<Taken> taken_;
};

struct TerminalSize {
  int rows = 24, columns = 80;

  bool operator==(const TerminalSize&) const = default;
};

/// The usual size, if the terminal does not say.
TerminalSize terminal_size();

/// Whether the terminal takes any colour as red, green and blue.
bool has_true_colour();

/// Whether this is a job that a shell has put in the background, and so may not read the terminal.
bool is_in_background();

/// All of it, to standard output, unbuffered. Safe in a signal handler.
void write_to_terminal(std::string_view text);

/// What standard input has waiting; nothing if it has ended.
std::string read_from_terminal();

}  // namespace fivebyte::platform
