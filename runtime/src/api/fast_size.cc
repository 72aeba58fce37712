#include <algorithm>

#include "api/layout.h"
#include "base/integers.h"
#include "base/refuse.h"
#include "math/definition.h"
#include "simdct/plan.hpp"

namespace simdct {

std::size_t next_fast_size(Kind kind, std::size_t n) {
  if (!detail::IsKind(kind)) detail::RefuseKind("kind is", kind);
  if (kind == Kind::none) return n;
  const detail::KindTraits& traits = detail::TraitsOf(kind);
  // Types V to VIII take the same path at all lengths.
  std::size_t fast = std::max<std::size_t>(n, kind == Kind::dct1 ? 2 : 1);
  if (traits.type <= 4 && fast <= detail::kMaxLength) {
    const std::ptrdiff_t excess = traits.twice_excess / 2;
    const std::size_t period = detail::NextSmooth(static_cast<std::size_t>(detail::Signed(fast) + excess));
    fast = static_cast<std::size_t>(detail::Signed(period) - excess);
  }
  if (fast > detail::kMaxLength) {
    detail::Refuse("n is " + std::to_string(n) + ", but " + traits.name +
                   " has no fast length from there up to the limit of 2^30");
  }
  return fast;
}

}  // namespace simdct
