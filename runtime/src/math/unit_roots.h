// Our own sine and cosine, in more precision than the tables that are rounded from them. An angle is a point of a
// fixed table of the circle, plus a rest. The rest is so small that a short series in plain doubles is enough.

#ifndef SIMDCT_MATH_UNIT_ROOTS_H_
#define SIMDCT_MATH_UNIT_ROOTS_H_

#include <cstdint>
#include <type_traits>

#include "base/compiler.h"
#include "generated/circle.h"
#include "math/head_tail.h"
#include "math/wide.h"

namespace simdct::detail {

// std::complex would check every product for NaN.
template <class W>
struct Phasor {
  W re, im;

  SIMDCT_INLINE Phasor operator*(Phasor other) const {
    return {re * other.re - im * other.im, re * other.im + im * other.re};
  }
  Phasor operator*(W factor) const { return {re * factor, im * factor}; }
  Phasor Conjugate() const { return {re, -im}; }
  Phasor TimesI() const { return {-im, re}; }
};

// For an angle of at most half a step of the table: its cosine less 1, and its sine over the angle, less 1.
inline double CosineExcess(double squared) {
  return squared * (-1.0 / 2 + squared * (1.0 / 24 - squared * (1.0 / 720)));
}
inline double SineExcess(double squared) {
  return squared * (-1.0 / 6 + squared * (1.0 / 120 - squared * (1.0 / 5040)));
}

// exp(i pi/2 quarters), for `quarters` from 0 up. A small sine keeps all its digits.
inline Phasor<Wide> QuarterTurns(Wide quarters) {
  const Wide steps = quarters * (static_cast<double>(circle::kSize) / 4);
  const auto nearest = static_cast<std::int64_t>(static_cast<double>(steps + 0.5));
  const Wide rest = (steps - static_cast<double>(nearest)) * circle::kStep;
  const auto squared = static_cast<double>(rest * rest);
  const circle::Point& point = circle::kPoints[static_cast<std::uint64_t>(nearest) % circle::kSize];
  return Phasor<Wide>{point.cosine, point.sine} *
         Phasor<Wide>{Wide(1) + CosineExcess(squared), rest + static_cast<double>(rest) * SineExcess(squared)};
}

// Single roots of one order, as W, which is double or HeadTail. For a run of them, a RootFiller is quicker.
template <class W>
class UnitRoots {
 public:
  explicit UnitRoots(std::uint64_t order)
      : order_(order),
        steps_per_root_(static_cast<double>(circle::kSize) / static_cast<double>(order)),
        radians_per_rest_(static_cast<double>(circle::kStep) / static_cast<double>(order)) {}

  // exp(2 pi i k / order), for k from -2^35 orders to as many.
  SIMDCT_INLINE Phasor<W> operator()(std::int64_t k) const {
    return At(static_cast<std::uint64_t>(k), static_cast<double>(k));
  }

  // The same for k = a b, which need not fit 64 bits.
  SIMDCT_INLINE Phasor<W> OfProduct(std::uint64_t a, std::uint64_t b) const {
    const auto rounded = [](std::uint64_t factor) { return static_cast<double>(static_cast<std::int64_t>(factor)); };
    return At(a * b, rounded(a) * rounded(b));
  }

 private:
  // The estimate only picks the point. The rest is exact, as it is small and the integers wrap around.
  SIMDCT_INLINE Phasor<W> At(std::uint64_t k, double estimate) const {
    constexpr std::int64_t kBias = std::int64_t{1} << 44;  // makes the conversion round down
    const auto nearest = static_cast<std::uint64_t>(
        static_cast<std::int64_t>(estimate * steps_per_root_ + (static_cast<double>(kBias) + 0.5)) - kBias);
    const double rest =
        static_cast<double>(static_cast<std::int64_t>(k * circle::kSize - nearest * order_)) * radians_per_rest_;
    const double squared = rest * rest;
    const circle::Point& point = circle::kPoints[nearest % circle::kSize];
    const Phasor<double> start{static_cast<double>(point.cosine), static_cast<double>(point.sine)};
    if constexpr (std::is_same_v<W, double>) {
      // Good to 2^-38, which is plenty for a table of float.
      return start * Phasor<double>{1 + squared * (-1.0 / 2 + squared * (1.0 / 24)), rest - rest * squared * (1.0 / 6)};
    } else {
      const Phasor<double> change = start * Phasor<double>{CosineExcess(squared), rest + rest * SineExcess(squared)};
      return {{point.cosine.head, point.cosine.tail + change.re}, {point.sine.head, point.sine.tail + change.im}};
    }
  }

  std::uint64_t order_;
  double steps_per_root_, radians_per_rest_;
};

}  // namespace simdct::detail

#endif
