// Where measurement overrules the planner's estimate. bench/radix_search.cc prints these rows.

#ifndef SIMDCT_LINE_TUNED_RADICES_H_
#define SIMDCT_LINE_TUNED_RADICES_H_

#include <cstddef>

#include "fft/radices.h"

namespace simdct::detail {

struct TunedRadices {
  std::size_t vector_bytes, element_bytes, period;
  std::size_t cross_radix;
  Radices radices;
};

// From a Skylake Xeon. Beyond its second-level cache, fewer rows at once in the outer pass win.
inline constexpr TunedRadices kTunedRadices[] = {
    {64, 4, 262144, 32, {16, 4}},
};

}  // namespace simdct::detail

#endif
