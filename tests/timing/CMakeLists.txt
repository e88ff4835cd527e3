fivebyte_tests(timing oracle fivebyte_spectrum fivebyte_z80)
add_dependencies(timing_tests fivebyte)

add_executable(timing_bill EXCLUDE_FROM_ALL fit/bill.cpp)
target_link_libraries(timing_bill PRIVATE oracle)
