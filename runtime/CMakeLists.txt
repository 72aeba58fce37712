# The library's sources.

include(${PROJECT_SOURCE_DIR}/cmake/highway.cmake)

# Compiled once per SIMD target. The slowest to build come first.
set(simd_sources
    src/algorithms/split/cross_kernels.cc
    src/algorithms/split/unrolled_kernels.cc
    src/algorithms/columns/codelet_kernels.cc
    src/algorithms/fft/outer_kernels.cc
    src/algorithms/blocks/kernels.cc
    src/pixels/kernels.cc
    src/algorithms/split/lapped_kernels.cc
    src/algorithms/fft/inner_kernels.cc
    src/algorithms/split/dual_kernels.cc
    src/algorithms/chirp/kernels.cc
    src/algorithms/chirp/packing_kernels.cc
    src/algorithms/fft/prime_kernels.cc
    src/algorithms/matrix/row_kernels.cc
    src/algorithms/matrix/column_kernels.cc
    src/algorithms/padded/kernels.cc
    src/algorithms/periodic/kernels.cc
    src/algorithms/columns/reduction_kernels.cc
    src/loops/kernels.cc
    src/tables/kernels.cc
    src/mdct/bank_kernels.cc
    src/mdct/kernels.cc)

set(planner_sources
    src/algorithms/blocks/blocks.cc
    src/algorithms/chirp/chirp.cc
    src/algorithms/chirp/convolution.cc
    src/algorithms/chirp/packed.cc
    src/algorithms/columns/codelet.cc
    src/algorithms/columns/fft.cc
    src/algorithms/columns/folded.cc
    src/algorithms/columns/halved.cc
    src/algorithms/columns/periodic.cc
    src/algorithms/columns/whole_period.cc
    src/algorithms/fft/inner_passes.cc
    src/algorithms/fft/prime_dft.cc
    src/algorithms/fft/radices.cc
    src/algorithms/fft/real_fft.cc
    src/algorithms/matrix/columns.cc
    src/algorithms/matrix/rows.cc
    src/algorithms/matrix/table.cc
    src/algorithms/padded/padded.cc
    src/algorithms/periodic/folded.cc
    src/algorithms/periodic/rotated.cc
    src/algorithms/split/cross_tables.cc
    src/algorithms/split/dual.cc
    src/algorithms/split/spine.cc
    src/algorithms/split/split.cc
    src/algorithms/split/unrolled.cc
    src/api/layout.cc
    src/api/overlap.cc
    src/api/request.cc
    src/base/dimension.cc
    src/loops/adjacent_columns.cc
    src/loops/copy.cc
    src/loops/gather.cc
    src/loops/loop.cc
    src/loops/panel.cc
    src/loops/sequence.cc
    src/loops/strided_copy.cc
    src/loops/strip.cc
    src/loops/threads.cc
    src/math/definition.cc
    src/planner/array.cc
    src/planner/axis.cc
    src/planner/columns.cc
    src/planner/line.cc
    src/planner/stages.cc
    src/tables/root_filler.cc)

# A static link takes only those of these that a program uses.
set(interface_sources
    src/api/plan.cc
    src/api/sizes.cc
    src/api/zcosft1.cc
    src/base/aligned_array.cc
    src/c/boundary.cc
    src/c/mdct.cc
    src/c/mdct_bank.cc
    src/c/pixel_dct.cc
    src/c/plan.cc
    src/c/streams.cc
    src/c/windows.cc
    src/cpu/cpu_count.cc
    src/cpu/features.cc
    src/cpu/targets.cc
    src/mdct/bank.cc
    src/mdct/engine.cc
    src/mdct/mdct.cc
    src/mdct/streams.cc
    src/mdct/windows.cc
    src/pixels/pixel_dct.cc
    src/planner/lapped.cc)

add_library(simdct ${simd_sources} ${planner_sources} ${interface_sources})
add_library(simdct::simdct ALIAS simdct)

# CMake rejects a C++ requirement in a project that has not enabled C++, so such a parent does not inherit it.
target_compile_features(simdct PRIVATE cxx_std_17 INTERFACE $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_17>)
target_include_directories(simdct
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src ${PROJECT_SOURCE_DIR})
simdct_highway_headers(highway_headers)
target_include_directories(simdct SYSTEM PRIVATE "${highway_headers}")

include(${PROJECT_SOURCE_DIR}/cmake/compiler_flags.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/linking.cmake)
set(simdct_objects $<TARGET_OBJECTS:simdct> PARENT_SCOPE)  # for the shared shim, which holds its own copy
if(MESON_PS_LOADED)
  include(${PROJECT_SOURCE_DIR}/cmake/meson.cmake)
endif()
if(SIMDCT_INSTALL)
  include(${PROJECT_SOURCE_DIR}/cmake/install.cmake)
endif()
