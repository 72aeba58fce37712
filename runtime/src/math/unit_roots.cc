#include "math/unit_roots.h"

#include <cmath>
#include <numeric>

namespace simdct::detail {

template <class W>
UnitRoots<W>::UnitRoots(std::uint64_t order)
    : order_(order), steps_per_root_(8 / std::gcd(order, std::uint64_t{8})), octant_(order * steps_per_root_ / 8) {
  while ((octant_ >> (2 * fine_bits_)) > 1) ++fine_bits_;
  const auto evaluate = [this](std::uint64_t steps) {
    constexpr auto kQuarterPi = static_cast<W>(0.785398163397448309615660845819875721L);
    const W angle = kQuarterPi * (static_cast<W>(steps) / static_cast<W>(octant_));
    return Phasor<W>{std::cos(angle), std::sin(angle)};
  };
  fine_.resize(std::size_t{1} << fine_bits_);
  coarse_.resize(static_cast<std::size_t>(octant_ >> fine_bits_) + 1);
  for (std::size_t i = 0; i < fine_.size(); ++i) {
    const Phasor<W> root = evaluate(i);
    fine_[i] = {-root.im * root.im / (1 + root.re), root.im};
  }
  for (std::size_t i = 0; i < coarse_.size(); ++i) coarse_[i] = evaluate(std::uint64_t{i} << fine_bits_);
}

template class UnitRoots<double>;
template class UnitRoots<long double>;

}  // namespace simdct::detail
