file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
if(NOT TAPEYARD_SANITIZE MATCHES "fuzzer")
    # Never built, but known to the linter.
    add_library(tapeyard-fuzz OBJECT ${sources})
    tapeyard_use_qt(tapeyard-fuzz core)
    target_link_libraries(tapeyard-fuzz PRIVATE tapeyard_site tapeyard_trace)
    return()
endif()

# Of the larger modules only the parsers are compiled, which saves minutes.
set(core ${PROJECT_SOURCE_DIR}/core)
file(GLOB parsers ${core}/scsi/codec/*.cpp ${core}/scsi/barcode.cpp ${core}/scsi/health.cpp ${core}/site/mtx_status.cpp)
add_executable(tapeyard-fuzz ${sources} ${parsers})
target_include_directories(tapeyard-fuzz PRIVATE ${core})
target_link_libraries(tapeyard-fuzz PRIVATE tapeyard_trace ${SGUTILS_LIBRARY})
target_link_options(tapeyard-fuzz PRIVATE -fsanitize=fuzzer)
