// The limits of a request.

#ifndef SIMDCT_BASE_LIMITS_H_
#define SIMDCT_BASE_LIMITS_H_

#include <cstddef>

namespace simdct::detail {

inline constexpr std::size_t kMaxRank = 8;   // not counting axes of length 1
inline constexpr std::size_t kMaxAxes = 64;  // counting them
inline constexpr std::size_t kMaxLength = std::size_t{1} << 30;

}  // namespace simdct::detail

#endif
