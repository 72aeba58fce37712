// Near the ends of a type's range, only the caller's own data may overflow or lose digits.

#include <cfenv>
#include <cmath>
#include <limits>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/arrays.h"
#include "support/catch.h"
#include "support/kept.h"
#include "support/requests.h"
#include "support/sampling.h"

namespace simdct::test {
namespace {

std::vector<Axes> RequestsOfAllSorts() {
  std::vector<Axes> requests = VariedRequests();
  requests.push_back({{Kind::dct2, 8}, {Kind::dct2, 8}});
  requests.push_back({{Kind::dct3, 64}, {Kind::dct3, 32}});
  requests.push_back({{Kind::none, 9}, {Kind::dct4, 18}});
  requests.push_back({{Kind::none, 77}, {Kind::dst2, 5}});
  RandomLayouts layouts;
  for (int i = 0; i < 150; ++i) requests.push_back(i % 4 == 0 ? layouts.NextKeeping() : layouts.Next());
  return requests;
}

// Whether the request is accepted. If so, an input of the size `level` must be transformed as well as any other.
template <class T>
bool CheckScale(const Axes& axes, const Options& options, T level) {
  if (Refusal([&] { Plan<T>(axes, options); }) != "(accepted)") return false;
  const Plan<T> plan(axes, options);
  CAPTURE(Print(axes), options.scale, plan.describe());
  const Placement from(axes, &Axis::in_stride);
  const Placement to(KeptAxes(axes), &Axis::out_stride);
  auto x = Noise<T>(from.indices.size());
  for (T& value : x) value *= level;
  std::vector<T> out(to.size);
  plan.execute(from.Scatter(x, T{0}).data() + from.origin, out.data() + to.origin);
  const Exact whole = Scaled(DefiningSums(axes, options.norm, Scaled(Widen(x), 1 / level)), options.scale * level);
  CHECK(ErrorOfPart(to.Gather(out), KeptCorner(axes).Gather(whole), whole) <= BoundFor(axes));
  return true;
}

TEMPLATE_TEST_CASE("Every scale that is accepted gives right values", "[range]", float, double) {
  using Limits = std::numeric_limits<TestType>;
  const auto level = static_cast<TestType>(std::ldexp(1.0, Limits::max_exponent * 5 / 8));
  std::size_t accepted = 0;
  for (const Axes& axes : RequestsOfAllSorts()) {
    if (std::any_of(axes.begin(), axes.end(), [](const Axis& axis) { return axis.n > 1000; }) || SkipsThisCase())
      continue;
    for (const std::string& target : TestedTargets()) {
      accepted += CheckScale(axes, {Norm::fftw, Limits::max() / 2.25, target}, 1 / level) ? 1 : 0;
      accepted += CheckScale(axes, {Norm::ortho, Limits::max() / 1.01, target}, 1 / level) ? 1 : 0;
      accepted += CheckScale(axes, {Norm::ortho, Limits::min() * 8, target}, level) ? 1 : 0;
    }
  }
  CHECK(accepted >= 3);
}

#ifdef FE_OVERFLOW  // WebAssembly has no flags

// Each is what an earlier call may have left in scratch.
template <class T, class Call>
void CheckRaisesNothing(std::size_t scratch_size, Call call) {
  for (const T stale : {std::numeric_limits<T>::max(), std::numeric_limits<T>::signaling_NaN()}) {
    std::vector<T> scratch(scratch_size, stale);
    std::feclearexcept(FE_ALL_EXCEPT);
    call(scratch.data());
    const int raised = std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO);
    CHECK(raised == 0);
  }
}

TEMPLATE_TEST_CASE("A call raises no flag that its data does not", "[range]", float, double) {
  // Applied twice, this would overflow.
  const double scale = std::ldexp(1.0, std::numeric_limits<TestType>::max_exponent * 5 / 8);
  for (const std::string& target : TestedTargets()) {
    for (const Axes& axes : RequestsOfAllSorts()) {
      if (SkipsThisCase()) continue;
      const Plan<TestType> plan(axes, {Norm::plain, scale, target});
      CAPTURE(plan.describe());
      const Placement from(axes, &Axis::in_stride);
      const Placement to(KeptAxes(axes), &Axis::out_stride);
      const auto stale = std::numeric_limits<TestType>::max();
      const auto in = from.Scatter(std::vector<TestType>(from.indices.size(), 1), stale);
      std::vector<TestType> out(to.size, stale);
      CheckRaisesNothing<TestType>(plan.scratch_size(), [&](TestType* scratch) {
        plan.execute(in.data() + from.origin, out.data() + to.origin, scratch);
      });
    }
    for (const std::size_t n : {2U, 6U, 18U, 120U, 128U, 134U, 1024U}) {
      const Mdct<TestType> mdct(n, sine_window<TestType>(2 * n), {scale, scale, 2, target});
      CAPTURE(mdct.describe());
      const auto in = Noise<TestType>(2 * n);
      std::vector<TestType> out(2 * n);
      CheckRaisesNothing<TestType>(mdct.scratch_size(),
                                   [&](TestType* scratch) { mdct.forward(in.data(), out.data(), scratch); });
      CheckRaisesNothing<TestType>(mdct.scratch_size(),
                                   [&](TestType* scratch) { mdct.inverse(in.data(), out.data(), scratch); });
    }
  }
}

#endif

}  // namespace
}  // namespace simdct::test
