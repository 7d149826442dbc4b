cmake_minimum_required(VERSION 3.25)
project(Tapeyard VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# moc 6.4 cannot parse the C++20 standard headers, and does not need them.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+/")

option(TAPEYARD_WERROR "Treat compiler warnings as errors" OFF)
set(TAPEYARD_SANITIZE "" CACHE STRING "Value for -fsanitize=, or empty")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core DBus Network Widgets Charts Svg Test LinguistTools)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

include(core/modules.cmake)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(resources/package)

enable_testing()
add_subdirectory(tests EXCLUDE_FROM_ALL)
