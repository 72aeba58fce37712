// Broadcast inputs, axes of length 1, and what a plan reports about its axes.

#include <vector>

#include "simdct/simdct.h"
#include "support/arrays.h"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/sampling.h"
#include "support/signals.h"
#include "support/strided.h"

namespace simdct::test {
namespace {

TEST_CASE("A row that is repeated down the columns has only a mean", "[axes]") {
  for (const std::string& target : TestedTargets()) {
    GuardedBuffer<double> row({0, 1, 2, 3}, Guard::after);
    std::vector<double> out(12);
    Plan<double>({{Kind::dct2, 3, kBroadcast}, {Kind::none, 4}}, {Norm::plain, 1, target})
        .execute(row.ReadOnly(), out.data());
    CHECK(Distance(out, {0, 3, 6, 9, 0, 0, 0, 0, 0, 0, 0, 0}) < 1e-14);
  }
}

TEMPLATE_TEST_CASE("Random layouts with broadcast axes are right", "[axes]", float, double) {
  RandomLayouts layouts;
  for (int round = 0; round < 200; ++round) {
    Axes axes = layouts.Next();
    for (int turn = 0; turn < 2; ++turn) axes[layouts.Below(axes.size())].in_stride = kBroadcast;
    const Placement from(axes, &Axis::in_stride);
    const Placement to(axes, &Axis::out_stride);
    if (SkipsThisCase()) continue;
    const auto x = Noise<TestType>(from.size);
    const Exact expected = DefiningSums(axes, Norm::ortho, Widen(from.Gather(x)));
    for (const std::string& target : TestedTargets()) {
      const Plan<TestType> plan(axes, {Norm::ortho, 1, target});
      CAPTURE(Print(axes), plan.describe());
      GuardedBuffer<TestType> in(x, round % 2 == 0 ? Guard::before : Guard::after);
      std::vector<TestType> out(to.size);
      plan.execute(in.ReadOnly() + from.origin, out.data() + to.origin);
      CHECK(Error(to.Gather(out), expected) <= BoundFor(axes));
    }
  }
}

TEST_CASE("A broadcast plan has no inverse and cannot run in place, unless the axis has length 1", "[axes]") {
  std::vector<float> data(12);
  const Plan<float> plan({{Kind::none, 4}, {Kind::dct2, 3, kBroadcast}});
  CHECK_FALSE(plan.allows_in_place());
  CHECK_THAT(Refusal([&] { plan.inverse(); }), Mentions("axis 1") && Mentions("kBroadcast") && Mentions("no inverse"));
  CHECK_THAT(Refusal([&] { plan.execute(data.data(), data.data()); }), Mentions("same pointer"));
  CHECK_THAT(Refusal([] { Plan<float>({{Kind::dct2, 3, 1, kBroadcast}}); }), Mentions("only an input"));

  const Plan<float> single({{Kind::dct2, 12}, {Kind::none, 1, kBroadcast}});
  CHECK(single.allows_in_place());
  CHECK(Error(Apply(single.inverse(), Apply(single, Noise<float>(12))), Widen(Noise<float>(12))) <= 4);
}

TEST_CASE("Axes of length 1 do not count against the limit", "[axes]") {
  Axes axes(9, {Kind::none, 1});
  axes[2] = {Kind::dct2, 5};
  axes[7] = {Kind::dst3, 6};
  const auto x = Noise<double>(30);
  CHECK(Error(Apply(Plan<double>(axes), x), DefiningSums(axes, Norm::plain, Widen(x))) <= BoundFor(axes));

  Axes most(64, {Kind::dct4, 1});
  for (std::size_t i = 0; i < 8; ++i) most[8 * i].n = 2;
  const auto y = Noise<double>(256);
  CHECK(Error(Apply(Plan<double>(most, {Norm::ortho}), y), DefiningSums(most, Norm::ortho, Widen(y))) <= 4);
  most[1].n = 2;
  CHECK_THAT(Refusal([&] { Plan<double>{most}; }), Mentions("9 entries whose length is not 1"));
  CHECK_THAT(Refusal([] { Plan<double>(Axes(65, {Kind::none, 1})); }), Mentions("65 entries") && Mentions("64"));
}

TEST_CASE("A plan reports its axes with their strides worked out", "[axes]") {
  const Plan<float> plan({{Kind::none, 2}, {Kind::dct2, 3, kBroadcast}, {Kind::dst3, 5, -2}});
  CHECK(Print(plan.axes()) ==
        Print({{Kind::none, 2, -10, 15}, {Kind::dct2, 3, kBroadcast, 5}, {Kind::dst3, 5, -2, 1}}));
  CHECK(Print(Plan<float>({{Kind::dct2, 4, 3}}).inverse().axes()) == Print({{Kind::dct3, 4, 1, 3}}));
  CHECK(Plan<float>(Kind::dct2, 4).allows_in_place());
  CHECK_FALSE(Plan<float>({{Kind::dct2, 4, 3}}).allows_in_place());
}

TEST_CASE("C has broadcast axes and the same reports", "[axes]") {
  const simdct_axis axes[] = {{SIMDCT_DCT2, 3, SIMDCT_BROADCAST, 0}, {SIMDCT_NONE, 4, 0, 0}};
  simdct_plan* plan = nullptr;
  REQUIRE(simdct_plan_create(&plan, SIMDCT_F32, axes, 2, nullptr) == SIMDCT_OK);
  const float row[] = {0, 1, 2, 3};
  std::vector<float> out(12);
  CHECK(simdct_execute_f32(plan, row, out.data(), nullptr) == SIMDCT_OK);
  CHECK(Distance(out, {0, 3, 6, 9, 0, 0, 0, 0, 0, 0, 0, 0}) < 1e-5);

  simdct_axis reported{};
  CHECK(simdct_plan_rank(plan) == 2);
  CHECK(simdct_plan_axis(plan, 0, &reported) == SIMDCT_OK);
  CHECK((reported.kind == SIMDCT_DCT2 && reported.n == 3 && reported.in_stride == SIMDCT_BROADCAST &&
         reported.out_stride == 4));
  CHECK(simdct_plan_axis(plan, 2, &reported) == SIMDCT_INVALID_ARGUMENT);
  CHECK_THAT(simdct_last_error(), Mentions("axes 0 to 1"));
  CHECK(simdct_plan_allows_in_place(plan) == 0);
  simdct_plan_destroy(plan);

  REQUIRE(simdct_plan_create(&plan, SIMDCT_F64, axes + 1, 1, nullptr) == SIMDCT_OK);
  CHECK(simdct_plan_allows_in_place(plan) == 1);
  simdct_plan_destroy(plan);
  CHECK(simdct_plan_rank(nullptr) + static_cast<std::size_t>(simdct_plan_allows_in_place(nullptr)) == 0);
}

}  // namespace
}  // namespace simdct::test
