// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT1_ARM64_GAINS_
#define SIMDCT_GENERATED_DCT1_ARM64_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::arm64 {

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

}  // namespace simdct::detail::gains::arm64

#endif

// Only dct1-inl.h includes this, under its own guard.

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
  static constexpr const HeadTail* kGains = gains::arm64::kDct1Of3;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto t3 = hn::Add(x0, x2);
    const auto t4 = hn::Sub(x0, x2);
    const auto t5 = hn::Add(t3, x1);
    const auto t6 = hn::Sub(t3, x1);
    io.Store(2, t6);
    io.Store(0, t5);
    io.Store(1, t4);
  }
};

// 8 additions, 0 multiplications, 2 fused multiply-adds.
template <>
struct Dct1<5> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct1Of5;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.7071067811865476),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x4 = io.Load(4);
    const auto t3 = hn::Add(x0, x4);
    const auto t4 = hn::Sub(x0, x4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t7 = hn::Add(x1, x3);
    const auto t8 = hn::Sub(x1, x3);
    const auto t9 = hn::Add(t3, x2);
    const auto t10 = hn::Sub(t3, x2);
    const auto t11 = hn::Add(t9, t7);
    const auto t12 = hn::Sub(t9, t7);
    io.Store(4, t12);
    auto k14 = constants[0];
    const auto t15 = by_factor::NegMulAdd(k14, t8, t4);
    const auto t16 = by_factor::MulAdd(k14, t8, t4);
    io.Store(0, t11);
    io.Store(1, t16);
    io.Store(2, t10);
    io.Store(3, t15);
  }
};

// 16 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct Dct1<9> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct1Of9;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.7071067811865476), T(0.41421356237309503), T(0.9238795325112867),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x8 = io.Load(8);
    const auto t3 = hn::Add(x0, x8);
    const auto t4 = hn::Sub(x0, x8);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t7 = hn::Add(x1, x7);
    const auto t8 = hn::Sub(x1, x7);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t11 = hn::Add(x2, x6);
    const auto t12 = hn::Sub(x2, x6);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t15 = hn::Add(x3, x5);
    const auto t16 = hn::Sub(x3, x5);
    const auto t17 = hn::Add(t3, x4);
    const auto t18 = hn::Sub(t3, x4);
    const auto t19 = hn::Add(t7, t15);
    const auto t20 = hn::Sub(t7, t15);
    const auto t21 = hn::Add(t17, t11);
    const auto t22 = hn::Sub(t17, t11);
    const auto t23 = hn::Add(t21, t19);
    const auto t24 = hn::Sub(t21, t19);
    io.Store(8, t24);
    auto k26 = constants[0];
    const auto t27 = by_factor::NegMulAdd(k26, t20, t18);
    const auto t28 = by_factor::MulAdd(k26, t20, t18);
    auto k29 = constants[1];
    const auto t30 = by_factor::NegMulAdd(k29, t8, t16);
    const auto t31 = by_factor::MulAdd(k29, t16, t8);
    const auto t32 = by_factor::NegMulAdd(k26, t12, t4);
    const auto t33 = by_factor::MulAdd(k26, t12, t4);
    auto k34 = constants[2];
    const auto t35 = by_factor::NegMulAdd(k34, t31, t33);
    const auto t36 = by_factor::MulAdd(k34, t31, t33);
    io.Store(0, t23);
    io.Store(1, t36);
    io.Store(6, t27);
    io.Store(7, t35);
    const auto t41 = by_factor::MulAdd(k34, t30, t32);
    const auto t42 = by_factor::NegMulAdd(k34, t30, t32);
    io.Store(2, t28);
    io.Store(3, t42);
    io.Store(4, t22);
    io.Store(5, t41);
  }
};

// 34 additions, 0 multiplications, 34 fused multiply-adds.
template <>
struct Dct1<17> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct1Of17;

  template <class T>
  static constexpr T kConstants[8] = {
      T(0.7071067811865476), T(0.41421356237309503), T(0.9238795325112867), T(0.6681786379192989),
      T(0.198912367379658), T(0.8477590650225735), T(0.9807852804032304), T(0.6935199226610738),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x16 = io.Load(16);
    const auto t3 = hn::Add(x0, x16);
    const auto t4 = hn::Sub(x0, x16);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t7 = hn::Add(x1, x15);
    const auto t8 = hn::Sub(x1, x15);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t11 = hn::Add(x2, x14);
    const auto t12 = hn::Sub(x2, x14);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t15 = hn::Add(x3, x13);
    const auto t16 = hn::Sub(x3, x13);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t19 = hn::Add(x4, x12);
    const auto t20 = hn::Sub(x4, x12);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t23 = hn::Add(x5, x11);
    const auto t24 = hn::Sub(x5, x11);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t27 = hn::Add(x6, x10);
    const auto t28 = hn::Sub(x6, x10);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t31 = hn::Add(x7, x9);
    const auto t32 = hn::Sub(x7, x9);
    const auto t33 = hn::Add(t3, x8);
    const auto t34 = hn::Sub(t3, x8);
    const auto t35 = hn::Add(t7, t31);
    const auto t36 = hn::Sub(t7, t31);
    const auto t37 = hn::Add(t11, t27);
    const auto t38 = hn::Sub(t11, t27);
    const auto t39 = hn::Add(t15, t23);
    const auto t40 = hn::Sub(t15, t23);
    const auto t41 = hn::Add(t33, t19);
    const auto t42 = hn::Sub(t33, t19);
    const auto t43 = hn::Add(t35, t39);
    const auto t44 = hn::Sub(t35, t39);
    const auto t45 = hn::Add(t41, t37);
    const auto t46 = hn::Sub(t41, t37);
    const auto t47 = hn::Add(t45, t43);
    const auto t48 = hn::Sub(t45, t43);
    io.Store(16, t48);
    auto k50 = constants[0];
    const auto t51 = by_factor::NegMulAdd(k50, t44, t42);
    const auto t52 = by_factor::MulAdd(k50, t44, t42);
    auto k53 = constants[1];
    const auto t54 = by_factor::NegMulAdd(k53, t36, t40);
    const auto t55 = by_factor::MulAdd(k53, t40, t36);
    const auto t56 = by_factor::NegMulAdd(k50, t38, t34);
    const auto t57 = by_factor::MulAdd(k50, t38, t34);
    auto k58 = constants[2];
    const auto t59 = by_factor::NegMulAdd(k58, t55, t57);
    const auto t60 = by_factor::MulAdd(k58, t55, t57);
    const auto t61 = by_factor::MulAdd(k58, t54, t56);
    const auto t62 = by_factor::NegMulAdd(k58, t54, t56);
    auto k63 = constants[3];
    const auto t64 = by_factor::NegMulAdd(k63, t16, t24);
    const auto t65 = by_factor::MulAdd(k63, t24, t16);
    auto k66 = constants[4];
    const auto t67 = by_factor::NegMulAdd(k66, t8, t32);
    const auto t68 = by_factor::MulAdd(k66, t32, t8);
    auto k69 = constants[5];
    const auto t70 = by_factor::MulAdd(k69, t64, t67);
    const auto t71 = by_factor::NegMulAdd(k69, t64, t67);
    const auto t72 = by_factor::NegMulAdd(k69, t65, t68);
    const auto t73 = by_factor::MulAdd(k69, t65, t68);
    const auto t74 = by_factor::NegMulAdd(k53, t12, t28);
    const auto t75 = by_factor::MulAdd(k53, t28, t12);
    const auto t76 = by_factor::NegMulAdd(k50, t20, t4);
    const auto t77 = by_factor::MulAdd(k50, t20, t4);
    const auto t78 = by_factor::NegMulAdd(k58, t75, t77);
    const auto t79 = by_factor::MulAdd(k58, t75, t77);
    const auto t80 = hn::Add(t70, t72);
    const auto t81 = hn::Sub(t72, t70);
    const auto t82 = by_factor::MulAdd(k58, t74, t76);
    const auto t83 = by_factor::NegMulAdd(k58, t74, t76);
    auto k84 = constants[6];
    const auto t85 = by_factor::NegMulAdd(k84, t73, t79);
    const auto t86 = by_factor::MulAdd(k84, t73, t79);
    io.Store(0, t47);
    io.Store(1, t86);
    io.Store(14, t59);
    io.Store(15, t85);
    auto k91 = constants[7];
    const auto t92 = by_factor::NegMulAdd(k91, t81, t83);
    const auto t93 = by_factor::MulAdd(k91, t81, t83);
    io.Store(2, t60);
    io.Store(3, t93);
    io.Store(12, t51);
    io.Store(13, t92);
    const auto t98 = by_factor::NegMulAdd(k91, t80, t82);
    const auto t99 = by_factor::MulAdd(k91, t80, t82);
    io.Store(4, t52);
    io.Store(5, t99);
    io.Store(10, t61);
    io.Store(11, t98);
    const auto t104 = by_factor::MulAdd(k84, t71, t78);
    const auto t105 = by_factor::NegMulAdd(k84, t71, t78);
    io.Store(6, t62);
    io.Store(7, t105);
    io.Store(8, t46);
    io.Store(9, t104);
  }
};

// 70 additions, 0 multiplications, 102 fused multiply-adds.
template <>
struct Dct1<33> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct1Of33;

  template <class T>
  static constexpr T kConstants[20] = {
      T(0.5345111359507917), T(0.3033466836073424), T(0.9216052782157494), T(0.8206787908286604),
      T(0.09849140335716425), T(0.7767507203889779), T(0.9615705608064609), T(0.6681786379192989),
      T(0.198912367379658), T(0.8477590650225735), T(0.41421356237309503), T(0.7071067811865476),
      T(0.9238795325112867), T(0.9807852804032304), T(0.9951847266721969), T(0.7037018687631912),
      T(0.6935199226610738), T(0.919430800040282),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 20> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x32 = io.Load(32);
    const auto t3 = hn::Add(x0, x32);
    const auto t4 = hn::Sub(x0, x32);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t7 = hn::Add(t3, x16);
    const auto t8 = hn::Sub(t3, x16);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t13 = hn::Add(x8, x24);
    const auto t14 = hn::Sub(x8, x24);
    const auto t15 = hn::Add(t7, t13);
    const auto t16 = hn::Sub(t7, t13);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto t21 = hn::Add(x4, x28);
    const auto t22 = hn::Sub(x4, x28);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t27 = hn::Add(x12, x20);
    const auto t28 = hn::Sub(x12, x20);
    const auto t29 = hn::Add(t21, t27);
    const auto t30 = hn::Sub(t21, t27);
    const auto t31 = hn::Add(t15, t29);
    const auto t32 = hn::Sub(t15, t29);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t37 = hn::Add(x2, x30);
    const auto t38 = hn::Sub(x2, x30);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t43 = hn::Add(x14, x18);
    const auto t44 = hn::Sub(x14, x18);
    const auto t45 = hn::Add(t37, t43);
    const auto t46 = hn::Sub(t37, t43);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t51 = hn::Add(x6, x26);
    const auto t52 = hn::Sub(x6, x26);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t57 = hn::Add(x10, x22);
    const auto t58 = hn::Sub(x10, x22);
    const auto t59 = hn::Add(t51, t57);
    const auto t60 = hn::Sub(t51, t57);
    const auto t61 = hn::Add(t45, t59);
    const auto t62 = hn::Sub(t45, t59);
    const auto t63 = hn::Add(t31, t61);
    const auto t64 = hn::Sub(t31, t61);
    const auto t65 = hn::Add(x1, x31);
    const auto t66 = hn::Sub(x1, x31);
    const auto t67 = hn::Add(x15, x17);
    const auto t68 = hn::Sub(x15, x17);
    const auto t69 = hn::Add(t65, t67);
    const auto t70 = hn::Sub(t65, t67);
    const auto t71 = hn::Add(x7, x25);
    const auto t72 = hn::Sub(x7, x25);
    const auto t73 = hn::Add(x9, x23);
    const auto t74 = hn::Sub(x9, x23);
    const auto t75 = hn::Add(t71, t73);
    const auto t76 = hn::Sub(t71, t73);
    const auto t77 = hn::Add(t69, t75);
    const auto t78 = hn::Sub(t69, t75);
    const auto t79 = hn::Add(x3, x29);
    const auto t80 = hn::Sub(x3, x29);
    const auto t81 = hn::Add(x13, x19);
    const auto t82 = hn::Sub(x13, x19);
    const auto t83 = hn::Add(t79, t81);
    const auto t84 = hn::Sub(t79, t81);
    const auto t85 = hn::Add(x5, x27);
    const auto t86 = hn::Sub(x5, x27);
    const auto t87 = hn::Add(x11, x21);
    const auto t88 = hn::Sub(x11, x21);
    const auto t89 = hn::Add(t85, t87);
    const auto t90 = hn::Sub(t85, t87);
    const auto t91 = hn::Add(t83, t89);
    const auto t92 = hn::Sub(t83, t89);
    const auto t93 = hn::Add(t77, t91);
    const auto t94 = hn::Sub(t77, t91);
    const auto t95 = hn::Add(t63, t93);
    const auto t96 = hn::Sub(t63, t93);
    io.Store(32, t96);
    auto k98 = constants[0];
    const auto t99 = by_factor::MulAdd(k98, t88, t86);
    const auto t100 = by_factor::NegMulAdd(k98, t86, t88);
    auto k101 = constants[1];
    const auto t102 = by_factor::MulAdd(k101, t82, t80);
    const auto t103 = by_factor::NegMulAdd(k101, t80, t82);
    auto k104 = constants[2];
    const auto t105 = by_factor::MulAdd(k104, t99, t102);
    const auto t106 = by_factor::NegMulAdd(k104, t99, t102);
    auto k107 = constants[3];
    const auto t108 = by_factor::MulAdd(k107, t74, t72);
    const auto t109 = by_factor::NegMulAdd(k107, t72, t74);
    auto k110 = constants[4];
    const auto t111 = by_factor::MulAdd(k110, t68, t66);
    const auto t112 = by_factor::NegMulAdd(k110, t66, t68);
    auto k113 = constants[5];
    const auto t114 = by_factor::MulAdd(k113, t108, t111);
    const auto t115 = by_factor::NegMulAdd(k113, t108, t111);
    auto k116 = constants[6];
    const auto t117 = by_factor::MulAdd(k116, t105, t114);
    const auto t118 = by_factor::NegMulAdd(k116, t105, t114);
    auto k119 = constants[7];
    const auto t120 = by_factor::MulAdd(k119, t58, t52);
    const auto t121 = by_factor::NegMulAdd(k119, t52, t58);
    auto k122 = constants[8];
    const auto t123 = by_factor::MulAdd(k122, t44, t38);
    const auto t124 = by_factor::NegMulAdd(k122, t38, t44);
    auto k125 = constants[9];
    const auto t126 = by_factor::MulAdd(k125, t120, t123);
    const auto t127 = by_factor::NegMulAdd(k125, t120, t123);
    auto k128 = constants[10];
    const auto t129 = by_factor::MulAdd(k128, t28, t22);
    const auto t130 = by_factor::NegMulAdd(k128, t22, t28);
    auto k131 = constants[11];
    const auto t132 = by_factor::MulAdd(k131, t14, t4);
    const auto t133 = by_factor::NegMulAdd(k131, t14, t4);
    auto k134 = constants[12];
    const auto t135 = by_factor::MulAdd(k134, t129, t132);
    const auto t136 = by_factor::NegMulAdd(k134, t129, t132);
    auto k137 = constants[13];
    const auto t138 = by_factor::MulAdd(k137, t126, t135);
    const auto t139 = by_factor::NegMulAdd(k137, t126, t135);
    auto k140 = constants[14];
    const auto t141 = by_factor::MulAdd(k140, t117, t138);
    const auto t142 = by_factor::NegMulAdd(k140, t117, t138);
    io.Store(0, t95);
    io.Store(1, t141);
    const auto t145 = by_factor::NegMulAdd(k104, t100, t103);
    const auto t146 = by_factor::MulAdd(k104, t100, t103);
    const auto t147 = by_factor::NegMulAdd(k113, t109, t112);
    const auto t148 = by_factor::MulAdd(k113, t109, t112);
    const auto t149 = by_factor::NegMulAdd(k116, t145, t147);
    const auto t150 = by_factor::MulAdd(k116, t145, t147);
    const auto t151 = by_factor::MulAdd(k140, t149, t139);
    const auto t152 = by_factor::NegMulAdd(k140, t149, t139);
    io.Store(16, t64);
    io.Store(17, t151);
    const auto t155 = by_factor::MulAdd(k131, t94, t32);
    const auto t156 = by_factor::NegMulAdd(k131, t94, t32);
    const auto t157 = hn::Add(t150, t118);
    const auto t158 = hn::Sub(t118, t150);
    const auto t159 = by_factor::NegMulAdd(k125, t121, t124);
    const auto t160 = by_factor::MulAdd(k125, t121, t124);
    const auto t161 = by_factor::MulAdd(k137, t159, t136);
    const auto t162 = by_factor::NegMulAdd(k137, t159, t136);
    auto k163 = constants[15];
    const auto t164 = by_factor::MulAdd(k163, t157, t161);
    const auto t165 = by_factor::NegMulAdd(k163, t157, t161);
    io.Store(8, t155);
    io.Store(9, t164);
    const auto t168 = by_factor::NegMulAdd(k163, t158, t162);
    const auto t169 = by_factor::MulAdd(k163, t158, t162);
    io.Store(24, t156);
    io.Store(25, t168);
    const auto t172 = by_factor::MulAdd(k128, t92, t78);
    const auto t173 = by_factor::NegMulAdd(k128, t78, t92);
    const auto t174 = by_factor::MulAdd(k131, t62, t16);
    const auto t175 = by_factor::NegMulAdd(k131, t62, t16);
    const auto t176 = by_factor::MulAdd(k134, t172, t174);
    const auto t177 = by_factor::NegMulAdd(k134, t172, t174);
    const auto t178 = by_factor::MulAdd(k116, t106, t148);
    const auto t179 = by_factor::NegMulAdd(k116, t106, t148);
    const auto t180 = by_factor::MulAdd(k116, t146, t115);
    const auto t181 = by_factor::NegMulAdd(k116, t146, t115);
    const auto t182 = by_factor::MulAdd(k128, t178, t180);
    const auto t183 = by_factor::NegMulAdd(k128, t180, t178);
    const auto t184 = hn::Add(t160, t127);
    const auto t185 = hn::Sub(t127, t160);
    const auto t186 = by_factor::MulAdd(k134, t130, t133);
    const auto t187 = by_factor::NegMulAdd(k134, t130, t133);
    auto k188 = constants[16];
    const auto t189 = by_factor::MulAdd(k188, t184, t186);
    const auto t190 = by_factor::NegMulAdd(k188, t184, t186);
    auto k191 = constants[17];
    const auto t192 = by_factor::MulAdd(k191, t182, t189);
    const auto t193 = by_factor::NegMulAdd(k191, t182, t189);
    io.Store(4, t176);
    io.Store(5, t192);
    const auto t196 = by_factor::MulAdd(k134, t173, t175);
    const auto t197 = by_factor::NegMulAdd(k134, t173, t175);
    const auto t198 = by_factor::MulAdd(k191, t183, t190);
    const auto t199 = by_factor::NegMulAdd(k191, t183, t190);
    io.Store(20, t196);
    io.Store(21, t198);
    const auto t202 = by_factor::MulAdd(k128, t181, t179);
    const auto t203 = by_factor::NegMulAdd(k128, t179, t181);
    const auto t204 = by_factor::NegMulAdd(k188, t185, t187);
    const auto t205 = by_factor::MulAdd(k188, t185, t187);
    const auto t206 = by_factor::MulAdd(k191, t202, t204);
    const auto t207 = by_factor::NegMulAdd(k191, t202, t204);
    io.Store(12, t197);
    io.Store(13, t206);
    const auto t210 = by_factor::NegMulAdd(k191, t203, t205);
    const auto t211 = by_factor::MulAdd(k191, t203, t205);
    io.Store(28, t177);
    io.Store(29, t210);
    const auto t214 = by_factor::MulAdd(k119, t90, t84);
    const auto t215 = by_factor::NegMulAdd(k119, t84, t90);
    const auto t216 = by_factor::MulAdd(k122, t76, t70);
    const auto t217 = by_factor::NegMulAdd(k122, t70, t76);
    const auto t218 = by_factor::MulAdd(k125, t214, t216);
    const auto t219 = by_factor::NegMulAdd(k125, t214, t216);
    const auto t220 = by_factor::MulAdd(k128, t60, t46);
    const auto t221 = by_factor::NegMulAdd(k128, t46, t60);
    const auto t222 = by_factor::MulAdd(k131, t30, t8);
    const auto t223 = by_factor::NegMulAdd(k131, t30, t8);
    const auto t224 = by_factor::MulAdd(k134, t220, t222);
    const auto t225 = by_factor::NegMulAdd(k134, t220, t222);
    const auto t226 = by_factor::MulAdd(k137, t218, t224);
    const auto t227 = by_factor::NegMulAdd(k137, t218, t224);
    io.Store(30, t227);
    io.Store(31, t142);
    io.Store(2, t226);
    io.Store(3, t211);
    const auto t232 = by_factor::NegMulAdd(k125, t215, t217);
    const auto t233 = by_factor::MulAdd(k125, t215, t217);
    const auto t234 = by_factor::MulAdd(k137, t232, t225);
    const auto t235 = by_factor::NegMulAdd(k137, t232, t225);
    io.Store(14, t235);
    io.Store(15, t152);
    io.Store(18, t234);
    io.Store(19, t207);
    const auto t240 = hn::Add(t233, t219);
    const auto t241 = hn::Sub(t219, t233);
    const auto t242 = by_factor::MulAdd(k134, t221, t223);
    const auto t243 = by_factor::NegMulAdd(k134, t221, t223);
    const auto t244 = by_factor::MulAdd(k188, t240, t242);
    const auto t245 = by_factor::NegMulAdd(k188, t240, t242);
    io.Store(22, t245);
    io.Store(23, t165);
    io.Store(10, t244);
    io.Store(11, t199);
    const auto t250 = by_factor::NegMulAdd(k188, t241, t243);
    const auto t251 = by_factor::MulAdd(k188, t241, t243);
    io.Store(6, t251);
    io.Store(7, t169);
    io.Store(26, t250);
    io.Store(27, t193);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
