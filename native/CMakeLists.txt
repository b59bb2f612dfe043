find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS command/*.cpp)
add_executable(glidelab_command ${sources})
set_target_properties(glidelab_command PROPERTIES
  OUTPUT_NAME glidelab RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(glidelab_command PRIVATE Glidelab::glidelab CLI11::CLI11)
