// IPP's integer transform of 8x8 blocks with a quantizer, behind a PixelDct's calls.

#ifndef SIMDCT_BENCH_IPP_BLOCKS_H_
#define SIMDCT_BENCH_IPP_BLOCKS_H_

#include <ipp.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "buffers.h"

namespace simdct::bench {

// It quantizes a whole row of up to 64 blocks in one call, which is quicker than a call for each.
class IppBlocks {
 public:
  // Each step is at least 2.
  explicit IppBlocks(const std::vector<std::uint16_t>& steps) {
    for (std::size_t i = 0; i < kMostValues; ++i) {
      steps_.data()[i] = static_cast<Ipp16s>(steps[i % 64]);
      reciprocals_.data()[i] = static_cast<Ipp16s>((32768 + steps[i % 64] / 2) / steps[i % 64]);
    }
  }

  void forward(const std::uint8_t* pixels, std::ptrdiff_t pitch, std::size_t count, std::int16_t* coefficients) {
    for (std::size_t i = 0; i < count; ++i)
      ippiDCT8x8FwdLS_8u16s_C1R(pixels + 8 * i, static_cast<int>(pitch), coefficients + 64 * i, -128);
    ippsMul_16s_ISfs(reciprocals_.data(), coefficients, static_cast<int>(64 * count), 15);
  }

  void inverse(const std::int16_t* coefficients, std::size_t count, std::uint8_t* pixels, std::ptrdiff_t pitch) {
    ippsMul_16s(coefficients, steps_.data(), values_.data(), static_cast<int>(64 * count));
    for (std::size_t i = 0; i < count; ++i)
      ippiDCT8x8InvLSClip_16s8u_C1R(values_.data() + 64 * i, pixels + 8 * i, static_cast<int>(pitch), 128, 0, 255);
  }

 private:
  static constexpr std::size_t kMostValues = 64 * 64;

  Buffer<Ipp16s> steps_{kMostValues, 256}, reciprocals_{kMostValues, 256}, values_{kMostValues, 512};
};

}  // namespace simdct::bench

#endif
