# The ROM as an oracle for the calculator, the random requests, and a tool that asks many of them.
add_library(calculator_oracle STATIC random_requests.cpp rom_calculator.cpp)
target_include_directories(calculator_oracle PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(calculator_oracle PUBLIC fivebyte_explain fivebyte_z80)

add_executable(calculator_agreement calculator_agreement.cpp)
target_link_libraries(calculator_agreement PRIVATE calculator_oracle)
