# simdct.js: a module with those functions of the C interface that are named here.
set(functions malloc free simdct_last_error simdct_target_name simdct_sine_window_f32 simdct_mdct_create_f32
    simdct_mdct_forward_f32 simdct_mdct_inverse_f32 simdct_mdct_destroy simdct_plan_create simdct_execute_f32)
list(JOIN functions ",_" exported)

file(GENERATE OUTPUT empty.cc CONTENT "")
add_executable(simdct_js ${CMAKE_CURRENT_BINARY_DIR}/empty.cc)
target_link_libraries(simdct_js PRIVATE simdct::simdct)
target_link_options(simdct_js PRIVATE --no-entry -sMODULARIZE -sSINGLE_FILE -sEXPORTED_FUNCTIONS=_${exported}
    -sEXPORTED_RUNTIME_METHODS=UTF8ToString,HEAPF32,HEAPU32)
set_target_properties(simdct_js PROPERTIES OUTPUT_NAME simdct RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/..)
