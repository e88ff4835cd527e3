# fivebyte_header_library(PACKAGE TARGET HEADER [DEFINITION...]) finds a library that is used as headers alone.
#
# A cross-compiler can use this system's copy, but must not see the C library's headers that lie beside it. So the
# library's own folder is linked into the build folder, and only that is searched.
function(fivebyte_header_library package target header)
  if(NOT CMAKE_CROSSCOMPILING)
    find_package(${package} REQUIRED)
  elseif(NOT TARGET ${target})
    find_path(${package}_INCLUDE_DIR ${header} PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    get_filename_component(folder ${header} DIRECTORY)
    set(links ${PROJECT_BINARY_DIR}/header-libraries)
    file(MAKE_DIRECTORY ${links})
    file(CREATE_LINK ${${package}_INCLUDE_DIR}/${folder} ${links}/${folder} SYMBOLIC)
    add_library(${target} INTERFACE IMPORTED GLOBAL)
    target_include_directories(${target} INTERFACE ${links})
    target_compile_definitions(${target} INTERFACE ${ARGN})
  endif()
endfunction()

function(fivebyte_find_json)
  fivebyte_header_library(nlohmann_json nlohmann_json::nlohmann_json nlohmann/json.hpp)
endfunction()

function(fivebyte_find_cli11)
  fivebyte_header_library(CLI11 CLI11::CLI11 CLI/CLI.hpp)
endfunction()

function(fivebyte_find_fmt)
  fivebyte_header_library(fmt fmt::fmt-header-only fmt/core.h FMT_HEADER_ONLY=1)
endfunction()
