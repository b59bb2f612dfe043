# The core's libraries are used as headers only. Each is linked into a folder of the build, because
# putting the host's whole include folder on the path would break the WebAssembly compiler.
set(GLIDELAB_VENDOR_DIR "${PROJECT_BINARY_DIR}/vendor")
file(MAKE_DIRECTORY "${GLIDELAB_VENDOR_DIR}")

function(glidelab_use_headers package probe)
  string(MAKE_C_IDENTIFIER "GLIDELAB_${package}_DIR" found)
  find_path(${found} "${probe}" PATHS /usr/include /usr/local/include /opt/homebrew/include
            PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${found})
    message(FATAL_ERROR "${probe} not found: install ${package}, or set ${found} to its folder.")
  endif()
  foreach(entry IN LISTS ARGN)
    file(CREATE_LINK "${${found}}/${entry}" "${GLIDELAB_VENDOR_DIR}/${entry}" SYMBOLIC)
  endforeach()
endfunction()

glidelab_use_headers(Eigen Eigen/Core Eigen unsupported)
glidelab_use_headers(nlohmann_json nlohmann/json.hpp nlohmann)
glidelab_use_headers(fmt fmt/core.h fmt)
glidelab_use_headers(pcg-cpp pcg_random.hpp pcg_random.hpp pcg_extras.hpp pcg_uint128.hpp)
glidelab_use_headers(fast_float fast_float/fast_float.h fast_float)
glidelab_use_headers(LBFGSpp LBFGS.h LBFGS.h LBFGSB.h LBFGSpp)
glidelab_use_headers(utfcpp utf8cpp/utf8.h utf8cpp)
glidelab_use_headers(RapidXml rapidxml/rapidxml.hpp rapidxml)
glidelab_use_headers(Boost boost/beast/zlib/inflate_stream.hpp boost)

# What the core's own sources, and the tests that reach inside it, compile with.
add_library(glidelab_internals INTERFACE)
target_include_directories(glidelab_internals INTERFACE "${PROJECT_SOURCE_DIR}/core")
target_include_directories(glidelab_internals SYSTEM INTERFACE "${GLIDELAB_VENDOR_DIR}")
# Eigen's own vector code would sum in a different order on each platform.
target_compile_definitions(glidelab_internals INTERFACE
  EIGEN_DONT_VECTORIZE FMT_HEADER_ONLY "FMT_STATIC_THOUSANDS_SEPARATOR=','")
# A program that links ours may use these libraries too, with other settings. Under their own names
# the linker would keep one copy of each template for both.
target_compile_definitions(glidelab_internals INTERFACE
  Eigen=GlidelabEigen LBFGSpp=GlidelabLBFGSpp fmt=glidelab_fmt
  rapidxml=glidelab_rapidxml)
