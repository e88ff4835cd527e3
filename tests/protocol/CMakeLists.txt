file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */all.ts)
foreach(suite ${suites})
  get_filename_component(name ${suite} DIRECTORY)
  add_test(NAME protocol.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/job test ${name} $<TARGET_FILE:fivebyte>)
  set_tests_properties(protocol.${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 120)
endforeach()

fivebyte_tests(protocol fivebyte_protocol fivebyte_lsp)
