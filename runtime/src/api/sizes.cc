// The public facts about a kind's lengths.

#include <algorithm>

#include "base/integers.h"
#include "base/limits.h"
#include "base/refuse.h"
#include "math/definition.h"
#include "simdct/plan.hpp"

namespace simdct {

std::size_t next_fast_size(Kind kind, std::size_t n) {
  if (!detail::IsKind(kind)) detail::RefuseKind("kind is", kind);
  if (kind == Kind::none) return n;
  const detail::KindTraits& traits = detail::TraitsOf(kind);
  // Types V to VIII keep n: users store arrays of these sizes, so no answer may change.
  std::size_t fast = std::max<std::size_t>(n, detail::ShortestLength(kind));
  if ((traits.type <= 4 || detail::IsPeriodic(kind)) && fast <= detail::kMaxLength) {
    // For the same reason the primes stay 2, 3 and 5 whatever radices the manifest has.
    const std::ptrdiff_t excess = traits.twice_excess / 2;
    const std::size_t half_period = detail::NextFiveSmooth(static_cast<std::size_t>(detail::Signed(fast) + excess));
    fast = static_cast<std::size_t>(detail::Signed(half_period) - excess);
  }
  if (fast > detail::kMaxLength) {
    detail::Refuse("n is " + std::to_string(n) + ", but " + traits.name +
                   " has no fast length from there up to the limit of " + detail::kMaxLengthText);
  }
  return fast;
}

std::size_t logical_size(Kind kind, std::size_t n) {
  if (!detail::IsKind(kind)) detail::RefuseKind("kind is", kind);
  if (kind == Kind::none) return 1;
  if (n < detail::ShortestLength(kind) || n > detail::kMaxLength) {
    detail::Refuse("n is " + std::to_string(n) + ", but " + detail::TraitsOf(kind).name + " needs n from " +
                   std::to_string(detail::ShortestLength(kind)) + " to " + detail::kMaxLengthText);
  }
  return static_cast<std::size_t>(detail::Sum{kind, n}.period());
}

}  // namespace simdct
