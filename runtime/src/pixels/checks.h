// What a PixelDct refuses before its steps are read.

#ifndef SIMDCT_PIXELS_CHECKS_H_
#define SIMDCT_PIXELS_CHECKS_H_

#include <cstddef>
#include <string>

#include "base/refuse.h"
#include "generated/registry.h"

namespace simdct::detail {

template <int... kSides>
void CheckPixelSide(std::size_t side, registry::Sizes<kSides...> /*sides*/) {
  if (((side == kSides) || ...)) return;
  std::string sides;
  for (const int known : {kSides...}) sides += (sides.empty() ? "" : ", ") + std::to_string(known);
  Refuse("side is " + std::to_string(side) + ", but must be one of " + sides);
}

inline void CheckPixelTable(std::size_t side, std::size_t step_count) {
  CheckPixelSide(side, registry::PixelSides());
  if (step_count != side * side)
    Refuse("steps has " + std::to_string(step_count) +
           " values, but must have side * side = " + std::to_string(side * side));
}

}  // namespace simdct::detail

#endif
