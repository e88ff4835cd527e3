# The ROM as an oracle for the calculator, and the random requests.
add_library(calculator_oracle STATIC rom_calculator.cpp)
target_include_directories(calculator_oracle PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(calculator_oracle PUBLIC fivebyte_explain ${Z80EX_LIBRARY})
