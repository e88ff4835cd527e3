# The headers in system/ are all that the front ends ask of an operating system. A folder for each system defines them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp ${FIVEBYTE_SYSTEM}/*.cpp)
add_library(fivebyte_platform STATIC ${sources})
target_include_directories(fivebyte_platform PUBLIC ..)
target_link_libraries(fivebyte_platform PUBLIC fivebyte_formats)
include(${FIVEBYTE_SYSTEM}/Libraries.cmake)

# Node's part is plain C++, so a native build can list it for the linter and for editors.
if(FIVEBYTE_SYSTEM STREQUAL posix)
  file(GLOB node_sources CONFIGURE_DEPENDS node/*.cpp)
  add_library(node_platform OBJECT EXCLUDE_FROM_ALL ${node_sources})
  target_include_directories(node_platform PRIVATE ..)
  target_link_libraries(node_platform PRIVATE fivebyte_formats)
endif()
