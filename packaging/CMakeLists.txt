# What `cmake --install` installs. Each component is one Debian package.
include(GNUInstallDirs)

install(TARGETS nacre-sh nacre-dap COMPONENT nacre-sh)
install(FILES man/nacre-sh.1 man/nacre-dap.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT nacre-sh)
if(NOT NACRE_GUI)
    return()
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME nacre)
install(FILES man/nacre.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES nacre.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES local.nacre.Nacre.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ../resources/nacre.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(DIRECTORY ../docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/nacre/manual)

if(NACRE_RUNTIME)
    # qt.conf has to lie beside the program, where it must not be found by other Qt programs.
    set(links ${CMAKE_CURRENT_BINARY_DIR}/links)
    file(MAKE_DIRECTORY ${links})
    file(CREATE_LINK ../lib/nacre/bin/nacre ${links}/nacre SYMBOLIC)
    file(CREATE_LINK ../../../bin/nacre-sh ${links}/nacre-sh SYMBOLIC)
    install(TARGETS nacre DESTINATION lib/nacre/bin)
    install(FILES ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/qt.conf ${links}/nacre-sh DESTINATION lib/nacre/bin)
    install(FILES ${links}/nacre DESTINATION bin)
else()
    install(TARGETS nacre)
endif()
