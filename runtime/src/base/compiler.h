// What differs between compilers, outside the kernels.

#ifndef SIMDCT_BASE_COMPILER_H_
#define SIMDCT_BASE_COMPILER_H_

#if defined(_MSC_VER) && !defined(__clang__)
#define SIMDCT_NOINLINE __declspec(noinline)
#define SIMDCT_INLINE __forceinline
#else
#define SIMDCT_NOINLINE __attribute__((noinline))
#define SIMDCT_INLINE inline __attribute__((always_inline))
#endif

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SIMDCT_IS_SANITIZED 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer) || __has_feature(undefined_behavior_sanitizer)
#define SIMDCT_IS_SANITIZED 1
#endif
#endif

#endif
