// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DST1_GENERAL_GAINS_
#define SIMDCT_GENERATED_DST1_GENERAL_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::general {

inline constexpr HeadTail kDst1Of1[] = {
    {1.0, 0.0},
};
inline constexpr HeadTail kDst1Of3[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0},
};
inline constexpr HeadTail kDst1Of7[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0},
};
inline constexpr HeadTail kDst1Of15[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0},
};
inline constexpr HeadTail kDst1Of31[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {-1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {-1.0, 0.0},
};

}  // namespace simdct::detail::gains::general

#endif

#if defined(SIMDCT_GENERATED_DST1_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DST1_INL_H_
#undef SIMDCT_GENERATED_DST1_INL_H_
#else
#define SIMDCT_GENERATED_DST1_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/dst1_arm64-inl.h"
#else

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
  static constexpr const HeadTail* kGains = gains::general::kDst1Of1;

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
  static constexpr const HeadTail* kGains = gains::general::kDst1Of3;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x2 = io.Load(2);
    const auto t2 = hn::Add(x0, x2);
    const auto t3 = hn::Sub(x0, x2);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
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
  static constexpr const HeadTail* kGains = gains::general::kDst1Of7;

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
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t13 = hn::NegMulAdd(k12, t10, t2);
    const auto t14 = hn::MulAdd(k12, t2, t10);
    const auto k15 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x3 = io.Load(3);
    const auto t17 = hn::NegMulAdd(k15, t6, x3);
    const auto t18 = hn::MulAdd(k15, t6, x3);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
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
  static constexpr const HeadTail* kGains = gains::general::kDst1Of15;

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
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t29 = hn::NegMulAdd(k28, t18, t10);
    const auto t30 = hn::MulAdd(k28, t10, t18);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t32 = hn::NegMulAdd(k31, t26, t2);
    const auto t33 = hn::MulAdd(k31, t2, t26);
    const auto k34 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t35 = hn::MulAdd(k34, t29, t32);
    const auto t36 = hn::NegMulAdd(k34, t29, t32);
    const auto t37 = hn::NegMulAdd(k34, t30, t33);
    const auto t38 = hn::MulAdd(k34, t30, t33);
    const auto k39 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t40 = hn::NegMulAdd(k39, t22, t6);
    const auto t41 = hn::MulAdd(k39, t6, t22);
    const auto k42 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x7 = io.Load(7);
    const auto t44 = hn::NegMulAdd(k42, t14, x7);
    const auto t45 = hn::MulAdd(k42, t14, x7);
    const auto k46 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t47 = hn::NegMulAdd(k46, t41, t45);
    const auto t48 = hn::MulAdd(k46, t41, t45);
    const auto t49 = hn::Add(t35, t37);
    const auto t50 = hn::Sub(t37, t35);
    const auto t51 = hn::MulAdd(k46, t40, t44);
    const auto t52 = hn::NegMulAdd(k46, t40, t44);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t54 = hn::NegMulAdd(k53, t38, t48);
    const auto t55 = hn::MulAdd(k53, t38, t48);
    io.Store(0, t55);
    io.Store(14, t54);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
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
  static constexpr const HeadTail* kGains = gains::general::kDst1Of31;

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
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto t61 = hn::NegMulAdd(k60, t50, t10);
    const auto t62 = hn::MulAdd(k60, t10, t50);
    const auto k63 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto t64 = hn::NegMulAdd(k63, t42, t18);
    const auto t65 = hn::MulAdd(k63, t18, t42);
    const auto k66 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto t67 = hn::NegMulAdd(k66, t34, t26);
    const auto t68 = hn::MulAdd(k66, t26, t34);
    const auto k69 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto t70 = hn::NegMulAdd(k69, t58, t2);
    const auto t71 = hn::MulAdd(k69, t2, t58);
    const auto k72 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9216052782157494));
    const auto t73 = hn::NegMulAdd(k72, t65, t62);
    const auto t74 = hn::MulAdd(k72, t65, t62);
    const auto t75 = hn::MulAdd(k72, t64, t61);
    const auto t76 = hn::NegMulAdd(k72, t64, t61);
    const auto k77 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7767507203889779));
    const auto t78 = hn::MulAdd(k77, t67, t70);
    const auto t79 = hn::NegMulAdd(k77, t67, t70);
    const auto t80 = hn::NegMulAdd(k77, t68, t71);
    const auto t81 = hn::MulAdd(k77, t68, t71);
    const auto k82 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9615705608064609));
    const auto t83 = hn::NegMulAdd(k82, t73, t78);
    const auto t84 = hn::MulAdd(k82, t73, t78);
    const auto t85 = hn::NegMulAdd(k82, t75, t80);
    const auto t86 = hn::MulAdd(k82, t75, t80);
    const auto t87 = hn::MulAdd(k82, t76, t79);
    const auto t88 = hn::NegMulAdd(k82, t76, t79);
    const auto t89 = hn::NegMulAdd(k82, t74, t81);
    const auto t90 = hn::MulAdd(k82, t74, t81);
    const auto k91 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t92 = hn::NegMulAdd(k91, t38, t22);
    const auto t93 = hn::MulAdd(k91, t22, t38);
    const auto k94 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t95 = hn::NegMulAdd(k94, t54, t6);
    const auto t96 = hn::MulAdd(k94, t6, t54);
    const auto k97 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t98 = hn::MulAdd(k97, t92, t95);
    const auto t99 = hn::NegMulAdd(k97, t92, t95);
    const auto t100 = hn::NegMulAdd(k97, t93, t96);
    const auto t101 = hn::MulAdd(k97, t93, t96);
    const auto k102 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t103 = hn::NegMulAdd(k102, t46, t14);
    const auto t104 = hn::MulAdd(k102, t14, t46);
    const auto k105 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x15 = io.Load(15);
    const auto t107 = hn::NegMulAdd(k105, t30, x15);
    const auto t108 = hn::MulAdd(k105, t30, x15);
    const auto k109 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t110 = hn::NegMulAdd(k109, t104, t108);
    const auto t111 = hn::MulAdd(k109, t104, t108);
    const auto t112 = hn::Add(t98, t100);
    const auto t113 = hn::Sub(t100, t98);
    const auto t114 = hn::MulAdd(k109, t103, t107);
    const auto t115 = hn::NegMulAdd(k109, t103, t107);
    const auto k116 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t117 = hn::NegMulAdd(k116, t101, t111);
    const auto t118 = hn::MulAdd(k116, t101, t111);
    const auto t119 = hn::MulAdd(k102, t85, t83);
    const auto t120 = hn::NegMulAdd(k102, t83, t85);
    const auto k121 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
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
    const auto k132 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9951847266721969));
    const auto t133 = hn::NegMulAdd(k132, t90, t118);
    const auto t134 = hn::MulAdd(k132, t90, t118);
    io.Store(0, t134);
    io.Store(30, t133);
    const auto k137 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040282));
    const auto t138 = hn::NegMulAdd(k137, t120, t123);
    const auto t139 = hn::MulAdd(k137, t120, t123);
    io.Store(2, t139);
    io.Store(28, t138);
    const auto t142 = hn::NegMulAdd(k137, t125, t127);
    const auto t143 = hn::MulAdd(k137, t125, t127);
    io.Store(4, t143);
    io.Store(26, t142);
    const auto k146 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7037018687631912));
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

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
