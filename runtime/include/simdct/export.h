/* Marks the public API, which is all that a shared build exports. */

#ifndef SIMDCT_EXPORT_H_
#define SIMDCT_EXPORT_H_

#if !defined(SIMDCT_SHARED)
#define SIMDCT_API
#elif !defined(_WIN32)
#define SIMDCT_API __attribute__((visibility("default")))
#elif defined(SIMDCT_BUILDING)
#define SIMDCT_API __declspec(dllexport)
#else
#define SIMDCT_API __declspec(dllimport)
#endif

/* A class inside an exported class would be exported with it. */
#if defined(SIMDCT_SHARED) && !defined(_WIN32)
#define SIMDCT_PRIVATE __attribute__((visibility("hidden")))
#else
#define SIMDCT_PRIVATE
#endif

/* The result points into this object or argument. Clang and MSVC's analysis then warn if that is a temporary. */
#if defined(__cplusplus) && defined(__has_cpp_attribute)
#if __has_cpp_attribute(clang::lifetimebound)
#define SIMDCT_BORROWED [[clang::lifetimebound]]
#elif __has_cpp_attribute(msvc::lifetimebound)
#define SIMDCT_BORROWED [[msvc::lifetimebound]]
#endif
#endif
#ifndef SIMDCT_BORROWED
#define SIMDCT_BORROWED
#endif

#endif
