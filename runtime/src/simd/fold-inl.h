// The smallest butterfly.

#if defined(SIMDCT_SIMD_FOLD_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_FOLD_INL_H_
#undef SIMDCT_SIMD_FOLD_INL_H_
#else
#define SIMDCT_SIMD_FOLD_INL_H_
#endif

#include "generated/real_dft-inl.h"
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

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
