find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS command/*.cpp)
add_executable(glidelab_command ${sources})
set_target_properties(glidelab_command PROPERTIES
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
  OUTPUT_NAME glidelab RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(glidelab_command PRIVATE Glidelab::glidelab Threads::Threads)
target_include_directories(glidelab_command SYSTEM PRIVATE "${GLIDELAB_VENDOR_DIR}")
target_compile_definitions(glidelab_command PRIVATE FMT_HEADER_ONLY)
target_compile_options(glidelab_command PRIVATE $<$<CONFIG:Release>:-O1>)

# Loading the C++ library takes a tenth of a preview's time. Not every system has it as an archive.
include(CheckLinkerFlag)
check_linker_flag(CXX "-static-libstdc++;-static-libgcc" GLIDELAB_STATIC_RUNTIME)
if(GLIDELAB_STATIC_RUNTIME)
  target_link_options(glidelab_command PRIVATE "$<$<CONFIG:Release>:-static-libstdc++;-static-libgcc>")
endif()

if(GLIDELAB_TESTS)
  find_package(benchmark QUIET)
endif()
if(benchmark_FOUND)
  add_executable(glidelab_benchmark EXCLUDE_FROM_ALL benchmark/main.cpp)
  target_link_libraries(glidelab_benchmark PRIVATE Glidelab::glidelab benchmark::benchmark)
endif()
