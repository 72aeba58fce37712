# How the library is compiled. Included where its target and its lists of sources have been made.

include(${CMAKE_CURRENT_LIST_DIR}/platforms.cmake)
simdct_warn(simdct)
simdct_override_parent(simdct)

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

if(MSVC)
  # What a debug build sets here cannot be combined with optimization, or would stop the codelets from being inlined.
  foreach(suffix IN ITEMS "" _DEBUG _RELWITHDEBINFO _MINSIZEREL)
    string(REGEX REPLACE "(^| )[/-](RTC[1csu]+|Ob[01]|Od|JMC-?)" "" CMAKE_CXX_FLAGS${suffix} "${CMAKE_CXX_FLAGS${suffix}}")
    string(REGEX REPLACE "(^| )[/-]ZI" " /Zi" CMAKE_CXX_FLAGS${suffix} "${CMAKE_CXX_FLAGS${suffix}}")
  endforeach()
  # Under the policies of CMake 4.0, the run-time checks are a property instead.
  set_target_properties(simdct PROPERTIES MSVC_RUNTIME_CHECKS "" VS_JUST_MY_CODE_DEBUGGING OFF)
  # Under the policies of CMake 3.25, so is /ZI, which Visual Studio's own template for CMake asks for.
  string(REPLACE EditAndContinue ProgramDatabase debug_format "${CMAKE_MSVC_DEBUG_INFORMATION_FORMAT}")
  if(debug_format)
    set_target_properties(simdct PROPERTIES MSVC_DEBUG_INFORMATION_FORMAT "${debug_format}")
  endif()
  target_compile_options(simdct PRIVATE /bigobj /Gy /Gw)
  set(optimize /O2 /Ob2)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "MSVC")
    # The kernels' lambdas read constants that they do not capture, and their tables take many steps to evaluate.
    target_compile_options(simdct PRIVATE /permissive- /constexpr:steps10000000)
    if(MSVC_VERSION GREATER_EQUAL 1928)
      target_compile_options(simdct PRIVATE /Zc:lambda)
    endif()
  else()
    target_compile_options(simdct PRIVATE /clang:-ffp-contract=off /clang:-fno-math-errno)
  endif()
else()
  # The codelets are unrolled already, so -O3 would add only size and build time.
  target_compile_options(simdct PRIVATE $<$<CONFIG:Release>:-O2>)
  # Tables must be rounded as they are written. A square root is one instruction.
  target_compile_options(simdct PRIVATE -ffp-contract=off -fno-math-errno)
  # So that a linker can drop what a program cannot reach.
  target_compile_options(simdct PRIVATE -ffunction-sections -fdata-sections)
  set(optimize -O2)
endif()

# In every build type: unoptimized kernels are many times as slow, and take many times the stack. Contraction lets
# the signs that passes put on their inputs ride along with the first additions; see simd/contraction-inl.h.
set(kernel_flags ${optimize})
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  list(APPEND kernel_flags -ffp-contract=fast)
endif()

# On x86, Clang spills far less if it keeps the generator's order, and leaves constants where they are used.
set(processors ${CMAKE_SYSTEM_PROCESSOR})
if(APPLE AND CMAKE_OSX_ARCHITECTURES)
  set(processors ${CMAKE_OSX_ARCHITECTURES})
elseif(CMAKE_CXX_COMPILER_ARCHITECTURE_ID AND MSVC)
  set(processors ${CMAKE_CXX_COMPILER_ARCHITECTURE_ID})
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND processors MATCHES "x86_64|AMD64|^x64$" AND NOT EMSCRIPTEN)
  set(keep_order -pre-RA-sched=source -enable-misched=false -disable-machine-licm)
  if(processors MATCHES "arm64")  # a universal build, whose ARM slice must not get them
    list(TRANSFORM keep_order PREPEND "-Xarch_x86_64;-mllvm=")
  else()
    list(TRANSFORM keep_order PREPEND "-mllvm;")
  endif()
  include(CheckCXXCompilerFlag)
  string(REPLACE ";" " " keep_order_text "${keep_order}")
  check_cxx_compiler_flag("${keep_order_text}" SIMDCT_CAN_KEEP_ORDER)
  if(SIMDCT_CAN_KEEP_ORDER)
    list(APPEND kernel_flags ${keep_order})
  endif()
endif()
set_source_files_properties(${simd_sources} PROPERTIES COMPILE_OPTIONS "${kernel_flags};${SIMDCT_KERNEL_FLAGS}")
# This file is quick to optimize, and every plan runs it.
set_property(SOURCE src/tables/kernels.cc APPEND PROPERTY COMPILE_OPTIONS ${optimize})

# The planner's many small files spend their build time on the same standard headers.
if(NOT CMAKE_EXPORT_COMPILE_COMMANDS)
  set_target_properties(simdct PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  set_source_files_properties(${simd_sources} ${interface_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
