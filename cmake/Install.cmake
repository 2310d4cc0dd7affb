include(CMakePackageConfigHelpers)
set(data ${CMAKE_INSTALL_DATADIR})
set(manual_folder ${data}/doc/batten)

# The programs: all that the Debian package holds.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
install(TARGETS batten batten-cli)
install(DIRECTORY resources/examples DESTINATION ${data}/batten)
install(FILES resources/icons/batten.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES resources/desktop/batten.desktop DESTINATION ${data}/applications)
install(FILES resources/desktop/batten.xml DESTINATION ${data}/mime/packages)
install(FILES resources/desktop/copyright resources/icons/LICENSE.lucide
        DESTINATION ${manual_folder})
install(DIRECTORY docs/ DESTINATION ${manual_folder})
foreach(program batten batten-cli)
  set(page resources/man/${program}.1)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
  file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/${program}.1.gz
       PATHS ${PROJECT_SOURCE_DIR}/${page} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
  install(FILES ${PROJECT_BINARY_DIR}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

# The core, for find_package(Batten).
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Batten)
get_property(core_targets DIRECTORY core PROPERTY BUILDSYSTEM_TARGETS)
install(TARGETS ${core_targets} EXPORT BattenTargets)
install(DIRECTORY core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/batten FILES_MATCHING PATTERN *.h)
install(EXPORT BattenTargets NAMESPACE Batten:: DESTINATION ${package_folder})
write_basic_package_version_file(BattenConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/BattenConfig.cmake ${PROJECT_BINARY_DIR}/BattenConfigVersion.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME batten)
set(CPACK_PACKAGE_CONTACT "The Batten project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
    "Fits body lines, solves and sizes beams, and checks sections and solids.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Batten;programs;/")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so not found from the programs' links.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
include(CPack)
