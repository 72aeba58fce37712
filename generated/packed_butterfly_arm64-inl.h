// Generated from generator/manifest.py. Do not edit: run ci/generate.

// Only packed_butterfly-inl.h includes this, under its own guard.

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// X[k] = sum over j of y[j] exp(-pi i j k / n), where y is the real part of x for even k, and its imaginary part for
// odd k. X[0] and X[n] are real, and the second is stored as the first's imaginary part. Values 2k and 2k + 1 are the
// real and the imaginary part of complex number k.
template <int n>
struct PackedButterfly;

// The transpose of PackedButterfly<n>: it loads what that stores, and stores what that loads.
template <int n>
struct PackedButterflyTransposed;

// 3 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct PackedButterfly<2> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t4 = hn::Add(x0, x2);
    const auto t5 = hn::Sub(x0, x2);
    const auto t6 = hn::Neg(x3);
    io.Store(0, t4);
    io.Store(1, t5);
    io.Store(2, x1);
    io.Store(3, t6);
  }
};

// 3 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct PackedButterflyTransposed<2> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Sub(x0, x1);
    const auto t3 = hn::Add(x1, x0);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t6 = hn::Neg(x3);
    io.Store(2, t2);
    io.Store(3, t6);
    io.Store(0, t3);
    io.Store(1, x2);
  }
};

// 6 additions, 2 multiplications, 2 fused multiply-adds.
template <>
struct PackedButterfly<3> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(-0.8660254037844386), T(0.5),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t4 = hn::Add(x2, x4);
    const auto t5 = hn::Sub(x2, x4);
    auto k6 = constants[0];
    const auto t7 = by_factor::Mul(k6, t5);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t10 = hn::Add(x0, t4);
    auto k11 = constants[1];
    const auto t12 = by_factor::NegMulAdd(k11, t4, x0);
    const auto t13 = hn::Sub(x5, x3);
    const auto t14 = hn::Add(x3, x5);
    const auto t15 = by_factor::Mul(k6, t14);
    io.Store(4, t12);
    io.Store(5, t7);
    const auto t18 = hn::Add(x1, t13);
    const auto t19 = by_factor::NegMulAdd(k11, t13, x1);
    io.Store(2, t19);
    io.Store(3, t15);
    io.Store(0, t10);
    io.Store(1, t18);
  }
};

// 3 additions, 0 multiplications, 6 fused multiply-adds.
template <>
struct PackedButterflyTransposed<3> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(0.5), T(0.8660254037844386),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t5 = hn::Add(x2, x1);
    const auto t6 = by_factor::NegMulAdd(k0, x2, x1);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t9 = hn::Add(x4, x0);
    const auto t10 = by_factor::NegMulAdd(k0, x4, x0);
    auto k11 = constants[1];
    const auto t12 = hn::Neg(t6);
    const auto t13 = by_factor::NegMulAdd(k11, x3, t6);
    const auto t14 = by_factor::NegMulAdd(k11, x3, t12);
    io.Store(0, t9);
    io.Store(1, t5);
    const auto t17 = by_factor::MulAdd(k11, x5, t10);
    const auto t18 = by_factor::NegMulAdd(k11, x5, t10);
    io.Store(2, t18);
    io.Store(3, t14);
    io.Store(4, t17);
    io.Store(5, t13);
  }
};

// 11 additions, 0 multiplications, 3 fused multiply-adds.
template <>
struct PackedButterfly<4> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(0.41421356237309503), T(0.7071067811865476),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t4 = hn::Add(x0, x4);
    const auto t5 = hn::Sub(x0, x4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t10 = hn::Add(x2, x6);
    const auto t11 = hn::Sub(x6, x2);
    const auto t12 = hn::Add(t4, t10);
    const auto t13 = hn::Sub(t4, t10);
    auto k14 = constants[0];
    const auto t15 = by_factor::NegMulAdd(k14, x7, x3);
    auto k16 = constants[1];
    const auto t17 = by_factor::MulAdd(k16, t15, x7);
    const auto t18 = by_factor::NegMulAdd(k14, t17, t15);
    const auto t19 = hn::Add(x1, t18);
    const auto t20 = hn::Sub(x1, t18);
    io.Store(4, t5);
    io.Store(5, t11);
    io.Store(0, t12);
    io.Store(1, t13);
    const auto t25 = hn::Add(x5, t17);
    const auto t26 = hn::Sub(x5, t17);
    io.Store(6, t20);
    io.Store(7, t26);
    const auto t29 = hn::Neg(t25);
    io.Store(2, t19);
    io.Store(3, t29);
  }
};

// 11 additions, 0 multiplications, 3 fused multiply-adds.
template <>
struct PackedButterflyTransposed<4> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(0.41421356237309503), T(0.7071067811865476),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t4 = hn::Sub(x2, x6);
    const auto t5 = hn::Add(x6, x2);
    const auto t6 = hn::Add(x7, x3);
    const auto t7 = hn::Sub(x7, x3);
    auto k8 = constants[0];
    const auto t9 = by_factor::MulAdd(k8, t4, t6);
    auto k10 = constants[1];
    const auto t11 = by_factor::NegMulAdd(k10, t9, t4);
    const auto t12 = by_factor::MulAdd(k8, t11, t9);
    const auto t13 = hn::Neg(t12);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t16 = hn::Sub(x0, x1);
    const auto t17 = hn::Add(x1, x0);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t20 = hn::Add(x5, t16);
    const auto t21 = hn::Sub(t16, x5);
    io.Store(2, t21);
    io.Store(3, t11);
    io.Store(6, t20);
    io.Store(7, t13);
    const auto t26 = hn::Sub(t17, x4);
    const auto t27 = hn::Add(x4, t17);
    io.Store(0, t27);
    io.Store(1, t5);
    io.Store(4, t26);
    io.Store(5, t7);
  }
};

// 12 additions, 4 multiplications, 12 fused multiply-adds.
template <>
struct PackedButterfly<5> {
  template <class T>
  static constexpr T kConstants[8] = {
      T(0.30901699437494745), T(0.8090169943749475), T(-0.9510565162951535), T(0.5877852522924731),
      T(0.9510565162951535),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t4 = hn::Add(x2, x8);
    const auto t5 = hn::Sub(x2, x8);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t10 = hn::Add(x4, x6);
    const auto t11 = hn::Sub(x4, x6);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t14 = hn::Add(x0, t4);
    const auto t15 = hn::Add(t14, t10);
    auto k16 = constants[0];
    const auto t17 = by_factor::MulAdd(k16, t4, x0);
    auto k18 = constants[1];
    const auto t19 = by_factor::NegMulAdd(k18, t4, x0);
    const auto t20 = by_factor::MulAdd(k16, t10, t19);
    const auto t21 = by_factor::NegMulAdd(k18, t10, t17);
    auto k22 = constants[2];
    const auto t23 = by_factor::Mul(k22, t5);
    auto k24 = constants[3];
    const auto t25 = by_factor::NegMulAdd(k24, t11, t23);
    auto k26 = constants[4];
    const auto t27 = by_factor::Mul(k26, t11);
    const auto t28 = by_factor::NegMulAdd(k24, t5, t27);
    const auto t29 = hn::Sub(x9, x3);
    const auto t30 = hn::Add(x3, x9);
    const auto t31 = hn::Sub(x5, x7);
    const auto t32 = hn::Add(x5, x7);
    io.Store(8, t20);
    io.Store(9, t28);
    io.Store(4, t21);
    io.Store(5, t25);
    const auto t37 = hn::Add(x1, t29);
    const auto t38 = hn::Add(t37, t31);
    io.Store(0, t15);
    io.Store(1, t38);
    const auto t41 = by_factor::MulAdd(k16, t29, x1);
    const auto t42 = by_factor::NegMulAdd(k18, t29, x1);
    const auto t43 = by_factor::MulAdd(k16, t31, t42);
    const auto t44 = by_factor::NegMulAdd(k18, t31, t41);
    const auto t45 = by_factor::Mul(k22, t30);
    const auto t46 = by_factor::MulAdd(k24, t32, t45);
    const auto t47 = by_factor::Mul(k22, t32);
    const auto t48 = by_factor::NegMulAdd(k24, t30, t47);
    io.Store(2, t43);
    io.Store(3, t48);
    io.Store(6, t44);
    io.Store(7, t46);
  }
};

// 6 additions, 0 multiplications, 20 fused multiply-adds.
template <>
struct PackedButterflyTransposed<5> {
  template <class T>
  static constexpr T kConstants[8] = {
      T(0.6180339887498949), T(0.30901699437494745), T(0.8090169943749475), T(0.38196601125010515),
      T(0.9510565162951535),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::NegMulAdd(k0, x7, x3);
    const auto t6 = by_factor::MulAdd(k0, x3, x7);
    auto k7 = constants[1];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t10 = by_factor::MulAdd(k7, x2, x1);
    auto k11 = constants[2];
    const auto t12 = by_factor::NegMulAdd(k11, x6, t10);
    auto k13 = constants[3];
    const auto t14 = hn::Add(x2, x6);
    const auto t15 = by_factor::NegMulAdd(k13, x6, x2);
    const auto t16 = hn::Add(t14, x1);
    const auto t17 = by_factor::NegMulAdd(k11, t15, x1);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t22 = by_factor::NegMulAdd(k0, x5, x9);
    const auto t23 = by_factor::MulAdd(k0, x9, x5);
    const auto t24 = by_factor::MulAdd(k7, x8, x0);
    const auto t25 = by_factor::NegMulAdd(k11, x4, t24);
    const auto t26 = hn::Add(x8, x4);
    const auto t27 = by_factor::NegMulAdd(k13, x4, x8);
    const auto t28 = hn::Add(t26, x0);
    const auto t29 = by_factor::NegMulAdd(k11, t27, x0);
    io.Store(0, t28);
    io.Store(1, t16);
    auto k32 = constants[4];
    const auto t33 = hn::Neg(t17);
    const auto t34 = by_factor::NegMulAdd(k32, t6, t17);
    const auto t35 = by_factor::NegMulAdd(k32, t6, t33);
    const auto t36 = by_factor::MulAdd(k32, t23, t29);
    const auto t37 = by_factor::NegMulAdd(k32, t23, t29);
    io.Store(2, t37);
    io.Store(3, t35);
    io.Store(8, t36);
    io.Store(9, t34);
    const auto t42 = hn::Neg(t12);
    const auto t43 = by_factor::NegMulAdd(k32, t5, t12);
    const auto t44 = by_factor::NegMulAdd(k32, t5, t42);
    const auto t45 = by_factor::NegMulAdd(k32, t22, t25);
    const auto t46 = by_factor::MulAdd(k32, t22, t25);
    io.Store(4, t46);
    io.Store(5, t43);
    io.Store(6, t45);
    io.Store(7, t44);
  }
};

// 20 additions, 2 multiplications, 14 fused multiply-adds.
template <>
struct PackedButterfly<6> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(-0.8660254037844386), T(0.5), T(0.2679491924311227), T(0.8660254037844386),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t4 = hn::Add(x0, x6);
    const auto t5 = hn::Sub(x0, x6);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t10 = hn::Add(x2, x8);
    const auto t11 = hn::Sub(x2, x8);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t16 = hn::Add(x4, x10);
    const auto t17 = hn::Sub(x4, x10);
    const auto t18 = hn::Add(t10, t16);
    const auto t19 = hn::Sub(t10, t16);
    auto k20 = constants[0];
    const auto t21 = by_factor::Mul(k20, t19);
    const auto t22 = hn::Add(t4, t18);
    auto k23 = constants[1];
    const auto t24 = by_factor::NegMulAdd(k23, t18, t4);
    const auto t25 = hn::Sub(t17, t11);
    const auto t26 = hn::Add(t11, t17);
    const auto t27 = by_factor::Mul(k20, t26);
    const auto t28 = hn::Add(t5, t25);
    const auto t29 = by_factor::NegMulAdd(k23, t25, t5);
    auto k30 = constants[2];
    const auto t31 = by_factor::NegMulAdd(k30, x9, x3);
    const auto t32 = by_factor::MulAdd(k23, t31, x9);
    const auto t33 = by_factor::NegMulAdd(k30, t32, t31);
    const auto t34 = by_factor::NegMulAdd(k30, x5, x11);
    const auto t35 = by_factor::MulAdd(k23, t34, x5);
    const auto t36 = by_factor::NegMulAdd(k30, t35, t34);
    const auto t37 = hn::Sub(t33, t36);
    const auto t38 = hn::Add(t33, t36);
    const auto t39 = hn::Add(t32, t35);
    const auto t40 = hn::Sub(t35, t32);
    const auto t41 = hn::Add(x1, t37);
    const auto t42 = by_factor::NegMulAdd(k23, t37, x1);
    io.Store(8, t24);
    io.Store(9, t21);
    io.Store(4, t29);
    io.Store(5, t27);
    io.Store(0, t22);
    io.Store(1, t28);
    const auto t49 = hn::Add(x7, t39);
    const auto t50 = by_factor::NegMulAdd(k23, t39, x7);
    const auto t51 = hn::Neg(t49);
    io.Store(2, t41);
    io.Store(3, t51);
    auto k54 = constants[3];
    const auto t55 = by_factor::MulAdd(k54, t40, t42);
    const auto t56 = by_factor::NegMulAdd(k54, t40, t42);
    const auto t57 = hn::Neg(t50);
    const auto t58 = by_factor::NegMulAdd(k54, t38, t50);
    const auto t59 = by_factor::NegMulAdd(k54, t38, t57);
    io.Store(10, t55);
    io.Store(11, t59);
    io.Store(6, t56);
    io.Store(7, t58);
  }
};

// 17 additions, 0 multiplications, 18 fused multiply-adds.
template <>
struct PackedButterflyTransposed<6> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(0.5), T(0.8660254037844386), T(0.2679491924311227),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t4 = hn::Sub(x7, x11);
    const auto t5 = hn::Add(x7, x11);
    const auto t6 = hn::Add(x6, x10);
    const auto t7 = hn::Sub(x10, x6);
    auto k8 = constants[0];
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t11 = hn::Sub(t4, x3);
    const auto t12 = by_factor::MulAdd(k8, t4, x3);
    const auto t13 = hn::Add(t6, x2);
    const auto t14 = by_factor::NegMulAdd(k8, t6, x2);
    const auto t15 = hn::Neg(t14);
    auto k16 = constants[1];
    const auto t17 = by_factor::NegMulAdd(k16, t5, t14);
    const auto t18 = by_factor::NegMulAdd(k16, t5, t15);
    const auto t19 = hn::Neg(t12);
    const auto t20 = by_factor::MulAdd(k16, t7, t12);
    const auto t21 = by_factor::MulAdd(k16, t7, t19);
    auto k22 = constants[2];
    const auto t23 = by_factor::NegMulAdd(k22, t18, t21);
    const auto t24 = by_factor::MulAdd(k8, t23, t18);
    const auto t25 = by_factor::NegMulAdd(k22, t24, t23);
    const auto t26 = by_factor::MulAdd(k22, t17, t20);
    const auto t27 = by_factor::NegMulAdd(k8, t26, t17);
    const auto t28 = hn::Neg(t26);
    const auto t29 = by_factor::NegMulAdd(k22, t27, t28);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t34 = hn::Add(x4, x1);
    const auto t35 = by_factor::NegMulAdd(k8, x4, x1);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t38 = hn::Add(x8, x0);
    const auto t39 = by_factor::NegMulAdd(k8, x8, x0);
    const auto t40 = by_factor::NegMulAdd(k16, x5, t35);
    const auto t41 = by_factor::MulAdd(k16, x5, t35);
    const auto t42 = by_factor::MulAdd(k16, x9, t39);
    const auto t43 = by_factor::NegMulAdd(k16, x9, t39);
    const auto t44 = hn::Sub(t42, t40);
    const auto t45 = hn::Add(t40, t42);
    io.Store(4, t45);
    io.Store(5, t25);
    io.Store(10, t44);
    io.Store(11, t24);
    const auto t50 = hn::Add(t41, t43);
    const auto t51 = hn::Sub(t43, t41);
    io.Store(2, t51);
    io.Store(3, t27);
    io.Store(8, t50);
    io.Store(9, t29);
    const auto t56 = hn::Sub(t38, t34);
    const auto t57 = hn::Add(t34, t38);
    io.Store(0, t57);
    io.Store(1, t13);
    io.Store(6, t56);
    io.Store(7, t11);
  }
};

// 18 additions, 6 multiplications, 30 fused multiply-adds.
template <>
struct PackedButterfly<7> {
  template <class T>
  static constexpr T kConstants[8] = {
      T(0.6234898018587335), T(0.2225209339563144), T(0.9009688679024191), T(-0.9749279121818236),
      T(0.7818314824680298), T(0.4338837391175581), T(0.9749279121818236), T(-0.7818314824680298),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t4 = hn::Add(x2, x12);
    const auto t5 = hn::Sub(x2, x12);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t10 = hn::Add(x4, x10);
    const auto t11 = hn::Sub(x4, x10);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t16 = hn::Add(x6, x8);
    const auto t17 = hn::Sub(x6, x8);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t20 = hn::Add(x0, t4);
    const auto t21 = hn::Add(t20, t10);
    const auto t22 = hn::Add(t21, t16);
    auto k23 = constants[0];
    const auto t24 = by_factor::MulAdd(k23, t4, x0);
    auto k25 = constants[1];
    const auto t26 = by_factor::NegMulAdd(k25, t10, t24);
    auto k27 = constants[2];
    const auto t28 = by_factor::NegMulAdd(k27, t16, t26);
    auto k29 = constants[3];
    const auto t30 = by_factor::Mul(k29, t11);
    auto k31 = constants[4];
    const auto t32 = by_factor::NegMulAdd(k31, t5, t30);
    auto k33 = constants[5];
    const auto t34 = by_factor::NegMulAdd(k33, t17, t32);
    const auto t35 = by_factor::NegMulAdd(k25, t4, x0);
    const auto t36 = by_factor::NegMulAdd(k27, t4, x0);
    const auto t37 = by_factor::MulAdd(k23, t10, t36);
    const auto t38 = by_factor::NegMulAdd(k27, t10, t35);
    const auto t39 = by_factor::MulAdd(k23, t16, t38);
    const auto t40 = by_factor::NegMulAdd(k25, t16, t37);
    const auto t41 = by_factor::Mul(k29, t5);
    const auto t42 = by_factor::MulAdd(k33, t11, t41);
    const auto t43 = by_factor::Mul(k31, t11);
    const auto t44 = by_factor::NegMulAdd(k33, t5, t43);
    auto k45 = constants[6];
    const auto t46 = by_factor::NegMulAdd(k45, t17, t44);
    const auto t47 = by_factor::MulAdd(k31, t17, t42);
    const auto t48 = hn::Sub(x13, x3);
    const auto t49 = hn::Add(x3, x13);
    const auto t50 = hn::Sub(x5, x11);
    const auto t51 = hn::Add(x5, x11);
    const auto t52 = hn::Sub(x9, x7);
    const auto t53 = hn::Add(x7, x9);
    io.Store(4, t28);
    io.Store(5, t34);
    io.Store(8, t39);
    io.Store(9, t47);
    io.Store(12, t40);
    io.Store(13, t46);
    const auto t60 = hn::Add(x1, t48);
    const auto t61 = hn::Add(t60, t50);
    const auto t62 = hn::Add(t61, t52);
    io.Store(0, t22);
    io.Store(1, t62);
    const auto t65 = by_factor::MulAdd(k23, t48, x1);
    const auto t66 = by_factor::NegMulAdd(k25, t50, t65);
    const auto t67 = by_factor::NegMulAdd(k27, t52, t66);
    const auto t68 = by_factor::Mul(k45, t51);
    const auto t69 = by_factor::NegMulAdd(k31, t49, t68);
    const auto t70 = by_factor::NegMulAdd(k33, t53, t69);
    io.Store(10, t67);
    io.Store(11, t70);
    const auto t73 = by_factor::NegMulAdd(k25, t48, x1);
    const auto t74 = by_factor::NegMulAdd(k27, t48, x1);
    const auto t75 = by_factor::MulAdd(k23, t50, t74);
    const auto t76 = by_factor::NegMulAdd(k27, t50, t73);
    const auto t77 = by_factor::MulAdd(k23, t52, t76);
    const auto t78 = by_factor::NegMulAdd(k25, t52, t75);
    const auto t79 = by_factor::Mul(k29, t49);
    const auto t80 = by_factor::NegMulAdd(k33, t51, t79);
    auto k81 = constants[7];
    const auto t82 = by_factor::Mul(k81, t51);
    const auto t83 = by_factor::NegMulAdd(k33, t49, t82);
    const auto t84 = by_factor::NegMulAdd(k45, t53, t83);
    const auto t85 = by_factor::MulAdd(k31, t53, t80);
    io.Store(6, t77);
    io.Store(7, t85);
    io.Store(2, t78);
    io.Store(3, t84);
  }
};

// 22 additions, 10 multiplications, 26 fused multiply-adds.
template <>
struct PackedButterflyTransposed<7> {
  template <class T>
  static constexpr T kConstants[12] = {
      T(-0.9749279121818236), T(0.4338837391175581), T(0.7818314824680298), T(-0.9009688679024191),
      T(0.2225209339563144), T(0.6234898018587335), T(0.9749279121818236), T(0.9009688679024191),
      T(-0.7818314824680298),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 12> constants(kConstants<hn::TFromD<D>>);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t4 = hn::Add(x12, x8);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t7 = hn::Add(t4, x4);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t10 = hn::Add(t7, x0);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t15 = hn::Add(x2, x6);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t18 = hn::Add(t15, x10);
    const auto t19 = hn::Add(t18, x1);
    auto k20 = constants[0];
    const auto t21 = by_factor::Mul(k20, x9);
    auto k22 = constants[1];
    const auto t23 = by_factor::NegMulAdd(k22, x13, t21);
    auto k24 = constants[2];
    const auto t25 = by_factor::NegMulAdd(k24, x5, t23);
    auto k26 = constants[3];
    const auto t27 = by_factor::Mul(k26, x12);
    auto k28 = constants[4];
    const auto t29 = by_factor::NegMulAdd(k28, x8, t27);
    auto k30 = constants[5];
    const auto t31 = by_factor::MulAdd(k30, x4, t29);
    const auto t32 = hn::Add(t31, x0);
    const auto t33 = hn::Add(t25, t32);
    const auto t34 = hn::Sub(t32, t25);
    const auto t35 = by_factor::Mul(k20, x7);
    const auto t36 = by_factor::NegMulAdd(k22, x3, t35);
    io.Store(0, t10);
    io.Store(1, t19);
    const auto t39 = by_factor::NegMulAdd(k24, x11, t36);
    const auto t40 = by_factor::Mul(k26, x2);
    const auto t41 = by_factor::NegMulAdd(k28, x6, t40);
    const auto t42 = by_factor::MulAdd(k30, x10, t41);
    const auto t43 = hn::Add(t42, x1);
    const auto t44 = hn::Sub(t39, t43);
    const auto t45 = hn::Add(t39, t43);
    io.Store(12, t34);
    io.Store(13, t45);
    io.Store(2, t33);
    io.Store(3, t44);
    const auto t50 = by_factor::Mul(k24, x13);
    const auto t51 = by_factor::Mul(k20, x13);
    const auto t52 = by_factor::MulAdd(k24, x9, t51);
    const auto t53 = by_factor::MulAdd(k22, x9, t50);
    auto k54 = constants[6];
    const auto t55 = by_factor::NegMulAdd(k54, x5, t53);
    const auto t56 = by_factor::NegMulAdd(k22, x5, t52);
    const auto t57 = by_factor::Mul(k26, x8);
    const auto t58 = by_factor::MulAdd(k30, x12, t57);
    const auto t59 = hn::Add(t58, x0);
    const auto t60 = by_factor::NegMulAdd(k28, x12, x0);
    const auto t61 = by_factor::MulAdd(k30, x8, t60);
    auto k62 = constants[7];
    const auto t63 = by_factor::NegMulAdd(k62, x4, t61);
    const auto t64 = by_factor::NegMulAdd(k28, x4, t59);
    const auto t65 = hn::Add(t55, t64);
    const auto t66 = hn::Sub(t64, t55);
    auto k67 = constants[8];
    const auto t68 = by_factor::Mul(k67, x3);
    const auto t69 = by_factor::Mul(k20, x3);
    const auto t70 = by_factor::MulAdd(k24, x7, t69);
    const auto t71 = by_factor::NegMulAdd(k22, x7, t68);
    const auto t72 = by_factor::MulAdd(k54, x11, t71);
    const auto t73 = by_factor::NegMulAdd(k22, x11, t70);
    const auto t74 = by_factor::Mul(k26, x6);
    const auto t75 = by_factor::MulAdd(k30, x2, t74);
    const auto t76 = hn::Add(t75, x1);
    const auto t77 = by_factor::NegMulAdd(k28, x2, x1);
    const auto t78 = by_factor::MulAdd(k30, x6, t77);
    const auto t79 = by_factor::NegMulAdd(k62, x10, t78);
    const auto t80 = by_factor::NegMulAdd(k28, x10, t76);
    const auto t81 = hn::Add(t72, t80);
    const auto t82 = hn::Sub(t72, t80);
    io.Store(10, t66);
    io.Store(11, t82);
    io.Store(4, t65);
    io.Store(5, t81);
    const auto t87 = hn::Add(t56, t63);
    const auto t88 = hn::Sub(t63, t56);
    const auto t89 = hn::Sub(t73, t79);
    const auto t90 = hn::Add(t73, t79);
    io.Store(8, t88);
    io.Store(9, t90);
    io.Store(6, t87);
    io.Store(7, t89);
  }
};

// 36 additions, 0 multiplications, 12 fused multiply-adds.
template <>
struct PackedButterfly<8> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t4 = hn::Add(x0, x8);
    const auto t5 = hn::Sub(x0, x8);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t10 = hn::Add(x2, x10);
    const auto t11 = hn::Sub(x2, x10);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t16 = hn::Add(x4, x12);
    const auto t17 = hn::Sub(x12, x4);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t22 = hn::Add(x6, x14);
    const auto t23 = hn::Sub(x14, x6);
    auto k24 = constants[0];
    const auto t25 = by_factor::MulAdd(k24, t23, t11);
    auto k26 = constants[1];
    const auto t27 = by_factor::NegMulAdd(k26, t25, t23);
    const auto t28 = by_factor::MulAdd(k24, t27, t25);
    const auto t29 = hn::Add(t4, t16);
    const auto t30 = hn::Sub(t4, t16);
    const auto t31 = hn::Add(t10, t22);
    const auto t32 = hn::Sub(t22, t10);
    const auto t33 = hn::Add(t29, t31);
    const auto t34 = hn::Sub(t29, t31);
    const auto t35 = hn::Add(t5, t28);
    const auto t36 = hn::Sub(t5, t28);
    const auto t37 = hn::Add(t17, t27);
    const auto t38 = hn::Sub(t27, t17);
    auto k39 = constants[2];
    const auto t40 = by_factor::NegMulAdd(k39, x11, x3);
    auto k41 = constants[3];
    const auto t42 = by_factor::MulAdd(k41, t40, x11);
    const auto t43 = by_factor::NegMulAdd(k39, t42, t40);
    const auto t44 = by_factor::NegMulAdd(k24, x13, x5);
    const auto t45 = by_factor::MulAdd(k26, t44, x13);
    const auto t46 = by_factor::NegMulAdd(k24, t45, t44);
    const auto t47 = by_factor::NegMulAdd(k39, x7, x15);
    const auto t48 = by_factor::MulAdd(k41, t47, x7);
    const auto t49 = hn::Neg(t47);
    const auto t50 = by_factor::MulAdd(k39, t48, t49);
    const auto t51 = hn::Add(x1, t46);
    const auto t52 = hn::Sub(x1, t46);
    io.Store(8, t30);
    io.Store(9, t32);
    io.Store(0, t33);
    io.Store(1, t34);
    io.Store(12, t36);
    io.Store(13, t38);
    io.Store(4, t35);
    io.Store(5, t37);
    const auto t61 = hn::Add(x9, t45);
    const auto t62 = hn::Sub(x9, t45);
    const auto t63 = hn::Add(t43, t50);
    const auto t64 = hn::Sub(t50, t43);
    const auto t65 = hn::Add(t42, t48);
    const auto t66 = hn::Sub(t48, t42);
    const auto t67 = hn::Add(t51, t63);
    const auto t68 = hn::Sub(t51, t63);
    const auto t69 = hn::Add(t61, t65);
    const auto t70 = hn::Sub(t61, t65);
    io.Store(14, t68);
    io.Store(15, t70);
    const auto t73 = hn::Neg(t69);
    io.Store(2, t67);
    io.Store(3, t73);
    const auto t76 = hn::Add(t52, t66);
    const auto t77 = hn::Sub(t52, t66);
    const auto t78 = hn::Sub(t64, t62);
    const auto t79 = hn::Add(t62, t64);
    io.Store(6, t77);
    io.Store(7, t79);
    io.Store(10, t76);
    io.Store(11, t78);
  }
};

// 36 additions, 0 multiplications, 12 fused multiply-adds.
template <>
struct PackedButterflyTransposed<8> {
  template <class T>
  static constexpr T kConstants[4] = {
      T(0.198912367379658), T(0.3826834323650898), T(0.41421356237309503), T(0.7071067811865476),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t4 = hn::Sub(x10, x6);
    const auto t5 = hn::Add(x6, x10);
    const auto t6 = hn::Add(x7, x11);
    const auto t7 = hn::Sub(x11, x7);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t12 = hn::Add(x15, x3);
    const auto t13 = hn::Sub(x15, x3);
    const auto t14 = hn::Sub(x2, x14);
    const auto t15 = hn::Add(x14, x2);
    const auto t16 = hn::Add(t6, t14);
    const auto t17 = hn::Sub(t14, t6);
    const auto t18 = hn::Sub(t4, t12);
    const auto t19 = hn::Add(t4, t12);
    auto k20 = constants[0];
    const auto t21 = by_factor::MulAdd(k20, t17, t19);
    auto k22 = constants[1];
    const auto t23 = by_factor::NegMulAdd(k22, t21, t17);
    const auto t24 = by_factor::MulAdd(k20, t23, t21);
    const auto t25 = hn::Neg(t24);
    const auto t26 = by_factor::MulAdd(k20, t16, t18);
    const auto t27 = by_factor::NegMulAdd(k22, t26, t16);
    const auto t28 = by_factor::MulAdd(k20, t27, t26);
    const auto t29 = hn::Neg(t27);
    const auto t30 = hn::Sub(t15, t5);
    const auto t31 = hn::Add(t5, t15);
    const auto t32 = hn::Add(t7, t13);
    const auto t33 = hn::Sub(t13, t7);
    auto k34 = constants[2];
    const auto t35 = by_factor::NegMulAdd(k34, t30, t32);
    auto k36 = constants[3];
    const auto t37 = by_factor::MulAdd(k36, t35, t30);
    const auto t38 = by_factor::NegMulAdd(k34, t37, t35);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t43 = hn::Sub(x4, x12);
    const auto t44 = hn::Add(x12, x4);
    const auto t45 = hn::Add(x13, x5);
    const auto t46 = hn::Sub(x13, x5);
    const auto t47 = by_factor::MulAdd(k34, t43, t45);
    const auto t48 = by_factor::NegMulAdd(k36, t47, t43);
    const auto t49 = by_factor::MulAdd(k34, t48, t47);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t52 = hn::Sub(x0, x1);
    const auto t53 = hn::Add(x1, x0);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t56 = hn::Add(x9, t52);
    const auto t57 = hn::Sub(t52, x9);
    const auto t58 = hn::Sub(t53, x8);
    const auto t59 = hn::Add(x8, t53);
    const auto t60 = hn::Add(t49, t56);
    const auto t61 = hn::Sub(t56, t49);
    io.Store(6, t61);
    io.Store(7, t28);
    io.Store(14, t60);
    io.Store(15, t29);
    const auto t66 = hn::Sub(t58, t46);
    const auto t67 = hn::Add(t46, t58);
    io.Store(4, t67);
    io.Store(5, t37);
    io.Store(12, t66);
    io.Store(13, t38);
    const auto t72 = hn::Sub(t57, t48);
    const auto t73 = hn::Add(t48, t57);
    io.Store(2, t73);
    io.Store(3, t23);
    io.Store(10, t72);
    io.Store(11, t25);
    const auto t78 = hn::Sub(t59, t44);
    const auto t79 = hn::Add(t44, t59);
    io.Store(0, t79);
    io.Store(1, t31);
    io.Store(8, t78);
    io.Store(9, t33);
  }
};

// 43 additions, 8 multiplications, 36 fused multiply-adds.
template <>
struct PackedButterfly<10> {
  template <class T>
  static constexpr T kConstants[8] = {
      T(0.30901699437494745), T(0.8090169943749475), T(-0.9510565162951535), T(0.5877852522924731),
      T(0.9510565162951535), T(0.1583844403245363), T(0.32491969623290634),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t4 = hn::Add(x0, x10);
    const auto t5 = hn::Sub(x0, x10);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t10 = hn::Add(x2, x12);
    const auto t11 = hn::Sub(x2, x12);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t16 = hn::Add(x4, x14);
    const auto t17 = hn::Sub(x4, x14);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t22 = hn::Add(x6, x16);
    const auto t23 = hn::Sub(x6, x16);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t28 = hn::Add(x8, x18);
    const auto t29 = hn::Sub(x8, x18);
    const auto t30 = hn::Add(t10, t28);
    const auto t31 = hn::Sub(t10, t28);
    const auto t32 = hn::Add(t16, t22);
    const auto t33 = hn::Sub(t16, t22);
    const auto t34 = hn::Add(t4, t30);
    const auto t35 = hn::Add(t34, t32);
    auto k36 = constants[0];
    const auto t37 = by_factor::MulAdd(k36, t30, t4);
    auto k38 = constants[1];
    const auto t39 = by_factor::NegMulAdd(k38, t30, t4);
    const auto t40 = by_factor::MulAdd(k36, t32, t39);
    const auto t41 = by_factor::NegMulAdd(k38, t32, t37);
    auto k42 = constants[2];
    const auto t43 = by_factor::Mul(k42, t31);
    auto k44 = constants[3];
    const auto t45 = by_factor::NegMulAdd(k44, t33, t43);
    auto k46 = constants[4];
    const auto t47 = by_factor::Mul(k46, t33);
    const auto t48 = by_factor::NegMulAdd(k44, t31, t47);
    const auto t49 = hn::Sub(t29, t11);
    const auto t50 = hn::Add(t11, t29);
    const auto t51 = hn::Sub(t17, t23);
    const auto t52 = hn::Add(t17, t23);
    const auto t53 = hn::Add(t5, t49);
    const auto t54 = hn::Add(t53, t51);
    const auto t55 = by_factor::MulAdd(k36, t49, t5);
    const auto t56 = by_factor::NegMulAdd(k38, t49, t5);
    const auto t57 = by_factor::MulAdd(k36, t51, t56);
    const auto t58 = by_factor::NegMulAdd(k38, t51, t55);
    const auto t59 = by_factor::Mul(k42, t50);
    const auto t60 = by_factor::MulAdd(k44, t52, t59);
    const auto t61 = by_factor::Mul(k42, t52);
    const auto t62 = by_factor::NegMulAdd(k44, t50, t61);
    auto k63 = constants[5];
    const auto t64 = by_factor::NegMulAdd(k63, x13, x3);
    const auto t65 = by_factor::MulAdd(k36, t64, x13);
    const auto t66 = by_factor::NegMulAdd(k63, t65, t64);
    auto k67 = constants[6];
    const auto t68 = by_factor::NegMulAdd(k67, x15, x5);
    const auto t69 = by_factor::MulAdd(k44, t68, x15);
    const auto t70 = by_factor::NegMulAdd(k67, t69, t68);
    const auto t71 = by_factor::NegMulAdd(k67, x7, x17);
    const auto t72 = by_factor::MulAdd(k44, t71, x7);
    const auto t73 = by_factor::NegMulAdd(k67, t72, t71);
    const auto t74 = by_factor::NegMulAdd(k63, x9, x19);
    const auto t75 = by_factor::MulAdd(k36, t74, x9);
    const auto t76 = by_factor::NegMulAdd(k63, t75, t74);
    const auto t77 = hn::Sub(t66, t76);
    const auto t78 = hn::Add(t66, t76);
    const auto t79 = hn::Add(t65, t75);
    const auto t80 = hn::Sub(t75, t65);
    const auto t81 = hn::Sub(t70, t73);
    const auto t82 = hn::Add(t70, t73);
    const auto t83 = hn::Add(t69, t72);
    const auto t84 = hn::Sub(t72, t69);
    const auto t85 = hn::Add(x1, t77);
    const auto t86 = hn::Add(t85, t81);
    io.Store(16, t40);
    io.Store(17, t48);
    io.Store(8, t41);
    io.Store(9, t45);
    io.Store(0, t35);
    io.Store(1, t54);
    io.Store(4, t57);
    io.Store(5, t62);
    io.Store(12, t58);
    io.Store(13, t60);
    const auto t97 = hn::Add(x11, t79);
    const auto t98 = hn::Add(t97, t83);
    const auto t99 = hn::Neg(t98);
    io.Store(2, t86);
    io.Store(3, t99);
    const auto t102 = by_factor::MulAdd(k36, t77, x1);
    const auto t103 = by_factor::NegMulAdd(k38, t77, x1);
    const auto t104 = by_factor::MulAdd(k36, t81, t103);
    const auto t105 = by_factor::NegMulAdd(k38, t81, t102);
    const auto t106 = by_factor::MulAdd(k36, t79, x11);
    const auto t107 = by_factor::NegMulAdd(k38, t79, x11);
    const auto t108 = by_factor::MulAdd(k36, t83, t107);
    const auto t109 = by_factor::NegMulAdd(k38, t83, t106);
    const auto t110 = by_factor::Mul(k42, t78);
    const auto t111 = by_factor::NegMulAdd(k44, t82, t110);
    const auto t112 = by_factor::Mul(k46, t82);
    const auto t113 = by_factor::NegMulAdd(k44, t78, t112);
    const auto t114 = by_factor::Mul(k46, t80);
    const auto t115 = by_factor::MulAdd(k44, t84, t114);
    const auto t116 = by_factor::Mul(k42, t84);
    const auto t117 = by_factor::MulAdd(k44, t80, t116);
    const auto t118 = hn::Add(t105, t115);
    const auto t119 = hn::Sub(t105, t115);
    const auto t120 = hn::Sub(t111, t109);
    const auto t121 = hn::Add(t111, t109);
    io.Store(6, t119);
    io.Store(7, t121);
    io.Store(10, t118);
    io.Store(11, t120);
    const auto t126 = hn::Add(t104, t117);
    const auto t127 = hn::Sub(t104, t117);
    const auto t128 = hn::Sub(t113, t108);
    const auto t129 = hn::Add(t113, t108);
    io.Store(14, t127);
    io.Store(15, t129);
    io.Store(18, t126);
    io.Store(19, t128);
  }
};

// 47 additions, 12 multiplications, 32 fused multiply-adds.
template <>
struct PackedButterflyTransposed<10> {
  template <class T>
  static constexpr T kConstants[8] = {
      T(0.9510565162951535), T(0.5877852522924731), T(-0.9510565162951535), T(0.30901699437494745),
      T(0.8090169943749475), T(-0.8090169943749475), T(0.1583844403245363), T(0.32491969623290634),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t4 = hn::Sub(x14, x18);
    const auto t5 = hn::Add(x14, x18);
    const auto t6 = hn::Add(x15, x19);
    const auto t7 = hn::Sub(x15, x19);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t12 = hn::Sub(x10, x6);
    const auto t13 = hn::Add(x6, x10);
    const auto t14 = hn::Add(x7, x11);
    const auto t15 = hn::Sub(x7, x11);
    auto k16 = constants[0];
    const auto t17 = by_factor::Mul(k16, t4);
    auto k18 = constants[1];
    const auto t19 = by_factor::MulAdd(k18, t12, t17);
    const auto t20 = by_factor::Mul(k16, t12);
    const auto t21 = by_factor::NegMulAdd(k18, t4, t20);
    const auto t22 = by_factor::Mul(k16, t6);
    const auto t23 = by_factor::NegMulAdd(k18, t14, t22);
    auto k24 = constants[2];
    const auto t25 = by_factor::Mul(k24, t14);
    const auto t26 = by_factor::NegMulAdd(k18, t6, t25);
    auto k27 = constants[3];
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t30 = by_factor::NegMulAdd(k27, t7, x3);
    auto k31 = constants[4];
    const auto t32 = by_factor::MulAdd(k31, t15, t30);
    const auto t33 = by_factor::MulAdd(k27, t5, x2);
    const auto t34 = by_factor::NegMulAdd(k31, t13, t33);
    auto k35 = constants[5];
    const auto t36 = by_factor::Mul(k35, t7);
    const auto t37 = hn::Add(t7, t15);
    const auto t38 = by_factor::MulAdd(k27, t15, t36);
    const auto t39 = hn::Sub(t38, x3);
    const auto t40 = hn::Sub(t37, x3);
    const auto t41 = by_factor::Mul(k35, t5);
    const auto t42 = hn::Add(t5, t13);
    const auto t43 = by_factor::MulAdd(k27, t13, t41);
    const auto t44 = hn::Add(t43, x2);
    const auto t45 = hn::Add(t42, x2);
    const auto t46 = hn::Sub(t26, t44);
    const auto t47 = hn::Add(t26, t44);
    const auto t48 = hn::Add(t21, t39);
    const auto t49 = hn::Sub(t39, t21);
    auto k50 = constants[6];
    const auto t51 = by_factor::NegMulAdd(k50, t47, t49);
    const auto t52 = by_factor::MulAdd(k27, t51, t47);
    const auto t53 = by_factor::NegMulAdd(k50, t52, t51);
    const auto t54 = by_factor::NegMulAdd(k50, t46, t48);
    const auto t55 = by_factor::MulAdd(k27, t54, t46);
    const auto t56 = by_factor::NegMulAdd(k50, t55, t54);
    const auto t57 = hn::Sub(t23, t34);
    const auto t58 = hn::Add(t23, t34);
    const auto t59 = hn::Sub(t19, t32);
    const auto t60 = hn::Add(t19, t32);
    auto k61 = constants[7];
    const auto t62 = by_factor::MulAdd(k61, t58, t60);
    const auto t63 = by_factor::NegMulAdd(k18, t62, t58);
    const auto t64 = by_factor::MulAdd(k61, t63, t62);
    const auto t65 = hn::Neg(t64);
    const auto t66 = by_factor::NegMulAdd(k61, t57, t59);
    const auto t67 = by_factor::MulAdd(k18, t66, t57);
    const auto t68 = by_factor::NegMulAdd(k61, t67, t66);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t71 = by_factor::Mul(k24, x5);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t74 = by_factor::MulAdd(k18, x13, t71);
    const auto t75 = by_factor::Mul(k24, x13);
    const auto t76 = by_factor::NegMulAdd(k18, x5, t75);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t79 = by_factor::MulAdd(k27, x4, x1);
    const auto t80 = by_factor::NegMulAdd(k31, x12, t79);
    const auto t81 = by_factor::Mul(k35, x4);
    const auto t82 = hn::Add(x4, x12);
    const auto t83 = by_factor::MulAdd(k27, x12, t81);
    const auto t84 = hn::Add(t83, x1);
    const auto t85 = hn::Add(t82, x1);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t88 = by_factor::Mul(k16, x17);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t91 = by_factor::NegMulAdd(k18, x9, t88);
    const auto t92 = by_factor::Mul(k24, x9);
    const auto t93 = by_factor::NegMulAdd(k18, x17, t92);
    const auto t94 = by_factor::MulAdd(k27, x16, x0);
    const auto t95 = by_factor::NegMulAdd(k31, x8, t94);
    const auto t96 = by_factor::Mul(k35, x16);
    const auto t97 = hn::Add(x16, x8);
    const auto t98 = by_factor::MulAdd(k27, x8, t96);
    const auto t99 = hn::Add(t98, x0);
    const auto t100 = hn::Add(t97, x0);
    const auto t101 = hn::Add(t76, t84);
    const auto t102 = hn::Sub(t76, t84);
    const auto t103 = hn::Sub(t99, t93);
    const auto t104 = hn::Add(t93, t99);
    const auto t105 = hn::Sub(t74, t80);
    const auto t106 = hn::Add(t74, t80);
    const auto t107 = hn::Sub(t95, t91);
    const auto t108 = hn::Add(t91, t95);
    const auto t109 = hn::Sub(t103, t101);
    const auto t110 = hn::Add(t101, t103);
    io.Store(8, t110);
    io.Store(9, t56);
    io.Store(18, t109);
    io.Store(19, t55);
    const auto t115 = hn::Sub(t107, t105);
    const auto t116 = hn::Add(t105, t107);
    io.Store(6, t116);
    io.Store(7, t68);
    io.Store(16, t115);
    io.Store(17, t67);
    const auto t121 = hn::Sub(t108, t106);
    const auto t122 = hn::Add(t106, t108);
    io.Store(4, t122);
    io.Store(5, t63);
    io.Store(14, t121);
    io.Store(15, t65);
    const auto t127 = hn::Sub(t104, t102);
    const auto t128 = hn::Add(t102, t104);
    io.Store(2, t128);
    io.Store(3, t52);
    io.Store(12, t127);
    io.Store(13, t53);
    const auto t133 = hn::Sub(t100, t85);
    const auto t134 = hn::Add(t85, t100);
    io.Store(0, t134);
    io.Store(1, t45);
    io.Store(10, t133);
    io.Store(11, t40);
  }
};

// 100 additions, 0 multiplications, 39 fused multiply-adds.
template <>
struct PackedButterfly<16> {
  template <class T>
  static constexpr T kConstants[8] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
      T(0.09849140335716425), T(0.19509032201612828), T(0.3033466836073424), T(0.5555702330196022),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t4 = hn::Add(x0, x16);
    const auto t5 = hn::Sub(x0, x16);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t10 = hn::Add(x8, x24);
    const auto t11 = hn::Sub(x8, x24);
    const auto t12 = hn::Add(t4, t10);
    const auto t13 = hn::Sub(t4, t10);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t18 = hn::Add(x4, x20);
    const auto t19 = hn::Sub(x4, x20);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto t24 = hn::Add(x12, x28);
    const auto t25 = hn::Sub(x12, x28);
    auto k26 = constants[0];
    const auto t27 = by_factor::NegMulAdd(k26, t25, t19);
    auto k28 = constants[1];
    const auto t29 = by_factor::MulAdd(k28, t27, t25);
    const auto t30 = by_factor::NegMulAdd(k26, t29, t27);
    const auto t31 = hn::Add(t18, t24);
    const auto t32 = hn::Sub(t18, t24);
    const auto t33 = hn::Add(t12, t31);
    const auto t34 = hn::Sub(t12, t31);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t39 = hn::Add(x2, x18);
    const auto t40 = hn::Sub(x2, x18);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t45 = hn::Add(x10, x26);
    const auto t46 = hn::Sub(x26, x10);
    auto k47 = constants[2];
    const auto t48 = by_factor::MulAdd(k47, t46, t40);
    auto k49 = constants[3];
    const auto t50 = by_factor::NegMulAdd(k49, t48, t46);
    const auto t51 = by_factor::MulAdd(k47, t50, t48);
    const auto t52 = hn::Add(t39, t45);
    const auto t53 = hn::Sub(t39, t45);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t58 = hn::Add(x6, x22);
    const auto t59 = hn::Sub(x6, x22);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t64 = hn::Add(x14, x30);
    const auto t65 = hn::Sub(x30, x14);
    const auto t66 = by_factor::MulAdd(k47, t59, t65);
    const auto t67 = by_factor::NegMulAdd(k49, t66, t59);
    const auto t68 = by_factor::MulAdd(k47, t67, t66);
    const auto t69 = hn::Add(t58, t64);
    const auto t70 = hn::Sub(t64, t58);
    const auto t71 = by_factor::MulAdd(k26, t70, t53);
    const auto t72 = by_factor::NegMulAdd(k28, t71, t70);
    const auto t73 = by_factor::MulAdd(k26, t72, t71);
    const auto t74 = hn::Add(t52, t69);
    const auto t75 = hn::Sub(t69, t52);
    const auto t76 = hn::Add(t33, t74);
    const auto t77 = hn::Sub(t33, t74);
    const auto t78 = by_factor::NegMulAdd(k26, x25, x9);
    const auto t79 = by_factor::MulAdd(k28, t78, x25);
    const auto t80 = by_factor::NegMulAdd(k26, t79, t78);
    const auto t81 = hn::Add(x1, t80);
    const auto t82 = hn::Sub(x1, t80);
    const auto t83 = by_factor::NegMulAdd(k47, x21, x5);
    const auto t84 = by_factor::MulAdd(k49, t83, x21);
    const auto t85 = by_factor::NegMulAdd(k47, t84, t83);
    const auto t86 = by_factor::NegMulAdd(k47, x13, x29);
    const auto t87 = by_factor::MulAdd(k49, t86, x13);
    const auto t88 = by_factor::NegMulAdd(k47, t87, t86);
    const auto t89 = hn::Sub(t85, t88);
    const auto t90 = hn::Add(t85, t88);
    const auto t91 = hn::Add(t81, t89);
    const auto t92 = hn::Sub(t81, t89);
    auto k93 = constants[4];
    const auto t94 = by_factor::NegMulAdd(k93, x19, x3);
    auto k95 = constants[5];
    const auto t96 = by_factor::MulAdd(k95, t94, x19);
    const auto t97 = by_factor::NegMulAdd(k93, t96, t94);
    auto k98 = constants[6];
    const auto t99 = by_factor::NegMulAdd(k98, x11, x27);
    auto k100 = constants[7];
    const auto t101 = by_factor::MulAdd(k100, t99, x11);
    const auto t102 = by_factor::NegMulAdd(k98, t101, t99);
    const auto t103 = hn::Sub(t97, t102);
    const auto t104 = hn::Add(t97, t102);
    const auto t105 = by_factor::NegMulAdd(k98, x23, x7);
    const auto t106 = by_factor::MulAdd(k100, t105, x23);
    const auto t107 = by_factor::NegMulAdd(k98, t106, t105);
    const auto t108 = by_factor::NegMulAdd(k93, x15, x31);
    const auto t109 = by_factor::MulAdd(k95, t108, x15);
    const auto t110 = by_factor::NegMulAdd(k93, t109, t108);
    const auto t111 = hn::Sub(t107, t110);
    const auto t112 = hn::Add(t110, t107);
    const auto t113 = hn::Add(t103, t111);
    const auto t114 = hn::Sub(t111, t103);
    const auto t115 = hn::Add(t91, t113);
    const auto t116 = hn::Sub(t91, t113);
    const auto t117 = hn::Add(t96, t101);
    const auto t118 = hn::Sub(t101, t96);
    const auto t119 = by_factor::MulAdd(k26, t118, t104);
    const auto t120 = by_factor::NegMulAdd(k28, t119, t118);
    const auto t121 = by_factor::MulAdd(k26, t120, t119);
    const auto t122 = hn::Neg(t117);
    const auto t123 = hn::Add(t109, t106);
    const auto t124 = hn::Sub(t106, t109);
    const auto t125 = by_factor::MulAdd(k26, t124, t112);
    const auto t126 = by_factor::NegMulAdd(k28, t125, t124);
    const auto t127 = by_factor::MulAdd(k26, t126, t125);
    const auto t128 = hn::Sub(t122, t123);
    const auto t129 = hn::Sub(t123, t117);
    io.Store(16, t34);
    io.Store(17, t75);
    io.Store(0, t76);
    io.Store(1, t77);
    const auto t134 = hn::Add(x17, t79);
    const auto t135 = hn::Sub(t79, x17);
    const auto t136 = hn::Add(t84, t87);
    const auto t137 = hn::Sub(t87, t84);
    const auto t138 = hn::Add(t134, t136);
    const auto t139 = hn::Sub(t136, t134);
    const auto t140 = hn::Sub(t128, t138);
    const auto t141 = hn::Add(t128, t138);
    io.Store(30, t116);
    io.Store(31, t141);
    io.Store(2, t115);
    io.Store(3, t140);
    const auto t146 = hn::Add(t5, t30);
    const auto t147 = hn::Sub(t5, t30);
    const auto t148 = hn::Add(t51, t68);
    const auto t149 = hn::Sub(t68, t51);
    const auto t150 = hn::Add(t146, t148);
    const auto t151 = hn::Sub(t146, t148);
    const auto t152 = hn::Sub(t50, t67);
    const auto t153 = hn::Add(t67, t50);
    const auto t154 = hn::Add(t11, t29);
    const auto t155 = hn::Sub(t11, t29);
    const auto t156 = hn::Sub(t152, t154);
    const auto t157 = hn::Add(t152, t154);
    io.Store(28, t151);
    io.Store(29, t157);
    io.Store(4, t150);
    io.Store(5, t156);
    const auto t162 = hn::Sub(t82, t137);
    const auto t163 = hn::Add(t82, t137);
    const auto t164 = hn::Sub(t120, t126);
    const auto t165 = hn::Add(t120, t126);
    const auto t166 = hn::Sub(t162, t164);
    const auto t167 = hn::Add(t162, t164);
    const auto t168 = hn::Neg(t121);
    const auto t169 = hn::Sub(t121, t127);
    const auto t170 = hn::Sub(t168, t127);
    const auto t171 = hn::Add(t135, t90);
    const auto t172 = hn::Sub(t135, t90);
    const auto t173 = hn::Sub(t170, t171);
    const auto t174 = hn::Add(t171, t170);
    io.Store(26, t167);
    io.Store(27, t174);
    io.Store(6, t166);
    io.Store(7, t173);
    const auto t179 = hn::Add(t13, t73);
    const auto t180 = hn::Sub(t13, t73);
    const auto t181 = hn::Sub(t72, t32);
    const auto t182 = hn::Add(t72, t32);
    io.Store(24, t180);
    io.Store(25, t182);
    io.Store(8, t179);
    io.Store(9, t181);
    const auto t187 = hn::Add(t163, t169);
    const auto t188 = hn::Sub(t163, t169);
    const auto t189 = hn::Add(t172, t165);
    const auto t190 = hn::Sub(t165, t172);
    io.Store(22, t188);
    io.Store(23, t190);
    io.Store(10, t187);
    io.Store(11, t189);
    const auto t195 = hn::Sub(t147, t153);
    const auto t196 = hn::Add(t147, t153);
    const auto t197 = hn::Add(t155, t149);
    const auto t198 = hn::Sub(t149, t155);
    io.Store(20, t196);
    io.Store(21, t198);
    io.Store(12, t195);
    io.Store(13, t197);
    const auto t203 = hn::Sub(t92, t129);
    const auto t204 = hn::Add(t92, t129);
    const auto t205 = hn::Sub(t114, t139);
    const auto t206 = hn::Add(t139, t114);
    io.Store(18, t204);
    io.Store(19, t206);
    io.Store(14, t203);
    io.Store(15, t205);
  }
};

// 100 additions, 0 multiplications, 39 fused multiply-adds.
template <>
struct PackedButterflyTransposed<16> {
  template <class T>
  static constexpr T kConstants[8] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.3033466836073424), T(0.5555702330196022),
      T(0.09849140335716425), T(0.19509032201612828), T(0.198912367379658), T(0.3826834323650898),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t4 = hn::Sub(x26, x6);
    const auto t5 = hn::Add(x6, x26);
    const auto t6 = hn::Add(x7, x27);
    const auto t7 = hn::Sub(x27, x7);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t12 = hn::Add(x23, x11);
    const auto t13 = hn::Sub(x11, x23);
    const auto t14 = hn::Sub(x10, x22);
    const auto t15 = hn::Add(x22, x10);
    const auto t16 = hn::Add(t6, t14);
    const auto t17 = hn::Sub(t14, t6);
    const auto t18 = hn::Sub(t12, t4);
    const auto t19 = hn::Add(t4, t12);
    auto k20 = constants[0];
    const auto t21 = by_factor::MulAdd(k20, t17, t19);
    auto k22 = constants[1];
    const auto t23 = by_factor::NegMulAdd(k22, t21, t17);
    const auto t24 = by_factor::MulAdd(k20, t23, t21);
    const auto t25 = by_factor::NegMulAdd(k20, t16, t18);
    const auto t26 = by_factor::MulAdd(k22, t25, t16);
    const auto t27 = by_factor::NegMulAdd(k20, t26, t25);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t32 = hn::Sub(x18, x14);
    const auto t33 = hn::Add(x14, x18);
    const auto t34 = hn::Add(x15, x19);
    const auto t35 = hn::Sub(x19, x15);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t40 = hn::Add(x31, x3);
    const auto t41 = hn::Sub(x31, x3);
    const auto t42 = hn::Sub(x2, x30);
    const auto t43 = hn::Add(x30, x2);
    const auto t44 = hn::Sub(t32, t40);
    const auto t45 = hn::Add(t32, t40);
    const auto t46 = hn::Add(t34, t42);
    const auto t47 = hn::Sub(t42, t34);
    const auto t48 = hn::Sub(t15, t5);
    const auto t49 = hn::Add(t5, t15);
    const auto t50 = hn::Sub(t7, t13);
    const auto t51 = hn::Add(t7, t13);
    const auto t52 = hn::Add(t35, t41);
    const auto t53 = hn::Sub(t41, t35);
    const auto t54 = hn::Sub(t43, t33);
    const auto t55 = hn::Add(t33, t43);
    const auto t56 = hn::Add(t26, t46);
    const auto t57 = hn::Sub(t46, t26);
    const auto t58 = hn::Sub(t44, t27);
    const auto t59 = hn::Add(t27, t44);
    auto k60 = constants[2];
    const auto t61 = by_factor::NegMulAdd(k60, t57, t59);
    auto k62 = constants[3];
    const auto t63 = by_factor::MulAdd(k62, t61, t57);
    const auto t64 = by_factor::NegMulAdd(k60, t63, t61);
    auto k65 = constants[4];
    const auto t66 = by_factor::MulAdd(k65, t56, t58);
    auto k67 = constants[5];
    const auto t68 = by_factor::NegMulAdd(k67, t66, t56);
    const auto t69 = by_factor::MulAdd(k65, t68, t66);
    const auto t70 = hn::Neg(t68);
    const auto t71 = hn::Sub(t50, t54);
    const auto t72 = hn::Add(t50, t54);
    const auto t73 = hn::Add(t48, t52);
    const auto t74 = hn::Sub(t52, t48);
    auto k75 = constants[6];
    const auto t76 = by_factor::NegMulAdd(k75, t72, t74);
    auto k77 = constants[7];
    const auto t78 = by_factor::MulAdd(k77, t76, t72);
    const auto t79 = by_factor::NegMulAdd(k75, t78, t76);
    const auto t80 = by_factor::NegMulAdd(k75, t71, t73);
    const auto t81 = by_factor::MulAdd(k77, t80, t71);
    const auto t82 = by_factor::NegMulAdd(k75, t81, t80);
    const auto t83 = hn::Sub(t23, t47);
    const auto t84 = hn::Add(t23, t47);
    const auto t85 = hn::Sub(t24, t45);
    const auto t86 = hn::Add(t24, t45);
    const auto t87 = by_factor::MulAdd(k65, t84, t86);
    const auto t88 = by_factor::NegMulAdd(k67, t87, t84);
    const auto t89 = by_factor::MulAdd(k65, t88, t87);
    const auto t90 = hn::Neg(t89);
    const auto t91 = by_factor::NegMulAdd(k60, t83, t85);
    const auto t92 = by_factor::MulAdd(k62, t91, t83);
    const auto t93 = by_factor::NegMulAdd(k60, t92, t91);
    const auto t94 = hn::Sub(t55, t49);
    const auto t95 = hn::Add(t49, t55);
    const auto t96 = hn::Add(t51, t53);
    const auto t97 = hn::Sub(t53, t51);
    const auto t98 = by_factor::NegMulAdd(k20, t94, t96);
    const auto t99 = by_factor::MulAdd(k22, t98, t94);
    const auto t100 = by_factor::NegMulAdd(k20, t99, t98);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t105 = hn::Sub(x20, x12);
    const auto t106 = hn::Add(x12, x20);
    const auto t107 = hn::Add(x13, x21);
    const auto t108 = hn::Sub(x21, x13);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t113 = hn::Add(x29, x5);
    const auto t114 = hn::Sub(x29, x5);
    const auto t115 = hn::Sub(x4, x28);
    const auto t116 = hn::Add(x28, x4);
    const auto t117 = hn::Add(t107, t115);
    const auto t118 = hn::Sub(t115, t107);
    const auto t119 = hn::Sub(t105, t113);
    const auto t120 = hn::Add(t105, t113);
    const auto t121 = by_factor::MulAdd(k75, t118, t120);
    const auto t122 = by_factor::NegMulAdd(k77, t121, t118);
    const auto t123 = by_factor::MulAdd(k75, t122, t121);
    const auto t124 = by_factor::MulAdd(k75, t117, t119);
    const auto t125 = by_factor::NegMulAdd(k77, t124, t117);
    const auto t126 = by_factor::MulAdd(k75, t125, t124);
    const auto t127 = hn::Sub(t116, t106);
    const auto t128 = hn::Add(t106, t116);
    const auto t129 = hn::Add(t108, t114);
    const auto t130 = hn::Sub(t114, t108);
    const auto t131 = by_factor::NegMulAdd(k20, t127, t129);
    const auto t132 = by_factor::MulAdd(k22, t131, t127);
    const auto t133 = by_factor::NegMulAdd(k20, t132, t131);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t138 = hn::Sub(x8, x24);
    const auto t139 = hn::Add(x24, x8);
    const auto t140 = hn::Add(x25, x9);
    const auto t141 = hn::Sub(x25, x9);
    const auto t142 = by_factor::MulAdd(k20, t138, t140);
    const auto t143 = by_factor::NegMulAdd(k22, t142, t138);
    const auto t144 = by_factor::MulAdd(k20, t143, t142);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t147 = hn::Sub(x0, x1);
    const auto t148 = hn::Add(x1, x0);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t151 = hn::Add(x17, t147);
    const auto t152 = hn::Sub(t147, x17);
    const auto t153 = hn::Sub(t148, x16);
    const auto t154 = hn::Add(x16, t148);
    const auto t155 = hn::Add(t144, t151);
    const auto t156 = hn::Sub(t151, t144);
    const auto t157 = hn::Sub(t153, t141);
    const auto t158 = hn::Add(t141, t153);
    const auto t159 = hn::Sub(t152, t143);
    const auto t160 = hn::Add(t143, t152);
    const auto t161 = hn::Sub(t154, t139);
    const auto t162 = hn::Add(t139, t154);
    const auto t163 = hn::Add(t125, t155);
    const auto t164 = hn::Sub(t155, t125);
    io.Store(14, t164);
    io.Store(15, t69);
    io.Store(30, t163);
    io.Store(31, t70);
    const auto t169 = hn::Sub(t157, t133);
    const auto t170 = hn::Add(t133, t157);
    io.Store(12, t170);
    io.Store(13, t82);
    io.Store(28, t169);
    io.Store(29, t81);
    const auto t175 = hn::Add(t123, t159);
    const auto t176 = hn::Sub(t159, t123);
    io.Store(10, t176);
    io.Store(11, t93);
    io.Store(26, t175);
    io.Store(27, t92);
    const auto t181 = hn::Sub(t161, t130);
    const auto t182 = hn::Add(t130, t161);
    io.Store(8, t182);
    io.Store(9, t99);
    io.Store(24, t181);
    io.Store(25, t100);
    const auto t187 = hn::Sub(t156, t126);
    const auto t188 = hn::Add(t126, t156);
    io.Store(6, t188);
    io.Store(7, t63);
    io.Store(22, t187);
    io.Store(23, t64);
    const auto t193 = hn::Sub(t158, t132);
    const auto t194 = hn::Add(t132, t158);
    io.Store(4, t194);
    io.Store(5, t78);
    io.Store(20, t193);
    io.Store(21, t79);
    const auto t199 = hn::Sub(t160, t122);
    const auto t200 = hn::Add(t122, t160);
    io.Store(2, t200);
    io.Store(3, t88);
    io.Store(18, t199);
    io.Store(19, t90);
    const auto t205 = hn::Sub(t162, t128);
    const auto t206 = hn::Add(t128, t162);
    io.Store(0, t206);
    io.Store(1, t95);
    io.Store(16, t205);
    io.Store(17, t97);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
