// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DST1_ARM64_GAINS_
#define SIMDCT_GENERATED_DST1_ARM64_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::arm64 {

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

}  // namespace simdct::detail::gains::arm64

#endif

// Only dst1-inl.h includes this, under its own guard.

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
  static constexpr const HeadTail* kGains = gains::arm64::kDst1Of1;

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
  static constexpr const HeadTail* kGains = gains::arm64::kDst1Of3;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.7071067811865476),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto t3 = hn::Add(x0, x2);
    const auto t4 = hn::Sub(x0, x2);
    auto k5 = constants[0];
    const auto t6 = by_factor::NegMulAdd(k5, t3, x1);
    const auto t7 = by_factor::MulAdd(k5, t3, x1);
    io.Store(0, t7);
    io.Store(1, t4);
    io.Store(2, t6);
  }
};

// 8 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct Dst1<7> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDst1Of7;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.9238795325112867),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x6 = io.Load(6);
    const auto t3 = hn::Add(x0, x6);
    const auto t4 = hn::Sub(x0, x6);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t7 = hn::Add(x1, x5);
    const auto t8 = hn::Sub(x1, x5);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t11 = hn::Add(x2, x4);
    const auto t12 = hn::Sub(x2, x4);
    auto k13 = constants[0];
    const auto t14 = by_factor::NegMulAdd(k13, t11, t3);
    const auto t15 = by_factor::MulAdd(k13, t3, t11);
    auto k16 = constants[1];
    const auto t17 = by_factor::NegMulAdd(k16, t7, x3);
    const auto t18 = by_factor::MulAdd(k16, t7, x3);
    auto k19 = constants[2];
    const auto t20 = by_factor::NegMulAdd(k19, t15, t18);
    const auto t21 = by_factor::MulAdd(k19, t15, t18);
    io.Store(6, t20);
    const auto t23 = by_factor::MulAdd(k19, t14, t17);
    const auto t24 = by_factor::NegMulAdd(k19, t14, t17);
    const auto t25 = hn::Add(t4, t12);
    const auto t26 = hn::Sub(t4, t12);
    io.Store(2, t24);
    io.Store(3, t26);
    const auto t29 = by_factor::NegMulAdd(k16, t25, t8);
    const auto t30 = by_factor::MulAdd(k16, t25, t8);
    io.Store(0, t21);
    io.Store(1, t30);
    io.Store(4, t23);
    io.Store(5, t29);
  }
};

// 24 additions, 0 multiplications, 34 fused multiply-adds.
template <>
struct Dst1<15> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDst1Of15;

  template <class T>
  static constexpr T kConstants[8] = {
      T(0.6681786379192989), T(0.198912367379658), T(0.8477590650225735), T(0.41421356237309503),
      T(0.7071067811865476), T(0.9238795325112867), T(0.9807852804032304), T(0.6935199226610738),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x14 = io.Load(14);
    const auto t3 = hn::Add(x0, x14);
    const auto t4 = hn::Sub(x0, x14);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t7 = hn::Add(x1, x13);
    const auto t8 = hn::Sub(x1, x13);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t11 = hn::Add(x2, x12);
    const auto t12 = hn::Sub(x2, x12);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t15 = hn::Add(x3, x11);
    const auto t16 = hn::Sub(x3, x11);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t19 = hn::Add(x4, x10);
    const auto t20 = hn::Sub(x4, x10);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t23 = hn::Add(x5, x9);
    const auto t24 = hn::Sub(x5, x9);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t27 = hn::Add(x6, x8);
    const auto t28 = hn::Sub(x6, x8);
    auto k29 = constants[0];
    const auto t30 = by_factor::NegMulAdd(k29, t19, t11);
    const auto t31 = by_factor::MulAdd(k29, t11, t19);
    auto k32 = constants[1];
    const auto t33 = by_factor::NegMulAdd(k32, t27, t3);
    const auto t34 = by_factor::MulAdd(k32, t3, t27);
    auto k35 = constants[2];
    const auto t36 = by_factor::MulAdd(k35, t30, t33);
    const auto t37 = by_factor::NegMulAdd(k35, t30, t33);
    const auto t38 = by_factor::NegMulAdd(k35, t31, t34);
    const auto t39 = by_factor::MulAdd(k35, t31, t34);
    auto k40 = constants[3];
    const auto t41 = by_factor::NegMulAdd(k40, t23, t7);
    const auto t42 = by_factor::MulAdd(k40, t7, t23);
    auto k43 = constants[4];
    const auto t44 = by_factor::NegMulAdd(k43, t15, x7);
    const auto t45 = by_factor::MulAdd(k43, t15, x7);
    auto k46 = constants[5];
    const auto t47 = by_factor::NegMulAdd(k46, t42, t45);
    const auto t48 = by_factor::MulAdd(k46, t42, t45);
    const auto t49 = hn::Add(t36, t38);
    const auto t50 = hn::Sub(t38, t36);
    const auto t51 = by_factor::MulAdd(k46, t41, t44);
    const auto t52 = by_factor::NegMulAdd(k46, t41, t44);
    auto k53 = constants[6];
    const auto t54 = by_factor::NegMulAdd(k53, t39, t48);
    const auto t55 = by_factor::MulAdd(k53, t39, t48);
    io.Store(14, t54);
    auto k57 = constants[7];
    const auto t58 = by_factor::NegMulAdd(k57, t50, t52);
    const auto t59 = by_factor::MulAdd(k57, t50, t52);
    const auto t60 = by_factor::NegMulAdd(k57, t49, t51);
    const auto t61 = by_factor::MulAdd(k57, t49, t51);
    const auto t62 = by_factor::MulAdd(k53, t37, t47);
    const auto t63 = by_factor::NegMulAdd(k53, t37, t47);
    const auto t64 = hn::Add(t4, t28);
    const auto t65 = hn::Sub(t4, t28);
    const auto t66 = hn::Add(t8, t24);
    const auto t67 = hn::Sub(t8, t24);
    const auto t68 = hn::Add(t12, t20);
    const auto t69 = hn::Sub(t12, t20);
    const auto t70 = by_factor::NegMulAdd(k40, t68, t64);
    const auto t71 = by_factor::MulAdd(k40, t64, t68);
    const auto t72 = by_factor::NegMulAdd(k43, t66, t16);
    const auto t73 = by_factor::MulAdd(k43, t66, t16);
    const auto t74 = by_factor::NegMulAdd(k46, t71, t73);
    const auto t75 = by_factor::MulAdd(k46, t71, t73);
    io.Store(0, t55);
    io.Store(1, t75);
    io.Store(12, t58);
    io.Store(13, t74);
    const auto t80 = by_factor::MulAdd(k46, t70, t72);
    const auto t81 = by_factor::NegMulAdd(k46, t70, t72);
    io.Store(4, t61);
    io.Store(5, t81);
    io.Store(8, t62);
    io.Store(9, t80);
    const auto t86 = hn::Add(t65, t69);
    const auto t87 = hn::Sub(t65, t69);
    io.Store(6, t63);
    io.Store(7, t87);
    const auto t90 = by_factor::NegMulAdd(k43, t86, t67);
    const auto t91 = by_factor::MulAdd(k43, t86, t67);
    io.Store(2, t59);
    io.Store(3, t91);
    io.Store(10, t60);
    io.Store(11, t90);
  }
};

// 58 additions, 0 multiplications, 102 fused multiply-adds.
template <>
struct Dst1<31> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDst1Of31;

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
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t4 = hn::Add(x4, x26);
    const auto t5 = hn::Sub(x4, x26);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t10 = hn::Add(x10, x20);
    const auto t11 = hn::Sub(x10, x20);
    auto k12 = constants[0];
    const auto t13 = by_factor::MulAdd(k12, t4, t10);
    const auto t14 = by_factor::NegMulAdd(k12, t10, t4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto t19 = hn::Add(x2, x28);
    const auto t20 = hn::Sub(x2, x28);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t25 = hn::Add(x12, x18);
    const auto t26 = hn::Sub(x12, x18);
    auto k27 = constants[1];
    const auto t28 = by_factor::MulAdd(k27, t19, t25);
    const auto t29 = by_factor::NegMulAdd(k27, t25, t19);
    auto k30 = constants[2];
    const auto t31 = by_factor::MulAdd(k30, t13, t28);
    const auto t32 = by_factor::NegMulAdd(k30, t13, t28);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t37 = hn::Add(x6, x24);
    const auto t38 = hn::Sub(x6, x24);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t43 = hn::Add(x8, x22);
    const auto t44 = hn::Sub(x8, x22);
    auto k45 = constants[3];
    const auto t46 = by_factor::MulAdd(k45, t37, t43);
    const auto t47 = by_factor::NegMulAdd(k45, t43, t37);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x30 = io.Load(30);
    const auto t51 = hn::Add(x0, x30);
    const auto t52 = hn::Sub(x0, x30);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t57 = hn::Add(x14, x16);
    const auto t58 = hn::Sub(x14, x16);
    auto k59 = constants[4];
    const auto t60 = by_factor::MulAdd(k59, t51, t57);
    const auto t61 = by_factor::NegMulAdd(k59, t57, t51);
    auto k62 = constants[5];
    const auto t63 = by_factor::MulAdd(k62, t46, t60);
    const auto t64 = by_factor::NegMulAdd(k62, t46, t60);
    auto k65 = constants[6];
    const auto t66 = by_factor::MulAdd(k65, t31, t63);
    const auto t67 = by_factor::NegMulAdd(k65, t31, t63);
    const auto t68 = hn::Add(x5, x25);
    const auto t69 = hn::Sub(x5, x25);
    const auto t70 = hn::Add(x9, x21);
    const auto t71 = hn::Sub(x9, x21);
    auto k72 = constants[7];
    const auto t73 = by_factor::MulAdd(k72, t68, t70);
    const auto t74 = by_factor::NegMulAdd(k72, t70, t68);
    const auto t75 = hn::Add(x1, x29);
    const auto t76 = hn::Sub(x1, x29);
    const auto t77 = hn::Add(x13, x17);
    const auto t78 = hn::Sub(x13, x17);
    auto k79 = constants[8];
    const auto t80 = by_factor::MulAdd(k79, t75, t77);
    const auto t81 = by_factor::NegMulAdd(k79, t77, t75);
    auto k82 = constants[9];
    const auto t83 = by_factor::MulAdd(k82, t73, t80);
    const auto t84 = by_factor::NegMulAdd(k82, t73, t80);
    const auto t85 = hn::Add(x3, x27);
    const auto t86 = hn::Sub(x3, x27);
    const auto t87 = hn::Add(x11, x19);
    const auto t88 = hn::Sub(x11, x19);
    auto k89 = constants[10];
    const auto t90 = by_factor::MulAdd(k89, t85, t87);
    const auto t91 = by_factor::NegMulAdd(k89, t87, t85);
    const auto t92 = hn::Add(x7, x23);
    const auto t93 = hn::Sub(x7, x23);
    auto k94 = constants[11];
    const auto t95 = by_factor::MulAdd(k94, t92, x15);
    const auto t96 = by_factor::NegMulAdd(k94, t92, x15);
    auto k97 = constants[12];
    const auto t98 = by_factor::MulAdd(k97, t90, t95);
    const auto t99 = by_factor::NegMulAdd(k97, t90, t95);
    auto k100 = constants[13];
    const auto t101 = by_factor::MulAdd(k100, t83, t98);
    const auto t102 = by_factor::NegMulAdd(k100, t83, t98);
    auto k103 = constants[14];
    const auto t104 = by_factor::MulAdd(k103, t66, t101);
    const auto t105 = by_factor::NegMulAdd(k103, t66, t101);
    io.Store(30, t105);
    const auto t107 = hn::Add(t20, t26);
    const auto t108 = hn::Sub(t20, t26);
    const auto t109 = hn::Add(t5, t11);
    const auto t110 = hn::Sub(t5, t11);
    const auto t111 = by_factor::MulAdd(k72, t107, t109);
    const auto t112 = by_factor::NegMulAdd(k72, t109, t107);
    const auto t113 = hn::Add(t52, t58);
    const auto t114 = hn::Sub(t52, t58);
    const auto t115 = hn::Add(t38, t44);
    const auto t116 = hn::Sub(t38, t44);
    const auto t117 = by_factor::MulAdd(k79, t113, t115);
    const auto t118 = by_factor::NegMulAdd(k79, t115, t113);
    const auto t119 = by_factor::MulAdd(k82, t111, t117);
    const auto t120 = by_factor::NegMulAdd(k82, t111, t117);
    const auto t121 = hn::Add(t76, t78);
    const auto t122 = hn::Sub(t76, t78);
    const auto t123 = hn::Add(t69, t71);
    const auto t124 = hn::Sub(t69, t71);
    const auto t125 = by_factor::MulAdd(k89, t121, t123);
    const auto t126 = by_factor::NegMulAdd(k89, t123, t121);
    const auto t127 = hn::Add(t86, t88);
    const auto t128 = hn::Sub(t86, t88);
    const auto t129 = by_factor::MulAdd(k94, t127, t93);
    const auto t130 = by_factor::NegMulAdd(k94, t127, t93);
    const auto t131 = by_factor::MulAdd(k97, t125, t129);
    const auto t132 = by_factor::NegMulAdd(k97, t125, t129);
    const auto t133 = by_factor::MulAdd(k100, t119, t131);
    const auto t134 = by_factor::NegMulAdd(k100, t119, t131);
    io.Store(0, t104);
    io.Store(1, t133);
    const auto t137 = by_factor::NegMulAdd(k30, t14, t29);
    const auto t138 = by_factor::MulAdd(k30, t14, t29);
    const auto t139 = by_factor::NegMulAdd(k62, t47, t61);
    const auto t140 = by_factor::MulAdd(k62, t47, t61);
    const auto t141 = by_factor::NegMulAdd(k65, t137, t139);
    const auto t142 = by_factor::MulAdd(k65, t137, t139);
    const auto t143 = by_factor::MulAdd(k103, t141, t102);
    const auto t144 = by_factor::NegMulAdd(k103, t141, t102);
    const auto t145 = by_factor::NegMulAdd(k82, t112, t118);
    const auto t146 = by_factor::MulAdd(k82, t112, t118);
    const auto t147 = by_factor::MulAdd(k100, t145, t132);
    const auto t148 = by_factor::NegMulAdd(k100, t145, t132);
    io.Store(16, t143);
    io.Store(17, t147);
    const auto t151 = hn::Add(t142, t67);
    const auto t152 = hn::Sub(t67, t142);
    const auto t153 = by_factor::NegMulAdd(k82, t74, t81);
    const auto t154 = by_factor::MulAdd(k82, t74, t81);
    const auto t155 = by_factor::MulAdd(k100, t153, t99);
    const auto t156 = by_factor::NegMulAdd(k100, t153, t99);
    auto k157 = constants[15];
    const auto t158 = by_factor::MulAdd(k157, t151, t155);
    const auto t159 = by_factor::NegMulAdd(k157, t151, t155);
    const auto t160 = hn::Add(t146, t120);
    const auto t161 = hn::Sub(t120, t146);
    const auto t162 = by_factor::MulAdd(k97, t126, t130);
    const auto t163 = by_factor::NegMulAdd(k97, t126, t130);
    auto k164 = constants[16];
    const auto t165 = by_factor::MulAdd(k164, t160, t162);
    const auto t166 = by_factor::NegMulAdd(k164, t160, t162);
    io.Store(8, t158);
    io.Store(9, t165);
    const auto t169 = by_factor::NegMulAdd(k157, t152, t156);
    const auto t170 = by_factor::MulAdd(k157, t152, t156);
    const auto t171 = by_factor::NegMulAdd(k164, t161, t163);
    const auto t172 = by_factor::MulAdd(k164, t161, t163);
    io.Store(24, t169);
    io.Store(25, t171);
    const auto t175 = by_factor::MulAdd(k65, t32, t140);
    const auto t176 = by_factor::NegMulAdd(k65, t32, t140);
    const auto t177 = by_factor::MulAdd(k65, t138, t64);
    const auto t178 = by_factor::NegMulAdd(k65, t138, t64);
    const auto t179 = by_factor::MulAdd(k89, t175, t177);
    const auto t180 = by_factor::NegMulAdd(k89, t177, t175);
    const auto t181 = hn::Add(t154, t84);
    const auto t182 = hn::Sub(t84, t154);
    const auto t183 = by_factor::MulAdd(k97, t91, t96);
    const auto t184 = by_factor::NegMulAdd(k97, t91, t96);
    const auto t185 = by_factor::MulAdd(k164, t181, t183);
    const auto t186 = by_factor::NegMulAdd(k164, t181, t183);
    auto k187 = constants[17];
    const auto t188 = by_factor::MulAdd(k187, t179, t185);
    const auto t189 = by_factor::NegMulAdd(k187, t179, t185);
    io.Store(4, t188);
    io.Store(5, t172);
    const auto t192 = by_factor::MulAdd(k187, t180, t186);
    const auto t193 = by_factor::NegMulAdd(k187, t180, t186);
    io.Store(20, t192);
    io.Store(21, t166);
    const auto t196 = by_factor::MulAdd(k89, t178, t176);
    const auto t197 = by_factor::NegMulAdd(k89, t176, t178);
    const auto t198 = by_factor::NegMulAdd(k164, t182, t184);
    const auto t199 = by_factor::MulAdd(k164, t182, t184);
    const auto t200 = by_factor::MulAdd(k187, t196, t198);
    const auto t201 = by_factor::NegMulAdd(k187, t196, t198);
    io.Store(12, t200);
    io.Store(13, t148);
    const auto t204 = by_factor::NegMulAdd(k187, t197, t199);
    const auto t205 = by_factor::MulAdd(k187, t197, t199);
    io.Store(28, t204);
    io.Store(29, t134);
    const auto t208 = hn::Add(t114, t116);
    const auto t209 = hn::Sub(t114, t116);
    const auto t210 = hn::Add(t108, t110);
    const auto t211 = hn::Sub(t108, t110);
    const auto t212 = by_factor::MulAdd(k89, t208, t210);
    const auto t213 = by_factor::NegMulAdd(k89, t210, t208);
    const auto t214 = hn::Add(t122, t124);
    const auto t215 = hn::Sub(t122, t124);
    const auto t216 = by_factor::MulAdd(k94, t214, t128);
    const auto t217 = by_factor::NegMulAdd(k94, t214, t128);
    const auto t218 = by_factor::MulAdd(k97, t212, t216);
    const auto t219 = by_factor::NegMulAdd(k97, t212, t216);
    io.Store(26, t189);
    io.Store(27, t219);
    io.Store(2, t205);
    io.Store(3, t218);
    const auto t224 = by_factor::MulAdd(k97, t213, t217);
    const auto t225 = by_factor::NegMulAdd(k97, t213, t217);
    io.Store(10, t193);
    io.Store(11, t225);
    io.Store(18, t201);
    io.Store(19, t224);
    const auto t230 = hn::Add(t209, t211);
    const auto t231 = hn::Sub(t209, t211);
    io.Store(14, t144);
    io.Store(15, t231);
    const auto t234 = by_factor::MulAdd(k94, t230, t215);
    const auto t235 = by_factor::NegMulAdd(k94, t230, t215);
    io.Store(22, t159);
    io.Store(23, t235);
    io.Store(6, t170);
    io.Store(7, t234);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
