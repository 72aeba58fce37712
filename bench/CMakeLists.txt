find_package(benchmark REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/peers.cmake)
simdct_find_peer(fftw3 fftw3f)

add_executable(simdct_bench main.cc transforms.cc)
target_link_libraries(simdct_bench PRIVATE simdct::simdct benchmark::benchmark PkgConfig::fftw3 PkgConfig::fftw3f)
target_compile_definitions(simdct_bench PRIVATE "SIMDCT_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\"")
simdct_warn(simdct_bench)
