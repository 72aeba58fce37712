if(NOT CMAKE_SYSTEM_NAME MATCHES "Linux|BSD")
  message(FATAL_ERROR "SIMDCT_BUILD_FFTW_SHIM needs an ELF system such as Linux, to find the real FFTW at run time")
endif()

# One object for each precision, so that a static link takes only the one that it uses.
add_library(simdct_fftw_common OBJECT log.cc modules.cc)
set(objects)
foreach(part IN ITEMS common double float)
  if(NOT part STREQUAL "common")
    add_library(simdct_fftw_${part} OBJECT
        call.cc fortran.cc planners.cc plans.cc process.cc request.cc served_plan.cc settings.cc wisdom.cc)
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

add_library(simdct_fftw SHARED ${objects})
add_library(simdct_fftw_static STATIC ${objects})
foreach(name IN ITEMS fftw fftw_static)
  add_library(simdct::${name} ALIAS simdct_${name})
  target_link_libraries(simdct_${name} PRIVATE simdct::simdct ${CMAKE_DL_LIBS})
  set_target_properties(simdct_${name} PROPERTIES OUTPUT_NAME simdct_fftw EXPORT_NAME ${name})
endforeach()
simdct_override_parent(simdct_fftw)
set_target_properties(simdct_fftw PROPERTIES
    SOVERSION 3 INSTALL_RPATH $ORIGIN LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
# It stays loaded after a plugin that brought it is closed. Its cache would leak, and its plans may live on.
target_link_options(simdct_fftw PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map,--gc-sections,-Bsymbolic-functions,-z,nodelete")

if(SIMDCT_INSTALL)
  install(TARGETS simdct_fftw simdct_fftw_static EXPORT simdct-targets)
  configure_file(simdct_fftw.pc.in simdct_fftw.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/simdct_fftw.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endif()
