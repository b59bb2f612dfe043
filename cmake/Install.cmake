include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/Glidelab")
install(TARGETS glidelab EXPORT Glidelab INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY core/include/ TYPE INCLUDE)
install(FILES LICENSE NOTICES.txt CITATION.cff DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/glidelab")
if(GLIDELAB_COMMAND)
  install(TARGETS glidelab_command)
endif()

# The library has no dependencies to find, so its targets are the whole package file.
install(EXPORT Glidelab NAMESPACE Glidelab:: FILE GlidelabConfig.cmake DESTINATION "${package_dir}")
write_basic_package_version_file(GlidelabConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/GlidelabConfigVersion.cmake" DESTINATION "${package_dir}")
