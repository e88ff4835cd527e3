# The front ends, and what they share.

# The folder of platform/ that has this system's calls.
if(EMSCRIPTEN)
  set(FIVEBYTE_SYSTEM node)
  set(FIVEBYTE_ONLY_WHEN_NAMED EXCLUDE_FROM_ALL)
  add_subdirectory(${PROJECT_SOURCE_DIR}/packaging/libarchive libarchive)
elseif(WIN32)
  set(FIVEBYTE_SYSTEM windows)
else()
  set(FIVEBYTE_SYSTEM posix)
endif()

add_subdirectory(player)
add_subdirectory(protocol)
add_subdirectory(lsp)
add_subdirectory(dap)
add_subdirectory(wasm)
if(FIVEBYTE_NPM OR NOT EMSCRIPTEN)
  add_subdirectory(js_api EXCLUDE_FROM_ALL)
  foreach(folder platform window terminal prompt cli)
    # The playground shares its build folder with the npm package, and does not wait for these.
    add_subdirectory(${folder} ${FIVEBYTE_ONLY_WHEN_NAMED})
  endforeach()
endif()
if(NOT EMSCRIPTEN)
  add_subdirectory(c_api)
endif()
