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
    src/algorithms/matrix/kernels.cc
    src/algorithms/padded/kernels.cc
    src/algorithms/columns/reduction_kernels.cc
    src/loops/kernels.cc
    src/mdct/kernels.cc)

set(planner_sources
    src/algorithms/blocks/blocks.cc
    src/algorithms/chirp/chirp.cc
    src/algorithms/chirp/convolution.cc
    src/algorithms/chirp/packed.cc
    src/algorithms/columns/codelet.cc
    src/algorithms/columns/fft.cc
    src/algorithms/columns/halved.cc
    src/algorithms/columns/whole_period.cc
    src/algorithms/fft/inner_passes.cc
    src/algorithms/fft/prime_dft.cc
    src/algorithms/fft/radices.cc
    src/algorithms/fft/real_fft.cc
    src/algorithms/matrix/columns.cc
    src/algorithms/matrix/line.cc
    src/algorithms/padded/padded.cc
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
    src/loops/cut.cc
    src/loops/gather.cc
    src/loops/loop.cc
    src/loops/panel.cc
    src/loops/sequence.cc
    src/loops/strided_copy.cc
    src/loops/strip.cc
    src/loops/threads.cc
    src/math/definition.cc
    src/math/unit_roots.cc
    src/planner/array.cc
    src/planner/axis.cc
    src/planner/columns.cc
    src/planner/cut_array.cc
    src/planner/line.cc)

# A static link takes only those of these that a program uses.
set(interface_sources
    src/api/fast_size.cc
    src/api/plan.cc
    src/api/zcosft1.cc
    src/c/boundary.cc
    src/c/mdct.cc
    src/c/pixel_dct.cc
    src/c/plan.cc
    src/c/streams.cc
    src/c/windows.cc
    src/cpu/cpu_count.cc
    src/cpu/features.cc
    src/cpu/targets.cc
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
simdct_use_highway_headers(simdct)
# The ABI only gains names, so the soname stays. The rest of the file's name rises with every release.
set(abi_version 1)
math(EXPR release_number "100 * ${PROJECT_VERSION_MAJOR} + ${PROJECT_VERSION_MINOR}")
set_target_properties(simdct PROPERTIES
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON
    VERSION ${abi_version}.${release_number}.${PROJECT_VERSION_PATCH}
    SOVERSION ${abi_version})
simdct_warn(simdct)
include(${PROJECT_SOURCE_DIR}/cmake/platforms.cmake)

set(target_mask 0)
foreach(name IN LISTS SIMDCT_TARGETS)
  list(FIND simdct_target_names "${name}" index)
  if(index LESS 0)
    list(JOIN simdct_target_names ", " known)
    message(FATAL_ERROR "SIMDCT_TARGETS has \"${name}\", but the targets are ${known}")
  endif()
  list(GET simdct_target_bits ${index} bit)
  string(APPEND target_mask "|${bit}")
endforeach()
target_compile_definitions(simdct PRIVATE "SIMDCT_TARGET_MASK=(${target_mask})")

if(NOT MSVC)
  # The codelets are unrolled already, so -O3 would add only size and build time. Contraction lets the
  # signs that passes put on their inputs ride along with the first additions.
  target_compile_options(simdct PRIVATE $<$<CONFIG:Release>:-O2>)
  # In every build type: unoptimized kernels are many times as slow, and take many times the stack.
  set(kernel_flags -O2 -ffp-contract=fast)
  if(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT EMSCRIPTEN)
    # Clang spills far less if it keeps the generator's order, and leaves constants where they are used.
    set(keep_order -mllvm -pre-RA-sched=source -mllvm -enable-misched=false -mllvm -disable-machine-licm)
    include(CheckCXXCompilerFlag)
    list(JOIN keep_order " " keep_order_text)
    check_cxx_compiler_flag("${keep_order_text}" SIMDCT_CAN_KEEP_ORDER)
    if(SIMDCT_CAN_KEEP_ORDER)
      list(APPEND kernel_flags ${keep_order})
    endif()
  endif()
  set_source_files_properties(${simd_sources} PROPERTIES COMPILE_OPTIONS "${kernel_flags};${SIMDCT_KERNEL_FLAGS}")
  # So that a linker can drop what a program cannot reach.
  target_compile_options(simdct PRIVATE -ffunction-sections -fdata-sections)
else()
  # The run-time checks of a debug build cannot be combined with optimization.
  string(REGEX REPLACE "/RTC[1csu]+" "" CMAKE_CXX_FLAGS_DEBUG "${CMAKE_CXX_FLAGS_DEBUG}")
  set_source_files_properties(${simd_sources} PROPERTIES COMPILE_OPTIONS "/O2;/bigobj;${SIMDCT_KERNEL_FLAGS}")
endif()

# The planner's many small files spend their build time on the same standard headers.
if(NOT CMAKE_EXPORT_COMPILE_COMMANDS)
  set_target_properties(simdct PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  set_source_files_properties(${simd_sources} ${interface_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# GCC halves the code that only checks and chooses. Its speed is of no account, or is that of the calls it makes.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  set(cold_sources ${planner_sources} ${interface_sources})
  list(FILTER cold_sources INCLUDE REGEX "^src/(c/|planner/|api/[^p]|mdct/(streams|engine)|pixels/)")
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>)
endif()

# As a plain flag, so that an installed simdct has no package to find. Most C libraries need none.
set(THREADS_PREFER_PTHREAD_FLAG ON)
if(NOT EMSCRIPTEN)
  find_package(Threads)
endif()
target_link_libraries(simdct PRIVATE ${CMAKE_THREAD_LIBS_INIT})

if(BUILD_SHARED_LIBS)
  target_compile_definitions(simdct PUBLIC SIMDCT_SHARED PRIVATE SIMDCT_BUILDING)
  if(UNIX AND NOT APPLE)
    # Hidden visibility does not cover the standard library's templates.
    target_link_options(simdct PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
    set_target_properties(simdct PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
  endif()
elseif(NOT EMSCRIPTEN)
  # A project in C alone does not know that it needs the C++ runtime.
  set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
  target_link_libraries(simdct PRIVATE ${cxx_runtime})
endif()

if(SIMDCT_INSTALL)
  include(${PROJECT_SOURCE_DIR}/cmake/install.cmake)
endif()
