#include "cli/json.hpp"

#include <nlohmann/json.hpp>

namespace fivebyte::cli {

struct Json::Writer {
  using Tree = nlohmann::ordered_json;

  static Tree convert(const Json& json) { return std::visit(Writer{json}, json.value_); }

  template <typename Scalar>
  Tree operator()(const Scalar& value) const {
    return value;
  }

  Tree operator()(Array /*tag*/) const {
    Tree array = Tree::array();
    for (const Json& child : json.children_) array.push_back(convert(child));
    return array;
  }

  Tree operator()(Object /*tag*/) const {
    Tree object = Tree::object();
    for (size_t i = 0; i < json.names_.size(); ++i) object[json.names_[i]] = convert(json.children_[i]);
    return object;
  }

  const Json& json;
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

Json& Json::set(std::string name, Json value) {
  names_.push_back(std::move(name));
  return push(std::move(value));
}

Json& Json::push(Json element) {
  children_.push_back(std::move(element));
  return *this;
}

std::string Json::text() const {
  // Escaping all but ASCII keeps C1 controls and direction marks from reaching a terminal.
  return Writer::convert(*this).dump(-1, ' ', true, Writer::Tree::error_handler_t::replace) + "\n";
}

}  // namespace fivebyte::cli
