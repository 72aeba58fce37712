# Other libraries that the tests, benchmarks and examples use. simdct itself needs none of them.

# Makes the target PkgConfig::<name> for each name.
function(simdct_find_peer)
  find_package(PkgConfig REQUIRED)
  foreach(name IN LISTS ARGN)
    pkg_check_modules(${name} REQUIRED IMPORTED_TARGET ${name})
  endforeach()
endfunction()
