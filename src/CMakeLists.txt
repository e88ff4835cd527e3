# The layers, lowest first. Each uses only those before it.
add_subdirectory(language)
add_subdirectory(explain)
add_subdirectory(machine)
add_subdirectory(interpreter)
add_subdirectory(z80)
add_subdirectory(formats)
add_subdirectory(player)
add_subdirectory(cli)
