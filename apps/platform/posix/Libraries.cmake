target_sources(fivebyte_platform PRIVATE libarchive/archive_reader.cpp)
# libarchive is loaded when it is first needed, by this name, so only its headers are used here.
find_package(LibArchive REQUIRED)
set(FIVEBYTE_LIBARCHIVE libarchive.so.13 CACHE STRING "The shared library that opens archives")
target_include_directories(fivebyte_platform SYSTEM PRIVATE ${LibArchive_INCLUDE_DIRS})
target_compile_definitions(fivebyte_platform PRIVATE FIVEBYTE_LIBARCHIVE="${FIVEBYTE_LIBARCHIVE}")
target_link_libraries(fivebyte_platform PRIVATE ${CMAKE_DL_LIBS})

file(RELATIVE_PATH bin_to_libexec ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/fivebyte)
target_compile_definitions(fivebyte_platform PRIVATE FIVEBYTE_BIN_TO_LIBEXEC="${bin_to_libexec}")
