// Reading a request's arguments, and queuing what is to be sent.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "language/bytes.hpp"

namespace fivebyte::dap {

using Json = nlohmann::json;

/// The version of the messages that are fivebyte's own.
inline constexpr int messages_version = 1;
inline constexpr int the_thread = 1;

/// A request cannot be met. `what()` is the answer's message.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Null if there is none. Copying a value recurses as deep as it is nested, so members are looked at by reference.
const Json& member(const Json& object, const char* name);

// For a member that is missing or null these give nothing, false or no elements. One of another type is refused.
std::optional<std::string> text_in(const Json& object, const char* name);
std::optional<int64_t> integer_in(const Json& object, const char* name);
bool is_set(const Json& object, const char* name);
const Json& list_in(const Json& object, const char* name);

// These refuse a member that is missing or null too.
std::string needed_text(const Json& object, const char* name);
int64_t needed_integer(const Json& object, const char* name);

std::string base64(ByteView bytes);

class Outbox {
 public:
  void send_event(const char* name, Json body = Json::object());
  /// `category` is `console` for the adapter's own words, `stdout` for the program's and `stderr` for its faults.
  void send_output(const char* category, const std::string& text);

  /// A response goes out before the events that its request gave rise to.
  void begin_request() { response_at_ = queued_.size(); }
  void respond(int64_t request, const std::string& command, Json body);
  void refuse(int64_t request, const std::string& command, const std::string& cause);

  std::vector<std::string> take();

 private:
  std::vector<Json> queued_;
  size_t response_at_ = 0;
  int64_t sent_ = 0;
};

}  // namespace fivebyte::dap
