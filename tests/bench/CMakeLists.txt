find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(tapeyard-bench ${sources})
tapeyard_use_qt(tapeyard-bench widgets)
target_link_libraries(tapeyard-bench PRIVATE tapeyard_widgets tapeyard_translations tapeyard_store benchmark::benchmark)
add_dependencies(tapeyard-bench tapeyard tapeyard-cli)
target_compile_definitions(tapeyard-bench PRIVATE TAPEYARD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
