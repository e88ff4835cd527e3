// What a subcommand declares about its command line. CLI11 does the work, in command.cpp alone, as it compiles slowly.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/error.hpp"

namespace fivebyte {
struct Fixes;
}

namespace fivebyte::cli {

enum ExitStatus : int { success = 0, findings = 1, unusable = 2 };

/// Thrown by `Command::parse` once it has answered `--help`.
struct HelpShown {};

/// A subcommand binds its variables, calls `parse`, and then does its work. `names` is like "-o,--output", and
/// `value` is what the help calls an option's value, like "FILE".
class Command {
 public:
  using Text = const std::string&;
  /// Takes a value, and throws `std::invalid_argument` with the cause to refuse it.
  using Reader = std::function<void(Text)>;

  Command(Text name, Text summary, std::vector<std::string> arguments);
  ~Command();

  void flag(Text names, bool& target, Text help);

  /// For a flag that may have a value after it, or after `=`. Call it before `parse`. A word is taken for the value
  /// only if `is_value` says so, so that the flag can still stand before a file.
  std::optional<std::string> take_value_of_flag(Text name, const std::function<bool(Text)>& is_value);

  /// `read` is called each time that the option is given.
  void option(Text names, Text value, const Reader& read, Text help);
  void option(Text names, Text value, std::string& target, Text help);
  void option(Text names, Text value, std::optional<std::string>& target, Text help);
  void option(Text names, Text value, std::vector<std::string>& target, Text help);
  void choice(Text names, Text value, std::string& target, const std::vector<std::string>& choices, Text help);

  /// A whole number, into an integer or an optional one.
  template <typename Target>
  void integer(Text names, Text value, Target& target, int64_t least, int64_t most, Text help) {
    const auto read = [&target, least, most](Text text) { target = whole_number(text, least, most); };
    option(names, value, read, help);
  }

  /// A number that may have a fraction, into a double or an optional one.
  template <typename Target>
  void real(Text names, Text value, Target& target, double least, double most, Text help) {
    const auto read = [&target, least, most](Text text) { target = real_number(text, least, most); };
    option(names, value, read, help);
  }

  /// `--fix NAMES`.
  void fixes(Fixes& target);

  void positional(Text name, std::string& target, Text help);
  void positional(Text name, std::optional<std::string>& target, Text help);
  /// One or more.
  void positional(Text name, std::vector<std::string>& target, Text help);

  /// Takes words like `-1/2` and `-PI` as positionals instead of as unknown options.
  void allow_leading_minus();

  /// A paragraph for the help, shown after the options.
  void details(Text paragraph);
  /// `arguments` are what follows the subcommand's name.
  void example(Text arguments, Text purpose);

  /// Fills the variables. Throws `UserError` for bad usage.
  void parse();

  /// Bad usage that only the subcommand can see, such as two options that clash.
  UserError usage_error(Text cause) const;

  static int64_t whole_number(Text text, int64_t least, int64_t most);
  static double real_number(Text text, double least, double most);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace fivebyte::cli
