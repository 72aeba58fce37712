// The fold that makes a DCT-IV an MDCT (Princen, Johnson and Bradley, 1987). With the windowed frame in quarters
// (a, b, c, d), and r for reversal, the MDCT is the negated DCT-IV of (c_r + d, b_r - a). The unfold is the transpose.

#ifndef SIMDCT_MATH_FOLD_H_
#define SIMDCT_MATH_FOLD_H_

#include <cstddef>

namespace simdct::detail {

// Two samples that mirror each other within one half of a frame. A folded value is the one at `down`, plus or minus
// the one at `up`. For the next value, `up` rises and `down` falls.
struct FoldedPair {
  int half;
  std::ptrdiff_t up, down;
  bool subtracts;
};

constexpr FoldedPair FoldOf(std::ptrdiff_t j, std::ptrdiff_t n) {
  const bool is_older = j >= n / 2;
  const std::ptrdiff_t up = is_older ? j - n / 2 : j + n / 2;
  return {is_older ? 0 : 1, up, n - 1 - up, is_older};
}

// The halves of a frame and of its window, each of n values. Without a window both of its halves are null.
template <class T>
struct FrameIn {
  const T* halves[2];
  const T* window[2];
};

// Under a window, the first half is also added to `overlap`, which may be either of the halves.
template <class T>
struct FrameOut {
  T* halves[2];
  const T* window[2];
  const T* overlap;
  T* spare;  // room for n values; null if `overlap` is neither half
};

}  // namespace simdct::detail

#endif
