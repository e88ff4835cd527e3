#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace fivebyte {

/// Something that the user gave cannot be used. `what()` is the whole message, ready to be shown.
class UserError : public std::runtime_error {
 public:
  explicit UserError(const std::string& cause) : UserError("fivebyte", cause) {}
  /// `place` is a file's name, with the line and column if there are any.
  UserError(const std::string& place, const std::string& cause)
      : std::runtime_error(place + std::string(separator) + cause) {}

  /// For messages that already name their places.
  static UserError verbatim(const std::string& message) { return UserError(std::runtime_error(message)); }

  /// Without the place.
  std::string cause() const {
    const std::string message = what();
    const size_t at = message.rfind(separator);
    return at == std::string::npos ? message : message.substr(at + separator.size());
  }

 private:
  static constexpr std::string_view separator = ": error: ";

  explicit UserError(const std::runtime_error& error) : std::runtime_error(error) {}
};

}  // namespace fivebyte
