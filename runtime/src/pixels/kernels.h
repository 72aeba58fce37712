// The kernels of a PixelDct. They are the blocks of algorithms/blocks/ in float, with integers on both sides.

#ifndef SIMDCT_PIXELS_KERNELS_H_
#define SIMDCT_PIXELS_KERNELS_H_

#include <cstddef>
#include <cstdint>

#include "base/span.h"
#include "cpu/targets.h"
#include "math/head_tail.h"

namespace simdct::detail {

struct PixelTables {
  const float* quantizer;    // the weights of the forward transform's second pass
  const float* dequantizer;  // and of the inverse's first
  float middle, largest;     // of a sample
};

template <class Sample>
struct PixelKernel {
  std::size_t side;
  const HeadTail* gains;     // of both codelets
  bool inverse_starts_down;  // otherwise across, as the forward transform always does
  void (*forward)(const PixelTables&, const Sample* pixels, std::ptrdiff_t pitch, std::size_t count,
                  std::int16_t* coefficients) noexcept;
  using Inverse = void (*)(const PixelTables&, const std::int16_t* coefficients, std::size_t count, Sample* pixels,
                           std::ptrdiff_t pitch) noexcept;
  Inverse inverse;
  Inverse inverse_for_small_steps;  // with which no pixel reaches 2^31; on a Zen 3, 15% faster on a row of 8x8
};

// For the sides that are at least a vector.
template <class Sample>
struct PixelKernels : Span<const PixelKernel<Sample>> {};

}  // namespace simdct::detail

#endif
