cmake_minimum_required(VERSION 3.21)
project(Glidelab VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "A pension calculator that solves for the best plan")

option(GLIDELAB_TESTS "Build the tests and benchmarks" OFF)
option(GLIDELAB_FUZZERS "Build the fuzzers too; needs Clang" OFF)
option(GLIDELAB_SIMD "Use SIMD128 in WebAssembly" ON)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# No fused multiply-add: WebAssembly has none, and both builds must round alike.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off -fno-math-errno)
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions $<$<BOOL:${GLIDELAB_SIMD}>:-msimd128>)
endif()

include(cmake/Dependencies.cmake)
add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  add_subdirectory(native)
  if(GLIDELAB_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
