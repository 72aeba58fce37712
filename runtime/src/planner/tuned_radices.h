// Where measurement overrules the planner's estimate of a split. bench/radix_search.cc suggests such rows.
// A row only picks among the splits that the kernel tables allow.

#ifndef SIMDCT_PLANNER_TUNED_RADICES_H_
#define SIMDCT_PLANNER_TUNED_RADICES_H_

#include <cstddef>

namespace simdct::detail {

struct TunedRadices {
  std::size_t vector_bytes, element_bytes;
  bool type_four;           // otherwise types I to III
  std::size_t first, last;  // for each D in this range that is a power of two
  std::size_t cross, outer, leaf;
};

// The estimate counts instructions. Beyond the first-level cache, passes over fewer rows at once win:
// on a Zen 3 by 8 to 38% in double, and up to 9% in float.
inline constexpr TunedRadices kTunedRadices[] = {
    // From a Skylake Xeon.
    {64, 4, false, 262144, 262144, 32, 16, 4},
    {64, 4, true, 262144, 262144, 32, 16, 4},
    // From a Zen 5 EPYC.
    {64, 4, false, 32768, 524288, 32, 16, 16},
    {64, 4, true, 32768, 524288, 32, 16, 16},
    {64, 4, false, 1048576, 1073741824, 32, 8, 8},
    {64, 4, true, 1048576, 1073741824, 32, 8, 8},
    {64, 8, false, 16384, 262144, 16, 16, 16},
    {64, 8, true, 16384, 262144, 16, 16, 16},
    {64, 8, false, 1048576, 1073741824, 16, 8, 8},
    {64, 8, true, 1048576, 1073741824, 16, 8, 8},
    // From a Zen 3 EPYC.
    {32, 4, false, 4096, 1073741824, 16, 8, 8},
    {32, 4, true, 4096, 1073741824, 16, 8, 8},
    {32, 8, false, 2048, 1073741824, 8, 8, 8},
    {32, 8, true, 2048, 1073741824, 8, 8, 8},
};

}  // namespace simdct::detail

#endif
