// Two elements coincide when some nonzero steps d, with |d| < n on each axis, have sum(d * stride) = 0.
// Nested layouts are settled at once; interleaved ones, such as strides of 2 and 3, take a short search.

#include "api/overlap.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>

#include "base/integers.h"
#include "base/limits.h"

namespace simdct::detail {
namespace {

class OverlapSearch {
 public:
  explicit OverlapSearch(Span<const Axis> axes) {
    for (std::size_t index = 0; index < axes.size(); ++index) {
      if (axes[index].n < 2) continue;
      Level level{index, static_cast<std::int64_t>(axes[index].n - 1),
                  static_cast<std::int64_t>(Magnitude(axes[index].out_stride))};
      std::size_t place = count_++;
      for (; place > 0 && levels_[place - 1].stride > level.stride; --place) levels_[place] = levels_[place - 1];
      levels_[place] = level;
    }
    for (std::size_t i = 1; i < count_; ++i) {
      const Level& lower = levels_[i - 1];
      levels_[i].reach_below = lower.reach_below + lower.last * lower.stride;
      levels_[i].divisor_below = std::gcd(lower.divisor_below, lower.stride);
    }
  }

  std::optional<Overlap> Run() {
    for (std::size_t top = 1; top < count_; ++top) {
      const Level& level = levels_[top];
      // Only whole multiples of the lower strides' common divisor can be cancelled.
      const std::int64_t unit = level.divisor_below / std::gcd(level.divisor_below, level.stride);
      const std::int64_t most = std::min(level.last, level.reach_below / level.stride);
      for (std::int64_t steps = unit; steps <= most; steps += unit) {
        if (Reaches(top - 1, steps * level.stride)) return Overlap{level.axis, partner_, budget_ > 0};
      }
    }
    return std::nullopt;
  }

 private:
  struct Level {
    std::size_t axis = 0;
    std::int64_t last = 0, stride = 0;
    std::int64_t reach_below = 0, divisor_below = 0;
  };

  // Whether the levels up to `top` can move by exactly `distance`. Also true once the budget is spent.
  bool Reaches(std::size_t top, std::int64_t distance) {
    const Level& level = levels_[top];
    partner_ = level.axis;
    if (--budget_ <= 0) return true;
    if (top == 0) return distance % level.stride == 0 && std::abs(distance) / level.stride <= level.last;
    if (distance % std::gcd(level.divisor_below, level.stride) != 0) return false;
    const std::int64_t most = std::min(level.last, (distance + level.reach_below) / level.stride);
    for (std::int64_t steps = std::max(-level.last, (distance - level.reach_below) / level.stride); steps <= most;
         ++steps) {
      if (Reaches(top - 1, distance - steps * level.stride)) {
        if (steps != 0) partner_ = level.axis;
        return true;
      }
    }
    return false;
  }

  std::array<Level, kMaxRank> levels_;  // by rising stride
  std::size_t count_ = 0;
  std::size_t partner_ = 0;
  std::int64_t budget_ = 1 << 21;
};

}  // namespace

std::optional<Overlap> FindOverlap(Span<const Axis> axes) { return OverlapSearch(axes).Run(); }

}  // namespace simdct::detail
