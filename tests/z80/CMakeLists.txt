find_library(Z80EX_LIBRARY z80ex REQUIRED)
fivebyte_tests(z80 fivebyte_z80 ${Z80EX_LIBRARY})
