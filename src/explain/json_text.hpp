// Writing JSON. The playground has no JSON library, and its few fixed shapes need little of one.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "explain/notation.hpp"

namespace fivebyte::explain {

inline std::string json_string(std::string_view text) {
  std::string json = "\"";
  for (const char c : text) {
    const bool is_escaped = static_cast<uint8_t>(c) < ' ' || c == '"' || c == '\\';
    json += is_escaped ? "\\u" + hex(static_cast<uint8_t>(c), 4) : std::string(1, c);
  }
  return json + '"';
}

inline std::string json_bool(bool value) { return value ? "true" : "false"; }

/// The values are JSON already.
inline std::string json_object(std::initializer_list<std::pair<std::string_view, std::string>> members) {
  std::string json;
  for (const auto& [name, value] : members) json += (json.empty() ? "{" : ",") + json_string(name) + ':' + value;
  return json + '}';
}

template <class Elements, class ToJson>
std::string json_array(const Elements& elements, ToJson json_of) {
  std::string json = "[";
  for (const auto& element : elements) json += (json.size() > 1 ? "," : "") + json_of(element);
  return json + ']';
}

}  // namespace fivebyte::explain
