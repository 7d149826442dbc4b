# The files are linked in as an object of their own; a library just needs one source.
add_library(tapeyard_resources STATIC ${PROJECT_BINARY_DIR}/empty.cpp)
target_link_libraries(tapeyard_resources PUBLIC Qt6::Core)

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.qss *.svg *.toml)
qt_add_resources(tapeyard_resources resources PREFIX / FILES ${files})
