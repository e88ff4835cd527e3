find_library(Z80EX_LIBRARY z80ex REQUIRED)
fivebyte_tests(z80 oracle ${Z80EX_LIBRARY})

add_executable(zexall EXCLUDE_FROM_ALL zexall/zexall.cpp)
target_include_directories(zexall PRIVATE ${PROJECT_SOURCE_DIR}/tests ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(zexall PRIVATE FIVEBYTE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
