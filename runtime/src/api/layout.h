// A request's axes, checked and with every stride explicit.

#ifndef SIMDCT_API_LAYOUT_H_
#define SIMDCT_API_LAYOUT_H_

#include <array>
#include <cstddef>

#include "base/span.h"
#include "simdct/plan.hpp"

namespace simdct::detail {

inline constexpr std::size_t kMaxRank = 8;
inline constexpr std::size_t kMaxLength = std::size_t{1} << 30;

// Throws std::invalid_argument.
void CheckRank(std::size_t rank);

class Layout {
 public:
  // Throws std::invalid_argument. Allocates nothing else, so a huge request is refused at once.
  Layout(Span<const Axis> axes, std::size_t element_bytes);

  Span<const Axis> axes() const { return {axes_.data(), rank_}; }
  bool is_empty() const;
  bool allows_in_place() const;
  // With the inverse kinds, and inputs and outputs swapped. Throws if the inputs overlap.
  Layout Inverse() const;

 private:
  void ResolveStrides(std::ptrdiff_t Axis::*stride, const char* name, std::size_t element_bytes);

  std::array<Axis, kMaxRank> axes_{};
  std::size_t rank_;
};

}  // namespace simdct::detail

#endif
