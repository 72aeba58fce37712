# What the library exports, and what it links. Included where its target has been made.

# The ABI only gains names, so the soname stays. The rest of the file's name rises with every release.
set(abi_version 1)
math(EXPR release_number "100 * ${PROJECT_VERSION_MAJOR} + ${PROJECT_VERSION_MINOR}")
set_target_properties(simdct PROPERTIES
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON
    VERSION ${abi_version}.${release_number}.${PROJECT_VERSION_PATCH}
    SOVERSION ${abi_version})

# As a plain flag, so that an installed simdct has no package to find. Most C libraries need none.
set(THREADS_PREFER_PTHREAD_FLAG ON)
if(NOT EMSCRIPTEN)
  find_package(Threads)
endif()
target_link_libraries(simdct PRIVATE ${CMAKE_THREAD_LIBS_INIT})

if(BUILD_SHARED_LIBS)
  target_compile_definitions(simdct PUBLIC SIMDCT_SHARED PRIVATE SIMDCT_BUILDING)
  if(UNIX AND NOT APPLE)
    # Hidden visibility does not cover the standard library's templates.
    target_link_options(simdct PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
    set_target_properties(simdct PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
  endif()
elseif(NOT EMSCRIPTEN)
  # A project in C alone does not know that it needs the C++ runtime. Any other links it in its own way.
  set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
  if(APPLE AND NOT cxx_runtime MATCHES "c\\+\\+")  # CMake does not find it out in a universal build
    list(APPEND cxx_runtime c++)
  endif()
  # Within a parent, C++ is enabled at least in this folder, so only the link itself can tell. An install asks in a way
  # that CMake before 3.18 knows too.
  set(lacks_runtime 1)
  if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.18)
    set(lacks_runtime $<NOT:$<LINK_LANGUAGE:CXX>>)
  endif()
  foreach(library IN LISTS cxx_runtime)
    target_link_libraries(simdct INTERFACE $<BUILD_INTERFACE:$<${lacks_runtime}:${library}>>
                                           $<INSTALL_INTERFACE:$<$<NOT:$<BOOL:$<CXX_COMPILER_ID>>>:${library}>>)
  endforeach()
endif()
