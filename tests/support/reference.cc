#include "support/reference.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>

namespace simdct::test {
namespace {

// One whole period of a cosine or sine, so that angles are reduced exactly, in integers.
const Exact& Wave(bool sine, std::size_t steps) {
  thread_local std::map<std::pair<bool, std::size_t>, Exact> waves;
  if (waves.size() > 32) waves.clear();
  Exact& wave = waves[{sine, steps}];
  for (std::size_t i = wave.size(); i < steps; ++i) wave.push_back(Cosine(i + (sine ? steps / 4 * 3 : 0), steps));
  return wave;
}

// The sum over j of x[j] wave[first + j * step].
long double Correlate(const Exact& x, const Exact& wave, std::size_t first, std::size_t step) {
  ExactSum sum;
  std::size_t phase = first % wave.size();
  step %= wave.size();
  for (const long double value : x) {
    sum.Add(value * wave[phase]);
    phase += step;
    if (phase >= wave.size()) phase -= wave.size();
  }
  return sum.value();
}

// Place k of the halfcomplex order has the real part of bin k, or beyond n/2 the imaginary part of bin n - k.
Exact PeriodicSum(Kind kind, Norm norm, const Exact& x) {
  const std::size_t n = x.size();
  const Exact& wave = Wave(false, 4 * n);
  const auto length = static_cast<long double>(n);
  const long double gain = norm == Norm::plain || norm == Norm::fftw ? 1 : 1 / std::sqrt(length);
  const long double of_complex_bin = norm == Norm::ortho ? std::sqrt(2.0L) : kind == Kind::hc2r ? 2 : 1;
  std::vector<ExactSum> sums(n);
  for (std::size_t k = 0; k < n; ++k) {
    const bool is_imaginary = 2 * k > n;
    const std::size_t step = 4 * (is_imaginary ? n - k : k);
    const long double weight = k == 0 || 2 * k == n ? 1 : of_complex_bin;
    // A quarter turn ahead, the cosine is minus the sine.
    for (std::size_t j = 0, phase = is_imaginary ? n : 0; j < n; ++j, phase = (phase + step) % (4 * n))
      sums[kind == Kind::r2hc ? k : j].Add(weight * wave[phase] * x[kind == Kind::r2hc ? j : k]);
  }
  Exact result;
  for (const ExactSum& sum : sums) result.push_back(gain * sum.value());
  return result;
}

}  // namespace

// cos(2 pi turn / steps). The angle goes to the first octant in integers, so that no digit is lost even where long
// double is only double.
long double Cosine(std::uint64_t turn, std::uint64_t steps) {
  turn = std::min(turn % steps, steps - turn % steps);
  const bool is_left = 4 * turn > steps;
  const std::uint64_t eighths = is_left ? 4 * steps - 8 * turn : 8 * turn;
  const auto angle = [steps](std::uint64_t part) {
    return kPi / 4 * static_cast<long double>(part) / static_cast<long double>(steps);
  };
  return (is_left ? -1 : 1) * (eighths > steps ? std::sin(angle(2 * steps - eighths)) : std::cos(angle(eighths)));
}

const Definition& DefinitionOf(Kind kind) {
  static const std::map<Kind, Definition> kDefinitions = {
      {Kind::none, {"none", false, 0, 0, 0}},       {Kind::dct1, {"dct1", false, 0, 0, -1}},
      {Kind::dst1, {"dst1", true, 1, 1, 1}},        {Kind::dct2, {"dct2", false, 0.5, 0, 0}},
      {Kind::dst2, {"dst2", true, 0.5, 1, 0}},      {Kind::dct3, {"dct3", false, 0, 0.5, 0}},
      {Kind::dst3, {"dst3", true, 1, 0.5, 0}},      {Kind::dct4, {"dct4", false, 0.5, 0.5, 0}},
      {Kind::dst4, {"dst4", true, 0.5, 0.5, 0}},    {Kind::dct5, {"dct5", false, 0, 0, -0.5}},
      {Kind::dst5, {"dst5", true, 1, 1, 0.5}},      {Kind::dct6, {"dct6", false, 0.5, 0, -0.5}},
      {Kind::dst6, {"dst6", true, 0.5, 1, 0.5}},    {Kind::dct7, {"dct7", false, 0, 0.5, -0.5}},
      {Kind::dst7, {"dst7", true, 1, 0.5, 0.5}},    {Kind::dct8, {"dct8", false, 0.5, 0.5, 0.5}},
      {Kind::dst8, {"dst8", true, 0.5, 0.5, -0.5}}, {Kind::r2hc, {"r2hc", false, 0, 0, 0}},
      {Kind::hc2r, {"hc2r", false, 0, 0, 0}},
  };
  return kDefinitions.at(kind);
}

std::size_t ShortestLength(Kind kind) { return kind == Kind::dct1 ? 2 : 1; }

std::size_t LengthForHalfPeriod(Kind kind, std::size_t half_period) {
  return static_cast<std::size_t>(static_cast<long double>(half_period) - DefinitionOf(kind).excess);
}

double ErrorBound(Kind kind, std::size_t n) {
  const long double half_period = static_cast<long double>(n) + DefinitionOf(kind).excess;
  int exponent = 0;
  return half_period >= 1 && half_period <= 1 << 20 && std::frexp(half_period, &exponent) == 0.5L ? 2 : 4;
}

Exact DefiningSum(Kind kind, Norm norm, const Exact& x) {
  // The factors of one point multiply to 1, which a narrow long double would miss on every such axis.
  if (sizeof(long double) == sizeof(double) && norm == Norm::ortho && x.size() == 1) return x;
  if (IsPeriodic(kind)) return PeriodicSum(kind, norm, x);
  const Definition& definition = DefinitionOf(kind);
  const long double half_period = static_cast<long double>(x.size()) + definition.excess;
  const auto weight = [half_period](long double position) {
    return position == 0 || position == half_period ? 0.5L : 1.0L;
  };
  Exact weighted = x;
  for (std::size_t j = 0; j < x.size(); ++j) {
    const long double w = weight(static_cast<long double>(j) + definition.a);
    weighted[j] *= norm == Norm::ortho ? std::sqrt(w) : w;
  }
  const Exact& wave = Wave(definition.sine, static_cast<std::size_t>(8 * half_period));
  const long double gain = norm == Norm::plain ? 1 : norm == Norm::fftw ? 2 : std::sqrt(2 / half_period);
  Exact result(x.size());
  for (std::size_t k = 0; k < x.size(); ++k) {
    const long double position = static_cast<long double>(k) + definition.b;
    result[k] = gain * Correlate(weighted, wave, static_cast<std::size_t>(4 * definition.a * position),
                                 static_cast<std::size_t>(4 * position));
    if (norm == Norm::ortho) result[k] *= std::sqrt(weight(position));
  }
  return result;
}

Exact DefiningSums(const std::vector<Axis>& axes, Norm norm, Exact x) {
  std::size_t stride = x.size();
  for (const Axis& axis : axes) {
    stride /= axis.n;
    if (axis.kind == Kind::none) continue;
    for (std::size_t index = 0; index < x.size() / axis.n; ++index) {
      const std::size_t first = index / stride * stride * axis.n + index % stride;
      Exact line(axis.n);
      for (std::size_t j = 0; j < axis.n; ++j) line[j] = x[first + j * stride];
      line = DefiningSum(axis.kind, norm, line);
      for (std::size_t k = 0; k < axis.n; ++k) x[first + k * stride] = line[k];
    }
  }
  return x;
}

// The angle pi / n (j + 1/2 + n/2)(k + 1/2) is step (2 j + 1 + n)(2 k + 1) of 8 n.
Exact DefiningMdct(const Exact& samples) {
  const std::size_t n = samples.size() / 2;
  const Exact& wave = Wave(false, 8 * n);
  Exact result(n);
  for (std::size_t k = 0; k < n; ++k) result[k] = Correlate(samples, wave, (1 + n) * (2 * k + 1), 2 * (2 * k + 1));
  return result;
}

Exact DefiningInverseMdct(const Exact& coefficients) {
  const std::size_t n = coefficients.size();
  const Exact& wave = Wave(false, 8 * n);
  Exact result(2 * n);
  for (std::size_t j = 0; j < 2 * n; ++j)
    result[j] = 2 * Correlate(coefficients, wave, 2 * j + 1 + n, 2 * (2 * j + 1 + n)) / static_cast<long double>(n);
  return result;
}

}  // namespace simdct::test
