// Running the real command while a test talks to it.
#pragma once

#include <termios.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace fivebyte::test {

using Words = std::vector<std::string>;

/// Asks again and again, for long enough that a busy machine does not fail a test.
bool eventually(const std::function<bool()>& condition);

/// A program on a pseudo-terminal of its own, with a bare environment. It is killed if it outlives the test.
class Process {
 public:
  /// `fivebyte` as the first word is the one just built. `environment` is of NAME=VALUE.
  Process(const std::string& folder, Words command, const Words& environment = {});
  Process(const Process&) = delete;
  ~Process();

  void type(const std::string& keys) const;
  void signal(int number) const;
  void resize(int rows, int columns) const;

  /// All that it has written so far.
  const std::string& output();
  /// Waits for text after whatever was last waited for.
  bool says(const std::string& text);
  /// Waits for it to end. Death by a signal is 128 and the signal's number.
  std::optional<int> exit_status();
  bool has_terminal_settings_as_found() const;

 private:
  int master_ = -1, slave_ = -1, id_ = 0;
  termios settings_found_{};
  std::string output_;
  size_t heard_ = 0;
  std::optional<int> status_;
};

}  // namespace fivebyte::test
