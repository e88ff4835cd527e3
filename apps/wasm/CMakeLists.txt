# The playground's engine. A native build only lists these sources, for the linter and for editors.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(NOT EMSCRIPTEN)
  add_library(fivebyte_web OBJECT EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(fivebyte_web PRIVATE fivebyte_lsp fivebyte_dap)
  return()
endif()

add_executable(engine ${sources})
target_link_libraries(engine PRIVATE fivebyte_analysis fivebyte_explain fivebyte_lsp fivebyte_dap)
foreach(target fivebyte_language fivebyte_listing fivebyte_analysis fivebyte_explain fivebyte_formats fivebyte_lsp
               fivebyte_dap engine)
  target_compile_options(${target} PRIVATE -Os)
endforeach()

# The functions of page.hpp.
set(exported make_tape open_file list_tape explain calc tell_language_server start_adapter give_file
             tell_adapter step_adapter)
list(JOIN exported ,_ exported)

set(library ${CMAKE_CURRENT_SOURCE_DIR}/page.js)
set_property(TARGET engine PROPERTY LINK_DEPENDS ${library})
target_link_options(
  engine PRIVATE --no-entry --js-library=${library} -sEXPORTED_FUNCTIONS=_${exported}
  -sMODULARIZE -sENVIRONMENT=worker -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
