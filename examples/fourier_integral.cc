// The cosine Fourier integral, F(k) = sqrt(2 / pi) times the integral from 0 to infinity of f(x) cos(k x) dx,
// of a complex field. With the step sqrt(pi / N) in both x and k, it is a DCT in the symmetric norm.
// A Gaussian is its own transform, which checks the result.

#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdio>
#include <simdct/simdct.hpp>
#include <simdct/zcosft1.hpp>
#include <vector>

namespace {

using Field = std::vector<std::complex<double>>;

constexpr std::size_t kIntervals = 256;
constexpr double kPi = 3.14159265358979323846;

// `offset` is 0 at the ends of the intervals, and 1/2 at their midpoints.
Field Gaussian(std::size_t count, double offset) {
  Field field(count);
  for (std::size_t j = 0; j < count; ++j) {
    const double x = (static_cast<double>(j) + offset) * std::sqrt(kPi / kIntervals);
    field[j] = std::complex<double>(3, -2) * std::exp(-x * x / 2);
  }
  return field;
}

bool Report(const char* rule, const Field& actual, const Field& expected) {
  double squares = 0;
  for (std::size_t k = 0; k < actual.size(); ++k) squares += std::norm(actual[k] - expected[k]);
  std::printf("%-22s differs from the Gaussian by %.1e\n", rule, std::sqrt(squares));
  return std::sqrt(squares) < 1e-13;
}

Field Transform(simdct::Kind kind, Field field) {
  const simdct::Plan<std::complex<double>> plan(kind, field.size(), {simdct::Norm::symmetric});
  plan.execute(field.data(), field.data());
  return field;
}

// zcosft1 counts from 1, and leaves the scaling to its caller.
Field TransformAsInNumericalRecipes(Field field) {
  field.insert(field.begin(), 0);
  simdct::zcosft1(field.data(), kIntervals);
  field.erase(field.begin());
  for (auto& value : field) value *= std::sqrt(2.0 / kIntervals);
  return field;
}

}  // namespace

int main() {
  const Field ends = Gaussian(kIntervals + 1, 0);
  const Field midpoints = Gaussian(kIntervals, 0.5);
  bool right = Report("trapezoids (dct1)", Transform(simdct::Kind::dct1, ends), ends);
  right &= Report("trapezoids (zcosft1)", TransformAsInNumericalRecipes(ends), ends);
  right &= Report("midpoints (dct4)", Transform(simdct::Kind::dct4, midpoints), midpoints);
  return right ? 0 : 1;
}
