# The parts of libarchive, liblzma and libbz2 that read archives, from the sources that fetch-sources unpacks.
# They are for the Windows and WebAssembly builds, for which Debian has no libraries.
# Their own build scripts would spend minutes on probing the compiler, and on code for writing.
enable_language(C)
set(FIVEBYTE_LIBRARY_SOURCES ${PROJECT_BINARY_DIR}/sources CACHE PATH "Where fetch-sources unpacks the libraries")
execute_process(COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/fetch-sources ${FIVEBYTE_LIBRARY_SOURCES} COMMAND_ERROR_IS_FATAL ANY)

set(CMAKE_UNITY_BUILD OFF)
set_property(DIRECTORY PROPERTY COMPILE_OPTIONS -w -Os)

# static_c_library(NAME FOLDER PATTERN...) compiles the folder's .c files that match.
function(static_c_library name folder)
  list(TRANSFORM ARGN REPLACE "(.+)" "${folder}/\\1.c")
  file(GLOB sources ${ARGN})
  add_library(${name} STATIC ${sources})
endfunction()

if(EMSCRIPTEN)
  set(zlib ${FIVEBYTE_LIBRARY_SOURCES}/zlib)
  static_c_library(static_zlib ${zlib} adler32 crc32 inffast inflate inftrees zutil)
  target_include_directories(static_zlib INTERFACE ${zlib})
  set(ZLIB_ARCHIVE static_zlib)
  set(settings emscripten_settings.h)
else()
  find_library(ZLIB_ARCHIVE libz.a REQUIRED)
  set(settings windows_settings.h)
  set(system_parts windows)
endif()

set(bzip2 ${FIVEBYTE_LIBRARY_SOURCES}/bzip2)
static_c_library(static_bzip2 ${bzip2} blocksort bzlib compress crctable decompress huffman randtable)
target_include_directories(static_bzip2 INTERFACE ${bzip2})

set(lzma ${FIVEBYTE_LIBRARY_SOURCES}/xz-utils/src/liblzma)
static_c_library(static_lzma ${lzma} check/check check/crc*_small check/sha256 common/alone_decoder common/block_decoder
                 common/block_header_decoder common/block_util common/common common/filter_common common/filter_decoder
                 common/filter_flags_decoder common/index common/index_hash common/stream_decoder common/stream_flags_common
                 common/stream_flags_decoder common/vli_decoder common/vli_size delta/delta_common delta/delta_decoder
                 lz/lz_decoder lzma/lzma*_decoder simple/simple_coder simple/simple_decoder simple/x86)
foreach(folder ../common check common delta lz lzma rangecoder simple)
  target_include_directories(static_lzma PRIVATE ${lzma}/${folder})
endforeach()
target_include_directories(static_lzma PUBLIC ${lzma}/api)
target_compile_definitions(static_lzma PUBLIC LZMA_API_STATIC PRIVATE
                           HAVE_CHECK_CRC32 HAVE_CHECK_CRC64 HAVE_CHECK_SHA256 HAVE_DECODERS HAVE_DECODER_DELTA
                           HAVE_DECODER_LZMA1 HAVE_DECODER_LZMA2 HAVE_DECODER_X86 HAVE_INTTYPES_H HAVE_LIMITS_H
                           HAVE_STDBOOL_H HAVE_STDINT_H HAVE_STRING_H HAVE_VISIBILITY=0 HAVE_SMALL
                           HAVE_FUNC_ATTRIBUTE_CONSTRUCTOR)

set(libarchive ${FIVEBYTE_LIBRARY_SOURCES}/libarchive)
set(parts acl check_magic cryptor entry entry_sparse entry_xattr hmac ppmd7 ppmd8 random rb read read_add_passphrase
          read_open_fd read_open_memory read_support_filter_bzip2 read_support_filter_gzip read_support_filter_xz
          read_support_format_7zip read_support_format_empty read_support_format_raw read_support_format_tar
          read_support_format_zip string string_sprintf time util virtual ${system_parts})
list(TRANSFORM parts PREPEND archive_)
static_c_library(static_libarchive ${libarchive}/libarchive ${parts})
target_include_directories(static_libarchive SYSTEM PUBLIC ${libarchive}/libarchive)
target_include_directories(static_libarchive PRIVATE . ${libarchive}/contrib/android/config)
target_compile_definitions(static_libarchive PUBLIC LIBARCHIVE_STATIC PRIVATE PLATFORM_CONFIG_H="${settings}")
target_link_libraries(static_libarchive PRIVATE static_bzip2 static_lzma ${ZLIB_ARCHIVE})
