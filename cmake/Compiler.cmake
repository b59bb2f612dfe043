# The core needs C++20 and the vector extensions that GCC and Clang share.
function(glidelab_require name version least advice)
  if(version VERSION_LESS least)
    message(FATAL_ERROR "Glidelab needs ${name} ${least} or later, and this is ${version}. ${advice}")
  endif()
endfunction()

set(advice "Install a newer one, and configure an empty build folder with CXX set to it.")
if(EMSCRIPTEN)
  glidelab_require(Emscripten "${EMSCRIPTEN_VERSION}" 3.1.6
    "Install it with emsdk (https://emscripten.org), set EMSDK to its folder, and remove build/wasm.")
elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  glidelab_require(GCC "${CMAKE_CXX_COMPILER_VERSION}" 12 "${advice}")
elseif(CMAKE_CXX_COMPILER_ID STREQUAL AppleClang)
  glidelab_require("Apple's Clang" "${CMAKE_CXX_COMPILER_VERSION}" 15 "Update Xcode's command line tools.")
elseif(CMAKE_CXX_COMPILER_ID MATCHES "Clang|LLVM")
  glidelab_require(Clang "${CMAKE_CXX_COMPILER_VERSION}" 14 "${advice}")
else()
  message(FATAL_ERROR "Glidelab needs GCC or Clang, and this is ${CMAKE_CXX_COMPILER_ID}. "
                      "Configure an empty build folder with CXX set to one of them.")
endif()
