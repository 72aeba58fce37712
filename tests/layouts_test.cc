// Arrays of any layout against passes of the defining sum, between guard pages, on every target.

#include <algorithm>
#include <complex>
#include <vector>

#include "support/arrays.h"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/sampling.h"
#include "support/signals.h"
#include "support/strided.h"

namespace simdct::test {
namespace {

template <class T>
void CheckLayout(const Axes& axes, Norm norm = Norm::ortho, double scale = -1.5) {
  if (SkipsThisCase()) return;
  constexpr T kPadding = 12345;
  const Placement from(axes, &Axis::in_stride);
  const Placement to(axes, &Axis::out_stride);
  const auto x = Noise<T>(from.indices.size());
  const Exact expected = Scaled(DefiningSums(axes, norm, Widen(x)), scale);
  for (const std::string& target : TestedTargets()) {
    const Plan<T> plan(axes, {norm, scale, target});
    CAPTURE(Print(axes), plan.describe());
    std::vector<T> result;
    for (const Guard guard : {Guard::before, Guard::after}) {
      GuardedBuffer<T> in(from.Scatter(x, std::numeric_limits<T>::quiet_NaN()), guard);
      GuardedBuffer<T> out(std::vector<T>(to.size, kPadding), guard);
      GuardedBuffer<T> scratch(NotNumbers<T>(plan.scratch_size()), guard);
      plan.execute(in.ReadOnly() + from.origin, out.data() + to.origin, scratch.data());
      if (guard == Guard::before) result = to.Gather(out.values());
      CHECK((out.values() == to.Scatter(result, kPadding)));
    }
    CHECK(Error(result, expected) <= BoundFor(axes));

    std::vector<T> data = to.Scatter(result, kPadding);
    std::vector<T> back(from.size);
    plan.inverse().execute(data.data() + to.origin, back.data() + from.origin);
    CHECK(Error(from.Gather(back), Widen(x)) <= 2 * BoundFor(axes));

    if (from.indices != to.indices) continue;
    data = from.Scatter(x, kPadding);
    plan.execute(data.data() + from.origin, data.data() + from.origin);
    CHECK((data == to.Scatter(result, kPadding)));
  }
}

TEMPLATE_TEST_CASE("Random layouts are right, and leave their gaps alone", "[layouts]", float, double) {
  RandomLayouts layouts;
  for (int round = 0; round < 600; ++round) CheckLayout<TestType>(layouts.Next(), kAllNorms[layouts.Below(4)]);
}

TEMPLATE_TEST_CASE("Periodic axes are right beside other kinds, in any layout", "[periodic]", float, double) {
  RandomLayouts layouts;
  for (int round = 0; round < 250; ++round) CheckLayout<TestType>(layouts.NextPeriodic(), kAllNorms[layouts.Below(4)]);
  for (const Kind kind : kPeriodicKinds) {
    for (const std::size_t n : {26U, 50U, 75U, 128U, 135U, 202U, 250U, 256U, 257U, 360U, 512U}) {
      CheckLayout<TestType>({{kind, n}});
      CheckLayout<TestType>({{kind, n}, {Kind::none, 17}}, Norm::fftw);
      CheckLayout<TestType>({{Kind::none, 17}, {kind, n}}, Norm::symmetric);
    }
    CheckLayout<TestType>({{kind, 64, -512, 512}, {Kind::none, 83}});
  }
}

TEMPLATE_TEST_CASE("Single transforms stay within their buffers", "[layouts]", float, double) {
  for (const Kind kind : kCommonKinds) {
    for (const std::size_t half_period : {2U,   3U,   7U,   8U,   17U,  32U,  50U,  64U,  75U,  81U,   101U,
                                          120U, 128U, 135U, 250U, 256U, 360U, 480U, 512U, 675U, 1000U, 1024U}) {
      CheckLayout<TestType>({{kind, LengthForHalfPeriod(kind, half_period)}});
    }
  }
}

TEMPLATE_TEST_CASE("Columns of every kind are right at every length to 130", "[layouts][slow]", float, double) {
  for (const Kind kind : kAllKinds) {
    for (std::size_t n = ShortestLength(kind); n <= 130; ++n)
      CheckLayout<TestType>({{kind, n}, {Kind::none, 17}}, kAllNorms[n % 2 * 3]);
  }
}

TEMPLATE_TEST_CASE("Long columns are right", "[layouts]", float, double) {
  for (const Kind kind : kCommonKinds) {
    for (const std::size_t half_period : {64U, 128U, 243U, 250U, 360U, 1024U})
      CheckLayout<TestType>({{kind, LengthForHalfPeriod(kind, half_period)}, {Kind::none, 16}});
  }
}

TEMPLATE_TEST_CASE("Columns beyond the cache are right in every panel", "[layouts]", float, double) {
  CheckLayout<TestType>({{Kind::dct2, 32}, {Kind::none, 8209}});
}

TEMPLATE_TEST_CASE("Columns whose rows crowd the cache are right in every strip", "[layouts]", float, double) {
  for (const std::size_t count : {16U, 64U, 83U, 141U}) {
    CheckLayout<TestType>({{Kind::dct4, 12, 1024, 1024}, {Kind::none, count}});
    CheckLayout<TestType>({{Kind::dct2, 16, 1024, 1024}, {Kind::none, count}});
    CheckLayout<TestType>({{Kind::dct2, 32, 512, 512}, {Kind::none, count}});
    CheckLayout<TestType>({{Kind::dct3, 120, -1024, 0}, {Kind::none, count}});
    CheckLayout<TestType>({{Kind::dct1, 129, 0, -512}, {Kind::none, count}});
    CheckLayout<TestType>({{Kind::dst7, 37, 512, 512}, {Kind::none, count}});
  }
}

TEMPLATE_TEST_CASE("Batches are right on both sides of every lane count", "[layouts]", float, double) {
  for (std::size_t count = 1; count <= 35; ++count) {
    for (const std::size_t n : {2U, 3U, 4U, 6U, 8U, 23U, 32U, 80U}) {
      CheckLayout<TestType>({{Kind::none, count}, {Kind::dct2, n}});
      CheckLayout<TestType>({{Kind::dst3, n}, {Kind::none, count}});
    }
    CheckLayout<TestType>({{Kind::none, count}, {Kind::dct4, 8}, {Kind::none, 3}});
    CheckLayout<TestType>({{Kind::none, 31 * count}, {Kind::dst7, 4}, {Kind::dct8, 4}});
  }
}

TEMPLATE_TEST_CASE("Blocks of every shape are right, alone and as tiles of an image", "[layouts]", float, double) {
  for (const Kind kind : {Kind::dct2, Kind::dct3}) {
    for (const std::size_t rows : {4U, 8U, 16U, 32U, 64U}) {
      for (const std::size_t columns : {4U, 8U, 16U, 32U, 64U}) {
        const auto pitch = static_cast<std::ptrdiff_t>(3 * columns + 5);
        CheckLayout<TestType>({{kind, rows}, {kind, columns}}, Norm::plain, 1);
        CheckLayout<TestType>({{kind, rows, -pitch, -pitch}, {kind, columns}});
        CheckLayout<TestType>({{Kind::none, 2, pitch * static_cast<std::ptrdiff_t>(rows)},
                               {Kind::none, 3, static_cast<std::ptrdiff_t>(columns)},
                               {kind, rows, pitch},
                               {kind, columns, 1}});
      }
    }
    CheckLayout<TestType>({{kind, 128}, {kind, 256}});
  }
}

TEMPLATE_TEST_CASE("Grids, quaternions and interleaved outputs are right", "[layouts]", float, double) {
  CheckLayout<TestType>({{Kind::dst1, 15}, {Kind::dct2, 20}, {Kind::dct2, 72}});
  CheckLayout<TestType>({{Kind::dct1, 257}, {Kind::none, 4}});
  CheckLayout<TestType>({{Kind::dct2, 33}, {Kind::dct2, 100}, {Kind::none, 3}});
  CheckLayout<TestType>({{Kind::dct2, 3, 2, 2}, {Kind::dct4, 2, 3, 3}});
  CheckLayout<TestType>({{Kind::none, 40, 3, 3}, {Kind::dct2, 3, 7, 7}});
  CheckLayout<TestType>({{Kind::none, 37}, {Kind::none, 3, 1, 40}});
}

TEST_CASE("Inputs may overlap, as frames of one signal do", "[layouts]") {
  const auto signal = Noise<double>(64 + 19 * 5);
  const Axes axes = {{Kind::none, 20, 5}, {Kind::dct2, 64, 1}};
  std::vector<double> out(std::size_t{20} * 64);
  const Plan<double> plan(axes);
  plan.execute(signal.data(), out.data());
  CHECK(Error(out, DefiningSums(axes, Norm::plain, Widen(Placement(axes, &Axis::in_stride).Gather(signal)))) <= 2);
  CHECK_THAT(Refusal([&] { plan.inverse(); }), Mentions("in_stride") && Mentions("no inverse"));
}

TEMPLATE_TEST_CASE("Complex data has both parts transformed", "[layouts]", float, double) {
  using Complex = std::complex<TestType>;
  for (const Axes& axes : std::vector<Axes>{{{Kind::dct1, 5}},
                                            {{Kind::dct1, 513}},
                                            {{Kind::dst7, 67, -3, 2}},
                                            {{Kind::none, 50}, {Kind::dct4, 16}},
                                            {{Kind::dct2, 24, 40, 33}, {Kind::dst2, 33}}}) {
    const Placement from(axes, &Axis::in_stride);
    const Placement to(axes, &Axis::out_stride);
    const auto re = Noise<TestType>(from.indices.size(), 1);
    const auto im = Noise<TestType>(from.indices.size(), 2);
    std::vector<Complex> x;
    for (std::size_t i = 0; i < re.size(); ++i) x.emplace_back(re[i], im[i]);
    for (const std::string& target : TestedTargets()) {
      const Plan<Complex> plan(axes, {Norm::fftw, 1, target});
      CAPTURE(plan.describe());
      const std::vector<Complex> in = from.Scatter(x, Complex());
      std::vector<Complex> out(to.size);
      GuardedBuffer<Complex> scratch(std::vector<Complex>(plan.scratch_size()), Guard::after);
      plan.execute(in.data() + from.origin, out.data() + to.origin, scratch.data());
      std::vector<TestType> out_re;
      std::vector<TestType> out_im;
      for (const Complex value : to.Gather(out)) {
        out_re.push_back(value.real());
        out_im.push_back(value.imag());
      }
      CHECK(Error(out_re, DefiningSums(axes, Norm::fftw, Widen(re))) <= BoundFor(axes));
      CHECK(Error(out_im, DefiningSums(axes, Norm::fftw, Widen(im))) <= BoundFor(axes));
    }
  }
}

TEST_CASE("Outputs are refused exactly when two share an address", "[layouts]") {
  RandomLayouts random;
  int refused = 0;
  for (int round = 0; round < 3000; ++round) {
    Axes axes(2 + random.Below(3));
    for (Axis& axis : axes)
      axis = {Kind::none, 1 + random.Below(4), 0, static_cast<std::ptrdiff_t>(random.Below(41)) - 20};
    CAPTURE(Print(axes));
    const bool is_refused = Refusal([&] { Plan<float>{axes}; }) != "(accepted)";
    CHECK(is_refused == Placement(axes, &Axis::out_stride).Overlaps());
    refused += is_refused ? 1 : 0;
  }
  CHECK((refused > 300 && refused < 2700));
}

}  // namespace
}  // namespace simdct::test
