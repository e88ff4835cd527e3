# What `cmake --install` installs. Without FIVEBYTE_TOOLS that is the number library alone.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/fivebyte)
set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The paths in a .pc file are relative to it, so that the tree can be installed under any prefix.
function(fivebyte_pkgconfig name description libs)
  file(RELATIVE_PATH to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(fivebyte.pc.in ${name}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc DESTINATION ${pkgconfig_dir})
endfunction()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/fivebyte TYPE INCLUDE)
install(TARGETS fivebyte_number EXPORT fivebyte)
fivebyte_pkgconfig(fivebyte-number "The ZX Spectrum's five-byte arithmetic, as C++20 headers" "")

install(EXPORT fivebyte NAMESPACE fivebyte:: FILE fivebyte-config.cmake DESTINATION ${package_dir})
write_basic_package_version_file(fivebyte-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/fivebyte-config-version.cmake DESTINATION ${package_dir})

file(READ ${PROJECT_SOURCE_DIR}/LICENSE which_licence)
file(READ ${PROJECT_SOURCE_DIR}/LICENSES/MIT.txt mit_licence)
configure_file(copyright.in copyright @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright TYPE DOC)

if(NOT FIVEBYTE_TOOLS)
  return()
endif()

install(TARGETS fivebyte)
install(TARGETS fivebyte_c EXPORT fivebyte)
install(FILES ${PROJECT_SOURCE_DIR}/include/fivebyte.h TYPE INCLUDE)
fivebyte_pkgconfig(fivebyte "The ZX Spectrum's arithmetic and BASIC, for C" "-L\${libdir} -lfivebyte")

install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ ${PROJECT_SOURCE_DIR}/LICENSES TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/fivebyte)
install(FILES completion.bash RENAME fivebyte DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

# The manual page is made from the program's own help, so the program must be able to run here.
if(NOT CMAKE_CROSSCOMPILING)
  set(manual ${PROJECT_BINARY_DIR}/fivebyte.1)
  add_custom_command(OUTPUT ${manual}
                     COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/manual $<TARGET_FILE:fivebyte> ${manual}
                     DEPENDS fivebyte manual manual.awk manual-end.man VERBATIM)
  add_custom_target(manual_page ALL DEPENDS ${manual})
  install(FILES ${manual} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(Deb.cmake)
endif()
