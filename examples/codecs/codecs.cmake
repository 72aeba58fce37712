# Unmodified codecs: each tool is built as it is, again on the library, and again on an emitted file.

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
set(wrap_opus "LINKER:--wrap=clt_mdct_forward_c,--wrap=clt_mdct_backward_c")
target_link_options(opus_tool_simdct PRIVATE ${wrap_opus})

add_library(simdct_vorbis MODULE codecs/vorbis_adapter.c)
target_link_libraries(simdct_vorbis PRIVATE simdct::simdct "-Wl,--gc-sections,--exclude-libs=ALL")
simdct_warn(simdct_vorbis)

set(SIMDCT_GENERATOR_PYTHON "" CACHE FILEPATH "A Python with generator/requirements.txt, to build on emitted files too")
if(NOT SIMDCT_GENERATOR_PYTHON)
  return()
endif()

foreach(n IN ITEMS 32 64 128 256 512 1024 2048 4096)
  list(APPEND vorbis_jobs mdct:${n},forward,inverse,forward_scale=2/${n},inverse_scale=${n}/2)
endforeach()
foreach(n IN ITEMS 120 240 480 960)
  list(APPEND opus_jobs mdct:${n},forward,inverse_half,forward_scale=2/${n},inverse_scale=${n}/2)
endforeach()

# An emitted file chooses nothing at run time. These tools are for the machine that builds them.
include(CheckCSourceRuns)
if(NOT CMAKE_CROSSCOMPILING)
  check_c_source_runs([[int main(void) { return !(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")); }]]
      SIMDCT_HOST_HAS_AVX2)
endif()
set(lanes 4)
set(vector_flags "")
if(SIMDCT_HOST_HAS_AVX2)
  set(lanes 8)
  set(vector_flags -mavx2 -mfma)
endif()

file(GLOB_RECURSE generator_files ${PROJECT_SOURCE_DIR}/generator/*.py ${PROJECT_SOURCE_DIR}/generator/*.j2)
foreach(codec IN ITEMS vorbis opus)
  set(emitted ${CMAKE_CURRENT_BINARY_DIR}/emitted_${codec})
  add_custom_command(OUTPUT ${emitted}.c ${emitted}.h
      COMMAND ${SIMDCT_GENERATOR_PYTHON} -m generator.c --name emitted_${codec} --lanes ${lanes}
          --out ${CMAKE_CURRENT_BINARY_DIR} ${${codec}_jobs}
      WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} DEPENDS ${generator_files} VERBATIM)
  set_source_files_properties(${emitted}.c PROPERTIES COMPILE_OPTIONS "-O2;${vector_flags}")
  add_executable(${codec}_tool_emitted $<TARGET_OBJECTS:${codec}_tool_objects> codecs/${codec}_emitted_adapter.c ${emitted}.c)
  target_include_directories(${codec}_tool_emitted PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(${codec}_tool_emitted PRIVATE ${${codec}_libraries})
  simdct_warn(${codec}_tool_emitted)
endforeach()
target_link_options(opus_tool_emitted PRIVATE ${wrap_opus})
