file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(fivebyte_c SHARED ${sources})
add_library(fivebyte::c ALIAS fivebyte_c)
target_include_directories(fivebyte_c PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(fivebyte_c PRIVATE fivebyte_platform fivebyte_player fivebyte_spectrum fivebyte_z80)
target_include_directories(fivebyte_c PRIVATE ..)
target_compile_definitions(fivebyte_c PRIVATE FIVEBYTE_VERSION="${PROJECT_VERSION}")
# The number in libfivebyte.so.1 counts breaks in the C API, not releases.
set_target_properties(fivebyte_c PROPERTIES OUTPUT_NAME fivebyte EXPORT_NAME c SOVERSION 1)

# Hidden visibility alone would still export the standard library's templates.
include(CheckLinkerFlag)
set(exports LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
check_linker_flag(CXX ${exports} FIVEBYTE_HAS_VERSION_SCRIPT)
if(FIVEBYTE_HAS_VERSION_SCRIPT)
  target_link_options(fivebyte_c PRIVATE ${exports})
endif()
