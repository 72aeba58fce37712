// Roots of unity, in more precision than the tables that are rounded from them.

#ifndef SIMDCT_MATH_UNIT_ROOTS_H_
#define SIMDCT_MATH_UNIT_ROOTS_H_

#include <cstdint>
#include <type_traits>
#include <vector>

namespace simdct::detail {

#ifdef SIMDCT_NARROW_LONG_DOUBLE  // for tests: the tables of MSVC and of Apple silicon, where long double is only
                                  // double
template <class T>
using Wider = double;
#else
template <class T>
using Wider = std::conditional_t<std::is_same_v<T, float>, double, long double>;
#endif

// std::complex would check every product for NaN.
template <class W>
struct Phasor {
  W re, im;

  Phasor operator*(Phasor other) const { return {re * other.re - im * other.im, re * other.im + im * other.re}; }
  Phasor operator*(W factor) const { return {re * factor, im * factor}; }
  Phasor Conjugate() const { return {re, -im}; }
  Phasor TimesI() const { return {-im, re}; }
};

// The angle is reduced to the first octant in integers. There it is split in two parts, each with a table
// of about sqrt(order / 8) entries, so few sines are evaluated. The fine one holds its roots less 1, so that their
// rounding hardly counts even where W is no wider than the tables.
template <class W>
class UnitRoots {
 public:
  explicit UnitRoots(std::uint64_t order);

  std::uint64_t order() const { return order_; }

  // exp(2 pi i k / order), for k < order.
  Phasor<W> operator()(std::uint64_t k) const {
    std::uint64_t angle = k * steps_per_root_;
    const bool below = angle > 4 * octant_;
    if (below) angle = 8 * octant_ - angle;
    const bool left = angle > 2 * octant_;
    if (left) angle = 4 * octant_ - angle;
    const bool steep = angle > octant_;
    if (steep) angle = 2 * octant_ - angle;
    const Phasor<W> start = coarse_[angle >> fine_bits_];
    const Phasor<W> change = start * fine_[angle & (fine_.size() - 1)];
    const Phasor<W> root{start.re + change.re, start.im + change.im};
    const W re = steep ? root.im : root.re;
    const W im = steep ? root.re : root.im;
    return {left ? -re : re, below ? -im : im};
  }

  // The root for a * b, where the product fits 64 bits.
  Phasor<W> OfProduct(std::uint64_t a, std::uint64_t b) const {
    const std::uint64_t product = a * b;
    return (*this)((order_ & (order_ - 1)) == 0 ? product & (order_ - 1) : product % order_);
  }

 private:
  std::uint64_t order_;
  std::uint64_t steps_per_root_;  // makes an octant a whole number of steps
  std::uint64_t octant_;
  unsigned fine_bits_ = 0;
  std::vector<Phasor<W>> coarse_, fine_;
};

}  // namespace simdct::detail

#endif
