// The one model of the caches. It is fixed, so that a request gets the same plan and the same bits on every CPU with
// its target. The sizes are the least that current desktop and server CPUs have.

#ifndef SIMDCT_CPU_CACHE_H_
#define SIMDCT_CPU_CACHE_H_

#include <cstddef>
#include <numeric>

#if defined(_MSC_VER) && !defined(__clang__)
#include <intrin.h>
#endif

#include "base/aligned_array.h"

namespace simdct::detail {

inline constexpr std::size_t kCacheLineBytes = kAlignment;
inline constexpr std::size_t kL1Bytes = 32 << 10;
inline constexpr std::size_t kL1Ways = 8;
inline constexpr std::size_t kL2Bytes = 512 << 10;

// Data of this size can stay in the first level through several passes, beside their tables.
inline constexpr std::size_t kL1WorkBytes = kL1Bytes * 5 / 8;
// The same for the second level.
inline constexpr std::size_t kL2WorkBytes = kL2Bytes / 2;
// An array of this size is taken not to be in the second level at all.
inline constexpr std::size_t kUncachedBytes = 2 * kL2Bytes;

// Static, since GCC would export it from a shared library.
template <class T>
static constexpr std::size_t kPerCacheLine = kCacheLineBytes / sizeof(T);

// The one rule against set conflicts. Rows are crowded if their pitch sends them all to one or two sets of the first
// level, and then to few of the second.
constexpr std::size_t SetsOfRows(std::size_t pitch_bytes) {
  constexpr std::size_t kWayBytes = kL1Bytes / kL1Ways;
  return kWayBytes / std::gcd(pitch_bytes, kWayBytes);
}

constexpr bool IsCrowded(std::size_t pitch_bytes) { return SetsOfRows(pitch_bytes) <= 2; }

// Whether the first row's cache line is gone by the time that the last row has been read.
constexpr bool RowsEvictEachOther(std::size_t rows, std::size_t pitch_bytes) {
  return IsCrowded(pitch_bytes) && rows > kL1Ways * SetsOfRows(pitch_bytes);
}

// A pitch for our own rows of `size` elements that is not crowded. The padding is a whole number of `unit`s.
template <class T>
constexpr std::size_t UncrowdedPitch(std::size_t size, std::size_t unit = 1) {
  return size + (IsCrowded(size * sizeof(T)) ? AlignedCount<T>(unit) : 0);
}

// A hint that never faults, and changes no result. Rows may be crowded, so they stop at the second level.
template <int kLevel = 2, class T>
inline void Prefetch([[maybe_unused]] const T* address) {
#if defined(__GNUC__) || defined(__clang__)
  __builtin_prefetch(address, 0, 4 - kLevel);
  asm volatile("");  // GCC deletes a function whose only effect is to prefetch
#elif defined(_M_X64) || defined(_M_IX86)
  _mm_prefetch(reinterpret_cast<const char*>(address), kLevel == 1 ? _MM_HINT_T0 : _MM_HINT_T1);
#elif defined(_M_ARM64)
  __prefetch(address);
#endif
}

template <class T>
inline void PrefetchStrided(const T* first, std::ptrdiff_t stride, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) Prefetch(first + Signed(i) * stride);
}

template <class T>
inline void PrefetchRange(const T* first, std::size_t count) {
  PrefetchStrided(first, kPerCacheLine<T>, DivideUp(count, kPerCacheLine<T>));
}

}  // namespace simdct::detail

#endif
