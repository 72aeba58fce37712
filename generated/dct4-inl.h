// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT4_GENERAL_GAINS_
#define SIMDCT_GENERATED_DCT4_GENERAL_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::general {

inline constexpr HeadTail kDct4Of2[] = {
    {0.923828125, 5.140751128675613e-05}, {-0.923828125, -5.140751128675613e-05},
};
inline constexpr HeadTail kDct4Of4[] = {
    {0.980712890625, 7.238977823044913e-05}, {0.83154296875, -7.335644745476292e-05},
    {0.83154296875, -7.335644745476292e-05}, {-0.980712890625, -7.238977823044913e-05},
};
inline constexpr HeadTail kDct4Of6[] = {
    {0.991455078125, -1.0216751189588855e-05}, {0.923828125, 5.140751128675613e-05},
    {0.79345703125, -0.00010369095876483542}, {-0.79345703125, 0.00010369095876483542},
    {0.923828125, 5.140751128675613e-05}, {-0.991455078125, 1.0216751189588855e-05},
};
inline constexpr HeadTail kDct4Of8[] = {
    {0.9951171875, 6.753917219688624e-05}, {0.95703125, -9.091426779113507e-05},
    {0.8818359375, 8.532684835502972e-05}, {0.77294921875, 6.123461273696081e-05},
    {0.77294921875, 6.123461273696081e-05}, {-0.8818359375, -8.532684835502972e-05},
    {0.95703125, -9.091426779113507e-05}, {-0.9951171875, -6.753917219688624e-05},
};
inline constexpr HeadTail kDct4Of12[] = {
    {0.997802734375, 5.618886360350674e-05}, {0.980712890625, 7.238977823044913e-05},
    {0.947021484375, -9.135487989433574e-05}, {0.89697265625, -9.99147173116961e-05},
    {0.83154296875, -7.335644745476292e-05}, {0.751953125, -0.00011331752102260359},
    {0.751953125, -0.00011331752102260359}, {-0.83154296875, 7.335644745476292e-05},
    {0.89697265625, -9.99147173116961e-05}, {-0.947021484375, 9.135487989433574e-05},
    {0.980712890625, 7.238977823044913e-05}, {-0.997802734375, -5.618886360350674e-05},
};
inline constexpr HeadTail kDct4Of16[] = {
    {0.998779296875, 1.6159330172392714e-05}, {0.9892578125, -8.130253521902654e-05},
    {0.969970703125, 6.05500695439926e-05}, {0.941650390625, -0.00010632544197922158},
    {0.904052734375, -6.344125155666842e-05}, {0.857666015625, 6.25943752720699e-05},
    {0.80322265625, -1.5124769355090194e-05}, {0.740966796875, -1.5671520040908824e-05},
    {0.740966796875, -1.5671520040908824e-05}, {-0.80322265625, 1.5124769355090194e-05},
    {0.857666015625, 6.25943752720699e-05}, {-0.904052734375, 6.344125155666842e-05},
    {0.941650390625, -0.00010632544197922158}, {-0.969970703125, -6.05500695439926e-05},
    {0.9892578125, -8.130253521902654e-05}, {-0.998779296875, -1.6159330172392714e-05},
};
inline constexpr HeadTail kDct4Of18[] = {
    {0.9990234375, 2.4784081857762405e-05}, {0.991455078125, -1.0216751189588855e-05},
    {0.976318359375, -2.235225506663403e-05}, {0.95361328125, 0.00010366949822692114},
    {0.923828125, 5.140751128675613e-05}, {0.886962890625, 4.794255322170106e-05},
    {0.843505859375, -0.00011441356211429873}, {0.79345703125, -0.00010369095876483542},
    {0.7373046875, -2.7350689875958616e-05}, {-0.7373046875, 2.7350689875958616e-05},
    {0.79345703125, -0.00010369095876483542}, {-0.843505859375, 0.00011441356211429873},
    {0.886962890625, 4.794255322170106e-05}, {-0.923828125, -5.140751128675613e-05},
    {0.95361328125, 0.00010366949822692114}, {-0.976318359375, 2.235225506663403e-05},
    {0.991455078125, -1.0216751189588855e-05}, {-0.9990234375, -2.4784081857762405e-05},
};
inline constexpr HeadTail kDct4Of32[] = {
    {0.999755859375, -5.704067879577988e-05}, {0.997314453125, -2.3996446309783864e-05},
    {0.992431640625, 4.789397370999816e-05}, {0.9853515625, -7.392011105875522e-05},
    {0.9755859375, 0.00011619253852854446}, {0.9638671875, -9.112170456013331e-05},
    {0.949462890625, 6.52899680366672e-05}, {0.93310546875, -0.00011266991526111229},
    {0.914306640625, -9.688492146934537e-05}, {0.893310546875, -8.624567948467966e-05},
    {0.8701171875, -3.0196391288581347e-05}, {0.844970703125, -0.00011713787529292673},
    {0.817626953125, -4.213997341630349e-05}, {0.788330078125, 1.634950160626201e-05},
    {0.75732421875, -0.00011537224351545242}, {0.724365234375, -0.00011815142353307907},
    {0.724365234375, -0.00011815142353307907}, {-0.75732421875, 0.00011537224351545242},
    {0.788330078125, 1.634950160626201e-05}, {-0.817626953125, 4.213997341630349e-05},
    {0.844970703125, -0.00011713787529292673}, {-0.8701171875, 3.0196391288581347e-05},
    {0.893310546875, -8.624567948467966e-05}, {-0.914306640625, 9.688492146934537e-05},
    {0.93310546875, -0.00011266991526111229}, {-0.949462890625, -6.52899680366672e-05},
    {0.9638671875, -9.112170456013331e-05}, {-0.9755859375, -0.00011619253852854446},
    {0.9853515625, -7.392011105875522e-05}, {-0.992431640625, -4.789397370999816e-05},
    {0.997314453125, -2.3996446309783864e-05}, {-0.999755859375, 5.704067879577988e-05},
};
inline constexpr HeadTail kDct4Of64[] = {
    {1.0, -7.529816085545908e-05}, {0.999267578125, 5.4806463349500895e-05},
    {0.998046875, 7.123790014920712e-05}, {0.996337890625, -2.5278442221987373e-05},
    {0.993896484375, 1.0485627356041547e-05}, {0.990966796875, -6.416144721997489e-05},
    {0.9873046875, -3.2693421416176e-06}, {0.983154296875, -4.880944378367282e-05},
    {0.978271484375, 4.5886344627633106e-05}, {0.972900390625, 3.9561580560145466e-05},
    {0.967041015625, -6.45445801478909e-05}, {0.96044921875, -1.86993344341888e-05},
    {0.953369140625, -6.310027080616309e-05}, {0.945556640625, 5.068475552132573e-05},
    {0.937255859375, 8.315253757492321e-05}, {0.928466796875, 3.928359821556594e-05},
    {0.919189453125, -7.560143494225609e-05}, {0.9091796875, -1.1704409477623436e-05},
    {0.898681640625, -7.174931046156958e-06}, {0.8876953125, -5.569209714605224e-05},
    {0.8759765625, 9.353169540660709e-05}, {0.864013671875, -4.0815753413262084e-05},
    {0.851318359375, 3.683373026514226e-05}, {0.838134765625, 8.993992983804319e-05},
    {0.82470703125, -0.00011772846497473552}, {0.810546875, -8.967674740520828e-05},
    {0.7958984375, -6.153289111646373e-05}, {0.78076171875, -2.44901779055217e-05},
    {0.76513671875, 3.054687245892589e-05}, {0.7490234375, 0.00011295702345932547},
    {0.732666015625, -1.1743952587165384e-05}, {0.7158203125, -8.948721618134587e-05},
    {0.7158203125, -8.948721618134587e-05}, {-0.732666015625, 1.1743952587165384e-05},
    {0.7490234375, 0.00011295702345932547}, {-0.76513671875, -3.054687245892589e-05},
    {0.78076171875, -2.44901779055217e-05}, {-0.7958984375, 6.153289111646373e-05},
    {0.810546875, -8.967674740520828e-05}, {-0.82470703125, 0.00011772846497473552},
    {0.838134765625, 8.993992983804319e-05}, {-0.851318359375, -3.683373026514226e-05},
    {0.864013671875, -4.0815753413262084e-05}, {-0.8759765625, -9.353169540660709e-05},
    {0.8876953125, -5.569209714605224e-05}, {-0.898681640625, 7.174931046156958e-06},
    {0.9091796875, -1.1704409477623436e-05}, {-0.919189453125, 7.560143494225609e-05},
    {0.928466796875, 3.928359821556594e-05}, {-0.937255859375, -8.315253757492321e-05},
    {0.945556640625, 5.068475552132573e-05}, {-0.953369140625, 6.310027080616309e-05},
    {0.96044921875, -1.86993344341888e-05}, {-0.967041015625, 6.45445801478909e-05},
    {0.972900390625, 3.9561580560145466e-05}, {-0.978271484375, -4.5886344627633106e-05},
    {0.983154296875, -4.880944378367282e-05}, {-0.9873046875, 3.2693421416176e-06},
    {0.990966796875, -6.416144721997489e-05}, {-0.993896484375, -1.0485627356041547e-05},
    {0.996337890625, -2.5278442221987373e-05}, {-0.998046875, -7.123790014920712e-05},
    {0.999267578125, 5.4806463349500895e-05}, {-1.0, 7.529816085545908e-05},
};

}  // namespace simdct::detail::gains::general

#endif

#if defined(SIMDCT_GENERATED_DCT4_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DCT4_INL_H_
#undef SIMDCT_GENERATED_DCT4_INL_H_
#else
#define SIMDCT_GENERATED_DCT4_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/dct4_arm64-inl.h"
#else

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// kGains[k] X[k] = sum over j of x[j] cos(pi (j + 1/2)(k + 1/2) / n). No input is halved.
template <int n>
struct Dct4;

// 0 additions, 0 multiplications, 2 fused multiply-adds.
template <>
struct Dct4<2> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of2;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x1 = io.Load(1);
    const auto x0 = io.Load(0);
    const auto t3 = hn::MulAdd(k0, x1, x0);
    const auto t4 = hn::NegMulAdd(k0, x0, x1);
    io.Store(1, t4);
    io.Store(0, t3);
  }
};

// 2 additions, 0 multiplications, 8 fused multiply-adds.
template <>
struct Dct4<4> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of4;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x2 = io.Load(2);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Add(x2, x1);
    const auto t3 = hn::Sub(x1, x2);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x0 = io.Load(0);
    const auto t6 = hn::MulAdd(k4, t2, x0);
    const auto t7 = hn::NegMulAdd(k4, t2, x0);
    const auto x3 = io.Load(3);
    const auto t9 = hn::MulAdd(k4, t3, x3);
    const auto t10 = hn::NegMulAdd(k4, t3, x3);
    const auto k11 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t12 = hn::MulAdd(k11, t9, t6);
    const auto t13 = hn::NegMulAdd(k11, t6, t9);
    io.Store(3, t13);
    io.Store(0, t12);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t17 = hn::MulAdd(k16, t7, t10);
    const auto t18 = hn::NegMulAdd(k16, t10, t7);
    io.Store(1, t18);
    io.Store(2, t17);
  }
};

// 4 additions, 0 multiplications, 18 fused multiply-adds.
template <>
struct Dct4<6> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of6;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5773502691896257));
    const auto x3 = io.Load(3);
    const auto x2 = io.Load(2);
    const auto t3 = hn::MulAdd(k0, x3, x2);
    const auto t4 = hn::NegMulAdd(k0, x2, x3);
    const auto x4 = io.Load(4);
    const auto x1 = io.Load(1);
    const auto t7 = hn::MulAdd(k0, x4, x1);
    const auto t8 = hn::NegMulAdd(k0, x1, x4);
    const auto t9 = hn::Add(t3, t7);
    const auto t10 = hn::Sub(t3, t7);
    const auto t11 = hn::Sub(t4, t8);
    const auto t12 = hn::Add(t4, t8);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto x0 = io.Load(0);
    const auto t15 = hn::MulAdd(k13, t9, x0);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4330127018922193));
    const auto t17 = hn::NegMulAdd(k16, t9, x0);
    const auto x5 = io.Load(5);
    const auto t19 = hn::MulAdd(k13, t11, x5);
    const auto t20 = hn::NegMulAdd(k16, t11, x5);
    const auto k21 = hn::Set(d, static_cast<hn::TFromD<D>>(0.75));
    const auto t22 = hn::MulAdd(k21, t12, t17);
    const auto t23 = hn::NegMulAdd(k21, t12, t17);
    const auto t24 = hn::NegMulAdd(k21, t10, t20);
    const auto t25 = hn::MulAdd(k21, t10, t20);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13165249758739586));
    const auto t27 = hn::MulAdd(k26, t19, t15);
    const auto t28 = hn::NegMulAdd(k26, t15, t19);
    io.Store(5, t28);
    io.Store(0, t27);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7673269879789604));
    const auto t32 = hn::MulAdd(k31, t24, t22);
    const auto t33 = hn::NegMulAdd(k31, t22, t24);
    io.Store(3, t33);
    io.Store(2, t32);
    const auto k36 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t37 = hn::MulAdd(k36, t23, t25);
    const auto t38 = hn::NegMulAdd(k36, t25, t23);
    io.Store(1, t38);
    io.Store(4, t37);
  }
};

// 6 additions, 0 multiplications, 24 fused multiply-adds.
template <>
struct Dct4<8> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of8;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x5 = io.Load(5);
    const auto x2 = io.Load(2);
    const auto t3 = hn::MulAdd(k0, x5, x2);
    const auto t4 = hn::NegMulAdd(k0, x2, x5);
    const auto x4 = io.Load(4);
    const auto x3 = io.Load(3);
    const auto t7 = hn::Add(x4, x3);
    const auto t8 = hn::Sub(x3, x4);
    const auto x6 = io.Load(6);
    const auto x1 = io.Load(1);
    const auto t11 = hn::MulAdd(k0, x6, x1);
    const auto t12 = hn::NegMulAdd(k0, x1, x6);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x0 = io.Load(0);
    const auto t15 = hn::MulAdd(k13, t7, x0);
    const auto t16 = hn::NegMulAdd(k13, t7, x0);
    const auto x7 = io.Load(7);
    const auto t18 = hn::MulAdd(k13, t8, x7);
    const auto t19 = hn::NegMulAdd(k13, t8, x7);
    const auto t20 = hn::Add(t3, t11);
    const auto t21 = hn::Sub(t3, t11);
    const auto t22 = hn::Sub(t4, t12);
    const auto t23 = hn::Add(t4, t12);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t25 = hn::MulAdd(k24, t20, t15);
    const auto t26 = hn::NegMulAdd(k24, t20, t15);
    const auto t27 = hn::MulAdd(k24, t22, t18);
    const auto t28 = hn::NegMulAdd(k24, t22, t18);
    const auto t29 = hn::MulAdd(k24, t23, t16);
    const auto t30 = hn::NegMulAdd(k24, t23, t16);
    const auto t31 = hn::NegMulAdd(k24, t21, t19);
    const auto t32 = hn::MulAdd(k24, t21, t19);
    const auto k33 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto t34 = hn::MulAdd(k33, t27, t25);
    const auto t35 = hn::NegMulAdd(k33, t25, t27);
    io.Store(7, t35);
    io.Store(0, t34);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto t39 = hn::MulAdd(k38, t31, t29);
    const auto t40 = hn::NegMulAdd(k38, t29, t31);
    io.Store(5, t40);
    io.Store(2, t39);
    const auto k43 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto t44 = hn::MulAdd(k43, t26, t28);
    const auto t45 = hn::NegMulAdd(k43, t28, t26);
    io.Store(3, t45);
    io.Store(4, t44);
    const auto k48 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto t49 = hn::MulAdd(k48, t30, t32);
    const auto t50 = hn::NegMulAdd(k48, t32, t30);
    io.Store(1, t50);
    io.Store(6, t49);
  }
};

// 10 additions, 0 multiplications, 48 fused multiply-adds.
template <>
struct Dct4<12> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of12;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2679491924311227));
    const auto x9 = io.Load(9);
    const auto x2 = io.Load(2);
    const auto t3 = hn::MulAdd(k0, x9, x2);
    const auto t4 = hn::NegMulAdd(k0, x2, x9);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5773502691896257));
    const auto x7 = io.Load(7);
    const auto x4 = io.Load(4);
    const auto t8 = hn::MulAdd(k5, x7, x4);
    const auto t9 = hn::NegMulAdd(k5, x4, x7);
    const auto x6 = io.Load(6);
    const auto x5 = io.Load(5);
    const auto t12 = hn::Add(x6, x5);
    const auto t13 = hn::Sub(x5, x6);
    const auto x8 = io.Load(8);
    const auto x3 = io.Load(3);
    const auto t16 = hn::MulAdd(k5, x8, x3);
    const auto t17 = hn::NegMulAdd(k5, x3, x8);
    const auto x10 = io.Load(10);
    const auto x1 = io.Load(1);
    const auto t20 = hn::MulAdd(k0, x10, x1);
    const auto t21 = hn::NegMulAdd(k0, x1, x10);
    const auto t22 = hn::Add(t8, t16);
    const auto t23 = hn::Sub(t8, t16);
    const auto t24 = hn::Sub(t9, t17);
    const auto t25 = hn::Add(t9, t17);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto x0 = io.Load(0);
    const auto t28 = hn::MulAdd(k26, t22, x0);
    const auto k29 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4330127018922193));
    const auto t30 = hn::NegMulAdd(k29, t22, x0);
    const auto x11 = io.Load(11);
    const auto t32 = hn::MulAdd(k26, t24, x11);
    const auto t33 = hn::NegMulAdd(k29, t24, x11);
    const auto k34 = hn::Set(d, static_cast<hn::TFromD<D>>(0.75));
    const auto t35 = hn::MulAdd(k34, t25, t30);
    const auto t36 = hn::NegMulAdd(k34, t25, t30);
    const auto t37 = hn::NegMulAdd(k34, t23, t33);
    const auto t38 = hn::MulAdd(k34, t23, t33);
    const auto t39 = hn::Add(t20, t3);
    const auto t40 = hn::Sub(t20, t3);
    const auto t41 = hn::Sub(t4, t21);
    const auto t42 = hn::Add(t21, t4);
    const auto k43 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7320508075688773));
    const auto t44 = hn::MulAdd(k43, t12, t39);
    const auto k45 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6830127018922193));
    const auto t46 = hn::NegMulAdd(k45, t39, t12);
    const auto t47 = hn::MulAdd(k43, t13, t41);
    const auto t48 = hn::NegMulAdd(k45, t41, t13);
    const auto k49 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8452994616207484));
    const auto t50 = hn::NegMulAdd(k49, t46, t42);
    const auto t51 = hn::MulAdd(k49, t46, t42);
    const auto t52 = hn::NegMulAdd(k49, t48, t40);
    const auto t53 = hn::MulAdd(k49, t48, t40);
    const auto k54 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9659258262890683));
    const auto t55 = hn::MulAdd(k54, t44, t28);
    const auto t56 = hn::NegMulAdd(k54, t44, t28);
    const auto t57 = hn::MulAdd(k54, t47, t32);
    const auto t58 = hn::NegMulAdd(k54, t47, t32);
    const auto k59 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8365163037378079));
    const auto t60 = hn::NegMulAdd(k59, t50, t35);
    const auto t61 = hn::MulAdd(k59, t50, t35);
    const auto t62 = hn::NegMulAdd(k59, t52, t37);
    const auto t63 = hn::MulAdd(k59, t52, t37);
    const auto t64 = hn::MulAdd(k59, t51, t36);
    const auto t65 = hn::NegMulAdd(k59, t51, t36);
    const auto t66 = hn::MulAdd(k59, t53, t38);
    const auto t67 = hn::NegMulAdd(k59, t53, t38);
    const auto k68 = hn::Set(d, static_cast<hn::TFromD<D>>(0.06554346281523823));
    const auto t69 = hn::MulAdd(k68, t57, t55);
    const auto t70 = hn::NegMulAdd(k68, t55, t57);
    io.Store(11, t70);
    io.Store(0, t69);
    const auto k73 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3394542588633758));
    const auto t74 = hn::MulAdd(k73, t63, t61);
    const auto t75 = hn::NegMulAdd(k73, t61, t63);
    io.Store(9, t75);
    io.Store(2, t74);
    const auto k78 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t79 = hn::MulAdd(k78, t66, t64);
    const auto t80 = hn::NegMulAdd(k78, t64, t66);
    io.Store(7, t80);
    io.Store(4, t79);
    const auto k83 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8769764629927569));
    const auto t84 = hn::MulAdd(k83, t56, t58);
    const auto t85 = hn::NegMulAdd(k83, t58, t56);
    io.Store(5, t85);
    io.Store(6, t84);
    const auto k88 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4931454260313041));
    const auto t89 = hn::MulAdd(k88, t60, t62);
    const auto t90 = hn::NegMulAdd(k88, t62, t60);
    io.Store(3, t90);
    io.Store(8, t89);
    const auto k93 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t94 = hn::MulAdd(k93, t65, t67);
    const auto t95 = hn::NegMulAdd(k93, t67, t65);
    io.Store(1, t95);
    io.Store(10, t94);
  }
};

// 18 additions, 0 multiplications, 64 fused multiply-adds.
template <>
struct Dct4<16> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of16;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x5 = io.Load(5);
    const auto x10 = io.Load(10);
    const auto t3 = hn::NegMulAdd(k0, x5, x10);
    const auto t4 = hn::MulAdd(k0, x10, x5);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x2 = io.Load(2);
    const auto x13 = io.Load(13);
    const auto t8 = hn::NegMulAdd(k5, x2, x13);
    const auto t9 = hn::MulAdd(k5, x13, x2);
    const auto k10 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t11 = hn::NegMulAdd(k10, t3, t8);
    const auto t12 = hn::MulAdd(k10, t3, t8);
    const auto x6 = io.Load(6);
    const auto x9 = io.Load(9);
    const auto t15 = hn::NegMulAdd(k0, x6, x9);
    const auto t16 = hn::MulAdd(k0, x9, x6);
    const auto x1 = io.Load(1);
    const auto x14 = io.Load(14);
    const auto t19 = hn::NegMulAdd(k5, x1, x14);
    const auto t20 = hn::MulAdd(k5, x14, x1);
    const auto t21 = hn::NegMulAdd(k10, t15, t19);
    const auto t22 = hn::MulAdd(k10, t15, t19);
    const auto t23 = hn::Sub(t11, t21);
    const auto t24 = hn::Add(t11, t21);
    const auto k25 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x4 = io.Load(4);
    const auto x11 = io.Load(11);
    const auto t28 = hn::NegMulAdd(k25, x4, x11);
    const auto t29 = hn::MulAdd(k25, x11, x4);
    const auto x3 = io.Load(3);
    const auto x12 = io.Load(12);
    const auto t32 = hn::NegMulAdd(k25, x3, x12);
    const auto t33 = hn::MulAdd(k25, x12, x3);
    const auto t34 = hn::Sub(t28, t32);
    const auto t35 = hn::Add(t28, t32);
    const auto x7 = io.Load(7);
    const auto x8 = io.Load(8);
    const auto t38 = hn::Sub(x7, x8);
    const auto t39 = hn::Add(x8, x7);
    const auto k40 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x15 = io.Load(15);
    const auto t42 = hn::MulAdd(k40, t38, x15);
    const auto t43 = hn::NegMulAdd(k40, t38, x15);
    const auto k44 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t45 = hn::MulAdd(k44, t34, t42);
    const auto t46 = hn::NegMulAdd(k44, t34, t42);
    const auto k47 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t48 = hn::MulAdd(k47, t23, t45);
    const auto t49 = hn::NegMulAdd(k47, t23, t45);
    const auto t50 = hn::MulAdd(k10, t4, t9);
    const auto t51 = hn::NegMulAdd(k10, t4, t9);
    const auto t52 = hn::MulAdd(k10, t16, t20);
    const auto t53 = hn::NegMulAdd(k10, t16, t20);
    const auto t54 = hn::Add(t50, t52);
    const auto t55 = hn::Sub(t50, t52);
    const auto t56 = hn::Add(t29, t33);
    const auto t57 = hn::Sub(t29, t33);
    const auto x0 = io.Load(0);
    const auto t59 = hn::MulAdd(k40, t39, x0);
    const auto t60 = hn::NegMulAdd(k40, t39, x0);
    const auto t61 = hn::MulAdd(k44, t56, t59);
    const auto t62 = hn::NegMulAdd(k44, t56, t59);
    const auto t63 = hn::MulAdd(k47, t54, t61);
    const auto t64 = hn::NegMulAdd(k47, t54, t61);
    const auto k65 = hn::Set(d, static_cast<hn::TFromD<D>>(0.049126849769467254));
    const auto t66 = hn::MulAdd(k65, t48, t63);
    const auto t67 = hn::NegMulAdd(k65, t63, t48);
    io.Store(15, t67);
    io.Store(0, t66);
    const auto t70 = hn::Add(t51, t12);
    const auto t71 = hn::Sub(t12, t51);
    const auto t72 = hn::Add(t53, t22);
    const auto t73 = hn::Sub(t53, t22);
    const auto t74 = hn::Sub(t70, t72);
    const auto t75 = hn::Add(t70, t72);
    const auto t76 = hn::MulAdd(k44, t57, t43);
    const auto t77 = hn::NegMulAdd(k44, t57, t43);
    const auto k78 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
    const auto t79 = hn::MulAdd(k78, t74, t76);
    const auto t80 = hn::NegMulAdd(k78, t74, t76);
    const auto t81 = hn::Sub(t71, t73);
    const auto t82 = hn::Add(t71, t73);
    const auto t83 = hn::NegMulAdd(k44, t35, t60);
    const auto t84 = hn::MulAdd(k44, t35, t60);
    const auto t85 = hn::NegMulAdd(k78, t81, t83);
    const auto t86 = hn::MulAdd(k78, t81, t83);
    const auto k87 = hn::Set(d, static_cast<hn::TFromD<D>>(0.14833598753834742));
    const auto t88 = hn::NegMulAdd(k87, t79, t85);
    const auto t89 = hn::MulAdd(k87, t85, t79);
    io.Store(14, t89);
    io.Store(1, t88);
    const auto t92 = hn::MulAdd(k78, t82, t77);
    const auto t93 = hn::NegMulAdd(k78, t82, t77);
    const auto t94 = hn::MulAdd(k78, t75, t84);
    const auto t95 = hn::NegMulAdd(k78, t75, t84);
    const auto k96 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25048696019130545));
    const auto t97 = hn::MulAdd(k96, t92, t94);
    const auto t98 = hn::NegMulAdd(k96, t94, t92);
    io.Store(13, t98);
    io.Store(2, t97);
    const auto t101 = hn::MulAdd(k47, t55, t46);
    const auto t102 = hn::NegMulAdd(k47, t55, t46);
    const auto t103 = hn::NegMulAdd(k47, t24, t62);
    const auto t104 = hn::MulAdd(k47, t24, t62);
    const auto k105 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3578057213145241));
    const auto t106 = hn::NegMulAdd(k105, t101, t103);
    const auto t107 = hn::MulAdd(k105, t103, t101);
    io.Store(12, t107);
    io.Store(3, t106);
    const auto k110 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4729647758913199));
    const auto t111 = hn::MulAdd(k110, t102, t104);
    const auto t112 = hn::NegMulAdd(k110, t104, t102);
    io.Store(11, t112);
    io.Store(4, t111);
    const auto k115 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5993769336819238));
    const auto t116 = hn::NegMulAdd(k115, t93, t95);
    const auto t117 = hn::MulAdd(k115, t95, t93);
    io.Store(10, t117);
    io.Store(5, t116);
    const auto k120 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7416505462720354));
    const auto t121 = hn::MulAdd(k120, t80, t86);
    const auto t122 = hn::NegMulAdd(k120, t86, t80);
    io.Store(9, t122);
    io.Store(6, t121);
    const auto k125 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9063471690191471));
    const auto t126 = hn::NegMulAdd(k125, t49, t64);
    const auto t127 = hn::MulAdd(k125, t64, t49);
    io.Store(8, t127);
    io.Store(7, t126);
  }
};

// 8 additions, 0 multiplications, 106 fused multiply-adds.
template <>
struct Dct4<18> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of18;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.83909963117728));
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t3 = hn::NegMulAdd(k0, x8, x9);
    const auto t4 = hn::MulAdd(k0, x9, x8);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.36397023426620234));
    const auto x3 = io.Load(3);
    const auto x14 = io.Load(14);
    const auto t8 = hn::NegMulAdd(k5, x3, x14);
    const auto t9 = hn::MulAdd(k5, x14, x3);
    const auto k10 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8152074690959046));
    const auto t11 = hn::NegMulAdd(k10, t3, t8);
    const auto t12 = hn::MulAdd(k10, t3, t8);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17632698070846498));
    const auto x2 = io.Load(2);
    const auto x15 = io.Load(15);
    const auto t16 = hn::NegMulAdd(k13, x2, x15);
    const auto t17 = hn::MulAdd(k13, x15, x2);
    const auto k18 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9541888941386711));
    const auto t19 = hn::NegMulAdd(k18, t11, t16);
    const auto k20 = hn::Set(d, static_cast<hn::TFromD<D>>(0.47709444706933557));
    const auto t21 = hn::MulAdd(k20, t11, t16);
    const auto x4 = io.Load(4);
    const auto x13 = io.Load(13);
    const auto t24 = hn::NegMulAdd(k5, x4, x13);
    const auto t25 = hn::MulAdd(k5, x13, x4);
    const auto x7 = io.Load(7);
    const auto x10 = io.Load(10);
    const auto t28 = hn::NegMulAdd(k0, x7, x10);
    const auto t29 = hn::MulAdd(k0, x10, x7);
    const auto x1 = io.Load(1);
    const auto x16 = io.Load(16);
    const auto t32 = hn::NegMulAdd(k13, x1, x16);
    const auto t33 = hn::MulAdd(k13, x16, x1);
    const auto k34 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7778619134302062));
    const auto t35 = hn::MulAdd(k34, t28, t32);
    const auto t36 = hn::NegMulAdd(k34, t28, t32);
    const auto t37 = hn::NegMulAdd(k18, t24, t35);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5240052604587699));
    const auto t39 = hn::MulAdd(k38, t35, t24);
    const auto t40 = hn::Sub(t19, t37);
    const auto t41 = hn::Add(t19, t37);
    const auto k42 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5773502691896257));
    const auto x6 = io.Load(6);
    const auto x11 = io.Load(11);
    const auto t45 = hn::NegMulAdd(k42, x6, x11);
    const auto t46 = hn::MulAdd(k42, x11, x6);
    const auto x5 = io.Load(5);
    const auto x12 = io.Load(12);
    const auto t49 = hn::NegMulAdd(k42, x5, x12);
    const auto t50 = hn::MulAdd(k42, x12, x5);
    const auto t51 = hn::Sub(t45, t49);
    const auto t52 = hn::Add(t45, t49);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto x17 = io.Load(17);
    const auto t55 = hn::MulAdd(k53, t51, x17);
    const auto k56 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4330127018922193));
    const auto t57 = hn::NegMulAdd(k56, t51, x17);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.984807753012208));
    const auto t59 = hn::MulAdd(k58, t40, t55);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.492403876506104));
    const auto t61 = hn::NegMulAdd(k60, t40, t55);
    const auto t62 = hn::MulAdd(k10, t4, t9);
    const auto t63 = hn::NegMulAdd(k10, t4, t9);
    const auto t64 = hn::MulAdd(k18, t62, t17);
    const auto t65 = hn::NegMulAdd(k20, t62, t17);
    const auto t66 = hn::MulAdd(k34, t29, t33);
    const auto t67 = hn::NegMulAdd(k34, t29, t33);
    const auto t68 = hn::MulAdd(k18, t25, t66);
    const auto t69 = hn::NegMulAdd(k38, t66, t25);
    const auto t70 = hn::Add(t64, t68);
    const auto t71 = hn::Sub(t64, t68);
    const auto t72 = hn::Add(t46, t50);
    const auto t73 = hn::Sub(t46, t50);
    const auto x0 = io.Load(0);
    const auto t75 = hn::MulAdd(k53, t72, x0);
    const auto t76 = hn::NegMulAdd(k56, t72, x0);
    const auto t77 = hn::MulAdd(k58, t70, t75);
    const auto t78 = hn::NegMulAdd(k60, t70, t75);
    const auto k79 = hn::Set(d, static_cast<hn::TFromD<D>>(0.043660942908512065));
    const auto t80 = hn::MulAdd(k79, t59, t77);
    const auto t81 = hn::NegMulAdd(k79, t77, t59);
    io.Store(17, t81);
    io.Store(0, t80);
    const auto k84 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9076037345479523));
    const auto t85 = hn::NegMulAdd(k84, t67, t39);
    const auto t86 = hn::MulAdd(k84, t67, t39);
    const auto t87 = hn::NegMulAdd(k84, t36, t69);
    const auto t88 = hn::MulAdd(k84, t36, t69);
    const auto t89 = hn::NegMulAdd(k5, t85, t87);
    const auto t90 = hn::MulAdd(k5, t87, t85);
    const auto k91 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8263518223330697));
    const auto t92 = hn::NegMulAdd(k91, t12, t65);
    const auto t93 = hn::MulAdd(k91, t12, t65);
    const auto t94 = hn::NegMulAdd(k91, t63, t21);
    const auto t95 = hn::MulAdd(k91, t63, t21);
    const auto t96 = hn::MulAdd(k13, t92, t94);
    const auto t97 = hn::NegMulAdd(k13, t94, t92);
    const auto k98 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9104764456975801));
    const auto t99 = hn::MulAdd(k98, t89, t96);
    const auto t100 = hn::NegMulAdd(k98, t89, t96);
    const auto t101 = hn::MulAdd(k98, t90, t97);
    const auto t102 = hn::NegMulAdd(k98, t90, t97);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.75));
    const auto t104 = hn::MulAdd(k103, t73, t57);
    const auto t105 = hn::NegMulAdd(k103, t73, t57);
    const auto k106 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4849231551964771));
    const auto t107 = hn::MulAdd(k106, t101, t104);
    const auto k108 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9698463103929542));
    const auto t109 = hn::NegMulAdd(k108, t101, t104);
    const auto k110 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8399115425669061));
    const auto t111 = hn::MulAdd(k110, t99, t107);
    const auto t112 = hn::NegMulAdd(k110, t99, t107);
    const auto t113 = hn::NegMulAdd(k103, t52, t76);
    const auto t114 = hn::MulAdd(k103, t52, t76);
    const auto t115 = hn::NegMulAdd(k106, t100, t113);
    const auto t116 = hn::MulAdd(k108, t100, t113);
    const auto t117 = hn::MulAdd(k110, t102, t115);
    const auto t118 = hn::NegMulAdd(k110, t102, t115);
    const auto k119 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13165249758739586));
    const auto t120 = hn::NegMulAdd(k119, t111, t117);
    const auto t121 = hn::MulAdd(k119, t117, t111);
    io.Store(16, t121);
    io.Store(1, t120);
    const auto t124 = hn::NegMulAdd(k0, t93, t95);
    const auto t125 = hn::MulAdd(k0, t95, t93);
    const auto t126 = hn::NegMulAdd(k13, t86, t88);
    const auto t127 = hn::MulAdd(k13, t88, t86);
    const auto t128 = hn::NegMulAdd(k10, t124, t126);
    const auto t129 = hn::MulAdd(k10, t124, t126);
    const auto k130 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9254165783983234));
    const auto t131 = hn::NegMulAdd(k130, t128, t105);
    const auto k132 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4627082891991617));
    const auto t133 = hn::MulAdd(k132, t128, t105);
    const auto t134 = hn::MulAdd(k10, t125, t127);
    const auto t135 = hn::NegMulAdd(k10, t125, t127);
    const auto t136 = hn::MulAdd(k130, t134, t114);
    const auto t137 = hn::NegMulAdd(k132, t134, t114);
    const auto k138 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2216946626429399));
    const auto t139 = hn::MulAdd(k138, t131, t136);
    const auto t140 = hn::NegMulAdd(k138, t136, t131);
    io.Store(15, t140);
    io.Store(2, t139);
    const auto k143 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8014342659762216));
    const auto t144 = hn::NegMulAdd(k143, t135, t133);
    const auto t145 = hn::MulAdd(k143, t135, t133);
    const auto t146 = hn::NegMulAdd(k143, t129, t137);
    const auto t147 = hn::MulAdd(k143, t129, t137);
    const auto k148 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3152987888789835));
    const auto t149 = hn::NegMulAdd(k148, t144, t146);
    const auto t150 = hn::MulAdd(k148, t146, t144);
    io.Store(14, t150);
    io.Store(3, t149);
    const auto k153 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t154 = hn::MulAdd(k153, t109, t116);
    const auto t155 = hn::NegMulAdd(k153, t116, t109);
    io.Store(13, t155);
    io.Store(4, t154);
    const auto k158 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8528685319524432));
    const auto t159 = hn::MulAdd(k158, t71, t61);
    const auto t160 = hn::NegMulAdd(k158, t71, t61);
    const auto t161 = hn::NegMulAdd(k158, t41, t78);
    const auto t162 = hn::MulAdd(k158, t41, t78);
    const auto k163 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5205670505517462));
    const auto t164 = hn::NegMulAdd(k163, t159, t161);
    const auto t165 = hn::MulAdd(k163, t161, t159);
    io.Store(12, t165);
    io.Store(5, t164);
    const auto k168 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6370702608074932));
    const auto t169 = hn::MulAdd(k168, t160, t162);
    const auto t170 = hn::NegMulAdd(k168, t162, t160);
    io.Store(11, t170);
    io.Store(6, t169);
    const auto k173 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7673269879789604));
    const auto t174 = hn::NegMulAdd(k173, t112, t118);
    const auto t175 = hn::MulAdd(k173, t118, t112);
    io.Store(10, t175);
    io.Store(7, t174);
    const auto k178 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9163311740174234));
    const auto t179 = hn::MulAdd(k178, t145, t147);
    const auto t180 = hn::NegMulAdd(k178, t147, t145);
    io.Store(9, t180);
    io.Store(8, t179);
  }
};

// 38 additions, 0 multiplications, 168 fused multiply-adds.
template <>
struct Dct4<32> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of32;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto x10 = io.Load(10);
    const auto x21 = io.Load(21);
    const auto t3 = hn::NegMulAdd(k0, x10, x21);
    const auto t4 = hn::MulAdd(k0, x21, x10);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto x5 = io.Load(5);
    const auto x26 = io.Load(26);
    const auto t8 = hn::NegMulAdd(k5, x5, x26);
    const auto t9 = hn::MulAdd(k5, x26, x5);
    const auto k10 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9216052782157494));
    const auto t11 = hn::NegMulAdd(k10, t3, t8);
    const auto t12 = hn::MulAdd(k10, t3, t8);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto x13 = io.Load(13);
    const auto x18 = io.Load(18);
    const auto t16 = hn::NegMulAdd(k13, x13, x18);
    const auto t17 = hn::MulAdd(k13, x18, x13);
    const auto k18 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto x2 = io.Load(2);
    const auto x29 = io.Load(29);
    const auto t21 = hn::NegMulAdd(k18, x2, x29);
    const auto t22 = hn::MulAdd(k18, x29, x2);
    const auto k23 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7767507203889779));
    const auto t24 = hn::NegMulAdd(k23, t16, t21);
    const auto t25 = hn::MulAdd(k23, t16, t21);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9615705608064609));
    const auto t27 = hn::NegMulAdd(k26, t11, t24);
    const auto t28 = hn::MulAdd(k26, t11, t24);
    const auto x9 = io.Load(9);
    const auto x22 = io.Load(22);
    const auto t31 = hn::NegMulAdd(k0, x9, x22);
    const auto t32 = hn::MulAdd(k0, x22, x9);
    const auto x6 = io.Load(6);
    const auto x25 = io.Load(25);
    const auto t35 = hn::NegMulAdd(k5, x6, x25);
    const auto t36 = hn::MulAdd(k5, x25, x6);
    const auto t37 = hn::NegMulAdd(k10, t31, t35);
    const auto t38 = hn::MulAdd(k10, t31, t35);
    const auto x14 = io.Load(14);
    const auto x17 = io.Load(17);
    const auto t41 = hn::NegMulAdd(k13, x14, x17);
    const auto t42 = hn::MulAdd(k13, x17, x14);
    const auto x1 = io.Load(1);
    const auto x30 = io.Load(30);
    const auto t45 = hn::NegMulAdd(k18, x1, x30);
    const auto t46 = hn::MulAdd(k18, x30, x1);
    const auto t47 = hn::NegMulAdd(k23, t41, t45);
    const auto t48 = hn::MulAdd(k23, t41, t45);
    const auto t49 = hn::NegMulAdd(k26, t37, t47);
    const auto t50 = hn::MulAdd(k26, t37, t47);
    const auto t51 = hn::Sub(t27, t49);
    const auto t52 = hn::Add(t27, t49);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x11 = io.Load(11);
    const auto x20 = io.Load(20);
    const auto t56 = hn::NegMulAdd(k53, x11, x20);
    const auto t57 = hn::MulAdd(k53, x20, x11);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x4 = io.Load(4);
    const auto x27 = io.Load(27);
    const auto t61 = hn::NegMulAdd(k58, x4, x27);
    const auto t62 = hn::MulAdd(k58, x27, x4);
    const auto k63 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t64 = hn::NegMulAdd(k63, t56, t61);
    const auto t65 = hn::MulAdd(k63, t56, t61);
    const auto x12 = io.Load(12);
    const auto x19 = io.Load(19);
    const auto t68 = hn::NegMulAdd(k53, x12, x19);
    const auto t69 = hn::MulAdd(k53, x19, x12);
    const auto x3 = io.Load(3);
    const auto x28 = io.Load(28);
    const auto t72 = hn::NegMulAdd(k58, x3, x28);
    const auto t73 = hn::MulAdd(k58, x28, x3);
    const auto t74 = hn::NegMulAdd(k63, t68, t72);
    const auto t75 = hn::MulAdd(k63, t68, t72);
    const auto t76 = hn::Sub(t64, t74);
    const auto t77 = hn::Add(t64, t74);
    const auto k78 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x8 = io.Load(8);
    const auto x23 = io.Load(23);
    const auto t81 = hn::NegMulAdd(k78, x8, x23);
    const auto t82 = hn::MulAdd(k78, x23, x8);
    const auto x7 = io.Load(7);
    const auto x24 = io.Load(24);
    const auto t85 = hn::NegMulAdd(k78, x7, x24);
    const auto t86 = hn::MulAdd(k78, x24, x7);
    const auto t87 = hn::Sub(t81, t85);
    const auto t88 = hn::Add(t81, t85);
    const auto x15 = io.Load(15);
    const auto x16 = io.Load(16);
    const auto t91 = hn::Sub(x15, x16);
    const auto t92 = hn::Add(x16, x15);
    const auto k93 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x31 = io.Load(31);
    const auto t95 = hn::MulAdd(k93, t91, x31);
    const auto t96 = hn::NegMulAdd(k93, t91, x31);
    const auto k97 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t98 = hn::MulAdd(k97, t87, t95);
    const auto t99 = hn::NegMulAdd(k97, t87, t95);
    const auto k100 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t101 = hn::MulAdd(k100, t76, t98);
    const auto t102 = hn::NegMulAdd(k100, t76, t98);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9951847266721969));
    const auto t104 = hn::MulAdd(k103, t51, t101);
    const auto t105 = hn::NegMulAdd(k103, t51, t101);
    const auto t106 = hn::MulAdd(k10, t4, t9);
    const auto t107 = hn::NegMulAdd(k10, t4, t9);
    const auto t108 = hn::MulAdd(k23, t17, t22);
    const auto t109 = hn::NegMulAdd(k23, t17, t22);
    const auto t110 = hn::MulAdd(k26, t106, t108);
    const auto t111 = hn::NegMulAdd(k26, t106, t108);
    const auto t112 = hn::MulAdd(k10, t32, t36);
    const auto t113 = hn::NegMulAdd(k10, t32, t36);
    const auto t114 = hn::MulAdd(k23, t42, t46);
    const auto t115 = hn::NegMulAdd(k23, t42, t46);
    const auto t116 = hn::MulAdd(k26, t112, t114);
    const auto t117 = hn::NegMulAdd(k26, t112, t114);
    const auto t118 = hn::Add(t110, t116);
    const auto t119 = hn::Sub(t110, t116);
    const auto t120 = hn::MulAdd(k63, t57, t62);
    const auto t121 = hn::NegMulAdd(k63, t57, t62);
    const auto t122 = hn::MulAdd(k63, t69, t73);
    const auto t123 = hn::NegMulAdd(k63, t69, t73);
    const auto t124 = hn::Add(t120, t122);
    const auto t125 = hn::Sub(t120, t122);
    const auto t126 = hn::Add(t82, t86);
    const auto t127 = hn::Sub(t82, t86);
    const auto x0 = io.Load(0);
    const auto t129 = hn::MulAdd(k93, t92, x0);
    const auto t130 = hn::NegMulAdd(k93, t92, x0);
    const auto t131 = hn::MulAdd(k97, t126, t129);
    const auto t132 = hn::NegMulAdd(k97, t126, t129);
    const auto t133 = hn::MulAdd(k100, t124, t131);
    const auto t134 = hn::NegMulAdd(k100, t124, t131);
    const auto t135 = hn::MulAdd(k103, t118, t133);
    const auto t136 = hn::NegMulAdd(k103, t118, t133);
    const auto k137 = hn::Set(d, static_cast<hn::TFromD<D>>(0.024548622108925444));
    const auto t138 = hn::MulAdd(k137, t104, t135);
    const auto t139 = hn::NegMulAdd(k137, t135, t104);
    io.Store(31, t139);
    io.Store(0, t138);
    const auto t142 = hn::NegMulAdd(k26, t12, t109);
    const auto t143 = hn::MulAdd(k26, t12, t109);
    const auto t144 = hn::NegMulAdd(k26, t107, t25);
    const auto t145 = hn::MulAdd(k26, t107, t25);
    const auto t146 = hn::MulAdd(k78, t142, t144);
    const auto t147 = hn::NegMulAdd(k78, t144, t142);
    const auto t148 = hn::NegMulAdd(k26, t38, t115);
    const auto t149 = hn::MulAdd(k26, t38, t115);
    const auto t150 = hn::NegMulAdd(k26, t113, t48);
    const auto t151 = hn::MulAdd(k26, t113, t48);
    const auto t152 = hn::MulAdd(k78, t148, t150);
    const auto t153 = hn::NegMulAdd(k78, t150, t148);
    const auto t154 = hn::Sub(t146, t152);
    const auto t155 = hn::Add(t146, t152);
    const auto t156 = hn::Add(t121, t65);
    const auto t157 = hn::Sub(t65, t121);
    const auto t158 = hn::Add(t123, t75);
    const auto t159 = hn::Sub(t123, t75);
    const auto t160 = hn::Sub(t156, t158);
    const auto t161 = hn::Add(t156, t158);
    const auto t162 = hn::MulAdd(k97, t127, t96);
    const auto t163 = hn::NegMulAdd(k97, t127, t96);
    const auto k164 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
    const auto t165 = hn::MulAdd(k164, t160, t162);
    const auto t166 = hn::NegMulAdd(k164, t160, t162);
    const auto k167 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040282));
    const auto t168 = hn::MulAdd(k167, t154, t165);
    const auto t169 = hn::NegMulAdd(k167, t154, t165);
    const auto t170 = hn::Add(t147, t153);
    const auto t171 = hn::Sub(t153, t147);
    const auto t172 = hn::Sub(t157, t159);
    const auto t173 = hn::Add(t157, t159);
    const auto t174 = hn::NegMulAdd(k97, t88, t130);
    const auto t175 = hn::MulAdd(k97, t88, t130);
    const auto t176 = hn::NegMulAdd(k164, t172, t174);
    const auto t177 = hn::MulAdd(k164, t172, t174);
    const auto t178 = hn::MulAdd(k167, t170, t176);
    const auto t179 = hn::NegMulAdd(k167, t170, t176);
    const auto k180 = hn::Set(d, static_cast<hn::TFromD<D>>(0.07376443152244928));
    const auto t181 = hn::NegMulAdd(k180, t168, t178);
    const auto t182 = hn::MulAdd(k180, t178, t168);
    io.Store(30, t182);
    io.Store(1, t181);
    const auto k185 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9520791467009253));
    const auto t186 = hn::MulAdd(k185, t136, t105);
    const auto t187 = hn::NegMulAdd(k185, t105, t136);
    io.Store(15, t187);
    io.Store(16, t186);
    const auto k190 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8626059322567399));
    const auto t191 = hn::NegMulAdd(k190, t179, t169);
    const auto t192 = hn::MulAdd(k190, t169, t179);
    io.Store(14, t192);
    io.Store(17, t191);
    const auto t195 = hn::NegMulAdd(k103, t119, t102);
    const auto t196 = hn::MulAdd(k103, t119, t102);
    const auto t197 = hn::MulAdd(k103, t52, t134);
    const auto t198 = hn::NegMulAdd(k103, t52, t134);
    const auto k199 = hn::Set(d, static_cast<hn::TFromD<D>>(0.44326951389086433));
    const auto t200 = hn::MulAdd(k199, t195, t197);
    const auto t201 = hn::NegMulAdd(k199, t197, t195);
    io.Store(23, t201);
    io.Store(8, t200);
    const auto t204 = hn::NegMulAdd(k167, t171, t166);
    const auto t205 = hn::MulAdd(k167, t171, t166);
    const auto t206 = hn::NegMulAdd(k167, t155, t177);
    const auto t207 = hn::MulAdd(k167, t155, t177);
    const auto k208 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5033576997992942));
    const auto t209 = hn::NegMulAdd(k208, t204, t206);
    const auto t210 = hn::MulAdd(k208, t206, t204);
    io.Store(22, t210);
    io.Store(9, t209);
    const auto k213 = hn::Set(d, static_cast<hn::TFromD<D>>(0.38574256627112125));
    const auto t214 = hn::MulAdd(k213, t198, t196);
    const auto t215 = hn::NegMulAdd(k213, t196, t198);
    io.Store(7, t215);
    io.Store(24, t214);
    const auto k218 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3303553773443339));
    const auto t219 = hn::NegMulAdd(k218, t207, t205);
    const auto t220 = hn::MulAdd(k218, t205, t207);
    io.Store(6, t220);
    io.Store(25, t219);
    const auto t223 = hn::Sub(t28, t111);
    const auto t224 = hn::Add(t111, t28);
    const auto t225 = hn::Sub(t117, t50);
    const auto t226 = hn::Add(t117, t50);
    const auto t227 = hn::Add(t223, t225);
    const auto t228 = hn::Sub(t223, t225);
    const auto t229 = hn::NegMulAdd(k100, t125, t99);
    const auto t230 = hn::MulAdd(k100, t125, t99);
    const auto k231 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7037018687631912));
    const auto t232 = hn::MulAdd(k231, t227, t229);
    const auto t233 = hn::NegMulAdd(k231, t227, t229);
    const auto t234 = hn::Add(t224, t226);
    const auto t235 = hn::Sub(t224, t226);
    const auto t236 = hn::MulAdd(k100, t77, t132);
    const auto t237 = hn::NegMulAdd(k100, t77, t132);
    const auto t238 = hn::MulAdd(k231, t234, t236);
    const auto t239 = hn::NegMulAdd(k231, t234, t236);
    const auto k240 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2245575093171293));
    const auto t241 = hn::MulAdd(k240, t232, t238);
    const auto t242 = hn::NegMulAdd(k240, t238, t232);
    io.Store(27, t242);
    io.Store(4, t241);
    const auto t245 = hn::MulAdd(k78, t145, t143);
    const auto t246 = hn::NegMulAdd(k78, t143, t145);
    const auto t247 = hn::MulAdd(k78, t151, t149);
    const auto t248 = hn::NegMulAdd(k78, t149, t151);
    const auto t249 = hn::Sub(t245, t247);
    const auto t250 = hn::Add(t245, t247);
    const auto t251 = hn::NegMulAdd(k164, t173, t163);
    const auto t252 = hn::MulAdd(k164, t173, t163);
    const auto t253 = hn::MulAdd(k167, t249, t251);
    const auto t254 = hn::NegMulAdd(k167, t249, t251);
    const auto t255 = hn::Add(t246, t248);
    const auto t256 = hn::Sub(t246, t248);
    const auto t257 = hn::NegMulAdd(k164, t161, t175);
    const auto t258 = hn::MulAdd(k164, t161, t175);
    const auto t259 = hn::NegMulAdd(k167, t255, t257);
    const auto t260 = hn::MulAdd(k167, t255, t257);
    const auto k261 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2767372701404143));
    const auto t262 = hn::NegMulAdd(k261, t253, t259);
    const auto t263 = hn::MulAdd(k261, t259, t253);
    io.Store(26, t263);
    io.Store(5, t262);
    const auto k266 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6332430161775692));
    const auto t267 = hn::MulAdd(k266, t239, t233);
    const auto t268 = hn::NegMulAdd(k266, t233, t239);
    io.Store(11, t268);
    io.Store(20, t267);
    const auto k271 = hn::Set(d, static_cast<hn::TFromD<D>>(0.566493002730344));
    const auto t272 = hn::NegMulAdd(k271, t260, t254);
    const auto t273 = hn::MulAdd(k271, t254, t260);
    io.Store(10, t273);
    io.Store(21, t272);
    const auto t276 = hn::NegMulAdd(k231, t235, t230);
    const auto t277 = hn::MulAdd(k231, t235, t230);
    const auto t278 = hn::MulAdd(k231, t228, t237);
    const auto t279 = hn::NegMulAdd(k231, t228, t237);
    const auto k280 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7042794608650442));
    const auto t281 = hn::MulAdd(k280, t276, t278);
    const auto t282 = hn::NegMulAdd(k280, t278, t276);
    io.Store(19, t282);
    io.Store(12, t281);
    const auto t285 = hn::NegMulAdd(k167, t256, t252);
    const auto t286 = hn::MulAdd(k167, t256, t252);
    const auto t287 = hn::NegMulAdd(k167, t250, t258);
    const auto t288 = hn::MulAdd(k167, t250, t258);
    const auto k289 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7804076596539437));
    const auto t290 = hn::NegMulAdd(k289, t285, t287);
    const auto t291 = hn::MulAdd(k289, t287, t285);
    io.Store(18, t291);
    io.Store(13, t290);
    const auto k294 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17351646013785577));
    const auto t295 = hn::MulAdd(k294, t279, t277);
    const auto t296 = hn::NegMulAdd(k294, t277, t279);
    io.Store(3, t296);
    io.Store(28, t295);
    const auto k299 = hn::Set(d, static_cast<hn::TFromD<D>>(0.12333823613673868));
    const auto t300 = hn::NegMulAdd(k299, t288, t286);
    const auto t301 = hn::MulAdd(k299, t286, t288);
    io.Store(2, t301);
    io.Store(29, t300);
  }
};

// 82 additions, 0 multiplications, 416 fused multiply-adds.
template <>
struct Dct4<64> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct4Of64;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5993769336819238));
    const auto x21 = io.Load(21);
    const auto x42 = io.Load(42);
    const auto t3 = hn::NegMulAdd(k0, x21, x42);
    const auto t4 = hn::MulAdd(k0, x42, x21);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25048696019130545));
    const auto x10 = io.Load(10);
    const auto x53 = io.Load(53);
    const auto t8 = hn::NegMulAdd(k5, x10, x53);
    const auto t9 = hn::MulAdd(k5, x53, x10);
    const auto k10 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8842278093366244));
    const auto t11 = hn::NegMulAdd(k10, t3, t8);
    const auto t12 = hn::MulAdd(k10, t3, t8);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7416505462720354));
    const auto x26 = io.Load(26);
    const auto x37 = io.Load(37);
    const auto t16 = hn::NegMulAdd(k13, x26, x37);
    const auto t17 = hn::MulAdd(k13, x37, x26);
    const auto k18 = hn::Set(d, static_cast<hn::TFromD<D>>(0.14833598753834742));
    const auto x5 = io.Load(5);
    const auto x58 = io.Load(58);
    const auto t21 = hn::NegMulAdd(k18, x5, x58);
    const auto t22 = hn::MulAdd(k18, x58, x5);
    const auto k23 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8119961638689162));
    const auto t24 = hn::NegMulAdd(k23, t16, t21);
    const auto t25 = hn::MulAdd(k23, t16, t21);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9806452573657267));
    const auto t27 = hn::NegMulAdd(k26, t11, t24);
    const auto t28 = hn::MulAdd(k26, t11, t24);
    const auto k29 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4729647758913199));
    const auto x18 = io.Load(18);
    const auto x45 = io.Load(45);
    const auto t32 = hn::NegMulAdd(k29, x18, x45);
    const auto t33 = hn::MulAdd(k29, x45, x18);
    const auto k34 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3578057213145241));
    const auto x13 = io.Load(13);
    const auto x50 = io.Load(50);
    const auto t37 = hn::NegMulAdd(k34, x13, x50);
    const auto t38 = hn::MulAdd(k34, x50, x13);
    const auto k39 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9601136330753915));
    const auto t40 = hn::NegMulAdd(k39, t32, t37);
    const auto t41 = hn::MulAdd(k39, t32, t37);
    const auto k42 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9063471690191471));
    const auto x29 = io.Load(29);
    const auto x34 = io.Load(34);
    const auto t45 = hn::NegMulAdd(k42, x29, x34);
    const auto t46 = hn::MulAdd(k42, x34, x29);
    const auto k47 = hn::Set(d, static_cast<hn::TFromD<D>>(0.049126849769467254));
    const auto x2 = io.Load(2);
    const auto x61 = io.Load(61);
    const auto t50 = hn::NegMulAdd(k47, x2, x61);
    const auto t51 = hn::MulAdd(k47, x61, x2);
    const auto k52 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7418447097968706));
    const auto t53 = hn::NegMulAdd(k52, t45, t50);
    const auto t54 = hn::MulAdd(k52, t45, t50);
    const auto k55 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9426795640023506));
    const auto t56 = hn::NegMulAdd(k55, t40, t53);
    const auto t57 = hn::MulAdd(k55, t40, t53);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9903694533443937));
    const auto t59 = hn::NegMulAdd(k58, t27, t56);
    const auto t60 = hn::MulAdd(k58, t27, t56);
    const auto x22 = io.Load(22);
    const auto x41 = io.Load(41);
    const auto t63 = hn::NegMulAdd(k0, x22, x41);
    const auto t64 = hn::MulAdd(k0, x41, x22);
    const auto x9 = io.Load(9);
    const auto x54 = io.Load(54);
    const auto t67 = hn::NegMulAdd(k5, x9, x54);
    const auto t68 = hn::MulAdd(k5, x54, x9);
    const auto t69 = hn::NegMulAdd(k10, t63, t67);
    const auto t70 = hn::MulAdd(k10, t63, t67);
    const auto x25 = io.Load(25);
    const auto x38 = io.Load(38);
    const auto t73 = hn::NegMulAdd(k13, x25, x38);
    const auto t74 = hn::MulAdd(k13, x38, x25);
    const auto x6 = io.Load(6);
    const auto x57 = io.Load(57);
    const auto t77 = hn::NegMulAdd(k18, x6, x57);
    const auto t78 = hn::MulAdd(k18, x57, x6);
    const auto t79 = hn::NegMulAdd(k23, t73, t77);
    const auto t80 = hn::MulAdd(k23, t73, t77);
    const auto t81 = hn::NegMulAdd(k26, t69, t79);
    const auto t82 = hn::MulAdd(k26, t69, t79);
    const auto x17 = io.Load(17);
    const auto x46 = io.Load(46);
    const auto t85 = hn::NegMulAdd(k29, x17, x46);
    const auto t86 = hn::MulAdd(k29, x46, x17);
    const auto x14 = io.Load(14);
    const auto x49 = io.Load(49);
    const auto t89 = hn::NegMulAdd(k34, x14, x49);
    const auto t90 = hn::MulAdd(k34, x49, x14);
    const auto t91 = hn::NegMulAdd(k39, t85, t89);
    const auto t92 = hn::MulAdd(k39, t85, t89);
    const auto x30 = io.Load(30);
    const auto x33 = io.Load(33);
    const auto t95 = hn::NegMulAdd(k42, x30, x33);
    const auto t96 = hn::MulAdd(k42, x33, x30);
    const auto x1 = io.Load(1);
    const auto x62 = io.Load(62);
    const auto t99 = hn::NegMulAdd(k47, x1, x62);
    const auto t100 = hn::MulAdd(k47, x62, x1);
    const auto t101 = hn::NegMulAdd(k52, t95, t99);
    const auto t102 = hn::MulAdd(k52, t95, t99);
    const auto t103 = hn::NegMulAdd(k55, t91, t101);
    const auto t104 = hn::MulAdd(k55, t91, t101);
    const auto t105 = hn::NegMulAdd(k58, t81, t103);
    const auto t106 = hn::MulAdd(k58, t81, t103);
    const auto t107 = hn::Sub(t59, t105);
    const auto t108 = hn::Add(t59, t105);
    const auto k109 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto x20 = io.Load(20);
    const auto x43 = io.Load(43);
    const auto t112 = hn::NegMulAdd(k109, x20, x43);
    const auto t113 = hn::MulAdd(k109, x43, x20);
    const auto k114 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto x11 = io.Load(11);
    const auto x52 = io.Load(52);
    const auto t117 = hn::NegMulAdd(k114, x11, x52);
    const auto t118 = hn::MulAdd(k114, x52, x11);
    const auto k119 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9216052782157494));
    const auto t120 = hn::NegMulAdd(k119, t112, t117);
    const auto t121 = hn::MulAdd(k119, t112, t117);
    const auto k122 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto x27 = io.Load(27);
    const auto x36 = io.Load(36);
    const auto t125 = hn::NegMulAdd(k122, x27, x36);
    const auto t126 = hn::MulAdd(k122, x36, x27);
    const auto k127 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto x4 = io.Load(4);
    const auto x59 = io.Load(59);
    const auto t130 = hn::NegMulAdd(k127, x4, x59);
    const auto t131 = hn::MulAdd(k127, x59, x4);
    const auto k132 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7767507203889779));
    const auto t133 = hn::NegMulAdd(k132, t125, t130);
    const auto t134 = hn::MulAdd(k132, t125, t130);
    const auto k135 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9615705608064609));
    const auto t136 = hn::NegMulAdd(k135, t120, t133);
    const auto t137 = hn::MulAdd(k135, t120, t133);
    const auto x19 = io.Load(19);
    const auto x44 = io.Load(44);
    const auto t140 = hn::NegMulAdd(k109, x19, x44);
    const auto t141 = hn::MulAdd(k109, x44, x19);
    const auto x12 = io.Load(12);
    const auto x51 = io.Load(51);
    const auto t144 = hn::NegMulAdd(k114, x12, x51);
    const auto t145 = hn::MulAdd(k114, x51, x12);
    const auto t146 = hn::NegMulAdd(k119, t140, t144);
    const auto t147 = hn::MulAdd(k119, t140, t144);
    const auto x28 = io.Load(28);
    const auto x35 = io.Load(35);
    const auto t150 = hn::NegMulAdd(k122, x28, x35);
    const auto t151 = hn::MulAdd(k122, x35, x28);
    const auto x3 = io.Load(3);
    const auto x60 = io.Load(60);
    const auto t154 = hn::NegMulAdd(k127, x3, x60);
    const auto t155 = hn::MulAdd(k127, x60, x3);
    const auto t156 = hn::NegMulAdd(k132, t150, t154);
    const auto t157 = hn::MulAdd(k132, t150, t154);
    const auto t158 = hn::NegMulAdd(k135, t146, t156);
    const auto t159 = hn::MulAdd(k135, t146, t156);
    const auto t160 = hn::Sub(t136, t158);
    const auto t161 = hn::Add(t136, t158);
    const auto k162 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x23 = io.Load(23);
    const auto x40 = io.Load(40);
    const auto t165 = hn::NegMulAdd(k162, x23, x40);
    const auto t166 = hn::MulAdd(k162, x40, x23);
    const auto k167 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x8 = io.Load(8);
    const auto x55 = io.Load(55);
    const auto t170 = hn::NegMulAdd(k167, x8, x55);
    const auto t171 = hn::MulAdd(k167, x55, x8);
    const auto k172 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
    const auto t173 = hn::NegMulAdd(k172, t165, t170);
    const auto t174 = hn::MulAdd(k172, t165, t170);
    const auto x24 = io.Load(24);
    const auto x39 = io.Load(39);
    const auto t177 = hn::NegMulAdd(k162, x24, x39);
    const auto t178 = hn::MulAdd(k162, x39, x24);
    const auto x7 = io.Load(7);
    const auto x56 = io.Load(56);
    const auto t181 = hn::NegMulAdd(k167, x7, x56);
    const auto t182 = hn::MulAdd(k167, x56, x7);
    const auto t183 = hn::NegMulAdd(k172, t177, t181);
    const auto t184 = hn::MulAdd(k172, t177, t181);
    const auto t185 = hn::Sub(t173, t183);
    const auto t186 = hn::Add(t173, t183);
    const auto k187 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x16 = io.Load(16);
    const auto x47 = io.Load(47);
    const auto t190 = hn::NegMulAdd(k187, x16, x47);
    const auto t191 = hn::MulAdd(k187, x47, x16);
    const auto x15 = io.Load(15);
    const auto x48 = io.Load(48);
    const auto t194 = hn::NegMulAdd(k187, x15, x48);
    const auto t195 = hn::MulAdd(k187, x48, x15);
    const auto t196 = hn::Sub(t190, t194);
    const auto t197 = hn::Add(t190, t194);
    const auto x31 = io.Load(31);
    const auto x32 = io.Load(32);
    const auto t200 = hn::Sub(x31, x32);
    const auto t201 = hn::Add(x32, x31);
    const auto k202 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto x63 = io.Load(63);
    const auto t204 = hn::MulAdd(k202, t200, x63);
    const auto t205 = hn::NegMulAdd(k202, t200, x63);
    const auto k206 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t207 = hn::MulAdd(k206, t196, t204);
    const auto t208 = hn::NegMulAdd(k206, t196, t204);
    const auto k209 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t210 = hn::MulAdd(k209, t185, t207);
    const auto t211 = hn::NegMulAdd(k209, t185, t207);
    const auto k212 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9951847266721969));
    const auto t213 = hn::MulAdd(k212, t160, t210);
    const auto t214 = hn::NegMulAdd(k212, t160, t210);
    const auto k215 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9987954562051724));
    const auto t216 = hn::MulAdd(k215, t107, t213);
    const auto t217 = hn::NegMulAdd(k215, t107, t213);
    const auto t218 = hn::MulAdd(k10, t4, t9);
    const auto t219 = hn::NegMulAdd(k10, t4, t9);
    const auto t220 = hn::MulAdd(k23, t17, t22);
    const auto t221 = hn::NegMulAdd(k23, t17, t22);
    const auto t222 = hn::MulAdd(k26, t218, t220);
    const auto t223 = hn::NegMulAdd(k26, t218, t220);
    const auto t224 = hn::MulAdd(k39, t33, t38);
    const auto t225 = hn::NegMulAdd(k39, t33, t38);
    const auto t226 = hn::MulAdd(k52, t46, t51);
    const auto t227 = hn::NegMulAdd(k52, t46, t51);
    const auto t228 = hn::MulAdd(k55, t224, t226);
    const auto t229 = hn::NegMulAdd(k55, t224, t226);
    const auto t230 = hn::MulAdd(k58, t222, t228);
    const auto t231 = hn::NegMulAdd(k58, t222, t228);
    const auto t232 = hn::MulAdd(k10, t64, t68);
    const auto t233 = hn::NegMulAdd(k10, t64, t68);
    const auto t234 = hn::MulAdd(k23, t74, t78);
    const auto t235 = hn::NegMulAdd(k23, t74, t78);
    const auto t236 = hn::MulAdd(k26, t232, t234);
    const auto t237 = hn::NegMulAdd(k26, t232, t234);
    const auto t238 = hn::MulAdd(k39, t86, t90);
    const auto t239 = hn::NegMulAdd(k39, t86, t90);
    const auto t240 = hn::MulAdd(k52, t96, t100);
    const auto t241 = hn::NegMulAdd(k52, t96, t100);
    const auto t242 = hn::MulAdd(k55, t238, t240);
    const auto t243 = hn::NegMulAdd(k55, t238, t240);
    const auto t244 = hn::MulAdd(k58, t236, t242);
    const auto t245 = hn::NegMulAdd(k58, t236, t242);
    const auto t246 = hn::Add(t230, t244);
    const auto t247 = hn::Sub(t230, t244);
    const auto t248 = hn::MulAdd(k119, t113, t118);
    const auto t249 = hn::NegMulAdd(k119, t113, t118);
    const auto t250 = hn::MulAdd(k132, t126, t131);
    const auto t251 = hn::NegMulAdd(k132, t126, t131);
    const auto t252 = hn::MulAdd(k135, t248, t250);
    const auto t253 = hn::NegMulAdd(k135, t248, t250);
    const auto t254 = hn::MulAdd(k119, t141, t145);
    const auto t255 = hn::NegMulAdd(k119, t141, t145);
    const auto t256 = hn::MulAdd(k132, t151, t155);
    const auto t257 = hn::NegMulAdd(k132, t151, t155);
    const auto t258 = hn::MulAdd(k135, t254, t256);
    const auto t259 = hn::NegMulAdd(k135, t254, t256);
    const auto t260 = hn::Add(t252, t258);
    const auto t261 = hn::Sub(t252, t258);
    const auto t262 = hn::MulAdd(k172, t166, t171);
    const auto t263 = hn::NegMulAdd(k172, t166, t171);
    const auto t264 = hn::MulAdd(k172, t178, t182);
    const auto t265 = hn::NegMulAdd(k172, t178, t182);
    const auto t266 = hn::Add(t262, t264);
    const auto t267 = hn::Sub(t262, t264);
    const auto t268 = hn::Add(t191, t195);
    const auto t269 = hn::Sub(t191, t195);
    const auto x0 = io.Load(0);
    const auto t271 = hn::MulAdd(k202, t201, x0);
    const auto t272 = hn::NegMulAdd(k202, t201, x0);
    const auto t273 = hn::MulAdd(k206, t268, t271);
    const auto t274 = hn::NegMulAdd(k206, t268, t271);
    const auto t275 = hn::MulAdd(k209, t266, t273);
    const auto t276 = hn::NegMulAdd(k209, t266, t273);
    const auto t277 = hn::MulAdd(k212, t260, t275);
    const auto t278 = hn::NegMulAdd(k212, t260, t275);
    const auto t279 = hn::MulAdd(k215, t246, t277);
    const auto t280 = hn::NegMulAdd(k215, t246, t277);
    const auto k281 = hn::Set(d, static_cast<hn::TFromD<D>>(0.012272462379566276));
    const auto t282 = hn::MulAdd(k281, t216, t279);
    const auto t283 = hn::NegMulAdd(k281, t279, t216);
    io.Store(63, t283);
    io.Store(0, t282);
    const auto t286 = hn::Sub(t12, t219);
    const auto t287 = hn::Add(t219, t12);
    const auto t288 = hn::Sub(t221, t25);
    const auto t289 = hn::Add(t221, t25);
    const auto t290 = hn::NegMulAdd(k26, t286, t288);
    const auto t291 = hn::MulAdd(k26, t286, t288);
    const auto t292 = hn::NegMulAdd(k55, t41, t227);
    const auto t293 = hn::MulAdd(k55, t41, t227);
    const auto k294 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7002969563398349));
    const auto t295 = hn::MulAdd(k294, t290, t292);
    const auto t296 = hn::NegMulAdd(k294, t290, t292);
    const auto t297 = hn::NegMulAdd(k26, t287, t289);
    const auto t298 = hn::MulAdd(k26, t287, t289);
    const auto t299 = hn::NegMulAdd(k55, t225, t54);
    const auto t300 = hn::MulAdd(k55, t225, t54);
    const auto t301 = hn::NegMulAdd(k294, t297, t299);
    const auto t302 = hn::MulAdd(k294, t297, t299);
    const auto t303 = hn::MulAdd(k167, t295, t301);
    const auto t304 = hn::NegMulAdd(k167, t301, t295);
    const auto t305 = hn::Sub(t233, t70);
    const auto t306 = hn::Add(t233, t70);
    const auto t307 = hn::Sub(t80, t235);
    const auto t308 = hn::Add(t235, t80);
    const auto t309 = hn::NegMulAdd(k26, t305, t307);
    const auto t310 = hn::MulAdd(k26, t305, t307);
    const auto t311 = hn::NegMulAdd(k55, t92, t241);
    const auto t312 = hn::MulAdd(k55, t92, t241);
    const auto t313 = hn::NegMulAdd(k294, t309, t311);
    const auto t314 = hn::MulAdd(k294, t309, t311);
    const auto t315 = hn::NegMulAdd(k26, t306, t308);
    const auto t316 = hn::MulAdd(k26, t306, t308);
    const auto t317 = hn::NegMulAdd(k55, t239, t102);
    const auto t318 = hn::MulAdd(k55, t239, t102);
    const auto t319 = hn::NegMulAdd(k294, t315, t317);
    const auto t320 = hn::MulAdd(k294, t315, t317);
    const auto t321 = hn::MulAdd(k167, t313, t319);
    const auto t322 = hn::NegMulAdd(k167, t319, t313);
    const auto t323 = hn::Sub(t303, t321);
    const auto t324 = hn::Add(t303, t321);
    const auto t325 = hn::NegMulAdd(k135, t121, t251);
    const auto t326 = hn::MulAdd(k135, t121, t251);
    const auto t327 = hn::NegMulAdd(k135, t249, t134);
    const auto t328 = hn::MulAdd(k135, t249, t134);
    const auto t329 = hn::MulAdd(k187, t325, t327);
    const auto t330 = hn::NegMulAdd(k187, t327, t325);
    const auto t331 = hn::NegMulAdd(k135, t147, t257);
    const auto t332 = hn::MulAdd(k135, t147, t257);
    const auto t333 = hn::NegMulAdd(k135, t255, t157);
    const auto t334 = hn::MulAdd(k135, t255, t157);
    const auto t335 = hn::MulAdd(k187, t331, t333);
    const auto t336 = hn::NegMulAdd(k187, t333, t331);
    const auto t337 = hn::Sub(t329, t335);
    const auto t338 = hn::Add(t329, t335);
    const auto t339 = hn::Add(t263, t174);
    const auto t340 = hn::Sub(t174, t263);
    const auto t341 = hn::Add(t265, t184);
    const auto t342 = hn::Sub(t265, t184);
    const auto t343 = hn::Sub(t339, t341);
    const auto t344 = hn::Add(t339, t341);
    const auto t345 = hn::MulAdd(k206, t269, t205);
    const auto t346 = hn::NegMulAdd(k206, t269, t205);
    const auto k347 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
    const auto t348 = hn::MulAdd(k347, t343, t345);
    const auto t349 = hn::NegMulAdd(k347, t343, t345);
    const auto k350 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040282));
    const auto t351 = hn::MulAdd(k350, t337, t348);
    const auto t352 = hn::NegMulAdd(k350, t337, t348);
    const auto k353 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9796038815796625));
    const auto t354 = hn::MulAdd(k353, t323, t351);
    const auto t355 = hn::NegMulAdd(k353, t323, t351);
    const auto t356 = hn::Add(t304, t322);
    const auto t357 = hn::Sub(t322, t304);
    const auto t358 = hn::Add(t330, t336);
    const auto t359 = hn::Sub(t336, t330);
    const auto t360 = hn::Sub(t340, t342);
    const auto t361 = hn::Add(t340, t342);
    const auto t362 = hn::NegMulAdd(k206, t197, t272);
    const auto t363 = hn::MulAdd(k206, t197, t272);
    const auto t364 = hn::NegMulAdd(k347, t360, t362);
    const auto t365 = hn::MulAdd(k347, t360, t362);
    const auto t366 = hn::MulAdd(k350, t358, t364);
    const auto t367 = hn::NegMulAdd(k350, t358, t364);
    const auto t368 = hn::MulAdd(k353, t356, t366);
    const auto t369 = hn::NegMulAdd(k353, t356, t366);
    const auto k370 = hn::Set(d, static_cast<hn::TFromD<D>>(0.03683218099484564));
    const auto t371 = hn::NegMulAdd(k370, t354, t368);
    const auto t372 = hn::MulAdd(k370, t368, t354);
    io.Store(62, t372);
    io.Store(1, t371);
    const auto k375 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9757526499323765));
    const auto t376 = hn::MulAdd(k375, t280, t217);
    const auto t377 = hn::NegMulAdd(k375, t217, t280);
    io.Store(31, t377);
    io.Store(32, t376);
    const auto k380 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9289524733703675));
    const auto t381 = hn::NegMulAdd(k380, t369, t355);
    const auto t382 = hn::MulAdd(k380, t355, t369);
    io.Store(30, t382);
    io.Store(33, t381);
    const auto t385 = hn::NegMulAdd(k215, t247, t214);
    const auto t386 = hn::MulAdd(k215, t247, t214);
    const auto t387 = hn::MulAdd(k215, t108, t278);
    const auto t388 = hn::NegMulAdd(k215, t108, t278);
    const auto k389 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4286651096994995));
    const auto t390 = hn::MulAdd(k389, t385, t387);
    const auto t391 = hn::NegMulAdd(k389, t387, t385);
    io.Store(47, t391);
    io.Store(16, t390);
    const auto t394 = hn::NegMulAdd(k353, t357, t352);
    const auto t395 = hn::MulAdd(k353, t357, t352);
    const auto t396 = hn::NegMulAdd(k353, t324, t367);
    const auto t397 = hn::MulAdd(k353, t324, t367);
    const auto k398 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4580336833706724));
    const auto t399 = hn::NegMulAdd(k398, t394, t396);
    const auto t400 = hn::MulAdd(k398, t396, t394);
    io.Store(46, t400);
    io.Store(17, t399);
    const auto k403 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3999081985145372));
    const auto t404 = hn::MulAdd(k403, t388, t386);
    const auto t405 = hn::NegMulAdd(k403, t386, t388);
    io.Store(15, t405);
    io.Store(48, t404);
    const auto k408 = hn::Set(d, static_cast<hn::TFromD<D>>(0.37171042261274345));
    const auto t409 = hn::NegMulAdd(k408, t397, t395);
    const auto t410 = hn::MulAdd(k408, t395, t397);
    io.Store(14, t410);
    io.Store(49, t409);
    const auto t413 = hn::Sub(t60, t231);
    const auto t414 = hn::Add(t231, t60);
    const auto t415 = hn::Sub(t245, t106);
    const auto t416 = hn::Add(t245, t106);
    const auto t417 = hn::Add(t413, t415);
    const auto t418 = hn::Sub(t413, t415);
    const auto t419 = hn::NegMulAdd(k212, t261, t211);
    const auto t420 = hn::MulAdd(k212, t261, t211);
    const auto k421 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7062550401009887));
    const auto t422 = hn::MulAdd(k421, t417, t419);
    const auto t423 = hn::NegMulAdd(k421, t417, t419);
    const auto t424 = hn::Add(t414, t416);
    const auto t425 = hn::Sub(t414, t416);
    const auto t426 = hn::MulAdd(k212, t161, t276);
    const auto t427 = hn::NegMulAdd(k212, t161, t276);
    const auto t428 = hn::MulAdd(k421, t424, t426);
    const auto t429 = hn::NegMulAdd(k421, t424, t426);
    const auto k430 = hn::Set(d, static_cast<hn::TFromD<D>>(0.21170162402398335));
    const auto t431 = hn::MulAdd(k430, t422, t428);
    const auto t432 = hn::NegMulAdd(k430, t428, t422);
    io.Store(55, t432);
    io.Store(8, t431);
    const auto t435 = hn::MulAdd(k162, t302, t296);
    const auto t436 = hn::NegMulAdd(k162, t296, t302);
    const auto t437 = hn::MulAdd(k162, t320, t314);
    const auto t438 = hn::NegMulAdd(k162, t314, t320);
    const auto t439 = hn::Sub(t435, t437);
    const auto t440 = hn::Add(t435, t437);
    const auto t441 = hn::NegMulAdd(k350, t359, t349);
    const auto t442 = hn::MulAdd(k350, t359, t349);
    const auto k443 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8304680707404585));
    const auto t444 = hn::MulAdd(k443, t439, t441);
    const auto t445 = hn::NegMulAdd(k443, t439, t441);
    const auto t446 = hn::Add(t436, t438);
    const auto t447 = hn::Sub(t436, t438);
    const auto t448 = hn::NegMulAdd(k350, t338, t365);
    const auto t449 = hn::MulAdd(k350, t338, t365);
    const auto t450 = hn::NegMulAdd(k443, t446, t448);
    const auto t451 = hn::MulAdd(k443, t446, t448);
    const auto k452 = hn::Set(d, static_cast<hn::TFromD<D>>(0.23748444881607017));
    const auto t453 = hn::NegMulAdd(k452, t444, t450);
    const auto t454 = hn::MulAdd(k452, t450, t444);
    io.Store(54, t454);
    io.Store(9, t453);
    const auto k457 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6505713620801533));
    const auto t458 = hn::MulAdd(k457, t429, t423);
    const auto t459 = hn::NegMulAdd(k457, t423, t429);
    io.Store(23, t459);
    io.Store(40, t458);
    const auto k462 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6161819260948661));
    const auto t463 = hn::NegMulAdd(k462, t451, t445);
    const auto t464 = hn::MulAdd(k462, t445, t451);
    io.Store(22, t464);
    io.Store(41, t463);
    const auto t467 = hn::NegMulAdd(k421, t425, t420);
    const auto t468 = hn::MulAdd(k421, t425, t420);
    const auto t469 = hn::MulAdd(k421, t418, t427);
    const auto t470 = hn::NegMulAdd(k421, t418, t427);
    const auto k471 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6860770675448629));
    const auto t472 = hn::MulAdd(k471, t467, t469);
    const auto t473 = hn::NegMulAdd(k471, t469, t467);
    io.Store(39, t473);
    io.Store(24, t472);
    const auto t476 = hn::NegMulAdd(k443, t447, t442);
    const auto t477 = hn::MulAdd(k443, t447, t442);
    const auto t478 = hn::NegMulAdd(k443, t440, t449);
    const auto t479 = hn::MulAdd(k443, t440, t449);
    const auto k480 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7227992529642059));
    const auto t481 = hn::NegMulAdd(k480, t476, t478);
    const auto t482 = hn::MulAdd(k480, t478, t476);
    io.Store(38, t482);
    io.Store(25, t481);
    const auto k485 = hn::Set(d, static_cast<hn::TFromD<D>>(0.18618539952758373));
    const auto t486 = hn::MulAdd(k485, t470, t468);
    const auto t487 = hn::NegMulAdd(k485, t468, t470);
    io.Store(7, t487);
    io.Store(56, t486);
    const auto k490 = hn::Set(d, static_cast<hn::TFromD<D>>(0.16090136245348916));
    const auto t491 = hn::NegMulAdd(k490, t479, t477);
    const auto t492 = hn::MulAdd(k490, t477, t479);
    io.Store(6, t492);
    io.Store(57, t491);
    const auto t495 = hn::MulAdd(k58, t28, t229);
    const auto t496 = hn::NegMulAdd(k58, t28, t229);
    const auto t497 = hn::MulAdd(k58, t223, t57);
    const auto t498 = hn::NegMulAdd(k58, t223, t57);
    const auto t499 = hn::NegMulAdd(k187, t495, t497);
    const auto t500 = hn::MulAdd(k187, t497, t495);
    const auto t501 = hn::MulAdd(k58, t82, t243);
    const auto t502 = hn::NegMulAdd(k58, t82, t243);
    const auto t503 = hn::MulAdd(k58, t237, t104);
    const auto t504 = hn::NegMulAdd(k58, t237, t104);
    const auto t505 = hn::NegMulAdd(k187, t501, t503);
    const auto t506 = hn::MulAdd(k187, t503, t501);
    const auto t507 = hn::Sub(t499, t505);
    const auto t508 = hn::Add(t499, t505);
    const auto t509 = hn::Sub(t137, t253);
    const auto t510 = hn::Add(t253, t137);
    const auto t511 = hn::Sub(t259, t159);
    const auto t512 = hn::Add(t259, t159);
    const auto t513 = hn::Add(t509, t511);
    const auto t514 = hn::Sub(t509, t511);
    const auto t515 = hn::NegMulAdd(k209, t267, t208);
    const auto t516 = hn::MulAdd(k209, t267, t208);
    const auto k517 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7037018687631912));
    const auto t518 = hn::MulAdd(k517, t513, t515);
    const auto t519 = hn::NegMulAdd(k517, t513, t515);
    const auto k520 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9227666791532321));
    const auto t521 = hn::MulAdd(k520, t507, t518);
    const auto t522 = hn::NegMulAdd(k520, t507, t518);
    const auto t523 = hn::Add(t500, t506);
    const auto t524 = hn::Sub(t500, t506);
    const auto t525 = hn::Add(t510, t512);
    const auto t526 = hn::Sub(t510, t512);
    const auto t527 = hn::MulAdd(k209, t186, t274);
    const auto t528 = hn::NegMulAdd(k209, t186, t274);
    const auto t529 = hn::MulAdd(k517, t525, t527);
    const auto t530 = hn::NegMulAdd(k517, t525, t527);
    const auto t531 = hn::MulAdd(k520, t523, t529);
    const auto t532 = hn::NegMulAdd(k520, t523, t529);
    const auto k533 = hn::Set(d, static_cast<hn::TFromD<D>>(0.11089791159591303));
    const auto t534 = hn::MulAdd(k533, t521, t531);
    const auto t535 = hn::NegMulAdd(k533, t531, t521);
    io.Store(59, t535);
    io.Store(4, t534);
    const auto t538 = hn::NegMulAdd(k294, t298, t293);
    const auto t539 = hn::MulAdd(k294, t298, t293);
    const auto t540 = hn::NegMulAdd(k294, t291, t300);
    const auto t541 = hn::MulAdd(k294, t291, t300);
    const auto t542 = hn::MulAdd(k162, t538, t540);
    const auto t543 = hn::NegMulAdd(k162, t540, t538);
    const auto t544 = hn::NegMulAdd(k294, t316, t312);
    const auto t545 = hn::MulAdd(k294, t316, t312);
    const auto t546 = hn::MulAdd(k294, t310, t318);
    const auto t547 = hn::NegMulAdd(k294, t310, t318);
    const auto t548 = hn::MulAdd(k162, t544, t546);
    const auto t549 = hn::NegMulAdd(k162, t546, t544);
    const auto t550 = hn::Sub(t542, t548);
    const auto t551 = hn::Add(t542, t548);
    const auto t552 = hn::MulAdd(k187, t328, t326);
    const auto t553 = hn::NegMulAdd(k187, t326, t328);
    const auto t554 = hn::MulAdd(k187, t334, t332);
    const auto t555 = hn::NegMulAdd(k187, t332, t334);
    const auto t556 = hn::Sub(t552, t554);
    const auto t557 = hn::Add(t552, t554);
    const auto t558 = hn::NegMulAdd(k347, t361, t346);
    const auto t559 = hn::MulAdd(k347, t361, t346);
    const auto t560 = hn::MulAdd(k350, t556, t558);
    const auto t561 = hn::NegMulAdd(k350, t556, t558);
    const auto t562 = hn::MulAdd(k443, t550, t560);
    const auto t563 = hn::NegMulAdd(k443, t550, t560);
    const auto t564 = hn::Add(t543, t549);
    const auto t565 = hn::Sub(t549, t543);
    const auto t566 = hn::Add(t553, t555);
    const auto t567 = hn::Sub(t553, t555);
    const auto t568 = hn::NegMulAdd(k347, t344, t363);
    const auto t569 = hn::MulAdd(k347, t344, t363);
    const auto t570 = hn::NegMulAdd(k350, t566, t568);
    const auto t571 = hn::MulAdd(k350, t566, t568);
    const auto t572 = hn::MulAdd(k443, t564, t570);
    const auto t573 = hn::NegMulAdd(k443, t564, t570);
    const auto k574 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13581627870938773));
    const auto t575 = hn::NegMulAdd(k574, t562, t572);
    const auto t576 = hn::MulAdd(k574, t572, t562);
    io.Store(58, t576);
    io.Store(5, t575);
    const auto k579 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8003454494993201));
    const auto t580 = hn::MulAdd(k579, t532, t522);
    const auto t581 = hn::NegMulAdd(k579, t522, t532);
    io.Store(27, t581);
    io.Store(36, t580);
    const auto k584 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7608481560702512));
    const auto t585 = hn::NegMulAdd(k584, t573, t563);
    const auto t586 = hn::MulAdd(k584, t563, t573);
    io.Store(26, t586);
    io.Store(37, t585);
    const auto t589 = hn::NegMulAdd(k520, t524, t519);
    const auto t590 = hn::MulAdd(k520, t524, t519);
    const auto t591 = hn::MulAdd(k520, t508, t530);
    const auto t592 = hn::NegMulAdd(k520, t508, t530);
    const auto k593 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5503940555372641));
    const auto t594 = hn::MulAdd(k593, t589, t591);
    const auto t595 = hn::NegMulAdd(k593, t591, t589);
    io.Store(43, t595);
    io.Store(20, t594);
    const auto t598 = hn::NegMulAdd(k443, t565, t561);
    const auto t599 = hn::MulAdd(k443, t565, t561);
    const auto t600 = hn::NegMulAdd(k443, t551, t571);
    const auto t601 = hn::MulAdd(k443, t551, t571);
    const auto k602 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5828173653349761));
    const auto t603 = hn::NegMulAdd(k602, t598, t600);
    const auto t604 = hn::MulAdd(k602, t600, t598);
    io.Store(42, t604);
    io.Store(21, t603);
    const auto k607 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2899946261126061));
    const auto t608 = hn::MulAdd(k607, t592, t590);
    const auto t609 = hn::NegMulAdd(k607, t590, t592);
    io.Store(11, t609);
    io.Store(52, t608);
    const auto k612 = hn::Set(d, static_cast<hn::TFromD<D>>(0.263569659899918));
    const auto t613 = hn::NegMulAdd(k612, t601, t599);
    const auto t614 = hn::MulAdd(k612, t599, t601);
    io.Store(10, t614);
    io.Store(53, t613);
    const auto t617 = hn::NegMulAdd(k187, t504, t502);
    const auto t618 = hn::MulAdd(k187, t502, t504);
    const auto t619 = hn::NegMulAdd(k187, t498, t496);
    const auto t620 = hn::MulAdd(k187, t496, t498);
    const auto t621 = hn::Sub(t617, t619);
    const auto t622 = hn::Add(t619, t617);
    const auto t623 = hn::NegMulAdd(k517, t526, t516);
    const auto t624 = hn::MulAdd(k517, t526, t516);
    const auto t625 = hn::MulAdd(k520, t621, t623);
    const auto t626 = hn::NegMulAdd(k520, t621, t623);
    const auto t627 = hn::Add(t620, t618);
    const auto t628 = hn::Sub(t620, t618);
    const auto t629 = hn::MulAdd(k517, t514, t528);
    const auto t630 = hn::NegMulAdd(k517, t514, t528);
    const auto t631 = hn::MulAdd(k520, t627, t629);
    const auto t632 = hn::NegMulAdd(k520, t627, t629);
    const auto k633 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3167985269526038));
    const auto t634 = hn::MulAdd(k633, t625, t631);
    const auto t635 = hn::NegMulAdd(k633, t631, t625);
    io.Store(51, t635);
    io.Store(12, t634);
    const auto t638 = hn::MulAdd(k167, t541, t539);
    const auto t639 = hn::NegMulAdd(k167, t539, t541);
    const auto t640 = hn::MulAdd(k167, t547, t545);
    const auto t641 = hn::NegMulAdd(k167, t545, t547);
    const auto t642 = hn::Sub(t638, t640);
    const auto t643 = hn::Add(t638, t640);
    const auto t644 = hn::NegMulAdd(k350, t567, t559);
    const auto t645 = hn::MulAdd(k350, t567, t559);
    const auto t646 = hn::MulAdd(k353, t642, t644);
    const auto t647 = hn::NegMulAdd(k353, t642, t644);
    const auto t648 = hn::Add(t639, t641);
    const auto t649 = hn::Sub(t639, t641);
    const auto t650 = hn::NegMulAdd(k350, t557, t569);
    const auto t651 = hn::MulAdd(k350, t557, t569);
    const auto t652 = hn::NegMulAdd(k353, t648, t650);
    const auto t653 = hn::MulAdd(k353, t648, t650);
    const auto k654 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3440226015924263));
    const auto t655 = hn::NegMulAdd(k654, t646, t652);
    const auto t656 = hn::MulAdd(k654, t652, t646);
    io.Store(50, t656);
    io.Store(13, t655);
    const auto k659 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5188352348999757));
    const auto t660 = hn::MulAdd(k659, t632, t626);
    const auto t661 = hn::NegMulAdd(k659, t626, t632);
    io.Store(19, t661);
    io.Store(44, t660);
    const auto k664 = hn::Set(d, static_cast<hn::TFromD<D>>(0.48807021372286286));
    const auto t665 = hn::NegMulAdd(k664, t653, t647);
    const auto t666 = hn::MulAdd(k664, t647, t653);
    io.Store(18, t666);
    io.Store(45, t665);
    const auto t669 = hn::NegMulAdd(k520, t628, t624);
    const auto t670 = hn::MulAdd(k520, t628, t624);
    const auto t671 = hn::NegMulAdd(k520, t622, t630);
    const auto t672 = hn::MulAdd(k520, t622, t630);
    const auto k673 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8414258840072548));
    const auto t674 = hn::MulAdd(k673, t669, t671);
    const auto t675 = hn::NegMulAdd(k673, t671, t669);
    io.Store(35, t675);
    io.Store(28, t674);
    const auto t678 = hn::NegMulAdd(k353, t649, t645);
    const auto t679 = hn::MulAdd(k353, t649, t645);
    const auto t680 = hn::NegMulAdd(k353, t643, t651);
    const auto t681 = hn::MulAdd(k353, t643, t651);
    const auto k682 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8842392152253499));
    const auto t683 = hn::NegMulAdd(k682, t678, t680);
    const auto t684 = hn::MulAdd(k682, t680, t678);
    io.Store(34, t684);
    io.Store(29, t683);
    const auto k687 = hn::Set(d, static_cast<hn::TFromD<D>>(0.0861148511976279));
    const auto t688 = hn::MulAdd(k687, t672, t670);
    const auto t689 = hn::NegMulAdd(k687, t670, t672);
    io.Store(3, t689);
    io.Store(60, t688);
    const auto k692 = hn::Set(d, static_cast<hn::TFromD<D>>(0.061436352581593766));
    const auto t693 = hn::NegMulAdd(k692, t681, t679);
    const auto t694 = hn::MulAdd(k692, t679, t681);
    io.Store(2, t694);
    io.Store(61, t693);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
