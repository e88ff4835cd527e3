fivebyte_find_cli11()
fivebyte_find_fmt()
fivebyte_find_json()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(fivebyte ${sources})
target_link_libraries(fivebyte PRIVATE CLI11::CLI11 fmt::fmt-header-only nlohmann_json::nlohmann_json)
target_link_libraries(fivebyte PRIVATE fivebyte_formats)
target_link_libraries(fivebyte PRIVATE fivebyte_spectrum fivebyte_z80)
target_link_libraries(fivebyte PRIVATE fivebyte_exploring)
target_link_libraries(fivebyte PRIVATE fivebyte_analysis fivebyte_explain fivebyte_optimising)
target_link_libraries(fivebyte PRIVATE fivebyte_terminal fivebyte_prompt)
target_link_libraries(fivebyte PRIVATE fivebyte_lsp fivebyte_dap fivebyte_protocol)
set_property(SOURCE main.cpp PROPERTY COMPILE_DEFINITIONS FIVEBYTE_VERSION="${PROJECT_VERSION}")

if(EMSCRIPTEN)
  set_target_properties(fivebyte PROPERTIES SUFFIX .wasm)
  target_compile_options(fivebyte PRIVATE -Os)
  target_link_options(fivebyte PRIVATE ${FIVEBYTE_STANDALONE_WASM} -sTOTAL_STACK=8MB)
  return()
endif()

find_package(Threads REQUIRED)
target_link_libraries(fivebyte PRIVATE Threads::Threads)

# Loading the shared C++ library takes longer than most runs do. The sanitizers need it shared.
option(FIVEBYTE_STATIC_RUNTIME "Link the C++ library statically where the system has it so" ON)
include(CheckLinkerFlag)
set(static_runtime -static-libstdc++ -static-libgcc)
check_linker_flag(CXX "${static_runtime}" FIVEBYTE_HAS_STATIC_RUNTIME)
if(FIVEBYTE_STATIC_RUNTIME AND FIVEBYTE_HAS_STATIC_RUNTIME AND NOT FIVEBYTE_SANITIZE)
  target_link_options(fivebyte PRIVATE ${static_runtime} LINKER:--gc-sections)
endif()
# Their code is compiled in, and their licences ask that the notices go with it.
foreach(package libcli11-dev libfmt-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright RENAME copyright.${package} TYPE DOC OPTIONAL)
endforeach()

if(TARGET fivebyte-window)
  add_dependencies(fivebyte fivebyte-window)
endif()
# These two hold large template libraries that run for microseconds. Optimising them would only slow the build.
set_property(SOURCE command.cpp json.cpp PROPERTY COMPILE_OPTIONS -O0)

if(WIN32)
  include(${PROJECT_SOURCE_DIR}/packaging/windows/Licences.cmake)
  target_link_options(fivebyte PRIVATE $<$<CONFIG:Release>:-s>)
endif()
