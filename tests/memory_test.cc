// What the library promises about allocation.

#include <complex>
#include <new>
#include <optional>
#include <thread>
#include <vector>

#include "simdct/simdct.h"
#include "simdct/simdct.hpp"
#include "simdct/zcosft1.hpp"
#include "support/allocations.h"
#include "support/catch.h"
#include "support/requests.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

template <class Action>
std::size_t AllocationsOnNewThread(Action action) {
  std::size_t count = 0;
  std::thread([&] { count = Watch(action).count; }).join();
  return count;
}

// Fails each allocation of `action` in turn.
template <class Action>
void CheckEveryFailure(Action action) {
  const std::size_t count = Watch(action).count;
  REQUIRE(count > 0);
  for (std::size_t failing = 0; failing < count; ++failing) {
    bool reported = false;
    const Allocations seen = Watch(
        [&] {
          try {
            action();
          } catch (const std::bad_alloc&) {
            reported = true;
          }
        },
        failing);
    CAPTURE(failing);
    CHECK(reported);
    CHECK(seen.live_bytes == 0);
  }
}

TEMPLATE_TEST_CASE("A call allocates only if it has no scratch and needs more than 32 KiB", "[memory]", float, double) {
  const auto in = Noise<TestType>(kLargestRequest);
  std::vector<TestType> out(in.size());
  for (const std::string& target : TestedTargets()) {
    for (const auto& axes : VariedRequests()) {
      const Plan<TestType> plan(axes, {Norm::plain, 1, target});
      CAPTURE(plan.describe());
      std::vector<TestType> scratch(plan.scratch_size());
      CHECK(AllocationsOnNewThread([&] { plan.execute(in.data(), out.data(), scratch.data()); }) == 0);
      CHECK(AllocationsOnNewThread([&] { plan.execute(in.data(), out.data()); }) ==
            (scratch.size() * sizeof(TestType) <= 32768 + 64 ? 0 : 1));
      CHECK(AllocationsOnNewThread([&] { Plan<TestType>(plan).scratch_size(); }) == 0);
    }
  }
}

TEST_CASE("A transform that is its own inverse shares its tables with the inverse", "[memory]") {
  const auto kept_bytes = [](const std::vector<Axis>& axes, const Options& options) {
    const Plan<double> plan(axes, options);
    std::optional<Plan<double>> inverse;
    const std::ptrdiff_t bytes = Watch([&] { inverse = plan.inverse(); }).live_bytes;
    const auto x = Noise<double>(4096);
    CHECK(Error(Apply(*inverse, Apply(plan, x)), Widen(x)) <= 4);
    return bytes;
  };
  CHECK(kept_bytes({{Kind::dct4, 4096}}, {Norm::ortho}) < 1024);
  CHECK(kept_bytes({{Kind::dst5, 64}, {Kind::dct1, 64}}, {Norm::symmetric, -1}) < 1024);
  CHECK(kept_bytes({{Kind::dct4, 4096}}, {Norm::ortho, 2}) > 4096);
  CHECK(kept_bytes({{Kind::dct4, 4096}}, {Norm::fftw}) > 4096);
  CHECK(kept_bytes({{Kind::dct4, 64, 1, 64}, {Kind::dct4, 64, 64, 1}}, {Norm::ortho}) > 1024);
}

TEST_CASE("The MDCT, block switching and streams allocate nothing", "[memory]") {
  const std::vector<Mdct<float>> blocks = {{1024, sine_window<float>(2048)}, {134, sine_window<float>(268)}};
  MdctAnalyzer<float> analyzer(blocks);
  MdctSynthesizer<float> synthesizer(blocks);
  auto samples = Noise<float>(2048);
  std::vector<float> frame(1024);
  std::size_t written = 0;
  std::size_t given = 0;
  CHECK(AllocationsOnNewThread([&] {
          blocks[0].forward(samples.data(), frame.data());
          blocks[0].inverse_half(frame.data(), samples.data());
          blocks[0].inverse(frame.data(), samples.data(), blocks[1].window(), blocks[0].window());
          for (std::size_t round = 0; round <= 20; ++round) {
            if (round < 20) written += analyzer.write(samples.data(), 700);
            if (round == 20) synthesizer.flush(analyzer.flush());
            while (analyzer.read(frame.data(), round % 2, 1) && synthesizer.write(frame.data(), round % 2, 1))
              given += synthesizer.read(samples.data(), samples.size());
          }
          analyzer.reset();
          synthesizer.reset();
        }) == 0);
  CHECK(written == 14000);
  CHECK(given == written);
}

TEST_CASE("A bank allocates nothing", "[memory]") {
  for (const std::size_t n : {18U, 134U, 4096U}) {
    const MdctBank<float> bank(n, {21, 21, 1});
    const std::vector<float> window = sine_window<float>(2 * n);
    auto samples = Noise<float>(21 * n);
    std::vector<float> coefficients(21 * n);
    std::vector<float> overlap(21 * n);
    std::vector<float> scratch(bank.scratch_size());
    CHECK(
        AllocationsOnNewThread([&] {
          bank.forward(samples.data(), samples.data(), window.data(), &window[n], coefficients.data(), scratch.data());
          bank.inverse(coefficients.data(), window.data(), &window[n], overlap.data(), samples.data(), scratch.data());
        }) == 0);
  }
}

TEST_CASE("Blocks of pixels allocate nothing", "[memory]") {
  std::vector<std::uint8_t> pixels(3 * 1024, 200);
  std::vector<std::int16_t> coefficients(pixels.size());
  for (const std::size_t side : {4U, 8U, 16U, 32U}) {
    const std::vector<std::uint16_t> steps(side * side, 2);
    const PixelDct<std::uint8_t> dct(side, steps);
    CHECK(AllocationsOnNewThread([&] {
            dct.forward(pixels.data(), 96, 3, coefficients.data());
            PixelDct<std::uint8_t>(dct).inverse(coefficients.data(), 3, pixels.data(), 96);
          }) == 0);
    CheckEveryFailure([&] { PixelDct<std::uint8_t>(side, steps).describe(); });
  }
}

TEST_CASE("zcosft1 plans each length once", "[memory]") {
  std::vector<std::complex<double>> field(10000);
  const auto both = [&] {
    zcosft1(field.data(), 8192);
    zcosft1(field.data(), 100);
  };
  CHECK(Watch(both).count > 0);
  CHECK(Watch(both).count == 0);
}

TEST_CASE("Each allocation of planning may fail, and nothing leaks", "[memory]") {
  for (const auto& axes : VariedRequests()) {
    CheckEveryFailure([&] { Plan<float>(axes).inverse().describe(); });
  }
  CheckEveryFailure([] {
    const Mdct<double> block(480, kbd_window<double>(960, 4));
    const MdctBank<float> bank(18, {32});
    const MdctAnalyzer<double> analyzer(block);
    const MdctSynthesizer<double> synthesizer(block);
  });
}

TEST_CASE("In C a failed allocation is a status", "[memory]") {
  const simdct_axis axis = {SIMDCT_DCT2, 65536, 0, 0};
  std::vector<float> data(65536);
  bool sound = true;
  CheckEveryFailure([&] {
    simdct_plan* plan = nullptr;
    simdct_mdct* mdct = nullptr;
    simdct_analyzer* analyzer = nullptr;
    simdct_status status = simdct_plan_create(&plan, SIMDCT_F32, &axis, 1, nullptr);
    if (status == SIMDCT_OK) status = simdct_execute_f32(plan, data.data(), data.data(), nullptr);
    if (status == SIMDCT_OK) status = simdct_sine_window_f32(data.data(), 64);
    if (status == SIMDCT_OK) status = simdct_mdct_create_f32(&mdct, 32, data.data(), 64, nullptr);
    if (status == SIMDCT_OK) status = simdct_analyzer_create(&analyzer, &mdct, 1);
    sound =
        sound && (status == SIMDCT_OK ? analyzer != nullptr : status == SIMDCT_OUT_OF_MEMORY && analyzer == nullptr);
    simdct_analyzer_destroy(analyzer);
    simdct_mdct_destroy(mdct);
    simdct_plan_destroy(plan);
    if (status != SIMDCT_OK) throw std::bad_alloc();
  });
  CHECK(sound);
  CHECK_THAT(simdct_last_error(), Mentions("out of memory"));
}

TEST_CASE("A scale out of range is refused before planning allocates", "[memory]") {
  const auto allocations = [](const std::vector<Axis>& axes) {
    return Watch([&] { Refusal([&] { Plan<float>(axes, {Norm::fftw, 3e38}); }); }).count;
  };
  const std::vector<Axis> many = {{Kind::dct2, 8}, {Kind::dst4, 1}, {Kind::none, 3}, {Kind::dct3, 8}};
  CHECK_THAT(Refusal([&] { Plan<float>(many, {Norm::fftw, 3e38}); }), Mentions("too large"));
  CHECK(allocations(many) == allocations({{Kind::dct2, 8}}));
}

TEST_CASE("A refusal allocates no more than its message", "[memory]") {
  const std::vector<Axis> axes = {{Kind::dct2, kLongest}, {Kind::dct1, 1}};
  const Allocations seen = Watch([&] {
    Refusal([&] { Plan<double>{axes}; });
    Refusal([] { Plan<double>(Kind::dct2, kLongest, {Norm::plain, 1, "none"}); });
    Refusal([] { Mdct<double>(kLongest, std::vector<double>(2)); });
  });
  CHECK(seen.largest < 1024);
}

template <class T>
double ElementsPerPoint(Kind kind, std::size_t n, const std::string& target) {
  constexpr std::size_t kConstantBytes = 16 << 10;
  std::optional<Plan<T>> plan;
  const auto bytes = static_cast<std::size_t>(Watch([&] {
                                                plan.emplace(kind, n, Options{Norm::plain, 1, target});
                                              }).live_bytes);
  return (static_cast<double>(bytes + plan->scratch_size() * sizeof(T)) - kConstantBytes) /
         static_cast<double>(n * sizeof(T));
}

TEMPLATE_TEST_CASE("A plan and its scratch take at most 4N elements and a constant", "[memory]", float, double) {
  for (const std::string& target : TestedTargets()) {
    for (const Kind kind : kCommonKinds) {
      for (std::size_t half_period = 2; half_period <= 1U << 18; half_period *= 2) {
        CAPTURE(target, DefinitionOf(kind).name, half_period);
        CHECK(ElementsPerPoint<TestType>(kind, LengthForHalfPeriod(kind, half_period), target) <= 4);
      }
    }
  }
}

TEST_CASE("Memory is linear at any length, and scratch grows with the longest axis alone", "[memory][slow]") {
  for (const std::size_t n : {100000U, 1000000U}) {
    CHECK(ElementsPerPoint<float>(Kind::dct2, n, "") <= 4);
    CHECK(ElementsPerPoint<float>(Kind::dct2, n + 3, "") <= 20);
    CHECK(ElementsPerPoint<float>(Kind::dct3, n + 6, "") <= 20);
    CHECK(ElementsPerPoint<float>(Kind::dct2, 16 * (n + 3), "") <= 20);
    CHECK(ElementsPerPoint<float>(Kind::dst7, n, "") <= 20);
  }
  CHECK(Plan<float>({{Kind::none, 1000}, {Kind::dct2, 1024}, {Kind::dct2, 1024}, {Kind::dct2, 1024}}).scratch_size() <=
        std::size_t{128} * 1024);
}

}  // namespace
}  // namespace simdct::test
