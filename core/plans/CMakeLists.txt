tapeyard_module(plans QT core USES tapeyard_layout tapeyard_store tapeyard_words)
