// A picture in memory.

#ifndef SIMDCT_EXAMPLES_IMAGE_CODEC_IMAGE_H_
#define SIMDCT_EXAMPLES_IMAGE_CODEC_IMAGE_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace image_codec {

using Bytes = std::vector<std::uint8_t>;

// One or three channels of colour, and with two or four the last is alpha.
struct Image {
  std::size_t width = 0, height = 0, channels = 0;
  Bytes samples;

  Image(std::size_t across, std::size_t down, std::size_t count)
      : width(across), height(down), channels(count), samples(across * down * count) {}

  std::size_t colours() const { return channels < 3 ? 1 : 3; }
  // Beyond the right and the bottom, the last pixel repeats.
  std::size_t IndexOf(std::size_t x, std::size_t y) const {
    return (std::min(y, height - 1) * width + std::min(x, width - 1)) * channels;
  }
  std::uint8_t* At(std::size_t x, std::size_t y) { return &samples[IndexOf(x, y)]; }
  const std::uint8_t* At(std::size_t x, std::size_t y) const { return &samples[IndexOf(x, y)]; }
};

inline std::uint8_t ToSample(float value) {
  return static_cast<std::uint8_t>(std::lrint(std::clamp(value, 0.0F, 255.0F)));
}

}  // namespace image_codec

#endif
