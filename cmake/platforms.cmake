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
