find_package(benchmark REQUIRED)

add_executable(arithmetic_bench arithmetic.cpp)
target_link_libraries(arithmetic_bench PRIVATE fivebyte::number benchmark::benchmark)
