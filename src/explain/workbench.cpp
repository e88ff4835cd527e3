#include "explain/workbench.hpp"

#include <algorithm>

#include "explain/explanation.hpp"
#include "explain/notation.hpp"
#include "language/characters.hpp"

namespace fivebyte::explain {
namespace {

constexpr uint16_t udg_variable = 0x5C7B, first_string = 0x6000, graphics = 0xFF58;

}  // namespace

Workbench::Workbench(Fixes fixes) : fixes_(fixes), memory_(0x10000), free_(first_string) {
  memory_[udg_variable] = graphics & 0xFF;
  memory_[udg_variable + 1] = graphics >> 8;
}

// An address's low byte lies where a small integer has its sign. Avoiding 00 and FF lets `show` tell the two apart.
std::optional<uint16_t> Workbench::reserve(uint16_t length) {
  while (static_cast<uint8_t>(free_ + 1) <= 1) ++free_;
  if (free_ + length >= graphics) return {};
  const auto address = static_cast<uint16_t>(free_);
  lengths_[address] = length;
  free_ += length + 1;
  return address;
}

std::optional<Number> Workbench::make_string(std::string_view characters) {
  const auto length = static_cast<uint16_t>(std::min<size_t>(characters.size(), 0xFFFF));
  const std::optional<uint16_t> address = reserve(length);
  if (!address) return {};
  std::copy(characters.begin(), characters.end(), memory_.begin() + *address);
  return rst28::String{*address, length}.to_number();
}

std::optional<rst28::Reply> Workbench::evaluate(rst28::String expression, bool wants_string) {
  const Explanation explanation = explain_expression(text_of(expression), {fixes_});
  if (has_errors(explanation.diagnostics)) return {};
  const Error error = wants_string ? Error::nonsense : explanation.result.error;
  return rst28::Reply{explanation.result.value, error == Error::none ? '\0' : error_text(error)[0]};
}

std::string Workbench::text_of(rst28::String string) const {
  std::string text;
  for (int i = 0; i < string.length; ++i) text += language::character_text(memory_[(string.address + i) & 0xFFFF]);
  return text;
}

std::string Workbench::show(Number value) const {
  constexpr uint16_t most_shown = 64;
  const rst28::String string = rst28::String::from_number(value);
  const auto made = lengths_.find(string.address);
  if (!value.is_small() || made == lengths_.end() || string.length > made->second) return printed(value, fixes_);
  return '"' + text_of({string.address, std::min(string.length, most_shown)}) +
         (string.length > most_shown ? "\"..." : "\"");
}

}  // namespace fivebyte::explain
