tapeyard_module(common QT core USES tapeyard_control tapeyard_translations)
target_compile_definitions(tapeyard_common PRIVATE TAPEYARD_VERSION="${PROJECT_VERSION}")
