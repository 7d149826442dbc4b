tapeyard_module(widgets QT widgets USES tapeyard_control tapeyard_resources Qt6::Charts)
