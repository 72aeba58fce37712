// The MDCT and its windows against their definitions, on every target.

#include <cmath>
#include <random>
#include <utility>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/sampling.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

template <class T>
Exact Windowed(Exact values, const std::vector<T>& window) {
  for (std::size_t j = 0; j < window.size(); ++j) values[j] *= window[j];
  return values;
}

// Runs `call(in, out, scratch)` between guard pages, and returns what it wrote.
template <class T, class Call>
std::vector<T> Guarded(const Mdct<T>& mdct, const std::vector<T>& in, std::size_t out_size, Call call) {
  std::vector<T> result;
  for (const Guard guard : {Guard::before, Guard::after}) {
    GuardedBuffer<T> source(in, guard);
    GuardedBuffer<T> out(NotNumbers<T>(out_size), guard);
    GuardedBuffer<T> scratch(NotNumbers<T>(mdct.scratch_size()), guard);
    call(source.ReadOnly(), out.data(), scratch.data());
    if (guard == Guard::after) CHECK((out.values() == result));
    result = out.values();
  }
  return result;
}

template <class T>
void CheckAgainstDefinition(std::size_t n, const std::vector<T>& window) {
  if (SkipsThisCase()) return;
  const auto samples = Noise<T>(2 * n);
  const auto coefficients = Noise<T>(n);
  const Exact forward = Scaled(DefiningMdct(Windowed(Widen(samples), window)), -0.75);
  const Exact bare = Scaled(DefiningInverseMdct(Widen(coefficients)), 3);
  const Exact half(bare.begin() + static_cast<std::ptrdiff_t>(n / 2), bare.end() - static_cast<std::ptrdiff_t>(n / 2));
  const double bound = ErrorBound(Kind::dct4, n);
  for (const std::string& target : TestedTargets()) {
    const MdctOptions options{-0.75, 3, 1, target};
    const Mdct<T> mdct = window.empty() ? Mdct<T>(n, options) : Mdct<T>(n, window, options);
    CAPTURE(mdct.describe(), window.size());
    const auto spectrum = Guarded(mdct, samples, n, [&](auto... buffers) { mdct.forward(buffers...); });
    const auto frame = Guarded(mdct, coefficients, 2 * n, [&](auto... buffers) { mdct.inverse(buffers...); });
    const auto middle = Guarded(mdct, coefficients, n, [&](auto... buffers) { mdct.inverse_half(buffers...); });
    CHECK(Error(spectrum, forward) <= bound);
    CHECK(Error(frame, Windowed(bare, window)) <= bound);
    CHECK(Error(middle, half) <= bound);

    std::vector<T> data = samples;
    mdct.forward(data.data(), data.data());
    CHECK(std::equal(spectrum.begin(), spectrum.end(), data.begin()));
    std::copy(coefficients.begin(), coefficients.end(), data.begin());
    mdct.inverse(data.data(), data.data());
    CHECK((data == frame));
    data = coefficients;
    mdct.inverse_half(data.data(), data.data());
    CHECK((data == middle));
  }
}

TEMPLATE_TEST_CASE("The MDCT is right at every even length to 130, and at every codec size", "[mdct]", float, double) {
  std::vector<std::size_t> lengths = {160, 180, 192, 240, 250,  256,  320,  360,  480,  486,
                                      512, 576, 768, 960, 1000, 1024, 1350, 1920, 2018, 2048};
  for (std::size_t n = 2; n <= 130; n += 2) lengths.push_back(n);
  for (const std::size_t n : lengths) {
    CheckAgainstDefinition<TestType>(n, {});
    // No symmetry, so that a window read from the wrong end shows.
    auto window = Noise<TestType>(2 * n, 7);
    for (TestType& value : window) value = 1 + value / 4;
    CheckAgainstDefinition<TestType>(n, window);
  }
}

TEMPLATE_TEST_CASE("The MDCT is right at Vorbis's longest blocks", "[mdct][slow]", float, double) {
  CheckAgainstDefinition<TestType>(4096, vorbis_window<TestType>(8192));
}

TEST_CASE("The smallest MDCT shows its aliasing", "[mdct]") {
  const Mdct<double> mdct(2);
  std::vector<double> samples = {1, 2, 3, 4};
  std::vector<double> coefficients(2);
  mdct.forward(samples.data(), coefficients.data());
  CHECK(Distance(coefficients, {-6.849840, -1.754904}) < 1e-6);
  mdct.inverse(coefficients.data(), samples.data());
  CHECK(Distance(samples, {-1, 1, 7, 7}) < 1e-14);
}

TEST_CASE("A coefficient stride interleaves short blocks", "[mdct]") {
  constexpr std::size_t kN = 120;
  const auto samples = Noise<float>(2 * kN);
  const Mdct<float> packed(kN, sine_window<float>(2 * kN));
  std::vector<float> coefficients(kN);
  std::vector<float> frame(2 * kN);
  packed.forward(samples.data(), coefficients.data());
  packed.inverse(coefficients.data(), frame.data());
  for (const std::ptrdiff_t stride : {8, -1, -3}) {
    const Mdct<float> strided(kN, packed.window(), {1, 1, stride});
    std::vector<float> expected(16 * kN, 77);
    for (std::size_t k = 0; k < kN; ++k)
      (expected.data() + 8 * kN)[static_cast<std::ptrdiff_t>(k) * stride] = coefficients[k];
    std::vector<float> spread(16 * kN, 77);
    strided.forward(samples.data(), spread.data() + 8 * kN);
    CHECK((spread == expected));
    std::vector<float> back(2 * kN);
    strided.inverse(spread.data() + 8 * kN, back.data());
    CHECK((back == frame));
  }
}

TEMPLATE_TEST_CASE("Switched windows equal the whole window that they stand for", "[mdct]", float, double) {
  using T = TestType;
  std::mt19937 random(5);
  for (int round = 0; round < 60; ++round) {
    const std::size_t n = std::vector<std::size_t>{2, 18, 64, 120, 256}[random() % 5];
    const auto left = Noise<T>(4 * (1 + random() % (n / 2)), 1);
    const auto right = Noise<T>(4 * (1 + random() % (n / 2)), 2);
    std::vector<T> whole(2 * n);
    std::fill(whole.data() + n / 2, whole.data() + 3 * n / 2, T{1});
    std::copy_n(left.data(), left.size() / 2, whole.data() + n / 2 - left.size() / 4);
    std::copy_n(right.data() + right.size() / 2, right.size() / 2, whole.data() + 3 * n / 2 - right.size() / 4);
    const auto samples = Noise<T>(2 * n);
    const auto coefficients = Noise<T>(n);
    for (const std::string& target : TestedTargets()) {
      const Mdct<T> mdct(n, {1, 1, 1, target});
      CAPTURE(target, n, left.size(), right.size());
      const auto spectrum = Guarded(
          mdct, samples, n, [&](const T* in, T* out, T* scratch) { mdct.forward(in, out, left, right, scratch); });
      const auto frame = Guarded(mdct, coefficients, 2 * n,
                                 [&](const T* in, T* out, T* /*scratch*/) { mdct.inverse(in, out, left, right); });
      CHECK(Error(spectrum, DefiningMdct(Windowed(Widen(samples), whole))) <= ErrorBound(Kind::dct4, n));
      CHECK(Error(frame, Windowed(DefiningInverseMdct(Widen(coefficients)), whole)) <= ErrorBound(Kind::dct4, n));
    }
  }
}

TEST_CASE("A codec's blocks of floats fold and unfold within their passes", "[mdct]") {
  for (const std::string& target : TestedTargets()) {
    if (target == "SCALAR") continue;
    for (const Mdct<float>& mdct :
         {Mdct<float>(1024, {1, 1, 1, target}), Mdct<float>(1024, sine_window<float>(2048), {1, 1, 1, target})})
      CHECK_THAT(mdct.describe(), Mentions(": folding") && Mentions("unfolding"));
  }
}

TEMPLATE_TEST_CASE("Low-overlap calls equal the whole frames that they stand for", "[mdct]", float, double) {
  using T = TestType;
  for (const auto& [n, overlap] :
       std::vector<std::pair<std::size_t, std::size_t>>{{960, 120}, {120, 120}, {2, 0}, {6, 2}, {64, 38}, {240, 62}}) {
    if (SkipsThisCase()) continue;
    const std::size_t zeros = (n - overlap) / 2;
    const auto slope = Noise<T>(overlap, 1);
    std::vector<T> whole(2 * n);
    std::fill(whole.data() + zeros, whole.data() + 2 * n - zeros, T{1});
    std::copy(slope.begin(), slope.end(), whole.data() + zeros);
    std::copy(slope.rbegin(), slope.rend(), whole.data() + n + zeros);
    const auto frame = Noise<T>(2 * n);
    const std::vector<T> samples(frame.data() + zeros, frame.data() + 2 * n - zeros);
    const auto coefficients = Noise<T>(2 * n, 2);  // of two frames
    Exact added(3 * n);
    for (const std::size_t first : {std::size_t{0}, n}) {
      const Exact one = Windowed(DefiningInverseMdct(Exact(&coefficients[first], &coefficients[first] + n)), whole);
      for (std::size_t j = 0; j < 2 * n; ++j) added[first + j] += one[j];
    }
    for (const std::string& target : TestedTargets()) {
      CAPTURE(target, n, overlap);
      const Mdct<T> mdct(n, {1, 1, 1, target});
      const auto spectrum = Guarded(mdct, samples, n, [&](const T* in, T* out, T* scratch) {
        mdct.forward_low_overlap(in, out, slope, scratch);
      });
      CHECK(Error(spectrum, DefiningMdct(Windowed(Widen(frame), whole))) <= ErrorBound(Kind::dct4, n));
      std::vector<T> start = NotNumbers<T>(2 * n + overlap / 2);
      std::fill_n(start.data(), overlap / 2, T{0});
      for (const Guard guard : {Guard::before, Guard::after}) {
        GuardedBuffer<T> out(start, guard);
        mdct.inverse_low_overlap(coefficients.data(), out.data(), slope);
        mdct.inverse_low_overlap(coefficients.data() + n, out.data() + n, slope);
        CHECK(Error(std::vector<T>(out.data(), out.data() + 2 * n), Exact(&added[zeros], &added[zeros] + 2 * n)) <=
              ErrorBound(Kind::dct4, n));
      }
    }
  }
  const Mdct<T> mdct(8);
  std::vector<T> data(32);
  CHECK_THAT(Refusal([&] {
               mdct.forward_low_overlap(data.data(), data.data(), {data.data(), 3});
             }),
             Mentions("slope has 3"));
  CHECK_THAT(Refusal([&] {
               mdct.forward_low_overlap(data.data(), data.data(), {data.data(), 10});
             }),
             Mentions("up to n = 8"));
  CHECK_THAT(Refusal([&] {
               mdct.inverse_low_overlap(data.data(), data.data(), {data.data(), 4});
             }),
             Mentions("same pointer"));
}

TEMPLATE_TEST_CASE("Every built-in window reconstructs", "[windows]", float, double) {
  using T = TestType;
  for (const std::size_t n : {2U, 6U, 128U, 960U, 4096U}) {
    for (const auto& window :
         {sine_window<T>(2 * n), kbd_window<T>(2 * n, 0), kbd_window<T>(2 * n, 4), kbd_window<T>(2 * n, 100),
          vorbis_window<T>(2 * n), low_overlap_window<T>(2 * n, 2), low_overlap_window<T>(2 * n, 0)}) {
      REQUIRE(window.size() == 2 * n);
      Exact power(n);
      for (std::size_t i = 0; i < n; ++i)
        power[i] =
            std::pow(static_cast<long double>(window[i]), 2) + std::pow(static_cast<long double>(window[i + n]), 2);
      CHECK(Distance(power, Exact(n, 1)) <= std::numeric_limits<T>::epsilon());
      CHECK(window_reconstructs(window));
    }
  }
}

TEST_CASE("The windows have their published shapes", "[windows]") {
  CHECK(Distance(sine_window<double>(4), {0.382683432, 0.923879533, 0.923879533, 0.382683432}) < 1e-9);
  CHECK(Distance(vorbis_window<double>(4), {0.228014324, 0.973657778, 0.973657778, 0.228014324}) < 1e-9);
  CHECK(Distance(low_overlap_window<double>(8, 2), {0, 0.228014324, 0.973657778, 1, 1, 0.973657778, 0.228014324, 0}) <
        1e-9);
  // scipy.signal.windows.kaiser_bessel_derived(6, 4 * pi)
  CHECK(Distance(kbd_window<double>(6, 4),
                 {0.005525032, 0.707106781, 0.999984737, 0.999984737, 0.707106781, 0.005525032}) < 1e-9);
}

TEST_CASE("A window that does not reconstruct is told from one that does", "[windows]") {
  CHECK_FALSE(window_reconstructs(std::vector<float>()));
  CHECK_FALSE(window_reconstructs(std::vector<float>(8, 1)));
  CHECK_FALSE(window_reconstructs(std::vector<float>{0.6F, 0.8F, 0.8F, 0.6F, 0}));
  CHECK_FALSE(
      window_reconstructs(std::vector<float>{0.6F, 0.6F, 0.8F, 0.8F}));  // the powers add up, the aliasing stays
  CHECK_FALSE(window_reconstructs(std::vector<float>{0.6F, std::nanf(""), 0.8F, 0.6F}));
  CHECK(window_reconstructs(std::vector<float>{0.6F, 0.8F, 0.8F, 0.6F}));
  CHECK(window_reconstructs(std::vector<float>{0.6F, 0.801F, 0.801F, 0.6F}, 0.01));
}

TEST_CASE("Bad MDCT requests are refused", "[mdct]") {
  for (const std::size_t n : {std::size_t{0}, std::size_t{7}, (std::size_t{1} << 30) + 2}) {
    CHECK_THAT(Refusal([n] { Mdct<float>{n}; }), Mentions("n is " + std::to_string(n)) && Mentions("even"));
  }
  CHECK_THAT(Refusal([] { Mdct<float>(8, sine_window<float>(8)); }), Mentions("window has 8") && Mentions("16"));
  CHECK_THAT(Refusal([] { Mdct<float>(8, std::vector<float>()); }), Mentions("window has 0"));
  CHECK_THAT(Refusal([] { Mdct<float>(8, MdctOptions{1, std::nan("")}); }), Mentions("inverse_scale"));
  CHECK_THAT(Refusal([] {
               Mdct<float>(8, MdctOptions{1, 1, std::numeric_limits<std::ptrdiff_t>::min()});
             }),
             Mentions("coefficient_stride"));
  CHECK_THAT(Refusal([] { Mdct<float>(8, MdctOptions{1, 1, 1, "MMX"}); }), Mentions("target"));
  CHECK_THAT(Refusal([] { sine_window<float>(7); }), Mentions("even length"));
  CHECK_THAT(Refusal([] { kbd_window<float>(8, -1); }), Mentions("alpha"));
  CHECK_THAT(Refusal([] { low_overlap_window<float>(16, 10); }), Mentions("overlap is 10"));
  CHECK_THAT(Refusal([] { low_overlap_window<float>(16, 3); }), Mentions("overlap is 3"));

  const Mdct<float> mdct(8);
  std::vector<float> data(16, 1);
  CHECK_THAT(Refusal([&] { mdct.forward(data.data(), data.data(), sine_window<float>(20), data); }),
             Mentions("left has 20"));
  CHECK_THAT(Refusal([&] { mdct.inverse(data.data(), data.data(), data, sine_window<float>(6)); }),
             Mentions("right has 6"));
  CHECK_THAT(Refusal([&] { mdct.inverse_half(nullptr, data.data()); }), Mentions("coefficients is a null"));
  CHECK(data == std::vector<float>(16, 1));
}

}  // namespace
}  // namespace simdct::test
