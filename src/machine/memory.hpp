#pragma once

#include <array>
#include <cstring>
#include <fivebyte/number.hpp>

#include "language/bytes.hpp"
#include "machine/addresses.hpp"
#include "machine/short_copy.hpp"

namespace fivebyte::machine {

constexpr uint16_t number_size = 5;

/// The 64K. Addresses wrap round, and writes to the ROM are lost. A write that a program aims goes through `poke`
/// instead, so that the caches hear of it.
class Memory {
 public:
  explicit Memory(ByteView rom_image) {
    std::memcpy(bytes_.data(), rom_image.data(), std::min<size_t>(rom_image.size(), area::rom_size));
    std::memcpy(&bytes_[area::memory_size], bytes_.data(), overhang);
  }

  uint8_t operator[](Address at) const { return bytes_[at]; }
  uint8_t operator[](ByteVariable variable) const { return bytes_[variable.address]; }
  uint16_t operator[](WordVariable variable) const { return word(variable.address); }
  bool operator[](Flag flag) const { return (bytes_[flag.address] & flag.mask) != 0; }
  uint16_t word(Address at) const { return word_at(&bytes_[at]); }
  Number number(Address at) const { return Number::from_bytes(&bytes_[at]); }

  void set(Address at, uint8_t value) {
    if (at >= area::ram) bytes_[at] = value;
  }
  void set(ByteVariable variable, uint8_t value) { bytes_[variable.address] = value; }
  void set(WordVariable variable, uint16_t value) { set_word_at(&bytes_[variable.address], value); }
  void set(Flag flag, bool on) { bytes_[flag.address] = (bytes_[flag.address] & ~flag.mask) | (on ? flag.mask : 0); }

  void set_word(Address at, uint16_t value) {
    if (is_ram(at, 2)) return set_word_at(&bytes_[at], value);
    set(at, value & 0xFF);
    set(at + 1, value >> 8);
  }

  void set_number(Address at, Number value) {
    if (is_ram(at, number_size)) return value.to_bytes(&bytes_[at]);
    for (const uint8_t byte : value.bytes()) set(at++, byte);
  }

  void fill(Address at, uint32_t count, uint8_t value) {
    if (is_ram(at, count)) return void(std::memset(&bytes_[at], value, count));
    while (count-- > 0) set(at++, value);
  }

  /// Overlapping bytes are read before they are written.
  void move(Address to, Address from, uint16_t count) {
    if (FIVEBYTE_RARELY(!is_ram(to, count) || !is_unbroken(from, count))) return move_round_the_end(to, from, count);
    move_bytes(&bytes_[to], &bytes_[from], count);
  }

  Bytes read(Address at, uint32_t count) const {
    if (is_unbroken(at, count)) return {&bytes_[at], &bytes_[at] + count};
    Bytes copy(count);
    for (uint8_t& byte : copy) byte = bytes_[at++];
    return copy;
  }

  void write(Address at, ByteView bytes) {
    for (const uint8_t byte : bytes) set(at++, byte);
  }

  ByteView all() const { return {bytes_.data(), area::memory_size}; }
  ByteView ram() const { return all().subspan(area::ram); }
  ByteView screen() const { return all().subspan(area::pixels, area::screen_size); }
  uint8_t* data(Address at) { return &bytes_[at]; }
  const uint8_t* data(Address at) const { return &bytes_[at]; }

  static bool is_unbroken(Address at, uint32_t count) { return at + count <= area::memory_size; }
  static bool is_ram(Address at, uint32_t count) { return at >= area::ram && is_unbroken(at, count); }

  static uint16_t word_at(const uint8_t* bytes) {
    uint16_t value = 0;
    std::memcpy(&value, bytes, sizeof value);
    return little_endian(value);
  }

  static void set_word_at(uint8_t* bytes, uint16_t value) {
    value = little_endian(value);
    std::memcpy(bytes, &value, sizeof value);
  }

 private:
  [[gnu::noinline]] void move_round_the_end(Address to, Address from, uint16_t count) { write(to, read(from, count)); }

  static uint16_t little_endian(uint16_t value) {
    return std::endian::native == std::endian::little ? value : value << 8 | value >> 8;
  }

  // The ROM's first bytes are repeated after the end, so that a short read across FFFFh needs no test.
  static constexpr size_t overhang = 32;
  alignas(64) std::array<uint8_t, area::memory_size + overhang> bytes_{};
};

}  // namespace fivebyte::machine
