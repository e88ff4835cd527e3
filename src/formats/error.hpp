#pragma once

#include <stdexcept>
#include <string>

namespace fivebyte {

/// Something that the user gave cannot be used. `what()` is the whole message, ready to be shown.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& cause) : Error("fivebyte", cause) {}
  /// `place` is a file's name, with the line and column if there are any.
  Error(const std::string& place, const std::string& cause) : std::runtime_error(place + ": error: " + cause) {}

  /// For messages that already name their places.
  static Error verbatim(const std::string& message) { return Error(std::runtime_error(message)); }

 private:
  explicit Error(const std::runtime_error& error) : std::runtime_error(error) {}
};

}  // namespace fivebyte
