find_file(FIVEBYTE_DEFAULT_ROM opense.rom PATHS /usr /usr/local PATH_SUFFIXES share/spectrum-roms
          NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "The ROM image that is built in: OpenSE BASIC")

fivebyte_layer(z80 fivebyte_machine)
fivebyte_embed_rom(fivebyte_z80 ${FIVEBYTE_DEFAULT_ROM})

# The processor is compiled alone, with optimiser settings of its own.
set_source_files_properties(processor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
