// Flat rows, ramps, steps and tones against the defining sum, as lines, rows and columns, on every target.

#include "support/structured.h"

#include <vector>

#include "support/arrays.h"
#include "support/catch.h"
#include "support/sampling.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

// Runs the same input in every transform of a batch, and returns the last result.
template <class T>
std::vector<T> LastOfBatch(const Plan<T>& plan, const Axis& axis, const Axis& batch, const std::vector<T>& x) {
  const auto at = [&](std::size_t j, std::size_t i) {
    return j * static_cast<std::size_t>(axis.in_stride) + i * static_cast<std::size_t>(batch.in_stride);
  };
  std::vector<T> array(axis.n * batch.n);
  for (std::size_t i = 0; i < array.size(); ++i) array[at(i % axis.n, i / axis.n)] = x[i % axis.n];
  array = Apply(plan, array);
  std::vector<T> last(axis.n);
  for (std::size_t k = 0; k < axis.n; ++k) last[k] = array[at(k, batch.n - 1)];
  return last;
}

template <class T>
void CheckSignals(Kind kind, std::size_t n, const std::vector<NamedSignal<T>>& signals) {
  if (SkipsThisCase()) return;
  std::vector<Exact> expected;
  expected.reserve(signals.size());
  for (const NamedSignal<T>& signal : signals) expected.push_back(DefiningSum(kind, Norm::plain, Widen(signal.values)));
  const auto length = static_cast<std::ptrdiff_t>(n);
  const std::vector<Axes> layouts = {{{kind, n, 1, 1}, {Kind::none, 1, length, length}},
                                     {{kind, n, 1, 1}, {Kind::none, 16, length, length}},
                                     {{kind, n, 16, 16}, {Kind::none, 16, 1, 1}}};
  for (const std::string& target : TestedTargets()) {
    for (const Axes& axes : layouts) {
      const Plan<T> plan(axes, {Norm::plain, 1, target});
      const std::string description = plan.describe();
      for (std::size_t i = 0; i < signals.size(); ++i) {
        CAPTURE(description, signals[i].name, signals[i].values[0]);
        CHECK(Error(LastOfBatch(plan, axes[0], axes[1], signals[i].values), expected[i]) <=
              StructuredErrorBound(description));
      }
    }
  }
}

TEMPLATE_TEST_CASE("Structured input keeps its bound in every kind at every length to 130", "[structured]", float,
                   double) {
  unsigned pixel = 0;
  for (const Kind kind : kAllKinds) {
    for (std::size_t n = 2; n <= 130; ++n)
      CheckSignals(kind, n, StructuredSignals<TestType>(kind, n, 1 + ++pixel % 255));
  }
}

// These lengths are the longest plain sums: of a matrix, and of a prime factor.
TEMPLATE_TEST_CASE("A flat row of any 8-bit level keeps its bound", "[structured][slow]", float, double) {
  for (const Kind kind : {Kind::dct1, Kind::dct2, Kind::dct4, Kind::dct5}) {
    for (const std::size_t n : {31U, 47U, 59U, 61U, 62U, 63U, 107U}) {
      std::vector<NamedSignal<TestType>> rows;
      for (unsigned pixel = 1; pixel <= 255; ++pixel) rows.push_back(StructuredSignals<TestType>(kind, n, pixel)[0]);
      CheckSignals(kind, n, rows);
    }
  }
}

}  // namespace
}  // namespace simdct::test
