// Hints for data that lies beyond the second-level cache. They never fault, and change no result.

#ifndef SIMDCT_CPU_CACHE_H_
#define SIMDCT_CPU_CACHE_H_

#include <cstddef>

#include "cpu/targets.h"

namespace simdct::detail {

// An array of this size is taken not to be in that cache.
inline constexpr std::size_t kUncachedBytes = 1 << 20;

// To the second level: the first has too few ways for rows that lie a power of two apart.
template <class T>
inline void Prefetch([[maybe_unused]] const T* address) {
#if defined(__GNUC__)
  __builtin_prefetch(address, 0, 2);
  asm volatile("");  // GCC deletes a function whose only effect is to prefetch
#endif
}

template <class T>
inline void PrefetchStrided(const T* first, std::ptrdiff_t stride, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) Prefetch(first + static_cast<std::ptrdiff_t>(i) * stride);
}

template <class T>
inline void PrefetchRange(const T* first, std::size_t count) {
  constexpr std::size_t kLine = kAlignment / sizeof(T);
  PrefetchStrided(first, kLine, (count + kLine - 1) / kLine);
}

}  // namespace simdct::detail

#endif
