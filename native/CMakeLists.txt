find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS command/*.cpp)
add_executable(glidelab_command ${sources})
set_target_properties(glidelab_command PROPERTIES
  OUTPUT_NAME glidelab RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(glidelab_command PRIVATE Glidelab::glidelab CLI11::CLI11 Threads::Threads)
target_include_directories(glidelab_command SYSTEM PRIVATE "${GLIDELAB_VENDOR_DIR}")
target_compile_definitions(glidelab_command PRIVATE FMT_HEADER_ONLY)
target_compile_options(glidelab_command PRIVATE $<$<CONFIG:Release>:-O1>)

if(GLIDELAB_TESTS)
  find_package(benchmark REQUIRED)
  add_executable(glidelab_benchmark EXCLUDE_FROM_ALL benchmark/main.cpp)
  target_link_libraries(glidelab_benchmark PRIVATE Glidelab::glidelab benchmark::benchmark)
endif()
