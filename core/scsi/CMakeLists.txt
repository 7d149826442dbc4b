pkg_check_modules(ISCSI REQUIRED IMPORTED_TARGET libiscsi)
find_library(SGUTILS_LIBRARY sgutils2 REQUIRED)

tapeyard_module(scsi QT core USES tapeyard_model)
target_link_libraries(tapeyard_scsi PRIVATE PkgConfig::ISCSI ${SGUTILS_LIBRARY} Threads::Threads)
