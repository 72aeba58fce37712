// A bank's layout, with its defaults filled in.

#ifndef SIMDCT_MDCT_BANK_LAYOUT_H_
#define SIMDCT_MDCT_BANK_LAYOUT_H_

#include <array>
#include <cstddef>
#include <limits>
#include <numeric>
#include <string>

#include "base/refuse.h"
#include "mdct/staging.h"
#include "simdct/mdct_bank.hpp"

namespace simdct::detail {

// Throws std::invalid_argument if the extent overflows, or if two elements share an address.
template <class T>
Spacing CheckedSpacing(std::size_t n, std::size_t count, Spacing given, const std::string& stride_name,
                       const std::string& distance_name) {
  constexpr std::size_t kLimit = static_cast<std::size_t>(std::numeric_limits<std::ptrdiff_t>::max()) / sizeof(T);
  const auto refuse = [&](const std::string& cause) {
    Refuse(stride_name + " = " + std::to_string(given.stride) + " and " + distance_name + " = " +
           std::to_string(given.distance) + ", with n = " + std::to_string(n) +
           " and layout.count = " + std::to_string(count) + ", " + cause);
  };
  const std::string overflow =
      "make the extent overflow, but an array may span at most " + std::to_string(kLimit) + " elements";
  if (given.stride == 0) given.stride = 1;
  const std::size_t stride = Magnitude(given.stride);
  if (stride > kLimit / n) refuse(overflow);
  if (given.distance == 0 || count == 1) given.distance = Signed(n) * given.stride;
  const std::size_t distance = Magnitude(given.distance);
  if (count - 1 > (kLimit - n * stride) / distance) refuse(overflow);
  // The nearest that meet are this many channels and elements apart.
  const std::size_t channels = stride / std::gcd(stride, distance);
  const std::size_t elements = distance / std::gcd(stride, distance);
  if (channels < count && elements < n)
    refuse("make channels 0 and " + std::to_string(channels) + " overlap, but no two values may share an address");
  return given;
}

// Of the samples, and of the coefficients.
template <class T>
std::array<Spacing, 2> CheckedSpacings(std::size_t n, const BankLayout& layout, const MdctOptions& options) {
  return {CheckedSpacing<T>(n, layout.count, {layout.sample_stride, layout.sample_distance}, "layout.sample_stride",
                            "layout.sample_distance"),
          CheckedSpacing<T>(n, layout.count, {options.coefficient_stride, layout.coefficient_distance},
                            "options.coefficient_stride", "layout.coefficient_distance")};
}

}  // namespace simdct::detail

#endif
