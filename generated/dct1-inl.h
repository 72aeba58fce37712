// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT1_GENERAL_GAINS_
#define SIMDCT_GENERATED_DCT1_GENERAL_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::general {

inline constexpr HeadTail kDct1Of3[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0},
};
inline constexpr HeadTail kDct1Of5[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0},
};
inline constexpr HeadTail kDct1Of9[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0},
};
inline constexpr HeadTail kDct1Of17[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0},
};
inline constexpr HeadTail kDct1Of33[] = {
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
    {1.0, 0.0},
};

}  // namespace simdct::detail::gains::general

#endif

#if defined(SIMDCT_GENERATED_DCT1_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DCT1_INL_H_
#undef SIMDCT_GENERATED_DCT1_INL_H_
#else
#define SIMDCT_GENERATED_DCT1_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/dct1_arm64-inl.h"
#else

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
  static constexpr const HeadTail* kGains = gains::general::kDct1Of3;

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
  static constexpr const HeadTail* kGains = gains::general::kDct1Of5;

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
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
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
  static constexpr const HeadTail* kGains = gains::general::kDct1Of9;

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
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t29 = hn::NegMulAdd(k28, t20, t18);
    const auto t30 = hn::MulAdd(k28, t20, t18);
    io.Store(2, t30);
    io.Store(6, t29);
    const auto k33 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t34 = hn::NegMulAdd(k33, t7, t15);
    const auto t35 = hn::MulAdd(k33, t15, t7);
    const auto t36 = hn::NegMulAdd(k28, t11, t3);
    const auto t37 = hn::MulAdd(k28, t11, t3);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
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
  static constexpr const HeadTail* kGains = gains::general::kDct1Of17;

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
    const auto k52 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t53 = hn::MulAdd(k52, t43, t38);
    const auto t54 = hn::NegMulAdd(k52, t38, t43);
    const auto k55 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t56 = hn::MulAdd(k55, t32, t28);
    const auto t57 = hn::NegMulAdd(k55, t28, t32);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t59 = hn::MulAdd(k58, t53, t56);
    const auto t60 = hn::NegMulAdd(k58, t53, t56);
    const auto k61 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t62 = hn::MulAdd(k61, t20, t16);
    const auto t63 = hn::NegMulAdd(k61, t16, t20);
    const auto k64 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t65 = hn::MulAdd(k64, t10, t3);
    const auto t66 = hn::NegMulAdd(k64, t10, t3);
    const auto k67 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t68 = hn::MulAdd(k67, t62, t65);
    const auto t69 = hn::NegMulAdd(k67, t62, t65);
    const auto k70 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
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
    const auto k89 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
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
  static constexpr const HeadTail* kGains = gains::general::kDct1Of33;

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
    const auto k100 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto t101 = hn::MulAdd(k100, t89, t84);
    const auto t102 = hn::NegMulAdd(k100, t84, t89);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto t104 = hn::MulAdd(k103, t78, t74);
    const auto t105 = hn::NegMulAdd(k103, t74, t78);
    const auto k106 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9216052782157494));
    const auto t107 = hn::MulAdd(k106, t101, t104);
    const auto t108 = hn::NegMulAdd(k106, t101, t104);
    const auto k109 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto t110 = hn::MulAdd(k109, t66, t62);
    const auto t111 = hn::NegMulAdd(k109, t62, t66);
    const auto k112 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto t113 = hn::MulAdd(k112, t56, t52);
    const auto t114 = hn::NegMulAdd(k112, t52, t56);
    const auto k115 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7767507203889779));
    const auto t116 = hn::MulAdd(k115, t110, t113);
    const auto t117 = hn::NegMulAdd(k115, t110, t113);
    const auto k118 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9615705608064609));
    const auto t119 = hn::MulAdd(k118, t107, t116);
    const auto t120 = hn::NegMulAdd(k118, t107, t116);
    const auto k121 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t122 = hn::MulAdd(k121, t42, t38);
    const auto t123 = hn::NegMulAdd(k121, t38, t42);
    const auto k124 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t125 = hn::MulAdd(k124, t32, t28);
    const auto t126 = hn::NegMulAdd(k124, t28, t32);
    const auto k127 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t128 = hn::MulAdd(k127, t122, t125);
    const auto t129 = hn::NegMulAdd(k127, t122, t125);
    const auto k130 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t131 = hn::MulAdd(k130, t20, t16);
    const auto t132 = hn::NegMulAdd(k130, t16, t20);
    const auto k133 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t134 = hn::MulAdd(k133, t10, t3);
    const auto t135 = hn::NegMulAdd(k133, t10, t3);
    const auto k136 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t137 = hn::MulAdd(k136, t131, t134);
    const auto t138 = hn::NegMulAdd(k136, t131, t134);
    const auto k139 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t140 = hn::MulAdd(k139, t128, t137);
    const auto t141 = hn::NegMulAdd(k139, t128, t137);
    const auto k142 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9951847266721969));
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
    const auto k167 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7037018687631912));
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
    const auto k194 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
    const auto t195 = hn::MulAdd(k194, t190, t192);
    const auto t196 = hn::NegMulAdd(k194, t190, t192);
    const auto k197 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040282));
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

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
