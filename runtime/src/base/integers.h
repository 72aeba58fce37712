// Small facts about integers.

#ifndef SIMDCT_BASE_INTEGERS_H_
#define SIMDCT_BASE_INTEGERS_H_

#include <cstddef>

namespace simdct::detail {

constexpr std::ptrdiff_t Signed(std::size_t value) { return static_cast<std::ptrdiff_t>(value); }

constexpr std::size_t Magnitude(std::ptrdiff_t value) {
  return value < 0 ? 0 - static_cast<std::size_t>(value) : static_cast<std::size_t>(value);
}

constexpr std::size_t DivideUp(std::size_t value, std::size_t divisor) { return (value + divisor - 1) / divisor; }

constexpr std::size_t RoundUp(std::size_t value, std::size_t multiple) { return DivideUp(value, multiple) * multiple; }

constexpr bool IsPowerOfTwo(std::size_t value) { return value != 0 && (value & (value - 1)) == 0; }

// The least number from `least` up, which is at most 2^31, whose only prime factors are 2, 3 and 5.
constexpr std::size_t NextFiveSmooth(std::size_t least) {
  unsigned long long best = ~0ULL;
  for (unsigned long long fives = 1; fives / 5 < least; fives *= 5) {
    for (unsigned long long odd = fives; odd / 3 < least; odd *= 3) {
      unsigned long long candidate = odd;
      while (candidate < least) candidate *= 2;
      if (candidate < best) best = candidate;
    }
  }
  return least == 0 ? 1 : static_cast<std::size_t>(best);
}

}  // namespace simdct::detail

#endif
