# fivebyte.exe goes about alone, so it holds its own licence and those of all that is linked into it. They are also
# written to LICENCES.txt beside it.
set(licences "")
function(add_licence title file)
  file(READ ${file} text)
  set(licences "${licences}======== ${title} ========\n\n${text}\n" PARENT_SCOPE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
endfunction()

add_licence("fivebyte" ${PROJECT_SOURCE_DIR}/LICENSE)
add_licence("LICENSES/GPL-2.0-or-later.txt" ${PROJECT_SOURCE_DIR}/LICENSES/GPL-2.0-or-later.txt)
add_licence("LICENSES/MIT.txt" ${PROJECT_SOURCE_DIR}/LICENSES/MIT.txt)
add_licence("OpenSE BASIC" /usr/share/doc/opense-basic/copyright)
add_licence("CLI11" /usr/share/doc/libcli11-dev/copyright)
add_licence("fmt" /usr/share/doc/libfmt-dev/copyright)
add_licence("JSON for Modern C++" /usr/share/doc/nlohmann-json3-dev/copyright)
add_licence("stb" /usr/share/doc/libstb-dev/copyright)
add_licence("libarchive" ${FIVEBYTE_LIBRARY_SOURCES}/libarchive/debian/copyright)
add_licence("liblzma, of XZ Utils" ${FIVEBYTE_LIBRARY_SOURCES}/xz-utils/COPYING)
add_licence("libbz2" ${FIVEBYTE_LIBRARY_SOURCES}/bzip2/LICENSE)
add_licence("zlib" /usr/share/doc/libz-mingw-w64-dev/copyright)
add_licence("The runtime and winpthreads of MinGW-w64" /usr/share/doc/mingw-w64-common/copyright)
string(APPEND licences "======== libstdc++ and libgcc ========\n\n"
       "These are used under the GNU GPL, version 3, with the GCC Runtime Library Exception, version 3.1.\n")

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/LICENCES.txt CONTENT "@licences@" @ONLY NEWLINE_STYLE CRLF)
file(CONFIGURE OUTPUT licences.inc CONTENT [[R"licences(@licences@)licences"]] @ONLY)
set_property(SOURCE main.cpp APPEND PROPERTY COMPILE_DEFINITIONS FIVEBYTE_LICENCES="${CMAKE_CURRENT_BINARY_DIR}/licences.inc")
