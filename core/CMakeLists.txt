file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE preset_files CONFIGURE_DEPENDS presets/*.json)

# Writes the presets whose "folder/name" starts with a pattern where `embedded_files.cpp` looks for them.
function(glidelab_embed_presets target pattern)
  file(GLOB_RECURSE files "${PROJECT_SOURCE_DIR}/core/presets/*.json")
  set(embedded "")
  foreach(path IN LISTS files)
    cmake_path(GET path STEM LAST_ONLY name)
    cmake_path(GET path PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    if("${folder}/${name}" MATCHES "^(${pattern})")
      file(READ "${path}" text)
      string(REGEX REPLACE "\n *" "" text "${text}")
      string(APPEND embedded "{\"${folder}\", \"${name}\", R\"json(${text})json\"},\n")
    endif()
  endforeach()
  set(place "${CMAKE_CURRENT_BINARY_DIR}/presets-of-${target}")
  file(CONFIGURE OUTPUT "${place}/embedded_presets.inc" CONTENT "@embedded@" @ONLY)
  target_include_directories(${target} PRIVATE "${place}")
endfunction()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${preset_files})

add_library(glidelab STATIC ${sources})
add_library(Glidelab::glidelab ALIAS glidelab)
target_compile_features(glidelab PUBLIC cxx_std_17)
target_include_directories(glidelab PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
if(NOT EMSCRIPTEN)
  # So that it links into a shared library. Our own calls still need no detour.
  set_target_properties(glidelab PROPERTIES POSITION_INDEPENDENT_CODE ON)
  if(NOT APPLE)
    target_compile_options(glidelab PRIVATE -fno-semantic-interposition)
  endif()
endif()
glidelab_embed_presets(glidelab ".*")
target_link_libraries(glidelab PRIVATE $<BUILD_INTERFACE:glidelab_internals>)
target_compile_definitions(glidelab PRIVATE GLIDELAB_VERSION="${PROJECT_VERSION}")

# Parsing Eigen and the JSON library takes longer than compiling our code, so each folder is one
# unit. Bindings join apart, which keeps JSON out of the models' units.
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME unit)
  if(source MATCHES "binding[.]cpp$")
    set(unit api)
  elseif(EMSCRIPTEN AND source MATCHES "(api/models|embedded_files)[.]cpp$")
    # A module's own versions of these take the place of this unit.
    set(unit catalogue)
  elseif(source MATCHES "(linear_algebra|box_search)[.]cpp$")
    set(unit linear_algebra)
  elseif(source MATCHES "reading/(archive|xml|workbook|overview)[.]cpp$")
    set(unit workbook)
  endif()
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${unit})
endforeach()
set_target_properties(glidelab PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

function(glidelab_optimise_unit unit native wasm)
  # Emscripten turns inlining off when it optimises for size, which gives larger and slower code.
  set(options $<IF:$<BOOL:${EMSCRIPTEN}>,${wasm}$<SEMICOLON>-finline-functions,${native}>)
  set_source_files_properties(
    "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/glidelab.dir/Unity/unity_${unit}_cxx.cxx"
    PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:${options}>")
endfunction()

# These units take little of the running time but most of the code, so they are built small.
foreach(unit api scenario bindings catalogue)
  glidelab_optimise_unit(${unit} -Os -Oz)
endforeach()
foreach(unit reading sets workbook)
  glidelab_optimise_unit(${unit} -O2 -Oz)
endforeach()
glidelab_optimise_unit(linear_algebra -O2 -Os)
glidelab_optimise_unit(estimators -O2 -Os)
