#include "dap/wire.hpp"

#include <algorithm>
#include <utility>

namespace fivebyte::dap {
namespace {

const Json& checked_member(const Json& object, const char* name, bool (Json::*is_wanted)() const noexcept,
                           const char* wanted) {
  const Json& value = member(object, name);
  if (value.is_null() || (value.*is_wanted)()) return value;
  throw Refusal(std::string("expected \"") + name + "\" to be " + wanted);
}

[[noreturn]] void refuse_missing(const char* name) { throw Refusal(std::string("the request has no \"") + name + '"'); }

}  // namespace

const Json& member(const Json& object, const char* name) {
  static const Json none;
  const auto found = object.find(name);
  return found == object.end() ? none : *found;
}

std::optional<std::string> text_in(const Json& object, const char* name) {
  const Json& value = checked_member(object, name, &Json::is_string, "a string");
  return value.is_null() ? std::nullopt : std::optional(value.get<std::string>());
}

std::optional<int64_t> integer_in(const Json& object, const char* name) {
  constexpr double largest = 1e15;  // so that sums of a few cannot overflow
  const Json& value = checked_member(object, name, &Json::is_number, "a number");
  if (value.is_null()) return std::nullopt;
  return static_cast<int64_t>(std::clamp(value.get<double>(), -largest, largest));
}

bool is_set(const Json& object, const char* name) {
  return checked_member(object, name, &Json::is_boolean, "true or false") == true;
}

const Json& list_in(const Json& object, const char* name) {
  return checked_member(object, name, &Json::is_array, "an array");
}

std::string needed_text(const Json& object, const char* name) {
  if (std::optional<std::string> text = text_in(object, name)) return std::move(*text);
  refuse_missing(name);
}

int64_t needed_integer(const Json& object, const char* name) {
  if (const std::optional<int64_t> integer = integer_in(object, name)) return *integer;
  refuse_missing(name);
}

std::string base64(ByteView bytes) {
  constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (size_t at = 0; at < bytes.size(); at += 3) {
    const size_t count = std::min<size_t>(3, bytes.size() - at);
    uint32_t group = 0;
    for (size_t index = 0; index < 3; ++index) group = group << 8 | (index < count ? bytes[at + index] : 0);
    for (size_t index = 0; index < 4; ++index) text += index <= count ? digits[group >> (18 - 6 * index) & 63] : '=';
  }
  return text;
}

void Outbox::send_event(const char* name, Json body) {
  queued_.push_back({{"type", "event"}, {"event", name}, {"body", std::move(body)}});
}

void Outbox::send_output(const char* category, const std::string& text) {
  if (!text.empty()) send_event("output", {{"category", category}, {"output", text}});
}

void Outbox::respond(int64_t request, const std::string& command, Json body) {
  Json response = {{"type", "response"}, {"request_seq", request}, {"command", command}, {"success", true}};
  if (!body.is_null()) response["body"] = std::move(body);
  queued_.insert(queued_.begin() + static_cast<ptrdiff_t>(response_at_), std::move(response));
}

void Outbox::refuse(int64_t request, const std::string& command, const std::string& cause) {
  respond(request, command, Json::object());
  queued_[response_at_]["success"] = false;
  queued_[response_at_]["message"] = cause;
}

std::vector<std::string> Outbox::take() {
  std::vector<std::string> messages;
  for (Json& message : std::exchange(queued_, {})) {
    message["seq"] = ++sent_;
    messages.push_back(message.dump(-1, ' ', false, Json::error_handler_t::replace));
  }
  return messages;
}

}  // namespace fivebyte::dap
