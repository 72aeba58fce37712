// Inputs with a structure. Their rounding errors are alike, or end in a few outputs, and so do not average out.

#ifndef SIMDCT_TESTS_SUPPORT_STRUCTURED_H_
#define SIMDCT_TESTS_SUPPORT_STRUCTURED_H_

#include <cmath>
#include <cstddef>
#include <random>
#include <string>
#include <vector>

#include "support/reference.h"

namespace simdct::test {

template <class T>
struct NamedSignal {
  const char* name;
  std::vector<T> values;
};

// The level is that of a byte-sized pixel, and the other parameters follow from it.
template <class T>
std::vector<NamedSignal<T>> StructuredSignals(Kind kind, std::size_t n, unsigned pixel) {
  std::mt19937 random(pixel);
  const auto unit = [&] { return static_cast<double>(random()) * 0x1p-32; };
  const auto signal = [&](const char* name, auto shape) {
    NamedSignal<T> result{name, std::vector<T>(n)};
    for (std::size_t j = 0; j < n; ++j)
      result.values[j] = static_cast<T>(pixel / 255.0 * shape(static_cast<double>(j)));
    return result;
  };
  const Definition& definition = DefinitionOf(kind);
  const auto tone = [&](double bin) {
    const auto turn =
        static_cast<double>((IsPeriodic(kind) ? 2 : 1) * kPi * (bin + definition.b) / (n + definition.excess));
    return [=, a = static_cast<double>(definition.a), sine = definition.sine](double j) {
      return sine ? std::sin(turn * (j + a)) : std::cos(turn * (j + a));
    };
  };
  const auto length = static_cast<double>(n);
  const double place = unit() * length;
  return {signal("flat", [](double /*j*/) { return 1.0; }),
          signal("alternating", [](double j) { return 1 - 2 * std::fmod(j, 2); }),
          signal("ramp", [&](double j) { return (j + 1) / length; }),
          signal("step", [&](double j) { return j <= place ? 1.0 : 0.0; }),
          signal("tone of one output", tone(std::floor(place))),
          signal("tone between outputs", tone(place)),
          signal("offset with small noise", [&](double /*j*/) { return 1 + unit() / 1000; })};
}

// The promised relative RMS error on such input, in epsilons, for a plan of one axis with this description.
inline double StructuredErrorBound(const std::string& plan) {
  return plan.find("chirp-z") != std::string::npos || plan.find("Rader") != std::string::npos ? 6 : 4;
}

}  // namespace simdct::test

#endif
