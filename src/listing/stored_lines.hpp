// A program's lines as they lie in memory: the number with its high byte first, the length, the text and ENTER.
#pragma once

#include <optional>
#include <vector>

#include "language/program.hpp"

namespace fivebyte::listing {

inline constexpr size_t longest_line = 0xFFFF - 1;
inline constexpr const char* line_too_long = "a line holds at most 65,534 bytes";

struct StoredLine {
  LineNumber number = 0;
  ByteView text;                         // without ENTER
  std::optional<uint16_t> false_length;  // what the line says that its length is, if that is not so
};

struct StoredLines {
  std::vector<StoredLine> lines;
  ByteView rest;  // from the first bytes that are no line
};

StoredLines split_lines(ByteView program);

struct Overrun {
  LineNumber number = 0;
  size_t length = 0;  // that the line gives
  size_t left = 0;    // how much of the program follows that
};

/// The line, if any, whose length takes the ROM's search for a line past the end of the program.
std::optional<Overrun> find_overrun(ByteView program);

void append_line(Bytes& program, LineNumber number, ByteView text, std::optional<uint16_t> false_length = {});

}  // namespace fivebyte::listing
