// The C interface gives the bits of the C++ one, and a status with a message for every misuse.

#include <cstdint>
#include <string>
#include <vector>

#include "simdct/simdct.h"
#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

std::string Failure(simdct_status status) {
  return std::string(simdct_status_string(status)) + ": " + simdct_last_error();
}

// The _f32 or the _f64 function, by the type of the test.
#define C_CALL(name) std::get<std::is_same_v<TestType, double>>(std::pair(&name##_f32, &name##_f64))

TEMPLATE_TEST_CASE("C plans match C++ plans", "[c]", float, double) {
  REQUIRE(simdct_target_count() == targets().size());
  CHECK(simdct_target_name(simdct_target_count()) == nullptr);
  CHECK(simdct_version() == SIMDCT_VERSION);
  const std::vector<simdct_axis> axes = {{SIMDCT_DST7, 5, 0, 1}, {SIMDCT_DCT2, 100, 0, 5}};
  const auto x = Noise<TestType>(500);
  for (std::size_t index = 0; index < simdct_target_count(); ++index) {
    const simdct_options options = {SIMDCT_NORM_ORTHO, -2, simdct_target_name(index)};
    const Plan<TestType> expected({{Kind::dst7, 5, 0, 1}, {Kind::dct2, 100, 0, 5}},
                                  {Norm::ortho, -2, targets()[index]});
    simdct_plan* plan = nullptr;
    simdct_plan* inverse = nullptr;
    REQUIRE(simdct_plan_create(&plan, sizeof(TestType) == 4 ? SIMDCT_F32 : SIMDCT_F64, axes.data(), 2, &options) ==
            SIMDCT_OK);
    REQUIRE(simdct_plan_inverse(&inverse, plan) == SIMDCT_OK);
    CHECK(simdct_plan_describe(plan) == expected.describe());
    std::vector<TestType> scratch(simdct_plan_scratch_size(plan));
    std::vector<TestType> y(500);
    CHECK(C_CALL(simdct_execute)(plan, x.data(), y.data(), scratch.data()) == SIMDCT_OK);
    CHECK((y == Apply(expected, x)));
    CHECK_THAT(Failure(C_CALL(simdct_execute)(plan, y.data(), y.data(), scratch.data())),
               Mentions("invalid argument") && Mentions("same pointer"));
    simdct_plan_destroy(plan);
    CHECK(C_CALL(simdct_execute)(inverse, x.data(), y.data(), nullptr) == SIMDCT_OK);
    CHECK((y == Apply(expected.inverse(), x)));
    simdct_plan_destroy(inverse);
  }
}

TEST_CASE("Misused C plans give a status and a message", "[c]") {
  const simdct_axis axis = {SIMDCT_DCT2, 3, 0, 0};
  const simdct_axis bad_kind = {99, 3, 0, 0};
  const simdct_options bad_norm = {-1, 1, nullptr};
  const simdct_options zeroed = {};
  simdct_plan* plan = nullptr;
  CHECK_THAT(Failure(simdct_plan_create(nullptr, SIMDCT_F32, &axis, 1, nullptr)), Mentions("plan is a null"));
  CHECK_THAT(Failure(simdct_plan_create(&plan, SIMDCT_F32, nullptr, 1, nullptr)), Mentions("axes is a null"));
  CHECK_THAT(Failure(simdct_plan_create(&plan, 2, &axis, 1, nullptr)), Mentions("precision is 2"));
  CHECK_THAT(Failure(simdct_plan_create(&plan, SIMDCT_F32, &axis, SIZE_MAX, nullptr)), Mentions("1 to 8 axes"));
  CHECK_THAT(Failure(simdct_plan_create(&plan, SIMDCT_F32, &bad_kind, 1, nullptr)), Mentions("kind 99"));
  CHECK_THAT(Failure(simdct_plan_create(&plan, SIMDCT_F32, &axis, 1, &bad_norm)), Mentions("norm is -1"));
  CHECK_THAT(Failure(simdct_plan_inverse(&plan, nullptr)), Mentions("plan is a null"));
  CHECK(plan == nullptr);
  CHECK(simdct_plan_scratch_size(nullptr) == 0);
  CHECK(std::string(simdct_plan_describe(nullptr)).empty());

  REQUIRE(simdct_plan_create(&plan, SIMDCT_F32, &axis, 1, &zeroed) == SIMDCT_OK);
  std::vector<float> data = {1, 2, 3};
  std::vector<double> wide(3);
  CHECK_THAT(Failure(simdct_execute_f64(plan, wide.data(), wide.data(), nullptr)),
             Mentions("wrong precision") && Mentions("f32"));
  CHECK_THAT(Failure(simdct_execute_f32(nullptr, data.data(), data.data(), nullptr)), Mentions("plan is a null"));
  CHECK_THAT(Failure(simdct_execute_f32(plan, nullptr, data.data(), data.data())), Mentions("in is a null"));
  CHECK(simdct_execute_f32(plan, data.data(), data.data(), nullptr) == SIMDCT_OK);
  CHECK(Distance(data, {6, -1.732051, 0}) < 1e-6);
  simdct_plan_destroy(plan);
  simdct_plan_destroy(nullptr);

  std::size_t fast = 0;
  CHECK(simdct_next_fast_size(&fast, SIMDCT_DCT1, 1020) == SIMDCT_OK);
  CHECK(fast == 1025);
  CHECK_THAT(Failure(simdct_next_fast_size(&fast, 19, 4)), Mentions("kind"));
  CHECK((simdct_logical_size(&fast, SIMDCT_DST1, 7) == SIMDCT_OK && fast == 16));
  CHECK((simdct_logical_size(&fast, SIMDCT_HC2R, 7) == SIMDCT_OK && fast == 7));
  CHECK_THAT(Failure(simdct_logical_size(&fast, 19, 4)), Mentions("kind"));
  CHECK_THAT(Failure(simdct_logical_size(nullptr, SIMDCT_R2HC, 4)), Mentions("size is a null"));
  CHECK_THAT(Failure(simdct_next_fast_size(nullptr, SIMDCT_DCT1, 4)), Mentions("fast is a null"));
}

TEMPLATE_TEST_CASE("C windows and MDCTs match the C++ ones", "[c]", float, double) {
  using T = TestType;
  std::vector<T> window(120);
  CHECK((C_CALL(simdct_sine_window)(window.data(), 120) == SIMDCT_OK && window == sine_window<T>(120)));
  CHECK((C_CALL(simdct_vorbis_window)(window.data(), 120) == SIMDCT_OK && window == vorbis_window<T>(120)));
  CHECK((C_CALL(simdct_low_overlap_window)(window.data(), 120, 8) == SIMDCT_OK &&
         window == low_overlap_window<T>(120, 8)));
  CHECK((C_CALL(simdct_kbd_window)(window.data(), 120, 5) == SIMDCT_OK && window == kbd_window<T>(120, 5)));
  int reconstructs = 0;
  CHECK((C_CALL(simdct_window_reconstructs)(window.data(), 120, &reconstructs) == SIMDCT_OK && reconstructs == 1));
  CHECK((C_CALL(simdct_window_reconstructs)(window.data(), 60, &reconstructs) == SIMDCT_OK && reconstructs == 0));
  CHECK_THAT(Failure(C_CALL(simdct_sine_window)(nullptr, 120)), Mentions("window is a null"));

  simdct_mdct* mdct = nullptr;
  CHECK_THAT(Failure(C_CALL(simdct_mdct_create)(&mdct, 60, window.data(), SIZE_MAX, nullptr)), Mentions("2n = 120"));
  CHECK_THAT(Failure(C_CALL(simdct_mdct_create)(&mdct, 60, nullptr, 120, nullptr)), Mentions("window is a null"));
  CHECK_THAT(Failure(C_CALL(simdct_mdct_create)(&mdct, 61, nullptr, 0, nullptr)), Mentions("even"));
  const simdct_mdct_options options = {-2, 0, 0, nullptr};
  REQUIRE(C_CALL(simdct_mdct_create)(&mdct, 60, window.data(), 120, &options) == SIMDCT_OK);
  const Mdct<T> twin(60, window, {-2, 1});
  CHECK(simdct_mdct_describe(mdct) == twin.describe());
  const auto x = Noise<T>(120);
  const auto slope = sine_window<T>(16);
  std::vector<T> scratch(simdct_mdct_scratch_size(mdct));
  std::vector<T> actual(120);
  std::vector<T> expected(120);
  for (T* given : {scratch.data(), static_cast<T*>(nullptr)}) {
    twin.forward(x.data(), expected.data());
    CHECK((C_CALL(simdct_mdct_forward)(mdct, x.data(), actual.data(), given) == SIMDCT_OK && actual == expected));
    twin.inverse(x.data(), expected.data());
    CHECK((C_CALL(simdct_mdct_inverse)(mdct, x.data(), actual.data(), given) == SIMDCT_OK && actual == expected));
    twin.inverse_half(x.data(), expected.data());
    CHECK((C_CALL(simdct_mdct_inverse_half)(mdct, x.data(), actual.data(), given) == SIMDCT_OK && actual == expected));
    twin.forward(x.data(), expected.data(), slope, window);
    CHECK((C_CALL(simdct_mdct_forward_switched)(mdct, x.data(), actual.data(), slope.data(), 16, window.data(), 120,
                                                given) == SIMDCT_OK &&
           actual == expected));
    twin.inverse(x.data(), expected.data(), window, slope);
    CHECK((C_CALL(simdct_mdct_inverse_switched)(mdct, x.data(), actual.data(), window.data(), 120, slope.data(), 16,
                                                given) == SIMDCT_OK &&
           actual == expected));
    CHECK_THAT(Failure(C_CALL(simdct_mdct_inverse_switched)(mdct, x.data(), actual.data(), window.data(), 124,
                                                            slope.data(), 16, given)),
               Mentions("left has 124"));
    CHECK_THAT(Failure(C_CALL(simdct_mdct_forward)(mdct, x.data(), nullptr, given)),
               Mentions("coefficients is a null"));
  }
  simdct_mdct_destroy(mdct);
}

TEMPLATE_TEST_CASE("C streams give back their samples", "[c]", float, double) {
  const auto window = sine_window<TestType>(64);
  simdct_mdct* mdct = nullptr;
  simdct_analyzer* analyzer = nullptr;
  simdct_synthesizer* synthesizer = nullptr;
  REQUIRE(C_CALL(simdct_mdct_create)(&mdct, 32, window.data(), 64, nullptr) == SIMDCT_OK);
  REQUIRE(simdct_analyzer_create(&analyzer, &mdct, 1) == SIMDCT_OK);
  REQUIRE(simdct_synthesizer_create(&synthesizer, &mdct, 1) == SIMDCT_OK);
  simdct_mdct_destroy(mdct);

  const auto signal = Noise<TestType>(50);
  for (int use = 0; use < 2; ++use) {
    std::size_t count = 0;
    std::uint64_t length = 0;
    CHECK((C_CALL(simdct_analyzer_write)(analyzer, signal.data(), 50, &count) == SIMDCT_OK && count == 50));
    CHECK((simdct_analyzer_flush(analyzer, &length) == SIMDCT_OK &&
           simdct_synthesizer_flush(synthesizer, length) == SIMDCT_OK));
    std::vector<TestType> frame(32);
    int done = 0;
    while (C_CALL(simdct_analyzer_read)(analyzer, frame.data(), 0, 0, &done) == SIMDCT_OK && done == 1) {
      CHECK((C_CALL(simdct_synthesizer_write)(synthesizer, frame.data(), 0, 0, &done) == SIMDCT_OK && done == 1));
    }
    std::vector<TestType> out(100);
    CHECK(C_CALL(simdct_synthesizer_read)(synthesizer, out.data(), out.size(), &count) == SIMDCT_OK);
    out.resize(count);
    CHECK(Error(out, Widen(signal)) <= 4);
    CHECK((simdct_analyzer_reset(analyzer) == SIMDCT_OK && simdct_synthesizer_reset(synthesizer) == SIMDCT_OK));
  }
  CHECK_THAT(Failure(C_CALL(simdct_analyzer_write)(analyzer, signal.data(), 50, nullptr)), Mentions("taken is a null"));
  simdct_analyzer_destroy(analyzer);
  simdct_synthesizer_destroy(synthesizer);
}

TEST_CASE("Misused C streams give a status and a message", "[c]") {
  std::vector<simdct_mdct*> blocks(3);
  REQUIRE(simdct_mdct_create_f32(blocks.data(), 8, sine_window<float>(16).data(), 16, nullptr) == SIMDCT_OK);
  REQUIRE(simdct_mdct_create_f64(&blocks[1], 8, sine_window<double>(16).data(), 16, nullptr) == SIMDCT_OK);
  simdct_analyzer* analyzer = nullptr;
  CHECK(simdct_analyzer_create(&analyzer, blocks.data(), 2) == SIMDCT_WRONG_PRECISION);
  CHECK_THAT(Failure(simdct_analyzer_create(&analyzer, &blocks[1], 2)), Mentions("an entry of blocks is a null"));
  CHECK_THAT(Failure(simdct_analyzer_create(&analyzer, blocks.data(), 0)), Mentions("blocks is empty"));
  CHECK_THAT(Failure(simdct_analyzer_create(&analyzer, nullptr, 1)), Mentions("blocks is a null"));
  CHECK_THAT(Failure(simdct_analyzer_reset(nullptr)), Mentions("analyzer is a null"));
  CHECK_THAT(Failure(simdct_synthesizer_flush(nullptr, 0)), Mentions("synthesizer is a null"));
  REQUIRE(simdct_analyzer_create(&analyzer, blocks.data(), 1) == SIMDCT_OK);
  std::vector<double> wide(16);
  std::size_t taken = 0;
  CHECK(simdct_analyzer_write_f64(analyzer, wide.data(), 1, &taken) == SIMDCT_WRONG_PRECISION);
  CHECK(simdct_mdct_forward_f64(blocks[0], wide.data(), wide.data(), nullptr) == SIMDCT_WRONG_PRECISION);
  simdct_analyzer_destroy(analyzer);
  for (simdct_mdct* block : blocks) simdct_mdct_destroy(block);
}

TEST_CASE("C can ask an MDCT and a pixel transform what they are, and set a window's tolerance", "[c]") {
  std::vector<float> window = sine_window<float>(12);
  simdct_mdct* mdct = nullptr;
  REQUIRE(simdct_mdct_create_f32(&mdct, 6, window.data(), 12, nullptr) == SIMDCT_OK);
  const float* values = nullptr;
  const double* wide = nullptr;
  size_t length = 0;
  CHECK((simdct_mdct_size(mdct) == 6 && simdct_mdct_size(nullptr) == 0));
  REQUIRE(simdct_mdct_window_f32(mdct, &values, &length) == SIMDCT_OK);
  CHECK((std::vector<float>(values, values + length) == window));
  CHECK(simdct_mdct_window_f64(mdct, &wide, &length) == SIMDCT_WRONG_PRECISION);
  CHECK(simdct_mdct_window_f32(mdct, nullptr, &length) == SIMDCT_INVALID_ARGUMENT);
  simdct_mdct_destroy(mdct);
  REQUIRE(simdct_mdct_create_f64(&mdct, 6, nullptr, 0, nullptr) == SIMDCT_OK);
  CHECK((simdct_mdct_window_f64(mdct, &wide, &length) == SIMDCT_OK && wide == nullptr && length == 0));
  simdct_mdct_destroy(mdct);

  const std::vector<std::uint16_t> steps(16, 1);
  simdct_pixel_dct* dct = nullptr;
  REQUIRE(simdct_pixel_dct_create_u16(&dct, 4, steps.data(), 16, nullptr) == SIMDCT_OK);
  CHECK((simdct_pixel_dct_side(dct) == 4 && simdct_pixel_dct_bits(dct) == 12));
  CHECK((simdct_pixel_dct_side(nullptr) == 0 && simdct_pixel_dct_bits(nullptr) == 0));
  simdct_pixel_dct_destroy(dct);

  window[3] += 1e-3F;
  int result = -1;
  const auto within = [&](double tolerance) {
    return simdct_window_pair_reconstructs_within_f32(window.data(), window.data(), 12, tolerance, &result);
  };
  CHECK((within(1e-2) == SIMDCT_OK && result == 1));
  CHECK((within(1e-4) == SIMDCT_OK && result == 0));
  CHECK(within(-1) == SIMDCT_INVALID_ARGUMENT);
  const std::vector<double> exact = vorbis_window<double>(8);
  CHECK(simdct_window_pair_reconstructs_within_f64(exact.data(), exact.data(), 8, 1e-15, &result) == SIMDCT_OK);
  CHECK(result == 1);
}

}  // namespace
}  // namespace simdct::test
