// The core of an image codec: 8x8 DCTs, a quantizer, and back.
//
//   image_codec INPUT OUTPUT.png [STEP]

#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <memory>
#include <simdct/simdct.hpp>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

struct Image {
  int width = 0, height = 0, channels = 0;
  std::vector<unsigned char> pixels;

  // Beyond the right and the bottom, the last pixel repeats.
  unsigned char& At(std::ptrdiff_t x, std::ptrdiff_t y, int channel) {
    const std::ptrdiff_t pixel =
        std::min<std::ptrdiff_t>(y, height - 1) * width + std::min<std::ptrdiff_t>(x, width - 1);
    return pixels[static_cast<std::size_t>(pixel * channels + channel)];
  }
};

Image Read(const std::string& path) {
  Image image;
  const std::unique_ptr<stbi_uc, void (*)(void*)> data(
      stbi_load(path.c_str(), &image.width, &image.height, &image.channels, 0), stbi_image_free);
  if (!data) throw std::runtime_error("cannot read " + path + " as an image: " + stbi_failure_reason());
  image.pixels.assign(data.get(), data.get() + std::ptrdiff_t{image.width} * image.height * image.channels);
  return image;
}

void Write(const Image& image, const std::string& path) {
  std::FILE* file = std::fopen(path.c_str(), "wbx");
  if (file == nullptr)
    throw std::runtime_error("cannot create " + path + ": it exists already, or its folder is not writable");
  const auto append = [](void* to, void* bytes, int size) {
    std::fwrite(bytes, 1, static_cast<std::size_t>(size), static_cast<std::FILE*>(to));
  };
  const bool written =
      stbi_write_png_to_func(append, file, image.width, image.height, image.channels, image.pixels.data(), 0) != 0 &&
      std::ferror(file) == 0;
  if (std::fclose(file) != 0 || !written) throw std::runtime_error("cannot write " + path);
}

// Replaces the pixels by what a decoder would see, and returns their mean squared error.
double Code(Image& image, float step) {
  using simdct::Kind;
  const auto across = static_cast<std::size_t>(image.width + 7) / 8;
  const auto down = static_cast<std::size_t>(image.height + 7) / 8;
  const auto pitch = static_cast<std::ptrdiff_t>(8 * across);
  // Every tile of a plane, into packed blocks. The scale leaves each coefficient in units of the step.
  const simdct::Plan<float> forward(
      {{Kind::none, down, 8 * pitch}, {Kind::none, across, 8}, {Kind::dct2, 8, pitch}, {Kind::dct2, 8, 1}},
      {simdct::Norm::ortho, 1.0 / step});
  const simdct::Plan<float> backward = forward.inverse();

  std::vector<float> plane(64 * across * down);
  std::vector<float> coefficients(plane.size());
  double squares = 0;
  for (int channel = 0; channel < image.channels; ++channel) {
    for (std::ptrdiff_t i = 0; i < static_cast<std::ptrdiff_t>(plane.size()); ++i)
      plane[static_cast<std::size_t>(i)] = image.At(i % pitch, i / pitch, channel);
    forward.execute(plane.data(), coefficients.data());
    for (float& coefficient : coefficients) coefficient = std::round(coefficient);
    backward.execute(coefficients.data(), plane.data());
    for (std::ptrdiff_t y = 0; y < image.height; ++y) {
      for (std::ptrdiff_t x = 0; x < image.width; ++x) {
        const auto decoded = static_cast<unsigned char>(
            std::clamp(std::round(plane[static_cast<std::size_t>(y * pitch + x)]), 0.0F, 255.0F));
        squares += std::pow(decoded - image.At(x, y, channel), 2);
        image.At(x, y, channel) = decoded;
      }
    }
  }
  return squares / static_cast<double>(image.pixels.size());
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 3 && argc != 4) throw std::runtime_error("usage: image_codec INPUT OUTPUT.png [STEP]");
    char* rest = nullptr;
    const float step = argc == 4 ? std::strtof(argv[3], &rest) : 24;
    const bool is_valid = step >= 0.01F && step <= 1e4F && (rest == nullptr || *rest == '\0');
    if (!is_valid) throw std::runtime_error("STEP must be a number from 0.01 to 10000");
    Image image = Read(argv[1]);
    const double error = Code(image, step);
    Write(image, argv[2]);
    std::printf("%dx%d, step %g: PSNR %.2f dB\n", image.width, image.height, step, 10 * std::log10(255 * 255 / error));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
