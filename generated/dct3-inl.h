// Generated from generator/manifest.py. Do not edit: run ci/generate.

// One copy serves all targets.
#ifndef SIMDCT_GENERATED_DCT3_GENERAL_GAINS_
#define SIMDCT_GENERATED_DCT3_GENERAL_GAINS_

#include "math/head_tail.h"

namespace simdct::detail::gains::general {

inline constexpr HeadTail kDct3Of2[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
};
inline constexpr HeadTail kDct3Of4[] = {
    {1.0, 0.0}, {0.923828125, 5.140751128675613e-05},
    {0.70703125, 7.55311865475244e-05}, {-0.923828125, -5.140751128675613e-05},
};
inline constexpr HeadTail kDct3Of6[] = {
    {1.0, 0.0}, {0.70703125, 7.55311865475244e-05},
    {0.865966796875, 5.8606909438646767e-05}, {0.70703125, 7.55311865475244e-05},
    {-1.0, 0.0}, {-0.70703125, -7.55311865475244e-05},
};
inline constexpr HeadTail kDct3Of8[] = {
    {1.0, 0.0}, {0.980712890625, 7.238977823044913e-05},
    {0.923828125, 5.140751128675613e-05}, {0.83154296875, -7.335644745476292e-05},
    {0.70703125, 7.55311865475244e-05}, {0.83154296875, -7.335644745476292e-05},
    {-0.923828125, -5.140751128675613e-05}, {-0.980712890625, -7.238977823044913e-05},
};
inline constexpr HeadTail kDct3Of12[] = {
    {1.0, 0.0}, {0.991455078125, -1.0216751189588855e-05},
    {0.70703125, 7.55311865475244e-05}, {0.923828125, 5.140751128675613e-05},
    {0.865966796875, 5.8606909438646767e-05}, {0.79345703125, -0.00010369095876483542},
    {0.70703125, 7.55311865475244e-05}, {-0.79345703125, 0.00010369095876483542},
    {-1.0, 0.0}, {0.923828125, 5.140751128675613e-05},
    {-0.70703125, -7.55311865475244e-05}, {-0.991455078125, 1.0216751189588855e-05},
};
inline constexpr HeadTail kDct3Of16[] = {
    {1.0, 0.0}, {0.9951171875, 6.753917219688624e-05},
    {0.980712890625, 7.238977823044913e-05}, {0.95703125, -9.091426779113507e-05},
    {0.923828125, 5.140751128675613e-05}, {0.8818359375, 8.532684835502972e-05},
    {0.83154296875, -7.335644745476292e-05}, {0.77294921875, 6.123461273696081e-05},
    {0.70703125, 7.55311865475244e-05}, {0.77294921875, 6.123461273696081e-05},
    {0.83154296875, -7.335644745476292e-05}, {-0.8818359375, -8.532684835502972e-05},
    {-0.923828125, -5.140751128675613e-05}, {0.95703125, -9.091426779113507e-05},
    {-0.980712890625, -7.238977823044913e-05}, {-0.9951171875, -6.753917219688624e-05},
};
inline constexpr HeadTail kDct3Of18[] = {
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
inline constexpr HeadTail kDct3Of23[] = {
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
inline constexpr HeadTail kDct3Of26[] = {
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
inline constexpr HeadTail kDct3Of28[] = {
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
inline constexpr HeadTail kDct3Of32[] = {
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
inline constexpr HeadTail kDct3Of40[] = {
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
inline constexpr HeadTail kDct3Of64[] = {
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

#if defined(SIMDCT_GENERATED_DCT3_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_DCT3_INL_H_
#undef SIMDCT_GENERATED_DCT3_INL_H_
#else
#define SIMDCT_GENERATED_DCT3_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/dct3_arm64-inl.h"
#else

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// X[k] = sum over j of x[j] / kGains[j] cos(pi j (k + 1/2) / n). No input is halved.
template <int n>
struct Dct3;

// 2 additions, 0 multiplications, 0 fused multiply-adds.
template <>
struct Dct3<2> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of2;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Sub(x0, x1);
    const auto t3 = hn::Add(x1, x0);
    io.Store(0, t3);
    io.Store(1, t2);
  }
};

// 6 additions, 0 multiplications, 2 fused multiply-adds.
template <>
struct Dct3<4> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of4;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x1 = io.Load(1);
    const auto x3 = io.Load(3);
    const auto t3 = hn::MulAdd(k0, x1, x3);
    const auto t4 = hn::NegMulAdd(k0, x3, x1);
    const auto x0 = io.Load(0);
    const auto x2 = io.Load(2);
    const auto t7 = hn::Sub(x0, x2);
    const auto t8 = hn::Add(x2, x0);
    const auto t9 = hn::Sub(t8, t4);
    const auto t10 = hn::Add(t4, t8);
    io.Store(0, t10);
    io.Store(3, t9);
    const auto t13 = hn::Sub(t7, t3);
    const auto t14 = hn::Add(t3, t7);
    io.Store(1, t14);
    io.Store(2, t13);
  }
};

// 12 additions, 0 multiplications, 4 fused multiply-adds.
template <>
struct Dct3<6> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of6;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x5 = io.Load(5);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Add(x5, x1);
    const auto t3 = hn::Sub(x1, x5);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto x3 = io.Load(3);
    const auto t6 = hn::MulAdd(k4, t2, x3);
    const auto t7 = hn::Sub(t2, x3);
    const auto x4 = io.Load(4);
    const auto x0 = io.Load(0);
    const auto t10 = hn::NegMulAdd(k4, x4, x0);
    const auto t11 = hn::Add(x4, x0);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto t13 = hn::NegMulAdd(k12, t3, t6);
    const auto t14 = hn::MulAdd(k12, t3, t6);
    const auto x2 = io.Load(2);
    const auto t16 = hn::Sub(t10, x2);
    const auto t17 = hn::Add(x2, t10);
    const auto t18 = hn::Sub(t17, t14);
    const auto t19 = hn::Add(t14, t17);
    io.Store(0, t19);
    io.Store(5, t18);
    const auto t22 = hn::Sub(t11, t7);
    const auto t23 = hn::Add(t7, t11);
    io.Store(1, t23);
    io.Store(4, t22);
    const auto t26 = hn::Add(t13, t16);
    const auto t27 = hn::Sub(t16, t13);
    io.Store(2, t27);
    io.Store(3, t26);
  }
};

// 16 additions, 0 multiplications, 10 fused multiply-adds.
template <>
struct Dct3<8> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of8;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x3 = io.Load(3);
    const auto x5 = io.Load(5);
    const auto t3 = hn::NegMulAdd(k0, x3, x5);
    const auto t4 = hn::MulAdd(k0, x5, x3);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x1 = io.Load(1);
    const auto x7 = io.Load(7);
    const auto t8 = hn::MulAdd(k5, x1, x7);
    const auto t9 = hn::NegMulAdd(k5, x7, x1);
    const auto t10 = hn::Sub(t8, t3);
    const auto t11 = hn::Add(t3, t8);
    const auto t12 = hn::Sub(t9, t4);
    const auto t13 = hn::Add(t4, t9);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x2 = io.Load(2);
    const auto x6 = io.Load(6);
    const auto t17 = hn::MulAdd(k14, x2, x6);
    const auto t18 = hn::NegMulAdd(k14, x6, x2);
    const auto x0 = io.Load(0);
    const auto x4 = io.Load(4);
    const auto t21 = hn::Sub(x0, x4);
    const auto t22 = hn::Add(x4, x0);
    const auto t23 = hn::Sub(t22, t18);
    const auto t24 = hn::Add(t18, t22);
    const auto t25 = hn::Sub(t12, t10);
    const auto t26 = hn::Add(t10, t12);
    const auto t27 = hn::Sub(t21, t17);
    const auto t28 = hn::Add(t17, t21);
    const auto t29 = hn::Sub(t24, t13);
    const auto t30 = hn::Add(t13, t24);
    io.Store(0, t30);
    io.Store(7, t29);
    const auto k33 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t34 = hn::NegMulAdd(k33, t26, t28);
    const auto t35 = hn::MulAdd(k33, t26, t28);
    io.Store(1, t35);
    io.Store(6, t34);
    const auto t38 = hn::NegMulAdd(k33, t25, t27);
    const auto t39 = hn::MulAdd(k33, t25, t27);
    io.Store(2, t39);
    io.Store(5, t38);
    const auto t42 = hn::Sub(t23, t11);
    const auto t43 = hn::Add(t11, t23);
    io.Store(3, t43);
    io.Store(4, t42);
  }
};

// 22 additions, 0 multiplications, 28 fused multiply-adds.
template <>
struct Dct3<12> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of12;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x3 = io.Load(3);
    const auto x9 = io.Load(9);
    const auto t3 = hn::NegMulAdd(k0, x3, x9);
    const auto t4 = hn::MulAdd(k0, x9, x3);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7673269879789604));
    const auto x5 = io.Load(5);
    const auto x7 = io.Load(7);
    const auto t8 = hn::MulAdd(k5, x5, x7);
    const auto t9 = hn::NegMulAdd(k5, x7, x5);
    const auto t10 = hn::Add(t3, t8);
    const auto t11 = hn::Sub(t3, t8);
    const auto t12 = hn::Add(t4, t9);
    const auto t13 = hn::Sub(t9, t4);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13165249758739586));
    const auto x1 = io.Load(1);
    const auto x11 = io.Load(11);
    const auto t17 = hn::MulAdd(k14, x1, x11);
    const auto t18 = hn::NegMulAdd(k14, x11, x1);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto t20 = hn::NegMulAdd(k19, t10, t17);
    const auto t21 = hn::Add(t10, t17);
    const auto t22 = hn::NegMulAdd(k19, t12, t18);
    const auto t23 = hn::Add(t12, t18);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto t25 = hn::NegMulAdd(k24, t13, t20);
    const auto t26 = hn::MulAdd(k24, t13, t20);
    const auto t27 = hn::NegMulAdd(k24, t11, t22);
    const auto t28 = hn::MulAdd(k24, t11, t22);
    const auto x10 = io.Load(10);
    const auto x2 = io.Load(2);
    const auto t31 = hn::Add(x10, x2);
    const auto t32 = hn::Sub(x2, x10);
    const auto x6 = io.Load(6);
    const auto t34 = hn::MulAdd(k19, t31, x6);
    const auto t35 = hn::Sub(t31, x6);
    const auto x8 = io.Load(8);
    const auto x0 = io.Load(0);
    const auto t38 = hn::NegMulAdd(k19, x8, x0);
    const auto t39 = hn::Add(x8, x0);
    const auto t40 = hn::NegMulAdd(k24, t32, t34);
    const auto t41 = hn::MulAdd(k24, t32, t34);
    const auto x4 = io.Load(4);
    const auto t43 = hn::Sub(t38, x4);
    const auto t44 = hn::Add(x4, t38);
    const auto t45 = hn::Sub(t44, t41);
    const auto t46 = hn::Add(t41, t44);
    const auto k47 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5773502691896257));
    const auto t48 = hn::NegMulAdd(k47, t27, t25);
    const auto t49 = hn::MulAdd(k47, t25, t27);
    const auto t50 = hn::Sub(t39, t35);
    const auto t51 = hn::Add(t35, t39);
    const auto t52 = hn::MulAdd(k47, t28, t26);
    const auto t53 = hn::NegMulAdd(k47, t26, t28);
    const auto t54 = hn::Add(t40, t43);
    const auto t55 = hn::Sub(t43, t40);
    const auto t56 = hn::Sub(t46, t23);
    const auto t57 = hn::Add(t23, t46);
    io.Store(0, t57);
    io.Store(11, t56);
    const auto t60 = hn::NegMulAdd(k24, t49, t51);
    const auto t61 = hn::MulAdd(k24, t49, t51);
    io.Store(1, t61);
    io.Store(10, t60);
    const auto t64 = hn::NegMulAdd(k24, t53, t55);
    const auto t65 = hn::MulAdd(k24, t53, t55);
    io.Store(2, t65);
    io.Store(9, t64);
    const auto t68 = hn::NegMulAdd(k24, t52, t54);
    const auto t69 = hn::MulAdd(k24, t52, t54);
    io.Store(3, t69);
    io.Store(8, t68);
    const auto t72 = hn::MulAdd(k24, t48, t50);
    const auto t73 = hn::NegMulAdd(k24, t48, t50);
    io.Store(4, t73);
    io.Store(7, t72);
    const auto t76 = hn::Sub(t45, t21);
    const auto t77 = hn::Add(t21, t45);
    io.Store(5, t77);
    io.Store(6, t76);
  }
};

// 38 additions, 0 multiplications, 34 fused multiply-adds.
template <>
struct Dct3<16> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of16;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto x13 = io.Load(13);
    const auto x3 = io.Load(3);
    const auto t3 = hn::MulAdd(k0, x13, x3);
    const auto t4 = hn::NegMulAdd(k0, x3, x13);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto x11 = io.Load(11);
    const auto x5 = io.Load(5);
    const auto t8 = hn::NegMulAdd(k5, x11, x5);
    const auto t9 = hn::MulAdd(k5, x5, x11);
    const auto t10 = hn::Add(t3, t8);
    const auto t11 = hn::Sub(t8, t3);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto x9 = io.Load(9);
    const auto x7 = io.Load(7);
    const auto t15 = hn::MulAdd(k12, x9, x7);
    const auto t16 = hn::NegMulAdd(k12, x7, x9);
    const auto k17 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto x15 = io.Load(15);
    const auto x1 = io.Load(1);
    const auto t20 = hn::NegMulAdd(k17, x15, x1);
    const auto t21 = hn::MulAdd(k17, x1, x15);
    const auto t22 = hn::Add(t15, t20);
    const auto t23 = hn::Sub(t20, t15);
    const auto t24 = hn::Add(t10, t22);
    const auto t25 = hn::Sub(t22, t10);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x10 = io.Load(10);
    const auto x6 = io.Load(6);
    const auto t29 = hn::MulAdd(k26, x10, x6);
    const auto t30 = hn::NegMulAdd(k26, x6, x10);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x14 = io.Load(14);
    const auto x2 = io.Load(2);
    const auto t34 = hn::NegMulAdd(k31, x14, x2);
    const auto t35 = hn::MulAdd(k31, x2, x14);
    const auto t36 = hn::Add(t29, t34);
    const auto t37 = hn::Sub(t34, t29);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x12 = io.Load(12);
    const auto x4 = io.Load(4);
    const auto t41 = hn::NegMulAdd(k38, x12, x4);
    const auto t42 = hn::MulAdd(k38, x4, x12);
    const auto x8 = io.Load(8);
    const auto x0 = io.Load(0);
    const auto t45 = hn::Add(x8, x0);
    const auto t46 = hn::Sub(x0, x8);
    const auto t47 = hn::Add(t41, t45);
    const auto t48 = hn::Sub(t45, t41);
    const auto t49 = hn::Add(t36, t47);
    const auto t50 = hn::Sub(t47, t36);
    const auto t51 = hn::Add(t24, t49);
    const auto t52 = hn::Sub(t49, t24);
    io.Store(15, t52);
    io.Store(0, t51);
    const auto t55 = hn::Sub(t21, t16);
    const auto t56 = hn::Add(t16, t21);
    const auto t57 = hn::Sub(t11, t55);
    const auto t58 = hn::Add(t11, t55);
    const auto t59 = hn::Sub(t4, t9);
    const auto t60 = hn::Add(t4, t9);
    const auto t61 = hn::Sub(t23, t59);
    const auto t62 = hn::Add(t59, t23);
    const auto t63 = hn::NegMulAdd(k38, t57, t61);
    const auto t64 = hn::MulAdd(k38, t61, t57);
    const auto t65 = hn::Sub(t35, t30);
    const auto t66 = hn::Add(t30, t35);
    const auto t67 = hn::Add(t65, t37);
    const auto t68 = hn::Sub(t37, t65);
    const auto t69 = hn::Add(t42, t46);
    const auto t70 = hn::Sub(t46, t42);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t72 = hn::MulAdd(k71, t67, t69);
    const auto t73 = hn::NegMulAdd(k71, t67, t69);
    const auto k74 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t75 = hn::MulAdd(k74, t63, t72);
    const auto t76 = hn::NegMulAdd(k74, t63, t72);
    io.Store(14, t76);
    io.Store(1, t75);
    const auto t79 = hn::NegMulAdd(k38, t58, t62);
    const auto t80 = hn::MulAdd(k38, t62, t58);
    const auto t81 = hn::MulAdd(k71, t68, t70);
    const auto t82 = hn::NegMulAdd(k71, t68, t70);
    const auto t83 = hn::MulAdd(k74, t79, t81);
    const auto t84 = hn::NegMulAdd(k74, t79, t81);
    io.Store(13, t84);
    io.Store(2, t83);
    const auto t87 = hn::Sub(t56, t60);
    const auto t88 = hn::Add(t60, t56);
    const auto t89 = hn::Add(t87, t25);
    const auto t90 = hn::Sub(t25, t87);
    const auto t91 = hn::Add(t66, t48);
    const auto t92 = hn::Sub(t48, t66);
    const auto t93 = hn::MulAdd(k71, t89, t91);
    const auto t94 = hn::NegMulAdd(k71, t89, t91);
    io.Store(12, t94);
    io.Store(3, t93);
    const auto t97 = hn::MulAdd(k71, t90, t92);
    const auto t98 = hn::NegMulAdd(k71, t90, t92);
    io.Store(11, t98);
    io.Store(4, t97);
    const auto t101 = hn::MulAdd(k74, t80, t82);
    const auto t102 = hn::NegMulAdd(k74, t80, t82);
    io.Store(10, t102);
    io.Store(5, t101);
    const auto t105 = hn::MulAdd(k74, t64, t73);
    const auto t106 = hn::NegMulAdd(k74, t64, t73);
    io.Store(9, t106);
    io.Store(6, t105);
    const auto t109 = hn::Add(t88, t50);
    const auto t110 = hn::Sub(t50, t88);
    io.Store(8, t110);
    io.Store(7, t109);
  }
};

// 48 additions, 0 multiplications, 42 fused multiply-adds.
template <>
struct Dct3<18> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of18;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x13 = io.Load(13);
    const auto x5 = io.Load(5);
    const auto t2 = hn::Add(x13, x5);
    const auto t3 = hn::Sub(x13, x5);
    const auto x11 = io.Load(11);
    const auto x7 = io.Load(7);
    const auto t6 = hn::Add(x11, x7);
    const auto t7 = hn::Sub(x11, x7);
    const auto t8 = hn::Sub(t2, t6);
    const auto t9 = hn::Add(t6, t2);
    const auto t10 = hn::Add(t7, t3);
    const auto t11 = hn::Sub(t7, t3);
    const auto x1 = io.Load(1);
    const auto x17 = io.Load(17);
    const auto t14 = hn::Sub(x1, x17);
    const auto t15 = hn::Add(x17, x1);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5));
    const auto t17 = hn::NegMulAdd(k16, t10, t14);
    const auto t18 = hn::Add(t10, t14);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8660254037844386));
    const auto t20 = hn::NegMulAdd(k19, t8, t17);
    const auto t21 = hn::MulAdd(k19, t8, t17);
    const auto t22 = hn::NegMulAdd(k16, t9, t15);
    const auto t23 = hn::Add(t9, t15);
    const auto t24 = hn::NegMulAdd(k19, t11, t22);
    const auto t25 = hn::MulAdd(k19, t11, t22);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.83909963117728));
    const auto t27 = hn::MulAdd(k26, t20, t24);
    const auto t28 = hn::NegMulAdd(k26, t24, t20);
    const auto x15 = io.Load(15);
    const auto x3 = io.Load(3);
    const auto t31 = hn::Sub(x15, x3);
    const auto t32 = hn::Add(x15, x3);
    const auto x9 = io.Load(9);
    const auto t34 = hn::NegMulAdd(k16, t32, x9);
    const auto t35 = hn::Add(t32, x9);
    const auto t36 = hn::MulAdd(k19, t31, t34);
    const auto t37 = hn::NegMulAdd(k19, t31, t34);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.766044443118978));
    const auto t39 = hn::MulAdd(k38, t27, t36);
    const auto k40 = hn::Set(d, static_cast<hn::TFromD<D>>(0.383022221559489));
    const auto t41 = hn::NegMulAdd(k40, t27, t36);
    const auto x16 = io.Load(16);
    const auto x8 = io.Load(8);
    const auto t44 = hn::Sub(x16, x8);
    const auto t45 = hn::Add(x8, x16);
    const auto x10 = io.Load(10);
    const auto x2 = io.Load(2);
    const auto t48 = hn::Add(x10, x2);
    const auto t49 = hn::Sub(x2, x10);
    const auto k50 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5685790213016289));
    const auto x14 = io.Load(14);
    const auto t52 = hn::NegMulAdd(k50, t48, x14);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8793852415718167));
    const auto t54 = hn::MulAdd(k53, x14, t48);
    const auto k55 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8528685319524432));
    const auto t56 = hn::MulAdd(k55, t44, t52);
    const auto t57 = hn::NegMulAdd(k55, t44, t52);
    const auto x4 = io.Load(4);
    const auto t59 = hn::NegMulAdd(k16, t45, x4);
    const auto t60 = hn::Add(t45, x4);
    const auto t61 = hn::Sub(t49, t59);
    const auto t62 = hn::Add(t49, t59);
    const auto k63 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17904710860483972));
    const auto t64 = hn::MulAdd(k63, t56, t61);
    const auto k65 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17364817766693036));
    const auto t66 = hn::NegMulAdd(k65, t61, t56);
    const auto x12 = io.Load(12);
    const auto x0 = io.Load(0);
    const auto t69 = hn::NegMulAdd(k16, x12, x0);
    const auto t70 = hn::Add(x12, x0);
    const auto x6 = io.Load(6);
    const auto t72 = hn::Sub(t69, x6);
    const auto t73 = hn::Add(x6, t69);
    const auto t74 = hn::NegMulAdd(k16, t66, t72);
    const auto t75 = hn::Add(t66, t72);
    const auto t76 = hn::MulAdd(k55, t64, t74);
    const auto t77 = hn::NegMulAdd(k55, t64, t74);
    const auto t78 = hn::Add(t39, t76);
    const auto t79 = hn::Sub(t76, t39);
    io.Store(17, t79);
    io.Store(0, t78);
    const auto t82 = hn::NegMulAdd(k16, t60, t70);
    const auto t83 = hn::Add(t60, t70);
    const auto t84 = hn::Add(t54, t82);
    const auto t85 = hn::Sub(t82, t54);
    const auto t86 = hn::NegMulAdd(k16, t23, t35);
    const auto t87 = hn::Add(t23, t35);
    const auto t88 = hn::NegMulAdd(k19, t18, t86);
    const auto t89 = hn::MulAdd(k19, t18, t86);
    const auto t90 = hn::Sub(t84, t88);
    const auto t91 = hn::Add(t88, t84);
    io.Store(16, t91);
    io.Store(1, t90);
    const auto k94 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8263518223330697));
    const auto t95 = hn::NegMulAdd(k94, t62, t57);
    const auto k96 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8520440955209236));
    const auto t97 = hn::MulAdd(k96, t57, t62);
    const auto t98 = hn::NegMulAdd(k40, t97, t73);
    const auto t99 = hn::MulAdd(k38, t97, t73);
    const auto k100 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6736481776669303));
    const auto t101 = hn::NegMulAdd(k100, t95, t98);
    const auto t102 = hn::MulAdd(k100, t95, t98);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17632698070846498));
    const auto t104 = hn::NegMulAdd(k103, t21, t25);
    const auto t105 = hn::MulAdd(k103, t25, t21);
    const auto k106 = hn::Set(d, static_cast<hn::TFromD<D>>(0.492403876506104));
    const auto t107 = hn::NegMulAdd(k106, t105, t37);
    const auto k108 = hn::Set(d, static_cast<hn::TFromD<D>>(0.984807753012208));
    const auto t109 = hn::MulAdd(k108, t105, t37);
    const auto t110 = hn::NegMulAdd(k55, t104, t107);
    const auto t111 = hn::MulAdd(k55, t104, t107);
    const auto t112 = hn::Sub(t101, t110);
    const auto t113 = hn::Add(t110, t101);
    io.Store(15, t113);
    io.Store(2, t112);
    const auto t116 = hn::Add(t109, t99);
    const auto t117 = hn::Sub(t99, t109);
    io.Store(14, t117);
    io.Store(3, t116);
    const auto t120 = hn::Add(t87, t83);
    const auto t121 = hn::Sub(t83, t87);
    io.Store(13, t121);
    io.Store(4, t120);
    const auto k124 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6634139481689384));
    const auto t125 = hn::NegMulAdd(k124, t28, t41);
    const auto t126 = hn::MulAdd(k124, t28, t41);
    const auto t127 = hn::Sub(t77, t125);
    const auto t128 = hn::Add(t125, t77);
    io.Store(12, t128);
    io.Store(5, t127);
    const auto t131 = hn::Sub(t75, t126);
    const auto t132 = hn::Add(t126, t75);
    io.Store(11, t132);
    io.Store(6, t131);
    const auto t135 = hn::Add(t89, t85);
    const auto t136 = hn::Sub(t85, t89);
    io.Store(10, t136);
    io.Store(7, t135);
    const auto t139 = hn::Add(t111, t102);
    const auto t140 = hn::Sub(t102, t111);
    io.Store(9, t140);
    io.Store(8, t139);
  }
};

// 33 additions, 0 multiplications, 231 fused multiply-adds.
template <>
struct Dct3<23> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of23;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9813718920726615));
    const auto x3 = io.Load(3);
    const auto x1 = io.Load(1);
    const auto t3 = hn::MulAdd(k0, x3, x1);
    const auto k4 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9444626826229371));
    const auto x5 = io.Load(5);
    const auto t6 = hn::NegMulAdd(k4, x5, t3);
    const auto k7 = hn::Set(d, static_cast<hn::TFromD<D>>(0.889959920387969));
    const auto x7 = io.Load(7);
    const auto t9 = hn::MulAdd(k7, x7, t6);
    const auto k10 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8188788887050081));
    const auto x9 = io.Load(9);
    const auto t12 = hn::NegMulAdd(k10, x9, t9);
    const auto k13 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7325436927038315));
    const auto x11 = io.Load(11);
    const auto t15 = hn::NegMulAdd(k13, x11, t12);
    const auto k16 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6325625937334767));
    const auto x13 = io.Load(13);
    const auto t18 = hn::NegMulAdd(k16, x13, t15);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5207980504962576));
    const auto x15 = io.Load(15);
    const auto t21 = hn::MulAdd(k19, x15, t18);
    const auto k22 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3993320249660467));
    const auto x17 = io.Load(17);
    const auto t24 = hn::MulAdd(k22, x17, t21);
    const auto k25 = hn::Set(d, static_cast<hn::TFromD<D>>(0.27042719937592563));
    const auto x19 = io.Load(19);
    const auto t27 = hn::NegMulAdd(k25, x19, t24);
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13648482672934195));
    const auto x21 = io.Load(21);
    const auto t30 = hn::MulAdd(k28, x21, t27);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.834422603010906));
    const auto t32 = hn::MulAdd(k31, x3, x1);
    const auto k33 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5306836834264022));
    const auto t34 = hn::NegMulAdd(k33, x5, t32);
    const auto k35 = hn::Set(d, static_cast<hn::TFromD<D>>(0.13907554091557017));
    const auto t36 = hn::MulAdd(k35, x7, t34);
    const auto k37 = hn::Set(d, static_cast<hn::TFromD<D>>(0.27556036764491215));
    const auto t38 = hn::MulAdd(k37, x9, t36);
    const auto k39 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6445697078173921));
    const auto t40 = hn::MulAdd(k39, x11, t38);
    const auto k41 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9068528735914475));
    const auto t42 = hn::MulAdd(k41, x13, t40);
    const auto t43 = hn::NegMulAdd(k0, t42, x15);
    const auto t44 = hn::MulAdd(k4, x17, t43);
    const auto t45 = hn::NegMulAdd(k13, x19, t44);
    const auto t46 = hn::MulAdd(k22, x21, t45);
    const auto k47 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5514225814088396));
    const auto t48 = hn::MulAdd(k47, x3, x1);
    const auto k49 = hn::Set(d, static_cast<hn::TFromD<D>>(0.14451055530357204));
    const auto t50 = hn::MulAdd(k49, x5, t48);
    const auto k51 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7756195201587323));
    const auto t52 = hn::NegMulAdd(k51, x7, t50);
    const auto t53 = hn::MulAdd(k4, t52, x9);
    const auto t54 = hn::MulAdd(k10, x11, t53);
    const auto t55 = hn::MulAdd(k25, x13, t54);
    const auto t56 = hn::MulAdd(k22, x15, t55);
    const auto t57 = hn::MulAdd(k7, x17, t56);
    const auto t58 = hn::NegMulAdd(k0, x19, t57);
    const auto t59 = hn::MulAdd(k16, x21, t58);
    const auto k60 = hn::Set(d, static_cast<hn::TFromD<D>>(0.15336064422973428));
    const auto t61 = hn::MulAdd(k60, x3, x1);
    const auto k62 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8231198685717066));
    const auto t63 = hn::MulAdd(k62, x5, t61);
    const auto t64 = hn::NegMulAdd(k41, t63, x7);
    const auto k65 = hn::Set(d, static_cast<hn::TFromD<D>>(0.40691202610526755));
    const auto t66 = hn::NegMulAdd(k65, x9, t64);
    const auto t67 = hn::MulAdd(k33, x11, t66);
    const auto t68 = hn::MulAdd(k0, t67, x13);
    const auto t69 = hn::NegMulAdd(k16, x15, t68);
    const auto t70 = hn::MulAdd(k25, x17, t69);
    const auto t71 = hn::NegMulAdd(k4, x19, t70);
    const auto t72 = hn::MulAdd(k10, x21, t71);
    const auto k73 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3302407756580277));
    const auto t74 = hn::NegMulAdd(k73, x3, x1);
    const auto t75 = hn::MulAdd(k10, t74, x5);
    const auto t76 = hn::NegMulAdd(k22, x7, t75);
    const auto t77 = hn::NegMulAdd(k13, x9, t76);
    const auto t78 = hn::NegMulAdd(k7, x11, t77);
    const auto t79 = hn::MulAdd(k28, x13, t78);
    const auto t80 = hn::NegMulAdd(k0, x15, t79);
    const auto t81 = hn::NegMulAdd(k19, x17, t80);
    const auto t82 = hn::NegMulAdd(k16, x19, t81);
    const auto t83 = hn::MulAdd(k4, x21, t82);
    const auto k84 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8635151732706581));
    const auto t85 = hn::NegMulAdd(k84, x3, x1);
    const auto k86 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8945690294474328));
    const auto t87 = hn::MulAdd(k86, t85, x5);
    const auto k88 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6359891037365224));
    const auto t89 = hn::MulAdd(k88, x7, t87);
    const auto k90 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9201300754623043));
    const auto t91 = hn::NegMulAdd(k90, t89, x9);
    const auto k92 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4487078752849476));
    const auto t93 = hn::NegMulAdd(k92, x11, t91);
    const auto k94 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9422923073216567));
    const auto t95 = hn::NegMulAdd(k94, t93, x13);
    const auto k96 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2863291523863095));
    const auto t97 = hn::MulAdd(k96, x15, t95);
    const auto k98 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9623901909685104));
    const auto t99 = hn::MulAdd(k98, t97, x17);
    const auto t100 = hn::MulAdd(k35, x19, t99);
    const auto t101 = hn::NegMulAdd(k0, t100, x21);
    const auto k102 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7107764959322185));
    const auto t103 = hn::NegMulAdd(k102, x1, x3);
    const auto k104 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3038644698269509));
    const auto t105 = hn::NegMulAdd(k104, x5, t103);
    const auto t106 = hn::NegMulAdd(k7, t105, x7);
    const auto t107 = hn::MulAdd(k28, x9, t106);
    const auto t108 = hn::MulAdd(k4, x11, t107);
    const auto t109 = hn::NegMulAdd(k19, x13, t108);
    const auto t110 = hn::MulAdd(k13, x15, t109);
    const auto t111 = hn::NegMulAdd(k10, x17, t110);
    const auto t112 = hn::MulAdd(k22, x19, t111);
    const auto t113 = hn::MulAdd(k0, x21, t112);
    const auto t114 = hn::NegMulAdd(k19, x1, x3);
    const auto t115 = hn::MulAdd(k22, x5, t114);
    const auto t116 = hn::NegMulAdd(k16, x7, t115);
    const auto t117 = hn::NegMulAdd(k0, x9, t116);
    const auto t118 = hn::MulAdd(k25, x11, t117);
    const auto t119 = hn::MulAdd(k13, x13, t118);
    const auto t120 = hn::MulAdd(k4, x15, t119);
    const auto t121 = hn::NegMulAdd(k28, x17, t120);
    const auto t122 = hn::MulAdd(k10, x19, t121);
    const auto t123 = hn::MulAdd(k7, x21, t122);
    const auto k124 = hn::Set(d, static_cast<hn::TFromD<D>>(0.42281397911565144));
    const auto t125 = hn::NegMulAdd(k124, x1, x3);
    const auto t126 = hn::MulAdd(k94, x5, t125);
    const auto t127 = hn::MulAdd(k96, x7, t126);
    const auto t128 = hn::NegMulAdd(k47, x9, t127);
    const auto t129 = hn::MulAdd(k98, t128, x11);
    const auto t130 = hn::NegMulAdd(k31, x13, t129);
    const auto t131 = hn::NegMulAdd(k35, x15, t130);
    const auto t132 = hn::NegMulAdd(k39, x17, t131);
    const auto t133 = hn::NegMulAdd(k0, t132, x19);
    const auto t134 = hn::MulAdd(k13, x21, t133);
    const auto k135 = hn::Set(d, static_cast<hn::TFromD<D>>(0.36916186989171135));
    const auto t136 = hn::NegMulAdd(k135, x1, x3);
    const auto k137 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3417828228050245));
    const auto t138 = hn::NegMulAdd(k137, x1, x3);
    const auto k139 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6312925059465354));
    const auto t140 = hn::MulAdd(k139, t138, x5);
    const auto k141 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7464486181244667));
    const auto t142 = hn::MulAdd(k141, t136, x5);
    const auto t143 = hn::MulAdd(k98, x7, t142);
    const auto k144 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7724739304658643));
    const auto t145 = hn::MulAdd(k144, t140, x7);
    const auto k146 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8670314918434248));
    const auto t147 = hn::MulAdd(k146, t145, x9);
    const auto t148 = hn::MulAdd(k39, x9, t143);
    const auto t149 = hn::NegMulAdd(k35, x11, t148);
    const auto t150 = hn::NegMulAdd(k4, t147, x11);
    const auto t151 = hn::NegMulAdd(k0, x13, t150);
    const auto t152 = hn::NegMulAdd(k65, x13, t149);
    const auto t153 = hn::NegMulAdd(k31, x15, t152);
    const auto t154 = hn::NegMulAdd(k7, x15, t151);
    const auto t155 = hn::MulAdd(k13, x17, t154);
    const auto t156 = hn::MulAdd(k0, t153, x17);
    const auto t157 = hn::MulAdd(k7, x19, t156);
    const auto t158 = hn::MulAdd(k19, x19, t155);
    const auto t159 = hn::MulAdd(k25, x21, t158);
    const auto t160 = hn::MulAdd(k19, x21, t157);
    const auto k161 = hn::Set(d, static_cast<hn::TFromD<D>>(0.06824241336467098));
    const auto x22 = io.Load(22);
    const auto x0 = io.Load(0);
    const auto t164 = hn::NegMulAdd(k161, x22, x0);
    const auto k165 = hn::Set(d, static_cast<hn::TFromD<D>>(0.20345601305263378));
    const auto x20 = io.Load(20);
    const auto t167 = hn::MulAdd(k165, x20, t164);
    const auto k168 = hn::Set(d, static_cast<hn::TFromD<D>>(0.33487961217098616));
    const auto x18 = io.Load(18);
    const auto t170 = hn::NegMulAdd(k168, x18, t167);
    const auto k171 = hn::Set(d, static_cast<hn::TFromD<D>>(0.46006503773115215));
    const auto x16 = io.Load(16);
    const auto t173 = hn::MulAdd(k171, x16, t170);
    const auto k174 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5766803221148672));
    const auto x14 = io.Load(14);
    const auto t176 = hn::NegMulAdd(k174, x14, t173);
    const auto k177 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6825531432186541));
    const auto x12 = io.Load(12);
    const auto t179 = hn::MulAdd(k177, x12, t176);
    const auto k180 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7757112907044198));
    const auto x10 = io.Load(10);
    const auto t182 = hn::NegMulAdd(k180, x10, t179);
    const auto k183 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8544194045464886));
    const auto x8 = io.Load(8);
    const auto t185 = hn::MulAdd(k183, x8, t182);
    const auto k186 = hn::Set(d, static_cast<hn::TFromD<D>>(0.917211301505453));
    const auto x6 = io.Load(6);
    const auto t188 = hn::NegMulAdd(k186, x6, t185);
    const auto k189 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9629172873477992));
    const auto x4 = io.Load(4);
    const auto t191 = hn::MulAdd(k189, x4, t188);
    const auto k192 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9906859460363308));
    const auto x2 = io.Load(2);
    const auto t194 = hn::NegMulAdd(k192, x2, t191);
    const auto k195 = hn::Set(d, static_cast<hn::TFromD<D>>(0.35280554104308076));
    const auto t196 = hn::NegMulAdd(k195, x22, x20);
    const auto t197 = hn::NegMulAdd(k174, t196, x0);
    const auto t198 = hn::MulAdd(k183, x18, t197);
    const auto t199 = hn::NegMulAdd(k192, x16, t198);
    const auto t200 = hn::MulAdd(k189, x14, t199);
    const auto t201 = hn::NegMulAdd(k180, x12, t200);
    const auto t202 = hn::MulAdd(k171, x10, t201);
    const auto t203 = hn::NegMulAdd(k161, x8, t202);
    const auto t204 = hn::NegMulAdd(k168, x6, t203);
    const auto t205 = hn::MulAdd(k177, x4, t204);
    const auto t206 = hn::NegMulAdd(k186, x2, t205);
    const auto k207 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3919382101916735));
    const auto t208 = hn::NegMulAdd(k207, x22, x20);
    const auto k209 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8624523321088428));
    const auto t210 = hn::NegMulAdd(k209, t208, x18);
    const auto t211 = hn::NegMulAdd(k192, t210, x0);
    const auto t212 = hn::MulAdd(k177, x16, t211);
    const auto t213 = hn::NegMulAdd(k161, x14, t212);
    const auto t214 = hn::NegMulAdd(k174, x12, t213);
    const auto t215 = hn::MulAdd(k189, x10, t214);
    const auto t216 = hn::NegMulAdd(k186, x8, t215);
    const auto t217 = hn::MulAdd(k171, x6, t216);
    const auto t218 = hn::MulAdd(k165, x4, t217);
    const auto t219 = hn::NegMulAdd(k180, x2, t218);
    const auto k220 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4643903949297374));
    const auto t221 = hn::NegMulAdd(k220, x22, x20);
    const auto k222 = hn::Set(d, static_cast<hn::TFromD<D>>(0.688970249299997));
    const auto t223 = hn::NegMulAdd(k222, x18, t221);
    const auto k224 = hn::Set(d, static_cast<hn::TFromD<D>>(0.20536882941223494));
    const auto t225 = hn::NegMulAdd(k224, x16, t223);
    const auto t226 = hn::NegMulAdd(k192, t225, x0);
    const auto t227 = hn::NegMulAdd(k186, x14, t226);
    const auto t228 = hn::MulAdd(k183, x12, t227);
    const auto t229 = hn::NegMulAdd(k161, x10, t228);
    const auto t230 = hn::NegMulAdd(k180, x8, t229);
    const auto t231 = hn::MulAdd(k189, x6, t230);
    const auto t232 = hn::NegMulAdd(k168, x4, t231);
    const auto t233 = hn::NegMulAdd(k174, x2, t232);
    const auto k234 = hn::Set(d, static_cast<hn::TFromD<D>>(0.598888741216019));
    const auto t235 = hn::NegMulAdd(k234, x22, x20);
    const auto k236 = hn::Set(d, static_cast<hn::TFromD<D>>(0.07087048312595334));
    const auto t237 = hn::NegMulAdd(k236, x18, t235);
    const auto k238 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9525338401928206));
    const auto t239 = hn::NegMulAdd(k238, x16, t237);
    const auto k240 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7088388090929771));
    const auto t241 = hn::MulAdd(k240, x14, t239);
    const auto t242 = hn::MulAdd(k189, t241, x0);
    const auto t243 = hn::MulAdd(k171, x12, t242);
    const auto t244 = hn::NegMulAdd(k192, x10, t243);
    const auto t245 = hn::MulAdd(k165, x8, t244);
    const auto t246 = hn::MulAdd(k183, x6, t245);
    const auto t247 = hn::NegMulAdd(k180, x4, t246);
    const auto t248 = hn::NegMulAdd(k168, x2, t247);
    const auto k249 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8799061601885809));
    const auto t250 = hn::NegMulAdd(k249, x22, x20);
    const auto k251 = hn::Set(d, static_cast<hn::TFromD<D>>(0.743421333459239));
    const auto t252 = hn::MulAdd(k251, x18, t250);
    const auto k253 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9078811723806229));
    const auto t254 = hn::NegMulAdd(k253, t252, x16);
    const auto k255 = hn::Set(d, static_cast<hn::TFromD<D>>(0.538453405064398));
    const auto t256 = hn::MulAdd(k255, x14, t254);
    const auto k257 = hn::Set(d, static_cast<hn::TFromD<D>>(0.931540423830472));
    const auto t258 = hn::NegMulAdd(k257, t256, x12);
    const auto t259 = hn::NegMulAdd(k186, t258, x0);
    const auto t260 = hn::NegMulAdd(k168, x10, t259);
    const auto t261 = hn::MulAdd(k189, x8, t260);
    const auto t262 = hn::MulAdd(k165, x6, t261);
    const auto t263 = hn::NegMulAdd(k192, x4, t262);
    const auto t264 = hn::NegMulAdd(k161, x2, t263);
    const auto k265 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5930879738947324));
    const auto t266 = hn::NegMulAdd(k265, x20, x22);
    const auto k267 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8055845511310652));
    const auto t268 = hn::NegMulAdd(k267, t266, x18);
    const auto t269 = hn::NegMulAdd(k236, x16, t268);
    const auto k270 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9719702709020633));
    const auto t271 = hn::NegMulAdd(k270, t269, x14);
    const auto k272 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3380280234223746));
    const auto t273 = hn::MulAdd(k272, x12, t271);
    const auto t274 = hn::NegMulAdd(k209, x10, t273);
    const auto t275 = hn::NegMulAdd(k192, t274, x0);
    const auto t276 = hn::MulAdd(k177, x8, t275);
    const auto t277 = hn::NegMulAdd(k174, x6, t276);
    const auto t278 = hn::NegMulAdd(k186, x4, t277);
    const auto t279 = hn::MulAdd(k165, x2, t278);
    const auto k280 = hn::Set(d, static_cast<hn::TFromD<D>>(0.07986992453769574));
    const auto t281 = hn::NegMulAdd(k280, x20, x22);
    const auto t282 = hn::NegMulAdd(k257, t281, x18);
    const auto k283 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8457280121071513));
    const auto t284 = hn::MulAdd(k283, x16, t282);
    const auto k285 = hn::Set(d, static_cast<hn::TFromD<D>>(0.22182022039926227));
    const auto t286 = hn::NegMulAdd(k285, x14, t284);
    const auto t287 = hn::NegMulAdd(k238, t286, x12);
    const auto t288 = hn::MulAdd(k240, x10, t287);
    const auto k289 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3477760930986691));
    const auto t290 = hn::NegMulAdd(k289, x8, t288);
    const auto t291 = hn::MulAdd(k189, t290, x0);
    const auto t292 = hn::NegMulAdd(k192, x6, t291);
    const auto t293 = hn::NegMulAdd(k174, x4, t292);
    const auto t294 = hn::MulAdd(k171, x2, t293);
    const auto k295 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3651062864373082));
    const auto t296 = hn::MulAdd(k295, x20, x22);
    const auto k297 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5015911131666502));
    const auto t298 = hn::NegMulAdd(k297, x18, t296);
    const auto t299 = hn::NegMulAdd(k238, t298, x16);
    const auto k300 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8873237772060872));
    const auto t301 = hn::MulAdd(k300, x14, t299);
    const auto k302 = hn::Set(d, static_cast<hn::TFromD<D>>(0.21129126636932716));
    const auto t303 = hn::MulAdd(k302, x12, t301);
    const auto t304 = hn::NegMulAdd(k234, x10, t303);
    const auto t305 = hn::NegMulAdd(k270, t304, x8);
    const auto k306 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7830042343973785));
    const auto t307 = hn::MulAdd(k306, x6, t305);
    const auto t308 = hn::NegMulAdd(k192, t307, x0);
    const auto t309 = hn::NegMulAdd(k161, x4, t308);
    const auto t310 = hn::MulAdd(k177, x2, t309);
    const auto t311 = hn::MulAdd(k240, x20, x22);
    const auto t312 = hn::MulAdd(k302, x18, t311);
    const auto t313 = hn::NegMulAdd(k289, x16, t312);
    const auto t314 = hn::NegMulAdd(k267, x14, t313);
    const auto t315 = hn::NegMulAdd(k270, t314, x12);
    const auto k316 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9258345746955986));
    const auto t317 = hn::MulAdd(k316, x10, t315);
    const auto k318 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5821020520399296));
    const auto t319 = hn::MulAdd(k318, x8, t317);
    const auto k320 = hn::Set(d, static_cast<hn::TFromD<D>>(0.06888400268289298));
    const auto t321 = hn::MulAdd(k320, x6, t319);
    const auto t322 = hn::NegMulAdd(k220, x4, t321);
    const auto t323 = hn::NegMulAdd(k192, t322, x0);
    const auto t324 = hn::MulAdd(k183, x2, t323);
    const auto t325 = hn::MulAdd(k316, x20, x22);
    const auto t326 = hn::Add(x22, x20);
    const auto t327 = hn::Add(t326, x18);
    const auto t328 = hn::MulAdd(k306, x18, t325);
    const auto t329 = hn::MulAdd(k318, x16, t328);
    const auto t330 = hn::Add(t327, x16);
    const auto t331 = hn::Add(t330, x14);
    const auto t332 = hn::MulAdd(k272, x14, t329);
    const auto t333 = hn::MulAdd(k320, x12, t332);
    const auto t334 = hn::Add(t331, x12);
    const auto t335 = hn::Add(t334, x10);
    const auto t336 = hn::NegMulAdd(k224, x10, t333);
    const auto t337 = hn::NegMulAdd(k220, x8, t336);
    const auto t338 = hn::Add(t335, x8);
    const auto t339 = hn::Add(t338, x6);
    const auto t340 = hn::NegMulAdd(k222, x6, t337);
    const auto t341 = hn::NegMulAdd(k209, x4, t340);
    const auto t342 = hn::Add(t339, x4);
    const auto t343 = hn::Add(t342, x2);
    const auto t344 = hn::NegMulAdd(k270, x2, t341);
    const auto t345 = hn::NegMulAdd(k192, t344, x0);
    const auto t346 = hn::Add(t343, x0);
    io.Store(11, t346);
    const auto t348 = hn::Sub(t194, t30);
    const auto t349 = hn::Add(t30, t194);
    io.Store(0, t349);
    io.Store(22, t348);
    const auto t352 = hn::Add(t46, t206);
    const auto t353 = hn::Sub(t206, t46);
    io.Store(1, t353);
    io.Store(21, t352);
    const auto t356 = hn::Sub(t219, t59);
    const auto t357 = hn::Add(t59, t219);
    io.Store(2, t357);
    io.Store(20, t356);
    const auto t360 = hn::Add(t72, t233);
    const auto t361 = hn::Sub(t233, t72);
    io.Store(3, t361);
    io.Store(19, t360);
    const auto t364 = hn::Sub(t248, t83);
    const auto t365 = hn::Add(t83, t248);
    io.Store(4, t365);
    io.Store(18, t364);
    const auto t368 = hn::Add(t101, t264);
    const auto t369 = hn::Sub(t264, t101);
    io.Store(5, t369);
    io.Store(17, t368);
    const auto t372 = hn::Sub(t279, t113);
    const auto t373 = hn::Add(t113, t279);
    io.Store(6, t373);
    io.Store(16, t372);
    const auto t376 = hn::Add(t123, t294);
    const auto t377 = hn::Sub(t294, t123);
    io.Store(7, t377);
    io.Store(15, t376);
    const auto t380 = hn::Sub(t310, t134);
    const auto t381 = hn::Add(t134, t310);
    io.Store(8, t381);
    io.Store(14, t380);
    const auto t384 = hn::Add(t160, t324);
    const auto t385 = hn::Sub(t324, t160);
    io.Store(9, t385);
    io.Store(13, t384);
    const auto t388 = hn::Sub(t345, t159);
    const auto t389 = hn::Add(t159, t345);
    io.Store(10, t389);
    io.Store(12, t388);
  }
};

// 62 additions, 0 multiplications, 144 fused multiply-adds.
template <>
struct Dct3<26> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of26;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto x17 = io.Load(17);
    const auto x9 = io.Load(9);
    const auto t2 = hn::Sub(x17, x9);
    const auto t3 = hn::Add(x17, x9);
    const auto x1 = io.Load(1);
    const auto x25 = io.Load(25);
    const auto t6 = hn::Sub(x1, x25);
    const auto t7 = hn::Add(x25, x1);
    const auto x7 = io.Load(7);
    const auto x19 = io.Load(19);
    const auto t10 = hn::Sub(x7, x19);
    const auto t11 = hn::Add(x19, x7);
    const auto x15 = io.Load(15);
    const auto x11 = io.Load(11);
    const auto t14 = hn::Sub(x15, x11);
    const auto t15 = hn::Add(x15, x11);
    const auto x3 = io.Load(3);
    const auto x23 = io.Load(23);
    const auto t18 = hn::Sub(x3, x23);
    const auto t19 = hn::Add(x23, x3);
    const auto x21 = io.Load(21);
    const auto x5 = io.Load(5);
    const auto t22 = hn::Sub(x21, x5);
    const auto t23 = hn::Add(x21, x5);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.941883634852104));
    const auto t25 = hn::MulAdd(k24, t6, t2);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8290284164543157));
    const auto t27 = hn::NegMulAdd(k26, t10, t25);
    const auto k28 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6679930798878865));
    const auto t29 = hn::MulAdd(k28, t14, t27);
    const auto k30 = hn::Set(d, static_cast<hn::TFromD<D>>(0.46813641357442515));
    const auto t31 = hn::MulAdd(k30, t18, t29);
    const auto k32 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2410733605106461));
    const auto t33 = hn::MulAdd(k32, t22, t31);
    const auto k34 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4970214963422022));
    const auto t35 = hn::MulAdd(k34, t6, t2);
    const auto k36 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25594813583155607));
    const auto t37 = hn::MulAdd(k36, t10, t35);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8801813576307556));
    const auto t39 = hn::NegMulAdd(k38, t14, t37);
    const auto t40 = hn::NegMulAdd(k24, t39, t18);
    const auto t41 = hn::MulAdd(k28, t22, t40);
    const auto k42 = hn::Set(d, static_cast<hn::TFromD<D>>(0.29079022591492876));
    const auto t43 = hn::NegMulAdd(k42, t6, t2);
    const auto t44 = hn::MulAdd(k26, t43, t10);
    const auto t45 = hn::NegMulAdd(k30, t14, t44);
    const auto t46 = hn::MulAdd(k28, t18, t45);
    const auto t47 = hn::MulAdd(k24, t22, t46);
    const auto k48 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8057541413897924));
    const auto t49 = hn::NegMulAdd(k48, t2, t6);
    const auto k50 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5646807808791463));
    const auto t51 = hn::NegMulAdd(k50, t10, t49);
    const auto t52 = hn::NegMulAdd(k38, t51, t14);
    const auto t53 = hn::MulAdd(k36, t18, t52);
    const auto t54 = hn::NegMulAdd(k24, t53, t22);
    const auto t55 = hn::NegMulAdd(k30, t2, t6);
    const auto k56 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3608920028798906));
    const auto t57 = hn::NegMulAdd(k56, t2, t6);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7092097740850712));
    const auto t59 = hn::MulAdd(k58, t57, t10);
    const auto t60 = hn::MulAdd(k28, t10, t55);
    const auto t61 = hn::NegMulAdd(k32, t14, t60);
    const auto t62 = hn::MulAdd(k24, t59, t14);
    const auto t63 = hn::NegMulAdd(k26, t18, t62);
    const auto t64 = hn::MulAdd(k24, t18, t61);
    const auto t65 = hn::NegMulAdd(k26, t22, t64);
    const auto t66 = hn::MulAdd(k30, t22, t63);
    const auto k67 = hn::Set(d, static_cast<hn::TFromD<D>>(0.12053668025532305));
    const auto x13 = io.Load(13);
    const auto t69 = hn::NegMulAdd(k67, t3, x13);
    const auto k70 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3546048870425356));
    const auto t71 = hn::MulAdd(k70, t7, t69);
    const auto k72 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5680647467311558));
    const auto t73 = hn::NegMulAdd(k72, t11, t71);
    const auto k74 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7485107481711011));
    const auto t75 = hn::MulAdd(k74, t15, t73);
    const auto k76 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8854560256532099));
    const auto t77 = hn::NegMulAdd(k76, t19, t75);
    const auto k78 = hn::Set(d, static_cast<hn::TFromD<D>>(0.970941817426052));
    const auto t79 = hn::MulAdd(k78, t23, t77);
    const auto k80 = hn::Set(d, static_cast<hn::TFromD<D>>(0.400477129037481));
    const auto t81 = hn::NegMulAdd(k80, t3, t7);
    const auto t82 = hn::NegMulAdd(k76, t81, x13);
    const auto t83 = hn::MulAdd(k78, t11, t82);
    const auto t84 = hn::NegMulAdd(k72, t15, t83);
    const auto t85 = hn::NegMulAdd(k67, t19, t84);
    const auto t86 = hn::MulAdd(k74, t23, t85);
    const auto k87 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5850656924398255));
    const auto t88 = hn::NegMulAdd(k87, t3, t7);
    const auto k89 = hn::Set(d, static_cast<hn::TFromD<D>>(0.12414408164524571));
    const auto t90 = hn::NegMulAdd(k89, t11, t88);
    const auto t91 = hn::MulAdd(k78, t90, x13);
    const auto t92 = hn::NegMulAdd(k76, t15, t91);
    const auto t93 = hn::MulAdd(k74, t19, t92);
    const auto t94 = hn::MulAdd(k70, t23, t93);
    const auto k95 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7589266394893539));
    const auto t96 = hn::NegMulAdd(k95, t7, t3);
    const auto k97 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8453392675473829));
    const auto t98 = hn::NegMulAdd(k97, t96, t11);
    const auto t99 = hn::NegMulAdd(k80, t15, t98);
    const auto t100 = hn::NegMulAdd(k76, t99, x13);
    const auto t101 = hn::MulAdd(k78, t19, t100);
    const auto t102 = hn::NegMulAdd(k67, t23, t101);
    const auto k103 = hn::Set(d, static_cast<hn::TFromD<D>>(0.1361294934623116));
    const auto t104 = hn::MulAdd(k103, t7, t3);
    const auto t105 = hn::NegMulAdd(k97, t11, t104);
    const auto k106 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9119558039023766));
    const auto t107 = hn::NegMulAdd(k106, t105, t15);
    const auto k108 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3652174421558918));
    const auto t109 = hn::MulAdd(k108, t19, t107);
    const auto t110 = hn::MulAdd(k78, t109, x13);
    const auto t111 = hn::NegMulAdd(k72, t23, t110);
    const auto k112 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7709120513064198));
    const auto t113 = hn::MulAdd(k112, t7, t3);
    const auto t114 = hn::Add(t3, t7);
    const auto t115 = hn::Add(t114, t11);
    const auto t116 = hn::MulAdd(k108, t11, t113);
    const auto t117 = hn::NegMulAdd(k89, t15, t116);
    const auto t118 = hn::Add(t115, t15);
    const auto t119 = hn::Add(t118, t19);
    const auto t120 = hn::NegMulAdd(k87, t19, t117);
    const auto t121 = hn::NegMulAdd(k106, t23, t120);
    const auto t122 = hn::Add(t119, t23);
    const auto t123 = hn::Sub(t122, x13);
    const auto t124 = hn::MulAdd(k78, t121, x13);
    const auto x6 = io.Load(6);
    const auto x2 = io.Load(2);
    const auto t127 = hn::NegMulAdd(k24, x6, x2);
    const auto x10 = io.Load(10);
    const auto t129 = hn::NegMulAdd(k26, x10, t127);
    const auto x14 = io.Load(14);
    const auto t131 = hn::MulAdd(k28, x14, t129);
    const auto x18 = io.Load(18);
    const auto t133 = hn::MulAdd(k30, x18, t131);
    const auto x22 = io.Load(22);
    const auto t135 = hn::MulAdd(k32, x22, t133);
    const auto t136 = hn::NegMulAdd(k34, x6, x2);
    const auto t137 = hn::MulAdd(k36, x10, t136);
    const auto t138 = hn::NegMulAdd(k38, x14, t137);
    const auto t139 = hn::NegMulAdd(k24, t138, x18);
    const auto t140 = hn::MulAdd(k28, x22, t139);
    const auto t141 = hn::MulAdd(k42, x6, x2);
    const auto t142 = hn::MulAdd(k26, t141, x10);
    const auto t143 = hn::NegMulAdd(k30, x14, t142);
    const auto t144 = hn::MulAdd(k28, x18, t143);
    const auto t145 = hn::MulAdd(k24, x22, t144);
    const auto t146 = hn::MulAdd(k48, x2, x6);
    const auto t147 = hn::MulAdd(k50, x10, t146);
    const auto t148 = hn::MulAdd(k38, t147, x14);
    const auto t149 = hn::MulAdd(k36, x18, t148);
    const auto t150 = hn::NegMulAdd(k24, t149, x22);
    const auto t151 = hn::MulAdd(k30, x2, x6);
    const auto t152 = hn::MulAdd(k56, x2, x6);
    const auto t153 = hn::NegMulAdd(k58, t152, x10);
    const auto t154 = hn::NegMulAdd(k28, x10, t151);
    const auto t155 = hn::MulAdd(k32, x14, t154);
    const auto t156 = hn::MulAdd(k24, t153, x14);
    const auto t157 = hn::NegMulAdd(k26, x18, t156);
    const auto t158 = hn::NegMulAdd(k24, x18, t155);
    const auto t159 = hn::MulAdd(k26, x22, t158);
    const auto t160 = hn::MulAdd(k30, x22, t157);
    const auto x24 = io.Load(24);
    const auto x0 = io.Load(0);
    const auto t163 = hn::MulAdd(k67, x24, x0);
    const auto x20 = io.Load(20);
    const auto t165 = hn::NegMulAdd(k70, x20, t163);
    const auto x16 = io.Load(16);
    const auto t167 = hn::MulAdd(k72, x16, t165);
    const auto x12 = io.Load(12);
    const auto t169 = hn::NegMulAdd(k74, x12, t167);
    const auto x8 = io.Load(8);
    const auto t171 = hn::MulAdd(k76, x8, t169);
    const auto x4 = io.Load(4);
    const auto t173 = hn::NegMulAdd(k78, x4, t171);
    const auto t174 = hn::NegMulAdd(k80, x24, x20);
    const auto t175 = hn::MulAdd(k76, t174, x0);
    const auto t176 = hn::NegMulAdd(k78, x16, t175);
    const auto t177 = hn::MulAdd(k72, x12, t176);
    const auto t178 = hn::MulAdd(k67, x8, t177);
    const auto t179 = hn::NegMulAdd(k74, x4, t178);
    const auto t180 = hn::NegMulAdd(k87, x24, x20);
    const auto t181 = hn::NegMulAdd(k89, x16, t180);
    const auto t182 = hn::NegMulAdd(k78, t181, x0);
    const auto t183 = hn::MulAdd(k76, x12, t182);
    const auto t184 = hn::NegMulAdd(k74, x8, t183);
    const auto t185 = hn::NegMulAdd(k70, x4, t184);
    const auto t186 = hn::NegMulAdd(k95, x20, x24);
    const auto t187 = hn::NegMulAdd(k97, t186, x16);
    const auto t188 = hn::NegMulAdd(k80, x12, t187);
    const auto t189 = hn::MulAdd(k76, t188, x0);
    const auto t190 = hn::NegMulAdd(k78, x8, t189);
    const auto t191 = hn::MulAdd(k67, x4, t190);
    const auto t192 = hn::MulAdd(k103, x20, x24);
    const auto t193 = hn::NegMulAdd(k97, x16, t192);
    const auto t194 = hn::NegMulAdd(k106, t193, x12);
    const auto t195 = hn::MulAdd(k108, x8, t194);
    const auto t196 = hn::NegMulAdd(k78, t195, x0);
    const auto t197 = hn::MulAdd(k72, x4, t196);
    const auto t198 = hn::MulAdd(k112, x20, x24);
    const auto t199 = hn::Add(x24, x20);
    const auto t200 = hn::Add(t199, x16);
    const auto t201 = hn::MulAdd(k108, x16, t198);
    const auto t202 = hn::NegMulAdd(k89, x12, t201);
    const auto t203 = hn::Add(t200, x12);
    const auto t204 = hn::Add(t203, x8);
    const auto t205 = hn::NegMulAdd(k87, x8, t202);
    const auto t206 = hn::NegMulAdd(k106, x4, t205);
    const auto t207 = hn::Add(t204, x4);
    const auto t208 = hn::Add(t207, x0);
    const auto t209 = hn::NegMulAdd(k78, t206, x0);
    const auto k210 = hn::Set(d, static_cast<hn::TFromD<D>>(0.992708874098054));
    const auto t211 = hn::NegMulAdd(k210, t66, t124);
    const auto t212 = hn::MulAdd(k210, t66, t124);
    const auto t213 = hn::Add(t135, t173);
    const auto t214 = hn::Sub(t173, t135);
    const auto t215 = hn::MulAdd(k210, t54, t102);
    const auto t216 = hn::NegMulAdd(k210, t54, t102);
    const auto t217 = hn::Sub(t179, t140);
    const auto t218 = hn::Add(t140, t179);
    const auto t219 = hn::NegMulAdd(k210, t41, t86);
    const auto t220 = hn::MulAdd(k210, t41, t86);
    const auto t221 = hn::Add(t145, t185);
    const auto t222 = hn::Sub(t185, t145);
    const auto t223 = hn::NegMulAdd(k210, t33, t79);
    const auto t224 = hn::MulAdd(k210, t33, t79);
    const auto t225 = hn::Sub(t191, t150);
    const auto t226 = hn::Add(t150, t191);
    const auto t227 = hn::MulAdd(k210, t47, t94);
    const auto t228 = hn::NegMulAdd(k210, t47, t94);
    const auto t229 = hn::Add(t159, t197);
    const auto t230 = hn::Sub(t197, t159);
    const auto t231 = hn::MulAdd(k210, t65, t111);
    const auto t232 = hn::NegMulAdd(k210, t65, t111);
    const auto t233 = hn::Sub(t209, t160);
    const auto t234 = hn::Add(t160, t209);
    const auto t235 = hn::Sub(t214, t212);
    const auto t236 = hn::Add(t212, t214);
    io.Store(0, t236);
    io.Store(25, t235);
    const auto t239 = hn::Add(t216, t218);
    const auto t240 = hn::Sub(t218, t216);
    io.Store(1, t240);
    io.Store(24, t239);
    const auto t243 = hn::Add(t220, t222);
    const auto t244 = hn::Sub(t222, t220);
    io.Store(2, t244);
    io.Store(23, t243);
    const auto t247 = hn::Sub(t226, t224);
    const auto t248 = hn::Add(t224, t226);
    io.Store(3, t248);
    io.Store(22, t247);
    const auto t251 = hn::Sub(t230, t228);
    const auto t252 = hn::Add(t228, t230);
    io.Store(4, t252);
    io.Store(21, t251);
    const auto t255 = hn::Add(t232, t234);
    const auto t256 = hn::Sub(t234, t232);
    io.Store(5, t256);
    io.Store(20, t255);
    const auto t259 = hn::Sub(t208, t123);
    const auto t260 = hn::Add(t123, t208);
    io.Store(6, t260);
    io.Store(19, t259);
    const auto t263 = hn::Sub(t233, t231);
    const auto t264 = hn::Add(t231, t233);
    io.Store(7, t264);
    io.Store(18, t263);
    const auto t267 = hn::Sub(t229, t227);
    const auto t268 = hn::Add(t227, t229);
    io.Store(8, t268);
    io.Store(17, t267);
    const auto t271 = hn::Add(t223, t225);
    const auto t272 = hn::Sub(t225, t223);
    io.Store(9, t272);
    io.Store(16, t271);
    const auto t275 = hn::Add(t219, t221);
    const auto t276 = hn::Sub(t221, t219);
    io.Store(10, t276);
    io.Store(15, t275);
    const auto t279 = hn::Sub(t217, t215);
    const auto t280 = hn::Add(t215, t217);
    io.Store(11, t280);
    io.Store(14, t279);
    const auto t283 = hn::Sub(t213, t211);
    const auto t284 = hn::Add(t211, t213);
    io.Store(12, t284);
    io.Store(13, t283);
  }
};

// 54 additions, 0 multiplications, 128 fused multiply-adds.
template <>
struct Dct3<28> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of28;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7095378385653177));
    const auto x11 = io.Load(11);
    const auto x17 = io.Load(17);
    const auto t3 = hn::NegMulAdd(k0, x11, x17);
    const auto t4 = hn::MulAdd(k0, x17, x11);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.893654636680067));
    const auto x13 = io.Load(13);
    const auto x15 = io.Load(15);
    const auto t8 = hn::MulAdd(k5, x13, x15);
    const auto t9 = hn::NegMulAdd(k5, x15, x13);
    const auto t10 = hn::Sub(t9, t4);
    const auto t11 = hn::Add(t4, t9);
    const auto t12 = hn::Sub(t3, t8);
    const auto t13 = hn::Add(t3, t8);
    const auto k14 = hn::Set(d, static_cast<hn::TFromD<D>>(0.056158795410749494));
    const auto x1 = io.Load(1);
    const auto x27 = io.Load(27);
    const auto t17 = hn::MulAdd(k14, x1, x27);
    const auto t18 = hn::NegMulAdd(k14, x27, x1);
    const auto k19 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x7 = io.Load(7);
    const auto x21 = io.Load(21);
    const auto t22 = hn::NegMulAdd(k19, x7, x21);
    const auto t23 = hn::MulAdd(k19, x21, x7);
    const auto k24 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5526804642068524));
    const auto x9 = io.Load(9);
    const auto x19 = io.Load(19);
    const auto t27 = hn::MulAdd(k24, x9, x19);
    const auto t28 = hn::NegMulAdd(k24, x19, x9);
    const auto t29 = hn::Sub(t28, t23);
    const auto t30 = hn::Add(t23, t28);
    const auto t31 = hn::Sub(t22, t27);
    const auto t32 = hn::Add(t22, t27);
    const auto k33 = hn::Set(d, static_cast<hn::TFromD<D>>(0.16990683381330984));
    const auto x3 = io.Load(3);
    const auto x25 = io.Load(25);
    const auto t36 = hn::NegMulAdd(k33, x3, x25);
    const auto t37 = hn::MulAdd(k33, x25, x3);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2880950370053439));
    const auto x5 = io.Load(5);
    const auto x23 = io.Load(23);
    const auto t41 = hn::MulAdd(k38, x5, x23);
    const auto t42 = hn::NegMulAdd(k38, x23, x5);
    const auto t43 = hn::Sub(t42, t37);
    const auto t44 = hn::Add(t37, t42);
    const auto t45 = hn::Sub(t36, t41);
    const auto t46 = hn::Add(t36, t41);
    const auto k47 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8019377358048383));
    const auto t48 = hn::NegMulAdd(k47, t29, t10);
    const auto k49 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4450418679126288));
    const auto t50 = hn::MulAdd(k49, t43, t48);
    const auto t51 = hn::NegMulAdd(k47, t31, t12);
    const auto t52 = hn::MulAdd(k49, t45, t51);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5549581320873712));
    const auto t54 = hn::MulAdd(k53, t29, t10);
    const auto t55 = hn::MulAdd(k49, t10, t29);
    const auto t56 = hn::MulAdd(k47, t43, t55);
    const auto t57 = hn::NegMulAdd(k47, t54, t43);
    const auto t58 = hn::MulAdd(k53, t31, t12);
    const auto t59 = hn::MulAdd(k49, t12, t31);
    const auto t60 = hn::MulAdd(k47, t45, t59);
    const auto t61 = hn::NegMulAdd(k47, t58, t45);
    const auto k62 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2225209339563144));
    const auto t63 = hn::NegMulAdd(k62, t13, t17);
    const auto k64 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6234898018587335));
    const auto t65 = hn::MulAdd(k64, t32, t63);
    const auto k66 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9009688679024191));
    const auto t67 = hn::NegMulAdd(k66, t46, t65);
    const auto t68 = hn::NegMulAdd(k62, t11, t18);
    const auto t69 = hn::MulAdd(k64, t30, t68);
    const auto t70 = hn::NegMulAdd(k66, t44, t69);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6920214716300959));
    const auto t72 = hn::NegMulAdd(k71, t13, t32);
    const auto t73 = hn::NegMulAdd(k66, t72, t17);
    const auto t74 = hn::NegMulAdd(k62, t46, t73);
    const auto t75 = hn::NegMulAdd(k71, t11, t30);
    const auto t76 = hn::NegMulAdd(k66, t75, t18);
    const auto t77 = hn::NegMulAdd(k62, t44, t76);
    const auto k78 = hn::Set(d, static_cast<hn::TFromD<D>>(0.24697960371746705));
    const auto t79 = hn::MulAdd(k78, t32, t13);
    const auto t80 = hn::Add(t13, t32);
    const auto t81 = hn::Add(t80, t46);
    const auto t82 = hn::NegMulAdd(k71, t46, t79);
    const auto t83 = hn::NegMulAdd(k66, t82, t17);
    const auto t84 = hn::Add(t81, t17);
    const auto t85 = hn::MulAdd(k78, t30, t11);
    const auto t86 = hn::Add(t11, t30);
    const auto t87 = hn::Add(t86, t44);
    const auto t88 = hn::NegMulAdd(k71, t44, t85);
    const auto t89 = hn::NegMulAdd(k66, t88, t18);
    const auto t90 = hn::Add(t87, t18);
    const auto k91 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9749279121818236));
    const auto t92 = hn::NegMulAdd(k91, t56, t83);
    const auto t93 = hn::MulAdd(k91, t56, t83);
    const auto t94 = hn::NegMulAdd(k91, t60, t89);
    const auto t95 = hn::MulAdd(k91, t60, t89);
    const auto t96 = hn::NegMulAdd(k91, t57, t74);
    const auto t97 = hn::MulAdd(k91, t57, t74);
    const auto t98 = hn::NegMulAdd(k91, t61, t77);
    const auto t99 = hn::MulAdd(k91, t61, t77);
    const auto t100 = hn::NegMulAdd(k91, t50, t67);
    const auto t101 = hn::MulAdd(k91, t50, t67);
    const auto t102 = hn::NegMulAdd(k91, t52, t70);
    const auto t103 = hn::MulAdd(k91, t52, t70);
    const auto x22 = io.Load(22);
    const auto x6 = io.Load(6);
    const auto t106 = hn::Sub(x22, x6);
    const auto t107 = hn::Add(x22, x6);
    const auto x18 = io.Load(18);
    const auto x10 = io.Load(10);
    const auto t110 = hn::Sub(x18, x10);
    const auto t111 = hn::Add(x18, x10);
    const auto x2 = io.Load(2);
    const auto x26 = io.Load(26);
    const auto t114 = hn::Sub(x2, x26);
    const auto t115 = hn::Add(x26, x2);
    const auto t116 = hn::NegMulAdd(k47, t110, t106);
    const auto t117 = hn::MulAdd(k49, t114, t116);
    const auto t118 = hn::MulAdd(k53, t110, t106);
    const auto t119 = hn::MulAdd(k49, t106, t110);
    const auto t120 = hn::MulAdd(k47, t114, t119);
    const auto t121 = hn::NegMulAdd(k47, t118, t114);
    const auto x14 = io.Load(14);
    const auto t123 = hn::NegMulAdd(k62, t107, x14);
    const auto t124 = hn::MulAdd(k64, t111, t123);
    const auto t125 = hn::NegMulAdd(k66, t115, t124);
    const auto t126 = hn::NegMulAdd(k71, t107, t111);
    const auto t127 = hn::NegMulAdd(k66, t126, x14);
    const auto t128 = hn::NegMulAdd(k62, t115, t127);
    const auto t129 = hn::MulAdd(k78, t111, t107);
    const auto t130 = hn::Add(t107, t111);
    const auto t131 = hn::Add(t130, t115);
    const auto t132 = hn::NegMulAdd(k71, t115, t129);
    const auto t133 = hn::NegMulAdd(k66, t132, x14);
    const auto t134 = hn::Add(t131, x14);
    const auto x12 = io.Load(12);
    const auto x4 = io.Load(4);
    const auto t137 = hn::NegMulAdd(k47, x12, x4);
    const auto x20 = io.Load(20);
    const auto t139 = hn::MulAdd(k49, x20, t137);
    const auto t140 = hn::MulAdd(k53, x12, x4);
    const auto t141 = hn::MulAdd(k49, x4, x12);
    const auto t142 = hn::MulAdd(k47, x20, t141);
    const auto t143 = hn::NegMulAdd(k47, t140, x20);
    const auto x24 = io.Load(24);
    const auto x0 = io.Load(0);
    const auto t146 = hn::NegMulAdd(k62, x24, x0);
    const auto x16 = io.Load(16);
    const auto t148 = hn::MulAdd(k64, x16, t146);
    const auto x8 = io.Load(8);
    const auto t150 = hn::NegMulAdd(k66, x8, t148);
    const auto t151 = hn::NegMulAdd(k71, x24, x16);
    const auto t152 = hn::NegMulAdd(k66, t151, x0);
    const auto t153 = hn::NegMulAdd(k62, x8, t152);
    const auto t154 = hn::MulAdd(k78, x16, x24);
    const auto t155 = hn::Add(x24, x16);
    const auto t156 = hn::Add(t155, x8);
    const auto t157 = hn::NegMulAdd(k71, x8, t154);
    const auto t158 = hn::NegMulAdd(k66, t157, x0);
    const auto t159 = hn::Add(t156, x0);
    const auto t160 = hn::NegMulAdd(k91, t120, t133);
    const auto t161 = hn::MulAdd(k91, t120, t133);
    const auto t162 = hn::Sub(t150, t139);
    const auto t163 = hn::Add(t139, t150);
    const auto t164 = hn::MulAdd(k91, t117, t125);
    const auto t165 = hn::NegMulAdd(k91, t117, t125);
    const auto t166 = hn::Add(t143, t153);
    const auto t167 = hn::Sub(t153, t143);
    const auto t168 = hn::MulAdd(k91, t121, t128);
    const auto t169 = hn::NegMulAdd(k91, t121, t128);
    const auto t170 = hn::Sub(t158, t142);
    const auto t171 = hn::Add(t142, t158);
    const auto t172 = hn::Sub(t163, t161);
    const auto t173 = hn::Add(t161, t163);
    const auto k174 = hn::Set(d, static_cast<hn::TFromD<D>>(0.22824347439014994));
    const auto t175 = hn::NegMulAdd(k174, t94, t92);
    const auto t176 = hn::MulAdd(k174, t92, t94);
    const auto t177 = hn::Add(t165, t167);
    const auto t178 = hn::Sub(t167, t165);
    const auto t179 = hn::MulAdd(k174, t95, t93);
    const auto t180 = hn::NegMulAdd(k174, t93, t95);
    const auto t181 = hn::Add(t169, t171);
    const auto t182 = hn::Sub(t171, t169);
    const auto k183 = hn::Set(d, static_cast<hn::TFromD<D>>(0.48157461880752866));
    const auto t184 = hn::NegMulAdd(k183, t98, t96);
    const auto t185 = hn::MulAdd(k183, t96, t98);
    const auto t186 = hn::Sub(t159, t134);
    const auto t187 = hn::Add(t134, t159);
    const auto t188 = hn::MulAdd(k183, t99, t97);
    const auto t189 = hn::NegMulAdd(k183, t97, t99);
    const auto t190 = hn::Sub(t170, t168);
    const auto t191 = hn::Add(t168, t170);
    const auto k192 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7974733888824039));
    const auto t193 = hn::NegMulAdd(k192, t102, t100);
    const auto t194 = hn::MulAdd(k192, t100, t102);
    const auto t195 = hn::Add(t164, t166);
    const auto t196 = hn::Sub(t166, t164);
    const auto t197 = hn::MulAdd(k192, t103, t101);
    const auto t198 = hn::NegMulAdd(k192, t101, t103);
    const auto t199 = hn::Add(t160, t162);
    const auto t200 = hn::Sub(t162, t160);
    const auto t201 = hn::Sub(t173, t90);
    const auto t202 = hn::Add(t90, t173);
    io.Store(0, t202);
    io.Store(27, t201);
    const auto t205 = hn::NegMulAdd(k91, t176, t178);
    const auto t206 = hn::MulAdd(k91, t176, t178);
    io.Store(1, t206);
    io.Store(26, t205);
    const auto t209 = hn::NegMulAdd(k91, t180, t182);
    const auto t210 = hn::MulAdd(k91, t180, t182);
    io.Store(2, t210);
    io.Store(25, t209);
    const auto t213 = hn::NegMulAdd(k66, t185, t187);
    const auto t214 = hn::MulAdd(k66, t185, t187);
    io.Store(3, t214);
    io.Store(24, t213);
    const auto t217 = hn::NegMulAdd(k66, t189, t191);
    const auto t218 = hn::MulAdd(k66, t189, t191);
    io.Store(4, t218);
    io.Store(23, t217);
    const auto k221 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7818314824680298));
    const auto t222 = hn::NegMulAdd(k221, t194, t196);
    const auto t223 = hn::MulAdd(k221, t194, t196);
    io.Store(5, t223);
    io.Store(22, t222);
    const auto t226 = hn::NegMulAdd(k221, t198, t200);
    const auto t227 = hn::MulAdd(k221, t198, t200);
    io.Store(6, t227);
    io.Store(21, t226);
    const auto t230 = hn::NegMulAdd(k221, t197, t199);
    const auto t231 = hn::MulAdd(k221, t197, t199);
    io.Store(7, t231);
    io.Store(20, t230);
    const auto t234 = hn::MulAdd(k221, t193, t195);
    const auto t235 = hn::NegMulAdd(k221, t193, t195);
    io.Store(8, t235);
    io.Store(19, t234);
    const auto t238 = hn::NegMulAdd(k66, t188, t190);
    const auto t239 = hn::MulAdd(k66, t188, t190);
    io.Store(9, t239);
    io.Store(18, t238);
    const auto t242 = hn::MulAdd(k66, t184, t186);
    const auto t243 = hn::NegMulAdd(k66, t184, t186);
    io.Store(10, t243);
    io.Store(17, t242);
    const auto t246 = hn::NegMulAdd(k91, t179, t181);
    const auto t247 = hn::MulAdd(k91, t179, t181);
    io.Store(11, t247);
    io.Store(16, t246);
    const auto t250 = hn::MulAdd(k91, t175, t177);
    const auto t251 = hn::NegMulAdd(k91, t175, t177);
    io.Store(12, t251);
    io.Store(15, t250);
    const auto t254 = hn::Sub(t172, t84);
    const auto t255 = hn::Add(t84, t172);
    io.Store(13, t255);
    io.Store(14, t254);
  }
};

// 88 additions, 0 multiplications, 98 fused multiply-adds.
template <>
struct Dct3<32> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of32;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.14833598753834742));
    const auto x29 = io.Load(29);
    const auto x3 = io.Load(3);
    const auto t3 = hn::MulAdd(k0, x29, x3);
    const auto t4 = hn::NegMulAdd(k0, x3, x29);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7416505462720354));
    const auto x19 = io.Load(19);
    const auto x13 = io.Load(13);
    const auto t8 = hn::NegMulAdd(k5, x19, x13);
    const auto t9 = hn::MulAdd(k5, x13, x19);
    const auto t10 = hn::Add(t3, t8);
    const auto t11 = hn::Sub(t8, t3);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5993769336819238));
    const auto x21 = io.Load(21);
    const auto x11 = io.Load(11);
    const auto t15 = hn::MulAdd(k12, x21, x11);
    const auto t16 = hn::NegMulAdd(k12, x11, x21);
    const auto k17 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25048696019130545));
    const auto x27 = io.Load(27);
    const auto x5 = io.Load(5);
    const auto t20 = hn::NegMulAdd(k17, x27, x5);
    const auto t21 = hn::MulAdd(k17, x5, x27);
    const auto t22 = hn::Add(t15, t20);
    const auto t23 = hn::Sub(t20, t15);
    const auto t24 = hn::Add(t10, t22);
    const auto t25 = hn::Sub(t22, t10);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3578057213145241));
    const auto x25 = io.Load(25);
    const auto x7 = io.Load(7);
    const auto t29 = hn::MulAdd(k26, x25, x7);
    const auto t30 = hn::NegMulAdd(k26, x7, x25);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4729647758913199));
    const auto x23 = io.Load(23);
    const auto x9 = io.Load(9);
    const auto t34 = hn::NegMulAdd(k31, x23, x9);
    const auto t35 = hn::MulAdd(k31, x9, x23);
    const auto t36 = hn::Add(t29, t34);
    const auto t37 = hn::Sub(t34, t29);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9063471690191471));
    const auto x17 = io.Load(17);
    const auto x15 = io.Load(15);
    const auto t41 = hn::MulAdd(k38, x17, x15);
    const auto t42 = hn::NegMulAdd(k38, x15, x17);
    const auto k43 = hn::Set(d, static_cast<hn::TFromD<D>>(0.049126849769467254));
    const auto x31 = io.Load(31);
    const auto x1 = io.Load(1);
    const auto t46 = hn::NegMulAdd(k43, x31, x1);
    const auto t47 = hn::MulAdd(k43, x1, x31);
    const auto t48 = hn::Add(t41, t46);
    const auto t49 = hn::Sub(t46, t41);
    const auto t50 = hn::Add(t36, t48);
    const auto t51 = hn::Sub(t48, t36);
    const auto t52 = hn::Add(t24, t50);
    const auto t53 = hn::Sub(t50, t24);
    const auto k54 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto x26 = io.Load(26);
    const auto x6 = io.Load(6);
    const auto t57 = hn::MulAdd(k54, x26, x6);
    const auto t58 = hn::NegMulAdd(k54, x6, x26);
    const auto k59 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto x22 = io.Load(22);
    const auto x10 = io.Load(10);
    const auto t62 = hn::NegMulAdd(k59, x22, x10);
    const auto t63 = hn::MulAdd(k59, x10, x22);
    const auto t64 = hn::Add(t57, t62);
    const auto t65 = hn::Sub(t62, t57);
    const auto k66 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto x18 = io.Load(18);
    const auto x14 = io.Load(14);
    const auto t69 = hn::MulAdd(k66, x18, x14);
    const auto t70 = hn::NegMulAdd(k66, x14, x18);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto x30 = io.Load(30);
    const auto x2 = io.Load(2);
    const auto t74 = hn::NegMulAdd(k71, x30, x2);
    const auto t75 = hn::MulAdd(k71, x2, x30);
    const auto t76 = hn::Add(t69, t74);
    const auto t77 = hn::Sub(t74, t69);
    const auto t78 = hn::Add(t64, t76);
    const auto t79 = hn::Sub(t76, t64);
    const auto k80 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x20 = io.Load(20);
    const auto x12 = io.Load(12);
    const auto t83 = hn::MulAdd(k80, x20, x12);
    const auto t84 = hn::NegMulAdd(k80, x12, x20);
    const auto k85 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x28 = io.Load(28);
    const auto x4 = io.Load(4);
    const auto t88 = hn::NegMulAdd(k85, x28, x4);
    const auto t89 = hn::MulAdd(k85, x4, x28);
    const auto t90 = hn::Add(t83, t88);
    const auto t91 = hn::Sub(t88, t83);
    const auto k92 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x24 = io.Load(24);
    const auto x8 = io.Load(8);
    const auto t95 = hn::NegMulAdd(k92, x24, x8);
    const auto t96 = hn::MulAdd(k92, x8, x24);
    const auto x16 = io.Load(16);
    const auto x0 = io.Load(0);
    const auto t99 = hn::Add(x16, x0);
    const auto t100 = hn::Sub(x0, x16);
    const auto t101 = hn::Add(t95, t99);
    const auto t102 = hn::Sub(t99, t95);
    const auto t103 = hn::Add(t90, t101);
    const auto t104 = hn::Sub(t101, t90);
    const auto t105 = hn::Add(t78, t103);
    const auto t106 = hn::Sub(t103, t78);
    const auto t107 = hn::Add(t52, t105);
    const auto t108 = hn::Sub(t105, t52);
    io.Store(31, t108);
    io.Store(0, t107);
    const auto t111 = hn::Sub(t4, t9);
    const auto t112 = hn::Add(t4, t9);
    const auto t113 = hn::Sub(t23, t111);
    const auto t114 = hn::Add(t111, t23);
    const auto t115 = hn::Sub(t21, t16);
    const auto t116 = hn::Add(t16, t21);
    const auto t117 = hn::Sub(t115, t11);
    const auto t118 = hn::Add(t11, t115);
    const auto t119 = hn::Sub(t113, t117);
    const auto t120 = hn::Add(t117, t113);
    const auto t121 = hn::Sub(t47, t42);
    const auto t122 = hn::Add(t42, t47);
    const auto t123 = hn::Sub(t37, t121);
    const auto t124 = hn::Add(t37, t121);
    const auto k125 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t126 = hn::MulAdd(k125, t119, t123);
    const auto t127 = hn::NegMulAdd(k125, t119, t123);
    const auto t128 = hn::Sub(t30, t35);
    const auto t129 = hn::Add(t30, t35);
    const auto t130 = hn::Sub(t49, t128);
    const auto t131 = hn::Add(t128, t49);
    const auto t132 = hn::MulAdd(k125, t120, t130);
    const auto t133 = hn::NegMulAdd(k125, t120, t130);
    const auto t134 = hn::NegMulAdd(k85, t126, t132);
    const auto t135 = hn::MulAdd(k85, t132, t126);
    const auto t136 = hn::Sub(t75, t70);
    const auto t137 = hn::Add(t70, t75);
    const auto t138 = hn::Sub(t65, t136);
    const auto t139 = hn::Add(t65, t136);
    const auto t140 = hn::Sub(t58, t63);
    const auto t141 = hn::Add(t58, t63);
    const auto t142 = hn::Sub(t77, t140);
    const auto t143 = hn::Add(t140, t77);
    const auto t144 = hn::NegMulAdd(k92, t138, t142);
    const auto t145 = hn::MulAdd(k92, t142, t138);
    const auto t146 = hn::Sub(t89, t84);
    const auto t147 = hn::Add(t84, t89);
    const auto t148 = hn::Add(t146, t91);
    const auto t149 = hn::Sub(t91, t146);
    const auto t150 = hn::Add(t96, t100);
    const auto t151 = hn::Sub(t100, t96);
    const auto t152 = hn::MulAdd(k125, t148, t150);
    const auto t153 = hn::NegMulAdd(k125, t148, t150);
    const auto k154 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t155 = hn::MulAdd(k154, t144, t152);
    const auto t156 = hn::NegMulAdd(k154, t144, t152);
    const auto k157 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t158 = hn::MulAdd(k157, t134, t155);
    const auto t159 = hn::NegMulAdd(k157, t134, t155);
    io.Store(30, t159);
    io.Store(1, t158);
    const auto t162 = hn::Add(t112, t116);
    const auto t163 = hn::Sub(t112, t116);
    const auto t164 = hn::Add(t129, t122);
    const auto t165 = hn::Sub(t122, t129);
    const auto t166 = hn::Add(t162, t164);
    const auto t167 = hn::Sub(t164, t162);
    const auto t168 = hn::Sub(t106, t166);
    const auto t169 = hn::Add(t166, t106);
    io.Store(15, t169);
    io.Store(16, t168);
    const auto t172 = hn::NegMulAdd(k157, t135, t156);
    const auto t173 = hn::MulAdd(k157, t135, t156);
    io.Store(14, t173);
    io.Store(17, t172);
    const auto t176 = hn::Sub(t53, t167);
    const auto t177 = hn::Add(t167, t53);
    const auto t178 = hn::Add(t141, t137);
    const auto t179 = hn::Sub(t137, t141);
    const auto t180 = hn::Sub(t104, t178);
    const auto t181 = hn::Add(t178, t104);
    const auto t182 = hn::MulAdd(k125, t176, t180);
    const auto t183 = hn::NegMulAdd(k125, t176, t180);
    io.Store(23, t183);
    io.Store(8, t182);
    const auto t186 = hn::NegMulAdd(k80, t133, t127);
    const auto t187 = hn::MulAdd(k80, t127, t133);
    const auto t188 = hn::NegMulAdd(k154, t145, t153);
    const auto t189 = hn::MulAdd(k154, t145, t153);
    const auto k190 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8314696123025452));
    const auto t191 = hn::NegMulAdd(k190, t186, t188);
    const auto t192 = hn::MulAdd(k190, t186, t188);
    io.Store(22, t192);
    io.Store(9, t191);
    const auto t195 = hn::NegMulAdd(k125, t177, t181);
    const auto t196 = hn::MulAdd(k125, t177, t181);
    io.Store(7, t196);
    io.Store(24, t195);
    const auto t199 = hn::NegMulAdd(k190, t187, t189);
    const auto t200 = hn::MulAdd(k190, t187, t189);
    io.Store(6, t200);
    io.Store(25, t199);
    const auto t203 = hn::Add(t25, t165);
    const auto t204 = hn::Sub(t25, t165);
    const auto t205 = hn::Add(t163, t51);
    const auto t206 = hn::Sub(t51, t163);
    const auto t207 = hn::NegMulAdd(k92, t203, t205);
    const auto t208 = hn::MulAdd(k92, t205, t203);
    const auto t209 = hn::Sub(t79, t179);
    const auto t210 = hn::Add(t179, t79);
    const auto t211 = hn::Sub(t102, t147);
    const auto t212 = hn::Add(t147, t102);
    const auto t213 = hn::MulAdd(k125, t209, t211);
    const auto t214 = hn::NegMulAdd(k125, t209, t211);
    const auto t215 = hn::MulAdd(k154, t207, t213);
    const auto t216 = hn::NegMulAdd(k154, t207, t213);
    io.Store(27, t216);
    io.Store(4, t215);
    const auto t219 = hn::Add(t118, t114);
    const auto t220 = hn::Sub(t114, t118);
    const auto t221 = hn::NegMulAdd(k125, t219, t124);
    const auto t222 = hn::MulAdd(k125, t219, t124);
    const auto t223 = hn::NegMulAdd(k125, t220, t131);
    const auto t224 = hn::MulAdd(k125, t220, t131);
    const auto t225 = hn::MulAdd(k80, t221, t223);
    const auto t226 = hn::NegMulAdd(k80, t223, t221);
    const auto t227 = hn::MulAdd(k92, t143, t139);
    const auto t228 = hn::NegMulAdd(k92, t139, t143);
    const auto t229 = hn::NegMulAdd(k125, t149, t151);
    const auto t230 = hn::MulAdd(k125, t149, t151);
    const auto t231 = hn::MulAdd(k154, t227, t229);
    const auto t232 = hn::NegMulAdd(k154, t227, t229);
    const auto t233 = hn::MulAdd(k190, t225, t231);
    const auto t234 = hn::NegMulAdd(k190, t225, t231);
    io.Store(26, t234);
    io.Store(5, t233);
    const auto t237 = hn::NegMulAdd(k154, t208, t214);
    const auto t238 = hn::MulAdd(k154, t208, t214);
    io.Store(11, t238);
    io.Store(20, t237);
    const auto t241 = hn::MulAdd(k190, t226, t232);
    const auto t242 = hn::NegMulAdd(k190, t226, t232);
    io.Store(10, t242);
    io.Store(21, t241);
    const auto t245 = hn::MulAdd(k92, t206, t204);
    const auto t246 = hn::NegMulAdd(k92, t204, t206);
    const auto t247 = hn::NegMulAdd(k125, t210, t212);
    const auto t248 = hn::MulAdd(k125, t210, t212);
    const auto t249 = hn::MulAdd(k154, t245, t247);
    const auto t250 = hn::NegMulAdd(k154, t245, t247);
    io.Store(19, t250);
    io.Store(12, t249);
    const auto t253 = hn::MulAdd(k85, t224, t222);
    const auto t254 = hn::NegMulAdd(k85, t222, t224);
    const auto t255 = hn::NegMulAdd(k154, t228, t230);
    const auto t256 = hn::MulAdd(k154, t228, t230);
    const auto t257 = hn::MulAdd(k157, t253, t255);
    const auto t258 = hn::NegMulAdd(k157, t253, t255);
    io.Store(18, t258);
    io.Store(13, t257);
    const auto t261 = hn::NegMulAdd(k154, t246, t248);
    const auto t262 = hn::MulAdd(k154, t246, t248);
    io.Store(3, t262);
    io.Store(28, t261);
    const auto t265 = hn::NegMulAdd(k157, t254, t256);
    const auto t266 = hn::MulAdd(k157, t254, t256);
    io.Store(2, t266);
    io.Store(29, t265);
  }
};

// 88 additions, 0 multiplications, 182 fused multiply-adds.
template <>
struct Dct3<40> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of40;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.560026908474077));
    const auto x27 = io.Load(27);
    const auto x13 = io.Load(13);
    const auto t3 = hn::NegMulAdd(k0, x27, x13);
    const auto t4 = hn::MulAdd(k0, x13, x27);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.28202916830215313));
    const auto x33 = io.Load(33);
    const auto x7 = io.Load(7);
    const auto t8 = hn::MulAdd(k5, x33, x7);
    const auto t9 = hn::NegMulAdd(k5, x7, x33);
    const auto t10 = hn::Add(t3, t8);
    const auto t11 = hn::Sub(t3, t8);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.46100631442731815));
    const auto x29 = io.Load(29);
    const auto x11 = io.Load(11);
    const auto t15 = hn::MulAdd(k12, x29, x11);
    const auto t16 = hn::NegMulAdd(k12, x11, x29);
    const auto k17 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3689194771098271));
    const auto x31 = io.Load(31);
    const auto x9 = io.Load(9);
    const auto t20 = hn::NegMulAdd(k17, x31, x9);
    const auto t21 = hn::MulAdd(k17, x9, x31);
    const auto t22 = hn::Add(t15, t20);
    const auto t23 = hn::Sub(t20, t15);
    const auto t24 = hn::Add(t10, t22);
    const auto t25 = hn::Sub(t10, t22);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.11835779964076784));
    const auto x37 = io.Load(37);
    const auto x3 = io.Load(3);
    const auto t29 = hn::MulAdd(k26, x37, x3);
    const auto t30 = hn::NegMulAdd(k26, x3, x37);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7883364345850925));
    const auto x23 = io.Load(23);
    const auto x17 = io.Load(17);
    const auto t34 = hn::NegMulAdd(k31, x23, x17);
    const auto t35 = hn::MulAdd(k31, x17, x23);
    const auto t36 = hn::Add(t29, t34);
    const auto t37 = hn::Sub(t34, t29);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x35 = io.Load(35);
    const auto x5 = io.Load(5);
    const auto t41 = hn::NegMulAdd(k38, x35, x5);
    const auto t42 = hn::MulAdd(k38, x5, x35);
    const auto k43 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x25 = io.Load(25);
    const auto x15 = io.Load(15);
    const auto t46 = hn::MulAdd(k43, x25, x15);
    const auto t47 = hn::NegMulAdd(k43, x15, x25);
    const auto t48 = hn::Add(t41, t46);
    const auto t49 = hn::Sub(t41, t46);
    const auto t50 = hn::Add(t36, t48);
    const auto t51 = hn::Sub(t48, t36);
    const auto t52 = hn::Add(t24, t50);
    const auto k53 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9243904916582071));
    const auto x21 = io.Load(21);
    const auto x19 = io.Load(19);
    const auto t56 = hn::MulAdd(k53, x21, x19);
    const auto t57 = hn::NegMulAdd(k53, x19, x21);
    const auto k58 = hn::Set(d, static_cast<hn::TFromD<D>>(0.03929010700766964));
    const auto x39 = io.Load(39);
    const auto x1 = io.Load(1);
    const auto t61 = hn::NegMulAdd(k58, x39, x1);
    const auto t62 = hn::MulAdd(k58, x1, x39);
    const auto t63 = hn::Add(t56, t61);
    const auto t64 = hn::Sub(t61, t56);
    const auto t65 = hn::Add(t52, t63);
    const auto k66 = hn::Set(d, static_cast<hn::TFromD<D>>(0.612800788139932));
    const auto x26 = io.Load(26);
    const auto x14 = io.Load(14);
    const auto t69 = hn::MulAdd(k66, x26, x14);
    const auto t70 = hn::NegMulAdd(k66, x14, x26);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8540806854634666));
    const auto x22 = io.Load(22);
    const auto x18 = io.Load(18);
    const auto t74 = hn::NegMulAdd(k71, x22, x18);
    const auto t75 = hn::MulAdd(k71, x18, x22);
    const auto t76 = hn::Add(t69, t74);
    const auto t77 = hn::Sub(t69, t74);
    const auto k78 = hn::Set(d, static_cast<hn::TFromD<D>>(0.24007875908011603));
    const auto x34 = io.Load(34);
    const auto x6 = io.Load(6);
    const auto t81 = hn::MulAdd(k78, x34, x6);
    const auto t82 = hn::NegMulAdd(k78, x6, x34);
    const auto k83 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x30 = io.Load(30);
    const auto x10 = io.Load(10);
    const auto t86 = hn::NegMulAdd(k83, x30, x10);
    const auto t87 = hn::MulAdd(k83, x10, x30);
    const auto t88 = hn::Add(t81, t86);
    const auto t89 = hn::Sub(t86, t81);
    const auto t90 = hn::Add(t76, t88);
    const auto k91 = hn::Set(d, static_cast<hn::TFromD<D>>(0.07870170682461845));
    const auto x38 = io.Load(38);
    const auto x2 = io.Load(2);
    const auto t94 = hn::NegMulAdd(k91, x38, x2);
    const auto t95 = hn::MulAdd(k91, x2, x38);
    const auto t96 = hn::Add(t90, t94);
    const auto x4 = io.Load(4);
    const auto x36 = io.Load(36);
    const auto t99 = hn::Sub(x4, x36);
    const auto t100 = hn::Add(x36, x4);
    const auto x28 = io.Load(28);
    const auto x12 = io.Load(12);
    const auto t103 = hn::Sub(x28, x12);
    const auto t104 = hn::Add(x28, x12);
    const auto k105 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6180339887498949));
    const auto t106 = hn::MulAdd(k105, t99, t103);
    const auto t107 = hn::NegMulAdd(k105, t103, t99);
    const auto k108 = hn::Set(d, static_cast<hn::TFromD<D>>(0.38196601125010515));
    const auto t109 = hn::NegMulAdd(k108, t104, t100);
    const auto k110 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8090169943749475));
    const auto x20 = io.Load(20);
    const auto t112 = hn::MulAdd(k110, t109, x20);
    const auto k113 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9510565162951535));
    const auto t114 = hn::MulAdd(k113, t106, t112);
    const auto t115 = hn::NegMulAdd(k113, t106, t112);
    const auto k116 = hn::Set(d, static_cast<hn::TFromD<D>>(0.30901699437494745));
    const auto x32 = io.Load(32);
    const auto x0 = io.Load(0);
    const auto t119 = hn::MulAdd(k116, x32, x0);
    const auto x16 = io.Load(16);
    const auto t121 = hn::NegMulAdd(k110, x16, t119);
    const auto x24 = io.Load(24);
    const auto x8 = io.Load(8);
    const auto t124 = hn::MulAdd(k105, x24, x8);
    const auto t125 = hn::NegMulAdd(k105, x8, x24);
    const auto t126 = hn::Sub(t121, t124);
    const auto t127 = hn::Add(t124, t121);
    const auto t128 = hn::Add(t114, t126);
    const auto t129 = hn::Sub(t126, t114);
    const auto t130 = hn::Add(t96, t128);
    const auto t131 = hn::Sub(t128, t96);
    const auto t132 = hn::Add(t65, t130);
    const auto t133 = hn::Sub(t130, t65);
    io.Store(39, t133);
    io.Store(0, t132);
    const auto t136 = hn::Add(t37, t49);
    const auto t137 = hn::Sub(t49, t37);
    const auto t138 = hn::Add(t11, t23);
    const auto t139 = hn::Sub(t11, t23);
    const auto t140 = hn::MulAdd(k105, t136, t138);
    const auto t141 = hn::NegMulAdd(k105, t138, t136);
    const auto t142 = hn::Sub(t42, t47);
    const auto t143 = hn::Add(t42, t47);
    const auto t144 = hn::Sub(t35, t30);
    const auto t145 = hn::Add(t30, t35);
    const auto t146 = hn::Sub(t142, t144);
    const auto t147 = hn::Add(t144, t142);
    const auto t148 = hn::Sub(t4, t9);
    const auto t149 = hn::Add(t4, t9);
    const auto t150 = hn::Sub(t21, t16);
    const auto t151 = hn::Add(t16, t21);
    const auto t152 = hn::Sub(t148, t150);
    const auto t153 = hn::Add(t148, t150);
    const auto t154 = hn::Sub(t62, t57);
    const auto t155 = hn::Add(t57, t62);
    const auto t156 = hn::NegMulAdd(k116, t152, t154);
    const auto t157 = hn::MulAdd(k110, t146, t156);
    const auto t158 = hn::NegMulAdd(k113, t140, t157);
    const auto t159 = hn::MulAdd(k113, t140, t157);
    const auto t160 = hn::MulAdd(k105, t147, t153);
    const auto t161 = hn::NegMulAdd(k105, t153, t147);
    const auto t162 = hn::NegMulAdd(k116, t139, t64);
    const auto t163 = hn::MulAdd(k110, t137, t162);
    const auto t164 = hn::MulAdd(k113, t160, t163);
    const auto t165 = hn::NegMulAdd(k113, t160, t163);
    const auto k166 = hn::Set(d, static_cast<hn::TFromD<D>>(0.1583844403245363));
    const auto t167 = hn::MulAdd(k166, t158, t164);
    const auto t168 = hn::NegMulAdd(k166, t164, t158);
    const auto t169 = hn::NegMulAdd(k105, t77, t89);
    const auto t170 = hn::MulAdd(k105, t89, t77);
    const auto t171 = hn::Add(t82, t87);
    const auto t172 = hn::Sub(t82, t87);
    const auto t173 = hn::Add(t70, t75);
    const auto t174 = hn::Sub(t75, t70);
    const auto t175 = hn::NegMulAdd(k108, t171, t173);
    const auto t176 = hn::NegMulAdd(k110, t175, t95);
    const auto t177 = hn::NegMulAdd(k113, t169, t176);
    const auto t178 = hn::MulAdd(k113, t169, t176);
    const auto t179 = hn::NegMulAdd(k105, t174, t172);
    const auto t180 = hn::MulAdd(k105, t172, t174);
    const auto t181 = hn::NegMulAdd(k108, t88, t76);
    const auto t182 = hn::MulAdd(k116, t76, t94);
    const auto t183 = hn::NegMulAdd(k110, t181, t94);
    const auto t184 = hn::NegMulAdd(k110, t88, t182);
    const auto t185 = hn::NegMulAdd(k113, t179, t183);
    const auto t186 = hn::MulAdd(k113, t179, t183);
    const auto k187 = hn::Set(d, static_cast<hn::TFromD<D>>(0.32491969623290634));
    const auto t188 = hn::MulAdd(k187, t177, t185);
    const auto t189 = hn::NegMulAdd(k187, t185, t177);
    const auto t190 = hn::NegMulAdd(k108, x16, x32);
    const auto t191 = hn::Add(x32, x16);
    const auto t192 = hn::Add(t191, x0);
    const auto t193 = hn::NegMulAdd(k110, t190, x0);
    const auto t194 = hn::Add(t125, t193);
    const auto t195 = hn::Sub(t193, t125);
    const auto t196 = hn::NegMulAdd(k116, t100, x20);
    const auto t197 = hn::Add(t100, t104);
    const auto t198 = hn::MulAdd(k110, t104, t196);
    const auto t199 = hn::Sub(t197, x20);
    const auto t200 = hn::NegMulAdd(k113, t107, t198);
    const auto t201 = hn::MulAdd(k113, t107, t198);
    const auto t202 = hn::Sub(t194, t200);
    const auto t203 = hn::Add(t200, t194);
    const auto t204 = hn::MulAdd(k113, t188, t202);
    const auto t205 = hn::NegMulAdd(k113, t188, t202);
    const auto k206 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9876883405951378));
    const auto t207 = hn::MulAdd(k206, t167, t204);
    const auto t208 = hn::NegMulAdd(k206, t167, t204);
    io.Store(38, t208);
    io.Store(1, t207);
    const auto t211 = hn::NegMulAdd(k166, t159, t165);
    const auto t212 = hn::MulAdd(k166, t165, t159);
    const auto t213 = hn::NegMulAdd(k187, t178, t186);
    const auto t214 = hn::MulAdd(k187, t186, t178);
    const auto t215 = hn::Add(t199, t192);
    const auto t216 = hn::Sub(t192, t199);
    const auto t217 = hn::MulAdd(k113, t213, t215);
    const auto t218 = hn::NegMulAdd(k113, t213, t215);
    const auto t219 = hn::MulAdd(k206, t211, t217);
    const auto t220 = hn::NegMulAdd(k206, t211, t217);
    io.Store(37, t220);
    io.Store(2, t219);
    const auto t223 = hn::NegMulAdd(k105, t25, t51);
    const auto t224 = hn::MulAdd(k105, t51, t25);
    const auto t225 = hn::Add(t145, t143);
    const auto t226 = hn::Sub(t145, t143);
    const auto t227 = hn::Add(t149, t151);
    const auto t228 = hn::Sub(t151, t149);
    const auto t229 = hn::NegMulAdd(k108, t225, t227);
    const auto t230 = hn::NegMulAdd(k110, t229, t155);
    const auto t231 = hn::NegMulAdd(k113, t223, t230);
    const auto t232 = hn::MulAdd(k113, t223, t230);
    const auto t233 = hn::NegMulAdd(k105, t228, t226);
    const auto t234 = hn::MulAdd(k105, t226, t228);
    const auto t235 = hn::NegMulAdd(k108, t50, t24);
    const auto t236 = hn::MulAdd(k116, t24, t63);
    const auto t237 = hn::NegMulAdd(k110, t235, t63);
    const auto t238 = hn::NegMulAdd(k110, t50, t236);
    const auto t239 = hn::NegMulAdd(k113, t233, t237);
    const auto t240 = hn::MulAdd(k113, t233, t237);
    const auto t241 = hn::MulAdd(k187, t231, t239);
    const auto t242 = hn::NegMulAdd(k187, t239, t231);
    const auto t243 = hn::MulAdd(k116, t173, t95);
    const auto t244 = hn::Add(t173, t171);
    const auto t245 = hn::NegMulAdd(k110, t171, t243);
    const auto t246 = hn::Add(t244, t95);
    const auto t247 = hn::NegMulAdd(k113, t170, t245);
    const auto t248 = hn::MulAdd(k113, t170, t245);
    const auto t249 = hn::NegMulAdd(k113, t180, t184);
    const auto t250 = hn::MulAdd(k113, t180, t184);
    const auto k251 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7265425280053609));
    const auto t252 = hn::MulAdd(k251, t247, t249);
    const auto t253 = hn::NegMulAdd(k251, t249, t247);
    const auto t254 = hn::Add(t201, t195);
    const auto t255 = hn::Sub(t195, t201);
    const auto t256 = hn::MulAdd(k110, t252, t254);
    const auto t257 = hn::NegMulAdd(k110, t252, t254);
    const auto t258 = hn::MulAdd(k113, t241, t256);
    const auto t259 = hn::NegMulAdd(k113, t241, t256);
    io.Store(36, t259);
    io.Store(3, t258);
    const auto t262 = hn::NegMulAdd(k187, t232, t240);
    const auto t263 = hn::MulAdd(k187, t240, t232);
    const auto t264 = hn::NegMulAdd(k251, t248, t250);
    const auto t265 = hn::MulAdd(k251, t250, t248);
    const auto t266 = hn::Add(t115, t127);
    const auto t267 = hn::Sub(t127, t115);
    const auto t268 = hn::MulAdd(k110, t264, t266);
    const auto t269 = hn::NegMulAdd(k110, t264, t266);
    const auto t270 = hn::MulAdd(k113, t262, t268);
    const auto t271 = hn::NegMulAdd(k113, t262, t268);
    io.Store(35, t271);
    io.Store(4, t270);
    const auto t274 = hn::NegMulAdd(k108, t146, t152);
    const auto t275 = hn::Add(t152, t146);
    const auto t276 = hn::Sub(t154, t275);
    const auto t277 = hn::MulAdd(k110, t274, t154);
    const auto t278 = hn::NegMulAdd(k113, t141, t277);
    const auto t279 = hn::MulAdd(k113, t141, t277);
    const auto t280 = hn::NegMulAdd(k108, t137, t139);
    const auto t281 = hn::Add(t139, t137);
    const auto t282 = hn::Sub(t64, t281);
    const auto t283 = hn::MulAdd(k110, t280, t64);
    const auto t284 = hn::MulAdd(k113, t161, t283);
    const auto t285 = hn::NegMulAdd(k113, t161, t283);
    const auto k286 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5095254494944288));
    const auto t287 = hn::MulAdd(k286, t278, t284);
    const auto t288 = hn::NegMulAdd(k286, t284, t278);
    const auto t289 = hn::MulAdd(k110, t265, t267);
    const auto t290 = hn::NegMulAdd(k110, t265, t267);
    const auto k291 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8910065241883679));
    const auto t292 = hn::MulAdd(k291, t287, t289);
    const auto t293 = hn::NegMulAdd(k291, t287, t289);
    io.Store(34, t293);
    io.Store(5, t292);
    const auto t296 = hn::NegMulAdd(k286, t279, t285);
    const auto t297 = hn::MulAdd(k286, t285, t279);
    const auto t298 = hn::NegMulAdd(k110, t253, t255);
    const auto t299 = hn::MulAdd(k110, t253, t255);
    const auto t300 = hn::MulAdd(k291, t296, t298);
    const auto t301 = hn::NegMulAdd(k291, t296, t298);
    io.Store(33, t301);
    io.Store(6, t300);
    const auto t304 = hn::MulAdd(k116, t227, t155);
    const auto t305 = hn::Add(t227, t225);
    const auto t306 = hn::NegMulAdd(k110, t225, t304);
    const auto t307 = hn::Add(t305, t155);
    const auto t308 = hn::NegMulAdd(k113, t224, t306);
    const auto t309 = hn::MulAdd(k113, t224, t306);
    const auto t310 = hn::NegMulAdd(k113, t234, t238);
    const auto t311 = hn::MulAdd(k113, t234, t238);
    const auto t312 = hn::MulAdd(k251, t308, t310);
    const auto t313 = hn::NegMulAdd(k251, t310, t308);
    const auto t314 = hn::MulAdd(k113, t214, t216);
    const auto t315 = hn::NegMulAdd(k113, t214, t216);
    const auto t316 = hn::MulAdd(k110, t312, t314);
    const auto t317 = hn::NegMulAdd(k110, t312, t314);
    io.Store(32, t317);
    io.Store(7, t316);
    const auto t320 = hn::NegMulAdd(k251, t309, t311);
    const auto t321 = hn::MulAdd(k251, t311, t309);
    const auto t322 = hn::NegMulAdd(k113, t189, t203);
    const auto t323 = hn::MulAdd(k113, t189, t203);
    const auto t324 = hn::MulAdd(k110, t320, t322);
    const auto t325 = hn::NegMulAdd(k110, t320, t322);
    io.Store(31, t325);
    io.Store(8, t324);
    const auto t328 = hn::Add(t276, t282);
    const auto t329 = hn::Sub(t282, t276);
    const auto t330 = hn::Add(t246, t129);
    const auto t331 = hn::Sub(t129, t246);
    const auto k332 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t333 = hn::MulAdd(k332, t328, t330);
    const auto t334 = hn::NegMulAdd(k332, t328, t330);
    io.Store(30, t334);
    io.Store(9, t333);
    const auto t337 = hn::MulAdd(k332, t329, t331);
    const auto t338 = hn::NegMulAdd(k332, t329, t331);
    io.Store(29, t338);
    io.Store(10, t337);
    const auto t341 = hn::MulAdd(k110, t321, t323);
    const auto t342 = hn::NegMulAdd(k110, t321, t323);
    io.Store(28, t342);
    io.Store(11, t341);
    const auto t345 = hn::NegMulAdd(k110, t313, t315);
    const auto t346 = hn::MulAdd(k110, t313, t315);
    io.Store(27, t346);
    io.Store(12, t345);
    const auto t349 = hn::MulAdd(k291, t297, t299);
    const auto t350 = hn::NegMulAdd(k291, t297, t299);
    io.Store(26, t350);
    io.Store(13, t349);
    const auto t353 = hn::NegMulAdd(k291, t288, t290);
    const auto t354 = hn::MulAdd(k291, t288, t290);
    io.Store(25, t354);
    io.Store(14, t353);
    const auto t357 = hn::MulAdd(k113, t263, t269);
    const auto t358 = hn::NegMulAdd(k113, t263, t269);
    io.Store(24, t358);
    io.Store(15, t357);
    const auto t361 = hn::NegMulAdd(k113, t242, t257);
    const auto t362 = hn::MulAdd(k113, t242, t257);
    io.Store(23, t362);
    io.Store(16, t361);
    const auto t365 = hn::MulAdd(k206, t212, t218);
    const auto t366 = hn::NegMulAdd(k206, t212, t218);
    io.Store(22, t366);
    io.Store(17, t365);
    const auto t369 = hn::NegMulAdd(k206, t168, t205);
    const auto t370 = hn::MulAdd(k206, t168, t205);
    io.Store(21, t370);
    io.Store(18, t369);
    const auto t373 = hn::Add(t307, t131);
    const auto t374 = hn::Sub(t131, t307);
    io.Store(20, t374);
    io.Store(19, t373);
  }
};

// 198 additions, 0 multiplications, 258 fused multiply-adds.
template <>
struct Dct3<64> {
  // The factor that each input needs before it is loaded.
  static constexpr const HeadTail* kGains = gains::general::kDct3Of64;

  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto k0 = hn::Set(d, static_cast<hn::TFromD<D>>(0.07376443152244928));
    const auto x61 = io.Load(61);
    const auto x3 = io.Load(3);
    const auto t3 = hn::MulAdd(k0, x61, x3);
    const auto t4 = hn::NegMulAdd(k0, x3, x61);
    const auto k5 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8626059322567399));
    const auto x35 = io.Load(35);
    const auto x29 = io.Load(29);
    const auto t8 = hn::NegMulAdd(k5, x35, x29);
    const auto t9 = hn::MulAdd(k5, x29, x35);
    const auto t10 = hn::Add(t3, t8);
    const auto t11 = hn::Sub(t3, t8);
    const auto k12 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5033576997992942));
    const auto x45 = io.Load(45);
    const auto x19 = io.Load(19);
    const auto t15 = hn::MulAdd(k12, x45, x19);
    const auto t16 = hn::NegMulAdd(k12, x19, x45);
    const auto k17 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3303553773443339));
    const auto x51 = io.Load(51);
    const auto x13 = io.Load(13);
    const auto t20 = hn::NegMulAdd(k17, x51, x13);
    const auto t21 = hn::MulAdd(k17, x13, x51);
    const auto t22 = hn::Add(t15, t20);
    const auto t23 = hn::Sub(t20, t15);
    const auto t24 = hn::Add(t10, t22);
    const auto t25 = hn::Sub(t22, t10);
    const auto k26 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2767372701404143));
    const auto x53 = io.Load(53);
    const auto x11 = io.Load(11);
    const auto t29 = hn::MulAdd(k26, x53, x11);
    const auto t30 = hn::NegMulAdd(k26, x11, x53);
    const auto k31 = hn::Set(d, static_cast<hn::TFromD<D>>(0.566493002730344));
    const auto x43 = io.Load(43);
    const auto x21 = io.Load(21);
    const auto t34 = hn::NegMulAdd(k31, x43, x21);
    const auto t35 = hn::MulAdd(k31, x21, x43);
    const auto t36 = hn::Add(t29, t34);
    const auto t37 = hn::Sub(t34, t29);
    const auto k38 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7804076596539437));
    const auto x37 = io.Load(37);
    const auto x27 = io.Load(27);
    const auto t41 = hn::MulAdd(k38, x37, x27);
    const auto t42 = hn::NegMulAdd(k38, x27, x37);
    const auto k43 = hn::Set(d, static_cast<hn::TFromD<D>>(0.12333823613673868));
    const auto x59 = io.Load(59);
    const auto x5 = io.Load(5);
    const auto t46 = hn::NegMulAdd(k43, x59, x5);
    const auto t47 = hn::MulAdd(k43, x5, x59);
    const auto t48 = hn::Add(t41, t46);
    const auto t49 = hn::Sub(t46, t41);
    const auto t50 = hn::Add(t36, t48);
    const auto t51 = hn::Sub(t48, t36);
    const auto t52 = hn::Add(t24, t50);
    const auto t53 = hn::Sub(t50, t24);
    const auto k54 = hn::Set(d, static_cast<hn::TFromD<D>>(0.17351646013785577));
    const auto x57 = io.Load(57);
    const auto x7 = io.Load(7);
    const auto t57 = hn::MulAdd(k54, x57, x7);
    const auto t58 = hn::NegMulAdd(k54, x7, x57);
    const auto k59 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7042794608650442));
    const auto x39 = io.Load(39);
    const auto x25 = io.Load(25);
    const auto t62 = hn::NegMulAdd(k59, x39, x25);
    const auto t63 = hn::MulAdd(k59, x25, x39);
    const auto t64 = hn::Add(t57, t62);
    const auto t65 = hn::Sub(t62, t57);
    const auto k66 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6332430161775692));
    const auto x41 = io.Load(41);
    const auto x23 = io.Load(23);
    const auto t69 = hn::MulAdd(k66, x41, x23);
    const auto t70 = hn::NegMulAdd(k66, x23, x41);
    const auto k71 = hn::Set(d, static_cast<hn::TFromD<D>>(0.2245575093171293));
    const auto x55 = io.Load(55);
    const auto x9 = io.Load(9);
    const auto t74 = hn::NegMulAdd(k71, x55, x9);
    const auto t75 = hn::MulAdd(k71, x9, x55);
    const auto t76 = hn::Add(t69, t74);
    const auto t77 = hn::Sub(t74, t69);
    const auto t78 = hn::Add(t64, t76);
    const auto t79 = hn::Sub(t76, t64);
    const auto k80 = hn::Set(d, static_cast<hn::TFromD<D>>(0.38574256627112125));
    const auto x49 = io.Load(49);
    const auto x15 = io.Load(15);
    const auto t83 = hn::MulAdd(k80, x49, x15);
    const auto t84 = hn::NegMulAdd(k80, x15, x49);
    const auto k85 = hn::Set(d, static_cast<hn::TFromD<D>>(0.44326951389086433));
    const auto x47 = io.Load(47);
    const auto x17 = io.Load(17);
    const auto t88 = hn::NegMulAdd(k85, x47, x17);
    const auto t89 = hn::MulAdd(k85, x17, x47);
    const auto t90 = hn::Add(t83, t88);
    const auto t91 = hn::Sub(t88, t83);
    const auto k92 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9520791467009253));
    const auto x33 = io.Load(33);
    const auto x31 = io.Load(31);
    const auto t95 = hn::MulAdd(k92, x33, x31);
    const auto t96 = hn::NegMulAdd(k92, x31, x33);
    const auto k97 = hn::Set(d, static_cast<hn::TFromD<D>>(0.024548622108925444));
    const auto x63 = io.Load(63);
    const auto x1 = io.Load(1);
    const auto t100 = hn::NegMulAdd(k97, x63, x1);
    const auto t101 = hn::MulAdd(k97, x1, x63);
    const auto t102 = hn::Add(t95, t100);
    const auto t103 = hn::Sub(t100, t95);
    const auto t104 = hn::Add(t90, t102);
    const auto t105 = hn::Sub(t102, t90);
    const auto t106 = hn::Add(t78, t104);
    const auto t107 = hn::Sub(t104, t78);
    const auto t108 = hn::Add(t52, t106);
    const auto t109 = hn::Sub(t106, t52);
    const auto k110 = hn::Set(d, static_cast<hn::TFromD<D>>(0.14833598753834742));
    const auto x58 = io.Load(58);
    const auto x6 = io.Load(6);
    const auto t113 = hn::MulAdd(k110, x58, x6);
    const auto t114 = hn::NegMulAdd(k110, x6, x58);
    const auto k115 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7416505462720354));
    const auto x38 = io.Load(38);
    const auto x26 = io.Load(26);
    const auto t118 = hn::NegMulAdd(k115, x38, x26);
    const auto t119 = hn::MulAdd(k115, x26, x38);
    const auto t120 = hn::Add(t113, t118);
    const auto t121 = hn::Sub(t118, t113);
    const auto k122 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5993769336819238));
    const auto x42 = io.Load(42);
    const auto x22 = io.Load(22);
    const auto t125 = hn::MulAdd(k122, x42, x22);
    const auto t126 = hn::NegMulAdd(k122, x22, x42);
    const auto k127 = hn::Set(d, static_cast<hn::TFromD<D>>(0.25048696019130545));
    const auto x54 = io.Load(54);
    const auto x10 = io.Load(10);
    const auto t130 = hn::NegMulAdd(k127, x54, x10);
    const auto t131 = hn::MulAdd(k127, x10, x54);
    const auto t132 = hn::Add(t125, t130);
    const auto t133 = hn::Sub(t130, t125);
    const auto t134 = hn::Add(t120, t132);
    const auto t135 = hn::Sub(t132, t120);
    const auto k136 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3578057213145241));
    const auto x50 = io.Load(50);
    const auto x14 = io.Load(14);
    const auto t139 = hn::MulAdd(k136, x50, x14);
    const auto t140 = hn::NegMulAdd(k136, x14, x50);
    const auto k141 = hn::Set(d, static_cast<hn::TFromD<D>>(0.4729647758913199));
    const auto x46 = io.Load(46);
    const auto x18 = io.Load(18);
    const auto t144 = hn::NegMulAdd(k141, x46, x18);
    const auto t145 = hn::MulAdd(k141, x18, x46);
    const auto t146 = hn::Add(t139, t144);
    const auto t147 = hn::Sub(t144, t139);
    const auto k148 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9063471690191471));
    const auto x34 = io.Load(34);
    const auto x30 = io.Load(30);
    const auto t151 = hn::MulAdd(k148, x34, x30);
    const auto t152 = hn::NegMulAdd(k148, x30, x34);
    const auto k153 = hn::Set(d, static_cast<hn::TFromD<D>>(0.049126849769467254));
    const auto x62 = io.Load(62);
    const auto x2 = io.Load(2);
    const auto t156 = hn::NegMulAdd(k153, x62, x2);
    const auto t157 = hn::MulAdd(k153, x2, x62);
    const auto t158 = hn::Add(t151, t156);
    const auto t159 = hn::Sub(t156, t151);
    const auto t160 = hn::Add(t146, t158);
    const auto t161 = hn::Sub(t158, t146);
    const auto t162 = hn::Add(t134, t160);
    const auto t163 = hn::Sub(t160, t134);
    const auto k164 = hn::Set(d, static_cast<hn::TFromD<D>>(0.3033466836073424));
    const auto x52 = io.Load(52);
    const auto x12 = io.Load(12);
    const auto t167 = hn::MulAdd(k164, x52, x12);
    const auto t168 = hn::NegMulAdd(k164, x12, x52);
    const auto k169 = hn::Set(d, static_cast<hn::TFromD<D>>(0.5345111359507917));
    const auto x44 = io.Load(44);
    const auto x20 = io.Load(20);
    const auto t172 = hn::NegMulAdd(k169, x44, x20);
    const auto t173 = hn::MulAdd(k169, x20, x44);
    const auto t174 = hn::Add(t167, t172);
    const auto t175 = hn::Sub(t172, t167);
    const auto k176 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8206787908286604));
    const auto x36 = io.Load(36);
    const auto x28 = io.Load(28);
    const auto t179 = hn::MulAdd(k176, x36, x28);
    const auto t180 = hn::NegMulAdd(k176, x28, x36);
    const auto k181 = hn::Set(d, static_cast<hn::TFromD<D>>(0.09849140335716425));
    const auto x60 = io.Load(60);
    const auto x4 = io.Load(4);
    const auto t184 = hn::NegMulAdd(k181, x60, x4);
    const auto t185 = hn::MulAdd(k181, x4, x60);
    const auto t186 = hn::Add(t179, t184);
    const auto t187 = hn::Sub(t184, t179);
    const auto t188 = hn::Add(t174, t186);
    const auto t189 = hn::Sub(t186, t174);
    const auto k190 = hn::Set(d, static_cast<hn::TFromD<D>>(0.6681786379192989));
    const auto x40 = io.Load(40);
    const auto x24 = io.Load(24);
    const auto t193 = hn::MulAdd(k190, x40, x24);
    const auto t194 = hn::NegMulAdd(k190, x24, x40);
    const auto k195 = hn::Set(d, static_cast<hn::TFromD<D>>(0.198912367379658));
    const auto x56 = io.Load(56);
    const auto x8 = io.Load(8);
    const auto t198 = hn::NegMulAdd(k195, x56, x8);
    const auto t199 = hn::MulAdd(k195, x8, x56);
    const auto t200 = hn::Add(t193, t198);
    const auto t201 = hn::Sub(t198, t193);
    const auto k202 = hn::Set(d, static_cast<hn::TFromD<D>>(0.41421356237309503));
    const auto x48 = io.Load(48);
    const auto x16 = io.Load(16);
    const auto t205 = hn::NegMulAdd(k202, x48, x16);
    const auto t206 = hn::MulAdd(k202, x16, x48);
    const auto x32 = io.Load(32);
    const auto x0 = io.Load(0);
    const auto t209 = hn::Add(x32, x0);
    const auto t210 = hn::Sub(x0, x32);
    const auto t211 = hn::Add(t205, t209);
    const auto t212 = hn::Sub(t209, t205);
    const auto t213 = hn::Add(t200, t211);
    const auto t214 = hn::Sub(t211, t200);
    const auto t215 = hn::Add(t188, t213);
    const auto t216 = hn::Sub(t213, t188);
    const auto t217 = hn::Add(t162, t215);
    const auto t218 = hn::Sub(t215, t162);
    const auto t219 = hn::Add(t108, t217);
    const auto t220 = hn::Sub(t217, t108);
    io.Store(63, t220);
    io.Store(0, t219);
    const auto t223 = hn::Sub(t21, t16);
    const auto t224 = hn::Add(t16, t21);
    const auto t225 = hn::Add(t11, t223);
    const auto t226 = hn::Sub(t11, t223);
    const auto t227 = hn::Sub(t4, t9);
    const auto t228 = hn::Add(t4, t9);
    const auto t229 = hn::Sub(t23, t227);
    const auto t230 = hn::Add(t227, t23);
    const auto t231 = hn::NegMulAdd(k202, t225, t229);
    const auto t232 = hn::MulAdd(k202, t229, t225);
    const auto t233 = hn::Sub(t30, t35);
    const auto t234 = hn::Add(t30, t35);
    const auto t235 = hn::Sub(t49, t233);
    const auto t236 = hn::Add(t233, t49);
    const auto t237 = hn::Sub(t47, t42);
    const auto t238 = hn::Add(t42, t47);
    const auto t239 = hn::Sub(t37, t237);
    const auto t240 = hn::Add(t37, t237);
    const auto t241 = hn::MulAdd(k202, t235, t239);
    const auto t242 = hn::NegMulAdd(k202, t239, t235);
    const auto t243 = hn::Add(t231, t241);
    const auto t244 = hn::Sub(t241, t231);
    const auto t245 = hn::Sub(t58, t63);
    const auto t246 = hn::Add(t58, t63);
    const auto t247 = hn::Sub(t77, t245);
    const auto t248 = hn::Add(t245, t77);
    const auto t249 = hn::Sub(t75, t70);
    const auto t250 = hn::Add(t70, t75);
    const auto t251 = hn::Sub(t249, t65);
    const auto t252 = hn::Add(t65, t249);
    const auto t253 = hn::Sub(t247, t251);
    const auto t254 = hn::Add(t251, t247);
    const auto t255 = hn::Sub(t101, t96);
    const auto t256 = hn::Add(t96, t101);
    const auto t257 = hn::Sub(t91, t255);
    const auto t258 = hn::Add(t91, t255);
    const auto k259 = hn::Set(d, static_cast<hn::TFromD<D>>(0.7071067811865476));
    const auto t260 = hn::MulAdd(k259, t253, t257);
    const auto t261 = hn::NegMulAdd(k259, t253, t257);
    const auto k262 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9238795325112867));
    const auto t263 = hn::MulAdd(k262, t243, t260);
    const auto t264 = hn::NegMulAdd(k262, t243, t260);
    const auto t265 = hn::Add(t232, t242);
    const auto t266 = hn::Sub(t242, t232);
    const auto t267 = hn::Sub(t84, t89);
    const auto t268 = hn::Add(t84, t89);
    const auto t269 = hn::Sub(t103, t267);
    const auto t270 = hn::Add(t267, t103);
    const auto t271 = hn::MulAdd(k259, t254, t269);
    const auto t272 = hn::NegMulAdd(k259, t254, t269);
    const auto t273 = hn::MulAdd(k262, t265, t271);
    const auto t274 = hn::NegMulAdd(k262, t265, t271);
    const auto t275 = hn::NegMulAdd(k181, t263, t273);
    const auto t276 = hn::MulAdd(k181, t273, t263);
    const auto t277 = hn::Sub(t114, t119);
    const auto t278 = hn::Add(t114, t119);
    const auto t279 = hn::Sub(t133, t277);
    const auto t280 = hn::Add(t277, t133);
    const auto t281 = hn::Sub(t131, t126);
    const auto t282 = hn::Add(t126, t131);
    const auto t283 = hn::Sub(t281, t121);
    const auto t284 = hn::Add(t121, t281);
    const auto t285 = hn::Sub(t279, t283);
    const auto t286 = hn::Add(t283, t279);
    const auto t287 = hn::Sub(t157, t152);
    const auto t288 = hn::Add(t152, t157);
    const auto t289 = hn::Sub(t147, t287);
    const auto t290 = hn::Add(t147, t287);
    const auto t291 = hn::MulAdd(k259, t285, t289);
    const auto t292 = hn::NegMulAdd(k259, t285, t289);
    const auto t293 = hn::Sub(t140, t145);
    const auto t294 = hn::Add(t140, t145);
    const auto t295 = hn::Sub(t159, t293);
    const auto t296 = hn::Add(t293, t159);
    const auto t297 = hn::MulAdd(k259, t286, t295);
    const auto t298 = hn::NegMulAdd(k259, t286, t295);
    const auto t299 = hn::NegMulAdd(k195, t291, t297);
    const auto t300 = hn::MulAdd(k195, t297, t291);
    const auto t301 = hn::Sub(t185, t180);
    const auto t302 = hn::Add(t180, t185);
    const auto t303 = hn::Sub(t175, t301);
    const auto t304 = hn::Add(t175, t301);
    const auto t305 = hn::Sub(t168, t173);
    const auto t306 = hn::Add(t168, t173);
    const auto t307 = hn::Sub(t187, t305);
    const auto t308 = hn::Add(t305, t187);
    const auto t309 = hn::NegMulAdd(k202, t303, t307);
    const auto t310 = hn::MulAdd(k202, t307, t303);
    const auto t311 = hn::Sub(t199, t194);
    const auto t312 = hn::Add(t194, t199);
    const auto t313 = hn::Add(t311, t201);
    const auto t314 = hn::Sub(t201, t311);
    const auto t315 = hn::Add(t206, t210);
    const auto t316 = hn::Sub(t210, t206);
    const auto t317 = hn::MulAdd(k259, t313, t315);
    const auto t318 = hn::NegMulAdd(k259, t313, t315);
    const auto t319 = hn::MulAdd(k262, t309, t317);
    const auto t320 = hn::NegMulAdd(k262, t309, t317);
    const auto k321 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9807852804032304));
    const auto t322 = hn::MulAdd(k321, t299, t319);
    const auto t323 = hn::NegMulAdd(k321, t299, t319);
    const auto k324 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9951847266721969));
    const auto t325 = hn::MulAdd(k324, t275, t322);
    const auto t326 = hn::NegMulAdd(k324, t275, t322);
    io.Store(62, t326);
    io.Store(1, t325);
    const auto t329 = hn::Add(t228, t224);
    const auto t330 = hn::Sub(t228, t224);
    const auto t331 = hn::Add(t234, t238);
    const auto t332 = hn::Sub(t238, t234);
    const auto t333 = hn::Add(t329, t331);
    const auto t334 = hn::Sub(t329, t331);
    const auto t335 = hn::Add(t246, t250);
    const auto t336 = hn::Sub(t246, t250);
    const auto t337 = hn::Add(t268, t256);
    const auto t338 = hn::Sub(t256, t268);
    const auto t339 = hn::Add(t335, t337);
    const auto t340 = hn::Sub(t337, t335);
    const auto t341 = hn::Add(t333, t339);
    const auto t342 = hn::Sub(t339, t333);
    const auto t343 = hn::Sub(t218, t341);
    const auto t344 = hn::Add(t341, t218);
    io.Store(31, t344);
    io.Store(32, t343);
    const auto t347 = hn::NegMulAdd(k324, t276, t323);
    const auto t348 = hn::MulAdd(k324, t276, t323);
    io.Store(30, t348);
    io.Store(33, t347);
    const auto t351 = hn::Sub(t109, t342);
    const auto t352 = hn::Add(t342, t109);
    const auto t353 = hn::Add(t278, t282);
    const auto t354 = hn::Sub(t278, t282);
    const auto t355 = hn::Add(t294, t288);
    const auto t356 = hn::Sub(t288, t294);
    const auto t357 = hn::Add(t353, t355);
    const auto t358 = hn::Sub(t355, t353);
    const auto t359 = hn::Sub(t216, t357);
    const auto t360 = hn::Add(t357, t216);
    const auto t361 = hn::MulAdd(k259, t351, t359);
    const auto t362 = hn::NegMulAdd(k259, t351, t359);
    io.Store(47, t362);
    io.Store(16, t361);
    const auto t365 = hn::NegMulAdd(k176, t274, t264);
    const auto t366 = hn::MulAdd(k176, t264, t274);
    const auto t367 = hn::NegMulAdd(k321, t300, t320);
    const auto t368 = hn::MulAdd(k321, t300, t320);
    const auto k369 = hn::Set(d, static_cast<hn::TFromD<D>>(0.773010453362737));
    const auto t370 = hn::NegMulAdd(k369, t365, t367);
    const auto t371 = hn::MulAdd(k369, t365, t367);
    io.Store(46, t371);
    io.Store(17, t370);
    const auto t374 = hn::NegMulAdd(k259, t352, t360);
    const auto t375 = hn::MulAdd(k259, t352, t360);
    io.Store(15, t375);
    io.Store(48, t374);
    const auto t378 = hn::NegMulAdd(k369, t366, t368);
    const auto t379 = hn::MulAdd(k369, t366, t368);
    io.Store(14, t379);
    io.Store(49, t378);
    const auto t382 = hn::Add(t53, t340);
    const auto t383 = hn::Sub(t53, t340);
    const auto t384 = hn::Add(t334, t107);
    const auto t385 = hn::Sub(t107, t334);
    const auto t386 = hn::NegMulAdd(k202, t382, t384);
    const auto t387 = hn::MulAdd(k202, t384, t382);
    const auto t388 = hn::Sub(t163, t358);
    const auto t389 = hn::Add(t358, t163);
    const auto t390 = hn::Add(t306, t302);
    const auto t391 = hn::Sub(t302, t306);
    const auto t392 = hn::Sub(t214, t390);
    const auto t393 = hn::Add(t390, t214);
    const auto t394 = hn::MulAdd(k259, t388, t392);
    const auto t395 = hn::NegMulAdd(k259, t388, t392);
    const auto t396 = hn::MulAdd(k262, t386, t394);
    const auto t397 = hn::NegMulAdd(k262, t386, t394);
    io.Store(55, t397);
    io.Store(8, t396);
    const auto t400 = hn::MulAdd(k262, t266, t261);
    const auto t401 = hn::NegMulAdd(k262, t266, t261);
    const auto t402 = hn::NegMulAdd(k262, t244, t272);
    const auto t403 = hn::MulAdd(k262, t244, t272);
    const auto t404 = hn::NegMulAdd(k169, t400, t402);
    const auto t405 = hn::MulAdd(k169, t402, t400);
    const auto t406 = hn::NegMulAdd(k190, t298, t292);
    const auto t407 = hn::MulAdd(k190, t292, t298);
    const auto t408 = hn::NegMulAdd(k262, t310, t318);
    const auto t409 = hn::MulAdd(k262, t310, t318);
    const auto k410 = hn::Set(d, static_cast<hn::TFromD<D>>(0.8314696123025452));
    const auto t411 = hn::NegMulAdd(k410, t406, t408);
    const auto t412 = hn::MulAdd(k410, t406, t408);
    const auto k413 = hn::Set(d, static_cast<hn::TFromD<D>>(0.881921264348355));
    const auto t414 = hn::MulAdd(k413, t404, t411);
    const auto t415 = hn::NegMulAdd(k413, t404, t411);
    io.Store(54, t415);
    io.Store(9, t414);
    const auto t418 = hn::NegMulAdd(k262, t387, t395);
    const auto t419 = hn::MulAdd(k262, t387, t395);
    io.Store(23, t419);
    io.Store(40, t418);
    const auto t422 = hn::NegMulAdd(k413, t405, t412);
    const auto t423 = hn::MulAdd(k413, t405, t412);
    io.Store(22, t423);
    io.Store(41, t422);
    const auto t426 = hn::MulAdd(k202, t385, t383);
    const auto t427 = hn::NegMulAdd(k202, t383, t385);
    const auto t428 = hn::NegMulAdd(k259, t389, t393);
    const auto t429 = hn::MulAdd(k259, t389, t393);
    const auto t430 = hn::MulAdd(k262, t426, t428);
    const auto t431 = hn::NegMulAdd(k262, t426, t428);
    io.Store(39, t431);
    io.Store(24, t430);
    const auto t434 = hn::NegMulAdd(k164, t403, t401);
    const auto t435 = hn::MulAdd(k164, t401, t403);
    const auto t436 = hn::NegMulAdd(k410, t407, t409);
    const auto t437 = hn::MulAdd(k410, t407, t409);
    const auto k438 = hn::Set(d, static_cast<hn::TFromD<D>>(0.9569403357322088));
    const auto t439 = hn::NegMulAdd(k438, t434, t436);
    const auto t440 = hn::MulAdd(k438, t434, t436);
    io.Store(38, t440);
    io.Store(25, t439);
    const auto t443 = hn::NegMulAdd(k262, t427, t429);
    const auto t444 = hn::MulAdd(k262, t427, t429);
    io.Store(7, t444);
    io.Store(56, t443);
    const auto t447 = hn::NegMulAdd(k438, t435, t437);
    const auto t448 = hn::MulAdd(k438, t435, t437);
    io.Store(6, t448);
    io.Store(57, t447);
    const auto t451 = hn::Add(t25, t332);
    const auto t452 = hn::Sub(t332, t25);
    const auto t453 = hn::Add(t330, t51);
    const auto t454 = hn::Sub(t51, t330);
    const auto t455 = hn::Add(t451, t453);
    const auto t456 = hn::Sub(t453, t451);
    const auto t457 = hn::Add(t79, t338);
    const auto t458 = hn::Sub(t79, t338);
    const auto t459 = hn::MulAdd(k259, t455, t457);
    const auto t460 = hn::NegMulAdd(k259, t455, t457);
    const auto t461 = hn::Add(t336, t105);
    const auto t462 = hn::Sub(t105, t336);
    const auto t463 = hn::MulAdd(k259, t456, t461);
    const auto t464 = hn::NegMulAdd(k259, t456, t461);
    const auto t465 = hn::NegMulAdd(k195, t459, t463);
    const auto t466 = hn::MulAdd(k195, t463, t459);
    const auto t467 = hn::Add(t135, t356);
    const auto t468 = hn::Sub(t135, t356);
    const auto t469 = hn::Add(t354, t161);
    const auto t470 = hn::Sub(t161, t354);
    const auto t471 = hn::NegMulAdd(k202, t467, t469);
    const auto t472 = hn::MulAdd(k202, t469, t467);
    const auto t473 = hn::Sub(t189, t391);
    const auto t474 = hn::Add(t391, t189);
    const auto t475 = hn::Sub(t212, t312);
    const auto t476 = hn::Add(t312, t212);
    const auto t477 = hn::MulAdd(k259, t473, t475);
    const auto t478 = hn::NegMulAdd(k259, t473, t475);
    const auto t479 = hn::MulAdd(k262, t471, t477);
    const auto t480 = hn::NegMulAdd(k262, t471, t477);
    const auto t481 = hn::MulAdd(k321, t465, t479);
    const auto t482 = hn::NegMulAdd(k321, t465, t479);
    io.Store(59, t482);
    io.Store(4, t481);
    const auto t485 = hn::NegMulAdd(k202, t240, t236);
    const auto t486 = hn::MulAdd(k202, t236, t240);
    const auto t487 = hn::MulAdd(k202, t230, t226);
    const auto t488 = hn::NegMulAdd(k202, t226, t230);
    const auto t489 = hn::Sub(t485, t487);
    const auto t490 = hn::Add(t487, t485);
    const auto t491 = hn::Add(t252, t248);
    const auto t492 = hn::Sub(t248, t252);
    const auto t493 = hn::NegMulAdd(k259, t491, t258);
    const auto t494 = hn::MulAdd(k259, t491, t258);
    const auto t495 = hn::NegMulAdd(k262, t489, t493);
    const auto t496 = hn::MulAdd(k262, t489, t493);
    const auto t497 = hn::Sub(t486, t488);
    const auto t498 = hn::Add(t488, t486);
    const auto t499 = hn::NegMulAdd(k259, t492, t270);
    const auto t500 = hn::MulAdd(k259, t492, t270);
    const auto t501 = hn::MulAdd(k262, t497, t499);
    const auto t502 = hn::NegMulAdd(k262, t497, t499);
    const auto t503 = hn::MulAdd(k164, t495, t501);
    const auto t504 = hn::NegMulAdd(k164, t501, t495);
    const auto t505 = hn::Add(t284, t280);
    const auto t506 = hn::Sub(t280, t284);
    const auto t507 = hn::NegMulAdd(k259, t505, t290);
    const auto t508 = hn::MulAdd(k259, t505, t290);
    const auto t509 = hn::NegMulAdd(k259, t506, t296);
    const auto t510 = hn::MulAdd(k259, t506, t296);
    const auto t511 = hn::MulAdd(k190, t507, t509);
    const auto t512 = hn::NegMulAdd(k190, t509, t507);
    const auto t513 = hn::MulAdd(k202, t308, t304);
    const auto t514 = hn::NegMulAdd(k202, t304, t308);
    const auto t515 = hn::NegMulAdd(k259, t314, t316);
    const auto t516 = hn::MulAdd(k259, t314, t316);
    const auto t517 = hn::MulAdd(k262, t513, t515);
    const auto t518 = hn::NegMulAdd(k262, t513, t515);
    const auto t519 = hn::MulAdd(k410, t511, t517);
    const auto t520 = hn::NegMulAdd(k410, t511, t517);
    const auto t521 = hn::MulAdd(k438, t503, t519);
    const auto t522 = hn::NegMulAdd(k438, t503, t519);
    io.Store(58, t522);
    io.Store(5, t521);
    const auto t525 = hn::NegMulAdd(k321, t466, t480);
    const auto t526 = hn::MulAdd(k321, t466, t480);
    io.Store(27, t526);
    io.Store(36, t525);
    const auto t529 = hn::MulAdd(k438, t504, t520);
    const auto t530 = hn::NegMulAdd(k438, t504, t520);
    io.Store(26, t530);
    io.Store(37, t529);
    const auto t533 = hn::NegMulAdd(k190, t464, t460);
    const auto t534 = hn::MulAdd(k190, t460, t464);
    const auto t535 = hn::NegMulAdd(k262, t472, t478);
    const auto t536 = hn::MulAdd(k262, t472, t478);
    const auto t537 = hn::NegMulAdd(k410, t533, t535);
    const auto t538 = hn::MulAdd(k410, t533, t535);
    io.Store(43, t538);
    io.Store(20, t537);
    const auto t541 = hn::MulAdd(k169, t502, t496);
    const auto t542 = hn::NegMulAdd(k169, t496, t502);
    const auto t543 = hn::MulAdd(k410, t512, t518);
    const auto t544 = hn::NegMulAdd(k410, t512, t518);
    const auto t545 = hn::MulAdd(k413, t541, t543);
    const auto t546 = hn::NegMulAdd(k413, t541, t543);
    io.Store(42, t546);
    io.Store(21, t545);
    const auto t549 = hn::NegMulAdd(k410, t534, t536);
    const auto t550 = hn::MulAdd(k410, t534, t536);
    io.Store(11, t550);
    io.Store(52, t549);
    const auto t553 = hn::NegMulAdd(k413, t542, t544);
    const auto t554 = hn::MulAdd(k413, t542, t544);
    io.Store(10, t554);
    io.Store(53, t553);
    const auto t557 = hn::Sub(t454, t452);
    const auto t558 = hn::Add(t452, t454);
    const auto t559 = hn::NegMulAdd(k259, t557, t458);
    const auto t560 = hn::MulAdd(k259, t557, t458);
    const auto t561 = hn::NegMulAdd(k259, t558, t462);
    const auto t562 = hn::MulAdd(k259, t558, t462);
    const auto t563 = hn::MulAdd(k190, t559, t561);
    const auto t564 = hn::NegMulAdd(k190, t561, t559);
    const auto t565 = hn::MulAdd(k202, t470, t468);
    const auto t566 = hn::NegMulAdd(k202, t468, t470);
    const auto t567 = hn::NegMulAdd(k259, t474, t476);
    const auto t568 = hn::MulAdd(k259, t474, t476);
    const auto t569 = hn::MulAdd(k262, t565, t567);
    const auto t570 = hn::NegMulAdd(k262, t565, t567);
    const auto t571 = hn::MulAdd(k410, t563, t569);
    const auto t572 = hn::NegMulAdd(k410, t563, t569);
    io.Store(51, t572);
    io.Store(12, t571);
    const auto t575 = hn::NegMulAdd(k262, t498, t494);
    const auto t576 = hn::MulAdd(k262, t498, t494);
    const auto t577 = hn::NegMulAdd(k262, t490, t500);
    const auto t578 = hn::MulAdd(k262, t490, t500);
    const auto t579 = hn::MulAdd(k176, t575, t577);
    const auto t580 = hn::NegMulAdd(k176, t577, t575);
    const auto t581 = hn::MulAdd(k195, t510, t508);
    const auto t582 = hn::NegMulAdd(k195, t508, t510);
    const auto t583 = hn::NegMulAdd(k262, t514, t516);
    const auto t584 = hn::MulAdd(k262, t514, t516);
    const auto t585 = hn::MulAdd(k321, t581, t583);
    const auto t586 = hn::NegMulAdd(k321, t581, t583);
    const auto t587 = hn::MulAdd(k369, t579, t585);
    const auto t588 = hn::NegMulAdd(k369, t579, t585);
    io.Store(50, t588);
    io.Store(13, t587);
    const auto t591 = hn::MulAdd(k410, t564, t570);
    const auto t592 = hn::NegMulAdd(k410, t564, t570);
    io.Store(19, t592);
    io.Store(44, t591);
    const auto t595 = hn::MulAdd(k369, t580, t586);
    const auto t596 = hn::NegMulAdd(k369, t580, t586);
    io.Store(18, t596);
    io.Store(45, t595);
    const auto t599 = hn::MulAdd(k195, t562, t560);
    const auto t600 = hn::NegMulAdd(k195, t560, t562);
    const auto t601 = hn::NegMulAdd(k262, t566, t568);
    const auto t602 = hn::MulAdd(k262, t566, t568);
    const auto t603 = hn::MulAdd(k321, t599, t601);
    const auto t604 = hn::NegMulAdd(k321, t599, t601);
    io.Store(35, t604);
    io.Store(28, t603);
    const auto t607 = hn::MulAdd(k181, t578, t576);
    const auto t608 = hn::NegMulAdd(k181, t576, t578);
    const auto t609 = hn::NegMulAdd(k321, t582, t584);
    const auto t610 = hn::MulAdd(k321, t582, t584);
    const auto t611 = hn::MulAdd(k324, t607, t609);
    const auto t612 = hn::NegMulAdd(k324, t607, t609);
    io.Store(34, t612);
    io.Store(29, t611);
    const auto t615 = hn::NegMulAdd(k321, t600, t602);
    const auto t616 = hn::MulAdd(k321, t600, t602);
    io.Store(3, t616);
    io.Store(60, t615);
    const auto t619 = hn::NegMulAdd(k324, t608, t610);
    const auto t620 = hn::MulAdd(k324, t608, t610);
    io.Store(2, t620);
    io.Store(61, t619);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
