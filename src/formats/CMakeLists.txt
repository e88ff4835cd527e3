# stb is headers alone, so a cross-compiler can use this system's copy.
find_path(STB_INCLUDE_DIR stb_image.h PATHS /usr/include /usr/local/include PATH_SUFFIXES stb NO_CMAKE_FIND_ROOT_PATH
          REQUIRED)

fivebyte_layer(formats fivebyte_listing)
target_include_directories(fivebyte_formats SYSTEM PRIVATE ${STB_INCLUDE_DIR})
