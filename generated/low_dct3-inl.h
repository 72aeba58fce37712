// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_LOW_DCT3_GENERAL_GAINS_
#define SIMDCT_GENERATED_LOW_DCT3_GENERAL_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::general {

inline constexpr HeadTail kLowDct3Of8[] = {
    {1.0, 0.0}, {0.980712890625, 7.238977823044913e-05},
    {0.923828125, 5.140751128675613e-05}, {0.83154296875, -7.335644745476292e-05},
    {0.70703125, 7.55311865475244e-05}, {0.83154296875, -7.335644745476292e-05},
    {-0.923828125, -5.140751128675613e-05}, {-0.980712890625, -7.238977823044913e-05},
};

}  // namespace simdct::detail::gains::general

#endif

#if defined(SIMDCT_GENERATED_LOW_DCT3_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_LOW_DCT3_INL_H_
#undef SIMDCT_GENERATED_LOW_DCT3_INL_H_
#else
#define SIMDCT_GENERATED_LOW_DCT3_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/low_dct3_arm64-inl.h"
#else

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// The X[k] of Dct3<n> where x[j] is zero from j = n/2 up. It loads only the others, and rounds alike.
template <int n>
struct LowDct3;

// 14 additions, 0 multiplications, 7 fused multiply-adds.
template <>
struct LowDct3<8> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kLowDct3Of8;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0));
    const auto k1 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x3 = io.Load(3);
    const auto t3 = hn::NegMulAdd(k1, x3, k0);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x1 = io.Load(1);
    const auto t6 = hn::MulAdd(k4, x1, k0);
    const auto t7 = hn::Sub(t6, t3);
    const auto t8 = hn::Add(t3, t6);
    const auto t9 = hn::Sub(x1, x3);
    const auto t10 = hn::Add(x3, x1);
    const auto k11 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x2 = io.Load(2);
    const auto t13 = hn::MulAdd(k11, x2, k0);
    const auto x0 = io.Load(0);
    const auto t15 = hn::Sub(x0, x2);
    const auto t16 = hn::Add(x2, x0);
    const auto t17 = hn::Sub(t9, t7);
    const auto t18 = hn::Add(t7, t9);
    const auto t19 = hn::Sub(x0, t13);
    const auto t20 = hn::Add(t13, x0);
    const auto t21 = hn::Sub(t16, t10);
    const auto t22 = hn::Add(t10, t16);
    io.Store(0, t22);
    io.Store(7, t21);
    const auto k25 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t26 = hn::NegMulAdd(k25, t18, t20);
    const auto t27 = hn::MulAdd(k25, t18, t20);
    io.Store(1, t27);
    io.Store(6, t26);
    const auto t30 = hn::NegMulAdd(k25, t17, t19);
    const auto t31 = hn::MulAdd(k25, t17, t19);
    io.Store(2, t31);
    io.Store(5, t30);
    const auto t34 = hn::Sub(t15, t8);
    const auto t35 = hn::Add(t8, t15);
    io.Store(3, t35);
    io.Store(4, t34);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
