// Numbers that multiply whole vectors: a codelet's constants, and twiddles that are the same in every lane.
// 64-bit ARM multiplies by one lane of a register, so there four floats share a load and a register.

#if defined(SIMDCT_SIMD_FACTORS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_FACTORS_INL_H_
#undef SIMDCT_SIMD_FACTORS_INL_H_
#else
#define SIMDCT_SIMD_FACTORS_INL_H_
#endif

#include <algorithm>

#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

template <class D, int kCount, bool kInLanes = (SIMDCT_TARGET_IS_ARM64 && kVectorBytes<D> == 16 && kCount >= kLanes<D>)>
class Factors {
 public:
  HWY_INLINE explicit Factors(const hn::TFromD<D>* values) : values_(values) {}

  HWY_INLINE hn::Vec<D> operator[](int index) const { return hn::Set(D(), values_[index]); }

 private:
  const hn::TFromD<D>* values_;
};

#if SIMDCT_TARGET_IS_ARM64

template <class V>
struct LaneOf {
  V vector;
  int lane;  // a constant, once all is inlined
};

template <class D, int kCount>
class Factors<D, kCount, true> {
 public:
  HWY_INLINE explicit Factors(const hn::TFromD<D>* values) {
    HWY_UNROLL(32)
    for (int i = 0; i < kCount; i += kLanes<D>) {
      vectors_[i / kLanes<D>] = hn::LoadU(D(), values + First(i));
#if HWY_COMPILER_GCC || HWY_COMPILER_CLANG
      asm("" : "+w"(vectors_[i / kLanes<D>].raw));  // or the compiler spreads each constant over a vector of its own
#endif
    }
  }

  HWY_INLINE LaneOf<hn::Vec<D>> operator[](int index) const {
    return {vectors_[index / kLanes<D>], index - First(index)};
  }

 private:
  // The last vector overlaps the one before.
  static HWY_INLINE int First(int index) { return std::min(index - index % kLanes<D>, kCount - kLanes<D>); }

  hn::Vec<D> vectors_[(kCount + kLanes<D> - 1) / kLanes<D>];
};

// The products of ARM's codelets. Their factor is a vector or a lane. GCC merges a lane's broadcast into a product only
// if it is written there.
namespace by_factor {

template <class V>
HWY_INLINE V Spread(V factor) {
  return factor;
}

template <class V>
HWY_INLINE V Spread(LaneOf<V> factor) {
  if constexpr (sizeof(hn::TFromV<V>) == 4) {
    if (factor.lane >= 2) return factor.lane == 2 ? hn::Broadcast<2>(factor.vector) : hn::Broadcast<3>(factor.vector);
  }
  return factor.lane == 0 ? hn::Broadcast<0>(factor.vector) : hn::Broadcast<1>(factor.vector);
}

template <class Factor, class V>
HWY_INLINE V Mul(Factor factor, V x) {
  return hn::Mul(x, Spread(factor));
}

template <class Factor, class V>
HWY_INLINE V MulAdd(Factor factor, V x, V sum) {
  return hn::MulAdd(x, Spread(factor), sum);
}

template <class Factor, class V>
HWY_INLINE V NegMulAdd(Factor factor, V x, V sum) {
  return hn::NegMulAdd(x, Spread(factor), sum);
}

}  // namespace by_factor

#endif

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
