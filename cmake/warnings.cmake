# Turns on the project's warnings for one of its own targets.
function(simdct_warn target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W3 $<$<BOOL:${SIMDCT_WERROR}>:/WX>)
  else()
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${SIMDCT_WERROR}>:-Werror>)
  endif()
  # On 32-bit ARM, GCC notes a change of its calling convention in 2017 for every vector of structs.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "^arm")
    target_compile_options(${target} PRIVATE -Wno-psabi)
  endif()
  # GCC 9 reports what only a discarded branch of `if constexpr` reads.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 10)
    target_compile_options(${target} PRIVATE -Wno-unused-but-set-parameter -Wno-unused-but-set-variable)
  endif()
endfunction()
