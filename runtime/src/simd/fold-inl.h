// The smallest butterfly, and the stores of an unfolded frame.

#if defined(SIMDCT_SIMD_FOLD_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_FOLD_INL_H_
#undef SIMDCT_SIMD_FOLD_INL_H_
#else
#define SIMDCT_SIMD_FOLD_INL_H_
#endif

#include "generated/real_dft-inl.h"
#include "math/fold.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// a and b become a + b and a - b.
template <class D>
HWY_INLINE void SumAndDifference(D d, hn::Vec<D>& a, hn::Vec<D>& b) {
  const hn::Vec<D> samples[2] = {a, b};
  hn::Vec<D> bins[4];
  codelet::RealDft<2>::Run(d, InRegisters<D>{samples, bins});
  a = bins[0];
  b = bins[2];
}

// The values of both halves of a frame at one place, under the window and with the overlap.
template <class D, class T>
HWY_INLINE void StoreLapped(D d, const FrameOut<T>& frame, std::ptrdiff_t at, hn::Vec<D> first, hn::Vec<D> second) {
  hn::StoreU(hn::MulAdd(first, hn::LoadU(d, frame.window[0] + at), hn::LoadU(d, frame.overlap + at)), d,
             frame.halves[0] + at);
  hn::StoreU(hn::Mul(second, hn::LoadU(d, frame.window[1] + at)), d, frame.halves[1] + at);
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
