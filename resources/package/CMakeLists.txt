include(GNUInstallDirs)

set(pages tapeyard.1.gz tapeyard-cli.1.gz)
foreach(program tapeyard tapeyard-cli)
    add_custom_command(OUTPUT ${program}.1.gz
        COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/make-man-page $<TARGET_FILE:${program}> ${program}.1.gz
        DEPENDS ${program} make-man-page ${program}.man)
endforeach()
add_custom_target(man-pages DEPENDS ${pages})
list(TRANSFORM pages PREPEND ${CMAKE_CURRENT_BINARY_DIR}/)

# The translations, themes and icons are inside the programs.
install(TARGETS tapeyard tapeyard-cli)
install(FILES ${pages} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES tapeyard.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ../icons/tapeyard.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
foreach(program tapeyard tapeyard-cli)
    install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
endforeach()
install(DIRECTORY ../examples DESTINATION ${CMAKE_INSTALL_DATADIR}/tapeyard)
install(FILES virtual.toml requests.csv DESTINATION ${CMAKE_INSTALL_DATADIR}/tapeyard/examples)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/tapeyard)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/tapeyard)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME tapeyard)
set(CPACK_PACKAGE_CONTACT "The Tapeyard project <tapeyard@localhost>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "console for robotic tape libraries")
set(CPACK_PACKAGE_DESCRIPTION "Tapeyard shows racks, drives, cassette heat and wagons as they move. It moves
cassettes, archives and recalls files, and replays request traces, on SCSI
changers or on a simulator. It has a window and a command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
                                                WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION admin)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Beside the libraries: what is loaded while it runs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fuse3, fonts-ipafont-gothic, qt6-translations-l10n, bash-completion")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "mt-st, qt6-wayland")
include(CPack)
