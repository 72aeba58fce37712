// Generated from generator/manifest.py. Do not edit: run ci/generate.

#if defined(SIMDCT_GENERATED_DCT2_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DCT2_INL_H_
#undef SIMDCT_GENERATED_DCT2_INL_H_
#else
#define SIMDCT_GENERATED_DCT2_INL_H_
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// kGains[k] X[k] = sum over j of x[j] cos(pi (j + 1/2) k / n). No input is halved.
template <int n>
struct Dct2;

// 2 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct Dct2<2> {
  // The factor that each stored output still lacks.
  static constexpr long double kGains[] = {
      1.0L, 0.707106781186547524400844L,
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Add(x0, x1);
    const auto t3 = hn::Sub(x0, x1);
    io.Store(1, t3);
    io.Store(0, t2);
  }
};

// 6 additions, 0 multiplications, 2 fused multiply-adds.
template <>
struct Dct2<4> {
  // The factor that each stored output still lacks.
  static constexpr long double kGains[] = {
      1.0L, 0.923879532511286756128183L, 0.707106781186547524400844L,
      -0.923879532511286756128183L,
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x3 = io.Load(3);
    const auto t2 = hn::Add(x0, x3);
    const auto t3 = hn::Sub(x0, x3);
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto t6 = hn::Add(x1, x2);
    const auto t7 = hn::Sub(x1, x2);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t2, t6);
    io.Store(2, t9);
    io.Store(0, t8);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t13 = hn::MulAdd(k12, t7, t3);
    const auto t14 = hn::NegMulAdd(k12, t3, t7);
    io.Store(3, t14);
    io.Store(1, t13);
  }
};

// 16 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct Dct2<8> {
  // The factor that each stored output still lacks.
  static constexpr long double kGains[] = {
      1.0L, 0.980785280403230449126182L, 0.923879532511286756128183L,
      0.831469612302545237078788L, 0.707106781186547524400844L, 0.831469612302545237078788L,
      -0.923879532511286756128183L, -0.980785280403230449126182L,
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x7 = io.Load(7);
    const auto t2 = hn::Add(x0, x7);
    const auto t3 = hn::Sub(x0, x7);
    const auto x1 = io.Load(1);
    const auto x6 = io.Load(6);
    const auto t6 = hn::Add(x1, x6);
    const auto t7 = hn::Sub(x1, x6);
    const auto x2 = io.Load(2);
    const auto x5 = io.Load(5);
    const auto t10 = hn::Add(x2, x5);
    const auto t11 = hn::Sub(x2, x5);
    const auto x3 = io.Load(3);
    const auto x4 = io.Load(4);
    const auto t14 = hn::Add(x3, x4);
    const auto t15 = hn::Sub(x3, x4);
    const auto t16 = hn::Add(t2, t14);
    const auto t17 = hn::Sub(t2, t14);
    const auto t18 = hn::Add(t6, t10);
    const auto t19 = hn::Sub(t6, t10);
    const auto t20 = hn::Add(t16, t18);
    const auto t21 = hn::Sub(t16, t18);
    io.Store(4, t21);
    io.Store(0, t20);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t25 = hn::MulAdd(k24, t19, t17);
    const auto t26 = hn::NegMulAdd(k24, t17, t19);
    io.Store(6, t26);
    io.Store(2, t25);
    const auto t29 = hn::Add(t11, t7);
    const auto t30 = hn::Sub(t7, t11);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t32 = hn::MulAdd(k31, t29, t3);
    const auto t33 = hn::NegMulAdd(k31, t29, t3);
    const auto t34 = hn::MulAdd(k31, t30, t15);
    const auto t35 = hn::NegMulAdd(k31, t30, t15);
    const auto k36 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t37 = hn::MulAdd(k36, t34, t32);
    const auto t38 = hn::NegMulAdd(k36, t32, t34);
    io.Store(7, t38);
    io.Store(1, t37);
    const auto k41 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t42 = hn::MulAdd(k41, t33, t35);
    const auto t43 = hn::NegMulAdd(k41, t35, t33);
    io.Store(3, t43);
    io.Store(5, t42);
  }
};

// 38 additions, 0 multiplications, 34 fused multiply-adds.
template <>
struct Dct2<16> {
  // The factor that each stored output still lacks.
  static constexpr long double kGains[] = {
      1.0L, 0.995184726672196886244837L, 0.980785280403230449126182L,
      0.956940335732208864935798L, 0.923879532511286756128183L, 0.881921264348355029712757L,
      0.831469612302545237078788L, 0.773010453362736960810907L, 0.707106781186547524400844L,
      0.773010453362736960810907L, 0.831469612302545237078788L, -0.881921264348355029712757L,
      -0.923879532511286756128183L, 0.956940335732208864935798L, -0.980785280403230449126182L,
      -0.995184726672196886244837L,
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x15 = io.Load(15);
    const auto t2 = hn::Add(x0, x15);
    const auto t3 = hn::Sub(x0, x15);
    const auto x1 = io.Load(1);
    const auto x14 = io.Load(14);
    const auto t6 = hn::Add(x1, x14);
    const auto t7 = hn::Sub(x1, x14);
    const auto x2 = io.Load(2);
    const auto x13 = io.Load(13);
    const auto t10 = hn::Add(x2, x13);
    const auto t11 = hn::Sub(x2, x13);
    const auto x3 = io.Load(3);
    const auto x12 = io.Load(12);
    const auto t14 = hn::Add(x3, x12);
    const auto t15 = hn::Sub(x3, x12);
    const auto x4 = io.Load(4);
    const auto x11 = io.Load(11);
    const auto t18 = hn::Add(x4, x11);
    const auto t19 = hn::Sub(x4, x11);
    const auto x5 = io.Load(5);
    const auto x10 = io.Load(10);
    const auto t22 = hn::Add(x5, x10);
    const auto t23 = hn::Sub(x5, x10);
    const auto x6 = io.Load(6);
    const auto x9 = io.Load(9);
    const auto t26 = hn::Add(x6, x9);
    const auto t27 = hn::Sub(x6, x9);
    const auto x7 = io.Load(7);
    const auto x8 = io.Load(8);
    const auto t30 = hn::Add(x7, x8);
    const auto t31 = hn::Sub(x7, x8);
    const auto t32 = hn::Add(t2, t30);
    const auto t33 = hn::Sub(t2, t30);
    const auto t34 = hn::Add(t6, t26);
    const auto t35 = hn::Sub(t6, t26);
    const auto t36 = hn::Add(t10, t22);
    const auto t37 = hn::Sub(t10, t22);
    const auto t38 = hn::Add(t14, t18);
    const auto t39 = hn::Sub(t14, t18);
    const auto t40 = hn::Add(t32, t38);
    const auto t41 = hn::Sub(t32, t38);
    const auto t42 = hn::Add(t34, t36);
    const auto t43 = hn::Sub(t34, t36);
    const auto t44 = hn::Add(t40, t42);
    const auto t45 = hn::Sub(t40, t42);
    io.Store(8, t45);
    io.Store(0, t44);
    const auto k48 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t49 = hn::MulAdd(k48, t43, t41);
    const auto t50 = hn::NegMulAdd(k48, t41, t43);
    io.Store(12, t50);
    io.Store(4, t49);
    const auto t53 = hn::Add(t37, t35);
    const auto t54 = hn::Sub(t35, t37);
    const auto k55 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t56 = hn::MulAdd(k55, t53, t33);
    const auto t57 = hn::NegMulAdd(k55, t53, t33);
    const auto t58 = hn::MulAdd(k55, t54, t39);
    const auto t59 = hn::NegMulAdd(k55, t54, t39);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t61 = hn::MulAdd(k60, t58, t56);
    const auto t62 = hn::NegMulAdd(k60, t56, t58);
    io.Store(14, t62);
    io.Store(2, t61);
    const auto k65 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t66 = hn::MulAdd(k65, t57, t59);
    const auto t67 = hn::NegMulAdd(k65, t59, t57);
    io.Store(6, t67);
    io.Store(10, t66);
    const auto t70 = hn::MulAdd(k48, t23, t11);
    const auto t71 = hn::NegMulAdd(k48, t11, t23);
    const auto t72 = hn::Add(t19, t15);
    const auto t73 = hn::Sub(t15, t19);
    const auto t74 = hn::MulAdd(k48, t27, t7);
    const auto t75 = hn::NegMulAdd(k48, t7, t27);
    const auto t76 = hn::MulAdd(k55, t72, t3);
    const auto t77 = hn::NegMulAdd(k55, t72, t3);
    const auto t78 = hn::MulAdd(k55, t73, t31);
    const auto t79 = hn::NegMulAdd(k55, t73, t31);
    const auto t80 = hn::Add(t70, t74);
    const auto t81 = hn::Sub(t70, t74);
    const auto t82 = hn::Sub(t71, t75);
    const auto t83 = hn::Add(t71, t75);
    const auto k84 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t85 = hn::MulAdd(k84, t80, t76);
    const auto t86 = hn::NegMulAdd(k84, t80, t76);
    const auto t87 = hn::MulAdd(k84, t82, t78);
    const auto t88 = hn::NegMulAdd(k84, t82, t78);
    const auto t89 = hn::MulAdd(k84, t83, t77);
    const auto t90 = hn::NegMulAdd(k84, t83, t77);
    const auto t91 = hn::NegMulAdd(k84, t81, t79);
    const auto t92 = hn::MulAdd(k84, t81, t79);
    const auto k93 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0984914033571642530771975L));
    const auto t94 = hn::MulAdd(k93, t87, t85);
    const auto t95 = hn::NegMulAdd(k93, t85, t87);
    io.Store(15, t95);
    io.Store(1, t94);
    const auto k98 = hn::Set(d, static_cast<hn::TFromD<D>>(0.534511135950791641089686L));
    const auto t99 = hn::MulAdd(k98, t91, t89);
    const auto t100 = hn::NegMulAdd(k98, t89, t91);
    io.Store(11, t100);
    io.Store(5, t99);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.820678790828660330972282L));
    const auto t104 = hn::MulAdd(k103, t86, t88);
    const auto t105 = hn::NegMulAdd(k103, t88, t86);
    io.Store(7, t105);
    io.Store(9, t104);
    const auto k108 = hn::Set(d, static_cast<hn::TFromD<D>>(0.303346683607342391675884L));
    const auto t109 = hn::MulAdd(k108, t90, t92);
    const auto t110 = hn::NegMulAdd(k108, t92, t90);
    io.Store(3, t110);
    io.Store(13, t109);
  }
};

// 88 additions, 0 multiplications, 98 fused multiply-adds.
template <>
struct Dct2<32> {
  // The factor that each stored output still lacks.
  static constexpr long double kGains[] = {
      1.0L, 0.998795456205172392714772L, 0.995184726672196886244837L,
      0.989176509964780973451674L, 0.980785280403230449126182L, 0.970031253194543992603984L,
      0.956940335732208864935798L, 0.941544065183020778412509L, 0.923879532511286756128183L,
      0.9039892931234433315862L, 0.881921264348355029712757L, 0.85772861000027206990227L,
      0.831469612302545237078788L, 0.803207531480644909806677L, 0.773010453362736960810907L,
      0.740951125354959091175617L, 0.707106781186547524400844L, 0.740951125354959091175617L,
      0.773010453362736960810907L, -0.803207531480644909806677L, 0.831469612302545237078788L,
      0.85772861000027206990227L, -0.881921264348355029712757L, -0.9039892931234433315862L,
      -0.923879532511286756128183L, 0.941544065183020778412509L, 0.956940335732208864935798L,
      -0.970031253194543992603984L, -0.980785280403230449126182L, 0.989176509964780973451674L,
      -0.995184726672196886244837L, -0.998795456205172392714772L,
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x31 = io.Load(31);
    const auto t2 = hn::Add(x0, x31);
    const auto t3 = hn::Sub(x0, x31);
    const auto x15 = io.Load(15);
    const auto x16 = io.Load(16);
    const auto t6 = hn::Add(x15, x16);
    const auto t7 = hn::Sub(x15, x16);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t2, t6);
    const auto x7 = io.Load(7);
    const auto x24 = io.Load(24);
    const auto t12 = hn::Add(x7, x24);
    const auto t13 = hn::Sub(x7, x24);
    const auto x8 = io.Load(8);
    const auto x23 = io.Load(23);
    const auto t16 = hn::Add(x8, x23);
    const auto t17 = hn::Sub(x8, x23);
    const auto t18 = hn::Add(t12, t16);
    const auto t19 = hn::Sub(t12, t16);
    const auto t20 = hn::Add(t8, t18);
    const auto t21 = hn::Sub(t8, t18);
    const auto x3 = io.Load(3);
    const auto x28 = io.Load(28);
    const auto t24 = hn::Add(x3, x28);
    const auto t25 = hn::Sub(x3, x28);
    const auto x12 = io.Load(12);
    const auto x19 = io.Load(19);
    const auto t28 = hn::Add(x12, x19);
    const auto t29 = hn::Sub(x12, x19);
    const auto t30 = hn::Add(t24, t28);
    const auto t31 = hn::Sub(t24, t28);
    const auto x4 = io.Load(4);
    const auto x27 = io.Load(27);
    const auto t34 = hn::Add(x4, x27);
    const auto t35 = hn::Sub(x4, x27);
    const auto x11 = io.Load(11);
    const auto x20 = io.Load(20);
    const auto t38 = hn::Add(x11, x20);
    const auto t39 = hn::Sub(x11, x20);
    const auto t40 = hn::Add(t34, t38);
    const auto t41 = hn::Sub(t34, t38);
    const auto t42 = hn::Add(t30, t40);
    const auto t43 = hn::Sub(t30, t40);
    const auto t44 = hn::Add(t20, t42);
    const auto t45 = hn::Sub(t20, t42);
    const auto x1 = io.Load(1);
    const auto x30 = io.Load(30);
    const auto t48 = hn::Add(x1, x30);
    const auto t49 = hn::Sub(x1, x30);
    const auto x14 = io.Load(14);
    const auto x17 = io.Load(17);
    const auto t52 = hn::Add(x14, x17);
    const auto t53 = hn::Sub(x14, x17);
    const auto t54 = hn::Add(t48, t52);
    const auto t55 = hn::Sub(t48, t52);
    const auto x6 = io.Load(6);
    const auto x25 = io.Load(25);
    const auto t58 = hn::Add(x6, x25);
    const auto t59 = hn::Sub(x6, x25);
    const auto x9 = io.Load(9);
    const auto x22 = io.Load(22);
    const auto t62 = hn::Add(x9, x22);
    const auto t63 = hn::Sub(x9, x22);
    const auto t64 = hn::Add(t58, t62);
    const auto t65 = hn::Sub(t58, t62);
    const auto t66 = hn::Add(t54, t64);
    const auto t67 = hn::Sub(t54, t64);
    const auto x2 = io.Load(2);
    const auto x29 = io.Load(29);
    const auto t70 = hn::Add(x2, x29);
    const auto t71 = hn::Sub(x2, x29);
    const auto x13 = io.Load(13);
    const auto x18 = io.Load(18);
    const auto t74 = hn::Add(x13, x18);
    const auto t75 = hn::Sub(x13, x18);
    const auto t76 = hn::Add(t70, t74);
    const auto t77 = hn::Sub(t70, t74);
    const auto x5 = io.Load(5);
    const auto x26 = io.Load(26);
    const auto t80 = hn::Add(x5, x26);
    const auto t81 = hn::Sub(x5, x26);
    const auto x10 = io.Load(10);
    const auto x21 = io.Load(21);
    const auto t84 = hn::Add(x10, x21);
    const auto t85 = hn::Sub(x10, x21);
    const auto t86 = hn::Add(t80, t84);
    const auto t87 = hn::Sub(t80, t84);
    const auto t88 = hn::Add(t76, t86);
    const auto t89 = hn::Sub(t76, t86);
    const auto t90 = hn::Add(t66, t88);
    const auto t91 = hn::Sub(t66, t88);
    const auto t92 = hn::Add(t44, t90);
    const auto t93 = hn::Sub(t44, t90);
    io.Store(16, t93);
    io.Store(0, t92);
    const auto k96 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t97 = hn::NegMulAdd(k96, t81, t85);
    const auto t98 = hn::MulAdd(k96, t85, t81);
    const auto k99 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t100 = hn::NegMulAdd(k99, t71, t75);
    const auto t101 = hn::MulAdd(k99, t75, t71);
    const auto k102 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t103 = hn::NegMulAdd(k102, t97, t100);
    const auto t104 = hn::MulAdd(k102, t97, t100);
    const auto t105 = hn::NegMulAdd(k96, t59, t63);
    const auto t106 = hn::MulAdd(k96, t63, t59);
    const auto t107 = hn::NegMulAdd(k99, t49, t53);
    const auto t108 = hn::MulAdd(k99, t53, t49);
    const auto t109 = hn::NegMulAdd(k102, t105, t107);
    const auto t110 = hn::MulAdd(k102, t105, t107);
    const auto t111 = hn::Sub(t103, t109);
    const auto t112 = hn::Add(t103, t109);
    const auto k113 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t114 = hn::NegMulAdd(k113, t35, t39);
    const auto t115 = hn::MulAdd(k113, t39, t35);
    const auto t116 = hn::NegMulAdd(k113, t25, t29);
    const auto t117 = hn::MulAdd(k113, t29, t25);
    const auto t118 = hn::Sub(t114, t116);
    const auto t119 = hn::Add(t114, t116);
    const auto t120 = hn::Sub(t13, t17);
    const auto t121 = hn::Add(t17, t13);
    const auto k122 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t123 = hn::MulAdd(k122, t120, t7);
    const auto t124 = hn::NegMulAdd(k122, t120, t7);
    const auto k125 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t126 = hn::MulAdd(k125, t118, t123);
    const auto t127 = hn::NegMulAdd(k125, t118, t123);
    const auto k128 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t129 = hn::MulAdd(k128, t111, t126);
    const auto t130 = hn::NegMulAdd(k128, t111, t126);
    const auto t131 = hn::MulAdd(k102, t98, t101);
    const auto t132 = hn::NegMulAdd(k102, t98, t101);
    const auto t133 = hn::MulAdd(k102, t106, t108);
    const auto t134 = hn::NegMulAdd(k102, t106, t108);
    const auto t135 = hn::Add(t131, t133);
    const auto t136 = hn::Sub(t131, t133);
    const auto t137 = hn::Add(t115, t117);
    const auto t138 = hn::Sub(t115, t117);
    const auto t139 = hn::MulAdd(k122, t121, t3);
    const auto t140 = hn::NegMulAdd(k122, t121, t3);
    const auto t141 = hn::MulAdd(k125, t137, t139);
    const auto t142 = hn::NegMulAdd(k125, t137, t139);
    const auto t143 = hn::MulAdd(k128, t135, t141);
    const auto t144 = hn::NegMulAdd(k128, t135, t141);
    const auto k145 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0491268497694672541053433L));
    const auto t146 = hn::MulAdd(k145, t129, t143);
    const auto t147 = hn::NegMulAdd(k145, t143, t129);
    io.Store(31, t147);
    io.Store(1, t146);
    const auto k150 = hn::Set(d, static_cast<hn::TFromD<D>>(0.906347169019147157946143L));
    const auto t151 = hn::MulAdd(k150, t144, t130);
    const auto t152 = hn::NegMulAdd(k150, t130, t144);
    io.Store(15, t152);
    io.Store(17, t151);
    const auto t155 = hn::MulAdd(k113, t91, t45);
    const auto t156 = hn::NegMulAdd(k113, t45, t91);
    io.Store(24, t156);
    io.Store(8, t155);
    const auto t159 = hn::NegMulAdd(k128, t136, t127);
    const auto t160 = hn::MulAdd(k128, t136, t127);
    const auto t161 = hn::MulAdd(k128, t112, t142);
    const auto t162 = hn::NegMulAdd(k128, t112, t142);
    const auto k163 = hn::Set(d, static_cast<hn::TFromD<D>>(0.472964775891319928124438L));
    const auto t164 = hn::MulAdd(k163, t159, t161);
    const auto t165 = hn::NegMulAdd(k163, t161, t159);
    io.Store(23, t165);
    io.Store(9, t164);
    const auto k168 = hn::Set(d, static_cast<hn::TFromD<D>>(0.357805721314524104672488L));
    const auto t169 = hn::MulAdd(k168, t162, t160);
    const auto t170 = hn::NegMulAdd(k168, t160, t162);
    io.Store(7, t170);
    io.Store(25, t169);
    const auto t173 = hn::Sub(t67, t89);
    const auto t174 = hn::Add(t89, t67);
    const auto t175 = hn::MulAdd(k122, t173, t43);
    const auto t176 = hn::NegMulAdd(k122, t173, t43);
    const auto t177 = hn::MulAdd(k122, t174, t21);
    const auto t178 = hn::NegMulAdd(k122, t174, t21);
    const auto t179 = hn::MulAdd(k99, t175, t177);
    const auto t180 = hn::NegMulAdd(k99, t177, t175);
    io.Store(28, t180);
    io.Store(4, t179);
    const auto t183 = hn::Sub(t104, t132);
    const auto t184 = hn::Add(t132, t104);
    const auto t185 = hn::Sub(t134, t110);
    const auto t186 = hn::Add(t134, t110);
    const auto t187 = hn::Add(t183, t185);
    const auto t188 = hn::Sub(t183, t185);
    const auto t189 = hn::NegMulAdd(k125, t138, t124);
    const auto t190 = hn::MulAdd(k125, t138, t124);
    const auto k191 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t192 = hn::MulAdd(k191, t187, t189);
    const auto t193 = hn::NegMulAdd(k191, t187, t189);
    const auto t194 = hn::Add(t184, t186);
    const auto t195 = hn::Sub(t184, t186);
    const auto t196 = hn::MulAdd(k125, t119, t140);
    const auto t197 = hn::NegMulAdd(k125, t119, t140);
    const auto t198 = hn::MulAdd(k191, t194, t196);
    const auto t199 = hn::NegMulAdd(k191, t194, t196);
    const auto k200 = hn::Set(d, static_cast<hn::TFromD<D>>(0.250486960191305461595702L));
    const auto t201 = hn::MulAdd(k200, t192, t198);
    const auto t202 = hn::NegMulAdd(k200, t198, t192);
    io.Store(27, t202);
    io.Store(5, t201);
    const auto t205 = hn::MulAdd(k96, t178, t176);
    const auto t206 = hn::NegMulAdd(k96, t176, t178);
    io.Store(12, t206);
    io.Store(20, t205);
    const auto k209 = hn::Set(d, static_cast<hn::TFromD<D>>(0.59937693368192376627139L));
    const auto t210 = hn::MulAdd(k209, t199, t193);
    const auto t211 = hn::NegMulAdd(k209, t193, t199);
    io.Store(11, t211);
    io.Store(21, t210);
    const auto t214 = hn::NegMulAdd(k191, t195, t190);
    const auto t215 = hn::MulAdd(k191, t195, t190);
    const auto t216 = hn::MulAdd(k191, t188, t197);
    const auto t217 = hn::NegMulAdd(k191, t188, t197);
    const auto k218 = hn::Set(d, static_cast<hn::TFromD<D>>(0.741650546272035369581267L));
    const auto t219 = hn::MulAdd(k218, t214, t216);
    const auto t220 = hn::NegMulAdd(k218, t216, t214);
    io.Store(19, t220);
    io.Store(13, t219);
    const auto k223 = hn::Set(d, static_cast<hn::TFromD<D>>(0.148335987538347428753677L));
    const auto t224 = hn::MulAdd(k223, t217, t215);
    const auto t225 = hn::NegMulAdd(k223, t215, t217);
    io.Store(3, t225);
    io.Store(29, t224);
    const auto t228 = hn::NegMulAdd(k113, t77, t87);
    const auto t229 = hn::MulAdd(k113, t87, t77);
    const auto t230 = hn::NegMulAdd(k113, t55, t65);
    const auto t231 = hn::MulAdd(k113, t65, t55);
    const auto t232 = hn::Sub(t228, t230);
    const auto t233 = hn::Add(t228, t230);
    const auto t234 = hn::Sub(t31, t41);
    const auto t235 = hn::Add(t41, t31);
    const auto t236 = hn::MulAdd(k122, t234, t19);
    const auto t237 = hn::NegMulAdd(k122, t234, t19);
    const auto t238 = hn::MulAdd(k125, t232, t236);
    const auto t239 = hn::NegMulAdd(k125, t232, t236);
    const auto t240 = hn::Add(t229, t231);
    const auto t241 = hn::Sub(t229, t231);
    const auto t242 = hn::MulAdd(k122, t235, t9);
    const auto t243 = hn::NegMulAdd(k122, t235, t9);
    const auto t244 = hn::MulAdd(k125, t240, t242);
    const auto t245 = hn::NegMulAdd(k125, t240, t242);
    const auto k246 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0984914033571642530771975L));
    const auto t247 = hn::MulAdd(k246, t238, t244);
    const auto t248 = hn::NegMulAdd(k246, t244, t238);
    io.Store(30, t248);
    io.Store(2, t247);
    const auto k251 = hn::Set(d, static_cast<hn::TFromD<D>>(0.820678790828660330972282L));
    const auto t252 = hn::MulAdd(k251, t245, t239);
    const auto t253 = hn::NegMulAdd(k251, t239, t245);
    io.Store(14, t253);
    io.Store(18, t252);
    const auto t256 = hn::NegMulAdd(k125, t241, t237);
    const auto t257 = hn::MulAdd(k125, t241, t237);
    const auto t258 = hn::MulAdd(k125, t233, t243);
    const auto t259 = hn::NegMulAdd(k125, t233, t243);
    const auto k260 = hn::Set(d, static_cast<hn::TFromD<D>>(0.534511135950791641089686L));
    const auto t261 = hn::MulAdd(k260, t256, t258);
    const auto t262 = hn::NegMulAdd(k260, t258, t256);
    io.Store(22, t262);
    io.Store(10, t261);
    const auto k265 = hn::Set(d, static_cast<hn::TFromD<D>>(0.303346683607342391675884L));
    const auto t266 = hn::MulAdd(k265, t259, t257);
    const auto t267 = hn::NegMulAdd(k265, t257, t259);
    io.Store(6, t267);
    io.Store(26, t266);
  }
};

// 190 additions, 0 multiplications, 266 fused multiply-adds.
template <>
struct Dct2<64> {
  // The factor that each stored output still lacks.
  static constexpr long double kGains[] = {
      1.0L, 0.999698818696204220115766L, 0.998795456205172392714772L,
      0.997290456678690216135597L, 0.995184726672196886244837L, 0.992479534598709998156767L,
      0.989176509964780973451674L, 0.985277642388941244774018L, 0.980785280403230449126182L,
      0.975702130038528544460396L, 0.970031253194543992603984L, 0.963776065795439866686464L,
      0.956940335732208864935798L, 0.949528180593036667195936L, 0.941544065183020778412509L,
      0.93299279883473888771166L, 0.923879532511286756128183L, 0.914209755703530654635015L,
      0.9039892931234433315862L, 0.893224301195515320342416L, 0.881921264348355029712757L,
      0.870086991108711418652292L, 0.85772861000027206990227L, 0.844853565249707073259571L,
      0.831469612302545237078788L, 0.817584813151583696504921L, 0.803207531480644909806677L,
      0.788346427626606262009165L, 0.773010453362736960810907L, 0.757208846506484547575464L,
      0.740951125354959091175617L, 0.724247082951466920941069L, 0.707106781186547524400844L,
      0.724247082951466920941069L, 0.740951125354959091175617L, -0.757208846506484547575464L,
      0.773010453362736960810907L, 0.788346427626606262009165L, -0.803207531480644909806677L,
      -0.817584813151583696504921L, 0.831469612302545237078788L, 0.844853565249707073259571L,
      0.85772861000027206990227L, -0.870086991108711418652292L, -0.881921264348355029712757L,
      0.893224301195515320342416L, -0.9039892931234433315862L, -0.914209755703530654635015L,
      -0.923879532511286756128183L, 0.93299279883473888771166L, 0.941544065183020778412509L,
      -0.949528180593036667195936L, 0.956940335732208864935798L, 0.963776065795439866686464L,
      -0.970031253194543992603984L, -0.975702130038528544460396L, -0.980785280403230449126182L,
      0.985277642388941244774018L, 0.989176509964780973451674L, -0.992479534598709998156767L,
      -0.995184726672196886244837L, 0.997290456678690216135597L, -0.998795456205172392714772L,
      -0.999698818696204220115766L,
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x63 = io.Load(63);
    const auto t2 = hn::Add(x0, x63);
    const auto t3 = hn::Sub(x0, x63);
    const auto x31 = io.Load(31);
    const auto x32 = io.Load(32);
    const auto t6 = hn::Add(x31, x32);
    const auto t7 = hn::Sub(x31, x32);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t2, t6);
    const auto x15 = io.Load(15);
    const auto x48 = io.Load(48);
    const auto t12 = hn::Add(x15, x48);
    const auto t13 = hn::Sub(x15, x48);
    const auto x16 = io.Load(16);
    const auto x47 = io.Load(47);
    const auto t16 = hn::Add(x16, x47);
    const auto t17 = hn::Sub(x16, x47);
    const auto t18 = hn::Add(t12, t16);
    const auto t19 = hn::Sub(t12, t16);
    const auto t20 = hn::Add(t8, t18);
    const auto t21 = hn::Sub(t8, t18);
    const auto x7 = io.Load(7);
    const auto x56 = io.Load(56);
    const auto t24 = hn::Add(x7, x56);
    const auto t25 = hn::Sub(x7, x56);
    const auto x24 = io.Load(24);
    const auto x39 = io.Load(39);
    const auto t28 = hn::Add(x24, x39);
    const auto t29 = hn::Sub(x24, x39);
    const auto t30 = hn::Add(t24, t28);
    const auto t31 = hn::Sub(t24, t28);
    const auto x8 = io.Load(8);
    const auto x55 = io.Load(55);
    const auto t34 = hn::Add(x8, x55);
    const auto t35 = hn::Sub(x8, x55);
    const auto x23 = io.Load(23);
    const auto x40 = io.Load(40);
    const auto t38 = hn::Add(x23, x40);
    const auto t39 = hn::Sub(x23, x40);
    const auto t40 = hn::Add(t34, t38);
    const auto t41 = hn::Sub(t34, t38);
    const auto t42 = hn::Add(t30, t40);
    const auto t43 = hn::Sub(t30, t40);
    const auto t44 = hn::Add(t20, t42);
    const auto t45 = hn::Sub(t20, t42);
    const auto x3 = io.Load(3);
    const auto x60 = io.Load(60);
    const auto t48 = hn::Add(x3, x60);
    const auto t49 = hn::Sub(x3, x60);
    const auto x28 = io.Load(28);
    const auto x35 = io.Load(35);
    const auto t52 = hn::Add(x28, x35);
    const auto t53 = hn::Sub(x28, x35);
    const auto t54 = hn::Add(t48, t52);
    const auto t55 = hn::Sub(t48, t52);
    const auto x12 = io.Load(12);
    const auto x51 = io.Load(51);
    const auto t58 = hn::Add(x12, x51);
    const auto t59 = hn::Sub(x12, x51);
    const auto x19 = io.Load(19);
    const auto x44 = io.Load(44);
    const auto t62 = hn::Add(x19, x44);
    const auto t63 = hn::Sub(x19, x44);
    const auto t64 = hn::Add(t58, t62);
    const auto t65 = hn::Sub(t58, t62);
    const auto t66 = hn::Add(t54, t64);
    const auto t67 = hn::Sub(t54, t64);
    const auto x4 = io.Load(4);
    const auto x59 = io.Load(59);
    const auto t70 = hn::Add(x4, x59);
    const auto t71 = hn::Sub(x4, x59);
    const auto x27 = io.Load(27);
    const auto x36 = io.Load(36);
    const auto t74 = hn::Add(x27, x36);
    const auto t75 = hn::Sub(x27, x36);
    const auto t76 = hn::Add(t70, t74);
    const auto t77 = hn::Sub(t70, t74);
    const auto x11 = io.Load(11);
    const auto x52 = io.Load(52);
    const auto t80 = hn::Add(x11, x52);
    const auto t81 = hn::Sub(x11, x52);
    const auto x20 = io.Load(20);
    const auto x43 = io.Load(43);
    const auto t84 = hn::Add(x20, x43);
    const auto t85 = hn::Sub(x20, x43);
    const auto t86 = hn::Add(t80, t84);
    const auto t87 = hn::Sub(t80, t84);
    const auto t88 = hn::Add(t76, t86);
    const auto t89 = hn::Sub(t76, t86);
    const auto t90 = hn::Add(t66, t88);
    const auto t91 = hn::Sub(t66, t88);
    const auto t92 = hn::Add(t44, t90);
    const auto t93 = hn::Sub(t44, t90);
    const auto x1 = io.Load(1);
    const auto x62 = io.Load(62);
    const auto t96 = hn::Add(x1, x62);
    const auto t97 = hn::Sub(x1, x62);
    const auto x30 = io.Load(30);
    const auto x33 = io.Load(33);
    const auto t100 = hn::Add(x30, x33);
    const auto t101 = hn::Sub(x30, x33);
    const auto t102 = hn::Add(t96, t100);
    const auto t103 = hn::Sub(t96, t100);
    const auto x14 = io.Load(14);
    const auto x49 = io.Load(49);
    const auto t106 = hn::Add(x14, x49);
    const auto t107 = hn::Sub(x14, x49);
    const auto x17 = io.Load(17);
    const auto x46 = io.Load(46);
    const auto t110 = hn::Add(x17, x46);
    const auto t111 = hn::Sub(x17, x46);
    const auto t112 = hn::Add(t106, t110);
    const auto t113 = hn::Sub(t106, t110);
    const auto t114 = hn::Add(t102, t112);
    const auto t115 = hn::Sub(t102, t112);
    const auto x6 = io.Load(6);
    const auto x57 = io.Load(57);
    const auto t118 = hn::Add(x6, x57);
    const auto t119 = hn::Sub(x6, x57);
    const auto x25 = io.Load(25);
    const auto x38 = io.Load(38);
    const auto t122 = hn::Add(x25, x38);
    const auto t123 = hn::Sub(x25, x38);
    const auto t124 = hn::Add(t118, t122);
    const auto t125 = hn::Sub(t118, t122);
    const auto x9 = io.Load(9);
    const auto x54 = io.Load(54);
    const auto t128 = hn::Add(x9, x54);
    const auto t129 = hn::Sub(x9, x54);
    const auto x22 = io.Load(22);
    const auto x41 = io.Load(41);
    const auto t132 = hn::Add(x22, x41);
    const auto t133 = hn::Sub(x22, x41);
    const auto t134 = hn::Add(t128, t132);
    const auto t135 = hn::Sub(t128, t132);
    const auto t136 = hn::Add(t124, t134);
    const auto t137 = hn::Sub(t124, t134);
    const auto t138 = hn::Add(t114, t136);
    const auto t139 = hn::Sub(t114, t136);
    const auto x2 = io.Load(2);
    const auto x61 = io.Load(61);
    const auto t142 = hn::Add(x2, x61);
    const auto t143 = hn::Sub(x2, x61);
    const auto x29 = io.Load(29);
    const auto x34 = io.Load(34);
    const auto t146 = hn::Add(x29, x34);
    const auto t147 = hn::Sub(x29, x34);
    const auto t148 = hn::Add(t142, t146);
    const auto t149 = hn::Sub(t142, t146);
    const auto x13 = io.Load(13);
    const auto x50 = io.Load(50);
    const auto t152 = hn::Add(x13, x50);
    const auto t153 = hn::Sub(x13, x50);
    const auto x18 = io.Load(18);
    const auto x45 = io.Load(45);
    const auto t156 = hn::Add(x18, x45);
    const auto t157 = hn::Sub(x18, x45);
    const auto t158 = hn::Add(t152, t156);
    const auto t159 = hn::Sub(t152, t156);
    const auto t160 = hn::Add(t148, t158);
    const auto t161 = hn::Sub(t148, t158);
    const auto x5 = io.Load(5);
    const auto x58 = io.Load(58);
    const auto t164 = hn::Add(x5, x58);
    const auto t165 = hn::Sub(x5, x58);
    const auto x26 = io.Load(26);
    const auto x37 = io.Load(37);
    const auto t168 = hn::Add(x26, x37);
    const auto t169 = hn::Sub(x26, x37);
    const auto t170 = hn::Add(t164, t168);
    const auto t171 = hn::Sub(t164, t168);
    const auto x10 = io.Load(10);
    const auto x53 = io.Load(53);
    const auto t174 = hn::Add(x10, x53);
    const auto t175 = hn::Sub(x10, x53);
    const auto x21 = io.Load(21);
    const auto x42 = io.Load(42);
    const auto t178 = hn::Add(x21, x42);
    const auto t179 = hn::Sub(x21, x42);
    const auto t180 = hn::Add(t174, t178);
    const auto t181 = hn::Sub(t174, t178);
    const auto t182 = hn::Add(t170, t180);
    const auto t183 = hn::Sub(t170, t180);
    const auto t184 = hn::Add(t160, t182);
    const auto t185 = hn::Sub(t160, t182);
    const auto t186 = hn::Add(t138, t184);
    const auto t187 = hn::Sub(t138, t184);
    const auto t188 = hn::Add(t92, t186);
    const auto t189 = hn::Sub(t92, t186);
    io.Store(32, t189);
    io.Store(0, t188);
    const auto k192 = hn::Set(d, static_cast<hn::TFromD<D>>(0.534511135950791641089686L));
    const auto t193 = hn::NegMulAdd(k192, t175, t179);
    const auto t194 = hn::MulAdd(k192, t179, t175);
    const auto k195 = hn::Set(d, static_cast<hn::TFromD<D>>(0.303346683607342391675884L));
    const auto t196 = hn::NegMulAdd(k195, t165, t169);
    const auto t197 = hn::MulAdd(k195, t169, t165);
    const auto k198 = hn::Set(d, static_cast<hn::TFromD<D>>(0.921605278215749443805776L));
    const auto t199 = hn::NegMulAdd(k198, t193, t196);
    const auto t200 = hn::MulAdd(k198, t193, t196);
    const auto k201 = hn::Set(d, static_cast<hn::TFromD<D>>(0.820678790828660330972282L));
    const auto t202 = hn::NegMulAdd(k201, t153, t157);
    const auto t203 = hn::MulAdd(k201, t157, t153);
    const auto k204 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0984914033571642530771975L));
    const auto t205 = hn::NegMulAdd(k204, t143, t147);
    const auto t206 = hn::MulAdd(k204, t147, t143);
    const auto k207 = hn::Set(d, static_cast<hn::TFromD<D>>(0.776750720388977860153575L));
    const auto t208 = hn::NegMulAdd(k207, t202, t205);
    const auto t209 = hn::MulAdd(k207, t202, t205);
    const auto k210 = hn::Set(d, static_cast<hn::TFromD<D>>(0.961570560806460898252364L));
    const auto t211 = hn::NegMulAdd(k210, t199, t208);
    const auto t212 = hn::MulAdd(k210, t199, t208);
    const auto t213 = hn::NegMulAdd(k192, t129, t133);
    const auto t214 = hn::MulAdd(k192, t133, t129);
    const auto t215 = hn::NegMulAdd(k195, t119, t123);
    const auto t216 = hn::MulAdd(k195, t123, t119);
    const auto t217 = hn::NegMulAdd(k198, t213, t215);
    const auto t218 = hn::MulAdd(k198, t213, t215);
    const auto t219 = hn::NegMulAdd(k201, t107, t111);
    const auto t220 = hn::MulAdd(k201, t111, t107);
    const auto t221 = hn::NegMulAdd(k204, t97, t101);
    const auto t222 = hn::MulAdd(k204, t101, t97);
    const auto t223 = hn::NegMulAdd(k207, t219, t221);
    const auto t224 = hn::MulAdd(k207, t219, t221);
    const auto t225 = hn::NegMulAdd(k210, t217, t223);
    const auto t226 = hn::MulAdd(k210, t217, t223);
    const auto t227 = hn::Sub(t211, t225);
    const auto t228 = hn::Add(t211, t225);
    const auto k229 = hn::Set(d, static_cast<hn::TFromD<D>>(0.668178637919298919997758L));
    const auto t230 = hn::NegMulAdd(k229, t81, t85);
    const auto t231 = hn::MulAdd(k229, t85, t81);
    const auto k232 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658006911598L));
    const auto t233 = hn::NegMulAdd(k232, t71, t75);
    const auto t234 = hn::MulAdd(k232, t75, t71);
    const auto k235 = hn::Set(d, static_cast<hn::TFromD<D>>(0.847759065022573512256366L));
    const auto t236 = hn::NegMulAdd(k235, t230, t233);
    const auto t237 = hn::MulAdd(k235, t230, t233);
    const auto t238 = hn::NegMulAdd(k229, t59, t63);
    const auto t239 = hn::MulAdd(k229, t63, t59);
    const auto t240 = hn::NegMulAdd(k232, t49, t53);
    const auto t241 = hn::MulAdd(k232, t53, t49);
    const auto t242 = hn::NegMulAdd(k235, t238, t240);
    const auto t243 = hn::MulAdd(k235, t238, t240);
    const auto t244 = hn::Sub(t236, t242);
    const auto t245 = hn::Add(t236, t242);
    const auto k246 = hn::Set(d, static_cast<hn::TFromD<D>>(0.414213562373095048801689L));
    const auto t247 = hn::NegMulAdd(k246, t35, t39);
    const auto t248 = hn::MulAdd(k246, t39, t35);
    const auto t249 = hn::NegMulAdd(k246, t25, t29);
    const auto t250 = hn::MulAdd(k246, t29, t25);
    const auto t251 = hn::Sub(t247, t249);
    const auto t252 = hn::Add(t247, t249);
    const auto t253 = hn::Sub(t13, t17);
    const auto t254 = hn::Add(t17, t13);
    const auto k255 = hn::Set(d, static_cast<hn::TFromD<D>>(0.707106781186547524400844L));
    const auto t256 = hn::MulAdd(k255, t253, t7);
    const auto t257 = hn::NegMulAdd(k255, t253, t7);
    const auto k258 = hn::Set(d, static_cast<hn::TFromD<D>>(0.923879532511286756128183L));
    const auto t259 = hn::MulAdd(k258, t251, t256);
    const auto t260 = hn::NegMulAdd(k258, t251, t256);
    const auto k261 = hn::Set(d, static_cast<hn::TFromD<D>>(0.980785280403230449126182L));
    const auto t262 = hn::MulAdd(k261, t244, t259);
    const auto t263 = hn::NegMulAdd(k261, t244, t259);
    const auto k264 = hn::Set(d, static_cast<hn::TFromD<D>>(0.995184726672196886244837L));
    const auto t265 = hn::MulAdd(k264, t227, t262);
    const auto t266 = hn::NegMulAdd(k264, t227, t262);
    const auto t267 = hn::MulAdd(k198, t194, t197);
    const auto t268 = hn::NegMulAdd(k198, t194, t197);
    const auto t269 = hn::MulAdd(k207, t203, t206);
    const auto t270 = hn::NegMulAdd(k207, t203, t206);
    const auto t271 = hn::MulAdd(k210, t267, t269);
    const auto t272 = hn::NegMulAdd(k210, t267, t269);
    const auto t273 = hn::MulAdd(k198, t214, t216);
    const auto t274 = hn::NegMulAdd(k198, t214, t216);
    const auto t275 = hn::MulAdd(k207, t220, t222);
    const auto t276 = hn::NegMulAdd(k207, t220, t222);
    const auto t277 = hn::MulAdd(k210, t273, t275);
    const auto t278 = hn::NegMulAdd(k210, t273, t275);
    const auto t279 = hn::Add(t271, t277);
    const auto t280 = hn::Sub(t271, t277);
    const auto t281 = hn::MulAdd(k235, t231, t234);
    const auto t282 = hn::NegMulAdd(k235, t231, t234);
    const auto t283 = hn::MulAdd(k235, t239, t241);
    const auto t284 = hn::NegMulAdd(k235, t239, t241);
    const auto t285 = hn::Add(t281, t283);
    const auto t286 = hn::Sub(t281, t283);
    const auto t287 = hn::Add(t248, t250);
    const auto t288 = hn::Sub(t248, t250);
    const auto t289 = hn::MulAdd(k255, t254, t3);
    const auto t290 = hn::NegMulAdd(k255, t254, t3);
    const auto t291 = hn::MulAdd(k258, t287, t289);
    const auto t292 = hn::NegMulAdd(k258, t287, t289);
    const auto t293 = hn::MulAdd(k261, t285, t291);
    const auto t294 = hn::NegMulAdd(k261, t285, t291);
    const auto t295 = hn::MulAdd(k264, t279, t293);
    const auto t296 = hn::NegMulAdd(k264, t279, t293);
    const auto k297 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0245486221089254441045798L));
    const auto t298 = hn::MulAdd(k297, t265, t295);
    const auto t299 = hn::NegMulAdd(k297, t295, t265);
    io.Store(63, t299);
    io.Store(1, t298);
    const auto k302 = hn::Set(d, static_cast<hn::TFromD<D>>(0.952079146700925348585665L));
    const auto t303 = hn::MulAdd(k302, t296, t266);
    const auto t304 = hn::NegMulAdd(k302, t266, t296);
    io.Store(31, t304);
    io.Store(33, t303);
    const auto t307 = hn::MulAdd(k246, t187, t93);
    const auto t308 = hn::NegMulAdd(k246, t93, t187);
    io.Store(48, t308);
    io.Store(16, t307);
    const auto t311 = hn::NegMulAdd(k264, t280, t263);
    const auto t312 = hn::MulAdd(k264, t280, t263);
    const auto t313 = hn::MulAdd(k264, t228, t294);
    const auto t314 = hn::NegMulAdd(k264, t228, t294);
    const auto k315 = hn::Set(d, static_cast<hn::TFromD<D>>(0.443269513890864334105795L));
    const auto t316 = hn::MulAdd(k315, t311, t313);
    const auto t317 = hn::NegMulAdd(k315, t313, t311);
    io.Store(47, t317);
    io.Store(17, t316);
    const auto k320 = hn::Set(d, static_cast<hn::TFromD<D>>(0.385742566271121235453425L));
    const auto t321 = hn::MulAdd(k320, t314, t312);
    const auto t322 = hn::NegMulAdd(k320, t312, t314);
    io.Store(15, t322);
    io.Store(49, t321);
    const auto t325 = hn::Sub(t139, t185);
    const auto t326 = hn::Add(t185, t139);
    const auto t327 = hn::MulAdd(k255, t325, t91);
    const auto t328 = hn::NegMulAdd(k255, t325, t91);
    const auto t329 = hn::MulAdd(k255, t326, t45);
    const auto t330 = hn::NegMulAdd(k255, t326, t45);
    const auto t331 = hn::MulAdd(k232, t327, t329);
    const auto t332 = hn::NegMulAdd(k232, t329, t327);
    io.Store(56, t332);
    io.Store(8, t331);
    const auto t335 = hn::Sub(t212, t272);
    const auto t336 = hn::Add(t272, t212);
    const auto t337 = hn::Sub(t278, t226);
    const auto t338 = hn::Add(t278, t226);
    const auto t339 = hn::Add(t335, t337);
    const auto t340 = hn::Sub(t335, t337);
    const auto t341 = hn::NegMulAdd(k261, t286, t260);
    const auto t342 = hn::MulAdd(k261, t286, t260);
    const auto k343 = hn::Set(d, static_cast<hn::TFromD<D>>(0.703701868763191229513039L));
    const auto t344 = hn::MulAdd(k343, t339, t341);
    const auto t345 = hn::NegMulAdd(k343, t339, t341);
    const auto t346 = hn::Add(t336, t338);
    const auto t347 = hn::Sub(t336, t338);
    const auto t348 = hn::MulAdd(k261, t245, t292);
    const auto t349 = hn::NegMulAdd(k261, t245, t292);
    const auto t350 = hn::MulAdd(k343, t346, t348);
    const auto t351 = hn::NegMulAdd(k343, t346, t348);
    const auto k352 = hn::Set(d, static_cast<hn::TFromD<D>>(0.224557509317129320242538L));
    const auto t353 = hn::MulAdd(k352, t344, t350);
    const auto t354 = hn::NegMulAdd(k352, t350, t344);
    io.Store(55, t354);
    io.Store(9, t353);
    const auto t357 = hn::MulAdd(k229, t330, t328);
    const auto t358 = hn::NegMulAdd(k229, t328, t330);
    io.Store(24, t358);
    io.Store(40, t357);
    const auto k361 = hn::Set(d, static_cast<hn::TFromD<D>>(0.633243016177569127534323L));
    const auto t362 = hn::MulAdd(k361, t351, t345);
    const auto t363 = hn::NegMulAdd(k361, t345, t351);
    io.Store(23, t363);
    io.Store(41, t362);
    const auto t366 = hn::NegMulAdd(k343, t347, t342);
    const auto t367 = hn::MulAdd(k343, t347, t342);
    const auto t368 = hn::MulAdd(k343, t340, t349);
    const auto t369 = hn::NegMulAdd(k343, t340, t349);
    const auto k370 = hn::Set(d, static_cast<hn::TFromD<D>>(0.70427946086504424427898L));
    const auto t371 = hn::MulAdd(k370, t366, t368);
    const auto t372 = hn::NegMulAdd(k370, t368, t366);
    io.Store(39, t372);
    io.Store(25, t371);
    const auto k375 = hn::Set(d, static_cast<hn::TFromD<D>>(0.173516460137855760223212L));
    const auto t376 = hn::MulAdd(k375, t369, t367);
    const auto t377 = hn::NegMulAdd(k375, t367, t369);
    io.Store(7, t377);
    io.Store(57, t376);
    const auto t380 = hn::NegMulAdd(k246, t161, t183);
    const auto t381 = hn::MulAdd(k246, t183, t161);
    const auto t382 = hn::NegMulAdd(k246, t115, t137);
    const auto t383 = hn::MulAdd(k246, t137, t115);
    const auto t384 = hn::Sub(t380, t382);
    const auto t385 = hn::Add(t380, t382);
    const auto t386 = hn::Sub(t67, t89);
    const auto t387 = hn::Add(t89, t67);
    const auto t388 = hn::MulAdd(k255, t386, t43);
    const auto t389 = hn::NegMulAdd(k255, t386, t43);
    const auto t390 = hn::MulAdd(k258, t384, t388);
    const auto t391 = hn::NegMulAdd(k258, t384, t388);
    const auto t392 = hn::Add(t381, t383);
    const auto t393 = hn::Sub(t381, t383);
    const auto t394 = hn::MulAdd(k255, t387, t21);
    const auto t395 = hn::NegMulAdd(k255, t387, t21);
    const auto t396 = hn::MulAdd(k258, t392, t394);
    const auto t397 = hn::NegMulAdd(k258, t392, t394);
    const auto t398 = hn::MulAdd(k204, t390, t396);
    const auto t399 = hn::NegMulAdd(k204, t396, t390);
    io.Store(60, t399);
    io.Store(4, t398);
    const auto t402 = hn::MulAdd(k210, t200, t270);
    const auto t403 = hn::NegMulAdd(k210, t200, t270);
    const auto t404 = hn::MulAdd(k210, t268, t209);
    const auto t405 = hn::NegMulAdd(k210, t268, t209);
    const auto t406 = hn::NegMulAdd(k246, t402, t404);
    const auto t407 = hn::MulAdd(k246, t404, t402);
    const auto t408 = hn::MulAdd(k210, t218, t276);
    const auto t409 = hn::NegMulAdd(k210, t218, t276);
    const auto t410 = hn::MulAdd(k210, t274, t224);
    const auto t411 = hn::NegMulAdd(k210, t274, t224);
    const auto t412 = hn::NegMulAdd(k246, t408, t410);
    const auto t413 = hn::MulAdd(k246, t410, t408);
    const auto t414 = hn::Sub(t406, t412);
    const auto t415 = hn::Add(t406, t412);
    const auto t416 = hn::Sub(t237, t282);
    const auto t417 = hn::Add(t282, t237);
    const auto t418 = hn::Sub(t284, t243);
    const auto t419 = hn::Add(t284, t243);
    const auto t420 = hn::Add(t416, t418);
    const auto t421 = hn::Sub(t416, t418);
    const auto t422 = hn::NegMulAdd(k258, t288, t257);
    const auto t423 = hn::MulAdd(k258, t288, t257);
    const auto k424 = hn::Set(d, static_cast<hn::TFromD<D>>(0.69351992266107373091081L));
    const auto t425 = hn::MulAdd(k424, t420, t422);
    const auto t426 = hn::NegMulAdd(k424, t420, t422);
    const auto k427 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040281947324277L));
    const auto t428 = hn::MulAdd(k427, t414, t425);
    const auto t429 = hn::NegMulAdd(k427, t414, t425);
    const auto t430 = hn::Add(t407, t413);
    const auto t431 = hn::Sub(t407, t413);
    const auto t432 = hn::Add(t417, t419);
    const auto t433 = hn::Sub(t417, t419);
    const auto t434 = hn::MulAdd(k258, t252, t290);
    const auto t435 = hn::NegMulAdd(k258, t252, t290);
    const auto t436 = hn::MulAdd(k424, t432, t434);
    const auto t437 = hn::NegMulAdd(k424, t432, t434);
    const auto t438 = hn::MulAdd(k427, t430, t436);
    const auto t439 = hn::NegMulAdd(k427, t430, t436);
    const auto k440 = hn::Set(d, static_cast<hn::TFromD<D>>(0.123338236136738677947004L));
    const auto t441 = hn::MulAdd(k440, t428, t438);
    const auto t442 = hn::NegMulAdd(k440, t438, t428);
    io.Store(59, t442);
    io.Store(5, t441);
    const auto t445 = hn::MulAdd(k201, t397, t391);
    const auto t446 = hn::NegMulAdd(k201, t391, t397);
    io.Store(28, t446);
    io.Store(36, t445);
    const auto k449 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7804076596539436323542L));
    const auto t450 = hn::MulAdd(k449, t439, t429);
    const auto t451 = hn::NegMulAdd(k449, t429, t439);
    io.Store(27, t451);
    io.Store(37, t450);
    const auto t454 = hn::NegMulAdd(k258, t393, t389);
    const auto t455 = hn::MulAdd(k258, t393, t389);
    const auto t456 = hn::MulAdd(k258, t385, t395);
    const auto t457 = hn::NegMulAdd(k258, t385, t395);
    const auto t458 = hn::MulAdd(k192, t454, t456);
    const auto t459 = hn::NegMulAdd(k192, t456, t454);
    io.Store(44, t459);
    io.Store(20, t458);
    const auto t462 = hn::NegMulAdd(k427, t431, t426);
    const auto t463 = hn::MulAdd(k427, t431, t426);
    const auto t464 = hn::MulAdd(k427, t415, t437);
    const auto t465 = hn::NegMulAdd(k427, t415, t437);
    const auto k466 = hn::Set(d, static_cast<hn::TFromD<D>>(0.566493002730343981076272L));
    const auto t467 = hn::MulAdd(k466, t462, t464);
    const auto t468 = hn::NegMulAdd(k466, t464, t462);
    io.Store(43, t468);
    io.Store(21, t467);
    const auto t471 = hn::MulAdd(k195, t457, t455);
    const auto t472 = hn::NegMulAdd(k195, t455, t457);
    io.Store(12, t472);
    io.Store(52, t471);
    const auto k475 = hn::Set(d, static_cast<hn::TFromD<D>>(0.276737270140414338944617L));
    const auto t476 = hn::MulAdd(k475, t465, t463);
    const auto t477 = hn::NegMulAdd(k475, t463, t465);
    io.Store(11, t477);
    io.Store(53, t476);
    const auto t480 = hn::NegMulAdd(k246, t411, t409);
    const auto t481 = hn::MulAdd(k246, t409, t411);
    const auto t482 = hn::NegMulAdd(k246, t405, t403);
    const auto t483 = hn::MulAdd(k246, t403, t405);
    const auto t484 = hn::Sub(t480, t482);
    const auto t485 = hn::Add(t482, t480);
    const auto t486 = hn::NegMulAdd(k424, t433, t423);
    const auto t487 = hn::MulAdd(k424, t433, t423);
    const auto t488 = hn::MulAdd(k427, t484, t486);
    const auto t489 = hn::NegMulAdd(k427, t484, t486);
    const auto t490 = hn::Add(t483, t481);
    const auto t491 = hn::Sub(t483, t481);
    const auto t492 = hn::MulAdd(k424, t421, t435);
    const auto t493 = hn::NegMulAdd(k424, t421, t435);
    const auto t494 = hn::MulAdd(k427, t490, t492);
    const auto t495 = hn::NegMulAdd(k427, t490, t492);
    const auto k496 = hn::Set(d, static_cast<hn::TFromD<D>>(0.330355377344333924545493L));
    const auto t497 = hn::MulAdd(k496, t488, t494);
    const auto t498 = hn::NegMulAdd(k496, t494, t488);
    io.Store(51, t498);
    io.Store(13, t497);
    const auto k501 = hn::Set(d, static_cast<hn::TFromD<D>>(0.503357699799294262733246L));
    const auto t502 = hn::MulAdd(k501, t495, t489);
    const auto t503 = hn::NegMulAdd(k501, t489, t495);
    io.Store(19, t503);
    io.Store(45, t502);
    const auto t506 = hn::NegMulAdd(k427, t491, t487);
    const auto t507 = hn::MulAdd(k427, t491, t487);
    const auto t508 = hn::NegMulAdd(k427, t485, t493);
    const auto t509 = hn::MulAdd(k427, t485, t493);
    const auto k510 = hn::Set(d, static_cast<hn::TFromD<D>>(0.862605932256739891215213L));
    const auto t511 = hn::MulAdd(k510, t506, t508);
    const auto t512 = hn::NegMulAdd(k510, t508, t506);
    io.Store(35, t512);
    io.Store(29, t511);
    const auto k515 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0737644315224492888923977L));
    const auto t516 = hn::MulAdd(k515, t509, t507);
    const auto t517 = hn::NegMulAdd(k515, t507, t509);
    io.Store(3, t517);
    io.Store(61, t516);
    const auto t520 = hn::NegMulAdd(k229, t171, t181);
    const auto t521 = hn::MulAdd(k229, t181, t171);
    const auto t522 = hn::NegMulAdd(k232, t149, t159);
    const auto t523 = hn::MulAdd(k232, t159, t149);
    const auto t524 = hn::NegMulAdd(k235, t520, t522);
    const auto t525 = hn::MulAdd(k235, t520, t522);
    const auto t526 = hn::NegMulAdd(k229, t125, t135);
    const auto t527 = hn::MulAdd(k229, t135, t125);
    const auto t528 = hn::NegMulAdd(k232, t103, t113);
    const auto t529 = hn::MulAdd(k232, t113, t103);
    const auto t530 = hn::NegMulAdd(k235, t526, t528);
    const auto t531 = hn::MulAdd(k235, t526, t528);
    const auto t532 = hn::Sub(t524, t530);
    const auto t533 = hn::Add(t524, t530);
    const auto t534 = hn::NegMulAdd(k246, t77, t87);
    const auto t535 = hn::MulAdd(k246, t87, t77);
    const auto t536 = hn::NegMulAdd(k246, t55, t65);
    const auto t537 = hn::MulAdd(k246, t65, t55);
    const auto t538 = hn::Sub(t534, t536);
    const auto t539 = hn::Add(t534, t536);
    const auto t540 = hn::Sub(t31, t41);
    const auto t541 = hn::Add(t41, t31);
    const auto t542 = hn::MulAdd(k255, t540, t19);
    const auto t543 = hn::NegMulAdd(k255, t540, t19);
    const auto t544 = hn::MulAdd(k258, t538, t542);
    const auto t545 = hn::NegMulAdd(k258, t538, t542);
    const auto t546 = hn::MulAdd(k261, t532, t544);
    const auto t547 = hn::NegMulAdd(k261, t532, t544);
    const auto t548 = hn::MulAdd(k235, t521, t523);
    const auto t549 = hn::NegMulAdd(k235, t521, t523);
    const auto t550 = hn::MulAdd(k235, t527, t529);
    const auto t551 = hn::NegMulAdd(k235, t527, t529);
    const auto t552 = hn::Add(t548, t550);
    const auto t553 = hn::Sub(t548, t550);
    const auto t554 = hn::Add(t535, t537);
    const auto t555 = hn::Sub(t535, t537);
    const auto t556 = hn::MulAdd(k255, t541, t9);
    const auto t557 = hn::NegMulAdd(k255, t541, t9);
    const auto t558 = hn::MulAdd(k258, t554, t556);
    const auto t559 = hn::NegMulAdd(k258, t554, t556);
    const auto t560 = hn::MulAdd(k261, t552, t558);
    const auto t561 = hn::NegMulAdd(k261, t552, t558);
    const auto k562 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0491268497694672541053433L));
    const auto t563 = hn::MulAdd(k562, t546, t560);
    const auto t564 = hn::NegMulAdd(k562, t560, t546);
    io.Store(62, t564);
    io.Store(2, t563);
    const auto k567 = hn::Set(d, static_cast<hn::TFromD<D>>(0.906347169019147157946143L));
    const auto t568 = hn::MulAdd(k567, t561, t547);
    const auto t569 = hn::NegMulAdd(k567, t547, t561);
    io.Store(30, t569);
    io.Store(34, t568);
    const auto t572 = hn::NegMulAdd(k261, t553, t545);
    const auto t573 = hn::MulAdd(k261, t553, t545);
    const auto t574 = hn::MulAdd(k261, t533, t559);
    const auto t575 = hn::NegMulAdd(k261, t533, t559);
    const auto k576 = hn::Set(d, static_cast<hn::TFromD<D>>(0.472964775891319928124438L));
    const auto t577 = hn::MulAdd(k576, t572, t574);
    const auto t578 = hn::NegMulAdd(k576, t574, t572);
    io.Store(46, t578);
    io.Store(18, t577);
    const auto k581 = hn::Set(d, static_cast<hn::TFromD<D>>(0.357805721314524104672488L));
    const auto t582 = hn::MulAdd(k581, t575, t573);
    const auto t583 = hn::NegMulAdd(k581, t573, t575);
    io.Store(14, t583);
    io.Store(50, t582);
    const auto t586 = hn::Sub(t525, t549);
    const auto t587 = hn::Add(t549, t525);
    const auto t588 = hn::Sub(t551, t531);
    const auto t589 = hn::Add(t551, t531);
    const auto t590 = hn::Add(t586, t588);
    const auto t591 = hn::Sub(t586, t588);
    const auto t592 = hn::NegMulAdd(k258, t555, t543);
    const auto t593 = hn::MulAdd(k258, t555, t543);
    const auto t594 = hn::MulAdd(k424, t590, t592);
    const auto t595 = hn::NegMulAdd(k424, t590, t592);
    const auto t596 = hn::Add(t587, t589);
    const auto t597 = hn::Sub(t587, t589);
    const auto t598 = hn::MulAdd(k258, t539, t557);
    const auto t599 = hn::NegMulAdd(k258, t539, t557);
    const auto t600 = hn::MulAdd(k424, t596, t598);
    const auto t601 = hn::NegMulAdd(k424, t596, t598);
    const auto k602 = hn::Set(d, static_cast<hn::TFromD<D>>(0.250486960191305461595702L));
    const auto t603 = hn::MulAdd(k602, t594, t600);
    const auto t604 = hn::NegMulAdd(k602, t600, t594);
    io.Store(54, t604);
    io.Store(10, t603);
    const auto k607 = hn::Set(d, static_cast<hn::TFromD<D>>(0.59937693368192376627139L));
    const auto t608 = hn::MulAdd(k607, t601, t595);
    const auto t609 = hn::NegMulAdd(k607, t595, t601);
    io.Store(22, t609);
    io.Store(42, t608);
    const auto t612 = hn::NegMulAdd(k424, t597, t593);
    const auto t613 = hn::MulAdd(k424, t597, t593);
    const auto t614 = hn::MulAdd(k424, t591, t599);
    const auto t615 = hn::NegMulAdd(k424, t591, t599);
    const auto k616 = hn::Set(d, static_cast<hn::TFromD<D>>(0.741650546272035369581267L));
    const auto t617 = hn::MulAdd(k616, t612, t614);
    const auto t618 = hn::NegMulAdd(k616, t614, t612);
    io.Store(38, t618);
    io.Store(26, t617);
    const auto k621 = hn::Set(d, static_cast<hn::TFromD<D>>(0.148335987538347428753677L));
    const auto t622 = hn::MulAdd(k621, t615, t613);
    const auto t623 = hn::NegMulAdd(k621, t613, t615);
    io.Store(6, t623);
    io.Store(58, t622);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
