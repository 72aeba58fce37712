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
  list(APPEND stb_jobs overlap:${n},inverse,inverse_scale=${n}/2)
  list(APPEND tremor_jobs mdct:${n},inverse_unwindowed,inverse_scale=${n}/2)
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

# Makes <tool>_emitted, from the sources and from a file with the codec's jobs.
function(simdct_tool_on_emitted_file codec tool)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "OPTIONS;SOURCES;LIBRARIES")
  set(emitted ${CMAKE_CURRENT_BINARY_DIR}/emitted_${codec})
  add_custom_command(OUTPUT ${emitted}.c ${emitted}.h
      COMMAND ${SIMDCT_GENERATOR_PYTHON} -m generator.c --name emitted_${codec} ${arg_OPTIONS}
          --out ${CMAKE_CURRENT_BINARY_DIR} ${${codec}_jobs}
      WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} DEPENDS ${generator_files} VERBATIM)
  set_source_files_properties(${emitted}.c PROPERTIES COMPILE_OPTIONS "-O2;${vector_flags}")
  add_executable(${tool}_emitted ${arg_SOURCES} ${emitted}.c)
  target_include_directories(${tool}_emitted SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(${tool}_emitted PRIVATE ${arg_LIBRARIES})
  simdct_warn(${tool}_emitted)
endfunction()

foreach(codec IN ITEMS vorbis opus)
  simdct_tool_on_emitted_file(${codec} ${codec}_tool OPTIONS --lanes ${lanes}
      SOURCES $<TARGET_OBJECTS:${codec}_tool_objects> codecs/${codec}_emitted_adapter.c LIBRARIES ${${codec}_libraries})
endforeach()
target_link_options(opus_tool_emitted PRIVATE ${wrap_opus})

add_executable(tremor_tool codecs/tremor_tool.c)
target_link_libraries(tremor_tool PRIVATE libvorbisidec.a PkgConfig::ogg)
simdct_tool_on_emitted_file(tremor tremor_tool OPTIONS --fixed
    SOURCES codecs/tremor_tool.c codecs/tremor_adapter.c LIBRARIES libvorbisidec.a PkgConfig::ogg)

# stb_vorbis has no function to replace. So a copy of it calls the adapter, and skips its two loops over the overlap.
find_file(SIMDCT_STB_VORBIS stb/stb_vorbis.h)
file(READ ${SIMDCT_STB_VORBIS} stb_vorbis)
function(simdct_patch_stb_vorbis pattern replacement)
  string(REGEX REPLACE "${pattern}" "${replacement}" patched "${stb_vorbis}")
  if(patched STREQUAL stb_vorbis)
    message(FATAL_ERROR "${SIMDCT_STB_VORBIS} has no match for ${pattern}")
  endif()
  set(stb_vorbis "${patched}" PARENT_SCOPE)
endfunction()
simdct_patch_stb_vorbis("inverse_mdct[(]f->[^)]*[)]" "OverlapChannel(f, i, n2, left_start, right_start)")
simdct_patch_stb_vorbis("if [(]f->previous_length[)]" "if (0)")
simdct_patch_stb_vorbis("right[+]j < len" "0")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/patched/new.h "${stb_vorbis}")
configure_file(${CMAKE_CURRENT_BINARY_DIR}/patched/new.h patched/stb_vorbis.h COPYONLY)

add_executable(stb_vorbis_tool codecs/stb_vorbis_tool.c)
target_link_libraries(stb_vorbis_tool PRIVATE m)
simdct_tool_on_emitted_file(stb stb_vorbis_tool OPTIONS --lanes ${lanes} --scratch SOURCES codecs/stb_vorbis_tool.c LIBRARIES m)
target_compile_definitions(stb_vorbis_tool_emitted PRIVATE ON_SIMDCT)
