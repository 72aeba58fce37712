// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT2_GENERAL_GAINS_
#define SIMDCT_GENERATED_DCT2_GENERAL_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::general {

inline constexpr HeadTail kDct2Of2[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of4[] = {
    {1.0, 0.0}, {0.923828125, 5.140751128675613e-05},
    {0.70703125, 7.55311865475244e-05}, {-0.923828125, -5.140751128675613e-05},
};
inline constexpr HeadTail kDct2Of6[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.865966796875, 5.8606909438646767e-05}, {0.70703125, 7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of8[] = {
    {1.0, 0.0}, {0.980712890625, 7.238977823044913e-05},
    {0.923828125, 5.140751128675613e-05}, {0.83154296875, -7.335644745476292e-05},
    {0.70703125, 7.55311865475244e-05}, {0.83154296875, -7.335644745476292e-05},
    {-0.923828125, -5.140751128675613e-05}, {-0.980712890625, -7.238977823044913e-05},
};
inline constexpr HeadTail kDct2Of12[] = {
    {1.0, 0.0}, {0.991455078125, -1.0216751189588855e-05},
    {0.70703125, 7.55311865475244e-05}, {0.923828125, 5.140751128675613e-05},
    {0.865966796875, 5.8606909438646767e-05}, {0.79345703125, -0.00010369095876483542},
    {0.70703125, 7.55311865475244e-05}, {-0.79345703125, 0.00010369095876483542},
    {-1.0, 0.0}, {0.923828125, 5.140751128675613e-05},
    {-0.70703125, -7.55311865475244e-05}, {-0.991455078125, 1.0216751189588855e-05},
};
inline constexpr HeadTail kDct2Of16[] = {
    {1.0, 0.0}, {0.9951171875, 6.753917219688624e-05},
    {0.980712890625, 7.238977823044913e-05}, {0.95703125, -9.091426779113507e-05},
    {0.923828125, 5.140751128675613e-05}, {0.8818359375, 8.532684835502972e-05},
    {0.83154296875, -7.335644745476292e-05}, {0.77294921875, 6.123461273696081e-05},
    {0.70703125, 7.55311865475244e-05}, {0.77294921875, 6.123461273696081e-05},
    {0.83154296875, -7.335644745476292e-05}, {-0.8818359375, -8.532684835502972e-05},
    {-0.923828125, -5.140751128675613e-05}, {0.95703125, -9.091426779113507e-05},
    {-0.980712890625, -7.238977823044913e-05}, {-0.9951171875, -6.753917219688624e-05},
};
inline constexpr HeadTail kDct2Of18[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.865966796875, 5.8606909438646767e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {-0.865966796875, -5.8606909438646767e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {-0.865966796875, -5.8606909438646767e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {-0.98486328125, 5.552823779194063e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of23[] = {
    {1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {-1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {-1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {-1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {-1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {-1.0, 0.0}, {-0.99755859375, -0.00011017544053919846},
    {1.0, 0.0}, {0.99755859375, 0.00011017544053919846},
    {-1.0, 0.0},
};
inline constexpr HeadTail kDct2Of26[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {0.99267578125, 3.30928480539928e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.99267578125, 3.30928480539928e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {-0.70703125, -7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
    {-0.99267578125, -3.30928480539928e-05}, {0.70703125, 7.55311865475244e-05},
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct2Of28[] = {
    {1.0, 0.0}, {0.99853515625, -0.00010834123218343787},
    {0.70703125, 7.55311865475244e-05}, {0.98583984375, 3.1174768235873926e-05},
    {0.974853515625, 7.439655682360702e-05}, {0.9609375, -2.017805490045679e-05},
    {-0.70703125, -7.55311865475244e-05}, {0.923828125, 5.140751128675613e-05},
    {-1.0, 0.0}, {0.875244140625, -2.0718716246302496e-05},
    {-0.70703125, -7.55311865475244e-05}, {0.815673828125, -0.00011295916573982865},
    {-0.974853515625, -7.439655682360702e-05}, {0.74560546875, 3.669613316560948e-05},
    {0.70703125, 7.55311865475244e-05}, {-0.74560546875, -3.669613316560948e-05},
    {1.0, 0.0}, {0.815673828125, -0.00011295916573982865},
    {0.70703125, 7.55311865475244e-05}, {-0.875244140625, 2.0718716246302496e-05},
    {0.974853515625, 7.439655682360702e-05}, {0.923828125, 5.140751128675613e-05},
    {-0.70703125, -7.55311865475244e-05}, {-0.9609375, 2.017805490045679e-05},
    {-1.0, 0.0}, {0.98583984375, 3.1174768235873926e-05},
    {-0.70703125, -7.55311865475244e-05}, {-0.99853515625, 0.00010834123218343787},
};
inline constexpr HeadTail kDct2Of32[] = {
    {1.0, 0.0}, {0.998779296875, 1.6159330172392714e-05},
    {0.9951171875, 6.753917219688624e-05}, {0.9892578125, -8.130253521902654e-05},
    {0.980712890625, 7.238977823044913e-05}, {0.969970703125, 6.05500695439926e-05},
    {0.95703125, -9.091426779113507e-05}, {0.941650390625, -0.00010632544197922158},
    {0.923828125, 5.140751128675613e-05}, {0.904052734375, -6.344125155666842e-05},
    {0.8818359375, 8.532684835502972e-05}, {0.857666015625, 6.25943752720699e-05},
    {0.83154296875, -7.335644745476292e-05}, {0.80322265625, -1.5124769355090194e-05},
    {0.77294921875, 6.123461273696081e-05}, {0.740966796875, -1.5671520040908824e-05},
    {0.70703125, 7.55311865475244e-05}, {0.740966796875, -1.5671520040908824e-05},
    {0.77294921875, 6.123461273696081e-05}, {-0.80322265625, 1.5124769355090194e-05},
    {0.83154296875, -7.335644745476292e-05}, {0.857666015625, 6.25943752720699e-05},
    {-0.8818359375, -8.532684835502972e-05}, {-0.904052734375, 6.344125155666842e-05},
    {-0.923828125, -5.140751128675613e-05}, {0.941650390625, -0.00010632544197922158},
    {0.95703125, -9.091426779113507e-05}, {-0.969970703125, -6.05500695439926e-05},
    {-0.980712890625, -7.238977823044913e-05}, {0.9892578125, -8.130253521902654e-05},
    {-0.9951171875, -6.753917219688624e-05}, {-0.998779296875, -1.6159330172392714e-05},
};
inline constexpr HeadTail kDct2Of40[] = {
    {1.0, 0.0}, {0.999267578125, -3.8541884277065264e-05},
    {0.996826171875, 9.116185812797619e-05}, {0.9931640625, -9.560554507370436e-05},
    {0.70703125, 7.55311865475244e-05}, {0.980712890625, 7.238977823044913e-05},
    {0.972412109375, -4.2188977323398164e-05}, {0.96240234375, 5.289270364728763e-05},
    {-0.951171875, 0.00011535870484642789}, {0.938232421875, -4.108595251586555e-05},
    {0.923828125, 5.140751128675613e-05}, {0.908203125, -5.995117491870074e-05},
    {-0.70703125, -7.55311865475244e-05}, {0.87255859375, -6.258667720288547e-05},
    {0.8525390625, 0.00010110185409222151}, {0.83154296875, -7.335644745476292e-05},
    {-1.0, 0.0}, {0.785400390625, -8.345974425507253e-05},
    {0.760498046875, -9.208127496906183e-05}, {0.734375, -5.2490564314464366e-05},
    {0.70703125, 7.55311865475244e-05}, {0.734375, -5.2490564314464366e-05},
    {-0.760498046875, 9.208127496906183e-05}, {-0.785400390625, 8.345974425507253e-05},
    {-0.951171875, 0.00011535870484642789}, {0.83154296875, -7.335644745476292e-05},
    {0.8525390625, 0.00010110185409222151}, {-0.87255859375, 6.258667720288547e-05},
    {0.70703125, 7.55311865475244e-05}, {0.908203125, -5.995117491870074e-05},
    {-0.923828125, -5.140751128675613e-05}, {-0.938232421875, 4.108595251586555e-05},
    {1.0, 0.0}, {0.96240234375, 5.289270364728763e-05},
    {0.972412109375, -4.2188977323398164e-05}, {-0.980712890625, -7.238977823044913e-05},
    {0.70703125, 7.55311865475244e-05}, {0.9931640625, -9.560554507370436e-05},
    {-0.996826171875, -9.116185812797619e-05}, {-0.999267578125, 3.8541884277065264e-05},
};
inline constexpr HeadTail kDct2Of64[] = {
    {1.0, 0.0}, {0.999755859375, -5.704067879577988e-05},
    {0.998779296875, 1.6159330172392714e-05}, {0.997314453125, -2.3996446309783864e-05},
    {0.9951171875, 6.753917219688624e-05}, {0.992431640625, 4.789397370999816e-05},
    {0.9892578125, -8.130253521902654e-05}, {0.9853515625, -7.392011105875522e-05},
    {0.980712890625, 7.238977823044913e-05}, {0.9755859375, 0.00011619253852854446},
    {0.969970703125, 6.05500695439926e-05}, {0.9638671875, -9.112170456013331e-05},
    {0.95703125, -9.091426779113507e-05}, {0.949462890625, 6.52899680366672e-05},
    {0.941650390625, -0.00010632544197922158}, {0.93310546875, -0.00011266991526111229},
    {0.923828125, 5.140751128675613e-05}, {0.914306640625, -9.688492146934537e-05},
    {0.904052734375, -6.344125155666842e-05}, {0.893310546875, -8.624567948467966e-05},
    {0.8818359375, 8.532684835502972e-05}, {0.8701171875, -3.0196391288581347e-05},
    {0.857666015625, 6.25943752720699e-05}, {0.844970703125, -0.00011713787529292673},
    {0.83154296875, -7.335644745476292e-05}, {0.817626953125, -4.213997341630349e-05},
    {0.80322265625, -1.5124769355090194e-05}, {0.788330078125, 1.634950160626201e-05},
    {0.77294921875, 6.123461273696081e-05}, {0.75732421875, -0.00011537224351545242},
    {0.740966796875, -1.5671520040908824e-05}, {0.724365234375, -0.00011815142353307907},
    {0.70703125, 7.55311865475244e-05}, {0.724365234375, -0.00011815142353307907},
    {0.740966796875, -1.5671520040908824e-05}, {-0.75732421875, 0.00011537224351545242},
    {0.77294921875, 6.123461273696081e-05}, {0.788330078125, 1.634950160626201e-05},
    {-0.80322265625, 1.5124769355090194e-05}, {-0.817626953125, 4.213997341630349e-05},
    {0.83154296875, -7.335644745476292e-05}, {0.844970703125, -0.00011713787529292673},
    {0.857666015625, 6.25943752720699e-05}, {-0.8701171875, 3.0196391288581347e-05},
    {-0.8818359375, -8.532684835502972e-05}, {0.893310546875, -8.624567948467966e-05},
    {-0.904052734375, 6.344125155666842e-05}, {-0.914306640625, 9.688492146934537e-05},
    {-0.923828125, -5.140751128675613e-05}, {0.93310546875, -0.00011266991526111229},
    {0.941650390625, -0.00010632544197922158}, {-0.949462890625, -6.52899680366672e-05},
    {0.95703125, -9.091426779113507e-05}, {0.9638671875, -9.112170456013331e-05},
    {-0.969970703125, -6.05500695439926e-05}, {-0.9755859375, -0.00011619253852854446},
    {-0.980712890625, -7.238977823044913e-05}, {0.9853515625, -7.392011105875522e-05},
    {0.9892578125, -8.130253521902654e-05}, {-0.992431640625, -4.789397370999816e-05},
    {-0.9951171875, -6.753917219688624e-05}, {0.997314453125, -2.3996446309783864e-05},
    {-0.998779296875, -1.6159330172392714e-05}, {-0.999755859375, 5.704067879577988e-05},
};

}  // namespace simdct::detail::gains::general

#endif

#if defined(SIMDCT_GENERATED_DCT2_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DCT2_INL_H_
#undef SIMDCT_GENERATED_DCT2_INL_H_
#else
#define SIMDCT_GENERATED_DCT2_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/dct2_arm64-inl.h"
#else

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
  static constexpr const HeadTail* kGains = gains::general::kDct2Of2;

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
  static constexpr const HeadTail* kGains = gains::general::kDct2Of4;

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
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t13 = hn::MulAdd(k12, t7, t3);
    const auto t14 = hn::NegMulAdd(k12, t3, t7);
    io.Store(3, t14);
    io.Store(1, t13);
  }
};

// 12 additions, 0 multiplications, 4 fused multiply-adds.
template <>
struct Dct2<6> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of6;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x5 = io.Load(5);
    const auto t2 = hn::Add(x0, x5);
    const auto t3 = hn::Sub(x0, x5);
    const auto x1 = io.Load(1);
    const auto x4 = io.Load(4);
    const auto t6 = hn::Add(x1, x4);
    const auto t7 = hn::Sub(x1, x4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t10 = hn::Add(x2, x3);
    const auto t11 = hn::Sub(x2, x3);
    const auto t12 = hn::Add(t2, t10);
    const auto t13 = hn::Sub(t2, t10);
    io.Store(2, t13);
    const auto t15 = hn::Add(t6, t12);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto t17 = hn::NegMulAdd(k16, t12, t6);
    io.Store(4, t17);
    io.Store(0, t15);
    const auto t20 = hn::Sub(t3, t11);
    const auto t21 = hn::Add(t3, t11);
    const auto t22 = hn::Sub(t20, t7);
    const auto t23 = hn::MulAdd(k16, t20, t7);
    io.Store(3, t22);
    const auto k25 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto t26 = hn::MulAdd(k25, t21, t23);
    const auto t27 = hn::NegMulAdd(k25, t21, t23);
    io.Store(5, t27);
    io.Store(1, t26);
  }
};

// 16 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct Dct2<8> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of8;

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
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t25 = hn::MulAdd(k24, t19, t17);
    const auto t26 = hn::NegMulAdd(k24, t17, t19);
    io.Store(6, t26);
    io.Store(2, t25);
    const auto t29 = hn::Add(t11, t7);
    const auto t30 = hn::Sub(t7, t11);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t32 = hn::MulAdd(k31, t29, t3);
    const auto t33 = hn::NegMulAdd(k31, t29, t3);
    const auto t34 = hn::MulAdd(k31, t30, t15);
    const auto t35 = hn::NegMulAdd(k31, t30, t15);
    const auto k36 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t37 = hn::MulAdd(k36, t34, t32);
    const auto t38 = hn::NegMulAdd(k36, t32, t34);
    io.Store(7, t38);
    io.Store(1, t37);
    const auto k41 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t42 = hn::MulAdd(k41, t33, t35);
    const auto t43 = hn::NegMulAdd(k41, t35, t33);
    io.Store(3, t43);
    io.Store(5, t42);
  }
};

// 28 additions, 0 multiplications, 22 fused multiply-adds.
template <>
struct Dct2<12> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of12;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x11 = io.Load(11);
    const auto t2 = hn::Add(x0, x11);
    const auto t3 = hn::Sub(x0, x11);
    const auto x1 = io.Load(1);
    const auto x10 = io.Load(10);
    const auto t6 = hn::Add(x1, x10);
    const auto t7 = hn::Sub(x1, x10);
    const auto x2 = io.Load(2);
    const auto x9 = io.Load(9);
    const auto t10 = hn::Add(x2, x9);
    const auto t11 = hn::Sub(x2, x9);
    const auto x3 = io.Load(3);
    const auto x8 = io.Load(8);
    const auto t14 = hn::Add(x3, x8);
    const auto t15 = hn::Sub(x3, x8);
    const auto x4 = io.Load(4);
    const auto x7 = io.Load(7);
    const auto t18 = hn::Add(x4, x7);
    const auto t19 = hn::Sub(x4, x7);
    const auto x5 = io.Load(5);
    const auto x6 = io.Load(6);
    const auto t22 = hn::Add(x5, x6);
    const auto t23 = hn::Sub(x5, x6);
    const auto t24 = hn::Add(t2, t22);
    const auto t25 = hn::Sub(t2, t22);
    const auto t26 = hn::Add(t6, t18);
    const auto t27 = hn::Sub(t6, t18);
    const auto t28 = hn::Add(t10, t14);
    const auto t29 = hn::Sub(t10, t14);
    const auto t30 = hn::Add(t24, t28);
    const auto t31 = hn::Sub(t24, t28);
    io.Store(4, t31);
    const auto t33 = hn::Add(t26, t30);
    const auto k34 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto t35 = hn::NegMulAdd(k34, t30, t26);
    io.Store(8, t35);
    io.Store(0, t33);
    const auto t38 = hn::Sub(t25, t29);
    const auto t39 = hn::Add(t25, t29);
    const auto t40 = hn::Sub(t38, t27);
    const auto t41 = hn::MulAdd(k34, t38, t27);
    io.Store(6, t40);
    const auto k43 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto t44 = hn::MulAdd(k43, t39, t41);
    const auto t45 = hn::NegMulAdd(k43, t39, t41);
    io.Store(10, t45);
    io.Store(2, t44);
    const auto k48 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5773502691896257));
    const auto t49 = hn::MulAdd(k48, t15, t11);
    const auto t50 = hn::NegMulAdd(k48, t11, t15);
    const auto t51 = hn::MulAdd(k48, t19, t7);
    const auto t52 = hn::NegMulAdd(k48, t7, t19);
    const auto t53 = hn::Add(t49, t51);
    const auto t54 = hn::Sub(t49, t51);
    const auto t55 = hn::Sub(t50, t52);
    const auto t56 = hn::Add(t50, t52);
    const auto t57 = hn::MulAdd(k43, t53, t3);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4330127018922193));
    const auto t59 = hn::NegMulAdd(k58, t53, t3);
    const auto t60 = hn::MulAdd(k43, t55, t23);
    const auto t61 = hn::NegMulAdd(k58, t55, t23);
    const auto k62 = hn::Set(d, static_cast<hn::TFromD<D>>(0.75));
    const auto t63 = hn::MulAdd(k62, t56, t59);
    const auto t64 = hn::NegMulAdd(k62, t56, t59);
    const auto t65 = hn::NegMulAdd(k62, t54, t61);
    const auto t66 = hn::MulAdd(k62, t54, t61);
    const auto k67 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13165249758739586));
    const auto t68 = hn::MulAdd(k67, t60, t57);
    const auto t69 = hn::NegMulAdd(k67, t57, t60);
    io.Store(11, t69);
    io.Store(1, t68);
    const auto k72 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7673269879789604));
    const auto t73 = hn::MulAdd(k72, t65, t63);
    const auto t74 = hn::NegMulAdd(k72, t63, t65);
    io.Store(7, t74);
    io.Store(5, t73);
    const auto k77 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t78 = hn::MulAdd(k77, t64, t66);
    const auto t79 = hn::NegMulAdd(k77, t66, t64);
    io.Store(3, t79);
    io.Store(9, t78);
  }
};

// 38 additions, 0 multiplications, 34 fused multiply-adds.
template <>
struct Dct2<16> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of16;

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
    const auto k48 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t49 = hn::MulAdd(k48, t43, t41);
    const auto t50 = hn::NegMulAdd(k48, t41, t43);
    io.Store(12, t50);
    io.Store(4, t49);
    const auto t53 = hn::Add(t37, t35);
    const auto t54 = hn::Sub(t35, t37);
    const auto k55 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t56 = hn::MulAdd(k55, t53, t33);
    const auto t57 = hn::NegMulAdd(k55, t53, t33);
    const auto t58 = hn::MulAdd(k55, t54, t39);
    const auto t59 = hn::NegMulAdd(k55, t54, t39);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t61 = hn::MulAdd(k60, t58, t56);
    const auto t62 = hn::NegMulAdd(k60, t56, t58);
    io.Store(14, t62);
    io.Store(2, t61);
    const auto k65 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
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
    const auto k84 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t85 = hn::MulAdd(k84, t80, t76);
    const auto t86 = hn::NegMulAdd(k84, t80, t76);
    const auto t87 = hn::MulAdd(k84, t82, t78);
    const auto t88 = hn::NegMulAdd(k84, t82, t78);
    const auto t89 = hn::MulAdd(k84, t83, t77);
    const auto t90 = hn::NegMulAdd(k84, t83, t77);
    const auto t91 = hn::NegMulAdd(k84, t81, t79);
    const auto t92 = hn::MulAdd(k84, t81, t79);
    const auto k93 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto t94 = hn::MulAdd(k93, t87, t85);
    const auto t95 = hn::NegMulAdd(k93, t85, t87);
    io.Store(15, t95);
    io.Store(1, t94);
    const auto k98 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto t99 = hn::MulAdd(k98, t91, t89);
    const auto t100 = hn::NegMulAdd(k98, t89, t91);
    io.Store(11, t100);
    io.Store(5, t99);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto t104 = hn::MulAdd(k103, t86, t88);
    const auto t105 = hn::NegMulAdd(k103, t88, t86);
    io.Store(7, t105);
    io.Store(9, t104);
    const auto k108 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto t109 = hn::MulAdd(k108, t90, t92);
    const auto t110 = hn::NegMulAdd(k108, t92, t90);
    io.Store(3, t110);
    io.Store(13, t109);
  }
};

// 42 additions, 0 multiplications, 48 fused multiply-adds.
template <>
struct Dct2<18> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of18;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x17 = io.Load(17);
    const auto t2 = hn::Add(x0, x17);
    const auto t3 = hn::Sub(x0, x17);
    const auto x1 = io.Load(1);
    const auto x16 = io.Load(16);
    const auto t6 = hn::Add(x1, x16);
    const auto t7 = hn::Sub(x1, x16);
    const auto x2 = io.Load(2);
    const auto x15 = io.Load(15);
    const auto t10 = hn::Add(x2, x15);
    const auto t11 = hn::Sub(x2, x15);
    const auto x3 = io.Load(3);
    const auto x14 = io.Load(14);
    const auto t14 = hn::Add(x3, x14);
    const auto t15 = hn::Sub(x3, x14);
    const auto x4 = io.Load(4);
    const auto x13 = io.Load(13);
    const auto t18 = hn::Add(x4, x13);
    const auto t19 = hn::Sub(x4, x13);
    const auto x5 = io.Load(5);
    const auto x12 = io.Load(12);
    const auto t22 = hn::Add(x5, x12);
    const auto t23 = hn::Sub(x5, x12);
    const auto x6 = io.Load(6);
    const auto x11 = io.Load(11);
    const auto t26 = hn::Add(x6, x11);
    const auto t27 = hn::Sub(x6, x11);
    const auto x7 = io.Load(7);
    const auto x10 = io.Load(10);
    const auto t30 = hn::Add(x7, x10);
    const auto t31 = hn::Sub(x7, x10);
    const auto x8 = io.Load(8);
    const auto x9 = io.Load(9);
    const auto t34 = hn::Add(x8, x9);
    const auto t35 = hn::Sub(x8, x9);
    const auto t36 = hn::Add(t6, t30);
    const auto t37 = hn::Sub(t6, t30);
    const auto t38 = hn::Add(t18, t36);
    const auto k39 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto t40 = hn::NegMulAdd(k39, t36, t18);
    const auto t41 = hn::Add(t34, t10);
    const auto t42 = hn::Sub(t34, t10);
    const auto t43 = hn::Add(t14, t41);
    const auto t44 = hn::NegMulAdd(k39, t41, t14);
    const auto t45 = hn::Add(t2, t22);
    const auto t46 = hn::Sub(t2, t22);
    const auto t47 = hn::Add(t26, t45);
    const auto t48 = hn::NegMulAdd(k39, t45, t26);
    const auto t49 = hn::Add(t43, t47);
    const auto t50 = hn::Sub(t43, t47);
    io.Store(6, t50);
    const auto t52 = hn::Add(t38, t49);
    const auto t53 = hn::NegMulAdd(k39, t49, t38);
    io.Store(12, t53);
    io.Store(0, t52);
    const auto k56 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7266815969056775));
    const auto t57 = hn::NegMulAdd(k56, t42, t44);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9689087958742366));
    const auto t59 = hn::MulAdd(k58, t44, t42);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2036048595548524));
    const auto t61 = hn::NegMulAdd(k60, t48, t46);
    const auto k62 = hn::Set(d, static_cast<hn::TFromD<D>>(0.1527036446661393));
    const auto t63 = hn::MulAdd(k62, t46, t48);
    const auto k64 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8981975702225738));
    const auto t65 = hn::NegMulAdd(k64, t57, t61);
    const auto t66 = hn::MulAdd(k64, t57, t61);
    const auto k67 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6736481776669303));
    const auto t68 = hn::MulAdd(k67, t59, t63);
    const auto t69 = hn::NegMulAdd(k67, t59, t63);
    const auto k70 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8528685319524432));
    const auto t71 = hn::NegMulAdd(k70, t65, t40);
    const auto k72 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4264342659762216));
    const auto t73 = hn::MulAdd(k72, t65, t40);
    io.Store(4, t71);
    const auto k75 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8793852415718167));
    const auto t76 = hn::MulAdd(k75, t37, t68);
    const auto k77 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5685790213016289));
    const auto t78 = hn::NegMulAdd(k77, t68, t37);
    io.Store(14, t76);
    const auto t80 = hn::MulAdd(k70, t69, t73);
    const auto t81 = hn::NegMulAdd(k70, t69, t73);
    io.Store(8, t81);
    io.Store(16, t80);
    const auto t84 = hn::MulAdd(k70, t66, t78);
    const auto t85 = hn::NegMulAdd(k70, t66, t78);
    io.Store(10, t85);
    io.Store(2, t84);
    const auto t88 = hn::Sub(t31, t7);
    const auto t89 = hn::Add(t31, t7);
    const auto t90 = hn::Add(t19, t88);
    const auto t91 = hn::NegMulAdd(k39, t88, t19);
    const auto t92 = hn::Add(t27, t23);
    const auto t93 = hn::Sub(t23, t27);
    const auto t94 = hn::Sub(t3, t92);
    const auto t95 = hn::MulAdd(k39, t92, t3);
    const auto t96 = hn::Sub(t35, t11);
    const auto t97 = hn::Add(t11, t35);
    const auto t98 = hn::Add(t15, t96);
    const auto t99 = hn::NegMulAdd(k39, t96, t15);
    const auto t100 = hn::Add(t94, t98);
    const auto t101 = hn::Sub(t94, t98);
    const auto t102 = hn::Add(t90, t100);
    const auto t103 = hn::NegMulAdd(k39, t100, t90);
    io.Store(9, t102);
    const auto t105 = hn::NegMulAdd(k56, t93, t95);
    const auto t106 = hn::MulAdd(k58, t95, t93);
    const auto t107 = hn::MulAdd(k60, t99, t97);
    const auto t108 = hn::NegMulAdd(k62, t97, t99);
    const auto t109 = hn::MulAdd(k64, t105, t107);
    const auto t110 = hn::NegMulAdd(k64, t105, t107);
    const auto t111 = hn::MulAdd(k67, t106, t108);
    const auto t112 = hn::NegMulAdd(k67, t106, t108);
    const auto t113 = hn::MulAdd(k70, t109, t91);
    const auto t114 = hn::NegMulAdd(k72, t109, t91);
    const auto t115 = hn::MulAdd(k75, t89, t111);
    const auto t116 = hn::NegMulAdd(k77, t111, t89);
    const auto t117 = hn::MulAdd(k70, t112, t114);
    const auto t118 = hn::NegMulAdd(k70, t112, t114);
    const auto t119 = hn::NegMulAdd(k70, t110, t116);
    const auto t120 = hn::MulAdd(k70, t110, t116);
    const auto k121 = hn::Set(d, static_cast<hn::TFromD<D>>(0.984807753012208));
    const auto t122 = hn::MulAdd(k121, t115, t113);
    const auto t123 = hn::NegMulAdd(k121, t115, t113);
    io.Store(17, t123);
    io.Store(1, t122);
    const auto k126 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto t127 = hn::NegMulAdd(k126, t101, t103);
    const auto t128 = hn::MulAdd(k126, t101, t103);
    io.Store(15, t128);
    io.Store(3, t127);
    const auto t131 = hn::NegMulAdd(k126, t119, t117);
    const auto t132 = hn::MulAdd(k126, t119, t117);
    io.Store(13, t132);
    io.Store(5, t131);
    const auto t135 = hn::NegMulAdd(k126, t120, t118);
    const auto t136 = hn::MulAdd(k126, t120, t118);
    io.Store(11, t136);
    io.Store(7, t135);
  }
};

// 33 additions, 0 multiplications, 231 fused multiply-adds.
template <>
struct Dct2<23> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of23;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x10 = io.Load(10);
    const auto x12 = io.Load(12);
    const auto t2 = hn::Add(x10, x12);
    const auto t3 = hn::Sub(x10, x12);
    const auto x13 = io.Load(13);
    const auto x9 = io.Load(9);
    const auto t6 = hn::Add(x13, x9);
    const auto t7 = hn::Sub(x13, x9);
    const auto x8 = io.Load(8);
    const auto x14 = io.Load(14);
    const auto t10 = hn::Add(x8, x14);
    const auto t11 = hn::Sub(x8, x14);
    const auto x15 = io.Load(15);
    const auto x7 = io.Load(7);
    const auto t14 = hn::Add(x15, x7);
    const auto t15 = hn::Sub(x15, x7);
    const auto x6 = io.Load(6);
    const auto x16 = io.Load(16);
    const auto t18 = hn::Add(x6, x16);
    const auto t19 = hn::Sub(x6, x16);
    const auto x17 = io.Load(17);
    const auto x5 = io.Load(5);
    const auto t22 = hn::Add(x17, x5);
    const auto t23 = hn::Sub(x17, x5);
    const auto x4 = io.Load(4);
    const auto x18 = io.Load(18);
    const auto t26 = hn::Add(x4, x18);
    const auto t27 = hn::Sub(x4, x18);
    const auto x19 = io.Load(19);
    const auto x3 = io.Load(3);
    const auto t30 = hn::Add(x19, x3);
    const auto t31 = hn::Sub(x19, x3);
    const auto x2 = io.Load(2);
    const auto x20 = io.Load(20);
    const auto t34 = hn::Add(x2, x20);
    const auto t35 = hn::Sub(x2, x20);
    const auto x21 = io.Load(21);
    const auto x1 = io.Load(1);
    const auto t38 = hn::Add(x21, x1);
    const auto t39 = hn::Sub(x21, x1);
    const auto x0 = io.Load(0);
    const auto x22 = io.Load(22);
    const auto t42 = hn::Add(x0, x22);
    const auto t43 = hn::Sub(x0, x22);
    const auto x11 = io.Load(11);
    const auto t45 = hn::Add(x11, t2);
    const auto t46 = hn::Add(t45, t6);
    const auto t47 = hn::Add(t46, t10);
    const auto t48 = hn::Add(t47, t14);
    const auto t49 = hn::Add(t48, t18);
    const auto t50 = hn::Add(t49, t22);
    const auto t51 = hn::Add(t50, t26);
    const auto t52 = hn::Add(t51, t30);
    const auto t53 = hn::Add(t52, t34);
    const auto t54 = hn::Add(t53, t38);
    const auto t55 = hn::Add(t54, t42);
    io.Store(0, t55);
    const auto k57 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9629172873477992));
    const auto t58 = hn::MulAdd(k57, t2, x11);
    const auto k59 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8544194045464886));
    const auto t60 = hn::MulAdd(k59, t6, t58);
    const auto k61 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6825531432186541));
    const auto t62 = hn::MulAdd(k61, t10, t60);
    const auto k63 = hn::Set(d, static_cast<hn::TFromD<D>>(0.46006503773115215));
    const auto t64 = hn::MulAdd(k63, t14, t62);
    const auto k65 = hn::Set(d, static_cast<hn::TFromD<D>>(0.20345601305263378));
    const auto t66 = hn::MulAdd(k65, t18, t64);
    const auto k67 = hn::Set(d, static_cast<hn::TFromD<D>>(0.06824241336467098));
    const auto t68 = hn::NegMulAdd(k67, t22, t66);
    const auto k69 = hn::Set(d, static_cast<hn::TFromD<D>>(0.33487961217098616));
    const auto t70 = hn::NegMulAdd(k69, t26, t68);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5766803221148672));
    const auto t72 = hn::NegMulAdd(k71, t30, t70);
    const auto k73 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7757112907044198));
    const auto t74 = hn::NegMulAdd(k73, t34, t72);
    const auto k75 = hn::Set(d, static_cast<hn::TFromD<D>>(0.917211301505453));
    const auto t76 = hn::NegMulAdd(k75, t38, t74);
    const auto k77 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9906859460363308));
    const auto t78 = hn::NegMulAdd(k77, t42, t76);
    io.Store(2, t78);
    const auto k80 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5192553987447557));
    const auto t81 = hn::MulAdd(k80, t3, t7);
    const auto k82 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7109446926967359));
    const auto t83 = hn::MulAdd(k82, t81, t11);
    const auto k84 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8231198685717066));
    const auto t85 = hn::MulAdd(k84, t83, t15);
    const auto k86 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9068528735914475));
    const auto t87 = hn::MulAdd(k86, t85, t19);
    const auto k88 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9813718920726615));
    const auto t89 = hn::MulAdd(k88, t87, t23);
    const auto k90 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9444626826229371));
    const auto t91 = hn::MulAdd(k90, t27, t89);
    const auto k92 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8188788887050081));
    const auto t93 = hn::MulAdd(k92, t31, t91);
    const auto k94 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6325625937334767));
    const auto t95 = hn::MulAdd(k94, t35, t93);
    const auto k96 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3993320249660467));
    const auto t97 = hn::MulAdd(k96, t39, t95);
    const auto k98 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13648482672934195));
    const auto t99 = hn::MulAdd(k98, t43, t97);
    io.Store(21, t99);
    const auto t101 = hn::MulAdd(k59, t2, x11);
    const auto t102 = hn::MulAdd(k63, t6, t101);
    const auto t103 = hn::NegMulAdd(k67, t10, t102);
    const auto t104 = hn::NegMulAdd(k71, t14, t103);
    const auto t105 = hn::NegMulAdd(k75, t18, t104);
    const auto t106 = hn::NegMulAdd(k77, t22, t105);
    const auto t107 = hn::NegMulAdd(k73, t26, t106);
    const auto t108 = hn::NegMulAdd(k69, t30, t107);
    const auto t109 = hn::MulAdd(k65, t34, t108);
    const auto t110 = hn::MulAdd(k61, t38, t109);
    const auto t111 = hn::MulAdd(k57, t42, t110);
    io.Store(4, t111);
    const auto k113 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5851927020142895));
    const auto t114 = hn::MulAdd(k113, t3, t7);
    const auto k115 = hn::Set(d, static_cast<hn::TFromD<D>>(0.889959920387969));
    const auto t116 = hn::MulAdd(k115, t114, t11);
    const auto t117 = hn::MulAdd(k92, t15, t116);
    const auto t118 = hn::MulAdd(k96, t19, t117);
    const auto t119 = hn::NegMulAdd(k98, t23, t118);
    const auto t120 = hn::NegMulAdd(k94, t27, t119);
    const auto t121 = hn::NegMulAdd(k90, t31, t120);
    const auto t122 = hn::NegMulAdd(k88, t35, t121);
    const auto k123 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7325436927038315));
    const auto t124 = hn::NegMulAdd(k123, t39, t122);
    const auto k125 = hn::Set(d, static_cast<hn::TFromD<D>>(0.27042719937592563));
    const auto t126 = hn::NegMulAdd(k125, t43, t124);
    io.Store(19, t126);
    const auto t128 = hn::MulAdd(k61, t2, x11);
    const auto t129 = hn::NegMulAdd(k67, t6, t128);
    const auto t130 = hn::NegMulAdd(k73, t10, t129);
    const auto t131 = hn::NegMulAdd(k77, t14, t130);
    const auto t132 = hn::NegMulAdd(k71, t18, t131);
    const auto t133 = hn::MulAdd(k65, t22, t132);
    const auto t134 = hn::MulAdd(k59, t26, t133);
    const auto t135 = hn::MulAdd(k57, t30, t134);
    const auto t136 = hn::MulAdd(k63, t34, t135);
    const auto t137 = hn::NegMulAdd(k69, t38, t136);
    const auto t138 = hn::NegMulAdd(k75, t42, t137);
    io.Store(6, t138);
    const auto t140 = hn::MulAdd(k123, t3, t7);
    const auto t141 = hn::MulAdd(k94, t11, t140);
    const auto t142 = hn::NegMulAdd(k98, t15, t141);
    const auto t143 = hn::NegMulAdd(k92, t19, t142);
    const auto t144 = hn::NegMulAdd(k88, t23, t143);
    const auto k145 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5207980504962576));
    const auto t146 = hn::NegMulAdd(k145, t27, t144);
    const auto t147 = hn::MulAdd(k125, t31, t146);
    const auto t148 = hn::MulAdd(k115, t35, t147);
    const auto t149 = hn::MulAdd(k90, t39, t148);
    const auto t150 = hn::MulAdd(k96, t43, t149);
    io.Store(17, t150);
    const auto t152 = hn::MulAdd(k63, t2, x11);
    const auto t153 = hn::NegMulAdd(k71, t6, t152);
    const auto t154 = hn::NegMulAdd(k77, t10, t153);
    const auto t155 = hn::NegMulAdd(k69, t14, t154);
    const auto t156 = hn::MulAdd(k61, t18, t155);
    const auto t157 = hn::MulAdd(k57, t22, t156);
    const auto t158 = hn::MulAdd(k65, t26, t157);
    const auto t159 = hn::NegMulAdd(k73, t30, t158);
    const auto t160 = hn::NegMulAdd(k75, t34, t159);
    const auto t161 = hn::NegMulAdd(k67, t38, t160);
    const auto t162 = hn::MulAdd(k59, t42, t161);
    io.Store(8, t162);
    const auto k164 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9201300754623043));
    const auto t165 = hn::MulAdd(k164, t7, t3);
    const auto k166 = hn::Set(d, static_cast<hn::TFromD<D>>(0.15336064422973428));
    const auto t167 = hn::NegMulAdd(k166, t11, t165);
    const auto k168 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9422923073216567));
    const auto t169 = hn::NegMulAdd(k168, t167, t15);
    const auto k170 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7756195201587323));
    const auto t171 = hn::MulAdd(k170, t19, t169);
    const auto k172 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2863291523863095));
    const auto t173 = hn::NegMulAdd(k172, t23, t171);
    const auto k174 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9623901909685104));
    const auto t175 = hn::NegMulAdd(k174, t173, t27);
    const auto k176 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6445697078173921));
    const auto t177 = hn::MulAdd(k176, t31, t175);
    const auto k178 = hn::Set(d, static_cast<hn::TFromD<D>>(0.40691202610526755));
    const auto t179 = hn::NegMulAdd(k178, t35, t177);
    const auto t180 = hn::NegMulAdd(k88, t179, t39);
    const auto t181 = hn::MulAdd(k145, t43, t180);
    io.Store(15, t181);
    const auto t183 = hn::MulAdd(k65, t2, x11);
    const auto t184 = hn::NegMulAdd(k75, t6, t183);
    const auto t185 = hn::NegMulAdd(k71, t10, t184);
    const auto t186 = hn::MulAdd(k61, t14, t185);
    const auto t187 = hn::MulAdd(k59, t18, t186);
    const auto t188 = hn::NegMulAdd(k69, t22, t187);
    const auto t189 = hn::NegMulAdd(k77, t26, t188);
    const auto t190 = hn::NegMulAdd(k67, t30, t189);
    const auto t191 = hn::MulAdd(k57, t34, t190);
    const auto t192 = hn::MulAdd(k63, t38, t191);
    const auto t193 = hn::NegMulAdd(k73, t42, t192);
    io.Store(10, t193);
    const auto t195 = hn::MulAdd(k178, t7, t3);
    const auto k196 = hn::Set(d, static_cast<hn::TFromD<D>>(0.834422603010906));
    const auto t197 = hn::NegMulAdd(k196, t11, t195);
    const auto k198 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7464486181244667));
    const auto t199 = hn::NegMulAdd(k198, t15, t197);
    const auto k200 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5306836834264022));
    const auto t201 = hn::MulAdd(k200, t19, t199);
    const auto t202 = hn::MulAdd(k174, t23, t201);
    const auto k203 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13907554091557017));
    const auto t204 = hn::NegMulAdd(k203, t27, t202);
    const auto t205 = hn::NegMulAdd(k88, t204, t31);
    const auto t206 = hn::MulAdd(k125, t35, t205);
    const auto t207 = hn::NegMulAdd(k115, t39, t206);
    const auto t208 = hn::NegMulAdd(k94, t43, t207);
    io.Store(13, t208);
    const auto t210 = hn::NegMulAdd(k67, t2, x11);
    const auto t211 = hn::NegMulAdd(k77, t6, t210);
    const auto t212 = hn::MulAdd(k65, t10, t211);
    const auto t213 = hn::MulAdd(k57, t14, t212);
    const auto t214 = hn::NegMulAdd(k69, t18, t213);
    const auto t215 = hn::NegMulAdd(k75, t22, t214);
    const auto t216 = hn::MulAdd(k63, t26, t215);
    const auto t217 = hn::MulAdd(k59, t30, t216);
    const auto t218 = hn::NegMulAdd(k71, t34, t217);
    const auto t219 = hn::NegMulAdd(k73, t38, t218);
    const auto t220 = hn::MulAdd(k61, t42, t219);
    io.Store(12, t220);
    const auto t222 = hn::NegMulAdd(k98, t7, t3);
    const auto t223 = hn::NegMulAdd(k88, t11, t222);
    const auto t224 = hn::MulAdd(k125, t15, t223);
    const auto t225 = hn::MulAdd(k90, t19, t224);
    const auto t226 = hn::NegMulAdd(k96, t23, t225);
    const auto t227 = hn::NegMulAdd(k115, t27, t226);
    const auto t228 = hn::MulAdd(k145, t31, t227);
    const auto t229 = hn::MulAdd(k92, t35, t228);
    const auto t230 = hn::NegMulAdd(k94, t39, t229);
    const auto t231 = hn::NegMulAdd(k123, t43, t230);
    io.Store(11, t231);
    const auto t233 = hn::NegMulAdd(k69, t2, x11);
    const auto t234 = hn::NegMulAdd(k73, t6, t233);
    const auto t235 = hn::MulAdd(k59, t10, t234);
    const auto t236 = hn::MulAdd(k65, t14, t235);
    const auto t237 = hn::NegMulAdd(k77, t18, t236);
    const auto t238 = hn::MulAdd(k63, t22, t237);
    const auto t239 = hn::MulAdd(k61, t26, t238);
    const auto t240 = hn::NegMulAdd(k75, t30, t239);
    const auto t241 = hn::NegMulAdd(k67, t34, t240);
    const auto t242 = hn::MulAdd(k57, t38, t241);
    const auto t243 = hn::NegMulAdd(k71, t42, t242);
    io.Store(14, t243);
    const auto k245 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6697592243419723));
    const auto t246 = hn::NegMulAdd(k245, t7, t3);
    const auto k247 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5514225814088396));
    const auto t248 = hn::NegMulAdd(k247, t11, t246);
    const auto t249 = hn::MulAdd(k174, t248, t15);
    const auto t250 = hn::NegMulAdd(k203, t19, t249);
    const auto t251 = hn::NegMulAdd(k86, t23, t250);
    const auto t252 = hn::MulAdd(k198, t27, t251);
    const auto t253 = hn::MulAdd(k178, t31, t252);
    const auto t254 = hn::NegMulAdd(k88, t253, t35);
    const auto t255 = hn::NegMulAdd(k125, t39, t254);
    const auto t256 = hn::NegMulAdd(k92, t43, t255);
    io.Store(9, t256);
    const auto t258 = hn::NegMulAdd(k71, t2, x11);
    const auto t259 = hn::NegMulAdd(k69, t6, t258);
    const auto t260 = hn::MulAdd(k57, t10, t259);
    const auto t261 = hn::NegMulAdd(k73, t14, t260);
    const auto t262 = hn::NegMulAdd(k67, t18, t261);
    const auto t263 = hn::MulAdd(k59, t22, t262);
    const auto t264 = hn::NegMulAdd(k75, t26, t263);
    const auto t265 = hn::MulAdd(k65, t30, t264);
    const auto t266 = hn::MulAdd(k61, t34, t265);
    const auto t267 = hn::NegMulAdd(k77, t38, t266);
    const auto t268 = hn::MulAdd(k63, t42, t267);
    io.Store(16, t268);
    const auto k270 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8670314918434248));
    const auto t271 = hn::NegMulAdd(k270, t3, t7);
    const auto t272 = hn::NegMulAdd(k172, t11, t271);
    const auto t273 = hn::NegMulAdd(k245, t15, t272);
    const auto t274 = hn::MulAdd(k90, t273, t19);
    const auto t275 = hn::NegMulAdd(k145, t23, t274);
    const auto t276 = hn::NegMulAdd(k96, t27, t275);
    const auto t277 = hn::MulAdd(k88, t31, t276);
    const auto t278 = hn::NegMulAdd(k123, t35, t277);
    const auto t279 = hn::NegMulAdd(k98, t39, t278);
    const auto t280 = hn::MulAdd(k115, t43, t279);
    io.Store(7, t280);
    const auto t282 = hn::NegMulAdd(k73, t2, x11);
    const auto t283 = hn::MulAdd(k65, t6, t282);
    const auto t284 = hn::MulAdd(k63, t10, t283);
    const auto t285 = hn::NegMulAdd(k75, t14, t284);
    const auto t286 = hn::MulAdd(k57, t18, t285);
    const auto t287 = hn::NegMulAdd(k71, t22, t286);
    const auto t288 = hn::NegMulAdd(k67, t26, t287);
    const auto t289 = hn::MulAdd(k61, t30, t288);
    const auto t290 = hn::NegMulAdd(k77, t34, t289);
    const auto t291 = hn::MulAdd(k59, t38, t290);
    const auto t292 = hn::NegMulAdd(k69, t42, t291);
    io.Store(18, t292);
    const auto t294 = hn::NegMulAdd(k176, t3, t7);
    const auto t295 = hn::NegMulAdd(k86, t11, t294);
    const auto t296 = hn::MulAdd(k178, t15, t295);
    const auto k297 = hn::Set(d, static_cast<hn::TFromD<D>>(0.27556036764491215));
    const auto t298 = hn::MulAdd(k297, t19, t296);
    const auto t299 = hn::NegMulAdd(k196, t23, t298);
    const auto t300 = hn::MulAdd(k88, t299, t27);
    const auto t301 = hn::NegMulAdd(k123, t31, t300);
    const auto t302 = hn::MulAdd(k98, t35, t301);
    const auto t303 = hn::MulAdd(k145, t39, t302);
    const auto t304 = hn::NegMulAdd(k90, t43, t303);
    io.Store(5, t304);
    const auto t306 = hn::NegMulAdd(k75, t2, x11);
    const auto t307 = hn::NegMulAdd(k77, t2, x11);
    const auto t308 = hn::MulAdd(k57, t6, t307);
    const auto t309 = hn::MulAdd(k61, t6, t306);
    const auto t310 = hn::NegMulAdd(k69, t10, t309);
    const auto t311 = hn::NegMulAdd(k75, t10, t308);
    const auto t312 = hn::MulAdd(k59, t14, t311);
    const auto t313 = hn::NegMulAdd(k67, t14, t310);
    const auto t314 = hn::MulAdd(k63, t18, t313);
    const auto t315 = hn::NegMulAdd(k73, t18, t312);
    const auto t316 = hn::MulAdd(k61, t22, t315);
    const auto t317 = hn::NegMulAdd(k73, t22, t314);
    const auto t318 = hn::MulAdd(k57, t26, t317);
    const auto t319 = hn::NegMulAdd(k71, t26, t316);
    const auto t320 = hn::MulAdd(k63, t30, t319);
    const auto t321 = hn::NegMulAdd(k77, t30, t318);
    const auto t322 = hn::MulAdd(k59, t34, t321);
    const auto t323 = hn::NegMulAdd(k69, t34, t320);
    const auto t324 = hn::MulAdd(k65, t38, t323);
    const auto t325 = hn::NegMulAdd(k71, t38, t322);
    const auto t326 = hn::MulAdd(k65, t42, t325);
    const auto t327 = hn::NegMulAdd(k67, t42, t324);
    io.Store(22, t327);
    io.Store(20, t326);
    const auto k330 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5451306576568904));
    const auto t331 = hn::NegMulAdd(k330, t3, t7);
    const auto k332 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5047008105852991));
    const auto t333 = hn::NegMulAdd(k332, t3, t7);
    const auto k334 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6771988782991266));
    const auto t335 = hn::NegMulAdd(k334, t333, t11);
    const auto t336 = hn::NegMulAdd(k170, t331, t11);
    const auto t337 = hn::NegMulAdd(k90, t336, t15);
    const auto k338 = hn::Set(d, static_cast<hn::TFromD<D>>(0.76676943123257));
    const auto t339 = hn::NegMulAdd(k338, t335, t15);
    const auto k340 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8233146500529402));
    const auto t341 = hn::NegMulAdd(k340, t339, t19);
    const auto t342 = hn::NegMulAdd(k115, t19, t337);
    const auto t343 = hn::MulAdd(k94, t23, t342);
    const auto k344 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8635151732706581));
    const auto t345 = hn::NegMulAdd(k344, t341, t23);
    const auto k346 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8945690294474328));
    const auto t347 = hn::NegMulAdd(k346, t345, t27);
    const auto t348 = hn::NegMulAdd(k125, t27, t343);
    const auto t349 = hn::NegMulAdd(k98, t31, t348);
    const auto t350 = hn::NegMulAdd(k164, t347, t31);
    const auto t351 = hn::NegMulAdd(k168, t350, t35);
    const auto t352 = hn::MulAdd(k145, t35, t349);
    const auto t353 = hn::NegMulAdd(k92, t39, t352);
    const auto t354 = hn::NegMulAdd(k174, t351, t39);
    const auto t355 = hn::NegMulAdd(k88, t354, t43);
    const auto t356 = hn::MulAdd(k88, t43, t353);
    io.Store(3, t356);
    io.Store(1, t355);
  }
};

// 62 additions, 0 multiplications, 144 fused multiply-adds.
template <>
struct Dct2<26> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of26;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x25 = io.Load(25);
    const auto t2 = hn::Add(x0, x25);
    const auto t3 = hn::Sub(x0, x25);
    const auto x1 = io.Load(1);
    const auto x24 = io.Load(24);
    const auto t6 = hn::Add(x1, x24);
    const auto t7 = hn::Sub(x1, x24);
    const auto x2 = io.Load(2);
    const auto x23 = io.Load(23);
    const auto t10 = hn::Add(x2, x23);
    const auto t11 = hn::Sub(x2, x23);
    const auto x3 = io.Load(3);
    const auto x22 = io.Load(22);
    const auto t14 = hn::Add(x3, x22);
    const auto t15 = hn::Sub(x3, x22);
    const auto x4 = io.Load(4);
    const auto x21 = io.Load(21);
    const auto t18 = hn::Add(x4, x21);
    const auto t19 = hn::Sub(x4, x21);
    const auto x5 = io.Load(5);
    const auto x20 = io.Load(20);
    const auto t22 = hn::Add(x5, x20);
    const auto t23 = hn::Sub(x5, x20);
    const auto x6 = io.Load(6);
    const auto x19 = io.Load(19);
    const auto t26 = hn::Add(x6, x19);
    const auto t27 = hn::Sub(x6, x19);
    const auto x7 = io.Load(7);
    const auto x18 = io.Load(18);
    const auto t30 = hn::Add(x7, x18);
    const auto t31 = hn::Sub(x7, x18);
    const auto x8 = io.Load(8);
    const auto x17 = io.Load(17);
    const auto t34 = hn::Add(x8, x17);
    const auto t35 = hn::Sub(x8, x17);
    const auto x9 = io.Load(9);
    const auto x16 = io.Load(16);
    const auto t38 = hn::Add(x9, x16);
    const auto t39 = hn::Sub(x9, x16);
    const auto x10 = io.Load(10);
    const auto x15 = io.Load(15);
    const auto t42 = hn::Add(x10, x15);
    const auto t43 = hn::Sub(x10, x15);
    const auto x11 = io.Load(11);
    const auto x14 = io.Load(14);
    const auto t46 = hn::Add(x11, x14);
    const auto t47 = hn::Sub(x11, x14);
    const auto x12 = io.Load(12);
    const auto x13 = io.Load(13);
    const auto t50 = hn::Add(x12, x13);
    const auto t51 = hn::Sub(x12, x13);
    const auto t52 = hn::Add(t22, t30);
    const auto t53 = hn::Sub(t22, t30);
    const auto t54 = hn::Add(t34, t18);
    const auto t55 = hn::Sub(t34, t18);
    const auto t56 = hn::Add(t14, t38);
    const auto t57 = hn::Sub(t14, t38);
    const auto t58 = hn::Add(t42, t10);
    const auto t59 = hn::Sub(t42, t10);
    const auto t60 = hn::Add(t6, t46);
    const auto t61 = hn::Sub(t6, t46);
    const auto t62 = hn::Add(t50, t2);
    const auto t63 = hn::Sub(t50, t2);
    const auto t64 = hn::Add(t26, t52);
    const auto t65 = hn::Add(t64, t54);
    const auto t66 = hn::Add(t65, t56);
    const auto t67 = hn::Add(t66, t58);
    const auto t68 = hn::Add(t67, t60);
    const auto t69 = hn::Add(t68, t62);
    io.Store(0, t69);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8854560256532099));
    const auto t72 = hn::MulAdd(k71, t52, t26);
    const auto k73 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5680647467311558));
    const auto t74 = hn::MulAdd(k73, t54, t72);
    const auto k75 = hn::Set(d, static_cast<hn::TFromD<D>>(0.12053668025532305));
    const auto t76 = hn::MulAdd(k75, t56, t74);
    const auto k77 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3546048870425356));
    const auto t78 = hn::NegMulAdd(k77, t58, t76);
    const auto k79 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7485107481711011));
    const auto t80 = hn::NegMulAdd(k79, t60, t78);
    const auto k81 = hn::Set(d, static_cast<hn::TFromD<D>>(0.970941817426052));
    const auto t82 = hn::NegMulAdd(k81, t62, t80);
    io.Store(4, t82);
    const auto k84 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5646807808791463));
    const auto t85 = hn::MulAdd(k84, t53, t55);
    const auto k86 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8290284164543157));
    const auto t87 = hn::MulAdd(k86, t85, t57);
    const auto k88 = hn::Set(d, static_cast<hn::TFromD<D>>(0.941883634852104));
    const auto t89 = hn::MulAdd(k88, t59, t87);
    const auto k90 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6679930798878865));
    const auto t91 = hn::MulAdd(k90, t61, t89);
    const auto k92 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2410733605106461));
    const auto t93 = hn::MulAdd(k92, t63, t91);
    io.Store(22, t93);
    const auto t95 = hn::MulAdd(k73, t52, t26);
    const auto t96 = hn::NegMulAdd(k77, t54, t95);
    const auto t97 = hn::NegMulAdd(k81, t56, t96);
    const auto t98 = hn::NegMulAdd(k79, t58, t97);
    const auto t99 = hn::MulAdd(k75, t60, t98);
    const auto t100 = hn::MulAdd(k71, t62, t99);
    io.Store(8, t100);
    const auto k102 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8801813576307556));
    const auto t103 = hn::MulAdd(k102, t53, t55);
    const auto k104 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25594813583155607));
    const auto t105 = hn::MulAdd(k104, t57, t103);
    const auto k106 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7092097740850712));
    const auto t107 = hn::NegMulAdd(k106, t59, t105);
    const auto t108 = hn::NegMulAdd(k88, t107, t61);
    const auto k109 = hn::Set(d, static_cast<hn::TFromD<D>>(0.46813641357442515));
    const auto t110 = hn::MulAdd(k109, t63, t108);
    io.Store(18, t110);
    const auto t112 = hn::MulAdd(k75, t52, t26);
    const auto t113 = hn::NegMulAdd(k81, t54, t112);
    const auto t114 = hn::NegMulAdd(k77, t56, t113);
    const auto t115 = hn::MulAdd(k71, t58, t114);
    const auto t116 = hn::MulAdd(k73, t60, t115);
    const auto t117 = hn::NegMulAdd(k79, t62, t116);
    io.Store(12, t117);
    const auto t119 = hn::MulAdd(k92, t55, t53);
    const auto t120 = hn::NegMulAdd(k88, t57, t119);
    const auto t121 = hn::NegMulAdd(k109, t59, t120);
    const auto t122 = hn::MulAdd(k86, t61, t121);
    const auto t123 = hn::MulAdd(k90, t63, t122);
    io.Store(14, t123);
    const auto t125 = hn::NegMulAdd(k77, t52, t26);
    const auto t126 = hn::NegMulAdd(k79, t54, t125);
    const auto t127 = hn::MulAdd(k71, t56, t126);
    const auto t128 = hn::MulAdd(k75, t58, t127);
    const auto t129 = hn::NegMulAdd(k81, t60, t128);
    const auto t130 = hn::MulAdd(k73, t62, t129);
    io.Store(16, t130);
    const auto t132 = hn::NegMulAdd(k106, t55, t53);
    const auto k133 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4970214963422022));
    const auto t134 = hn::NegMulAdd(k133, t57, t132);
    const auto t135 = hn::MulAdd(k88, t134, t59);
    const auto t136 = hn::NegMulAdd(k92, t61, t135);
    const auto t137 = hn::NegMulAdd(k86, t63, t136);
    io.Store(10, t137);
    const auto t139 = hn::NegMulAdd(k79, t52, t26);
    const auto t140 = hn::NegMulAdd(k81, t52, t26);
    const auto t141 = hn::MulAdd(k71, t54, t140);
    const auto t142 = hn::MulAdd(k75, t54, t139);
    const auto t143 = hn::MulAdd(k73, t56, t142);
    const auto t144 = hn::NegMulAdd(k79, t56, t141);
    const auto t145 = hn::MulAdd(k73, t58, t144);
    const auto t146 = hn::NegMulAdd(k81, t58, t143);
    const auto t147 = hn::MulAdd(k71, t60, t146);
    const auto t148 = hn::NegMulAdd(k77, t60, t145);
    const auto t149 = hn::MulAdd(k75, t62, t148);
    const auto t150 = hn::NegMulAdd(k77, t62, t147);
    io.Store(20, t150);
    io.Store(24, t149);
    const auto t153 = hn::NegMulAdd(k90, t53, t55);
    const auto k154 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5149639154748638));
    const auto t155 = hn::NegMulAdd(k154, t53, t55);
    const auto k156 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7008102743414579));
    const auto t157 = hn::NegMulAdd(k156, t155, t57);
    const auto t158 = hn::NegMulAdd(k86, t57, t153);
    const auto t159 = hn::MulAdd(k92, t59, t158);
    const auto k160 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8057541413897924));
    const auto t161 = hn::NegMulAdd(k160, t157, t59);
    const auto t162 = hn::NegMulAdd(k102, t161, t61);
    const auto t163 = hn::MulAdd(k109, t61, t159);
    const auto t164 = hn::NegMulAdd(k88, t63, t163);
    const auto t165 = hn::NegMulAdd(k88, t162, t63);
    io.Store(2, t165);
    io.Store(6, t164);
    const auto t168 = hn::Add(t3, t51);
    const auto t169 = hn::Sub(t3, t51);
    const auto t170 = hn::Sub(t31, t23);
    const auto t171 = hn::Add(t23, t31);
    const auto t172 = hn::Sub(t47, t7);
    const auto t173 = hn::Add(t47, t7);
    const auto t174 = hn::Add(t35, t19);
    const auto t175 = hn::Sub(t35, t19);
    const auto t176 = hn::Add(t11, t43);
    const auto t177 = hn::Sub(t43, t11);
    const auto t178 = hn::Sub(t15, t39);
    const auto t179 = hn::Add(t15, t39);
    const auto t180 = hn::Sub(t168, t27);
    const auto t181 = hn::Add(t180, t170);
    const auto t182 = hn::Add(t181, t172);
    const auto t183 = hn::Add(t182, t174);
    const auto t184 = hn::Sub(t183, t176);
    const auto t185 = hn::Add(t184, t178);
    io.Store(13, t185);
    const auto t187 = hn::NegMulAdd(k71, t168, t27);
    const auto t188 = hn::NegMulAdd(k73, t170, t187);
    const auto t189 = hn::NegMulAdd(k75, t172, t188);
    const auto t190 = hn::MulAdd(k77, t174, t189);
    const auto t191 = hn::NegMulAdd(k79, t176, t190);
    const auto t192 = hn::MulAdd(k81, t178, t191);
    const auto t193 = hn::NegMulAdd(k84, t169, t171);
    const auto t194 = hn::NegMulAdd(k86, t193, t173);
    const auto t195 = hn::MulAdd(k88, t175, t194);
    const auto t196 = hn::MulAdd(k90, t177, t195);
    const auto t197 = hn::MulAdd(k92, t179, t196);
    const auto t198 = hn::NegMulAdd(k73, t168, t27);
    const auto t199 = hn::MulAdd(k77, t170, t198);
    const auto t200 = hn::MulAdd(k81, t172, t199);
    const auto t201 = hn::MulAdd(k79, t174, t200);
    const auto t202 = hn::MulAdd(k75, t176, t201);
    const auto t203 = hn::NegMulAdd(k71, t178, t202);
    const auto t204 = hn::NegMulAdd(k102, t169, t171);
    const auto t205 = hn::NegMulAdd(k104, t173, t204);
    const auto t206 = hn::MulAdd(k106, t175, t205);
    const auto t207 = hn::MulAdd(k88, t206, t177);
    const auto t208 = hn::MulAdd(k109, t179, t207);
    const auto t209 = hn::NegMulAdd(k75, t168, t27);
    const auto t210 = hn::MulAdd(k81, t170, t209);
    const auto t211 = hn::MulAdd(k77, t172, t210);
    const auto t212 = hn::NegMulAdd(k71, t174, t211);
    const auto t213 = hn::MulAdd(k73, t176, t212);
    const auto t214 = hn::MulAdd(k79, t178, t213);
    const auto t215 = hn::NegMulAdd(k92, t171, t169);
    const auto t216 = hn::NegMulAdd(k88, t173, t215);
    const auto t217 = hn::NegMulAdd(k109, t175, t216);
    const auto t218 = hn::MulAdd(k86, t177, t217);
    const auto t219 = hn::MulAdd(k90, t179, t218);
    const auto t220 = hn::MulAdd(k77, t168, t27);
    const auto t221 = hn::MulAdd(k79, t170, t220);
    const auto t222 = hn::NegMulAdd(k71, t172, t221);
    const auto t223 = hn::NegMulAdd(k75, t174, t222);
    const auto t224 = hn::NegMulAdd(k81, t176, t223);
    const auto t225 = hn::NegMulAdd(k73, t178, t224);
    const auto t226 = hn::MulAdd(k106, t171, t169);
    const auto t227 = hn::NegMulAdd(k133, t173, t226);
    const auto t228 = hn::MulAdd(k88, t227, t175);
    const auto t229 = hn::NegMulAdd(k92, t177, t228);
    const auto t230 = hn::NegMulAdd(k86, t179, t229);
    const auto t231 = hn::MulAdd(k79, t168, t27);
    const auto t232 = hn::MulAdd(k81, t168, t27);
    const auto t233 = hn::NegMulAdd(k71, t170, t232);
    const auto t234 = hn::NegMulAdd(k75, t170, t231);
    const auto t235 = hn::NegMulAdd(k73, t172, t234);
    const auto t236 = hn::MulAdd(k79, t172, t233);
    const auto t237 = hn::NegMulAdd(k73, t174, t236);
    const auto t238 = hn::MulAdd(k81, t174, t235);
    const auto t239 = hn::MulAdd(k71, t176, t238);
    const auto t240 = hn::NegMulAdd(k77, t176, t237);
    const auto t241 = hn::NegMulAdd(k75, t178, t240);
    const auto t242 = hn::MulAdd(k77, t178, t239);
    const auto t243 = hn::MulAdd(k90, t169, t171);
    const auto t244 = hn::MulAdd(k154, t169, t171);
    const auto t245 = hn::MulAdd(k156, t244, t173);
    const auto t246 = hn::MulAdd(k86, t173, t243);
    const auto t247 = hn::NegMulAdd(k92, t175, t246);
    const auto t248 = hn::NegMulAdd(k160, t245, t175);
    const auto t249 = hn::NegMulAdd(k102, t248, t177);
    const auto t250 = hn::NegMulAdd(k109, t177, t247);
    const auto t251 = hn::MulAdd(k88, t179, t250);
    const auto t252 = hn::NegMulAdd(k88, t249, t179);
    const auto k253 = hn::Set(d, static_cast<hn::TFromD<D>>(0.992708874098054));
    const auto t254 = hn::MulAdd(k253, t251, t242);
    const auto t255 = hn::NegMulAdd(k253, t251, t242);
    io.Store(25, t255);
    io.Store(1, t254);
    const auto t258 = hn::MulAdd(k253, t208, t203);
    const auto t259 = hn::NegMulAdd(k253, t208, t203);
    io.Store(23, t259);
    io.Store(3, t258);
    const auto t262 = hn::NegMulAdd(k253, t197, t192);
    const auto t263 = hn::MulAdd(k253, t197, t192);
    io.Store(21, t263);
    io.Store(5, t262);
    const auto t266 = hn::MulAdd(k253, t230, t225);
    const auto t267 = hn::NegMulAdd(k253, t230, t225);
    io.Store(19, t267);
    io.Store(7, t266);
    const auto t270 = hn::NegMulAdd(k253, t252, t241);
    const auto t271 = hn::MulAdd(k253, t252, t241);
    io.Store(17, t271);
    io.Store(9, t270);
    const auto t274 = hn::NegMulAdd(k253, t219, t214);
    const auto t275 = hn::MulAdd(k253, t219, t214);
    io.Store(15, t275);
    io.Store(11, t274);
  }
};

// 72 additions, 0 multiplications, 110 fused multiply-adds.
template <>
struct Dct2<28> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of28;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x27 = io.Load(27);
    const auto t2 = hn::Add(x0, x27);
    const auto t3 = hn::Sub(x0, x27);
    const auto x1 = io.Load(1);
    const auto x26 = io.Load(26);
    const auto t6 = hn::Add(x1, x26);
    const auto t7 = hn::Sub(x1, x26);
    const auto x2 = io.Load(2);
    const auto x25 = io.Load(25);
    const auto t10 = hn::Add(x2, x25);
    const auto t11 = hn::Sub(x2, x25);
    const auto x3 = io.Load(3);
    const auto x24 = io.Load(24);
    const auto t14 = hn::Add(x3, x24);
    const auto t15 = hn::Sub(x3, x24);
    const auto x4 = io.Load(4);
    const auto x23 = io.Load(23);
    const auto t18 = hn::Add(x4, x23);
    const auto t19 = hn::Sub(x4, x23);
    const auto x5 = io.Load(5);
    const auto x22 = io.Load(22);
    const auto t22 = hn::Add(x5, x22);
    const auto t23 = hn::Sub(x5, x22);
    const auto x6 = io.Load(6);
    const auto x21 = io.Load(21);
    const auto t26 = hn::Add(x6, x21);
    const auto t27 = hn::Sub(x6, x21);
    const auto x7 = io.Load(7);
    const auto x20 = io.Load(20);
    const auto t30 = hn::Add(x7, x20);
    const auto t31 = hn::Sub(x7, x20);
    const auto x8 = io.Load(8);
    const auto x19 = io.Load(19);
    const auto t34 = hn::Add(x8, x19);
    const auto t35 = hn::Sub(x8, x19);
    const auto x9 = io.Load(9);
    const auto x18 = io.Load(18);
    const auto t38 = hn::Add(x9, x18);
    const auto t39 = hn::Sub(x9, x18);
    const auto x10 = io.Load(10);
    const auto x17 = io.Load(17);
    const auto t42 = hn::Add(x10, x17);
    const auto t43 = hn::Sub(x10, x17);
    const auto x11 = io.Load(11);
    const auto x16 = io.Load(16);
    const auto t46 = hn::Add(x11, x16);
    const auto t47 = hn::Sub(x11, x16);
    const auto x12 = io.Load(12);
    const auto x15 = io.Load(15);
    const auto t50 = hn::Add(x12, x15);
    const auto t51 = hn::Sub(x12, x15);
    const auto x13 = io.Load(13);
    const auto x14 = io.Load(14);
    const auto t54 = hn::Add(x13, x14);
    const auto t55 = hn::Sub(x13, x14);
    const auto t56 = hn::Add(t2, t54);
    const auto t57 = hn::Sub(t2, t54);
    const auto t58 = hn::Add(t6, t50);
    const auto t59 = hn::Sub(t6, t50);
    const auto t60 = hn::Add(t10, t46);
    const auto t61 = hn::Sub(t10, t46);
    const auto t62 = hn::Add(t14, t42);
    const auto t63 = hn::Sub(t14, t42);
    const auto t64 = hn::Add(t18, t38);
    const auto t65 = hn::Sub(t18, t38);
    const auto t66 = hn::Add(t22, t34);
    const auto t67 = hn::Sub(t22, t34);
    const auto t68 = hn::Add(t26, t30);
    const auto t69 = hn::Sub(t26, t30);
    const auto t70 = hn::Add(t60, t64);
    const auto t71 = hn::Sub(t60, t64);
    const auto t72 = hn::Add(t66, t58);
    const auto t73 = hn::Sub(t66, t58);
    const auto t74 = hn::Add(t56, t68);
    const auto t75 = hn::Sub(t56, t68);
    const auto t76 = hn::Add(t62, t70);
    const auto t77 = hn::Add(t76, t72);
    const auto t78 = hn::Add(t77, t74);
    io.Store(0, t78);
    const auto k80 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6234898018587335));
    const auto t81 = hn::MulAdd(k80, t70, t62);
    const auto k82 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2225209339563144));
    const auto t83 = hn::NegMulAdd(k82, t72, t81);
    const auto k84 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9009688679024191));
    const auto t85 = hn::NegMulAdd(k84, t74, t83);
    io.Store(8, t85);
    const auto k87 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8019377358048383));
    const auto t88 = hn::MulAdd(k87, t71, t73);
    const auto k89 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4450418679126288));
    const auto t90 = hn::MulAdd(k89, t75, t88);
    io.Store(20, t90);
    const auto t92 = hn::NegMulAdd(k82, t70, t62);
    const auto t93 = hn::NegMulAdd(k84, t70, t62);
    const auto t94 = hn::MulAdd(k80, t72, t93);
    const auto t95 = hn::NegMulAdd(k84, t72, t92);
    const auto t96 = hn::MulAdd(k80, t74, t95);
    const auto t97 = hn::NegMulAdd(k82, t74, t94);
    io.Store(24, t97);
    io.Store(16, t96);
    const auto t100 = hn::NegMulAdd(k89, t73, t71);
    const auto k101 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5549581320873712));
    const auto t102 = hn::NegMulAdd(k101, t71, t73);
    const auto t103 = hn::NegMulAdd(k87, t102, t75);
    const auto t104 = hn::NegMulAdd(k87, t75, t100);
    io.Store(12, t104);
    io.Store(4, t103);
    const auto t107 = hn::Sub(t57, t69);
    const auto t108 = hn::Add(t57, t69);
    const auto t109 = hn::Sub(t65, t61);
    const auto t110 = hn::Add(t65, t61);
    const auto t111 = hn::Add(t67, t59);
    const auto t112 = hn::Sub(t59, t67);
    const auto t113 = hn::Add(t63, t107);
    const auto t114 = hn::Add(t113, t109);
    const auto t115 = hn::Sub(t114, t111);
    io.Store(14, t115);
    const auto t117 = hn::MulAdd(k80, t107, t63);
    const auto t118 = hn::NegMulAdd(k82, t109, t117);
    const auto t119 = hn::MulAdd(k84, t111, t118);
    const auto t120 = hn::MulAdd(k87, t108, t110);
    const auto t121 = hn::MulAdd(k89, t112, t120);
    const auto t122 = hn::NegMulAdd(k82, t107, t63);
    const auto t123 = hn::NegMulAdd(k84, t107, t63);
    const auto t124 = hn::MulAdd(k80, t109, t123);
    const auto t125 = hn::NegMulAdd(k84, t109, t122);
    const auto t126 = hn::NegMulAdd(k80, t111, t125);
    const auto t127 = hn::MulAdd(k82, t111, t124);
    const auto t128 = hn::NegMulAdd(k89, t110, t108);
    const auto t129 = hn::NegMulAdd(k101, t108, t110);
    const auto t130 = hn::NegMulAdd(k87, t129, t112);
    const auto t131 = hn::NegMulAdd(k87, t112, t128);
    const auto k132 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9749279121818236));
    const auto t133 = hn::MulAdd(k132, t121, t119);
    const auto t134 = hn::NegMulAdd(k132, t121, t119);
    io.Store(26, t134);
    io.Store(2, t133);
    const auto t137 = hn::NegMulAdd(k132, t130, t127);
    const auto t138 = hn::MulAdd(k132, t130, t127);
    io.Store(22, t138);
    io.Store(6, t137);
    const auto t141 = hn::NegMulAdd(k132, t131, t126);
    const auto t142 = hn::MulAdd(k132, t131, t126);
    io.Store(18, t142);
    io.Store(10, t141);
    const auto k145 = hn::Set(d, static_cast<hn::TFromD<D>>(0.22824347439014994));
    const auto t146 = hn::MulAdd(k145, t47, t11);
    const auto t147 = hn::NegMulAdd(k145, t11, t47);
    const auto k148 = hn::Set(d, static_cast<hn::TFromD<D>>(0.48157461880752866));
    const auto t149 = hn::MulAdd(k148, t39, t19);
    const auto t150 = hn::NegMulAdd(k148, t19, t39);
    const auto k151 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7974733888824039));
    const auto t152 = hn::MulAdd(k151, t31, t27);
    const auto t153 = hn::NegMulAdd(k151, t27, t31);
    const auto t154 = hn::MulAdd(k151, t35, t23);
    const auto t155 = hn::NegMulAdd(k151, t23, t35);
    const auto t156 = hn::MulAdd(k148, t43, t15);
    const auto t157 = hn::NegMulAdd(k148, t15, t43);
    const auto t158 = hn::MulAdd(k145, t51, t7);
    const auto t159 = hn::NegMulAdd(k145, t7, t51);
    const auto t160 = hn::Add(t146, t158);
    const auto t161 = hn::Sub(t146, t158);
    const auto t162 = hn::Sub(t147, t159);
    const auto t163 = hn::Add(t147, t159);
    const auto t164 = hn::Add(t149, t156);
    const auto t165 = hn::Sub(t149, t156);
    const auto t166 = hn::Sub(t150, t157);
    const auto t167 = hn::Add(t150, t157);
    const auto t168 = hn::Add(t152, t154);
    const auto t169 = hn::Sub(t152, t154);
    const auto t170 = hn::Sub(t153, t155);
    const auto t171 = hn::Add(t153, t155);
    const auto t172 = hn::MulAdd(k132, t160, t3);
    const auto t173 = hn::MulAdd(k84, t164, t172);
    const auto k174 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7818314824680298));
    const auto t175 = hn::MulAdd(k174, t168, t173);
    const auto t176 = hn::MulAdd(k132, t162, t55);
    const auto t177 = hn::MulAdd(k84, t166, t176);
    const auto t178 = hn::MulAdd(k174, t170, t177);
    const auto k179 = hn::Set(d, static_cast<hn::TFromD<D>>(0.607857610792794));
    const auto t180 = hn::MulAdd(k179, t160, t3);
    const auto k181 = hn::Set(d, static_cast<hn::TFromD<D>>(0.20048443395120957));
    const auto t182 = hn::NegMulAdd(k181, t164, t180);
    const auto k183 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7044058256496909));
    const auto t184 = hn::NegMulAdd(k183, t168, t182);
    const auto t185 = hn::MulAdd(k179, t162, t55);
    const auto t186 = hn::NegMulAdd(k181, t166, t185);
    const auto t187 = hn::NegMulAdd(k183, t170, t186);
    const auto k188 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8677674782351162));
    const auto t189 = hn::MulAdd(k188, t161, t165);
    const auto k190 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3861928594275876));
    const auto t191 = hn::MulAdd(k190, t169, t189);
    const auto t192 = hn::MulAdd(k188, t163, t167);
    const auto t193 = hn::MulAdd(k190, t171, t192);
    const auto k194 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8783796973249267));
    const auto t195 = hn::MulAdd(k194, t193, t184);
    const auto t196 = hn::NegMulAdd(k194, t193, t184);
    const auto t197 = hn::NegMulAdd(k194, t191, t187);
    const auto t198 = hn::MulAdd(k194, t191, t187);
    const auto k199 = hn::Set(d, static_cast<hn::TFromD<D>>(0.21694186955877906));
    const auto t200 = hn::NegMulAdd(k199, t160, t3);
    const auto t201 = hn::NegMulAdd(k194, t160, t3);
    const auto k202 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5617449009293668));
    const auto t203 = hn::MulAdd(k202, t164, t201);
    const auto k204 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8117449009293668));
    const auto t205 = hn::NegMulAdd(k204, t164, t200);
    const auto k206 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4874639560909118));
    const auto t207 = hn::MulAdd(k206, t168, t205);
    const auto k208 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17397387167523584));
    const auto t209 = hn::NegMulAdd(k208, t168, t203);
    const auto t210 = hn::NegMulAdd(k199, t162, t55);
    const auto t211 = hn::NegMulAdd(k194, t162, t55);
    const auto t212 = hn::MulAdd(k202, t166, t211);
    const auto t213 = hn::NegMulAdd(k204, t166, t210);
    const auto t214 = hn::MulAdd(k206, t170, t213);
    const auto t215 = hn::NegMulAdd(k208, t170, t212);
    const auto k216 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41128052945481636));
    const auto t217 = hn::NegMulAdd(k216, t165, t161);
    const auto k218 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6005137273210023));
    const auto t219 = hn::NegMulAdd(k218, t161, t165);
    const auto k220 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9241389610910933));
    const auto t221 = hn::NegMulAdd(k220, t219, t169);
    const auto k222 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6431041321077906));
    const auto t223 = hn::NegMulAdd(k222, t169, t217);
    const auto t224 = hn::NegMulAdd(k216, t167, t163);
    const auto t225 = hn::NegMulAdd(k218, t163, t167);
    const auto t226 = hn::NegMulAdd(k220, t225, t171);
    const auto t227 = hn::NegMulAdd(k222, t171, t224);
    const auto k228 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9504844339512095));
    const auto t229 = hn::MulAdd(k228, t227, t207);
    const auto t230 = hn::NegMulAdd(k228, t227, t207);
    const auto t231 = hn::NegMulAdd(k228, t223, t214);
    const auto t232 = hn::MulAdd(k228, t223, t214);
    const auto k233 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7622293348805763));
    const auto t234 = hn::MulAdd(k233, t226, t209);
    const auto t235 = hn::NegMulAdd(k233, t226, t209);
    const auto t236 = hn::NegMulAdd(k233, t221, t215);
    const auto t237 = hn::MulAdd(k233, t221, t215);
    const auto k238 = hn::Set(d, static_cast<hn::TFromD<D>>(0.056158795410749494));
    const auto t239 = hn::MulAdd(k238, t178, t175);
    const auto t240 = hn::NegMulAdd(k238, t175, t178);
    io.Store(27, t240);
    io.Store(1, t239);
    const auto k243 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2880950370053439));
    const auto t244 = hn::MulAdd(k243, t197, t195);
    const auto t245 = hn::NegMulAdd(k243, t195, t197);
    io.Store(23, t245);
    io.Store(5, t244);
    const auto k248 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5526804642068524));
    const auto t249 = hn::MulAdd(k248, t231, t229);
    const auto t250 = hn::NegMulAdd(k248, t229, t231);
    io.Store(19, t250);
    io.Store(9, t249);
    const auto k253 = hn::Set(d, static_cast<hn::TFromD<D>>(0.893654636680067));
    const auto t254 = hn::MulAdd(k253, t236, t234);
    const auto t255 = hn::NegMulAdd(k253, t234, t236);
    io.Store(15, t255);
    io.Store(13, t254);
    const auto k258 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7095378385653177));
    const auto t259 = hn::MulAdd(k258, t235, t237);
    const auto t260 = hn::NegMulAdd(k258, t237, t235);
    io.Store(11, t260);
    io.Store(17, t259);
    const auto k263 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t264 = hn::MulAdd(k263, t230, t232);
    const auto t265 = hn::NegMulAdd(k263, t232, t230);
    io.Store(7, t265);
    io.Store(21, t264);
    const auto k268 = hn::Set(d, static_cast<hn::TFromD<D>>(0.16990683381330984));
    const auto t269 = hn::MulAdd(k268, t196, t198);
    const auto t270 = hn::NegMulAdd(k268, t198, t196);
    io.Store(3, t270);
    io.Store(25, t269);
  }
};

// 88 additions, 0 multiplications, 98 fused multiply-adds.
template <>
struct Dct2<32> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of32;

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
    const auto k96 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t97 = hn::NegMulAdd(k96, t81, t85);
    const auto t98 = hn::MulAdd(k96, t85, t81);
    const auto k99 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t100 = hn::NegMulAdd(k99, t71, t75);
    const auto t101 = hn::MulAdd(k99, t75, t71);
    const auto k102 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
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
    const auto k113 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t114 = hn::NegMulAdd(k113, t35, t39);
    const auto t115 = hn::MulAdd(k113, t39, t35);
    const auto t116 = hn::NegMulAdd(k113, t25, t29);
    const auto t117 = hn::MulAdd(k113, t29, t25);
    const auto t118 = hn::Sub(t114, t116);
    const auto t119 = hn::Add(t114, t116);
    const auto t120 = hn::Sub(t13, t17);
    const auto t121 = hn::Add(t17, t13);
    const auto k122 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t123 = hn::MulAdd(k122, t120, t7);
    const auto t124 = hn::NegMulAdd(k122, t120, t7);
    const auto k125 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t126 = hn::MulAdd(k125, t118, t123);
    const auto t127 = hn::NegMulAdd(k125, t118, t123);
    const auto k128 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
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
    const auto k145 = hn::Set(d, static_cast<hn::TFromD<D>>(0.049126849769467254));
    const auto t146 = hn::MulAdd(k145, t129, t143);
    const auto t147 = hn::NegMulAdd(k145, t143, t129);
    io.Store(31, t147);
    io.Store(1, t146);
    const auto k150 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9063471690191471));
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
    const auto k163 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4729647758913199));
    const auto t164 = hn::MulAdd(k163, t159, t161);
    const auto t165 = hn::NegMulAdd(k163, t161, t159);
    io.Store(23, t165);
    io.Store(9, t164);
    const auto k168 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3578057213145241));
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
    const auto k191 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
    const auto t192 = hn::MulAdd(k191, t187, t189);
    const auto t193 = hn::NegMulAdd(k191, t187, t189);
    const auto t194 = hn::Add(t184, t186);
    const auto t195 = hn::Sub(t184, t186);
    const auto t196 = hn::MulAdd(k125, t119, t140);
    const auto t197 = hn::NegMulAdd(k125, t119, t140);
    const auto t198 = hn::MulAdd(k191, t194, t196);
    const auto t199 = hn::NegMulAdd(k191, t194, t196);
    const auto k200 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25048696019130545));
    const auto t201 = hn::MulAdd(k200, t192, t198);
    const auto t202 = hn::NegMulAdd(k200, t198, t192);
    io.Store(27, t202);
    io.Store(5, t201);
    const auto t205 = hn::MulAdd(k96, t178, t176);
    const auto t206 = hn::NegMulAdd(k96, t176, t178);
    io.Store(12, t206);
    io.Store(20, t205);
    const auto k209 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5993769336819238));
    const auto t210 = hn::MulAdd(k209, t199, t193);
    const auto t211 = hn::NegMulAdd(k209, t193, t199);
    io.Store(11, t211);
    io.Store(21, t210);
    const auto t214 = hn::NegMulAdd(k191, t195, t190);
    const auto t215 = hn::MulAdd(k191, t195, t190);
    const auto t216 = hn::MulAdd(k191, t188, t197);
    const auto t217 = hn::NegMulAdd(k191, t188, t197);
    const auto k218 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7416505462720354));
    const auto t219 = hn::MulAdd(k218, t214, t216);
    const auto t220 = hn::NegMulAdd(k218, t216, t214);
    io.Store(19, t220);
    io.Store(13, t219);
    const auto k223 = hn::Set(d, static_cast<hn::TFromD<D>>(0.14833598753834742));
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
    const auto k246 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto t247 = hn::MulAdd(k246, t238, t244);
    const auto t248 = hn::NegMulAdd(k246, t244, t238);
    io.Store(30, t248);
    io.Store(2, t247);
    const auto k251 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto t252 = hn::MulAdd(k251, t245, t239);
    const auto t253 = hn::NegMulAdd(k251, t239, t245);
    io.Store(14, t253);
    io.Store(18, t252);
    const auto t256 = hn::NegMulAdd(k125, t241, t237);
    const auto t257 = hn::MulAdd(k125, t241, t237);
    const auto t258 = hn::MulAdd(k125, t233, t243);
    const auto t259 = hn::NegMulAdd(k125, t233, t243);
    const auto k260 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto t261 = hn::MulAdd(k260, t256, t258);
    const auto t262 = hn::NegMulAdd(k260, t258, t256);
    io.Store(22, t262);
    io.Store(10, t261);
    const auto k265 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto t266 = hn::MulAdd(k265, t259, t257);
    const auto t267 = hn::NegMulAdd(k265, t257, t259);
    io.Store(6, t267);
    io.Store(26, t266);
  }
};

// 108 additions, 0 multiplications, 162 fused multiply-adds.
template <>
struct Dct2<40> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of40;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x2 = io.Load(2);
    const auto x37 = io.Load(37);
    const auto t2 = hn::Add(x2, x37);
    const auto t3 = hn::Sub(x2, x37);
    const auto x17 = io.Load(17);
    const auto x22 = io.Load(22);
    const auto t6 = hn::Add(x17, x22);
    const auto t7 = hn::Sub(x17, x22);
    const auto t8 = hn::Add(t2, t6);
    const auto t9 = hn::Sub(t2, t6);
    const auto x7 = io.Load(7);
    const auto x32 = io.Load(32);
    const auto t12 = hn::Add(x7, x32);
    const auto t13 = hn::Sub(x7, x32);
    const auto x12 = io.Load(12);
    const auto x27 = io.Load(27);
    const auto t16 = hn::Add(x12, x27);
    const auto t17 = hn::Sub(x12, x27);
    const auto t18 = hn::Add(t12, t16);
    const auto t19 = hn::Sub(t12, t16);
    const auto t20 = hn::Add(t8, t18);
    const auto t21 = hn::Sub(t8, t18);
    const auto x1 = io.Load(1);
    const auto x38 = io.Load(38);
    const auto t24 = hn::Add(x1, x38);
    const auto t25 = hn::Sub(x1, x38);
    const auto x18 = io.Load(18);
    const auto x21 = io.Load(21);
    const auto t28 = hn::Add(x18, x21);
    const auto t29 = hn::Sub(x18, x21);
    const auto t30 = hn::Add(t24, t28);
    const auto t31 = hn::Sub(t24, t28);
    const auto x8 = io.Load(8);
    const auto x31 = io.Load(31);
    const auto t34 = hn::Add(x8, x31);
    const auto t35 = hn::Sub(x8, x31);
    const auto x11 = io.Load(11);
    const auto x28 = io.Load(28);
    const auto t38 = hn::Add(x11, x28);
    const auto t39 = hn::Sub(x11, x28);
    const auto t40 = hn::Add(t34, t38);
    const auto t41 = hn::Sub(t34, t38);
    const auto t42 = hn::Add(t30, t40);
    const auto t43 = hn::Sub(t30, t40);
    const auto x3 = io.Load(3);
    const auto x36 = io.Load(36);
    const auto t46 = hn::Add(x3, x36);
    const auto t47 = hn::Sub(x3, x36);
    const auto x16 = io.Load(16);
    const auto x23 = io.Load(23);
    const auto t50 = hn::Add(x16, x23);
    const auto t51 = hn::Sub(x16, x23);
    const auto t52 = hn::Add(t46, t50);
    const auto t53 = hn::Sub(t46, t50);
    const auto x6 = io.Load(6);
    const auto x33 = io.Load(33);
    const auto t56 = hn::Add(x6, x33);
    const auto t57 = hn::Sub(x6, x33);
    const auto x13 = io.Load(13);
    const auto x26 = io.Load(26);
    const auto t60 = hn::Add(x13, x26);
    const auto t61 = hn::Sub(x13, x26);
    const auto t62 = hn::Add(t56, t60);
    const auto t63 = hn::Sub(t56, t60);
    const auto t64 = hn::Add(t52, t62);
    const auto t65 = hn::Sub(t52, t62);
    const auto t66 = hn::Add(t42, t64);
    const auto t67 = hn::Sub(t42, t64);
    const auto t68 = hn::Add(t20, t66);
    const auto x4 = io.Load(4);
    const auto x35 = io.Load(35);
    const auto t71 = hn::Add(x4, x35);
    const auto t72 = hn::Sub(x4, x35);
    const auto x15 = io.Load(15);
    const auto x24 = io.Load(24);
    const auto t75 = hn::Add(x15, x24);
    const auto t76 = hn::Sub(x15, x24);
    const auto t77 = hn::Add(t71, t75);
    const auto t78 = hn::Sub(t71, t75);
    const auto x5 = io.Load(5);
    const auto x34 = io.Load(34);
    const auto t81 = hn::Add(x5, x34);
    const auto t82 = hn::Sub(x5, x34);
    const auto x14 = io.Load(14);
    const auto x25 = io.Load(25);
    const auto t85 = hn::Add(x14, x25);
    const auto t86 = hn::Sub(x14, x25);
    const auto t87 = hn::Add(t81, t85);
    const auto t88 = hn::Sub(t81, t85);
    const auto t89 = hn::Add(t77, t87);
    const auto t90 = hn::Sub(t77, t87);
    const auto x0 = io.Load(0);
    const auto x39 = io.Load(39);
    const auto t93 = hn::Add(x0, x39);
    const auto t94 = hn::Sub(x0, x39);
    const auto x19 = io.Load(19);
    const auto x20 = io.Load(20);
    const auto t97 = hn::Add(x19, x20);
    const auto t98 = hn::Sub(x19, x20);
    const auto t99 = hn::Add(t93, t97);
    const auto t100 = hn::Sub(t93, t97);
    const auto x9 = io.Load(9);
    const auto x30 = io.Load(30);
    const auto t103 = hn::Add(x9, x30);
    const auto t104 = hn::Sub(x9, x30);
    const auto x10 = io.Load(10);
    const auto x29 = io.Load(29);
    const auto t107 = hn::Add(x10, x29);
    const auto t108 = hn::Sub(x10, x29);
    const auto t109 = hn::Add(t103, t107);
    const auto t110 = hn::Sub(t103, t107);
    const auto t111 = hn::Add(t99, t109);
    const auto t112 = hn::Sub(t99, t109);
    const auto t113 = hn::Add(t89, t111);
    const auto t114 = hn::Sub(t89, t111);
    const auto t115 = hn::Add(t68, t113);
    io.Store(0, t115);
    const auto t117 = hn::Sub(t104, t108);
    const auto t118 = hn::Add(t108, t104);
    const auto k119 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5095254494944288));
    const auto t120 = hn::NegMulAdd(k119, t57, t61);
    const auto t121 = hn::MulAdd(k119, t61, t57);
    const auto t122 = hn::NegMulAdd(k119, t82, t86);
    const auto t123 = hn::MulAdd(k119, t86, t82);
    const auto t124 = hn::Sub(t120, t122);
    const auto t125 = hn::Add(t122, t120);
    const auto k126 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7936044933348411));
    const auto t127 = hn::MulAdd(k126, t117, t124);
    const auto k128 = hn::Set(d, static_cast<hn::TFromD<D>>(0.1583844403245363));
    const auto t129 = hn::NegMulAdd(k128, t3, t7);
    const auto t130 = hn::MulAdd(k128, t7, t3);
    const auto t131 = hn::NegMulAdd(k128, t25, t29);
    const auto t132 = hn::MulAdd(k128, t29, t25);
    const auto t133 = hn::Sub(t129, t131);
    const auto t134 = hn::Add(t131, t129);
    const auto k135 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9021130325903072));
    const auto t136 = hn::MulAdd(k135, t127, t133);
    const auto k137 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7265425280053609));
    const auto t138 = hn::NegMulAdd(k137, t35, t39);
    const auto t139 = hn::MulAdd(k137, t39, t35);
    const auto t140 = hn::NegMulAdd(k137, t13, t17);
    const auto t141 = hn::MulAdd(k137, t17, t13);
    const auto t142 = hn::Sub(t138, t140);
    const auto t143 = hn::Add(t138, t140);
    const auto k144 = hn::Set(d, static_cast<hn::TFromD<D>>(0.32491969623290634));
    const auto t145 = hn::NegMulAdd(k144, t72, t76);
    const auto t146 = hn::MulAdd(k144, t76, t72);
    const auto t147 = hn::NegMulAdd(k144, t47, t51);
    const auto t148 = hn::MulAdd(k144, t51, t47);
    const auto t149 = hn::Sub(t145, t147);
    const auto t150 = hn::Add(t145, t147);
    const auto k151 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9510565162951535));
    const auto t152 = hn::MulAdd(k151, t149, t98);
    const auto k153 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8090169943749475));
    const auto t154 = hn::MulAdd(k153, t142, t152);
    const auto k155 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9876883405951378));
    const auto t156 = hn::MulAdd(k155, t136, t154);
    const auto t157 = hn::NegMulAdd(k155, t136, t154);
    const auto t158 = hn::Add(t123, t121);
    const auto t159 = hn::Sub(t123, t121);
    const auto t160 = hn::MulAdd(k126, t118, t158);
    const auto t161 = hn::Add(t132, t130);
    const auto t162 = hn::Sub(t132, t130);
    const auto t163 = hn::MulAdd(k135, t160, t161);
    const auto t164 = hn::Add(t139, t141);
    const auto t165 = hn::Sub(t139, t141);
    const auto t166 = hn::Add(t146, t148);
    const auto t167 = hn::Sub(t146, t148);
    const auto t168 = hn::MulAdd(k151, t166, t94);
    const auto t169 = hn::MulAdd(k153, t164, t168);
    const auto t170 = hn::MulAdd(k155, t163, t169);
    const auto t171 = hn::NegMulAdd(k155, t163, t169);
    const auto k172 = hn::Set(d, static_cast<hn::TFromD<D>>(0.03929010700766964));
    const auto t173 = hn::MulAdd(k172, t156, t170);
    const auto t174 = hn::NegMulAdd(k172, t170, t156);
    io.Store(39, t174);
    io.Store(1, t173);
    const auto t177 = hn::NegMulAdd(k153, t66, t20);
    const auto k178 = hn::Set(d, static_cast<hn::TFromD<D>>(0.30901699437494745));
    const auto t179 = hn::MulAdd(k178, t66, t20);
    const auto t180 = hn::NegMulAdd(k153, t113, t179);
    const auto t181 = hn::MulAdd(k178, t113, t177);
    io.Store(32, t181);
    io.Store(16, t180);
    const auto k184 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9809491010111424));
    const auto t185 = hn::NegMulAdd(k184, t118, t158);
    const auto k186 = hn::Set(d, static_cast<hn::TFromD<D>>(0.38938412895876284));
    const auto t187 = hn::MulAdd(k186, t158, t118);
    const auto k188 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8849269683298971));
    const auto t189 = hn::NegMulAdd(k188, t187, t161);
    const auto k190 = hn::Set(d, static_cast<hn::TFromD<D>>(0.423412585176091));
    const auto t191 = hn::NegMulAdd(k190, t161, t185);
    const auto k192 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5575365158350514));
    const auto t193 = hn::NegMulAdd(k192, t125, t134);
    const auto k194 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6850959540793751));
    const auto t195 = hn::MulAdd(k194, t134, t125);
    const auto k196 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7673831803978549));
    const auto t197 = hn::MulAdd(k196, t191, t193);
    const auto t198 = hn::NegMulAdd(k196, t191, t193);
    const auto t199 = hn::NegMulAdd(k137, t150, t143);
    const auto k200 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5257311121191336));
    const auto t201 = hn::MulAdd(k200, t143, t150);
    const auto k202 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7694208842938134));
    const auto t203 = hn::NegMulAdd(k202, t166, t94);
    const auto k204 = hn::Set(d, static_cast<hn::TFromD<D>>(0.29389262614623657));
    const auto t205 = hn::MulAdd(k204, t166, t94);
    const auto k206 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6545084971874737));
    const auto t207 = hn::NegMulAdd(k206, t164, t205);
    const auto k208 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25));
    const auto t209 = hn::MulAdd(k208, t164, t203);
    const auto t210 = hn::MulAdd(k202, t199, t209);
    const auto t211 = hn::NegMulAdd(k202, t199, t209);
    const auto k212 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9393474323917528));
    const auto t213 = hn::NegMulAdd(k212, t197, t210);
    const auto t214 = hn::MulAdd(k212, t197, t210);
    const auto t215 = hn::NegMulAdd(k184, t117, t124);
    const auto t216 = hn::MulAdd(k186, t124, t117);
    const auto t217 = hn::NegMulAdd(k188, t216, t133);
    const auto t218 = hn::NegMulAdd(k190, t133, t215);
    const auto t219 = hn::NegMulAdd(k192, t159, t162);
    const auto t220 = hn::MulAdd(k194, t162, t159);
    const auto t221 = hn::MulAdd(k196, t218, t219);
    const auto t222 = hn::NegMulAdd(k196, t218, t219);
    const auto t223 = hn::NegMulAdd(k137, t167, t165);
    const auto t224 = hn::MulAdd(k200, t165, t167);
    const auto t225 = hn::NegMulAdd(k202, t149, t98);
    const auto t226 = hn::MulAdd(k204, t149, t98);
    const auto t227 = hn::NegMulAdd(k206, t142, t226);
    const auto t228 = hn::MulAdd(k208, t142, t225);
    const auto t229 = hn::NegMulAdd(k202, t223, t228);
    const auto t230 = hn::MulAdd(k202, t223, t228);
    const auto t231 = hn::NegMulAdd(k212, t221, t229);
    const auto t232 = hn::MulAdd(k212, t221, t229);
    const auto k233 = hn::Set(d, static_cast<hn::TFromD<D>>(0.28202916830215313));
    const auto t234 = hn::MulAdd(k233, t213, t231);
    const auto t235 = hn::NegMulAdd(k233, t231, t213);
    io.Store(7, t235);
    io.Store(33, t234);
    const auto k238 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9429536849828012));
    const auto t239 = hn::NegMulAdd(k238, t217, t220);
    const auto t240 = hn::MulAdd(k238, t217, t220);
    const auto k241 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9045084971874737));
    const auto t242 = hn::MulAdd(k241, t224, t227);
    const auto t243 = hn::NegMulAdd(k241, t224, t227);
    const auto k244 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8473975608908426));
    const auto t245 = hn::MulAdd(k244, t239, t242);
    const auto t246 = hn::NegMulAdd(k244, t239, t242);
    const auto t247 = hn::NegMulAdd(k238, t189, t195);
    const auto t248 = hn::MulAdd(k238, t189, t195);
    const auto t249 = hn::NegMulAdd(k241, t201, t207);
    const auto t250 = hn::MulAdd(k241, t201, t207);
    const auto t251 = hn::MulAdd(k244, t247, t249);
    const auto t252 = hn::NegMulAdd(k244, t247, t249);
    const auto k253 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7883364345850925));
    const auto t254 = hn::MulAdd(k253, t245, t251);
    const auto t255 = hn::NegMulAdd(k253, t251, t245);
    io.Store(23, t255);
    io.Store(17, t254);
    const auto k258 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6180339887498949));
    const auto t259 = hn::NegMulAdd(k258, t67, t114);
    const auto t260 = hn::MulAdd(k258, t114, t67);
    io.Store(24, t260);
    io.Store(8, t259);
    const auto t263 = hn::MulAdd(k212, t222, t230);
    const auto t264 = hn::NegMulAdd(k212, t222, t230);
    const auto t265 = hn::MulAdd(k212, t198, t211);
    const auto t266 = hn::NegMulAdd(k212, t198, t211);
    const auto k267 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3689194771098271));
    const auto t268 = hn::MulAdd(k267, t263, t265);
    const auto t269 = hn::NegMulAdd(k267, t265, t263);
    io.Store(31, t269);
    io.Store(9, t268);
    const auto t272 = hn::NegMulAdd(k244, t248, t250);
    const auto t273 = hn::MulAdd(k244, t248, t250);
    const auto t274 = hn::NegMulAdd(k244, t240, t243);
    const auto t275 = hn::MulAdd(k244, t240, t243);
    const auto k276 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t277 = hn::MulAdd(k276, t272, t274);
    const auto t278 = hn::NegMulAdd(k276, t274, t272);
    io.Store(15, t278);
    io.Store(25, t277);
    const auto t281 = hn::Sub(t112, t90);
    const auto t282 = hn::Add(t112, t90);
    const auto t283 = hn::Add(t43, t65);
    const auto t284 = hn::Sub(t65, t43);
    const auto t285 = hn::MulAdd(k258, t281, t283);
    const auto t286 = hn::NegMulAdd(k258, t283, t281);
    const auto t287 = hn::MulAdd(k153, t282, t21);
    const auto t288 = hn::NegMulAdd(k178, t284, t287);
    const auto t289 = hn::MulAdd(k151, t285, t288);
    const auto t290 = hn::NegMulAdd(k151, t285, t288);
    io.Store(36, t290);
    io.Store(4, t289);
    const auto k293 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t294 = hn::MulAdd(k293, t275, t273);
    const auto t295 = hn::NegMulAdd(k293, t273, t275);
    io.Store(35, t295);
    io.Store(5, t294);
    const auto k298 = hn::Set(d, static_cast<hn::TFromD<D>>(0.11835779964076784));
    const auto t299 = hn::MulAdd(k298, t252, t246);
    const auto t300 = hn::NegMulAdd(k298, t246, t252);
    io.Store(3, t300);
    io.Store(37, t299);
    const auto t303 = hn::Sub(t282, t21);
    const auto t304 = hn::NegMulAdd(k178, t282, t21);
    const auto t305 = hn::MulAdd(k153, t284, t304);
    const auto t306 = hn::Add(t303, t284);
    io.Store(20, t306);
    const auto k308 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9243904916582071));
    const auto t309 = hn::MulAdd(k308, t171, t157);
    const auto t310 = hn::NegMulAdd(k308, t157, t171);
    io.Store(19, t310);
    io.Store(21, t309);
    const auto t313 = hn::NegMulAdd(k151, t286, t305);
    const auto t314 = hn::MulAdd(k151, t286, t305);
    io.Store(28, t314);
    io.Store(12, t313);
    const auto k317 = hn::Set(d, static_cast<hn::TFromD<D>>(0.560026908474077));
    const auto t318 = hn::MulAdd(k317, t232, t214);
    const auto t319 = hn::NegMulAdd(k317, t214, t232);
    io.Store(27, t319);
    io.Store(13, t318);
    const auto k322 = hn::Set(d, static_cast<hn::TFromD<D>>(0.46100631442731815));
    const auto t323 = hn::MulAdd(k322, t266, t264);
    const auto t324 = hn::NegMulAdd(k322, t264, t266);
    io.Store(11, t324);
    io.Store(29, t323);
    const auto t327 = hn::NegMulAdd(k137, t78, t88);
    const auto t328 = hn::MulAdd(k137, t88, t78);
    const auto t329 = hn::NegMulAdd(k137, t53, t63);
    const auto t330 = hn::MulAdd(k137, t63, t53);
    const auto t331 = hn::Sub(t327, t329);
    const auto t332 = hn::Add(t327, t329);
    const auto t333 = hn::NegMulAdd(k144, t9, t19);
    const auto t334 = hn::MulAdd(k144, t19, t9);
    const auto t335 = hn::NegMulAdd(k144, t31, t41);
    const auto t336 = hn::MulAdd(k144, t41, t31);
    const auto t337 = hn::Sub(t333, t335);
    const auto t338 = hn::Add(t333, t335);
    const auto t339 = hn::MulAdd(k151, t337, t110);
    const auto t340 = hn::MulAdd(k153, t331, t339);
    const auto t341 = hn::Add(t328, t330);
    const auto t342 = hn::Sub(t328, t330);
    const auto t343 = hn::Add(t334, t336);
    const auto t344 = hn::Sub(t334, t336);
    const auto t345 = hn::MulAdd(k151, t343, t100);
    const auto t346 = hn::MulAdd(k153, t341, t345);
    const auto k347 = hn::Set(d, static_cast<hn::TFromD<D>>(0.07870170682461845));
    const auto t348 = hn::MulAdd(k347, t340, t346);
    const auto t349 = hn::NegMulAdd(k347, t346, t340);
    io.Store(38, t349);
    io.Store(2, t348);
    const auto t352 = hn::MulAdd(k200, t332, t338);
    const auto t353 = hn::NegMulAdd(k137, t338, t332);
    const auto t354 = hn::MulAdd(k204, t343, t100);
    const auto t355 = hn::NegMulAdd(k202, t343, t100);
    const auto t356 = hn::MulAdd(k208, t341, t355);
    const auto t357 = hn::NegMulAdd(k206, t341, t354);
    const auto t358 = hn::NegMulAdd(k241, t352, t357);
    const auto t359 = hn::MulAdd(k241, t352, t357);
    const auto t360 = hn::MulAdd(k200, t342, t344);
    const auto t361 = hn::NegMulAdd(k137, t344, t342);
    const auto t362 = hn::MulAdd(k204, t337, t110);
    const auto t363 = hn::NegMulAdd(k202, t337, t110);
    const auto t364 = hn::MulAdd(k208, t331, t363);
    const auto t365 = hn::NegMulAdd(k206, t331, t362);
    const auto t366 = hn::MulAdd(k241, t360, t365);
    const auto t367 = hn::NegMulAdd(k241, t360, t365);
    const auto k368 = hn::Set(d, static_cast<hn::TFromD<D>>(0.24007875908011603));
    const auto t369 = hn::MulAdd(k368, t358, t366);
    const auto t370 = hn::NegMulAdd(k368, t366, t358);
    io.Store(6, t370);
    io.Store(34, t369);
    const auto t373 = hn::MulAdd(k202, t361, t364);
    const auto t374 = hn::NegMulAdd(k202, t361, t364);
    const auto t375 = hn::NegMulAdd(k202, t353, t356);
    const auto t376 = hn::MulAdd(k202, t353, t356);
    const auto k377 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8540806854634666));
    const auto t378 = hn::MulAdd(k377, t373, t375);
    const auto t379 = hn::NegMulAdd(k377, t375, t373);
    io.Store(22, t379);
    io.Store(18, t378);
    const auto k382 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t383 = hn::MulAdd(k382, t367, t359);
    const auto t384 = hn::NegMulAdd(k382, t359, t367);
    io.Store(30, t384);
    io.Store(10, t383);
    const auto k387 = hn::Set(d, static_cast<hn::TFromD<D>>(0.612800788139932));
    const auto t388 = hn::MulAdd(k387, t376, t374);
    const auto t389 = hn::NegMulAdd(k387, t374, t376);
    io.Store(14, t389);
    io.Store(26, t388);
  }
};

// 190 additions, 0 multiplications, 266 fused multiply-adds.
template <>
struct Dct2<64> {
  // The factor that each stored output still lacks.
  static constexpr const HeadTail* kGains = gains::general::kDct2Of64;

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
    const auto k192 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto t193 = hn::NegMulAdd(k192, t175, t179);
    const auto t194 = hn::MulAdd(k192, t179, t175);
    const auto k195 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto t196 = hn::NegMulAdd(k195, t165, t169);
    const auto t197 = hn::MulAdd(k195, t169, t165);
    const auto k198 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9216052782157494));
    const auto t199 = hn::NegMulAdd(k198, t193, t196);
    const auto t200 = hn::MulAdd(k198, t193, t196);
    const auto k201 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto t202 = hn::NegMulAdd(k201, t153, t157);
    const auto t203 = hn::MulAdd(k201, t157, t153);
    const auto k204 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto t205 = hn::NegMulAdd(k204, t143, t147);
    const auto t206 = hn::MulAdd(k204, t147, t143);
    const auto k207 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7767507203889779));
    const auto t208 = hn::NegMulAdd(k207, t202, t205);
    const auto t209 = hn::MulAdd(k207, t202, t205);
    const auto k210 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9615705608064609));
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
    const auto k229 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto t230 = hn::NegMulAdd(k229, t81, t85);
    const auto t231 = hn::MulAdd(k229, t85, t81);
    const auto k232 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto t233 = hn::NegMulAdd(k232, t71, t75);
    const auto t234 = hn::MulAdd(k232, t75, t71);
    const auto k235 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8477590650225735));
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
    const auto k246 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto t247 = hn::NegMulAdd(k246, t35, t39);
    const auto t248 = hn::MulAdd(k246, t39, t35);
    const auto t249 = hn::NegMulAdd(k246, t25, t29);
    const auto t250 = hn::MulAdd(k246, t29, t25);
    const auto t251 = hn::Sub(t247, t249);
    const auto t252 = hn::Add(t247, t249);
    const auto t253 = hn::Sub(t13, t17);
    const auto t254 = hn::Add(t17, t13);
    const auto k255 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t256 = hn::MulAdd(k255, t253, t7);
    const auto t257 = hn::NegMulAdd(k255, t253, t7);
    const auto k258 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t259 = hn::MulAdd(k258, t251, t256);
    const auto t260 = hn::NegMulAdd(k258, t251, t256);
    const auto k261 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t262 = hn::MulAdd(k261, t244, t259);
    const auto t263 = hn::NegMulAdd(k261, t244, t259);
    const auto k264 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9951847266721969));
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
    const auto k297 = hn::Set(d, static_cast<hn::TFromD<D>>(0.024548622108925444));
    const auto t298 = hn::MulAdd(k297, t265, t295);
    const auto t299 = hn::NegMulAdd(k297, t295, t265);
    io.Store(63, t299);
    io.Store(1, t298);
    const auto k302 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9520791467009253));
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
    const auto k315 = hn::Set(d, static_cast<hn::TFromD<D>>(0.44326951389086433));
    const auto t316 = hn::MulAdd(k315, t311, t313);
    const auto t317 = hn::NegMulAdd(k315, t313, t311);
    io.Store(47, t317);
    io.Store(17, t316);
    const auto k320 = hn::Set(d, static_cast<hn::TFromD<D>>(0.38574256627112125));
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
    const auto k343 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7037018687631912));
    const auto t344 = hn::MulAdd(k343, t339, t341);
    const auto t345 = hn::NegMulAdd(k343, t339, t341);
    const auto t346 = hn::Add(t336, t338);
    const auto t347 = hn::Sub(t336, t338);
    const auto t348 = hn::MulAdd(k261, t245, t292);
    const auto t349 = hn::NegMulAdd(k261, t245, t292);
    const auto t350 = hn::MulAdd(k343, t346, t348);
    const auto t351 = hn::NegMulAdd(k343, t346, t348);
    const auto k352 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2245575093171293));
    const auto t353 = hn::MulAdd(k352, t344, t350);
    const auto t354 = hn::NegMulAdd(k352, t350, t344);
    io.Store(55, t354);
    io.Store(9, t353);
    const auto t357 = hn::MulAdd(k229, t330, t328);
    const auto t358 = hn::NegMulAdd(k229, t328, t330);
    io.Store(24, t358);
    io.Store(40, t357);
    const auto k361 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6332430161775692));
    const auto t362 = hn::MulAdd(k361, t351, t345);
    const auto t363 = hn::NegMulAdd(k361, t345, t351);
    io.Store(23, t363);
    io.Store(41, t362);
    const auto t366 = hn::NegMulAdd(k343, t347, t342);
    const auto t367 = hn::MulAdd(k343, t347, t342);
    const auto t368 = hn::MulAdd(k343, t340, t349);
    const auto t369 = hn::NegMulAdd(k343, t340, t349);
    const auto k370 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7042794608650442));
    const auto t371 = hn::MulAdd(k370, t366, t368);
    const auto t372 = hn::NegMulAdd(k370, t368, t366);
    io.Store(39, t372);
    io.Store(25, t371);
    const auto k375 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17351646013785577));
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
    const auto k424 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6935199226610738));
    const auto t425 = hn::MulAdd(k424, t420, t422);
    const auto t426 = hn::NegMulAdd(k424, t420, t422);
    const auto k427 = hn::Set(d, static_cast<hn::TFromD<D>>(0.919430800040282));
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
    const auto k440 = hn::Set(d, static_cast<hn::TFromD<D>>(0.12333823613673868));
    const auto t441 = hn::MulAdd(k440, t428, t438);
    const auto t442 = hn::NegMulAdd(k440, t438, t428);
    io.Store(59, t442);
    io.Store(5, t441);
    const auto t445 = hn::MulAdd(k201, t397, t391);
    const auto t446 = hn::NegMulAdd(k201, t391, t397);
    io.Store(28, t446);
    io.Store(36, t445);
    const auto k449 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7804076596539437));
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
    const auto k466 = hn::Set(d, static_cast<hn::TFromD<D>>(0.566493002730344));
    const auto t467 = hn::MulAdd(k466, t462, t464);
    const auto t468 = hn::NegMulAdd(k466, t464, t462);
    io.Store(43, t468);
    io.Store(21, t467);
    const auto t471 = hn::MulAdd(k195, t457, t455);
    const auto t472 = hn::NegMulAdd(k195, t455, t457);
    io.Store(12, t472);
    io.Store(52, t471);
    const auto k475 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2767372701404143));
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
    const auto k496 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3303553773443339));
    const auto t497 = hn::MulAdd(k496, t488, t494);
    const auto t498 = hn::NegMulAdd(k496, t494, t488);
    io.Store(51, t498);
    io.Store(13, t497);
    const auto k501 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5033576997992942));
    const auto t502 = hn::MulAdd(k501, t495, t489);
    const auto t503 = hn::NegMulAdd(k501, t489, t495);
    io.Store(19, t503);
    io.Store(45, t502);
    const auto t506 = hn::NegMulAdd(k427, t491, t487);
    const auto t507 = hn::MulAdd(k427, t491, t487);
    const auto t508 = hn::NegMulAdd(k427, t485, t493);
    const auto t509 = hn::MulAdd(k427, t485, t493);
    const auto k510 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8626059322567399));
    const auto t511 = hn::MulAdd(k510, t506, t508);
    const auto t512 = hn::NegMulAdd(k510, t508, t506);
    io.Store(35, t512);
    io.Store(29, t511);
    const auto k515 = hn::Set(d, static_cast<hn::TFromD<D>>(0.07376443152244928));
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
    const auto k562 = hn::Set(d, static_cast<hn::TFromD<D>>(0.049126849769467254));
    const auto t563 = hn::MulAdd(k562, t546, t560);
    const auto t564 = hn::NegMulAdd(k562, t560, t546);
    io.Store(62, t564);
    io.Store(2, t563);
    const auto k567 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9063471690191471));
    const auto t568 = hn::MulAdd(k567, t561, t547);
    const auto t569 = hn::NegMulAdd(k567, t547, t561);
    io.Store(30, t569);
    io.Store(34, t568);
    const auto t572 = hn::NegMulAdd(k261, t553, t545);
    const auto t573 = hn::MulAdd(k261, t553, t545);
    const auto t574 = hn::MulAdd(k261, t533, t559);
    const auto t575 = hn::NegMulAdd(k261, t533, t559);
    const auto k576 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4729647758913199));
    const auto t577 = hn::MulAdd(k576, t572, t574);
    const auto t578 = hn::NegMulAdd(k576, t574, t572);
    io.Store(46, t578);
    io.Store(18, t577);
    const auto k581 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3578057213145241));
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
    const auto k602 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25048696019130545));
    const auto t603 = hn::MulAdd(k602, t594, t600);
    const auto t604 = hn::NegMulAdd(k602, t600, t594);
    io.Store(54, t604);
    io.Store(10, t603);
    const auto k607 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5993769336819238));
    const auto t608 = hn::MulAdd(k607, t601, t595);
    const auto t609 = hn::NegMulAdd(k607, t595, t601);
    io.Store(22, t609);
    io.Store(42, t608);
    const auto t612 = hn::NegMulAdd(k424, t597, t593);
    const auto t613 = hn::MulAdd(k424, t597, t593);
    const auto t614 = hn::MulAdd(k424, t591, t599);
    const auto t615 = hn::NegMulAdd(k424, t591, t599);
    const auto k616 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7416505462720354));
    const auto t617 = hn::MulAdd(k616, t612, t614);
    const auto t618 = hn::NegMulAdd(k616, t614, t612);
    io.Store(38, t618);
    io.Store(26, t617);
    const auto k621 = hn::Set(d, static_cast<hn::TFromD<D>>(0.14833598753834742));
    const auto t622 = hn::MulAdd(k621, t615, t613);
    const auto t623 = hn::NegMulAdd(k621, t613, t615);
    io.Store(6, t623);
    io.Store(58, t622);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
