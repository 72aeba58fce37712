find_package(Catch2 REQUIRED)
find_package(Threads REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/peers.cmake)

add_library(test_support STATIC support/main.cc support/reference.cc)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC simdct::simdct Catch2::Catch2 Threads::Threads)
# Catch2's macros take long to optimize, and the time of the tests is spent elsewhere.
target_compile_options(test_support INTERFACE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
set_source_files_properties(support/main.cc PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
list(JOIN simdct_target_names "," listed_targets)
target_compile_definitions(test_support PRIVATE "SIMDCT_LISTED_TARGETS=\"${listed_targets}\"")
simdct_warn(test_support)

# Each program runs as two tests, so that emulators and sanitizers can leave out the slow one.
function(simdct_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "HAS_SLOW" "" "SOURCES;LIBRARIES")
  add_executable(${name}_test ${arg_SOURCES})
  target_link_libraries(${name}_test PRIVATE test_support ${arg_LIBRARIES})
  simdct_warn(${name}_test)
  if(NOT CMAKE_EXPORT_COMPILE_COMMANDS)
    set_target_properties(${name}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
  add_test(NAME ${name} COMMAND ${name}_test "~[slow]")
  if(arg_HAS_SLOW)
    add_test(NAME ${name}_slow COMMAND ${name}_test "[slow]")
  endif()
endfunction()

simdct_test(lengths HAS_SLOW SOURCES known_values_test.cc short_lengths_test.cc beyond_cache_test.cc
    refusals_test.cc targets_test.cc zcosft1_test.cc)
list(JOIN SIMDCT_TARGETS "," built_targets)
target_compile_definitions(lengths_test PRIVATE "SIMDCT_BUILT_TARGETS=\"${built_targets}\"")
simdct_test(layouts HAS_SLOW SOURCES layouts_test.cc axes_test.cc keep_test.cc independence_test.cc ieee1180_test.cc)
simdct_test(codecs HAS_SLOW SOURCES mdct_test.cc streams_test.cc pixels_test.cc c_api_test.cc)
simdct_test(memory HAS_SLOW SOURCES memory_test.cc support/allocations.cc)
simdct_test(threads SOURCES threads_test.cc workers_test.cc)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  simdct_test(process SOURCES process_test.cc stack_test.cc)
endif()

# These reach into the library, so they need the static build.
if(NOT BUILD_SHARED_LIBS)
  simdct_test(planner SOURCES internal/solvers_test.cc internal/kernels_test.cc internal/plan_table_test.cc)
  target_include_directories(planner_test PRIVATE ${PROJECT_SOURCE_DIR}/runtime/src ${PROJECT_SOURCE_DIR})
  target_compile_definitions(planner_test PRIVATE "SIMDCT_PLAN_TABLES=\"${CMAKE_CURRENT_SOURCE_DIR}/data/plans\"")
endif()

if(SIMDCT_TEST_PEERS)
  simdct_find_peer(fftw3l libavutil libjpeg ogg)
  simdct_test(peers HAS_SLOW
      SOURCES peers/long_lengths_test.cc peers/codecs_test.cc peers/vorbis_stream_test.cc support/fftw_reference.cc
      LIBRARIES PkgConfig::fftw3l PkgConfig::libavutil PkgConfig::libjpeg libvorbisenc.a libvorbis.a PkgConfig::ogg
          "-Wl,--wrap=mdct_backward")
  target_compile_definitions(peers_test PRIVATE "SIMDCT_PHOTOGRAPH=\"${CMAKE_CURRENT_SOURCE_DIR}/data/grace_hopper.jpg\"")
endif()

if(SIMDCT_BUILD_FUZZER)
  add_executable(plan_fuzzer fuzz/main.cc fuzz/plans.cc fuzz/codecs.cc support/reference.cc)
  target_include_directories(plan_fuzzer PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(plan_fuzzer PRIVATE simdct::simdct -fsanitize=fuzzer)
  target_compile_options(plan_fuzzer PRIVATE -fsanitize=fuzzer-no-link)
  target_compile_options(simdct PRIVATE -fsanitize=fuzzer-no-link)
  simdct_warn(plan_fuzzer)
  add_test(NAME fuzz COMMAND plan_fuzzer -seed=1 -runs=10000)
endif()
