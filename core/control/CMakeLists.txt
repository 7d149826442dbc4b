tapeyard_module(control QT core USES tapeyard_site tapeyard_trace tapeyard_words Threads::Threads)
