// What the bindings have to know of a kind. The manual's page of definitions has the same table.

#ifndef SIMDCT_BINDINGS_COMMON_KINDS_H_
#define SIMDCT_BINDINGS_COMMON_KINDS_H_

#include <cstddef>
#include <simdct/simdct.hpp>

namespace simdct::bindings {

// 2 D, after which the extended input repeats, up to its sign. It is odd for types V to VIII.
inline std::size_t PeriodOf(Kind kind, std::size_t n) {
  constexpr int kExcess[] = {0, -2, 0, 0, 0, -1, -1, -1, 1, 2, 0, 0, 0, 1, 1, 1, -1};
  return 2 * n + static_cast<std::size_t>(kExcess[static_cast<int>(kind)]);
}

}  // namespace simdct::bindings

#endif
