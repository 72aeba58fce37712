# Installs the library, its headers, and relocatable packages for CMake and pkg-config.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/simdct)
set(templates ${CMAKE_CURRENT_LIST_DIR})

# The package is named like the library's file, so that of a debug build has its postfix. The template gets @postfix@.
function(simdct_install_pkg_config name template)
  set(postfix $<$<CONFIG:Debug>:${CMAKE_DEBUG_POSTFIX}>)
  configure_file(${template} ${name}.pc.in @ONLY)
  set(package ${CMAKE_CURRENT_BINARY_DIR}/${name}${postfix}.pc)
  file(GENERATE OUTPUT ${package} INPUT ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc.in)
  install(FILES ${package} DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

install(TARGETS simdct EXPORT simdct-targets)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/runtime/include/simdct TYPE INCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/licenses/highway.txt
        DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/simdct)

install(EXPORT simdct-targets NAMESPACE simdct:: DESTINATION ${package_dir})
configure_file(${templates}/simdct-config.cmake.in simdct-config.cmake @ONLY)
# Later releases keep programs for earlier ones working.
write_basic_package_version_file(simdct-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/simdct-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/simdct-config-version.cmake
        DESTINATION ${package_dir})

file(RELATIVE_PATH pc_includedir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(BUILD_SHARED_LIBS)
  set(pc_cflags " -DSIMDCT_SHARED")
else()
  # With only a static library, these are needed whether or not pkg-config is given --static.
  list(TRANSFORM cxx_runtime PREPEND " -l" OUTPUT_VARIABLE pc_runtime)
  list(JOIN pc_runtime "" pc_runtime)
  set(pc_libs " \${cxx_runtime} ${CMAKE_THREAD_LIBS_INIT}")
endif()
simdct_install_pkg_config(simdct ${templates}/simdct.pc.in)
