// The original ROM's image, which is never kept in this repository.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <fivebyte/number.hpp>
#include <fstream>
#include <iterator>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>

#include "language/bytes.hpp"
#include "machine/addresses.hpp"

namespace fivebyte::oracle {

/// From a word that `--fix` takes, or `none`.
inline Fixes fixes_named(const std::string& name) {
  const std::map<std::string, Fixes> named = {
      {"none", {}}, {"division", {true, false}}, {"minus-65536", {false, true}}, {"all", {true, true}}};
  return named.at(name);
}

/// Makes the changes to the ROM's code that each `--fix` stands for.
inline void mend(Bytes& image, Fixes fixes) {
  const auto patch = [&](uint16_t at, const Bytes& code) { std::copy(code.begin(), code.end(), image.begin() + at); };
  if (fixes.division) patch(0x3200, {0xDA});
  if (!fixes.minus_65536) return;
  patch(0x3223, {0x18});              // truncate skips its special case
  patch(0x3031, {0xC3, 0x00, 0x39});  // addition goes by way of spare ROM, to make 91 80 00 00
  patch(0x3900, {0x9F, 0x77, 0x3C, 0xB3, 0xB2, 0x20, 0x06, 0x2B, 0x36, 0x91, 0x23, 0x36, 0x80, 0x23, 0xC3, 0x34, 0x30});
}

/// The image that FIVEBYTE_ROM names, or nothing if that is not set.
inline std::optional<Bytes> named_rom(Fixes fixes = {}) {
  const char* const path = std::getenv("FIVEBYTE_ROM");
  if (path == nullptr || *path == 0) return std::nullopt;
  std::ifstream file(path, std::ios::binary);
  Bytes image(std::istreambuf_iterator<char>(file), {});
  if (image.size() != machine::area::rom_size) throw std::runtime_error(std::string(path) + " is not a 16K ROM image");
  mend(image, fixes);
  return image;
}

}  // namespace fivebyte::oracle
