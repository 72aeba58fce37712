// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT4_ARM64_GAINS_
#define SIMDCT_GENERATED_DCT4_ARM64_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::arm64 {

inline constexpr HeadTail kDct4Of2[] = {
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of4[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of6[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of8[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of12[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of16[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of18[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of32[] = {
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};
inline constexpr HeadTail kDct4Of64[] = {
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
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
    {1.0, 0.0}, {-1.0, 0.0},
};

}  // namespace simdct::detail::gains::arm64

#endif

// Only dct4-inl.h includes this, under its own guard.

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// kGains[k] X[k] = sum over j of x[j] cos(pi (j + 1/2)(k + 1/2) / n). No input is halved.
template <int n>
struct Dct4;

// 0 additions, 0 multiplications, 3 fused multiply-adds.
template <>
struct Dct4<2> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of2;

  template <class T>
  static constexpr T kConstants[4] = {
      T(0.198912367379658), T(0.3826834323650898),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 4> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::MulAdd(k0, x1, x0);
    auto k4 = constants[1];
    const auto t5 = by_factor::NegMulAdd(k4, t3, x1);
    const auto t6 = by_factor::MulAdd(k0, t5, t3);
    io.Store(0, t6);
    io.Store(1, t5);
  }
};

// 4 additions, 0 multiplications, 9 fused multiply-adds.
template <>
struct Dct4<4> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of4;

  template <class T>
  static constexpr T kConstants[8] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.3033466836073424), T(0.5555702330196022),
      T(0.09849140335716425), T(0.19509032201612828),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 8> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x1, x2);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x1);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    const auto t9 = hn::Add(x0, t8);
    const auto t10 = hn::Sub(x0, t8);
    const auto t11 = hn::Add(x3, t7);
    const auto t12 = hn::Sub(x3, t7);
    auto k13 = constants[2];
    const auto t14 = by_factor::MulAdd(k13, t10, t12);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, t10);
    const auto t17 = by_factor::MulAdd(k13, t16, t14);
    auto k18 = constants[4];
    const auto t19 = by_factor::MulAdd(k18, t11, t9);
    auto k20 = constants[5];
    const auto t21 = by_factor::NegMulAdd(k20, t19, t11);
    const auto t22 = by_factor::MulAdd(k18, t21, t19);
    io.Store(2, t17);
    io.Store(3, t21);
    io.Store(0, t22);
    io.Store(1, t16);
  }
};

// 6 additions, 0 multiplications, 21 fused multiply-adds.
template <>
struct Dct4<6> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of6;

  template <class T>
  static constexpr T kConstants[12] = {
      T(0.2679491924311227), T(0.5), T(0.06554346281523823), T(0.1305261922200516),
      T(0.8660254037844386), T(0.198912367379658), T(0.3826834323650898), T(0.3394542588633758),
      T(0.6087614290087207),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 12> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t3 = by_factor::MulAdd(k0, x3, x2);
    auto k4 = constants[1];
    const auto t5 = by_factor::NegMulAdd(k4, t3, x3);
    const auto t6 = by_factor::MulAdd(k0, t5, t3);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t11 = by_factor::MulAdd(k0, x4, x1);
    const auto t12 = by_factor::NegMulAdd(k4, t11, x4);
    const auto t13 = by_factor::MulAdd(k0, t12, t11);
    const auto t14 = hn::Add(t6, t13);
    const auto t15 = hn::Sub(t6, t13);
    const auto t16 = hn::Sub(t5, t12);
    const auto t17 = hn::Add(t5, t12);
    const auto t18 = hn::Add(x0, t14);
    const auto t19 = by_factor::NegMulAdd(k4, t14, x0);
    const auto t20 = hn::Add(x5, t16);
    const auto t21 = by_factor::NegMulAdd(k4, t16, x5);
    auto k22 = constants[2];
    const auto t23 = by_factor::MulAdd(k22, t20, t18);
    auto k24 = constants[3];
    const auto t25 = by_factor::NegMulAdd(k24, t23, t20);
    const auto t26 = by_factor::MulAdd(k22, t25, t23);
    auto k27 = constants[4];
    const auto t28 = by_factor::MulAdd(k27, t17, t19);
    const auto t29 = by_factor::NegMulAdd(k27, t17, t19);
    const auto t30 = by_factor::NegMulAdd(k27, t15, t21);
    const auto t31 = by_factor::MulAdd(k27, t15, t21);
    auto k32 = constants[5];
    const auto t33 = by_factor::MulAdd(k32, t29, t31);
    auto k34 = constants[6];
    const auto t35 = by_factor::NegMulAdd(k34, t33, t29);
    const auto t36 = by_factor::MulAdd(k32, t35, t33);
    io.Store(0, t26);
    io.Store(1, t35);
    io.Store(4, t36);
    io.Store(5, t25);
    auto k41 = constants[7];
    const auto t42 = by_factor::MulAdd(k41, t30, t28);
    auto k43 = constants[8];
    const auto t44 = by_factor::NegMulAdd(k43, t42, t30);
    const auto t45 = by_factor::MulAdd(k41, t44, t42);
    io.Store(2, t45);
    io.Store(3, t44);
  }
};

// 16 additions, 0 multiplications, 21 fused multiply-adds.
template <>
struct Dct4<8> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of8;

  template <class T>
  static constexpr T kConstants[12] = {
      T(0.198912367379658), T(0.3826834323650898), T(0.41421356237309503), T(0.7071067811865476),
      T(0.3578057213145241), T(0.6343932841636455), T(0.049126849769467254), T(0.0980171403295606),
      T(0.14833598753834742), T(0.2902846772544624), T(0.25048696019130545), T(0.47139673682599764),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 12> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x5, x2);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x5);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto t10 = by_factor::MulAdd(k9, x3, x4);
    auto k11 = constants[3];
    const auto t12 = by_factor::NegMulAdd(k11, t10, x3);
    const auto t13 = by_factor::MulAdd(k9, t12, t10);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t18 = by_factor::MulAdd(k0, x6, x1);
    const auto t19 = by_factor::NegMulAdd(k6, t18, x6);
    const auto t20 = by_factor::MulAdd(k0, t19, t18);
    const auto t21 = hn::Add(x0, t13);
    const auto t22 = hn::Sub(x0, t13);
    const auto t23 = hn::Add(x7, t12);
    const auto t24 = hn::Sub(x7, t12);
    const auto t25 = hn::Add(t8, t20);
    const auto t26 = hn::Sub(t8, t20);
    const auto t27 = hn::Sub(t7, t19);
    const auto t28 = hn::Add(t7, t19);
    const auto t29 = hn::Add(t21, t25);
    const auto t30 = hn::Sub(t21, t25);
    const auto t31 = hn::Add(t23, t27);
    const auto t32 = hn::Sub(t23, t27);
    auto k33 = constants[4];
    const auto t34 = by_factor::MulAdd(k33, t30, t32);
    auto k35 = constants[5];
    const auto t36 = by_factor::NegMulAdd(k35, t34, t30);
    const auto t37 = by_factor::MulAdd(k33, t36, t34);
    auto k38 = constants[6];
    const auto t39 = by_factor::MulAdd(k38, t31, t29);
    auto k40 = constants[7];
    const auto t41 = by_factor::NegMulAdd(k40, t39, t31);
    const auto t42 = by_factor::MulAdd(k38, t41, t39);
    const auto t43 = hn::Add(t22, t28);
    const auto t44 = hn::Sub(t22, t28);
    const auto t45 = hn::Sub(t24, t26);
    const auto t46 = hn::Add(t24, t26);
    auto k47 = constants[8];
    const auto t48 = by_factor::MulAdd(k47, t44, t46);
    auto k49 = constants[9];
    const auto t50 = by_factor::NegMulAdd(k49, t48, t44);
    const auto t51 = by_factor::MulAdd(k47, t50, t48);
    io.Store(0, t42);
    io.Store(1, t50);
    io.Store(6, t51);
    io.Store(7, t41);
    auto k56 = constants[10];
    const auto t57 = by_factor::MulAdd(k56, t45, t43);
    auto k58 = constants[11];
    const auto t59 = by_factor::NegMulAdd(k58, t57, t45);
    const auto t60 = by_factor::MulAdd(k56, t59, t57);
    io.Store(4, t37);
    io.Store(5, t59);
    io.Store(2, t60);
    io.Store(3, t36);
  }
};

// 24 additions, 0 multiplications, 45 fused multiply-adds.
template <>
struct Dct4<12> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of12;

  template <class T>
  static constexpr T kConstants[20] = {
      T(0.13165249758739586), T(0.25881904510252074), T(0.2679491924311227), T(0.5),
      T(0.41421356237309503), T(0.7071067811865476), T(0.8660254037844386), T(0.3763733489130576),
      T(0.6593458151000688), T(0.032736610412972586), T(0.06540312923014306), T(0.1651006681921965),
      T(0.3214394653031616), T(0.2331672971701984), T(0.4422886902190013), T(0.09849140335716425),
      T(0.19509032201612828), T(0.3033466836073424), T(0.5555702330196022),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 20> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x9, x2);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x9);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t14 = by_factor::MulAdd(k9, x7, x4);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x7);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    auto k18 = constants[4];
    const auto t19 = by_factor::MulAdd(k18, x5, x6);
    auto k20 = constants[5];
    const auto t21 = by_factor::NegMulAdd(k20, t19, x5);
    const auto t22 = by_factor::MulAdd(k18, t21, t19);
    const auto t23 = by_factor::MulAdd(k9, x8, x3);
    const auto t24 = by_factor::NegMulAdd(k15, t23, x8);
    const auto t25 = by_factor::MulAdd(k9, t24, t23);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t30 = by_factor::MulAdd(k0, x10, x1);
    const auto t31 = by_factor::NegMulAdd(k6, t30, x10);
    const auto t32 = by_factor::MulAdd(k0, t31, t30);
    const auto t33 = hn::Add(t17, t25);
    const auto t34 = hn::Sub(t17, t25);
    const auto t35 = hn::Sub(t16, t24);
    const auto t36 = hn::Add(t16, t24);
    const auto t37 = hn::Add(x0, t33);
    const auto t38 = by_factor::NegMulAdd(k15, t33, x0);
    const auto t39 = hn::Add(x11, t35);
    const auto t40 = by_factor::NegMulAdd(k15, t35, x11);
    auto k41 = constants[6];
    const auto t42 = by_factor::MulAdd(k41, t36, t38);
    const auto t43 = by_factor::NegMulAdd(k41, t36, t38);
    const auto t44 = by_factor::NegMulAdd(k41, t34, t40);
    const auto t45 = by_factor::MulAdd(k41, t34, t40);
    const auto t46 = hn::Add(t32, t8);
    const auto t47 = hn::Sub(t32, t8);
    const auto t48 = hn::Sub(t7, t31);
    const auto t49 = hn::Add(t31, t7);
    const auto t50 = hn::Add(t22, t46);
    const auto t51 = by_factor::NegMulAdd(k15, t46, t22);
    const auto t52 = hn::Add(t21, t48);
    const auto t53 = by_factor::NegMulAdd(k15, t48, t21);
    const auto t54 = by_factor::NegMulAdd(k41, t49, t51);
    const auto t55 = by_factor::MulAdd(k41, t49, t51);
    const auto t56 = by_factor::NegMulAdd(k41, t47, t53);
    const auto t57 = by_factor::MulAdd(k41, t47, t53);
    const auto t58 = hn::Add(t37, t50);
    const auto t59 = hn::Sub(t37, t50);
    const auto t60 = hn::Add(t39, t52);
    const auto t61 = hn::Sub(t39, t52);
    auto k62 = constants[7];
    const auto t63 = by_factor::MulAdd(k62, t59, t61);
    auto k64 = constants[8];
    const auto t65 = by_factor::NegMulAdd(k64, t63, t59);
    const auto t66 = by_factor::MulAdd(k62, t65, t63);
    auto k67 = constants[9];
    const auto t68 = by_factor::MulAdd(k67, t60, t58);
    auto k69 = constants[10];
    const auto t70 = by_factor::NegMulAdd(k69, t68, t60);
    const auto t71 = by_factor::MulAdd(k67, t70, t68);
    const auto t72 = hn::Add(t42, t54);
    const auto t73 = hn::Sub(t42, t54);
    const auto t74 = hn::Add(t44, t56);
    const auto t75 = hn::Sub(t44, t56);
    auto k76 = constants[11];
    const auto t77 = by_factor::MulAdd(k76, t75, t73);
    auto k78 = constants[12];
    const auto t79 = by_factor::NegMulAdd(k78, t77, t75);
    const auto t80 = by_factor::MulAdd(k76, t79, t77);
    auto k81 = constants[13];
    const auto t82 = by_factor::MulAdd(k81, t72, t74);
    auto k83 = constants[14];
    const auto t84 = by_factor::NegMulAdd(k83, t82, t72);
    const auto t85 = by_factor::MulAdd(k81, t84, t82);
    io.Store(2, t80);
    io.Store(3, t84);
    io.Store(8, t85);
    io.Store(9, t79);
    const auto t90 = hn::Add(t43, t55);
    const auto t91 = hn::Sub(t43, t55);
    const auto t92 = hn::Add(t45, t57);
    const auto t93 = hn::Sub(t45, t57);
    auto k94 = constants[15];
    const auto t95 = by_factor::MulAdd(k94, t91, t93);
    auto k96 = constants[16];
    const auto t97 = by_factor::NegMulAdd(k96, t95, t91);
    const auto t98 = by_factor::MulAdd(k94, t97, t95);
    io.Store(0, t71);
    io.Store(1, t97);
    io.Store(10, t98);
    io.Store(11, t70);
    auto k103 = constants[17];
    const auto t104 = by_factor::MulAdd(k103, t92, t90);
    auto k105 = constants[18];
    const auto t106 = by_factor::NegMulAdd(k105, t104, t92);
    const auto t107 = by_factor::MulAdd(k103, t106, t104);
    io.Store(6, t66);
    io.Store(7, t106);
    io.Store(4, t107);
    io.Store(5, t65);
  }
};

// 48 additions, 0 multiplications, 51 fused multiply-adds.
template <>
struct Dct4<16> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of16;

  template <class T>
  static constexpr T kConstants[24] = {
      T(0.09849140335716425), T(0.19509032201612828), T(0.198912367379658), T(0.3826834323650898),
      T(0.3033466836073424), T(0.5555702330196022), T(0.41421356237309503), T(0.7071067811865476),
      T(0.38574256627112125), T(0.6715589548470184), T(0.024548622108925444), T(0.049067674327418015),
      T(0.17351646013785577), T(0.33688985339222005), T(0.2245575093171293), T(0.4275550934302821),
      T(0.2767372701404143), T(0.5141027441932218), T(0.12333823613673868), T(0.2429801799032639),
      T(0.07376443152244928), T(0.14673047445536175), T(0.3303553773443339), T(0.5956993044924334),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 24> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x13, x2);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x13);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t14 = by_factor::MulAdd(k9, x11, x4);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x11);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    auto k18 = constants[4];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t23 = by_factor::MulAdd(k18, x9, x6);
    auto k24 = constants[5];
    const auto t25 = by_factor::NegMulAdd(k24, t23, x9);
    const auto t26 = by_factor::MulAdd(k18, t25, t23);
    auto k27 = constants[6];
    const auto t28 = by_factor::MulAdd(k27, x7, x8);
    auto k29 = constants[7];
    const auto t30 = by_factor::NegMulAdd(k29, t28, x7);
    const auto t31 = by_factor::MulAdd(k27, t30, t28);
    const auto t32 = by_factor::MulAdd(k18, x10, x5);
    const auto t33 = by_factor::NegMulAdd(k24, t32, x10);
    const auto t34 = by_factor::MulAdd(k18, t33, t32);
    const auto t35 = by_factor::MulAdd(k9, x12, x3);
    const auto t36 = by_factor::NegMulAdd(k15, t35, x12);
    const auto t37 = by_factor::MulAdd(k9, t36, t35);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t42 = by_factor::MulAdd(k0, x14, x1);
    const auto t43 = by_factor::NegMulAdd(k6, t42, x14);
    const auto t44 = by_factor::MulAdd(k0, t43, t42);
    const auto t45 = hn::Add(x0, t31);
    const auto t46 = hn::Sub(x0, t31);
    const auto t47 = hn::Add(x15, t30);
    const auto t48 = hn::Sub(x15, t30);
    const auto t49 = hn::Add(t17, t37);
    const auto t50 = hn::Sub(t17, t37);
    const auto t51 = hn::Sub(t16, t36);
    const auto t52 = hn::Add(t16, t36);
    const auto t53 = hn::Add(t45, t49);
    const auto t54 = hn::Sub(t45, t49);
    const auto t55 = hn::Add(t47, t51);
    const auto t56 = hn::Sub(t47, t51);
    const auto t57 = hn::Add(t46, t52);
    const auto t58 = hn::Sub(t46, t52);
    const auto t59 = hn::Sub(t48, t50);
    const auto t60 = hn::Add(t48, t50);
    const auto t61 = hn::Add(t8, t34);
    const auto t62 = hn::Sub(t8, t34);
    const auto t63 = hn::Sub(t7, t33);
    const auto t64 = hn::Add(t7, t33);
    const auto t65 = by_factor::MulAdd(k27, t64, t62);
    const auto t66 = by_factor::NegMulAdd(k29, t65, t64);
    const auto t67 = by_factor::MulAdd(k27, t66, t65);
    const auto t68 = hn::Add(t44, t26);
    const auto t69 = hn::Sub(t44, t26);
    const auto t70 = hn::Sub(t25, t43);
    const auto t71 = hn::Add(t43, t25);
    const auto t72 = by_factor::MulAdd(k27, t71, t69);
    const auto t73 = by_factor::NegMulAdd(k29, t72, t71);
    const auto t74 = by_factor::MulAdd(k27, t73, t72);
    const auto t75 = hn::Add(t61, t68);
    const auto t76 = hn::Sub(t61, t68);
    const auto t77 = hn::Add(t63, t70);
    const auto t78 = hn::Sub(t63, t70);
    const auto t79 = hn::Add(t53, t75);
    const auto t80 = hn::Sub(t53, t75);
    const auto t81 = hn::Add(t55, t77);
    const auto t82 = hn::Sub(t55, t77);
    auto k83 = constants[8];
    const auto t84 = by_factor::MulAdd(k83, t80, t82);
    auto k85 = constants[9];
    const auto t86 = by_factor::NegMulAdd(k85, t84, t80);
    const auto t87 = by_factor::MulAdd(k83, t86, t84);
    auto k88 = constants[10];
    const auto t89 = by_factor::MulAdd(k88, t81, t79);
    auto k90 = constants[11];
    const auto t91 = by_factor::NegMulAdd(k90, t89, t81);
    const auto t92 = by_factor::MulAdd(k88, t91, t89);
    const auto t93 = hn::Add(t54, t78);
    const auto t94 = hn::Sub(t54, t78);
    const auto t95 = hn::Sub(t56, t76);
    const auto t96 = hn::Add(t56, t76);
    auto k97 = constants[12];
    const auto t98 = by_factor::MulAdd(k97, t94, t96);
    auto k99 = constants[13];
    const auto t100 = by_factor::NegMulAdd(k99, t98, t94);
    const auto t101 = by_factor::MulAdd(k97, t100, t98);
    auto k102 = constants[14];
    const auto t103 = by_factor::MulAdd(k102, t95, t93);
    auto k104 = constants[15];
    const auto t105 = by_factor::NegMulAdd(k104, t103, t95);
    const auto t106 = by_factor::MulAdd(k102, t105, t103);
    const auto t107 = hn::Add(t67, t74);
    const auto t108 = hn::Sub(t67, t74);
    const auto t109 = hn::Sub(t66, t73);
    const auto t110 = hn::Add(t66, t73);
    const auto t111 = hn::Add(t57, t107);
    const auto t112 = hn::Sub(t57, t107);
    const auto t113 = hn::Add(t59, t109);
    const auto t114 = hn::Sub(t59, t109);
    auto k115 = constants[16];
    const auto t116 = by_factor::MulAdd(k115, t112, t114);
    auto k117 = constants[17];
    const auto t118 = by_factor::NegMulAdd(k117, t116, t112);
    const auto t119 = by_factor::MulAdd(k115, t118, t116);
    io.Store(4, t106);
    io.Store(5, t118);
    io.Store(10, t119);
    io.Store(11, t105);
    auto k124 = constants[18];
    const auto t125 = by_factor::MulAdd(k124, t113, t111);
    auto k126 = constants[19];
    const auto t127 = by_factor::NegMulAdd(k126, t125, t113);
    const auto t128 = by_factor::MulAdd(k124, t127, t125);
    io.Store(12, t101);
    io.Store(13, t127);
    io.Store(2, t128);
    io.Store(3, t100);
    const auto t133 = hn::Add(t58, t110);
    const auto t134 = hn::Sub(t58, t110);
    const auto t135 = hn::Sub(t60, t108);
    const auto t136 = hn::Add(t60, t108);
    auto k137 = constants[20];
    const auto t138 = by_factor::MulAdd(k137, t134, t136);
    auto k139 = constants[21];
    const auto t140 = by_factor::NegMulAdd(k139, t138, t134);
    const auto t141 = by_factor::MulAdd(k137, t140, t138);
    io.Store(0, t92);
    io.Store(1, t140);
    io.Store(14, t141);
    io.Store(15, t91);
    auto k146 = constants[22];
    const auto t147 = by_factor::MulAdd(k146, t135, t133);
    auto k148 = constants[23];
    const auto t149 = by_factor::NegMulAdd(k148, t147, t135);
    const auto t150 = by_factor::MulAdd(k146, t149, t147);
    io.Store(8, t87);
    io.Store(9, t149);
    io.Store(6, t150);
    io.Store(7, t86);
  }
};

// 36 additions, 0 multiplications, 99 fused multiply-adds.
template <>
struct Dct4<18> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of18;

  template <class T>
  static constexpr T kConstants[28] = {
      T(0.08748866352592401), T(0.17364817766693036), T(0.17632698070846498), T(0.3420201433256687),
      T(0.2679491924311227), T(0.5), T(0.36397023426620234), T(0.6427876096865394),
      T(0.8660254037844386), T(0.021820077622149475), T(0.043619387365336), T(0.24469844322903436),
      T(0.4617486132350339), T(0.2914734195860876), T(0.5372996083468239), T(0.10951781168324146),
      T(0.21643961393810288), T(0.15391472105982906), T(0.3007057995042731), T(0.38887873185298966),
      T(0.6755902076156602), T(0.198912367379658), T(0.3826834323650898), T(0.06554346281523823),
      T(0.1305261922200516), T(0.3394542588633758), T(0.6087614290087207),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 28> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t5 = by_factor::MulAdd(k0, x15, x2);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x15);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    auto k9 = constants[2];
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t14 = by_factor::MulAdd(k9, x13, x4);
    auto k15 = constants[3];
    const auto t16 = by_factor::NegMulAdd(k15, t14, x13);
    const auto t17 = by_factor::MulAdd(k9, t16, t14);
    auto k18 = constants[4];
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t23 = by_factor::MulAdd(k18, x11, x6);
    auto k24 = constants[5];
    const auto t25 = by_factor::NegMulAdd(k24, t23, x11);
    const auto t26 = by_factor::MulAdd(k18, t25, t23);
    auto k27 = constants[6];
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t30 = by_factor::MulAdd(k27, x9, x8);
    auto k31 = constants[7];
    const auto t32 = by_factor::NegMulAdd(k31, t30, x9);
    const auto t33 = by_factor::MulAdd(k27, t32, t30);
    const auto t34 = by_factor::MulAdd(k27, x10, x7);
    const auto t35 = by_factor::NegMulAdd(k31, t34, x10);
    const auto t36 = by_factor::MulAdd(k27, t35, t34);
    const auto t37 = by_factor::MulAdd(k18, x12, x5);
    const auto t38 = by_factor::NegMulAdd(k24, t37, x12);
    const auto t39 = by_factor::MulAdd(k18, t38, t37);
    const auto t40 = by_factor::MulAdd(k9, x14, x3);
    const auto t41 = by_factor::NegMulAdd(k15, t40, x14);
    const auto t42 = by_factor::MulAdd(k9, t41, t40);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t47 = by_factor::MulAdd(k0, x16, x1);
    const auto t48 = by_factor::NegMulAdd(k6, t47, x16);
    const auto t49 = by_factor::MulAdd(k0, t48, t47);
    const auto t50 = hn::Add(t26, t39);
    const auto t51 = hn::Sub(t26, t39);
    const auto t52 = hn::Sub(t25, t38);
    const auto t53 = hn::Add(t25, t38);
    const auto t54 = hn::Add(x0, t50);
    const auto t55 = by_factor::NegMulAdd(k24, t50, x0);
    const auto t56 = hn::Add(x17, t52);
    const auto t57 = by_factor::NegMulAdd(k24, t52, x17);
    auto k58 = constants[8];
    const auto t59 = by_factor::MulAdd(k58, t53, t55);
    const auto t60 = by_factor::NegMulAdd(k58, t53, t55);
    const auto t61 = by_factor::NegMulAdd(k58, t51, t57);
    const auto t62 = by_factor::MulAdd(k58, t51, t57);
    const auto t63 = hn::Add(t33, t42);
    const auto t64 = hn::Sub(t33, t42);
    const auto t65 = hn::Sub(t32, t41);
    const auto t66 = hn::Add(t32, t41);
    const auto t67 = hn::Add(t8, t63);
    const auto t68 = by_factor::NegMulAdd(k24, t63, t8);
    const auto t69 = hn::Add(t7, t65);
    const auto t70 = by_factor::NegMulAdd(k24, t65, t7);
    const auto t71 = by_factor::MulAdd(k58, t66, t68);
    const auto t72 = by_factor::NegMulAdd(k58, t66, t68);
    const auto t73 = by_factor::NegMulAdd(k58, t64, t70);
    const auto t74 = by_factor::MulAdd(k58, t64, t70);
    const auto t75 = by_factor::MulAdd(k0, t72, t74);
    const auto t76 = by_factor::NegMulAdd(k6, t75, t72);
    const auto t77 = by_factor::MulAdd(k0, t76, t75);
    const auto t78 = by_factor::MulAdd(k27, t73, t71);
    const auto t79 = by_factor::NegMulAdd(k31, t78, t73);
    const auto t80 = by_factor::MulAdd(k27, t79, t78);
    const auto t81 = hn::Add(t36, t49);
    const auto t82 = hn::Sub(t36, t49);
    const auto t83 = hn::Add(t35, t48);
    const auto t84 = hn::Sub(t48, t35);
    const auto t85 = hn::Add(t17, t81);
    const auto t86 = by_factor::NegMulAdd(k24, t81, t17);
    const auto t87 = hn::Sub(t16, t83);
    const auto t88 = by_factor::MulAdd(k24, t83, t16);
    const auto t89 = by_factor::MulAdd(k58, t84, t86);
    const auto t90 = by_factor::NegMulAdd(k58, t84, t86);
    const auto t91 = by_factor::NegMulAdd(k58, t82, t88);
    const auto t92 = by_factor::MulAdd(k58, t82, t88);
    const auto t93 = by_factor::NegMulAdd(k9, t92, t90);
    const auto t94 = by_factor::MulAdd(k15, t93, t92);
    const auto t95 = by_factor::NegMulAdd(k9, t94, t93);
    const auto t96 = by_factor::MulAdd(k0, t89, t91);
    const auto t97 = by_factor::NegMulAdd(k6, t96, t89);
    const auto t98 = by_factor::MulAdd(k0, t97, t96);
    const auto t99 = hn::Add(t67, t85);
    const auto t100 = hn::Sub(t67, t85);
    const auto t101 = hn::Add(t69, t87);
    const auto t102 = hn::Sub(t69, t87);
    const auto t103 = hn::Add(t54, t99);
    const auto t104 = by_factor::NegMulAdd(k24, t99, t54);
    const auto t105 = hn::Add(t56, t101);
    const auto t106 = by_factor::NegMulAdd(k24, t101, t56);
    auto k107 = constants[9];
    const auto t108 = by_factor::MulAdd(k107, t105, t103);
    auto k109 = constants[10];
    const auto t110 = by_factor::NegMulAdd(k109, t108, t105);
    const auto t111 = by_factor::MulAdd(k107, t110, t108);
    const auto t112 = by_factor::MulAdd(k58, t102, t104);
    const auto t113 = by_factor::NegMulAdd(k58, t102, t104);
    const auto t114 = by_factor::NegMulAdd(k58, t100, t106);
    const auto t115 = by_factor::MulAdd(k58, t100, t106);
    auto k116 = constants[11];
    const auto t117 = by_factor::MulAdd(k116, t113, t115);
    auto k118 = constants[12];
    const auto t119 = by_factor::NegMulAdd(k118, t117, t113);
    const auto t120 = by_factor::MulAdd(k116, t119, t117);
    auto k121 = constants[13];
    const auto t122 = by_factor::MulAdd(k121, t114, t112);
    auto k123 = constants[14];
    const auto t124 = by_factor::NegMulAdd(k123, t122, t114);
    const auto t125 = by_factor::MulAdd(k121, t124, t122);
    const auto t126 = hn::Add(t80, t98);
    const auto t127 = hn::Sub(t80, t98);
    const auto t128 = hn::Sub(t79, t97);
    const auto t129 = hn::Add(t79, t97);
    const auto t130 = hn::Add(t59, t126);
    const auto t131 = by_factor::NegMulAdd(k24, t126, t59);
    const auto t132 = hn::Add(t61, t128);
    const auto t133 = by_factor::NegMulAdd(k24, t128, t61);
    auto k134 = constants[15];
    const auto t135 = by_factor::MulAdd(k134, t132, t130);
    auto k136 = constants[16];
    const auto t137 = by_factor::NegMulAdd(k136, t135, t132);
    const auto t138 = by_factor::MulAdd(k134, t137, t135);
    const auto t139 = by_factor::MulAdd(k58, t129, t131);
    const auto t140 = by_factor::NegMulAdd(k58, t129, t131);
    const auto t141 = by_factor::NegMulAdd(k58, t127, t133);
    const auto t142 = by_factor::MulAdd(k58, t127, t133);
    auto k143 = constants[17];
    const auto t144 = by_factor::MulAdd(k143, t140, t142);
    auto k145 = constants[18];
    const auto t146 = by_factor::NegMulAdd(k145, t144, t140);
    const auto t147 = by_factor::MulAdd(k143, t146, t144);
    io.Store(2, t138);
    io.Store(3, t146);
    io.Store(14, t147);
    io.Store(15, t137);
    auto k152 = constants[19];
    const auto t153 = by_factor::MulAdd(k152, t141, t139);
    auto k154 = constants[20];
    const auto t155 = by_factor::NegMulAdd(k154, t153, t141);
    const auto t156 = by_factor::MulAdd(k152, t155, t153);
    io.Store(8, t156);
    io.Store(9, t155);
    const auto t159 = hn::Sub(t77, t95);
    const auto t160 = hn::Add(t77, t95);
    const auto t161 = hn::Add(t76, t94);
    const auto t162 = hn::Sub(t94, t76);
    const auto t163 = hn::Add(t60, t159);
    const auto t164 = by_factor::NegMulAdd(k24, t159, t60);
    const auto t165 = hn::Sub(t62, t161);
    const auto t166 = by_factor::MulAdd(k24, t161, t62);
    auto k167 = constants[21];
    const auto t168 = by_factor::MulAdd(k167, t165, t163);
    auto k169 = constants[22];
    const auto t170 = by_factor::NegMulAdd(k169, t168, t165);
    const auto t171 = by_factor::MulAdd(k167, t170, t168);
    io.Store(12, t120);
    io.Store(13, t170);
    io.Store(4, t171);
    io.Store(5, t119);
    const auto t176 = by_factor::MulAdd(k58, t162, t164);
    const auto t177 = by_factor::NegMulAdd(k58, t162, t164);
    const auto t178 = by_factor::NegMulAdd(k58, t160, t166);
    const auto t179 = by_factor::MulAdd(k58, t160, t166);
    auto k180 = constants[23];
    const auto t181 = by_factor::MulAdd(k180, t177, t179);
    auto k182 = constants[24];
    const auto t183 = by_factor::NegMulAdd(k182, t181, t177);
    const auto t184 = by_factor::MulAdd(k180, t183, t181);
    io.Store(0, t111);
    io.Store(1, t183);
    io.Store(16, t184);
    io.Store(17, t110);
    auto k189 = constants[25];
    const auto t190 = by_factor::MulAdd(k189, t176, t178);
    auto k191 = constants[26];
    const auto t192 = by_factor::NegMulAdd(k191, t190, t176);
    const auto t193 = by_factor::MulAdd(k189, t192, t190);
    io.Store(6, t125);
    io.Store(7, t192);
    io.Store(10, t193);
    io.Store(11, t124);
  }
};

// 128 additions, 0 multiplications, 117 fused multiply-adds.
template <>
struct Dct4<32> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of32;

  template <class T>
  static constexpr T kConstants[48] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
      T(0.09849140335716425), T(0.19509032201612828), T(0.3033466836073424), T(0.5555702330196022),
      T(0.049126849769467254), T(0.0980171403295606), T(0.3578057213145241), T(0.6343932841636455),
      T(0.25048696019130545), T(0.47139673682599764), T(0.14833598753834742), T(0.2902846772544624),
      T(0.3999081985145372), T(0.6895405447370669), T(0.012272462379566276), T(0.024541228522912288),
      T(0.37171042261274345), T(0.6531728429537768), T(0.03683218099484564), T(0.07356456359966743),
      T(0.3440226015924263), T(0.6152315905806268), T(0.061436352581593766), T(0.1224106751992162),
      T(0.3167985269526038), T(0.5758081914178453), T(0.0861148511976279), T(0.17096188876030122),
      T(0.2899946261126061), T(0.5349976198870973), T(0.11089791159591303), T(0.2191012401568698),
      T(0.263569659899918), T(0.49289819222978404), T(0.13581627870938773), T(0.26671275747489837),
      T(0.23748444881607017), T(0.4496113296546066), T(0.16090136245348916), T(0.31368174039889146),
      T(0.21170162402398335), T(0.40524131400498986), T(0.18618539952758373), T(0.35989503653498817),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 48> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t5 = by_factor::MulAdd(k0, x15, x16);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x15);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto t11 = hn::Add(x31, t7);
    const auto t12 = hn::Sub(x31, t7);
    auto k13 = constants[2];
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t18 = by_factor::MulAdd(k13, x23, x8);
    auto k19 = constants[3];
    const auto t20 = by_factor::NegMulAdd(k19, t18, x23);
    const auto t21 = by_factor::MulAdd(k13, t20, t18);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t26 = by_factor::MulAdd(k13, x24, x7);
    const auto t27 = by_factor::NegMulAdd(k19, t26, x24);
    const auto t28 = by_factor::MulAdd(k13, t27, t26);
    const auto t29 = hn::Sub(t20, t27);
    const auto t30 = hn::Add(t20, t27);
    const auto t31 = hn::Add(t11, t29);
    const auto t32 = hn::Sub(t11, t29);
    auto k33 = constants[4];
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t38 = by_factor::MulAdd(k33, x27, x4);
    auto k39 = constants[5];
    const auto t40 = by_factor::NegMulAdd(k39, t38, x27);
    const auto t41 = by_factor::MulAdd(k33, t40, t38);
    auto k42 = constants[6];
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t47 = by_factor::MulAdd(k42, x20, x11);
    auto k48 = constants[7];
    const auto t49 = by_factor::NegMulAdd(k48, t47, x20);
    const auto t50 = by_factor::MulAdd(k42, t49, t47);
    const auto t51 = hn::Sub(t40, t49);
    const auto t52 = hn::Add(t40, t49);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t57 = by_factor::MulAdd(k42, x19, x12);
    const auto t58 = by_factor::NegMulAdd(k48, t57, x19);
    const auto t59 = by_factor::MulAdd(k42, t58, t57);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t64 = by_factor::MulAdd(k33, x28, x3);
    const auto t65 = by_factor::NegMulAdd(k39, t64, x28);
    const auto t66 = by_factor::MulAdd(k33, t65, t64);
    const auto t67 = hn::Sub(t58, t65);
    const auto t68 = hn::Add(t65, t58);
    const auto t69 = hn::Add(t51, t67);
    const auto t70 = hn::Sub(t51, t67);
    const auto t71 = hn::Add(t31, t69);
    const auto t72 = hn::Sub(t31, t69);
    auto k73 = constants[8];
    const auto t74 = by_factor::MulAdd(k73, x29, x2);
    auto k75 = constants[9];
    const auto t76 = by_factor::NegMulAdd(k75, t74, x29);
    const auto t77 = by_factor::MulAdd(k73, t76, t74);
    auto k78 = constants[10];
    const auto t79 = by_factor::MulAdd(k78, x18, x13);
    auto k80 = constants[11];
    const auto t81 = by_factor::NegMulAdd(k80, t79, x18);
    const auto t82 = by_factor::MulAdd(k78, t81, t79);
    const auto t83 = hn::Sub(t76, t81);
    const auto t84 = hn::Add(t76, t81);
    auto k85 = constants[12];
    const auto t86 = by_factor::MulAdd(k85, x21, x10);
    auto k87 = constants[13];
    const auto t88 = by_factor::NegMulAdd(k87, t86, x21);
    const auto t89 = by_factor::MulAdd(k85, t88, t86);
    auto k90 = constants[14];
    const auto t91 = by_factor::MulAdd(k90, x26, x5);
    auto k92 = constants[15];
    const auto t93 = by_factor::NegMulAdd(k92, t91, x26);
    const auto t94 = by_factor::MulAdd(k90, t93, t91);
    const auto t95 = hn::Sub(t88, t93);
    const auto t96 = hn::Add(t88, t93);
    const auto t97 = hn::Add(t83, t95);
    const auto t98 = hn::Sub(t83, t95);
    const auto t99 = by_factor::MulAdd(k78, x17, x14);
    const auto t100 = by_factor::NegMulAdd(k80, t99, x17);
    const auto t101 = by_factor::MulAdd(k78, t100, t99);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t104 = by_factor::MulAdd(k73, x30, x1);
    const auto t105 = by_factor::NegMulAdd(k75, t104, x30);
    const auto t106 = by_factor::MulAdd(k73, t105, t104);
    const auto t107 = hn::Sub(t100, t105);
    const auto t108 = hn::Add(t105, t100);
    const auto t109 = by_factor::MulAdd(k90, x25, x6);
    const auto t110 = by_factor::NegMulAdd(k92, t109, x25);
    const auto t111 = by_factor::MulAdd(k90, t110, t109);
    const auto t112 = by_factor::MulAdd(k85, x22, x9);
    const auto t113 = by_factor::NegMulAdd(k87, t112, x22);
    const auto t114 = by_factor::MulAdd(k85, t113, t112);
    const auto t115 = hn::Sub(t110, t113);
    const auto t116 = hn::Add(t110, t113);
    const auto t117 = hn::Add(t107, t115);
    const auto t118 = hn::Sub(t107, t115);
    const auto t119 = hn::Add(t97, t117);
    const auto t120 = hn::Sub(t97, t117);
    const auto t121 = hn::Add(t71, t119);
    const auto t122 = hn::Sub(t71, t119);
    const auto t123 = hn::Add(x0, t8);
    const auto t124 = hn::Sub(x0, t8);
    const auto t125 = hn::Add(t21, t28);
    const auto t126 = hn::Sub(t21, t28);
    const auto t127 = hn::Add(t123, t125);
    const auto t128 = hn::Sub(t123, t125);
    const auto t129 = hn::Add(t41, t50);
    const auto t130 = hn::Sub(t41, t50);
    const auto t131 = by_factor::MulAdd(k0, t52, t130);
    const auto t132 = by_factor::NegMulAdd(k6, t131, t52);
    const auto t133 = by_factor::MulAdd(k0, t132, t131);
    const auto t134 = hn::Add(t66, t59);
    const auto t135 = hn::Sub(t66, t59);
    const auto t136 = by_factor::MulAdd(k0, t68, t135);
    const auto t137 = by_factor::NegMulAdd(k6, t136, t68);
    const auto t138 = by_factor::MulAdd(k0, t137, t136);
    const auto t139 = hn::Add(t129, t134);
    const auto t140 = hn::Sub(t129, t134);
    const auto t141 = hn::Add(t127, t139);
    const auto t142 = hn::Sub(t127, t139);
    const auto t143 = hn::Add(t77, t82);
    const auto t144 = hn::Sub(t77, t82);
    const auto t145 = hn::Add(t89, t94);
    const auto t146 = hn::Sub(t89, t94);
    const auto t147 = hn::Add(t143, t145);
    const auto t148 = hn::Sub(t143, t145);
    const auto t149 = by_factor::MulAdd(k0, t98, t148);
    const auto t150 = by_factor::NegMulAdd(k6, t149, t98);
    const auto t151 = by_factor::MulAdd(k0, t150, t149);
    const auto t152 = hn::Add(t106, t101);
    const auto t153 = hn::Sub(t106, t101);
    const auto t154 = hn::Add(t111, t114);
    const auto t155 = hn::Sub(t111, t114);
    const auto t156 = hn::Add(t152, t154);
    const auto t157 = hn::Sub(t152, t154);
    const auto t158 = by_factor::NegMulAdd(k0, t118, t157);
    const auto t159 = by_factor::MulAdd(k6, t158, t118);
    const auto t160 = by_factor::NegMulAdd(k0, t159, t158);
    const auto t161 = hn::Add(t147, t156);
    const auto t162 = hn::Sub(t147, t156);
    const auto t163 = hn::Add(t141, t161);
    const auto t164 = hn::Sub(t141, t161);
    auto k165 = constants[16];
    const auto t166 = by_factor::MulAdd(k165, t164, t122);
    auto k167 = constants[17];
    const auto t168 = by_factor::NegMulAdd(k167, t166, t164);
    const auto t169 = by_factor::MulAdd(k165, t168, t166);
    auto k170 = constants[18];
    const auto t171 = by_factor::MulAdd(k170, t121, t163);
    auto k172 = constants[19];
    const auto t173 = by_factor::NegMulAdd(k172, t171, t121);
    const auto t174 = by_factor::MulAdd(k170, t173, t171);
    const auto t175 = hn::Sub(t124, t30);
    const auto t176 = hn::Add(t124, t30);
    const auto t177 = hn::Add(t132, t137);
    const auto t178 = hn::Sub(t132, t137);
    const auto t179 = hn::Sub(t175, t177);
    const auto t180 = hn::Add(t175, t177);
    const auto t181 = hn::Sub(t144, t96);
    const auto t182 = hn::Add(t144, t96);
    const auto t183 = hn::Add(t84, t146);
    const auto t184 = hn::Sub(t84, t146);
    const auto t185 = by_factor::MulAdd(k13, t184, t182);
    const auto t186 = by_factor::NegMulAdd(k19, t185, t184);
    const auto t187 = by_factor::MulAdd(k13, t186, t185);
    const auto t188 = by_factor::MulAdd(k13, t181, t183);
    const auto t189 = by_factor::NegMulAdd(k19, t188, t181);
    const auto t190 = by_factor::MulAdd(k13, t189, t188);
    const auto t191 = hn::Sub(t153, t116);
    const auto t192 = hn::Add(t153, t116);
    const auto t193 = hn::Sub(t155, t108);
    const auto t194 = hn::Add(t108, t155);
    const auto t195 = by_factor::MulAdd(k13, t194, t192);
    const auto t196 = by_factor::NegMulAdd(k19, t195, t194);
    const auto t197 = by_factor::MulAdd(k13, t196, t195);
    const auto t198 = by_factor::NegMulAdd(k13, t191, t193);
    const auto t199 = by_factor::MulAdd(k19, t198, t191);
    const auto t200 = by_factor::NegMulAdd(k13, t199, t198);
    const auto t201 = hn::Add(t189, t199);
    const auto t202 = hn::Sub(t199, t189);
    const auto t203 = hn::Add(t179, t201);
    const auto t204 = hn::Sub(t179, t201);
    const auto t205 = hn::Add(t12, t126);
    const auto t206 = hn::Sub(t12, t126);
    const auto t207 = hn::Sub(t133, t138);
    const auto t208 = hn::Add(t133, t138);
    const auto t209 = hn::Add(t205, t207);
    const auto t210 = hn::Sub(t205, t207);
    const auto t211 = hn::Add(t190, t200);
    const auto t212 = hn::Sub(t190, t200);
    const auto t213 = hn::Add(t209, t211);
    const auto t214 = hn::Sub(t209, t211);
    auto k215 = constants[20];
    const auto t216 = by_factor::MulAdd(k215, t214, t204);
    auto k217 = constants[21];
    const auto t218 = by_factor::NegMulAdd(k217, t216, t214);
    const auto t219 = by_factor::MulAdd(k215, t218, t216);
    io.Store(16, t169);
    io.Store(17, t218);
    io.Store(14, t219);
    io.Store(15, t168);
    auto k224 = constants[22];
    const auto t225 = by_factor::MulAdd(k224, t203, t213);
    auto k226 = constants[23];
    const auto t227 = by_factor::NegMulAdd(k226, t225, t203);
    const auto t228 = by_factor::MulAdd(k224, t227, t225);
    io.Store(0, t174);
    io.Store(1, t227);
    io.Store(30, t228);
    io.Store(31, t173);
    const auto t233 = hn::Add(t206, t178);
    const auto t234 = hn::Sub(t206, t178);
    const auto t235 = hn::Sub(t186, t196);
    const auto t236 = hn::Add(t186, t196);
    const auto t237 = hn::Add(t233, t235);
    const auto t238 = hn::Sub(t233, t235);
    const auto t239 = hn::Add(t176, t208);
    const auto t240 = hn::Sub(t176, t208);
    const auto t241 = hn::Add(t187, t197);
    const auto t242 = hn::Sub(t187, t197);
    const auto t243 = hn::Add(t239, t241);
    const auto t244 = hn::Sub(t239, t241);
    auto k245 = constants[24];
    const auto t246 = by_factor::MulAdd(k245, t244, t238);
    auto k247 = constants[25];
    const auto t248 = by_factor::NegMulAdd(k247, t246, t244);
    const auto t249 = by_factor::MulAdd(k245, t248, t246);
    auto k250 = constants[26];
    const auto t251 = by_factor::MulAdd(k250, t237, t243);
    auto k252 = constants[27];
    const auto t253 = by_factor::NegMulAdd(k252, t251, t237);
    const auto t254 = by_factor::MulAdd(k250, t253, t251);
    const auto t255 = hn::Sub(t128, t70);
    const auto t256 = hn::Add(t128, t70);
    const auto t257 = hn::Sub(t150, t159);
    const auto t258 = hn::Add(t150, t159);
    const auto t259 = hn::Sub(t255, t257);
    const auto t260 = hn::Add(t255, t257);
    const auto t261 = hn::Add(t32, t140);
    const auto t262 = hn::Sub(t32, t140);
    const auto t263 = hn::Sub(t151, t160);
    const auto t264 = hn::Add(t151, t160);
    const auto t265 = hn::Add(t261, t263);
    const auto t266 = hn::Sub(t261, t263);
    auto k267 = constants[28];
    const auto t268 = by_factor::MulAdd(k267, t266, t260);
    auto k269 = constants[29];
    const auto t270 = by_factor::NegMulAdd(k269, t268, t266);
    const auto t271 = by_factor::MulAdd(k267, t270, t268);
    io.Store(18, t249);
    io.Store(19, t270);
    io.Store(12, t271);
    io.Store(13, t248);
    auto k276 = constants[30];
    const auto t277 = by_factor::MulAdd(k276, t259, t265);
    auto k278 = constants[31];
    const auto t279 = by_factor::NegMulAdd(k278, t277, t259);
    const auto t280 = by_factor::MulAdd(k276, t279, t277);
    io.Store(2, t254);
    io.Store(3, t279);
    io.Store(28, t280);
    io.Store(29, t253);
    const auto t285 = hn::Add(t262, t258);
    const auto t286 = hn::Sub(t262, t258);
    const auto t287 = hn::Add(t256, t264);
    const auto t288 = hn::Sub(t256, t264);
    auto k289 = constants[32];
    const auto t290 = by_factor::MulAdd(k289, t288, t286);
    auto k291 = constants[33];
    const auto t292 = by_factor::NegMulAdd(k291, t290, t288);
    const auto t293 = by_factor::MulAdd(k289, t292, t290);
    auto k294 = constants[34];
    const auto t295 = by_factor::MulAdd(k294, t285, t287);
    auto k296 = constants[35];
    const auto t297 = by_factor::NegMulAdd(k296, t295, t285);
    const auto t298 = by_factor::MulAdd(k294, t297, t295);
    const auto t299 = hn::Sub(t240, t236);
    const auto t300 = hn::Add(t240, t236);
    const auto t301 = hn::Add(t234, t242);
    const auto t302 = hn::Sub(t234, t242);
    auto k303 = constants[36];
    const auto t304 = by_factor::MulAdd(k303, t302, t300);
    auto k305 = constants[37];
    const auto t306 = by_factor::NegMulAdd(k305, t304, t302);
    const auto t307 = by_factor::MulAdd(k303, t306, t304);
    io.Store(20, t293);
    io.Store(21, t306);
    io.Store(10, t307);
    io.Store(11, t292);
    auto k312 = constants[38];
    const auto t313 = by_factor::MulAdd(k312, t299, t301);
    auto k314 = constants[39];
    const auto t315 = by_factor::NegMulAdd(k314, t313, t299);
    const auto t316 = by_factor::MulAdd(k312, t315, t313);
    io.Store(4, t298);
    io.Store(5, t315);
    io.Store(26, t316);
    io.Store(27, t297);
    const auto t321 = hn::Add(t210, t202);
    const auto t322 = hn::Sub(t210, t202);
    const auto t323 = hn::Add(t180, t212);
    const auto t324 = hn::Sub(t180, t212);
    auto k325 = constants[40];
    const auto t326 = by_factor::MulAdd(k325, t324, t322);
    auto k327 = constants[41];
    const auto t328 = by_factor::NegMulAdd(k327, t326, t324);
    const auto t329 = by_factor::MulAdd(k325, t328, t326);
    auto k330 = constants[42];
    const auto t331 = by_factor::MulAdd(k330, t321, t323);
    auto k332 = constants[43];
    const auto t333 = by_factor::NegMulAdd(k332, t331, t321);
    const auto t334 = by_factor::MulAdd(k330, t333, t331);
    const auto t335 = hn::Sub(t142, t120);
    const auto t336 = hn::Add(t142, t120);
    const auto t337 = hn::Add(t72, t162);
    const auto t338 = hn::Sub(t72, t162);
    auto k339 = constants[44];
    const auto t340 = by_factor::MulAdd(k339, t338, t336);
    auto k341 = constants[45];
    const auto t342 = by_factor::NegMulAdd(k341, t340, t338);
    const auto t343 = by_factor::MulAdd(k339, t342, t340);
    io.Store(22, t329);
    io.Store(23, t342);
    io.Store(8, t343);
    io.Store(9, t328);
    auto k348 = constants[46];
    const auto t349 = by_factor::MulAdd(k348, t335, t337);
    auto k350 = constants[47];
    const auto t351 = by_factor::NegMulAdd(k350, t349, t335);
    const auto t352 = by_factor::MulAdd(k348, t351, t349);
    io.Store(6, t334);
    io.Store(7, t351);
    io.Store(24, t352);
    io.Store(25, t333);
  }
};

// 320 additions, 0 multiplications, 267 fused multiply-adds.
template <>
struct Dct4<64> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::arm64::kDct4Of64;

  template <class T>
  static constexpr T kConstants[96] = {
      T(0.41421356237309503), T(0.7071067811865476), T(0.198912367379658), T(0.3826834323650898),
      T(0.09849140335716425), T(0.19509032201612828), T(0.3033466836073424), T(0.5555702330196022),
      T(0.049126849769467254), T(0.0980171403295606), T(0.3578057213145241), T(0.6343932841636455),
      T(0.25048696019130545), T(0.47139673682599764), T(0.14833598753834742), T(0.2902846772544624),
      T(0.024548622108925444), T(0.049067674327418015), T(0.38574256627112125), T(0.6715589548470184),
      T(0.2245575093171293), T(0.4275550934302821), T(0.17351646013785577), T(0.33688985339222005),
      T(0.12333823613673868), T(0.2429801799032639), T(0.2767372701404143), T(0.5141027441932218),
      T(0.3303553773443339), T(0.5956993044924334), T(0.07376443152244928), T(0.14673047445536175),
      T(0.4070430157909219), T(0.6983762494089728), T(0.006136000157623402), T(0.012271538285719925),
      T(0.39280831088045937), T(0.680600997795453), T(0.018409848869339426), T(0.03680722294135883),
      T(0.1925413654183159), T(0.37131719395183754), T(0.20529894029688808), T(0.3939920400610481),
      T(0.17984393960325487), T(0.34841868024943456), T(0.21812096357468214), T(0.4164295600976372),
      T(0.29665850250742276), T(0.5453249884220465), T(0.10469067261785213), T(0.20711137619221856),
      T(0.28335442309078374), T(0.524589682678469), T(0.11711360400116082), T(0.2310581082806711),
      T(0.09229962254415358), T(0.18303988795514095), T(0.31005980903214153), T(0.5657318107836132),
      T(0.07993661247477798), T(0.15885814333386145), T(0.32356349436033915), T(0.5857978574564389),
      T(0.35089932310980965), T(0.6248594881423863), T(0.05527951351398948), T(0.11022220729388306),
      T(0.33717485137449055), T(0.6055110414043255), T(0.06759783532970672), T(0.1345807085071262),
      T(0.14207067612275495), T(0.2785196893850531), T(0.257017993928376), T(0.4821837720791228),
      T(0.1295722970540317), T(0.25486565960451457), T(0.2701425517394293), T(0.5035383837257176),
      T(0.24397597188596484), T(0.46053871095824), T(0.15461271458745154), T(0.3020059493192281),
      T(0.2310118171722587), T(0.43861623853852766), T(0.16720244003945597), T(0.3253102921622629),
      T(0.04297789425406109), T(0.0857973123444399), T(0.36474251218495957), T(0.6438315428897915),
      T(0.030689244998237462), T(0.06132073630220858), T(0.37871019073423523), T(0.6624157775901718),
  };

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    Factors<D, 96> constants(kConstants<hn::TFromD<D>>);
    auto k0 = constants[0];
    const auto x30 = io.Load(30);
    const auto x31 = io.Load(31);
    const auto x32 = io.Load(32);
    const auto x33 = io.Load(33);
    const auto t5 = by_factor::MulAdd(k0, x31, x32);
    auto k6 = constants[1];
    const auto t7 = by_factor::NegMulAdd(k6, t5, x31);
    const auto t8 = by_factor::MulAdd(k0, t7, t5);
    const auto x62 = io.Load(62);
    const auto x63 = io.Load(63);
    const auto t11 = hn::Add(x63, t7);
    const auto t12 = hn::Sub(x63, t7);
    auto k13 = constants[2];
    const auto x46 = io.Load(46);
    const auto x47 = io.Load(47);
    const auto x16 = io.Load(16);
    const auto x17 = io.Load(17);
    const auto t18 = by_factor::MulAdd(k13, x47, x16);
    auto k19 = constants[3];
    const auto t20 = by_factor::NegMulAdd(k19, t18, x47);
    const auto t21 = by_factor::MulAdd(k13, t20, t18);
    const auto x48 = io.Load(48);
    const auto x49 = io.Load(49);
    const auto x14 = io.Load(14);
    const auto x15 = io.Load(15);
    const auto t26 = by_factor::MulAdd(k13, x48, x15);
    const auto t27 = by_factor::NegMulAdd(k19, t26, x48);
    const auto t28 = by_factor::MulAdd(k13, t27, t26);
    const auto t29 = hn::Sub(t20, t27);
    const auto t30 = hn::Add(t20, t27);
    const auto t31 = hn::Add(t11, t29);
    const auto t32 = hn::Sub(t11, t29);
    auto k33 = constants[4];
    const auto x54 = io.Load(54);
    const auto x55 = io.Load(55);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t38 = by_factor::MulAdd(k33, x55, x8);
    auto k39 = constants[5];
    const auto t40 = by_factor::NegMulAdd(k39, t38, x55);
    const auto t41 = by_factor::MulAdd(k33, t40, t38);
    auto k42 = constants[6];
    const auto x40 = io.Load(40);
    const auto x41 = io.Load(41);
    const auto x22 = io.Load(22);
    const auto x23 = io.Load(23);
    const auto t47 = by_factor::MulAdd(k42, x40, x23);
    auto k48 = constants[7];
    const auto t49 = by_factor::NegMulAdd(k48, t47, x40);
    const auto t50 = by_factor::MulAdd(k42, t49, t47);
    const auto t51 = hn::Sub(t40, t49);
    const auto t52 = hn::Add(t40, t49);
    const auto x38 = io.Load(38);
    const auto x39 = io.Load(39);
    const auto x24 = io.Load(24);
    const auto x25 = io.Load(25);
    const auto t57 = by_factor::MulAdd(k42, x39, x24);
    const auto t58 = by_factor::NegMulAdd(k48, t57, x39);
    const auto t59 = by_factor::MulAdd(k42, t58, t57);
    const auto x56 = io.Load(56);
    const auto x57 = io.Load(57);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t64 = by_factor::MulAdd(k33, x56, x7);
    const auto t65 = by_factor::NegMulAdd(k39, t64, x56);
    const auto t66 = by_factor::MulAdd(k33, t65, t64);
    const auto t67 = hn::Sub(t58, t65);
    const auto t68 = hn::Add(t65, t58);
    const auto t69 = hn::Add(t51, t67);
    const auto t70 = hn::Sub(t51, t67);
    const auto t71 = hn::Add(t31, t69);
    const auto t72 = hn::Sub(t31, t69);
    auto k73 = constants[8];
    const auto x58 = io.Load(58);
    const auto x59 = io.Load(59);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t78 = by_factor::MulAdd(k73, x59, x4);
    auto k79 = constants[9];
    const auto t80 = by_factor::NegMulAdd(k79, t78, x59);
    const auto t81 = by_factor::MulAdd(k73, t80, t78);
    auto k82 = constants[10];
    const auto x36 = io.Load(36);
    const auto x37 = io.Load(37);
    const auto x26 = io.Load(26);
    const auto x27 = io.Load(27);
    const auto t87 = by_factor::MulAdd(k82, x36, x27);
    auto k88 = constants[11];
    const auto t89 = by_factor::NegMulAdd(k88, t87, x36);
    const auto t90 = by_factor::MulAdd(k82, t89, t87);
    const auto t91 = hn::Sub(t80, t89);
    const auto t92 = hn::Add(t80, t89);
    auto k93 = constants[12];
    const auto x42 = io.Load(42);
    const auto x43 = io.Load(43);
    const auto x20 = io.Load(20);
    const auto x21 = io.Load(21);
    const auto t98 = by_factor::MulAdd(k93, x43, x20);
    auto k99 = constants[13];
    const auto t100 = by_factor::NegMulAdd(k99, t98, x43);
    const auto t101 = by_factor::MulAdd(k93, t100, t98);
    auto k102 = constants[14];
    const auto x52 = io.Load(52);
    const auto x53 = io.Load(53);
    const auto x10 = io.Load(10);
    const auto x11 = io.Load(11);
    const auto t107 = by_factor::MulAdd(k102, x52, x11);
    auto k108 = constants[15];
    const auto t109 = by_factor::NegMulAdd(k108, t107, x52);
    const auto t110 = by_factor::MulAdd(k102, t109, t107);
    const auto t111 = hn::Sub(t100, t109);
    const auto t112 = hn::Add(t100, t109);
    const auto t113 = hn::Add(t91, t111);
    const auto t114 = hn::Sub(t91, t111);
    const auto x34 = io.Load(34);
    const auto x35 = io.Load(35);
    const auto x28 = io.Load(28);
    const auto x29 = io.Load(29);
    const auto t119 = by_factor::MulAdd(k82, x35, x28);
    const auto t120 = by_factor::NegMulAdd(k88, t119, x35);
    const auto t121 = by_factor::MulAdd(k82, t120, t119);
    const auto x60 = io.Load(60);
    const auto x61 = io.Load(61);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t126 = by_factor::MulAdd(k73, x60, x3);
    const auto t127 = by_factor::NegMulAdd(k79, t126, x60);
    const auto t128 = by_factor::MulAdd(k73, t127, t126);
    const auto t129 = hn::Sub(t120, t127);
    const auto t130 = hn::Add(t127, t120);
    const auto x50 = io.Load(50);
    const auto x51 = io.Load(51);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t135 = by_factor::MulAdd(k102, x51, x12);
    const auto t136 = by_factor::NegMulAdd(k108, t135, x51);
    const auto t137 = by_factor::MulAdd(k102, t136, t135);
    const auto x44 = io.Load(44);
    const auto x45 = io.Load(45);
    const auto x18 = io.Load(18);
    const auto x19 = io.Load(19);
    const auto t142 = by_factor::MulAdd(k93, x44, x19);
    const auto t143 = by_factor::NegMulAdd(k99, t142, x44);
    const auto t144 = by_factor::MulAdd(k93, t143, t142);
    const auto t145 = hn::Sub(t136, t143);
    const auto t146 = hn::Add(t136, t143);
    const auto t147 = hn::Add(t129, t145);
    const auto t148 = hn::Sub(t129, t145);
    const auto t149 = hn::Add(t113, t147);
    const auto t150 = hn::Sub(t113, t147);
    const auto t151 = hn::Add(t71, t149);
    const auto t152 = hn::Sub(t71, t149);
    auto k153 = constants[16];
    const auto t154 = by_factor::MulAdd(k153, x61, x2);
    auto k155 = constants[17];
    const auto t156 = by_factor::NegMulAdd(k155, t154, x61);
    const auto t157 = by_factor::MulAdd(k153, t156, t154);
    auto k158 = constants[18];
    const auto t159 = by_factor::MulAdd(k158, x34, x29);
    auto k160 = constants[19];
    const auto t161 = by_factor::NegMulAdd(k160, t159, x34);
    const auto t162 = by_factor::MulAdd(k158, t161, t159);
    const auto t163 = hn::Sub(t156, t161);
    const auto t164 = hn::Add(t156, t161);
    auto k165 = constants[20];
    const auto t166 = by_factor::MulAdd(k165, x45, x18);
    auto k167 = constants[21];
    const auto t168 = by_factor::NegMulAdd(k167, t166, x45);
    const auto t169 = by_factor::MulAdd(k165, t168, t166);
    auto k170 = constants[22];
    const auto t171 = by_factor::MulAdd(k170, x50, x13);
    auto k172 = constants[23];
    const auto t173 = by_factor::NegMulAdd(k172, t171, x50);
    const auto t174 = by_factor::MulAdd(k170, t173, t171);
    const auto t175 = hn::Sub(t168, t173);
    const auto t176 = hn::Add(t168, t173);
    const auto t177 = hn::Add(t163, t175);
    const auto t178 = hn::Sub(t163, t175);
    auto k179 = constants[24];
    const auto t180 = by_factor::MulAdd(k179, x53, x10);
    auto k181 = constants[25];
    const auto t182 = by_factor::NegMulAdd(k181, t180, x53);
    const auto t183 = by_factor::MulAdd(k179, t182, t180);
    auto k184 = constants[26];
    const auto t185 = by_factor::MulAdd(k184, x42, x21);
    auto k186 = constants[27];
    const auto t187 = by_factor::NegMulAdd(k186, t185, x42);
    const auto t188 = by_factor::MulAdd(k184, t187, t185);
    const auto t189 = hn::Sub(t182, t187);
    const auto t190 = hn::Add(t182, t187);
    auto k191 = constants[28];
    const auto t192 = by_factor::MulAdd(k191, x37, x26);
    auto k193 = constants[29];
    const auto t194 = by_factor::NegMulAdd(k193, t192, x37);
    const auto t195 = by_factor::MulAdd(k191, t194, t192);
    auto k196 = constants[30];
    const auto t197 = by_factor::MulAdd(k196, x58, x5);
    auto k198 = constants[31];
    const auto t199 = by_factor::NegMulAdd(k198, t197, x58);
    const auto t200 = by_factor::MulAdd(k196, t199, t197);
    const auto t201 = hn::Sub(t194, t199);
    const auto t202 = hn::Add(t199, t194);
    const auto t203 = hn::Add(t189, t201);
    const auto t204 = hn::Sub(t189, t201);
    const auto t205 = hn::Add(t177, t203);
    const auto t206 = hn::Sub(t177, t203);
    const auto t207 = by_factor::MulAdd(k158, x33, x30);
    const auto t208 = by_factor::NegMulAdd(k160, t207, x33);
    const auto t209 = by_factor::MulAdd(k158, t208, t207);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t212 = by_factor::MulAdd(k153, x62, x1);
    const auto t213 = by_factor::NegMulAdd(k155, t212, x62);
    const auto t214 = by_factor::MulAdd(k153, t213, t212);
    const auto t215 = hn::Sub(t208, t213);
    const auto t216 = hn::Add(t213, t208);
    const auto t217 = by_factor::MulAdd(k170, x49, x14);
    const auto t218 = by_factor::NegMulAdd(k172, t217, x49);
    const auto t219 = by_factor::MulAdd(k170, t218, t217);
    const auto t220 = by_factor::MulAdd(k165, x46, x17);
    const auto t221 = by_factor::NegMulAdd(k167, t220, x46);
    const auto t222 = by_factor::MulAdd(k165, t221, t220);
    const auto t223 = hn::Sub(t218, t221);
    const auto t224 = hn::Add(t218, t221);
    const auto t225 = hn::Add(t215, t223);
    const auto t226 = hn::Sub(t215, t223);
    const auto t227 = by_factor::MulAdd(k196, x57, x6);
    const auto t228 = by_factor::NegMulAdd(k198, t227, x57);
    const auto t229 = by_factor::MulAdd(k196, t228, t227);
    const auto t230 = by_factor::MulAdd(k191, x38, x25);
    const auto t231 = by_factor::NegMulAdd(k193, t230, x38);
    const auto t232 = by_factor::MulAdd(k191, t231, t230);
    const auto t233 = hn::Sub(t228, t231);
    const auto t234 = hn::Add(t228, t231);
    const auto t235 = by_factor::MulAdd(k184, x41, x22);
    const auto t236 = by_factor::NegMulAdd(k186, t235, x41);
    const auto t237 = by_factor::MulAdd(k184, t236, t235);
    const auto t238 = by_factor::MulAdd(k179, x54, x9);
    const auto t239 = by_factor::NegMulAdd(k181, t238, x54);
    const auto t240 = by_factor::MulAdd(k179, t239, t238);
    const auto t241 = hn::Sub(t236, t239);
    const auto t242 = hn::Add(t239, t236);
    const auto t243 = hn::Add(t233, t241);
    const auto t244 = hn::Sub(t233, t241);
    const auto t245 = hn::Add(t225, t243);
    const auto t246 = hn::Sub(t225, t243);
    const auto t247 = hn::Add(t205, t245);
    const auto t248 = hn::Sub(t205, t245);
    const auto t249 = hn::Add(t151, t247);
    const auto t250 = hn::Sub(t151, t247);
    const auto t251 = hn::Add(x0, t8);
    const auto t252 = hn::Sub(x0, t8);
    const auto t253 = hn::Add(t21, t28);
    const auto t254 = hn::Sub(t21, t28);
    const auto t255 = hn::Add(t251, t253);
    const auto t256 = hn::Sub(t251, t253);
    const auto t257 = hn::Add(t41, t50);
    const auto t258 = hn::Sub(t41, t50);
    const auto t259 = by_factor::MulAdd(k0, t52, t258);
    const auto t260 = by_factor::NegMulAdd(k6, t259, t52);
    const auto t261 = by_factor::MulAdd(k0, t260, t259);
    const auto t262 = hn::Add(t66, t59);
    const auto t263 = hn::Sub(t66, t59);
    const auto t264 = by_factor::MulAdd(k0, t68, t263);
    const auto t265 = by_factor::NegMulAdd(k6, t264, t68);
    const auto t266 = by_factor::MulAdd(k0, t265, t264);
    const auto t267 = hn::Add(t257, t262);
    const auto t268 = hn::Sub(t257, t262);
    const auto t269 = hn::Add(t255, t267);
    const auto t270 = hn::Sub(t255, t267);
    const auto t271 = hn::Add(t81, t90);
    const auto t272 = hn::Sub(t81, t90);
    const auto t273 = hn::Add(t101, t110);
    const auto t274 = hn::Sub(t101, t110);
    const auto t275 = hn::Add(t271, t273);
    const auto t276 = hn::Sub(t271, t273);
    const auto t277 = by_factor::MulAdd(k0, t114, t276);
    const auto t278 = by_factor::NegMulAdd(k6, t277, t114);
    const auto t279 = by_factor::MulAdd(k0, t278, t277);
    const auto t280 = hn::Add(t128, t121);
    const auto t281 = hn::Sub(t128, t121);
    const auto t282 = hn::Add(t137, t144);
    const auto t283 = hn::Sub(t137, t144);
    const auto t284 = hn::Add(t280, t282);
    const auto t285 = hn::Sub(t280, t282);
    const auto t286 = by_factor::NegMulAdd(k0, t148, t285);
    const auto t287 = by_factor::MulAdd(k6, t286, t148);
    const auto t288 = by_factor::NegMulAdd(k0, t287, t286);
    const auto t289 = hn::Add(t275, t284);
    const auto t290 = hn::Sub(t275, t284);
    const auto t291 = hn::Add(t269, t289);
    const auto t292 = hn::Sub(t269, t289);
    const auto t293 = hn::Add(t157, t162);
    const auto t294 = hn::Sub(t157, t162);
    const auto t295 = hn::Add(t169, t174);
    const auto t296 = hn::Sub(t169, t174);
    const auto t297 = hn::Add(t293, t295);
    const auto t298 = hn::Sub(t293, t295);
    const auto t299 = hn::Add(t183, t188);
    const auto t300 = hn::Sub(t183, t188);
    const auto t301 = by_factor::MulAdd(k0, t190, t300);
    const auto t302 = by_factor::NegMulAdd(k6, t301, t190);
    const auto t303 = by_factor::MulAdd(k0, t302, t301);
    const auto t304 = hn::Add(t200, t195);
    const auto t305 = hn::Sub(t200, t195);
    const auto t306 = by_factor::MulAdd(k0, t202, t305);
    const auto t307 = by_factor::NegMulAdd(k6, t306, t202);
    const auto t308 = by_factor::MulAdd(k0, t307, t306);
    const auto t309 = hn::Add(t299, t304);
    const auto t310 = hn::Sub(t299, t304);
    const auto t311 = hn::Add(t297, t309);
    const auto t312 = hn::Sub(t297, t309);
    const auto t313 = by_factor::MulAdd(k0, t206, t312);
    const auto t314 = by_factor::NegMulAdd(k6, t313, t206);
    const auto t315 = by_factor::MulAdd(k0, t314, t313);
    const auto t316 = hn::Add(t214, t209);
    const auto t317 = hn::Sub(t214, t209);
    const auto t318 = hn::Add(t219, t222);
    const auto t319 = hn::Sub(t219, t222);
    const auto t320 = hn::Add(t316, t318);
    const auto t321 = hn::Sub(t316, t318);
    const auto t322 = hn::Add(t229, t232);
    const auto t323 = hn::Sub(t229, t232);
    const auto t324 = by_factor::MulAdd(k0, t234, t323);
    const auto t325 = by_factor::NegMulAdd(k6, t324, t234);
    const auto t326 = by_factor::MulAdd(k0, t325, t324);
    const auto t327 = hn::Add(t240, t237);
    const auto t328 = hn::Sub(t240, t237);
    const auto t329 = by_factor::MulAdd(k0, t242, t328);
    const auto t330 = by_factor::NegMulAdd(k6, t329, t242);
    const auto t331 = by_factor::MulAdd(k0, t330, t329);
    const auto t332 = hn::Add(t322, t327);
    const auto t333 = hn::Sub(t322, t327);
    const auto t334 = hn::Add(t320, t332);
    const auto t335 = hn::Sub(t320, t332);
    const auto t336 = by_factor::NegMulAdd(k0, t246, t335);
    const auto t337 = by_factor::MulAdd(k6, t336, t246);
    const auto t338 = by_factor::NegMulAdd(k0, t337, t336);
    const auto t339 = hn::Add(t311, t334);
    const auto t340 = hn::Sub(t311, t334);
    const auto t341 = hn::Add(t291, t339);
    const auto t342 = hn::Sub(t291, t339);
    auto k343 = constants[32];
    const auto t344 = by_factor::MulAdd(k343, t342, t250);
    auto k345 = constants[33];
    const auto t346 = by_factor::NegMulAdd(k345, t344, t342);
    const auto t347 = by_factor::MulAdd(k343, t346, t344);
    auto k348 = constants[34];
    const auto t349 = by_factor::MulAdd(k348, t249, t341);
    auto k350 = constants[35];
    const auto t351 = by_factor::NegMulAdd(k350, t349, t249);
    const auto t352 = by_factor::MulAdd(k348, t351, t349);
    const auto t353 = hn::Sub(t252, t30);
    const auto t354 = hn::Add(t252, t30);
    const auto t355 = hn::Add(t260, t265);
    const auto t356 = hn::Sub(t260, t265);
    const auto t357 = hn::Sub(t353, t355);
    const auto t358 = hn::Add(t353, t355);
    const auto t359 = hn::Sub(t272, t112);
    const auto t360 = hn::Add(t272, t112);
    const auto t361 = hn::Add(t92, t274);
    const auto t362 = hn::Sub(t92, t274);
    const auto t363 = by_factor::MulAdd(k13, t362, t360);
    const auto t364 = by_factor::NegMulAdd(k19, t363, t362);
    const auto t365 = by_factor::MulAdd(k13, t364, t363);
    const auto t366 = by_factor::MulAdd(k13, t359, t361);
    const auto t367 = by_factor::NegMulAdd(k19, t366, t359);
    const auto t368 = by_factor::MulAdd(k13, t367, t366);
    const auto t369 = hn::Sub(t281, t146);
    const auto t370 = hn::Add(t281, t146);
    const auto t371 = hn::Sub(t283, t130);
    const auto t372 = hn::Add(t130, t283);
    const auto t373 = by_factor::MulAdd(k13, t372, t370);
    const auto t374 = by_factor::NegMulAdd(k19, t373, t372);
    const auto t375 = by_factor::MulAdd(k13, t374, t373);
    const auto t376 = by_factor::NegMulAdd(k13, t369, t371);
    const auto t377 = by_factor::MulAdd(k19, t376, t369);
    const auto t378 = by_factor::NegMulAdd(k13, t377, t376);
    const auto t379 = hn::Add(t367, t377);
    const auto t380 = hn::Sub(t377, t367);
    const auto t381 = hn::Add(t357, t379);
    const auto t382 = hn::Sub(t357, t379);
    const auto t383 = hn::Sub(t294, t176);
    const auto t384 = hn::Add(t294, t176);
    const auto t385 = hn::Add(t302, t307);
    const auto t386 = hn::Sub(t302, t307);
    const auto t387 = hn::Sub(t383, t385);
    const auto t388 = hn::Add(t383, t385);
    const auto t389 = hn::Add(t164, t296);
    const auto t390 = hn::Sub(t164, t296);
    const auto t391 = hn::Sub(t303, t308);
    const auto t392 = hn::Add(t303, t308);
    const auto t393 = hn::Add(t389, t391);
    const auto t394 = hn::Sub(t389, t391);
    const auto t395 = by_factor::MulAdd(k42, t394, t388);
    const auto t396 = by_factor::NegMulAdd(k48, t395, t394);
    const auto t397 = by_factor::MulAdd(k42, t396, t395);
    const auto t398 = by_factor::MulAdd(k33, t387, t393);
    const auto t399 = by_factor::NegMulAdd(k39, t398, t387);
    const auto t400 = by_factor::MulAdd(k33, t399, t398);
    const auto t401 = hn::Sub(t317, t224);
    const auto t402 = hn::Add(t317, t224);
    const auto t403 = hn::Add(t325, t330);
    const auto t404 = hn::Sub(t325, t330);
    const auto t405 = hn::Sub(t401, t403);
    const auto t406 = hn::Add(t401, t403);
    const auto t407 = hn::Sub(t319, t216);
    const auto t408 = hn::Add(t216, t319);
    const auto t409 = hn::Sub(t326, t331);
    const auto t410 = hn::Add(t326, t331);
    const auto t411 = hn::Add(t407, t409);
    const auto t412 = hn::Sub(t407, t409);
    const auto t413 = by_factor::NegMulAdd(k42, t412, t406);
    const auto t414 = by_factor::MulAdd(k48, t413, t412);
    const auto t415 = by_factor::NegMulAdd(k42, t414, t413);
    const auto t416 = by_factor::NegMulAdd(k33, t405, t411);
    const auto t417 = by_factor::MulAdd(k39, t416, t405);
    const auto t418 = by_factor::NegMulAdd(k33, t417, t416);
    const auto t419 = hn::Add(t399, t417);
    const auto t420 = hn::Sub(t417, t399);
    const auto t421 = hn::Add(t381, t419);
    const auto t422 = hn::Sub(t381, t419);
    const auto t423 = hn::Add(t12, t254);
    const auto t424 = hn::Sub(t12, t254);
    const auto t425 = hn::Sub(t261, t266);
    const auto t426 = hn::Add(t261, t266);
    const auto t427 = hn::Add(t423, t425);
    const auto t428 = hn::Sub(t423, t425);
    const auto t429 = hn::Add(t368, t378);
    const auto t430 = hn::Sub(t368, t378);
    const auto t431 = hn::Add(t427, t429);
    const auto t432 = hn::Sub(t427, t429);
    const auto t433 = hn::Add(t400, t418);
    const auto t434 = hn::Sub(t400, t418);
    const auto t435 = hn::Add(t431, t433);
    const auto t436 = hn::Sub(t431, t433);
    auto k437 = constants[36];
    const auto t438 = by_factor::MulAdd(k437, t436, t422);
    auto k439 = constants[37];
    const auto t440 = by_factor::NegMulAdd(k439, t438, t436);
    const auto t441 = by_factor::MulAdd(k437, t440, t438);
    io.Store(32, t347);
    io.Store(33, t440);
    io.Store(30, t441);
    io.Store(31, t346);
    auto k446 = constants[38];
    const auto t447 = by_factor::MulAdd(k446, t421, t435);
    auto k448 = constants[39];
    const auto t449 = by_factor::NegMulAdd(k448, t447, t421);
    const auto t450 = by_factor::MulAdd(k446, t449, t447);
    io.Store(0, t352);
    io.Store(1, t449);
    io.Store(62, t450);
    io.Store(63, t351);
    const auto t455 = hn::Sub(t152, t340);
    const auto t456 = hn::Add(t152, t340);
    const auto t457 = hn::Add(t292, t248);
    const auto t458 = hn::Sub(t292, t248);
    auto k459 = constants[40];
    const auto t460 = by_factor::MulAdd(k459, t458, t456);
    auto k461 = constants[41];
    const auto t462 = by_factor::NegMulAdd(k461, t460, t458);
    const auto t463 = by_factor::MulAdd(k459, t462, t460);
    auto k464 = constants[42];
    const auto t465 = by_factor::MulAdd(k464, t455, t457);
    auto k466 = constants[43];
    const auto t467 = by_factor::NegMulAdd(k466, t465, t455);
    const auto t468 = by_factor::MulAdd(k464, t467, t465);
    const auto t469 = hn::Sub(t382, t434);
    const auto t470 = hn::Add(t382, t434);
    const auto t471 = hn::Sub(t432, t420);
    const auto t472 = hn::Add(t432, t420);
    auto k473 = constants[44];
    const auto t474 = by_factor::MulAdd(k473, t472, t470);
    auto k475 = constants[45];
    const auto t476 = by_factor::NegMulAdd(k475, t474, t472);
    const auto t477 = by_factor::MulAdd(k473, t476, t474);
    io.Store(48, t463);
    io.Store(49, t476);
    io.Store(14, t477);
    io.Store(15, t462);
    auto k482 = constants[46];
    const auto t483 = by_factor::MulAdd(k482, t469, t471);
    auto k484 = constants[47];
    const auto t485 = by_factor::NegMulAdd(k484, t483, t469);
    const auto t486 = by_factor::MulAdd(k482, t485, t483);
    io.Store(16, t468);
    io.Store(17, t485);
    io.Store(46, t486);
    io.Store(47, t467);
    const auto t491 = hn::Sub(t72, t290);
    const auto t492 = hn::Add(t72, t290);
    const auto t493 = hn::Add(t314, t337);
    const auto t494 = hn::Sub(t314, t337);
    const auto t495 = hn::Add(t491, t493);
    const auto t496 = hn::Sub(t491, t493);
    const auto t497 = hn::Add(t270, t150);
    const auto t498 = hn::Sub(t270, t150);
    const auto t499 = hn::Add(t315, t338);
    const auto t500 = hn::Sub(t315, t338);
    const auto t501 = hn::Add(t497, t499);
    const auto t502 = hn::Sub(t497, t499);
    auto k503 = constants[48];
    const auto t504 = by_factor::MulAdd(k503, t502, t496);
    auto k505 = constants[49];
    const auto t506 = by_factor::NegMulAdd(k505, t504, t502);
    const auto t507 = by_factor::MulAdd(k503, t506, t504);
    auto k508 = constants[50];
    const auto t509 = by_factor::MulAdd(k508, t495, t501);
    auto k510 = constants[51];
    const auto t511 = by_factor::NegMulAdd(k510, t509, t495);
    const auto t512 = by_factor::MulAdd(k508, t511, t509);
    const auto t513 = hn::Sub(t358, t430);
    const auto t514 = hn::Add(t358, t430);
    const auto t515 = hn::Sub(t396, t414);
    const auto t516 = hn::Add(t396, t414);
    const auto t517 = hn::Sub(t513, t515);
    const auto t518 = hn::Add(t513, t515);
    const auto t519 = hn::Sub(t428, t380);
    const auto t520 = hn::Add(t428, t380);
    const auto t521 = hn::Sub(t397, t415);
    const auto t522 = hn::Add(t397, t415);
    const auto t523 = hn::Add(t519, t521);
    const auto t524 = hn::Sub(t519, t521);
    auto k525 = constants[52];
    const auto t526 = by_factor::MulAdd(k525, t524, t518);
    auto k527 = constants[53];
    const auto t528 = by_factor::NegMulAdd(k527, t526, t524);
    const auto t529 = by_factor::MulAdd(k525, t528, t526);
    io.Store(40, t507);
    io.Store(41, t528);
    io.Store(22, t529);
    io.Store(23, t506);
    auto k534 = constants[54];
    const auto t535 = by_factor::MulAdd(k534, t517, t523);
    auto k536 = constants[55];
    const auto t537 = by_factor::NegMulAdd(k536, t535, t517);
    const auto t538 = by_factor::MulAdd(k534, t537, t535);
    io.Store(8, t512);
    io.Store(9, t537);
    io.Store(54, t538);
    io.Store(55, t511);
    const auto t543 = hn::Sub(t492, t500);
    const auto t544 = hn::Add(t492, t500);
    const auto t545 = hn::Add(t498, t494);
    const auto t546 = hn::Sub(t498, t494);
    auto k547 = constants[56];
    const auto t548 = by_factor::MulAdd(k547, t546, t544);
    auto k549 = constants[57];
    const auto t550 = by_factor::NegMulAdd(k549, t548, t546);
    const auto t551 = by_factor::MulAdd(k547, t550, t548);
    auto k552 = constants[58];
    const auto t553 = by_factor::MulAdd(k552, t543, t545);
    auto k554 = constants[59];
    const auto t555 = by_factor::NegMulAdd(k554, t553, t543);
    const auto t556 = by_factor::MulAdd(k552, t555, t553);
    const auto t557 = hn::Sub(t514, t522);
    const auto t558 = hn::Add(t514, t522);
    const auto t559 = hn::Sub(t520, t516);
    const auto t560 = hn::Add(t520, t516);
    auto k561 = constants[60];
    const auto t562 = by_factor::MulAdd(k561, t560, t558);
    auto k563 = constants[61];
    const auto t564 = by_factor::NegMulAdd(k563, t562, t560);
    const auto t565 = by_factor::MulAdd(k561, t564, t562);
    io.Store(56, t551);
    io.Store(57, t564);
    io.Store(6, t565);
    io.Store(7, t550);
    auto k570 = constants[62];
    const auto t571 = by_factor::MulAdd(k570, t557, t559);
    auto k572 = constants[63];
    const auto t573 = by_factor::NegMulAdd(k572, t571, t557);
    const auto t574 = by_factor::MulAdd(k570, t573, t571);
    io.Store(24, t556);
    io.Store(25, t573);
    io.Store(38, t574);
    io.Store(39, t555);
    const auto t579 = hn::Sub(t32, t268);
    const auto t580 = hn::Add(t32, t268);
    const auto t581 = hn::Add(t278, t287);
    const auto t582 = hn::Sub(t278, t287);
    const auto t583 = hn::Add(t579, t581);
    const auto t584 = hn::Sub(t579, t581);
    const auto t585 = hn::Sub(t178, t310);
    const auto t586 = hn::Add(t178, t310);
    const auto t587 = hn::Add(t298, t204);
    const auto t588 = hn::Sub(t298, t204);
    const auto t589 = by_factor::MulAdd(k13, t588, t586);
    const auto t590 = by_factor::NegMulAdd(k19, t589, t588);
    const auto t591 = by_factor::MulAdd(k13, t590, t589);
    const auto t592 = by_factor::MulAdd(k13, t585, t587);
    const auto t593 = by_factor::NegMulAdd(k19, t592, t585);
    const auto t594 = by_factor::MulAdd(k13, t593, t592);
    const auto t595 = hn::Sub(t226, t333);
    const auto t596 = hn::Add(t226, t333);
    const auto t597 = hn::Add(t321, t244);
    const auto t598 = hn::Sub(t321, t244);
    const auto t599 = by_factor::NegMulAdd(k13, t598, t596);
    const auto t600 = by_factor::MulAdd(k19, t599, t598);
    const auto t601 = by_factor::NegMulAdd(k13, t600, t599);
    const auto t602 = by_factor::NegMulAdd(k13, t595, t597);
    const auto t603 = by_factor::MulAdd(k19, t602, t595);
    const auto t604 = by_factor::NegMulAdd(k13, t603, t602);
    const auto t605 = hn::Add(t593, t603);
    const auto t606 = hn::Sub(t593, t603);
    const auto t607 = hn::Add(t583, t605);
    const auto t608 = hn::Sub(t583, t605);
    const auto t609 = hn::Add(t256, t70);
    const auto t610 = hn::Sub(t256, t70);
    const auto t611 = hn::Add(t279, t288);
    const auto t612 = hn::Sub(t279, t288);
    const auto t613 = hn::Add(t609, t611);
    const auto t614 = hn::Sub(t609, t611);
    const auto t615 = hn::Add(t594, t604);
    const auto t616 = hn::Sub(t594, t604);
    const auto t617 = hn::Add(t613, t615);
    const auto t618 = hn::Sub(t613, t615);
    auto k619 = constants[64];
    const auto t620 = by_factor::MulAdd(k619, t618, t608);
    auto k621 = constants[65];
    const auto t622 = by_factor::NegMulAdd(k621, t620, t618);
    const auto t623 = by_factor::MulAdd(k619, t622, t620);
    auto k624 = constants[66];
    const auto t625 = by_factor::MulAdd(k624, t607, t617);
    auto k626 = constants[67];
    const auto t627 = by_factor::NegMulAdd(k626, t625, t607);
    const auto t628 = by_factor::MulAdd(k624, t627, t625);
    const auto t629 = hn::Sub(t354, t426);
    const auto t630 = hn::Add(t354, t426);
    const auto t631 = hn::Add(t364, t374);
    const auto t632 = hn::Sub(t364, t374);
    const auto t633 = hn::Sub(t629, t631);
    const auto t634 = hn::Add(t629, t631);
    const auto t635 = hn::Sub(t384, t392);
    const auto t636 = hn::Add(t384, t392);
    const auto t637 = hn::Sub(t390, t386);
    const auto t638 = hn::Add(t390, t386);
    const auto t639 = by_factor::MulAdd(k33, t638, t636);
    const auto t640 = by_factor::NegMulAdd(k39, t639, t638);
    const auto t641 = by_factor::MulAdd(k33, t640, t639);
    const auto t642 = by_factor::MulAdd(k42, t635, t637);
    const auto t643 = by_factor::NegMulAdd(k48, t642, t635);
    const auto t644 = by_factor::MulAdd(k42, t643, t642);
    const auto t645 = hn::Sub(t402, t410);
    const auto t646 = hn::Add(t402, t410);
    const auto t647 = hn::Add(t408, t404);
    const auto t648 = hn::Sub(t404, t408);
    const auto t649 = by_factor::NegMulAdd(k33, t648, t646);
    const auto t650 = by_factor::MulAdd(k39, t649, t648);
    const auto t651 = by_factor::NegMulAdd(k33, t650, t649);
    const auto t652 = by_factor::MulAdd(k42, t645, t647);
    const auto t653 = by_factor::NegMulAdd(k48, t652, t645);
    const auto t654 = by_factor::MulAdd(k42, t653, t652);
    const auto t655 = hn::Add(t643, t653);
    const auto t656 = hn::Sub(t653, t643);
    const auto t657 = hn::Add(t633, t655);
    const auto t658 = hn::Sub(t633, t655);
    const auto t659 = hn::Sub(t424, t356);
    const auto t660 = hn::Add(t424, t356);
    const auto t661 = hn::Sub(t365, t375);
    const auto t662 = hn::Add(t365, t375);
    const auto t663 = hn::Add(t659, t661);
    const auto t664 = hn::Sub(t659, t661);
    const auto t665 = hn::Sub(t644, t654);
    const auto t666 = hn::Add(t644, t654);
    const auto t667 = hn::Add(t663, t665);
    const auto t668 = hn::Sub(t663, t665);
    auto k669 = constants[68];
    const auto t670 = by_factor::MulAdd(k669, t668, t658);
    auto k671 = constants[69];
    const auto t672 = by_factor::NegMulAdd(k671, t670, t668);
    const auto t673 = by_factor::MulAdd(k669, t672, t670);
    io.Store(36, t623);
    io.Store(37, t672);
    io.Store(26, t673);
    io.Store(27, t622);
    auto k678 = constants[70];
    const auto t679 = by_factor::MulAdd(k678, t657, t667);
    auto k680 = constants[71];
    const auto t681 = by_factor::NegMulAdd(k680, t679, t657);
    const auto t682 = by_factor::MulAdd(k678, t681, t679);
    io.Store(4, t628);
    io.Store(5, t681);
    io.Store(58, t682);
    io.Store(59, t627);
    const auto t687 = hn::Sub(t584, t616);
    const auto t688 = hn::Add(t584, t616);
    const auto t689 = hn::Add(t614, t606);
    const auto t690 = hn::Sub(t614, t606);
    auto k691 = constants[72];
    const auto t692 = by_factor::MulAdd(k691, t690, t688);
    auto k693 = constants[73];
    const auto t694 = by_factor::NegMulAdd(k693, t692, t690);
    const auto t695 = by_factor::MulAdd(k691, t694, t692);
    auto k696 = constants[74];
    const auto t697 = by_factor::MulAdd(k696, t687, t689);
    auto k698 = constants[75];
    const auto t699 = by_factor::NegMulAdd(k698, t697, t687);
    const auto t700 = by_factor::MulAdd(k696, t699, t697);
    const auto t701 = hn::Sub(t634, t666);
    const auto t702 = hn::Add(t634, t666);
    const auto t703 = hn::Sub(t664, t656);
    const auto t704 = hn::Add(t664, t656);
    auto k705 = constants[76];
    const auto t706 = by_factor::MulAdd(k705, t704, t702);
    auto k707 = constants[77];
    const auto t708 = by_factor::NegMulAdd(k707, t706, t704);
    const auto t709 = by_factor::MulAdd(k705, t708, t706);
    io.Store(52, t695);
    io.Store(53, t708);
    io.Store(10, t709);
    io.Store(11, t694);
    auto k714 = constants[78];
    const auto t715 = by_factor::MulAdd(k714, t701, t703);
    auto k716 = constants[79];
    const auto t717 = by_factor::NegMulAdd(k716, t715, t701);
    const auto t718 = by_factor::MulAdd(k714, t717, t715);
    io.Store(20, t700);
    io.Store(21, t717);
    io.Store(42, t718);
    io.Store(43, t699);
    const auto t723 = hn::Sub(t580, t612);
    const auto t724 = hn::Add(t580, t612);
    const auto t725 = hn::Sub(t600, t590);
    const auto t726 = hn::Add(t590, t600);
    const auto t727 = hn::Add(t723, t725);
    const auto t728 = hn::Sub(t723, t725);
    const auto t729 = hn::Add(t610, t582);
    const auto t730 = hn::Sub(t610, t582);
    const auto t731 = hn::Sub(t591, t601);
    const auto t732 = hn::Add(t591, t601);
    const auto t733 = hn::Add(t729, t731);
    const auto t734 = hn::Sub(t729, t731);
    auto k735 = constants[80];
    const auto t736 = by_factor::MulAdd(k735, t734, t728);
    auto k737 = constants[81];
    const auto t738 = by_factor::NegMulAdd(k737, t736, t734);
    const auto t739 = by_factor::MulAdd(k735, t738, t736);
    auto k740 = constants[82];
    const auto t741 = by_factor::MulAdd(k740, t727, t733);
    auto k742 = constants[83];
    const auto t743 = by_factor::NegMulAdd(k742, t741, t727);
    const auto t744 = by_factor::MulAdd(k740, t743, t741);
    const auto t745 = hn::Sub(t630, t662);
    const auto t746 = hn::Add(t630, t662);
    const auto t747 = hn::Sub(t640, t650);
    const auto t748 = hn::Add(t640, t650);
    const auto t749 = hn::Sub(t745, t747);
    const auto t750 = hn::Add(t745, t747);
    const auto t751 = hn::Sub(t660, t632);
    const auto t752 = hn::Add(t660, t632);
    const auto t753 = hn::Sub(t641, t651);
    const auto t754 = hn::Add(t641, t651);
    const auto t755 = hn::Add(t751, t753);
    const auto t756 = hn::Sub(t751, t753);
    auto k757 = constants[84];
    const auto t758 = by_factor::MulAdd(k757, t756, t750);
    auto k759 = constants[85];
    const auto t760 = by_factor::NegMulAdd(k759, t758, t756);
    const auto t761 = by_factor::MulAdd(k757, t760, t758);
    io.Store(44, t739);
    io.Store(45, t760);
    io.Store(18, t761);
    io.Store(19, t738);
    auto k766 = constants[86];
    const auto t767 = by_factor::MulAdd(k766, t749, t755);
    auto k768 = constants[87];
    const auto t769 = by_factor::NegMulAdd(k768, t767, t749);
    const auto t770 = by_factor::MulAdd(k766, t769, t767);
    io.Store(12, t744);
    io.Store(13, t769);
    io.Store(50, t770);
    io.Store(51, t743);
    const auto t775 = hn::Sub(t724, t732);
    const auto t776 = hn::Add(t724, t732);
    const auto t777 = hn::Sub(t730, t726);
    const auto t778 = hn::Add(t730, t726);
    auto k779 = constants[88];
    const auto t780 = by_factor::MulAdd(k779, t778, t776);
    auto k781 = constants[89];
    const auto t782 = by_factor::NegMulAdd(k781, t780, t778);
    const auto t783 = by_factor::MulAdd(k779, t782, t780);
    auto k784 = constants[90];
    const auto t785 = by_factor::MulAdd(k784, t775, t777);
    auto k786 = constants[91];
    const auto t787 = by_factor::NegMulAdd(k786, t785, t775);
    const auto t788 = by_factor::MulAdd(k784, t787, t785);
    const auto t789 = hn::Sub(t746, t754);
    const auto t790 = hn::Add(t746, t754);
    const auto t791 = hn::Sub(t752, t748);
    const auto t792 = hn::Add(t752, t748);
    auto k793 = constants[92];
    const auto t794 = by_factor::MulAdd(k793, t792, t790);
    auto k795 = constants[93];
    const auto t796 = by_factor::NegMulAdd(k795, t794, t792);
    const auto t797 = by_factor::MulAdd(k793, t796, t794);
    io.Store(60, t783);
    io.Store(61, t796);
    io.Store(2, t797);
    io.Store(3, t782);
    auto k802 = constants[94];
    const auto t803 = by_factor::MulAdd(k802, t789, t791);
    auto k804 = constants[95];
    const auto t805 = by_factor::NegMulAdd(k804, t803, t789);
    const auto t806 = by_factor::MulAdd(k802, t805, t803);
    io.Store(28, t788);
    io.Store(29, t805);
    io.Store(34, t806);
    io.Store(35, t787);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
