// Compiles the MDCT's folds for each target. Each half of a frame folds about its own middle.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mdct/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "base/integers.h"
#include "generated/rotation-inl.h"
#include "mdct/kernels.h"
#include "simd/fold-inl.h"
#include "simd/kernel_table-inl.h"
#include "simd/shuffled_memory-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// Calls `operation.At(d, i)` for vectors that cover 0 to count. The last may overlap the one before.
template <class T, class Operation>
HWY_INLINE void Cover(std::ptrdiff_t count, const Operation& operation) {
  constexpr std::ptrdiff_t kWidth = kLanes<Full<T>>;
  if (count < kWidth) {
    for (std::ptrdiff_t i = 0; i < count; ++i) operation.At(hn::CappedTag<T, 1>(), i);
    return;
  }
  for (std::ptrdiff_t i = 0; i < count - kWidth; i += kWidth) operation.At(Full<T>(), i);
  operation.At(Full<T>(), count - kWidth);
}

template <bool kWindowed, class D, class T>
HWY_INLINE hn::Vec<D> Windowed(D d, hn::Vec<D> value, const T* window, std::ptrdiff_t index) {
  if constexpr (kWindowed) value = hn::Mul(value, hn::LoadU(d, window + index));
  return value;
}

// A slope folds as a half of a frame of its own length does.
template <class T, bool kWindowed, bool kSubtracts, bool kMirrored = false>
struct FoldSlope {
  const T* samples;
  const T* window;
  FoldedPair start;
  T* out;

  template <class D>
  HWY_INLINE void At(D d, std::ptrdiff_t i) const {
    const std::ptrdiff_t up = start.up;
    const std::ptrdiff_t low = start.down - i - (kLanes<D> - 1);
    hn::Vec<D> pair[2] = {hn::LoadU(d, samples + low), hn::LoadU(d, samples + up + i)};
    if constexpr (kMirrored) {
      pair[0] = Windowed<true>(d, Reversed(d, pair[0]), window, up + i);
      pair[1] = hn::Mul(pair[1], LoadReversed(d, window + low));
    } else {
      pair[0] = Reversed(d, Windowed<kWindowed>(d, pair[0], window, low));
      pair[1] = Windowed<kWindowed>(d, pair[1], window, up + i);
    }
    SumAndDifference(d, pair[0], pair[1]);
    hn::StoreU(pair[kSubtracts ? 1 : 0], d, out + i);
  }
};

template <class T, bool kWindowed, bool kNegatesMirror>
struct UnfoldSlope {
  const T* in;
  const T* window;
  std::ptrdiff_t up, down;
  T* samples;

  template <class D>
  HWY_INLINE void At(D d, std::ptrdiff_t i) const {
    const std::ptrdiff_t low = down - i - (kLanes<D> - 1);
    const auto value = hn::LoadU(d, in + i);
    hn::StoreU(Windowed<kWindowed>(d, value, window, up + i), d, samples + up + i);
    hn::StoreU(Windowed<kWindowed>(d, Reversed(d, kNegatesMirror ? hn::Neg(value) : value), window, low), d,
               samples + low);
  }
};

template <class T>
struct ReverseCopy {
  const T* end;
  T* out;

  template <class D>
  HWY_INLINE void At(D d, std::ptrdiff_t i) const {
    hn::StoreU(LoadReversed(d, end - i - kLanes<D>), d, out + i);
  }
};

// `flat` counts the ones, and so the zeros, on either side of a slope; `half` is half of the slope's length.
template <class T, bool kWindowed, bool kMirrored = false>
HWY_INLINE void FoldFrame(std::ptrdiff_t n, Slope<T> rising, Slope<T> falling, const T* first, const T* middle,
                          T* out) {
  std::ptrdiff_t half = Signed(falling.length / 2);
  std::ptrdiff_t flat = n / 2 - half;
  Cover<T>(half, FoldSlope<T, kWindowed, false, kMirrored>{middle + flat, falling.values, FoldOf(0, 2 * half), out});
  if constexpr (kWindowed) Cover<T>(flat, ReverseCopy<T>{middle + flat, out + half});
  half = Signed(rising.length / 2);
  flat = n / 2 - half;
  if constexpr (kWindowed) Cover<T>(flat, ReverseCopy<T>{middle, out + n / 2});
  Cover<T>(half, FoldSlope<T, kWindowed, true>{first, rising.values, FoldOf(half, 2 * half), out + n / 2 + flat});
}

template <class T, bool kWindowed>
HWY_INLINE void UnfoldFrame(std::ptrdiff_t n, Slope<T> rising, Slope<T> falling, const T* in, T* samples) {
  const std::ptrdiff_t left = Signed(rising.length / 2);
  const std::ptrdiff_t right = Signed(falling.length / 2);
  Cover<T>(left, UnfoldSlope<T, kWindowed, true>{in, rising.values, left, left - 1, samples + n / 2 - left});
  Cover<T>(right, UnfoldSlope<T, kWindowed, false>{in + n - right, falling.values, 0, 2 * right - 1,
                                                   samples + n + n / 2 - right});
  if (kWindowed && left + right < n) {
    std::fill_n(samples, n / 2 - left, T{0});
    std::copy_n(in + left, n - left - right, samples + n / 2 + left);
    std::fill_n(samples + n + n / 2 + right, n / 2 - right, T{0});
  }
}

template <class T>
void Fold(std::size_t n, Slope<T> rising, Slope<T> falling, const T* first, const T* newer, T* out) {
  if (rising.values == nullptr) return FoldFrame<T, false>(Signed(n), rising, falling, first, newer, out);
  FoldFrame<T, true>(Signed(n), rising, falling, first, newer, out);
}

template <class T>
void FoldMirrored(std::size_t n, Slope<T> rising, Slope<T> falling, const T* first, const T* newer, T* out) {
  FoldFrame<T, true, true>(Signed(n), rising, falling, first, newer, out);
}

// Unfolding both frames and adding them is a rotation of each sample with its mirror image. It is in place, so no
// vector may overlap another.
template <class D, class T>
HWY_INLINE void OverlapFrom(D d, std::ptrdiff_t i, Slope<T> rising, T* samples) {
  const std::ptrdiff_t length = Signed(rising.length);
  for (; 2 * (i + kLanes<D>) <= length; i += kLanes<D>) {
    const std::ptrdiff_t mirror = length - i - kLanes<D>;
    HWY_ALIGN T twiddle[2 * kLanes<D>];
    hn::Store(LoadReversed(d, rising.values + mirror), d, twiddle);
    hn::Store(hn::LoadU(d, rising.values + i), d, twiddle + kLanes<D>);
    hn::Vec<D> pair[2] = {hn::LoadU(d, samples + i), LoadReversed(d, samples + mirror)};
    codelet::Rotation<1>::Run(d, InRegisters<D>{pair, pair, twiddle});
    hn::StoreU(pair[0], d, samples + i);
    hn::StoreU(Reversed(d, pair[1]), d, samples + mirror);
  }
  if constexpr (kLanes < D >> 1) OverlapFrom(hn::CappedTag<T, (kLanes<D> > 4 ? 4 : 1)>(), i, rising, samples);
}

template <class T>
void Overlap(Slope<T> rising, T* samples) {
  OverlapFrom(Full<T>(), 0, rising, samples);
}

template <class T>
void Unfold(std::size_t n, Slope<T> rising, Slope<T> falling, const T* in, T* samples) {
  if (rising.values == nullptr) return UnfoldFrame<T, false>(Signed(n), rising, falling, in, samples);
  UnfoldFrame<T, true>(Signed(n), rising, falling, in, samples);
}

// Each place gets a value for either half at once, so the overlap is read before it is written. No vector may overlap
// another.
template <class D, class T>
HWY_INLINE void UnfoldAddingFrom(D d, std::ptrdiff_t i, std::ptrdiff_t n, const T* middle, const FrameOut<T>& frame) {
  const FoldedPair start = FoldOf(n - 1, n);
  for (; 2 * (i + kLanes<D>) <= n; i += kLanes<D>) {
    const auto first = hn::LoadU(d, middle + i);
    const auto second = hn::LoadU(d, middle + n - i - kLanes<D>);
    StoreLapped(d, frame, start.down + i, first, Reversed(d, second));
    StoreLapped(d, frame, start.up - i - (kLanes<D> - 1), hn::Neg(Reversed(d, first)), second);
  }
  if constexpr (kLanes<D> != 1) UnfoldAddingFrom(hn::CappedTag<T, (kLanes<D> > 4 ? 4 : 1)>(), i, n, middle, frame);
}

template <class T>
void UnfoldAdding(std::size_t n, const T* middle, const FrameOut<T>& frame) {
  UnfoldAddingFrom(Full<T>(), 0, Signed(n), middle, FrameOut<T>(frame));
}

template <class T>
void AddInto(const T* values, std::size_t count, T* sums) {
  const Full<T> d;
  std::size_t i = 0;
  for (; i + kLanes<Full<T>> <= count; i += kLanes<Full<T>>)
    hn::StoreU(hn::Add(hn::LoadU(d, sums + i), hn::LoadU(d, values + i)), d, sums + i);
  for (; i < count; ++i) sums[i] += values[i];
}

}  // namespace

template <class T>
constexpr LappingKernels<T> MakeTable(TableTag<LappingKernels<T>> /*tag*/) {
  return {&Fold<T>, &FoldMirrored<T>, &Unfold<T>, &UnfoldAdding<T>, &Overlap<T>, &AddInto<T>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(LappingKernels)
#endif
