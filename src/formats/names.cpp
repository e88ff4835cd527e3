#include "formats/names.hpp"

#include "language/tokens.hpp"

namespace fivebyte::formats {

std::string_view base_name(std::string_view path) { return path.substr(path.find_last_of("/\\") + 1); }

std::string extension(std::string_view path) {
  std::string result(base_name(path).substr(stem(path).size()));
  for (char& c : result) c |= is_letter(c) ? 0x20 : 0;
  return result;
}

std::string stem(std::string_view path) {
  const std::string_view name = base_name(path);
  const size_t dot = name.rfind('.');
  return std::string(dot == 0 ? name : name.substr(0, dot));
}

}  // namespace fivebyte::formats
