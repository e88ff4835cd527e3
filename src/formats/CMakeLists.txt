# stb is headers alone, so a cross-compiler can use this system's copy.
find_path(STB_INCLUDE_DIR stb_image.h PATHS /usr/include /usr/local/include PATH_SUFFIXES stb NO_CMAKE_FIND_ROOT_PATH
          REQUIRED)
find_package(BZip2 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SPECTRUM REQUIRED IMPORTED_TARGET libspectrum)

fivebyte_layer(formats fivebyte_listing)
target_include_directories(fivebyte_formats SYSTEM PRIVATE ${STB_INCLUDE_DIR})
target_link_libraries(fivebyte_formats PRIVATE BZip2::BZip2 ZLIB::ZLIB PkgConfig::SPECTRUM)
