#include "libjpeg_peer.h"

#include <cmath>

// Weak, so that they are null where the library lacks them.
extern "C" {
[[gnu::weak]] void jsimd_convsamp_avx2(const std::uint8_t* const* rows, unsigned column, std::int16_t* block);
[[gnu::weak]] void jsimd_fdct_islow_avx2(std::int16_t* block);
[[gnu::weak]] void jsimd_quantize_avx2(std::int16_t* coefficients, const void* divisors, std::int16_t* block);
[[gnu::weak]] void jsimd_idct_islow_avx2(const void* steps, const std::int16_t* coefficients, std::uint8_t* const* rows,
                                         unsigned column);
}

namespace simdct::bench {

bool LibjpegBlocks::IsUsable() {
#ifdef __x86_64__
  return &jsimd_idct_islow_avx2 != nullptr && __builtin_cpu_supports("avx2");
#else
  return false;
#endif
}

// Its quantizer takes the high halves of two products: (x + correction) reciprocal, and that times scale.
LibjpegBlocks::LibjpegBlocks(const std::vector<std::uint16_t>& steps) {
  for (std::size_t i = 0; i < 64; ++i) {
    steps_[i] = steps[i];
    const int divisor = 8 * steps[i];  // its transform leaves a factor of 8
    const int bits = 16 + std::ilogb(divisor - 1);
    divisors_[0][i] = static_cast<std::uint16_t>(std::ceil(std::ldexp(1.0, bits) / divisor));
    divisors_[1][i] = static_cast<std::uint16_t>(divisor / 2);
    divisors_[2][i] = static_cast<std::uint16_t>(1 << (32 - bits));
  }
}

void LibjpegBlocks::forward(const std::uint8_t* pixels, std::ptrdiff_t pitch, std::size_t count,
                            std::int16_t* coefficients) const {
  const std::uint8_t* rows[8];
  for (int row = 0; row < 8; ++row) rows[row] = pixels + row * pitch;
  alignas(32) std::int16_t block[64];
  for (unsigned i = 0; i < count; ++i) {
    jsimd_convsamp_avx2(rows, 8 * i, block);
    jsimd_fdct_islow_avx2(block);
    jsimd_quantize_avx2(coefficients + 64 * i, divisors_, block);
  }
}

void LibjpegBlocks::inverse(const std::int16_t* coefficients, std::size_t count, std::uint8_t* pixels,
                            std::ptrdiff_t pitch) const {
  std::uint8_t* rows[8];
  for (int row = 0; row < 8; ++row) rows[row] = pixels + row * pitch;
  for (unsigned i = 0; i < count; ++i) jsimd_idct_islow_avx2(steps_, coefficients + 64 * i, rows, 8 * i);
}

}  // namespace simdct::bench
