tapeyard_module(layout USES tapeyard_sim)
