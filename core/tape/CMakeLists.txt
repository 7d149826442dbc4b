pkg_check_modules(Archive REQUIRED IMPORTED_TARGET libarchive)
find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)

tapeyard_module(tape QT core USES tapeyard_scsi)
target_link_libraries(tapeyard_tape PRIVATE PkgConfig::Archive OpenSSL::Crypto Threads::Threads)
