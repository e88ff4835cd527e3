fivebyte_layer(vm fivebyte_machine)
# The dispatch loop inlines all that it can see.
set_source_files_properties(execute.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
