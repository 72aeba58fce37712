// What a PixelDct must give, from the defining sums.

#ifndef SIMDCT_TESTS_SUPPORT_PIXELS_H_
#define SIMDCT_TESTS_SUPPORT_PIXELS_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/reference.h"

namespace simdct::test {

// Blocks that lie side by side, without any rounding. The pitch of the pixels is `count * side`.
struct ExactBlocks {
  std::size_t side, count;
  int bits;
  std::vector<std::uint16_t> steps;

  std::size_t size() const { return count * side * side; }
  long double middle() const { return std::ldexp(1.0L, bits - 1); }
  std::size_t PixelOf(std::size_t i) const {
    return i / side % side * count * side + i / (side * side) * side + i % side;
  }

  template <class Sample>
  Exact Forward(const std::vector<Sample>& pixels) const {
    Exact blocks(size());
    for (std::size_t i = 0; i < size(); ++i) blocks[i] = pixels[PixelOf(i)] - middle();
    blocks = DefiningSums({{Kind::none, count}, {Kind::dct2, side}, {Kind::dct2, side}}, Norm::ortho, blocks);
    for (std::size_t i = 0; i < size(); ++i)
      blocks[i] = std::clamp(blocks[i] / steps[i % steps.size()], -32768.0L, 32767.0L);
    return blocks;
  }

  Exact Inverse(const std::vector<std::int16_t>& coefficients) const {
    Exact blocks(size());
    for (std::size_t i = 0; i < size(); ++i)
      blocks[i] = static_cast<long double>(coefficients[i]) * steps[i % steps.size()];
    blocks = DefiningSums({{Kind::none, count}, {Kind::dct3, side}, {Kind::dct3, side}}, Norm::ortho, blocks);
    Exact pixels(size());
    for (std::size_t i = 0; i < size(); ++i)
      pixels[PixelOf(i)] = std::clamp(blocks[i] + middle(), 0.0L, 2 * middle() - 1);
    return pixels;
  }
};

}  // namespace simdct::test

#endif
