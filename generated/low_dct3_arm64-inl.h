// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_LOW_DCT3_ARM64_GAINS_
#define SIMDCT_GENERATED_LOW_DCT3_ARM64_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::arm64 {

inline constexpr HeadTail kLowDct3Of8[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};

}  // namespace simdct::detail::gains::arm64

#endif

// Only low_dct3-inl.h includes this, under its own guard.

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// The X[k] of Dct3<n> where x[j] is zero from j = n/2 up. It loads only the others, and rounds alike.
template <int n>
struct LowDct3;

// 16 additions, 0 multiplications, 11 fused multiply-adds.
template <>
struct LowDct3<8> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kLowDct3Of8;

  template <class T>
  static constexpr T kConstants[8] = {
      T(0.3033466836073424), T(0.5555702330196022), T(0.09849140335716425), T(0.19509032201612828),
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0));
    auto k1 = constants[0];
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    auto k4 = constants[1];
    const auto t5 = by_factor::NegMulAdd(k4, x3, k0);
    const auto t6 = by_factor::MulAdd(k1, t5, x3);
    auto k7 = constants[2];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t10 = by_factor::MulAdd(k7, x1, k0);
    auto k11 = constants[3];
    const auto t12 = by_factor::NegMulAdd(k11, t10, x1);
    const auto t13 = by_factor::MulAdd(k7, t12, t10);
    const auto t14 = hn::Sub(t12, t6);
    const auto t15 = hn::Add(t6, t12);
    const auto t16 = hn::Sub(t13, t5);
    const auto t17 = hn::Add(t5, t13);
    auto k18 = constants[4];
    const auto t19 = by_factor::MulAdd(k18, t14, t16);
    auto k20 = constants[5];
    const auto t21 = by_factor::NegMulAdd(k20, t19, t14);
    const auto t22 = by_factor::MulAdd(k18, t21, t19);
    auto k23 = constants[6];
    const auto t24 = by_factor::MulAdd(k23, x2, k0);
    auto k25 = constants[7];
    const auto t26 = by_factor::NegMulAdd(k25, t24, x2);
    const auto t27 = by_factor::MulAdd(k23, t26, t24);
    const auto t28 = hn::Sub(x0, t26);
    const auto t29 = hn::Add(t26, x0);
    const auto t30 = hn::Sub(x0, t27);
    const auto t31 = hn::Add(t27, x0);
    const auto t32 = hn::Sub(t29, t15);
    const auto t33 = hn::Add(t15, t29);
    const auto t34 = hn::Sub(t31, t22);
    const auto t35 = hn::Add(t22, t31);
    io.Store(0, t33);
    io.Store(1, t35);
    io.Store(6, t34);
    io.Store(7, t32);
    const auto t40 = hn::Sub(t30, t21);
    const auto t41 = hn::Add(t21, t30);
    const auto t42 = hn::Sub(t28, t17);
    const auto t43 = hn::Add(t17, t28);
    io.Store(2, t41);
    io.Store(3, t43);
    io.Store(4, t42);
    io.Store(5, t40);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
