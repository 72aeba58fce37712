// The transforms by their defining sums, in long double. Nothing here shares code with the library.

#ifndef SIMDCT_TESTS_SUPPORT_REFERENCE_H_
#define SIMDCT_TESTS_SUPPORT_REFERENCE_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "simdct/plan.hpp"

namespace simdct::test {

using Exact = std::vector<long double>;

inline constexpr long double kPi = 3.141592653589793238462643383279502884L;

inline constexpr std::array kMirroredKinds = {Kind::dct1, Kind::dct2, Kind::dct3, Kind::dct4, Kind::dct5, Kind::dct6,
                                              Kind::dct7, Kind::dct8, Kind::dst1, Kind::dst2, Kind::dst3, Kind::dst4,
                                              Kind::dst5, Kind::dst6, Kind::dst7, Kind::dst8};
inline constexpr std::array kPeriodicKinds = {Kind::r2hc, Kind::hc2r};
inline constexpr auto kAllKinds = std::apply(
    [](auto... kinds) {
      return std::array{kinds..., Kind::r2hc, Kind::hc2r};
    },
    kMirroredKinds);
inline constexpr std::array kCommonKinds = {Kind::dct1, Kind::dct2, Kind::dct3, Kind::dct4,
                                            Kind::dst1, Kind::dst2, Kind::dst3, Kind::dst4};
inline constexpr std::array kAllNorms = {Norm::plain, Norm::fftw, Norm::symmetric, Norm::ortho};

// The limit of a transformed axis.
inline constexpr std::size_t kLongest = sizeof(std::size_t) >= 8 ? 1U << 30 : 1U << 24;
inline const std::string kLongestText = sizeof(std::size_t) >= 8 ? "2^30" : "2^24";

struct Definition {
  std::string name;
  bool sine;
  long double a, b, excess;  // D = n + excess
};

const Definition& DefinitionOf(Kind kind);
inline bool IsPeriodic(Kind kind) { return kind == Kind::r2hc || kind == Kind::hc2r; }
std::size_t ShortestLength(Kind kind);
// The n of a type I to IV whose D is `half_period`.
std::size_t LengthForHalfPeriod(Kind kind, std::size_t half_period);
// The promised relative RMS error, in epsilons.
double ErrorBound(Kind kind, std::size_t n);

// Where long double is only double, a sum also keeps what each addition lost, by Knuth's two-sum.
class ExactSum {
 public:
  void Add(long double term) {
    [[maybe_unused]] const long double before = sum_;
    sum_ += term;
    if constexpr (sizeof(long double) == sizeof(double)) {
      const long double taken = sum_ - before;
      lost_ += (before - (sum_ - taken)) + (term - taken);
    }
  }

  long double value() const { return sum_ + lost_; }

 private:
  long double sum_ = 0, lost_ = 0;
};

long double Cosine(std::uint64_t turn, std::uint64_t steps);

// In O(n^2).
Exact DefiningSum(Kind kind, Norm norm, const Exact& x);
// The defining sum along each axis in turn of a packed array. Strides are ignored.
Exact DefiningSums(const std::vector<Axis>& axes, Norm norm, Exact x);

// The plain MDCT of 2 n samples, and its inverse, without a window.
Exact DefiningMdct(const Exact& samples);
Exact DefiningInverseMdct(const Exact& coefficients);

}  // namespace simdct::test

#endif
