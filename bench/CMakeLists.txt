add_executable(tape_bench play_tapes.cpp)
target_link_libraries(tape_bench PRIVATE fivebyte_formats fivebyte_spectrum)
if(EMSCRIPTEN)
  target_link_options(tape_bench PRIVATE -sENVIRONMENT=node -sNODERAWFS -sALLOW_MEMORY_GROWTH -sSINGLE_FILE)
  return()
endif()

find_package(benchmark REQUIRED)

add_executable(arithmetic_bench arithmetic.cpp)
target_link_libraries(arithmetic_bench PRIVATE fivebyte::number benchmark::benchmark)

if(NOT FIVEBYTE_TESTS)
  add_subdirectory(../tests/oracle oracle EXCLUDE_FROM_ALL)
endif()
add_executable(rom_bench on_rom.cpp)
target_link_libraries(rom_bench PRIVATE oracle fivebyte_formats)

add_executable(editor_bench editor.cpp)
target_link_libraries(editor_bench PRIVATE fivebyte_lsp benchmark::benchmark)

add_executable(going_back_bench going_back.cpp)
target_link_libraries(going_back_bench PRIVATE oracle)

add_executable(checkpoint_bench checkpoints.cpp)
target_link_libraries(checkpoint_bench PRIVATE fivebyte_spectrum benchmark::benchmark)
