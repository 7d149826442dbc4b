find_package(SQLite3 REQUIRED)
tapeyard_module(store QT core USES tapeyard_model tapeyard_tape)
target_link_libraries(tapeyard_store PRIVATE SQLite::SQLite3)
