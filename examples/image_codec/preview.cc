// The step need not be whole, so this uses a plan over floats and not a PixelDct.

#include "preview.h"

#include <simdct/simdct.hpp>

namespace image_codec {

Image Quantized(Image image, float step) {
  using simdct::Kind;
  const std::size_t across = (image.width + 7) / 8;
  const std::size_t down = (image.height + 7) / 8;
  const std::size_t width = 8 * across;
  const auto pitch = static_cast<std::ptrdiff_t>(width);
  // Every tile of a plane, into packed blocks. The scale leaves each coefficient in units of the step.
  const simdct::Plan<float> forward(
      {{Kind::none, down, 8 * pitch}, {Kind::none, across, 8}, {Kind::dct2, 8, pitch}, {Kind::dct2, 8, 1}},
      {simdct::Norm::ortho, 1.0 / step});
  const simdct::Plan<float> backward = forward.inverse();

  std::vector<float> plane(64 * across * down);
  std::vector<float> coefficients(plane.size());
  for (std::size_t channel = 0; channel < image.colours(); ++channel) {
    for (std::size_t y = 0; y < 8 * down; ++y) {
      for (std::size_t x = 0; x < width; ++x) plane[y * width + x] = image.At(x, y)[channel];
    }
    forward.execute(plane.data(), coefficients.data());
    for (float& coefficient : coefficients) coefficient = std::round(coefficient);
    backward.execute(coefficients.data(), plane.data());
    for (std::size_t y = 0; y < image.height; ++y) {
      for (std::size_t x = 0; x < image.width; ++x) image.At(x, y)[channel] = ToSample(plane[y * width + x]);
    }
  }
  return image;
}

}  // namespace image_codec
