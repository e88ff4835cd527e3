find_library(Z80EX_LIBRARY z80ex REQUIRED)
fivebyte_tests(entries fivebyte_spectrum fivebyte_listing ${Z80EX_LIBRARY})
