// Generated from generator/manifest.py. Do not edit: run ci/generate.

#if defined(SIMDCT_GENERATED_REAL_DFT_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_REAL_DFT_INL_H_
#undef SIMDCT_GENERATED_REAL_DFT_INL_H_
#else
#define SIMDCT_GENERATED_REAL_DFT_INL_H_
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

template <int kSize>
struct RealDft;
template <int kSize>
struct RealDftTransposed;

// 2 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct RealDft<2> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Add(x0, x1);
    const auto t3 = hn::Sub(x0, x1);
    io.Store(2, t3);
    io.Store(0, t2);
    const auto k6 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0L));
    io.Store(1, k6);
    io.Store(3, k6);
  }
};

// 2 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct RealDftTransposed<2> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x2 = io.Load(2);
    const auto t2 = hn::Sub(x0, x2);
    const auto t3 = hn::Add(x2, x0);
    io.Store(0, t3);
    io.Store(1, t2);
  }
};

// 3 additions, 1 multiplications, 1 fused multiply-adds.
template <>
struct RealDft<3> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto t2 = hn::Add(x1, x2);
    const auto t3 = hn::Sub(x1, x2);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.866025403784438646763723L));
    const auto t5 = hn::Mul(k4, t3);
    const auto x0 = io.Load(0);
    io.Store(3, t5);
    const auto t8 = hn::Add(x0, t2);
    const auto k9 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5L));
    const auto t10 = hn::NegMulAdd(k9, t2, x0);
    io.Store(2, t10);
    io.Store(0, t8);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0L));
    io.Store(1, k13);
  }
};

// 1 additions, 0 multiplications, 3 fused multiply-adds.
template <>
struct RealDftTransposed<3> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5L));
    const auto x2 = io.Load(2);
    const auto x0 = io.Load(0);
    const auto t3 = hn::NegMulAdd(k0, x2, x0);
    const auto t4 = hn::Add(x2, x0);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.866025403784438646763723L));
    const auto x3 = io.Load(3);
    io.Store(0, t4);
    const auto t8 = hn::MulAdd(k5, x3, t3);
    const auto t9 = hn::NegMulAdd(k5, x3, t3);
    io.Store(1, t9);
    io.Store(2, t8);
  }
};

// 6 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct RealDft<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x2 = io.Load(2);
    const auto t2 = hn::Add(x0, x2);
    const auto t3 = hn::Sub(x0, x2);
    const auto x1 = io.Load(1);
    const auto x3 = io.Load(3);
    io.Store(2, t3);
    const auto t7 = hn::Add(x1, x3);
    const auto t8 = hn::Sub(x3, x1);
    io.Store(3, t8);
    const auto t10 = hn::Add(t2, t7);
    const auto t11 = hn::Sub(t2, t7);
    io.Store(4, t11);
    io.Store(0, t10);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0L));
    io.Store(1, k14);
    io.Store(5, k14);
  }
};

// 6 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct RealDftTransposed<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x4 = io.Load(4);
    const auto t2 = hn::Sub(x0, x4);
    const auto t3 = hn::Add(x4, x0);
    const auto x3 = io.Load(3);
    const auto t5 = hn::Add(x3, t2);
    const auto t6 = hn::Sub(t2, x3);
    const auto x2 = io.Load(2);
    io.Store(1, t6);
    io.Store(3, t5);
    const auto t10 = hn::Sub(t3, x2);
    const auto t11 = hn::Add(x2, t3);
    io.Store(0, t11);
    io.Store(2, t10);
  }
};

// 6 additions, 2 multiplications, 6 fused multiply-adds.
template <>
struct RealDft<5> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x1 = io.Load(1);
    const auto x4 = io.Load(4);
    const auto t2 = hn::Add(x1, x4);
    const auto t3 = hn::Sub(x1, x4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t6 = hn::Add(x2, x3);
    const auto t7 = hn::Sub(x2, x3);
    const auto x0 = io.Load(0);
    const auto t9 = hn::Add(x0, t2);
    const auto t10 = hn::Add(t9, t6);
    io.Store(0, t10);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.309016994374947424102293L));
    const auto t13 = hn::MulAdd(k12, t2, x0);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(0.809016994374947424102293L));
    const auto t15 = hn::NegMulAdd(k14, t2, x0);
    const auto t16 = hn::MulAdd(k12, t6, t15);
    const auto t17 = hn::NegMulAdd(k14, t6, t13);
    io.Store(2, t17);
    io.Store(4, t16);
    const auto k20 = hn::Set(d, static_cast<hn::TFromD<D>>(0.618033988749894848204587L));
    const auto t21 = hn::MulAdd(k20, t7, t3);
    const auto t22 = hn::NegMulAdd(k20, t3, t7);
    const auto k23 = hn::Set(d, static_cast<hn::TFromD<D>>(0.951056516295153572116439L));
    const auto t24 = hn::Mul(k23, t22);
    io.Store(5, t24);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(-0.951056516295153572116439L));
    const auto t27 = hn::Mul(k26, t21);
    io.Store(3, t27);
    const auto k29 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0L));
    io.Store(1, k29);
  }
};

// 2 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct RealDftTransposed<5> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.618033988749894848204587L));
    const auto x3 = io.Load(3);
    const auto x5 = io.Load(5);
    const auto t3 = hn::NegMulAdd(k0, x3, x5);
    const auto t4 = hn::MulAdd(k0, x5, x3);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.309016994374947424102293L));
    const auto x4 = io.Load(4);
    const auto x0 = io.Load(0);
    const auto t8 = hn::MulAdd(k5, x4, x0);
    const auto k9 = hn::Set(d, static_cast<hn::TFromD<D>>(0.809016994374947424102293L));
    const auto x2 = io.Load(2);
    const auto t11 = hn::NegMulAdd(k9, x2, t8);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.381966011250105151795413L));
    const auto t13 = hn::NegMulAdd(k12, x2, x4);
    const auto t14 = hn::Add(x4, x2);
    const auto t15 = hn::Add(t14, x0);
    const auto t16 = hn::NegMulAdd(k9, t13, x0);
    io.Store(0, t15);
    const auto k18 = hn::Set(d, static_cast<hn::TFromD<D>>(0.951056516295153572116439L));
    const auto t19 = hn::MulAdd(k18, t4, t16);
    const auto t20 = hn::NegMulAdd(k18, t4, t16);
    io.Store(1, t20);
    io.Store(4, t19);
    const auto t23 = hn::NegMulAdd(k18, t3, t11);
    const auto t24 = hn::MulAdd(k18, t3, t11);
    io.Store(2, t24);
    io.Store(3, t23);
  }
};

// 16 additions, 0 multiplications, 4 fused multiply-adds.
template <>
struct RealDft<8> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x4 = io.Load(4);
    const auto t2 = hn::Add(x0, x4);
    const auto t3 = hn::Sub(x0, x4);
    const auto x1 = io.Load(1);
    const auto x5 = io.Load(5);
    const auto t6 = hn::Add(x1, x5);
    const auto t7 = hn::Sub(x1, x5);
    const auto x2 = io.Load(2);
    const auto x6 = io.Load(6);
    const auto t10 = hn::Add(x2, x6);
    const auto t11 = hn::Sub(x2, x6);
    const auto x3 = io.Load(3);
    const auto x7 = io.Load(7);
    const auto t14 = hn::Add(x3, x7);
    const auto t15 = hn::Sub(x3, x7);
    const auto t16 = hn::Add(t2, t10);
    const auto t17 = hn::Sub(t2, t10);
    io.Store(4, t17);
    const auto t19 = hn::Add(t6, t14);
    const auto t20 = hn::Sub(t14, t6);
    io.Store(5, t20);
    const auto t22 = hn::Add(t16, t19);
    const auto t23 = hn::Sub(t16, t19);
    io.Store(8, t23);
    io.Store(0, t22);
    const auto t26 = hn::Sub(t7, t15);
    const auto t27 = hn::Add(t15, t7);
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t29 = hn::MulAdd(k28, t26, t3);
    const auto t30 = hn::NegMulAdd(k28, t26, t3);
    io.Store(6, t30);
    io.Store(2, t29);
    const auto t33 = hn::NegMulAdd(k28, t27, t11);
    const auto t34 = hn::NegMulSub(k28, t27, t11);
    io.Store(3, t34);
    io.Store(7, t33);
    const auto k37 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0L));
    io.Store(1, k37);
    io.Store(9, k37);
  }
};

// 16 additions, 0 multiplications, 4 fused multiply-adds.
template <>
struct RealDftTransposed<8> {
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
    const auto x8 = io.Load(8);
    const auto t10 = hn::Sub(x0, x8);
    const auto t11 = hn::Add(x8, x0);
    const auto t12 = hn::Add(t2, t6);
    const auto t13 = hn::Sub(t6, t2);
    const auto x5 = io.Load(5);
    const auto t15 = hn::Add(x5, t10);
    const auto t16 = hn::Sub(t10, x5);
    const auto x4 = io.Load(4);
    const auto t18 = hn::Sub(t11, x4);
    const auto t19 = hn::Add(x4, t11);
    const auto k20 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t21 = hn::MulAdd(k20, t12, t15);
    const auto t22 = hn::NegMulAdd(k20, t12, t15);
    io.Store(3, t22);
    io.Store(7, t21);
    const auto t25 = hn::Sub(t18, t3);
    const auto t26 = hn::Add(t3, t18);
    io.Store(2, t26);
    io.Store(6, t25);
    const auto t29 = hn::NegMulAdd(k20, t13, t16);
    const auto t30 = hn::MulAdd(k20, t13, t16);
    io.Store(1, t30);
    io.Store(5, t29);
    const auto t33 = hn::Sub(t19, t7);
    const auto t34 = hn::Add(t7, t19);
    io.Store(0, t34);
    io.Store(4, t33);
  }
};

// 38 additions, 0 multiplications, 20 fused multiply-adds.
template <>
struct RealDft<16> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x8 = io.Load(8);
    const auto t2 = hn::Add(x0, x8);
    const auto t3 = hn::Sub(x0, x8);
    const auto x4 = io.Load(4);
    const auto x12 = io.Load(12);
    const auto t6 = hn::Add(x4, x12);
    const auto t7 = hn::Sub(x4, x12);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t2, t6);
    const auto x2 = io.Load(2);
    const auto x10 = io.Load(10);
    const auto t12 = hn::Add(x2, x10);
    const auto t13 = hn::Sub(x2, x10);
    const auto x6 = io.Load(6);
    const auto x14 = io.Load(14);
    const auto t16 = hn::Add(x6, x14);
    const auto t17 = hn::Sub(x6, x14);
    const auto t18 = hn::Add(t12, t16);
    const auto t19 = hn::Sub(t12, t16);
    const auto t20 = hn::Add(t8, t18);
    const auto t21 = hn::Sub(t8, t18);
    const auto x1 = io.Load(1);
    const auto x9 = io.Load(9);
    const auto t24 = hn::Add(x1, x9);
    const auto t25 = hn::Sub(x1, x9);
    const auto x5 = io.Load(5);
    const auto x13 = io.Load(13);
    const auto t28 = hn::Add(x5, x13);
    const auto t29 = hn::Sub(x5, x13);
    const auto t30 = hn::Add(t24, t28);
    const auto t31 = hn::Sub(t24, t28);
    const auto x3 = io.Load(3);
    const auto x11 = io.Load(11);
    const auto t34 = hn::Add(x3, x11);
    const auto t35 = hn::Sub(x3, x11);
    const auto x7 = io.Load(7);
    const auto x15 = io.Load(15);
    io.Store(8, t21);
    const auto t39 = hn::Add(x7, x15);
    const auto t40 = hn::Sub(x7, x15);
    const auto t41 = hn::Add(t34, t39);
    const auto t42 = hn::Sub(t34, t39);
    const auto t43 = hn::Add(t30, t41);
    const auto t44 = hn::Sub(t41, t30);
    io.Store(9, t44);
    const auto t46 = hn::Add(t20, t43);
    const auto t47 = hn::Sub(t20, t43);
    io.Store(16, t47);
    io.Store(0, t46);
    const auto k50 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0L));
    io.Store(1, k50);
    const auto k52 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t53 = hn::NegMulAdd(k52, t29, t25);
    const auto t54 = hn::MulAdd(k52, t25, t29);
    const auto t55 = hn::NegMulAdd(k52, t35, t40);
    const auto t56 = hn::MulAdd(k52, t40, t35);
    const auto t57 = hn::Sub(t53, t55);
    const auto t58 = hn::Add(t53, t55);
    const auto t59 = hn::Sub(t13, t17);
    const auto t60 = hn::Add(t17, t13);
    const auto k61 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t62 = hn::MulAdd(k61, t59, t3);
    const auto t63 = hn::NegMulAdd(k61, t59, t3);
    const auto k64 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t65 = hn::MulAdd(k64, t57, t62);
    const auto t66 = hn::NegMulAdd(k64, t57, t62);
    io.Store(14, t66);
    io.Store(2, t65);
    const auto t69 = hn::Add(t54, t56);
    const auto t70 = hn::Sub(t56, t54);
    const auto t71 = hn::MulAdd(k61, t60, t7);
    const auto t72 = hn::NegMulAdd(k61, t60, t7);
    const auto t73 = hn::NegMulSub(k64, t69, t71);
    const auto t74 = hn::NegMulAdd(k64, t69, t71);
    io.Store(15, t74);
    io.Store(3, t73);
    const auto t77 = hn::Sub(t31, t42);
    const auto t78 = hn::Add(t42, t31);
    const auto t79 = hn::MulAdd(k61, t77, t9);
    const auto t80 = hn::NegMulAdd(k61, t77, t9);
    io.Store(12, t80);
    io.Store(4, t79);
    const auto t83 = hn::NegMulSub(k61, t78, t19);
    const auto t84 = hn::NegMulAdd(k61, t78, t19);
    io.Store(13, t84);
    io.Store(5, t83);
    const auto t87 = hn::NegMulAdd(k64, t70, t63);
    const auto t88 = hn::MulAdd(k64, t70, t63);
    io.Store(10, t88);
    io.Store(6, t87);
    const auto t91 = hn::NegMulAdd(k64, t58, t72);
    const auto t92 = hn::NegMulSub(k64, t58, t72);
    io.Store(11, t92);
    io.Store(7, t91);
    io.Store(17, k50);
  }
};

// 38 additions, 0 multiplications, 20 fused multiply-adds.
template <>
struct RealDftTransposed<16> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x6 = io.Load(6);
    const auto x10 = io.Load(10);
    const auto t2 = hn::Add(x6, x10);
    const auto t3 = hn::Sub(x10, x6);
    const auto x14 = io.Load(14);
    const auto x2 = io.Load(2);
    const auto t6 = hn::Add(x14, x2);
    const auto t7 = hn::Sub(x2, x14);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t6, t2);
    const auto x12 = io.Load(12);
    const auto x4 = io.Load(4);
    const auto t12 = hn::Add(x12, x4);
    const auto t13 = hn::Sub(x4, x12);
    const auto x16 = io.Load(16);
    const auto x0 = io.Load(0);
    const auto t16 = hn::Add(x16, x0);
    const auto t17 = hn::Sub(x0, x16);
    const auto x8 = io.Load(8);
    const auto t19 = hn::Add(x8, t16);
    const auto t20 = hn::Sub(t16, x8);
    const auto t21 = hn::Add(t12, t19);
    const auto t22 = hn::Sub(t19, t12);
    const auto t23 = hn::Add(t8, t21);
    const auto t24 = hn::Sub(t21, t8);
    const auto x15 = io.Load(15);
    const auto x3 = io.Load(3);
    const auto t27 = hn::Add(x15, x3);
    const auto t28 = hn::Sub(x15, x3);
    const auto t29 = hn::Add(t3, t27);
    const auto t30 = hn::Sub(t3, t27);
    const auto x7 = io.Load(7);
    const auto x11 = io.Load(11);
    const auto t33 = hn::Add(x7, x11);
    const auto t34 = hn::Sub(x7, x11);
    const auto t35 = hn::Sub(t7, t33);
    const auto t36 = hn::Add(t33, t7);
    const auto k37 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t38 = hn::NegMulAdd(k37, t29, t35);
    const auto t39 = hn::MulAdd(k37, t35, t29);
    const auto x13 = io.Load(13);
    const auto x5 = io.Load(5);
    const auto t42 = hn::Add(x13, x5);
    const auto t43 = hn::Sub(x13, x5);
    const auto t44 = hn::Sub(t13, t42);
    const auto t45 = hn::Add(t42, t13);
    const auto x9 = io.Load(9);
    io.Store(8, t24);
    io.Store(0, t23);
    const auto t49 = hn::Sub(t17, x9);
    const auto t50 = hn::Add(x9, t17);
    const auto k51 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t52 = hn::MulAdd(k51, t44, t49);
    const auto t53 = hn::NegMulAdd(k51, t44, t49);
    const auto k54 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t55 = hn::MulAdd(k54, t38, t52);
    const auto t56 = hn::NegMulAdd(k54, t38, t52);
    io.Store(9, t56);
    io.Store(1, t55);
    const auto t59 = hn::Sub(t28, t34);
    const auto t60 = hn::Add(t34, t28);
    const auto t61 = hn::Add(t59, t9);
    const auto t62 = hn::Sub(t59, t9);
    const auto t63 = hn::Add(t43, t20);
    const auto t64 = hn::Sub(t20, t43);
    const auto t65 = hn::MulAdd(k51, t61, t63);
    const auto t66 = hn::NegMulAdd(k51, t61, t63);
    io.Store(10, t66);
    io.Store(2, t65);
    const auto t69 = hn::MulAdd(k37, t36, t30);
    const auto t70 = hn::NegMulAdd(k37, t30, t36);
    const auto t71 = hn::NegMulAdd(k51, t45, t50);
    const auto t72 = hn::MulAdd(k51, t45, t50);
    const auto t73 = hn::MulAdd(k54, t69, t71);
    const auto t74 = hn::NegMulAdd(k54, t69, t71);
    io.Store(11, t74);
    io.Store(3, t73);
    const auto t77 = hn::Add(t60, t22);
    const auto t78 = hn::Sub(t22, t60);
    io.Store(12, t78);
    io.Store(4, t77);
    const auto t81 = hn::NegMulAdd(k54, t39, t53);
    const auto t82 = hn::MulAdd(k54, t39, t53);
    io.Store(13, t82);
    io.Store(5, t81);
    const auto t85 = hn::MulAdd(k51, t62, t64);
    const auto t86 = hn::NegMulAdd(k51, t62, t64);
    io.Store(14, t86);
    io.Store(6, t85);
    const auto t89 = hn::NegMulAdd(k54, t70, t72);
    const auto t90 = hn::MulAdd(k54, t70, t72);
    io.Store(15, t90);
    io.Store(7, t89);
  }
};

// 88 additions, 0 multiplications, 68 fused multiply-adds.
template <>
struct RealDft<32> {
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
    const auto t43 = hn::Sub(t30, t40);
    const auto t44 = hn::Add(t20, t42);
    const auto t45 = hn::Sub(t20, t42);
    const auto x1 = io.Load(1);
    const auto x17 = io.Load(17);
    const auto t48 = hn::Add(x1, x17);
    const auto t49 = hn::Sub(x1, x17);
    const auto x9 = io.Load(9);
    const auto x25 = io.Load(25);
    const auto t52 = hn::Add(x9, x25);
    const auto t53 = hn::Sub(x9, x25);
    const auto t54 = hn::Add(t48, t52);
    const auto t55 = hn::Sub(t48, t52);
    const auto x5 = io.Load(5);
    const auto x21 = io.Load(21);
    const auto t58 = hn::Add(x5, x21);
    const auto t59 = hn::Sub(x5, x21);
    const auto x13 = io.Load(13);
    const auto x29 = io.Load(29);
    const auto t62 = hn::Add(x13, x29);
    const auto t63 = hn::Sub(x13, x29);
    const auto t64 = hn::Add(t58, t62);
    const auto t65 = hn::Sub(t58, t62);
    const auto t66 = hn::Add(t54, t64);
    const auto t67 = hn::Sub(t54, t64);
    const auto x3 = io.Load(3);
    const auto x19 = io.Load(19);
    const auto t70 = hn::Add(x3, x19);
    const auto t71 = hn::Sub(x3, x19);
    const auto x11 = io.Load(11);
    const auto x27 = io.Load(27);
    const auto t74 = hn::Add(x11, x27);
    const auto t75 = hn::Sub(x11, x27);
    const auto t76 = hn::Add(t70, t74);
    const auto t77 = hn::Sub(t70, t74);
    const auto x7 = io.Load(7);
    const auto x23 = io.Load(23);
    const auto t80 = hn::Add(x7, x23);
    const auto t81 = hn::Sub(x7, x23);
    const auto x15 = io.Load(15);
    const auto x31 = io.Load(31);
    io.Store(16, t45);
    const auto t85 = hn::Add(x15, x31);
    const auto t86 = hn::Sub(x15, x31);
    const auto t87 = hn::Add(t80, t85);
    const auto t88 = hn::Sub(t80, t85);
    const auto t89 = hn::Add(t76, t87);
    const auto t90 = hn::Sub(t76, t87);
    const auto t91 = hn::Add(t66, t89);
    const auto t92 = hn::Sub(t89, t66);
    io.Store(17, t92);
    const auto t94 = hn::Add(t44, t91);
    const auto t95 = hn::Sub(t44, t91);
    io.Store(32, t95);
    io.Store(0, t94);
    const auto k98 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0L));
    io.Store(1, k98);
    io.Store(33, k98);
    const auto t101 = hn::Sub(t67, t90);
    const auto t102 = hn::Add(t90, t67);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t104 = hn::MulAdd(k103, t101, t21);
    const auto t105 = hn::NegMulAdd(k103, t101, t21);
    io.Store(24, t105);
    io.Store(8, t104);
    const auto t108 = hn::NegMulSub(k103, t102, t43);
    const auto t109 = hn::NegMulAdd(k103, t102, t43);
    io.Store(25, t109);
    io.Store(9, t108);
    const auto k112 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t113 = hn::NegMulAdd(k112, t65, t55);
    const auto t114 = hn::MulAdd(k112, t55, t65);
    const auto t115 = hn::NegMulAdd(k112, t77, t88);
    const auto t116 = hn::MulAdd(k112, t88, t77);
    const auto t117 = hn::Sub(t113, t115);
    const auto t118 = hn::Add(t113, t115);
    const auto t119 = hn::Sub(t31, t41);
    const auto t120 = hn::Add(t41, t31);
    const auto t121 = hn::MulAdd(k103, t119, t9);
    const auto t122 = hn::NegMulAdd(k103, t119, t9);
    const auto k123 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t124 = hn::MulAdd(k123, t117, t121);
    const auto t125 = hn::NegMulAdd(k123, t117, t121);
    io.Store(28, t125);
    io.Store(4, t124);
    const auto t128 = hn::Add(t114, t116);
    const auto t129 = hn::Sub(t116, t114);
    const auto t130 = hn::MulAdd(k103, t120, t19);
    const auto t131 = hn::NegMulAdd(k103, t120, t19);
    const auto t132 = hn::NegMulSub(k123, t128, t130);
    const auto t133 = hn::NegMulAdd(k123, t128, t130);
    io.Store(29, t133);
    io.Store(5, t132);
    const auto t136 = hn::MulAdd(k123, t129, t122);
    const auto t137 = hn::NegMulAdd(k123, t129, t122);
    io.Store(12, t137);
    io.Store(20, t136);
    const auto t140 = hn::NegMulSub(k123, t118, t131);
    const auto t141 = hn::NegMulAdd(k123, t118, t131);
    io.Store(13, t141);
    io.Store(21, t140);
    const auto k144 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t145 = hn::NegMulAdd(k144, t59, t63);
    const auto t146 = hn::MulAdd(k144, t63, t59);
    const auto k147 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t148 = hn::NegMulAdd(k147, t53, t49);
    const auto t149 = hn::MulAdd(k147, t49, t53);
    const auto k150 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t151 = hn::NegMulAdd(k150, t145, t148);
    const auto t152 = hn::MulAdd(k150, t145, t148);
    const auto t153 = hn::NegMulAdd(k144, t75, t71);
    const auto t154 = hn::MulAdd(k144, t71, t75);
    const auto t155 = hn::NegMulAdd(k147, t81, t86);
    const auto t156 = hn::MulAdd(k147, t86, t81);
    const auto t157 = hn::NegMulAdd(k150, t153, t155);
    const auto t158 = hn::MulAdd(k150, t153, t155);
    const auto t159 = hn::Sub(t151, t157);
    const auto t160 = hn::Add(t151, t157);
    const auto t161 = hn::NegMulAdd(k112, t29, t25);
    const auto t162 = hn::MulAdd(k112, t25, t29);
    const auto t163 = hn::NegMulAdd(k112, t35, t39);
    const auto t164 = hn::MulAdd(k112, t39, t35);
    const auto t165 = hn::Sub(t161, t163);
    const auto t166 = hn::Add(t161, t163);
    const auto t167 = hn::Sub(t13, t17);
    const auto t168 = hn::Add(t17, t13);
    const auto t169 = hn::MulAdd(k103, t167, t3);
    const auto t170 = hn::NegMulAdd(k103, t167, t3);
    const auto t171 = hn::MulAdd(k123, t165, t169);
    const auto t172 = hn::NegMulAdd(k123, t165, t169);
    const auto k173 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t174 = hn::MulAdd(k173, t159, t171);
    const auto t175 = hn::NegMulAdd(k173, t159, t171);
    io.Store(30, t175);
    io.Store(2, t174);
    const auto t178 = hn::MulAdd(k150, t146, t149);
    const auto t179 = hn::NegMulAdd(k150, t146, t149);
    const auto t180 = hn::MulAdd(k150, t154, t156);
    const auto t181 = hn::NegMulAdd(k150, t154, t156);
    const auto t182 = hn::Add(t178, t180);
    const auto t183 = hn::Sub(t180, t178);
    const auto t184 = hn::Add(t162, t164);
    const auto t185 = hn::Sub(t164, t162);
    const auto t186 = hn::MulAdd(k103, t168, t7);
    const auto t187 = hn::NegMulAdd(k103, t168, t7);
    const auto t188 = hn::MulAdd(k123, t184, t186);
    const auto t189 = hn::NegMulAdd(k123, t184, t186);
    const auto t190 = hn::NegMulSub(k173, t182, t188);
    const auto t191 = hn::NegMulAdd(k173, t182, t188);
    io.Store(31, t191);
    io.Store(3, t190);
    const auto t194 = hn::MulAdd(k173, t183, t172);
    const auto t195 = hn::NegMulAdd(k173, t183, t172);
    io.Store(14, t195);
    io.Store(18, t194);
    const auto t198 = hn::NegMulSub(k173, t160, t189);
    const auto t199 = hn::NegMulAdd(k173, t160, t189);
    io.Store(15, t199);
    io.Store(19, t198);
    const auto t202 = hn::Sub(t152, t179);
    const auto t203 = hn::Add(t179, t152);
    const auto t204 = hn::Sub(t181, t158);
    const auto t205 = hn::Add(t181, t158);
    const auto t206 = hn::Add(t202, t204);
    const auto t207 = hn::Sub(t202, t204);
    const auto t208 = hn::MulAdd(k123, t185, t170);
    const auto t209 = hn::NegMulAdd(k123, t185, t170);
    const auto k210 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t211 = hn::MulAdd(k210, t206, t208);
    const auto t212 = hn::NegMulAdd(k210, t206, t208);
    io.Store(22, t212);
    io.Store(10, t211);
    const auto t215 = hn::Add(t203, t205);
    const auto t216 = hn::Sub(t205, t203);
    const auto t217 = hn::MulAdd(k123, t166, t187);
    const auto t218 = hn::NegMulAdd(k123, t166, t187);
    const auto t219 = hn::NegMulSub(k210, t215, t217);
    const auto t220 = hn::NegMulAdd(k210, t215, t217);
    io.Store(23, t220);
    io.Store(11, t219);
    const auto t223 = hn::MulAdd(k210, t216, t209);
    const auto t224 = hn::NegMulAdd(k210, t216, t209);
    io.Store(6, t224);
    io.Store(26, t223);
    const auto t227 = hn::NegMulSub(k210, t207, t218);
    const auto t228 = hn::NegMulAdd(k210, t207, t218);
    io.Store(7, t228);
    io.Store(27, t227);
  }
};

// 88 additions, 0 multiplications, 68 fused multiply-adds.
template <>
struct RealDftTransposed<32> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x6 = io.Load(6);
    const auto x26 = io.Load(26);
    const auto t2 = hn::Add(x6, x26);
    const auto t3 = hn::Sub(x26, x6);
    const auto x22 = io.Load(22);
    const auto x10 = io.Load(10);
    const auto t6 = hn::Add(x22, x10);
    const auto t7 = hn::Sub(x10, x22);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t6, t2);
    const auto x14 = io.Load(14);
    const auto x18 = io.Load(18);
    const auto t12 = hn::Add(x14, x18);
    const auto t13 = hn::Sub(x18, x14);
    const auto x30 = io.Load(30);
    const auto x2 = io.Load(2);
    const auto t16 = hn::Add(x30, x2);
    const auto t17 = hn::Sub(x2, x30);
    const auto t18 = hn::Add(t12, t16);
    const auto t19 = hn::Sub(t16, t12);
    const auto t20 = hn::Add(t8, t18);
    const auto t21 = hn::Sub(t18, t8);
    const auto x12 = io.Load(12);
    const auto x20 = io.Load(20);
    const auto t24 = hn::Add(x12, x20);
    const auto t25 = hn::Sub(x20, x12);
    const auto x28 = io.Load(28);
    const auto x4 = io.Load(4);
    const auto t28 = hn::Add(x28, x4);
    const auto t29 = hn::Sub(x4, x28);
    const auto t30 = hn::Add(t24, t28);
    const auto t31 = hn::Sub(t28, t24);
    const auto x24 = io.Load(24);
    const auto x8 = io.Load(8);
    const auto t34 = hn::Add(x24, x8);
    const auto t35 = hn::Sub(x8, x24);
    const auto x32 = io.Load(32);
    const auto x0 = io.Load(0);
    const auto t38 = hn::Add(x32, x0);
    const auto t39 = hn::Sub(x0, x32);
    const auto x16 = io.Load(16);
    const auto t41 = hn::Add(x16, t38);
    const auto t42 = hn::Sub(t38, x16);
    const auto t43 = hn::Add(t34, t41);
    const auto t44 = hn::Sub(t41, t34);
    const auto t45 = hn::Add(t30, t43);
    const auto t46 = hn::Sub(t43, t30);
    const auto t47 = hn::Add(t20, t45);
    const auto t48 = hn::Sub(t45, t20);
    const auto x23 = io.Load(23);
    const auto x11 = io.Load(11);
    const auto t51 = hn::Add(x23, x11);
    const auto t52 = hn::Sub(x23, x11);
    const auto t53 = hn::Add(t3, t51);
    const auto t54 = hn::Sub(t3, t51);
    const auto x7 = io.Load(7);
    const auto x27 = io.Load(27);
    const auto t57 = hn::Add(x7, x27);
    const auto t58 = hn::Sub(x7, x27);
    const auto t59 = hn::Sub(t7, t57);
    const auto t60 = hn::Add(t57, t7);
    const auto t61 = hn::Add(t53, t59);
    const auto t62 = hn::Sub(t59, t53);
    const auto x31 = io.Load(31);
    const auto x3 = io.Load(3);
    const auto t65 = hn::Add(x31, x3);
    const auto t66 = hn::Sub(x31, x3);
    const auto t67 = hn::Add(t13, t65);
    const auto t68 = hn::Sub(t13, t65);
    const auto k69 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t70 = hn::MulAdd(k69, t61, t67);
    const auto t71 = hn::NegMulAdd(k69, t61, t67);
    const auto x15 = io.Load(15);
    const auto x19 = io.Load(19);
    const auto t74 = hn::Add(x15, x19);
    const auto t75 = hn::Sub(x15, x19);
    const auto t76 = hn::Sub(t17, t74);
    const auto t77 = hn::Add(t74, t17);
    const auto t78 = hn::MulAdd(k69, t62, t76);
    const auto t79 = hn::NegMulAdd(k69, t62, t76);
    const auto k80 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t81 = hn::NegMulAdd(k80, t70, t78);
    const auto t82 = hn::MulAdd(k80, t78, t70);
    const auto x29 = io.Load(29);
    const auto x5 = io.Load(5);
    const auto t85 = hn::Add(x29, x5);
    const auto t86 = hn::Sub(x29, x5);
    const auto t87 = hn::Add(t25, t85);
    const auto t88 = hn::Sub(t25, t85);
    const auto x13 = io.Load(13);
    const auto x21 = io.Load(21);
    const auto t91 = hn::Add(x13, x21);
    const auto t92 = hn::Sub(x13, x21);
    const auto t93 = hn::Sub(t29, t91);
    const auto t94 = hn::Add(t91, t29);
    const auto k95 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t96 = hn::NegMulAdd(k95, t87, t93);
    const auto t97 = hn::MulAdd(k95, t93, t87);
    const auto x25 = io.Load(25);
    const auto x9 = io.Load(9);
    const auto t100 = hn::Add(x25, x9);
    const auto t101 = hn::Sub(x25, x9);
    const auto t102 = hn::Sub(t35, t100);
    const auto t103 = hn::Add(t100, t35);
    const auto x17 = io.Load(17);
    io.Store(16, t48);
    io.Store(0, t47);
    const auto t107 = hn::Sub(t39, x17);
    const auto t108 = hn::Add(x17, t39);
    const auto t109 = hn::MulAdd(k69, t102, t107);
    const auto t110 = hn::NegMulAdd(k69, t102, t107);
    const auto k111 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t112 = hn::MulAdd(k111, t96, t109);
    const auto t113 = hn::NegMulAdd(k111, t96, t109);
    const auto k114 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t115 = hn::MulAdd(k114, t81, t112);
    const auto t116 = hn::NegMulAdd(k114, t81, t112);
    io.Store(17, t116);
    io.Store(1, t115);
    const auto t119 = hn::Add(t58, t52);
    const auto t120 = hn::Sub(t52, t58);
    const auto t121 = hn::Add(t75, t66);
    const auto t122 = hn::Sub(t66, t75);
    const auto t123 = hn::Add(t119, t121);
    const auto t124 = hn::Sub(t121, t119);
    const auto t125 = hn::Add(t123, t46);
    const auto t126 = hn::Sub(t46, t123);
    io.Store(24, t126);
    io.Store(8, t125);
    const auto t129 = hn::NegMulAdd(k114, t82, t113);
    const auto t130 = hn::MulAdd(k114, t82, t113);
    io.Store(25, t130);
    io.Store(9, t129);
    const auto t133 = hn::Add(t124, t21);
    const auto t134 = hn::Sub(t124, t21);
    const auto t135 = hn::Add(t92, t86);
    const auto t136 = hn::Sub(t86, t92);
    const auto t137 = hn::Add(t135, t44);
    const auto t138 = hn::Sub(t44, t135);
    const auto t139 = hn::MulAdd(k69, t133, t137);
    const auto t140 = hn::NegMulAdd(k69, t133, t137);
    io.Store(20, t140);
    io.Store(4, t139);
    const auto k143 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t144 = hn::NegMulAdd(k143, t79, t71);
    const auto t145 = hn::MulAdd(k143, t71, t79);
    const auto t146 = hn::NegMulAdd(k111, t97, t110);
    const auto t147 = hn::MulAdd(k111, t97, t110);
    const auto k148 = hn::Set(d, static_cast<hn::TFromD<D>>(0.831469612302545237078788L));
    const auto t149 = hn::NegMulAdd(k148, t144, t146);
    const auto t150 = hn::MulAdd(k148, t144, t146);
    io.Store(21, t150);
    io.Store(5, t149);
    const auto t153 = hn::MulAdd(k69, t134, t138);
    const auto t154 = hn::NegMulAdd(k69, t134, t138);
    io.Store(28, t154);
    io.Store(12, t153);
    const auto t157 = hn::NegMulAdd(k148, t145, t147);
    const auto t158 = hn::MulAdd(k148, t145, t147);
    io.Store(29, t158);
    io.Store(13, t157);
    const auto t161 = hn::Sub(t122, t9);
    const auto t162 = hn::Add(t9, t122);
    const auto t163 = hn::Add(t120, t19);
    const auto t164 = hn::Sub(t120, t19);
    const auto t165 = hn::MulAdd(k95, t161, t163);
    const auto t166 = hn::NegMulAdd(k95, t163, t161);
    const auto t167 = hn::Add(t136, t31);
    const auto t168 = hn::Sub(t136, t31);
    const auto t169 = hn::Add(t101, t42);
    const auto t170 = hn::Sub(t42, t101);
    const auto t171 = hn::MulAdd(k69, t167, t169);
    const auto t172 = hn::NegMulAdd(k69, t167, t169);
    const auto t173 = hn::MulAdd(k111, t165, t171);
    const auto t174 = hn::NegMulAdd(k111, t165, t171);
    io.Store(18, t174);
    io.Store(2, t173);
    const auto t177 = hn::Add(t54, t60);
    const auto t178 = hn::Sub(t54, t60);
    const auto t179 = hn::NegMulAdd(k69, t177, t68);
    const auto t180 = hn::MulAdd(k69, t177, t68);
    const auto t181 = hn::MulAdd(k69, t178, t77);
    const auto t182 = hn::NegMulAdd(k69, t178, t77);
    const auto t183 = hn::MulAdd(k143, t179, t181);
    const auto t184 = hn::NegMulAdd(k143, t181, t179);
    const auto t185 = hn::MulAdd(k95, t94, t88);
    const auto t186 = hn::NegMulAdd(k95, t88, t94);
    const auto t187 = hn::NegMulAdd(k69, t103, t108);
    const auto t188 = hn::MulAdd(k69, t103, t108);
    const auto t189 = hn::MulAdd(k111, t185, t187);
    const auto t190 = hn::NegMulAdd(k111, t185, t187);
    const auto t191 = hn::MulAdd(k148, t183, t189);
    const auto t192 = hn::NegMulAdd(k148, t183, t189);
    io.Store(19, t192);
    io.Store(3, t191);
    const auto t195 = hn::MulAdd(k111, t166, t172);
    const auto t196 = hn::NegMulAdd(k111, t166, t172);
    io.Store(26, t196);
    io.Store(10, t195);
    const auto t199 = hn::MulAdd(k148, t184, t190);
    const auto t200 = hn::NegMulAdd(k148, t184, t190);
    io.Store(27, t200);
    io.Store(11, t199);
    const auto t203 = hn::NegMulAdd(k95, t164, t162);
    const auto t204 = hn::MulAdd(k95, t162, t164);
    const auto t205 = hn::MulAdd(k69, t168, t170);
    const auto t206 = hn::NegMulAdd(k69, t168, t170);
    const auto t207 = hn::MulAdd(k111, t203, t205);
    const auto t208 = hn::NegMulAdd(k111, t203, t205);
    io.Store(22, t208);
    io.Store(6, t207);
    const auto t211 = hn::MulAdd(k80, t182, t180);
    const auto t212 = hn::NegMulAdd(k80, t180, t182);
    const auto t213 = hn::NegMulAdd(k111, t186, t188);
    const auto t214 = hn::MulAdd(k111, t186, t188);
    const auto t215 = hn::MulAdd(k114, t211, t213);
    const auto t216 = hn::NegMulAdd(k114, t211, t213);
    io.Store(23, t216);
    io.Store(7, t215);
    const auto t219 = hn::MulAdd(k111, t204, t206);
    const auto t220 = hn::NegMulAdd(k111, t204, t206);
    io.Store(30, t220);
    io.Store(14, t219);
    const auto t223 = hn::NegMulAdd(k114, t212, t214);
    const auto t224 = hn::MulAdd(k114, t212, t214);
    io.Store(31, t224);
    io.Store(15, t223);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
