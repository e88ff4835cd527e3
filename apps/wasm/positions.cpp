#include "wasm/positions.hpp"

#include "language/utf8.hpp"

namespace fivebyte::wasm {

Positions::Positions(const listing::Source& source) : source_(source) {
  uint32_t units = 0;
  for (std::string_view rest = source.text(); !rest.empty();) {
    const bool is_pair = language::take_character(rest) > 0xFFFF;
    units_before_.resize(source.text().size() - rest.size(), units);
    units += is_pair ? 2 : 1;
  }
  units_before_.push_back(units);
}

uint32_t Positions::of(uint32_t line, uint32_t column) const {
  std::string_view rest = source_.line(line - 1);
  for (; column > 1 && !rest.empty(); --column) language::take_character(rest);
  return of(source_.span_of(rest).begin);
}

}  // namespace fivebyte::wasm
