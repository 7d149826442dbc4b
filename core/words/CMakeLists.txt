tapeyard_module(words QT core USES tapeyard_engine tapeyard_input)
