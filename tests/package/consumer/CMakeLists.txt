# Someone else's project. It fetches fivebyte if it is given a URL, and otherwise finds an installed one.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C CXX)

if(URL)
  include(FetchContent)
  FetchContent_Declare(fivebyte GIT_REPOSITORY ${URL} GIT_TAG ${TAG})
  FetchContent_MakeAvailable(fivebyte)
else()
  find_package(fivebyte 0.1 REQUIRED)
  add_executable(in_c in_c.c)
  target_link_libraries(in_c PRIVATE fivebyte::c)
endif()

add_executable(in_cpp in_cpp.cpp)
target_link_libraries(in_cpp PRIVATE fivebyte::number)
target_compile_options(in_cpp PRIVATE -Wconversion -Wsign-conversion -Werror)
