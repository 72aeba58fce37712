# Turns on the project's warnings for one of its own targets.
function(simdct_warn target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W3 $<$<BOOL:${SIMDCT_WERROR}>:/WX>)
  else()
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${SIMDCT_WERROR}>:-Werror>)
  endif()
endfunction()
