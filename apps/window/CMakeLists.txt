# The link to the window's program, for the commands. It needs no SDL.
add_library(fivebyte_window STATIC link_messages.cpp window_link.cpp)
target_link_libraries(fivebyte_window PUBLIC fivebyte_platform fivebyte_player)

if(NOT EMSCRIPTEN)
  find_package(SDL2 QUIET)
endif()
if(NOT SDL2_FOUND)
  message(STATUS "SDL2 is not found, so there is no window, and `play` uses the terminal")
  return()
endif()

find_package(Threads REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS sdl/*.cpp)
add_executable(fivebyte-window ${sources})
target_link_libraries(fivebyte-window PRIVATE fivebyte_window SDL2::SDL2 Threads::Threads)
target_compile_definitions(fivebyte-window PRIVATE SDL_MAIN_HANDLED)
install(TARGETS fivebyte-window DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/fivebyte)
