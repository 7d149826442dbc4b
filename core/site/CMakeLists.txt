find_package(tomlplusplus REQUIRED)
tapeyard_module(site QT core USES tapeyard_input tapeyard_scsi tapeyard_sim)
target_link_libraries(tapeyard_site PRIVATE tomlplusplus::tomlplusplus)
