// A bad request is refused with a message that names the argument, the axis and what is allowed.

#include <cstdint>
#include <limits>
#include <vector>

#include "simdct/simdct.h"
#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

std::string RefusalOf(const std::vector<Axis>& axes, const Options& options = {}) {
  return Refusal([&] { Plan<float>(axes, options); });
}

TEST_CASE("Bad lengths and kinds are refused", "[refusals]") {
  CHECK_THAT(RefusalOf({{Kind::dct2, 4}, {Kind::dct1, 1}}),
             Mentions("axis 1") && Mentions("dct1") && Mentions("at least 2"));
  CHECK_THAT(Refusal([] { Plan<double>(Kind::dst4, 0); }), Mentions("axis 0") && Mentions("at least 1"));
  CHECK_THAT(RefusalOf({{Kind::dct2, kLongest + 1}}), Mentions("axis 0") && Mentions("at most " + kLongestText));
  CHECK_THAT(RefusalOf({{Kind::dct2, SIZE_MAX}}), Mentions("at most " + kLongestText));
  CHECK_THAT(RefusalOf({{Kind::none, 0}, {Kind::dct1, 1}}), Mentions("axis 1"));
  CHECK_THAT(RefusalOf({{static_cast<Kind>(19), 4}}), Mentions("axis 0") && Mentions("kind 19"));
  CHECK_THAT(RefusalOf({{Kind::r2hc, 8, 0, 0, 3}}), Mentions("axis 0") && Mentions("keep") && Mentions("r2hc"));
  CHECK_THAT(RefusalOf({{Kind::dct2, 8, 0, 0, 3}, {Kind::hc2r, 8, 0, 0, 8}}), Mentions("axis 1") && Mentions("keep"));
  CHECK_THAT(RefusalOf({{static_cast<Kind>(-1), 4}}), Mentions("kind -1"));
  CHECK_THAT(RefusalOf({}), Mentions("1 to 8 axes"));
  CHECK_THAT(RefusalOf(std::vector<Axis>(9, {Kind::dct2, 2})), Mentions("1 to 8 axes"));
}

TEST_CASE("Bad options are refused", "[refusals]") {
  const std::vector<Axis> axes = {{Kind::dct2, 8}};
  CHECK_THAT(RefusalOf(axes, {static_cast<Norm>(4)}), Mentions("options.norm") && Mentions("ortho"));
  for (const double scale : {std::nan(""), std::numeric_limits<double>::infinity(), -1e39}) {
    CHECK_THAT(RefusalOf(axes, {Norm::plain, scale}), Mentions("options.scale") && Mentions("finite float"));
  }
  CHECK_THAT(RefusalOf(axes, {Norm::plain, 1, "AVX9"}),
             Mentions("options.target") && Mentions("AVX9") && Mentions(targets().front()));

  const Plan<float> silent(axes, {Norm::plain, 0});
  CHECK(Apply(silent, Noise<float>(8)) == std::vector<float>(8));
  CHECK_THAT(Refusal([&] { silent.inverse(); }), Mentions("options.scale is 0"));
}

TEST_CASE("A scale that the tables cannot hold is refused, and one just inside is right", "[refusals]") {
  const std::vector<Axis> axes = {{Kind::dct2, 1024}};
  CHECK_THAT(RefusalOf(axes, {Norm::fftw, 3e38}), Mentions("options.scale") && Mentions("too large"));
  CHECK_THAT(RefusalOf(axes, {Norm::ortho, -1e-37}), Mentions("options.scale") && Mentions("too small"));
  CHECK_THAT(Refusal([&] {
               Plan<float>(axes, {Norm::plain, 1e36}).inverse();
             }),
             Mentions("inverse") && Mentions("too small"));
  CHECK_THAT(Refusal([] { Mdct<float>(1024, MdctOptions{1e-39, 1}); }), Mentions("forward_scale"));
  CHECK_THAT(Refusal([] { Mdct<float>(1024, MdctOptions{1, 1e-36}); }), Mentions("inverse_scale"));

  CHECK(Apply(Plan<float>(axes, {Norm::plain, 3e38}), std::vector<float>(1024)) == std::vector<float>(1024));
  const Plan<float> loud(axes, {Norm::plain, 1e34});
  const auto x = Noise<float>(1024);
  CHECK(Error(Apply(loud.inverse(), Apply(loud, x)), Widen(x)) <= 4);
}

TEST_CASE("Extents that overflow and outputs that overlap are refused", "[refusals]") {
  constexpr std::ptrdiff_t kMost = std::numeric_limits<std::ptrdiff_t>::max();
  CHECK_THAT(RefusalOf({{Kind::dct2, 4, kMost / 2}}),
             Mentions("axis 0") && Mentions("in_stride") && Mentions("overflow"));
  CHECK_THAT(RefusalOf({{Kind::none, 2}, {Kind::dct2, 2, 1, -kMost - 1}}),
             Mentions("axis 1") && Mentions("out_stride"));
  CHECK_THAT(RefusalOf({{Kind::none, SIZE_MAX}, {Kind::dct2, 2}}), Mentions("axis 0") && Mentions("overflow"));
  CHECK_THAT(RefusalOf(std::vector<Axis>(8, {Kind::dct2, kLongest})), Mentions("overflow"));
  CHECK_THAT(RefusalOf({{Kind::none, 2}, {Kind::none, 4, 0, 7}, {Kind::dct2, 8}}),
             Mentions("axis 1") && Mentions("axis 2") && Mentions("overlap"));
  CHECK_THAT(RefusalOf({{Kind::dct2, 1U << 28, 0, 1000003}, {Kind::dct2, 1U << 28, 0, 1000033}}),
             Mentions(sizeof(std::size_t) >= 8 ? "overlap," : "at most"));
  if (sizeof(std::size_t) >= 8) return;
  CHECK_THAT(RefusalOf({{Kind::none, 1U << 16}, {Kind::dct2, 1U << 16}}), Mentions("overflow"));
  CHECK_THAT(RefusalOf({{Kind::none, 1U << 10}, {Kind::dct2, 1U << 20}}), Mentions("overflow"));
  CHECK_THAT(RefusalOf({{Kind::dct2, 1U << 16, kBroadcast, 0, 1}, {Kind::dct2, 1U << 16, 0, 0, 1}}),
             Mentions("overflow"));
}

TEST_CASE("Bad buffers are refused before anything is written", "[refusals]") {
  std::vector<float> data(12, 1);
  const Plan<float> transposing({{Kind::dct2, 3, 4, 1}, {Kind::dct2, 4, 1, 3}});
  CHECK_THAT(Refusal([&] { transposing.execute(data.data(), data.data()); }), Mentions("same pointer"));
  CHECK_THAT(Refusal([&] { transposing.execute(nullptr, data.data()); }), Mentions("in is a null"));
  CHECK_THAT(Refusal([&] { transposing.execute(data.data(), nullptr); }), Mentions("out is a null"));
  CHECK(data == std::vector<float>(12, 1));
}

TEST_CASE("A call that cannot be in place names the axis in its way", "[refusals]") {
  std::vector<float> data(64, 1);
  const auto in_place = [&](const std::vector<Axis>& axes) {
    return Refusal([&] { Plan<float>(axes).execute(data.data(), data.data()); });
  };
  CHECK_THAT(in_place({{Kind::none, 1, 5, 7}, {Kind::none, 2, 16, 16}, {Kind::dct2, 4, 2, 3}}),
             Mentions("axis 2 has in_stride = 2 and out_stride = 3"));
  CHECK_THAT(in_place({{Kind::none, 2, kBroadcast}, {Kind::dct2, 4}}), Mentions("axis 0 has in_stride = kBroadcast"));
  CHECK_THAT(in_place({{Kind::none, 2, 3, 3}, {Kind::dct2, 8, 1, 1, 3}}),
             Mentions("axis 0 (n = 2, in_stride = 3) and axis 1 (n = 8, in_stride = 1) overlap"));

  const simdct_axis axes[] = {{SIMDCT_NONE, 2, 16, 16}, {SIMDCT_DCT2, 4, 2, 3}};
  simdct_plan* plan = nullptr;
  REQUIRE(simdct_plan_create(&plan, SIMDCT_F32, axes, 2, nullptr) == SIMDCT_OK);
  CHECK(simdct_execute_f32(plan, data.data(), data.data(), nullptr) != SIMDCT_OK);
  CHECK_THAT(simdct_last_error(), Mentions("axis 1 has in_stride = 2 and out_stride = 3"));
  simdct_plan_destroy(plan);
  CHECK(data == std::vector<float>(64, 1));
}

TEST_CASE("An empty batch is valid and does nothing", "[refusals]") {
  const Plan<float> plan({{Kind::dct2, 8}, {Kind::none, 0}});
  std::vector<float> data(8, 1);
  plan.execute(data.data(), data.data());
  plan.inverse().execute(nullptr, nullptr);
  CHECK(plan.scratch_size() == 0);
  CHECK(data == std::vector<float>(8, 1));
}

}  // namespace
}  // namespace simdct::test
