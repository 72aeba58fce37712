// The defining sum of each kind. Positions are doubled, so that all are integers.

#ifndef SIMDCT_MATH_DEFINITION_H_
#define SIMDCT_MATH_DEFINITION_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

#include "base/dimension.h"
#include "generated/kinds.h"
#include "math/head_tail.h"
#include "simdct/plan.hpp"

namespace simdct::detail {

bool IsKind(Kind kind);
// `subject` leads up to the number, as in "kind is".
[[noreturn]] void RefuseKind(const std::string& subject, Kind kind);
const KindTraits& TraitsOf(Kind kind);
inline bool IsPeriodic(Kind kind) { return kind == Kind::r2hc || kind == Kind::hc2r; }
inline std::size_t ShortestLength(Kind kind) { return kind == Kind::dct1 ? 2 : 1; }

// One axis's transform, with its norm resolved into weights. The matrix of r2hc has cos(2 pi j k / n) in its rows k up
// to n/2, and the sine in the others. That of hc2r is the transpose. Only the bins have weights.
struct Sum {
  Kind kind = Kind::none;
  std::size_t n = 0;
  HeadTail gain{1, 0};
  bool orthogonal = false;   // if so, inputs and outputs on a mirror share the weight of 1/2
  bool alternating = false;  // dst4 only: odd inputs are negated, which makes it a DCT-IV with reversed outputs
  std::size_t kept_inputs = 0, kept_outputs = 0;  // at most one of them; 0 means all n

  const KindTraits& traits() const { return TraitsOf(kind); }
  std::size_t inputs() const { return kept_inputs != 0 ? kept_inputs : n; }
  std::size_t outputs() const { return kept_outputs != 0 ? kept_outputs : n; }
  Counts counts() const { return {n, inputs(), outputs()}; }
  bool is_whole() const { return inputs() == n && outputs() == n; }
  Sum Whole() const { return {kind, n, gain, orthogonal, alternating}; }
  int type() const { return traits().type; }
  bool is_periodic() const { return IsPeriodic(kind); }
  std::uint64_t period() const;  // 2 D, after which the extended input repeats, up to its sign
  std::size_t half_period() const { return static_cast<std::size_t>(period() / 2); }  // D, for types I to IV
  std::uint64_t TwiceInput(std::size_t j) const;                                      // 2 (j + a)
  std::uint64_t TwiceOutput(std::size_t k) const;                                     // 2 (k + b)
  // The outputs below this one take input j times a cosine, and the others take it times a sine.
  std::size_t FirstSine(std::size_t j) const;
  // Only those at 0 and D can have a weight other than 1, or than -1 where the inputs alternate.
  HeadTail InputWeight(std::size_t j) const;
  HeadTail OutputWeight(std::size_t k) const;  // without the gain
  std::string Describe() const;
};

// Calls `action` with the sum's type as a constant. Types V to VIII all count as V.
template <class Action>
auto WithType(const Sum& sum, Action action) {
  switch (sum.type()) {
    case 1:
      return action(std::integral_constant<int, 1>());
    case 2:
      return action(std::integral_constant<int, 2>());
    case 3:
      return action(std::integral_constant<int, 3>());
    case 4:
      return action(std::integral_constant<int, 4>());
    case kPeriodicType:
      return action(std::integral_constant<int, kPeriodicType>());
    default:
      return action(std::integral_constant<int, 5>());
  }
}

struct TransformedDimension {
  Sum sum;
  Dimension dimension;
};

inline constexpr HeadTail kSqrtHalf{2896.0 / 4096, 7.55311865475244008444e-5};
inline constexpr double kSqrtTwo = 1.41421356237309504880;

// A periodic sum folds to a DCT-I, which weights its first and last sample. This factor undoes that.
inline double FoldedEndFactor(const Sum& sum) { return sum.orthogonal ? kSqrtTwo : sum.kind == Kind::r2hc ? 2 : 1; }

}  // namespace simdct::detail

#endif
