// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT3_ARM64_GAINS_
#define SIMDCT_GENERATED_DCT3_ARM64_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::arm64 {

inline constexpr HeadTail kDct3Of2[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct3Of4[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct3Of6[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.865966796875, 5.8606909438646767e-05}, {0.70703125, 7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
};
inline constexpr HeadTail kDct3Of8[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct3Of12[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {0.865966796875, 5.8606909438646767e-05}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-0.70703125, -7.55311865475244e-05}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct3Of16[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {0.70703125, 7.55311865475244e-05}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct3Of18[] = {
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
inline constexpr HeadTail kDct3Of23[] = {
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
inline constexpr HeadTail kDct3Of26[] = {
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
inline constexpr HeadTail kDct3Of28[] = {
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
inline constexpr HeadTail kDct3Of32[] = {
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
inline constexpr HeadTail kDct3Of40[] = {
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
inline constexpr HeadTail kDct3Of64[] = {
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

// Only dct3-inl.h includes this, under its own guard.

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// X[k] = sum over j of x[j] / kGains[j] cos(pi j (k + 1/2) / n). No input is halved.
template <int n>
struct Dct3;

// 2 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct Dct3<2> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of2;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Sub(x0, x1);
    const auto t3 = hn::Add(x1, x0);
    io.Store(0, t3);
    io.Store(1, t2);
  }
};

// 6 additions, 0 multiplications, 3 fused multiply-adds.
template <>
struct Dct3<4> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of4;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.198912367379658), T(0.3826834323650898),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x1, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x1);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    const auto t9 = hn::Sub(x0, x2);
    const auto t10 = hn::Add(x2, x0);
    const auto t11 = hn::Sub(t10, t7);
    const auto t12 = hn::Add(t7, t10);
    const auto t13 = hn::Sub(t9, t8);
    const auto t14 = hn::Add(t8, t9);
    io.Store(0, t12);
    io.Store(1, t14);
    io.Store(2, t13);
    io.Store(3, t11);
  }
};

// 12 additions, 0 multiplications, 4 fused multiply-adds.
template <>
struct Dct3<6> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of6;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.5), T(0.8660254037844386),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t4 = hn::Add(x5, x1);
    const auto t5 = hn::Sub(x1, x5);
    auto k6 = constants[0];
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t9 = hn::Sub(t4, x3);
    const auto t10 = by_factor::MulAdd(k6, t4, x3);
    const auto t11 = hn::Add(x4, x0);
    const auto t12 = by_factor::NegMulAdd(k6, x4, x0);
    auto k13 = constants[1];
    const auto t14 = by_factor::NegMulAdd(k13, t5, t10);
    const auto t15 = by_factor::MulAdd(k13, t5, t10);
    const auto t16 = hn::Sub(t12, x2);
    const auto t17 = hn::Add(x2, t12);
    const auto t18 = hn::Sub(t17, t15);
    const auto t19 = hn::Add(t15, t17);
    const auto t20 = hn::Sub(t11, t9);
    const auto t21 = hn::Add(t9, t11);
    io.Store(0, t19);
    io.Store(1, t21);
    io.Store(4, t20);
    io.Store(5, t18);
    const auto t26 = hn::Add(t14, t16);
    const auto t27 = hn::Sub(t16, t14);
    io.Store(2, t27);
    io.Store(3, t26);
  }
};

// 18 additions, 0 multiplications, 12 fused multiply-adds.
template <>
struct Dct3<8> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of8;

  template <class T>
  static constexpr T kConstants[8] = {
      T(0.3033466836073424), T(0.5555702330196022), T(0.09849140335716425), T(0.19509032201612828),
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x5, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x5);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t14 = by_factor::MulAdd(k9, x1, x7);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x1);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    const auto t18 = hn::Sub(t16, t8);
    const auto t19 = hn::Add(t8, t16);
    const auto t20 = hn::Sub(t17, t7);
    const auto t21 = hn::Add(t7, t17);
    auto k22 = constants[4];
    const auto t23 = by_factor::MulAdd(k22, t18, t20);
    auto k24 = constants[5];
    const auto t25 = by_factor::NegMulAdd(k24, t23, t18);
    const auto t26 = by_factor::MulAdd(k22, t25, t23);
    auto k27 = constants[6];
    const auto t28 = by_factor::MulAdd(k27, x2, x6);
    auto k29 = constants[7];
    const auto t30 = by_factor::NegMulAdd(k29, t28, x2);
    const auto t31 = by_factor::MulAdd(k27, t30, t28);
    const auto t32 = hn::Sub(x0, x4);
    const auto t33 = hn::Add(x4, x0);
    const auto t34 = hn::Sub(t33, t30);
    const auto t35 = hn::Add(t30, t33);
    const auto t36 = hn::Sub(t32, t31);
    const auto t37 = hn::Add(t31, t32);
    const auto t38 = hn::Sub(t35, t19);
    const auto t39 = hn::Add(t19, t35);
    const auto t40 = hn::Sub(t37, t26);
    const auto t41 = hn::Add(t26, t37);
    io.Store(0, t39);
    io.Store(1, t41);
    io.Store(6, t40);
    io.Store(7, t38);
    const auto t46 = hn::Sub(t36, t25);
    const auto t47 = hn::Add(t25, t36);
    const auto t48 = hn::Sub(t34, t21);
    const auto t49 = hn::Add(t21, t34);
    io.Store(2, t47);
    io.Store(3, t49);
    io.Store(4, t48);
    io.Store(5, t46);
  }
};

// 30 additions, 0 multiplications, 25 fused multiply-adds.
template <>
struct Dct3<12> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of12;

  template <class T>
  static constexpr T kConstants[12] = {
      T(0.198912367379658), T(0.3826834323650898), T(0.3394542588633758), T(0.6087614290087207),
      T(0.06554346281523823), T(0.1305261922200516), T(0.5), T(0.8660254037844386),
      T(0.2679491924311227),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 12> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x9, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x9);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t14 = by_factor::MulAdd(k9, x5, x7);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x5);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    auto k18 = constants[4];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t23 = by_factor::MulAdd(k18, x1, x11);
    auto k24 = constants[5];
    const auto t25 = by_factor::NegMulAdd(k24, t23, x1);
    const auto t26 = by_factor::MulAdd(k18, t25, t23);
    const auto t27 = hn::Add(t7, t17);
    const auto t28 = hn::Sub(t7, t17);
    const auto t29 = hn::Add(t8, t16);
    const auto t30 = hn::Sub(t16, t8);
    auto k31 = constants[6];
    const auto t32 = hn::Add(t27, t26);
    const auto t33 = by_factor::NegMulAdd(k31, t27, t26);
    const auto t34 = hn::Add(t29, t25);
    const auto t35 = by_factor::NegMulAdd(k31, t29, t25);
    auto k36 = constants[7];
    const auto t37 = by_factor::NegMulAdd(k36, t28, t35);
    const auto t38 = by_factor::MulAdd(k36, t28, t35);
    const auto t39 = by_factor::NegMulAdd(k36, t30, t33);
    const auto t40 = by_factor::MulAdd(k36, t30, t33);
    auto k41 = constants[8];
    const auto t42 = by_factor::MulAdd(k41, t38, t40);
    const auto t43 = by_factor::NegMulAdd(k31, t42, t38);
    const auto t44 = by_factor::MulAdd(k41, t43, t42);
    const auto t45 = by_factor::NegMulAdd(k41, t37, t39);
    const auto t46 = by_factor::MulAdd(k31, t45, t37);
    const auto t47 = by_factor::NegMulAdd(k41, t46, t45);
    const auto t48 = hn::Add(x10, x2);
    const auto t49 = hn::Sub(x2, x10);
    const auto t50 = hn::Sub(t48, x6);
    const auto t51 = by_factor::MulAdd(k31, t48, x6);
    const auto t52 = hn::Add(x8, x0);
    const auto t53 = by_factor::NegMulAdd(k31, x8, x0);
    const auto t54 = by_factor::NegMulAdd(k36, t49, t51);
    const auto t55 = by_factor::MulAdd(k36, t49, t51);
    const auto t56 = hn::Sub(t53, x4);
    const auto t57 = hn::Add(x4, t53);
    const auto t58 = hn::Sub(t57, t55);
    const auto t59 = hn::Add(t55, t57);
    const auto t60 = hn::Sub(t52, t50);
    const auto t61 = hn::Add(t50, t52);
    const auto t62 = hn::Add(t54, t56);
    const auto t63 = hn::Sub(t56, t54);
    const auto t64 = hn::Sub(t59, t34);
    const auto t65 = hn::Add(t34, t59);
    const auto t66 = hn::Sub(t61, t46);
    const auto t67 = hn::Add(t46, t61);
    io.Store(0, t65);
    io.Store(1, t67);
    io.Store(10, t66);
    io.Store(11, t64);
    const auto t72 = hn::Sub(t63, t43);
    const auto t73 = hn::Add(t43, t63);
    const auto t74 = hn::Sub(t62, t44);
    const auto t75 = hn::Add(t44, t62);
    io.Store(2, t73);
    io.Store(3, t75);
    io.Store(8, t74);
    io.Store(9, t72);
    const auto t80 = hn::Add(t47, t60);
    const auto t81 = hn::Sub(t60, t47);
    const auto t82 = hn::Sub(t58, t32);
    const auto t83 = hn::Add(t32, t58);
    io.Store(4, t81);
    io.Store(5, t83);
    io.Store(6, t82);
    io.Store(7, t80);
  }
};

// 50 additions, 0 multiplications, 33 fused multiply-adds.
template <>
struct Dct3<16> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of16;

  template <class T>
  static constexpr T kConstants[16] = {
      T(0.14833598753834742), T(0.2902846772544624), T(0.3578057213145241), T(0.6343932841636455),
      T(0.25048696019130545), T(0.47139673682599764), T(0.049126849769467254), T(0.0980171403295606),
      T(0.198912367379658), T(0.3826834323650898), T(0.41421356237309503), T(0.7071067811865476),
      T(0.3033466836073424), T(0.5555702330196022), T(0.09849140335716425), T(0.19509032201612828),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 16> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x13, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x13);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t14 = by_factor::MulAdd(k9, x9, x7);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x9);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    auto k18 = constants[4];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t23 = by_factor::MulAdd(k18, x5, x11);
    auto k24 = constants[5];
    const auto t25 = by_factor::NegMulAdd(k24, t23, x5);
    const auto t26 = by_factor::MulAdd(k18, t25, t23);
    auto k27 = constants[6];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t32 = by_factor::MulAdd(k27, x1, x15);
    auto k33 = constants[7];
    const auto t34 = by_factor::NegMulAdd(k33, t32, x1);
    const auto t35 = by_factor::MulAdd(k27, t34, t32);
    const auto t36 = hn::Sub(t25, t8);
    const auto t37 = hn::Add(t8, t25);
    const auto t38 = hn::Sub(t7, t26);
    const auto t39 = hn::Add(t7, t26);
    const auto t40 = hn::Sub(t35, t16);
    const auto t41 = hn::Add(t16, t35);
    const auto t42 = hn::Sub(t34, t17);
    const auto t43 = hn::Add(t17, t34);
    const auto t44 = hn::Sub(t42, t38);
    const auto t45 = hn::Add(t38, t42);
    const auto t46 = hn::Sub(t36, t40);
    const auto t47 = hn::Add(t36, t40);
    auto k48 = constants[8];
    const auto t49 = by_factor::MulAdd(k48, t45, t47);
    auto k50 = constants[9];
    const auto t51 = by_factor::NegMulAdd(k50, t49, t45);
    const auto t52 = by_factor::MulAdd(k48, t51, t49);
    const auto t53 = by_factor::MulAdd(k48, t44, t46);
    const auto t54 = by_factor::NegMulAdd(k50, t53, t44);
    const auto t55 = by_factor::MulAdd(k48, t54, t53);
    const auto t56 = hn::Sub(t43, t37);
    const auto t57 = hn::Add(t37, t43);
    const auto t58 = hn::Sub(t41, t39);
    const auto t59 = hn::Add(t39, t41);
    auto k60 = constants[10];
    const auto t61 = by_factor::MulAdd(k60, t56, t58);
    auto k62 = constants[11];
    const auto t63 = by_factor::NegMulAdd(k62, t61, t56);
    const auto t64 = by_factor::MulAdd(k60, t63, t61);
    auto k65 = constants[12];
    const auto t66 = by_factor::MulAdd(k65, x10, x6);
    auto k67 = constants[13];
    const auto t68 = by_factor::NegMulAdd(k67, t66, x10);
    const auto t69 = by_factor::MulAdd(k65, t68, t66);
    auto k70 = constants[14];
    const auto t71 = by_factor::MulAdd(k70, x2, x14);
    auto k72 = constants[15];
    const auto t73 = by_factor::NegMulAdd(k72, t71, x2);
    const auto t74 = by_factor::MulAdd(k70, t73, t71);
    const auto t75 = hn::Sub(t73, t69);
    const auto t76 = hn::Add(t69, t73);
    const auto t77 = hn::Sub(t74, t68);
    const auto t78 = hn::Add(t68, t74);
    const auto t79 = by_factor::MulAdd(k60, t75, t77);
    const auto t80 = by_factor::NegMulAdd(k62, t79, t75);
    const auto t81 = by_factor::MulAdd(k60, t80, t79);
    const auto t82 = by_factor::MulAdd(k48, x4, x12);
    const auto t83 = by_factor::NegMulAdd(k50, t82, x4);
    const auto t84 = by_factor::MulAdd(k48, t83, t82);
    const auto t85 = hn::Sub(x0, x8);
    const auto t86 = hn::Add(x8, x0);
    const auto t87 = hn::Sub(t86, t83);
    const auto t88 = hn::Add(t83, t86);
    const auto t89 = hn::Sub(t85, t84);
    const auto t90 = hn::Add(t84, t85);
    const auto t91 = hn::Sub(t88, t76);
    const auto t92 = hn::Add(t76, t88);
    const auto t93 = hn::Sub(t90, t81);
    const auto t94 = hn::Add(t81, t90);
    const auto t95 = hn::Sub(t89, t80);
    const auto t96 = hn::Add(t80, t89);
    const auto t97 = hn::Sub(t87, t78);
    const auto t98 = hn::Add(t78, t87);
    const auto t99 = hn::Sub(t92, t57);
    const auto t100 = hn::Add(t57, t92);
    const auto t101 = hn::Sub(t94, t54);
    const auto t102 = hn::Add(t54, t94);
    io.Store(0, t100);
    io.Store(1, t102);
    io.Store(14, t101);
    io.Store(15, t99);
    const auto t107 = hn::Sub(t96, t51);
    const auto t108 = hn::Add(t51, t96);
    const auto t109 = hn::Sub(t98, t64);
    const auto t110 = hn::Add(t64, t98);
    io.Store(2, t108);
    io.Store(3, t110);
    io.Store(12, t109);
    io.Store(13, t107);
    const auto t115 = hn::Sub(t97, t63);
    const auto t116 = hn::Add(t63, t97);
    const auto t117 = hn::Sub(t95, t52);
    const auto t118 = hn::Add(t52, t95);
    io.Store(4, t116);
    io.Store(5, t118);
    io.Store(10, t117);
    io.Store(11, t115);
    const auto t123 = hn::Sub(t93, t55);
    const auto t124 = hn::Add(t55, t93);
    const auto t125 = hn::Sub(t91, t59);
    const auto t126 = hn::Add(t59, t91);
    io.Store(6, t124);
    io.Store(7, t126);
    io.Store(8, t125);
    io.Store(9, t123);
  }
};

// 59 additions, 4 multiplications, 35 fused multiply-adds.
template <>
struct Dct3<18> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of18;

  template <class T>
  static constexpr T kConstants[12] = {
      T(0.5), T(0.8660254037844386), T(0.75), T(0.31520746909590464),
      T(0.7422271989685592), T(0.10102320687546563), T(0.1503837331804353), T(0.5773502691896257),
      T(0.08748866352592401),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 12> constants(kConstants<hn::TFromD<D>>);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t4 = hn::Sub(x7, x11);
    const auto t5 = hn::Add(x11, x7);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t10 = hn::Sub(x13, x5);
    const auto t11 = hn::Add(x13, x5);
    const auto t12 = hn::Sub(t10, t4);
    const auto t13 = hn::Add(t4, t10);
    const auto t14 = hn::Add(t5, t11);
    const auto t15 = hn::Sub(t11, t5);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t20 = hn::Sub(x1, x17);
    const auto t21 = hn::Add(x17, x1);
    auto k22 = constants[0];
    const auto t23 = hn::Add(t12, t20);
    const auto t24 = by_factor::NegMulAdd(k22, t12, t20);
    const auto t25 = hn::Add(t14, t21);
    const auto t26 = by_factor::NegMulAdd(k22, t14, t21);
    auto k27 = constants[1];
    const auto t28 = by_factor::Mul(k27, t26);
    const auto t29 = by_factor::MulAdd(k27, t13, t26);
    auto k30 = constants[2];
    const auto t31 = by_factor::NegMulAdd(k30, t13, t28);
    const auto t32 = by_factor::Mul(k27, t24);
    const auto t33 = by_factor::MulAdd(k27, t15, t24);
    const auto t34 = by_factor::NegMulAdd(k30, t15, t32);
    auto k35 = constants[3];
    const auto t36 = by_factor::NegMulAdd(k35, t29, t34);
    auto k37 = constants[4];
    const auto t38 = by_factor::MulAdd(k37, t36, t29);
    const auto t39 = by_factor::NegMulAdd(k35, t38, t36);
    auto k40 = constants[5];
    const auto t41 = by_factor::MulAdd(k40, t31, t33);
    auto k42 = constants[6];
    const auto t43 = by_factor::NegMulAdd(k42, t41, t31);
    const auto t44 = by_factor::MulAdd(k40, t43, t41);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t49 = hn::Add(x15, x3);
    const auto t50 = hn::Sub(x15, x3);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t53 = hn::Add(t49, x9);
    const auto t54 = by_factor::NegMulAdd(k22, t49, x9);
    const auto t55 = by_factor::NegMulAdd(k27, t50, t54);
    const auto t56 = by_factor::MulAdd(k27, t50, t54);
    const auto t57 = hn::Add(t44, t55);
    const auto t58 = by_factor::NegMulAdd(k22, t44, t55);
    const auto t59 = hn::Add(t38, t56);
    const auto t60 = by_factor::NegMulAdd(k22, t38, t56);
    const auto t61 = hn::Add(t25, t53);
    const auto t62 = by_factor::NegMulAdd(k22, t25, t53);
    const auto t63 = hn::Sub(x2, x10);
    const auto t64 = hn::Add(x10, x2);
    const auto t65 = hn::Add(x8, x16);
    const auto t66 = hn::Sub(x16, x8);
    auto k67 = constants[7];
    const auto t68 = by_factor::NegMulAdd(k67, t63, x14);
    const auto t69 = by_factor::MulAdd(k27, x14, t63);
    const auto t70 = hn::Add(t65, x4);
    const auto t71 = by_factor::NegMulAdd(k22, t65, x4);
    const auto t72 = hn::Sub(t64, t71);
    const auto t73 = hn::Add(t64, t71);
    const auto t74 = by_factor::Mul(k27, t68);
    const auto t75 = by_factor::MulAdd(k27, t66, t68);
    const auto t76 = by_factor::NegMulAdd(k30, t66, t74);
    const auto t77 = by_factor::NegMulAdd(k35, t73, t76);
    const auto t78 = by_factor::MulAdd(k37, t77, t73);
    const auto t79 = by_factor::NegMulAdd(k35, t78, t77);
    auto k80 = constants[8];
    const auto t81 = by_factor::NegMulAdd(k80, t72, t75);
    const auto t82 = by_factor::Mul(k27, t72);
    const auto t83 = by_factor::MulAdd(k42, t81, t82);
    const auto t84 = by_factor::NegMulAdd(k40, t83, t81);
    const auto t85 = hn::Add(x12, x0);
    const auto t86 = by_factor::NegMulAdd(k22, x12, x0);
    const auto t87 = hn::Sub(t86, x6);
    const auto t88 = hn::Add(x6, t86);
    const auto t89 = hn::Add(t84, t87);
    const auto t90 = by_factor::NegMulAdd(k22, t84, t87);
    const auto t91 = hn::Add(t78, t88);
    const auto t92 = by_factor::NegMulAdd(k22, t78, t88);
    const auto t93 = hn::Add(t70, t85);
    const auto t94 = by_factor::NegMulAdd(k22, t70, t85);
    const auto t95 = hn::Add(t43, t58);
    const auto t96 = hn::Sub(t43, t58);
    const auto t97 = hn::Add(t79, t92);
    const auto t98 = hn::Sub(t92, t79);
    const auto t99 = by_factor::MulAdd(k27, t23, t62);
    const auto t100 = by_factor::NegMulAdd(k27, t23, t62);
    const auto t101 = hn::Sub(t94, t69);
    const auto t102 = hn::Add(t69, t94);
    const auto t103 = hn::Add(t39, t60);
    const auto t104 = hn::Sub(t39, t60);
    const auto t105 = hn::Sub(t90, t83);
    const auto t106 = hn::Add(t83, t90);
    const auto t107 = hn::Sub(t106, t59);
    const auto t108 = hn::Add(t59, t106);
    const auto t109 = hn::Add(t100, t102);
    const auto t110 = hn::Sub(t102, t100);
    io.Store(0, t108);
    io.Store(1, t110);
    io.Store(16, t109);
    io.Store(17, t107);
    const auto t115 = hn::Sub(t98, t96);
    const auto t116 = hn::Add(t96, t98);
    const auto t117 = hn::Sub(t91, t57);
    const auto t118 = hn::Add(t57, t91);
    io.Store(2, t116);
    io.Store(3, t118);
    io.Store(14, t117);
    io.Store(15, t115);
    const auto t123 = hn::Sub(t93, t61);
    const auto t124 = hn::Add(t61, t93);
    const auto t125 = hn::Sub(t105, t104);
    const auto t126 = hn::Add(t104, t105);
    io.Store(4, t124);
    io.Store(5, t126);
    io.Store(12, t125);
    io.Store(13, t123);
    const auto t131 = hn::Add(t103, t89);
    const auto t132 = hn::Sub(t89, t103);
    const auto t133 = hn::Sub(t101, t99);
    const auto t134 = hn::Add(t99, t101);
    io.Store(6, t132);
    io.Store(7, t134);
    io.Store(10, t133);
    io.Store(11, t131);
    const auto t139 = hn::Sub(t97, t95);
    const auto t140 = hn::Add(t95, t97);
    io.Store(8, t140);
    io.Store(9, t139);
  }
};

// 52 additions, 19 multiplications, 212 fused multiply-adds.
template <>
struct Dct3<23> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of23;

  template <class T>
  static constexpr T kConstants[32] = {
      T(0.9813718920726615), T(-0.9813718920726615), T(0.8188788887050081), T(0.9444626826229371),
      T(0.5207980504962576), T(-0.889959920387969), T(0.13648482672934195), T(0.27042719937592563),
      T(-0.7325436927038315), T(0.6325625937334767), T(0.7325436927038315), T(0.889959920387969),
      T(0.3993320249660467), T(0.06824241336467098), T(0.20345601305263378), T(0.33487961217098616),
      T(0.46006503773115215), T(0.5766803221148672), T(0.6825531432186541), T(0.7757112907044198),
      T(0.8544194045464886), T(0.917211301505453), T(0.9629172873477992), T(0.9906859460363308),
      T(-0.5766803221148672), T(-0.9906859460363308), T(-0.7757112907044198), T(-0.9444626826229371),
      T(-0.3993320249660467), T(-0.917211301505453),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 32> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    auto k5 = constants[1];
    const auto t6 = by_factor::Mul(k5, x1);
    auto k7 = constants[2];
    const auto t8 = by_factor::NegMulAdd(k7, x3, t6);
    auto k9 = constants[3];
    const auto t10 = by_factor::Mul(k9, x1);
    auto k11 = constants[4];
    const auto t12 = by_factor::MulAdd(k11, x3, t10);
    auto k13 = constants[5];
    const auto t14 = by_factor::Mul(k13, x1);
    auto k15 = constants[6];
    const auto t16 = by_factor::NegMulAdd(k15, x3, t14);
    const auto t17 = by_factor::Mul(k7, x1);
    auto k18 = constants[7];
    const auto t19 = by_factor::NegMulAdd(k18, x3, t17);
    auto k20 = constants[8];
    const auto t21 = by_factor::Mul(k20, x1);
    auto k22 = constants[9];
    const auto t23 = by_factor::MulAdd(k22, x3, t21);
    const auto t24 = by_factor::MulAdd(k0, x3, x1);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t27 = by_factor::NegMulAdd(k9, x5, t24);
    const auto t28 = by_factor::MulAdd(k11, x5, t8);
    const auto t29 = by_factor::MulAdd(k15, x5, t12);
    auto k30 = constants[10];
    const auto t31 = by_factor::NegMulAdd(k30, x5, t16);
    const auto t32 = hn::Add(t19, x5);
    const auto t33 = by_factor::NegMulAdd(k7, x5, t23);
    auto k34 = constants[11];
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t37 = by_factor::MulAdd(k34, x7, t27);
    const auto t38 = by_factor::NegMulAdd(k15, x7, t28);
    const auto t39 = by_factor::NegMulAdd(k30, x7, t29);
    const auto t40 = by_factor::MulAdd(k0, x7, t31);
    auto k41 = constants[12];
    const auto t42 = by_factor::NegMulAdd(k41, x7, t32);
    const auto t43 = by_factor::NegMulAdd(k11, x7, t33);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t46 = by_factor::NegMulAdd(k7, x9, t37);
    const auto t47 = by_factor::NegMulAdd(k18, x9, t38);
    const auto t48 = hn::Add(t39, x9);
    const auto t49 = by_factor::NegMulAdd(k41, x9, t40);
    const auto t50 = by_factor::NegMulAdd(k30, x9, t42);
    const auto t51 = by_factor::MulAdd(k34, x9, t43);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t54 = by_factor::NegMulAdd(k30, x11, t46);
    const auto t55 = by_factor::NegMulAdd(k22, x11, t47);
    const auto t56 = by_factor::MulAdd(k7, x11, t48);
    const auto t57 = by_factor::MulAdd(k11, x11, t49);
    const auto t58 = by_factor::NegMulAdd(k34, x11, t50);
    const auto t59 = by_factor::NegMulAdd(k41, x11, t51);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t62 = by_factor::NegMulAdd(k22, x13, t54);
    const auto t63 = by_factor::NegMulAdd(k34, x13, t55);
    const auto t64 = by_factor::MulAdd(k18, x13, t56);
    const auto t65 = hn::Add(t57, x13);
    const auto t66 = by_factor::MulAdd(k15, x13, t58);
    const auto t67 = by_factor::NegMulAdd(k9, x13, t59);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t70 = by_factor::MulAdd(k11, x15, t62);
    const auto t71 = hn::Add(t63, x15);
    const auto t72 = by_factor::MulAdd(k41, x15, t64);
    const auto t73 = by_factor::NegMulAdd(k22, x15, t65);
    const auto t74 = by_factor::NegMulAdd(k0, x15, t66);
    const auto t75 = by_factor::NegMulAdd(k18, x15, t67);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t78 = by_factor::MulAdd(k41, x17, t70);
    const auto t79 = by_factor::MulAdd(k9, x17, t71);
    const auto t80 = by_factor::MulAdd(k34, x17, t72);
    const auto t81 = by_factor::MulAdd(k18, x17, t73);
    const auto t82 = by_factor::NegMulAdd(k11, x17, t74);
    const auto t83 = by_factor::NegMulAdd(k0, x17, t75);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t86 = by_factor::NegMulAdd(k18, x19, t78);
    const auto t87 = by_factor::NegMulAdd(k30, x19, t79);
    const auto t88 = by_factor::NegMulAdd(k0, x19, t80);
    const auto t89 = by_factor::NegMulAdd(k9, x19, t81);
    const auto t90 = by_factor::NegMulAdd(k22, x19, t82);
    const auto t91 = by_factor::NegMulAdd(k15, x19, t83);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t94 = by_factor::MulAdd(k15, x21, t86);
    const auto t95 = by_factor::MulAdd(k41, x21, t87);
    const auto t96 = by_factor::MulAdd(k22, x21, t88);
    const auto t97 = by_factor::MulAdd(k7, x21, t89);
    const auto t98 = by_factor::MulAdd(k9, x21, t90);
    const auto t99 = hn::Add(t91, x21);
    auto k100 = constants[13];
    const auto x22 = io.Load(22);
    const auto t102 = by_factor::NegMulAdd(k100, x22, x0);
    auto k103 = constants[14];
    const auto t104 = by_factor::MulAdd(k103, x20, t102);
    auto k105 = constants[15];
    const auto t106 = by_factor::NegMulAdd(k105, x18, t104);
    auto k107 = constants[16];
    const auto t108 = by_factor::MulAdd(k107, x16, t106);
    auto k109 = constants[17];
    const auto t110 = by_factor::NegMulAdd(k109, x14, t108);
    auto k111 = constants[18];
    const auto t112 = by_factor::MulAdd(k111, x12, t110);
    auto k113 = constants[19];
    const auto t114 = by_factor::NegMulAdd(k113, x10, t112);
    auto k115 = constants[20];
    const auto t116 = by_factor::MulAdd(k115, x8, t114);
    auto k117 = constants[21];
    const auto t118 = by_factor::NegMulAdd(k117, x6, t116);
    auto k119 = constants[22];
    const auto t120 = by_factor::MulAdd(k119, x4, t118);
    auto k121 = constants[23];
    const auto t122 = by_factor::NegMulAdd(k121, x2, t120);
    const auto t123 = hn::Add(t94, t122);
    const auto t124 = hn::Sub(t122, t94);
    io.Store(22, t124);
    auto k126 = constants[24];
    const auto t127 = by_factor::Mul(k126, x20);
    const auto t128 = by_factor::MulAdd(k103, x22, t127);
    const auto t129 = hn::Add(t128, x0);
    const auto t130 = by_factor::MulAdd(k115, x18, t129);
    const auto t131 = by_factor::NegMulAdd(k121, x16, t130);
    const auto t132 = by_factor::MulAdd(k119, x14, t131);
    const auto t133 = by_factor::NegMulAdd(k113, x12, t132);
    const auto t134 = by_factor::MulAdd(k107, x10, t133);
    const auto t135 = by_factor::NegMulAdd(k100, x8, t134);
    const auto t136 = by_factor::NegMulAdd(k105, x6, t135);
    const auto t137 = by_factor::MulAdd(k111, x4, t136);
    const auto t138 = by_factor::NegMulAdd(k117, x2, t137);
    const auto t139 = hn::Sub(t138, t95);
    const auto t140 = hn::Add(t95, t138);
    io.Store(0, t123);
    io.Store(1, t139);
    const auto t143 = by_factor::Mul(k115, x20);
    const auto t144 = by_factor::NegMulAdd(k105, x22, t143);
    const auto t145 = by_factor::NegMulAdd(k121, x18, t144);
    const auto t146 = hn::Add(t145, x0);
    const auto t147 = by_factor::MulAdd(k111, x16, t146);
    const auto t148 = by_factor::NegMulAdd(k100, x14, t147);
    const auto t149 = by_factor::NegMulAdd(k109, x12, t148);
    const auto t150 = by_factor::MulAdd(k119, x10, t149);
    const auto t151 = by_factor::NegMulAdd(k117, x8, t150);
    const auto t152 = by_factor::MulAdd(k107, x6, t151);
    const auto t153 = by_factor::MulAdd(k103, x4, t152);
    const auto t154 = by_factor::NegMulAdd(k113, x2, t153);
    const auto t155 = hn::Add(t96, t154);
    const auto t156 = hn::Sub(t154, t96);
    io.Store(20, t156);
    io.Store(21, t140);
    auto k159 = constants[25];
    const auto t160 = by_factor::Mul(k159, x20);
    const auto t161 = by_factor::MulAdd(k107, x22, t160);
    const auto t162 = by_factor::MulAdd(k111, x18, t161);
    const auto t163 = by_factor::MulAdd(k103, x16, t162);
    const auto t164 = hn::Add(t163, x0);
    const auto t165 = by_factor::NegMulAdd(k117, x14, t164);
    const auto t166 = by_factor::MulAdd(k115, x12, t165);
    const auto t167 = by_factor::NegMulAdd(k100, x10, t166);
    const auto t168 = by_factor::NegMulAdd(k113, x8, t167);
    const auto t169 = by_factor::MulAdd(k119, x6, t168);
    const auto t170 = by_factor::NegMulAdd(k105, x4, t169);
    const auto t171 = by_factor::NegMulAdd(k109, x2, t170);
    const auto t172 = hn::Sub(t171, t97);
    const auto t173 = hn::Add(t97, t171);
    io.Store(2, t155);
    io.Store(3, t172);
    const auto t176 = by_factor::Mul(k119, x20);
    const auto t177 = by_factor::NegMulAdd(k109, x22, t176);
    const auto t178 = by_factor::NegMulAdd(k100, x18, t177);
    const auto t179 = by_factor::NegMulAdd(k117, x16, t178);
    const auto t180 = by_factor::MulAdd(k111, x14, t179);
    const auto t181 = hn::Add(t180, x0);
    const auto t182 = by_factor::MulAdd(k107, x12, t181);
    const auto t183 = by_factor::NegMulAdd(k121, x10, t182);
    const auto t184 = by_factor::MulAdd(k103, x8, t183);
    const auto t185 = by_factor::MulAdd(k115, x6, t184);
    const auto t186 = by_factor::NegMulAdd(k113, x4, t185);
    const auto t187 = by_factor::NegMulAdd(k105, x2, t186);
    const auto t188 = hn::Add(t98, t187);
    const auto t189 = hn::Sub(t187, t98);
    io.Store(18, t189);
    io.Store(19, t173);
    auto k192 = constants[26];
    const auto t193 = by_factor::Mul(k192, x20);
    const auto t194 = by_factor::MulAdd(k111, x22, t193);
    const auto t195 = by_factor::NegMulAdd(k109, x18, t194);
    const auto t196 = by_factor::MulAdd(k115, x16, t195);
    const auto t197 = by_factor::MulAdd(k107, x14, t196);
    const auto t198 = by_factor::NegMulAdd(k117, x12, t197);
    const auto t199 = hn::Add(t198, x0);
    const auto t200 = by_factor::NegMulAdd(k105, x10, t199);
    const auto t201 = by_factor::MulAdd(k119, x8, t200);
    const auto t202 = by_factor::MulAdd(k103, x6, t201);
    const auto t203 = by_factor::NegMulAdd(k121, x4, t202);
    const auto t204 = by_factor::NegMulAdd(k100, x2, t203);
    const auto t205 = hn::Sub(t204, t99);
    const auto t206 = hn::Add(t99, t204);
    io.Store(4, t188);
    io.Store(5, t205);
    const auto t209 = by_factor::Mul(k13, x3);
    const auto t210 = by_factor::MulAdd(k22, x1, t209);
    const auto t211 = by_factor::MulAdd(k18, x5, t210);
    const auto t212 = hn::Add(t211, x7);
    const auto t213 = by_factor::MulAdd(k15, x9, t212);
    const auto t214 = by_factor::MulAdd(k9, x11, t213);
    const auto t215 = by_factor::NegMulAdd(k11, x13, t214);
    const auto t216 = by_factor::MulAdd(k30, x15, t215);
    const auto t217 = by_factor::NegMulAdd(k7, x17, t216);
    const auto t218 = by_factor::MulAdd(k41, x19, t217);
    const auto t219 = by_factor::MulAdd(k0, x21, t218);
    const auto t220 = by_factor::Mul(k192, x22);
    const auto t221 = by_factor::MulAdd(k107, x20, t220);
    const auto t222 = by_factor::MulAdd(k119, x18, t221);
    const auto t223 = by_factor::NegMulAdd(k100, x16, t222);
    const auto t224 = by_factor::NegMulAdd(k121, x14, t223);
    const auto t225 = by_factor::NegMulAdd(k105, x12, t224);
    const auto t226 = by_factor::MulAdd(k115, x10, t225);
    const auto t227 = hn::Add(t226, x0);
    const auto t228 = by_factor::MulAdd(k111, x8, t227);
    const auto t229 = by_factor::NegMulAdd(k109, x6, t228);
    const auto t230 = by_factor::NegMulAdd(k117, x4, t229);
    const auto t231 = by_factor::MulAdd(k103, x2, t230);
    const auto t232 = hn::Add(t219, t231);
    const auto t233 = hn::Sub(t231, t219);
    io.Store(16, t233);
    io.Store(17, t206);
    const auto t236 = by_factor::Mul(k115, x22);
    const auto t237 = by_factor::NegMulAdd(k100, x20, t236);
    const auto t238 = by_factor::NegMulAdd(k117, x18, t237);
    const auto t239 = by_factor::NegMulAdd(k113, x16, t238);
    const auto t240 = by_factor::MulAdd(k103, x14, t239);
    const auto t241 = by_factor::MulAdd(k119, x12, t240);
    const auto t242 = by_factor::MulAdd(k111, x10, t241);
    const auto t243 = by_factor::NegMulAdd(k105, x8, t242);
    const auto t244 = hn::Add(t243, x0);
    const auto t245 = by_factor::NegMulAdd(k121, x6, t244);
    const auto t246 = by_factor::NegMulAdd(k109, x4, t245);
    const auto t247 = by_factor::MulAdd(k107, x2, t246);
    auto k248 = constants[27];
    const auto t249 = by_factor::Mul(k248, x3);
    const auto t250 = by_factor::MulAdd(k41, x1, t249);
    const auto t251 = by_factor::NegMulAdd(k34, x5, t250);
    const auto t252 = by_factor::NegMulAdd(k18, x7, t251);
    const auto t253 = by_factor::MulAdd(k11, x9, t252);
    const auto t254 = by_factor::NegMulAdd(k0, x11, t253);
    const auto t255 = by_factor::MulAdd(k7, x13, t254);
    const auto t256 = by_factor::MulAdd(k15, x15, t255);
    const auto t257 = by_factor::MulAdd(k22, x17, t256);
    const auto t258 = hn::Add(t257, x19);
    const auto t259 = by_factor::MulAdd(k30, x21, t258);
    const auto t260 = by_factor::Mul(k30, x3);
    const auto t261 = by_factor::NegMulAdd(k18, x1, t260);
    const auto t262 = by_factor::MulAdd(k0, x5, t261);
    const auto t263 = by_factor::MulAdd(k9, x7, t262);
    const auto t264 = by_factor::MulAdd(k22, x9, t263);
    const auto t265 = by_factor::NegMulAdd(k15, x11, t264);
    const auto t266 = by_factor::NegMulAdd(k41, x13, t265);
    const auto t267 = by_factor::NegMulAdd(k7, x15, t266);
    const auto t268 = hn::Add(t267, x17);
    const auto t269 = by_factor::MulAdd(k34, x19, t268);
    const auto t270 = by_factor::MulAdd(k11, x21, t269);
    auto k271 = constants[28];
    const auto t272 = by_factor::Mul(k271, x3);
    const auto t273 = by_factor::NegMulAdd(k11, x1, x3);
    const auto t274 = by_factor::MulAdd(k15, x1, t272);
    const auto t275 = by_factor::NegMulAdd(k22, x5, t274);
    const auto t276 = by_factor::MulAdd(k41, x5, t273);
    const auto t277 = by_factor::NegMulAdd(k22, x7, t276);
    const auto t278 = by_factor::NegMulAdd(k7, x7, t275);
    const auto t279 = by_factor::NegMulAdd(k9, x9, t278);
    const auto t280 = by_factor::NegMulAdd(k0, x9, t277);
    const auto t281 = by_factor::MulAdd(k18, x11, t280);
    const auto t282 = hn::Add(t279, x11);
    const auto t283 = by_factor::NegMulAdd(k0, x13, t282);
    const auto t284 = by_factor::MulAdd(k30, x13, t281);
    const auto t285 = by_factor::MulAdd(k9, x15, t284);
    const auto t286 = by_factor::NegMulAdd(k34, x15, t283);
    const auto t287 = by_factor::MulAdd(k30, x17, t286);
    const auto t288 = by_factor::NegMulAdd(k15, x17, t285);
    const auto t289 = by_factor::MulAdd(k7, x19, t288);
    const auto t290 = by_factor::MulAdd(k11, x19, t287);
    const auto t291 = by_factor::MulAdd(k18, x21, t290);
    const auto t292 = by_factor::MulAdd(k34, x21, t289);
    const auto t293 = hn::Sub(t247, t292);
    const auto t294 = hn::Add(t292, t247);
    io.Store(6, t232);
    io.Store(7, t293);
    auto k297 = constants[29];
    const auto t298 = by_factor::Mul(k297, x22);
    const auto t299 = by_factor::NegMulAdd(k105, x20, t298);
    const auto t300 = by_factor::MulAdd(k107, x18, t299);
    const auto t301 = by_factor::MulAdd(k119, x16, t300);
    const auto t302 = by_factor::MulAdd(k115, x14, t301);
    const auto t303 = by_factor::MulAdd(k103, x12, t302);
    const auto t304 = by_factor::NegMulAdd(k109, x10, t303);
    const auto t305 = by_factor::NegMulAdd(k121, x8, t304);
    const auto t306 = by_factor::NegMulAdd(k113, x6, t305);
    const auto t307 = hn::Add(t306, x0);
    const auto t308 = by_factor::NegMulAdd(k100, x4, t307);
    const auto t309 = by_factor::MulAdd(k111, x2, t308);
    const auto t310 = hn::Add(t259, t309);
    const auto t311 = hn::Sub(t309, t259);
    io.Store(14, t311);
    io.Store(15, t294);
    const auto t314 = by_factor::Mul(k119, x22);
    const auto t315 = by_factor::MulAdd(k111, x20, t314);
    const auto t316 = by_factor::MulAdd(k103, x18, t315);
    const auto t317 = by_factor::NegMulAdd(k105, x16, t316);
    const auto t318 = by_factor::NegMulAdd(k113, x14, t317);
    const auto t319 = by_factor::NegMulAdd(k121, x12, t318);
    const auto t320 = by_factor::NegMulAdd(k117, x10, t319);
    const auto t321 = by_factor::NegMulAdd(k109, x8, t320);
    const auto t322 = by_factor::NegMulAdd(k100, x6, t321);
    const auto t323 = by_factor::MulAdd(k107, x4, t322);
    const auto t324 = hn::Add(t323, x0);
    const auto t325 = by_factor::MulAdd(k115, x2, t324);
    const auto t326 = hn::Sub(t325, t270);
    const auto t327 = hn::Add(t270, t325);
    io.Store(8, t310);
    io.Store(9, t326);
    const auto t330 = by_factor::Mul(k159, x22);
    const auto t331 = hn::Add(x22, x20);
    const auto t332 = by_factor::NegMulAdd(k117, x20, t330);
    const auto t333 = by_factor::NegMulAdd(k113, x18, t332);
    const auto t334 = hn::Add(t331, x18);
    const auto t335 = hn::Add(t334, x16);
    const auto t336 = by_factor::NegMulAdd(k109, x16, t333);
    const auto t337 = by_factor::NegMulAdd(k105, x14, t336);
    const auto t338 = hn::Add(t335, x14);
    const auto t339 = hn::Add(t338, x12);
    const auto t340 = by_factor::NegMulAdd(k100, x12, t337);
    const auto t341 = by_factor::MulAdd(k103, x10, t340);
    const auto t342 = hn::Add(t339, x10);
    const auto t343 = hn::Add(t342, x8);
    const auto t344 = by_factor::MulAdd(k107, x8, t341);
    const auto t345 = by_factor::MulAdd(k111, x6, t344);
    const auto t346 = hn::Add(t343, x6);
    const auto t347 = hn::Add(t346, x4);
    const auto t348 = by_factor::MulAdd(k115, x4, t345);
    const auto t349 = by_factor::MulAdd(k119, x2, t348);
    const auto t350 = hn::Add(t347, x2);
    const auto t351 = hn::Add(t350, x0);
    const auto t352 = hn::Add(t349, x0);
    const auto t353 = hn::Add(t291, t352);
    const auto t354 = hn::Sub(t352, t291);
    io.Store(12, t354);
    io.Store(13, t327);
    io.Store(10, t353);
    io.Store(11, t351);
  }
};

// 88 additions, 20 multiplications, 118 fused multiply-adds.
template <>
struct Dct3<26> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of26;

  template <class T>
  static constexpr T kConstants[24] = {
      T(0.992708874098054), T(0.9350162426854148), T(0.8229838658936564), T(0.6631226582407952),
      T(0.46472317204376856), T(0.23931566428755777), T(-0.9350162426854148), T(0.12053668025532305),
      T(0.3546048870425356), T(0.5680647467311558), T(0.7485107481711011), T(0.8854560256532099),
      T(0.970941817426052), T(-0.8854560256532099), T(0.941883634852104), T(-0.941883634852104),
      T(0.46813641357442515), T(0.8290284164543157), T(0.2410733605106461), T(0.6679930798878865),
      T(-0.8290284164543157), T(-0.6679930798878865), T(-0.970941817426052), T(-0.7485107481711011),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 24> constants(kConstants<hn::TFromD<D>>);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t4 = hn::Sub(x17, x9);
    const auto t5 = hn::Add(x17, x9);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t10 = hn::Sub(x1, x25);
    const auto t11 = hn::Add(x25, x1);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t16 = hn::Sub(x7, x19);
    const auto t17 = hn::Add(x19, x7);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t22 = hn::Sub(x15, x11);
    const auto t23 = hn::Add(x15, x11);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t28 = hn::Sub(x3, x23);
    const auto t29 = hn::Add(x23, x3);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t34 = hn::Sub(x21, x5);
    const auto t35 = hn::Add(x21, x5);
    auto k36 = constants[0];
    const auto t37 = by_factor::Mul(k36, t4);
    auto k38 = constants[1];
    const auto t39 = by_factor::MulAdd(k38, t10, t37);
    auto k40 = constants[2];
    const auto t41 = by_factor::NegMulAdd(k40, t16, t39);
    auto k42 = constants[3];
    const auto t43 = by_factor::MulAdd(k42, t22, t41);
    auto k44 = constants[4];
    const auto t45 = by_factor::MulAdd(k44, t28, t43);
    auto k46 = constants[5];
    const auto t47 = by_factor::MulAdd(k46, t34, t45);
    auto k48 = constants[6];
    const auto t49 = by_factor::Mul(k48, t4);
    const auto t50 = by_factor::NegMulAdd(k44, t10, t49);
    const auto t51 = by_factor::NegMulAdd(k46, t16, t50);
    const auto t52 = by_factor::MulAdd(k40, t22, t51);
    const auto t53 = by_factor::MulAdd(k36, t28, t52);
    const auto t54 = by_factor::MulAdd(k42, t34, t53);
    const auto t55 = by_factor::Mul(k40, t4);
    const auto t56 = by_factor::NegMulAdd(k46, t10, t55);
    const auto t57 = by_factor::MulAdd(k36, t16, t56);
    const auto t58 = by_factor::NegMulAdd(k44, t22, t57);
    const auto t59 = by_factor::MulAdd(k42, t28, t58);
    const auto t60 = by_factor::MulAdd(k38, t34, t59);
    const auto t61 = by_factor::Mul(k40, t10);
    const auto t62 = by_factor::NegMulAdd(k42, t4, t61);
    const auto t63 = by_factor::NegMulAdd(k44, t16, t62);
    const auto t64 = by_factor::NegMulAdd(k38, t22, t63);
    const auto t65 = by_factor::NegMulAdd(k46, t28, t64);
    const auto t66 = by_factor::MulAdd(k36, t34, t65);
    const auto t67 = by_factor::Mul(k36, t10);
    const auto t68 = by_factor::Mul(k42, t10);
    const auto t69 = by_factor::NegMulAdd(k46, t4, t68);
    const auto t70 = by_factor::NegMulAdd(k44, t4, t67);
    const auto t71 = by_factor::MulAdd(k42, t16, t70);
    const auto t72 = by_factor::MulAdd(k38, t16, t69);
    const auto t73 = by_factor::MulAdd(k36, t22, t72);
    const auto t74 = by_factor::NegMulAdd(k46, t22, t71);
    const auto t75 = by_factor::MulAdd(k38, t28, t74);
    const auto t76 = by_factor::NegMulAdd(k40, t28, t73);
    const auto t77 = by_factor::MulAdd(k44, t34, t76);
    const auto t78 = by_factor::NegMulAdd(k40, t34, t75);
    auto k79 = constants[7];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t82 = by_factor::NegMulAdd(k79, t5, x13);
    auto k83 = constants[8];
    const auto t84 = by_factor::MulAdd(k83, t11, t82);
    auto k85 = constants[9];
    const auto t86 = by_factor::NegMulAdd(k85, t17, t84);
    auto k87 = constants[10];
    const auto t88 = by_factor::MulAdd(k87, t23, t86);
    auto k89 = constants[11];
    const auto t90 = by_factor::NegMulAdd(k89, t29, t88);
    auto k91 = constants[12];
    const auto t92 = by_factor::MulAdd(k91, t35, t90);
    const auto t93 = by_factor::Mul(k89, t11);
    const auto t94 = by_factor::NegMulAdd(k83, t5, t93);
    const auto t95 = hn::Sub(t94, x13);
    const auto t96 = by_factor::NegMulAdd(k91, t17, t95);
    const auto t97 = by_factor::MulAdd(k85, t23, t96);
    const auto t98 = by_factor::MulAdd(k79, t29, t97);
    const auto t99 = by_factor::NegMulAdd(k87, t35, t98);
    const auto t100 = by_factor::Mul(k91, t11);
    const auto t101 = by_factor::NegMulAdd(k85, t5, t100);
    const auto t102 = by_factor::NegMulAdd(k79, t17, t101);
    const auto t103 = hn::Add(t102, x13);
    const auto t104 = by_factor::NegMulAdd(k89, t23, t103);
    const auto t105 = by_factor::MulAdd(k87, t29, t104);
    const auto t106 = by_factor::MulAdd(k83, t35, t105);
    const auto t107 = by_factor::Mul(k87, t5);
    const auto t108 = by_factor::NegMulAdd(k85, t11, t107);
    const auto t109 = by_factor::NegMulAdd(k89, t17, t108);
    const auto t110 = by_factor::MulAdd(k83, t23, t109);
    const auto t111 = hn::Add(t110, x13);
    const auto t112 = by_factor::MulAdd(k91, t29, t111);
    const auto t113 = by_factor::NegMulAdd(k79, t35, t112);
    auto k114 = constants[13];
    const auto t115 = by_factor::Mul(k114, t5);
    const auto t116 = by_factor::NegMulAdd(k79, t11, t115);
    const auto t117 = by_factor::MulAdd(k87, t17, t116);
    const auto t118 = by_factor::MulAdd(k91, t23, t117);
    const auto t119 = by_factor::MulAdd(k83, t29, t118);
    const auto t120 = hn::Add(t119, x13);
    const auto t121 = by_factor::NegMulAdd(k85, t35, t120);
    const auto t122 = by_factor::Mul(k91, t5);
    const auto t123 = hn::Add(t5, t11);
    const auto t124 = by_factor::MulAdd(k87, t11, t122);
    const auto t125 = by_factor::MulAdd(k83, t17, t124);
    const auto t126 = hn::Add(t123, t17);
    const auto t127 = hn::Add(t126, t23);
    const auto t128 = by_factor::NegMulAdd(k79, t23, t125);
    const auto t129 = by_factor::NegMulAdd(k85, t29, t128);
    const auto t130 = hn::Add(t127, t29);
    const auto t131 = hn::Add(t130, t35);
    const auto t132 = by_factor::NegMulAdd(k89, t35, t129);
    const auto t133 = hn::Add(t132, x13);
    const auto t134 = hn::Sub(t131, x13);
    auto k135 = constants[14];
    auto k136 = constants[15];
    const auto t137 = by_factor::Mul(k136, x2);
    auto k138 = constants[16];
    const auto t139 = by_factor::MulAdd(k138, x6, t137);
    auto k140 = constants[17];
    const auto t141 = by_factor::Mul(k140, x2);
    auto k142 = constants[18];
    const auto t143 = by_factor::MulAdd(k142, x6, t141);
    const auto t144 = by_factor::NegMulAdd(k135, x6, x2);
    const auto t145 = by_factor::NegMulAdd(k140, x10, t144);
    const auto t146 = by_factor::NegMulAdd(k142, x10, t139);
    const auto t147 = hn::Add(t143, x10);
    auto k148 = constants[19];
    const auto t149 = by_factor::MulAdd(k148, x14, t145);
    const auto t150 = by_factor::MulAdd(k140, x14, t146);
    const auto t151 = by_factor::NegMulAdd(k138, x14, t147);
    const auto t152 = by_factor::MulAdd(k138, x18, t149);
    const auto t153 = hn::Add(t150, x18);
    const auto t154 = by_factor::MulAdd(k148, x18, t151);
    const auto t155 = by_factor::MulAdd(k142, x22, t152);
    const auto t156 = by_factor::MulAdd(k148, x22, t153);
    const auto t157 = by_factor::MulAdd(k135, x22, t154);
    auto k158 = constants[20];
    const auto t159 = by_factor::Mul(k158, x6);
    const auto t160 = by_factor::NegMulAdd(k148, x2, t159);
    const auto t161 = by_factor::NegMulAdd(k138, x10, t160);
    const auto t162 = by_factor::NegMulAdd(k135, x14, t161);
    const auto t163 = by_factor::NegMulAdd(k142, x18, t162);
    const auto t164 = hn::Add(t163, x22);
    auto k165 = constants[21];
    const auto t166 = by_factor::Mul(k165, x6);
    const auto t167 = by_factor::MulAdd(k138, x2, x6);
    const auto t168 = by_factor::NegMulAdd(k142, x2, t166);
    const auto t169 = by_factor::MulAdd(k135, x10, t168);
    const auto t170 = by_factor::NegMulAdd(k148, x10, t167);
    const auto t171 = by_factor::MulAdd(k142, x14, t170);
    const auto t172 = hn::Add(t169, x14);
    const auto t173 = by_factor::NegMulAdd(k140, x18, t172);
    const auto t174 = by_factor::NegMulAdd(k135, x18, t171);
    const auto t175 = by_factor::MulAdd(k140, x22, t174);
    const auto t176 = by_factor::MulAdd(k138, x22, t173);
    const auto t177 = by_factor::MulAdd(k79, x24, x0);
    const auto t178 = by_factor::NegMulAdd(k83, x20, t177);
    const auto t179 = by_factor::MulAdd(k85, x16, t178);
    const auto t180 = by_factor::NegMulAdd(k87, x12, t179);
    const auto t181 = by_factor::MulAdd(k89, x8, t180);
    const auto t182 = by_factor::NegMulAdd(k91, x4, t181);
    const auto t183 = by_factor::Mul(k89, x20);
    const auto t184 = by_factor::NegMulAdd(k83, x24, t183);
    const auto t185 = hn::Add(t184, x0);
    const auto t186 = by_factor::NegMulAdd(k91, x16, t185);
    const auto t187 = by_factor::MulAdd(k85, x12, t186);
    const auto t188 = by_factor::MulAdd(k79, x8, t187);
    const auto t189 = by_factor::NegMulAdd(k87, x4, t188);
    auto k190 = constants[22];
    const auto t191 = by_factor::Mul(k190, x20);
    const auto t192 = by_factor::MulAdd(k85, x24, t191);
    const auto t193 = by_factor::MulAdd(k79, x16, t192);
    const auto t194 = hn::Add(t193, x0);
    const auto t195 = by_factor::MulAdd(k89, x12, t194);
    const auto t196 = by_factor::NegMulAdd(k87, x8, t195);
    const auto t197 = by_factor::NegMulAdd(k83, x4, t196);
    auto k198 = constants[23];
    const auto t199 = by_factor::Mul(k198, x24);
    const auto t200 = by_factor::MulAdd(k85, x20, t199);
    const auto t201 = by_factor::MulAdd(k89, x16, t200);
    const auto t202 = by_factor::NegMulAdd(k83, x12, t201);
    const auto t203 = hn::Add(t202, x0);
    const auto t204 = by_factor::NegMulAdd(k91, x8, t203);
    const auto t205 = by_factor::MulAdd(k79, x4, t204);
    const auto t206 = by_factor::Mul(k89, x24);
    const auto t207 = by_factor::MulAdd(k79, x20, t206);
    const auto t208 = by_factor::NegMulAdd(k87, x16, t207);
    const auto t209 = by_factor::NegMulAdd(k91, x12, t208);
    const auto t210 = by_factor::NegMulAdd(k83, x8, t209);
    const auto t211 = hn::Add(t210, x0);
    const auto t212 = by_factor::MulAdd(k85, x4, t211);
    const auto t213 = by_factor::Mul(k190, x24);
    const auto t214 = hn::Add(x24, x20);
    const auto t215 = by_factor::NegMulAdd(k87, x20, t213);
    const auto t216 = by_factor::NegMulAdd(k83, x16, t215);
    const auto t217 = hn::Add(t214, x16);
    const auto t218 = hn::Add(t217, x12);
    const auto t219 = by_factor::MulAdd(k79, x12, t216);
    const auto t220 = by_factor::MulAdd(k85, x8, t219);
    const auto t221 = hn::Add(t218, x8);
    const auto t222 = hn::Add(t221, x4);
    const auto t223 = by_factor::MulAdd(k89, x4, t220);
    const auto t224 = hn::Add(t223, x0);
    const auto t225 = hn::Add(t222, x0);
    const auto t226 = hn::Sub(t133, t77);
    const auto t227 = hn::Add(t77, t133);
    const auto t228 = hn::Add(t155, t182);
    const auto t229 = hn::Sub(t182, t155);
    const auto t230 = hn::Add(t66, t113);
    const auto t231 = hn::Sub(t66, t113);
    const auto t232 = hn::Sub(t189, t156);
    const auto t233 = hn::Add(t156, t189);
    const auto t234 = hn::Add(t54, t99);
    const auto t235 = hn::Sub(t99, t54);
    const auto t236 = hn::Add(t157, t197);
    const auto t237 = hn::Sub(t197, t157);
    const auto t238 = hn::Sub(t47, t92);
    const auto t239 = hn::Add(t47, t92);
    const auto t240 = hn::Sub(t205, t164);
    const auto t241 = hn::Add(t164, t205);
    const auto t242 = hn::Add(t60, t106);
    const auto t243 = hn::Sub(t106, t60);
    const auto t244 = hn::Add(t175, t212);
    const auto t245 = hn::Sub(t212, t175);
    const auto t246 = hn::Add(t78, t121);
    const auto t247 = hn::Sub(t78, t121);
    const auto t248 = hn::Sub(t224, t176);
    const auto t249 = hn::Add(t176, t224);
    const auto t250 = hn::Sub(t229, t227);
    const auto t251 = hn::Add(t227, t229);
    const auto t252 = hn::Sub(t233, t231);
    const auto t253 = hn::Add(t231, t233);
    io.Store(0, t251);
    io.Store(1, t253);
    io.Store(24, t252);
    io.Store(25, t250);
    const auto t258 = hn::Sub(t237, t235);
    const auto t259 = hn::Add(t235, t237);
    const auto t260 = hn::Sub(t241, t239);
    const auto t261 = hn::Add(t239, t241);
    io.Store(2, t259);
    io.Store(3, t261);
    io.Store(22, t260);
    io.Store(23, t258);
    const auto t266 = hn::Sub(t245, t243);
    const auto t267 = hn::Add(t243, t245);
    const auto t268 = hn::Sub(t249, t247);
    const auto t269 = hn::Add(t247, t249);
    io.Store(4, t267);
    io.Store(5, t269);
    io.Store(20, t268);
    io.Store(21, t266);
    const auto t274 = hn::Sub(t225, t134);
    const auto t275 = hn::Add(t134, t225);
    const auto t276 = hn::Sub(t248, t246);
    const auto t277 = hn::Add(t246, t248);
    io.Store(6, t275);
    io.Store(7, t277);
    io.Store(18, t276);
    io.Store(19, t274);
    const auto t282 = hn::Sub(t244, t242);
    const auto t283 = hn::Add(t242, t244);
    const auto t284 = hn::Sub(t240, t238);
    const auto t285 = hn::Add(t238, t240);
    io.Store(8, t283);
    io.Store(9, t285);
    io.Store(16, t284);
    io.Store(17, t282);
    const auto t290 = hn::Sub(t236, t234);
    const auto t291 = hn::Add(t234, t236);
    const auto t292 = hn::Sub(t232, t230);
    const auto t293 = hn::Add(t230, t232);
    io.Store(10, t291);
    io.Store(11, t293);
    io.Store(14, t292);
    io.Store(15, t290);
    const auto t298 = hn::Sub(t228, t226);
    const auto t299 = hn::Add(t226, t228);
    io.Store(12, t299);
    io.Store(13, t298);
  }
};

// 105 additions, 18 multiplications, 90 fused multiply-adds.
template <>
struct Dct3<28> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of28;

  template <class T>
  static constexpr T kConstants[28] = {
      T(0.08434899434189927), T(0.1675062233047364), T(0.198912367379658), T(0.3826834323650898),
      T(0.31872866730792637), T(0.5786712961798057), T(0.38172002908545805), T(0.6663465779520039),
      T(0.25795266924133853), T(0.4837188871052398), T(0.1411765342305442), T(0.2768355114248494),
      T(0.028057293274806216), T(0.05607044723719179), T(0.9749279121818236), T(0.7818314824680298),
      T(0.4338837391175581), T(-0.7818314824680298), T(0.2225209339563144), T(0.6234898018587335),
      T(0.9009688679024191), T(-0.9009688679024191), T(0.11267293990011105), T(0.22824347439014994),
      T(0.34991513394697266), T(0.8019377358048383), T(-0.8019377358048383), T(0.4450418679126288),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 28> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x25, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x25);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t14 = by_factor::MulAdd(k9, x21, x7);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x21);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    auto k18 = constants[4];
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t23 = by_factor::MulAdd(k18, x17, x11);
    auto k24 = constants[5];
    const auto t25 = by_factor::NegMulAdd(k24, t23, x17);
    const auto t26 = by_factor::MulAdd(k18, t25, t23);
    auto k27 = constants[6];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t32 = by_factor::MulAdd(k27, x13, x15);
    auto k33 = constants[7];
    const auto t34 = by_factor::NegMulAdd(k33, t32, x13);
    const auto t35 = by_factor::MulAdd(k27, t34, t32);
    auto k36 = constants[8];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t41 = by_factor::MulAdd(k36, x9, x19);
    auto k42 = constants[9];
    const auto t43 = by_factor::NegMulAdd(k42, t41, x9);
    const auto t44 = by_factor::MulAdd(k36, t43, t41);
    auto k45 = constants[10];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t50 = by_factor::MulAdd(k45, x5, x23);
    auto k51 = constants[11];
    const auto t52 = by_factor::NegMulAdd(k51, t50, x5);
    const auto t53 = by_factor::MulAdd(k45, t52, t50);
    auto k54 = constants[12];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t59 = by_factor::MulAdd(k54, x1, x27);
    auto k60 = constants[13];
    const auto t61 = by_factor::NegMulAdd(k60, t59, x1);
    const auto t62 = by_factor::MulAdd(k54, t61, t59);
    const auto t63 = hn::Sub(t34, t26);
    const auto t64 = hn::Add(t26, t34);
    const auto t65 = hn::Sub(t25, t35);
    const auto t66 = hn::Add(t25, t35);
    const auto t67 = hn::Sub(t43, t17);
    const auto t68 = hn::Add(t17, t43);
    const auto t69 = hn::Sub(t16, t44);
    const auto t70 = hn::Add(t16, t44);
    const auto t71 = hn::Sub(t52, t8);
    const auto t72 = hn::Add(t8, t52);
    const auto t73 = hn::Sub(t7, t53);
    const auto t74 = hn::Add(t7, t53);
    auto k75 = constants[14];
    const auto t76 = by_factor::Mul(k75, t63);
    auto k77 = constants[15];
    const auto t78 = by_factor::NegMulAdd(k77, t67, t76);
    auto k79 = constants[16];
    const auto t80 = by_factor::MulAdd(k79, t71, t78);
    const auto t81 = by_factor::Mul(k75, t65);
    const auto t82 = by_factor::NegMulAdd(k77, t69, t81);
    const auto t83 = by_factor::MulAdd(k79, t73, t82);
    auto k84 = constants[17];
    const auto t85 = by_factor::Mul(k84, t63);
    const auto t86 = by_factor::NegMulAdd(k79, t67, t85);
    const auto t87 = by_factor::Mul(k75, t67);
    const auto t88 = by_factor::MulAdd(k79, t63, t87);
    const auto t89 = by_factor::MulAdd(k77, t71, t88);
    const auto t90 = by_factor::MulAdd(k75, t71, t86);
    const auto t91 = by_factor::Mul(k84, t65);
    const auto t92 = by_factor::NegMulAdd(k79, t69, t91);
    const auto t93 = by_factor::Mul(k75, t69);
    const auto t94 = by_factor::MulAdd(k79, t65, t93);
    const auto t95 = by_factor::MulAdd(k77, t73, t94);
    const auto t96 = by_factor::MulAdd(k75, t73, t92);
    auto k97 = constants[18];
    const auto t98 = by_factor::NegMulAdd(k97, t66, t62);
    auto k99 = constants[19];
    const auto t100 = by_factor::MulAdd(k99, t70, t98);
    auto k101 = constants[20];
    const auto t102 = by_factor::NegMulAdd(k101, t74, t100);
    const auto t103 = by_factor::NegMulAdd(k97, t64, t61);
    const auto t104 = by_factor::MulAdd(k99, t68, t103);
    const auto t105 = by_factor::NegMulAdd(k101, t72, t104);
    auto k106 = constants[21];
    const auto t107 = by_factor::Mul(k106, t70);
    const auto t108 = by_factor::MulAdd(k99, t66, t107);
    const auto t109 = hn::Add(t108, t62);
    const auto t110 = by_factor::NegMulAdd(k97, t74, t109);
    const auto t111 = by_factor::Mul(k106, t68);
    const auto t112 = by_factor::MulAdd(k99, t64, t111);
    const auto t113 = hn::Add(t112, t61);
    const auto t114 = by_factor::NegMulAdd(k97, t72, t113);
    const auto t115 = by_factor::Mul(k106, t66);
    const auto t116 = hn::Add(t66, t70);
    const auto t117 = by_factor::NegMulAdd(k97, t70, t115);
    const auto t118 = by_factor::MulAdd(k99, t74, t117);
    const auto t119 = hn::Add(t116, t74);
    const auto t120 = hn::Add(t119, t62);
    const auto t121 = hn::Add(t118, t62);
    const auto t122 = by_factor::Mul(k106, t64);
    const auto t123 = hn::Add(t64, t68);
    const auto t124 = by_factor::NegMulAdd(k97, t68, t122);
    const auto t125 = by_factor::MulAdd(k99, t72, t124);
    const auto t126 = hn::Add(t123, t72);
    const auto t127 = hn::Add(t126, t61);
    const auto t128 = hn::Add(t125, t61);
    const auto t129 = hn::Sub(t128, t95);
    const auto t130 = hn::Add(t95, t128);
    const auto t131 = hn::Sub(t89, t121);
    const auto t132 = hn::Add(t89, t121);
    auto k133 = constants[22];
    const auto t134 = by_factor::MulAdd(k133, t130, t132);
    const auto t135 = by_factor::NegMulAdd(k97, t134, t130);
    const auto t136 = by_factor::MulAdd(k133, t135, t134);
    const auto t137 = by_factor::MulAdd(k133, t129, t131);
    const auto t138 = by_factor::NegMulAdd(k97, t137, t129);
    const auto t139 = by_factor::MulAdd(k133, t138, t137);
    const auto t140 = hn::Sub(t114, t96);
    const auto t141 = hn::Add(t96, t114);
    const auto t142 = hn::Sub(t90, t110);
    const auto t143 = hn::Add(t90, t110);
    auto k144 = constants[23];
    const auto t145 = by_factor::MulAdd(k144, t141, t143);
    const auto t146 = by_factor::NegMulAdd(k79, t145, t141);
    const auto t147 = by_factor::MulAdd(k144, t146, t145);
    const auto t148 = by_factor::MulAdd(k144, t140, t142);
    const auto t149 = by_factor::NegMulAdd(k79, t148, t140);
    const auto t150 = by_factor::MulAdd(k144, t149, t148);
    const auto t151 = hn::Sub(t105, t83);
    const auto t152 = hn::Add(t83, t105);
    const auto t153 = hn::Sub(t80, t102);
    const auto t154 = hn::Add(t80, t102);
    auto k155 = constants[24];
    const auto t156 = by_factor::MulAdd(k155, t152, t154);
    const auto t157 = by_factor::NegMulAdd(k99, t156, t152);
    const auto t158 = by_factor::MulAdd(k155, t157, t156);
    const auto t159 = by_factor::MulAdd(k155, t151, t153);
    const auto t160 = by_factor::NegMulAdd(k99, t159, t151);
    const auto t161 = by_factor::MulAdd(k155, t160, t159);
    const auto t162 = hn::Sub(x22, x6);
    const auto t163 = hn::Add(x22, x6);
    const auto t164 = hn::Sub(x18, x10);
    const auto t165 = hn::Add(x18, x10);
    const auto t166 = hn::Sub(x2, x26);
    const auto t167 = hn::Add(x26, x2);
    const auto t168 = by_factor::Mul(k75, t162);
    const auto t169 = by_factor::NegMulAdd(k77, t164, t168);
    const auto t170 = by_factor::MulAdd(k79, t166, t169);
    const auto t171 = by_factor::Mul(k84, t162);
    const auto t172 = by_factor::NegMulAdd(k79, t164, t171);
    const auto t173 = by_factor::Mul(k75, t164);
    const auto t174 = by_factor::MulAdd(k79, t162, t173);
    const auto t175 = by_factor::MulAdd(k77, t166, t174);
    const auto t176 = by_factor::MulAdd(k75, t166, t172);
    const auto t177 = by_factor::NegMulAdd(k97, t163, x14);
    const auto t178 = by_factor::MulAdd(k99, t165, t177);
    const auto t179 = by_factor::NegMulAdd(k101, t167, t178);
    const auto t180 = by_factor::Mul(k106, t165);
    const auto t181 = by_factor::MulAdd(k99, t163, t180);
    const auto t182 = hn::Add(t181, x14);
    const auto t183 = by_factor::NegMulAdd(k97, t167, t182);
    const auto t184 = by_factor::Mul(k106, t163);
    const auto t185 = hn::Add(t163, t165);
    const auto t186 = by_factor::NegMulAdd(k97, t165, t184);
    const auto t187 = by_factor::MulAdd(k99, t167, t186);
    const auto t188 = hn::Add(t185, t167);
    const auto t189 = hn::Add(t188, x14);
    const auto t190 = hn::Add(t187, x14);
    auto k191 = constants[25];
    auto k192 = constants[26];
    const auto t193 = by_factor::Mul(k192, x4);
    auto k194 = constants[27];
    const auto t195 = by_factor::NegMulAdd(k194, x12, t193);
    const auto t196 = by_factor::NegMulAdd(k191, x12, x4);
    const auto t197 = by_factor::MulAdd(k194, x4, x12);
    const auto t198 = by_factor::MulAdd(k194, x20, t196);
    const auto t199 = hn::Add(t195, x20);
    const auto t200 = by_factor::MulAdd(k191, x20, t197);
    const auto t201 = by_factor::NegMulAdd(k97, x24, x0);
    const auto t202 = by_factor::MulAdd(k99, x16, t201);
    const auto t203 = by_factor::NegMulAdd(k101, x8, t202);
    const auto t204 = by_factor::Mul(k106, x16);
    const auto t205 = by_factor::MulAdd(k99, x24, t204);
    const auto t206 = hn::Add(t205, x0);
    const auto t207 = by_factor::NegMulAdd(k97, x8, t206);
    const auto t208 = by_factor::Mul(k106, x24);
    const auto t209 = hn::Add(x24, x16);
    const auto t210 = by_factor::NegMulAdd(k97, x16, t208);
    const auto t211 = by_factor::MulAdd(k99, x8, t210);
    const auto t212 = hn::Add(t209, x8);
    const auto t213 = hn::Add(t212, x0);
    const auto t214 = hn::Add(t211, x0);
    const auto t215 = hn::Sub(t175, t190);
    const auto t216 = hn::Add(t175, t190);
    const auto t217 = hn::Sub(t203, t198);
    const auto t218 = hn::Add(t198, t203);
    const auto t219 = hn::Add(t170, t179);
    const auto t220 = hn::Sub(t170, t179);
    const auto t221 = hn::Add(t199, t207);
    const auto t222 = hn::Sub(t207, t199);
    const auto t223 = hn::Add(t176, t183);
    const auto t224 = hn::Sub(t176, t183);
    const auto t225 = hn::Sub(t214, t200);
    const auto t226 = hn::Add(t200, t214);
    const auto t227 = hn::Sub(t218, t216);
    const auto t228 = hn::Add(t216, t218);
    const auto t229 = hn::Sub(t222, t220);
    const auto t230 = hn::Add(t220, t222);
    const auto t231 = hn::Sub(t226, t224);
    const auto t232 = hn::Add(t224, t226);
    const auto t233 = hn::Sub(t213, t189);
    const auto t234 = hn::Add(t189, t213);
    const auto t235 = hn::Sub(t225, t223);
    const auto t236 = hn::Add(t223, t225);
    const auto t237 = hn::Add(t219, t221);
    const auto t238 = hn::Sub(t221, t219);
    const auto t239 = hn::Sub(t217, t215);
    const auto t240 = hn::Add(t215, t217);
    const auto t241 = hn::Sub(t228, t127);
    const auto t242 = hn::Add(t127, t228);
    const auto t243 = hn::Sub(t230, t138);
    const auto t244 = hn::Add(t138, t230);
    io.Store(0, t242);
    io.Store(1, t244);
    io.Store(26, t243);
    io.Store(27, t241);
    const auto t249 = hn::Sub(t232, t135);
    const auto t250 = hn::Add(t135, t232);
    const auto t251 = hn::Sub(t234, t149);
    const auto t252 = hn::Add(t149, t234);
    io.Store(2, t250);
    io.Store(3, t252);
    io.Store(24, t251);
    io.Store(25, t249);
    const auto t257 = hn::Sub(t236, t146);
    const auto t258 = hn::Add(t146, t236);
    const auto t259 = hn::Sub(t238, t160);
    const auto t260 = hn::Add(t160, t238);
    io.Store(4, t258);
    io.Store(5, t260);
    io.Store(22, t259);
    io.Store(23, t257);
    const auto t265 = hn::Sub(t240, t157);
    const auto t266 = hn::Add(t157, t240);
    const auto t267 = hn::Sub(t239, t158);
    const auto t268 = hn::Add(t158, t239);
    io.Store(6, t266);
    io.Store(7, t268);
    io.Store(20, t267);
    io.Store(21, t265);
    const auto t273 = hn::Sub(t237, t161);
    const auto t274 = hn::Add(t161, t237);
    const auto t275 = hn::Sub(t235, t147);
    const auto t276 = hn::Add(t147, t235);
    io.Store(8, t274);
    io.Store(9, t276);
    io.Store(18, t275);
    io.Store(19, t273);
    const auto t281 = hn::Sub(t233, t150);
    const auto t282 = hn::Add(t150, t233);
    const auto t283 = hn::Sub(t231, t136);
    const auto t284 = hn::Add(t136, t231);
    io.Store(10, t282);
    io.Store(11, t284);
    io.Store(16, t283);
    io.Store(17, t281);
    const auto t289 = hn::Sub(t229, t139);
    const auto t290 = hn::Add(t139, t229);
    const auto t291 = hn::Sub(t227, t120);
    const auto t292 = hn::Add(t120, t227);
    io.Store(12, t290);
    io.Store(13, t292);
    io.Store(14, t291);
    io.Store(15, t289);
  }
};

// 130 additions, 0 multiplications, 84 fused multiply-adds.
template <>
struct Dct3<32> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of32;

  template <class T>
  static constexpr T kConstants[32] = {
      T(0.07376443152244928), T(0.14673047445536175), T(0.3303553773443339), T(0.5956993044924334),
      T(0.2767372701404143), T(0.5141027441932218), T(0.12333823613673868), T(0.2429801799032639),
      T(0.17351646013785577), T(0.33688985339222005), T(0.2245575093171293), T(0.4275550934302821),
      T(0.38574256627112125), T(0.6715589548470184), T(0.024548622108925444), T(0.049067674327418015),
      T(0.14833598753834742), T(0.2902846772544624), T(0.25048696019130545), T(0.47139673682599764),
      T(0.3578057213145241), T(0.6343932841636455), T(0.049126849769467254), T(0.0980171403295606),
      T(0.3033466836073424), T(0.5555702330196022), T(0.09849140335716425), T(0.19509032201612828),
      T(0.198912367379658), T(0.3826834323650898), T(0.41421356237309503), T(0.7071067811865476),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 32> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x29, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x29);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t14 = by_factor::MulAdd(k9, x13, x19);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x13);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    const auto t18 = hn::Add(t8, t16);
    const auto t19 = hn::Sub(t16, t8);
    auto k20 = constants[4];
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t25 = by_factor::MulAdd(k20, x21, x11);
    auto k26 = constants[5];
    const auto t27 = by_factor::NegMulAdd(k26, t25, x21);
    const auto t28 = by_factor::MulAdd(k20, t27, t25);
    auto k29 = constants[6];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t34 = by_factor::MulAdd(k29, x5, x27);
    auto k35 = constants[7];
    const auto t36 = by_factor::NegMulAdd(k35, t34, x5);
    const auto t37 = by_factor::MulAdd(k29, t36, t34);
    const auto t38 = hn::Add(t28, t36);
    const auto t39 = hn::Sub(t36, t28);
    const auto t40 = hn::Add(t18, t38);
    const auto t41 = hn::Sub(t38, t18);
    auto k42 = constants[8];
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t47 = by_factor::MulAdd(k42, x25, x7);
    auto k48 = constants[9];
    const auto t49 = by_factor::NegMulAdd(k48, t47, x25);
    const auto t50 = by_factor::MulAdd(k42, t49, t47);
    auto k51 = constants[10];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t56 = by_factor::MulAdd(k51, x9, x23);
    auto k57 = constants[11];
    const auto t58 = by_factor::NegMulAdd(k57, t56, x9);
    const auto t59 = by_factor::MulAdd(k51, t58, t56);
    const auto t60 = hn::Add(t50, t58);
    const auto t61 = hn::Sub(t58, t50);
    auto k62 = constants[12];
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t67 = by_factor::MulAdd(k62, x17, x15);
    auto k68 = constants[13];
    const auto t69 = by_factor::NegMulAdd(k68, t67, x17);
    const auto t70 = by_factor::MulAdd(k62, t69, t67);
    auto k71 = constants[14];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t76 = by_factor::MulAdd(k71, x1, x31);
    auto k77 = constants[15];
    const auto t78 = by_factor::NegMulAdd(k77, t76, x1);
    const auto t79 = by_factor::MulAdd(k71, t78, t76);
    const auto t80 = hn::Add(t70, t78);
    const auto t81 = hn::Sub(t78, t70);
    const auto t82 = hn::Add(t60, t80);
    const auto t83 = hn::Sub(t80, t60);
    const auto t84 = hn::Add(t40, t82);
    const auto t85 = hn::Sub(t82, t40);
    auto k86 = constants[16];
    const auto t87 = by_factor::MulAdd(k86, x26, x6);
    auto k88 = constants[17];
    const auto t89 = by_factor::NegMulAdd(k88, t87, x26);
    const auto t90 = by_factor::MulAdd(k86, t89, t87);
    auto k91 = constants[18];
    const auto t92 = by_factor::MulAdd(k91, x10, x22);
    auto k93 = constants[19];
    const auto t94 = by_factor::NegMulAdd(k93, t92, x10);
    const auto t95 = by_factor::MulAdd(k91, t94, t92);
    const auto t96 = hn::Add(t90, t94);
    const auto t97 = hn::Sub(t94, t90);
    auto k98 = constants[20];
    const auto t99 = by_factor::MulAdd(k98, x18, x14);
    auto k100 = constants[21];
    const auto t101 = by_factor::NegMulAdd(k100, t99, x18);
    const auto t102 = by_factor::MulAdd(k98, t101, t99);
    auto k103 = constants[22];
    const auto t104 = by_factor::MulAdd(k103, x2, x30);
    auto k105 = constants[23];
    const auto t106 = by_factor::NegMulAdd(k105, t104, x2);
    const auto t107 = by_factor::MulAdd(k103, t106, t104);
    const auto t108 = hn::Add(t102, t106);
    const auto t109 = hn::Sub(t106, t102);
    const auto t110 = hn::Add(t96, t108);
    const auto t111 = hn::Sub(t108, t96);
    auto k112 = constants[24];
    const auto t113 = by_factor::MulAdd(k112, x20, x12);
    auto k114 = constants[25];
    const auto t115 = by_factor::NegMulAdd(k114, t113, x20);
    const auto t116 = by_factor::MulAdd(k112, t115, t113);
    auto k117 = constants[26];
    const auto t118 = by_factor::MulAdd(k117, x4, x28);
    auto k119 = constants[27];
    const auto t120 = by_factor::NegMulAdd(k119, t118, x4);
    const auto t121 = by_factor::MulAdd(k117, t120, t118);
    const auto t122 = hn::Add(t116, t120);
    const auto t123 = hn::Sub(t120, t116);
    auto k124 = constants[28];
    const auto t125 = by_factor::MulAdd(k124, x8, x24);
    auto k126 = constants[29];
    const auto t127 = by_factor::NegMulAdd(k126, t125, x8);
    const auto t128 = by_factor::MulAdd(k124, t127, t125);
    const auto t129 = hn::Add(x16, x0);
    const auto t130 = hn::Sub(x0, x16);
    const auto t131 = hn::Add(t127, t129);
    const auto t132 = hn::Sub(t129, t127);
    const auto t133 = hn::Add(t122, t131);
    const auto t134 = hn::Sub(t131, t122);
    const auto t135 = hn::Add(t110, t133);
    const auto t136 = hn::Sub(t133, t110);
    const auto t137 = hn::Add(t84, t135);
    const auto t138 = hn::Sub(t135, t84);
    const auto t139 = hn::Sub(t7, t17);
    const auto t140 = hn::Add(t7, t17);
    const auto t141 = hn::Sub(t39, t139);
    const auto t142 = hn::Add(t139, t39);
    const auto t143 = hn::Sub(t37, t27);
    const auto t144 = hn::Add(t27, t37);
    const auto t145 = hn::Sub(t19, t143);
    const auto t146 = hn::Add(t19, t143);
    auto k147 = constants[30];
    const auto t148 = by_factor::MulAdd(k147, t142, t146);
    auto k149 = constants[31];
    const auto t150 = by_factor::NegMulAdd(k149, t148, t142);
    const auto t151 = by_factor::MulAdd(k147, t150, t148);
    const auto t152 = by_factor::MulAdd(k147, t141, t145);
    const auto t153 = by_factor::NegMulAdd(k149, t152, t141);
    const auto t154 = by_factor::MulAdd(k147, t153, t152);
    const auto t155 = hn::Sub(t49, t59);
    const auto t156 = hn::Add(t49, t59);
    const auto t157 = hn::Sub(t81, t155);
    const auto t158 = hn::Add(t155, t81);
    const auto t159 = hn::Add(t153, t157);
    const auto t160 = hn::Sub(t157, t153);
    const auto t161 = hn::Sub(t79, t69);
    const auto t162 = hn::Add(t69, t79);
    const auto t163 = hn::Sub(t161, t61);
    const auto t164 = hn::Add(t61, t161);
    const auto t165 = hn::Sub(t154, t163);
    const auto t166 = hn::Add(t154, t163);
    const auto t167 = by_factor::MulAdd(k112, t160, t166);
    const auto t168 = by_factor::NegMulAdd(k114, t167, t160);
    const auto t169 = by_factor::MulAdd(k112, t168, t167);
    const auto t170 = by_factor::MulAdd(k117, t159, t165);
    const auto t171 = by_factor::NegMulAdd(k119, t170, t159);
    const auto t172 = by_factor::MulAdd(k117, t171, t170);
    const auto t173 = hn::Sub(t89, t95);
    const auto t174 = hn::Add(t89, t95);
    const auto t175 = hn::Sub(t109, t173);
    const auto t176 = hn::Add(t173, t109);
    const auto t177 = hn::Sub(t107, t101);
    const auto t178 = hn::Add(t101, t107);
    const auto t179 = hn::Sub(t97, t177);
    const auto t180 = hn::Add(t97, t177);
    const auto t181 = by_factor::MulAdd(k124, t176, t180);
    const auto t182 = by_factor::NegMulAdd(k126, t181, t176);
    const auto t183 = by_factor::MulAdd(k124, t182, t181);
    const auto t184 = by_factor::MulAdd(k124, t175, t179);
    const auto t185 = by_factor::NegMulAdd(k126, t184, t175);
    const auto t186 = by_factor::MulAdd(k124, t185, t184);
    const auto t187 = hn::Sub(t121, t115);
    const auto t188 = hn::Add(t115, t121);
    const auto t189 = by_factor::MulAdd(k147, t123, t187);
    const auto t190 = by_factor::NegMulAdd(k149, t189, t123);
    const auto t191 = by_factor::MulAdd(k147, t190, t189);
    const auto t192 = hn::Add(t128, t130);
    const auto t193 = hn::Sub(t130, t128);
    const auto t194 = hn::Add(t191, t192);
    const auto t195 = hn::Sub(t192, t191);
    const auto t196 = hn::Add(t185, t194);
    const auto t197 = hn::Sub(t194, t185);
    const auto t198 = hn::Add(t171, t196);
    const auto t199 = hn::Sub(t196, t171);
    io.Store(30, t199);
    io.Store(31, t138);
    io.Store(0, t137);
    io.Store(1, t198);
    const auto t204 = hn::Add(t150, t158);
    const auto t205 = hn::Sub(t158, t150);
    const auto t206 = hn::Add(t151, t164);
    const auto t207 = hn::Sub(t151, t164);
    const auto t208 = by_factor::MulAdd(k112, t205, t207);
    const auto t209 = by_factor::NegMulAdd(k114, t208, t205);
    const auto t210 = by_factor::MulAdd(k112, t209, t208);
    const auto t211 = by_factor::MulAdd(k117, t204, t206);
    const auto t212 = by_factor::NegMulAdd(k119, t211, t204);
    const auto t213 = by_factor::MulAdd(k117, t212, t211);
    const auto t214 = hn::Add(t190, t193);
    const auto t215 = hn::Sub(t193, t190);
    const auto t216 = hn::Add(t182, t214);
    const auto t217 = hn::Sub(t214, t182);
    const auto t218 = hn::Add(t212, t216);
    const auto t219 = hn::Sub(t216, t212);
    const auto t220 = hn::Sub(t140, t144);
    const auto t221 = hn::Add(t140, t144);
    const auto t222 = hn::Sub(t83, t220);
    const auto t223 = hn::Add(t220, t83);
    const auto t224 = hn::Sub(t162, t156);
    const auto t225 = hn::Add(t156, t162);
    const auto t226 = hn::Sub(t41, t224);
    const auto t227 = hn::Add(t41, t224);
    const auto t228 = by_factor::MulAdd(k124, t223, t227);
    const auto t229 = by_factor::NegMulAdd(k126, t228, t223);
    const auto t230 = by_factor::MulAdd(k124, t229, t228);
    const auto t231 = by_factor::MulAdd(k124, t222, t226);
    const auto t232 = by_factor::NegMulAdd(k126, t231, t222);
    const auto t233 = by_factor::MulAdd(k124, t232, t231);
    const auto t234 = hn::Sub(t178, t174);
    const auto t235 = hn::Add(t174, t178);
    const auto t236 = by_factor::MulAdd(k147, t111, t234);
    const auto t237 = by_factor::NegMulAdd(k149, t236, t111);
    const auto t238 = by_factor::MulAdd(k147, t237, t236);
    const auto t239 = hn::Add(t188, t132);
    const auto t240 = hn::Sub(t132, t188);
    const auto t241 = hn::Add(t238, t239);
    const auto t242 = hn::Sub(t239, t238);
    const auto t243 = hn::Add(t232, t241);
    const auto t244 = hn::Sub(t241, t232);
    io.Store(28, t244);
    io.Store(29, t219);
    io.Store(2, t218);
    io.Store(3, t243);
    const auto t249 = hn::Add(t237, t240);
    const auto t250 = hn::Sub(t240, t237);
    const auto t251 = hn::Add(t229, t249);
    const auto t252 = hn::Sub(t249, t229);
    const auto t253 = hn::Add(t183, t215);
    const auto t254 = hn::Sub(t215, t183);
    const auto t255 = hn::Add(t209, t253);
    const auto t256 = hn::Sub(t253, t209);
    io.Store(26, t256);
    io.Store(27, t252);
    io.Store(4, t251);
    io.Store(5, t255);
    const auto t261 = hn::Add(t186, t195);
    const auto t262 = hn::Sub(t195, t186);
    const auto t263 = hn::Add(t168, t261);
    const auto t264 = hn::Sub(t261, t168);
    const auto t265 = hn::Sub(t225, t221);
    const auto t266 = hn::Add(t221, t225);
    const auto t267 = by_factor::MulAdd(k147, t85, t265);
    const auto t268 = by_factor::NegMulAdd(k149, t267, t85);
    const auto t269 = by_factor::MulAdd(k147, t268, t267);
    const auto t270 = hn::Add(t235, t134);
    const auto t271 = hn::Sub(t134, t235);
    const auto t272 = hn::Add(t269, t270);
    const auto t273 = hn::Sub(t270, t269);
    io.Store(24, t273);
    io.Store(25, t264);
    io.Store(6, t263);
    io.Store(7, t272);
    const auto t278 = hn::Add(t268, t271);
    const auto t279 = hn::Sub(t271, t268);
    const auto t280 = hn::Add(t169, t262);
    const auto t281 = hn::Sub(t262, t169);
    io.Store(22, t281);
    io.Store(23, t279);
    io.Store(8, t278);
    io.Store(9, t280);
    const auto t286 = hn::Add(t210, t254);
    const auto t287 = hn::Sub(t254, t210);
    const auto t288 = hn::Add(t230, t250);
    const auto t289 = hn::Sub(t250, t230);
    io.Store(20, t289);
    io.Store(21, t287);
    io.Store(10, t286);
    io.Store(11, t288);
    const auto t294 = hn::Add(t233, t242);
    const auto t295 = hn::Sub(t242, t233);
    const auto t296 = hn::Add(t213, t217);
    const auto t297 = hn::Sub(t217, t213);
    io.Store(18, t297);
    io.Store(19, t295);
    io.Store(12, t294);
    io.Store(13, t296);
    const auto t302 = hn::Add(t172, t197);
    const auto t303 = hn::Sub(t197, t172);
    const auto t304 = hn::Add(t266, t136);
    const auto t305 = hn::Sub(t136, t266);
    io.Store(16, t305);
    io.Store(17, t303);
    io.Store(14, t302);
    io.Store(15, t304);
  }
};

// 138 additions, 0 multiplications, 160 fused multiply-adds.
template <>
struct Dct3<40> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of40;

  template <class T>
  static constexpr T kConstants[44] = {
      T(0.05897308597087279), T(0.11753739745783764), T(0.1383167599560611), T(0.27144044986507426),
      T(0.21940687851959187), T(0.4186597375374281), T(0.3033466836073424), T(0.5555702330196022),
      T(0.3913924554630904), T(0.6788007455329418), T(0.3467697743752524), T(0.619093949309834),
      T(0.26094647980627644), T(0.48862124149695496), T(0.1785773420108486), T(0.34611705707749296),
      T(0.09849140335716425), T(0.19509032201612828), T(0.019637477771376973), T(0.03925981575906861),
      T(0.6180339887498949), T(0.30901699437494745), T(0.8090169943749475), T(0.38196601125010515),
      T(0.41421356237309503), T(0.7071067811865476), T(0.9510565162951535), T(0.07870170682461845),
      T(0.15643446504023087), T(0.1583844403245363), T(0.24007875908011603), T(0.4539904997395468),
      T(0.32491969623290634), T(0.5877852522924731), T(0.11835779964076784), T(0.23344536385590542),
      T(0.28202916830215313), T(0.5224985647159489), T(0.3689194771098271), T(0.6494480483301837),
      T(0.198912367379658), T(0.3826834323650898), T(0.03929010700766964), T(0.07845909572784494),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 44> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x36 = io.Load(36);
    const auto x37 = io.Load(37);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x37, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x37);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x32 = io.Load(32);
    const auto x33 = io.Load(33);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t14 = by_factor::MulAdd(k9, x33, x7);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x33);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    auto k18 = constants[4];
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t23 = by_factor::MulAdd(k18, x29, x11);
    auto k24 = constants[5];
    const auto t25 = by_factor::NegMulAdd(k24, t23, x29);
    const auto t26 = by_factor::MulAdd(k18, t25, t23);
    auto k27 = constants[6];
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t32 = by_factor::MulAdd(k27, x25, x15);
    auto k33 = constants[7];
    const auto t34 = by_factor::NegMulAdd(k33, t32, x25);
    const auto t35 = by_factor::MulAdd(k27, t34, t32);
    auto k36 = constants[8];
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t41 = by_factor::MulAdd(k36, x21, x19);
    auto k42 = constants[9];
    const auto t43 = by_factor::NegMulAdd(k42, t41, x21);
    const auto t44 = by_factor::MulAdd(k36, t43, t41);
    auto k45 = constants[10];
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t50 = by_factor::MulAdd(k45, x17, x23);
    auto k51 = constants[11];
    const auto t52 = by_factor::NegMulAdd(k51, t50, x17);
    const auto t53 = by_factor::MulAdd(k45, t52, t50);
    auto k54 = constants[12];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t59 = by_factor::MulAdd(k54, x13, x27);
    auto k60 = constants[13];
    const auto t61 = by_factor::NegMulAdd(k60, t59, x13);
    const auto t62 = by_factor::MulAdd(k54, t61, t59);
    auto k63 = constants[14];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t68 = by_factor::MulAdd(k63, x9, x31);
    auto k69 = constants[15];
    const auto t70 = by_factor::NegMulAdd(k69, t68, x9);
    const auto t71 = by_factor::MulAdd(k63, t70, t68);
    auto k72 = constants[16];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x34 = io.Load(34);
    const auto x35 = io.Load(35);
    const auto t77 = by_factor::MulAdd(k72, x5, x35);
    auto k78 = constants[17];
    const auto t79 = by_factor::NegMulAdd(k78, t77, x5);
    const auto t80 = by_factor::MulAdd(k72, t79, t77);
    auto k81 = constants[18];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x38 = io.Load(38);
    const auto x39 = io.Load(39);
    const auto t86 = by_factor::MulAdd(k81, x1, x39);
    auto k87 = constants[19];
    const auto t88 = by_factor::NegMulAdd(k87, t86, x1);
    const auto t89 = by_factor::MulAdd(k81, t88, t86);
    const auto t90 = hn::Sub(t16, t62);
    const auto t91 = hn::Add(t62, t16);
    const auto t92 = hn::Sub(t17, t61);
    const auto t93 = hn::Add(t61, t17);
    const auto t94 = hn::Sub(t71, t25);
    const auto t95 = hn::Add(t25, t71);
    const auto t96 = hn::Sub(t70, t26);
    const auto t97 = hn::Add(t26, t70);
    const auto t98 = hn::Sub(t96, t92);
    const auto t99 = hn::Add(t92, t96);
    const auto t100 = hn::Sub(t94, t90);
    const auto t101 = hn::Add(t90, t94);
    const auto t102 = hn::Sub(t89, t43);
    const auto t103 = hn::Add(t43, t89);
    const auto t104 = hn::Sub(t88, t44);
    const auto t105 = hn::Add(t44, t88);
    const auto t106 = hn::Sub(t53, t7);
    const auto t107 = hn::Add(t7, t53);
    const auto t108 = hn::Sub(t52, t8);
    const auto t109 = hn::Add(t8, t52);
    const auto t110 = hn::Sub(t34, t80);
    const auto t111 = hn::Add(t80, t34);
    const auto t112 = hn::Sub(t35, t79);
    const auto t113 = hn::Add(t79, t35);
    const auto t114 = hn::Sub(t108, t112);
    const auto t115 = hn::Add(t108, t112);
    const auto t116 = hn::Sub(t106, t110);
    const auto t117 = hn::Add(t106, t110);
    auto k118 = constants[20];
    const auto t119 = by_factor::MulAdd(k118, t114, t98);
    const auto t120 = by_factor::NegMulAdd(k118, t98, t114);
    const auto t121 = by_factor::MulAdd(k118, t116, t100);
    const auto t122 = by_factor::NegMulAdd(k118, t100, t116);
    auto k123 = constants[21];
    const auto t124 = by_factor::MulAdd(k123, t101, t102);
    auto k125 = constants[22];
    const auto t126 = by_factor::NegMulAdd(k125, t117, t124);
    const auto t127 = by_factor::MulAdd(k123, t99, t104);
    const auto t128 = by_factor::NegMulAdd(k125, t115, t127);
    auto k129 = constants[23];
    const auto t130 = hn::Add(t101, t117);
    const auto t131 = by_factor::NegMulAdd(k129, t117, t101);
    const auto t132 = hn::Add(t130, t102);
    const auto t133 = by_factor::NegMulAdd(k125, t131, t102);
    const auto t134 = hn::Add(t99, t115);
    const auto t135 = by_factor::NegMulAdd(k129, t115, t99);
    const auto t136 = hn::Add(t134, t104);
    const auto t137 = by_factor::NegMulAdd(k125, t135, t104);
    auto k138 = constants[24];
    const auto t139 = by_factor::MulAdd(k138, t136, t132);
    auto k140 = constants[25];
    const auto t141 = by_factor::NegMulAdd(k140, t139, t136);
    const auto t142 = by_factor::MulAdd(k138, t141, t139);
    const auto t143 = hn::Sub(t93, t97);
    const auto t144 = hn::Add(t93, t97);
    const auto t145 = hn::Sub(t95, t91);
    const auto t146 = hn::Add(t91, t95);
    const auto t147 = hn::Sub(t113, t109);
    const auto t148 = hn::Add(t109, t113);
    const auto t149 = hn::Sub(t107, t111);
    const auto t150 = hn::Add(t107, t111);
    const auto t151 = by_factor::MulAdd(k118, t147, t143);
    const auto t152 = by_factor::NegMulAdd(k118, t143, t147);
    const auto t153 = by_factor::MulAdd(k118, t149, t145);
    const auto t154 = by_factor::NegMulAdd(k118, t145, t149);
    const auto t155 = by_factor::MulAdd(k123, t146, t103);
    const auto t156 = by_factor::NegMulAdd(k125, t150, t155);
    const auto t157 = by_factor::MulAdd(k123, t144, t105);
    const auto t158 = by_factor::NegMulAdd(k125, t148, t157);
    const auto t159 = hn::Add(t146, t150);
    const auto t160 = by_factor::NegMulAdd(k129, t150, t146);
    const auto t161 = hn::Add(t159, t103);
    const auto t162 = by_factor::NegMulAdd(k125, t160, t103);
    const auto t163 = hn::Add(t144, t148);
    const auto t164 = by_factor::NegMulAdd(k129, t148, t144);
    const auto t165 = hn::Add(t163, t105);
    const auto t166 = by_factor::NegMulAdd(k125, t164, t105);
    auto k167 = constants[26];
    const auto t168 = by_factor::MulAdd(k167, t121, t128);
    const auto t169 = by_factor::NegMulAdd(k167, t121, t128);
    const auto t170 = by_factor::NegMulAdd(k167, t119, t126);
    const auto t171 = by_factor::MulAdd(k167, t119, t126);
    auto k172 = constants[27];
    const auto t173 = by_factor::MulAdd(k172, t169, t171);
    auto k174 = constants[28];
    const auto t175 = by_factor::NegMulAdd(k174, t173, t169);
    const auto t176 = by_factor::MulAdd(k172, t175, t173);
    const auto t177 = by_factor::NegMulAdd(k172, t168, t170);
    const auto t178 = by_factor::MulAdd(k174, t177, t168);
    const auto t179 = by_factor::NegMulAdd(k172, t178, t177);
    const auto t180 = by_factor::NegMulAdd(k167, t154, t166);
    const auto t181 = by_factor::MulAdd(k167, t154, t166);
    const auto t182 = by_factor::NegMulAdd(k167, t152, t162);
    const auto t183 = by_factor::MulAdd(k167, t152, t162);
    auto k184 = constants[29];
    const auto t185 = by_factor::MulAdd(k184, t181, t183);
    const auto t186 = by_factor::NegMulAdd(k123, t185, t181);
    const auto t187 = by_factor::MulAdd(k184, t186, t185);
    const auto t188 = by_factor::NegMulAdd(k184, t180, t182);
    const auto t189 = by_factor::MulAdd(k123, t188, t180);
    const auto t190 = by_factor::NegMulAdd(k184, t189, t188);
    const auto t191 = by_factor::MulAdd(k167, t122, t137);
    const auto t192 = by_factor::NegMulAdd(k167, t122, t137);
    const auto t193 = by_factor::NegMulAdd(k167, t120, t133);
    const auto t194 = by_factor::MulAdd(k167, t120, t133);
    auto k195 = constants[30];
    const auto t196 = by_factor::MulAdd(k195, t192, t194);
    auto k197 = constants[31];
    const auto t198 = by_factor::NegMulAdd(k197, t196, t192);
    const auto t199 = by_factor::MulAdd(k195, t198, t196);
    const auto t200 = by_factor::NegMulAdd(k195, t191, t193);
    const auto t201 = by_factor::MulAdd(k197, t200, t191);
    const auto t202 = by_factor::NegMulAdd(k195, t201, t200);
    const auto t203 = by_factor::NegMulAdd(k167, t153, t158);
    const auto t204 = by_factor::MulAdd(k167, t153, t158);
    const auto t205 = by_factor::NegMulAdd(k167, t151, t156);
    const auto t206 = by_factor::MulAdd(k167, t151, t156);
    auto k207 = constants[32];
    const auto t208 = by_factor::MulAdd(k207, t204, t206);
    auto k209 = constants[33];
    const auto t210 = by_factor::NegMulAdd(k209, t208, t204);
    const auto t211 = by_factor::MulAdd(k207, t210, t208);
    const auto t212 = by_factor::NegMulAdd(k207, t203, t205);
    const auto t213 = by_factor::MulAdd(k209, t212, t203);
    const auto t214 = by_factor::NegMulAdd(k207, t213, t212);
    auto k215 = constants[34];
    const auto t216 = by_factor::MulAdd(k215, x34, x6);
    auto k217 = constants[35];
    const auto t218 = by_factor::NegMulAdd(k217, t216, x34);
    const auto t219 = by_factor::MulAdd(k215, t218, t216);
    auto k220 = constants[36];
    const auto t221 = by_factor::MulAdd(k220, x26, x14);
    auto k222 = constants[37];
    const auto t223 = by_factor::NegMulAdd(k222, t221, x26);
    const auto t224 = by_factor::MulAdd(k220, t223, t221);
    auto k225 = constants[38];
    const auto t226 = by_factor::MulAdd(k225, x18, x22);
    auto k227 = constants[39];
    const auto t228 = by_factor::NegMulAdd(k227, t226, x18);
    const auto t229 = by_factor::MulAdd(k225, t228, t226);
    auto k230 = constants[40];
    const auto t231 = by_factor::MulAdd(k230, x10, x30);
    auto k232 = constants[41];
    const auto t233 = by_factor::NegMulAdd(k232, t231, x10);
    const auto t234 = by_factor::MulAdd(k230, t233, t231);
    auto k235 = constants[42];
    const auto t236 = by_factor::MulAdd(k235, x2, x38);
    auto k237 = constants[43];
    const auto t238 = by_factor::NegMulAdd(k237, t236, x2);
    const auto t239 = by_factor::MulAdd(k235, t238, t236);
    const auto t240 = hn::Sub(t224, t228);
    const auto t241 = hn::Add(t224, t228);
    const auto t242 = hn::Sub(t229, t223);
    const auto t243 = hn::Add(t223, t229);
    const auto t244 = hn::Sub(t233, t219);
    const auto t245 = hn::Add(t219, t233);
    const auto t246 = hn::Sub(t218, t234);
    const auto t247 = hn::Add(t218, t234);
    const auto t248 = by_factor::MulAdd(k118, t244, t240);
    const auto t249 = by_factor::NegMulAdd(k118, t240, t244);
    const auto t250 = by_factor::MulAdd(k118, t246, t242);
    const auto t251 = by_factor::NegMulAdd(k118, t242, t246);
    const auto t252 = by_factor::MulAdd(k123, t243, t239);
    const auto t253 = by_factor::NegMulAdd(k125, t247, t252);
    const auto t254 = by_factor::MulAdd(k123, t241, t238);
    const auto t255 = by_factor::NegMulAdd(k125, t245, t254);
    const auto t256 = hn::Add(t243, t247);
    const auto t257 = by_factor::NegMulAdd(k129, t247, t243);
    const auto t258 = hn::Add(t256, t239);
    const auto t259 = by_factor::NegMulAdd(k125, t257, t239);
    const auto t260 = hn::Add(t241, t245);
    const auto t261 = by_factor::NegMulAdd(k129, t245, t241);
    const auto t262 = hn::Add(t260, t238);
    const auto t263 = by_factor::NegMulAdd(k125, t261, t238);
    const auto t264 = by_factor::NegMulAdd(k167, t251, t263);
    const auto t265 = by_factor::MulAdd(k167, t251, t263);
    const auto t266 = by_factor::NegMulAdd(k167, t249, t259);
    const auto t267 = by_factor::MulAdd(k167, t249, t259);
    const auto t268 = by_factor::MulAdd(k184, t265, t267);
    const auto t269 = by_factor::NegMulAdd(k123, t268, t265);
    const auto t270 = by_factor::MulAdd(k184, t269, t268);
    const auto t271 = by_factor::NegMulAdd(k184, t264, t266);
    const auto t272 = by_factor::MulAdd(k123, t271, t264);
    const auto t273 = by_factor::NegMulAdd(k184, t272, t271);
    const auto t274 = by_factor::NegMulAdd(k167, t250, t255);
    const auto t275 = by_factor::MulAdd(k167, t250, t255);
    const auto t276 = by_factor::NegMulAdd(k167, t248, t253);
    const auto t277 = by_factor::MulAdd(k167, t248, t253);
    const auto t278 = by_factor::MulAdd(k207, t275, t277);
    const auto t279 = by_factor::NegMulAdd(k209, t278, t275);
    const auto t280 = by_factor::MulAdd(k207, t279, t278);
    const auto t281 = by_factor::NegMulAdd(k207, t274, t276);
    const auto t282 = by_factor::MulAdd(k209, t281, t274);
    const auto t283 = by_factor::NegMulAdd(k207, t282, t281);
    const auto t284 = hn::Sub(x4, x36);
    const auto t285 = hn::Add(x36, x4);
    const auto t286 = hn::Sub(x28, x12);
    const auto t287 = hn::Add(x28, x12);
    const auto t288 = by_factor::NegMulAdd(k118, t286, t284);
    const auto t289 = by_factor::MulAdd(k118, t284, t286);
    const auto t290 = by_factor::NegMulAdd(k123, t285, x20);
    const auto t291 = by_factor::MulAdd(k125, t287, t290);
    const auto t292 = hn::Add(t285, t287);
    const auto t293 = by_factor::NegMulAdd(k129, t287, t285);
    const auto t294 = hn::Sub(t292, x20);
    const auto t295 = by_factor::MulAdd(k125, t293, x20);
    const auto t296 = by_factor::MulAdd(k118, x24, x8);
    const auto t297 = by_factor::NegMulAdd(k118, x8, x24);
    const auto t298 = by_factor::MulAdd(k123, x32, x0);
    const auto t299 = by_factor::NegMulAdd(k125, x16, t298);
    const auto t300 = hn::Add(x32, x16);
    const auto t301 = by_factor::NegMulAdd(k129, x16, x32);
    const auto t302 = hn::Add(t300, x0);
    const auto t303 = by_factor::NegMulAdd(k125, t301, x0);
    const auto t304 = by_factor::NegMulAdd(k167, t289, t295);
    const auto t305 = by_factor::MulAdd(k167, t289, t295);
    const auto t306 = hn::Add(t296, t299);
    const auto t307 = hn::Sub(t299, t296);
    const auto t308 = by_factor::MulAdd(k167, t288, t291);
    const auto t309 = by_factor::NegMulAdd(k167, t288, t291);
    const auto t310 = hn::Sub(t303, t297);
    const auto t311 = hn::Add(t297, t303);
    const auto t312 = hn::Sub(t307, t305);
    const auto t313 = hn::Add(t305, t307);
    const auto t314 = hn::Add(t309, t311);
    const auto t315 = hn::Sub(t311, t309);
    const auto t316 = hn::Sub(t302, t294);
    const auto t317 = hn::Add(t294, t302);
    const auto t318 = hn::Sub(t310, t308);
    const auto t319 = hn::Add(t308, t310);
    const auto t320 = hn::Sub(t306, t304);
    const auto t321 = hn::Add(t304, t306);
    const auto t322 = hn::Sub(t313, t262);
    const auto t323 = hn::Add(t262, t313);
    const auto t324 = hn::Sub(t315, t272);
    const auto t325 = hn::Add(t272, t315);
    const auto t326 = hn::Sub(t317, t269);
    const auto t327 = hn::Add(t269, t317);
    const auto t328 = hn::Sub(t319, t282);
    const auto t329 = hn::Add(t282, t319);
    const auto t330 = hn::Sub(t321, t279);
    const auto t331 = hn::Add(t279, t321);
    const auto t332 = hn::Sub(t320, t280);
    const auto t333 = hn::Add(t280, t320);
    const auto t334 = hn::Add(t283, t318);
    const auto t335 = hn::Sub(t318, t283);
    const auto t336 = hn::Sub(t316, t270);
    const auto t337 = hn::Add(t270, t316);
    const auto t338 = hn::Add(t273, t314);
    const auto t339 = hn::Sub(t314, t273);
    const auto t340 = hn::Sub(t312, t258);
    const auto t341 = hn::Add(t258, t312);
    const auto t342 = hn::Sub(t323, t165);
    const auto t343 = hn::Add(t165, t323);
    const auto t344 = hn::Sub(t325, t178);
    const auto t345 = hn::Add(t178, t325);
    io.Store(0, t343);
    io.Store(1, t345);
    io.Store(38, t344);
    io.Store(39, t342);
    const auto t350 = hn::Sub(t327, t175);
    const auto t351 = hn::Add(t175, t327);
    const auto t352 = hn::Sub(t329, t189);
    const auto t353 = hn::Add(t189, t329);
    io.Store(2, t351);
    io.Store(3, t353);
    io.Store(36, t352);
    io.Store(37, t350);
    const auto t358 = hn::Sub(t331, t186);
    const auto t359 = hn::Add(t186, t331);
    const auto t360 = hn::Sub(t333, t201);
    const auto t361 = hn::Add(t201, t333);
    io.Store(4, t359);
    io.Store(5, t361);
    io.Store(34, t360);
    io.Store(35, t358);
    const auto t366 = hn::Sub(t335, t198);
    const auto t367 = hn::Add(t198, t335);
    const auto t368 = hn::Sub(t337, t213);
    const auto t369 = hn::Add(t213, t337);
    io.Store(6, t367);
    io.Store(7, t369);
    io.Store(32, t368);
    io.Store(33, t366);
    const auto t374 = hn::Sub(t339, t210);
    const auto t375 = hn::Add(t210, t339);
    const auto t376 = hn::Sub(t341, t142);
    const auto t377 = hn::Add(t142, t341);
    io.Store(8, t375);
    io.Store(9, t377);
    io.Store(30, t376);
    io.Store(31, t374);
    const auto t382 = hn::Sub(t340, t141);
    const auto t383 = hn::Add(t141, t340);
    const auto t384 = hn::Sub(t338, t211);
    const auto t385 = hn::Add(t211, t338);
    io.Store(10, t383);
    io.Store(11, t385);
    io.Store(28, t384);
    io.Store(29, t382);
    const auto t390 = hn::Add(t214, t336);
    const auto t391 = hn::Sub(t336, t214);
    const auto t392 = hn::Sub(t334, t199);
    const auto t393 = hn::Add(t199, t334);
    io.Store(12, t391);
    io.Store(13, t393);
    io.Store(26, t392);
    io.Store(27, t390);
    const auto t398 = hn::Add(t202, t332);
    const auto t399 = hn::Sub(t332, t202);
    const auto t400 = hn::Sub(t330, t187);
    const auto t401 = hn::Add(t187, t330);
    io.Store(14, t399);
    io.Store(15, t401);
    io.Store(24, t400);
    io.Store(25, t398);
    const auto t406 = hn::Add(t190, t328);
    const auto t407 = hn::Sub(t328, t190);
    const auto t408 = hn::Sub(t326, t176);
    const auto t409 = hn::Add(t176, t326);
    io.Store(16, t407);
    io.Store(17, t409);
    io.Store(22, t408);
    io.Store(23, t406);
    const auto t414 = hn::Add(t179, t324);
    const auto t415 = hn::Sub(t324, t179);
    const auto t416 = hn::Sub(t322, t161);
    const auto t417 = hn::Add(t161, t322);
    io.Store(18, t415);
    io.Store(19, t417);
    io.Store(20, t416);
    io.Store(21, t414);
  }
};

// 322 additions, 0 multiplications, 201 fused multiply-adds.
template <>
struct Dct3<64> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::arm64::kDct3Of64;

  template <class T>
  static constexpr T kConstants[64] = {
      T(0.03683218099484564), T(0.07356456359966743), T(0.37171042261274345), T(0.6531728429537768),
      T(0.23748444881607017), T(0.4496113296546066), T(0.16090136245348916), T(0.31368174039889146),
      T(0.13581627870938773), T(0.26671275747489837), T(0.263569659899918), T(0.49289819222978404),
      T(0.3440226015924263), T(0.6152315905806268), T(0.061436352581593766), T(0.1224106751992162),
      T(0.0861148511976279), T(0.17096188876030122), T(0.3167985269526038), T(0.5758081914178453),
      T(0.2899946261126061), T(0.5349976198870973), T(0.11089791159591303), T(0.2191012401568698),
      T(0.18618539952758373), T(0.35989503653498817), T(0.21170162402398335), T(0.40524131400498986),
      T(0.3999081985145372), T(0.6895405447370669), T(0.012272462379566276), T(0.024541228522912288),
      T(0.07376443152244928), T(0.14673047445536175), T(0.3303553773443339), T(0.5956993044924334),
      T(0.2767372701404143), T(0.5141027441932218), T(0.12333823613673868), T(0.2429801799032639),
      T(0.17351646013785577), T(0.33688985339222005), T(0.2245575093171293), T(0.4275550934302821),
      T(0.38574256627112125), T(0.6715589548470184), T(0.024548622108925444), T(0.049067674327418015),
      T(0.14833598753834742), T(0.2902846772544624), T(0.25048696019130545), T(0.47139673682599764),
      T(0.3578057213145241), T(0.6343932841636455), T(0.049126849769467254), T(0.0980171403295606),
      T(0.3033466836073424), T(0.5555702330196022), T(0.09849140335716425), T(0.19509032201612828),
      T(0.198912367379658), T(0.3826834323650898), T(0.41421356237309503), T(0.7071067811865476),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 64> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x60 = io.Load(60);
    const auto x61 = io.Load(61);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x61, x3);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x61);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto x34 = io.Load(34);
    const auto x35 = io.Load(35);
    const auto t14 = by_factor::MulAdd(k9, x29, x35);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x29);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    const auto t18 = hn::Add(t8, t16);
    const auto t19 = hn::Sub(t8, t16);
    auto k20 = constants[4];
    const auto x44 = io.Load(44);
    const auto x45 = io.Load(45);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t25 = by_factor::MulAdd(k20, x45, x19);
    auto k26 = constants[5];
    const auto t27 = by_factor::NegMulAdd(k26, t25, x45);
    const auto t28 = by_factor::MulAdd(k20, t27, t25);
    auto k29 = constants[6];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x50 = io.Load(50);
    const auto x51 = io.Load(51);
    const auto t34 = by_factor::MulAdd(k29, x13, x51);
    auto k35 = constants[7];
    const auto t36 = by_factor::NegMulAdd(k35, t34, x13);
    const auto t37 = by_factor::MulAdd(k29, t36, t34);
    const auto t38 = hn::Add(t28, t36);
    const auto t39 = hn::Sub(t36, t28);
    const auto t40 = hn::Add(t18, t38);
    const auto t41 = hn::Sub(t38, t18);
    auto k42 = constants[8];
    const auto x52 = io.Load(52);
    const auto x53 = io.Load(53);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t47 = by_factor::MulAdd(k42, x53, x11);
    auto k48 = constants[9];
    const auto t49 = by_factor::NegMulAdd(k48, t47, x53);
    const auto t50 = by_factor::MulAdd(k42, t49, t47);
    auto k51 = constants[10];
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x42 = io.Load(42);
    const auto x43 = io.Load(43);
    const auto t56 = by_factor::MulAdd(k51, x21, x43);
    auto k57 = constants[11];
    const auto t58 = by_factor::NegMulAdd(k57, t56, x21);
    const auto t59 = by_factor::MulAdd(k51, t58, t56);
    const auto t60 = hn::Add(t50, t58);
    const auto t61 = hn::Sub(t58, t50);
    auto k62 = constants[12];
    const auto x36 = io.Load(36);
    const auto x37 = io.Load(37);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t67 = by_factor::MulAdd(k62, x37, x27);
    auto k68 = constants[13];
    const auto t69 = by_factor::NegMulAdd(k68, t67, x37);
    const auto t70 = by_factor::MulAdd(k62, t69, t67);
    auto k71 = constants[14];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x58 = io.Load(58);
    const auto x59 = io.Load(59);
    const auto t76 = by_factor::MulAdd(k71, x5, x59);
    auto k77 = constants[15];
    const auto t78 = by_factor::NegMulAdd(k77, t76, x5);
    const auto t79 = by_factor::MulAdd(k71, t78, t76);
    const auto t80 = hn::Add(t70, t78);
    const auto t81 = hn::Sub(t78, t70);
    const auto t82 = hn::Add(t60, t80);
    const auto t83 = hn::Sub(t80, t60);
    const auto t84 = hn::Add(t40, t82);
    const auto t85 = hn::Sub(t82, t40);
    auto k86 = constants[16];
    const auto x56 = io.Load(56);
    const auto x57 = io.Load(57);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t91 = by_factor::MulAdd(k86, x57, x7);
    auto k92 = constants[17];
    const auto t93 = by_factor::NegMulAdd(k92, t91, x57);
    const auto t94 = by_factor::MulAdd(k86, t93, t91);
    auto k95 = constants[18];
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto x38 = io.Load(38);
    const auto x39 = io.Load(39);
    const auto t100 = by_factor::MulAdd(k95, x25, x39);
    auto k101 = constants[19];
    const auto t102 = by_factor::NegMulAdd(k101, t100, x25);
    const auto t103 = by_factor::MulAdd(k95, t102, t100);
    const auto t104 = hn::Add(t94, t102);
    const auto t105 = hn::Sub(t102, t94);
    auto k106 = constants[20];
    const auto x40 = io.Load(40);
    const auto x41 = io.Load(41);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t111 = by_factor::MulAdd(k106, x41, x23);
    auto k112 = constants[21];
    const auto t113 = by_factor::NegMulAdd(k112, t111, x41);
    const auto t114 = by_factor::MulAdd(k106, t113, t111);
    auto k115 = constants[22];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x54 = io.Load(54);
    const auto x55 = io.Load(55);
    const auto t120 = by_factor::MulAdd(k115, x9, x55);
    auto k121 = constants[23];
    const auto t122 = by_factor::NegMulAdd(k121, t120, x9);
    const auto t123 = by_factor::MulAdd(k115, t122, t120);
    const auto t124 = hn::Add(t114, t122);
    const auto t125 = hn::Sub(t122, t114);
    const auto t126 = hn::Add(t104, t124);
    const auto t127 = hn::Sub(t124, t104);
    auto k128 = constants[24];
    const auto x48 = io.Load(48);
    const auto x49 = io.Load(49);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t133 = by_factor::MulAdd(k128, x49, x15);
    auto k134 = constants[25];
    const auto t135 = by_factor::NegMulAdd(k134, t133, x49);
    const auto t136 = by_factor::MulAdd(k128, t135, t133);
    auto k137 = constants[26];
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x46 = io.Load(46);
    const auto x47 = io.Load(47);
    const auto t142 = by_factor::MulAdd(k137, x17, x47);
    auto k143 = constants[27];
    const auto t144 = by_factor::NegMulAdd(k143, t142, x17);
    const auto t145 = by_factor::MulAdd(k137, t144, t142);
    const auto t146 = hn::Add(t136, t144);
    const auto t147 = hn::Sub(t144, t136);
    auto k148 = constants[28];
    const auto x32 = io.Load(32);
    const auto x33 = io.Load(33);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t153 = by_factor::MulAdd(k148, x33, x31);
    auto k154 = constants[29];
    const auto t155 = by_factor::NegMulAdd(k154, t153, x33);
    const auto t156 = by_factor::MulAdd(k148, t155, t153);
    auto k157 = constants[30];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x62 = io.Load(62);
    const auto x63 = io.Load(63);
    const auto t162 = by_factor::MulAdd(k157, x1, x63);
    auto k163 = constants[31];
    const auto t164 = by_factor::NegMulAdd(k163, t162, x1);
    const auto t165 = by_factor::MulAdd(k157, t164, t162);
    const auto t166 = hn::Add(t156, t164);
    const auto t167 = hn::Sub(t164, t156);
    const auto t168 = hn::Add(t146, t166);
    const auto t169 = hn::Sub(t166, t146);
    const auto t170 = hn::Add(t126, t168);
    const auto t171 = hn::Sub(t168, t126);
    const auto t172 = hn::Add(t84, t170);
    const auto t173 = hn::Sub(t170, t84);
    auto k174 = constants[32];
    const auto t175 = by_factor::MulAdd(k174, x58, x6);
    auto k176 = constants[33];
    const auto t177 = by_factor::NegMulAdd(k176, t175, x58);
    const auto t178 = by_factor::MulAdd(k174, t177, t175);
    auto k179 = constants[34];
    const auto t180 = by_factor::MulAdd(k179, x26, x38);
    auto k181 = constants[35];
    const auto t182 = by_factor::NegMulAdd(k181, t180, x26);
    const auto t183 = by_factor::MulAdd(k179, t182, t180);
    const auto t184 = hn::Add(t178, t182);
    const auto t185 = hn::Sub(t182, t178);
    auto k186 = constants[36];
    const auto t187 = by_factor::MulAdd(k186, x42, x22);
    auto k188 = constants[37];
    const auto t189 = by_factor::NegMulAdd(k188, t187, x42);
    const auto t190 = by_factor::MulAdd(k186, t189, t187);
    auto k191 = constants[38];
    const auto t192 = by_factor::MulAdd(k191, x10, x54);
    auto k193 = constants[39];
    const auto t194 = by_factor::NegMulAdd(k193, t192, x10);
    const auto t195 = by_factor::MulAdd(k191, t194, t192);
    const auto t196 = hn::Add(t190, t194);
    const auto t197 = hn::Sub(t194, t190);
    const auto t198 = hn::Add(t184, t196);
    const auto t199 = hn::Sub(t196, t184);
    auto k200 = constants[40];
    const auto t201 = by_factor::MulAdd(k200, x50, x14);
    auto k202 = constants[41];
    const auto t203 = by_factor::NegMulAdd(k202, t201, x50);
    const auto t204 = by_factor::MulAdd(k200, t203, t201);
    auto k205 = constants[42];
    const auto t206 = by_factor::MulAdd(k205, x18, x46);
    auto k207 = constants[43];
    const auto t208 = by_factor::NegMulAdd(k207, t206, x18);
    const auto t209 = by_factor::MulAdd(k205, t208, t206);
    const auto t210 = hn::Add(t204, t208);
    const auto t211 = hn::Sub(t208, t204);
    auto k212 = constants[44];
    const auto t213 = by_factor::MulAdd(k212, x34, x30);
    auto k214 = constants[45];
    const auto t215 = by_factor::NegMulAdd(k214, t213, x34);
    const auto t216 = by_factor::MulAdd(k212, t215, t213);
    auto k217 = constants[46];
    const auto t218 = by_factor::MulAdd(k217, x2, x62);
    auto k219 = constants[47];
    const auto t220 = by_factor::NegMulAdd(k219, t218, x2);
    const auto t221 = by_factor::MulAdd(k217, t220, t218);
    const auto t222 = hn::Add(t216, t220);
    const auto t223 = hn::Sub(t220, t216);
    const auto t224 = hn::Add(t210, t222);
    const auto t225 = hn::Sub(t222, t210);
    const auto t226 = hn::Add(t198, t224);
    const auto t227 = hn::Sub(t224, t198);
    auto k228 = constants[48];
    const auto t229 = by_factor::MulAdd(k228, x52, x12);
    auto k230 = constants[49];
    const auto t231 = by_factor::NegMulAdd(k230, t229, x52);
    const auto t232 = by_factor::MulAdd(k228, t231, t229);
    auto k233 = constants[50];
    const auto t234 = by_factor::MulAdd(k233, x20, x44);
    auto k235 = constants[51];
    const auto t236 = by_factor::NegMulAdd(k235, t234, x20);
    const auto t237 = by_factor::MulAdd(k233, t236, t234);
    const auto t238 = hn::Add(t232, t236);
    const auto t239 = hn::Sub(t236, t232);
    auto k240 = constants[52];
    const auto t241 = by_factor::MulAdd(k240, x36, x28);
    auto k242 = constants[53];
    const auto t243 = by_factor::NegMulAdd(k242, t241, x36);
    const auto t244 = by_factor::MulAdd(k240, t243, t241);
    auto k245 = constants[54];
    const auto t246 = by_factor::MulAdd(k245, x4, x60);
    auto k247 = constants[55];
    const auto t248 = by_factor::NegMulAdd(k247, t246, x4);
    const auto t249 = by_factor::MulAdd(k245, t248, t246);
    const auto t250 = hn::Add(t244, t248);
    const auto t251 = hn::Sub(t248, t244);
    const auto t252 = hn::Add(t238, t250);
    const auto t253 = hn::Sub(t250, t238);
    auto k254 = constants[56];
    const auto t255 = by_factor::MulAdd(k254, x40, x24);
    auto k256 = constants[57];
    const auto t257 = by_factor::NegMulAdd(k256, t255, x40);
    const auto t258 = by_factor::MulAdd(k254, t257, t255);
    auto k259 = constants[58];
    const auto t260 = by_factor::MulAdd(k259, x8, x56);
    auto k261 = constants[59];
    const auto t262 = by_factor::NegMulAdd(k261, t260, x8);
    const auto t263 = by_factor::MulAdd(k259, t262, t260);
    const auto t264 = hn::Add(t258, t262);
    const auto t265 = hn::Sub(t262, t258);
    auto k266 = constants[60];
    const auto t267 = by_factor::MulAdd(k266, x16, x48);
    auto k268 = constants[61];
    const auto t269 = by_factor::NegMulAdd(k268, t267, x16);
    const auto t270 = by_factor::MulAdd(k266, t269, t267);
    const auto t271 = hn::Add(x32, x0);
    const auto t272 = hn::Sub(x0, x32);
    const auto t273 = hn::Add(t269, t271);
    const auto t274 = hn::Sub(t271, t269);
    const auto t275 = hn::Add(t264, t273);
    const auto t276 = hn::Sub(t273, t264);
    const auto t277 = hn::Add(t252, t275);
    const auto t278 = hn::Sub(t275, t252);
    const auto t279 = hn::Add(t226, t277);
    const auto t280 = hn::Sub(t277, t226);
    const auto t281 = hn::Add(t172, t279);
    const auto t282 = hn::Sub(t279, t172);
    const auto t283 = hn::Sub(t7, t17);
    const auto t284 = hn::Add(t7, t17);
    const auto t285 = hn::Sub(t283, t39);
    const auto t286 = hn::Add(t283, t39);
    const auto t287 = hn::Sub(t37, t27);
    const auto t288 = hn::Add(t27, t37);
    const auto t289 = hn::Add(t19, t287);
    const auto t290 = hn::Sub(t19, t287);
    const auto t291 = by_factor::MulAdd(k266, t286, t290);
    const auto t292 = by_factor::NegMulAdd(k268, t291, t286);
    const auto t293 = by_factor::MulAdd(k266, t292, t291);
    const auto t294 = by_factor::NegMulAdd(k266, t285, t289);
    const auto t295 = by_factor::MulAdd(k268, t294, t285);
    const auto t296 = by_factor::NegMulAdd(k266, t295, t294);
    const auto t297 = hn::Sub(t49, t59);
    const auto t298 = hn::Add(t49, t59);
    const auto t299 = hn::Sub(t81, t297);
    const auto t300 = hn::Add(t297, t81);
    const auto t301 = hn::Sub(t79, t69);
    const auto t302 = hn::Add(t69, t79);
    const auto t303 = hn::Sub(t61, t301);
    const auto t304 = hn::Add(t61, t301);
    const auto t305 = by_factor::MulAdd(k266, t300, t304);
    const auto t306 = by_factor::NegMulAdd(k268, t305, t300);
    const auto t307 = by_factor::MulAdd(k266, t306, t305);
    const auto t308 = by_factor::MulAdd(k266, t299, t303);
    const auto t309 = by_factor::NegMulAdd(k268, t308, t299);
    const auto t310 = by_factor::MulAdd(k266, t309, t308);
    const auto t311 = hn::Add(t296, t309);
    const auto t312 = hn::Sub(t309, t296);
    const auto t313 = hn::Sub(t93, t103);
    const auto t314 = hn::Add(t93, t103);
    const auto t315 = hn::Sub(t125, t313);
    const auto t316 = hn::Add(t313, t125);
    const auto t317 = hn::Sub(t123, t113);
    const auto t318 = hn::Add(t113, t123);
    const auto t319 = hn::Sub(t317, t105);
    const auto t320 = hn::Add(t105, t317);
    auto k321 = constants[62];
    const auto t322 = by_factor::MulAdd(k321, t316, t320);
    auto k323 = constants[63];
    const auto t324 = by_factor::NegMulAdd(k323, t322, t316);
    const auto t325 = by_factor::MulAdd(k321, t324, t322);
    const auto t326 = by_factor::NegMulAdd(k321, t315, t319);
    const auto t327 = by_factor::MulAdd(k323, t326, t315);
    const auto t328 = by_factor::NegMulAdd(k321, t327, t326);
    const auto t329 = hn::Sub(t135, t145);
    const auto t330 = hn::Add(t135, t145);
    const auto t331 = hn::Sub(t167, t329);
    const auto t332 = hn::Add(t329, t167);
    const auto t333 = hn::Add(t327, t331);
    const auto t334 = hn::Sub(t331, t327);
    const auto t335 = hn::Add(t311, t333);
    const auto t336 = hn::Sub(t333, t311);
    const auto t337 = hn::Sub(t310, t295);
    const auto t338 = hn::Add(t295, t310);
    const auto t339 = hn::Sub(t165, t155);
    const auto t340 = hn::Add(t155, t165);
    const auto t341 = hn::Sub(t339, t147);
    const auto t342 = hn::Add(t147, t339);
    const auto t343 = hn::Add(t328, t341);
    const auto t344 = hn::Sub(t341, t328);
    const auto t345 = hn::Sub(t337, t343);
    const auto t346 = hn::Add(t337, t343);
    const auto t347 = by_factor::MulAdd(k240, t336, t346);
    const auto t348 = by_factor::NegMulAdd(k242, t347, t336);
    const auto t349 = by_factor::MulAdd(k240, t348, t347);
    const auto t350 = by_factor::MulAdd(k245, t335, t345);
    const auto t351 = by_factor::NegMulAdd(k247, t350, t335);
    const auto t352 = by_factor::MulAdd(k245, t351, t350);
    const auto t353 = hn::Sub(t177, t183);
    const auto t354 = hn::Add(t177, t183);
    const auto t355 = hn::Sub(t197, t353);
    const auto t356 = hn::Add(t353, t197);
    const auto t357 = hn::Sub(t195, t189);
    const auto t358 = hn::Add(t189, t195);
    const auto t359 = hn::Sub(t185, t357);
    const auto t360 = hn::Add(t185, t357);
    const auto t361 = by_factor::MulAdd(k321, t356, t360);
    const auto t362 = by_factor::NegMulAdd(k323, t361, t356);
    const auto t363 = by_factor::MulAdd(k321, t362, t361);
    const auto t364 = by_factor::MulAdd(k321, t355, t359);
    const auto t365 = by_factor::NegMulAdd(k323, t364, t355);
    const auto t366 = by_factor::MulAdd(k321, t365, t364);
    const auto t367 = hn::Sub(t203, t209);
    const auto t368 = hn::Add(t203, t209);
    const auto t369 = hn::Sub(t223, t367);
    const auto t370 = hn::Add(t367, t223);
    const auto t371 = hn::Add(t365, t369);
    const auto t372 = hn::Sub(t369, t365);
    const auto t373 = hn::Sub(t221, t215);
    const auto t374 = hn::Add(t215, t221);
    const auto t375 = hn::Sub(t373, t211);
    const auto t376 = hn::Add(t211, t373);
    const auto t377 = hn::Sub(t366, t375);
    const auto t378 = hn::Add(t366, t375);
    const auto t379 = by_factor::MulAdd(k254, t372, t378);
    const auto t380 = by_factor::NegMulAdd(k256, t379, t372);
    const auto t381 = by_factor::MulAdd(k254, t380, t379);
    const auto t382 = by_factor::MulAdd(k259, t371, t377);
    const auto t383 = by_factor::NegMulAdd(k261, t382, t371);
    const auto t384 = by_factor::MulAdd(k259, t383, t382);
    const auto t385 = hn::Sub(t231, t237);
    const auto t386 = hn::Add(t231, t237);
    const auto t387 = hn::Sub(t251, t385);
    const auto t388 = hn::Add(t385, t251);
    const auto t389 = hn::Sub(t249, t243);
    const auto t390 = hn::Add(t243, t249);
    const auto t391 = hn::Sub(t239, t389);
    const auto t392 = hn::Add(t239, t389);
    const auto t393 = by_factor::MulAdd(k266, t388, t392);
    const auto t394 = by_factor::NegMulAdd(k268, t393, t388);
    const auto t395 = by_factor::MulAdd(k266, t394, t393);
    const auto t396 = by_factor::MulAdd(k266, t387, t391);
    const auto t397 = by_factor::NegMulAdd(k268, t396, t387);
    const auto t398 = by_factor::MulAdd(k266, t397, t396);
    const auto t399 = hn::Sub(t263, t257);
    const auto t400 = hn::Add(t257, t263);
    const auto t401 = by_factor::MulAdd(k321, t265, t399);
    const auto t402 = by_factor::NegMulAdd(k323, t401, t265);
    const auto t403 = by_factor::MulAdd(k321, t402, t401);
    const auto t404 = hn::Add(t270, t272);
    const auto t405 = hn::Sub(t272, t270);
    const auto t406 = hn::Add(t403, t404);
    const auto t407 = hn::Sub(t404, t403);
    const auto t408 = hn::Add(t397, t406);
    const auto t409 = hn::Sub(t406, t397);
    const auto t410 = hn::Add(t383, t408);
    const auto t411 = hn::Sub(t408, t383);
    const auto t412 = hn::Add(t351, t410);
    const auto t413 = hn::Sub(t410, t351);
    io.Store(62, t413);
    io.Store(63, t282);
    io.Store(0, t281);
    io.Store(1, t412);
    const auto t418 = hn::Add(t284, t288);
    const auto t419 = hn::Sub(t284, t288);
    const auto t420 = hn::Add(t298, t302);
    const auto t421 = hn::Sub(t302, t298);
    const auto t422 = hn::Add(t418, t420);
    const auto t423 = hn::Sub(t418, t420);
    const auto t424 = hn::Add(t314, t318);
    const auto t425 = hn::Sub(t314, t318);
    const auto t426 = hn::Add(t330, t340);
    const auto t427 = hn::Sub(t340, t330);
    const auto t428 = hn::Add(t424, t426);
    const auto t429 = hn::Sub(t426, t424);
    const auto t430 = hn::Add(t422, t428);
    const auto t431 = hn::Sub(t428, t422);
    const auto t432 = by_factor::MulAdd(k321, t173, t431);
    const auto t433 = by_factor::NegMulAdd(k323, t432, t173);
    const auto t434 = by_factor::MulAdd(k321, t433, t432);
    const auto t435 = hn::Sub(t280, t430);
    const auto t436 = hn::Add(t430, t280);
    const auto t437 = hn::Sub(t411, t352);
    const auto t438 = hn::Add(t352, t411);
    io.Store(30, t438);
    io.Store(31, t436);
    io.Store(32, t435);
    io.Store(33, t437);
    const auto t443 = hn::Add(t354, t358);
    const auto t444 = hn::Sub(t354, t358);
    const auto t445 = hn::Add(t368, t374);
    const auto t446 = hn::Sub(t374, t368);
    const auto t447 = hn::Add(t443, t445);
    const auto t448 = hn::Sub(t445, t443);
    const auto t449 = by_factor::MulAdd(k321, t227, t448);
    const auto t450 = by_factor::NegMulAdd(k323, t449, t227);
    const auto t451 = by_factor::MulAdd(k321, t450, t449);
    const auto t452 = hn::Sub(t278, t447);
    const auto t453 = hn::Add(t447, t278);
    const auto t454 = hn::Add(t433, t452);
    const auto t455 = hn::Sub(t452, t433);
    const auto t456 = hn::Sub(t409, t384);
    const auto t457 = hn::Add(t384, t409);
    const auto t458 = hn::Add(t349, t456);
    const auto t459 = hn::Sub(t456, t349);
    io.Store(46, t459);
    io.Store(47, t455);
    io.Store(16, t454);
    io.Store(17, t458);
    const auto t464 = hn::Sub(t453, t434);
    const auto t465 = hn::Add(t434, t453);
    const auto t466 = hn::Sub(t457, t348);
    const auto t467 = hn::Add(t348, t457);
    io.Store(14, t467);
    io.Store(15, t465);
    io.Store(48, t464);
    io.Store(49, t466);
    const auto t472 = hn::Add(t423, t171);
    const auto t473 = hn::Sub(t171, t423);
    const auto t474 = hn::Add(t85, t429);
    const auto t475 = hn::Sub(t85, t429);
    const auto t476 = by_factor::MulAdd(k266, t473, t475);
    const auto t477 = by_factor::NegMulAdd(k268, t476, t473);
    const auto t478 = by_factor::MulAdd(k266, t477, t476);
    const auto t479 = by_factor::MulAdd(k266, t472, t474);
    const auto t480 = by_factor::NegMulAdd(k268, t479, t472);
    const auto t481 = by_factor::MulAdd(k266, t480, t479);
    const auto t482 = hn::Add(t386, t390);
    const auto t483 = hn::Sub(t390, t386);
    const auto t484 = by_factor::MulAdd(k321, t253, t483);
    const auto t485 = by_factor::NegMulAdd(k323, t484, t253);
    const auto t486 = by_factor::MulAdd(k321, t485, t484);
    const auto t487 = hn::Sub(t276, t482);
    const auto t488 = hn::Add(t482, t276);
    const auto t489 = hn::Add(t450, t487);
    const auto t490 = hn::Sub(t487, t450);
    const auto t491 = hn::Add(t480, t489);
    const auto t492 = hn::Sub(t489, t480);
    const auto t493 = hn::Sub(t334, t338);
    const auto t494 = hn::Add(t338, t334);
    const auto t495 = hn::Sub(t312, t344);
    const auto t496 = hn::Add(t312, t344);
    const auto t497 = by_factor::MulAdd(k228, t494, t496);
    const auto t498 = by_factor::NegMulAdd(k230, t497, t494);
    const auto t499 = by_factor::MulAdd(k228, t498, t497);
    const auto t500 = by_factor::MulAdd(k233, t493, t495);
    const auto t501 = by_factor::NegMulAdd(k235, t500, t493);
    const auto t502 = by_factor::MulAdd(k233, t501, t500);
    const auto t503 = hn::Sub(t407, t398);
    const auto t504 = hn::Add(t398, t407);
    const auto t505 = hn::Add(t381, t503);
    const auto t506 = hn::Sub(t503, t381);
    const auto t507 = hn::Add(t501, t505);
    const auto t508 = hn::Sub(t505, t501);
    io.Store(54, t508);
    io.Store(55, t492);
    io.Store(8, t491);
    io.Store(9, t507);
    const auto t513 = hn::Sub(t490, t481);
    const auto t514 = hn::Add(t481, t490);
    const auto t515 = hn::Sub(t506, t502);
    const auto t516 = hn::Add(t502, t506);
    io.Store(22, t516);
    io.Store(23, t514);
    io.Store(40, t513);
    io.Store(41, t515);
    const auto t521 = hn::Sub(t488, t451);
    const auto t522 = hn::Add(t451, t488);
    const auto t523 = hn::Add(t478, t521);
    const auto t524 = hn::Sub(t521, t478);
    const auto t525 = hn::Sub(t504, t380);
    const auto t526 = hn::Add(t380, t504);
    const auto t527 = hn::Add(t499, t525);
    const auto t528 = hn::Sub(t525, t499);
    io.Store(38, t528);
    io.Store(39, t524);
    io.Store(24, t523);
    io.Store(25, t527);
    const auto t533 = hn::Sub(t522, t477);
    const auto t534 = hn::Add(t477, t522);
    const auto t535 = hn::Sub(t526, t498);
    const auto t536 = hn::Add(t498, t526);
    io.Store(6, t536);
    io.Store(7, t534);
    io.Store(56, t533);
    io.Store(57, t535);
    const auto t541 = hn::Add(t419, t83);
    const auto t542 = hn::Sub(t83, t419);
    const auto t543 = hn::Add(t41, t421);
    const auto t544 = hn::Sub(t41, t421);
    const auto t545 = by_factor::MulAdd(k321, t542, t544);
    const auto t546 = by_factor::NegMulAdd(k323, t545, t542);
    const auto t547 = by_factor::MulAdd(k321, t546, t545);
    const auto t548 = by_factor::MulAdd(k321, t541, t543);
    const auto t549 = by_factor::NegMulAdd(k323, t548, t541);
    const auto t550 = by_factor::MulAdd(k321, t549, t548);
    const auto t551 = hn::Add(t425, t169);
    const auto t552 = hn::Sub(t169, t425);
    const auto t553 = hn::Add(t549, t551);
    const auto t554 = hn::Sub(t551, t549);
    const auto t555 = hn::Add(t127, t427);
    const auto t556 = hn::Sub(t427, t127);
    const auto t557 = hn::Add(t550, t555);
    const auto t558 = hn::Sub(t550, t555);
    const auto t559 = by_factor::MulAdd(k254, t554, t558);
    const auto t560 = by_factor::NegMulAdd(k256, t559, t554);
    const auto t561 = by_factor::MulAdd(k254, t560, t559);
    const auto t562 = by_factor::MulAdd(k259, t553, t557);
    const auto t563 = by_factor::NegMulAdd(k261, t562, t553);
    const auto t564 = by_factor::MulAdd(k259, t563, t562);
    const auto t565 = hn::Add(t444, t225);
    const auto t566 = hn::Sub(t225, t444);
    const auto t567 = hn::Add(t199, t446);
    const auto t568 = hn::Sub(t199, t446);
    const auto t569 = by_factor::MulAdd(k266, t566, t568);
    const auto t570 = by_factor::NegMulAdd(k268, t569, t566);
    const auto t571 = by_factor::MulAdd(k266, t570, t569);
    const auto t572 = by_factor::MulAdd(k266, t565, t567);
    const auto t573 = by_factor::NegMulAdd(k268, t572, t565);
    const auto t574 = by_factor::MulAdd(k266, t573, t572);
    const auto t575 = hn::Sub(t274, t400);
    const auto t576 = hn::Add(t400, t274);
    const auto t577 = hn::Add(t485, t575);
    const auto t578 = hn::Sub(t575, t485);
    const auto t579 = hn::Add(t573, t577);
    const auto t580 = hn::Sub(t577, t573);
    const auto t581 = hn::Add(t563, t579);
    const auto t582 = hn::Sub(t579, t563);
    const auto t583 = hn::Sub(t332, t324);
    const auto t584 = hn::Add(t324, t332);
    const auto t585 = hn::Sub(t292, t307);
    const auto t586 = hn::Add(t292, t307);
    const auto t587 = hn::Sub(t583, t585);
    const auto t588 = hn::Add(t585, t583);
    const auto t589 = hn::Sub(t306, t293);
    const auto t590 = hn::Add(t293, t306);
    const auto t591 = hn::Sub(t342, t325);
    const auto t592 = hn::Add(t325, t342);
    const auto t593 = hn::Sub(t589, t591);
    const auto t594 = hn::Add(t589, t591);
    const auto t595 = by_factor::MulAdd(k233, t588, t594);
    const auto t596 = by_factor::NegMulAdd(k235, t595, t588);
    const auto t597 = by_factor::MulAdd(k233, t596, t595);
    const auto t598 = by_factor::MulAdd(k228, t587, t593);
    const auto t599 = by_factor::NegMulAdd(k230, t598, t587);
    const auto t600 = by_factor::MulAdd(k228, t599, t598);
    const auto t601 = hn::Sub(t370, t362);
    const auto t602 = hn::Add(t362, t370);
    const auto t603 = hn::Sub(t363, t376);
    const auto t604 = hn::Add(t363, t376);
    const auto t605 = by_factor::MulAdd(k259, t602, t604);
    const auto t606 = by_factor::NegMulAdd(k261, t605, t602);
    const auto t607 = by_factor::MulAdd(k259, t606, t605);
    const auto t608 = by_factor::MulAdd(k254, t601, t603);
    const auto t609 = by_factor::NegMulAdd(k256, t608, t601);
    const auto t610 = by_factor::MulAdd(k254, t609, t608);
    const auto t611 = hn::Sub(t405, t402);
    const auto t612 = hn::Add(t402, t405);
    const auto t613 = hn::Add(t395, t611);
    const auto t614 = hn::Sub(t611, t395);
    const auto t615 = hn::Add(t609, t613);
    const auto t616 = hn::Sub(t613, t609);
    const auto t617 = hn::Add(t599, t615);
    const auto t618 = hn::Sub(t615, t599);
    io.Store(58, t618);
    io.Store(59, t582);
    io.Store(4, t581);
    io.Store(5, t617);
    const auto t623 = hn::Sub(t580, t564);
    const auto t624 = hn::Add(t564, t580);
    const auto t625 = hn::Sub(t616, t600);
    const auto t626 = hn::Add(t600, t616);
    io.Store(26, t626);
    io.Store(27, t624);
    io.Store(36, t623);
    io.Store(37, t625);
    const auto t631 = hn::Sub(t578, t574);
    const auto t632 = hn::Add(t574, t578);
    const auto t633 = hn::Add(t561, t631);
    const auto t634 = hn::Sub(t631, t561);
    const auto t635 = hn::Sub(t614, t610);
    const auto t636 = hn::Add(t610, t614);
    const auto t637 = hn::Add(t597, t635);
    const auto t638 = hn::Sub(t635, t597);
    io.Store(42, t638);
    io.Store(43, t634);
    io.Store(20, t633);
    io.Store(21, t637);
    const auto t643 = hn::Sub(t632, t560);
    const auto t644 = hn::Add(t560, t632);
    const auto t645 = hn::Sub(t636, t596);
    const auto t646 = hn::Add(t596, t636);
    io.Store(10, t646);
    io.Store(11, t644);
    io.Store(52, t643);
    io.Store(53, t645);
    const auto t651 = hn::Sub(t552, t546);
    const auto t652 = hn::Add(t546, t552);
    const auto t653 = hn::Add(t547, t556);
    const auto t654 = hn::Sub(t547, t556);
    const auto t655 = by_factor::MulAdd(k259, t652, t654);
    const auto t656 = by_factor::NegMulAdd(k261, t655, t652);
    const auto t657 = by_factor::MulAdd(k259, t656, t655);
    const auto t658 = by_factor::MulAdd(k254, t651, t653);
    const auto t659 = by_factor::NegMulAdd(k256, t658, t651);
    const auto t660 = by_factor::MulAdd(k254, t659, t658);
    const auto t661 = hn::Sub(t576, t486);
    const auto t662 = hn::Add(t486, t576);
    const auto t663 = hn::Add(t571, t661);
    const auto t664 = hn::Sub(t661, t571);
    const auto t665 = hn::Add(t659, t663);
    const auto t666 = hn::Sub(t663, t659);
    const auto t667 = hn::Sub(t584, t590);
    const auto t668 = hn::Add(t590, t584);
    const auto t669 = hn::Sub(t586, t592);
    const auto t670 = hn::Add(t586, t592);
    const auto t671 = by_factor::MulAdd(k245, t668, t670);
    const auto t672 = by_factor::NegMulAdd(k247, t671, t668);
    const auto t673 = by_factor::MulAdd(k245, t672, t671);
    const auto t674 = by_factor::MulAdd(k240, t667, t669);
    const auto t675 = by_factor::NegMulAdd(k242, t674, t667);
    const auto t676 = by_factor::MulAdd(k240, t675, t674);
    const auto t677 = hn::Sub(t612, t394);
    const auto t678 = hn::Add(t394, t612);
    const auto t679 = hn::Add(t607, t677);
    const auto t680 = hn::Sub(t677, t607);
    const auto t681 = hn::Add(t675, t679);
    const auto t682 = hn::Sub(t679, t675);
    io.Store(50, t682);
    io.Store(51, t666);
    io.Store(12, t665);
    io.Store(13, t681);
    const auto t687 = hn::Sub(t664, t660);
    const auto t688 = hn::Add(t660, t664);
    const auto t689 = hn::Sub(t680, t676);
    const auto t690 = hn::Add(t676, t680);
    io.Store(18, t690);
    io.Store(19, t688);
    io.Store(44, t687);
    io.Store(45, t689);
    const auto t695 = hn::Sub(t662, t570);
    const auto t696 = hn::Add(t570, t662);
    const auto t697 = hn::Add(t657, t695);
    const auto t698 = hn::Sub(t695, t657);
    const auto t699 = hn::Sub(t678, t606);
    const auto t700 = hn::Add(t606, t678);
    const auto t701 = hn::Add(t673, t699);
    const auto t702 = hn::Sub(t699, t673);
    io.Store(34, t702);
    io.Store(35, t698);
    io.Store(28, t697);
    io.Store(29, t701);
    const auto t707 = hn::Sub(t696, t656);
    const auto t708 = hn::Add(t656, t696);
    const auto t709 = hn::Sub(t700, t672);
    const auto t710 = hn::Add(t672, t700);
    io.Store(2, t710);
    io.Store(3, t708);
    io.Store(60, t707);
    io.Store(61, t709);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
