if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

include(${PROJECT_SOURCE_DIR}/cmake/peers.cmake)
simdct_find_peer(fftw3f flac libexif libjpeg libmpg123 ogg sndfile stb)

function(simdct_example name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE simdct::simdct ${arg_LIBRARIES})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  simdct_warn(${name})
endfunction()

simdct_example(fourier_integral SOURCES fourier_integral.cc)
simdct_example(mp3_hybrid SOURCES mp3_hybrid.cc)
simdct_example(image_codec
    SOURCES image_codec/main.cc image_codec/files.cc image_codec/jpeg_decoder.cc image_codec/jpeg_encoder.cc
        image_codec/orientation.cc image_codec/preview.cc common/new_file.cc
    LIBRARIES PkgConfig::libexif PkgConfig::libjpeg PkgConfig::stb)
simdct_example(simdct_demo
    SOURCES demo/main.cc demo/container.cc demo/container_part.cc demo/flac_part.cc demo/input_file.cc
        demo/mpeg_part.cc demo/ogg_part.cc demo/parts.cc demo/sink.cc demo/sndfile_part.cc demo/source.cc demo/speed.cc
        demo/tags.cc demo/wide_cells.cc common/new_file.cc
    LIBRARIES PkgConfig::fftw3f PkgConfig::flac PkgConfig::libmpg123 PkgConfig::ogg PkgConfig::sndfile)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  enable_language(C)
  include(codecs/codecs.cmake)
endif()
