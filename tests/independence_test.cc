// The transforms of a batch do not know of each other: not in their last bit, and not by a NaN.

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "support/arrays.h"
#include "support/catch.h"
#include "support/sampling.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

// For each element of a packed array, the transform that it belongs to and its index within that.
struct Membership {
  std::vector<std::size_t> transform, index;
  std::size_t transforms = 1, size = 1;

  explicit Membership(const Axes& axes) : transform(1), index(1) {
    for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
      const bool is_loop = axis->kind == Kind::none;
      const std::size_t inner = index.size();
      for (std::size_t i = inner; i < inner * axis->n; ++i) {
        transform.push_back(transform[i - inner] + (is_loop ? transforms : 0));
        index.push_back(index[i - inner] + (is_loop ? 0 : size));
      }
      (is_loop ? transforms : size) *= axis->n;
    }
  }
};

// All transforms get the same input. Then one of them gets a NaN, which must change no other.
template <class T>
void CheckIndependence(const Axes& axes) {
  if (SkipsThisCase()) return;
  const Membership members(axes);
  const auto one = Noise<T>(members.size);
  std::vector<T> x;
  for (const std::size_t index : members.index) x.push_back(one[index]);
  std::vector<T> poisoned = x;
  const std::size_t victim = x.size() * 2 / 3;
  poisoned[victim] = std::numeric_limits<T>::quiet_NaN();
  for (const std::string& target : TestedTargets()) {
    const Plan<T> plan(axes, {Norm::ortho, 1, target});
    CAPTURE(Print(axes), plan.describe());
    const auto y = Apply(plan, x);
    const auto z = ApplyInPlace(plan, poisoned);
    std::vector<T> first(members.size);
    std::size_t different = 0;
    std::size_t spread = 0;
    std::size_t leaked = 0;
    for (std::size_t i = 0; i < y.size(); ++i) {
      T& expected = first[members.index[i]];
      if (members.transform[i] == 0) expected = y[i];
      different += y[i] != expected || std::signbit(y[i]) != std::signbit(expected);
      if (members.transform[i] == members.transform[victim]) {
        spread += std::isnan(z[i]);
      } else {
        leaked += z[i] != y[i];
      }
    }
    CHECK(different == 0);
    CHECK(spread > 0);
    CHECK(leaked == 0);
  }
}

TEMPLATE_TEST_CASE("Equal rows get equal bits at every count", "[independence]", float, double) {
  for (const std::size_t count : {17U, 2U, 3U, 4U, 5U, 7U, 8U, 9U, 15U, 16U, 31U, 33U, 100U}) {
    for (const std::size_t n : {8U, 32U, 4U, 6U, 16U, 23U, 64U, 77U, 131U, 262U}) {
      for (const Kind kind : {Kind::dct2, Kind::dct3, Kind::dst1}) {
        CheckIndependence<TestType>({{Kind::none, count}, {kind, n}});
        CheckIndependence<TestType>({{kind, n}, {Kind::none, count}});
      }
    }
    for (const std::size_t side : {4U, 8U, 16U}) {
      for (const Kind kind : {Kind::dct2, Kind::dct3})
        CheckIndependence<TestType>({{Kind::none, count}, {kind, side}, {kind, side}});
    }
  }
}

TEMPLATE_TEST_CASE("Equal small arrays get equal bits in every part of a batch", "[independence]", float, double) {
  for (const std::size_t count : {513U, 514U, 517U, 769U, 1030U}) {
    CheckIndependence<TestType>({{Kind::none, count}, {Kind::dst7, 4}, {Kind::dct2, 4}});
    CheckIndependence<TestType>({{Kind::none, count}, {Kind::dct4, 2}, {Kind::dct3, 8}});
    CheckIndependence<TestType>({{Kind::none, count}, {Kind::dct2, 6}, {Kind::dct2, 6}});
  }
}

TEMPLATE_TEST_CASE("Equal transforms get equal bits in random arrays", "[independence]", float, double) {
  RandomLayouts layouts;
  for (int round = 0; round < 300; ++round) {
    Axes axes = layouts.Next();
    for (Axis& axis : axes) axis.in_stride = axis.out_stride = 0;
    CheckIndependence<TestType>(axes);
  }
}

}  // namespace
}  // namespace simdct::test
