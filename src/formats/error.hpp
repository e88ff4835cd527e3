#pragma once

#include <stdexcept>
#include <string>

namespace fivebyte {

/// Something that the user gave cannot be used. `what()` is the whole message, ready to be shown.
class UserError : public std::runtime_error {
 public:
  explicit UserError(const std::string& cause) : UserError("fivebyte", cause) {}
  /// `place` is a file's name, with the line and column if there are any.
  UserError(const std::string& place, const std::string& cause) : std::runtime_error(place + ": error: " + cause) {}

  /// For messages that already name their places.
  static UserError verbatim(const std::string& message) { return UserError(std::runtime_error(message)); }

 private:
  explicit UserError(const std::runtime_error& error) : std::runtime_error(error) {}
};

}  // namespace fivebyte
