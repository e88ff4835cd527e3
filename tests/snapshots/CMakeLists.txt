find_library(Z80EX_LIBRARY z80ex REQUIRED)
fivebyte_tests(snapshots oracle fivebyte_formats ${Z80EX_LIBRARY})
