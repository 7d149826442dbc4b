tapeyard_module(analysis QT core USES tapeyard_sim tapeyard_trace tapeyard_words)
