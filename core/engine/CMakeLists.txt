tapeyard_module(engine USES tapeyard_model)
