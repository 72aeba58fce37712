// Chooses the radices of a split.

#ifndef SIMDCT_PLANNER_BEST_SPLIT_H_
#define SIMDCT_PLANNER_BEST_SPLIT_H_

#include <algorithm>
#include <functional>
#include <optional>

#include "algorithms/split/split.h"
#include "base/integers.h"
#include "planner/tuned_radices.h"

namespace simdct::detail {

// Null if there is none.
template <class T>
const TunedRadices* TunedRowFor(const Sum& sum, const Target& target) {
  const std::size_t size = sum.half_period();
  if (!IsPowerOfTwo(size)) return nullptr;
  return FindIn(Span(std::data(kTunedRadices), std::size(kTunedRadices)), [&](const TunedRadices& row) {
    return row.vector_bytes == target.vector_bytes && row.element_bytes == sizeof(T) &&
           row.type_four == (sum.type() == 4) && row.first <= size && size <= row.last;
  });
}

// The one that `tuned` names, or else that of the least estimate. Those that cost more than `limit` may be missed.
template <class T>
std::optional<SplitShape> BestSplitWith(const Sum& sum, const Target& target, const SplitKernels<T>& kernels,
                                        const TunedRadices* tuned = nullptr, double limit = kNoLimit) {
  std::optional<SplitShape> best;
  const auto weigh = [&](SplitShape shape) {
    if (tuned != nullptr && shape.cross_radix == tuned->cross && shape.radices.outer == tuned->outer &&
        shape.radices.leaf == tuned->leaf)
      shape.cost = 0;
    if (!best || shape.cost <= best->cost) best = shape;
    // The estimate of a tuned one may be any, so nothing is left out until that is found.
    if (tuned == nullptr || shape.cost == 0) limit = std::min(limit, shape.cost);
  };
  ForEachSplit<T>(sum, target, kernels, std::cref(weigh), limit);
  return best;
}

// On the plan's own target or, for a short length, on a lesser one.
template <class T, int kType>
std::optional<SplitShape> SearchSplits(const Sum& sum, Targets targets) {
  std::optional<SplitShape> best;
  for (const Target& target : targets) {
    // The scalar target's kernels would only be chosen for want of others, and vector code does better.
    if (target.is_scalar() && targets.size() > 1) break;
    const bool is_own = &target == targets.begin();
    std::optional<SplitShape> shape =
        BestSplitWith(sum, target, SplitKernelsFor<T, kType>(target), is_own ? TunedRowFor<T>(sum, target) : nullptr,
                      best ? best->cost : kNoLimit);
    // Borrowed from a wider target, 128-bit kernels are those without fused multiply-adds.
    if (shape && target.vector_bytes == 16 && !is_own) shape->cost *= 1.25;
    if (shape && (!best || shape->cost < best->cost)) best = shape;
    const std::size_t lanes = target.Lanes<T>();
    if (best && sum.n >= 8 * lanes * lanes) break;
  }
  return best;
}

}  // namespace simdct::detail

#endif
