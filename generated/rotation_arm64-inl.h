// Generated from generator/manifest.py. Do not edit: run ci/generate.

// Only rotation-inl.h includes this, under its own guard.

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE::codelet {

namespace hn = hwy::HWY_NAMESPACE;

// X[0] = w[0] x[0], for a complex x and twiddle w. Values 2k and 2k + 1 are the real and the imaginary part of complex
// number k.
template <int n>
struct Rotation;

// The transpose of Rotation<n>: it loads what that stores, and stores what that loads.
template <int n>
struct RotationTransposed;

// 0 additions, 2 multiplications, 2 fused multiply-adds.
template <>
struct Rotation<1> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w0, x0);
    auto w1 = io.Twiddle(1);
    const auto t5 = by_factor::NegMulAdd(w1, x1, t3);
    const auto t6 = by_factor::Mul(w0, x1);
    const auto t7 = by_factor::MulAdd(w1, x0, t6);
    io.Store(0, t5);
    io.Store(1, t7);
  }
};

// 0 additions, 2 multiplications, 2 fused multiply-adds.
template <>
struct RotationTransposed<1> {
  template <class D, class Io>
  static HWY_INLINE void Run([[maybe_unused]] D d, Io&& io) {
    auto w0 = io.Twiddle(0);
    const auto x0 = io.Load(0);
    const auto x1 = io.Load(1);
    const auto t3 = by_factor::Mul(w0, x1);
    auto w1 = io.Twiddle(1);
    const auto t5 = by_factor::Mul(w1, x1);
    const auto t6 = by_factor::NegMulAdd(w1, x0, t3);
    const auto t7 = by_factor::MulAdd(w0, x0, t5);
    io.Store(0, t7);
    io.Store(1, t6);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE::codelet
HWY_AFTER_NAMESPACE();
