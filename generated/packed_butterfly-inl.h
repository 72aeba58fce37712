// Generated from generator/manifest.py. Do not edit: run ci/generate.

#if defined(SIMDCT_GENERATED_PACKED_BUTTERFLY_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_PACKED_BUTTERFLY_INL_H_
#undef SIMDCT_GENERATED_PACKED_BUTTERFLY_INL_H_
#else
#define SIMDCT_GENERATED_PACKED_BUTTERFLY_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/packed_butterfly_arm64-inl.h"
#else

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
    const auto x2 = io.Load(2);
    const auto t2 = hn::Add(x0, x2);
    const auto t3 = hn::Sub(x0, x2);
    const auto x3 = io.Load(3);
    const auto t5 = hn::Neg(x3);
    const auto x1 = io.Load(1);
    io.Store(1, t3);
    io.Store(0, t2);
    io.Store(3, t5);
    io.Store(2, x1);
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
    const auto x3 = io.Load(3);
    const auto t5 = hn::Neg(x3);
    const auto x2 = io.Load(2);
    io.Store(0, t3);
    io.Store(2, t2);
    io.Store(3, t5);
    io.Store(1, x2);
  }
};

// 6 additions, 2 multiplications, 2 fused multiply-adds.
template <>
struct PackedButterfly<3> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x2 = io.Load(2);
    const auto x4 = io.Load(4);
    const auto t2 = hn::Add(x2, x4);
    const auto t3 = hn::Sub(x2, x4);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.8660254037844386));
    const auto t5 = hn::Mul(k4, t3);
    const auto x0 = io.Load(0);
    const auto t7 = hn::Add(x0, t2);
    const auto k8 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto t9 = hn::NegMulAdd(k8, t2, x0);
    const auto x5 = io.Load(5);
    const auto x3 = io.Load(3);
    const auto t12 = hn::Sub(x5, x3);
    const auto t13 = hn::Add(x3, x5);
    const auto t14 = hn::Mul(k4, t13);
    const auto x1 = io.Load(1);
    io.Store(5, t5);
    io.Store(4, t9);
    io.Store(0, t7);
    io.Store(3, t14);
    const auto t20 = hn::Add(x1, t12);
    const auto t21 = hn::NegMulAdd(k8, t12, x1);
    io.Store(2, t21);
    io.Store(1, t20);
  }
};

// 2 additions, 0 multiplications, 6 fused multiply-adds.
template <>
struct PackedButterflyTransposed<3> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto x2 = io.Load(2);
    const auto x1 = io.Load(1);
    const auto t3 = hn::NegMulAdd(k0, x2, x1);
    const auto t4 = hn::Add(x2, x1);
    const auto x4 = io.Load(4);
    const auto x0 = io.Load(0);
    const auto t7 = hn::NegMulAdd(k0, x4, x0);
    const auto t8 = hn::Add(x4, x0);
    const auto k9 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto x3 = io.Load(3);
    const auto t11 = hn::NegMulAdd(k9, x3, t3);
    const auto t12 = hn::NegMulSub(k9, x3, t3);
    const auto x5 = io.Load(5);
    io.Store(1, t4);
    io.Store(0, t8);
    io.Store(3, t12);
    io.Store(5, t11);
    const auto t18 = hn::MulAdd(k9, x5, t7);
    const auto t19 = hn::NegMulAdd(k9, x5, t7);
    io.Store(2, t19);
    io.Store(4, t18);
  }
};

// 8 additions, 0 multiplications, 4 fused multiply-adds.
template <>
struct PackedButterfly<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x4 = io.Load(4);
    const auto t2 = hn::Add(x0, x4);
    const auto t3 = hn::Sub(x0, x4);
    const auto x2 = io.Load(2);
    const auto x6 = io.Load(6);
    const auto t6 = hn::Add(x2, x6);
    const auto t7 = hn::Sub(x6, x2);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t2, t6);
    const auto x3 = io.Load(3);
    const auto x7 = io.Load(7);
    const auto t12 = hn::Sub(x3, x7);
    const auto t13 = hn::Add(x7, x3);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x1 = io.Load(1);
    const auto t16 = hn::MulAdd(k14, t12, x1);
    const auto t17 = hn::NegMulAdd(k14, t12, x1);
    const auto x5 = io.Load(5);
    io.Store(4, t3);
    io.Store(5, t7);
    io.Store(1, t9);
    io.Store(0, t8);
    io.Store(6, t17);
    io.Store(2, t16);
    const auto t25 = hn::NegMulAdd(k14, t13, x5);
    const auto t26 = hn::NegMulSub(k14, t13, x5);
    io.Store(3, t26);
    io.Store(7, t25);
  }
};

// 12 additions, 2 multiplications, 0 fused multiply-adds.
template <>
struct PackedButterflyTransposed<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x7 = io.Load(7);
    const auto x3 = io.Load(3);
    const auto t2 = hn::Add(x7, x3);
    const auto t3 = hn::Sub(x7, x3);
    const auto x2 = io.Load(2);
    const auto x6 = io.Load(6);
    const auto t6 = hn::Sub(x2, x6);
    const auto t7 = hn::Add(x6, x2);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t10 = hn::Sub(x0, x1);
    const auto t11 = hn::Add(x1, x0);
    const auto t12 = hn::Add(t2, t6);
    const auto t13 = hn::Sub(t6, t2);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t15 = hn::Mul(k14, t13);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.7071067811865476));
    const auto t17 = hn::Mul(k16, t12);
    const auto x5 = io.Load(5);
    const auto t19 = hn::Add(x5, t10);
    const auto t20 = hn::Sub(t10, x5);
    const auto x4 = io.Load(4);
    io.Store(5, t3);
    io.Store(1, t7);
    io.Store(3, t15);
    io.Store(7, t17);
    io.Store(2, t20);
    io.Store(6, t19);
    const auto t28 = hn::Sub(t11, x4);
    const auto t29 = hn::Add(x4, t11);
    io.Store(0, t29);
    io.Store(4, t28);
  }
};

// 12 additions, 4 multiplications, 12 fused multiply-adds.
template <>
struct PackedButterfly<5> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x2 = io.Load(2);
    const auto x8 = io.Load(8);
    const auto t2 = hn::Add(x2, x8);
    const auto t3 = hn::Sub(x2, x8);
    const auto x4 = io.Load(4);
    const auto x6 = io.Load(6);
    const auto t6 = hn::Add(x4, x6);
    const auto t7 = hn::Sub(x4, x6);
    const auto x0 = io.Load(0);
    const auto t9 = hn::Add(x0, t2);
    const auto t10 = hn::Add(t9, t6);
    const auto k11 = hn::Set(d, static_cast<hn::TFromD<D>>(0.30901699437494745));
    const auto t12 = hn::MulAdd(k11, t2, x0);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8090169943749475));
    const auto t14 = hn::NegMulAdd(k13, t2, x0);
    const auto t15 = hn::MulAdd(k11, t6, t14);
    const auto t16 = hn::NegMulAdd(k13, t6, t12);
    const auto k17 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6180339887498949));
    const auto t18 = hn::MulAdd(k17, t7, t3);
    const auto t19 = hn::NegMulAdd(k17, t3, t7);
    const auto k20 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9510565162951535));
    const auto t21 = hn::Mul(k20, t19);
    const auto k22 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.9510565162951535));
    const auto t23 = hn::Mul(k22, t18);
    const auto x9 = io.Load(9);
    const auto x3 = io.Load(3);
    const auto t26 = hn::Sub(x9, x3);
    const auto t27 = hn::Add(x3, x9);
    const auto x5 = io.Load(5);
    const auto x7 = io.Load(7);
    const auto t30 = hn::Sub(x5, x7);
    const auto t31 = hn::Add(x5, x7);
    const auto x1 = io.Load(1);
    io.Store(0, t10);
    io.Store(4, t16);
    io.Store(8, t15);
    io.Store(9, t21);
    io.Store(5, t23);
    const auto t38 = hn::Add(x1, t26);
    const auto t39 = hn::Add(t38, t30);
    io.Store(1, t39);
    const auto t41 = hn::MulAdd(k11, t26, x1);
    const auto t42 = hn::NegMulAdd(k13, t26, x1);
    const auto t43 = hn::MulAdd(k11, t30, t42);
    const auto t44 = hn::NegMulAdd(k13, t30, t41);
    io.Store(6, t44);
    io.Store(2, t43);
    const auto t47 = hn::NegMulAdd(k17, t31, t27);
    const auto t48 = hn::MulAdd(k17, t27, t31);
    const auto t49 = hn::Mul(k22, t48);
    io.Store(3, t49);
    const auto t51 = hn::Mul(k22, t47);
    io.Store(7, t51);
  }
};

// 4 additions, 0 multiplications, 20 fused multiply-adds.
template <>
struct PackedButterflyTransposed<5> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6180339887498949));
    const auto x7 = io.Load(7);
    const auto x3 = io.Load(3);
    const auto t3 = hn::NegMulAdd(k0, x7, x3);
    const auto t4 = hn::MulAdd(k0, x3, x7);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.30901699437494745));
    const auto x2 = io.Load(2);
    const auto x1 = io.Load(1);
    const auto t8 = hn::MulAdd(k5, x2, x1);
    const auto k9 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8090169943749475));
    const auto x6 = io.Load(6);
    const auto t11 = hn::NegMulAdd(k9, x6, t8);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.38196601125010515));
    const auto t13 = hn::NegMulAdd(k12, x6, x2);
    const auto t14 = hn::Add(x2, x6);
    const auto t15 = hn::Add(t14, x1);
    const auto t16 = hn::NegMulAdd(k9, t13, x1);
    const auto x5 = io.Load(5);
    const auto x9 = io.Load(9);
    const auto t19 = hn::NegMulAdd(k0, x5, x9);
    const auto t20 = hn::MulAdd(k0, x9, x5);
    const auto x8 = io.Load(8);
    const auto x0 = io.Load(0);
    const auto t23 = hn::MulAdd(k5, x8, x0);
    const auto x4 = io.Load(4);
    io.Store(1, t15);
    const auto t26 = hn::NegMulAdd(k9, x4, t23);
    const auto t27 = hn::NegMulAdd(k12, x4, x8);
    const auto t28 = hn::Add(x8, x4);
    const auto t29 = hn::Add(t28, x0);
    const auto t30 = hn::NegMulAdd(k9, t27, x0);
    io.Store(0, t29);
    const auto k32 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9510565162951535));
    const auto t33 = hn::NegMulAdd(k32, t4, t16);
    const auto t34 = hn::NegMulSub(k32, t4, t16);
    io.Store(3, t34);
    io.Store(9, t33);
    const auto t37 = hn::MulAdd(k32, t20, t30);
    const auto t38 = hn::NegMulAdd(k32, t20, t30);
    io.Store(2, t38);
    io.Store(8, t37);
    const auto t41 = hn::NegMulAdd(k32, t19, t26);
    const auto t42 = hn::MulAdd(k32, t19, t26);
    io.Store(4, t42);
    io.Store(6, t41);
    const auto t45 = hn::NegMulAdd(k32, t3, t11);
    const auto t46 = hn::NegMulSub(k32, t3, t11);
    io.Store(7, t46);
    io.Store(5, t45);
  }
};

// 16 additions, 2 multiplications, 14 fused multiply-adds.
template <>
struct PackedButterfly<6> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x6 = io.Load(6);
    const auto t2 = hn::Add(x0, x6);
    const auto t3 = hn::Sub(x0, x6);
    const auto x2 = io.Load(2);
    const auto x8 = io.Load(8);
    const auto t6 = hn::Add(x2, x8);
    const auto t7 = hn::Sub(x2, x8);
    const auto x4 = io.Load(4);
    const auto x10 = io.Load(10);
    const auto t10 = hn::Add(x4, x10);
    const auto t11 = hn::Sub(x4, x10);
    const auto t12 = hn::Add(t6, t10);
    const auto t13 = hn::Sub(t6, t10);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.8660254037844386));
    const auto t15 = hn::Mul(k14, t13);
    const auto t16 = hn::Add(t2, t12);
    const auto k17 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto t18 = hn::NegMulAdd(k17, t12, t2);
    const auto t19 = hn::Sub(t11, t7);
    const auto t20 = hn::Add(t7, t11);
    const auto t21 = hn::Mul(k14, t20);
    const auto t22 = hn::Add(t3, t19);
    const auto t23 = hn::NegMulAdd(k17, t19, t3);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5773502691896257));
    const auto x9 = io.Load(9);
    const auto x3 = io.Load(3);
    const auto t27 = hn::NegMulAdd(k24, x9, x3);
    const auto t28 = hn::MulAdd(k24, x3, x9);
    const auto x5 = io.Load(5);
    const auto x11 = io.Load(11);
    const auto t31 = hn::NegMulAdd(k24, x5, x11);
    const auto t32 = hn::MulAdd(k24, x11, x5);
    const auto t33 = hn::Sub(t27, t31);
    const auto t34 = hn::Add(t27, t31);
    const auto t35 = hn::Add(t28, t32);
    const auto t36 = hn::Sub(t32, t28);
    const auto k37 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto x1 = io.Load(1);
    const auto t39 = hn::MulAdd(k37, t33, x1);
    const auto k40 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4330127018922193));
    const auto t41 = hn::NegMulAdd(k40, t33, x1);
    const auto x7 = io.Load(7);
    io.Store(9, t15);
    io.Store(8, t18);
    io.Store(0, t16);
    io.Store(5, t21);
    io.Store(4, t23);
    io.Store(1, t22);
    io.Store(2, t39);
    const auto t50 = hn::NegMulAdd(k40, t35, x7);
    const auto t51 = hn::NegMulSub(k37, t35, x7);
    io.Store(3, t51);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.75));
    const auto t54 = hn::MulAdd(k53, t36, t41);
    const auto t55 = hn::NegMulAdd(k53, t36, t41);
    io.Store(6, t55);
    io.Store(10, t54);
    const auto t58 = hn::NegMulAdd(k53, t34, t50);
    const auto t59 = hn::NegMulSub(k53, t34, t50);
    io.Store(11, t59);
    io.Store(7, t58);
  }
};

// 14 additions, 4 multiplications, 16 fused multiply-adds.
template <>
struct PackedButterflyTransposed<6> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x7 = io.Load(7);
    const auto x11 = io.Load(11);
    const auto t2 = hn::Sub(x7, x11);
    const auto t3 = hn::Add(x7, x11);
    const auto x6 = io.Load(6);
    const auto x10 = io.Load(10);
    const auto t6 = hn::Add(x6, x10);
    const auto t7 = hn::Sub(x10, x6);
    const auto k8 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto x3 = io.Load(3);
    const auto t10 = hn::MulAdd(k8, t2, x3);
    const auto t11 = hn::Sub(t2, x3);
    const auto x2 = io.Load(2);
    const auto t13 = hn::NegMulAdd(k8, t6, x2);
    const auto t14 = hn::Add(t6, x2);
    const auto k15 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto t16 = hn::NegMulAdd(k15, t7, t10);
    const auto t17 = hn::MulAdd(k15, t7, t10);
    const auto t18 = hn::MulAdd(k15, t3, t13);
    const auto t19 = hn::NegMulAdd(k15, t3, t13);
    const auto x4 = io.Load(4);
    const auto x1 = io.Load(1);
    const auto t22 = hn::NegMulAdd(k8, x4, x1);
    const auto t23 = hn::Add(x4, x1);
    const auto x8 = io.Load(8);
    const auto x0 = io.Load(0);
    const auto t26 = hn::NegMulAdd(k8, x8, x0);
    const auto t27 = hn::Add(x8, x0);
    const auto x5 = io.Load(5);
    const auto t29 = hn::NegMulAdd(k15, x5, t22);
    const auto t30 = hn::MulAdd(k15, x5, t22);
    const auto x9 = io.Load(9);
    io.Store(7, t11);
    io.Store(1, t14);
    const auto t34 = hn::MulAdd(k15, x9, t26);
    const auto t35 = hn::NegMulAdd(k15, x9, t26);
    const auto k36 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5773502691896257));
    const auto t37 = hn::MulAdd(k36, t16, t18);
    const auto t38 = hn::NegMulAdd(k36, t18, t16);
    const auto k39 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.8660254037844386));
    const auto t40 = hn::Mul(k39, t38);
    io.Store(5, t40);
    const auto t42 = hn::Mul(k39, t37);
    io.Store(11, t42);
    const auto t44 = hn::Sub(t34, t29);
    const auto t45 = hn::Add(t29, t34);
    io.Store(4, t45);
    io.Store(10, t44);
    const auto t48 = hn::MulAdd(k36, t19, t17);
    const auto t49 = hn::NegMulAdd(k36, t17, t19);
    const auto t50 = hn::Mul(k15, t49);
    io.Store(3, t50);
    const auto t52 = hn::Mul(k39, t48);
    io.Store(9, t52);
    const auto t54 = hn::Add(t30, t35);
    const auto t55 = hn::Sub(t35, t30);
    io.Store(2, t55);
    io.Store(8, t54);
    const auto t58 = hn::Sub(t27, t23);
    const auto t59 = hn::Add(t23, t27);
    io.Store(0, t59);
    io.Store(6, t58);
  }
};

// 18 additions, 6 multiplications, 30 fused multiply-adds.
template <>
struct PackedButterfly<7> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x2 = io.Load(2);
    const auto x12 = io.Load(12);
    const auto t2 = hn::Add(x2, x12);
    const auto t3 = hn::Sub(x2, x12);
    const auto x4 = io.Load(4);
    const auto x10 = io.Load(10);
    const auto t6 = hn::Add(x4, x10);
    const auto t7 = hn::Sub(x4, x10);
    const auto x6 = io.Load(6);
    const auto x8 = io.Load(8);
    const auto t10 = hn::Add(x6, x8);
    const auto t11 = hn::Sub(x6, x8);
    const auto x0 = io.Load(0);
    const auto t13 = hn::Add(x0, t2);
    const auto t14 = hn::Add(t13, t6);
    const auto t15 = hn::Add(t14, t10);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6234898018587335));
    const auto t17 = hn::MulAdd(k16, t2, x0);
    const auto k18 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2225209339563144));
    const auto t19 = hn::NegMulAdd(k18, t6, t17);
    const auto k20 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9009688679024191));
    const auto t21 = hn::NegMulAdd(k20, t10, t19);
    const auto k22 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8019377358048383));
    const auto t23 = hn::MulAdd(k22, t3, t7);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4450418679126288));
    const auto t25 = hn::MulAdd(k24, t11, t23);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.9749279121818236));
    const auto t27 = hn::Mul(k26, t25);
    const auto t28 = hn::NegMulAdd(k18, t2, x0);
    const auto t29 = hn::NegMulAdd(k20, t2, x0);
    const auto t30 = hn::MulAdd(k16, t6, t29);
    const auto t31 = hn::NegMulAdd(k20, t6, t28);
    const auto t32 = hn::MulAdd(k16, t10, t31);
    const auto t33 = hn::NegMulAdd(k18, t10, t30);
    const auto t34 = hn::NegMulAdd(k24, t7, t3);
    const auto k35 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5549581320873712));
    const auto t36 = hn::NegMulAdd(k35, t3, t7);
    const auto t37 = hn::NegMulAdd(k22, t36, t11);
    const auto t38 = hn::NegMulAdd(k22, t11, t34);
    const auto t39 = hn::Mul(k26, t38);
    const auto t40 = hn::Mul(k26, t37);
    const auto x13 = io.Load(13);
    const auto x3 = io.Load(3);
    const auto t43 = hn::Sub(x13, x3);
    const auto t44 = hn::Add(x3, x13);
    const auto x5 = io.Load(5);
    const auto x11 = io.Load(11);
    const auto t47 = hn::Sub(x5, x11);
    const auto t48 = hn::Add(x5, x11);
    const auto x9 = io.Load(9);
    const auto x7 = io.Load(7);
    const auto t51 = hn::Sub(x9, x7);
    const auto t52 = hn::Add(x7, x9);
    const auto x1 = io.Load(1);
    io.Store(0, t15);
    io.Store(4, t21);
    io.Store(5, t27);
    io.Store(12, t33);
    io.Store(8, t32);
    io.Store(9, t39);
    io.Store(13, t40);
    const auto t61 = hn::Add(x1, t43);
    const auto t62 = hn::Add(t61, t47);
    const auto t63 = hn::Add(t62, t51);
    io.Store(1, t63);
    const auto t65 = hn::MulAdd(k16, t43, x1);
    const auto t66 = hn::NegMulAdd(k18, t47, t65);
    const auto t67 = hn::NegMulAdd(k20, t51, t66);
    io.Store(10, t67);
    const auto t69 = hn::NegMulAdd(k22, t44, t48);
    const auto t70 = hn::NegMulAdd(k24, t52, t69);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9749279121818236));
    const auto t72 = hn::Mul(k71, t70);
    io.Store(11, t72);
    const auto t74 = hn::NegMulAdd(k18, t43, x1);
    const auto t75 = hn::NegMulAdd(k20, t43, x1);
    const auto t76 = hn::MulAdd(k16, t47, t75);
    const auto t77 = hn::NegMulAdd(k20, t47, t74);
    const auto t78 = hn::MulAdd(k16, t51, t77);
    const auto t79 = hn::NegMulAdd(k18, t51, t76);
    io.Store(2, t79);
    io.Store(6, t78);
    const auto t82 = hn::MulAdd(k24, t48, t44);
    const auto t83 = hn::MulAdd(k35, t44, t48);
    const auto t84 = hn::MulAdd(k22, t83, t52);
    const auto t85 = hn::NegMulAdd(k22, t52, t82);
    const auto t86 = hn::Mul(k26, t85);
    io.Store(7, t86);
    const auto t88 = hn::Mul(k26, t84);
    io.Store(3, t88);
  }
};

// 6 additions, 0 multiplications, 42 fused multiply-adds.
template <>
struct PackedButterflyTransposed<7> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8019377358048383));
    const auto x7 = io.Load(7);
    const auto x3 = io.Load(3);
    const auto t3 = hn::NegMulAdd(k0, x7, x3);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4450418679126288));
    const auto x11 = io.Load(11);
    const auto t6 = hn::MulAdd(k4, x11, t3);
    const auto k7 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5549581320873712));
    const auto t8 = hn::MulAdd(k7, x7, x3);
    const auto t9 = hn::MulAdd(k4, x3, x7);
    const auto t10 = hn::MulAdd(k0, x11, t9);
    const auto t11 = hn::NegMulAdd(k0, t8, x11);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2225209339563144));
    const auto x2 = io.Load(2);
    const auto x1 = io.Load(1);
    const auto t15 = hn::NegMulAdd(k12, x2, x1);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6234898018587335));
    const auto x6 = io.Load(6);
    const auto t18 = hn::MulAdd(k16, x6, t15);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9009688679024191));
    const auto x10 = io.Load(10);
    const auto t21 = hn::NegMulAdd(k19, x10, t18);
    const auto k22 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6920214716300959));
    const auto t23 = hn::NegMulAdd(k22, x2, x6);
    const auto t24 = hn::NegMulAdd(k19, t23, x1);
    const auto t25 = hn::NegMulAdd(k12, x10, t24);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.24697960371746705));
    const auto t27 = hn::MulAdd(k26, x6, x2);
    const auto t28 = hn::Add(x2, x6);
    const auto t29 = hn::Add(t28, x10);
    const auto t30 = hn::NegMulAdd(k22, x10, t27);
    const auto t31 = hn::NegMulAdd(k19, t30, x1);
    const auto t32 = hn::Add(t29, x1);
    const auto x9 = io.Load(9);
    const auto x13 = io.Load(13);
    const auto t35 = hn::NegMulAdd(k0, x9, x13);
    const auto x5 = io.Load(5);
    const auto t37 = hn::MulAdd(k4, x5, t35);
    const auto t38 = hn::MulAdd(k7, x9, x13);
    const auto t39 = hn::MulAdd(k4, x13, x9);
    const auto t40 = hn::MulAdd(k0, x5, t39);
    const auto t41 = hn::NegMulAdd(k0, t38, x5);
    const auto x12 = io.Load(12);
    const auto x0 = io.Load(0);
    const auto t44 = hn::NegMulAdd(k12, x12, x0);
    const auto x8 = io.Load(8);
    const auto t46 = hn::MulAdd(k16, x8, t44);
    const auto x4 = io.Load(4);
    io.Store(1, t32);
    const auto t49 = hn::NegMulAdd(k19, x4, t46);
    const auto t50 = hn::NegMulAdd(k22, x12, x8);
    const auto t51 = hn::NegMulAdd(k19, t50, x0);
    const auto t52 = hn::NegMulAdd(k12, x4, t51);
    const auto t53 = hn::MulAdd(k26, x8, x12);
    const auto t54 = hn::Add(x12, x8);
    const auto t55 = hn::Add(t54, x4);
    const auto t56 = hn::NegMulAdd(k22, x4, t53);
    const auto t57 = hn::NegMulAdd(k19, t56, x0);
    const auto t58 = hn::Add(t55, x0);
    io.Store(0, t58);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9749279121818236));
    const auto t61 = hn::NegMulAdd(k60, t10, t31);
    const auto t62 = hn::NegMulSub(k60, t10, t31);
    io.Store(3, t62);
    io.Store(13, t61);
    const auto t65 = hn::MulAdd(k60, t40, t57);
    const auto t66 = hn::NegMulAdd(k60, t40, t57);
    io.Store(2, t66);
    io.Store(12, t65);
    const auto t69 = hn::MulAdd(k60, t41, t52);
    const auto t70 = hn::NegMulAdd(k60, t41, t52);
    io.Store(4, t70);
    io.Store(10, t69);
    const auto t73 = hn::NegMulAdd(k60, t6, t21);
    const auto t74 = hn::NegMulSub(k60, t6, t21);
    io.Store(7, t74);
    io.Store(9, t73);
    const auto t77 = hn::MulAdd(k60, t37, t49);
    const auto t78 = hn::NegMulAdd(k60, t37, t49);
    io.Store(6, t78);
    io.Store(8, t77);
    const auto t81 = hn::MulAdd(k60, t11, t25);
    const auto t82 = hn::MulSub(k60, t11, t25);
    io.Store(11, t82);
    io.Store(5, t81);
  }
};

// 22 additions, 0 multiplications, 20 fused multiply-adds.
template <>
struct PackedButterfly<8> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x8 = io.Load(8);
    const auto t2 = hn::Add(x0, x8);
    const auto t3 = hn::Sub(x0, x8);
    const auto x2 = io.Load(2);
    const auto x10 = io.Load(10);
    const auto t6 = hn::Add(x2, x10);
    const auto t7 = hn::Sub(x2, x10);
    const auto x4 = io.Load(4);
    const auto x12 = io.Load(12);
    const auto t10 = hn::Add(x4, x12);
    const auto t11 = hn::Sub(x4, x12);
    const auto x6 = io.Load(6);
    const auto x14 = io.Load(14);
    const auto t14 = hn::Add(x6, x14);
    const auto t15 = hn::Sub(x6, x14);
    const auto t16 = hn::Add(t2, t10);
    const auto t17 = hn::Sub(t2, t10);
    const auto t18 = hn::Add(t6, t14);
    const auto t19 = hn::Sub(t14, t6);
    const auto t20 = hn::Add(t16, t18);
    const auto t21 = hn::Sub(t16, t18);
    const auto t22 = hn::Sub(t7, t15);
    const auto t23 = hn::Add(t15, t7);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t25 = hn::MulAdd(k24, t22, t3);
    const auto t26 = hn::NegMulAdd(k24, t22, t3);
    const auto t27 = hn::NegMulAdd(k24, t23, t11);
    const auto t28 = hn::NegMulSub(k24, t23, t11);
    const auto k29 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x11 = io.Load(11);
    const auto x3 = io.Load(3);
    const auto t32 = hn::NegMulAdd(k29, x11, x3);
    const auto t33 = hn::MulAdd(k29, x3, x11);
    const auto x5 = io.Load(5);
    const auto x13 = io.Load(13);
    const auto t36 = hn::Sub(x5, x13);
    const auto t37 = hn::Add(x13, x5);
    const auto x7 = io.Load(7);
    const auto x15 = io.Load(15);
    const auto t40 = hn::NegMulAdd(k29, x7, x15);
    const auto t41 = hn::MulAdd(k29, x15, x7);
    const auto x1 = io.Load(1);
    const auto t43 = hn::MulAdd(k24, t36, x1);
    const auto t44 = hn::NegMulAdd(k24, t36, x1);
    const auto x9 = io.Load(9);
    io.Store(8, t17);
    io.Store(9, t19);
    io.Store(1, t21);
    io.Store(0, t20);
    io.Store(12, t26);
    io.Store(4, t25);
    io.Store(5, t28);
    io.Store(13, t27);
    const auto t54 = hn::MulAdd(k24, t37, x9);
    const auto t55 = hn::NegMulAdd(k24, t37, x9);
    const auto t56 = hn::Sub(t32, t40);
    const auto t57 = hn::Add(t32, t40);
    const auto t58 = hn::Add(t33, t41);
    const auto t59 = hn::Sub(t41, t33);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t61 = hn::MulAdd(k60, t56, t43);
    const auto t62 = hn::NegMulAdd(k60, t56, t43);
    io.Store(14, t62);
    io.Store(2, t61);
    const auto t65 = hn::NegMulAdd(k60, t58, t54);
    const auto t66 = hn::NegMulSub(k60, t58, t54);
    io.Store(3, t66);
    io.Store(15, t65);
    const auto t69 = hn::MulAdd(k60, t59, t44);
    const auto t70 = hn::NegMulAdd(k60, t59, t44);
    io.Store(6, t70);
    io.Store(10, t69);
    const auto t73 = hn::NegMulAdd(k60, t57, t55);
    const auto t74 = hn::NegMulSub(k60, t57, t55);
    io.Store(11, t74);
    io.Store(7, t73);
  }
};

// 34 additions, 6 multiplications, 8 fused multiply-adds.
template <>
struct PackedButterflyTransposed<8> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x10 = io.Load(10);
    const auto x6 = io.Load(6);
    const auto t2 = hn::Sub(x10, x6);
    const auto t3 = hn::Add(x6, x10);
    const auto x7 = io.Load(7);
    const auto x11 = io.Load(11);
    const auto t6 = hn::Add(x7, x11);
    const auto t7 = hn::Sub(x7, x11);
    const auto x15 = io.Load(15);
    const auto x3 = io.Load(3);
    const auto t10 = hn::Add(x15, x3);
    const auto t11 = hn::Sub(x15, x3);
    const auto x2 = io.Load(2);
    const auto x14 = io.Load(14);
    const auto t14 = hn::Sub(x2, x14);
    const auto t15 = hn::Add(x14, x2);
    const auto t16 = hn::Sub(t2, t10);
    const auto t17 = hn::Add(t2, t10);
    const auto t18 = hn::Add(t6, t14);
    const auto t19 = hn::Sub(t14, t6);
    const auto t20 = hn::Sub(t11, t7);
    const auto t21 = hn::Add(t7, t11);
    const auto t22 = hn::Sub(t15, t3);
    const auto t23 = hn::Add(t3, t15);
    const auto x13 = io.Load(13);
    const auto x5 = io.Load(5);
    const auto t26 = hn::Add(x13, x5);
    const auto t27 = hn::Sub(x13, x5);
    const auto x4 = io.Load(4);
    const auto x12 = io.Load(12);
    const auto t30 = hn::Sub(x4, x12);
    const auto t31 = hn::Add(x12, x4);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t34 = hn::Sub(x0, x1);
    const auto t35 = hn::Add(x1, x0);
    const auto t36 = hn::Add(t26, t30);
    const auto t37 = hn::Sub(t30, t26);
    const auto x9 = io.Load(9);
    const auto t39 = hn::Add(x9, t34);
    const auto t40 = hn::Sub(t34, x9);
    const auto x8 = io.Load(8);
    io.Store(9, t21);
    io.Store(1, t23);
    const auto t44 = hn::Sub(t35, x8);
    const auto t45 = hn::Add(x8, t35);
    const auto k46 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t47 = hn::NegMulAdd(k46, t16, t18);
    const auto t48 = hn::MulAdd(k46, t18, t16);
    const auto k49 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t50 = hn::Mul(k49, t48);
    io.Store(7, t50);
    const auto k52 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.9238795325112867));
    const auto t53 = hn::Mul(k52, t47);
    io.Store(15, t53);
    const auto k55 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t56 = hn::MulAdd(k55, t36, t39);
    const auto t57 = hn::NegMulAdd(k55, t36, t39);
    io.Store(6, t57);
    io.Store(14, t56);
    const auto t60 = hn::Sub(t20, t22);
    const auto t61 = hn::Add(t20, t22);
    const auto t62 = hn::Mul(k55, t61);
    io.Store(5, t62);
    const auto t64 = hn::Mul(k55, t60);
    io.Store(13, t64);
    const auto t66 = hn::Sub(t44, t27);
    const auto t67 = hn::Add(t27, t44);
    io.Store(4, t67);
    io.Store(12, t66);
    const auto t70 = hn::MulAdd(k46, t19, t17);
    const auto t71 = hn::NegMulAdd(k46, t17, t19);
    const auto t72 = hn::Mul(k49, t71);
    io.Store(3, t72);
    const auto t74 = hn::Mul(k52, t70);
    io.Store(11, t74);
    const auto t76 = hn::NegMulAdd(k55, t37, t40);
    const auto t77 = hn::MulAdd(k55, t37, t40);
    io.Store(2, t77);
    io.Store(10, t76);
    const auto t80 = hn::Sub(t45, t31);
    const auto t81 = hn::Add(t31, t45);
    io.Store(0, t81);
    io.Store(8, t80);
  }
};

// 30 additions, 4 multiplications, 44 fused multiply-adds.
template <>
struct PackedButterfly<10> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x10 = io.Load(10);
    const auto t2 = hn::Add(x0, x10);
    const auto t3 = hn::Sub(x0, x10);
    const auto x2 = io.Load(2);
    const auto x12 = io.Load(12);
    const auto t6 = hn::Add(x2, x12);
    const auto t7 = hn::Sub(x2, x12);
    const auto x4 = io.Load(4);
    const auto x14 = io.Load(14);
    const auto t10 = hn::Add(x4, x14);
    const auto t11 = hn::Sub(x4, x14);
    const auto x6 = io.Load(6);
    const auto x16 = io.Load(16);
    const auto t14 = hn::Add(x6, x16);
    const auto t15 = hn::Sub(x6, x16);
    const auto x8 = io.Load(8);
    const auto x18 = io.Load(18);
    const auto t18 = hn::Add(x8, x18);
    const auto t19 = hn::Sub(x8, x18);
    const auto t20 = hn::Add(t6, t18);
    const auto t21 = hn::Sub(t6, t18);
    const auto t22 = hn::Add(t10, t14);
    const auto t23 = hn::Sub(t10, t14);
    const auto t24 = hn::Add(t2, t20);
    const auto t25 = hn::Add(t24, t22);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.30901699437494745));
    const auto t27 = hn::MulAdd(k26, t20, t2);
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8090169943749475));
    const auto t29 = hn::NegMulAdd(k28, t20, t2);
    const auto t30 = hn::MulAdd(k26, t22, t29);
    const auto t31 = hn::NegMulAdd(k28, t22, t27);
    const auto k32 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6180339887498949));
    const auto t33 = hn::MulAdd(k32, t23, t21);
    const auto t34 = hn::NegMulAdd(k32, t21, t23);
    const auto k35 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9510565162951535));
    const auto t36 = hn::Mul(k35, t34);
    const auto k37 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.9510565162951535));
    const auto t38 = hn::Mul(k37, t33);
    const auto t39 = hn::Sub(t19, t7);
    const auto t40 = hn::Add(t7, t19);
    const auto t41 = hn::Sub(t11, t15);
    const auto t42 = hn::Add(t11, t15);
    const auto t43 = hn::Add(t3, t39);
    const auto t44 = hn::Add(t43, t41);
    const auto t45 = hn::MulAdd(k26, t39, t3);
    const auto t46 = hn::NegMulAdd(k28, t39, t3);
    const auto t47 = hn::MulAdd(k26, t41, t46);
    const auto t48 = hn::NegMulAdd(k28, t41, t45);
    const auto t49 = hn::NegMulAdd(k32, t42, t40);
    const auto t50 = hn::MulAdd(k32, t40, t42);
    const auto t51 = hn::Mul(k37, t50);
    const auto t52 = hn::Mul(k37, t49);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.32491969623290634));
    const auto x13 = io.Load(13);
    const auto x3 = io.Load(3);
    const auto t56 = hn::NegMulAdd(k53, x13, x3);
    const auto t57 = hn::MulAdd(k53, x3, x13);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7265425280053609));
    const auto x15 = io.Load(15);
    const auto x5 = io.Load(5);
    const auto t61 = hn::NegMulAdd(k58, x15, x5);
    const auto t62 = hn::MulAdd(k58, x5, x15);
    const auto x7 = io.Load(7);
    const auto x17 = io.Load(17);
    const auto t65 = hn::NegMulAdd(k58, x7, x17);
    const auto t66 = hn::MulAdd(k58, x17, x7);
    const auto x9 = io.Load(9);
    const auto x19 = io.Load(19);
    const auto t69 = hn::NegMulAdd(k53, x9, x19);
    const auto t70 = hn::MulAdd(k53, x19, x9);
    const auto t71 = hn::Sub(t56, t69);
    const auto t72 = hn::Add(t56, t69);
    const auto t73 = hn::Add(t57, t70);
    const auto t74 = hn::Sub(t70, t57);
    const auto t75 = hn::Sub(t61, t65);
    const auto t76 = hn::Add(t61, t65);
    const auto t77 = hn::Add(t62, t66);
    const auto t78 = hn::Sub(t66, t62);
    const auto x1 = io.Load(1);
    const auto t80 = hn::MulAdd(k35, t71, x1);
    const auto t81 = hn::MulAdd(k28, t75, t80);
    const auto x11 = io.Load(11);
    io.Store(0, t25);
    io.Store(8, t31);
    io.Store(16, t30);
    io.Store(17, t36);
    io.Store(9, t38);
    io.Store(1, t44);
    io.Store(12, t48);
    io.Store(4, t47);
    io.Store(5, t51);
    io.Store(13, t52);
    io.Store(2, t81);
    const auto t94 = hn::MulAdd(k35, t73, x11);
    const auto t95 = hn::NegMulSub(k28, t77, t94);
    io.Store(3, t95);
    const auto k97 = hn::Set(d, static_cast<hn::TFromD<D>>(0.29389262614623657));
    const auto t98 = hn::MulAdd(k97, t71, x1);
    const auto k99 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7694208842938134));
    const auto t100 = hn::NegMulAdd(k99, t71, x1);
    const auto k101 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25));
    const auto t102 = hn::MulAdd(k101, t75, t100);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6545084971874737));
    const auto t104 = hn::NegMulAdd(k103, t75, t98);
    const auto t105 = hn::MulAdd(k97, t73, x11);
    const auto t106 = hn::NegMulAdd(k99, t73, x11);
    const auto t107 = hn::MulAdd(k101, t77, t106);
    const auto t108 = hn::NegMulAdd(k103, t77, t105);
    const auto k109 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5257311121191336));
    const auto t110 = hn::MulAdd(k109, t76, t72);
    const auto t111 = hn::NegMulAdd(k58, t72, t76);
    const auto t112 = hn::MulAdd(k109, t78, t74);
    const auto t113 = hn::NegMulAdd(k58, t74, t78);
    const auto k114 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9045084971874737));
    const auto t115 = hn::MulAdd(k114, t112, t104);
    const auto t116 = hn::NegMulAdd(k114, t112, t104);
    io.Store(6, t116);
    io.Store(10, t115);
    const auto t119 = hn::NegMulAdd(k114, t110, t108);
    const auto t120 = hn::NegMulSub(k114, t110, t108);
    io.Store(11, t120);
    io.Store(7, t119);
    const auto t123 = hn::NegMulAdd(k99, t113, t102);
    const auto t124 = hn::MulAdd(k99, t113, t102);
    io.Store(14, t124);
    io.Store(18, t123);
    const auto t127 = hn::MulAdd(k99, t111, t107);
    const auto t128 = hn::MulSub(k99, t111, t107);
    io.Store(19, t128);
    io.Store(15, t127);
  }
};

// 26 additions, 8 multiplications, 48 fused multiply-adds.
template <>
struct PackedButterflyTransposed<10> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x14 = io.Load(14);
    const auto x18 = io.Load(18);
    const auto t2 = hn::Sub(x14, x18);
    const auto t3 = hn::Add(x14, x18);
    const auto x15 = io.Load(15);
    const auto x19 = io.Load(19);
    const auto t6 = hn::Add(x15, x19);
    const auto t7 = hn::Sub(x15, x19);
    const auto x10 = io.Load(10);
    const auto x6 = io.Load(6);
    const auto t10 = hn::Sub(x10, x6);
    const auto t11 = hn::Add(x6, x10);
    const auto x7 = io.Load(7);
    const auto x11 = io.Load(11);
    const auto t14 = hn::Add(x7, x11);
    const auto t15 = hn::Sub(x7, x11);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6180339887498949));
    const auto t17 = hn::MulAdd(k16, t10, t2);
    const auto t18 = hn::NegMulAdd(k16, t2, t10);
    const auto t19 = hn::NegMulAdd(k16, t14, t6);
    const auto t20 = hn::MulAdd(k16, t6, t14);
    const auto k21 = hn::Set(d, static_cast<hn::TFromD<D>>(0.30901699437494745));
    const auto x3 = io.Load(3);
    const auto t23 = hn::NegMulAdd(k21, t7, x3);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8090169943749475));
    const auto t25 = hn::MulAdd(k24, t15, t23);
    const auto x2 = io.Load(2);
    const auto t27 = hn::MulAdd(k21, t3, x2);
    const auto t28 = hn::NegMulAdd(k24, t11, t27);
    const auto k29 = hn::Set(d, static_cast<hn::TFromD<D>>(0.38196601125010515));
    const auto t30 = hn::NegMulAdd(k29, t15, t7);
    const auto t31 = hn::Add(t7, t15);
    const auto t32 = hn::Sub(t31, x3);
    const auto t33 = hn::MulAdd(k24, t30, x3);
    const auto t34 = hn::NegMulAdd(k29, t11, t3);
    const auto t35 = hn::Add(t3, t11);
    const auto t36 = hn::Add(t35, x2);
    const auto t37 = hn::NegMulAdd(k24, t34, x2);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9510565162951535));
    const auto t39 = hn::NegMulAdd(k38, t18, t33);
    const auto t40 = hn::MulAdd(k38, t18, t33);
    const auto t41 = hn::MulAdd(k38, t20, t37);
    const auto t42 = hn::NegMulAdd(k38, t20, t37);
    const auto t43 = hn::NegMulAdd(k38, t17, t25);
    const auto t44 = hn::MulAdd(k38, t17, t25);
    const auto t45 = hn::NegMulAdd(k38, t19, t28);
    const auto t46 = hn::MulAdd(k38, t19, t28);
    const auto x13 = io.Load(13);
    const auto x5 = io.Load(5);
    const auto t49 = hn::NegMulAdd(k16, x13, x5);
    const auto t50 = hn::MulAdd(k16, x5, x13);
    const auto x4 = io.Load(4);
    const auto x1 = io.Load(1);
    const auto t53 = hn::MulAdd(k21, x4, x1);
    const auto x12 = io.Load(12);
    const auto t55 = hn::NegMulAdd(k24, x12, t53);
    const auto t56 = hn::NegMulAdd(k29, x12, x4);
    const auto t57 = hn::Add(x4, x12);
    const auto t58 = hn::Add(t57, x1);
    const auto t59 = hn::NegMulAdd(k24, t56, x1);
    const auto x9 = io.Load(9);
    const auto x17 = io.Load(17);
    const auto t62 = hn::NegMulAdd(k16, x9, x17);
    const auto t63 = hn::MulAdd(k16, x17, x9);
    const auto x16 = io.Load(16);
    const auto x0 = io.Load(0);
    const auto t66 = hn::MulAdd(k21, x16, x0);
    const auto x8 = io.Load(8);
    io.Store(11, t32);
    io.Store(1, t36);
    const auto t70 = hn::NegMulAdd(k24, x8, t66);
    const auto t71 = hn::NegMulAdd(k29, x8, x16);
    const auto t72 = hn::Add(x16, x8);
    const auto t73 = hn::Add(t72, x0);
    const auto t74 = hn::NegMulAdd(k24, t71, x0);
    const auto t75 = hn::NegMulAdd(k38, t50, t59);
    const auto t76 = hn::MulAdd(k38, t50, t59);
    const auto t77 = hn::MulAdd(k38, t63, t74);
    const auto t78 = hn::NegMulAdd(k38, t63, t74);
    const auto t79 = hn::MulAdd(k38, t49, t55);
    const auto t80 = hn::NegMulAdd(k38, t49, t55);
    const auto t81 = hn::NegMulAdd(k38, t62, t70);
    const auto t82 = hn::MulAdd(k38, t62, t70);
    const auto k83 = hn::Set(d, static_cast<hn::TFromD<D>>(0.32491969623290634));
    const auto t84 = hn::MulAdd(k83, t39, t41);
    const auto t85 = hn::NegMulAdd(k83, t41, t39);
    const auto k86 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.9510565162951535));
    const auto t87 = hn::Mul(k86, t85);
    io.Store(9, t87);
    const auto t89 = hn::Mul(k86, t84);
    io.Store(19, t89);
    const auto t91 = hn::Sub(t77, t75);
    const auto t92 = hn::Add(t75, t77);
    io.Store(8, t92);
    io.Store(18, t91);
    const auto k95 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7265425280053609));
    const auto t96 = hn::MulAdd(k95, t43, t45);
    const auto t97 = hn::NegMulAdd(k95, t45, t43);
    const auto k98 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.8090169943749475));
    const auto t99 = hn::Mul(k98, t97);
    io.Store(7, t99);
    const auto t101 = hn::Mul(k98, t96);
    io.Store(17, t101);
    const auto t103 = hn::Add(t79, t81);
    const auto t104 = hn::Sub(t81, t79);
    io.Store(6, t104);
    io.Store(16, t103);
    const auto t107 = hn::MulAdd(k95, t46, t44);
    const auto t108 = hn::NegMulAdd(k95, t44, t46);
    const auto t109 = hn::Mul(k24, t108);
    io.Store(5, t109);
    const auto t111 = hn::Mul(k98, t107);
    io.Store(15, t111);
    const auto t113 = hn::Sub(t82, t80);
    const auto t114 = hn::Add(t80, t82);
    io.Store(4, t114);
    io.Store(14, t113);
    const auto t117 = hn::MulAdd(k83, t42, t40);
    const auto t118 = hn::NegMulAdd(k83, t40, t42);
    const auto t119 = hn::Mul(k38, t118);
    io.Store(3, t119);
    const auto t121 = hn::Mul(k86, t117);
    io.Store(13, t121);
    const auto t123 = hn::Add(t76, t78);
    const auto t124 = hn::Sub(t78, t76);
    io.Store(2, t124);
    io.Store(12, t123);
    const auto t127 = hn::Sub(t73, t58);
    const auto t128 = hn::Add(t58, t73);
    io.Store(0, t128);
    io.Store(10, t127);
  }
};

// 56 additions, 0 multiplications, 68 fused multiply-adds.
template <>
struct PackedButterfly<16> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x16 = io.Load(16);
    const auto t2 = hn::Add(x0, x16);
    const auto t3 = hn::Sub(x0, x16);
    const auto x8 = io.Load(8);
    const auto x24 = io.Load(24);
    const auto t6 = hn::Add(x8, x24);
    const auto t7 = hn::Sub(x8, x24);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t2, t6);
    const auto x4 = io.Load(4);
    const auto x20 = io.Load(20);
    const auto t12 = hn::Add(x4, x20);
    const auto t13 = hn::Sub(x4, x20);
    const auto x12 = io.Load(12);
    const auto x28 = io.Load(28);
    const auto t16 = hn::Add(x12, x28);
    const auto t17 = hn::Sub(x12, x28);
    const auto t18 = hn::Add(t12, t16);
    const auto t19 = hn::Sub(t12, t16);
    const auto t20 = hn::Add(t8, t18);
    const auto t21 = hn::Sub(t8, t18);
    const auto x2 = io.Load(2);
    const auto x18 = io.Load(18);
    const auto t24 = hn::Add(x2, x18);
    const auto t25 = hn::Sub(x2, x18);
    const auto x10 = io.Load(10);
    const auto x26 = io.Load(26);
    const auto t28 = hn::Add(x10, x26);
    const auto t29 = hn::Sub(x10, x26);
    const auto t30 = hn::Add(t24, t28);
    const auto t31 = hn::Sub(t24, t28);
    const auto x6 = io.Load(6);
    const auto x22 = io.Load(22);
    const auto t34 = hn::Add(x6, x22);
    const auto t35 = hn::Sub(x6, x22);
    const auto x14 = io.Load(14);
    const auto x30 = io.Load(30);
    const auto t38 = hn::Add(x14, x30);
    const auto t39 = hn::Sub(x14, x30);
    const auto t40 = hn::Add(t34, t38);
    const auto t41 = hn::Sub(t34, t38);
    const auto t42 = hn::Add(t30, t40);
    const auto t43 = hn::Sub(t40, t30);
    const auto t44 = hn::Add(t20, t42);
    const auto t45 = hn::Sub(t20, t42);
    const auto k46 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x11 = io.Load(11);
    const auto x27 = io.Load(27);
    const auto t49 = hn::NegMulAdd(k46, x11, x27);
    const auto t50 = hn::MulAdd(k46, x27, x11);
    const auto k51 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x19 = io.Load(19);
    const auto x3 = io.Load(3);
    const auto t54 = hn::NegMulAdd(k51, x19, x3);
    const auto t55 = hn::MulAdd(k51, x3, x19);
    const auto k56 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t57 = hn::NegMulAdd(k56, t49, t54);
    const auto t58 = hn::MulAdd(k56, t49, t54);
    const auto x23 = io.Load(23);
    const auto x7 = io.Load(7);
    const auto t61 = hn::NegMulAdd(k46, x23, x7);
    const auto t62 = hn::MulAdd(k46, x7, x23);
    const auto x15 = io.Load(15);
    const auto x31 = io.Load(31);
    const auto t65 = hn::NegMulAdd(k51, x15, x31);
    const auto t66 = hn::MulAdd(k51, x31, x15);
    const auto t67 = hn::NegMulAdd(k56, t61, t65);
    const auto t68 = hn::MulAdd(k56, t61, t65);
    const auto t69 = hn::Sub(t57, t67);
    const auto t70 = hn::Add(t57, t67);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x21 = io.Load(21);
    const auto x5 = io.Load(5);
    const auto t74 = hn::NegMulAdd(k71, x21, x5);
    const auto t75 = hn::MulAdd(k71, x5, x21);
    const auto x13 = io.Load(13);
    const auto x29 = io.Load(29);
    const auto t78 = hn::NegMulAdd(k71, x13, x29);
    const auto t79 = hn::MulAdd(k71, x29, x13);
    const auto t80 = hn::Sub(t74, t78);
    const auto t81 = hn::Add(t74, t78);
    const auto x9 = io.Load(9);
    const auto x25 = io.Load(25);
    const auto t84 = hn::Sub(x9, x25);
    const auto t85 = hn::Add(x25, x9);
    const auto k86 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x1 = io.Load(1);
    const auto t88 = hn::MulAdd(k86, t84, x1);
    const auto t89 = hn::NegMulAdd(k86, t84, x1);
    const auto k90 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t91 = hn::MulAdd(k90, t80, t88);
    const auto t92 = hn::NegMulAdd(k90, t80, t88);
    const auto k93 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t94 = hn::MulAdd(k93, t69, t91);
    const auto t95 = hn::NegMulAdd(k93, t69, t91);
    const auto t96 = hn::MulAdd(k56, t50, t55);
    const auto t97 = hn::NegMulAdd(k56, t50, t55);
    const auto t98 = hn::MulAdd(k56, t62, t66);
    const auto t99 = hn::NegMulAdd(k56, t62, t66);
    const auto t100 = hn::Add(t96, t98);
    const auto t101 = hn::Sub(t98, t96);
    const auto t102 = hn::Add(t75, t79);
    const auto t103 = hn::Sub(t79, t75);
    const auto x17 = io.Load(17);
    io.Store(16, t21);
    io.Store(17, t43);
    io.Store(1, t45);
    io.Store(0, t44);
    io.Store(30, t95);
    io.Store(2, t94);
    const auto t111 = hn::MulAdd(k86, t85, x17);
    const auto t112 = hn::NegMulAdd(k86, t85, x17);
    const auto t113 = hn::MulAdd(k90, t102, t111);
    const auto t114 = hn::NegMulAdd(k90, t102, t111);
    const auto t115 = hn::NegMulSub(k93, t100, t113);
    const auto t116 = hn::NegMulAdd(k93, t100, t113);
    io.Store(31, t116);
    io.Store(3, t115);
    const auto t119 = hn::NegMulAdd(k71, t29, t25);
    const auto t120 = hn::MulAdd(k71, t25, t29);
    const auto t121 = hn::NegMulAdd(k71, t35, t39);
    const auto t122 = hn::MulAdd(k71, t39, t35);
    const auto t123 = hn::Sub(t119, t121);
    const auto t124 = hn::Add(t119, t121);
    const auto t125 = hn::Sub(t13, t17);
    const auto t126 = hn::Add(t17, t13);
    const auto t127 = hn::MulAdd(k86, t125, t3);
    const auto t128 = hn::NegMulAdd(k86, t125, t3);
    const auto t129 = hn::MulAdd(k90, t123, t127);
    const auto t130 = hn::NegMulAdd(k90, t123, t127);
    io.Store(28, t130);
    io.Store(4, t129);
    const auto t133 = hn::Add(t120, t122);
    const auto t134 = hn::Sub(t122, t120);
    const auto t135 = hn::MulAdd(k86, t126, t7);
    const auto t136 = hn::NegMulAdd(k86, t126, t7);
    const auto t137 = hn::NegMulSub(k90, t133, t135);
    const auto t138 = hn::NegMulAdd(k90, t133, t135);
    io.Store(29, t138);
    io.Store(5, t137);
    const auto t141 = hn::Add(t99, t68);
    const auto t142 = hn::Sub(t99, t68);
    const auto t143 = hn::Add(t97, t58);
    const auto t144 = hn::Sub(t58, t97);
    const auto t145 = hn::Sub(t141, t143);
    const auto t146 = hn::Add(t143, t141);
    const auto t147 = hn::NegMulAdd(k90, t103, t89);
    const auto t148 = hn::MulAdd(k90, t103, t89);
    const auto k149 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
    const auto t150 = hn::NegMulAdd(k149, t145, t147);
    const auto t151 = hn::MulAdd(k149, t145, t147);
    io.Store(26, t151);
    io.Store(6, t150);
    const auto t154 = hn::Sub(t144, t142);
    const auto t155 = hn::Add(t144, t142);
    const auto t156 = hn::NegMulAdd(k90, t81, t112);
    const auto t157 = hn::MulAdd(k90, t81, t112);
    const auto t158 = hn::NegMulAdd(k149, t154, t156);
    const auto t159 = hn::NegMulSub(k149, t154, t156);
    io.Store(27, t159);
    io.Store(7, t158);
    const auto t162 = hn::Sub(t31, t41);
    const auto t163 = hn::Add(t41, t31);
    const auto t164 = hn::MulAdd(k86, t162, t9);
    const auto t165 = hn::NegMulAdd(k86, t162, t9);
    io.Store(24, t165);
    io.Store(8, t164);
    const auto t168 = hn::NegMulSub(k86, t163, t19);
    const auto t169 = hn::NegMulAdd(k86, t163, t19);
    io.Store(25, t169);
    io.Store(9, t168);
    const auto t172 = hn::MulAdd(k149, t155, t148);
    const auto t173 = hn::NegMulAdd(k149, t155, t148);
    io.Store(22, t173);
    io.Store(10, t172);
    const auto t176 = hn::NegMulSub(k149, t146, t157);
    const auto t177 = hn::NegMulAdd(k149, t146, t157);
    io.Store(23, t177);
    io.Store(11, t176);
    const auto t180 = hn::NegMulAdd(k90, t134, t128);
    const auto t181 = hn::MulAdd(k90, t134, t128);
    io.Store(20, t181);
    io.Store(12, t180);
    const auto t184 = hn::NegMulAdd(k90, t124, t136);
    const auto t185 = hn::NegMulSub(k90, t124, t136);
    io.Store(21, t185);
    io.Store(13, t184);
    const auto t188 = hn::NegMulAdd(k93, t101, t92);
    const auto t189 = hn::MulAdd(k93, t101, t92);
    io.Store(18, t189);
    io.Store(14, t188);
    const auto t192 = hn::NegMulAdd(k93, t70, t114);
    const auto t193 = hn::NegMulSub(k93, t70, t114);
    io.Store(19, t193);
    io.Store(15, t192);
  }
};

// 84 additions, 14 multiplications, 40 fused multiply-adds.
template <>
struct PackedButterflyTransposed<16> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x12 = io.Load(12);
    const auto x20 = io.Load(20);
    const auto t2 = hn::Add(x12, x20);
    const auto t3 = hn::Sub(x20, x12);
    const auto x28 = io.Load(28);
    const auto x4 = io.Load(4);
    const auto t6 = hn::Add(x28, x4);
    const auto t7 = hn::Sub(x4, x28);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t6, t2);
    const auto x24 = io.Load(24);
    const auto x8 = io.Load(8);
    const auto t12 = hn::Add(x24, x8);
    const auto t13 = hn::Sub(x8, x24);
    const auto x1 = io.Load(1);
    const auto x0 = io.Load(0);
    const auto t16 = hn::Add(x1, x0);
    const auto t17 = hn::Sub(x0, x1);
    const auto x16 = io.Load(16);
    const auto t19 = hn::Add(x16, t16);
    const auto t20 = hn::Sub(t16, x16);
    const auto t21 = hn::Add(t12, t19);
    const auto t22 = hn::Sub(t19, t12);
    const auto t23 = hn::Add(t8, t21);
    const auto t24 = hn::Sub(t21, t8);
    const auto x6 = io.Load(6);
    const auto x26 = io.Load(26);
    const auto t27 = hn::Add(x6, x26);
    const auto t28 = hn::Sub(x26, x6);
    const auto x22 = io.Load(22);
    const auto x10 = io.Load(10);
    const auto t31 = hn::Add(x22, x10);
    const auto t32 = hn::Sub(x10, x22);
    const auto t33 = hn::Add(t27, t31);
    const auto t34 = hn::Sub(t31, t27);
    const auto x14 = io.Load(14);
    const auto x18 = io.Load(18);
    const auto t37 = hn::Add(x14, x18);
    const auto t38 = hn::Sub(x18, x14);
    const auto x30 = io.Load(30);
    const auto x2 = io.Load(2);
    const auto t41 = hn::Add(x30, x2);
    const auto t42 = hn::Sub(x2, x30);
    const auto t43 = hn::Add(t37, t41);
    const auto t44 = hn::Sub(t41, t37);
    const auto t45 = hn::Add(t33, t43);
    const auto t46 = hn::Sub(t43, t33);
    const auto x29 = io.Load(29);
    const auto x5 = io.Load(5);
    const auto t49 = hn::Add(x29, x5);
    const auto t50 = hn::Sub(x29, x5);
    const auto t51 = hn::Add(t3, t49);
    const auto t52 = hn::Sub(t3, t49);
    const auto x13 = io.Load(13);
    const auto x21 = io.Load(21);
    const auto t55 = hn::Add(x13, x21);
    const auto t56 = hn::Sub(x13, x21);
    const auto t57 = hn::Sub(t7, t55);
    const auto t58 = hn::Add(t55, t7);
    const auto k59 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t60 = hn::NegMulAdd(k59, t51, t57);
    const auto t61 = hn::MulAdd(k59, t57, t51);
    const auto x25 = io.Load(25);
    const auto x9 = io.Load(9);
    const auto t64 = hn::Add(x25, x9);
    const auto t65 = hn::Sub(x25, x9);
    const auto t66 = hn::Sub(t13, t64);
    const auto t67 = hn::Add(t64, t13);
    const auto x17 = io.Load(17);
    const auto t69 = hn::Sub(t17, x17);
    const auto t70 = hn::Add(x17, t17);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t72 = hn::MulAdd(k71, t66, t69);
    const auto t73 = hn::NegMulAdd(k71, t66, t69);
    const auto k74 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t75 = hn::MulAdd(k74, t60, t72);
    const auto t76 = hn::NegMulAdd(k74, t60, t72);
    const auto x23 = io.Load(23);
    const auto x11 = io.Load(11);
    const auto t79 = hn::Add(x23, x11);
    const auto t80 = hn::Sub(x23, x11);
    const auto t81 = hn::Add(t28, t79);
    const auto t82 = hn::Sub(t28, t79);
    const auto x7 = io.Load(7);
    const auto x27 = io.Load(27);
    const auto t85 = hn::Add(x7, x27);
    const auto t86 = hn::Sub(x7, x27);
    const auto t87 = hn::Sub(t32, t85);
    const auto t88 = hn::Add(t85, t32);
    const auto t89 = hn::Add(t81, t87);
    const auto t90 = hn::Sub(t87, t81);
    const auto x31 = io.Load(31);
    const auto x3 = io.Load(3);
    const auto t93 = hn::Add(x31, x3);
    const auto t94 = hn::Sub(x31, x3);
    const auto t95 = hn::Add(t38, t93);
    const auto t96 = hn::Sub(t38, t93);
    const auto t97 = hn::MulAdd(k71, t89, t95);
    const auto t98 = hn::NegMulAdd(k71, t89, t95);
    const auto x15 = io.Load(15);
    const auto x19 = io.Load(19);
    io.Store(16, t24);
    io.Store(0, t23);
    io.Store(1, t45);
    io.Store(18, t76);
    io.Store(2, t75);
    const auto t106 = hn::Add(x15, x19);
    const auto t107 = hn::Sub(x15, x19);
    const auto t108 = hn::Sub(t42, t106);
    const auto t109 = hn::Add(t106, t42);
    const auto t110 = hn::MulAdd(k71, t90, t108);
    const auto t111 = hn::NegMulAdd(k71, t90, t108);
    const auto k112 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t113 = hn::NegMulAdd(k112, t97, t110);
    const auto t114 = hn::MulAdd(k112, t110, t97);
    const auto k115 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.9807852804032304));
    const auto t116 = hn::Mul(k115, t114);
    io.Store(19, t116);
    const auto k118 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t119 = hn::Mul(k118, t113);
    io.Store(3, t119);
    const auto t121 = hn::Sub(t50, t56);
    const auto t122 = hn::Add(t56, t50);
    const auto t123 = hn::Add(t121, t9);
    const auto t124 = hn::Sub(t121, t9);
    const auto t125 = hn::Add(t65, t20);
    const auto t126 = hn::Sub(t20, t65);
    const auto t127 = hn::MulAdd(k71, t123, t125);
    const auto t128 = hn::NegMulAdd(k71, t123, t125);
    io.Store(20, t128);
    io.Store(4, t127);
    const auto t131 = hn::Sub(t94, t107);
    const auto t132 = hn::Add(t107, t94);
    const auto t133 = hn::Sub(t131, t34);
    const auto t134 = hn::Add(t34, t131);
    const auto t135 = hn::Sub(t80, t86);
    const auto t136 = hn::Add(t86, t80);
    const auto t137 = hn::Add(t135, t44);
    const auto t138 = hn::Sub(t135, t44);
    const auto t139 = hn::MulAdd(k59, t133, t137);
    const auto t140 = hn::NegMulAdd(k59, t137, t133);
    const auto t141 = hn::Mul(k74, t140);
    io.Store(21, t141);
    const auto t143 = hn::Mul(k74, t139);
    io.Store(5, t143);
    const auto t145 = hn::MulAdd(k59, t58, t52);
    const auto t146 = hn::NegMulAdd(k59, t52, t58);
    const auto t147 = hn::NegMulAdd(k71, t67, t70);
    const auto t148 = hn::MulAdd(k71, t67, t70);
    const auto t149 = hn::MulAdd(k74, t145, t147);
    const auto t150 = hn::NegMulAdd(k74, t145, t147);
    io.Store(22, t150);
    io.Store(6, t149);
    const auto t153 = hn::Add(t82, t88);
    const auto t154 = hn::Sub(t82, t88);
    const auto t155 = hn::NegMulAdd(k71, t153, t96);
    const auto t156 = hn::MulAdd(k71, t153, t96);
    const auto t157 = hn::MulAdd(k71, t154, t109);
    const auto t158 = hn::NegMulAdd(k71, t154, t109);
    const auto k159 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t160 = hn::MulAdd(k159, t155, t157);
    const auto t161 = hn::NegMulAdd(k159, t157, t155);
    const auto k162 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8314696123025452));
    const auto t163 = hn::Mul(k162, t161);
    io.Store(23, t163);
    const auto t165 = hn::Mul(k162, t160);
    io.Store(7, t165);
    const auto t167 = hn::Add(t122, t22);
    const auto t168 = hn::Sub(t22, t122);
    io.Store(24, t168);
    io.Store(8, t167);
    const auto t171 = hn::Sub(t132, t136);
    const auto t172 = hn::Add(t136, t132);
    io.Store(17, t172);
    const auto t174 = hn::Add(t171, t46);
    const auto t175 = hn::Sub(t171, t46);
    const auto t176 = hn::Mul(k71, t175);
    io.Store(25, t176);
    const auto t178 = hn::Mul(k71, t174);
    io.Store(9, t178);
    const auto t180 = hn::NegMulAdd(k74, t61, t73);
    const auto t181 = hn::MulAdd(k74, t61, t73);
    io.Store(26, t181);
    io.Store(10, t180);
    const auto t184 = hn::NegMulAdd(k159, t111, t98);
    const auto t185 = hn::MulAdd(k159, t98, t111);
    const auto k186 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.8314696123025452));
    const auto t187 = hn::Mul(k186, t185);
    io.Store(27, t187);
    const auto t189 = hn::Mul(k186, t184);
    io.Store(11, t189);
    const auto t191 = hn::MulAdd(k71, t124, t126);
    const auto t192 = hn::NegMulAdd(k71, t124, t126);
    io.Store(28, t192);
    io.Store(12, t191);
    const auto t195 = hn::NegMulAdd(k59, t138, t134);
    const auto t196 = hn::MulAdd(k59, t134, t138);
    const auto t197 = hn::Mul(k74, t196);
    io.Store(29, t197);
    const auto t199 = hn::Mul(k74, t195);
    io.Store(13, t199);
    const auto t201 = hn::NegMulAdd(k74, t146, t148);
    const auto t202 = hn::MulAdd(k74, t146, t148);
    io.Store(30, t202);
    io.Store(14, t201);
    const auto t205 = hn::MulAdd(k112, t158, t156);
    const auto t206 = hn::NegMulAdd(k112, t156, t158);
    const auto t207 = hn::Mul(k115, t206);
    io.Store(31, t207);
    const auto t209 = hn::Mul(k118, t205);
    io.Store(15, t209);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
