// One request for each kind of step that a plan can have.

#ifndef SIMDCT_TESTS_SUPPORT_REQUESTS_H_
#define SIMDCT_TESTS_SUPPORT_REQUESTS_H_

#include <cstddef>
#include <vector>

#include "simdct/plan.hpp"

namespace simdct::test {

inline constexpr std::size_t kLargestRequest = 16384;  // in elements

inline std::vector<std::vector<Axis>> VariedRequests() {
  return {{{Kind::dct2, 8}},
          {{Kind::dst7, 61}},
          {{Kind::dst4, 64}},
          {{Kind::dct1, 129}},
          {{Kind::dct3, 960}},
          {{Kind::dst1, 2047}},
          {{Kind::dct4, 16384}},
          {{Kind::dct5, 211}},
          {{Kind::dst6, 121}},
          {{Kind::dct3, 1366}},
          {{Kind::dct2, 16 * std::size_t{211}}},
          {{Kind::dct1, 324}, {Kind::none, 17}},
          {{Kind::dct2, 32}, {Kind::dct2, 32}},
          {{Kind::none, 5}, {Kind::dct3, 8}, {Kind::dct3, 8}},
          {{Kind::none, 37}, {Kind::dct2, 16}},
          {{Kind::dst2, 32}, {Kind::none, 512}},
          {{Kind::dct1, 129}, {Kind::dst3, 45}},
          {{Kind::none, 601}, {Kind::dst7, 4}, {Kind::dct8, 4}},
          {{Kind::dct2, 300}, {Kind::none, 3}},
          {{Kind::r2hc, 360}},
          {{Kind::hc2r, 441}},
          {{Kind::r2hc, 96}, {Kind::hc2r, 128}},
          {{Kind::dct2, 500, 0, 0, 20}},
          {{Kind::dct2, 32, 32, 32, 8}, {Kind::dct2, 32, 1, 1, 8}}};
}

}  // namespace simdct::test

#endif
