# Under Meson's cmake.subproject. Included where the library's target is complete.
#
# Meson gives each file of a target the flags of all its files, so the kernels' contraction would reach the tables. It
# also compiles the members of a unity file a second time.

add_library(simdct_kernels OBJECT ${simd_sources})
foreach(property IN ITEMS COMPILE_DEFINITIONS COMPILE_FEATURES COMPILE_OPTIONS INCLUDE_DIRECTORIES
                          POSITION_INDEPENDENT_CODE CXX_VISIBILITY_PRESET VISIBILITY_INLINES_HIDDEN)
  get_property(value TARGET simdct PROPERTY ${property})
  set_property(TARGET simdct_kernels PROPERTY ${property} ${value})
endforeach()
target_include_directories(simdct_kernels SYSTEM PRIVATE "${highway_headers}")
set_target_properties(simdct PROPERTIES
    UNITY_BUILD OFF SOURCES "${planner_sources};${interface_sources};$<TARGET_OBJECTS:simdct_kernels>")
set(simdct_objects $<TARGET_OBJECTS:simdct> $<TARGET_OBJECTS:simdct_kernels> PARENT_SCOPE)
