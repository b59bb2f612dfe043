# Our libraries are used as headers only. Each is linked into a folder of the build, because putting
# the host's whole include folder on the path would break the WebAssembly compiler.
set(GLIDELAB_VENDOR_DIR "${PROJECT_BINARY_DIR}/vendor")
file(MAKE_DIRECTORY "${GLIDELAB_VENDOR_DIR}")
include("${CMAKE_CURRENT_LIST_DIR}/Headers.cmake")

glidelab_use_headers(Eigen PROBE Eigen/Core LINK Eigen unsupported
  LEAST 3.4 HOLDS "EIGEN_VERSION_AT_LEAST(3, 4, 0)"
  PINNED e/eigen3/libeigen3-dev_3.4.0-4_all.deb
  SHA256 1a167bb381acb90c1d8450a8f3e66a09d216dbc64b33ac8a082a0912513ef939)
glidelab_use_headers(nlohmann_json PROBE nlohmann/json.hpp LINK nlohmann
  LEAST 3.11 HOLDS "100 * NLOHMANN_JSON_VERSION_MAJOR + NLOHMANN_JSON_VERSION_MINOR >= 311"
  PINNED n/nlohmann-json3/nlohmann-json3-dev_3.11.2-2_all.deb
  SHA256 ec57940def6b6186c30be0e0ee81d1e58f86d11a54a145b28686a1e3e4aae801)
glidelab_use_headers(fmt PROBE fmt/format.h LINK fmt
  LEAST 9.1 HOLDS "FMT_VERSION >= 90100"
  PINNED f/fmtlib/libfmt-dev_9.1.0+ds1-2_amd64.deb
  SHA256 c8fa00dd0269e6eda9fd06668df3d720de4b5a1f647dcd3c6e0ba63f0cbf2150)
glidelab_use_headers(pcg-cpp PROBE pcg_random.hpp LINK pcg_random.hpp pcg_extras.hpp pcg_uint128.hpp
  PINNED p/pcg-cpp/libpcg-cpp-dev_0.98.1-2_all.deb
  SHA256 62d7d8fc0defa91beb48dfbd469e6e4b120816f0beb82e69a6c2dbac3153b410)
glidelab_use_headers(fast_float PROBE fast_float/fast_float.h LINK fast_float
  PINNED f/fast-float/libfast-float-dev_3.9.0-1_amd64.deb
  SHA256 2ec2a50472c2e99e3b5fdc776c2dca645ca760bac24c6624cc2a220db1b7d16d)
glidelab_use_headers(LBFGSpp PROBE LBFGSB.h LINK LBFGS.h LBFGSB.h LBFGSpp
  PINNED l/lbfgspp/liblbfgspp-dev_0.1.0-1_all.deb
  SHA256 7175c61eca5e5e751d4db2e4da9819d5915c668f9a528cd982085ceb7fa6b50e)
glidelab_use_headers(utfcpp PROBE utf8cpp/utf8.h LINK utf8cpp
  PINNED u/utfcpp/libutfcpp-dev_3.2.3-1_amd64.deb
  SHA256 4efe072571dfce7855f9aacce168ce4886f5af192a7294ca258b1ebf7ac4e71f)
glidelab_use_headers(RapidXml PROBE rapidxml/rapidxml.hpp LINK rapidxml
  PINNED r/rapidxml/librapidxml-dev_1.13-3_all.deb
  SHA256 1aa37227798f5c738cf14b47c102bd49c87de45e70607bc3b1930e631efdb622)
glidelab_use_headers(Boost PROBE boost/version.hpp LINK boost
  LEAST 1.74 HOLDS "BOOST_VERSION >= 107400"
  PINNED b/boost1.74/libboost1.74-dev_1.74.0+ds1-21_amd64.deb
  SHA256 ba14fe04d7f138f874bd3ab3a20c4fd1e9f654e271449b8f3e48d20f942dbb93)
if(GLIDELAB_COMMAND AND NOT EMSCRIPTEN)
  glidelab_use_headers(CLI11 PROBE CLI/Version.hpp LINK CLI
    LEAST 2.1 HOLDS "100 * CLI11_VERSION_MAJOR + CLI11_VERSION_MINOR >= 201"
    PINNED c/cli11/libcli11-dev_2.1.2+ds-1_all.deb
    SHA256 f1f6ee9ec053e0e0bcec47345e241b6a8ee006321248b4329e9ce88d2b4b64a8)
endif()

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
