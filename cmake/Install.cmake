# Two components: the programs, and the library for other programs to use.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

file(READ LICENSE licence)
file(CONFIGURE OUTPUT copyright CONTENT "${licence}
The pitwright program and the module pitwright_pdf.so link Qt 6 dynamically, under the
GNU Lesser General Public License, version 3: see /usr/share/common-licenses/LGPL-3.
The library uses no Qt. pitwright-cli loads that module only to write a PDF.
")

# The programs find their modules and samples from their own place, so these folders are fixed.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
if(PITWRIGHT_GDAL)
  install(TARGETS pitwright_gdal DESTINATION lib/pitwright)
endif()
if(TARGET pitwright_pdf)
  install(TARGETS pitwright_pdf DESTINATION lib/pitwright)
endif()
if(PITWRIGHT_PROGRAMS)
  install(TARGETS pitwright-cli DESTINATION bin)
  install(DIRECTORY sample_deposits DESTINATION share/pitwright)
  install(DIRECTORY docs DESTINATION share/doc/pitwright)
  # The manual links to the samples as they lie in the source.
  file(CREATE_LINK ../../pitwright/sample_deposits ${PROJECT_BINARY_DIR}/sample_deposits SYMBOLIC)
  install(FILES ${PROJECT_BINARY_DIR}/sample_deposits DESTINATION share/doc/pitwright)
  install(FILES LICENSE README.md ${PROJECT_BINARY_DIR}/copyright DESTINATION share/doc/pitwright)
  foreach(page pitwright.1 pitwright-cli.1)
    file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/${page}.gz
      PATHS ${PROJECT_SOURCE_DIR}/resources/pitwright.1 FORMAT raw COMPRESSION GZip)
    install(FILES ${PROJECT_BINARY_DIR}/${page}.gz DESTINATION share/man/man1)
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS resources/pitwright.1)
endif()
if(TARGET pitwright)
  install(TARGETS pitwright DESTINATION bin)
  install(FILES resources/pitwright.desktop DESTINATION share/applications)
  install(FILES resources/pitwright.xml DESTINATION share/mime/packages)
  install(FILES resources/pitwright.png DESTINATION share/icons/hicolor/256x256/apps)
  install(FILES resources/pitwright.svg DESTINATION share/icons/hicolor/scalable/apps)
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Pitwright)
get_property(layers GLOBAL PROPERTY PITWRIGHT_LAYERS)
install(TARGETS pitwright_core pitwright_planning ${layers} EXPORT PitwrightTargets
  ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}
  INCLUDES DESTINATION include/pitwright)
function(pitwright_install_headers root)
  foreach(header IN LISTS ARGN)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${root}/${header} DESTINATION include/pitwright/${folder})
  endforeach()
endfunction()
pitwright_install_headers(${PROJECT_SOURCE_DIR} ${PITWRIGHT_HEADERS})
pitwright_install_headers(${PITWRIGHT_MOVED_HEADERS_ROOT} ${PITWRIGHT_MOVED_HEADERS})
install(EXPORT PitwrightTargets NAMESPACE Pitwright:: DESTINATION ${package_folder})
configure_package_config_file(cmake/PitwrightConfig.cmake.in PitwrightConfig.cmake
  INSTALL_DESTINATION ${package_folder})
write_basic_package_version_file(PitwrightConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
  ${PROJECT_BINARY_DIR}/PitwrightConfig.cmake ${PROJECT_BINARY_DIR}/PitwrightConfigVersion.cmake
  cmake/PitwrightClipper.cmake cmake/PitwrightCodecs.cmake
  DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/copyright DESTINATION share/doc/libpitwright-dev)
