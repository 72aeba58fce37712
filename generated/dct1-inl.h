// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT1_GAINS_
#define SIMDCT_GENERATED_DCT1_GAINS_

namespace simdct::detail::gains {

inline constexpr long double kDct1Of3[] = {
    1.0L, 1.0L, 1.0L,
};
inline constexpr long double kDct1Of5[] = {
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L,
};
inline constexpr long double kDct1Of9[] = {
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
};
inline constexpr long double kDct1Of17[] = {
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L,
};
inline constexpr long double kDct1Of33[] = {
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
};
inline constexpr long double kDct1Of65[] = {
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L, 1.0L,
    1.0L, 1.0L,
};

}  // namespace simdct::detail::gains

#endif

#if defined(SIMDCT_GENERATED_DCT1_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DCT1_INL_H_
#undef SIMDCT_GENERATED_DCT1_INL_H_
#else
#define SIMDCT_GENERATED_DCT1_INL_H_
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// kGains[k] X[k] = sum over j of x[j] cos(pi j k / (n - 1)). No input is halved.
template <int n>
struct Dct1;

// 4 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct Dct1<3> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDct1Of3;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x2 = io.Load(2);
    const auto t2 = hn::Add(x0, x2);
    const auto t3 = hn::Sub(x0, x2);
    const auto x1 = io.Load(1);
    io.Store(1, t3);
    const auto t6 = hn::Add(t2, x1);
    const auto t7 = hn::Sub(t2, x1);
    io.Store(2, t7);
    io.Store(0, t6);
  }
};

// 8 additions, 0 multiplications, 2 fused multiply-adds.
template <>
struct Dct1<5> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDct1Of5;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x4 = io.Load(4);
    const auto t2 = hn::Add(x0, x4);
    const auto t3 = hn::Sub(x0, x4);
    const auto x1 = io.Load(1);
    const auto x3 = io.Load(3);
    const auto t6 = hn::Add(x1, x3);
    const auto t7 = hn::Sub(x1, x3);
    const auto x2 = io.Load(2);
    const auto t9 = hn::Add(t2, x2);
    const auto t10 = hn::Sub(t2, x2);
    io.Store(2, t10);
    const auto t12 = hn::Add(t9, t6);
    const auto t13 = hn::Sub(t9, t6);
    io.Store(4, t13);
    io.Store(0, t12);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t17 = hn::NegMulAdd(k16, t7, t3);
    const auto t18 = hn::MulAdd(k16, t7, t3);
    io.Store(1, t18);
    io.Store(3, t17);
  }
};

// 16 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct Dct1<9> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDct1Of9;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x8 = io.Load(8);
    const auto t2 = hn::Add(x0, x8);
    const auto t3 = hn::Sub(x0, x8);
    const auto x1 = io.Load(1);
    const auto x7 = io.Load(7);
    const auto t6 = hn::Add(x1, x7);
    const auto t7 = hn::Sub(x1, x7);
    const auto x2 = io.Load(2);
    const auto x6 = io.Load(6);
    const auto t10 = hn::Add(x2, x6);
    const auto t11 = hn::Sub(x2, x6);
    const auto x3 = io.Load(3);
    const auto x5 = io.Load(5);
    const auto t14 = hn::Add(x3, x5);
    const auto t15 = hn::Sub(x3, x5);
    const auto x4 = io.Load(4);
    const auto t17 = hn::Add(t2, x4);
    const auto t18 = hn::Sub(t2, x4);
    const auto t19 = hn::Add(t6, t14);
    const auto t20 = hn::Sub(t6, t14);
    const auto t21 = hn::Add(t17, t10);
    const auto t22 = hn::Sub(t17, t10);
    io.Store(4, t22);
    const auto t24 = hn::Add(t21, t19);
    const auto t25 = hn::Sub(t21, t19);
    io.Store(8, t25);
    io.Store(0, t24);
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t29 = hn::NegMulAdd(k28, t20, t18);
    const auto t30 = hn::MulAdd(k28, t20, t18);
    io.Store(2, t30);
    io.Store(6, t29);
    const auto k33 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t34 = hn::NegMulAdd(k33, t7, t15);
    const auto t35 = hn::MulAdd(k33, t15, t7);
    const auto t36 = hn::NegMulAdd(k28, t11, t3);
    const auto t37 = hn::MulAdd(k28, t11, t3);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t39 = hn::NegMulAdd(k38, t35, t37);
    const auto t40 = hn::MulAdd(k38, t35, t37);
    io.Store(1, t40);
    io.Store(7, t39);
    const auto t43 = hn::MulAdd(k38, t34, t36);
    const auto t44 = hn::NegMulAdd(k38, t34, t36);
    io.Store(3, t44);
    io.Store(5, t43);
  }
};

// 34 additions, 0 multiplications, 34 fused multiply-adds.
template <>
struct Dct1<17> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDct1Of17;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x16 = io.Load(16);
    const auto t2 = hn::Add(x0, x16);
    const auto t3 = hn::Sub(x0, x16);
    const auto x8 = io.Load(8);
    const auto t5 = hn::Add(t2, x8);
    const auto t6 = hn::Sub(t2, x8);
    const auto x4 = io.Load(4);
    const auto x12 = io.Load(12);
    const auto t9 = hn::Add(x4, x12);
    const auto t10 = hn::Sub(x4, x12);
    const auto t11 = hn::Add(t5, t9);
    const auto t12 = hn::Sub(t5, t9);
    const auto x2 = io.Load(2);
    const auto x14 = io.Load(14);
    const auto t15 = hn::Add(x2, x14);
    const auto t16 = hn::Sub(x2, x14);
    const auto x6 = io.Load(6);
    const auto x10 = io.Load(10);
    const auto t19 = hn::Add(x6, x10);
    const auto t20 = hn::Sub(x6, x10);
    const auto t21 = hn::Add(t15, t19);
    const auto t22 = hn::Sub(t15, t19);
    const auto t23 = hn::Add(t11, t21);
    const auto t24 = hn::Sub(t11, t21);
    const auto x1 = io.Load(1);
    const auto x15 = io.Load(15);
    const auto t27 = hn::Add(x1, x15);
    const auto t28 = hn::Sub(x1, x15);
    const auto x7 = io.Load(7);
    const auto x9 = io.Load(9);
    const auto t31 = hn::Add(x7, x9);
    const auto t32 = hn::Sub(x7, x9);
    const auto t33 = hn::Add(t27, t31);
    const auto t34 = hn::Sub(t27, t31);
    const auto x3 = io.Load(3);
    const auto x13 = io.Load(13);
    const auto t37 = hn::Add(x3, x13);
    const auto t38 = hn::Sub(x3, x13);
    const auto x5 = io.Load(5);
    const auto x11 = io.Load(11);
    io.Store(8, t24);
    const auto t42 = hn::Add(x5, x11);
    const auto t43 = hn::Sub(x5, x11);
    const auto t44 = hn::Add(t37, t42);
    const auto t45 = hn::Sub(t37, t42);
    const auto t46 = hn::Add(t33, t44);
    const auto t47 = hn::Sub(t33, t44);
    const auto t48 = hn::Add(t23, t46);
    const auto t49 = hn::Sub(t23, t46);
    io.Store(16, t49);
    io.Store(0, t48);
    const auto k52 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t53 = hn::MulAdd(k52, t43, t38);
    const auto t54 = hn::NegMulAdd(k52, t38, t43);
    const auto k55 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t56 = hn::MulAdd(k55, t32, t28);
    const auto t57 = hn::NegMulAdd(k55, t28, t32);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t59 = hn::MulAdd(k58, t53, t56);
    const auto t60 = hn::NegMulAdd(k58, t53, t56);
    const auto k61 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t62 = hn::MulAdd(k61, t20, t16);
    const auto t63 = hn::NegMulAdd(k61, t16, t20);
    const auto k64 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t65 = hn::MulAdd(k64, t10, t3);
    const auto t66 = hn::NegMulAdd(k64, t10, t3);
    const auto k67 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t68 = hn::MulAdd(k67, t62, t65);
    const auto t69 = hn::NegMulAdd(k67, t62, t65);
    const auto k70 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t71 = hn::MulAdd(k70, t59, t68);
    const auto t72 = hn::NegMulAdd(k70, t59, t68);
    io.Store(15, t72);
    io.Store(1, t71);
    const auto t75 = hn::MulAdd(k61, t45, t34);
    const auto t76 = hn::NegMulAdd(k61, t34, t45);
    const auto t77 = hn::MulAdd(k64, t22, t6);
    const auto t78 = hn::NegMulAdd(k64, t22, t6);
    const auto t79 = hn::MulAdd(k67, t75, t77);
    const auto t80 = hn::NegMulAdd(k67, t75, t77);
    io.Store(14, t80);
    io.Store(2, t79);
    const auto t83 = hn::MulAdd(k58, t54, t57);
    const auto t84 = hn::NegMulAdd(k58, t54, t57);
    const auto t85 = hn::Sub(t60, t83);
    const auto t86 = hn::Add(t83, t60);
    const auto t87 = hn::NegMulAdd(k67, t63, t66);
    const auto t88 = hn::MulAdd(k67, t63, t66);
    const auto k89 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t90 = hn::MulAdd(k89, t85, t87);
    const auto t91 = hn::NegMulAdd(k89, t85, t87);
    io.Store(13, t91);
    io.Store(3, t90);
    const auto t94 = hn::MulAdd(k64, t47, t12);
    const auto t95 = hn::NegMulAdd(k64, t47, t12);
    io.Store(12, t95);
    io.Store(4, t94);
    const auto t98 = hn::MulAdd(k89, t86, t88);
    const auto t99 = hn::NegMulAdd(k89, t86, t88);
    io.Store(11, t99);
    io.Store(5, t98);
    const auto t102 = hn::NegMulAdd(k67, t76, t78);
    const auto t103 = hn::MulAdd(k67, t76, t78);
    io.Store(10, t103);
    io.Store(6, t102);
    const auto t106 = hn::NegMulAdd(k70, t84, t69);
    const auto t107 = hn::MulAdd(k70, t84, t69);
    io.Store(9, t107);
    io.Store(7, t106);
  }
};

// 70 additions, 0 multiplications, 102 fused multiply-adds.
template <>
struct Dct1<33> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDct1Of33;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x32 = io.Load(32);
    const auto t2 = hn::Add(x0, x32);
    const auto t3 = hn::Sub(x0, x32);
    const auto x16 = io.Load(16);
    const auto t5 = hn::Add(t2, x16);
    const auto t6 = hn::Sub(t2, x16);
    const auto x8 = io.Load(8);
    const auto x24 = io.Load(24);
    const auto t9 = hn::Add(x8, x24);
    const auto t10 = hn::Sub(x8, x24);
    const auto t11 = hn::Add(t5, t9);
    const auto t12 = hn::Sub(t5, t9);
    const auto x4 = io.Load(4);
    const auto x28 = io.Load(28);
    const auto t15 = hn::Add(x4, x28);
    const auto t16 = hn::Sub(x4, x28);
    const auto x12 = io.Load(12);
    const auto x20 = io.Load(20);
    const auto t19 = hn::Add(x12, x20);
    const auto t20 = hn::Sub(x12, x20);
    const auto t21 = hn::Add(t15, t19);
    const auto t22 = hn::Sub(t15, t19);
    const auto t23 = hn::Add(t11, t21);
    const auto t24 = hn::Sub(t11, t21);
    const auto x2 = io.Load(2);
    const auto x30 = io.Load(30);
    const auto t27 = hn::Add(x2, x30);
    const auto t28 = hn::Sub(x2, x30);
    const auto x14 = io.Load(14);
    const auto x18 = io.Load(18);
    const auto t31 = hn::Add(x14, x18);
    const auto t32 = hn::Sub(x14, x18);
    const auto t33 = hn::Add(t27, t31);
    const auto t34 = hn::Sub(t27, t31);
    const auto x6 = io.Load(6);
    const auto x26 = io.Load(26);
    const auto t37 = hn::Add(x6, x26);
    const auto t38 = hn::Sub(x6, x26);
    const auto x10 = io.Load(10);
    const auto x22 = io.Load(22);
    const auto t41 = hn::Add(x10, x22);
    const auto t42 = hn::Sub(x10, x22);
    const auto t43 = hn::Add(t37, t41);
    const auto t44 = hn::Sub(t37, t41);
    const auto t45 = hn::Add(t33, t43);
    const auto t46 = hn::Sub(t33, t43);
    const auto t47 = hn::Add(t23, t45);
    const auto t48 = hn::Sub(t23, t45);
    const auto x1 = io.Load(1);
    const auto x31 = io.Load(31);
    const auto t51 = hn::Add(x1, x31);
    const auto t52 = hn::Sub(x1, x31);
    const auto x15 = io.Load(15);
    const auto x17 = io.Load(17);
    const auto t55 = hn::Add(x15, x17);
    const auto t56 = hn::Sub(x15, x17);
    const auto t57 = hn::Add(t51, t55);
    const auto t58 = hn::Sub(t51, t55);
    const auto x7 = io.Load(7);
    const auto x25 = io.Load(25);
    const auto t61 = hn::Add(x7, x25);
    const auto t62 = hn::Sub(x7, x25);
    const auto x9 = io.Load(9);
    const auto x23 = io.Load(23);
    const auto t65 = hn::Add(x9, x23);
    const auto t66 = hn::Sub(x9, x23);
    const auto t67 = hn::Add(t61, t65);
    const auto t68 = hn::Sub(t61, t65);
    const auto t69 = hn::Add(t57, t67);
    const auto t70 = hn::Sub(t57, t67);
    const auto x3 = io.Load(3);
    const auto x29 = io.Load(29);
    const auto t73 = hn::Add(x3, x29);
    const auto t74 = hn::Sub(x3, x29);
    const auto x13 = io.Load(13);
    const auto x19 = io.Load(19);
    const auto t77 = hn::Add(x13, x19);
    const auto t78 = hn::Sub(x13, x19);
    const auto t79 = hn::Add(t73, t77);
    const auto t80 = hn::Sub(t73, t77);
    const auto x5 = io.Load(5);
    const auto x27 = io.Load(27);
    const auto t83 = hn::Add(x5, x27);
    const auto t84 = hn::Sub(x5, x27);
    const auto x11 = io.Load(11);
    const auto x21 = io.Load(21);
    io.Store(16, t48);
    const auto t88 = hn::Add(x11, x21);
    const auto t89 = hn::Sub(x11, x21);
    const auto t90 = hn::Add(t83, t88);
    const auto t91 = hn::Sub(t83, t88);
    const auto t92 = hn::Add(t79, t90);
    const auto t93 = hn::Sub(t79, t90);
    const auto t94 = hn::Add(t69, t92);
    const auto t95 = hn::Sub(t69, t92);
    const auto t96 = hn::Add(t47, t94);
    const auto t97 = hn::Sub(t47, t94);
    io.Store(32, t97);
    io.Store(0, t96);
    const auto k100 = hn::Set(d, static_cast<hn::TFromD<D>>(0.534511135950791641089686L));
    const auto t101 = hn::MulAdd(k100, t89, t84);
    const auto t102 = hn::NegMulAdd(k100, t84, t89);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.303346683607342391675884L));
    const auto t104 = hn::MulAdd(k103, t78, t74);
    const auto t105 = hn::NegMulAdd(k103, t74, t78);
    const auto k106 = hn::Set(d, static_cast<hn::TFromD<D>>(0.921605278215749443805776L));
    const auto t107 = hn::MulAdd(k106, t101, t104);
    const auto t108 = hn::NegMulAdd(k106, t101, t104);
    const auto k109 = hn::Set(d, static_cast<hn::TFromD<D>>(0.820678790828660330972282L));
    const auto t110 = hn::MulAdd(k109, t66, t62);
    const auto t111 = hn::NegMulAdd(k109, t62, t66);
    const auto k112 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0984914033571642530771975L));
    const auto t113 = hn::MulAdd(k112, t56, t52);
    const auto t114 = hn::NegMulAdd(k112, t52, t56);
    const auto k115 = hn::Set(d, static_cast<hn::TFromD<D>>(0.776750720388977860153575L));
    const auto t116 = hn::MulAdd(k115, t110, t113);
    const auto t117 = hn::NegMulAdd(k115, t110, t113);
    const auto k118 = hn::Set(d, static_cast<hn::TFromD<D>>(0.961570560806460898252364L));
    const auto t119 = hn::MulAdd(k118, t107, t116);
    const auto t120 = hn::NegMulAdd(k118, t107, t116);
    const auto k121 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t122 = hn::MulAdd(k121, t42, t38);
    const auto t123 = hn::NegMulAdd(k121, t38, t42);
    const auto k124 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t125 = hn::MulAdd(k124, t32, t28);
    const auto t126 = hn::NegMulAdd(k124, t28, t32);
    const auto k127 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t128 = hn::MulAdd(k127, t122, t125);
    const auto t129 = hn::NegMulAdd(k127, t122, t125);
    const auto k130 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t131 = hn::MulAdd(k130, t20, t16);
    const auto t132 = hn::NegMulAdd(k130, t16, t20);
    const auto k133 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t134 = hn::MulAdd(k133, t10, t3);
    const auto t135 = hn::NegMulAdd(k133, t10, t3);
    const auto k136 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t137 = hn::MulAdd(k136, t131, t134);
    const auto t138 = hn::NegMulAdd(k136, t131, t134);
    const auto k139 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t140 = hn::MulAdd(k139, t128, t137);
    const auto t141 = hn::NegMulAdd(k139, t128, t137);
    const auto k142 = hn::Set(d, static_cast<hn::TFromD<D>>(0.995184726672196886244837L));
    const auto t143 = hn::MulAdd(k142, t119, t140);
    const auto t144 = hn::NegMulAdd(k142, t119, t140);
    io.Store(31, t144);
    io.Store(1, t143);
    const auto t147 = hn::NegMulAdd(k106, t102, t105);
    const auto t148 = hn::MulAdd(k106, t102, t105);
    const auto t149 = hn::NegMulAdd(k115, t111, t114);
    const auto t150 = hn::MulAdd(k115, t111, t114);
    const auto t151 = hn::NegMulAdd(k118, t147, t149);
    const auto t152 = hn::MulAdd(k118, t147, t149);
    const auto t153 = hn::MulAdd(k142, t151, t141);
    const auto t154 = hn::NegMulAdd(k142, t151, t141);
    io.Store(15, t154);
    io.Store(17, t153);
    const auto t157 = hn::MulAdd(k133, t95, t24);
    const auto t158 = hn::NegMulAdd(k133, t95, t24);
    io.Store(24, t158);
    io.Store(8, t157);
    const auto t161 = hn::Add(t152, t120);
    const auto t162 = hn::Sub(t120, t152);
    const auto t163 = hn::NegMulAdd(k127, t123, t126);
    const auto t164 = hn::MulAdd(k127, t123, t126);
    const auto t165 = hn::MulAdd(k139, t163, t138);
    const auto t166 = hn::NegMulAdd(k139, t163, t138);
    const auto k167 = hn::Set(d, static_cast<hn::TFromD<D>>(0.703701868763191229513039L));
    const auto t168 = hn::MulAdd(k167, t161, t165);
    const auto t169 = hn::NegMulAdd(k167, t161, t165);
    io.Store(23, t169);
    io.Store(9, t168);
    const auto t172 = hn::NegMulAdd(k167, t162, t166);
    const auto t173 = hn::MulAdd(k167, t162, t166);
    io.Store(7, t173);
    io.Store(25, t172);
    const auto t176 = hn::MulAdd(k130, t93, t70);
    const auto t177 = hn::NegMulAdd(k130, t70, t93);
    const auto t178 = hn::MulAdd(k133, t46, t12);
    const auto t179 = hn::NegMulAdd(k133, t46, t12);
    const auto t180 = hn::MulAdd(k136, t176, t178);
    const auto t181 = hn::NegMulAdd(k136, t176, t178);
    io.Store(28, t181);
    io.Store(4, t180);
    const auto t184 = hn::MulAdd(k118, t108, t150);
    const auto t185 = hn::NegMulAdd(k118, t108, t150);
    const auto t186 = hn::MulAdd(k118, t148, t117);
    const auto t187 = hn::NegMulAdd(k118, t148, t117);
    const auto t188 = hn::MulAdd(k130, t184, t186);
    const auto t189 = hn::NegMulAdd(k130, t186, t184);
    const auto t190 = hn::Add(t164, t129);
    const auto t191 = hn::Sub(t129, t164);
    const auto t192 = hn::MulAdd(k136, t132, t135);
    const auto t193 = hn::NegMulAdd(k136, t132, t135);
    const auto k194 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t195 = hn::MulAdd(k194, t190, t192);
    const auto t196 = hn::NegMulAdd(k194, t190, t192);
    const auto k197 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040281947324277L));
    const auto t198 = hn::MulAdd(k197, t188, t195);
    const auto t199 = hn::NegMulAdd(k197, t188, t195);
    io.Store(27, t199);
    io.Store(5, t198);
    const auto t202 = hn::MulAdd(k136, t177, t179);
    const auto t203 = hn::NegMulAdd(k136, t177, t179);
    io.Store(12, t203);
    io.Store(20, t202);
    const auto t206 = hn::MulAdd(k197, t189, t196);
    const auto t207 = hn::NegMulAdd(k197, t189, t196);
    io.Store(11, t207);
    io.Store(21, t206);
    const auto t210 = hn::MulAdd(k130, t187, t185);
    const auto t211 = hn::NegMulAdd(k130, t185, t187);
    const auto t212 = hn::NegMulAdd(k194, t191, t193);
    const auto t213 = hn::MulAdd(k194, t191, t193);
    const auto t214 = hn::MulAdd(k197, t210, t212);
    const auto t215 = hn::NegMulAdd(k197, t210, t212);
    io.Store(19, t215);
    io.Store(13, t214);
    const auto t218 = hn::NegMulAdd(k197, t211, t213);
    const auto t219 = hn::MulAdd(k197, t211, t213);
    io.Store(3, t219);
    io.Store(29, t218);
    const auto t222 = hn::MulAdd(k121, t91, t80);
    const auto t223 = hn::NegMulAdd(k121, t80, t91);
    const auto t224 = hn::MulAdd(k124, t68, t58);
    const auto t225 = hn::NegMulAdd(k124, t58, t68);
    const auto t226 = hn::MulAdd(k127, t222, t224);
    const auto t227 = hn::NegMulAdd(k127, t222, t224);
    const auto t228 = hn::MulAdd(k130, t44, t34);
    const auto t229 = hn::NegMulAdd(k130, t34, t44);
    const auto t230 = hn::MulAdd(k133, t22, t6);
    const auto t231 = hn::NegMulAdd(k133, t22, t6);
    const auto t232 = hn::MulAdd(k136, t228, t230);
    const auto t233 = hn::NegMulAdd(k136, t228, t230);
    const auto t234 = hn::MulAdd(k139, t226, t232);
    const auto t235 = hn::NegMulAdd(k139, t226, t232);
    io.Store(30, t235);
    io.Store(2, t234);
    const auto t238 = hn::NegMulAdd(k127, t223, t225);
    const auto t239 = hn::MulAdd(k127, t223, t225);
    const auto t240 = hn::MulAdd(k139, t238, t233);
    const auto t241 = hn::NegMulAdd(k139, t238, t233);
    io.Store(14, t241);
    io.Store(18, t240);
    const auto t244 = hn::Add(t239, t227);
    const auto t245 = hn::Sub(t227, t239);
    const auto t246 = hn::MulAdd(k136, t229, t231);
    const auto t247 = hn::NegMulAdd(k136, t229, t231);
    const auto t248 = hn::MulAdd(k194, t244, t246);
    const auto t249 = hn::NegMulAdd(k194, t244, t246);
    io.Store(22, t249);
    io.Store(10, t248);
    const auto t252 = hn::NegMulAdd(k194, t245, t247);
    const auto t253 = hn::MulAdd(k194, t245, t247);
    io.Store(6, t253);
    io.Store(26, t252);
  }
};

// 144 additions, 0 multiplications, 278 fused multiply-adds.
template <>
struct Dct1<65> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDct1Of65;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x64 = io.Load(64);
    const auto t2 = hn::Add(x0, x64);
    const auto t3 = hn::Sub(x0, x64);
    const auto x32 = io.Load(32);
    const auto t5 = hn::Add(t2, x32);
    const auto t6 = hn::Sub(t2, x32);
    const auto x16 = io.Load(16);
    const auto x48 = io.Load(48);
    const auto t9 = hn::Add(x16, x48);
    const auto t10 = hn::Sub(x16, x48);
    const auto t11 = hn::Add(t5, t9);
    const auto t12 = hn::Sub(t5, t9);
    const auto x8 = io.Load(8);
    const auto x56 = io.Load(56);
    const auto t15 = hn::Add(x8, x56);
    const auto t16 = hn::Sub(x8, x56);
    const auto x24 = io.Load(24);
    const auto x40 = io.Load(40);
    const auto t19 = hn::Add(x24, x40);
    const auto t20 = hn::Sub(x24, x40);
    const auto t21 = hn::Add(t15, t19);
    const auto t22 = hn::Sub(t15, t19);
    const auto t23 = hn::Add(t11, t21);
    const auto t24 = hn::Sub(t11, t21);
    const auto x4 = io.Load(4);
    const auto x60 = io.Load(60);
    const auto t27 = hn::Add(x4, x60);
    const auto t28 = hn::Sub(x4, x60);
    const auto x28 = io.Load(28);
    const auto x36 = io.Load(36);
    const auto t31 = hn::Add(x28, x36);
    const auto t32 = hn::Sub(x28, x36);
    const auto t33 = hn::Add(t27, t31);
    const auto t34 = hn::Sub(t27, t31);
    const auto x12 = io.Load(12);
    const auto x52 = io.Load(52);
    const auto t37 = hn::Add(x12, x52);
    const auto t38 = hn::Sub(x12, x52);
    const auto x20 = io.Load(20);
    const auto x44 = io.Load(44);
    const auto t41 = hn::Add(x20, x44);
    const auto t42 = hn::Sub(x20, x44);
    const auto t43 = hn::Add(t37, t41);
    const auto t44 = hn::Sub(t37, t41);
    const auto t45 = hn::Add(t33, t43);
    const auto t46 = hn::Sub(t33, t43);
    const auto t47 = hn::Add(t23, t45);
    const auto t48 = hn::Sub(t23, t45);
    const auto x2 = io.Load(2);
    const auto x62 = io.Load(62);
    const auto t51 = hn::Add(x2, x62);
    const auto t52 = hn::Sub(x2, x62);
    const auto x30 = io.Load(30);
    const auto x34 = io.Load(34);
    const auto t55 = hn::Add(x30, x34);
    const auto t56 = hn::Sub(x30, x34);
    const auto t57 = hn::Add(t51, t55);
    const auto t58 = hn::Sub(t51, t55);
    const auto x14 = io.Load(14);
    const auto x50 = io.Load(50);
    const auto t61 = hn::Add(x14, x50);
    const auto t62 = hn::Sub(x14, x50);
    const auto x18 = io.Load(18);
    const auto x46 = io.Load(46);
    const auto t65 = hn::Add(x18, x46);
    const auto t66 = hn::Sub(x18, x46);
    const auto t67 = hn::Add(t61, t65);
    const auto t68 = hn::Sub(t61, t65);
    const auto t69 = hn::Add(t57, t67);
    const auto t70 = hn::Sub(t57, t67);
    const auto x6 = io.Load(6);
    const auto x58 = io.Load(58);
    const auto t73 = hn::Add(x6, x58);
    const auto t74 = hn::Sub(x6, x58);
    const auto x26 = io.Load(26);
    const auto x38 = io.Load(38);
    const auto t77 = hn::Add(x26, x38);
    const auto t78 = hn::Sub(x26, x38);
    const auto t79 = hn::Add(t73, t77);
    const auto t80 = hn::Sub(t73, t77);
    const auto x10 = io.Load(10);
    const auto x54 = io.Load(54);
    const auto t83 = hn::Add(x10, x54);
    const auto t84 = hn::Sub(x10, x54);
    const auto x22 = io.Load(22);
    const auto x42 = io.Load(42);
    const auto t87 = hn::Add(x22, x42);
    const auto t88 = hn::Sub(x22, x42);
    const auto t89 = hn::Add(t83, t87);
    const auto t90 = hn::Sub(t83, t87);
    const auto t91 = hn::Add(t79, t89);
    const auto t92 = hn::Sub(t79, t89);
    const auto t93 = hn::Add(t69, t91);
    const auto t94 = hn::Sub(t69, t91);
    const auto t95 = hn::Add(t47, t93);
    const auto t96 = hn::Sub(t47, t93);
    const auto x1 = io.Load(1);
    const auto x63 = io.Load(63);
    const auto t99 = hn::Add(x1, x63);
    const auto t100 = hn::Sub(x1, x63);
    const auto x31 = io.Load(31);
    const auto x33 = io.Load(33);
    const auto t103 = hn::Add(x31, x33);
    const auto t104 = hn::Sub(x31, x33);
    const auto t105 = hn::Add(t99, t103);
    const auto t106 = hn::Sub(t99, t103);
    const auto x15 = io.Load(15);
    const auto x49 = io.Load(49);
    const auto t109 = hn::Add(x15, x49);
    const auto t110 = hn::Sub(x15, x49);
    const auto x17 = io.Load(17);
    const auto x47 = io.Load(47);
    const auto t113 = hn::Add(x17, x47);
    const auto t114 = hn::Sub(x17, x47);
    const auto t115 = hn::Add(t109, t113);
    const auto t116 = hn::Sub(t109, t113);
    const auto t117 = hn::Add(t105, t115);
    const auto t118 = hn::Sub(t105, t115);
    const auto x7 = io.Load(7);
    const auto x57 = io.Load(57);
    const auto t121 = hn::Add(x7, x57);
    const auto t122 = hn::Sub(x7, x57);
    const auto x25 = io.Load(25);
    const auto x39 = io.Load(39);
    const auto t125 = hn::Add(x25, x39);
    const auto t126 = hn::Sub(x25, x39);
    const auto t127 = hn::Add(t121, t125);
    const auto t128 = hn::Sub(t121, t125);
    const auto x9 = io.Load(9);
    const auto x55 = io.Load(55);
    const auto t131 = hn::Add(x9, x55);
    const auto t132 = hn::Sub(x9, x55);
    const auto x23 = io.Load(23);
    const auto x41 = io.Load(41);
    const auto t135 = hn::Add(x23, x41);
    const auto t136 = hn::Sub(x23, x41);
    const auto t137 = hn::Add(t131, t135);
    const auto t138 = hn::Sub(t131, t135);
    const auto t139 = hn::Add(t127, t137);
    const auto t140 = hn::Sub(t127, t137);
    const auto t141 = hn::Add(t117, t139);
    const auto t142 = hn::Sub(t117, t139);
    const auto x3 = io.Load(3);
    const auto x61 = io.Load(61);
    const auto t145 = hn::Add(x3, x61);
    const auto t146 = hn::Sub(x3, x61);
    const auto x29 = io.Load(29);
    const auto x35 = io.Load(35);
    const auto t149 = hn::Add(x29, x35);
    const auto t150 = hn::Sub(x29, x35);
    const auto t151 = hn::Add(t145, t149);
    const auto t152 = hn::Sub(t145, t149);
    const auto x13 = io.Load(13);
    const auto x51 = io.Load(51);
    const auto t155 = hn::Add(x13, x51);
    const auto t156 = hn::Sub(x13, x51);
    const auto x19 = io.Load(19);
    const auto x45 = io.Load(45);
    const auto t159 = hn::Add(x19, x45);
    const auto t160 = hn::Sub(x19, x45);
    const auto t161 = hn::Add(t155, t159);
    const auto t162 = hn::Sub(t155, t159);
    const auto t163 = hn::Add(t151, t161);
    const auto t164 = hn::Sub(t151, t161);
    const auto x5 = io.Load(5);
    const auto x59 = io.Load(59);
    const auto t167 = hn::Add(x5, x59);
    const auto t168 = hn::Sub(x5, x59);
    const auto x27 = io.Load(27);
    const auto x37 = io.Load(37);
    const auto t171 = hn::Add(x27, x37);
    const auto t172 = hn::Sub(x27, x37);
    const auto t173 = hn::Add(t167, t171);
    const auto t174 = hn::Sub(t167, t171);
    const auto x11 = io.Load(11);
    const auto x53 = io.Load(53);
    const auto t177 = hn::Add(x11, x53);
    const auto t178 = hn::Sub(x11, x53);
    const auto x21 = io.Load(21);
    const auto x43 = io.Load(43);
    io.Store(32, t96);
    const auto t182 = hn::Add(x21, x43);
    const auto t183 = hn::Sub(x21, x43);
    const auto t184 = hn::Add(t177, t182);
    const auto t185 = hn::Sub(t177, t182);
    const auto t186 = hn::Add(t173, t184);
    const auto t187 = hn::Sub(t173, t184);
    const auto t188 = hn::Add(t163, t186);
    const auto t189 = hn::Sub(t163, t186);
    const auto t190 = hn::Add(t141, t188);
    const auto t191 = hn::Sub(t141, t188);
    const auto t192 = hn::Add(t95, t190);
    const auto t193 = hn::Sub(t95, t190);
    io.Store(64, t193);
    io.Store(0, t192);
    const auto k196 = hn::Set(d, static_cast<hn::TFromD<D>>(0.59937693368192376627139L));
    const auto t197 = hn::MulAdd(k196, t183, t178);
    const auto t198 = hn::NegMulAdd(k196, t178, t183);
    const auto k199 = hn::Set(d, static_cast<hn::TFromD<D>>(0.250486960191305461595702L));
    const auto t200 = hn::MulAdd(k199, t172, t168);
    const auto t201 = hn::NegMulAdd(k199, t168, t172);
    const auto k202 = hn::Set(d, static_cast<hn::TFromD<D>>(0.884227809336624395855881L));
    const auto t203 = hn::MulAdd(k202, t197, t200);
    const auto t204 = hn::NegMulAdd(k202, t197, t200);
    const auto k205 = hn::Set(d, static_cast<hn::TFromD<D>>(0.741650546272035369581267L));
    const auto t206 = hn::MulAdd(k205, t160, t156);
    const auto t207 = hn::NegMulAdd(k205, t156, t160);
    const auto k208 = hn::Set(d, static_cast<hn::TFromD<D>>(0.148335987538347428753677L));
    const auto t209 = hn::MulAdd(k208, t150, t146);
    const auto t210 = hn::NegMulAdd(k208, t146, t150);
    const auto k211 = hn::Set(d, static_cast<hn::TFromD<D>>(0.811996163868916200061317L));
    const auto t212 = hn::MulAdd(k211, t206, t209);
    const auto t213 = hn::NegMulAdd(k211, t206, t209);
    const auto k214 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980645257365726733601507L));
    const auto t215 = hn::MulAdd(k214, t203, t212);
    const auto t216 = hn::NegMulAdd(k214, t203, t212);
    const auto k217 = hn::Set(d, static_cast<hn::TFromD<D>>(0.472964775891319928124438L));
    const auto t218 = hn::MulAdd(k217, t136, t132);
    const auto t219 = hn::NegMulAdd(k217, t132, t136);
    const auto k220 = hn::Set(d, static_cast<hn::TFromD<D>>(0.357805721314524104672488L));
    const auto t221 = hn::MulAdd(k220, t126, t122);
    const auto t222 = hn::NegMulAdd(k220, t122, t126);
    const auto k223 = hn::Set(d, static_cast<hn::TFromD<D>>(0.960113633075391524130397L));
    const auto t224 = hn::MulAdd(k223, t218, t221);
    const auto t225 = hn::NegMulAdd(k223, t218, t221);
    const auto k226 = hn::Set(d, static_cast<hn::TFromD<D>>(0.906347169019147157946143L));
    const auto t227 = hn::MulAdd(k226, t114, t110);
    const auto t228 = hn::NegMulAdd(k226, t110, t114);
    const auto k229 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0491268497694672541053433L));
    const auto t230 = hn::MulAdd(k229, t104, t100);
    const auto t231 = hn::NegMulAdd(k229, t100, t104);
    const auto k232 = hn::Set(d, static_cast<hn::TFromD<D>>(0.741844709796870598742289L));
    const auto t233 = hn::MulAdd(k232, t227, t230);
    const auto t234 = hn::NegMulAdd(k232, t227, t230);
    const auto k235 = hn::Set(d, static_cast<hn::TFromD<D>>(0.942679564002350604108905L));
    const auto t236 = hn::MulAdd(k235, t224, t233);
    const auto t237 = hn::NegMulAdd(k235, t224, t233);
    const auto k238 = hn::Set(d, static_cast<hn::TFromD<D>>(0.990369453344393772489674L));
    const auto t239 = hn::MulAdd(k238, t215, t236);
    const auto t240 = hn::NegMulAdd(k238, t215, t236);
    const auto k241 = hn::Set(d, static_cast<hn::TFromD<D>>(0.534511135950791641089686L));
    const auto t242 = hn::MulAdd(k241, t88, t84);
    const auto t243 = hn::NegMulAdd(k241, t84, t88);
    const auto k244 = hn::Set(d, static_cast<hn::TFromD<D>>(0.303346683607342391675884L));
    const auto t245 = hn::MulAdd(k244, t78, t74);
    const auto t246 = hn::NegMulAdd(k244, t74, t78);
    const auto k247 = hn::Set(d, static_cast<hn::TFromD<D>>(0.921605278215749443805776L));
    const auto t248 = hn::MulAdd(k247, t242, t245);
    const auto t249 = hn::NegMulAdd(k247, t242, t245);
    const auto k250 = hn::Set(d, static_cast<hn::TFromD<D>>(0.820678790828660330972282L));
    const auto t251 = hn::MulAdd(k250, t66, t62);
    const auto t252 = hn::NegMulAdd(k250, t62, t66);
    const auto k253 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0984914033571642530771975L));
    const auto t254 = hn::MulAdd(k253, t56, t52);
    const auto t255 = hn::NegMulAdd(k253, t52, t56);
    const auto k256 = hn::Set(d, static_cast<hn::TFromD<D>>(0.776750720388977860153575L));
    const auto t257 = hn::MulAdd(k256, t251, t254);
    const auto t258 = hn::NegMulAdd(k256, t251, t254);
    const auto k259 = hn::Set(d, static_cast<hn::TFromD<D>>(0.961570560806460898252364L));
    const auto t260 = hn::MulAdd(k259, t248, t257);
    const auto t261 = hn::NegMulAdd(k259, t248, t257);
    const auto k262 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t263 = hn::MulAdd(k262, t42, t38);
    const auto t264 = hn::NegMulAdd(k262, t38, t42);
    const auto k265 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t266 = hn::MulAdd(k265, t32, t28);
    const auto t267 = hn::NegMulAdd(k265, t28, t32);
    const auto k268 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t269 = hn::MulAdd(k268, t263, t266);
    const auto t270 = hn::NegMulAdd(k268, t263, t266);
    const auto k271 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t272 = hn::MulAdd(k271, t20, t16);
    const auto t273 = hn::NegMulAdd(k271, t16, t20);
    const auto k274 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t275 = hn::MulAdd(k274, t10, t3);
    const auto t276 = hn::NegMulAdd(k274, t10, t3);
    const auto k277 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t278 = hn::MulAdd(k277, t272, t275);
    const auto t279 = hn::NegMulAdd(k277, t272, t275);
    const auto k280 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t281 = hn::MulAdd(k280, t269, t278);
    const auto t282 = hn::NegMulAdd(k280, t269, t278);
    const auto k283 = hn::Set(d, static_cast<hn::TFromD<D>>(0.995184726672196886244837L));
    const auto t284 = hn::MulAdd(k283, t260, t281);
    const auto t285 = hn::NegMulAdd(k283, t260, t281);
    const auto k286 = hn::Set(d, static_cast<hn::TFromD<D>>(0.998795456205172392714772L));
    const auto t287 = hn::MulAdd(k286, t239, t284);
    const auto t288 = hn::NegMulAdd(k286, t239, t284);
    io.Store(63, t288);
    io.Store(1, t287);
    const auto t291 = hn::NegMulAdd(k202, t198, t201);
    const auto t292 = hn::MulAdd(k202, t198, t201);
    const auto t293 = hn::NegMulAdd(k211, t207, t210);
    const auto t294 = hn::MulAdd(k211, t207, t210);
    const auto t295 = hn::NegMulAdd(k214, t291, t293);
    const auto t296 = hn::MulAdd(k214, t291, t293);
    const auto t297 = hn::NegMulAdd(k223, t219, t222);
    const auto t298 = hn::MulAdd(k223, t219, t222);
    const auto t299 = hn::NegMulAdd(k232, t228, t231);
    const auto t300 = hn::MulAdd(k232, t228, t231);
    const auto t301 = hn::NegMulAdd(k235, t297, t299);
    const auto t302 = hn::MulAdd(k235, t297, t299);
    const auto t303 = hn::NegMulAdd(k238, t295, t301);
    const auto t304 = hn::MulAdd(k238, t295, t301);
    const auto t305 = hn::MulAdd(k286, t303, t285);
    const auto t306 = hn::NegMulAdd(k286, t303, t285);
    io.Store(31, t306);
    io.Store(33, t305);
    const auto t309 = hn::MulAdd(k274, t191, t48);
    const auto t310 = hn::NegMulAdd(k274, t191, t48);
    io.Store(48, t310);
    io.Store(16, t309);
    const auto t313 = hn::Add(t304, t240);
    const auto t314 = hn::Sub(t240, t304);
    const auto t315 = hn::NegMulAdd(k247, t243, t246);
    const auto t316 = hn::MulAdd(k247, t243, t246);
    const auto t317 = hn::NegMulAdd(k256, t252, t255);
    const auto t318 = hn::MulAdd(k256, t252, t255);
    const auto t319 = hn::NegMulAdd(k259, t315, t317);
    const auto t320 = hn::MulAdd(k259, t315, t317);
    const auto t321 = hn::MulAdd(k283, t319, t282);
    const auto t322 = hn::NegMulAdd(k283, t319, t282);
    const auto k323 = hn::Set(d, static_cast<hn::TFromD<D>>(0.706255040100988745900497L));
    const auto t324 = hn::MulAdd(k323, t313, t321);
    const auto t325 = hn::NegMulAdd(k323, t313, t321);
    io.Store(47, t325);
    io.Store(17, t324);
    const auto t328 = hn::NegMulAdd(k323, t314, t322);
    const auto t329 = hn::MulAdd(k323, t314, t322);
    io.Store(15, t329);
    io.Store(49, t328);
    const auto t332 = hn::MulAdd(k271, t189, t142);
    const auto t333 = hn::NegMulAdd(k271, t142, t189);
    const auto t334 = hn::MulAdd(k274, t94, t24);
    const auto t335 = hn::NegMulAdd(k274, t94, t24);
    const auto t336 = hn::MulAdd(k277, t332, t334);
    const auto t337 = hn::NegMulAdd(k277, t332, t334);
    io.Store(56, t337);
    io.Store(8, t336);
    const auto t340 = hn::MulAdd(k238, t216, t302);
    const auto t341 = hn::NegMulAdd(k238, t216, t302);
    const auto t342 = hn::MulAdd(k238, t296, t237);
    const auto t343 = hn::NegMulAdd(k238, t296, t237);
    const auto t344 = hn::MulAdd(k271, t340, t342);
    const auto t345 = hn::NegMulAdd(k271, t342, t340);
    const auto t346 = hn::Add(t320, t261);
    const auto t347 = hn::Sub(t261, t320);
    const auto t348 = hn::NegMulAdd(k268, t264, t267);
    const auto t349 = hn::MulAdd(k268, t264, t267);
    const auto t350 = hn::MulAdd(k280, t348, t279);
    const auto t351 = hn::NegMulAdd(k280, t348, t279);
    const auto k352 = hn::Set(d, static_cast<hn::TFromD<D>>(0.703701868763191229513039L));
    const auto t353 = hn::MulAdd(k352, t346, t350);
    const auto t354 = hn::NegMulAdd(k352, t346, t350);
    const auto k355 = hn::Set(d, static_cast<hn::TFromD<D>>(0.922766679153232054999355L));
    const auto t356 = hn::MulAdd(k355, t344, t353);
    const auto t357 = hn::NegMulAdd(k355, t344, t353);
    io.Store(55, t357);
    io.Store(9, t356);
    const auto t360 = hn::MulAdd(k277, t333, t335);
    const auto t361 = hn::NegMulAdd(k277, t333, t335);
    io.Store(24, t361);
    io.Store(40, t360);
    const auto t364 = hn::MulAdd(k355, t345, t354);
    const auto t365 = hn::NegMulAdd(k355, t345, t354);
    io.Store(23, t365);
    io.Store(41, t364);
    const auto t368 = hn::MulAdd(k271, t343, t341);
    const auto t369 = hn::NegMulAdd(k271, t341, t343);
    const auto t370 = hn::NegMulAdd(k352, t347, t351);
    const auto t371 = hn::MulAdd(k352, t347, t351);
    const auto t372 = hn::MulAdd(k355, t368, t370);
    const auto t373 = hn::NegMulAdd(k355, t368, t370);
    io.Store(39, t373);
    io.Store(25, t372);
    const auto t376 = hn::NegMulAdd(k355, t369, t371);
    const auto t377 = hn::MulAdd(k355, t369, t371);
    io.Store(7, t377);
    io.Store(57, t376);
    const auto t380 = hn::MulAdd(k262, t187, t164);
    const auto t381 = hn::NegMulAdd(k262, t164, t187);
    const auto t382 = hn::MulAdd(k265, t140, t118);
    const auto t383 = hn::NegMulAdd(k265, t118, t140);
    const auto t384 = hn::MulAdd(k268, t380, t382);
    const auto t385 = hn::NegMulAdd(k268, t380, t382);
    const auto t386 = hn::MulAdd(k271, t92, t70);
    const auto t387 = hn::NegMulAdd(k271, t70, t92);
    const auto t388 = hn::MulAdd(k274, t46, t12);
    const auto t389 = hn::NegMulAdd(k274, t46, t12);
    const auto t390 = hn::MulAdd(k277, t386, t388);
    const auto t391 = hn::NegMulAdd(k277, t386, t388);
    const auto t392 = hn::MulAdd(k280, t384, t390);
    const auto t393 = hn::NegMulAdd(k280, t384, t390);
    io.Store(60, t393);
    io.Store(4, t392);
    const auto t396 = hn::MulAdd(k214, t204, t294);
    const auto t397 = hn::NegMulAdd(k214, t204, t294);
    const auto t398 = hn::MulAdd(k214, t292, t213);
    const auto t399 = hn::NegMulAdd(k214, t292, t213);
    const auto t400 = hn::Sub(t396, t398);
    const auto t401 = hn::Add(t398, t396);
    const auto t402 = hn::MulAdd(k235, t225, t300);
    const auto t403 = hn::NegMulAdd(k235, t225, t300);
    const auto k404 = hn::Set(d, static_cast<hn::TFromD<D>>(0.700296956339834934625234L));
    const auto t405 = hn::NegMulAdd(k404, t400, t402);
    const auto t406 = hn::MulAdd(k404, t400, t402);
    const auto t407 = hn::MulAdd(k235, t298, t234);
    const auto t408 = hn::NegMulAdd(k235, t298, t234);
    const auto t409 = hn::MulAdd(k404, t401, t407);
    const auto t410 = hn::NegMulAdd(k404, t401, t407);
    const auto t411 = hn::MulAdd(k265, t405, t409);
    const auto t412 = hn::NegMulAdd(k265, t409, t405);
    const auto t413 = hn::MulAdd(k259, t249, t318);
    const auto t414 = hn::NegMulAdd(k259, t249, t318);
    const auto t415 = hn::MulAdd(k259, t316, t258);
    const auto t416 = hn::NegMulAdd(k259, t316, t258);
    const auto t417 = hn::MulAdd(k271, t413, t415);
    const auto t418 = hn::NegMulAdd(k271, t415, t413);
    const auto t419 = hn::Add(t349, t270);
    const auto t420 = hn::Sub(t270, t349);
    const auto t421 = hn::MulAdd(k277, t273, t276);
    const auto t422 = hn::NegMulAdd(k277, t273, t276);
    const auto k423 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t424 = hn::MulAdd(k423, t419, t421);
    const auto t425 = hn::NegMulAdd(k423, t419, t421);
    const auto k426 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040281947324277L));
    const auto t427 = hn::MulAdd(k426, t417, t424);
    const auto t428 = hn::NegMulAdd(k426, t417, t424);
    const auto k429 = hn::Set(d, static_cast<hn::TFromD<D>>(0.979603881579662483027829L));
    const auto t430 = hn::MulAdd(k429, t411, t427);
    const auto t431 = hn::NegMulAdd(k429, t411, t427);
    io.Store(59, t431);
    io.Store(5, t430);
    const auto t434 = hn::NegMulAdd(k268, t381, t383);
    const auto t435 = hn::MulAdd(k268, t381, t383);
    const auto t436 = hn::MulAdd(k280, t434, t391);
    const auto t437 = hn::NegMulAdd(k280, t434, t391);
    io.Store(28, t437);
    io.Store(36, t436);
    const auto t440 = hn::MulAdd(k429, t412, t428);
    const auto t441 = hn::NegMulAdd(k429, t412, t428);
    io.Store(27, t441);
    io.Store(37, t440);
    const auto t444 = hn::Add(t435, t385);
    const auto t445 = hn::Sub(t385, t435);
    const auto t446 = hn::MulAdd(k277, t387, t389);
    const auto t447 = hn::NegMulAdd(k277, t387, t389);
    const auto t448 = hn::MulAdd(k423, t444, t446);
    const auto t449 = hn::NegMulAdd(k423, t444, t446);
    io.Store(44, t449);
    io.Store(20, t448);
    const auto t452 = hn::MulAdd(k262, t410, t406);
    const auto t453 = hn::NegMulAdd(k262, t406, t410);
    const auto t454 = hn::MulAdd(k426, t418, t425);
    const auto t455 = hn::NegMulAdd(k426, t418, t425);
    const auto k456 = hn::Set(d, static_cast<hn::TFromD<D>>(0.830468070740458489854473L));
    const auto t457 = hn::MulAdd(k456, t452, t454);
    const auto t458 = hn::NegMulAdd(k456, t452, t454);
    io.Store(43, t458);
    io.Store(21, t457);
    const auto t461 = hn::NegMulAdd(k423, t445, t447);
    const auto t462 = hn::MulAdd(k423, t445, t447);
    io.Store(12, t462);
    io.Store(52, t461);
    const auto t465 = hn::NegMulAdd(k456, t453, t455);
    const auto t466 = hn::MulAdd(k456, t453, t455);
    io.Store(11, t466);
    io.Store(53, t465);
    const auto t469 = hn::Add(t399, t397);
    const auto t470 = hn::Sub(t399, t397);
    const auto t471 = hn::MulAdd(k404, t469, t403);
    const auto t472 = hn::NegMulAdd(k404, t469, t403);
    const auto t473 = hn::NegMulAdd(k404, t470, t408);
    const auto t474 = hn::MulAdd(k404, t470, t408);
    const auto t475 = hn::MulAdd(k262, t471, t473);
    const auto t476 = hn::NegMulAdd(k262, t473, t471);
    const auto t477 = hn::MulAdd(k271, t416, t414);
    const auto t478 = hn::NegMulAdd(k271, t414, t416);
    const auto t479 = hn::NegMulAdd(k423, t420, t422);
    const auto t480 = hn::MulAdd(k423, t420, t422);
    const auto t481 = hn::MulAdd(k426, t477, t479);
    const auto t482 = hn::NegMulAdd(k426, t477, t479);
    const auto t483 = hn::MulAdd(k456, t475, t481);
    const auto t484 = hn::NegMulAdd(k456, t475, t481);
    io.Store(51, t484);
    io.Store(13, t483);
    const auto t487 = hn::MulAdd(k456, t476, t482);
    const auto t488 = hn::NegMulAdd(k456, t476, t482);
    io.Store(19, t488);
    io.Store(45, t487);
    const auto t491 = hn::MulAdd(k265, t474, t472);
    const auto t492 = hn::NegMulAdd(k265, t472, t474);
    const auto t493 = hn::NegMulAdd(k426, t478, t480);
    const auto t494 = hn::MulAdd(k426, t478, t480);
    const auto t495 = hn::MulAdd(k429, t491, t493);
    const auto t496 = hn::NegMulAdd(k429, t491, t493);
    io.Store(35, t496);
    io.Store(29, t495);
    const auto t499 = hn::NegMulAdd(k429, t492, t494);
    const auto t500 = hn::MulAdd(k429, t492, t494);
    io.Store(3, t500);
    io.Store(61, t499);
    const auto t503 = hn::MulAdd(k241, t185, t174);
    const auto t504 = hn::NegMulAdd(k241, t174, t185);
    const auto t505 = hn::MulAdd(k244, t162, t152);
    const auto t506 = hn::NegMulAdd(k244, t152, t162);
    const auto t507 = hn::MulAdd(k247, t503, t505);
    const auto t508 = hn::NegMulAdd(k247, t503, t505);
    const auto t509 = hn::MulAdd(k250, t138, t128);
    const auto t510 = hn::NegMulAdd(k250, t128, t138);
    const auto t511 = hn::MulAdd(k253, t116, t106);
    const auto t512 = hn::NegMulAdd(k253, t106, t116);
    const auto t513 = hn::MulAdd(k256, t509, t511);
    const auto t514 = hn::NegMulAdd(k256, t509, t511);
    const auto t515 = hn::MulAdd(k259, t507, t513);
    const auto t516 = hn::NegMulAdd(k259, t507, t513);
    const auto t517 = hn::MulAdd(k262, t90, t80);
    const auto t518 = hn::NegMulAdd(k262, t80, t90);
    const auto t519 = hn::MulAdd(k265, t68, t58);
    const auto t520 = hn::NegMulAdd(k265, t58, t68);
    const auto t521 = hn::MulAdd(k268, t517, t519);
    const auto t522 = hn::NegMulAdd(k268, t517, t519);
    const auto t523 = hn::MulAdd(k271, t44, t34);
    const auto t524 = hn::NegMulAdd(k271, t34, t44);
    const auto t525 = hn::MulAdd(k274, t22, t6);
    const auto t526 = hn::NegMulAdd(k274, t22, t6);
    const auto t527 = hn::MulAdd(k277, t523, t525);
    const auto t528 = hn::NegMulAdd(k277, t523, t525);
    const auto t529 = hn::MulAdd(k280, t521, t527);
    const auto t530 = hn::NegMulAdd(k280, t521, t527);
    const auto t531 = hn::MulAdd(k283, t515, t529);
    const auto t532 = hn::NegMulAdd(k283, t515, t529);
    io.Store(62, t532);
    io.Store(2, t531);
    const auto t535 = hn::NegMulAdd(k247, t504, t506);
    const auto t536 = hn::MulAdd(k247, t504, t506);
    const auto t537 = hn::NegMulAdd(k256, t510, t512);
    const auto t538 = hn::MulAdd(k256, t510, t512);
    const auto t539 = hn::NegMulAdd(k259, t535, t537);
    const auto t540 = hn::MulAdd(k259, t535, t537);
    const auto t541 = hn::MulAdd(k283, t539, t530);
    const auto t542 = hn::NegMulAdd(k283, t539, t530);
    io.Store(30, t542);
    io.Store(34, t541);
    const auto t545 = hn::Add(t540, t516);
    const auto t546 = hn::Sub(t516, t540);
    const auto t547 = hn::NegMulAdd(k268, t518, t520);
    const auto t548 = hn::MulAdd(k268, t518, t520);
    const auto t549 = hn::MulAdd(k280, t547, t528);
    const auto t550 = hn::NegMulAdd(k280, t547, t528);
    const auto t551 = hn::MulAdd(k352, t545, t549);
    const auto t552 = hn::NegMulAdd(k352, t545, t549);
    io.Store(46, t552);
    io.Store(18, t551);
    const auto t555 = hn::NegMulAdd(k352, t546, t550);
    const auto t556 = hn::MulAdd(k352, t546, t550);
    io.Store(14, t556);
    io.Store(50, t555);
    const auto t559 = hn::MulAdd(k259, t508, t538);
    const auto t560 = hn::NegMulAdd(k259, t508, t538);
    const auto t561 = hn::MulAdd(k259, t536, t514);
    const auto t562 = hn::NegMulAdd(k259, t536, t514);
    const auto t563 = hn::MulAdd(k271, t559, t561);
    const auto t564 = hn::NegMulAdd(k271, t561, t559);
    const auto t565 = hn::Add(t548, t522);
    const auto t566 = hn::Sub(t522, t548);
    const auto t567 = hn::MulAdd(k277, t524, t526);
    const auto t568 = hn::NegMulAdd(k277, t524, t526);
    const auto t569 = hn::MulAdd(k423, t565, t567);
    const auto t570 = hn::NegMulAdd(k423, t565, t567);
    const auto t571 = hn::MulAdd(k426, t563, t569);
    const auto t572 = hn::NegMulAdd(k426, t563, t569);
    io.Store(54, t572);
    io.Store(10, t571);
    const auto t575 = hn::MulAdd(k426, t564, t570);
    const auto t576 = hn::NegMulAdd(k426, t564, t570);
    io.Store(22, t576);
    io.Store(42, t575);
    const auto t579 = hn::MulAdd(k271, t562, t560);
    const auto t580 = hn::NegMulAdd(k271, t560, t562);
    const auto t581 = hn::NegMulAdd(k423, t566, t568);
    const auto t582 = hn::MulAdd(k423, t566, t568);
    const auto t583 = hn::MulAdd(k426, t579, t581);
    const auto t584 = hn::NegMulAdd(k426, t579, t581);
    io.Store(38, t584);
    io.Store(26, t583);
    const auto t587 = hn::NegMulAdd(k426, t580, t582);
    const auto t588 = hn::MulAdd(k426, t580, t582);
    io.Store(6, t588);
    io.Store(58, t587);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
