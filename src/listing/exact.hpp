// Reading the exact format, version 1. People store these files, so its rules are fixed and owe nothing to the grammar.
#pragma once

#include <optional>
#include <string_view>

#include "language/tokens.hpp"
#include "listing/listing.hpp"

namespace fivebyte::listing {

inline constexpr std::string_view exact_heading = "#fivebyte exact 1";

bool is_exact_listing(const Source& source);

/// Fills in the listing from its source.
void read_exact_listing(Listing& listing);

/// The keyword that `text` begins with: in capitals, and with no letter after a letter of its own.
std::optional<uint8_t> exact_keyword(std::string_view text);

/// What the bytes so far say of the next one. The reader and the writer both keep one.
class ExactContext {
 public:
  /// A control code's operands and hidden numbers are not passed.
  void pass(uint8_t byte);

  /// Whether typed digits would be a number, and not part of a name.
  bool allows_number() const { return !is_in_name_; }
  bool follows_bin() const { return previous_ == token::bin; }
  /// Whether a DEF FN parameter's slot belongs before this character.
  bool wants_slot(uint8_t next) const;

 private:
  uint8_t previous_ = 0;
  bool is_in_name_ = false;
  bool is_in_definition_ = false;
};

/// The length of the literal that begins `text`, which is binary after BIN.
size_t exact_literal_length(std::string_view text, bool follows_bin);
std::optional<Number> exact_literal_value(std::string_view digits, bool follows_bin, NumberRule rule);

}  // namespace fivebyte::listing
