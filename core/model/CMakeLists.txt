tapeyard_module(model)
