# The front ends, and what they share.

# The folder of platform/ that has this system's calls.
if(EMSCRIPTEN)
  set(FIVEBYTE_SYSTEM node)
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
if(NOT EMSCRIPTEN)
  add_subdirectory(platform)
  add_subdirectory(window)
  add_subdirectory(terminal)
  add_subdirectory(prompt)
  add_subdirectory(cli)
  add_subdirectory(c_api)
endif()
