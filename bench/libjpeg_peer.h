// libjpeg-turbo's vector `islow` transform with its quantizer, called as its codec does, but with a PixelDct's calls.

#ifndef SIMDCT_BENCH_LIBJPEG_PEER_H_
#define SIMDCT_BENCH_LIBJPEG_PEER_H_

#include <cstddef>
#include <cstdint>
#include <vector>

namespace simdct::bench {

class LibjpegBlocks {
 public:
  // It needs AVX2 or NEON, and the static libjpeg-turbo: the shared one hides these functions.
  static bool IsUsable();

  // Each step is at least 2.
  explicit LibjpegBlocks(const std::vector<std::uint16_t>& steps);

  void forward(const std::uint8_t* pixels, std::ptrdiff_t pitch, std::size_t count, std::int16_t* coefficients) const;
  void inverse(const std::int16_t* coefficients, std::size_t count, std::uint8_t* pixels, std::ptrdiff_t pitch) const;

 private:
  alignas(32) std::uint16_t steps_[64]{};
  alignas(32) std::uint16_t divisors_[4][64]{};  // reciprocal, correction, scale and shift
};

}  // namespace simdct::bench

#endif
