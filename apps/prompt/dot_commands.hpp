// The prompt's commands for debugging and editing. Each begins with a dot, as no statement of BASIC can.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "spectrum/debugging/debugger.hpp"

namespace fivebyte::prompt {

namespace debugging = spectrum::debugging;

/// A command cannot be obeyed as it was typed.
struct BadCommand : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class DotCommands {
 public:
  explicit DotCommands(debugging::Debugger& debugger) : debugger_(debugger), spectrum_(debugger.spectrum()) {}

  /// `text` begins with the dot. It may leave the debugger moving. Throws `BadCommand`.
  void obey(std::string_view text);

  /// Whether the last command was a step, which is worth doing again.
  bool has_stepped() const { return has_stepped_; }

  /// The statement that the program stands at, as `20:2 PRINT a`.
  void show_place() const;

 private:
  struct Entry {
    std::string_view name, arguments, purpose;
    void (DotCommands::*obey)(std::string_view arguments);
  };
  static const std::vector<Entry>& entries();

  // dot_commands.cpp
  void help(std::string_view arguments);
  template <debugging::Move Which>
  void go_forward(std::string_view arguments);
  void go_back(std::string_view arguments);
  void when(std::string_view arguments);
  void show_variables(std::string_view arguments);
  void where(std::string_view arguments);
  void show_screen(std::string_view arguments);

  // stop_commands.cpp
  void add_breakpoint(std::string_view arguments);
  void add_log(std::string_view arguments);
  void add_watch(std::string_view arguments);
  void clear(std::string_view arguments);
  void list_stops() const;
  void add(const debugging::Breakpoint& breakpoint);
  spectrum::StatementPlace take_place(std::string_view& text) const;
  debugging::Watched watched_by(std::string_view text) const;

  // line_commands.cpp
  void renumber(std::string_view arguments);
  void delete_lines(std::string_view arguments);

  debugging::Debugger& debugger_;
  const spectrum::Spectrum& spectrum_;
  std::vector<debugging::Breakpoint> breakpoints_;
  std::vector<debugging::Watched> watches_;
  bool has_stepped_ = false;
};

/// Takes the first word off `text`, and the spaces after it.
std::string_view take_word(std::string_view& text);

}  // namespace fivebyte::prompt
