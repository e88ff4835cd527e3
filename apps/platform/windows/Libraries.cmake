target_compile_definitions(fivebyte_platform PRIVATE NOMINMAX WIN32_LEAN_AND_MEAN)
# Windows gives a thread 1 or 2 MB of stack. The limits on nesting were set for the 8 MB of other systems.
target_link_options(fivebyte_platform INTERFACE LINKER:--stack,8388608)
# See console_stdio.cpp.
target_link_options(fivebyte_platform INTERFACE LINKER:--wrap=fwrite,--wrap=fputs,--wrap=puts)
target_link_libraries(fivebyte_platform PRIVATE ntdll)

add_subdirectory(${PROJECT_SOURCE_DIR}/packaging/libarchive libarchive)
target_sources(fivebyte_platform PRIVATE libarchive/archive_reader.cpp)
target_link_libraries(fivebyte_platform PRIVATE static_libarchive)
