#include <gtest/gtest.h>

#include <random>

#include "every_request.hpp"

namespace fivebyte::lsp {
namespace {

TEST(Server, AnswersEveryRequestOnAnyText) {
  constexpr std::array<std::string_view, 48> scraps = {"\n10 ",
                                                       "\n20 ",
                                                       "\n",
                                                       "\r\n",
                                                       "\r",
                                                       "\\\n",
                                                       "\n@a:",
                                                       "@a",
                                                       "\n#include \"b\"\n",
                                                       "\n#var a$: Str = \"\"\n",
                                                       "\n# fivebyte: ignore",
                                                       " unset-variable",
                                                       "\n#autostart ",
                                                       "LET ",
                                                       "PRINT ",
                                                       "AT ",
                                                       "DEF FN ",
                                                       "FN ",
                                                       "FOR ",
                                                       "NEXT ",
                                                       "GO TO ",
                                                       "go sub",
                                                       "IF ",
                                                       " THEN ",
                                                       "REM ",
                                                       "VAL ",
                                                       "DIM ",
                                                       "BIN ",
                                                       "SAVE ",
                                                       " CODE ",
                                                       "a",
                                                       "a$",
                                                       "f(",
                                                       "(",
                                                       ")",
                                                       ",",
                                                       ";",
                                                       ":",
                                                       "=",
                                                       "\"",
                                                       "10",
                                                       "1e",
                                                       " ",
                                                       "😀",
                                                       "\xFF",
                                                       "\\{16}",
                                                       "\\{NUMBER 1}",
                                                       "\x1A"};
  std::mt19937 random(48);
  for (int round = 0; round < 300; ++round) {
    std::string text = round % 8 == 0 ? "#fivebyte exact 1\n1 " : round % 8 == 1 ? "" : "1 ";
    for (size_t count = random() % 16; count > 0; --count) text += scraps[random() % scraps.size()];
    const size_t line = random() % 3;
    const size_t character = random() % 20;
    ASSERT_EQ(internal_fault(text, line, character), "") << text << "\nat " << line << ":" << character;
  }
}

}  // namespace
}  // namespace fivebyte::lsp
