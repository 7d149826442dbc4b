add_custom_target(tests)
set(test_timeout 600)
if(TAPEYARD_SANITIZE)
    set(test_timeout 2400)
endif()

add_library(test_main OBJECT support/test_main.cpp support/plain_clone.cpp)
target_link_libraries(test_main PUBLIC Qt6::Network Qt6::Test Qt6::Widgets)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_main PUBLIC TAPEYARD_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                            TAPEYARD_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_precompile_headers(test_main PRIVATE <QApplication> <QTemporaryDir> <QTest> <map> <set> <thread> <variant>)
target_compile_options(test_main PUBLIC -fPIC)

# tapeyard_tests(FOLDER libraries...)
#
# Links a folder into one program, as linking is slow, and makes each of its *_test.cpp files a CTest test.
function(tapeyard_tests folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    set(program ${folder}-tests)
    add_executable(${program} ${sources})
    target_link_libraries(${program} PRIVATE test_main ${ARGN})
    target_precompile_headers(${program} REUSE_FROM test_main)
    set_target_properties(${program} PROPERTIES AUTOMOC ON POSITION_INDEPENDENT_CODE OFF
                                                RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    # Without this, moc overlooks a source that the glob has just found.
    set_property(TARGET ${program} PROPERTY AUTOGEN_TARGET_DEPENDS ${sources})
    add_dependencies(tests ${program})

    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
        cmake_path(GET source STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${program} ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT ${test_timeout})
    endforeach()
endfunction()

add_subdirectory(bench)
add_subdirectory(campaign)
add_subdirectory(figures)
add_subdirectory(fuzz)

# Test code runs once; not optimising it halves the time to build it.
add_compile_options(-O0)
target_compile_options(test_main PRIVATE -O0)

find_package(rapidcheck REQUIRED)

tapeyard_tests(model tapeyard_sim)
tapeyard_tests(engine tapeyard_sim rapidcheck)
tapeyard_tests(layout tapeyard_layout)
tapeyard_tests(input tapeyard_input)
tapeyard_tests(site tapeyard_site)
tapeyard_tests(trace tapeyard_trace tapeyard_sim)
tapeyard_tests(analysis tapeyard_analysis)
tapeyard_tests(words tapeyard_words tapeyard_sim)
tapeyard_tests(control tapeyard_control rapidcheck)
tapeyard_tests(store tapeyard_store tapeyard_input)

add_library(kill_at_commit MODULE rig/kill_at_commit.cpp)
tapeyard_tests(live tapeyard_live tapeyard_translations)
add_executable(recall_automatically rig/recall_automatically.cpp)
target_link_libraries(recall_automatically PRIVATE tapeyard_live)
target_compile_options(recall_automatically PRIVATE -fPIC)
set_target_properties(recall_automatically PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_dependencies(live-tests kill_at_commit recall_automatically tapeyard-cli)
target_compile_definitions(live-tests PRIVATE KILL_AT_COMMIT="$<TARGET_FILE:kill_at_commit>"
    RECALL_AUTOMATICALLY="$<TARGET_FILE:recall_automatically>")

tapeyard_tests(columnar tapeyard_live)
add_dependencies(columnar-tests kill_at_commit tapeyard-cli)
target_compile_definitions(columnar-tests PRIVATE KILL_AT_COMMIT="$<TARGET_FILE:kill_at_commit>")

tapeyard_tests(widgets tapeyard_widgets tapeyard_translations)
target_compile_definitions(widgets-tests PRIVATE LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(widgets-tests tapeyard-cli)
tapeyard_tests(app tapeyard_input)
add_dependencies(app-tests tapeyard tapeyard-cli)
tapeyard_tests(scsi tapeyard_scsi)

add_executable(round_trip rig/round_trip.cpp)
target_link_libraries(round_trip PRIVATE tapeyard_tape)
set_target_properties(round_trip PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
tapeyard_tests(tape tapeyard_store tapeyard_input)
add_dependencies(tape-tests round_trip)
target_compile_definitions(tape-tests PRIVATE ROUND_TRIP="$<TARGET_FILE:round_trip>")
# These spend most of their time waiting for the disk to flush, which none of them is about.
if(IS_DIRECTORY /dev/shm)
    set_tests_properties(tape/damage_test tape/round_trip_test tape/writing_safely_test
        live/data_test live/data_faults_test live/data_refusals_test live/jobs_test live/categories_test
        columnar/mount_test columnar/parquet_test columnar/wraps_test
                         PROPERTIES ENVIRONMENT TMPDIR=/dev/shm)
endif()
