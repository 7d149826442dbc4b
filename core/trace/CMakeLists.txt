tapeyard_module(trace QT core USES tapeyard_input)
