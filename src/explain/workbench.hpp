// Enough of a Spectrum to try out a calculator program: memory, room for strings, and VAL for what can be explained.
#pragma once

#include <fivebyte/rst28/host.hpp>
#include <map>
#include <string>

#include "language/bytes.hpp"

namespace fivebyte::explain {

/// Memory holds zeros, but for the strings and the pointer to the user-defined graphics. No key is down.
class Workbench : public rst28::Host {
 public:
  explicit Workbench(Fixes fixes);

  uint8_t peek(uint16_t address) override { return memory_[address]; }
  void poke(uint16_t address, uint8_t byte) override { memory_[address] = byte; }
  std::optional<uint16_t> reserve(uint16_t length) override;
  std::optional<uint8_t> in(uint16_t port) override { return port % 2 == 0 ? 191 : 255; }
  std::optional<rst28::Reply> evaluate(rst28::String expression, bool wants_string) override;
  std::optional<rst28::Reply> read_key(uint8_t /*stream*/) override { return rst28::Reply{}; }

  /// Nothing if there is no room. `characters` are the Spectrum's.
  std::optional<Number> make_string(std::string_view characters);

  /// A string that was made here in quotes, and anything else as it prints.
  std::string show(Number value) const;

 private:
  std::string text_of(rst28::String string) const;

  Fixes fixes_;
  Bytes memory_;
  uint32_t free_;
  std::map<uint16_t, uint16_t> lengths_;  // of the strings, by their addresses
};

}  // namespace fivebyte::explain
