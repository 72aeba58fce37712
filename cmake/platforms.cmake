# What the library needs on particular platforms. Included where its target has been made.

if(EMSCRIPTEN)
  if("WASM" IN_LIST SIMDCT_TARGETS)
    target_compile_options(simdct PRIVATE -msimd128)
  endif()
  # By default Emscripten catches nothing, and a refusal would end the program. A parent's own choice stands.
  if(NOT CMAKE_CXX_FLAGS MATCHES "-f(wasm-)?exceptions")
    target_compile_options(simdct PUBLIC $<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
    target_link_options(simdct PUBLIC -fwasm-exceptions)
  endif()
endif()

# GCC for 64-bit Windows aligns the stack to 16 bytes only, yet spills wider vectors with aligned moves, unless it is
# patched. The assembler can turn those into unaligned moves, which cost nothing more.
if(WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  include(CheckCXXCompilerFlag)
  check_cxx_compiler_flag(-Wa,-muse-unaligned-vector-move SIMDCT_CAN_MOVE_UNALIGNED)
  if(SIMDCT_CAN_MOVE_UNALIGNED)
    target_compile_options(simdct PRIVATE -Wa,-muse-unaligned-vector-move)
  elseif("AVX2" IN_LIST SIMDCT_TARGETS OR "AVX3" IN_LIST SIMDCT_TARGETS)
    message(WARNING "simdct leaves out AVX2 and AVX3: with this GCC they are safe only from binutils 2.38 on")
    list(REMOVE_ITEM SIMDCT_TARGETS AVX2 AVX3)
  endif()
  target_compile_options(simdct PRIVATE -Wa,-mbig-obj)
endif()

# From 1.0.4 on, Highway has NEON on 32-bit ARM only if the compiler's flags promise it.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(arm|aarch64)" AND CMAKE_SIZEOF_VOID_P EQUAL 4 AND "NEON" IN_LIST SIMDCT_TARGETS AND
   IS_DIRECTORY "${highway_headers}")
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/has_neon.cc [[
    #include "cpu/target_list.h"
    static_assert(simdct::detail::ListedWith(SIMDCT_NEON_BIT).is_built());
    int main() {}]])
  try_compile(SIMDCT_HAS_NEON ${CMAKE_CURRENT_BINARY_DIR} ${CMAKE_CURRENT_BINARY_DIR}/has_neon.cc CXX_STANDARD 17
      COMPILE_DEFINITIONS -DSIMDCT_TARGET_MASK=SIMDCT_NEON_BIT
      CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=${CMAKE_CURRENT_SOURCE_DIR}/src;${highway_headers}")
  if(NOT SIMDCT_HAS_NEON)
    message(WARNING "simdct leaves out NEON, and will be several times as slow: this Highway cannot choose it at run "
                    "time. If every CPU that you build for has NEON, add -mfpu=neon-vfpv4 to CMAKE_CXX_FLAGS.")
  endif()
endif()

# The architectures that have a vector target. Highway has no NEON for cl.exe, which also lacks __aarch64__.
if(NOT SIMDCT_TARGETS MATCHES "^(SCALAR)?$")
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/has_vectors.cc [[
    #if !(defined(__x86_64__) || defined(__i386__) || defined(_M_X64) || defined(_M_IX86) || \
          defined(__aarch64__) || defined(__arm__) || defined(__wasm__))
    #error
    #endif
    int main() {}]])
  if(NOT SIMDCT_HAS_VECTORS)
    try_compile(SIMDCT_HAS_VECTORS ${CMAKE_CURRENT_BINARY_DIR} ${CMAKE_CURRENT_BINARY_DIR}/has_vectors.cc)
  endif()
  if(NOT SIMDCT_HAS_VECTORS)
    message(WARNING "simdct has only its target SCALAR for this processor and compiler, and will be several times as "
                    "slow as with vectors. For a few fixed sizes, an emitted C file uses any vectors that GCC or Clang "
                    "knows: see docs/emit.md. On Windows for ARM, clang-cl gives NEON. Setting SIMDCT_TARGETS to SCALAR "
                    "silences this warning.")
  endif()
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 9)
  message(WARNING "The oldest GCC that is known to build simdct is GCC 9, and this is ${CMAKE_CXX_COMPILER_VERSION}.")
endif()
