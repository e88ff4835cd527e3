fivebyte_layer(vm fivebyte_z80)
# The dispatch loop inlines all that it can see.
set_source_files_properties(execute.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

option(FIVEBYTE_SWITCH_DISPATCH "Dispatch with a switch, even where the compiler has computed goto" OFF)
if(FIVEBYTE_SWITCH_DISPATCH)
  set_source_files_properties(execute.cpp PROPERTIES COMPILE_DEFINITIONS FIVEBYTE_SWITCH_DISPATCH)
endif()
