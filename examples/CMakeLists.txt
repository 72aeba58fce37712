if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

include(${PROJECT_SOURCE_DIR}/cmake/peers.cmake)
simdct_find_peer(fftw3f libexif libjpeg ogg sndfile stb)

function(simdct_example name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE simdct::simdct ${arg_LIBRARIES})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  simdct_warn(${name})
endfunction()

simdct_example(fourier_integral SOURCES fourier_integral.cc)
simdct_example(image_codec
    SOURCES image_codec/main.cc image_codec/files.cc image_codec/jpeg_decoder.cc image_codec/jpeg_encoder.cc
        image_codec/preview.cc common/new_file.cc
    LIBRARIES PkgConfig::libexif PkgConfig::libjpeg PkgConfig::stb)
simdct_example(simdct_demo
    SOURCES demo/main.cc demo/audio_files.cc demo/ogg_links.cc demo/speed.cc common/new_file.cc
    LIBRARIES PkgConfig::fftw3f PkgConfig::ogg PkgConfig::sndfile)

# Unmodified codecs: each tool is built as it is, and again with simdct's adapter.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  enable_language(C)
  simdct_find_peer(opus)
  set(vorbis_libraries libvorbisenc.a libvorbis.a PkgConfig::ogg m)
  set(opus_libraries libopus.a m)
  foreach(codec IN ITEMS vorbis opus)
    add_library(${codec}_tool_objects OBJECT codecs/codec_tool.c codecs/${codec}_tool.c)
    target_include_directories(${codec}_tool_objects SYSTEM PRIVATE ${opus_INCLUDE_DIRS})
    simdct_warn(${codec}_tool_objects)
    add_executable(${codec}_tool $<TARGET_OBJECTS:${codec}_tool_objects>)
    target_link_libraries(${codec}_tool PRIVATE ${${codec}_libraries})
    simdct_example(${codec}_tool_simdct
        SOURCES $<TARGET_OBJECTS:${codec}_tool_objects> codecs/${codec}_adapter.c LIBRARIES ${${codec}_libraries})
  endforeach()
  target_link_options(opus_tool_simdct PRIVATE "LINKER:--wrap=clt_mdct_forward_c,--wrap=clt_mdct_backward_c")

  add_library(simdct_vorbis MODULE codecs/vorbis_adapter.c)
  target_link_libraries(simdct_vorbis PRIVATE simdct::simdct "-Wl,--gc-sections,--exclude-libs=ALL")
  simdct_warn(simdct_vorbis)
endif()
