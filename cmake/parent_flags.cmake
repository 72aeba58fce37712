# simdct's own files need exceptions and IEEE arithmetic, whatever a parent project compiles its own with.
function(simdct_override_parent target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /EHsc /fp:precise)
    return()
  endif()
  target_compile_options(${target} PRIVATE -fno-fast-math)
  if(NOT EMSCRIPTEN)  # which has two kinds of exceptions; see platforms.cmake
    target_compile_options(${target} PRIVATE -fexceptions)
  endif()
  # A shared library that is linked with -ffast-math, -funsafe-math-optimizations or -Ofast would make its whole process
  # flush subnormal numbers to zero. Each of the three yields only to a later flag of its own kind.
  target_link_options(${target} PRIVATE -fno-fast-math -fno-unsafe-math-optimizations -O2)
endfunction()
