find_path(Z80EX_INCLUDE_DIR z80ex/z80ex.h REQUIRED)
find_library(Z80EX_LIBRARY z80ex REQUIRED)
find_file(FIVEBYTE_DEFAULT_ROM opense.rom PATH_SUFFIXES share/spectrum-roms REQUIRED
          DOC "The ROM image that is built in: OpenSE BASIC")

fivebyte_layer(z80 fivebyte_machine ${Z80EX_LIBRARY})
target_include_directories(fivebyte_z80 SYSTEM PUBLIC ${Z80EX_INCLUDE_DIR})
fivebyte_embed_rom(fivebyte_z80 ${FIVEBYTE_DEFAULT_ROM})

# The processor is compiled alone, with optimiser settings of its own.
set_source_files_properties(processor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
