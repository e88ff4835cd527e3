find_package(GTest REQUIRED)
include(GoogleTest)

# fivebyte_tests(NAME LIBRARY...) makes the test program NAME_tests from the current folder's sources.
function(fivebyte_tests name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_tests ${sources})
  target_include_directories(${name}_tests PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_compile_definitions(${name}_tests PRIVATE FIVEBYTE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                   FIVEBYTE_BINARY_DIR="${PROJECT_BINARY_DIR}")
  # The tests' own code need not be fast, and compiles in a third of the time like this.
  target_compile_options(${name}_tests PRIVATE -O0)
  target_link_libraries(${name}_tests PRIVATE GTest::gtest_main ${ARGN})
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES PROPERTIES TIMEOUT 300)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
