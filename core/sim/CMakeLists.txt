tapeyard_module(sim USES tapeyard_engine)
