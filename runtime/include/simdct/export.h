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

#endif
