find_package(SDL2 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(fivebyte-window ${sources})
target_link_libraries(fivebyte-window PRIVATE fivebyte_fronts SDL2::SDL2 Threads::Threads)
install(TARGETS fivebyte-window DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/fivebyte)
