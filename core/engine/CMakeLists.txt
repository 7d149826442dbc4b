tapeyard_module(engine USES tapeyard_model)
# As one unit, so that its many small functions are inlined into each other.
set_target_properties(tapeyard_engine PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
