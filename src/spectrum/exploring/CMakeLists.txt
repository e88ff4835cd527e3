file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(fivebyte_exploring STATIC ${sources})
target_link_libraries(fivebyte_exploring PUBLIC fivebyte_spectrum)
