# Reads the names of the SIMD targets, and their bits in Highway, from the library's own list.

set(target_list ${PROJECT_SOURCE_DIR}/runtime/src/cpu/target_list.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${target_list})
set(row "{\"([A-Z0-9]+)\", ([A-Z0-9_]+),")
file(READ ${target_list} target_text)
string(REGEX MATCHALL "${row}" target_rows "${target_text}")
list(TRANSFORM target_rows REPLACE "${row}" "\\1" OUTPUT_VARIABLE simdct_target_names)
list(TRANSFORM target_rows REPLACE "${row}" "\\2" OUTPUT_VARIABLE simdct_target_bits)
