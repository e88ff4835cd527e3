# The player's fronts on a POSIX system: the terminal, and the link to the window's program.
fivebyte_layer(fronts fivebyte_player fivebyte_formats)
file(RELATIVE_PATH bin_to_libexec ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/fivebyte)
target_compile_definitions(fivebyte_fronts PRIVATE FIVEBYTE_BIN_TO_LIBEXEC="${bin_to_libexec}")
