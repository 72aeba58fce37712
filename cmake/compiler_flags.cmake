# How the library is compiled. Included where its target and its lists of sources have been made.

include(${CMAKE_CURRENT_LIST_DIR}/platforms.cmake)
simdct_warn(simdct)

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
  # The codelets are unrolled already, so -O3 would add only size and build time.
  target_compile_options(simdct PRIVATE $<$<CONFIG:Release>:-O2>)
  # Tables must be rounded as they are written, whatever a parent project asks for. A square root is one instruction.
  target_compile_options(simdct PRIVATE -fno-fast-math -ffp-contract=off -fno-math-errno)
  # In every build type: unoptimized kernels are many times as slow, and take many times the stack. Contraction lets
  # the signs that passes put on their inputs ride along with the first additions; see simd/contraction-inl.h.
  set(kernel_flags -O2)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    list(APPEND kernel_flags -ffp-contract=fast)
  endif()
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
  # This file is quick to optimize, and every plan runs it.
  set_property(SOURCE src/tables/kernels.cc APPEND PROPERTY COMPILE_OPTIONS -O2)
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
