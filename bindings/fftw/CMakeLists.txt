if(NOT CMAKE_SYSTEM_NAME MATCHES "Linux|BSD")
  message(FATAL_ERROR "SIMDCT_BUILD_FFTW_SHIM needs an ELF system such as Linux, to find the real FFTW at run time")
endif()

# One object for each precision, so that a static link takes only the one that it uses.
add_library(simdct_fftw_common OBJECT lock.cc log.cc modules.cc)
set(objects)
foreach(part IN ITEMS common double float)
  if(NOT part STREQUAL "common")
    add_library(simdct_fftw_${part} OBJECT
        call.cc fortran.cc makers.cc planners.cc plans.cc process.cc request.cc served_plan.cc settings.cc wisdom.cc)
    set_target_properties(simdct_fftw_${part} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
  target_include_directories(simdct_fftw_${part} PRIVATE ..)
  target_link_libraries(simdct_fftw_${part} PRIVATE simdct::simdct)
  set_target_properties(simdct_fftw_${part} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  simdct_warn(simdct_fftw_${part})
  simdct_override_parent(simdct_fftw_${part})
  list(APPEND objects $<TARGET_OBJECTS:simdct_fftw_${part}>)
endforeach()
target_compile_definitions(simdct_fftw_float PRIVATE SIMDCT_FFTW_SINGLE)

# The shared shim is preloaded, so it must not decide which libraries its process gets. It has no run path, and holds
# its own simdct and C++ runtime.
add_library(simdct_fftw SHARED version.cc ${objects} ${simdct_objects})
add_library(simdct_fftw_static STATIC version.cc ${objects})
# Its symbols must reach the linker as they are written.
set_source_files_properties(version.cc PROPERTIES COMPILE_OPTIONS
    "-fPIC;-fvisibility=default;-fno-lto;-fno-sanitize=all")
foreach(name IN ITEMS fftw fftw_static)
  add_library(simdct::${name} ALIAS simdct_${name})
  target_link_libraries(simdct_${name} PRIVATE ${CMAKE_DL_LIBS} -pthread)
  set_target_properties(simdct_${name} PROPERTIES OUTPUT_NAME simdct_fftw EXPORT_NAME ${name})
endforeach()
set(cxx_runtime "")
if(BUILD_SHARED_LIBS)  # a static simdct brings the C++ runtime to a program in C, and a shared one does not
  set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
  list(TRANSFORM cxx_runtime PREPEND -l)
endif()
target_link_libraries(simdct_fftw_static PRIVATE simdct::simdct ${cxx_runtime})
simdct_override_parent(simdct_fftw)
set_target_properties(simdct_fftw PROPERTIES DEFINE_SYMBOL SIMDCT_FFTW_SHARED SOVERSION 3 SKIP_BUILD_RPATH ON
    INSTALL_RPATH "" INSTALL_RPATH_USE_LINK_PATH OFF LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
# It stays loaded after a plugin that brought it is closed. Its cache would leak, and its plans may live on.
target_link_options(simdct_fftw PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map"
    "LINKER:--exclude-libs,ALL,--gc-sections,-Bsymbolic-functions,-z,nodelete")
# Some systems have no static C++ runtime, and sanitizers cannot see into one.
include(CheckCXXSourceCompiles)
set(CMAKE_REQUIRED_LINK_OPTIONS -static-libstdc++ -shared -Wl,--no-undefined)
set(CMAKE_REQUIRED_FLAGS -fPIC)
check_cxx_source_compiles("int main() { throw 0; }" SIMDCT_HAS_STATIC_CXX_RUNTIME)
if(SIMDCT_HAS_STATIC_CXX_RUNTIME AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  target_link_options(simdct_fftw PRIVATE -static-libstdc++)
endif()

if(SIMDCT_INSTALL)
  install(TARGETS simdct_fftw simdct_fftw_static EXPORT simdct-targets)
  list(JOIN cxx_runtime " " pc_runtime)
  simdct_install_pkg_config(simdct_fftw simdct_fftw.pc.in)
endif()
