// The Spectrum's character set beyond plain text: control codes, graphics and keywords.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace fivebyte {

namespace code {
enum : uint8_t {
  comma = 0x06,
  left = 0x08,
  right = 0x09,
  enter = 0x0D,
  number_mark = 0x0E,  // five hidden bytes follow
  ink = 0x10,
  paper,
  flash,
  bright,
  inverse,
  over,
  at,
  tab,
  pound = 0x60,
  copyright = 0x7F,
  first_block = 0x80,
  first_udg = 0x90,
  first_token = 0xA5,
};
}  // namespace code

#define FIVEBYTE_KEYWORDS(X) \
  X(rnd, "RND")              \
  X(inkey, "INKEY$")         \
  X(pi, "PI")                \
  X(fn, "FN")                \
  X(point, "POINT")          \
  X(screen, "SCREEN$")       \
  X(attr, "ATTR")            \
  X(at, "AT")                \
  X(tab, "TAB")              \
  X(val_string, "VAL$")      \
  X(code, "CODE")            \
  X(val, "VAL")              \
  X(len, "LEN")              \
  X(sin, "SIN")              \
  X(cos, "COS")              \
  X(tan, "TAN")              \
  X(asn, "ASN")              \
  X(acs, "ACS")              \
  X(atn, "ATN")              \
  X(ln, "LN")                \
  X(exp, "EXP")              \
  X(int_, "INT")             \
  X(sqr, "SQR")              \
  X(sgn, "SGN")              \
  X(abs, "ABS")              \
  X(peek, "PEEK")            \
  X(in, "IN")                \
  X(usr, "USR")              \
  X(str, "STR$")             \
  X(chr, "CHR$")             \
  X(not_, "NOT")             \
  X(bin, "BIN")              \
  X(or_, "OR")               \
  X(and_, "AND")             \
  X(less_or_equal, "<=")     \
  X(greater_or_equal, ">=")  \
  X(not_equal, "<>")         \
  X(line, "LINE")            \
  X(then, "THEN")            \
  X(to, "TO")                \
  X(step, "STEP")            \
  X(def_fn, "DEF FN")        \
  X(cat, "CAT")              \
  X(format, "FORMAT")        \
  X(move, "MOVE")            \
  X(erase, "ERASE")          \
  X(open, "OPEN #")          \
  X(close, "CLOSE #")        \
  X(merge, "MERGE")          \
  X(verify, "VERIFY")        \
  X(beep, "BEEP")            \
  X(circle, "CIRCLE")        \
  X(ink, "INK")              \
  X(paper, "PAPER")          \
  X(flash, "FLASH")          \
  X(bright, "BRIGHT")        \
  X(inverse, "INVERSE")      \
  X(over, "OVER")            \
  X(out, "OUT")              \
  X(lprint, "LPRINT")        \
  X(llist, "LLIST")          \
  X(stop, "STOP")            \
  X(read, "READ")            \
  X(data, "DATA")            \
  X(restore, "RESTORE")      \
  X(new_, "NEW")             \
  X(border, "BORDER")        \
  X(continue_, "CONTINUE")   \
  X(dim, "DIM")              \
  X(rem, "REM")              \
  X(for_, "FOR")             \
  X(go_to, "GO TO")          \
  X(go_sub, "GO SUB")        \
  X(input, "INPUT")          \
  X(load, "LOAD")            \
  X(list, "LIST")            \
  X(let, "LET")              \
  X(pause, "PAUSE")          \
  X(next, "NEXT")            \
  X(poke, "POKE")            \
  X(print, "PRINT")          \
  X(plot, "PLOT")            \
  X(run, "RUN")              \
  X(save, "SAVE")            \
  X(randomize, "RANDOMIZE")  \
  X(if_, "IF")               \
  X(cls, "CLS")              \
  X(draw, "DRAW")            \
  X(clear, "CLEAR")          \
  X(return_, "RETURN")       \
  X(copy, "COPY")

namespace token {
enum : uint8_t {
  last_udg = code::first_token - 1,
#define FIVEBYTE_NAME(name, spelling) name,
  FIVEBYTE_KEYWORDS(FIVEBYTE_NAME)
#undef FIVEBYTE_NAME
};
}  // namespace token

/// The keywords' spellings, from `code::first_token` upward.
inline constexpr std::array<std::string_view, 0x100 - code::first_token> keywords = {
#define FIVEBYTE_SPELLING(name, spelling) spelling,
    FIVEBYTE_KEYWORDS(FIVEBYTE_SPELLING)
#undef FIVEBYTE_SPELLING
};

constexpr bool is_token(uint8_t byte) { return byte >= code::first_token; }
constexpr bool is_command(uint8_t byte) { return byte >= token::def_fn; }
constexpr bool is_digit(uint8_t byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_letter(uint8_t byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
constexpr bool is_alphanumeric(uint8_t byte) { return is_digit(byte) || is_letter(byte); }

constexpr std::string_view spelling(uint8_t keyword) { return keywords[keyword - code::first_token]; }

/// Whether the ROM prints a space before a keyword, if the last character was not one. PO-TOKENS, 0C10h.
constexpr bool has_leading_space(uint8_t keyword) { return keyword >= token::or_ && is_letter(spelling(keyword)[0]); }

constexpr bool has_trailing_space(uint8_t keyword) {
  const char last = spelling(keyword).back();
  return keyword >= token::fn && (last == '$' || is_letter(last));
}

/// How many bytes after a control code belong to it.
constexpr int operand_count(uint8_t byte) {
  if (byte < code::ink || byte > code::tab) return 0;
  return byte < code::at ? 1 : 2;
}

}  // namespace fivebyte
