find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(simdct_python NB_STATIC NOMINSIZE STABLE_ABI FREE_THREADED NB_SUPPRESS_WARNINGS NB_DOMAIN simdct
                    src/module.cc src/common_call.cc src/helpers.cc src/mdct.cc src/pixels.cc src/transform.cc)
target_include_directories(simdct_python PRIVATE ..)
target_link_libraries(simdct_python PRIVATE simdct::simdct)
simdct_warn(simdct_python)
simdct_override_parent(simdct_python)
set_target_properties(simdct_python PROPERTIES
    OUTPUT_NAME _core DEBUG_POSTFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/simdct UNITY_BUILD ON)

if(SKBUILD)
  install(TARGETS simdct_python LIBRARY DESTINATION simdct)
  # For simdct-emit: the generator, and the two files that it quotes, laid out as here.
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/generator DESTINATION simdct/_sources PATTERN __pycache__ EXCLUDE)
  install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION simdct/_sources)
  install(FILES ${PROJECT_SOURCE_DIR}/runtime/include/simdct/version.h DESTINATION simdct/_sources/runtime/include/simdct)
else()
  # With this folder of the build on PYTHONPATH, the package runs without an install.
  file(GLOB_RECURSE modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} simdct/*.py simdct/*.pyi)
  foreach(module IN LISTS modules)
    configure_file(${module} ${module} COPYONLY)
  endforeach()
endif()
