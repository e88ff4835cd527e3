file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(fivebyte_prompt STATIC ${sources})
target_link_libraries(fivebyte_prompt PUBLIC fivebyte_terminal fivebyte_analysis)

if(NOT FIVEBYTE_SYSTEM STREQUAL posix)
  target_sources(fivebyte_prompt PRIVATE editors/own_editor.cpp)
  return()
endif()

target_sources(fivebyte_prompt PRIVATE editors/libedit_editor.cpp)
find_package(PkgConfig REQUIRED)
pkg_check_modules(EDIT REQUIRED IMPORTED_TARGET libedit)
option(FIVEBYTE_STATIC_LIBEDIT "Link libedit statically where the system has it so" ON)

# As a shared library, libedit would bring three more with it into the start of every command.
set(archives "")
foreach(library ${EDIT_STATIC_LIBRARIES})
  find_library(${library}_ARCHIVE lib${library}.a HINTS ${EDIT_STATIC_LIBRARY_DIRS})
  list(APPEND archives ${${library}_ARCHIVE})
endforeach()

if(FIVEBYTE_STATIC_LIBEDIT AND NOT archives MATCHES NOTFOUND)
  target_include_directories(fivebyte_prompt SYSTEM PRIVATE ${EDIT_INCLUDE_DIRS})
  target_link_libraries(fivebyte_prompt PRIVATE ${archives})
  # Their licences ask that the notices go with the code.
  foreach(package libedit2 libbsd0 libtinfo6)
    install(FILES /usr/share/doc/${package}/copyright RENAME copyright.${package} TYPE DOC OPTIONAL)
  endforeach()
else()
  target_link_libraries(fivebyte_prompt PRIVATE PkgConfig::EDIT)
endif()
