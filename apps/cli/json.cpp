#include "cli/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace fivebyte::cli {

struct Json::Writer {
  void write(const Json& json) {
    std::visit([&](const auto& value) { write(value, json); }, json.value_);
    if (file != nullptr && text.size() >= BUFSIZ) flush();
  }

  void flush() {
    std::fwrite(text.data(), 1, text.size(), file);
    text.clear();
  }

  /// Escaping all but ASCII keeps C1 controls and direction marks from reaching a terminal.
  template <typename Scalar>
  void write(const Scalar& value, const Json& /*json*/) {
    text += nlohmann::json(value).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
  }

  void write(int64_t value, const Json& /*json*/) { text += std::to_string(value); }

  void write(Array /*tag*/, const Json& json) {
    write_list(
        '[', json.children_.size(), [&](size_t i) { write(json.children_[i]); }, ']');
  }

  void write(const LazyArray& array, const Json& /*json*/) {
    write_list(
        '[', array.size, [&](size_t i) { write(array.element(i)); }, ']');
  }

  void write(Object /*tag*/, const Json& json) {
    const auto write_member = [&](size_t i) {
      write(json.names_[i], json);
      text += ':';
      write(json.children_[i]);
    };
    write_list('{', json.names_.size(), write_member, '}');
  }

  template <typename WriteItem>
  void write_list(char opening, size_t size, WriteItem write_item, char closing) {
    text += opening;
    for (size_t i = 0; i < size; ++i) {
      if (i > 0) text += ',';
      write_item(i);
    }
    text += closing;
  }

  std::FILE* file = nullptr;
  std::string text;
};

Json Json::object(std::initializer_list<Member> members) {
  Json json;
  json.value_ = Object{};
  for (const auto& [name, value] : members) json.set(name, value);
  return json;
}

Json Json::array() {
  Json json;
  json.value_ = Array{};
  return json;
}

Json Json::lazy_array(size_t size, std::function<Json(size_t)> element) {
  Json json;
  json.value_ = LazyArray{size, std::move(element)};
  return json;
}

Json& Json::set(std::string name, Json value) {
  if (const auto old = std::find(names_.begin(), names_.end(), name); old != names_.end()) {
    children_[old - names_.begin()] = std::move(value);
    return *this;
  }
  names_.push_back(std::move(name));
  return push(std::move(value));
}

Json& Json::push(Json element) {
  children_.push_back(std::move(element));
  return *this;
}

std::string Json::text() const {
  Writer writer;
  writer.write(*this);
  return std::move(writer.text) + "\n";
}

void Json::print(std::FILE* file) const {
  Writer writer{file};
  writer.write(*this);
  writer.text += '\n';
  writer.flush();
}

}  // namespace fivebyte::cli
