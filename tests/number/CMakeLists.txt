find_library(Z80EX_LIBRARY z80ex REQUIRED)
fivebyte_tests(number fivebyte_explain ${Z80EX_LIBRARY})
