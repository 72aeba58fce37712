// Plans a batch of small arrays a part at a time, so that each part stays in the first-level cache through its steps.

#ifndef SIMDCT_PLANNER_PARTS_H_
#define SIMDCT_PLANNER_PARTS_H_

#include <cstddef>
#include <utility>

#include "base/integers.h"
#include "loops/loops.h"
#include "planner/array.h"

namespace simdct::detail {

// The batch is the outermost loop. `plan_part` gets about `part_values` values of it. If those would be only a few
// turns, `plan_turn` gets one.
template <class T>
StepPtr<T> BatchInParts(const ArrayProblem& array, std::size_t part_values,
                        StepPtr<T> (*plan_part)(const ArrayProblem&), StepPtr<T> (*plan_turn)(const ArrayProblem&)) {
  Loops loops = array.loops;
  const Dimension batch = Take(loops, loops.size() - 1);
  std::size_t values = 1;
  for (const Dimension& loop : loops) values *= loop.n;
  for (const TransformedDimension& axis : array.axes) values *= axis.sum.n;
  if (values >= part_values / 4) return MakeLoops({batch}, plan_turn({array.axes, loops, array.targets}));

  const auto plan_turns = [&](std::size_t count) {
    Loops part_loops = loops;
    part_loops.push_back({count, batch.in, batch.out});
    return plan_part({array.axes, part_loops, array.targets});
  };
  const std::size_t part = RoundUp(part_values / values, array.targets.front().Lanes<T>());
  if (batch.n < 2 * part) return plan_turns(batch.n);
  // The last part takes the rest as well. Alone that might not fill the lanes, and would get other bits.
  const Dimension head{batch.n % part == 0 ? batch.n : (batch.n / part - 1) * part, batch.in, batch.out};
  StepPtr<T> parts = MakeLoops({head.InSteps(part)}, plan_turns(part));
  return head.n == batch.n ? std::move(parts) : MakeHeadAndTail(std::move(parts), head, plan_turns(batch.n - head.n));
}

}  // namespace simdct::detail

#endif
