# The engine behind the npm package's API. A native build only lists these sources, for the linter and for editors.
fivebyte_find_json()
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(EMSCRIPTEN)
  add_executable(js_api ${sources})
  set_target_properties(js_api PROPERTIES SUFFIX .wasm)
  target_compile_options(js_api PRIVATE -Os)
  # Each run that is being stepped has a memory of its own, so that starts small.
  target_link_options(js_api PRIVATE ${FIVEBYTE_STANDALONE_WASM} --no-entry -sEXPORTED_FUNCTIONS=_answer
                      -sTOTAL_STACK=2MB -sINITIAL_MEMORY=4MB)
else()
  add_library(js_api OBJECT ${sources})
endif()
target_include_directories(js_api PRIVATE ..)
target_link_libraries(js_api PRIVATE fivebyte_analysis fivebyte_explain fivebyte_formats fivebyte_spectrum fivebyte_z80
                                     nlohmann_json::nlohmann_json)
