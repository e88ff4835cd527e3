# The ROM as an oracle for whole programs, the random programs, and a tool that runs many of them.
add_library(oracle STATIC random_programs.cpp recording.cpp rom_machine.cpp rom_session.cpp rom_typing.cpp session.cpp)
target_include_directories(oracle PUBLIC ${PROJECT_SOURCE_DIR}/tests)
find_library(Z80EX_LIBRARY z80ex REQUIRED)
target_link_libraries(oracle PUBLIC fivebyte_spectrum ${Z80EX_LIBRARY})

add_executable(agreement agreement.cpp)
target_link_libraries(agreement PRIVATE oracle)

add_executable(on_rom on_rom.cpp)
target_link_libraries(on_rom PRIVATE oracle fivebyte_formats)

add_subdirectory(calculator)
