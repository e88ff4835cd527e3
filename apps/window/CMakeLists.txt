find_package(SDL2 REQUIRED)
find_package(Threads REQUIRED)

# The link to the window's program, for the commands. It needs no SDL.
add_library(fivebyte_window STATIC link_messages.cpp window_link.cpp)
target_link_libraries(fivebyte_window PUBLIC fivebyte_platform fivebyte_player)
file(RELATIVE_PATH bin_to_libexec ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/fivebyte)
target_compile_definitions(fivebyte_window PRIVATE FIVEBYTE_BIN_TO_LIBEXEC="${bin_to_libexec}")

file(GLOB sources CONFIGURE_DEPENDS sdl/*.cpp)
add_executable(fivebyte-window ${sources})
target_link_libraries(fivebyte-window PRIVATE fivebyte_window SDL2::SDL2 Threads::Threads)
install(TARGETS fivebyte-window DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/fivebyte)
