// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DST1_GAINS_
#define SIMDCT_GENERATED_DST1_GAINS_

namespace simdct::detail::gains {

inline constexpr long double kDst1Of1[] = {
    1.0L,
};
inline constexpr long double kDst1Of3[] = {
    1.0L, 1.0L, -1.0L,
};
inline constexpr long double kDst1Of7[] = {
    1.0L, 1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    -1.0L,
};
inline constexpr long double kDst1Of15[] = {
    1.0L, 1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    -1.0L, 1.0L, 1.0L,
    1.0L, -1.0L, -1.0L,
    1.0L, -1.0L, -1.0L,
};
inline constexpr long double kDst1Of31[] = {
    1.0L, 1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    -1.0L, 1.0L, 1.0L,
    1.0L, -1.0L, -1.0L,
    1.0L, -1.0L, -1.0L,
    1.0L, 1.0L, 1.0L,
    -1.0L, 1.0L, 1.0L,
    -1.0L, -1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    -1.0L, 1.0L, -1.0L,
    -1.0L,
};
inline constexpr long double kDst1Of63[] = {
    1.0L, 1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    -1.0L, 1.0L, 1.0L,
    1.0L, -1.0L, -1.0L,
    1.0L, -1.0L, -1.0L,
    1.0L, 1.0L, 1.0L,
    -1.0L, 1.0L, 1.0L,
    -1.0L, -1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    -1.0L, 1.0L, -1.0L,
    -1.0L, 1.0L, 1.0L,
    1.0L, -1.0L, 1.0L,
    1.0L, -1.0L, -1.0L,
    1.0L, 1.0L, 1.0L,
    -1.0L, -1.0L, 1.0L,
    -1.0L, -1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    1.0L, 1.0L, -1.0L,
    -1.0L, -1.0L, 1.0L,
    1.0L, -1.0L, -1.0L,
    1.0L, -1.0L, -1.0L,
};

}  // namespace simdct::detail::gains

#endif

#if defined(SIMDCT_GENERATED_DST1_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DST1_INL_H_
#undef SIMDCT_GENERATED_DST1_INL_H_
#else
#define SIMDCT_GENERATED_DST1_INL_H_
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// kGains[k] X[k] = sum over j of x[j] sin(pi (j + 1)(k + 1) / (n + 1)). No input is halved.
template <int n>
struct Dst1;

// 0 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct Dst1<1> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDst1Of1;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    io.Store(0, x0);
  }
};

// 2 additions, 0 multiplications, 2 fused multiply-adds.
template <>
struct Dst1<3> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDst1Of3;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x2 = io.Load(2);
    const auto t2 = hn::Add(x0, x2);
    const auto t3 = hn::Sub(x0, x2);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto x1 = io.Load(1);
    io.Store(1, t3);
    const auto t7 = hn::NegMulAdd(k4, t2, x1);
    const auto t8 = hn::MulAdd(k4, t2, x1);
    io.Store(0, t8);
    io.Store(2, t7);
  }
};

// 8 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct Dst1<7> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDst1Of7;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x6 = io.Load(6);
    const auto t2 = hn::Add(x0, x6);
    const auto t3 = hn::Sub(x0, x6);
    const auto x1 = io.Load(1);
    const auto x5 = io.Load(5);
    const auto t6 = hn::Add(x1, x5);
    const auto t7 = hn::Sub(x1, x5);
    const auto x2 = io.Load(2);
    const auto x4 = io.Load(4);
    const auto t10 = hn::Add(x2, x4);
    const auto t11 = hn::Sub(x2, x4);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t13 = hn::NegMulAdd(k12, t10, t2);
    const auto t14 = hn::MulAdd(k12, t2, t10);
    const auto k15 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto x3 = io.Load(3);
    const auto t17 = hn::NegMulAdd(k15, t6, x3);
    const auto t18 = hn::MulAdd(k15, t6, x3);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t20 = hn::NegMulAdd(k19, t14, t18);
    const auto t21 = hn::MulAdd(k19, t14, t18);
    io.Store(0, t21);
    io.Store(6, t20);
    const auto t24 = hn::MulAdd(k19, t13, t17);
    const auto t25 = hn::NegMulAdd(k19, t13, t17);
    io.Store(2, t25);
    io.Store(4, t24);
    const auto t28 = hn::Add(t3, t11);
    const auto t29 = hn::Sub(t3, t11);
    io.Store(3, t29);
    const auto t31 = hn::NegMulAdd(k15, t28, t7);
    const auto t32 = hn::MulAdd(k15, t28, t7);
    io.Store(1, t32);
    io.Store(5, t31);
  }
};

// 24 additions, 0 multiplications, 34 fused multiply-adds.
template <>
struct Dst1<15> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDst1Of15;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x14 = io.Load(14);
    const auto t2 = hn::Add(x0, x14);
    const auto t3 = hn::Sub(x0, x14);
    const auto x1 = io.Load(1);
    const auto x13 = io.Load(13);
    const auto t6 = hn::Add(x1, x13);
    const auto t7 = hn::Sub(x1, x13);
    const auto x2 = io.Load(2);
    const auto x12 = io.Load(12);
    const auto t10 = hn::Add(x2, x12);
    const auto t11 = hn::Sub(x2, x12);
    const auto x3 = io.Load(3);
    const auto x11 = io.Load(11);
    const auto t14 = hn::Add(x3, x11);
    const auto t15 = hn::Sub(x3, x11);
    const auto x4 = io.Load(4);
    const auto x10 = io.Load(10);
    const auto t18 = hn::Add(x4, x10);
    const auto t19 = hn::Sub(x4, x10);
    const auto x5 = io.Load(5);
    const auto x9 = io.Load(9);
    const auto t22 = hn::Add(x5, x9);
    const auto t23 = hn::Sub(x5, x9);
    const auto x6 = io.Load(6);
    const auto x8 = io.Load(8);
    const auto t26 = hn::Add(x6, x8);
    const auto t27 = hn::Sub(x6, x8);
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t29 = hn::NegMulAdd(k28, t18, t10);
    const auto t30 = hn::MulAdd(k28, t10, t18);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t32 = hn::NegMulAdd(k31, t26, t2);
    const auto t33 = hn::MulAdd(k31, t2, t26);
    const auto k34 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t35 = hn::MulAdd(k34, t29, t32);
    const auto t36 = hn::NegMulAdd(k34, t29, t32);
    const auto t37 = hn::NegMulAdd(k34, t30, t33);
    const auto t38 = hn::MulAdd(k34, t30, t33);
    const auto k39 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t40 = hn::NegMulAdd(k39, t22, t6);
    const auto t41 = hn::MulAdd(k39, t6, t22);
    const auto k42 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto x7 = io.Load(7);
    const auto t44 = hn::NegMulAdd(k42, t14, x7);
    const auto t45 = hn::MulAdd(k42, t14, x7);
    const auto k46 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t47 = hn::NegMulAdd(k46, t41, t45);
    const auto t48 = hn::MulAdd(k46, t41, t45);
    const auto t49 = hn::Add(t35, t37);
    const auto t50 = hn::Sub(t37, t35);
    const auto t51 = hn::MulAdd(k46, t40, t44);
    const auto t52 = hn::NegMulAdd(k46, t40, t44);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t54 = hn::NegMulAdd(k53, t38, t48);
    const auto t55 = hn::MulAdd(k53, t38, t48);
    io.Store(0, t55);
    io.Store(14, t54);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t59 = hn::NegMulAdd(k58, t50, t52);
    const auto t60 = hn::MulAdd(k58, t50, t52);
    io.Store(2, t60);
    io.Store(12, t59);
    const auto t63 = hn::NegMulAdd(k58, t49, t51);
    const auto t64 = hn::MulAdd(k58, t49, t51);
    io.Store(4, t64);
    io.Store(10, t63);
    const auto t67 = hn::MulAdd(k53, t36, t47);
    const auto t68 = hn::NegMulAdd(k53, t36, t47);
    io.Store(6, t68);
    io.Store(8, t67);
    const auto t71 = hn::Add(t3, t27);
    const auto t72 = hn::Sub(t3, t27);
    const auto t73 = hn::Add(t7, t23);
    const auto t74 = hn::Sub(t7, t23);
    const auto t75 = hn::Add(t11, t19);
    const auto t76 = hn::Sub(t11, t19);
    const auto t77 = hn::NegMulAdd(k39, t75, t71);
    const auto t78 = hn::MulAdd(k39, t71, t75);
    const auto t79 = hn::NegMulAdd(k42, t73, t15);
    const auto t80 = hn::MulAdd(k42, t73, t15);
    const auto t81 = hn::NegMulAdd(k46, t78, t80);
    const auto t82 = hn::MulAdd(k46, t78, t80);
    io.Store(1, t82);
    io.Store(13, t81);
    const auto t85 = hn::MulAdd(k46, t77, t79);
    const auto t86 = hn::NegMulAdd(k46, t77, t79);
    io.Store(5, t86);
    io.Store(9, t85);
    const auto t89 = hn::Add(t72, t76);
    const auto t90 = hn::Sub(t72, t76);
    io.Store(7, t90);
    const auto t92 = hn::NegMulAdd(k42, t89, t74);
    const auto t93 = hn::MulAdd(k42, t89, t74);
    io.Store(3, t93);
    io.Store(11, t92);
  }
};

// 58 additions, 0 multiplications, 102 fused multiply-adds.
template <>
struct Dst1<31> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDst1Of31;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x30 = io.Load(30);
    const auto t2 = hn::Add(x0, x30);
    const auto t3 = hn::Sub(x0, x30);
    const auto x1 = io.Load(1);
    const auto x29 = io.Load(29);
    const auto t6 = hn::Add(x1, x29);
    const auto t7 = hn::Sub(x1, x29);
    const auto x2 = io.Load(2);
    const auto x28 = io.Load(28);
    const auto t10 = hn::Add(x2, x28);
    const auto t11 = hn::Sub(x2, x28);
    const auto x3 = io.Load(3);
    const auto x27 = io.Load(27);
    const auto t14 = hn::Add(x3, x27);
    const auto t15 = hn::Sub(x3, x27);
    const auto x4 = io.Load(4);
    const auto x26 = io.Load(26);
    const auto t18 = hn::Add(x4, x26);
    const auto t19 = hn::Sub(x4, x26);
    const auto x5 = io.Load(5);
    const auto x25 = io.Load(25);
    const auto t22 = hn::Add(x5, x25);
    const auto t23 = hn::Sub(x5, x25);
    const auto x6 = io.Load(6);
    const auto x24 = io.Load(24);
    const auto t26 = hn::Add(x6, x24);
    const auto t27 = hn::Sub(x6, x24);
    const auto x7 = io.Load(7);
    const auto x23 = io.Load(23);
    const auto t30 = hn::Add(x7, x23);
    const auto t31 = hn::Sub(x7, x23);
    const auto x8 = io.Load(8);
    const auto x22 = io.Load(22);
    const auto t34 = hn::Add(x8, x22);
    const auto t35 = hn::Sub(x8, x22);
    const auto x9 = io.Load(9);
    const auto x21 = io.Load(21);
    const auto t38 = hn::Add(x9, x21);
    const auto t39 = hn::Sub(x9, x21);
    const auto x10 = io.Load(10);
    const auto x20 = io.Load(20);
    const auto t42 = hn::Add(x10, x20);
    const auto t43 = hn::Sub(x10, x20);
    const auto x11 = io.Load(11);
    const auto x19 = io.Load(19);
    const auto t46 = hn::Add(x11, x19);
    const auto t47 = hn::Sub(x11, x19);
    const auto x12 = io.Load(12);
    const auto x18 = io.Load(18);
    const auto t50 = hn::Add(x12, x18);
    const auto t51 = hn::Sub(x12, x18);
    const auto x13 = io.Load(13);
    const auto x17 = io.Load(17);
    const auto t54 = hn::Add(x13, x17);
    const auto t55 = hn::Sub(x13, x17);
    const auto x14 = io.Load(14);
    const auto x16 = io.Load(16);
    const auto t58 = hn::Add(x14, x16);
    const auto t59 = hn::Sub(x14, x16);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.303346683607342391675884L));
    const auto t61 = hn::NegMulAdd(k60, t50, t10);
    const auto t62 = hn::MulAdd(k60, t10, t50);
    const auto k63 = hn::Set(d, static_cast<hn::TFromD<D>>(0.534511135950791641089686L));
    const auto t64 = hn::NegMulAdd(k63, t42, t18);
    const auto t65 = hn::MulAdd(k63, t18, t42);
    const auto k66 = hn::Set(d, static_cast<hn::TFromD<D>>(0.820678790828660330972282L));
    const auto t67 = hn::NegMulAdd(k66, t34, t26);
    const auto t68 = hn::MulAdd(k66, t26, t34);
    const auto k69 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0984914033571642530771975L));
    const auto t70 = hn::NegMulAdd(k69, t58, t2);
    const auto t71 = hn::MulAdd(k69, t2, t58);
    const auto k72 = hn::Set(d, static_cast<hn::TFromD<D>>(0.921605278215749443805776L));
    const auto t73 = hn::NegMulAdd(k72, t65, t62);
    const auto t74 = hn::MulAdd(k72, t65, t62);
    const auto t75 = hn::MulAdd(k72, t64, t61);
    const auto t76 = hn::NegMulAdd(k72, t64, t61);
    const auto k77 = hn::Set(d, static_cast<hn::TFromD<D>>(0.776750720388977860153575L));
    const auto t78 = hn::MulAdd(k77, t67, t70);
    const auto t79 = hn::NegMulAdd(k77, t67, t70);
    const auto t80 = hn::NegMulAdd(k77, t68, t71);
    const auto t81 = hn::MulAdd(k77, t68, t71);
    const auto k82 = hn::Set(d, static_cast<hn::TFromD<D>>(0.961570560806460898252364L));
    const auto t83 = hn::NegMulAdd(k82, t73, t78);
    const auto t84 = hn::MulAdd(k82, t73, t78);
    const auto t85 = hn::NegMulAdd(k82, t75, t80);
    const auto t86 = hn::MulAdd(k82, t75, t80);
    const auto t87 = hn::MulAdd(k82, t76, t79);
    const auto t88 = hn::NegMulAdd(k82, t76, t79);
    const auto t89 = hn::NegMulAdd(k82, t74, t81);
    const auto t90 = hn::MulAdd(k82, t74, t81);
    const auto k91 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t92 = hn::NegMulAdd(k91, t38, t22);
    const auto t93 = hn::MulAdd(k91, t22, t38);
    const auto k94 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t95 = hn::NegMulAdd(k94, t54, t6);
    const auto t96 = hn::MulAdd(k94, t6, t54);
    const auto k97 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t98 = hn::MulAdd(k97, t92, t95);
    const auto t99 = hn::NegMulAdd(k97, t92, t95);
    const auto t100 = hn::NegMulAdd(k97, t93, t96);
    const auto t101 = hn::MulAdd(k97, t93, t96);
    const auto k102 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t103 = hn::NegMulAdd(k102, t46, t14);
    const auto t104 = hn::MulAdd(k102, t14, t46);
    const auto k105 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto x15 = io.Load(15);
    const auto t107 = hn::NegMulAdd(k105, t30, x15);
    const auto t108 = hn::MulAdd(k105, t30, x15);
    const auto k109 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t110 = hn::NegMulAdd(k109, t104, t108);
    const auto t111 = hn::MulAdd(k109, t104, t108);
    const auto t112 = hn::Add(t98, t100);
    const auto t113 = hn::Sub(t100, t98);
    const auto t114 = hn::MulAdd(k109, t103, t107);
    const auto t115 = hn::NegMulAdd(k109, t103, t107);
    const auto k116 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t117 = hn::NegMulAdd(k116, t101, t111);
    const auto t118 = hn::MulAdd(k116, t101, t111);
    const auto t119 = hn::MulAdd(k102, t85, t83);
    const auto t120 = hn::NegMulAdd(k102, t83, t85);
    const auto k121 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t122 = hn::NegMulAdd(k121, t113, t115);
    const auto t123 = hn::MulAdd(k121, t113, t115);
    const auto t124 = hn::NegMulAdd(k102, t86, t84);
    const auto t125 = hn::MulAdd(k102, t84, t86);
    const auto t126 = hn::NegMulAdd(k121, t112, t114);
    const auto t127 = hn::MulAdd(k121, t112, t114);
    const auto t128 = hn::Add(t87, t89);
    const auto t129 = hn::Sub(t89, t87);
    const auto t130 = hn::MulAdd(k116, t99, t110);
    const auto t131 = hn::NegMulAdd(k116, t99, t110);
    const auto k132 = hn::Set(d, static_cast<hn::TFromD<D>>(0.995184726672196886244837L));
    const auto t133 = hn::NegMulAdd(k132, t90, t118);
    const auto t134 = hn::MulAdd(k132, t90, t118);
    io.Store(0, t134);
    io.Store(30, t133);
    const auto k137 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040281947324277L));
    const auto t138 = hn::NegMulAdd(k137, t120, t123);
    const auto t139 = hn::MulAdd(k137, t120, t123);
    io.Store(2, t139);
    io.Store(28, t138);
    const auto t142 = hn::NegMulAdd(k137, t125, t127);
    const auto t143 = hn::MulAdd(k137, t125, t127);
    io.Store(4, t143);
    io.Store(26, t142);
    const auto k146 = hn::Set(d, static_cast<hn::TFromD<D>>(0.703701868763191229513039L));
    const auto t147 = hn::NegMulAdd(k146, t129, t131);
    const auto t148 = hn::MulAdd(k146, t129, t131);
    io.Store(6, t148);
    io.Store(24, t147);
    const auto t151 = hn::NegMulAdd(k146, t128, t130);
    const auto t152 = hn::MulAdd(k146, t128, t130);
    io.Store(8, t152);
    io.Store(22, t151);
    const auto t155 = hn::MulAdd(k137, t124, t126);
    const auto t156 = hn::NegMulAdd(k137, t124, t126);
    io.Store(10, t156);
    io.Store(20, t155);
    const auto t159 = hn::NegMulAdd(k137, t119, t122);
    const auto t160 = hn::MulAdd(k137, t119, t122);
    io.Store(12, t160);
    io.Store(18, t159);
    const auto t163 = hn::MulAdd(k132, t88, t117);
    const auto t164 = hn::NegMulAdd(k132, t88, t117);
    io.Store(14, t164);
    io.Store(16, t163);
    const auto t167 = hn::Add(t3, t59);
    const auto t168 = hn::Sub(t3, t59);
    const auto t169 = hn::Add(t7, t55);
    const auto t170 = hn::Sub(t7, t55);
    const auto t171 = hn::Add(t11, t51);
    const auto t172 = hn::Sub(t11, t51);
    const auto t173 = hn::Add(t15, t47);
    const auto t174 = hn::Sub(t15, t47);
    const auto t175 = hn::Add(t19, t43);
    const auto t176 = hn::Sub(t19, t43);
    const auto t177 = hn::Add(t23, t39);
    const auto t178 = hn::Sub(t23, t39);
    const auto t179 = hn::Add(t27, t35);
    const auto t180 = hn::Sub(t27, t35);
    const auto t181 = hn::NegMulAdd(k91, t175, t171);
    const auto t182 = hn::MulAdd(k91, t171, t175);
    const auto t183 = hn::NegMulAdd(k94, t179, t167);
    const auto t184 = hn::MulAdd(k94, t167, t179);
    const auto t185 = hn::MulAdd(k97, t181, t183);
    const auto t186 = hn::NegMulAdd(k97, t181, t183);
    const auto t187 = hn::NegMulAdd(k97, t182, t184);
    const auto t188 = hn::MulAdd(k97, t182, t184);
    const auto t189 = hn::NegMulAdd(k102, t177, t169);
    const auto t190 = hn::MulAdd(k102, t169, t177);
    const auto t191 = hn::NegMulAdd(k105, t173, t31);
    const auto t192 = hn::MulAdd(k105, t173, t31);
    const auto t193 = hn::NegMulAdd(k109, t190, t192);
    const auto t194 = hn::MulAdd(k109, t190, t192);
    const auto t195 = hn::Add(t185, t187);
    const auto t196 = hn::Sub(t187, t185);
    const auto t197 = hn::MulAdd(k109, t189, t191);
    const auto t198 = hn::NegMulAdd(k109, t189, t191);
    const auto t199 = hn::NegMulAdd(k116, t188, t194);
    const auto t200 = hn::MulAdd(k116, t188, t194);
    io.Store(1, t200);
    io.Store(29, t199);
    const auto t203 = hn::NegMulAdd(k121, t196, t198);
    const auto t204 = hn::MulAdd(k121, t196, t198);
    io.Store(5, t204);
    io.Store(25, t203);
    const auto t207 = hn::NegMulAdd(k121, t195, t197);
    const auto t208 = hn::MulAdd(k121, t195, t197);
    io.Store(9, t208);
    io.Store(21, t207);
    const auto t211 = hn::MulAdd(k116, t186, t193);
    const auto t212 = hn::NegMulAdd(k116, t186, t193);
    io.Store(13, t212);
    io.Store(17, t211);
    const auto t215 = hn::Add(t168, t180);
    const auto t216 = hn::Sub(t168, t180);
    const auto t217 = hn::Add(t170, t178);
    const auto t218 = hn::Sub(t170, t178);
    const auto t219 = hn::Add(t172, t176);
    const auto t220 = hn::Sub(t172, t176);
    const auto t221 = hn::NegMulAdd(k102, t219, t215);
    const auto t222 = hn::MulAdd(k102, t215, t219);
    const auto t223 = hn::NegMulAdd(k105, t217, t174);
    const auto t224 = hn::MulAdd(k105, t217, t174);
    const auto t225 = hn::NegMulAdd(k109, t222, t224);
    const auto t226 = hn::MulAdd(k109, t222, t224);
    io.Store(3, t226);
    io.Store(27, t225);
    const auto t229 = hn::MulAdd(k109, t221, t223);
    const auto t230 = hn::NegMulAdd(k109, t221, t223);
    io.Store(11, t230);
    io.Store(19, t229);
    const auto t233 = hn::Add(t216, t220);
    const auto t234 = hn::Sub(t216, t220);
    io.Store(15, t234);
    const auto t236 = hn::NegMulAdd(k105, t233, t218);
    const auto t237 = hn::MulAdd(k105, t233, t218);
    io.Store(7, t237);
    io.Store(23, t236);
  }
};

// 130 additions, 0 multiplications, 278 fused multiply-adds.
template <>
struct Dst1<63> {
  // The factor that each stored output still lacks.
  static constexpr const long double* kGains = gains::kDst1Of63;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x10 = io.Load(10);
    const auto x52 = io.Load(52);
    const auto t2 = hn::Add(x10, x52);
    const auto t3 = hn::Sub(x10, x52);
    const auto x20 = io.Load(20);
    const auto x42 = io.Load(42);
    const auto t6 = hn::Add(x20, x42);
    const auto t7 = hn::Sub(x20, x42);
    const auto k8 = hn::Set(d, static_cast<hn::TFromD<D>>(0.59937693368192376627139L));
    const auto t9 = hn::MulAdd(k8, t2, t6);
    const auto t10 = hn::NegMulAdd(k8, t6, t2);
    const auto x4 = io.Load(4);
    const auto x58 = io.Load(58);
    const auto t13 = hn::Add(x4, x58);
    const auto t14 = hn::Sub(x4, x58);
    const auto x26 = io.Load(26);
    const auto x36 = io.Load(36);
    const auto t17 = hn::Add(x26, x36);
    const auto t18 = hn::Sub(x26, x36);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.250486960191305461595702L));
    const auto t20 = hn::MulAdd(k19, t13, t17);
    const auto t21 = hn::NegMulAdd(k19, t17, t13);
    const auto k22 = hn::Set(d, static_cast<hn::TFromD<D>>(0.884227809336624395855881L));
    const auto t23 = hn::MulAdd(k22, t9, t20);
    const auto t24 = hn::NegMulAdd(k22, t9, t20);
    const auto x12 = io.Load(12);
    const auto x50 = io.Load(50);
    const auto t27 = hn::Add(x12, x50);
    const auto t28 = hn::Sub(x12, x50);
    const auto x18 = io.Load(18);
    const auto x44 = io.Load(44);
    const auto t31 = hn::Add(x18, x44);
    const auto t32 = hn::Sub(x18, x44);
    const auto k33 = hn::Set(d, static_cast<hn::TFromD<D>>(0.741650546272035369581267L));
    const auto t34 = hn::MulAdd(k33, t27, t31);
    const auto t35 = hn::NegMulAdd(k33, t31, t27);
    const auto x2 = io.Load(2);
    const auto x60 = io.Load(60);
    const auto t38 = hn::Add(x2, x60);
    const auto t39 = hn::Sub(x2, x60);
    const auto x28 = io.Load(28);
    const auto x34 = io.Load(34);
    const auto t42 = hn::Add(x28, x34);
    const auto t43 = hn::Sub(x28, x34);
    const auto k44 = hn::Set(d, static_cast<hn::TFromD<D>>(0.148335987538347428753677L));
    const auto t45 = hn::MulAdd(k44, t38, t42);
    const auto t46 = hn::NegMulAdd(k44, t42, t38);
    const auto k47 = hn::Set(d, static_cast<hn::TFromD<D>>(0.811996163868916200061317L));
    const auto t48 = hn::MulAdd(k47, t34, t45);
    const auto t49 = hn::NegMulAdd(k47, t34, t45);
    const auto k50 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980645257365726733601507L));
    const auto t51 = hn::MulAdd(k50, t23, t48);
    const auto t52 = hn::NegMulAdd(k50, t23, t48);
    const auto x8 = io.Load(8);
    const auto x54 = io.Load(54);
    const auto t55 = hn::Add(x8, x54);
    const auto t56 = hn::Sub(x8, x54);
    const auto x22 = io.Load(22);
    const auto x40 = io.Load(40);
    const auto t59 = hn::Add(x22, x40);
    const auto t60 = hn::Sub(x22, x40);
    const auto k61 = hn::Set(d, static_cast<hn::TFromD<D>>(0.472964775891319928124438L));
    const auto t62 = hn::MulAdd(k61, t55, t59);
    const auto t63 = hn::NegMulAdd(k61, t59, t55);
    const auto x6 = io.Load(6);
    const auto x56 = io.Load(56);
    const auto t66 = hn::Add(x6, x56);
    const auto t67 = hn::Sub(x6, x56);
    const auto x24 = io.Load(24);
    const auto x38 = io.Load(38);
    const auto t70 = hn::Add(x24, x38);
    const auto t71 = hn::Sub(x24, x38);
    const auto k72 = hn::Set(d, static_cast<hn::TFromD<D>>(0.357805721314524104672488L));
    const auto t73 = hn::MulAdd(k72, t66, t70);
    const auto t74 = hn::NegMulAdd(k72, t70, t66);
    const auto k75 = hn::Set(d, static_cast<hn::TFromD<D>>(0.960113633075391524130397L));
    const auto t76 = hn::MulAdd(k75, t62, t73);
    const auto t77 = hn::NegMulAdd(k75, t62, t73);
    const auto x14 = io.Load(14);
    const auto x48 = io.Load(48);
    const auto t80 = hn::Add(x14, x48);
    const auto t81 = hn::Sub(x14, x48);
    const auto x16 = io.Load(16);
    const auto x46 = io.Load(46);
    const auto t84 = hn::Add(x16, x46);
    const auto t85 = hn::Sub(x16, x46);
    const auto k86 = hn::Set(d, static_cast<hn::TFromD<D>>(0.906347169019147157946143L));
    const auto t87 = hn::MulAdd(k86, t80, t84);
    const auto t88 = hn::NegMulAdd(k86, t84, t80);
    const auto x0 = io.Load(0);
    const auto x62 = io.Load(62);
    const auto t91 = hn::Add(x0, x62);
    const auto t92 = hn::Sub(x0, x62);
    const auto x30 = io.Load(30);
    const auto x32 = io.Load(32);
    const auto t95 = hn::Add(x30, x32);
    const auto t96 = hn::Sub(x30, x32);
    const auto k97 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0491268497694672541053433L));
    const auto t98 = hn::MulAdd(k97, t91, t95);
    const auto t99 = hn::NegMulAdd(k97, t95, t91);
    const auto k100 = hn::Set(d, static_cast<hn::TFromD<D>>(0.741844709796870598742289L));
    const auto t101 = hn::MulAdd(k100, t87, t98);
    const auto t102 = hn::NegMulAdd(k100, t87, t98);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.942679564002350604108905L));
    const auto t104 = hn::MulAdd(k103, t76, t101);
    const auto t105 = hn::NegMulAdd(k103, t76, t101);
    const auto k106 = hn::Set(d, static_cast<hn::TFromD<D>>(0.990369453344393772489674L));
    const auto t107 = hn::MulAdd(k106, t51, t104);
    const auto t108 = hn::NegMulAdd(k106, t51, t104);
    const auto x9 = io.Load(9);
    const auto x53 = io.Load(53);
    const auto t111 = hn::Add(x9, x53);
    const auto t112 = hn::Sub(x9, x53);
    const auto x21 = io.Load(21);
    const auto x41 = io.Load(41);
    const auto t115 = hn::Add(x21, x41);
    const auto t116 = hn::Sub(x21, x41);
    const auto k117 = hn::Set(d, static_cast<hn::TFromD<D>>(0.534511135950791641089686L));
    const auto t118 = hn::MulAdd(k117, t111, t115);
    const auto t119 = hn::NegMulAdd(k117, t115, t111);
    const auto x5 = io.Load(5);
    const auto x57 = io.Load(57);
    const auto t122 = hn::Add(x5, x57);
    const auto t123 = hn::Sub(x5, x57);
    const auto x25 = io.Load(25);
    const auto x37 = io.Load(37);
    const auto t126 = hn::Add(x25, x37);
    const auto t127 = hn::Sub(x25, x37);
    const auto k128 = hn::Set(d, static_cast<hn::TFromD<D>>(0.303346683607342391675884L));
    const auto t129 = hn::MulAdd(k128, t122, t126);
    const auto t130 = hn::NegMulAdd(k128, t126, t122);
    const auto k131 = hn::Set(d, static_cast<hn::TFromD<D>>(0.921605278215749443805776L));
    const auto t132 = hn::MulAdd(k131, t118, t129);
    const auto t133 = hn::NegMulAdd(k131, t118, t129);
    const auto x13 = io.Load(13);
    const auto x49 = io.Load(49);
    const auto t136 = hn::Add(x13, x49);
    const auto t137 = hn::Sub(x13, x49);
    const auto x17 = io.Load(17);
    const auto x45 = io.Load(45);
    const auto t140 = hn::Add(x17, x45);
    const auto t141 = hn::Sub(x17, x45);
    const auto k142 = hn::Set(d, static_cast<hn::TFromD<D>>(0.820678790828660330972282L));
    const auto t143 = hn::MulAdd(k142, t136, t140);
    const auto t144 = hn::NegMulAdd(k142, t140, t136);
    const auto x1 = io.Load(1);
    const auto x61 = io.Load(61);
    const auto t147 = hn::Add(x1, x61);
    const auto t148 = hn::Sub(x1, x61);
    const auto x29 = io.Load(29);
    const auto x33 = io.Load(33);
    const auto t151 = hn::Add(x29, x33);
    const auto t152 = hn::Sub(x29, x33);
    const auto k153 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0984914033571642530771975L));
    const auto t154 = hn::MulAdd(k153, t147, t151);
    const auto t155 = hn::NegMulAdd(k153, t151, t147);
    const auto k156 = hn::Set(d, static_cast<hn::TFromD<D>>(0.776750720388977860153575L));
    const auto t157 = hn::MulAdd(k156, t143, t154);
    const auto t158 = hn::NegMulAdd(k156, t143, t154);
    const auto k159 = hn::Set(d, static_cast<hn::TFromD<D>>(0.961570560806460898252364L));
    const auto t160 = hn::MulAdd(k159, t132, t157);
    const auto t161 = hn::NegMulAdd(k159, t132, t157);
    const auto x11 = io.Load(11);
    const auto x51 = io.Load(51);
    const auto t164 = hn::Add(x11, x51);
    const auto t165 = hn::Sub(x11, x51);
    const auto x19 = io.Load(19);
    const auto x43 = io.Load(43);
    const auto t168 = hn::Add(x19, x43);
    const auto t169 = hn::Sub(x19, x43);
    const auto k170 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t171 = hn::MulAdd(k170, t164, t168);
    const auto t172 = hn::NegMulAdd(k170, t168, t164);
    const auto x3 = io.Load(3);
    const auto x59 = io.Load(59);
    const auto t175 = hn::Add(x3, x59);
    const auto t176 = hn::Sub(x3, x59);
    const auto x27 = io.Load(27);
    const auto x35 = io.Load(35);
    const auto t179 = hn::Add(x27, x35);
    const auto t180 = hn::Sub(x27, x35);
    const auto k181 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t182 = hn::MulAdd(k181, t175, t179);
    const auto t183 = hn::NegMulAdd(k181, t179, t175);
    const auto k184 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t185 = hn::MulAdd(k184, t171, t182);
    const auto t186 = hn::NegMulAdd(k184, t171, t182);
    const auto x7 = io.Load(7);
    const auto x55 = io.Load(55);
    const auto t189 = hn::Add(x7, x55);
    const auto t190 = hn::Sub(x7, x55);
    const auto x23 = io.Load(23);
    const auto x39 = io.Load(39);
    const auto t193 = hn::Add(x23, x39);
    const auto t194 = hn::Sub(x23, x39);
    const auto k195 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t196 = hn::MulAdd(k195, t189, t193);
    const auto t197 = hn::NegMulAdd(k195, t193, t189);
    const auto x15 = io.Load(15);
    const auto x47 = io.Load(47);
    const auto t200 = hn::Add(x15, x47);
    const auto t201 = hn::Sub(x15, x47);
    const auto k202 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto x31 = io.Load(31);
    const auto t204 = hn::MulAdd(k202, t200, x31);
    const auto t205 = hn::NegMulAdd(k202, t200, x31);
    const auto k206 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t207 = hn::MulAdd(k206, t196, t204);
    const auto t208 = hn::NegMulAdd(k206, t196, t204);
    const auto k209 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t210 = hn::MulAdd(k209, t185, t207);
    const auto t211 = hn::NegMulAdd(k209, t185, t207);
    const auto k212 = hn::Set(d, static_cast<hn::TFromD<D>>(0.995184726672196886244837L));
    const auto t213 = hn::MulAdd(k212, t160, t210);
    const auto t214 = hn::NegMulAdd(k212, t160, t210);
    const auto k215 = hn::Set(d, static_cast<hn::TFromD<D>>(0.998795456205172392714772L));
    const auto t216 = hn::MulAdd(k215, t107, t213);
    const auto t217 = hn::NegMulAdd(k215, t107, t213);
    io.Store(62, t217);
    io.Store(0, t216);
    const auto t220 = hn::Add(t14, t18);
    const auto t221 = hn::Sub(t14, t18);
    const auto t222 = hn::Add(t3, t7);
    const auto t223 = hn::Sub(t3, t7);
    const auto t224 = hn::MulAdd(k117, t220, t222);
    const auto t225 = hn::NegMulAdd(k117, t222, t220);
    const auto t226 = hn::Add(t39, t43);
    const auto t227 = hn::Sub(t39, t43);
    const auto t228 = hn::Add(t28, t32);
    const auto t229 = hn::Sub(t28, t32);
    const auto t230 = hn::MulAdd(k128, t226, t228);
    const auto t231 = hn::NegMulAdd(k128, t228, t226);
    const auto t232 = hn::MulAdd(k131, t224, t230);
    const auto t233 = hn::NegMulAdd(k131, t224, t230);
    const auto t234 = hn::Add(t67, t71);
    const auto t235 = hn::Sub(t67, t71);
    const auto t236 = hn::Add(t56, t60);
    const auto t237 = hn::Sub(t56, t60);
    const auto t238 = hn::MulAdd(k142, t234, t236);
    const auto t239 = hn::NegMulAdd(k142, t236, t234);
    const auto t240 = hn::Add(t92, t96);
    const auto t241 = hn::Sub(t92, t96);
    const auto t242 = hn::Add(t81, t85);
    const auto t243 = hn::Sub(t81, t85);
    const auto t244 = hn::MulAdd(k153, t240, t242);
    const auto t245 = hn::NegMulAdd(k153, t242, t240);
    const auto t246 = hn::MulAdd(k156, t238, t244);
    const auto t247 = hn::NegMulAdd(k156, t238, t244);
    const auto t248 = hn::MulAdd(k159, t232, t246);
    const auto t249 = hn::NegMulAdd(k159, t232, t246);
    const auto t250 = hn::Add(t123, t127);
    const auto t251 = hn::Sub(t123, t127);
    const auto t252 = hn::Add(t112, t116);
    const auto t253 = hn::Sub(t112, t116);
    const auto t254 = hn::MulAdd(k170, t250, t252);
    const auto t255 = hn::NegMulAdd(k170, t252, t250);
    const auto t256 = hn::Add(t148, t152);
    const auto t257 = hn::Sub(t148, t152);
    const auto t258 = hn::Add(t137, t141);
    const auto t259 = hn::Sub(t137, t141);
    const auto t260 = hn::MulAdd(k181, t256, t258);
    const auto t261 = hn::NegMulAdd(k181, t258, t256);
    const auto t262 = hn::MulAdd(k184, t254, t260);
    const auto t263 = hn::NegMulAdd(k184, t254, t260);
    const auto t264 = hn::Add(t176, t180);
    const auto t265 = hn::Sub(t176, t180);
    const auto t266 = hn::Add(t165, t169);
    const auto t267 = hn::Sub(t165, t169);
    const auto t268 = hn::MulAdd(k195, t264, t266);
    const auto t269 = hn::NegMulAdd(k195, t266, t264);
    const auto t270 = hn::Add(t190, t194);
    const auto t271 = hn::Sub(t190, t194);
    const auto t272 = hn::MulAdd(k202, t270, t201);
    const auto t273 = hn::NegMulAdd(k202, t270, t201);
    const auto t274 = hn::MulAdd(k206, t268, t272);
    const auto t275 = hn::NegMulAdd(k206, t268, t272);
    const auto t276 = hn::MulAdd(k209, t262, t274);
    const auto t277 = hn::NegMulAdd(k209, t262, t274);
    const auto t278 = hn::MulAdd(k212, t248, t276);
    const auto t279 = hn::NegMulAdd(k212, t248, t276);
    io.Store(61, t279);
    io.Store(1, t278);
    const auto t282 = hn::NegMulAdd(k22, t10, t21);
    const auto t283 = hn::MulAdd(k22, t10, t21);
    const auto t284 = hn::NegMulAdd(k47, t35, t46);
    const auto t285 = hn::MulAdd(k47, t35, t46);
    const auto t286 = hn::NegMulAdd(k50, t282, t284);
    const auto t287 = hn::MulAdd(k50, t282, t284);
    const auto t288 = hn::NegMulAdd(k75, t63, t74);
    const auto t289 = hn::MulAdd(k75, t63, t74);
    const auto t290 = hn::NegMulAdd(k100, t88, t99);
    const auto t291 = hn::MulAdd(k100, t88, t99);
    const auto t292 = hn::NegMulAdd(k103, t288, t290);
    const auto t293 = hn::MulAdd(k103, t288, t290);
    const auto t294 = hn::NegMulAdd(k106, t286, t292);
    const auto t295 = hn::MulAdd(k106, t286, t292);
    const auto t296 = hn::MulAdd(k215, t294, t214);
    const auto t297 = hn::NegMulAdd(k215, t294, t214);
    io.Store(30, t297);
    io.Store(32, t296);
    const auto t300 = hn::NegMulAdd(k131, t225, t231);
    const auto t301 = hn::MulAdd(k131, t225, t231);
    const auto t302 = hn::NegMulAdd(k156, t239, t245);
    const auto t303 = hn::MulAdd(k156, t239, t245);
    const auto t304 = hn::NegMulAdd(k159, t300, t302);
    const auto t305 = hn::MulAdd(k159, t300, t302);
    const auto t306 = hn::MulAdd(k212, t304, t277);
    const auto t307 = hn::NegMulAdd(k212, t304, t277);
    io.Store(29, t307);
    io.Store(33, t306);
    const auto t310 = hn::Add(t295, t108);
    const auto t311 = hn::Sub(t108, t295);
    const auto t312 = hn::NegMulAdd(k131, t119, t130);
    const auto t313 = hn::MulAdd(k131, t119, t130);
    const auto t314 = hn::NegMulAdd(k156, t144, t155);
    const auto t315 = hn::MulAdd(k156, t144, t155);
    const auto t316 = hn::NegMulAdd(k159, t312, t314);
    const auto t317 = hn::MulAdd(k159, t312, t314);
    const auto t318 = hn::MulAdd(k212, t316, t211);
    const auto t319 = hn::NegMulAdd(k212, t316, t211);
    const auto k320 = hn::Set(d, static_cast<hn::TFromD<D>>(0.706255040100988745900497L));
    const auto t321 = hn::MulAdd(k320, t310, t318);
    const auto t322 = hn::NegMulAdd(k320, t310, t318);
    io.Store(46, t322);
    io.Store(16, t321);
    const auto t325 = hn::Add(t305, t249);
    const auto t326 = hn::Sub(t249, t305);
    const auto t327 = hn::NegMulAdd(k184, t255, t261);
    const auto t328 = hn::MulAdd(k184, t255, t261);
    const auto t329 = hn::MulAdd(k209, t327, t275);
    const auto t330 = hn::NegMulAdd(k209, t327, t275);
    const auto k331 = hn::Set(d, static_cast<hn::TFromD<D>>(0.703701868763191229513039L));
    const auto t332 = hn::MulAdd(k331, t325, t329);
    const auto t333 = hn::NegMulAdd(k331, t325, t329);
    io.Store(45, t333);
    io.Store(17, t332);
    const auto t336 = hn::NegMulAdd(k320, t311, t319);
    const auto t337 = hn::MulAdd(k320, t311, t319);
    io.Store(14, t337);
    io.Store(48, t336);
    const auto t340 = hn::NegMulAdd(k331, t326, t330);
    const auto t341 = hn::MulAdd(k331, t326, t330);
    io.Store(13, t341);
    io.Store(49, t340);
    const auto t344 = hn::MulAdd(k106, t52, t293);
    const auto t345 = hn::NegMulAdd(k106, t52, t293);
    const auto t346 = hn::MulAdd(k106, t287, t105);
    const auto t347 = hn::NegMulAdd(k106, t287, t105);
    const auto t348 = hn::MulAdd(k195, t344, t346);
    const auto t349 = hn::NegMulAdd(k195, t346, t344);
    const auto t350 = hn::Add(t317, t161);
    const auto t351 = hn::Sub(t161, t317);
    const auto t352 = hn::NegMulAdd(k184, t172, t183);
    const auto t353 = hn::MulAdd(k184, t172, t183);
    const auto t354 = hn::MulAdd(k209, t352, t208);
    const auto t355 = hn::NegMulAdd(k209, t352, t208);
    const auto t356 = hn::MulAdd(k331, t350, t354);
    const auto t357 = hn::NegMulAdd(k331, t350, t354);
    const auto k358 = hn::Set(d, static_cast<hn::TFromD<D>>(0.922766679153232054999355L));
    const auto t359 = hn::MulAdd(k358, t348, t356);
    const auto t360 = hn::NegMulAdd(k358, t348, t356);
    io.Store(54, t360);
    io.Store(8, t359);
    const auto t363 = hn::MulAdd(k159, t233, t303);
    const auto t364 = hn::NegMulAdd(k159, t233, t303);
    const auto t365 = hn::MulAdd(k159, t301, t247);
    const auto t366 = hn::NegMulAdd(k159, t301, t247);
    const auto t367 = hn::MulAdd(k195, t363, t365);
    const auto t368 = hn::NegMulAdd(k195, t365, t363);
    const auto t369 = hn::Add(t328, t263);
    const auto t370 = hn::Sub(t263, t328);
    const auto t371 = hn::MulAdd(k206, t269, t273);
    const auto t372 = hn::NegMulAdd(k206, t269, t273);
    const auto k373 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t374 = hn::MulAdd(k373, t369, t371);
    const auto t375 = hn::NegMulAdd(k373, t369, t371);
    const auto k376 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040281947324277L));
    const auto t377 = hn::MulAdd(k376, t367, t374);
    const auto t378 = hn::NegMulAdd(k376, t367, t374);
    io.Store(53, t378);
    io.Store(9, t377);
    const auto t381 = hn::MulAdd(k358, t349, t357);
    const auto t382 = hn::NegMulAdd(k358, t349, t357);
    io.Store(22, t382);
    io.Store(40, t381);
    const auto t385 = hn::MulAdd(k376, t368, t375);
    const auto t386 = hn::NegMulAdd(k376, t368, t375);
    io.Store(21, t386);
    io.Store(41, t385);
    const auto t389 = hn::MulAdd(k195, t347, t345);
    const auto t390 = hn::NegMulAdd(k195, t345, t347);
    const auto t391 = hn::NegMulAdd(k331, t351, t355);
    const auto t392 = hn::MulAdd(k331, t351, t355);
    const auto t393 = hn::MulAdd(k358, t389, t391);
    const auto t394 = hn::NegMulAdd(k358, t389, t391);
    io.Store(38, t394);
    io.Store(24, t393);
    const auto t397 = hn::MulAdd(k195, t366, t364);
    const auto t398 = hn::NegMulAdd(k195, t364, t366);
    const auto t399 = hn::NegMulAdd(k373, t370, t372);
    const auto t400 = hn::MulAdd(k373, t370, t372);
    const auto t401 = hn::MulAdd(k376, t397, t399);
    const auto t402 = hn::NegMulAdd(k376, t397, t399);
    io.Store(37, t402);
    io.Store(25, t401);
    const auto t405 = hn::NegMulAdd(k358, t390, t392);
    const auto t406 = hn::MulAdd(k358, t390, t392);
    io.Store(6, t406);
    io.Store(56, t405);
    const auto t409 = hn::NegMulAdd(k376, t398, t400);
    const auto t410 = hn::MulAdd(k376, t398, t400);
    io.Store(5, t410);
    io.Store(57, t409);
    const auto t413 = hn::MulAdd(k50, t24, t285);
    const auto t414 = hn::NegMulAdd(k50, t24, t285);
    const auto t415 = hn::MulAdd(k50, t283, t49);
    const auto t416 = hn::NegMulAdd(k50, t283, t49);
    const auto t417 = hn::Sub(t413, t415);
    const auto t418 = hn::Add(t415, t413);
    const auto t419 = hn::MulAdd(k103, t77, t291);
    const auto t420 = hn::NegMulAdd(k103, t77, t291);
    const auto k421 = hn::Set(d, static_cast<hn::TFromD<D>>(0.700296956339834934625234L));
    const auto t422 = hn::NegMulAdd(k421, t417, t419);
    const auto t423 = hn::MulAdd(k421, t417, t419);
    const auto t424 = hn::MulAdd(k103, t289, t102);
    const auto t425 = hn::NegMulAdd(k103, t289, t102);
    const auto t426 = hn::MulAdd(k421, t418, t424);
    const auto t427 = hn::NegMulAdd(k421, t418, t424);
    const auto t428 = hn::MulAdd(k181, t422, t426);
    const auto t429 = hn::NegMulAdd(k181, t426, t422);
    const auto t430 = hn::MulAdd(k159, t133, t315);
    const auto t431 = hn::NegMulAdd(k159, t133, t315);
    const auto t432 = hn::MulAdd(k159, t313, t158);
    const auto t433 = hn::NegMulAdd(k159, t313, t158);
    const auto t434 = hn::MulAdd(k195, t430, t432);
    const auto t435 = hn::NegMulAdd(k195, t432, t430);
    const auto t436 = hn::Add(t353, t186);
    const auto t437 = hn::Sub(t186, t353);
    const auto t438 = hn::MulAdd(k206, t197, t205);
    const auto t439 = hn::NegMulAdd(k206, t197, t205);
    const auto t440 = hn::MulAdd(k373, t436, t438);
    const auto t441 = hn::NegMulAdd(k373, t436, t438);
    const auto t442 = hn::MulAdd(k376, t434, t440);
    const auto t443 = hn::NegMulAdd(k376, t434, t440);
    const auto k444 = hn::Set(d, static_cast<hn::TFromD<D>>(0.979603881579662483027829L));
    const auto t445 = hn::MulAdd(k444, t428, t442);
    const auto t446 = hn::NegMulAdd(k444, t428, t442);
    io.Store(58, t446);
    io.Store(4, t445);
    const auto t449 = hn::MulAdd(k444, t429, t443);
    const auto t450 = hn::NegMulAdd(k444, t429, t443);
    io.Store(26, t450);
    io.Store(36, t449);
    const auto t453 = hn::MulAdd(k170, t427, t423);
    const auto t454 = hn::NegMulAdd(k170, t423, t427);
    const auto t455 = hn::MulAdd(k376, t435, t441);
    const auto t456 = hn::NegMulAdd(k376, t435, t441);
    const auto k457 = hn::Set(d, static_cast<hn::TFromD<D>>(0.830468070740458489854473L));
    const auto t458 = hn::MulAdd(k457, t453, t455);
    const auto t459 = hn::NegMulAdd(k457, t453, t455);
    io.Store(42, t459);
    io.Store(20, t458);
    const auto t462 = hn::NegMulAdd(k457, t454, t456);
    const auto t463 = hn::MulAdd(k457, t454, t456);
    io.Store(10, t463);
    io.Store(52, t462);
    const auto t466 = hn::Add(t416, t414);
    const auto t467 = hn::Sub(t416, t414);
    const auto t468 = hn::MulAdd(k421, t466, t420);
    const auto t469 = hn::NegMulAdd(k421, t466, t420);
    const auto t470 = hn::NegMulAdd(k421, t467, t425);
    const auto t471 = hn::MulAdd(k421, t467, t425);
    const auto t472 = hn::MulAdd(k170, t468, t470);
    const auto t473 = hn::NegMulAdd(k170, t470, t468);
    const auto t474 = hn::MulAdd(k195, t433, t431);
    const auto t475 = hn::NegMulAdd(k195, t431, t433);
    const auto t476 = hn::NegMulAdd(k373, t437, t439);
    const auto t477 = hn::MulAdd(k373, t437, t439);
    const auto t478 = hn::MulAdd(k376, t474, t476);
    const auto t479 = hn::NegMulAdd(k376, t474, t476);
    const auto t480 = hn::MulAdd(k457, t472, t478);
    const auto t481 = hn::NegMulAdd(k457, t472, t478);
    io.Store(50, t481);
    io.Store(12, t480);
    const auto t484 = hn::MulAdd(k457, t473, t479);
    const auto t485 = hn::NegMulAdd(k457, t473, t479);
    io.Store(18, t485);
    io.Store(44, t484);
    const auto t488 = hn::MulAdd(k181, t471, t469);
    const auto t489 = hn::NegMulAdd(k181, t469, t471);
    const auto t490 = hn::NegMulAdd(k376, t475, t477);
    const auto t491 = hn::MulAdd(k376, t475, t477);
    const auto t492 = hn::MulAdd(k444, t488, t490);
    const auto t493 = hn::NegMulAdd(k444, t488, t490);
    io.Store(34, t493);
    io.Store(28, t492);
    const auto t496 = hn::NegMulAdd(k444, t489, t491);
    const auto t497 = hn::MulAdd(k444, t489, t491);
    io.Store(2, t497);
    io.Store(60, t496);
    const auto t500 = hn::Add(t227, t229);
    const auto t501 = hn::Sub(t227, t229);
    const auto t502 = hn::Add(t221, t223);
    const auto t503 = hn::Sub(t221, t223);
    const auto t504 = hn::MulAdd(k170, t500, t502);
    const auto t505 = hn::NegMulAdd(k170, t502, t500);
    const auto t506 = hn::Add(t241, t243);
    const auto t507 = hn::Sub(t241, t243);
    const auto t508 = hn::Add(t235, t237);
    const auto t509 = hn::Sub(t235, t237);
    const auto t510 = hn::MulAdd(k181, t506, t508);
    const auto t511 = hn::NegMulAdd(k181, t508, t506);
    const auto t512 = hn::MulAdd(k184, t504, t510);
    const auto t513 = hn::NegMulAdd(k184, t504, t510);
    const auto t514 = hn::Add(t257, t259);
    const auto t515 = hn::Sub(t257, t259);
    const auto t516 = hn::Add(t251, t253);
    const auto t517 = hn::Sub(t251, t253);
    const auto t518 = hn::MulAdd(k195, t514, t516);
    const auto t519 = hn::NegMulAdd(k195, t516, t514);
    const auto t520 = hn::Add(t265, t267);
    const auto t521 = hn::Sub(t265, t267);
    const auto t522 = hn::MulAdd(k202, t520, t271);
    const auto t523 = hn::NegMulAdd(k202, t520, t271);
    const auto t524 = hn::MulAdd(k206, t518, t522);
    const auto t525 = hn::NegMulAdd(k206, t518, t522);
    const auto t526 = hn::MulAdd(k209, t512, t524);
    const auto t527 = hn::NegMulAdd(k209, t512, t524);
    io.Store(59, t527);
    io.Store(3, t526);
    const auto t530 = hn::NegMulAdd(k184, t505, t511);
    const auto t531 = hn::MulAdd(k184, t505, t511);
    const auto t532 = hn::MulAdd(k209, t530, t525);
    const auto t533 = hn::NegMulAdd(k209, t530, t525);
    io.Store(27, t533);
    io.Store(35, t532);
    const auto t536 = hn::Add(t531, t513);
    const auto t537 = hn::Sub(t513, t531);
    const auto t538 = hn::MulAdd(k206, t519, t523);
    const auto t539 = hn::NegMulAdd(k206, t519, t523);
    const auto t540 = hn::MulAdd(k373, t536, t538);
    const auto t541 = hn::NegMulAdd(k373, t536, t538);
    io.Store(43, t541);
    io.Store(19, t540);
    const auto t544 = hn::NegMulAdd(k373, t537, t539);
    const auto t545 = hn::MulAdd(k373, t537, t539);
    io.Store(11, t545);
    io.Store(51, t544);
    const auto t548 = hn::Add(t507, t509);
    const auto t549 = hn::Sub(t507, t509);
    const auto t550 = hn::Add(t501, t503);
    const auto t551 = hn::Sub(t501, t503);
    const auto t552 = hn::MulAdd(k195, t548, t550);
    const auto t553 = hn::NegMulAdd(k195, t550, t548);
    const auto t554 = hn::Add(t515, t517);
    const auto t555 = hn::Sub(t515, t517);
    const auto t556 = hn::MulAdd(k202, t554, t521);
    const auto t557 = hn::NegMulAdd(k202, t554, t521);
    const auto t558 = hn::MulAdd(k206, t552, t556);
    const auto t559 = hn::NegMulAdd(k206, t552, t556);
    io.Store(55, t559);
    io.Store(7, t558);
    const auto t562 = hn::MulAdd(k206, t553, t557);
    const auto t563 = hn::NegMulAdd(k206, t553, t557);
    io.Store(23, t563);
    io.Store(39, t562);
    const auto t566 = hn::Add(t549, t551);
    const auto t567 = hn::Sub(t549, t551);
    io.Store(31, t567);
    const auto t569 = hn::MulAdd(k202, t566, t555);
    const auto t570 = hn::NegMulAdd(k202, t566, t555);
    io.Store(47, t570);
    io.Store(15, t569);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
