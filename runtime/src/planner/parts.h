// Plans an array a part at a time, so that each part stays in a cache through its steps.

#ifndef SIMDCT_PLANNER_PARTS_H_
#define SIMDCT_PLANNER_PARTS_H_

#include <algorithm>
#include <cstddef>
#include <utility>

#include "base/integers.h"
#include "loops/loops.h"
#include "planner/array.h"

namespace simdct::detail {

// Cuts the loop that reaches furthest into parts of about kPartBytes, and each of those again.
template <class T, std::size_t kPartBytes, StepPtr<T> (*kPlanPart)(const ArrayProblem&)>
StepPtr<T> InParts(const ArrayProblem& array) {
  const std::size_t lanes = array.targets.front().Lanes<T>();
  ArrayProblem turn = array;
  const Dimension batch = TakeGreatest(turn.loops, [](Dimension loop) { return std::pair(loop.reach(), loop.n); });
  const std::size_t turns = kPartBytes / sizeof(T) / turn.values();
  // A part keeps enough turns to fill the lanes, unless another dimension does so.
  const bool fills_lanes = turn.axes.size() > 1 || turn.values() >= lanes * turn.axes[0].sum.n;
  const std::size_t part =
      turns < 4 && fills_lanes && batch.reach() > 1 ? 1 : RoundUp(std::max<std::size_t>(turns, 1), lanes);
  if (batch.n < 2 * part || array.Surrounds(batch)) return kPlanPart(array);

  const auto plan_turns = [&](std::size_t count) {
    Loops loops = turn.loops;
    loops.push_back({count, batch.in, batch.out});
    return InParts<T, kPartBytes, kPlanPart>({array.axes, loops, array.targets});
  };
  // The last part takes the rest as well. Alone that might not fill the lanes, and would get other bits.
  const Dimension head{batch.n % part == 0 ? batch.n : (batch.n / part - 1) * part, batch.in, batch.out};
  StepPtr<T> parts = MakeLoops({head.InSteps(part)}, plan_turns(part));
  return head.n == batch.n ? std::move(parts) : MakeHeadAndTail(std::move(parts), head, plan_turns(batch.n - head.n));
}

}  // namespace simdct::detail

#endif
