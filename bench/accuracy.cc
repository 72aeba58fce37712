// Prints the relative RMS error on noise, in epsilons, as lines of kind,precision,D,contender,error.

#include <cstdio>
#include <string>
#include <vector>

#include "fftw_peer.h"
#include "support/av_tx_peer.h"
#include "support/fftw_reference.h"
#include "support/signals.h"

namespace simdct::bench {
namespace {

template <class T>
void PrintErrors(Kind kind, std::size_t half_period, const char* precision) {
  const std::size_t n = test::LengthForHalfPeriod(kind, half_period);
  std::vector<T> x = test::Noise<T>(n);
  const test::Exact expected = test::Scaled(test::FftwTransform(kind, test::Widen(x)), 2);
  const auto print = [&](const std::string& contender, const std::vector<T>& actual) {
    std::printf("%s,%s,%zu,%s,%.3f\n", test::DefinitionOf(kind).name.c_str(), precision, half_period, contender.c_str(),
                test::Error(actual, expected));
  };
  for (const std::string& target : targets()) print(target, test::Apply(Plan<T>(kind, n, {Norm::fftw, 1, target}), x));
  std::vector<T> y(n);
  FftwPlan<T>::RealToReal({{kind, n}}, x.data(), y.data(), FFTW_ESTIMATE | FFTW_PRESERVE_INPUT)();
  print("fftw", y);
  if (kind == Kind::dct4 && half_period <= 65536) {
    test::AvTxMdct<T>(n, true, 2, AV_TX_UNALIGNED)(x.data(), y.data());
    print("av_tx", {y.rbegin(), y.rend()});
  }
}

}  // namespace
}  // namespace simdct::bench

int main() {
  using simdct::Kind;
  for (const Kind kind : {Kind::dct1, Kind::dct2, Kind::dct3, Kind::dct4}) {
    for (std::size_t half_period = 16; half_period <= 1U << 20; half_period *= 2) {
      simdct::bench::PrintErrors<float>(kind, half_period, "float");
      simdct::bench::PrintErrors<double>(kind, half_period, "double");
    }
  }
  return 0;
}
