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
  // The latter for a block in each quad: by half and row, in whole vectors, for coefficients that are 2^16 too large.
  const float* quad_dequantizer;
  float middle, largest;  // of a sample
};

// How a kernel reads its weights.
struct PixelTableOrder {
  std::size_t lanes;
  bool inverse_starts_down;  // otherwise across
  bool even_columns_first;   // in the quantizer
  bool has_quad_dequantizer;
};

template <class Sample>
struct PixelKernel {
  std::size_t side;
  const HeadTail* gains;  // of both codelets
  PixelTableOrder order;
  void (*forward)(const PixelTables&, const Sample* pixels, std::ptrdiff_t pitch, std::size_t count,
                  std::int16_t* coefficients) noexcept;
  using Inverse = void (*)(const PixelTables&, const std::int16_t* coefficients, std::size_t count, Sample* pixels,
                           std::ptrdiff_t pitch) noexcept;
  Inverse inverse;
  // With which no pixel reaches 2^31. For 8x8 bytes it does not limit them, which gains 15% on a Zen 3.
  Inverse inverse_for_small_steps;
};

// For the sides that are at least a vector, and for 8x8 bytes.
template <class Sample>
struct PixelKernels : Span<const PixelKernel<Sample>> {};

}  // namespace simdct::detail

#endif
