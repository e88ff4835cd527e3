find_package(BZip2 REQUIRED)
find_package(Iconv REQUIRED)
find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SPECTRUM REQUIRED IMPORTED_TARGET libspectrum)

fivebyte_layer(formats fivebyte_listing)
target_link_libraries(fivebyte_formats PRIVATE BZip2::BZip2 Iconv::Iconv PNG::PNG ZLIB::ZLIB PkgConfig::SPECTRUM)
