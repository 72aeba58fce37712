// With the target SCALAR, one list of checksums holds on every platform and with every compiler.
//
// Each result is also checked against its definition, unless the run only samples its cases. With
// SIMDCT_WRITE_CHECKSUMS=FILE in the environment the test writes a new list, if all those checks pass.

#include <cfloat>
#include <cstring>
#include <fstream>
#include <map>
#include <numeric>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/kept.h"
#include "support/pixels.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

const std::map<std::string, std::uint64_t> kListedChecksums = {
#include "data/checksums.inc"
};

class Checksums {
 public:
  // `is_right` compares the values with their definition.
  template <class Value, class IsRight>
  void Add(const std::string& name, const std::vector<Value>& values, IsRight is_right) {
    if (checks_definitions_) REQUIRE(is_right());
    std::uint64_t& sum = sums_[name];
    for (const Value value : values) {
      const auto wide = static_cast<double>(value);
      std::uint64_t bits = 0;
      std::memcpy(&bits, &wide, sizeof bits);
      sum = (sum ^ bits) * 0x9E3779B97F4A7C15;
      sum ^= sum >> 29;
    }
  }

  void Compare() const {
    if (file_ != nullptr) Write();
    CHECK(sums_.size() == kListedChecksums.size());
    for (const auto& [name, sum] : sums_) {
      CAPTURE(name);
      CHECK((kListedChecksums.count(name) == 1 && kListedChecksums.at(name) == sum));
    }
  }

 private:
  void Write() const {
    std::ofstream list(file_);
    list << "// Written by same_bits_test.cc.\n" << std::hex;
    for (const auto& [name, sum] : sums_) list << "{\"" << name << "\", 0x" << sum << "},\n";
    REQUIRE(list.flush().good());
  }

  const char* file_ = std::getenv("SIMDCT_WRITE_CHECKSUMS");
  bool checks_definitions_ = file_ != nullptr || std::getenv("SIMDCT_TEST_EVERY") == nullptr;
  std::map<std::string, std::uint64_t> sums_;
};

// Unlike Noise, it does not depend on the width of size_t.
template <class T>
std::vector<T> PortableNoise(std::size_t n, double low = -1, double high = 1) {
  std::mt19937_64 random(n);
  std::vector<T> values(n);
  for (T& value : values) value = static_cast<T>(low + (high - low) * (static_cast<double>(random() >> 16) * 0x1p-48));
  return values;
}

template <class T>
std::string NameIn(const std::string& job) {
  return job + (sizeof(T) == sizeof(float) ? " float" : " double");
}

// Between them, these lengths and their neighbours take every solver of a line.
template <class T>
void AddLines(Checksums& sums) {
  for (const Kind kind : kMirroredKinds) {
    for (const std::size_t n : {1, 2, 3, 7, 8, 9, 16, 31, 33, 60, 64, 101, 118, 129, 255, 360, 422, 1024, 1062}) {
      if (n < ShortestLength(kind)) continue;
      const Norm norm = kAllNorms[(n + static_cast<std::size_t>(kind)) % 4];
      const Plan<T> plan(kind, n, {norm, 0.3, "SCALAR"});
      CAPTURE(plan.describe());
      const auto x = PortableNoise<T>(n);
      const auto y = Apply(plan, x);
      sums.Add(NameIn<T>(DefinitionOf(kind).name), y,
               [&] { return Error(y, Scaled(DefiningSum(kind, norm, Widen(x)), 0.3)) <= ErrorBound(kind, n); });
      const auto back = Apply(plan.inverse(), y);
      sums.Add(NameIn<T>("inverses"), back, [&] { return Error(back, Widen(x)) <= 2 * ErrorBound(kind, n); });
    }
  }
}

// Factored twiddles, and a long chirp. A sample of the outputs is checked.
template <class T>
void AddLongLines(Checksums& sums) {
  for (const std::size_t n : {1 << 18, 10007}) {
    const auto x = PortableNoise<T>(n);
    const auto y = Apply(Plan<T>(Kind::dct4, n, {Norm::plain, 1, "SCALAR"}), x);
    sums.Add(NameIn<T>("long lines"), y, [&] {
      std::vector<T> sample;
      Exact expected;
      Exact cosines(8 * n);
      for (std::size_t turn = 1; turn < 8 * n; turn += 2) cosines[turn] = Cosine(turn, 8 * n);
      for (std::size_t k = 5; k < n; k += n / 100) {
        ExactSum sum;
        for (std::size_t j = 0, turn = 2 * k + 1; j < n; ++j, turn = (turn + 4 * k + 2) % (8 * n))
          sum.Add(x[j] * cosines[turn]);
        sample.push_back(y[k]);
        expected.push_back(sum.value());
      }
      return Error(sample, expected) <= ErrorBound(Kind::dct4, n);
    });
  }
}

template <class T>
void AddArrays(Checksums& sums) {
  const std::vector<std::vector<Axis>> requests = {
      {{Kind::none, 3}, {Kind::dct2, 8}, {Kind::dct2, 8}},   {{Kind::dct2, 32, 0, 0, 8}, {Kind::dct2, 32, 0, 0, 8}},
      {{Kind::none, 20}, {Kind::dct2, 40, 0, 0, 13}},        {{Kind::dct3, 100}, {Kind::dst4, 34}},
      {{Kind::dct1, 33}, {Kind::dst7, 62}, {Kind::none, 3}}, {{Kind::dst2, 118}, {Kind::dct4, 1}, {Kind::dst1, 10}}};
  for (const auto& axes : requests) {
    const Plan<T> plan(axes, {Norm::ortho, 1, "SCALAR"});
    CAPTURE(plan.describe());
    const auto x = PortableNoise<T>(KeptCorner(axes).size);
    auto y = Apply(plan, x);
    std::size_t kept = 1;
    for (const Axis& axis : KeptAxes(axes)) kept *= axis.n;
    y.resize(kept);
    sums.Add(NameIn<T>("arrays"), y, [&] { return Error(y, KeptSums(axes, Norm::ortho, Widen(x))) <= 4; });
  }
}

Exact Times(Exact values, const Exact& factors) {
  for (std::size_t i = 0; i < values.size(); ++i) values[i] *= factors[i];
  return values;
}

template <class T>
void AddMdcts(Checksums& sums) {
  for (const std::size_t n : {6, 18, 120, 134, 256, 1024}) {
    const auto window = vorbis_window<T>(2 * n);
    const Mdct<T> mdct(n, window, {0.3, 7, 1, "SCALAR"});
    CAPTURE(mdct.describe());
    const auto x = PortableNoise<T>(2 * n);
    std::vector<T> spectrum(n);
    std::vector<T> frame(2 * n);
    mdct.forward(x.data(), spectrum.data());
    mdct.inverse(spectrum.data(), frame.data());
    const double bound = ErrorBound(Kind::dct4, n);
    sums.Add(NameIn<T>("mdct"), spectrum,
             [&] { return Error(spectrum, Scaled(DefiningMdct(Times(Widen(x), Widen(window))), 0.3)) <= bound; });
    sums.Add(NameIn<T>("mdct"), frame, [&] {
      return Error(frame, Times(Scaled(DefiningInverseMdct(Widen(spectrum)), 7), Widen(window))) <= bound;
    });
  }
}

Exact DefiningKbdRise(std::size_t n, long double alpha) {
  Exact running(n + 1);
  for (std::size_t j = 0; j <= n; ++j) {
    const long double half =
        kPi * alpha * std::sqrt(static_cast<long double>(j * (n - j))) / static_cast<long double>(n);
    long double root = 1;  // of a term of the series of I0
    for (int k = 0; k < 100; root *= half / ++k) running[j] += root * root;
  }
  std::partial_sum(running.begin(), running.end(), running.begin());
  Exact rise(n);
  for (std::size_t i = 0; i < n; ++i) rise[i] = std::sqrt(running[i] / running[n]);
  return rise;
}

template <class T>
void AddWindows(Checksums& sums) {
  for (const std::size_t n : {1, 18, 120, 1024}) {
    const auto add = [&](const char* name, const std::vector<T>& window, Exact rise) {
      CAPTURE(name, n);
      rise.resize(2 * n);
      std::reverse_copy(rise.begin(), rise.begin() + static_cast<std::ptrdiff_t>(n),
                        rise.begin() + static_cast<std::ptrdiff_t>(n));
      // Correct rounding, unless the reference itself has only the digits of a double.
      const double most = sizeof(long double) > sizeof(T) ? 0.26 : 8;
      sums.Add(NameIn<T>(name), window,
               [&] { return Distance(window, rise) <= most * std::numeric_limits<T>::epsilon(); });
    };
    Exact sine(n);
    Exact vorbis(n);
    for (std::size_t i = 0; i < n; ++i) {
      sine[i] = Cosine(2 * n - 2 * i - 1, 8 * n);
      vorbis[i] = std::sin(kPi / 2 * sine[i] * sine[i]);
    }
    add("sine window", sine_window<T>(2 * n), sine);
    add("vorbis window", vorbis_window<T>(2 * n), vorbis);
    add("kbd window", kbd_window<T>(2 * n, 4), DefiningKbdRise(n, 4));
  }
}

template <class Sample>
void AddPixels(Checksums& sums, int bits) {
  for (const std::size_t side : {4, 8, 16, 32}) {
    const ExactBlocks blocks{side, 5, bits, PortableNoise<std::uint16_t>(side * side, 1, 9)};
    const PixelDct<Sample> dct(side, blocks.steps, {bits, "SCALAR"});
    CAPTURE(dct.describe());
    const auto pitch = static_cast<std::ptrdiff_t>(blocks.count * side);
    auto pixels = PortableNoise<Sample>(blocks.size(), 0, 1 << bits);
    std::vector<std::int16_t> coefficients(blocks.size());
    const std::string name = "pixels of " + std::to_string(bits) + " bits";
    dct.forward(pixels.data(), pitch, blocks.count, coefficients.data());
    sums.Add(name, coefficients, [&] { return Distance(coefficients, blocks.Forward(pixels)) < 0.51; });
    dct.inverse(coefficients.data(), blocks.count, pixels.data(), pitch);
    sums.Add(name, pixels, [&] { return Distance(pixels, blocks.Inverse(coefficients)) < 0.51; });
  }
}

template <class T>
void AddAllIn(Checksums& sums) {
  AddLines<T>(sums);
  AddLongLines<T>(sums);
  AddArrays<T>(sums);
  AddMdcts<T>(sums);
  AddWindows<T>(sums);
}

TEST_CASE("The target SCALAR gives the same bits everywhere", "[same-bits]") {
  if (FLT_EVAL_METHOD == 2) {
    WARN("x87 arithmetic has bits of its own");
    return;
  }
  Checksums sums;
  AddAllIn<float>(sums);
  AddAllIn<double>(sums);
  AddPixels<std::uint8_t>(sums, 8);
  AddPixels<std::uint16_t>(sums, 12);
  sums.Compare();
}

}  // namespace
}  // namespace simdct::test
