tapeyard_module(translations QT core USES tapeyard_input)

file(GLOB catalogues CONFIGURE_DEPENDS tapeyard_*.ts)
qt_add_lrelease(tapeyard_translations TS_FILES ${catalogues} OPTIONS -silent QM_FILES_OUTPUT_VARIABLE compiled)
qt_add_resources(tapeyard_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})

# The source text is English, so its catalogue holds only the plural forms.
set(extract Qt6::lupdate -silent -no-obsolete -locations none -source-language en -I . -I app -I core
            app core widgets translations)
add_custom_target(update-translations
    COMMAND ${extract} -pluralonly -ts translations/tapeyard_en.ts
    COMMAND ${extract} -ts translations/tapeyard_de.ts translations/tapeyard_ja.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
