# The solver and the data reader are separate modules, so the first answer needs only one.
function(glidelab_add_module target name source)
  add_executable(${target} ${source})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  # Of the copies of a template, the linker keeps the first. So the units that are built for speed
  # go before those that are built small.
  target_link_libraries(${target} PRIVATE
    "$<FILTER:$<TARGET_OBJECTS:glidelab>,INCLUDE,unity_linear_algebra>" Glidelab::glidelab)
  # These settings work in a module worker under a content security policy that forbids eval.
  target_link_options(${target} PRIVATE
    --bind -fwasm-exceptions -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sALLOW_MEMORY_GROWTH
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sENVIRONMENT=web,worker)
endfunction()

glidelab_add_module(glidelab_wasm glidelab bindings.cpp)
glidelab_add_module(calibrator_wasm calibrator calibrator_bindings.cpp)
