// JSON-RPC: reading a message's members, and the errors that a request can be answered with.
#pragma once

#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>
#include <string_view>

#include "lsp/text_index.hpp"

namespace fivebyte::lsp {

using Json = nlohmann::json;

struct RequestError : std::runtime_error {
  enum Code : int {
    parse_error = -32700,
    invalid_request = -32600,
    method_not_found = -32601,
    invalid_params = -32602,
    internal_error = -32603,
    not_initialized = -32002,
    request_failed = -32803,
  };

  RequestError(Code kind, const std::string& message) : runtime_error(message), code(kind) {}
  Code code;
};

/// Throws a RequestError if the text is not JSON. What is not Unicode in a string becomes U+FFFD. Copying a value
/// recurses as deep as it is nested, so members are only ever looked at through references.
Json parse_message(std::string_view text);
std::string message_text(const Json& message);

/// The member at the end of a path of names, or null.
const Json& find(const Json& object, std::initializer_list<const char*> path);
/// Whether `array` is one, and holds the string.
bool holds(const Json& array, std::string_view text);

// These throw a RequestError that names the member, if it is missing or of another type.
const std::string& string_in(const Json& object, const char* name);
const Json& array_in(const Json& object, const char* name);
Position position_in(const Json& object, const char* name);

}  // namespace fivebyte::lsp
