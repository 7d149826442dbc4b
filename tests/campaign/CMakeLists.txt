find_package(SQLite3 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/(main|oracle_test)\\.cpp$")
add_library(campaign STATIC ${sources})
tapeyard_use_qt(campaign core)
target_link_libraries(campaign PUBLIC tapeyard_live SQLite::SQLite3)
target_include_directories(campaign PUBLIC ..)
# See fuse.cpp.
target_link_options(campaign INTERFACE LINKER:--wrap=sqlite3_exec,--wrap=pwrite,--wrap=fdatasync)

add_executable(tapeyard-campaign main.cpp)
tapeyard_use_qt(tapeyard-campaign core)
target_link_libraries(tapeyard-campaign PRIVATE campaign)

# It forks, so it cannot have the other tests' main(), which starts threads.
add_executable(campaign-tests oracle_test.cpp)
target_link_libraries(campaign-tests PRIVATE campaign Qt6::Test)
set_target_properties(campaign-tests PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_compile_options(campaign-tests PRIVATE -fPIC -O0)

add_dependencies(tests tapeyard-campaign campaign-tests)
add_test(NAME campaign/oracle_test COMMAND campaign-tests)
add_test(NAME campaign/slice COMMAND tapeyard-campaign --seeds 40)
set_tests_properties(campaign/oracle_test campaign/slice PROPERTIES TIMEOUT ${test_timeout})
