// What an MDCT refuses. Each check throws std::invalid_argument, and allocates nothing else.

#ifndef SIMDCT_MDCT_CHECKS_H_
#define SIMDCT_MDCT_CHECKS_H_

#include <cstddef>
#include <limits>
#include <string>

#include "base/integers.h"
#include "base/limits.h"
#include "base/refuse.h"
#include "cpu/targets.h"
#include "simdct/mdct.hpp"

namespace simdct::detail {

template <class T>
void CheckMdctRequest(std::size_t n, const MdctOptions& options) {
  if (n < 2 || n % 2 != 0 || n > kMaxLength)
    Refuse("n is " + std::to_string(n) + ", but an MDCT needs an even n from 2 to " + kMaxLengthText);
  CheckScale<T>(options.forward_scale, "options.forward_scale");
  CheckScale<T>(options.inverse_scale, "options.inverse_scale");
  CheckGain<T>(options.forward_scale, 1, "options.forward_scale");
  CheckGain<T>(options.inverse_scale, 2 / static_cast<double>(n), "options.inverse_scale times 2 / n");
  const std::size_t longest = static_cast<std::size_t>(std::numeric_limits<std::ptrdiff_t>::max()) / sizeof(T) / n;
  if (Magnitude(options.coefficient_stride) > longest) {
    Refuse("options.coefficient_stride makes the extent overflow: at this n it may be at most " +
           std::to_string(longest));
  }
  TargetsFrom(options.target);
}

inline void CheckWindowLength(std::size_t length, std::size_t n) {
  if (length != 2 * n)
    Refuse("window has " + std::to_string(length) + " values, but must have 2n = " + std::to_string(2 * n));
}

template <class T>
void CheckSlopes(WindowView<T> left, WindowView<T> right, std::size_t n) {
  const auto check = [n](WindowView<T> window, const char* name) {
    if (window.size == 0 || window.size % 4 != 0 || window.size > 2 * n) {
      Refuse(std::string(name) + " has " + std::to_string(window.size) +
             " values, but must have a multiple of 4 from 4 to 2n = " + std::to_string(2 * n));
    }
    CheckNotNull(window.data, name);
  };
  check(left, "left");
  check(right, "right");
}

template <class T>
void CheckSlopes(WindowView<T> slope, std::size_t n) {
  if (slope.size % 2 != 0 || slope.size > n)
    Refuse("slope has " + std::to_string(slope.size) +
           " values, but must have an even number up to n = " + std::to_string(n));
  if (slope.size != 0) CheckNotNull(slope.data, "slope");
}

}  // namespace simdct::detail

#endif
