add_executable(glidelab_wasm bindings.cpp)
set_target_properties(glidelab_wasm PROPERTIES
  OUTPUT_NAME glidelab RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(glidelab_wasm PRIVATE Glidelab::glidelab)
# These settings work in a module worker under a content security policy that forbids eval.
target_link_options(glidelab_wasm PRIVATE
  --bind -fwasm-exceptions -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sALLOW_MEMORY_GROWTH
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sENVIRONMENT=web,worker)
