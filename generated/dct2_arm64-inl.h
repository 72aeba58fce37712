// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT2_ARM64_GAINS_
#define SIMDCT_GENERATED_DCT2_ARM64_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::arm64 {

inline constexpr HeadTail kDct2Of2[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of4[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of6[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.865966796875, 5.8606909438646767e-05}, {0.70703125, 7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of8[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of12[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {0.865966796875, 5.8606909438646767e-05}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-0.70703125, -7.55311865475244e-05}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of16[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of18[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.865966796875, 5.8606909438646767e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {-0.865966796875, -5.8606909438646767e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.865966796875, 5.8606909438646767e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of23[] = {
    {1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {-1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {-1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {-1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {-1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {-1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of26[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {0.99267578125, 3.30928480539928e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.99267578125, 3.30928480539928e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of28[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {0.974853515625, 7.439655682360702e-05}, {1.0, 0.0},
    {-0.70703125, -7.55311865475244e-05}, {1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-0.70703125, -7.55311865475244e-05}, {1.0, 0.0},
    {-0.974853515625, -7.439655682360702e-05}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {-1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {-1.0, 0.0},
    {0.974853515625, 7.439655682360702e-05}, {1.0, 0.0},
    {-0.70703125, -7.55311865475244e-05}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-0.70703125, -7.55311865475244e-05}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of32[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of40[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-0.951171875, 0.00011535870484642789}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-0.70703125, -7.55311865475244e-05}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {-0.951171875, 0.00011535870484642789}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of64[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};

}  // namespace simdct::detail::gains::arm64

#endif

// Only dct2-inl.h includes this, under its own guard.

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// kGains[k] X[k] = sum over j of x[j] cos(pi (j + 1/2) k / n). No input is halved.
template <int n>
struct Dct2;

// 2 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct Dct2<2> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of2;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Add(x0, x1);
    const auto t3 = hn::Sub(x0, x1);
    io.Store(0, t2);
    io.Store(1, t3);
  }
};

// 6 additions, 0 multiplications, 3 fused multiply-adds.
template <>
struct Dct2<4> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of4;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.198912367379658), T(0.3826834323650898),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t4 = hn::Add(x0, x3);
    const auto t5 = hn::Sub(x0, x3);
    const auto t6 = hn::Add(x1, x2);
    const auto t7 = hn::Sub(x1, x2);
    auto k8 = constants[0];
    const auto t9 = by_factor::MulAdd(k8, t7, t5);
    auto k10 = constants[1];
    const auto t11 = by_factor::NegMulAdd(k10, t9, t7);
    const auto t12 = by_factor::MulAdd(k8, t11, t9);
    const auto t13 = hn::Add(t4, t6);
    const auto t14 = hn::Sub(t4, t6);
    io.Store(2, t14);
    io.Store(3, t11);
    io.Store(0, t13);
    io.Store(1, t12);
  }
};

// 12 additions, 0 multiplications, 4 fused multiply-adds.
template <>
struct Dct2<6> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of6;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.5), T(0.8660254037844386),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t4 = hn::Add(x0, x5);
    const auto t5 = hn::Sub(x0, x5);
    const auto t6 = hn::Add(x1, x4);
    const auto t7 = hn::Sub(x1, x4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t10 = hn::Add(x2, x3);
    const auto t11 = hn::Sub(x2, x3);
    const auto t12 = hn::Add(t4, t10);
    const auto t13 = hn::Sub(t4, t10);
    const auto t14 = hn::Add(t6, t12);
    auto k15 = constants[0];
    const auto t16 = by_factor::NegMulAdd(k15, t12, t6);
    const auto t17 = hn::Sub(t5, t11);
    const auto t18 = hn::Add(t5, t11);
    const auto t19 = hn::Sub(t17, t7);
    const auto t20 = by_factor::MulAdd(k15, t17, t7);
    io.Store(2, t13);
    io.Store(3, t19);
    auto k23 = constants[1];
    const auto t24 = by_factor::MulAdd(k23, t18, t20);
    const auto t25 = by_factor::NegMulAdd(k23, t18, t20);
    io.Store(4, t16);
    io.Store(5, t25);
    io.Store(0, t14);
    io.Store(1, t24);
  }
};

// 18 additions, 0 multiplications, 12 fused multiply-adds.
template <>
struct Dct2<8> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of8;

  template <class T>
  static constexpr T kConstants[8] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
      T(0.3033466836073424), T(0.5555702330196022), T(0.09849140335716425), T(0.19509032201612828),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t4 = hn::Add(x0, x7);
    const auto t5 = hn::Sub(x0, x7);
    const auto t6 = hn::Add(x1, x6);
    const auto t7 = hn::Sub(x1, x6);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t12 = hn::Add(x2, x5);
    const auto t13 = hn::Sub(x2, x5);
    auto k14 = constants[0];
    const auto t15 = by_factor::MulAdd(k14, t7, t13);
    auto k16 = constants[1];
    const auto t17 = by_factor::NegMulAdd(k16, t15, t7);
    const auto t18 = by_factor::MulAdd(k14, t17, t15);
    const auto t19 = hn::Add(x3, x4);
    const auto t20 = hn::Sub(x3, x4);
    const auto t21 = hn::Add(t4, t19);
    const auto t22 = hn::Sub(t4, t19);
    const auto t23 = hn::Add(t6, t12);
    const auto t24 = hn::Sub(t6, t12);
    auto k25 = constants[2];
    const auto t26 = by_factor::MulAdd(k25, t24, t22);
    auto k27 = constants[3];
    const auto t28 = by_factor::NegMulAdd(k27, t26, t24);
    const auto t29 = by_factor::MulAdd(k25, t28, t26);
    const auto t30 = hn::Add(t21, t23);
    const auto t31 = hn::Sub(t21, t23);
    const auto t32 = hn::Add(t5, t18);
    const auto t33 = hn::Sub(t5, t18);
    const auto t34 = hn::Add(t20, t17);
    const auto t35 = hn::Sub(t20, t17);
    auto k36 = constants[4];
    const auto t37 = by_factor::MulAdd(k36, t33, t35);
    auto k38 = constants[5];
    const auto t39 = by_factor::NegMulAdd(k38, t37, t33);
    const auto t40 = by_factor::MulAdd(k36, t39, t37);
    io.Store(2, t29);
    io.Store(3, t39);
    io.Store(4, t31);
    io.Store(5, t40);
    auto k45 = constants[6];
    const auto t46 = by_factor::MulAdd(k45, t34, t32);
    auto k47 = constants[7];
    const auto t48 = by_factor::NegMulAdd(k47, t46, t34);
    const auto t49 = by_factor::MulAdd(k45, t48, t46);
    io.Store(6, t28);
    io.Store(7, t48);
    io.Store(0, t30);
    io.Store(1, t49);
  }
};

// 30 additions, 0 multiplications, 25 fused multiply-adds.
template <>
struct Dct2<12> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of12;

  template <class T>
  static constexpr T kConstants[12] = {
      T(0.2679491924311227), T(0.5), T(0.8660254037844386), T(0.06554346281523823),
      T(0.1305261922200516), T(0.198912367379658), T(0.3826834323650898), T(0.3394542588633758),
      T(0.6087614290087207),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 12> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t4 = hn::Add(x0, x11);
    const auto t5 = hn::Sub(x0, x11);
    const auto t6 = hn::Add(x1, x10);
    const auto t7 = hn::Sub(x1, x10);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t12 = hn::Add(x2, x9);
    const auto t13 = hn::Sub(x2, x9);
    const auto t14 = hn::Add(x3, x8);
    const auto t15 = hn::Sub(x3, x8);
    auto k16 = constants[0];
    const auto t17 = by_factor::MulAdd(k16, t15, t13);
    auto k18 = constants[1];
    const auto t19 = by_factor::NegMulAdd(k18, t17, t15);
    const auto t20 = by_factor::MulAdd(k16, t19, t17);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t25 = hn::Add(x4, x7);
    const auto t26 = hn::Sub(x4, x7);
    const auto t27 = by_factor::MulAdd(k16, t26, t7);
    const auto t28 = by_factor::NegMulAdd(k18, t27, t26);
    const auto t29 = by_factor::MulAdd(k16, t28, t27);
    const auto t30 = hn::Add(x5, x6);
    const auto t31 = hn::Sub(x5, x6);
    const auto t32 = hn::Add(t4, t30);
    const auto t33 = hn::Sub(t4, t30);
    const auto t34 = hn::Add(t6, t25);
    const auto t35 = hn::Sub(t6, t25);
    const auto t36 = hn::Add(t12, t14);
    const auto t37 = hn::Sub(t12, t14);
    const auto t38 = hn::Add(t32, t36);
    const auto t39 = hn::Sub(t32, t36);
    const auto t40 = hn::Add(t34, t38);
    const auto t41 = by_factor::NegMulAdd(k18, t38, t34);
    const auto t42 = hn::Sub(t33, t37);
    const auto t43 = hn::Add(t33, t37);
    const auto t44 = hn::Sub(t42, t35);
    const auto t45 = by_factor::MulAdd(k18, t42, t35);
    auto k46 = constants[2];
    const auto t47 = by_factor::MulAdd(k46, t43, t45);
    const auto t48 = by_factor::NegMulAdd(k46, t43, t45);
    const auto t49 = hn::Add(t20, t29);
    const auto t50 = hn::Sub(t20, t29);
    const auto t51 = hn::Sub(t19, t28);
    const auto t52 = hn::Add(t19, t28);
    const auto t53 = hn::Add(t5, t49);
    const auto t54 = by_factor::NegMulAdd(k18, t49, t5);
    const auto t55 = hn::Add(t31, t51);
    const auto t56 = by_factor::NegMulAdd(k18, t51, t31);
    auto k57 = constants[3];
    const auto t58 = by_factor::MulAdd(k57, t55, t53);
    auto k59 = constants[4];
    const auto t60 = by_factor::NegMulAdd(k59, t58, t55);
    const auto t61 = by_factor::MulAdd(k57, t60, t58);
    io.Store(10, t48);
    io.Store(11, t60);
    io.Store(0, t40);
    io.Store(1, t61);
    const auto t66 = by_factor::MulAdd(k46, t52, t54);
    const auto t67 = by_factor::NegMulAdd(k46, t52, t54);
    const auto t68 = by_factor::NegMulAdd(k46, t50, t56);
    const auto t69 = by_factor::MulAdd(k46, t50, t56);
    auto k70 = constants[5];
    const auto t71 = by_factor::MulAdd(k70, t67, t69);
    auto k72 = constants[6];
    const auto t73 = by_factor::NegMulAdd(k72, t71, t67);
    const auto t74 = by_factor::MulAdd(k70, t73, t71);
    io.Store(2, t47);
    io.Store(3, t73);
    io.Store(8, t41);
    io.Store(9, t74);
    auto k79 = constants[7];
    const auto t80 = by_factor::MulAdd(k79, t68, t66);
    auto k81 = constants[8];
    const auto t82 = by_factor::NegMulAdd(k81, t80, t68);
    const auto t83 = by_factor::MulAdd(k79, t82, t80);
    io.Store(6, t44);
    io.Store(7, t82);
    io.Store(4, t39);
    io.Store(5, t83);
  }
};

// 50 additions, 0 multiplications, 33 fused multiply-adds.
template <>
struct Dct2<16> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of16;

  template <class T>
  static constexpr T kConstants[16] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
      T(0.3033466836073424), T(0.5555702330196022), T(0.09849140335716425), T(0.19509032201612828),
      T(0.3578057213145241), T(0.6343932841636455), T(0.049126849769467254), T(0.0980171403295606),
      T(0.14833598753834742), T(0.2902846772544624), T(0.25048696019130545), T(0.47139673682599764),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 16> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t4 = hn::Add(x0, x15);
    const auto t5 = hn::Sub(x0, x15);
    const auto t6 = hn::Add(x1, x14);
    const auto t7 = hn::Sub(x1, x14);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t12 = hn::Add(x2, x13);
    const auto t13 = hn::Sub(x2, x13);
    const auto t14 = hn::Add(x3, x12);
    const auto t15 = hn::Sub(x3, x12);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t20 = hn::Add(x4, x11);
    const auto t21 = hn::Sub(x4, x11);
    auto k22 = constants[0];
    const auto t23 = by_factor::MulAdd(k22, t15, t21);
    auto k24 = constants[1];
    const auto t25 = by_factor::NegMulAdd(k24, t23, t15);
    const auto t26 = by_factor::MulAdd(k22, t25, t23);
    const auto t27 = hn::Add(x5, x10);
    const auto t28 = hn::Sub(x5, x10);
    auto k29 = constants[2];
    const auto t30 = by_factor::MulAdd(k29, t28, t13);
    auto k31 = constants[3];
    const auto t32 = by_factor::NegMulAdd(k31, t30, t28);
    const auto t33 = by_factor::MulAdd(k29, t32, t30);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t38 = hn::Add(x6, x9);
    const auto t39 = hn::Sub(x6, x9);
    const auto t40 = by_factor::MulAdd(k29, t39, t7);
    const auto t41 = by_factor::NegMulAdd(k31, t40, t39);
    const auto t42 = by_factor::MulAdd(k29, t41, t40);
    const auto t43 = hn::Add(x7, x8);
    const auto t44 = hn::Sub(x7, x8);
    const auto t45 = hn::Add(t4, t43);
    const auto t46 = hn::Sub(t4, t43);
    const auto t47 = hn::Add(t6, t38);
    const auto t48 = hn::Sub(t6, t38);
    const auto t49 = hn::Add(t12, t27);
    const auto t50 = hn::Sub(t12, t27);
    const auto t51 = by_factor::MulAdd(k22, t48, t50);
    const auto t52 = by_factor::NegMulAdd(k24, t51, t48);
    const auto t53 = by_factor::MulAdd(k22, t52, t51);
    const auto t54 = hn::Add(t14, t20);
    const auto t55 = hn::Sub(t14, t20);
    const auto t56 = hn::Add(t45, t54);
    const auto t57 = hn::Sub(t45, t54);
    const auto t58 = hn::Add(t47, t49);
    const auto t59 = hn::Sub(t47, t49);
    const auto t60 = by_factor::MulAdd(k29, t59, t57);
    const auto t61 = by_factor::NegMulAdd(k31, t60, t59);
    const auto t62 = by_factor::MulAdd(k29, t61, t60);
    const auto t63 = hn::Add(t56, t58);
    const auto t64 = hn::Sub(t56, t58);
    const auto t65 = hn::Add(t46, t53);
    const auto t66 = hn::Sub(t46, t53);
    const auto t67 = hn::Add(t55, t52);
    const auto t68 = hn::Sub(t55, t52);
    auto k69 = constants[4];
    const auto t70 = by_factor::MulAdd(k69, t66, t68);
    auto k71 = constants[5];
    const auto t72 = by_factor::NegMulAdd(k71, t70, t66);
    const auto t73 = by_factor::MulAdd(k69, t72, t70);
    auto k74 = constants[6];
    const auto t75 = by_factor::MulAdd(k74, t67, t65);
    auto k76 = constants[7];
    const auto t77 = by_factor::NegMulAdd(k76, t75, t67);
    const auto t78 = by_factor::MulAdd(k74, t77, t75);
    const auto t79 = hn::Add(t5, t26);
    const auto t80 = hn::Sub(t5, t26);
    const auto t81 = hn::Add(t44, t25);
    const auto t82 = hn::Sub(t44, t25);
    const auto t83 = hn::Add(t33, t42);
    const auto t84 = hn::Sub(t33, t42);
    const auto t85 = hn::Sub(t32, t41);
    const auto t86 = hn::Add(t32, t41);
    const auto t87 = hn::Add(t79, t83);
    const auto t88 = hn::Sub(t79, t83);
    const auto t89 = hn::Add(t81, t85);
    const auto t90 = hn::Sub(t81, t85);
    auto k91 = constants[8];
    const auto t92 = by_factor::MulAdd(k91, t88, t90);
    auto k93 = constants[9];
    const auto t94 = by_factor::NegMulAdd(k93, t92, t88);
    const auto t95 = by_factor::MulAdd(k91, t94, t92);
    io.Store(6, t72);
    io.Store(7, t94);
    io.Store(8, t64);
    io.Store(9, t95);
    auto k100 = constants[10];
    const auto t101 = by_factor::MulAdd(k100, t89, t87);
    auto k102 = constants[11];
    const auto t103 = by_factor::NegMulAdd(k102, t101, t89);
    const auto t104 = by_factor::MulAdd(k100, t103, t101);
    io.Store(14, t77);
    io.Store(15, t103);
    io.Store(0, t63);
    io.Store(1, t104);
    const auto t109 = hn::Add(t80, t86);
    const auto t110 = hn::Sub(t80, t86);
    const auto t111 = hn::Sub(t82, t84);
    const auto t112 = hn::Add(t82, t84);
    auto k113 = constants[12];
    const auto t114 = by_factor::MulAdd(k113, t110, t112);
    auto k115 = constants[13];
    const auto t116 = by_factor::NegMulAdd(k115, t114, t110);
    const auto t117 = by_factor::MulAdd(k113, t116, t114);
    io.Store(2, t78);
    io.Store(3, t116);
    io.Store(12, t61);
    io.Store(13, t117);
    auto k122 = constants[14];
    const auto t123 = by_factor::MulAdd(k122, t111, t109);
    auto k124 = constants[15];
    const auto t125 = by_factor::NegMulAdd(k124, t123, t111);
    const auto t126 = by_factor::MulAdd(k122, t125, t123);
    io.Store(10, t73);
    io.Store(11, t125);
    io.Store(4, t62);
    io.Store(5, t126);
  }
};

// 50 additions, 0 multiplications, 44 fused multiply-adds.
template <>
struct Dct2<18> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of18;

  template <class T>
  static constexpr T kConstants[8] = {
      T(0.5), T(0.31520746909590464), T(0.7422271989685592), T(0.10102320687546563),
      T(0.1503837331804353), T(0.8660254037844386), T(0.5773502691896257),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t4 = hn::Add(x0, x17);
    const auto t5 = hn::Sub(x0, x17);
    const auto t6 = hn::Add(x1, x16);
    const auto t7 = hn::Sub(x1, x16);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t12 = hn::Add(x2, x15);
    const auto t13 = hn::Sub(x2, x15);
    const auto t14 = hn::Add(x3, x14);
    const auto t15 = hn::Sub(x3, x14);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t20 = hn::Add(x4, x13);
    const auto t21 = hn::Sub(x4, x13);
    const auto t22 = hn::Add(x5, x12);
    const auto t23 = hn::Sub(x5, x12);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t28 = hn::Add(x6, x11);
    const auto t29 = hn::Sub(x6, x11);
    const auto t30 = hn::Add(x7, x10);
    const auto t31 = hn::Sub(x7, x10);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t34 = hn::Add(x8, x9);
    const auto t35 = hn::Sub(x8, x9);
    const auto t36 = hn::Add(t6, t30);
    const auto t37 = hn::Sub(t6, t30);
    const auto t38 = hn::Add(t20, t36);
    auto k39 = constants[0];
    const auto t40 = by_factor::NegMulAdd(k39, t36, t20);
    const auto t41 = hn::Add(t34, t12);
    const auto t42 = hn::Sub(t34, t12);
    const auto t43 = hn::Add(t14, t41);
    const auto t44 = by_factor::NegMulAdd(k39, t41, t14);
    auto k45 = constants[1];
    const auto t46 = by_factor::NegMulAdd(k45, t42, t44);
    auto k47 = constants[2];
    const auto t48 = by_factor::MulAdd(k47, t46, t42);
    const auto t49 = by_factor::NegMulAdd(k45, t48, t46);
    const auto t50 = hn::Add(t4, t22);
    const auto t51 = hn::Sub(t4, t22);
    const auto t52 = hn::Add(t28, t50);
    const auto t53 = by_factor::NegMulAdd(k39, t50, t28);
    auto k54 = constants[3];
    const auto t55 = by_factor::NegMulAdd(k54, t53, t51);
    auto k56 = constants[4];
    const auto t57 = by_factor::MulAdd(k56, t55, t53);
    const auto t58 = by_factor::NegMulAdd(k54, t57, t55);
    const auto t59 = hn::Add(t43, t52);
    const auto t60 = hn::Sub(t43, t52);
    const auto t61 = hn::Add(t38, t59);
    const auto t62 = by_factor::NegMulAdd(k39, t59, t38);
    auto k63 = constants[5];
    const auto t64 = by_factor::NegMulAdd(k63, t58, t49);
    const auto t65 = by_factor::MulAdd(k63, t58, t49);
    const auto t66 = by_factor::MulAdd(k63, t48, t57);
    const auto t67 = by_factor::NegMulAdd(k63, t48, t57);
    const auto t68 = hn::Add(t40, t64);
    const auto t69 = by_factor::NegMulAdd(k39, t64, t40);
    const auto t70 = by_factor::MulAdd(k63, t37, t66);
    auto k71 = constants[6];
    const auto t72 = by_factor::NegMulAdd(k71, t66, t37);
    const auto t73 = by_factor::MulAdd(k63, t67, t69);
    const auto t74 = by_factor::NegMulAdd(k63, t67, t69);
    const auto t75 = hn::Add(t72, t65);
    const auto t76 = hn::Sub(t65, t72);
    const auto t77 = hn::Sub(t31, t7);
    const auto t78 = hn::Add(t31, t7);
    const auto t79 = hn::Add(t21, t77);
    const auto t80 = by_factor::NegMulAdd(k39, t77, t21);
    const auto t81 = hn::Add(t29, t23);
    const auto t82 = hn::Sub(t23, t29);
    const auto t83 = hn::Sub(t5, t81);
    const auto t84 = by_factor::MulAdd(k39, t81, t5);
    const auto t85 = by_factor::NegMulAdd(k45, t82, t84);
    const auto t86 = by_factor::MulAdd(k47, t85, t82);
    const auto t87 = by_factor::NegMulAdd(k45, t86, t85);
    const auto t88 = hn::Sub(t35, t13);
    const auto t89 = hn::Add(t13, t35);
    const auto t90 = hn::Add(t15, t88);
    const auto t91 = by_factor::NegMulAdd(k39, t88, t15);
    const auto t92 = by_factor::MulAdd(k54, t91, t89);
    const auto t93 = by_factor::NegMulAdd(k56, t92, t91);
    const auto t94 = by_factor::MulAdd(k54, t93, t92);
    const auto t95 = hn::Add(t83, t90);
    const auto t96 = hn::Sub(t83, t90);
    const auto t97 = hn::Add(t79, t95);
    const auto t98 = by_factor::NegMulAdd(k39, t95, t79);
    io.Store(8, t74);
    io.Store(9, t97);
    const auto t101 = by_factor::MulAdd(k63, t94, t87);
    const auto t102 = by_factor::NegMulAdd(k63, t94, t87);
    const auto t103 = by_factor::MulAdd(k63, t86, t93);
    const auto t104 = by_factor::NegMulAdd(k63, t86, t93);
    const auto t105 = hn::Add(t80, t101);
    const auto t106 = by_factor::NegMulAdd(k39, t101, t80);
    const auto t107 = by_factor::MulAdd(k63, t78, t103);
    const auto t108 = by_factor::NegMulAdd(k71, t103, t78);
    const auto t109 = by_factor::MulAdd(k63, t104, t106);
    const auto t110 = by_factor::NegMulAdd(k63, t104, t106);
    const auto t111 = hn::Add(t108, t102);
    const auto t112 = hn::Sub(t102, t108);
    const auto t113 = hn::Add(t105, t107);
    const auto t114 = hn::Sub(t105, t107);
    io.Store(16, t73);
    io.Store(17, t114);
    io.Store(0, t61);
    io.Store(1, t113);
    const auto t119 = by_factor::NegMulAdd(k63, t96, t98);
    const auto t120 = by_factor::MulAdd(k63, t96, t98);
    io.Store(14, t70);
    io.Store(15, t120);
    io.Store(2, t75);
    io.Store(3, t119);
    const auto t125 = by_factor::NegMulAdd(k63, t111, t109);
    const auto t126 = by_factor::MulAdd(k63, t111, t109);
    io.Store(12, t62);
    io.Store(13, t126);
    io.Store(4, t68);
    io.Store(5, t125);
    const auto t131 = by_factor::MulAdd(k63, t112, t110);
    const auto t132 = by_factor::NegMulAdd(k63, t112, t110);
    io.Store(10, t76);
    io.Store(11, t132);
    io.Store(6, t60);
    io.Store(7, t131);
  }
};

// 33 additions, 0 multiplications, 231 fused multiply-adds.
template <>
struct Dct2<23> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of23;

  template <class T>
  static constexpr T kConstants[52] = {
      T(0.5047008105852991), T(0.6771988782991266), T(0.76676943123257), T(0.8233146500529402),
      T(0.8635151732706581), T(0.8945690294474328), T(0.9201300754623043), T(0.9422923073216567),
      T(0.9623901909685104), T(0.9813718920726615), T(0.9629172873477992), T(0.8544194045464886),
      T(0.6825531432186541), T(0.46006503773115215), T(0.20345601305263378), T(0.06824241336467098),
      T(0.33487961217098616), T(0.5766803221148672), T(0.7757112907044198), T(0.917211301505453),
      T(0.9906859460363308), T(0.5451306576568904), T(0.7756195201587323), T(0.9444626826229371),
      T(0.889959920387969), T(0.6325625937334767), T(0.27042719937592563), T(0.13648482672934195),
      T(0.5207980504962576), T(0.8188788887050081), T(0.6445697078173921), T(0.9068528735914475),
      T(0.40691202610526755), T(0.27556036764491215), T(0.834422603010906), T(0.7325436927038315),
      T(0.8670314918434248), T(0.2863291523863095), T(0.6697592243419723), T(0.3993320249660467),
      T(0.5514225814088396), T(0.13907554091557017), T(0.7464486181244667), T(0.5306836834264022),
      T(0.15336064422973428), T(0.5851927020142895), T(0.5192553987447557), T(0.7109446926967359),
      T(0.8231198685717066),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 52> constants(kConstants<hn::TFromD<D>>);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t4 = hn::Add(x10, x12);
    const auto t5 = hn::Sub(x10, x12);
    const auto t6 = hn::Add(x11, t4);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t9 = hn::Add(x13, x9);
    const auto t10 = hn::Sub(x13, x9);
    const auto t11 = hn::Add(t6, t9);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t14 = hn::Add(x8, x14);
    const auto t15 = hn::Sub(x8, x14);
    const auto t16 = hn::Add(t11, t14);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t19 = hn::Add(x15, x7);
    const auto t20 = hn::Sub(x15, x7);
    const auto t21 = hn::Add(t16, t19);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t24 = hn::Add(x6, x16);
    const auto t25 = hn::Sub(x6, x16);
    const auto t26 = hn::Add(t21, t24);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t29 = hn::Add(x17, x5);
    const auto t30 = hn::Sub(x17, x5);
    const auto t31 = hn::Add(t26, t29);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t34 = hn::Add(x4, x18);
    const auto t35 = hn::Sub(x4, x18);
    const auto t36 = hn::Add(t31, t34);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t39 = hn::Add(x19, x3);
    const auto t40 = hn::Sub(x19, x3);
    const auto t41 = hn::Add(t36, t39);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t44 = hn::Add(x2, x20);
    const auto t45 = hn::Sub(x2, x20);
    const auto t46 = hn::Add(t41, t44);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t49 = hn::Add(x21, x1);
    const auto t50 = hn::Sub(x21, x1);
    const auto t51 = hn::Add(t46, t49);
    const auto x22 = io.Load(22);
    const auto t53 = hn::Add(x0, x22);
    const auto t54 = hn::Sub(x0, x22);
    const auto t55 = hn::Add(t51, t53);
    auto k56 = constants[0];
    const auto t57 = by_factor::NegMulAdd(k56, t5, t10);
    auto k58 = constants[1];
    const auto t59 = by_factor::NegMulAdd(k58, t57, t15);
    auto k60 = constants[2];
    const auto t61 = by_factor::NegMulAdd(k60, t59, t20);
    auto k62 = constants[3];
    const auto t63 = by_factor::NegMulAdd(k62, t61, t25);
    auto k64 = constants[4];
    const auto t65 = by_factor::NegMulAdd(k64, t63, t30);
    auto k66 = constants[5];
    const auto t67 = by_factor::NegMulAdd(k66, t65, t35);
    auto k68 = constants[6];
    const auto t69 = by_factor::NegMulAdd(k68, t67, t40);
    auto k70 = constants[7];
    const auto t71 = by_factor::NegMulAdd(k70, t69, t45);
    auto k72 = constants[8];
    const auto t73 = by_factor::NegMulAdd(k72, t71, t50);
    auto k74 = constants[9];
    const auto t75 = by_factor::NegMulAdd(k74, t73, t54);
    io.Store(0, t55);
    io.Store(1, t75);
    auto k78 = constants[10];
    const auto t79 = by_factor::MulAdd(k78, t4, x11);
    auto k80 = constants[11];
    const auto t81 = by_factor::MulAdd(k80, t9, t79);
    auto k82 = constants[12];
    const auto t83 = by_factor::MulAdd(k82, t14, t81);
    auto k84 = constants[13];
    const auto t85 = by_factor::MulAdd(k84, t19, t83);
    auto k86 = constants[14];
    const auto t87 = by_factor::MulAdd(k86, t24, t85);
    auto k88 = constants[15];
    const auto t89 = by_factor::NegMulAdd(k88, t29, t87);
    auto k90 = constants[16];
    const auto t91 = by_factor::NegMulAdd(k90, t34, t89);
    auto k92 = constants[17];
    const auto t93 = by_factor::NegMulAdd(k92, t39, t91);
    auto k94 = constants[18];
    const auto t95 = by_factor::NegMulAdd(k94, t44, t93);
    auto k96 = constants[19];
    const auto t97 = by_factor::NegMulAdd(k96, t49, t95);
    auto k98 = constants[20];
    const auto t99 = by_factor::NegMulAdd(k98, t53, t97);
    auto k100 = constants[21];
    const auto t101 = by_factor::NegMulAdd(k100, t5, t10);
    auto k102 = constants[22];
    const auto t103 = by_factor::NegMulAdd(k102, t101, t15);
    auto k104 = constants[23];
    const auto t105 = by_factor::NegMulAdd(k104, t103, t20);
    auto k106 = constants[24];
    const auto t107 = by_factor::NegMulAdd(k106, t25, t105);
    auto k108 = constants[25];
    const auto t109 = by_factor::MulAdd(k108, t30, t107);
    auto k110 = constants[26];
    const auto t111 = by_factor::NegMulAdd(k110, t35, t109);
    auto k112 = constants[27];
    const auto t113 = by_factor::NegMulAdd(k112, t40, t111);
    auto k114 = constants[28];
    const auto t115 = by_factor::MulAdd(k114, t45, t113);
    auto k116 = constants[29];
    const auto t117 = by_factor::NegMulAdd(k116, t50, t115);
    const auto t118 = by_factor::MulAdd(k74, t54, t117);
    io.Store(2, t99);
    io.Store(3, t118);
    const auto t121 = by_factor::MulAdd(k80, t4, x11);
    const auto t122 = by_factor::MulAdd(k84, t9, t121);
    const auto t123 = by_factor::NegMulAdd(k88, t14, t122);
    const auto t124 = by_factor::NegMulAdd(k92, t19, t123);
    const auto t125 = by_factor::NegMulAdd(k96, t24, t124);
    const auto t126 = by_factor::NegMulAdd(k98, t29, t125);
    const auto t127 = by_factor::NegMulAdd(k94, t34, t126);
    const auto t128 = by_factor::NegMulAdd(k90, t39, t127);
    const auto t129 = by_factor::MulAdd(k86, t44, t128);
    const auto t130 = by_factor::MulAdd(k82, t49, t129);
    const auto t131 = by_factor::MulAdd(k78, t53, t130);
    auto k132 = constants[30];
    const auto t133 = by_factor::NegMulAdd(k132, t5, t10);
    auto k134 = constants[31];
    const auto t135 = by_factor::NegMulAdd(k134, t15, t133);
    auto k136 = constants[32];
    const auto t137 = by_factor::MulAdd(k136, t20, t135);
    auto k138 = constants[33];
    const auto t139 = by_factor::MulAdd(k138, t25, t137);
    auto k140 = constants[34];
    const auto t141 = by_factor::NegMulAdd(k140, t30, t139);
    const auto t142 = by_factor::MulAdd(k74, t141, t35);
    auto k143 = constants[35];
    const auto t144 = by_factor::NegMulAdd(k143, t40, t142);
    const auto t145 = by_factor::MulAdd(k112, t45, t144);
    const auto t146 = by_factor::MulAdd(k114, t50, t145);
    const auto t147 = by_factor::NegMulAdd(k104, t54, t146);
    io.Store(4, t131);
    io.Store(5, t147);
    const auto t150 = by_factor::MulAdd(k82, t4, x11);
    const auto t151 = by_factor::NegMulAdd(k88, t9, t150);
    const auto t152 = by_factor::NegMulAdd(k94, t14, t151);
    const auto t153 = by_factor::NegMulAdd(k98, t19, t152);
    const auto t154 = by_factor::NegMulAdd(k92, t24, t153);
    const auto t155 = by_factor::MulAdd(k86, t29, t154);
    const auto t156 = by_factor::MulAdd(k80, t34, t155);
    const auto t157 = by_factor::MulAdd(k78, t39, t156);
    const auto t158 = by_factor::MulAdd(k84, t44, t157);
    const auto t159 = by_factor::NegMulAdd(k90, t49, t158);
    const auto t160 = by_factor::NegMulAdd(k96, t53, t159);
    auto k161 = constants[36];
    const auto t162 = by_factor::NegMulAdd(k161, t5, t10);
    auto k163 = constants[37];
    const auto t164 = by_factor::NegMulAdd(k163, t15, t162);
    auto k165 = constants[38];
    const auto t166 = by_factor::NegMulAdd(k165, t20, t164);
    const auto t167 = by_factor::MulAdd(k104, t166, t25);
    const auto t168 = by_factor::NegMulAdd(k114, t30, t167);
    auto k169 = constants[39];
    const auto t170 = by_factor::NegMulAdd(k169, t35, t168);
    const auto t171 = by_factor::MulAdd(k74, t40, t170);
    const auto t172 = by_factor::NegMulAdd(k143, t45, t171);
    const auto t173 = by_factor::NegMulAdd(k112, t50, t172);
    const auto t174 = by_factor::MulAdd(k106, t54, t173);
    io.Store(6, t160);
    io.Store(7, t174);
    const auto t177 = by_factor::MulAdd(k84, t4, x11);
    const auto t178 = by_factor::NegMulAdd(k92, t9, t177);
    const auto t179 = by_factor::NegMulAdd(k98, t14, t178);
    const auto t180 = by_factor::NegMulAdd(k90, t19, t179);
    const auto t181 = by_factor::MulAdd(k82, t24, t180);
    const auto t182 = by_factor::MulAdd(k78, t29, t181);
    const auto t183 = by_factor::MulAdd(k86, t34, t182);
    const auto t184 = by_factor::NegMulAdd(k94, t39, t183);
    const auto t185 = by_factor::NegMulAdd(k96, t44, t184);
    const auto t186 = by_factor::NegMulAdd(k88, t49, t185);
    const auto t187 = by_factor::MulAdd(k80, t53, t186);
    const auto t188 = by_factor::NegMulAdd(k165, t10, t5);
    auto k189 = constants[40];
    const auto t190 = by_factor::NegMulAdd(k189, t15, t188);
    const auto t191 = by_factor::MulAdd(k72, t190, t20);
    auto k192 = constants[41];
    const auto t193 = by_factor::NegMulAdd(k192, t25, t191);
    const auto t194 = by_factor::NegMulAdd(k134, t30, t193);
    auto k195 = constants[42];
    const auto t196 = by_factor::MulAdd(k195, t35, t194);
    const auto t197 = by_factor::MulAdd(k136, t40, t196);
    const auto t198 = by_factor::NegMulAdd(k74, t197, t45);
    const auto t199 = by_factor::NegMulAdd(k110, t50, t198);
    const auto t200 = by_factor::NegMulAdd(k116, t54, t199);
    io.Store(8, t187);
    io.Store(9, t200);
    const auto t203 = by_factor::MulAdd(k86, t4, x11);
    const auto t204 = by_factor::NegMulAdd(k96, t9, t203);
    const auto t205 = by_factor::NegMulAdd(k92, t14, t204);
    const auto t206 = by_factor::MulAdd(k82, t19, t205);
    const auto t207 = by_factor::MulAdd(k80, t24, t206);
    const auto t208 = by_factor::NegMulAdd(k90, t29, t207);
    const auto t209 = by_factor::NegMulAdd(k98, t34, t208);
    const auto t210 = by_factor::NegMulAdd(k88, t39, t209);
    const auto t211 = by_factor::MulAdd(k78, t44, t210);
    const auto t212 = by_factor::MulAdd(k84, t49, t211);
    const auto t213 = by_factor::NegMulAdd(k94, t53, t212);
    const auto t214 = by_factor::NegMulAdd(k112, t10, t5);
    const auto t215 = by_factor::NegMulAdd(k74, t15, t214);
    const auto t216 = by_factor::MulAdd(k110, t20, t215);
    const auto t217 = by_factor::MulAdd(k104, t25, t216);
    const auto t218 = by_factor::NegMulAdd(k169, t30, t217);
    const auto t219 = by_factor::NegMulAdd(k106, t35, t218);
    const auto t220 = by_factor::MulAdd(k114, t40, t219);
    const auto t221 = by_factor::MulAdd(k116, t45, t220);
    const auto t222 = by_factor::NegMulAdd(k108, t50, t221);
    const auto t223 = by_factor::NegMulAdd(k143, t54, t222);
    io.Store(10, t213);
    io.Store(11, t223);
    const auto t226 = by_factor::NegMulAdd(k88, t4, x11);
    const auto t227 = by_factor::NegMulAdd(k98, t9, t226);
    const auto t228 = by_factor::MulAdd(k86, t14, t227);
    const auto t229 = by_factor::MulAdd(k78, t19, t228);
    const auto t230 = by_factor::NegMulAdd(k90, t24, t229);
    const auto t231 = by_factor::NegMulAdd(k96, t29, t230);
    const auto t232 = by_factor::MulAdd(k84, t34, t231);
    const auto t233 = by_factor::MulAdd(k80, t39, t232);
    const auto t234 = by_factor::NegMulAdd(k92, t44, t233);
    const auto t235 = by_factor::NegMulAdd(k94, t49, t234);
    const auto t236 = by_factor::MulAdd(k82, t53, t235);
    const auto t237 = by_factor::MulAdd(k136, t10, t5);
    const auto t238 = by_factor::NegMulAdd(k140, t15, t237);
    const auto t239 = by_factor::NegMulAdd(k195, t20, t238);
    auto k240 = constants[43];
    const auto t241 = by_factor::MulAdd(k240, t25, t239);
    const auto t242 = by_factor::MulAdd(k72, t30, t241);
    const auto t243 = by_factor::NegMulAdd(k192, t35, t242);
    const auto t244 = by_factor::NegMulAdd(k74, t243, t40);
    const auto t245 = by_factor::MulAdd(k110, t45, t244);
    const auto t246 = by_factor::NegMulAdd(k106, t50, t245);
    const auto t247 = by_factor::NegMulAdd(k108, t54, t246);
    io.Store(12, t236);
    io.Store(13, t247);
    const auto t250 = by_factor::NegMulAdd(k90, t4, x11);
    const auto t251 = by_factor::NegMulAdd(k94, t9, t250);
    const auto t252 = by_factor::MulAdd(k80, t14, t251);
    const auto t253 = by_factor::MulAdd(k86, t19, t252);
    const auto t254 = by_factor::NegMulAdd(k98, t24, t253);
    const auto t255 = by_factor::MulAdd(k84, t29, t254);
    const auto t256 = by_factor::MulAdd(k82, t34, t255);
    const auto t257 = by_factor::NegMulAdd(k96, t39, t256);
    const auto t258 = by_factor::NegMulAdd(k88, t44, t257);
    const auto t259 = by_factor::MulAdd(k78, t49, t258);
    const auto t260 = by_factor::NegMulAdd(k92, t53, t259);
    const auto t261 = by_factor::MulAdd(k68, t10, t5);
    auto k262 = constants[44];
    const auto t263 = by_factor::NegMulAdd(k262, t15, t261);
    const auto t264 = by_factor::NegMulAdd(k70, t263, t20);
    const auto t265 = by_factor::MulAdd(k102, t25, t264);
    const auto t266 = by_factor::NegMulAdd(k163, t30, t265);
    const auto t267 = by_factor::NegMulAdd(k72, t266, t35);
    const auto t268 = by_factor::MulAdd(k132, t40, t267);
    const auto t269 = by_factor::NegMulAdd(k136, t45, t268);
    const auto t270 = by_factor::NegMulAdd(k74, t269, t50);
    const auto t271 = by_factor::MulAdd(k114, t54, t270);
    io.Store(14, t260);
    io.Store(15, t271);
    const auto t274 = by_factor::NegMulAdd(k92, t4, x11);
    const auto t275 = by_factor::NegMulAdd(k90, t9, t274);
    const auto t276 = by_factor::MulAdd(k78, t14, t275);
    const auto t277 = by_factor::NegMulAdd(k94, t19, t276);
    const auto t278 = by_factor::NegMulAdd(k88, t24, t277);
    const auto t279 = by_factor::MulAdd(k80, t29, t278);
    const auto t280 = by_factor::NegMulAdd(k96, t34, t279);
    const auto t281 = by_factor::MulAdd(k86, t39, t280);
    const auto t282 = by_factor::MulAdd(k82, t44, t281);
    const auto t283 = by_factor::NegMulAdd(k98, t49, t282);
    const auto t284 = by_factor::MulAdd(k84, t53, t283);
    const auto t285 = by_factor::MulAdd(k143, t5, t10);
    const auto t286 = by_factor::MulAdd(k108, t15, t285);
    const auto t287 = by_factor::NegMulAdd(k112, t20, t286);
    const auto t288 = by_factor::NegMulAdd(k116, t25, t287);
    const auto t289 = by_factor::NegMulAdd(k74, t30, t288);
    const auto t290 = by_factor::NegMulAdd(k114, t35, t289);
    const auto t291 = by_factor::MulAdd(k110, t40, t290);
    const auto t292 = by_factor::MulAdd(k106, t45, t291);
    const auto t293 = by_factor::MulAdd(k104, t50, t292);
    const auto t294 = by_factor::MulAdd(k169, t54, t293);
    io.Store(16, t284);
    io.Store(17, t294);
    const auto t297 = by_factor::NegMulAdd(k94, t4, x11);
    const auto t298 = by_factor::MulAdd(k86, t9, t297);
    const auto t299 = by_factor::MulAdd(k84, t14, t298);
    const auto t300 = by_factor::NegMulAdd(k96, t19, t299);
    const auto t301 = by_factor::MulAdd(k78, t24, t300);
    const auto t302 = by_factor::NegMulAdd(k92, t29, t301);
    const auto t303 = by_factor::NegMulAdd(k88, t34, t302);
    const auto t304 = by_factor::MulAdd(k82, t39, t303);
    const auto t305 = by_factor::NegMulAdd(k98, t44, t304);
    const auto t306 = by_factor::MulAdd(k80, t49, t305);
    const auto t307 = by_factor::NegMulAdd(k90, t53, t306);
    auto k308 = constants[45];
    const auto t309 = by_factor::MulAdd(k308, t5, t10);
    auto k310 = constants[46];
    const auto t311 = by_factor::MulAdd(k310, t5, t10);
    auto k312 = constants[47];
    const auto t313 = by_factor::MulAdd(k312, t311, t15);
    const auto t314 = by_factor::MulAdd(k106, t309, t15);
    const auto t315 = by_factor::MulAdd(k116, t20, t314);
    auto k316 = constants[48];
    const auto t317 = by_factor::MulAdd(k316, t313, t20);
    const auto t318 = by_factor::MulAdd(k134, t317, t25);
    const auto t319 = by_factor::MulAdd(k169, t25, t315);
    const auto t320 = by_factor::NegMulAdd(k112, t30, t319);
    const auto t321 = by_factor::MulAdd(k74, t318, t30);
    const auto t322 = by_factor::MulAdd(k104, t35, t321);
    const auto t323 = by_factor::NegMulAdd(k108, t35, t320);
    const auto t324 = by_factor::NegMulAdd(k104, t40, t323);
    const auto t325 = by_factor::MulAdd(k116, t40, t322);
    const auto t326 = by_factor::MulAdd(k108, t45, t325);
    const auto t327 = by_factor::NegMulAdd(k74, t45, t324);
    const auto t328 = by_factor::NegMulAdd(k143, t50, t327);
    const auto t329 = by_factor::MulAdd(k169, t50, t326);
    const auto t330 = by_factor::MulAdd(k112, t54, t329);
    const auto t331 = by_factor::NegMulAdd(k110, t54, t328);
    io.Store(18, t307);
    io.Store(19, t331);
    const auto t334 = by_factor::NegMulAdd(k96, t4, x11);
    const auto t335 = by_factor::NegMulAdd(k98, t4, x11);
    const auto t336 = by_factor::MulAdd(k78, t9, t335);
    const auto t337 = by_factor::MulAdd(k82, t9, t334);
    const auto t338 = by_factor::NegMulAdd(k90, t14, t337);
    const auto t339 = by_factor::NegMulAdd(k96, t14, t336);
    const auto t340 = by_factor::MulAdd(k80, t19, t339);
    const auto t341 = by_factor::NegMulAdd(k88, t19, t338);
    const auto t342 = by_factor::MulAdd(k84, t24, t341);
    const auto t343 = by_factor::NegMulAdd(k94, t24, t340);
    const auto t344 = by_factor::MulAdd(k82, t29, t343);
    const auto t345 = by_factor::NegMulAdd(k94, t29, t342);
    const auto t346 = by_factor::MulAdd(k78, t34, t345);
    const auto t347 = by_factor::NegMulAdd(k92, t34, t344);
    const auto t348 = by_factor::MulAdd(k84, t39, t347);
    const auto t349 = by_factor::NegMulAdd(k98, t39, t346);
    const auto t350 = by_factor::MulAdd(k80, t44, t349);
    const auto t351 = by_factor::NegMulAdd(k90, t44, t348);
    const auto t352 = by_factor::MulAdd(k86, t49, t351);
    const auto t353 = by_factor::NegMulAdd(k92, t49, t350);
    const auto t354 = by_factor::MulAdd(k86, t53, t353);
    const auto t355 = by_factor::NegMulAdd(k88, t53, t352);
    io.Store(22, t355);
    io.Store(20, t354);
    io.Store(21, t330);
  }
};

// 62 additions, 0 multiplications, 144 fused multiply-adds.
template <>
struct Dct2<26> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of26;

  template <class T>
  static constexpr T kConstants[20] = {
      T(0.6679930798878865), T(0.8290284164543157), T(0.2410733605106461), T(0.46813641357442515),
      T(0.941883634852104), T(0.7485107481711011), T(0.12053668025532305), T(0.5680647467311558),
      T(0.970941817426052), T(0.8854560256532099), T(0.3546048870425356), T(0.992708874098054),
      T(0.5149639154748638), T(0.7008102743414579), T(0.8057541413897924), T(0.8801813576307556),
      T(0.5646807808791463), T(0.25594813583155607), T(0.7092097740850712), T(0.4970214963422022),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 20> constants(kConstants<hn::TFromD<D>>);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t4 = hn::Add(x6, x19);
    const auto t5 = hn::Sub(x6, x19);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t10 = hn::Add(x5, x20);
    const auto t11 = hn::Sub(x5, x20);
    const auto t12 = hn::Add(x7, x18);
    const auto t13 = hn::Sub(x7, x18);
    const auto t14 = hn::Add(t10, t12);
    const auto t15 = hn::Sub(t10, t12);
    const auto t16 = hn::Add(t4, t14);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t21 = hn::Add(x8, x17);
    const auto t22 = hn::Sub(x8, x17);
    const auto t23 = hn::Add(x4, x21);
    const auto t24 = hn::Sub(x4, x21);
    const auto t25 = hn::Add(t21, t23);
    const auto t26 = hn::Sub(t21, t23);
    const auto t27 = hn::Add(t16, t25);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t32 = hn::Add(x3, x22);
    const auto t33 = hn::Sub(x3, x22);
    const auto t34 = hn::Add(x9, x16);
    const auto t35 = hn::Sub(x9, x16);
    const auto t36 = hn::Add(t32, t34);
    const auto t37 = hn::Sub(t32, t34);
    const auto t38 = hn::Add(t27, t36);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t43 = hn::Add(x10, x15);
    const auto t44 = hn::Sub(x10, x15);
    const auto t45 = hn::Add(x2, x23);
    const auto t46 = hn::Sub(x2, x23);
    const auto t47 = hn::Add(t43, t45);
    const auto t48 = hn::Sub(t43, t45);
    const auto t49 = hn::Add(t38, t47);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t54 = hn::Add(x1, x24);
    const auto t55 = hn::Sub(x1, x24);
    const auto t56 = hn::Add(x11, x14);
    const auto t57 = hn::Sub(x11, x14);
    const auto t58 = hn::Add(t54, t56);
    const auto t59 = hn::Sub(t54, t56);
    const auto t60 = hn::Add(t49, t58);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t63 = hn::Add(x12, x13);
    const auto t64 = hn::Sub(x12, x13);
    const auto t65 = hn::Add(x0, x25);
    const auto t66 = hn::Sub(x0, x25);
    const auto t67 = hn::Add(t63, t65);
    const auto t68 = hn::Sub(t63, t65);
    const auto t69 = hn::Add(t60, t67);
    const auto t70 = hn::Add(t33, t35);
    const auto t71 = hn::Sub(t33, t35);
    const auto t72 = hn::Sub(t44, t46);
    const auto t73 = hn::Add(t46, t44);
    const auto t74 = hn::Sub(t22, t24);
    const auto t75 = hn::Add(t22, t24);
    const auto t76 = hn::Add(t57, t55);
    const auto t77 = hn::Sub(t57, t55);
    const auto t78 = hn::Sub(t66, t64);
    const auto t79 = hn::Add(t66, t64);
    const auto t80 = hn::Add(t11, t13);
    const auto t81 = hn::Sub(t13, t11);
    auto k82 = constants[0];
    const auto t83 = by_factor::MulAdd(k82, t78, t80);
    auto k84 = constants[1];
    const auto t85 = by_factor::MulAdd(k84, t76, t83);
    auto k86 = constants[2];
    const auto t87 = by_factor::NegMulAdd(k86, t74, t85);
    auto k88 = constants[3];
    const auto t89 = by_factor::NegMulAdd(k88, t72, t87);
    auto k90 = constants[4];
    const auto t91 = by_factor::MulAdd(k90, t70, t89);
    auto k92 = constants[5];
    const auto t93 = hn::Sub(t79, t5);
    const auto t94 = hn::Add(t93, t81);
    const auto t95 = hn::Add(t94, t77);
    const auto t96 = hn::Add(t95, t75);
    const auto t97 = hn::Sub(t96, t73);
    const auto t98 = hn::Add(t97, t71);
    const auto t99 = by_factor::MulAdd(k92, t79, t5);
    auto k100 = constants[6];
    const auto t101 = by_factor::NegMulAdd(k100, t81, t99);
    auto k102 = constants[7];
    const auto t103 = by_factor::NegMulAdd(k102, t77, t101);
    auto k104 = constants[8];
    const auto t105 = by_factor::MulAdd(k104, t75, t103);
    auto k106 = constants[9];
    const auto t107 = by_factor::MulAdd(k106, t73, t105);
    auto k108 = constants[10];
    const auto t109 = by_factor::MulAdd(k108, t71, t107);
    auto k110 = constants[11];
    const auto t111 = by_factor::MulAdd(k110, t91, t109);
    const auto t112 = by_factor::NegMulAdd(k110, t91, t109);
    io.Store(0, t69);
    io.Store(1, t111);
    const auto t115 = by_factor::NegMulAdd(k108, t14, t4);
    const auto t116 = by_factor::NegMulAdd(k92, t25, t115);
    const auto t117 = by_factor::MulAdd(k106, t36, t116);
    const auto t118 = by_factor::MulAdd(k100, t47, t117);
    const auto t119 = by_factor::NegMulAdd(k104, t58, t118);
    const auto t120 = by_factor::MulAdd(k102, t67, t119);
    auto k121 = constants[12];
    const auto t122 = by_factor::MulAdd(k121, t78, t80);
    auto k123 = constants[13];
    const auto t124 = by_factor::MulAdd(k123, t122, t76);
    auto k125 = constants[14];
    const auto t126 = by_factor::NegMulAdd(k125, t124, t74);
    auto k127 = constants[15];
    const auto t128 = by_factor::NegMulAdd(k127, t126, t72);
    const auto t129 = by_factor::NegMulAdd(k90, t128, t70);
    const auto t130 = by_factor::MulAdd(k104, t79, t5);
    const auto t131 = by_factor::NegMulAdd(k106, t81, t130);
    const auto t132 = by_factor::MulAdd(k92, t77, t131);
    const auto t133 = by_factor::NegMulAdd(k102, t75, t132);
    const auto t134 = by_factor::NegMulAdd(k108, t73, t133);
    const auto t135 = by_factor::NegMulAdd(k100, t71, t134);
    const auto t136 = by_factor::MulAdd(k110, t129, t135);
    const auto t137 = by_factor::NegMulAdd(k110, t129, t135);
    io.Store(16, t120);
    io.Store(17, t136);
    const auto t140 = by_factor::MulAdd(k102, t14, t4);
    const auto t141 = by_factor::NegMulAdd(k108, t25, t140);
    const auto t142 = by_factor::NegMulAdd(k104, t36, t141);
    const auto t143 = by_factor::NegMulAdd(k92, t47, t142);
    const auto t144 = by_factor::MulAdd(k100, t58, t143);
    const auto t145 = by_factor::MulAdd(k106, t67, t144);
    io.Store(8, t145);
    io.Store(9, t137);
    const auto t148 = by_factor::NegMulAdd(k104, t14, t4);
    const auto t149 = by_factor::MulAdd(k106, t25, t148);
    const auto t150 = by_factor::NegMulAdd(k92, t36, t149);
    const auto t151 = by_factor::MulAdd(k102, t47, t150);
    const auto t152 = by_factor::NegMulAdd(k108, t58, t151);
    const auto t153 = by_factor::MulAdd(k100, t67, t152);
    io.Store(24, t153);
    io.Store(25, t112);
    const auto t156 = by_factor::MulAdd(k106, t14, t4);
    const auto t157 = by_factor::MulAdd(k102, t25, t156);
    const auto t158 = by_factor::MulAdd(k100, t36, t157);
    const auto t159 = by_factor::NegMulAdd(k108, t47, t158);
    const auto t160 = by_factor::NegMulAdd(k92, t58, t159);
    const auto t161 = by_factor::NegMulAdd(k104, t67, t160);
    auto k162 = constants[16];
    const auto t163 = by_factor::NegMulAdd(k162, t78, t80);
    const auto t164 = by_factor::NegMulAdd(k84, t163, t76);
    const auto t165 = by_factor::MulAdd(k90, t74, t164);
    const auto t166 = by_factor::MulAdd(k82, t72, t165);
    const auto t167 = by_factor::MulAdd(k86, t70, t166);
    const auto t168 = by_factor::NegMulAdd(k106, t79, t5);
    const auto t169 = by_factor::NegMulAdd(k102, t81, t168);
    const auto t170 = by_factor::NegMulAdd(k100, t77, t169);
    const auto t171 = by_factor::MulAdd(k108, t75, t170);
    const auto t172 = by_factor::NegMulAdd(k92, t73, t171);
    const auto t173 = by_factor::MulAdd(k104, t71, t172);
    const auto t174 = by_factor::NegMulAdd(k110, t167, t173);
    const auto t175 = by_factor::MulAdd(k110, t167, t173);
    io.Store(4, t161);
    io.Store(5, t174);
    const auto t178 = by_factor::NegMulAdd(k92, t14, t4);
    const auto t179 = by_factor::MulAdd(k100, t14, t4);
    const auto t180 = by_factor::NegMulAdd(k104, t25, t179);
    const auto t181 = by_factor::MulAdd(k100, t25, t178);
    const auto t182 = by_factor::MulAdd(k102, t36, t181);
    const auto t183 = by_factor::NegMulAdd(k108, t36, t180);
    const auto t184 = by_factor::MulAdd(k106, t47, t183);
    const auto t185 = by_factor::NegMulAdd(k104, t47, t182);
    const auto t186 = by_factor::MulAdd(k106, t58, t185);
    const auto t187 = by_factor::MulAdd(k102, t58, t184);
    const auto t188 = by_factor::NegMulAdd(k92, t67, t187);
    const auto t189 = by_factor::NegMulAdd(k108, t67, t186);
    io.Store(20, t189);
    io.Store(21, t175);
    io.Store(12, t188);
    io.Store(13, t98);
    const auto t194 = by_factor::NegMulAdd(k121, t15, t26);
    const auto t195 = by_factor::NegMulAdd(k123, t194, t37);
    const auto t196 = by_factor::NegMulAdd(k125, t195, t48);
    const auto t197 = by_factor::NegMulAdd(k127, t196, t59);
    const auto t198 = by_factor::NegMulAdd(k90, t197, t68);
    const auto t199 = by_factor::NegMulAdd(k127, t78, t80);
    auto k200 = constants[17];
    const auto t201 = by_factor::NegMulAdd(k200, t76, t199);
    auto k202 = constants[18];
    const auto t203 = by_factor::MulAdd(k202, t74, t201);
    const auto t204 = by_factor::MulAdd(k90, t203, t72);
    const auto t205 = by_factor::MulAdd(k88, t70, t204);
    const auto t206 = by_factor::NegMulAdd(k102, t79, t5);
    const auto t207 = by_factor::MulAdd(k108, t81, t206);
    const auto t208 = by_factor::MulAdd(k104, t77, t207);
    const auto t209 = by_factor::MulAdd(k92, t75, t208);
    const auto t210 = by_factor::MulAdd(k100, t73, t209);
    const auto t211 = by_factor::NegMulAdd(k106, t71, t210);
    const auto t212 = by_factor::MulAdd(k110, t205, t211);
    const auto t213 = by_factor::NegMulAdd(k110, t205, t211);
    io.Store(2, t198);
    io.Store(3, t212);
    const auto t216 = by_factor::MulAdd(k127, t15, t26);
    const auto t217 = by_factor::MulAdd(k200, t37, t216);
    const auto t218 = by_factor::NegMulAdd(k202, t48, t217);
    const auto t219 = by_factor::NegMulAdd(k90, t218, t59);
    const auto t220 = by_factor::MulAdd(k88, t68, t219);
    const auto t221 = by_factor::MulAdd(k202, t80, t78);
    const auto t222 = by_factor::NegMulAdd(k86, t80, t78);
    const auto t223 = by_factor::NegMulAdd(k90, t76, t222);
    auto k224 = constants[19];
    const auto t225 = by_factor::NegMulAdd(k224, t76, t221);
    const auto t226 = by_factor::MulAdd(k90, t225, t74);
    const auto t227 = by_factor::NegMulAdd(k88, t74, t223);
    const auto t228 = by_factor::MulAdd(k84, t72, t227);
    const auto t229 = by_factor::NegMulAdd(k86, t72, t226);
    const auto t230 = by_factor::NegMulAdd(k84, t70, t229);
    const auto t231 = by_factor::MulAdd(k82, t70, t228);
    const auto t232 = by_factor::MulAdd(k108, t79, t5);
    const auto t233 = by_factor::NegMulAdd(k100, t79, t5);
    const auto t234 = by_factor::MulAdd(k104, t81, t233);
    const auto t235 = by_factor::MulAdd(k92, t81, t232);
    const auto t236 = by_factor::NegMulAdd(k106, t77, t235);
    const auto t237 = by_factor::MulAdd(k108, t77, t234);
    const auto t238 = by_factor::NegMulAdd(k106, t75, t237);
    const auto t239 = by_factor::NegMulAdd(k100, t75, t236);
    const auto t240 = by_factor::NegMulAdd(k104, t73, t239);
    const auto t241 = by_factor::MulAdd(k102, t73, t238);
    const auto t242 = by_factor::MulAdd(k92, t71, t241);
    const auto t243 = by_factor::NegMulAdd(k102, t71, t240);
    const auto t244 = by_factor::NegMulAdd(k110, t230, t243);
    const auto t245 = by_factor::MulAdd(k110, t230, t243);
    io.Store(18, t220);
    io.Store(19, t244);
    const auto t248 = by_factor::NegMulAdd(k202, t26, t15);
    const auto t249 = by_factor::NegMulAdd(k224, t37, t248);
    const auto t250 = by_factor::MulAdd(k90, t249, t48);
    const auto t251 = by_factor::NegMulAdd(k86, t59, t250);
    const auto t252 = by_factor::NegMulAdd(k84, t68, t251);
    const auto t253 = by_factor::NegMulAdd(k110, t231, t242);
    const auto t254 = by_factor::MulAdd(k110, t231, t242);
    io.Store(10, t252);
    io.Store(11, t253);
    const auto t257 = by_factor::NegMulAdd(k82, t15, t26);
    const auto t258 = by_factor::NegMulAdd(k84, t37, t257);
    const auto t259 = by_factor::MulAdd(k86, t48, t258);
    const auto t260 = by_factor::MulAdd(k88, t59, t259);
    const auto t261 = by_factor::NegMulAdd(k90, t68, t260);
    io.Store(6, t261);
    io.Store(7, t245);
    const auto t264 = by_factor::MulAdd(k162, t15, t26);
    const auto t265 = by_factor::MulAdd(k86, t26, t15);
    const auto t266 = by_factor::NegMulAdd(k90, t37, t265);
    const auto t267 = by_factor::MulAdd(k84, t264, t37);
    const auto t268 = by_factor::MulAdd(k90, t48, t267);
    const auto t269 = by_factor::NegMulAdd(k88, t48, t266);
    const auto t270 = by_factor::MulAdd(k84, t59, t269);
    const auto t271 = by_factor::MulAdd(k82, t59, t268);
    const auto t272 = by_factor::MulAdd(k86, t68, t271);
    const auto t273 = by_factor::MulAdd(k82, t68, t270);
    io.Store(14, t273);
    io.Store(15, t254);
    io.Store(22, t272);
    io.Store(23, t213);
  }
};

// 78 additions, 0 multiplications, 117 fused multiply-adds.
template <>
struct Dct2<28> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of28;

  template <class T>
  static constexpr T kConstants[28] = {
      T(0.22824347439014994), T(0.4338837391175581), T(0.11267293990011105), T(0.2225209339563144),
      T(0.34991513394697266), T(0.6234898018587335), T(0.028057293274806216), T(0.05607044723719179),
      T(0.8019377358048383), T(0.4450418679126288), T(0.9009688679024191), T(0.9749279121818236),
      T(0.1411765342305442), T(0.2768355114248494), T(0.08434899434189927), T(0.1675062233047364),
      T(0.5549581320873712), T(0.25795266924133853), T(0.4837188871052398), T(0.198912367379658),
      T(0.3826834323650898), T(0.38172002908545805), T(0.6663465779520039), T(0.31872866730792637),
      T(0.5786712961798057),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 28> constants(kConstants<hn::TFromD<D>>);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t4 = hn::Add(x3, x24);
    const auto t5 = hn::Sub(x3, x24);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t10 = hn::Add(x10, x17);
    const auto t11 = hn::Sub(x10, x17);
    auto k12 = constants[0];
    const auto t13 = by_factor::MulAdd(k12, t11, t5);
    auto k14 = constants[1];
    const auto t15 = by_factor::NegMulAdd(k14, t13, t11);
    const auto t16 = by_factor::MulAdd(k12, t15, t13);
    const auto t17 = hn::Add(t4, t10);
    const auto t18 = hn::Sub(t4, t10);
    const auto t19 = hn::Add(x2, x25);
    const auto t20 = hn::Sub(x2, x25);
    const auto t21 = hn::Add(x11, x16);
    const auto t22 = hn::Sub(x11, x16);
    auto k23 = constants[2];
    const auto t24 = by_factor::MulAdd(k23, t22, t20);
    auto k25 = constants[3];
    const auto t26 = by_factor::NegMulAdd(k25, t24, t22);
    const auto t27 = by_factor::MulAdd(k23, t26, t24);
    const auto t28 = hn::Add(t19, t21);
    const auto t29 = hn::Sub(t19, t21);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t34 = hn::Add(x4, x23);
    const auto t35 = hn::Sub(x4, x23);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t40 = hn::Add(x9, x18);
    const auto t41 = hn::Sub(x9, x18);
    const auto t42 = by_factor::MulAdd(k12, t41, t35);
    const auto t43 = by_factor::NegMulAdd(k14, t42, t41);
    const auto t44 = by_factor::MulAdd(k12, t43, t42);
    const auto t45 = hn::Add(t34, t40);
    const auto t46 = hn::Sub(t34, t40);
    const auto t47 = hn::Add(t28, t45);
    const auto t48 = hn::Sub(t28, t45);
    const auto t49 = hn::Add(t17, t47);
    const auto t50 = hn::Add(x5, x22);
    const auto t51 = hn::Sub(x5, x22);
    const auto t52 = hn::Add(x8, x19);
    const auto t53 = hn::Sub(x8, x19);
    auto k54 = constants[4];
    const auto t55 = by_factor::MulAdd(k54, t53, t51);
    auto k56 = constants[5];
    const auto t57 = by_factor::NegMulAdd(k56, t55, t53);
    const auto t58 = by_factor::MulAdd(k54, t57, t55);
    const auto t59 = hn::Add(t50, t52);
    const auto t60 = hn::Sub(t50, t52);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t65 = hn::Add(x1, x26);
    const auto t66 = hn::Sub(x1, x26);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t71 = hn::Add(x12, x15);
    const auto t72 = hn::Sub(x12, x15);
    const auto t73 = by_factor::MulAdd(k23, t72, t66);
    const auto t74 = by_factor::NegMulAdd(k25, t73, t72);
    const auto t75 = by_factor::MulAdd(k23, t74, t73);
    const auto t76 = hn::Add(t65, t71);
    const auto t77 = hn::Sub(t65, t71);
    const auto t78 = hn::Add(t59, t76);
    const auto t79 = hn::Sub(t59, t76);
    const auto t80 = hn::Add(t49, t78);
    const auto t81 = hn::Add(x0, x27);
    const auto t82 = hn::Sub(x0, x27);
    const auto t83 = hn::Add(x13, x14);
    const auto t84 = hn::Sub(x13, x14);
    const auto t85 = hn::Add(t81, t83);
    const auto t86 = hn::Sub(t81, t83);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t91 = hn::Add(x6, x21);
    const auto t92 = hn::Sub(x6, x21);
    const auto t93 = hn::Add(x7, x20);
    const auto t94 = hn::Sub(x7, x20);
    const auto t95 = by_factor::MulAdd(k54, t94, t92);
    const auto t96 = by_factor::NegMulAdd(k56, t95, t94);
    const auto t97 = by_factor::MulAdd(k54, t96, t95);
    const auto t98 = hn::Add(t91, t93);
    const auto t99 = hn::Sub(t91, t93);
    const auto t100 = hn::Add(t85, t98);
    const auto t101 = hn::Sub(t85, t98);
    const auto t102 = hn::Add(t80, t100);
    const auto t103 = hn::Sub(t26, t74);
    const auto t104 = hn::Add(t26, t74);
    const auto t105 = hn::Add(t84, t103);
    const auto t106 = hn::Sub(t43, t15);
    const auto t107 = hn::Add(t43, t15);
    const auto t108 = hn::Add(t105, t106);
    const auto t109 = hn::Sub(t96, t57);
    const auto t110 = hn::Add(t96, t57);
    const auto t111 = hn::Add(t108, t109);
    const auto t112 = hn::Add(t27, t75);
    const auto t113 = hn::Sub(t27, t75);
    const auto t114 = hn::Add(t82, t112);
    const auto t115 = hn::Add(t44, t16);
    const auto t116 = hn::Sub(t44, t16);
    const auto t117 = hn::Add(t114, t115);
    const auto t118 = hn::Add(t97, t58);
    const auto t119 = hn::Sub(t97, t58);
    const auto t120 = hn::Add(t117, t118);
    auto k121 = constants[6];
    const auto t122 = by_factor::MulAdd(k121, t111, t120);
    auto k123 = constants[7];
    const auto t124 = by_factor::NegMulAdd(k123, t122, t111);
    const auto t125 = by_factor::MulAdd(k121, t124, t122);
    io.Store(0, t102);
    io.Store(1, t125);
    const auto t128 = hn::Sub(t77, t60);
    const auto t129 = hn::Add(t60, t77);
    const auto t130 = hn::Add(t86, t99);
    const auto t131 = hn::Sub(t86, t99);
    const auto t132 = hn::Add(t46, t29);
    const auto t133 = hn::Sub(t46, t29);
    auto k134 = constants[8];
    const auto t135 = by_factor::MulAdd(k134, t130, t132);
    auto k136 = constants[9];
    const auto t137 = by_factor::MulAdd(k136, t128, t135);
    const auto t138 = hn::Add(t18, t131);
    const auto t139 = hn::Add(t138, t133);
    const auto t140 = hn::Sub(t139, t129);
    const auto t141 = by_factor::MulAdd(k56, t131, t18);
    const auto t142 = by_factor::NegMulAdd(k25, t133, t141);
    auto k143 = constants[10];
    const auto t144 = by_factor::MulAdd(k143, t129, t142);
    auto k145 = constants[11];
    const auto t146 = by_factor::MulAdd(k145, t137, t144);
    const auto t147 = by_factor::NegMulAdd(k145, t137, t144);
    io.Store(26, t147);
    io.Store(27, t124);
    const auto t150 = by_factor::MulAdd(k134, t104, t107);
    const auto t151 = by_factor::MulAdd(k136, t110, t150);
    const auto t152 = by_factor::MulAdd(k56, t112, t82);
    const auto t153 = by_factor::NegMulAdd(k25, t115, t152);
    const auto t154 = by_factor::NegMulAdd(k143, t118, t153);
    const auto t155 = by_factor::NegMulAdd(k145, t151, t154);
    const auto t156 = by_factor::MulAdd(k145, t151, t154);
    const auto t157 = by_factor::MulAdd(k134, t113, t116);
    const auto t158 = by_factor::MulAdd(k136, t119, t157);
    const auto t159 = by_factor::MulAdd(k56, t103, t84);
    const auto t160 = by_factor::NegMulAdd(k25, t106, t159);
    const auto t161 = by_factor::NegMulAdd(k143, t109, t160);
    const auto t162 = by_factor::MulAdd(k145, t158, t161);
    const auto t163 = by_factor::NegMulAdd(k145, t158, t161);
    auto k164 = constants[12];
    const auto t165 = by_factor::MulAdd(k164, t163, t156);
    auto k166 = constants[13];
    const auto t167 = by_factor::NegMulAdd(k166, t165, t163);
    const auto t168 = by_factor::MulAdd(k164, t167, t165);
    auto k169 = constants[14];
    const auto t170 = by_factor::MulAdd(k169, t155, t162);
    auto k171 = constants[15];
    const auto t172 = by_factor::NegMulAdd(k171, t170, t155);
    const auto t173 = by_factor::MulAdd(k169, t172, t170);
    io.Store(2, t146);
    io.Store(3, t172);
    auto k176 = constants[16];
    const auto t177 = by_factor::NegMulAdd(k176, t48, t79);
    const auto t178 = by_factor::NegMulAdd(k134, t177, t101);
    io.Store(4, t178);
    io.Store(5, t168);
    const auto t181 = by_factor::NegMulAdd(k176, t130, t132);
    const auto t182 = by_factor::NegMulAdd(k136, t132, t130);
    const auto t183 = by_factor::NegMulAdd(k134, t128, t182);
    const auto t184 = by_factor::NegMulAdd(k134, t181, t128);
    const auto t185 = by_factor::NegMulAdd(k143, t131, t18);
    const auto t186 = by_factor::NegMulAdd(k25, t131, t18);
    const auto t187 = by_factor::NegMulAdd(k143, t133, t186);
    const auto t188 = by_factor::MulAdd(k56, t133, t185);
    const auto t189 = by_factor::MulAdd(k25, t129, t188);
    const auto t190 = by_factor::NegMulAdd(k56, t129, t187);
    const auto t191 = by_factor::NegMulAdd(k145, t184, t189);
    const auto t192 = by_factor::MulAdd(k145, t184, t189);
    io.Store(22, t192);
    io.Store(23, t167);
    const auto t195 = by_factor::NegMulAdd(k136, t107, t104);
    const auto t196 = by_factor::NegMulAdd(k176, t104, t107);
    const auto t197 = by_factor::NegMulAdd(k134, t196, t110);
    const auto t198 = by_factor::NegMulAdd(k134, t110, t195);
    const auto t199 = by_factor::NegMulAdd(k25, t112, t82);
    const auto t200 = by_factor::NegMulAdd(k143, t112, t82);
    const auto t201 = by_factor::MulAdd(k56, t115, t200);
    const auto t202 = by_factor::NegMulAdd(k143, t115, t199);
    const auto t203 = by_factor::MulAdd(k56, t118, t202);
    const auto t204 = by_factor::NegMulAdd(k25, t118, t201);
    const auto t205 = by_factor::NegMulAdd(k145, t198, t203);
    const auto t206 = by_factor::MulAdd(k145, t198, t203);
    const auto t207 = by_factor::NegMulAdd(k136, t116, t113);
    const auto t208 = by_factor::NegMulAdd(k176, t113, t116);
    const auto t209 = by_factor::NegMulAdd(k134, t208, t119);
    const auto t210 = by_factor::NegMulAdd(k134, t119, t207);
    const auto t211 = by_factor::NegMulAdd(k25, t103, t84);
    const auto t212 = by_factor::NegMulAdd(k143, t103, t84);
    const auto t213 = by_factor::MulAdd(k56, t106, t212);
    const auto t214 = by_factor::NegMulAdd(k143, t106, t211);
    const auto t215 = by_factor::MulAdd(k56, t109, t214);
    const auto t216 = by_factor::NegMulAdd(k25, t109, t213);
    const auto t217 = by_factor::MulAdd(k145, t210, t215);
    const auto t218 = by_factor::NegMulAdd(k145, t210, t215);
    auto k219 = constants[17];
    const auto t220 = by_factor::MulAdd(k219, t218, t206);
    auto k221 = constants[18];
    const auto t222 = by_factor::NegMulAdd(k221, t220, t218);
    const auto t223 = by_factor::MulAdd(k219, t222, t220);
    auto k224 = constants[19];
    const auto t225 = by_factor::MulAdd(k224, t205, t217);
    auto k226 = constants[20];
    const auto t227 = by_factor::NegMulAdd(k226, t225, t205);
    const auto t228 = by_factor::MulAdd(k224, t227, t225);
    io.Store(6, t191);
    io.Store(7, t227);
    const auto t231 = by_factor::MulAdd(k56, t47, t17);
    const auto t232 = by_factor::NegMulAdd(k25, t78, t231);
    const auto t233 = by_factor::NegMulAdd(k143, t100, t232);
    io.Store(8, t233);
    io.Store(9, t223);
    const auto t236 = by_factor::NegMulAdd(k145, t183, t190);
    const auto t237 = by_factor::MulAdd(k145, t183, t190);
    io.Store(18, t237);
    io.Store(19, t222);
    const auto t240 = by_factor::NegMulAdd(k145, t197, t204);
    const auto t241 = by_factor::MulAdd(k145, t197, t204);
    const auto t242 = by_factor::MulAdd(k145, t209, t216);
    const auto t243 = by_factor::NegMulAdd(k145, t209, t216);
    auto k244 = constants[21];
    const auto t245 = by_factor::MulAdd(k244, t243, t241);
    auto k246 = constants[22];
    const auto t247 = by_factor::NegMulAdd(k246, t245, t243);
    const auto t248 = by_factor::MulAdd(k244, t247, t245);
    io.Store(14, t140);
    io.Store(15, t247);
    auto k251 = constants[23];
    const auto t252 = by_factor::MulAdd(k251, t240, t242);
    auto k253 = constants[24];
    const auto t254 = by_factor::NegMulAdd(k253, t252, t240);
    const auto t255 = by_factor::MulAdd(k251, t254, t252);
    io.Store(10, t236);
    io.Store(11, t254);
    const auto t258 = by_factor::NegMulAdd(k136, t79, t48);
    const auto t259 = by_factor::MulAdd(k134, t48, t79);
    const auto t260 = by_factor::MulAdd(k136, t101, t259);
    const auto t261 = by_factor::NegMulAdd(k134, t101, t258);
    io.Store(12, t261);
    io.Store(13, t248);
    io.Store(20, t260);
    io.Store(21, t228);
    const auto t266 = by_factor::NegMulAdd(k25, t47, t17);
    const auto t267 = by_factor::NegMulAdd(k143, t47, t17);
    const auto t268 = by_factor::MulAdd(k56, t78, t267);
    const auto t269 = by_factor::NegMulAdd(k143, t78, t266);
    const auto t270 = by_factor::MulAdd(k56, t100, t269);
    const auto t271 = by_factor::NegMulAdd(k25, t100, t268);
    io.Store(24, t271);
    io.Store(25, t173);
    io.Store(16, t270);
    io.Store(17, t255);
  }
};

// 130 additions, 0 multiplications, 84 fused multiply-adds.
template <>
struct Dct2<32> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of32;

  template <class T>
  static constexpr T kConstants[32] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
      T(0.09849140335716425), T(0.19509032201612828), T(0.3033466836073424), T(0.5555702330196022),
      T(0.38574256627112125), T(0.6715589548470184), T(0.024548622108925444), T(0.049067674327418015),
      T(0.3578057213145241), T(0.6343932841636455), T(0.049126849769467254), T(0.0980171403295606),
      T(0.3303553773443339), T(0.5956993044924334), T(0.07376443152244928), T(0.14673047445536175),
      T(0.2767372701404143), T(0.5141027441932218), T(0.12333823613673868), T(0.2429801799032639),
      T(0.25048696019130545), T(0.47139673682599764), T(0.14833598753834742), T(0.2902846772544624),
      T(0.2245575093171293), T(0.4275550934302821), T(0.17351646013785577), T(0.33688985339222005),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 32> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t4 = hn::Add(x0, x31);
    const auto t5 = hn::Sub(x0, x31);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t10 = hn::Add(x15, x16);
    const auto t11 = hn::Sub(x15, x16);
    const auto t12 = hn::Add(t4, t10);
    const auto t13 = hn::Sub(t4, t10);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t18 = hn::Add(x7, x24);
    const auto t19 = hn::Sub(x7, x24);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t24 = hn::Add(x8, x23);
    const auto t25 = hn::Sub(x8, x23);
    auto k26 = constants[0];
    const auto t27 = by_factor::MulAdd(k26, t19, t25);
    auto k28 = constants[1];
    const auto t29 = by_factor::NegMulAdd(k28, t27, t19);
    const auto t30 = by_factor::MulAdd(k26, t29, t27);
    const auto t31 = hn::Add(t18, t24);
    const auto t32 = hn::Sub(t18, t24);
    const auto t33 = hn::Add(t12, t31);
    const auto t34 = hn::Sub(t12, t31);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto t39 = hn::Add(x3, x28);
    const auto t40 = hn::Sub(x3, x28);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t45 = hn::Add(x12, x19);
    const auto t46 = hn::Sub(x12, x19);
    auto k47 = constants[2];
    const auto t48 = by_factor::MulAdd(k47, t46, t40);
    auto k49 = constants[3];
    const auto t50 = by_factor::NegMulAdd(k49, t48, t46);
    const auto t51 = by_factor::MulAdd(k47, t50, t48);
    const auto t52 = hn::Add(t39, t45);
    const auto t53 = hn::Sub(t39, t45);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t58 = hn::Add(x4, x27);
    const auto t59 = hn::Sub(x4, x27);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t64 = hn::Add(x11, x20);
    const auto t65 = hn::Sub(x11, x20);
    const auto t66 = by_factor::MulAdd(k47, t65, t59);
    const auto t67 = by_factor::NegMulAdd(k49, t66, t65);
    const auto t68 = by_factor::MulAdd(k47, t67, t66);
    const auto t69 = hn::Add(t58, t64);
    const auto t70 = hn::Sub(t58, t64);
    const auto t71 = by_factor::MulAdd(k26, t53, t70);
    const auto t72 = by_factor::NegMulAdd(k28, t71, t53);
    const auto t73 = by_factor::MulAdd(k26, t72, t71);
    const auto t74 = hn::Add(t52, t69);
    const auto t75 = hn::Sub(t52, t69);
    const auto t76 = hn::Add(t33, t74);
    const auto t77 = hn::Sub(t33, t74);
    const auto t78 = hn::Add(x1, x30);
    const auto t79 = hn::Sub(x1, x30);
    const auto t80 = hn::Add(x14, x17);
    const auto t81 = hn::Sub(x14, x17);
    auto k82 = constants[4];
    const auto t83 = by_factor::MulAdd(k82, t81, t79);
    auto k84 = constants[5];
    const auto t85 = by_factor::NegMulAdd(k84, t83, t81);
    const auto t86 = by_factor::MulAdd(k82, t85, t83);
    const auto t87 = hn::Add(t78, t80);
    const auto t88 = hn::Sub(t78, t80);
    const auto t89 = hn::Add(x6, x25);
    const auto t90 = hn::Sub(x6, x25);
    const auto t91 = hn::Add(x9, x22);
    const auto t92 = hn::Sub(x9, x22);
    auto k93 = constants[6];
    const auto t94 = by_factor::MulAdd(k93, t92, t90);
    auto k95 = constants[7];
    const auto t96 = by_factor::NegMulAdd(k95, t94, t92);
    const auto t97 = by_factor::MulAdd(k93, t96, t94);
    const auto t98 = hn::Add(t89, t91);
    const auto t99 = hn::Sub(t89, t91);
    const auto t100 = by_factor::MulAdd(k47, t99, t88);
    const auto t101 = by_factor::NegMulAdd(k49, t100, t99);
    const auto t102 = by_factor::MulAdd(k47, t101, t100);
    const auto t103 = hn::Add(t87, t98);
    const auto t104 = hn::Sub(t87, t98);
    const auto t105 = hn::Add(x2, x29);
    const auto t106 = hn::Sub(x2, x29);
    const auto t107 = hn::Add(x13, x18);
    const auto t108 = hn::Sub(x13, x18);
    const auto t109 = by_factor::MulAdd(k82, t108, t106);
    const auto t110 = by_factor::NegMulAdd(k84, t109, t108);
    const auto t111 = by_factor::MulAdd(k82, t110, t109);
    const auto t112 = hn::Add(t105, t107);
    const auto t113 = hn::Sub(t105, t107);
    const auto t114 = hn::Add(x5, x26);
    const auto t115 = hn::Sub(x5, x26);
    const auto t116 = hn::Add(x10, x21);
    const auto t117 = hn::Sub(x10, x21);
    const auto t118 = by_factor::MulAdd(k93, t117, t115);
    const auto t119 = by_factor::NegMulAdd(k95, t118, t117);
    const auto t120 = by_factor::MulAdd(k93, t119, t118);
    const auto t121 = hn::Add(t114, t116);
    const auto t122 = hn::Sub(t114, t116);
    const auto t123 = by_factor::MulAdd(k47, t122, t113);
    const auto t124 = by_factor::NegMulAdd(k49, t123, t122);
    const auto t125 = by_factor::MulAdd(k47, t124, t123);
    const auto t126 = hn::Add(t112, t121);
    const auto t127 = hn::Sub(t112, t121);
    const auto t128 = by_factor::MulAdd(k26, t104, t127);
    const auto t129 = by_factor::NegMulAdd(k28, t128, t104);
    const auto t130 = by_factor::MulAdd(k26, t129, t128);
    const auto t131 = hn::Add(t103, t126);
    const auto t132 = hn::Sub(t103, t126);
    const auto t133 = by_factor::MulAdd(k47, t132, t77);
    const auto t134 = by_factor::NegMulAdd(k49, t133, t132);
    const auto t135 = by_factor::MulAdd(k47, t134, t133);
    const auto t136 = hn::Add(t76, t131);
    const auto t137 = hn::Sub(t76, t131);
    const auto t138 = hn::Add(t11, t29);
    const auto t139 = hn::Sub(t11, t29);
    const auto t140 = hn::Sub(t67, t50);
    const auto t141 = hn::Add(t67, t50);
    const auto t142 = hn::Add(t138, t140);
    const auto t143 = hn::Sub(t138, t140);
    const auto t144 = hn::Sub(t110, t119);
    const auto t145 = hn::Add(t110, t119);
    const auto t146 = hn::Sub(t96, t85);
    const auto t147 = hn::Add(t85, t96);
    const auto t148 = hn::Add(t144, t146);
    const auto t149 = hn::Sub(t144, t146);
    const auto t150 = hn::Add(t142, t148);
    const auto t151 = hn::Sub(t142, t148);
    const auto t152 = hn::Add(t5, t30);
    const auto t153 = hn::Sub(t5, t30);
    const auto t154 = hn::Add(t68, t51);
    const auto t155 = hn::Sub(t68, t51);
    const auto t156 = hn::Add(t152, t154);
    const auto t157 = hn::Sub(t152, t154);
    const auto t158 = hn::Add(t111, t120);
    const auto t159 = hn::Sub(t111, t120);
    const auto t160 = by_factor::MulAdd(k26, t145, t159);
    const auto t161 = by_factor::NegMulAdd(k28, t160, t145);
    const auto t162 = by_factor::MulAdd(k26, t161, t160);
    const auto t163 = hn::Add(t86, t97);
    const auto t164 = hn::Sub(t86, t97);
    const auto t165 = by_factor::MulAdd(k26, t147, t164);
    const auto t166 = by_factor::NegMulAdd(k28, t165, t147);
    const auto t167 = by_factor::MulAdd(k26, t166, t165);
    const auto t168 = hn::Add(t158, t163);
    const auto t169 = hn::Sub(t158, t163);
    const auto t170 = hn::Add(t156, t168);
    const auto t171 = hn::Sub(t156, t168);
    auto k172 = constants[8];
    const auto t173 = by_factor::MulAdd(k172, t171, t151);
    auto k174 = constants[9];
    const auto t175 = by_factor::NegMulAdd(k174, t173, t171);
    const auto t176 = by_factor::MulAdd(k172, t175, t173);
    io.Store(16, t137);
    io.Store(17, t176);
    auto k179 = constants[10];
    const auto t180 = by_factor::MulAdd(k179, t150, t170);
    auto k181 = constants[11];
    const auto t182 = by_factor::NegMulAdd(k181, t180, t150);
    const auto t183 = by_factor::MulAdd(k179, t182, t180);
    io.Store(0, t136);
    io.Store(1, t183);
    const auto t186 = hn::Add(t32, t72);
    const auto t187 = hn::Sub(t32, t72);
    const auto t188 = hn::Sub(t124, t101);
    const auto t189 = hn::Add(t124, t101);
    const auto t190 = hn::Add(t186, t188);
    const auto t191 = hn::Sub(t186, t188);
    const auto t192 = hn::Add(t13, t73);
    const auto t193 = hn::Sub(t13, t73);
    const auto t194 = hn::Add(t125, t102);
    const auto t195 = hn::Sub(t125, t102);
    const auto t196 = hn::Add(t192, t194);
    const auto t197 = hn::Sub(t192, t194);
    auto k198 = constants[12];
    const auto t199 = by_factor::MulAdd(k198, t197, t191);
    auto k200 = constants[13];
    const auto t201 = by_factor::NegMulAdd(k200, t199, t197);
    const auto t202 = by_factor::MulAdd(k198, t201, t199);
    io.Store(14, t201);
    io.Store(15, t175);
    auto k205 = constants[14];
    const auto t206 = by_factor::MulAdd(k205, t190, t196);
    auto k207 = constants[15];
    const auto t208 = by_factor::NegMulAdd(k207, t206, t190);
    const auto t209 = by_factor::MulAdd(k205, t208, t206);
    io.Store(30, t208);
    io.Store(31, t182);
    const auto t212 = hn::Sub(t153, t141);
    const auto t213 = hn::Add(t153, t141);
    const auto t214 = hn::Add(t161, t166);
    const auto t215 = hn::Sub(t161, t166);
    const auto t216 = hn::Sub(t212, t214);
    const auto t217 = hn::Add(t212, t214);
    const auto t218 = hn::Add(t139, t155);
    const auto t219 = hn::Sub(t139, t155);
    const auto t220 = hn::Sub(t162, t167);
    const auto t221 = hn::Add(t162, t167);
    const auto t222 = hn::Add(t218, t220);
    const auto t223 = hn::Sub(t218, t220);
    auto k224 = constants[16];
    const auto t225 = by_factor::MulAdd(k224, t223, t217);
    auto k226 = constants[17];
    const auto t227 = by_factor::NegMulAdd(k226, t225, t223);
    const auto t228 = by_factor::MulAdd(k224, t227, t225);
    io.Store(18, t202);
    io.Store(19, t227);
    auto k231 = constants[18];
    const auto t232 = by_factor::MulAdd(k231, t216, t222);
    auto k233 = constants[19];
    const auto t234 = by_factor::NegMulAdd(k233, t232, t216);
    const auto t235 = by_factor::MulAdd(k231, t234, t232);
    io.Store(2, t209);
    io.Store(3, t234);
    const auto t238 = hn::Add(t75, t129);
    const auto t239 = hn::Sub(t75, t129);
    const auto t240 = hn::Add(t34, t130);
    const auto t241 = hn::Sub(t34, t130);
    const auto t242 = by_factor::MulAdd(k93, t241, t239);
    const auto t243 = by_factor::NegMulAdd(k95, t242, t241);
    const auto t244 = by_factor::MulAdd(k93, t243, t242);
    io.Store(12, t243);
    io.Store(13, t228);
    const auto t247 = by_factor::MulAdd(k82, t238, t240);
    const auto t248 = by_factor::NegMulAdd(k84, t247, t238);
    const auto t249 = by_factor::MulAdd(k82, t248, t247);
    io.Store(28, t248);
    io.Store(29, t235);
    const auto t252 = hn::Add(t219, t215);
    const auto t253 = hn::Sub(t219, t215);
    const auto t254 = hn::Add(t213, t221);
    const auto t255 = hn::Sub(t213, t221);
    auto k256 = constants[20];
    const auto t257 = by_factor::MulAdd(k256, t255, t253);
    auto k258 = constants[21];
    const auto t259 = by_factor::NegMulAdd(k258, t257, t255);
    const auto t260 = by_factor::MulAdd(k256, t259, t257);
    io.Store(20, t244);
    io.Store(21, t260);
    auto k263 = constants[22];
    const auto t264 = by_factor::MulAdd(k263, t252, t254);
    auto k265 = constants[23];
    const auto t266 = by_factor::NegMulAdd(k265, t264, t252);
    const auto t267 = by_factor::MulAdd(k263, t266, t264);
    io.Store(4, t249);
    io.Store(5, t267);
    const auto t270 = hn::Sub(t193, t189);
    const auto t271 = hn::Add(t193, t189);
    const auto t272 = hn::Add(t187, t195);
    const auto t273 = hn::Sub(t187, t195);
    auto k274 = constants[24];
    const auto t275 = by_factor::MulAdd(k274, t273, t271);
    auto k276 = constants[25];
    const auto t277 = by_factor::NegMulAdd(k276, t275, t273);
    const auto t278 = by_factor::MulAdd(k274, t277, t275);
    io.Store(10, t278);
    io.Store(11, t259);
    auto k281 = constants[26];
    const auto t282 = by_factor::MulAdd(k281, t270, t272);
    auto k283 = constants[27];
    const auto t284 = by_factor::NegMulAdd(k283, t282, t270);
    const auto t285 = by_factor::MulAdd(k281, t284, t282);
    io.Store(26, t285);
    io.Store(27, t266);
    const auto t288 = hn::Sub(t157, t149);
    const auto t289 = hn::Add(t157, t149);
    const auto t290 = hn::Add(t143, t169);
    const auto t291 = hn::Sub(t143, t169);
    auto k292 = constants[28];
    const auto t293 = by_factor::MulAdd(k292, t291, t289);
    auto k294 = constants[29];
    const auto t295 = by_factor::NegMulAdd(k294, t293, t291);
    const auto t296 = by_factor::MulAdd(k292, t295, t293);
    io.Store(22, t277);
    io.Store(23, t295);
    io.Store(8, t135);
    io.Store(9, t296);
    auto k301 = constants[30];
    const auto t302 = by_factor::MulAdd(k301, t288, t290);
    auto k303 = constants[31];
    const auto t304 = by_factor::NegMulAdd(k303, t302, t288);
    const auto t305 = by_factor::MulAdd(k301, t304, t302);
    io.Store(6, t284);
    io.Store(7, t304);
    io.Store(24, t134);
    io.Store(25, t305);
  }
};

// 138 additions, 0 multiplications, 160 fused multiply-adds.
template <>
struct Dct2<40> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of40;

  template <class T>
  static constexpr T kConstants[44] = {
      T(0.07870170682461845), T(0.15643446504023087), T(0.32491969623290634), T(0.5877852522924731),
      T(0.1583844403245363), T(0.30901699437494745), T(0.24007875908011603), T(0.4539904997395468),
      T(0.41421356237309503), T(0.7071067811865476), T(0.3913924554630904), T(0.6788007455329418),
      T(0.019637477771376973), T(0.03925981575906861), T(0.8090169943749475), T(0.6180339887498949),
      T(0.9510565162951535), T(0.26094647980627644), T(0.48862124149695496), T(0.1383167599560611),
      T(0.27144044986507426), T(0.05897308597087279), T(0.11753739745783764), T(0.3467697743752524),
      T(0.619093949309834), T(0.21940687851959187), T(0.4186597375374281), T(0.1785773420108486),
      T(0.34611705707749296), T(0.09849140335716425), T(0.19509032201612828), T(0.3033466836073424),
      T(0.5555702330196022), T(0.03929010700766964), T(0.07845909572784494), T(0.198912367379658),
      T(0.3826834323650898), T(0.11835779964076784), T(0.23344536385590542), T(0.28202916830215313),
      T(0.5224985647159489), T(0.3689194771098271), T(0.6494480483301837),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 44> constants(kConstants<hn::TFromD<D>>);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x36 = io.Load(36);
    const auto x37 = io.Load(37);
    const auto t4 = hn::Add(x2, x37);
    const auto t5 = hn::Sub(x2, x37);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t10 = hn::Add(x17, x22);
    const auto t11 = hn::Sub(x17, x22);
    auto k12 = constants[0];
    const auto t13 = by_factor::MulAdd(k12, t11, t5);
    auto k14 = constants[1];
    const auto t15 = by_factor::NegMulAdd(k14, t13, t11);
    const auto t16 = by_factor::MulAdd(k12, t15, t13);
    const auto t17 = hn::Add(t4, t10);
    const auto t18 = hn::Sub(t4, t10);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x32 = io.Load(32);
    const auto x33 = io.Load(33);
    const auto t23 = hn::Add(x7, x32);
    const auto t24 = hn::Sub(x7, x32);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t29 = hn::Add(x12, x27);
    const auto t30 = hn::Sub(x12, x27);
    auto k31 = constants[2];
    const auto t32 = by_factor::MulAdd(k31, t30, t24);
    auto k33 = constants[3];
    const auto t34 = by_factor::NegMulAdd(k33, t32, t30);
    const auto t35 = by_factor::MulAdd(k31, t34, t32);
    const auto t36 = hn::Add(t23, t29);
    const auto t37 = hn::Sub(t23, t29);
    auto k38 = constants[4];
    const auto t39 = by_factor::MulAdd(k38, t37, t18);
    auto k40 = constants[5];
    const auto t41 = by_factor::NegMulAdd(k40, t39, t37);
    const auto t42 = by_factor::MulAdd(k38, t41, t39);
    const auto t43 = hn::Add(t17, t36);
    const auto t44 = hn::Sub(t17, t36);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x38 = io.Load(38);
    const auto x39 = io.Load(39);
    const auto t49 = hn::Add(x1, x38);
    const auto t50 = hn::Sub(x1, x38);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t55 = hn::Add(x18, x21);
    const auto t56 = hn::Sub(x18, x21);
    const auto t57 = by_factor::MulAdd(k12, t56, t50);
    const auto t58 = by_factor::NegMulAdd(k14, t57, t56);
    const auto t59 = by_factor::MulAdd(k12, t58, t57);
    const auto t60 = hn::Add(t49, t55);
    const auto t61 = hn::Sub(t49, t55);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t66 = hn::Add(x8, x31);
    const auto t67 = hn::Sub(x8, x31);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto t72 = hn::Add(x11, x28);
    const auto t73 = hn::Sub(x11, x28);
    const auto t74 = by_factor::MulAdd(k31, t73, t67);
    const auto t75 = by_factor::NegMulAdd(k33, t74, t73);
    const auto t76 = by_factor::MulAdd(k31, t75, t74);
    const auto t77 = hn::Add(t66, t72);
    const auto t78 = hn::Sub(t66, t72);
    const auto t79 = by_factor::MulAdd(k38, t78, t61);
    const auto t80 = by_factor::NegMulAdd(k40, t79, t78);
    const auto t81 = by_factor::MulAdd(k38, t80, t79);
    const auto t82 = hn::Add(t60, t77);
    const auto t83 = hn::Sub(t60, t77);
    const auto t84 = hn::Add(x3, x36);
    const auto t85 = hn::Sub(x3, x36);
    const auto t86 = hn::Add(x16, x23);
    const auto t87 = hn::Sub(x16, x23);
    const auto t88 = by_factor::MulAdd(k38, t87, t85);
    const auto t89 = by_factor::NegMulAdd(k40, t88, t87);
    const auto t90 = by_factor::MulAdd(k38, t89, t88);
    const auto t91 = hn::Add(t84, t86);
    const auto t92 = hn::Sub(t84, t86);
    const auto t93 = hn::Add(x6, x33);
    const auto t94 = hn::Sub(x6, x33);
    const auto t95 = hn::Add(x13, x26);
    const auto t96 = hn::Sub(x13, x26);
    auto k97 = constants[6];
    const auto t98 = by_factor::MulAdd(k97, t96, t94);
    auto k99 = constants[7];
    const auto t100 = by_factor::NegMulAdd(k99, t98, t96);
    const auto t101 = by_factor::MulAdd(k97, t100, t98);
    const auto t102 = hn::Add(t93, t95);
    const auto t103 = hn::Sub(t93, t95);
    const auto t104 = by_factor::MulAdd(k31, t103, t92);
    const auto t105 = by_factor::NegMulAdd(k33, t104, t103);
    const auto t106 = by_factor::MulAdd(k31, t105, t104);
    const auto t107 = hn::Add(t91, t102);
    const auto t108 = hn::Sub(t91, t102);
    const auto t109 = hn::Add(t82, t107);
    const auto t110 = hn::Sub(t82, t107);
    const auto t111 = hn::Add(t43, t109);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x34 = io.Load(34);
    const auto x35 = io.Load(35);
    const auto t116 = hn::Add(x4, x35);
    const auto t117 = hn::Sub(x4, x35);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t122 = hn::Add(x15, x24);
    const auto t123 = hn::Sub(x15, x24);
    const auto t124 = by_factor::MulAdd(k38, t123, t117);
    const auto t125 = by_factor::NegMulAdd(k40, t124, t123);
    const auto t126 = by_factor::MulAdd(k38, t125, t124);
    const auto t127 = hn::Add(t116, t122);
    const auto t128 = hn::Sub(t116, t122);
    const auto t129 = hn::Add(x5, x34);
    const auto t130 = hn::Sub(x5, x34);
    const auto t131 = hn::Add(x14, x25);
    const auto t132 = hn::Sub(x14, x25);
    const auto t133 = by_factor::MulAdd(k97, t132, t130);
    const auto t134 = by_factor::NegMulAdd(k99, t133, t132);
    const auto t135 = by_factor::MulAdd(k97, t134, t133);
    const auto t136 = hn::Add(t129, t131);
    const auto t137 = hn::Sub(t129, t131);
    const auto t138 = by_factor::MulAdd(k31, t137, t128);
    const auto t139 = by_factor::NegMulAdd(k33, t138, t137);
    const auto t140 = by_factor::MulAdd(k31, t139, t138);
    const auto t141 = hn::Add(t127, t136);
    const auto t142 = hn::Sub(t127, t136);
    const auto t143 = hn::Add(x0, x39);
    const auto t144 = hn::Sub(x0, x39);
    const auto t145 = hn::Add(x19, x20);
    const auto t146 = hn::Sub(x19, x20);
    const auto t147 = hn::Add(t143, t145);
    const auto t148 = hn::Sub(t143, t145);
    const auto t149 = hn::Add(x9, x30);
    const auto t150 = hn::Sub(x9, x30);
    const auto t151 = hn::Add(x10, x29);
    const auto t152 = hn::Sub(x10, x29);
    auto k153 = constants[8];
    const auto t154 = by_factor::MulAdd(k153, t150, t152);
    auto k155 = constants[9];
    const auto t156 = by_factor::NegMulAdd(k155, t154, t150);
    const auto t157 = by_factor::MulAdd(k153, t156, t154);
    const auto t158 = hn::Add(t149, t151);
    const auto t159 = hn::Sub(t149, t151);
    const auto t160 = hn::Add(t147, t158);
    const auto t161 = hn::Sub(t147, t158);
    const auto t162 = hn::Add(t141, t160);
    const auto t163 = hn::Sub(t141, t160);
    const auto t164 = hn::Add(t111, t162);
    const auto t165 = hn::Sub(t125, t89);
    const auto t166 = hn::Add(t125, t89);
    const auto t167 = hn::Add(t146, t165);
    const auto t168 = hn::Sub(t75, t34);
    const auto t169 = hn::Add(t75, t34);
    const auto t170 = hn::Add(t167, t168);
    const auto t171 = hn::Sub(t100, t134);
    const auto t172 = hn::Add(t134, t100);
    const auto t173 = hn::Add(t156, t171);
    const auto t174 = hn::Sub(t15, t58);
    const auto t175 = hn::Add(t58, t15);
    const auto t176 = hn::Add(t173, t174);
    const auto t177 = hn::Add(t170, t176);
    const auto t178 = hn::Sub(t170, t176);
    const auto t179 = hn::Add(t126, t90);
    const auto t180 = hn::Sub(t126, t90);
    const auto t181 = hn::Add(t144, t179);
    const auto t182 = hn::Add(t76, t35);
    const auto t183 = hn::Sub(t76, t35);
    const auto t184 = hn::Add(t181, t182);
    const auto t185 = hn::Add(t135, t101);
    const auto t186 = hn::Sub(t135, t101);
    const auto t187 = hn::Add(t157, t185);
    const auto t188 = hn::Add(t59, t16);
    const auto t189 = hn::Sub(t59, t16);
    const auto t190 = hn::Add(t187, t188);
    const auto t191 = hn::Add(t184, t190);
    const auto t192 = hn::Sub(t184, t190);
    auto k193 = constants[10];
    const auto t194 = by_factor::MulAdd(k193, t192, t178);
    auto k195 = constants[11];
    const auto t196 = by_factor::NegMulAdd(k195, t194, t192);
    const auto t197 = by_factor::MulAdd(k193, t196, t194);
    auto k198 = constants[12];
    const auto t199 = by_factor::MulAdd(k198, t177, t191);
    auto k200 = constants[13];
    const auto t201 = by_factor::NegMulAdd(k200, t199, t177);
    const auto t202 = by_factor::MulAdd(k198, t201, t199);
    io.Store(0, t164);
    io.Store(1, t202);
    auto k205 = constants[14];
    const auto t206 = by_factor::NegMulAdd(k205, t109, t43);
    const auto t207 = by_factor::MulAdd(k40, t109, t43);
    const auto t208 = by_factor::NegMulAdd(k205, t162, t207);
    const auto t209 = by_factor::MulAdd(k40, t162, t206);
    auto k210 = constants[15];
    const auto t211 = by_factor::NegMulAdd(k210, t166, t169);
    const auto t212 = by_factor::MulAdd(k210, t169, t166);
    const auto t213 = by_factor::NegMulAdd(k205, t179, t144);
    const auto t214 = by_factor::MulAdd(k40, t179, t144);
    const auto t215 = by_factor::NegMulAdd(k205, t182, t214);
    const auto t216 = by_factor::MulAdd(k40, t182, t213);
    auto k217 = constants[16];
    const auto t218 = by_factor::MulAdd(k217, t211, t216);
    const auto t219 = by_factor::NegMulAdd(k217, t211, t216);
    const auto t220 = by_factor::NegMulAdd(k210, t172, t175);
    const auto t221 = by_factor::MulAdd(k210, t175, t172);
    const auto t222 = by_factor::NegMulAdd(k205, t185, t157);
    const auto t223 = by_factor::MulAdd(k40, t185, t157);
    const auto t224 = by_factor::NegMulAdd(k205, t188, t223);
    const auto t225 = by_factor::MulAdd(k40, t188, t222);
    const auto t226 = by_factor::NegMulAdd(k217, t220, t225);
    const auto t227 = by_factor::MulAdd(k217, t220, t225);
    const auto t228 = hn::Add(t218, t226);
    const auto t229 = hn::Sub(t218, t226);
    const auto t230 = by_factor::NegMulAdd(k210, t180, t183);
    const auto t231 = by_factor::MulAdd(k210, t183, t180);
    const auto t232 = by_factor::NegMulAdd(k205, t165, t146);
    const auto t233 = by_factor::MulAdd(k40, t165, t146);
    const auto t234 = by_factor::NegMulAdd(k205, t168, t233);
    const auto t235 = by_factor::MulAdd(k40, t168, t232);
    const auto t236 = by_factor::NegMulAdd(k217, t230, t235);
    const auto t237 = by_factor::MulAdd(k217, t230, t235);
    const auto t238 = by_factor::NegMulAdd(k210, t186, t189);
    const auto t239 = by_factor::MulAdd(k210, t189, t186);
    const auto t240 = by_factor::NegMulAdd(k205, t171, t156);
    const auto t241 = by_factor::MulAdd(k40, t171, t156);
    const auto t242 = by_factor::NegMulAdd(k205, t174, t241);
    const auto t243 = by_factor::MulAdd(k40, t174, t240);
    const auto t244 = by_factor::NegMulAdd(k217, t238, t243);
    const auto t245 = by_factor::MulAdd(k217, t238, t243);
    const auto t246 = hn::Add(t236, t244);
    const auto t247 = hn::Sub(t236, t244);
    auto k248 = constants[17];
    const auto t249 = by_factor::MulAdd(k248, t247, t229);
    auto k250 = constants[18];
    const auto t251 = by_factor::NegMulAdd(k250, t249, t247);
    const auto t252 = by_factor::MulAdd(k248, t251, t249);
    auto k253 = constants[19];
    const auto t254 = by_factor::MulAdd(k253, t228, t246);
    auto k255 = constants[20];
    const auto t256 = by_factor::NegMulAdd(k255, t254, t228);
    const auto t257 = by_factor::MulAdd(k253, t256, t254);
    io.Store(32, t209);
    io.Store(33, t257);
    const auto t260 = by_factor::MulAdd(k217, t231, t234);
    const auto t261 = by_factor::NegMulAdd(k217, t231, t234);
    const auto t262 = by_factor::MulAdd(k217, t239, t242);
    const auto t263 = by_factor::NegMulAdd(k217, t239, t242);
    const auto t264 = hn::Add(t260, t262);
    const auto t265 = hn::Sub(t260, t262);
    const auto t266 = by_factor::NegMulAdd(k217, t212, t215);
    const auto t267 = by_factor::MulAdd(k217, t212, t215);
    const auto t268 = by_factor::MulAdd(k217, t221, t224);
    const auto t269 = by_factor::NegMulAdd(k217, t221, t224);
    const auto t270 = hn::Add(t266, t268);
    const auto t271 = hn::Sub(t266, t268);
    auto k272 = constants[21];
    const auto t273 = by_factor::MulAdd(k272, t271, t265);
    auto k274 = constants[22];
    const auto t275 = by_factor::NegMulAdd(k274, t273, t271);
    const auto t276 = by_factor::MulAdd(k272, t275, t273);
    auto k277 = constants[23];
    const auto t278 = by_factor::MulAdd(k277, t264, t270);
    auto k279 = constants[24];
    const auto t280 = by_factor::NegMulAdd(k279, t278, t264);
    const auto t281 = by_factor::MulAdd(k277, t280, t278);
    io.Store(16, t208);
    io.Store(17, t281);
    const auto t284 = by_factor::NegMulAdd(k210, t110, t163);
    const auto t285 = by_factor::MulAdd(k210, t163, t110);
    const auto t286 = hn::Add(t237, t245);
    const auto t287 = hn::Sub(t237, t245);
    const auto t288 = hn::Add(t219, t227);
    const auto t289 = hn::Sub(t219, t227);
    auto k290 = constants[25];
    const auto t291 = by_factor::MulAdd(k290, t289, t287);
    auto k292 = constants[26];
    const auto t293 = by_factor::NegMulAdd(k292, t291, t289);
    const auto t294 = by_factor::MulAdd(k290, t293, t291);
    auto k295 = constants[27];
    const auto t296 = by_factor::MulAdd(k295, t286, t288);
    auto k297 = constants[28];
    const auto t298 = by_factor::NegMulAdd(k297, t296, t286);
    const auto t299 = by_factor::MulAdd(k295, t298, t296);
    io.Store(8, t284);
    io.Store(9, t299);
    const auto t302 = hn::Add(t267, t269);
    const auto t303 = hn::Sub(t267, t269);
    const auto t304 = hn::Add(t261, t263);
    const auto t305 = hn::Sub(t261, t263);
    auto k306 = constants[29];
    const auto t307 = by_factor::MulAdd(k306, t305, t303);
    auto k308 = constants[30];
    const auto t309 = by_factor::NegMulAdd(k308, t307, t305);
    const auto t310 = by_factor::MulAdd(k306, t309, t307);
    auto k311 = constants[31];
    const auto t312 = by_factor::MulAdd(k311, t302, t304);
    auto k313 = constants[32];
    const auto t314 = by_factor::NegMulAdd(k313, t312, t302);
    const auto t315 = by_factor::MulAdd(k311, t314, t312);
    io.Store(24, t285);
    io.Store(25, t315);
    const auto t318 = hn::Sub(t161, t142);
    const auto t319 = hn::Add(t161, t142);
    const auto t320 = hn::Add(t83, t108);
    const auto t321 = hn::Sub(t108, t83);
    const auto t322 = by_factor::MulAdd(k210, t318, t320);
    const auto t323 = by_factor::NegMulAdd(k210, t320, t318);
    const auto t324 = hn::Sub(t319, t44);
    const auto t325 = hn::Add(t324, t321);
    io.Store(20, t325);
    io.Store(21, t197);
    const auto t328 = by_factor::MulAdd(k205, t319, t44);
    const auto t329 = by_factor::NegMulAdd(k40, t319, t44);
    const auto t330 = by_factor::MulAdd(k205, t321, t329);
    const auto t331 = by_factor::NegMulAdd(k40, t321, t328);
    const auto t332 = by_factor::MulAdd(k217, t322, t331);
    const auto t333 = by_factor::NegMulAdd(k217, t322, t331);
    io.Store(36, t333);
    io.Store(37, t276);
    io.Store(4, t332);
    io.Store(5, t310);
    const auto t338 = by_factor::NegMulAdd(k217, t323, t330);
    const auto t339 = by_factor::MulAdd(k217, t323, t330);
    io.Store(28, t339);
    io.Store(29, t294);
    io.Store(12, t338);
    io.Store(13, t252);
    const auto t344 = hn::Sub(t41, t80);
    const auto t345 = hn::Add(t41, t80);
    const auto t346 = hn::Add(t159, t344);
    const auto t347 = hn::Sub(t139, t105);
    const auto t348 = hn::Add(t139, t105);
    const auto t349 = hn::Add(t346, t347);
    const auto t350 = hn::Add(t42, t81);
    const auto t351 = hn::Sub(t42, t81);
    const auto t352 = hn::Add(t148, t350);
    const auto t353 = hn::Add(t140, t106);
    const auto t354 = hn::Sub(t140, t106);
    const auto t355 = hn::Add(t352, t353);
    auto k356 = constants[33];
    const auto t357 = by_factor::MulAdd(k356, t349, t355);
    auto k358 = constants[34];
    const auto t359 = by_factor::NegMulAdd(k358, t357, t349);
    const auto t360 = by_factor::MulAdd(k356, t359, t357);
    io.Store(38, t359);
    io.Store(39, t201);
    io.Store(2, t360);
    io.Store(3, t275);
    const auto t365 = by_factor::MulAdd(k210, t348, t345);
    const auto t366 = by_factor::NegMulAdd(k210, t345, t348);
    const auto t367 = by_factor::MulAdd(k40, t350, t148);
    const auto t368 = by_factor::NegMulAdd(k205, t350, t148);
    const auto t369 = by_factor::MulAdd(k40, t353, t368);
    const auto t370 = by_factor::NegMulAdd(k205, t353, t367);
    const auto t371 = by_factor::NegMulAdd(k217, t365, t370);
    const auto t372 = by_factor::MulAdd(k217, t365, t370);
    const auto t373 = by_factor::MulAdd(k210, t354, t351);
    const auto t374 = by_factor::NegMulAdd(k210, t351, t354);
    const auto t375 = by_factor::MulAdd(k40, t344, t159);
    const auto t376 = by_factor::NegMulAdd(k205, t344, t159);
    const auto t377 = by_factor::MulAdd(k40, t347, t376);
    const auto t378 = by_factor::NegMulAdd(k205, t347, t375);
    const auto t379 = by_factor::MulAdd(k217, t373, t378);
    const auto t380 = by_factor::NegMulAdd(k217, t373, t378);
    auto k381 = constants[35];
    const auto t382 = by_factor::MulAdd(k381, t380, t372);
    auto k383 = constants[36];
    const auto t384 = by_factor::NegMulAdd(k383, t382, t380);
    const auto t385 = by_factor::MulAdd(k381, t384, t382);
    io.Store(30, t384);
    io.Store(31, t298);
    io.Store(10, t385);
    io.Store(11, t293);
    auto k390 = constants[37];
    const auto t391 = by_factor::MulAdd(k390, t371, t379);
    auto k392 = constants[38];
    const auto t393 = by_factor::NegMulAdd(k392, t391, t371);
    const auto t394 = by_factor::MulAdd(k390, t393, t391);
    io.Store(6, t393);
    io.Store(7, t256);
    io.Store(34, t394);
    io.Store(35, t309);
    const auto t399 = by_factor::MulAdd(k217, t374, t377);
    const auto t400 = by_factor::NegMulAdd(k217, t374, t377);
    const auto t401 = by_factor::NegMulAdd(k217, t366, t369);
    const auto t402 = by_factor::MulAdd(k217, t366, t369);
    auto k403 = constants[39];
    const auto t404 = by_factor::MulAdd(k403, t402, t400);
    auto k405 = constants[40];
    const auto t406 = by_factor::NegMulAdd(k405, t404, t402);
    const auto t407 = by_factor::MulAdd(k403, t406, t404);
    io.Store(14, t406);
    io.Store(15, t314);
    io.Store(26, t407);
    io.Store(27, t251);
    auto k412 = constants[41];
    const auto t413 = by_factor::MulAdd(k412, t399, t401);
    auto k414 = constants[42];
    const auto t415 = by_factor::NegMulAdd(k414, t413, t399);
    const auto t416 = by_factor::MulAdd(k412, t415, t413);
    io.Store(22, t415);
    io.Store(23, t280);
    io.Store(18, t416);
    io.Store(19, t196);
  }
};

// 322 additions, 0 multiplications, 201 fused multiply-adds.
template <>
struct Dct2<64> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct2Of64;

  template <class T>
  static constexpr T kConstants[64] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
      T(0.09849140335716425), T(0.19509032201612828), T(0.3033466836073424), T(0.5555702330196022),
      T(0.049126849769467254), T(0.0980171403295606), T(0.3578057213145241), T(0.6343932841636455),
      T(0.14833598753834742), T(0.2902846772544624), T(0.25048696019130545), T(0.47139673682599764),
      T(0.3999081985145372), T(0.6895405447370669), T(0.012272462379566276), T(0.024541228522912288),
      T(0.18618539952758373), T(0.35989503653498817), T(0.21170162402398335), T(0.40524131400498986),
      T(0.2899946261126061), T(0.5349976198870973), T(0.11089791159591303), T(0.2191012401568698),
      T(0.0861148511976279), T(0.17096188876030122), T(0.3167985269526038), T(0.5758081914178453),
      T(0.3440226015924263), T(0.6152315905806268), T(0.061436352581593766), T(0.1224106751992162),
      T(0.13581627870938773), T(0.26671275747489837), T(0.263569659899918), T(0.49289819222978404),
      T(0.23748444881607017), T(0.4496113296546066), T(0.16090136245348916), T(0.31368174039889146),
      T(0.03683218099484564), T(0.07356456359966743), T(0.37171042261274345), T(0.6531728429537768),
      T(0.38574256627112125), T(0.6715589548470184), T(0.024548622108925444), T(0.049067674327418015),
      T(0.17351646013785577), T(0.33688985339222005), T(0.2245575093171293), T(0.4275550934302821),
      T(0.2767372701404143), T(0.5141027441932218), T(0.12333823613673868), T(0.2429801799032639),
      T(0.07376443152244928), T(0.14673047445536175), T(0.3303553773443339), T(0.5956993044924334),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 64> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x62 = io.Load(62);
    const auto x63 = io.Load(63);
    const auto t4 = hn::Add(x0, x63);
    const auto t5 = hn::Sub(x0, x63);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto x32 = io.Load(32);
    const auto x33 = io.Load(33);
    const auto t10 = hn::Add(x31, x32);
    const auto t11 = hn::Sub(x31, x32);
    const auto t12 = hn::Add(t4, t10);
    const auto t13 = hn::Sub(t4, t10);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x48 = io.Load(48);
    const auto x49 = io.Load(49);
    const auto t18 = hn::Add(x15, x48);
    const auto t19 = hn::Sub(x15, x48);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x46 = io.Load(46);
    const auto x47 = io.Load(47);
    const auto t24 = hn::Add(x16, x47);
    const auto t25 = hn::Sub(x16, x47);
    auto k26 = constants[0];
    const auto t27 = by_factor::MulAdd(k26, t19, t25);
    auto k28 = constants[1];
    const auto t29 = by_factor::NegMulAdd(k28, t27, t19);
    const auto t30 = by_factor::MulAdd(k26, t29, t27);
    const auto t31 = hn::Add(t18, t24);
    const auto t32 = hn::Sub(t18, t24);
    const auto t33 = hn::Add(t12, t31);
    const auto t34 = hn::Sub(t12, t31);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x56 = io.Load(56);
    const auto x57 = io.Load(57);
    const auto t39 = hn::Add(x7, x56);
    const auto t40 = hn::Sub(x7, x56);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto x38 = io.Load(38);
    const auto x39 = io.Load(39);
    const auto t45 = hn::Add(x24, x39);
    const auto t46 = hn::Sub(x24, x39);
    auto k47 = constants[2];
    const auto t48 = by_factor::MulAdd(k47, t46, t40);
    auto k49 = constants[3];
    const auto t50 = by_factor::NegMulAdd(k49, t48, t46);
    const auto t51 = by_factor::MulAdd(k47, t50, t48);
    const auto t52 = hn::Add(t39, t45);
    const auto t53 = hn::Sub(t39, t45);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x54 = io.Load(54);
    const auto x55 = io.Load(55);
    const auto t58 = hn::Add(x8, x55);
    const auto t59 = hn::Sub(x8, x55);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto x40 = io.Load(40);
    const auto x41 = io.Load(41);
    const auto t64 = hn::Add(x23, x40);
    const auto t65 = hn::Sub(x23, x40);
    const auto t66 = by_factor::MulAdd(k47, t65, t59);
    const auto t67 = by_factor::NegMulAdd(k49, t66, t65);
    const auto t68 = by_factor::MulAdd(k47, t67, t66);
    const auto t69 = hn::Add(t58, t64);
    const auto t70 = hn::Sub(t58, t64);
    const auto t71 = by_factor::MulAdd(k26, t53, t70);
    const auto t72 = by_factor::NegMulAdd(k28, t71, t53);
    const auto t73 = by_factor::MulAdd(k26, t72, t71);
    const auto t74 = hn::Add(t52, t69);
    const auto t75 = hn::Sub(t52, t69);
    const auto t76 = hn::Add(t33, t74);
    const auto t77 = hn::Sub(t33, t74);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x60 = io.Load(60);
    const auto x61 = io.Load(61);
    const auto t82 = hn::Add(x3, x60);
    const auto t83 = hn::Sub(x3, x60);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto x34 = io.Load(34);
    const auto x35 = io.Load(35);
    const auto t88 = hn::Add(x28, x35);
    const auto t89 = hn::Sub(x28, x35);
    auto k90 = constants[4];
    const auto t91 = by_factor::MulAdd(k90, t89, t83);
    auto k92 = constants[5];
    const auto t93 = by_factor::NegMulAdd(k92, t91, t89);
    const auto t94 = by_factor::MulAdd(k90, t93, t91);
    const auto t95 = hn::Add(t82, t88);
    const auto t96 = hn::Sub(t82, t88);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x50 = io.Load(50);
    const auto x51 = io.Load(51);
    const auto t101 = hn::Add(x12, x51);
    const auto t102 = hn::Sub(x12, x51);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto x44 = io.Load(44);
    const auto x45 = io.Load(45);
    const auto t107 = hn::Add(x19, x44);
    const auto t108 = hn::Sub(x19, x44);
    auto k109 = constants[6];
    const auto t110 = by_factor::MulAdd(k109, t108, t102);
    auto k111 = constants[7];
    const auto t112 = by_factor::NegMulAdd(k111, t110, t108);
    const auto t113 = by_factor::MulAdd(k109, t112, t110);
    const auto t114 = hn::Add(t101, t107);
    const auto t115 = hn::Sub(t101, t107);
    const auto t116 = by_factor::MulAdd(k47, t115, t96);
    const auto t117 = by_factor::NegMulAdd(k49, t116, t115);
    const auto t118 = by_factor::MulAdd(k47, t117, t116);
    const auto t119 = hn::Add(t95, t114);
    const auto t120 = hn::Sub(t95, t114);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x58 = io.Load(58);
    const auto x59 = io.Load(59);
    const auto t125 = hn::Add(x4, x59);
    const auto t126 = hn::Sub(x4, x59);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto x36 = io.Load(36);
    const auto x37 = io.Load(37);
    const auto t131 = hn::Add(x27, x36);
    const auto t132 = hn::Sub(x27, x36);
    const auto t133 = by_factor::MulAdd(k90, t132, t126);
    const auto t134 = by_factor::NegMulAdd(k92, t133, t132);
    const auto t135 = by_factor::MulAdd(k90, t134, t133);
    const auto t136 = hn::Add(t125, t131);
    const auto t137 = hn::Sub(t125, t131);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x52 = io.Load(52);
    const auto x53 = io.Load(53);
    const auto t142 = hn::Add(x11, x52);
    const auto t143 = hn::Sub(x11, x52);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x42 = io.Load(42);
    const auto x43 = io.Load(43);
    const auto t148 = hn::Add(x20, x43);
    const auto t149 = hn::Sub(x20, x43);
    const auto t150 = by_factor::MulAdd(k109, t149, t143);
    const auto t151 = by_factor::NegMulAdd(k111, t150, t149);
    const auto t152 = by_factor::MulAdd(k109, t151, t150);
    const auto t153 = hn::Add(t142, t148);
    const auto t154 = hn::Sub(t142, t148);
    const auto t155 = by_factor::MulAdd(k47, t154, t137);
    const auto t156 = by_factor::NegMulAdd(k49, t155, t154);
    const auto t157 = by_factor::MulAdd(k47, t156, t155);
    const auto t158 = hn::Add(t136, t153);
    const auto t159 = hn::Sub(t136, t153);
    const auto t160 = by_factor::MulAdd(k26, t120, t159);
    const auto t161 = by_factor::NegMulAdd(k28, t160, t120);
    const auto t162 = by_factor::MulAdd(k26, t161, t160);
    const auto t163 = hn::Add(t119, t158);
    const auto t164 = hn::Sub(t119, t158);
    const auto t165 = hn::Add(t76, t163);
    const auto t166 = hn::Sub(t76, t163);
    const auto t167 = hn::Add(x1, x62);
    const auto t168 = hn::Sub(x1, x62);
    const auto t169 = hn::Add(x30, x33);
    const auto t170 = hn::Sub(x30, x33);
    auto k171 = constants[8];
    const auto t172 = by_factor::MulAdd(k171, t170, t168);
    auto k173 = constants[9];
    const auto t174 = by_factor::NegMulAdd(k173, t172, t170);
    const auto t175 = by_factor::MulAdd(k171, t174, t172);
    const auto t176 = hn::Add(t167, t169);
    const auto t177 = hn::Sub(t167, t169);
    const auto t178 = hn::Add(x14, x49);
    const auto t179 = hn::Sub(x14, x49);
    const auto t180 = hn::Add(x17, x46);
    const auto t181 = hn::Sub(x17, x46);
    auto k182 = constants[10];
    const auto t183 = by_factor::MulAdd(k182, t181, t179);
    auto k184 = constants[11];
    const auto t185 = by_factor::NegMulAdd(k184, t183, t181);
    const auto t186 = by_factor::MulAdd(k182, t185, t183);
    const auto t187 = hn::Add(t178, t180);
    const auto t188 = hn::Sub(t178, t180);
    const auto t189 = by_factor::MulAdd(k90, t188, t177);
    const auto t190 = by_factor::NegMulAdd(k92, t189, t188);
    const auto t191 = by_factor::MulAdd(k90, t190, t189);
    const auto t192 = hn::Add(t176, t187);
    const auto t193 = hn::Sub(t176, t187);
    const auto t194 = hn::Add(x6, x57);
    const auto t195 = hn::Sub(x6, x57);
    const auto t196 = hn::Add(x25, x38);
    const auto t197 = hn::Sub(x25, x38);
    auto k198 = constants[12];
    const auto t199 = by_factor::MulAdd(k198, t197, t195);
    auto k200 = constants[13];
    const auto t201 = by_factor::NegMulAdd(k200, t199, t197);
    const auto t202 = by_factor::MulAdd(k198, t201, t199);
    const auto t203 = hn::Add(t194, t196);
    const auto t204 = hn::Sub(t194, t196);
    const auto t205 = hn::Add(x9, x54);
    const auto t206 = hn::Sub(x9, x54);
    const auto t207 = hn::Add(x22, x41);
    const auto t208 = hn::Sub(x22, x41);
    auto k209 = constants[14];
    const auto t210 = by_factor::MulAdd(k209, t208, t206);
    auto k211 = constants[15];
    const auto t212 = by_factor::NegMulAdd(k211, t210, t208);
    const auto t213 = by_factor::MulAdd(k209, t212, t210);
    const auto t214 = hn::Add(t205, t207);
    const auto t215 = hn::Sub(t205, t207);
    const auto t216 = by_factor::MulAdd(k109, t215, t204);
    const auto t217 = by_factor::NegMulAdd(k111, t216, t215);
    const auto t218 = by_factor::MulAdd(k109, t217, t216);
    const auto t219 = hn::Add(t203, t214);
    const auto t220 = hn::Sub(t203, t214);
    const auto t221 = by_factor::MulAdd(k47, t220, t193);
    const auto t222 = by_factor::NegMulAdd(k49, t221, t220);
    const auto t223 = by_factor::MulAdd(k47, t222, t221);
    const auto t224 = hn::Add(t192, t219);
    const auto t225 = hn::Sub(t192, t219);
    const auto t226 = hn::Add(x2, x61);
    const auto t227 = hn::Sub(x2, x61);
    const auto t228 = hn::Add(x29, x34);
    const auto t229 = hn::Sub(x29, x34);
    const auto t230 = by_factor::MulAdd(k171, t229, t227);
    const auto t231 = by_factor::NegMulAdd(k173, t230, t229);
    const auto t232 = by_factor::MulAdd(k171, t231, t230);
    const auto t233 = hn::Add(t226, t228);
    const auto t234 = hn::Sub(t226, t228);
    const auto t235 = hn::Add(x13, x50);
    const auto t236 = hn::Sub(x13, x50);
    const auto t237 = hn::Add(x18, x45);
    const auto t238 = hn::Sub(x18, x45);
    const auto t239 = by_factor::MulAdd(k182, t238, t236);
    const auto t240 = by_factor::NegMulAdd(k184, t239, t238);
    const auto t241 = by_factor::MulAdd(k182, t240, t239);
    const auto t242 = hn::Add(t235, t237);
    const auto t243 = hn::Sub(t235, t237);
    const auto t244 = by_factor::MulAdd(k90, t243, t234);
    const auto t245 = by_factor::NegMulAdd(k92, t244, t243);
    const auto t246 = by_factor::MulAdd(k90, t245, t244);
    const auto t247 = hn::Add(t233, t242);
    const auto t248 = hn::Sub(t233, t242);
    const auto t249 = hn::Add(x5, x58);
    const auto t250 = hn::Sub(x5, x58);
    const auto t251 = hn::Add(x26, x37);
    const auto t252 = hn::Sub(x26, x37);
    const auto t253 = by_factor::MulAdd(k198, t252, t250);
    const auto t254 = by_factor::NegMulAdd(k200, t253, t252);
    const auto t255 = by_factor::MulAdd(k198, t254, t253);
    const auto t256 = hn::Add(t249, t251);
    const auto t257 = hn::Sub(t249, t251);
    const auto t258 = hn::Add(x10, x53);
    const auto t259 = hn::Sub(x10, x53);
    const auto t260 = hn::Add(x21, x42);
    const auto t261 = hn::Sub(x21, x42);
    const auto t262 = by_factor::MulAdd(k209, t261, t259);
    const auto t263 = by_factor::NegMulAdd(k211, t262, t261);
    const auto t264 = by_factor::MulAdd(k209, t263, t262);
    const auto t265 = hn::Add(t258, t260);
    const auto t266 = hn::Sub(t258, t260);
    const auto t267 = by_factor::MulAdd(k109, t266, t257);
    const auto t268 = by_factor::NegMulAdd(k111, t267, t266);
    const auto t269 = by_factor::MulAdd(k109, t268, t267);
    const auto t270 = hn::Add(t256, t265);
    const auto t271 = hn::Sub(t256, t265);
    const auto t272 = by_factor::MulAdd(k47, t271, t248);
    const auto t273 = by_factor::NegMulAdd(k49, t272, t271);
    const auto t274 = by_factor::MulAdd(k47, t273, t272);
    const auto t275 = hn::Add(t247, t270);
    const auto t276 = hn::Sub(t247, t270);
    const auto t277 = by_factor::MulAdd(k26, t225, t276);
    const auto t278 = by_factor::NegMulAdd(k28, t277, t225);
    const auto t279 = by_factor::MulAdd(k26, t278, t277);
    const auto t280 = hn::Add(t224, t275);
    const auto t281 = hn::Sub(t224, t275);
    const auto t282 = by_factor::MulAdd(k47, t281, t166);
    const auto t283 = by_factor::NegMulAdd(k49, t282, t281);
    const auto t284 = by_factor::MulAdd(k47, t283, t282);
    const auto t285 = hn::Add(t165, t280);
    const auto t286 = hn::Sub(t165, t280);
    const auto t287 = hn::Add(t11, t29);
    const auto t288 = hn::Sub(t11, t29);
    const auto t289 = hn::Sub(t67, t50);
    const auto t290 = hn::Add(t67, t50);
    const auto t291 = hn::Add(t287, t289);
    const auto t292 = hn::Sub(t287, t289);
    const auto t293 = hn::Sub(t134, t151);
    const auto t294 = hn::Add(t134, t151);
    const auto t295 = hn::Sub(t112, t93);
    const auto t296 = hn::Add(t93, t112);
    const auto t297 = hn::Add(t293, t295);
    const auto t298 = hn::Sub(t293, t295);
    const auto t299 = hn::Add(t291, t297);
    const auto t300 = hn::Sub(t291, t297);
    const auto t301 = hn::Sub(t231, t240);
    const auto t302 = hn::Add(t231, t240);
    const auto t303 = hn::Sub(t263, t254);
    const auto t304 = hn::Add(t263, t254);
    const auto t305 = hn::Add(t301, t303);
    const auto t306 = hn::Sub(t301, t303);
    const auto t307 = hn::Sub(t185, t174);
    const auto t308 = hn::Add(t174, t185);
    const auto t309 = hn::Sub(t201, t212);
    const auto t310 = hn::Add(t201, t212);
    const auto t311 = hn::Add(t307, t309);
    const auto t312 = hn::Sub(t307, t309);
    const auto t313 = hn::Add(t305, t311);
    const auto t314 = hn::Sub(t305, t311);
    const auto t315 = hn::Add(t299, t313);
    const auto t316 = hn::Sub(t299, t313);
    const auto t317 = hn::Add(t5, t30);
    const auto t318 = hn::Sub(t5, t30);
    const auto t319 = hn::Add(t68, t51);
    const auto t320 = hn::Sub(t68, t51);
    const auto t321 = hn::Add(t317, t319);
    const auto t322 = hn::Sub(t317, t319);
    const auto t323 = hn::Add(t135, t152);
    const auto t324 = hn::Sub(t135, t152);
    const auto t325 = by_factor::MulAdd(k26, t294, t324);
    const auto t326 = by_factor::NegMulAdd(k28, t325, t294);
    const auto t327 = by_factor::MulAdd(k26, t326, t325);
    const auto t328 = hn::Add(t94, t113);
    const auto t329 = hn::Sub(t94, t113);
    const auto t330 = by_factor::MulAdd(k26, t296, t329);
    const auto t331 = by_factor::NegMulAdd(k28, t330, t296);
    const auto t332 = by_factor::MulAdd(k26, t331, t330);
    const auto t333 = hn::Add(t323, t328);
    const auto t334 = hn::Sub(t323, t328);
    const auto t335 = hn::Add(t321, t333);
    const auto t336 = hn::Sub(t321, t333);
    const auto t337 = hn::Add(t232, t241);
    const auto t338 = hn::Sub(t232, t241);
    const auto t339 = hn::Add(t264, t255);
    const auto t340 = hn::Sub(t264, t255);
    const auto t341 = hn::Add(t337, t339);
    const auto t342 = hn::Sub(t337, t339);
    const auto t343 = by_factor::MulAdd(k26, t306, t342);
    const auto t344 = by_factor::NegMulAdd(k28, t343, t306);
    const auto t345 = by_factor::MulAdd(k26, t344, t343);
    const auto t346 = hn::Add(t175, t186);
    const auto t347 = hn::Sub(t175, t186);
    const auto t348 = hn::Add(t202, t213);
    const auto t349 = hn::Sub(t202, t213);
    const auto t350 = hn::Add(t346, t348);
    const auto t351 = hn::Sub(t346, t348);
    const auto t352 = by_factor::NegMulAdd(k26, t312, t351);
    const auto t353 = by_factor::MulAdd(k28, t352, t312);
    const auto t354 = by_factor::NegMulAdd(k26, t353, t352);
    const auto t355 = hn::Add(t341, t350);
    const auto t356 = hn::Sub(t341, t350);
    const auto t357 = hn::Add(t335, t355);
    const auto t358 = hn::Sub(t335, t355);
    auto k359 = constants[16];
    const auto t360 = by_factor::MulAdd(k359, t358, t316);
    auto k361 = constants[17];
    const auto t362 = by_factor::NegMulAdd(k361, t360, t358);
    const auto t363 = by_factor::MulAdd(k359, t362, t360);
    io.Store(32, t286);
    io.Store(33, t363);
    auto k366 = constants[18];
    const auto t367 = by_factor::MulAdd(k366, t315, t357);
    auto k368 = constants[19];
    const auto t369 = by_factor::NegMulAdd(k368, t367, t315);
    const auto t370 = by_factor::MulAdd(k366, t369, t367);
    io.Store(0, t285);
    io.Store(1, t370);
    const auto t373 = hn::Sub(t300, t356);
    const auto t374 = hn::Add(t300, t356);
    const auto t375 = hn::Add(t336, t314);
    const auto t376 = hn::Sub(t336, t314);
    auto k377 = constants[20];
    const auto t378 = by_factor::MulAdd(k377, t376, t374);
    auto k379 = constants[21];
    const auto t380 = by_factor::NegMulAdd(k379, t378, t376);
    const auto t381 = by_factor::MulAdd(k377, t380, t378);
    io.Store(48, t283);
    io.Store(49, t381);
    auto k384 = constants[22];
    const auto t385 = by_factor::MulAdd(k384, t373, t375);
    auto k386 = constants[23];
    const auto t387 = by_factor::NegMulAdd(k386, t385, t373);
    const auto t388 = by_factor::MulAdd(k384, t387, t385);
    io.Store(16, t284);
    io.Store(17, t388);
    const auto t391 = hn::Add(t164, t278);
    const auto t392 = hn::Sub(t164, t278);
    const auto t393 = hn::Add(t77, t279);
    const auto t394 = hn::Sub(t77, t279);
    const auto t395 = by_factor::MulAdd(k109, t394, t392);
    const auto t396 = by_factor::NegMulAdd(k111, t395, t394);
    const auto t397 = by_factor::MulAdd(k109, t396, t395);
    const auto t398 = by_factor::MulAdd(k90, t391, t393);
    const auto t399 = by_factor::NegMulAdd(k92, t398, t391);
    const auto t400 = by_factor::MulAdd(k90, t399, t398);
    const auto t401 = hn::Sub(t292, t334);
    const auto t402 = hn::Add(t292, t334);
    const auto t403 = hn::Add(t344, t353);
    const auto t404 = hn::Sub(t344, t353);
    const auto t405 = hn::Add(t401, t403);
    const auto t406 = hn::Sub(t401, t403);
    const auto t407 = hn::Add(t322, t298);
    const auto t408 = hn::Sub(t322, t298);
    const auto t409 = hn::Add(t345, t354);
    const auto t410 = hn::Sub(t345, t354);
    const auto t411 = hn::Add(t407, t409);
    const auto t412 = hn::Sub(t407, t409);
    auto k413 = constants[24];
    const auto t414 = by_factor::MulAdd(k413, t412, t406);
    auto k415 = constants[25];
    const auto t416 = by_factor::NegMulAdd(k415, t414, t412);
    const auto t417 = by_factor::MulAdd(k413, t416, t414);
    io.Store(40, t397);
    io.Store(41, t417);
    auto k420 = constants[26];
    const auto t421 = by_factor::MulAdd(k420, t405, t411);
    auto k422 = constants[27];
    const auto t423 = by_factor::NegMulAdd(k422, t421, t405);
    const auto t424 = by_factor::MulAdd(k420, t423, t421);
    io.Store(8, t400);
    io.Store(9, t424);
    const auto t427 = hn::Sub(t402, t410);
    const auto t428 = hn::Add(t402, t410);
    const auto t429 = hn::Add(t408, t404);
    const auto t430 = hn::Sub(t408, t404);
    auto k431 = constants[28];
    const auto t432 = by_factor::MulAdd(k431, t430, t428);
    auto k433 = constants[29];
    const auto t434 = by_factor::NegMulAdd(k433, t432, t430);
    const auto t435 = by_factor::MulAdd(k431, t434, t432);
    io.Store(56, t399);
    io.Store(57, t435);
    auto k438 = constants[30];
    const auto t439 = by_factor::MulAdd(k438, t427, t429);
    auto k440 = constants[31];
    const auto t441 = by_factor::NegMulAdd(k440, t439, t427);
    const auto t442 = by_factor::MulAdd(k438, t441, t439);
    io.Store(24, t396);
    io.Store(25, t442);
    const auto t445 = hn::Add(t75, t161);
    const auto t446 = hn::Sub(t75, t161);
    const auto t447 = hn::Sub(t273, t222);
    const auto t448 = hn::Add(t273, t222);
    const auto t449 = hn::Add(t445, t447);
    const auto t450 = hn::Sub(t445, t447);
    const auto t451 = hn::Add(t34, t162);
    const auto t452 = hn::Sub(t34, t162);
    const auto t453 = hn::Add(t274, t223);
    const auto t454 = hn::Sub(t274, t223);
    const auto t455 = hn::Add(t451, t453);
    const auto t456 = hn::Sub(t451, t453);
    const auto t457 = by_factor::MulAdd(k182, t456, t450);
    const auto t458 = by_factor::NegMulAdd(k184, t457, t456);
    const auto t459 = by_factor::MulAdd(k182, t458, t457);
    const auto t460 = by_factor::MulAdd(k171, t449, t455);
    const auto t461 = by_factor::NegMulAdd(k173, t460, t449);
    const auto t462 = by_factor::MulAdd(k171, t461, t460);
    const auto t463 = hn::Sub(t288, t320);
    const auto t464 = hn::Add(t288, t320);
    const auto t465 = hn::Sub(t326, t331);
    const auto t466 = hn::Add(t326, t331);
    const auto t467 = hn::Add(t463, t465);
    const auto t468 = hn::Sub(t463, t465);
    const auto t469 = hn::Sub(t302, t340);
    const auto t470 = hn::Add(t302, t340);
    const auto t471 = hn::Add(t338, t304);
    const auto t472 = hn::Sub(t338, t304);
    const auto t473 = by_factor::MulAdd(k47, t472, t470);
    const auto t474 = by_factor::NegMulAdd(k49, t473, t472);
    const auto t475 = by_factor::MulAdd(k47, t474, t473);
    const auto t476 = by_factor::MulAdd(k47, t469, t471);
    const auto t477 = by_factor::NegMulAdd(k49, t476, t469);
    const auto t478 = by_factor::MulAdd(k47, t477, t476);
    const auto t479 = hn::Add(t308, t349);
    const auto t480 = hn::Sub(t349, t308);
    const auto t481 = hn::Add(t347, t310);
    const auto t482 = hn::Sub(t347, t310);
    const auto t483 = by_factor::NegMulAdd(k47, t482, t480);
    const auto t484 = by_factor::MulAdd(k49, t483, t482);
    const auto t485 = by_factor::NegMulAdd(k47, t484, t483);
    const auto t486 = by_factor::MulAdd(k47, t479, t481);
    const auto t487 = by_factor::NegMulAdd(k49, t486, t479);
    const auto t488 = by_factor::MulAdd(k47, t487, t486);
    const auto t489 = hn::Sub(t477, t487);
    const auto t490 = hn::Add(t477, t487);
    const auto t491 = hn::Add(t467, t489);
    const auto t492 = hn::Sub(t467, t489);
    const auto t493 = hn::Add(t318, t290);
    const auto t494 = hn::Sub(t318, t290);
    const auto t495 = hn::Add(t327, t332);
    const auto t496 = hn::Sub(t327, t332);
    const auto t497 = hn::Add(t493, t495);
    const auto t498 = hn::Sub(t493, t495);
    const auto t499 = hn::Add(t478, t488);
    const auto t500 = hn::Sub(t478, t488);
    const auto t501 = hn::Add(t497, t499);
    const auto t502 = hn::Sub(t497, t499);
    auto k503 = constants[32];
    const auto t504 = by_factor::MulAdd(k503, t502, t492);
    auto k505 = constants[33];
    const auto t506 = by_factor::NegMulAdd(k505, t504, t502);
    const auto t507 = by_factor::MulAdd(k503, t506, t504);
    io.Store(36, t459);
    io.Store(37, t507);
    auto k510 = constants[34];
    const auto t511 = by_factor::MulAdd(k510, t491, t501);
    auto k512 = constants[35];
    const auto t513 = by_factor::NegMulAdd(k512, t511, t491);
    const auto t514 = by_factor::MulAdd(k510, t513, t511);
    io.Store(4, t462);
    io.Store(5, t514);
    const auto t517 = hn::Sub(t446, t454);
    const auto t518 = hn::Add(t446, t454);
    const auto t519 = hn::Add(t452, t448);
    const auto t520 = hn::Sub(t452, t448);
    const auto t521 = by_factor::MulAdd(k198, t520, t518);
    const auto t522 = by_factor::NegMulAdd(k200, t521, t520);
    const auto t523 = by_factor::MulAdd(k198, t522, t521);
    const auto t524 = by_factor::MulAdd(k209, t517, t519);
    const auto t525 = by_factor::NegMulAdd(k211, t524, t517);
    const auto t526 = by_factor::MulAdd(k209, t525, t524);
    const auto t527 = hn::Sub(t468, t500);
    const auto t528 = hn::Add(t468, t500);
    const auto t529 = hn::Add(t498, t490);
    const auto t530 = hn::Sub(t498, t490);
    auto k531 = constants[36];
    const auto t532 = by_factor::MulAdd(k531, t530, t528);
    auto k533 = constants[37];
    const auto t534 = by_factor::NegMulAdd(k533, t532, t530);
    const auto t535 = by_factor::MulAdd(k531, t534, t532);
    io.Store(52, t523);
    io.Store(53, t535);
    auto k538 = constants[38];
    const auto t539 = by_factor::MulAdd(k538, t527, t529);
    auto k540 = constants[39];
    const auto t541 = by_factor::NegMulAdd(k540, t539, t527);
    const auto t542 = by_factor::MulAdd(k538, t541, t539);
    io.Store(20, t526);
    io.Store(21, t542);
    const auto t545 = hn::Sub(t464, t496);
    const auto t546 = hn::Add(t464, t496);
    const auto t547 = hn::Sub(t484, t474);
    const auto t548 = hn::Add(t474, t484);
    const auto t549 = hn::Add(t545, t547);
    const auto t550 = hn::Sub(t545, t547);
    const auto t551 = hn::Add(t494, t466);
    const auto t552 = hn::Sub(t494, t466);
    const auto t553 = hn::Sub(t475, t485);
    const auto t554 = hn::Add(t475, t485);
    const auto t555 = hn::Add(t551, t553);
    const auto t556 = hn::Sub(t551, t553);
    auto k557 = constants[40];
    const auto t558 = by_factor::MulAdd(k557, t556, t550);
    auto k559 = constants[41];
    const auto t560 = by_factor::NegMulAdd(k559, t558, t556);
    const auto t561 = by_factor::MulAdd(k557, t560, t558);
    io.Store(44, t525);
    io.Store(45, t561);
    auto k564 = constants[42];
    const auto t565 = by_factor::MulAdd(k564, t549, t555);
    auto k566 = constants[43];
    const auto t567 = by_factor::NegMulAdd(k566, t565, t549);
    const auto t568 = by_factor::MulAdd(k564, t567, t565);
    io.Store(12, t522);
    io.Store(13, t568);
    const auto t571 = hn::Sub(t546, t554);
    const auto t572 = hn::Add(t546, t554);
    const auto t573 = hn::Sub(t552, t548);
    const auto t574 = hn::Add(t552, t548);
    auto k575 = constants[44];
    const auto t576 = by_factor::MulAdd(k575, t574, t572);
    auto k577 = constants[45];
    const auto t578 = by_factor::NegMulAdd(k577, t576, t574);
    const auto t579 = by_factor::MulAdd(k575, t578, t576);
    io.Store(60, t461);
    io.Store(61, t579);
    auto k582 = constants[46];
    const auto t583 = by_factor::MulAdd(k582, t571, t573);
    auto k584 = constants[47];
    const auto t585 = by_factor::NegMulAdd(k584, t583, t571);
    const auto t586 = by_factor::MulAdd(k582, t585, t583);
    io.Store(28, t458);
    io.Store(29, t586);
    const auto t589 = hn::Add(t32, t72);
    const auto t590 = hn::Sub(t32, t72);
    const auto t591 = hn::Sub(t156, t117);
    const auto t592 = hn::Add(t156, t117);
    const auto t593 = hn::Add(t589, t591);
    const auto t594 = hn::Sub(t589, t591);
    const auto t595 = hn::Sub(t245, t268);
    const auto t596 = hn::Add(t245, t268);
    const auto t597 = hn::Sub(t217, t190);
    const auto t598 = hn::Add(t190, t217);
    const auto t599 = hn::Add(t595, t597);
    const auto t600 = hn::Sub(t595, t597);
    const auto t601 = hn::Add(t593, t599);
    const auto t602 = hn::Sub(t593, t599);
    const auto t603 = hn::Add(t13, t73);
    const auto t604 = hn::Sub(t13, t73);
    const auto t605 = hn::Add(t157, t118);
    const auto t606 = hn::Sub(t157, t118);
    const auto t607 = hn::Add(t603, t605);
    const auto t608 = hn::Sub(t603, t605);
    const auto t609 = hn::Add(t246, t269);
    const auto t610 = hn::Sub(t246, t269);
    const auto t611 = by_factor::MulAdd(k26, t596, t610);
    const auto t612 = by_factor::NegMulAdd(k28, t611, t596);
    const auto t613 = by_factor::MulAdd(k26, t612, t611);
    const auto t614 = hn::Add(t191, t218);
    const auto t615 = hn::Sub(t191, t218);
    const auto t616 = by_factor::MulAdd(k26, t598, t615);
    const auto t617 = by_factor::NegMulAdd(k28, t616, t598);
    const auto t618 = by_factor::MulAdd(k26, t617, t616);
    const auto t619 = hn::Add(t609, t614);
    const auto t620 = hn::Sub(t609, t614);
    const auto t621 = hn::Add(t607, t619);
    const auto t622 = hn::Sub(t607, t619);
    auto k623 = constants[48];
    const auto t624 = by_factor::MulAdd(k623, t622, t602);
    auto k625 = constants[49];
    const auto t626 = by_factor::NegMulAdd(k625, t624, t622);
    const auto t627 = by_factor::MulAdd(k623, t626, t624);
    io.Store(30, t626);
    io.Store(31, t362);
    io.Store(34, t627);
    io.Store(35, t585);
    auto k632 = constants[50];
    const auto t633 = by_factor::MulAdd(k632, t601, t621);
    auto k634 = constants[51];
    const auto t635 = by_factor::NegMulAdd(k634, t633, t601);
    const auto t636 = by_factor::MulAdd(k632, t635, t633);
    io.Store(62, t635);
    io.Store(63, t369);
    io.Store(2, t636);
    io.Store(3, t578);
    const auto t641 = hn::Sub(t594, t620);
    const auto t642 = hn::Add(t594, t620);
    const auto t643 = hn::Add(t608, t600);
    const auto t644 = hn::Sub(t608, t600);
    auto k645 = constants[52];
    const auto t646 = by_factor::MulAdd(k645, t644, t642);
    auto k647 = constants[53];
    const auto t648 = by_factor::NegMulAdd(k647, t646, t644);
    const auto t649 = by_factor::MulAdd(k645, t648, t646);
    io.Store(14, t648);
    io.Store(15, t380);
    io.Store(50, t649);
    io.Store(51, t567);
    auto k654 = constants[54];
    const auto t655 = by_factor::MulAdd(k654, t641, t643);
    auto k656 = constants[55];
    const auto t657 = by_factor::NegMulAdd(k656, t655, t641);
    const auto t658 = by_factor::MulAdd(k654, t657, t655);
    io.Store(46, t657);
    io.Store(47, t387);
    io.Store(18, t658);
    io.Store(19, t560);
    const auto t663 = hn::Sub(t590, t606);
    const auto t664 = hn::Add(t590, t606);
    const auto t665 = hn::Sub(t612, t617);
    const auto t666 = hn::Add(t612, t617);
    const auto t667 = hn::Add(t663, t665);
    const auto t668 = hn::Sub(t663, t665);
    const auto t669 = hn::Add(t604, t592);
    const auto t670 = hn::Sub(t604, t592);
    const auto t671 = hn::Add(t613, t618);
    const auto t672 = hn::Sub(t613, t618);
    const auto t673 = hn::Add(t669, t671);
    const auto t674 = hn::Sub(t669, t671);
    auto k675 = constants[56];
    const auto t676 = by_factor::MulAdd(k675, t674, t668);
    auto k677 = constants[57];
    const auto t678 = by_factor::NegMulAdd(k677, t676, t674);
    const auto t679 = by_factor::MulAdd(k675, t678, t676);
    io.Store(22, t678);
    io.Store(23, t416);
    io.Store(42, t679);
    io.Store(43, t541);
    auto k684 = constants[58];
    const auto t685 = by_factor::MulAdd(k684, t667, t673);
    auto k686 = constants[59];
    const auto t687 = by_factor::NegMulAdd(k686, t685, t667);
    const auto t688 = by_factor::MulAdd(k684, t687, t685);
    io.Store(54, t687);
    io.Store(55, t423);
    io.Store(10, t688);
    io.Store(11, t534);
    const auto t693 = hn::Sub(t664, t672);
    const auto t694 = hn::Add(t664, t672);
    const auto t695 = hn::Add(t670, t666);
    const auto t696 = hn::Sub(t670, t666);
    auto k697 = constants[60];
    const auto t698 = by_factor::MulAdd(k697, t696, t694);
    auto k699 = constants[61];
    const auto t700 = by_factor::NegMulAdd(k699, t698, t696);
    const auto t701 = by_factor::MulAdd(k697, t700, t698);
    io.Store(6, t700);
    io.Store(7, t434);
    io.Store(58, t701);
    io.Store(59, t513);
    auto k706 = constants[62];
    const auto t707 = by_factor::MulAdd(k706, t693, t695);
    auto k708 = constants[63];
    const auto t709 = by_factor::NegMulAdd(k708, t707, t693);
    const auto t710 = by_factor::MulAdd(k706, t709, t707);
    io.Store(38, t709);
    io.Store(39, t441);
    io.Store(26, t710);
    io.Store(27, t506);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
