// JSON to be written. nlohmann-json does the work, in json.cpp alone, as it compiles slowly.
#pragma once

#include <cstdint>
#include <cstdio>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace fivebyte::cli {

/// `Json::object({{"line", 10}, {"calls", Json::array()}}).text()`. Members keep their order.
class Json {
 public:
  using Member = std::pair<std::string, Json>;

  Json() = default;  // null
  Json(bool value) : value_(value) {}
  Json(double value) : value_(value) {}
  Json(const char* value) : value_(std::string(value)) {}
  Json(std::string_view value) : value_(std::string(value)) {}
  Json(std::string value) : value_(std::move(value)) {}
  template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
  Json(Integer value) : value_(static_cast<int64_t>(value)) {}
  template <typename Value>
  Json(const std::optional<Value>& value) : Json(value ? Json(*value) : Json()) {}

  static Json object(std::initializer_list<Member> members = {});
  static Json array();
  /// An array whose elements are made one at a time as it is written, so that they are never all in memory.
  static Json lazy_array(size_t size, std::function<Json(size_t)> element);

  /// Adds a member to an object.
  Json& set(std::string name, Json value);
  /// Adds an element to an array.
  Json& push(Json element);

  /// On one line, with a newline after it. Bytes that are not UTF-8 become U+FFFD.
  std::string text() const;
  /// Writes the same a piece at a time.
  void print(std::FILE* file) const;

 private:
  struct Writer;
  struct Array {};
  struct Object {};
  struct LazyArray {
    size_t size;
    std::function<Json(size_t)> element;
  };

  std::variant<std::nullptr_t, bool, int64_t, double, std::string, Array, Object, LazyArray> value_;
  std::vector<Json> children_;
  std::vector<std::string> names_;  // of an object's children
};

}  // namespace fivebyte::cli
