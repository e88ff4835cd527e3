// Calculator programs, the bytes after an RST 28h, as text and back.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/bytes.hpp"
#include "language/diagnostic.hpp"

namespace fivebyte::explain {

inline constexpr size_t longest_calculator_program = 65536;

struct Assembly {
  Bytes code;
  std::optional<language::Diagnostic> fault;
};

/// docs/calculator.md gives the language.
Assembly assemble(std::string_view source);

/// A literal with what follows it.
struct Statement {
  size_t offset = 0;
  ByteView bytes;
  std::string text;                   // without a jump's target or a series' numbers
  std::optional<long> target;         // of a jump
  std::vector<std::string> operands;  // packed numbers, as `$8020`
  std::vector<std::string> values;    // and as they print
  bool is_regular = true;             // assembling it gives the same bytes
  bool ends = false;                  // end-calc
};

Statement read_statement(ByteView code, size_t offset);

enum class Extent : uint8_t {
  all,
  routine,  // as far as the first end-calc that no jump passes
};

/// Text that assembles to the same bytes.
std::string disassemble(ByteView code, size_t start = 0, Extent extent = Extent::all);

/// DEFB lines for a Z80 assembler, with the literals' names as comments.
std::string as_defb_lines(ByteView code);

}  // namespace fivebyte::explain
