pkg_check_modules(Archive REQUIRED IMPORTED_TARGET libarchive)
find_package(ZLIB REQUIRED)
tapeyard_module(input QT core USES tapeyard_model PkgConfig::Archive ZLIB::ZLIB)
