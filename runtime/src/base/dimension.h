// The axes of an array as the planner sees them: in real elements, and in any order.

#ifndef SIMDCT_BASE_DIMENSION_H_
#define SIMDCT_BASE_DIMENSION_H_

#include <algorithm>
#include <cstddef>
#include <vector>

#include "base/integers.h"

namespace simdct::detail {

struct Dimension {
  std::size_t n;
  std::ptrdiff_t in, out;  // strides; `in` is 0 if the input is broadcast

  bool is_contiguous() const { return in == 1 && out == 1; }
  // How far a turn moves on both sides.
  std::size_t reach() const { return std::min(Magnitude(in == 0 ? out : in), Magnitude(out)); }
  Dimension InPlace() const { return {n, out, out}; }
  // The loop that visits every `step`-th turn, as far as whole steps fit.
  Dimension InSteps(std::size_t step) const { return {n / step, in * Signed(step), out * Signed(step)}; }
};

// The n points of a transform, of which only the first may be read, with zeros for the rest, or only the first written.
struct Counts {
  std::size_t n, inputs, outputs;
};

// Dimensions that are only looped over.
using Loops = std::vector<Dimension>;

// Drops loops of one turn, joins those that continue each other, and puts the shortest output stride first.
Loops Merged(Loops loops);

// Takes the loop at `index` out of the list. Beyond the list there is a loop of one turn.
Dimension Take(Loops& loops, std::size_t index);

// The same for the first loop that has the greatest `rank`.
template <class Rank>
Dimension TakeGreatest(Loops& loops, Rank rank) {
  const auto is_less = [&](Dimension a, Dimension b) { return rank(a) < rank(b); };
  return Take(loops, static_cast<std::size_t>(std::max_element(loops.begin(), loops.end(), is_less) - loops.begin()));
}

}  // namespace simdct::detail

#endif
