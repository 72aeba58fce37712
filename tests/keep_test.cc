// Plans that keep only their first outputs, and their inverses.

#include <vector>

#include "simdct/simdct.h"
#include "support/arrays.h"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/kept.h"
#include "support/sampling.h"

namespace simdct::test {
namespace {

// Runs between guard pages, and checks that the gaps of the output stay as they were.
template <class T>
std::vector<T> RunStrided(const Plan<T>& plan, const Placement& from, const Placement& to, const std::vector<T>& x,
                          Guard guard) {
  GuardedBuffer<T> in(from.Scatter(x, std::numeric_limits<T>::quiet_NaN()), guard);
  GuardedBuffer<T> out(std::vector<T>(to.size, 77), guard);
  GuardedBuffer<T> scratch(NotNumbers<T>(plan.scratch_size()), guard);
  plan.execute(in.ReadOnly() + from.origin, out.data() + to.origin, scratch.data());
  std::vector<T> result = to.Gather(out.values());
  CHECK((out.values() == to.Scatter(result, T{77})));
  if (plan.allows_in_place()) {
    const Placement& whole = from.size > to.size ? from : to;
    std::vector<T> data(whole.size);
    for (std::size_t i = 0; i < x.size(); ++i) data[whole.origin + from.indices[i] - from.origin] = x[i];
    plan.execute(data.data() + whole.origin, data.data() + whole.origin);
    std::vector<T> in_place;
    for (const std::size_t index : to.indices) in_place.push_back(data[whole.origin + index - to.origin]);
    CHECK((in_place == result));
  }
  return result;
}

template <class T>
void CheckKeeping(const Axes& axes, Guard guard) {
  if (SkipsThisCase()) return;
  const Placement whole(axes, &Axis::in_stride);
  const Placement kept(KeptAxes(axes), &Axis::out_stride);
  const auto x = Noise<T>(whole.indices.size());
  const auto coefficients = Noise<T>(kept.indices.size(), 1);
  const Exact spectrum = DefiningSums(axes, Norm::ortho, Widen(x));
  const Exact smooth = SumsOfKept(Plan<T>(axes).inverse().axes(), Norm::ortho, Widen(coefficients));
  for (const std::string& target : TestedTargets()) {
    const Plan<T> plan(axes, {Norm::ortho, 1, target});
    CAPTURE(Print(axes), plan.describe(), plan.inverse().describe());
    CHECK(ErrorOfPart(RunStrided(plan, whole, kept, x, guard), KeptCorner(axes).Gather(spectrum), spectrum) <=
          std::max(4.0, BoundFor(axes)));
    CHECK(Error(RunStrided(plan.inverse(), kept, whole, coefficients, guard), smooth) <= std::max(4.0, BoundFor(axes)));
  }
}

TEST_CASE("Keeping 2 by 2 gives the corner of the whole transform, in C too", "[keep]") {
  const std::vector<double> x = {1, 2, 3, 4, 5, 6, 7, 12, 9};
  const Exact corner = {49, -5.196152, -19.052559, 0};
  std::vector<double> y(4);
  Plan<double>({{Kind::dct2, 3, 0, 0, 2}, {Kind::dct2, 3, 0, 0, 2}}).execute(x.data(), y.data());
  CHECK(Distance(y, corner) < 1e-6);

  const simdct_axis axes[] = {{SIMDCT_DCT2, 3, 0, 0}, {SIMDCT_DCT2, 3, 0, 0}};
  const std::size_t keep[] = {2, 2};
  simdct_plan* plan = nullptr;
  REQUIRE(simdct_plan_create_keeping(&plan, SIMDCT_F64, axes, keep, 2, nullptr) == SIMDCT_OK);
  y.assign(4, 77);
  CHECK(simdct_execute_f64(plan, x.data(), y.data(), nullptr) == SIMDCT_OK);
  CHECK(Distance(y, corner) < 1e-6);
  CHECK((simdct_plan_keep(plan, 1) == 2 && simdct_plan_keep(plan, 2) == 0));
  simdct_plan_destroy(plan);
}

TEMPLATE_TEST_CASE("Random layouts keep the right values, and their inverses fill in zeros", "[keep]", float, double) {
  RandomLayouts layouts;
  for (int round = 0; round < 400; ++round)
    CheckKeeping<TestType>(layouts.NextKeeping(), round % 2 == 0 ? Guard::before : Guard::after);
}

TEMPLATE_TEST_CASE("Features, hashes and fits keep the right values", "[keep]", float, double) {
  for (const Axes& axes : std::vector<Axes>{{{Kind::none, 203}, {Kind::dct2, 40, 0, 0, 13}},
                                            {{Kind::none, 50}, {Kind::dct2, 26, 0, 0, 12}},
                                            {{Kind::dct2, 128, 0, 0, 20}, {Kind::none, 45}},
                                            {{Kind::dct2, 32, 0, 0, 8}, {Kind::dct2, 32, 0, 0, 8}},
                                            {{Kind::none, 300}, {Kind::dct2, 8, 0, 0, 3}, {Kind::dct2, 8, 0, 0, 4}},
                                            {{Kind::dct2, 100, 0, 0, 10}, {Kind::dct2, 90, 0, 0, 89}, {Kind::none, 3}},
                                            {{Kind::dct1, 1025, 0, 0, 30}},
                                            {{Kind::dct2, 700, 0, 0, 9}, {Kind::none, 2}}}) {
    CheckKeeping<TestType>(axes, Guard::after);
  }
}

TEST_CASE("Every norm and a scale apply to what is kept, and the inverse undoes them", "[keep]") {
  const Axes axes = {{Kind::dct1, 9, 0, 0, 4}, {Kind::dst3, 20, 0, 0, 7}};
  const auto x = Noise<double>(180);
  for (const Norm norm : kAllNorms) {
    const Plan<double> plan(axes, {norm, -3});
    std::vector<double> kept(28);
    plan.execute(x.data(), kept.data());
    CHECK(Error(kept, Scaled(KeptSums(axes, norm, Widen(x)), -3)) <= 4);
    std::vector<double> smooth(180);
    std::vector<double> again(28);
    plan.inverse().execute(kept.data(), smooth.data());
    plan.inverse().inverse().execute(smooth.data(), again.data());
    CHECK(Error(again, Widen(kept)) <= 8);
  }
}

TEST_CASE("Equal rows keep equal bits", "[keep]") {
  for (const std::size_t n : {8U, 26U, 40U, 100U}) {
    const auto row = Noise<float>(n);
    std::vector<float> rows;
    for (int i = 0; i < 37; ++i) rows.insert(rows.end(), row.begin(), row.end());
    for (const std::string& target : TestedTargets()) {
      const auto kept =
          Apply(Plan<float>({{Kind::none, 37}, {Kind::dct2, n, 0, 0, 5}}, {Norm::plain, 1, target}), rows);
      CHECK(std::equal(kept.begin() + 5, kept.begin() + 37 * 5, kept.begin()));
    }
  }
}

TEST_CASE("Keeping too much, or on a loop, is refused", "[keep]") {
  CHECK_THAT(Refusal([] {
               Plan<float>({{Kind::none, 2}, {Kind::dct2, 8, 0, 0, 9}});
             }),
             Mentions("axis 1") && Mentions("keep = 9") && Mentions("n = 8"));
  CHECK_THAT(Refusal([] { Plan<float>({{Kind::none, 8, 0, 0, 2}}); }), Mentions("only a transformed axis"));
  CHECK_FALSE(Plan<float>({{Kind::none, 2}, {Kind::dct2, 8, 0, 0, 3}}).allows_in_place());
}

}  // namespace
}  // namespace simdct::test
