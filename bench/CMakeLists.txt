find_package(benchmark REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/peers.cmake)
simdct_find_peer(fftw3 fftw3f libavutil)

add_executable(simdct_bench main.cc arrays.cc ipp_peer.cc mdcts.cc transforms.cc)
target_include_directories(simdct_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(simdct_bench PRIVATE
    simdct::simdct benchmark::benchmark PkgConfig::fftw3 PkgConfig::fftw3f PkgConfig::libavutil)
target_compile_definitions(simdct_bench PRIVATE "SIMDCT_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\"")
simdct_warn(simdct_bench)

set(SIMDCT_IPP_DIR "" CACHE PATH "The folder with Intel IPP's include/ and lib/, to time it too")
if(EXISTS "${SIMDCT_IPP_DIR}/lib/libipps.a")
  target_include_directories(simdct_bench SYSTEM PRIVATE ${SIMDCT_IPP_DIR}/include)
  target_compile_definitions(simdct_bench PRIVATE SIMDCT_HAS_IPP)
  foreach(part IN ITEMS i s vm core)
    target_link_libraries(simdct_bench PRIVATE ${SIMDCT_IPP_DIR}/lib/libipp${part}.a)
  endforeach()
endif()

simdct_find_peer(fftw3l)
add_executable(simdct_accuracy accuracy.cc ../tests/support/fftw_reference.cc ../tests/support/reference.cc)
target_include_directories(simdct_accuracy PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(simdct_accuracy PRIVATE
    simdct::simdct PkgConfig::fftw3 PkgConfig::fftw3f PkgConfig::fftw3l PkgConfig::libavutil)
simdct_warn(simdct_accuracy)

# This one reaches into the library, so it needs the static build.
if(NOT BUILD_SHARED_LIBS)
  add_executable(simdct_radix_search radix_search.cc)
  target_include_directories(simdct_radix_search PRIVATE ${PROJECT_SOURCE_DIR}/runtime/src)
  target_link_libraries(simdct_radix_search PRIVATE simdct::simdct benchmark::benchmark)
  simdct_warn(simdct_radix_search)
endif()
