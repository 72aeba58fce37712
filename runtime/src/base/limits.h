// The limits of a request.

#ifndef SIMDCT_BASE_LIMITS_H_
#define SIMDCT_BASE_LIMITS_H_

#include <cstddef>

namespace simdct::detail {

inline constexpr std::size_t kMaxRank = 8;   // not counting axes of length 1
inline constexpr std::size_t kMaxAxes = 64;  // counting them
// With a 32-bit size_t, the tables and the scratch of a transform, which may take 20n elements, must still be
// countable.
inline constexpr bool kHasWideSizes = sizeof(std::size_t) >= 8;
inline constexpr std::size_t kMaxLength = std::size_t{1} << (kHasWideSizes ? 30 : 24);
inline constexpr const char* kMaxLengthText = kHasWideSizes ? "2^30" : "2^24";
inline constexpr const char* kMaxWindowText = kHasWideSizes ? "2^31" : "2^25";

}  // namespace simdct::detail

#endif
