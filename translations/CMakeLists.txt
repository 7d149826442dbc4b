tapeyard_module(translations QT core USES tapeyard_input)

file(GLOB catalogues CONFIGURE_DEPENDS tapeyard_*.ts)
qt_add_lrelease(tapeyard_translations TS_FILES ${catalogues} OPTIONS -silent QM_FILES_OUTPUT_VARIABLE compiled)
qt_add_resources(tapeyard_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})

# The source text is English, so its catalogue holds only the plural forms.
add_custom_target(update-plurals
    COMMAND Qt6::lupdate -silent -pluralonly -no-obsolete -locations none -source-language en
            -I . -I app -I core app core widgets translations -ts translations/tapeyard_en.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
