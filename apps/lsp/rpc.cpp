#include "lsp/rpc.hpp"

#include "language/utf8.hpp"
#include "listing/text.hpp"

namespace fivebyte::lsp {
namespace {

constexpr size_t escape_length = 6;

/// Whether the text begins with the escape of a high surrogate (D800h) or a low one (DC00h).
bool is_surrogate(std::string_view text, uint32_t half) {
  const auto unit = text.starts_with("\\u") ? listing::read_unsigned(text.substr(2, 4), 0xFFFF, 16) : std::nullopt;
  return unit && (*unit & 0xFC00) == half;
}

/// An editor sends half a surrogate pair, or a stray byte, if its text has one. Refusing that change would leave the
/// server with another text than the editor's.
std::string as_unicode(std::string_view text) {
  std::string mended;
  while (!text.empty()) {
    size_t length = text.starts_with("\\\\") ? 2 : 0;
    if (is_surrogate(text, 0xD800) && is_surrogate(text.substr(std::min(escape_length, text.size())), 0xDC00))
      length = 2 * escape_length;
    if (length > 0) {
      mended += text.substr(0, length);
    } else if (is_surrogate(text, 0xD800) || is_surrogate(text, 0xDC00)) {
      mended += "\\ufffd";
      length = escape_length;
    } else {
      mended += language::encode_utf8(language::take_character(text));
    }
    text.remove_prefix(std::min(length, text.size()));
  }
  return mended;
}

[[noreturn]] void refuse_member(const char* name, const char* wanted) {
  throw RequestError(RequestError::invalid_params, std::string("expected \"") + name + "\" to be " + wanted);
}

uint32_t count_in(const Json& object, const char* name) {
  const Json& value = find(object, {name});
  if (!value.is_number() || value.get<double>() < 0) refuse_member(name, "a number that is not negative");
  return static_cast<uint32_t>(std::min<double>(value.get<double>(), UINT32_MAX));
}

}  // namespace

Json parse_message(std::string_view text) {
  Json message = Json::parse(text, nullptr, false);
  if (message.is_discarded()) {
    const std::string mended = as_unicode(text);
    message = Json::parse(std::string_view(mended), nullptr, false);
  }
  if (message.is_discarded()) throw RequestError(RequestError::parse_error, "the message is not JSON");
  return message;
}

std::string message_text(const Json& message) { return message.dump(-1, ' ', false, Json::error_handler_t::replace); }

const Json& find(const Json& object, std::initializer_list<const char*> path) {
  static const Json none;
  const Json* value = &object;
  for (const char* name : path) {
    const auto member = value->find(name);
    if (member == value->end()) return none;
    value = &*member;
  }
  return *value;
}

bool holds(const Json& array, std::string_view text) {
  const auto is_same = [text](const Json& one) { return one.is_string() && one.get_ref<const std::string&>() == text; };
  return array.is_array() && std::any_of(array.begin(), array.end(), is_same);
}

const std::string& string_in(const Json& object, const char* name) {
  const Json& value = find(object, {name});
  if (!value.is_string()) refuse_member(name, "a string");
  return value.get_ref<const std::string&>();
}

const Json& array_in(const Json& object, const char* name) {
  const Json& value = find(object, {name});
  if (!value.is_array()) refuse_member(name, "an array");
  return value;
}

Position position_in(const Json& object, const char* name) {
  const Json& value = find(object, {name});
  if (!value.is_object()) refuse_member(name, "a position");
  return {count_in(value, "line"), count_in(value, "character")};
}

}  // namespace fivebyte::lsp
