#include "libjpeg_peer.h"

#include <cmath>

#ifdef __aarch64__
#define SIMDCT_JSIMD(name) jsimd_##name##_neon
#else
#define SIMDCT_JSIMD(name) jsimd_##name##_avx2
#endif

// Weak, so that they are null where the library lacks them.
extern "C" {
[[gnu::weak]] void SIMDCT_JSIMD(convsamp)(const std::uint8_t* const* rows, unsigned column, std::int16_t* block);
[[gnu::weak]] void SIMDCT_JSIMD(fdct_islow)(std::int16_t* block);
[[gnu::weak]] void SIMDCT_JSIMD(quantize)(std::int16_t* coefficients, const void* divisors, std::int16_t* block);
[[gnu::weak]] void SIMDCT_JSIMD(idct_islow)(const void* steps, const std::int16_t* coefficients,
                                            std::uint8_t* const* rows, unsigned column);
}

namespace simdct::bench {

bool LibjpegBlocks::IsUsable() {
#ifdef __x86_64__
  return &SIMDCT_JSIMD(idct_islow) != nullptr && __builtin_cpu_supports("avx2");
#else
  return &SIMDCT_JSIMD(idct_islow) != nullptr;
#endif
}

// Its quantizer takes the high halves of two products: (x + correction) reciprocal, and that times scale.
// On NEON the second is a shift.
LibjpegBlocks::LibjpegBlocks(const std::vector<std::uint16_t>& steps) {
  for (std::size_t i = 0; i < 64; ++i) {
    steps_[i] = steps[i];
    const int divisor = 8 * steps[i];  // its transform leaves a factor of 8
    const int bits = 16 + std::ilogb(divisor - 1);
    divisors_[0][i] = static_cast<std::uint16_t>(std::ceil(std::ldexp(1.0, bits) / divisor));
    divisors_[1][i] = static_cast<std::uint16_t>(divisor / 2);
    divisors_[2][i] = static_cast<std::uint16_t>(1 << (32 - bits));
    divisors_[3][i] = static_cast<std::uint16_t>(bits - 16);
  }
}

void LibjpegBlocks::forward(const std::uint8_t* pixels, std::ptrdiff_t pitch, std::size_t count,
                            std::int16_t* coefficients) const {
  const std::uint8_t* rows[8];
  for (int row = 0; row < 8; ++row) rows[row] = pixels + row * pitch;
  alignas(32) std::int16_t block[64];
  for (unsigned i = 0; i < count; ++i) {
    SIMDCT_JSIMD(convsamp)(rows, 8 * i, block);
    SIMDCT_JSIMD(fdct_islow)(block);
    SIMDCT_JSIMD(quantize)(coefficients + 64 * i, divisors_, block);
  }
}

void LibjpegBlocks::inverse(const std::int16_t* coefficients, std::size_t count, std::uint8_t* pixels,
                            std::ptrdiff_t pitch) const {
  std::uint8_t* rows[8];
  for (int row = 0; row < 8; ++row) rows[row] = pixels + row * pitch;
  for (unsigned i = 0; i < count; ++i) SIMDCT_JSIMD(idct_islow)(steps_, coefficients + 64 * i, rows, 8 * i);
}

}  // namespace simdct::bench
