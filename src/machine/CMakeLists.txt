fivebyte_layer(machine fivebyte_listing)
target_compile_options(fivebyte_machine PRIVATE $<$<CONFIG:Release>:-O3>)
