# The playground's engine. A native build only lists these sources, for the linter and for editors.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
set(libraries fivebyte_analysis fivebyte_explain fivebyte_lsp fivebyte_dap fivebyte_optimising)
if(NOT EMSCRIPTEN)
  add_library(fivebyte_web OBJECT EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(fivebyte_web PRIVATE ${libraries})
  return()
endif()

# Of the platform layer it needs only what reads an archive that is in memory.
add_executable(engine ${sources} ../platform/archive_members.cpp ../platform/libarchive/archive_reader.cpp)
target_link_libraries(engine PRIVATE ${libraries} static_libarchive)

# The whole site must be under 1 MB, so only the layers that run a program are compiled for speed.
foreach(layer exploring player)
  target_compile_options(fivebyte_${layer} PRIVATE -Os)
endforeach()
foreach(layer listing analysis rewriting explain formats optimising lsp dap)
  target_compile_options(fivebyte_${layer} PRIVATE -Oz)
endforeach()
target_compile_options(engine PRIVATE -Oz)

# The functions of page.hpp.
set(exported make_tape open_file unpack list_tape explain calc tell_language_server start_adapter give_file
             tell_adapter step_adapter start_exploring explore optimise)
list(JOIN exported ,_ exported)

set(library ${CMAKE_CURRENT_SOURCE_DIR}/page.js)
set_property(TARGET engine PROPERTY LINK_DEPENDS ${library})
target_link_options(
  engine PRIVATE -Oz --no-entry --js-library=${library} -sEXPORTED_FUNCTIONS=_${exported}
  -sMODULARIZE -sENVIRONMENT=worker -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
