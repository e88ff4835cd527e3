find_package(BZip2 REQUIRED)
find_package(PNG REQUIRED)
find_library(Z80EX_LIBRARY z80ex REQUIRED)
fivebyte_tests(formats fivebyte_platform BZip2::BZip2 PNG::PNG ${Z80EX_LIBRARY})
