#include "base/dimension.h"

#include <algorithm>

#include "base/integers.h"

namespace simdct::detail {
namespace {

bool Continues(std::ptrdiff_t outer_stride, std::size_t inner_n, std::ptrdiff_t inner_stride) {
  if (inner_stride == 0) return outer_stride == 0;
  return outer_stride % inner_stride == 0 && outer_stride / inner_stride == Signed(inner_n);
}

}  // namespace

Loops Merged(Loops loops) {
  loops.erase(std::remove_if(loops.begin(), loops.end(), [](const Dimension& loop) { return loop.n == 1; }),
              loops.end());
  // No two of them have the same output stride, so the order is determined.
  std::sort(loops.begin(), loops.end(),
            [](const Dimension& a, const Dimension& b) { return Magnitude(a.out) < Magnitude(b.out); });
  Loops merged;
  for (const Dimension& loop : loops) {
    if (!merged.empty() && Continues(loop.in, merged.back().n, merged.back().in) &&
        Continues(loop.out, merged.back().n, merged.back().out)) {
      merged.back().n *= loop.n;
    } else {
      merged.push_back(loop);
    }
  }
  return merged;
}

Dimension Take(Loops& loops, std::size_t index) {
  if (index >= loops.size()) return {1, 1, 1};
  const Dimension taken = loops[index];
  loops.erase(loops.begin() + Signed(index));
  return taken;
}

}  // namespace simdct::detail
