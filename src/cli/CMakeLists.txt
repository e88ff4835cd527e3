find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(fivebyte ${sources})
target_link_libraries(fivebyte PRIVATE CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
target_link_libraries(fivebyte PRIVATE fivebyte_formats)
target_link_libraries(fivebyte PRIVATE fivebyte_interpreter fivebyte_z80)
target_link_libraries(fivebyte PRIVATE fivebyte_explain)
set_property(SOURCE main.cpp PROPERTY COMPILE_DEFINITIONS FIVEBYTE_VERSION="${PROJECT_VERSION}")
# These two hold large template libraries that run for microseconds. Optimising them would only slow the build.
set_property(SOURCE command.cpp json.cpp PROPERTY COMPILE_OPTIONS -O0)
