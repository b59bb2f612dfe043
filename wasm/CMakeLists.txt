function(glidelab_add_module name source)
  add_executable(${name}_wasm ${source})
  set_target_properties(${name}_wasm PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  # Of the copies of a template, the linker keeps the first. So the units that are built for speed
  # go before those that are built small.
  target_link_libraries(${name}_wasm PRIVATE
    $<TARGET_OBJECTS:glidelab_linear_algebra> Glidelab::glidelab)
  # These settings work in a module worker under a content security policy that forbids eval.
  # Memory never shrinks, so it grows in small steps.
  # Emscripten 3.1.27 cut the default stack from 5 MB to 64 kB.
  target_link_options(${name}_wasm PRIVATE
    --bind -fwasm-exceptions -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH
    -sMEMORY_GROWTH_GEOMETRIC_STEP=0.03
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sENVIRONMENT=web,worker -sTOTAL_STACK=5MB)
  if(EMSCRIPTEN_VERSION VERSION_LESS 4)
    target_link_options(${name}_wasm PRIVATE -sUSE_ES6_IMPORT_META=0)
  endif()
endfunction()

# A module with only some of the models, and only the presets that match a pattern.
function(glidelab_add_part name source presets)
  glidelab_add_module(${name} ${source})
  target_sources(${name}_wasm PRIVATE ../core/api/models.cpp ../core/scenario/embedded_files.cpp)
  string(TOUPPER ${name} part)
  target_compile_definitions(${name}_wasm PRIVATE GLIDELAB_SOME_MODELS GLIDELAB_${part})
  target_link_libraries(${name}_wasm PRIVATE glidelab_internals)
  glidelab_embed_presets(${name}_wasm "${presets}")
endfunction()

# The npm package has every model in one module. A page of the site loads only the part it needs.
glidelab_add_module(glidelab bindings.cpp)
glidelab_add_part(planner bindings.cpp "planner/|market/|mortality/|rules/|scheme/")
glidelab_add_part(savers bindings.cpp
  "lifecycle/|dc/|market/|mortality/|published/(chen-2019|meeuwis)")
glidelab_add_part(generations bindings.cpp
  "sharing/|payg/|fund/|published/(chen-2022|heeringa|beetsma)")
glidelab_add_part(calibrator calibrator_bindings.cpp "market/|mortality/")
# This is the largest part, so it takes the smaller allocator.
target_link_options(calibrator_wasm PRIVATE -sMALLOC=emmalloc)
glidelab_add_part(reader reader_bindings.cpp "mortality/")
