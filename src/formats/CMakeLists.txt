find_package(Iconv REQUIRED)
find_package(PNG REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SPECTRUM REQUIRED IMPORTED_TARGET libspectrum)

fivebyte_layer(formats fivebyte_language)
target_link_libraries(fivebyte_formats PRIVATE Iconv::Iconv PNG::PNG PkgConfig::SPECTRUM)
