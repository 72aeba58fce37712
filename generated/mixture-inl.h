// Generated from generator/manifest.py. Do not edit: run ci/generate.

#if defined(SIMDCT_GENERATED_MIXTURE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_GENERATED_MIXTURE_INL_H_
#undef SIMDCT_GENERATED_MIXTURE_INL_H_
#else
#define SIMDCT_GENERATED_MIXTURE_INL_H_
#endif

#include "simd/factors-inl.h"

#if SIMDCT_TARGET_IS_ARM64
#include "generated/mixture_arm64-inl.h"
#else

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// X[0] = sum over j of w[j] x[j], for real x and complex twiddles w. Values 2k and 2k + 1 are the real and the
// imaginary part of complex number k.
template <int n>
struct Mixture;

// The transpose of Mixture<n>: it loads what that stores, and stores what that loads.
template <int n>
struct MixtureTransposed;

// 0 additions, 2 multiplications, 2 fused multiply-adds.
template <>
struct Mixture<2> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto t2 = hn::Mul(w0, x0);
    const auto w2 = io.Twiddle(2);
    const auto x1 = io.Load(1);
    const auto t5 = hn::MulAdd(w2, x1, t2);
    io.Store(0, t5);
    const auto w1 = io.Twiddle(1);
    const auto t8 = hn::Mul(w1, x0);
    const auto w3 = io.Twiddle(3);
    const auto t10 = hn::MulAdd(w3, x1, t8);
    io.Store(1, t10);
  }
};

// 0 additions, 2 multiplications, 2 fused multiply-adds.
template <>
struct MixtureTransposed<2> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto w3 = io.Twiddle(3);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Mul(w3, x1);
    const auto w2 = io.Twiddle(2);
    const auto x0 = io.Load(0);
    const auto t5 = hn::MulAdd(w2, x0, t2);
    io.Store(1, t5);
    const auto w1 = io.Twiddle(1);
    const auto t8 = hn::Mul(w1, x1);
    const auto w0 = io.Twiddle(0);
    const auto t10 = hn::MulAdd(w0, x0, t8);
    io.Store(0, t10);
  }
};

// 0 additions, 2 multiplications, 6 fused multiply-adds.
template <>
struct Mixture<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto t2 = hn::Mul(w0, x0);
    const auto w2 = io.Twiddle(2);
    const auto x1 = io.Load(1);
    const auto t5 = hn::MulAdd(w2, x1, t2);
    const auto w4 = io.Twiddle(4);
    const auto x2 = io.Load(2);
    const auto t8 = hn::MulAdd(w4, x2, t5);
    const auto w6 = io.Twiddle(6);
    const auto x3 = io.Load(3);
    const auto t11 = hn::MulAdd(w6, x3, t8);
    io.Store(0, t11);
    const auto w1 = io.Twiddle(1);
    const auto t14 = hn::Mul(w1, x0);
    const auto w3 = io.Twiddle(3);
    const auto t16 = hn::MulAdd(w3, x1, t14);
    const auto w5 = io.Twiddle(5);
    const auto t18 = hn::MulAdd(w5, x2, t16);
    const auto w7 = io.Twiddle(7);
    const auto t20 = hn::MulAdd(w7, x3, t18);
    io.Store(1, t20);
  }
};

// 0 additions, 4 multiplications, 4 fused multiply-adds.
template <>
struct MixtureTransposed<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto w7 = io.Twiddle(7);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Mul(w7, x1);
    const auto w6 = io.Twiddle(6);
    const auto x0 = io.Load(0);
    const auto t5 = hn::MulAdd(w6, x0, t2);
    io.Store(3, t5);
    const auto w5 = io.Twiddle(5);
    const auto t8 = hn::Mul(w5, x1);
    const auto w4 = io.Twiddle(4);
    const auto t10 = hn::MulAdd(w4, x0, t8);
    io.Store(2, t10);
    const auto w3 = io.Twiddle(3);
    const auto t13 = hn::Mul(w3, x1);
    const auto w2 = io.Twiddle(2);
    const auto t15 = hn::MulAdd(w2, x0, t13);
    io.Store(1, t15);
    const auto w1 = io.Twiddle(1);
    const auto t18 = hn::Mul(w1, x1);
    const auto w0 = io.Twiddle(0);
    const auto t20 = hn::MulAdd(w0, x0, t18);
    io.Store(0, t20);
  }
};

// 0 additions, 2 multiplications, 14 fused multiply-adds.
template <>
struct Mixture<8> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto t2 = hn::Mul(w0, x0);
    const auto w2 = io.Twiddle(2);
    const auto x1 = io.Load(1);
    const auto t5 = hn::MulAdd(w2, x1, t2);
    const auto w4 = io.Twiddle(4);
    const auto x2 = io.Load(2);
    const auto t8 = hn::MulAdd(w4, x2, t5);
    const auto w6 = io.Twiddle(6);
    const auto x3 = io.Load(3);
    const auto t11 = hn::MulAdd(w6, x3, t8);
    const auto w8 = io.Twiddle(8);
    const auto x4 = io.Load(4);
    const auto t14 = hn::MulAdd(w8, x4, t11);
    const auto w10 = io.Twiddle(10);
    const auto x5 = io.Load(5);
    const auto t17 = hn::MulAdd(w10, x5, t14);
    const auto w12 = io.Twiddle(12);
    const auto x6 = io.Load(6);
    const auto t20 = hn::MulAdd(w12, x6, t17);
    const auto w14 = io.Twiddle(14);
    const auto x7 = io.Load(7);
    const auto t23 = hn::MulAdd(w14, x7, t20);
    io.Store(0, t23);
    const auto w1 = io.Twiddle(1);
    const auto t26 = hn::Mul(w1, x0);
    const auto w3 = io.Twiddle(3);
    const auto t28 = hn::MulAdd(w3, x1, t26);
    const auto w5 = io.Twiddle(5);
    const auto t30 = hn::MulAdd(w5, x2, t28);
    const auto w7 = io.Twiddle(7);
    const auto t32 = hn::MulAdd(w7, x3, t30);
    const auto w9 = io.Twiddle(9);
    const auto t34 = hn::MulAdd(w9, x4, t32);
    const auto w11 = io.Twiddle(11);
    const auto t36 = hn::MulAdd(w11, x5, t34);
    const auto w13 = io.Twiddle(13);
    const auto t38 = hn::MulAdd(w13, x6, t36);
    const auto w15 = io.Twiddle(15);
    const auto t40 = hn::MulAdd(w15, x7, t38);
    io.Store(1, t40);
  }
};

// 0 additions, 8 multiplications, 8 fused multiply-adds.
template <>
struct MixtureTransposed<8> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    const auto w15 = io.Twiddle(15);
    const auto x1 = io.Load(1);
    const auto t2 = hn::Mul(w15, x1);
    const auto w14 = io.Twiddle(14);
    const auto x0 = io.Load(0);
    const auto t5 = hn::MulAdd(w14, x0, t2);
    io.Store(7, t5);
    const auto w13 = io.Twiddle(13);
    const auto t8 = hn::Mul(w13, x1);
    const auto w12 = io.Twiddle(12);
    const auto t10 = hn::MulAdd(w12, x0, t8);
    io.Store(6, t10);
    const auto w11 = io.Twiddle(11);
    const auto t13 = hn::Mul(w11, x1);
    const auto w10 = io.Twiddle(10);
    const auto t15 = hn::MulAdd(w10, x0, t13);
    io.Store(5, t15);
    const auto w9 = io.Twiddle(9);
    const auto t18 = hn::Mul(w9, x1);
    const auto w8 = io.Twiddle(8);
    const auto t20 = hn::MulAdd(w8, x0, t18);
    io.Store(4, t20);
    const auto w7 = io.Twiddle(7);
    const auto t23 = hn::Mul(w7, x1);
    const auto w6 = io.Twiddle(6);
    const auto t25 = hn::MulAdd(w6, x0, t23);
    io.Store(3, t25);
    const auto w5 = io.Twiddle(5);
    const auto t28 = hn::Mul(w5, x1);
    const auto w4 = io.Twiddle(4);
    const auto t30 = hn::MulAdd(w4, x0, t28);
    io.Store(2, t30);
    const auto w3 = io.Twiddle(3);
    const auto t33 = hn::Mul(w3, x1);
    const auto w2 = io.Twiddle(2);
    const auto t35 = hn::MulAdd(w2, x0, t33);
    io.Store(1, t35);
    const auto w1 = io.Twiddle(1);
    const auto t38 = hn::Mul(w1, x1);
    const auto w0 = io.Twiddle(0);
    const auto t40 = hn::MulAdd(w0, x0, t38);
    io.Store(0, t40);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();

#endif
#endif
