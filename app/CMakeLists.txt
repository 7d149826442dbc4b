add_subdirectory(common)

function(tapeyard_program name folder flavour)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${name} ${sources})
    tapeyard_use_qt(${name} ${flavour})
    target_link_libraries(${name} PRIVATE tapeyard_common ${ARGN})
endfunction()

tapeyard_program(tapeyard-cli cli core tapeyard_analysis tapeyard_live tapeyard_plans)
tapeyard_program(tapeyard console widgets tapeyard_widgets)
