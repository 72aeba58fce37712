// Arrays of several MB, which the planner copies and cuts into parts.

#include <algorithm>
#include <random>
#include <utility>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/sampling.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

// From 2^19 to 2^25 values. Each side is in C order or in Fortran order.
std::vector<Axis> LargeRequest(std::mt19937& random) {
  std::vector<Axis> axes(2 + random() % 3);
  auto bits = static_cast<unsigned>(19 + random() % 6);
  const std::size_t transformed = random() % axes.size();
  for (std::size_t i = 0; i < axes.size(); ++i) {
    const auto own = i + 1 == axes.size() ? bits : static_cast<unsigned>(random() % (bits + 1));
    const bool transforms = own <= 18 && (i == transformed || random() % 3 == 0);
    const std::size_t n = (std::size_t{1} << own) * (4 + random() % 2) / 4;
    axes[i] = {transforms ? Kind::dct2 : Kind::none, n, 0, 0, transforms && random() % 8 == 0 ? n / 2 : 0};
    bits -= own;
  }
  for (const auto stride : {&Axis::in_stride, &Axis::out_stride}) {
    std::ptrdiff_t step = random() % 3 == 0 ? 1 : 0;
    for (Axis& axis : axes) axis.*stride = std::exchange(step, step * static_cast<std::ptrdiff_t>(axis.n));
  }
  return axes;
}

TEMPLATE_TEST_CASE("Every large request gets a plan, which does not copy twice in a row", "[layouts]", float, double) {
  std::mt19937 random(sizeof(TestType));
  for (int i = 0; i < 300; ++i) {
    const std::vector<Axis> axes = LargeRequest(random);
    const bool transforms = std::any_of(axes.begin(), axes.end(), [](Axis axis) { return axis.kind != Kind::none; });
    if (!transforms || SkipsThisCase()) continue;
    CHECK_THAT(Plan<TestType>(axes).describe(), !Mentions("(a copy, then (a copy"));
  }
}

TEST_CASE("A few long rows, and many short columns, each equal a transform on its own", "[layouts]") {
  struct Batch {
    std::size_t n, count;
    bool is_of_rows;
  };
  for (const Batch batch : {Batch{131072, 9, true}, Batch{8192, 130, true}, Batch{37, 28400, false}}) {
    if (SkipsThisCase()) continue;
    const Axis axis{Kind::dct2, batch.n};
    const Axis loop{Kind::none, batch.count};
    const Plan<float> plan(batch.is_of_rows ? std::vector{loop, axis} : std::vector{axis, loop});
    CAPTURE(plan.describe());
    const auto in = Noise<float>(batch.n * batch.count);
    const auto out = Apply(plan, in);
    const Plan<double> alone(Kind::dct2, batch.n);
    for (const std::size_t line : {std::size_t{0}, batch.count / 2, batch.count - 1}) {
      const auto line_of = [&](const std::vector<float>& array) {
        std::vector<float> values(batch.n);
        for (std::size_t j = 0; j < batch.n; ++j)
          values[j] = array[batch.is_of_rows ? line * batch.n + j : j * batch.count + line];
        return values;
      };
      CHECK(Error(line_of(out), Widen(Apply(alone, As<double>(line_of(in))))) <= ErrorBound(Kind::dct2, batch.n));
    }
  }
}

}  // namespace
}  // namespace simdct::test
