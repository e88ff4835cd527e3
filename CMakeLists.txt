cmake_minimum_required(VERSION 3.21)
project(fivebyte VERSION 0.1.0 DESCRIPTION "The ZX Spectrum's calculator and BASIC, bit for bit" LANGUAGES CXX)

option(FIVEBYTE_TOOLS "Build the interpreter and the commands, not only the number library" ${PROJECT_IS_TOP_LEVEL})
option(FIVEBYTE_INSTALL "Add the rules for installing and packaging" ${PROJECT_IS_TOP_LEVEL})
option(FIVEBYTE_TESTS "Build the tests" OFF)
option(FIVEBYTE_BENCHMARKS "Build the benchmarks" OFF)
option(FIVEBYTE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(FIVEBYTE_WERROR "Treat warnings as errors" OFF)

include(GNUInstallDirs)

add_library(fivebyte_number INTERFACE)
add_library(fivebyte::number ALIAS fivebyte_number)
set_target_properties(fivebyte_number PROPERTIES EXPORT_NAME number)
target_compile_features(fivebyte_number INTERFACE cxx_std_20)
target_include_directories(fivebyte_number INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                     $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

if(FIVEBYTE_TOOLS)
  include(cmake/Settings.cmake)
  add_subdirectory(src)
  if(FIVEBYTE_BENCHMARKS)
    add_subdirectory(bench)
  endif()
  if(FIVEBYTE_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()

if(FIVEBYTE_INSTALL)
  add_subdirectory(packaging)
endif()
