// A JPEG encoder and decoder whose transform is a PixelDct.

#include <cctype>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <stdexcept>
#include <string>

#include "common/new_file.h"
#include "files.h"
#include "jpeg.h"
#include "preview.h"

namespace image_codec {
namespace {

constexpr const char* kUsage =
    "usage: image_codec INPUT OUTPUT.jpg [QUALITY]   writes a JPEG; the quality is 85 unless given\n"
    "       image_codec --decode INPUT.jpg OUTPUT.png\n"
    "       image_codec INPUT OUTPUT.png [STEP]      shows what one quantizer step, by default 24, does";

bool NamesJpeg(const std::string& path) {
  std::string extension = std::filesystem::path(path).extension().string();
  for (char& letter : extension) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return extension == ".jpg" || extension == ".jpeg";
}

// NaN unless all of the text is a number.
float NumberIn(const std::string& text) {
  char* rest = nullptr;
  const float value = std::strtof(text.c_str(), &rest);
  return !text.empty() && *rest == '\0' ? value : std::nanf("");
}

// Of the colours alone, in dB.
double Psnr(const Image& original, const Image& copy) {
  double squares = 0;
  for (std::size_t y = 0; y < original.height; ++y) {
    for (std::size_t x = 0; x < original.width; ++x) {
      for (std::size_t c = 0; c < original.colours(); ++c)
        squares += std::pow(original.At(x, y)[c] - copy.At(x, y)[c], 2);
    }
  }
  return 10 *
         std::log10(255.0 * 255 * static_cast<double>(original.width * original.height * original.colours()) / squares);
}

// Returns whether any pixel was not opaque.
bool LayOnWhite(Image& image) {
  bool was_transparent = false;
  for (std::size_t i = 0; image.channels != image.colours() && i < image.samples.size(); i += image.channels) {
    const float opacity = static_cast<float>(image.samples[i + image.colours()]) / 255;
    was_transparent = was_transparent || opacity < 1;
    for (std::size_t c = i; c < i + image.colours(); ++c)
      image.samples[c] = ToSample(255 - opacity * static_cast<float>(255 - image.samples[c]));
  }
  return was_transparent;
}

void Save(const Bytes& bytes, const std::string& path) {
  examples::NewFile file(path);
  file.Write(bytes.data(), bytes.size());
  file.Keep();
}

void Encode(const std::string& input, const std::string& output, float quality) {
  if (!(quality >= 1 && quality <= 100) || quality != std::floor(quality))
    throw std::runtime_error("QUALITY must be a whole number from 1 to 100");
  Image image = ReadImage(input);
  if (LayOnWhite(image))
    std::fputs("warning: a JPEG has no alpha, so the picture is laid on white; a PNG output keeps it\n", stderr);
  const Bytes jpeg = EncodeJpeg(image, static_cast<int>(quality));
  Save(jpeg, output);
  std::printf("%zux%zu, quality %g: %zu bytes, PSNR %.2f dB\n", image.width, image.height, quality, jpeg.size(),
              Psnr(image, DecodeJpeg(jpeg)));
}

void Decode(const std::string& input, const std::string& output) {
  if (NamesJpeg(output)) throw std::runtime_error("--decode writes a PNG, so it cannot be named " + output);
  const Bytes jpeg = ReadFile(input);
  const Image image = [&] {
    try {
      return DecodeJpeg(jpeg);
    } catch (const std::runtime_error& error) {
      throw std::runtime_error("cannot decode " + input + ": " + error.what());
    }
  }();
  Save(EncodePng(image), output);
  std::printf("%zux%zu\n", image.width, image.height);
}

void Preview(const std::string& input, const std::string& output, float step) {
  if (!(step >= 0.01F && step <= 1e4F)) throw std::runtime_error("STEP must be a number from 0.01 to 10000");
  const Image image = ReadImage(input);
  const Image quantized = Quantized(image, step);
  Save(EncodePng(quantized), output);
  std::printf("%zux%zu, step %g: PSNR %.2f dB\n", image.width, image.height, step, Psnr(image, quantized));
}

void Run(const std::vector<std::string>& arguments) {
  const bool has_third = arguments.size() == 3;
  if (has_third && arguments[0] == "--decode") return Decode(arguments[1], arguments[2]);
  if ((arguments.size() != 2 && !has_third) || arguments[0] == "--decode") throw std::runtime_error(kUsage);
  if (NamesJpeg(arguments[1])) return Encode(arguments[0], arguments[1], has_third ? NumberIn(arguments[2]) : 85);
  Preview(arguments[0], arguments[1], has_third ? NumberIn(arguments[2]) : 24);
}

}  // namespace
}  // namespace image_codec

int main(int argc, char** argv) {
  try {
    image_codec::Run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
