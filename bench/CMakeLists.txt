find_package(benchmark REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/peers.cmake)
simdct_find_peer(fftw3 fftw3f libavutil libjpeg)

# FFTW, FFmpeg and libjpeg-turbo.
add_library(simdct_peers OBJECT libjpeg_peer.cc)
simdct_warn(simdct_peers)
target_include_directories(simdct_peers PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(simdct_peers PUBLIC simdct::simdct PkgConfig::fftw3 PkgConfig::fftw3f)
set(SIMDCT_AVUTIL "" CACHE FILEPATH "A newer libavutil to time than the system's, whose headers still serve")
if(SIMDCT_AVUTIL)
  target_include_directories(simdct_peers SYSTEM PUBLIC ${libavutil_INCLUDE_DIRS})
  target_link_libraries(simdct_peers PUBLIC ${SIMDCT_AVUTIL})
else()
  target_link_libraries(simdct_peers PUBLIC PkgConfig::libavutil)
endif()
find_library(SIMDCT_STATIC_LIBJPEG libjpeg.a HINTS ${libjpeg_LIBDIR})
if(SIMDCT_STATIC_LIBJPEG)
  target_link_libraries(simdct_peers PUBLIC ${SIMDCT_STATIC_LIBJPEG})
  foreach(name IN ITEMS convsamp fdct_islow quantize idct_islow)
    target_link_options(simdct_peers PUBLIC "LINKER:--undefined=jsimd_${name}_avx2,--undefined=jsimd_${name}_neon")
  endforeach()
endif()

add_library(simdct_photograph OBJECT photograph.cc)
target_compile_features(simdct_photograph PUBLIC cxx_std_17)
target_compile_definitions(simdct_photograph PRIVATE "SIMDCT_PHOTOGRAPH=\"${PROJECT_SOURCE_DIR}/tests/data/grace_hopper.jpg\"")
target_link_libraries(simdct_photograph PUBLIC PkgConfig::libjpeg)
simdct_warn(simdct_photograph)

add_executable(simdct_traced model/traced.cc)
target_link_libraries(simdct_traced PRIVATE simdct_peers)
simdct_warn(simdct_traced)

add_executable(simdct_bench main.cc arrays.cc emitted.cc images.cc ipp_peer.cc mdcts.cc transforms.cc)
target_link_libraries(simdct_bench PRIVATE simdct_peers simdct_photograph benchmark::benchmark ${CMAKE_DL_LIBS})
target_compile_definitions(simdct_bench PRIVATE
    "SIMDCT_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\"" "SIMDCT_LIBJPEG=\"${libjpeg_VERSION}\"")
simdct_warn(simdct_bench)

if(SIMDCT_BUILD_FFTW_SHIM)
  target_sources(simdct_bench PRIVATE shim.cc)
  target_compile_definitions(simdct_bench PRIVATE "SIMDCT_SHIM=\"$<TARGET_FILE:simdct_fftw>\"")
endif()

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

# It opens the two libraries that it compares, and links neither.
add_executable(simdct_paired paired.cc)
target_include_directories(simdct_paired PRIVATE ${PROJECT_SOURCE_DIR}/runtime/include)
target_link_libraries(simdct_paired PRIVATE simdct_photograph ${CMAKE_DL_LIBS})
simdct_warn(simdct_paired)

# This one reaches into the library, so it needs the static build.
if(NOT BUILD_SHARED_LIBS)
  add_executable(simdct_radix_search radix_search.cc)
  target_include_directories(simdct_radix_search PRIVATE ${PROJECT_SOURCE_DIR}/runtime/src)
  target_link_libraries(simdct_radix_search PRIVATE simdct::simdct benchmark::benchmark)
  simdct_warn(simdct_radix_search)
endif()
