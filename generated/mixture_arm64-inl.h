// Generated from generator/manifest.py. Do not edit: run ci/generate.

// Only mixture-inl.h includes this, under its own guard.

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
    auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w0, x0);
    auto w2 = io.Twiddle(2);
    const auto t5 = by_factor::MulAdd(w2, x1, t3);
    auto w1 = io.Twiddle(1);
    const auto t7 = by_factor::Mul(w1, x0);
    auto w3 = io.Twiddle(3);
    const auto t9 = by_factor::MulAdd(w3, x1, t7);
    io.Store(0, t5);
    io.Store(1, t9);
  }
};

// 0 additions, 2 multiplications, 2 fused multiply-adds.
template <>
struct MixtureTransposed<2> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    auto w3 = io.Twiddle(3);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w3, x1);
    auto w2 = io.Twiddle(2);
    const auto t5 = by_factor::MulAdd(w2, x0, t3);
    auto w1 = io.Twiddle(1);
    const auto t7 = by_factor::Mul(w1, x1);
    auto w0 = io.Twiddle(0);
    const auto t9 = by_factor::MulAdd(w0, x0, t7);
    io.Store(0, t9);
    io.Store(1, t5);
  }
};

// 0 additions, 2 multiplications, 6 fused multiply-adds.
template <>
struct Mixture<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w0, x0);
    auto w2 = io.Twiddle(2);
    const auto t5 = by_factor::MulAdd(w2, x1, t3);
    auto w4 = io.Twiddle(4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t9 = by_factor::MulAdd(w4, x2, t5);
    auto w6 = io.Twiddle(6);
    const auto t11 = by_factor::MulAdd(w6, x3, t9);
    auto w1 = io.Twiddle(1);
    const auto t13 = by_factor::Mul(w1, x0);
    auto w3 = io.Twiddle(3);
    const auto t15 = by_factor::MulAdd(w3, x1, t13);
    auto w5 = io.Twiddle(5);
    const auto t17 = by_factor::MulAdd(w5, x2, t15);
    auto w7 = io.Twiddle(7);
    const auto t19 = by_factor::MulAdd(w7, x3, t17);
    io.Store(0, t11);
    io.Store(1, t19);
  }
};

// 0 additions, 4 multiplications, 4 fused multiply-adds.
template <>
struct MixtureTransposed<4> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    auto w7 = io.Twiddle(7);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w7, x1);
    auto w6 = io.Twiddle(6);
    const auto t5 = by_factor::MulAdd(w6, x0, t3);
    auto w5 = io.Twiddle(5);
    const auto t7 = by_factor::Mul(w5, x1);
    auto w4 = io.Twiddle(4);
    const auto t9 = by_factor::MulAdd(w4, x0, t7);
    io.Store(2, t9);
    io.Store(3, t5);
    auto w3 = io.Twiddle(3);
    const auto t13 = by_factor::Mul(w3, x1);
    auto w2 = io.Twiddle(2);
    const auto t15 = by_factor::MulAdd(w2, x0, t13);
    auto w1 = io.Twiddle(1);
    const auto t17 = by_factor::Mul(w1, x1);
    auto w0 = io.Twiddle(0);
    const auto t19 = by_factor::MulAdd(w0, x0, t17);
    io.Store(0, t19);
    io.Store(1, t15);
  }
};

// 0 additions, 2 multiplications, 14 fused multiply-adds.
template <>
struct Mixture<8> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w0, x0);
    auto w2 = io.Twiddle(2);
    const auto t5 = by_factor::MulAdd(w2, x1, t3);
    auto w4 = io.Twiddle(4);
    const auto x2 = io.Load(2);
    const auto x3 = io.Load(3);
    const auto t9 = by_factor::MulAdd(w4, x2, t5);
    auto w6 = io.Twiddle(6);
    const auto t11 = by_factor::MulAdd(w6, x3, t9);
    auto w8 = io.Twiddle(8);
    const auto x4 = io.Load(4);
    const auto x5 = io.Load(5);
    const auto t15 = by_factor::MulAdd(w8, x4, t11);
    auto w10 = io.Twiddle(10);
    const auto t17 = by_factor::MulAdd(w10, x5, t15);
    auto w12 = io.Twiddle(12);
    const auto x6 = io.Load(6);
    const auto x7 = io.Load(7);
    const auto t21 = by_factor::MulAdd(w12, x6, t17);
    auto w14 = io.Twiddle(14);
    const auto t23 = by_factor::MulAdd(w14, x7, t21);
    auto w1 = io.Twiddle(1);
    const auto t25 = by_factor::Mul(w1, x0);
    auto w3 = io.Twiddle(3);
    const auto t27 = by_factor::MulAdd(w3, x1, t25);
    auto w5 = io.Twiddle(5);
    const auto t29 = by_factor::MulAdd(w5, x2, t27);
    auto w7 = io.Twiddle(7);
    const auto t31 = by_factor::MulAdd(w7, x3, t29);
    auto w9 = io.Twiddle(9);
    const auto t33 = by_factor::MulAdd(w9, x4, t31);
    auto w11 = io.Twiddle(11);
    const auto t35 = by_factor::MulAdd(w11, x5, t33);
    auto w13 = io.Twiddle(13);
    const auto t37 = by_factor::MulAdd(w13, x6, t35);
    auto w15 = io.Twiddle(15);
    const auto t39 = by_factor::MulAdd(w15, x7, t37);
    io.Store(0, t23);
    io.Store(1, t39);
  }
};

// 0 additions, 8 multiplications, 8 fused multiply-adds.
template <>
struct MixtureTransposed<8> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    auto w15 = io.Twiddle(15);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w15, x1);
    auto w14 = io.Twiddle(14);
    const auto t5 = by_factor::MulAdd(w14, x0, t3);
    auto w13 = io.Twiddle(13);
    const auto t7 = by_factor::Mul(w13, x1);
    auto w12 = io.Twiddle(12);
    const auto t9 = by_factor::MulAdd(w12, x0, t7);
    io.Store(6, t9);
    io.Store(7, t5);
    auto w11 = io.Twiddle(11);
    const auto t13 = by_factor::Mul(w11, x1);
    auto w10 = io.Twiddle(10);
    const auto t15 = by_factor::MulAdd(w10, x0, t13);
    auto w9 = io.Twiddle(9);
    const auto t17 = by_factor::Mul(w9, x1);
    auto w8 = io.Twiddle(8);
    const auto t19 = by_factor::MulAdd(w8, x0, t17);
    io.Store(4, t19);
    io.Store(5, t15);
    auto w7 = io.Twiddle(7);
    const auto t23 = by_factor::Mul(w7, x1);
    auto w6 = io.Twiddle(6);
    const auto t25 = by_factor::MulAdd(w6, x0, t23);
    auto w5 = io.Twiddle(5);
    const auto t27 = by_factor::Mul(w5, x1);
    auto w4 = io.Twiddle(4);
    const auto t29 = by_factor::MulAdd(w4, x0, t27);
    io.Store(2, t29);
    io.Store(3, t25);
    auto w3 = io.Twiddle(3);
    const auto t33 = by_factor::Mul(w3, x1);
    auto w2 = io.Twiddle(2);
    const auto t35 = by_factor::MulAdd(w2, x0, t33);
    auto w1 = io.Twiddle(1);
    const auto t37 = by_factor::Mul(w1, x1);
    auto w0 = io.Twiddle(0);
    const auto t39 = by_factor::MulAdd(w0, x0, t37);
    io.Store(0, t39);
    io.Store(1, t35);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
