file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(fivebyte_optimising STATIC ${sources})
target_link_libraries(fivebyte_optimising PUBLIC fivebyte_exploring fivebyte_rewriting fivebyte_explain)
