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

#endif
