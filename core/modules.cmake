# Compiler settings, and the function that makes a folder into a library.

# Fused multiply-add would round differently from one processor to the next, and runs must repeat.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wno-missing-field-initializers
                    -ffp-contract=off)
# Qt needs position-independent code, in which GCC would otherwise inline no function that another file can call.
add_compile_options(-fno-semantic-interposition)
add_compile_definitions(QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400)
if(TAPEYARD_WERROR)
    add_compile_options(-Werror)
endif()
if(TAPEYARD_SANITIZE)
    add_compile_options(-fsanitize=${TAPEYARD_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${TAPEYARD_SANITIZE})
endif()

# Sources are compiled, and linted, several at a time, which halves the time for both. So two files of one target must
# not use the same name for different things, even in anonymous namespaces.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
# GCC takes a batched source for a header, and warns of every member whose type is in its anonymous namespace.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_INODECACHE=1 ${CCACHE})
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)
endif()

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")

# Targets that use Qt share one of two precompiled headers: `core` or `widgets`.
function(tapeyard_precompile flavour)
    cmake_parse_arguments(ARG "" "" "LINKS;HEADERS" ${ARGN})
    add_library(precompiled_${flavour} OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
    target_link_libraries(precompiled_${flavour} PUBLIC ${ARG_LINKS})
    target_precompile_headers(precompiled_${flavour} PRIVATE <algorithm> <chrono> <deque> <filesystem> <functional>
                              <map> <memory> <mutex> <optional> <set> <span> <thread> <variant> <vector>
                              <QCoreApplication> <QDir> <QJsonArray> <QJsonObject> <QObject> <QTimer> ${ARG_HEADERS})
endfunction()
tapeyard_precompile(core LINKS Qt6::Core)
tapeyard_precompile(widgets LINKS Qt6::Widgets
                    HEADERS <QAction> <QApplication> <QBoxLayout> <QDialog> <QLabel> <QMenu> <QMouseEvent> <QPainter>
                            <QPainterPath> <QPushButton> <QWidget>)

function(tapeyard_use_qt target flavour)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_link_libraries(${target} PUBLIC Qt6::Core $<$<STREQUAL:${flavour},widgets>:Qt6::Widgets>)
    target_precompile_headers(${target} REUSE_FROM precompiled_${flavour})
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
    target_compile_options(${target} PRIVATE -fPIC)
endfunction()

# tapeyard_module(NAME [QT core|widgets] [USES libraries...])
#
# Builds every source in and below the current folder as tapeyard_NAME. Its headers are included as "NAME/file.h",
# through a link that only its users see, so including a module that is not in USES fails to compile.
function(tapeyard_module name)
    cmake_parse_arguments(ARG "" "QT" "USES" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(tapeyard_${name} STATIC ${sources})

    set(headers ${PROJECT_BINARY_DIR}/headers/${name})
    file(MAKE_DIRECTORY ${headers})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${headers}/${name} SYMBOLIC)
    target_include_directories(tapeyard_${name} PUBLIC ${headers})
    target_link_libraries(tapeyard_${name} PUBLIC ${ARG_USES})
    if(ARG_QT)
        tapeyard_use_qt(tapeyard_${name} ${ARG_QT})
    endif()
endfunction()
