# The headers in system/ are all that the front ends ask of an operating system. A folder for each system defines them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp ${FIVEBYTE_SYSTEM}/*.cpp)
add_library(fivebyte_platform STATIC ${sources})
target_include_directories(fivebyte_platform PUBLIC ..)
target_link_libraries(fivebyte_platform PUBLIC fivebyte_formats)
include(${FIVEBYTE_SYSTEM}/Libraries.cmake)
