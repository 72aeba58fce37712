#include "support/fftw_reference.h"

#include <fftw3.h>

#include <complex>
#include <map>

namespace simdct::test {
namespace {

void RunOnce(fftwl_plan plan) {
  fftwl_execute(plan);
  fftwl_destroy_plan(plan);
}

// FFTW has no types V to VIII. They are part of a complex DFT of 2 D points, between two phase factors.
Exact ThroughComplexDft(const Definition& definition, Exact x) {
  const long double half_period = static_cast<long double>(x.size()) + definition.excess;
  std::vector<std::complex<long double>> z(static_cast<std::size_t>(2 * half_period));
  for (std::size_t j = 0; j < x.size(); ++j) {
    const long double position = static_cast<long double>(j) + definition.a;
    z[j] = x[j] * std::polar(position == 0 || position == half_period ? 0.5L : 1.0L,
                             kPi * position * definition.b / half_period);
  }
  auto* data = reinterpret_cast<fftwl_complex*>(z.data());
  RunOnce(fftwl_plan_dft_1d(static_cast<int>(z.size()), data, data, FFTW_BACKWARD, FFTW_ESTIMATE));
  for (std::size_t k = 0; k < x.size(); ++k) {
    const auto value = z[k] * std::polar(1.0L, kPi * definition.a * static_cast<long double>(k) / half_period);
    x[k] = definition.sine ? value.imag() : value.real();
  }
  return x;
}

}  // namespace

Exact FftwTransform(Kind kind, Exact x) {
  static const std::map<Kind, fftwl_r2r_kind> kNative = {
      {Kind::dct1, FFTW_REDFT00}, {Kind::dct2, FFTW_REDFT10}, {Kind::dct3, FFTW_REDFT01}, {Kind::dct4, FFTW_REDFT11},
      {Kind::dst1, FFTW_RODFT00}, {Kind::dst2, FFTW_RODFT10}, {Kind::dst3, FFTW_RODFT01}, {Kind::dst4, FFTW_RODFT11},
      {Kind::r2hc, FFTW_R2HC},    {Kind::hc2r, FFTW_HC2R}};
  if (kNative.count(kind) == 0) return ThroughComplexDft(DefinitionOf(kind), std::move(x));
  RunOnce(fftwl_plan_r2r_1d(static_cast<int>(x.size()), x.data(), x.data(), kNative.at(kind), FFTW_ESTIMATE));
  for (long double& value : x) value /= IsPeriodic(kind) ? 1 : 2;
  return x;
}

}  // namespace simdct::test
