# How the project's own targets are compiled.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Compiled as one source, a target builds in a third of the time, and its small functions are inlined.
option(CMAKE_UNITY_BUILD "Compile each target's sources together" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
  add_compile_options(-fwasm-exceptions)
  add_link_options(-fwasm-exceptions)
  # For a .wasm with no script of Emscripten's. Its imports are written in packaging/npm/src. Linking at -O2 would
  # add a pass of Binaryen, which takes longer than the compiler does.
  set(FIVEBYTE_STANDALONE_WASM -O1 -Wl,--strip-all -sSTANDALONE_WASM -sWASM_BIGINT -sALLOW_MEMORY_GROWTH
                               -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)
endif()
if(FIVEBYTE_WERROR)
  add_compile_options(-Werror)
endif()
if(FIVEBYTE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# fivebyte_layer(NAME DEPENDENCY...) makes the static library fivebyte_NAME from the current folder's sources.
# A folder within it that has a CMakeLists.txt is a library of its own.
function(fivebyte_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  file(GLOB inner_lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(inner_list ${inner_lists})
    get_filename_component(folder ${inner_list} DIRECTORY)
    file(GLOB_RECURSE inner_sources ${folder}/*.cpp)
    list(REMOVE_ITEM sources ${inner_sources})
    add_subdirectory(${folder})
  endforeach()
  add_library(fivebyte_${name} STATIC ${sources})
  target_include_directories(fivebyte_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
  target_link_libraries(fivebyte_${name} PUBLIC ${ARGN})
endfunction()

# fivebyte_embed_rom(TARGET IMAGE) defines default_rom(), of src/z80/default_rom.hpp, in the target.
function(fivebyte_embed_rom target image)
  file(READ ${image} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  file(CONFIGURE OUTPUT default_rom.cpp @ONLY CONTENT [[
#include "z80/default_rom.hpp"
fivebyte::ByteView fivebyte::z80::default_rom() {
  static constexpr uint8_t image[] = {@bytes@};
  return image;
}
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/default_rom.cpp)
endfunction()
