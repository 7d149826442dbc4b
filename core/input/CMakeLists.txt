pkg_check_modules(Archive REQUIRED IMPORTED_TARGET libarchive)
tapeyard_module(input QT core USES tapeyard_model PkgConfig::Archive)
