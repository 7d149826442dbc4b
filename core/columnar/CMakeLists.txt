pkg_check_modules(Thrift REQUIRED IMPORTED_TARGET thrift)
pkg_check_modules(Fuse REQUIRED IMPORTED_TARGET fuse3>=3.12)

tapeyard_module(columnar QT core USES tapeyard_input tapeyard_layout tapeyard_store tapeyard_words)
target_link_libraries(tapeyard_columnar PRIVATE PkgConfig::Thrift PkgConfig::Fuse)
