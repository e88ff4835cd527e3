// What other BASICs have and the 48K Spectrum's lacks, so that a message can say where a statement is from.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fivebyte::listing {

struct ForeignWord {
  size_t length = 0;  // of the text that it was told from
  std::string message;
};

/// `text` begins a statement. Its keywords are spelled out, in either case, with or without spaces between them.
std::optional<ForeignWord> foreign_statement(std::string_view text);

/// The same for a function, an operator or another word within a statement.
std::optional<ForeignWord> foreign_word(std::string_view text);

}  // namespace fivebyte::listing
