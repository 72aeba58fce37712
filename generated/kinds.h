// Generated from generator/manifest.py. Do not edit: run ci/generate.
//
// What defines each kind. generator/kinds.py says what the fields mean.

#ifndef SIMDCT_GENERATED_KINDS_H_
#define SIMDCT_GENERATED_KINDS_H_

#include "simdct/plan.hpp"

namespace simdct::detail {

inline constexpr int kPeriodicType = 9;

struct KindTraits {
  const char* name;
  int type;
  bool sine;
  int twice_a, twice_b, twice_excess;
  Kind inverse;
};

inline constexpr KindTraits kKindTraits[] = {
    {"none", 0, false, 0, 0, 0, Kind::none},
    {"dct1", 1, false, 0, 0, -2, Kind::dct1},
    {"dct2", 2, false, 1, 0, 0, Kind::dct3},
    {"dct3", 3, false, 0, 1, 0, Kind::dct2},
    {"dct4", 4, false, 1, 1, 0, Kind::dct4},
    {"dct5", 5, false, 0, 0, -1, Kind::dct5},
    {"dct6", 6, false, 1, 0, -1, Kind::dct7},
    {"dct7", 7, false, 0, 1, -1, Kind::dct6},
    {"dct8", 8, false, 1, 1, 1, Kind::dct8},
    {"dst1", 1, true, 2, 2, 2, Kind::dst1},
    {"dst2", 2, true, 1, 2, 0, Kind::dst3},
    {"dst3", 3, true, 2, 1, 0, Kind::dst2},
    {"dst4", 4, true, 1, 1, 0, Kind::dst4},
    {"dst5", 5, true, 2, 2, 1, Kind::dst5},
    {"dst6", 6, true, 1, 2, 1, Kind::dst7},
    {"dst7", 7, true, 2, 1, 1, Kind::dst6},
    {"dst8", 8, true, 1, 1, -1, Kind::dst8},
    {"r2hc", 9, false, 0, 0, 0, Kind::hc2r},
    {"hc2r", 9, false, 0, 0, 0, Kind::r2hc},
};

static_assert(static_cast<int>(Kind::hc2r) == 18, "Kind and generator/kinds.py differ");

}  // namespace simdct::detail

#endif
