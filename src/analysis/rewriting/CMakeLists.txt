file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(fivebyte_rewriting STATIC ${sources})
target_link_libraries(fivebyte_rewriting PUBLIC fivebyte_analysis)
