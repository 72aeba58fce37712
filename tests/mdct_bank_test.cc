// A bank of MDCTs against the defining sums, in any layout and on every target.

#include <algorithm>
#include <cmath>
#include <limits>
#include <random>
#include <vector>

#include "simdct/simdct.h"
#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/requests.h"
#include "support/sampling.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

// Channels in an array that ends at a guard page. Its gaps hold NaN, which must neither be used nor overwritten.
template <class T>
class ChannelArray {
 public:
  ChannelArray(const std::vector<T>& packed, std::size_t n, std::ptrdiff_t stride, std::ptrdiff_t distance)
      : places_(PlacesOf(n, packed.size() / n, stride, distance)),
        buffer_(NotNumbers<T>(*std::max_element(places_.begin(), places_.end()) + 1),
                stride > 0 ? Guard::after : Guard::before) {
    for (std::size_t i = 0; i < packed.size(); ++i) buffer_.data()[places_[i]] = packed[i];
  }

  T* data() { return buffer_.data() + places_[0]; }
  const T* ReadOnly() { return buffer_.ReadOnly() + places_[0]; }

  std::vector<T> Packed() const {
    const std::vector<T> all = buffer_.values();
    CHECK(std::count_if(all.begin(), all.end(), [](T value) { return !std::isnan(value); }) ==
          static_cast<std::ptrdiff_t>(places_.size()));
    std::vector<T> packed;
    packed.reserve(places_.size());
    for (const std::size_t place : places_) packed.push_back(all[place]);
    return packed;
  }

 private:
  static std::vector<std::size_t> PlacesOf(std::size_t n, std::size_t count, std::ptrdiff_t stride,
                                           std::ptrdiff_t distance) {
    std::vector<std::ptrdiff_t> places(n * count);
    for (std::size_t i = 0; i < places.size(); ++i)
      places[i] = static_cast<std::ptrdiff_t>(i % n) * stride + static_cast<std::ptrdiff_t>(i / n) * distance;
    const std::ptrdiff_t lowest = *std::min_element(places.begin(), places.end());
    for (std::ptrdiff_t& place : places) place -= lowest;
    return As<std::size_t>(places);
  }

  std::vector<std::size_t> places_;
  GuardedBuffer<T> buffer_;
};

template <class T>
struct BankExample {
  BankExample(std::size_t n, std::size_t count)
      : older(Noise<T>(n * count, 1)),
        newer(Noise<T>(n * count, 2)),
        lines(Noise<T>(n * count, 3)),
        rise(Noise<T>(n, 4)),
        fall(Noise<T>(n, 5)) {
    for (std::size_t first = 0; first < n * count; first += n) {
      Exact frame(2 * n);
      for (std::size_t j = 0; j < n; ++j) {
        frame[j] = static_cast<long double>(rise[j]) * older[first + j];
        frame[n + j] = static_cast<long double>(fall[j]) * newer[first + j];
      }
      for (const long double value : DefiningMdct(frame)) spectrum.push_back(-0.75 * value);
      const Exact y = DefiningInverseMdct(Exact(&lines[first], &lines[first] + n));
      for (std::size_t j = 0; j < n; ++j) {
        samples.push_back(older[first + j] + 3 * y[j] * rise[j]);
        overlap.push_back(3 * y[n + j] * fall[j]);
      }
    }
  }

  std::vector<T> older, newer, lines, rise, fall;  // `older` is also the overlap before the inverse
  Exact spectrum, samples, overlap;
};

// All of the layout's distances are explicit.
template <class T>
void CheckBank(std::size_t n, const BankLayout& layout, std::ptrdiff_t line_stride) {
  if (SkipsThisCase()) return;
  const BankExample<T> example(n, layout.count);
  const auto as_samples = [&](const std::vector<T>& values) {
    return ChannelArray<T>(values, n, layout.sample_stride, layout.sample_distance);
  };
  const auto as_lines = [&](const std::vector<T>& values) {
    return ChannelArray<T>(values, n, line_stride, layout.coefficient_distance);
  };
  const double bound = ErrorBound(Kind::dct4, n);
  GuardedBuffer<T> rise(example.rise, Guard::after);
  GuardedBuffer<T> fall(example.fall, Guard::before);
  for (const std::string& target : TestedTargets()) {
    const MdctBank<T> bank(n, layout, {-0.75, 3, line_stride, target});
    CAPTURE(bank.describe(), n, layout.sample_stride, layout.sample_distance, line_stride, layout.coefficient_distance);
    GuardedBuffer<T> scratch(NotNumbers<T>(bank.scratch_size()), Guard::after);
    auto spectrum = as_lines(NotNumbers<T>(n * layout.count));
    bank.forward(as_samples(example.older).ReadOnly(), as_samples(example.newer).ReadOnly(), rise.ReadOnly(),
                 fall.ReadOnly(), spectrum.data(), scratch.data());
    CHECK(Error(spectrum.Packed(), example.spectrum) <= bound);

    auto overlap = as_samples(example.older);
    auto samples = as_samples(NotNumbers<T>(n * layout.count));
    bank.inverse(as_lines(example.lines).ReadOnly(), rise.ReadOnly(), fall.ReadOnly(), overlap.data(), samples.data(),
                 scratch.data());
    CHECK(Error(samples.Packed(), example.samples) <= bound);
    CHECK(Error(overlap.Packed(), example.overlap) <= bound);
    if (line_stride != layout.sample_stride || layout.coefficient_distance != layout.sample_distance) continue;

    auto same_overlap = as_samples(example.older);
    auto both = as_lines(example.lines);
    bank.inverse(both.data(), rise.ReadOnly(), fall.ReadOnly(), same_overlap.data(), both.data(), scratch.data());
    CHECK((both.Packed() == samples.Packed() && same_overlap.Packed() == overlap.Packed()));
  }
}

TEMPLATE_TEST_CASE("A bank of one channel is right at every even length to 130, and at every codec size", "[bank]",
                   float, double) {
  std::vector<std::ptrdiff_t> lengths = {160, 180, 192, 240, 256, 272, 320, 360, 480, 512, 576, 960, 1024, 1920, 2048};
  for (std::ptrdiff_t n = 2; n <= 130; n += 2) lengths.push_back(n);
  for (const std::ptrdiff_t n : lengths) CheckBank<TestType>(static_cast<std::size_t>(n), {1, 1, n, n}, 1);
}

TEMPLATE_TEST_CASE("A bank is right in seeded lengths, counts and layouts", "[bank]", float, double) {
  std::mt19937_64 random(sizeof(TestType));
  const auto any_of = [&](const std::vector<std::ptrdiff_t>& values) { return values[random() % values.size()]; };
  for (int round = 0; round < 300; ++round) {
    const std::ptrdiff_t n = any_of({2, 4, 6, 6, 8, 10, 12, 16, 18, 18, 22, 24, 32, 40, 62, 64, 66, 120, 256});
    const std::ptrdiff_t count =
        n > 64 ? any_of({2, 3, 19}) : any_of({1, 2, 3, 4, 5, 8, 12, 16, 21, 24, 32, 48, 70, 200});
    // A stride and a distance, for channels that lie one after another or side by side.
    const auto spacing = [&] {
      const std::ptrdiff_t inner = any_of({1, 1, 1, 1, 2, -1, -3});
      const bool is_planar = random() % 2 == 0;
      const std::ptrdiff_t outer = (std::abs(inner) * (is_planar ? n : count) + any_of({0, 0, 5})) * any_of({1, 1, -1});
      return is_planar ? std::pair(inner, outer) : std::pair(outer, inner);
    };
    const auto samples = spacing();
    const auto lines = round % 3 == 0 ? samples : spacing();
    CheckBank<TestType>(static_cast<std::size_t>(n),
                        {static_cast<std::size_t>(count), samples.first, samples.second, lines.second}, lines.first);
  }
}

TEST_CASE("A bank's distances of 0 are n times the stride, and short channels fill the lanes", "[bank]") {
  const BankExample<float> example(18, 32);
  for (const std::string& target : TestedTargets()) {
    const MdctBank<float> bank(18, {32, 2}, {-0.75, 3, 3, target});
    CHECK(bank.size() == 18);
    CHECK_THAT(bank.describe(), Mentions(target == "SCALAR" ? "one by one" : "in the lanes"));
    ChannelArray<float> spectrum(example.lines, 18, 3, 54);
    bank.forward(ChannelArray<float>(example.older, 18, 2, 36).data(),
                 ChannelArray<float>(example.newer, 18, 2, 36).data(), example.rise.data(), example.fall.data(),
                 spectrum.data(), std::vector<float>(bank.scratch_size()).data());
    CHECK(Error(spectrum.Packed(), example.spectrum) <= 2);
  }
}

TEST_CASE("A bank refuses a bad request with its cause", "[bank]") {
  const auto refusal = [](std::size_t n, const BankLayout& layout, const MdctOptions& options = {}) {
    return Refusal([&] { MdctBank<float>(n, layout, options); });
  };
  constexpr std::ptrdiff_t kHuge = std::numeric_limits<std::ptrdiff_t>::max();
  CHECK_THAT(refusal(7, {}), Mentions("even n"));
  CHECK_THAT(refusal(6, {0}), Mentions("layout.count is 0"));
  CHECK_THAT(refusal(6, {2, 1, 5}), Mentions("layout.sample_distance = 5") && Mentions("channels 0 and 1 overlap"));
  CHECK_THAT(refusal(6, {33, 32, 1}), Mentions("channels 0 and 32 overlap"));
  CHECK_THAT(refusal(6, {4, 1, 0, -4}, {1, 1, 6}),
             Mentions("options.coefficient_stride = 6") && Mentions("0 and 3 overlap"));
  CHECK_THAT(refusal(6, {1, kHuge}), Mentions("layout.sample_stride") && Mentions("overflow"));
  CHECK_THAT(refusal(6, {2, 1, 0, -kHuge - 1}), Mentions("layout.coefficient_distance") && Mentions("overflow"));
  CHECK_THAT(refusal(6, {SIZE_MAX}), Mentions("overflow"));
  CHECK_THAT(refusal(6, {}, {1, 1, 1, "Z80"}), Mentions("Z80"));
  CheckBank<float>(6, {3, 3, 2, 6}, 1);  // these interleave, and never meet
}

TEST_CASE("C refuses one array for samples and coefficients, unless both have one layout", "[bank]") {
  const std::vector<float> half(4, 1);
  for (const std::ptrdiff_t coefficient_stride : {1, 2}) {
    const simdct_bank_layout layout = {2, 2, 1, coefficient_stride == 2 ? 1 : 0};
    const simdct_mdct_options options = {1, 1, coefficient_stride, nullptr};
    simdct_mdct_bank* bank = nullptr;
    REQUIRE(simdct_mdct_bank_create_f32(&bank, 4, &layout, &options) == SIMDCT_OK);
    std::vector<float> data(8, 1);
    std::vector<float> other(8);
    CHECK(simdct_mdct_bank_forward_f32(bank, other.data(), data.data(), half.data(), half.data(), data.data(),
                                       nullptr) == SIMDCT_INVALID_ARGUMENT);
    const simdct_status status =
        simdct_mdct_bank_inverse_f32(bank, data.data(), half.data(), half.data(), other.data(), data.data(), nullptr);
    CHECK(status == (coefficient_stride == 2 ? SIMDCT_OK : SIMDCT_INVALID_ARGUMENT));
    CHECK((data == std::vector<float>(8, 1)) == (status != SIMDCT_OK));
    simdct_mdct_bank_destroy(bank);
  }
}

TEST_CASE("C has the bank", "[bank]") {
  const BankExample<double> example(18, 5);
  const simdct_bank_layout layout = {5, 0, 0, 0};
  const simdct_mdct_options options = {-0.75, 3, 0, nullptr};
  simdct_mdct_bank* bank = nullptr;
  CHECK(simdct_mdct_bank_create_f32(&bank, 3, nullptr, nullptr) == SIMDCT_INVALID_ARGUMENT);
  REQUIRE(simdct_mdct_bank_create_f64(&bank, 18, &layout, &options) == SIMDCT_OK);
  CHECK(simdct_mdct_bank_size(bank) == 18);
  CHECK_THAT(simdct_mdct_bank_describe(bank), Mentions("5 channels"));
  std::vector<double> out(90);
  std::vector<double> overlap = example.older;
  std::vector<double> scratch(simdct_mdct_bank_scratch_size(bank));
  const double* rise = example.rise.data();
  const double* fall = example.fall.data();
  CHECK(simdct_mdct_bank_forward_f64(bank, example.older.data(), example.newer.data(), rise, fall, out.data(),
                                     nullptr) == SIMDCT_OK);
  CHECK(Error(out, example.spectrum) <= 2);
  CHECK(simdct_mdct_bank_inverse_f64(bank, example.lines.data(), rise, fall, overlap.data(), out.data(),
                                     scratch.data()) == SIMDCT_OK);
  CHECK(simdct_mdct_bank_inverse_f64(bank, example.lines.data(), rise, fall, out.data(), out.data(), nullptr) ==
        SIMDCT_INVALID_ARGUMENT);
  CHECK(simdct_mdct_bank_inverse_f64(bank, example.lines.data(), nullptr, fall, overlap.data(), out.data(), nullptr) ==
        SIMDCT_INVALID_ARGUMENT);
  CHECK_THAT(simdct_last_error(), Mentions("rise"));
  CHECK(simdct_mdct_bank_inverse_f32(bank, nullptr, nullptr, nullptr, nullptr, nullptr, nullptr) ==
        SIMDCT_WRONG_PRECISION);
  CHECK(Error(out, example.samples) <= 2);
  CHECK(Error(overlap, example.overlap) <= 2);
  simdct_mdct_bank_destroy(bank);
}

}  // namespace
}  // namespace simdct::test
