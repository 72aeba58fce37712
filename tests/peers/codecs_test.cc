// Agreement with FFmpeg, libvorbis and libjpeg, under the scales that the manual gives.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <iterator>
#include <vector>

// After <cstdio>, which it needs.
#include <jpeglib.h>

#include "simdct/simdct.hpp"
#include "support/av_tx_peer.h"
#include "support/catch.h"
#include "support/signals.h"

// libvorbis exports its MDCT without a header. Its lookup is 32 bytes, which are left opaque here.
extern "C" {
void mdct_init(void* lookup, int samples);                // NOLINT(readability-identifier-naming)
void mdct_clear(void* lookup);                            // NOLINT(readability-identifier-naming)
void mdct_forward(void* lookup, float* in, float* out);   // NOLINT(readability-identifier-naming)
void mdct_backward(void* lookup, float* in, float* out);  // NOLINT(readability-identifier-naming)
}

namespace simdct::test {
namespace {

constexpr double kBothErrors = 6;  // in epsilons: ours and the peer's

TEMPLATE_TEST_CASE("The MDCT agrees with av_tx", "[codecs]", float, double) {
  using T = TestType;
  for (const std::size_t n : {64U, 120U, 128U, 240U, 256U, 480U, 512U, 960U, 1024U, 1920U, 2048U}) {
    const auto samples = Noise<T>(2 * n);
    std::vector<T> forward(n);
    std::vector<T> half(n);
    AvTxMdct<T>(n, false, 1, AV_TX_UNALIGNED)(std::vector<T>(samples).data(), forward.data());
    AvTxMdct<T>(n, true, 1, AV_TX_UNALIGNED)(std::vector<T>(samples).data(), half.data());
    for (const std::string& target : TestedTargets()) {
      CAPTURE(n, target);
      const Mdct<T> mdct(n, {1, -static_cast<double>(n) / 2, 1, target});
      std::vector<T> ours(n);
      mdct.forward(samples.data(), ours.data());
      CHECK(Error(ours, Widen(forward)) <= kBothErrors);
      mdct.inverse_half(samples.data(), ours.data());
      CHECK(Error(ours, Widen(half)) <= kBothErrors);
    }
  }
}

TEST_CASE("The MDCT agrees with libvorbis", "[codecs]") {
  for (std::size_t n = 32; n <= 4096; n *= 2) {
    const auto samples = Noise<float>(2 * n);
    std::vector<float> forward(n);
    std::vector<float> backward(2 * n);
    std::vector<double> lookup(32);
    mdct_init(lookup.data(), static_cast<int>(2 * n));
    mdct_forward(lookup.data(), std::vector<float>(samples).data(), forward.data());
    mdct_backward(lookup.data(), std::vector<float>(samples).data(), backward.data());
    mdct_clear(lookup.data());
    for (const std::string& target : TestedTargets()) {
      CAPTURE(n, target);
      const Mdct<float> mdct(n, {2 / static_cast<double>(n), static_cast<double>(n) / 2, 1, target});
      std::vector<float> coefficients(n);
      std::vector<float> frame(2 * n);
      mdct.forward(samples.data(), coefficients.data());
      mdct.inverse(samples.data(), frame.data());
      CHECK(Error(coefficients, Widen(forward)) <= kBothErrors);
      CHECK(Error(frame, Widen(backward)) <= kBothErrors);
    }
  }
}

// The luminance of a JPEG file, as libjpeg reads it.
class Jpeg {
 public:
  explicit Jpeg(const char* path) {
    std::ifstream file(path, std::ios::binary);
    bytes_.assign(std::istreambuf_iterator<char>(file), {});
    info_.err = jpeg_std_error(&errors_);
    jpeg_create_decompress(&info_);
    jpeg_mem_src(&info_, bytes_.data(), bytes_.size());
    jpeg_read_header(&info_, TRUE);
  }

  Jpeg(const Jpeg&) = delete;
  Jpeg& operator=(const Jpeg&) = delete;
  ~Jpeg() { jpeg_destroy_decompress(&info_); }

  std::size_t width() const { return info_.image_width; }
  std::size_t height() const { return info_.image_height; }

  // Dequantized, in packed blocks.
  std::vector<float> ReadCoefficients() {
    jvirt_barray_ptr* arrays = jpeg_read_coefficients(&info_);
    const jpeg_component_info& luminance = info_.comp_info[0];
    std::vector<float> coefficients;
    for (JDIMENSION row = 0; row < luminance.height_in_blocks; ++row) {
      JBLOCKROW blocks =
          info_.mem->access_virt_barray(reinterpret_cast<j_common_ptr>(&info_), arrays[0], row, 1, FALSE)[0];
      for (JDIMENSION i = 0; i < 64 * luminance.width_in_blocks; ++i) {
        const int value = blocks[i / 64][i % 64] * luminance.quant_table->quantval[i % 64];
        coefficients.push_back(static_cast<float>(value));
      }
    }
    return coefficients;
  }

  // Those coefficients, through a PixelDct.
  std::vector<JSAMPLE> Decode(const std::string& target) {
    jvirt_barray_ptr* arrays = jpeg_read_coefficients(&info_);
    const UINT16* steps = info_.comp_info[0].quant_table->quantval;
    const PixelDct<JSAMPLE> dct(8, {steps, steps + 64}, {0, target});
    std::vector<JSAMPLE> pixels(width() * height());
    for (JDIMENSION row = 0; row < height() / 8; ++row) {
      JBLOCKROW blocks =
          info_.mem->access_virt_barray(reinterpret_cast<j_common_ptr>(&info_), arrays[0], row, 1, FALSE)[0];
      dct.inverse(blocks[0], width() / 8, &pixels[8 * row * width()], static_cast<std::ptrdiff_t>(width()));
    }
    return pixels;
  }

  std::vector<JSAMPLE> ReadPixels() {
    info_.out_color_space = JCS_GRAYSCALE;
    jpeg_start_decompress(&info_);
    std::vector<JSAMPLE> pixels(width() * height());
    for (JSAMPROW row = pixels.data(); info_.output_scanline < height(); row += width())
      jpeg_read_scanlines(&info_, &row, 1);
    return pixels;
  }

 private:
  std::vector<unsigned char> bytes_;
  jpeg_error_mgr errors_{};
  jpeg_decompress_struct info_{};
};

TEST_CASE("A photograph's coefficients give libjpeg's pixels, within 1", "[codecs]") {
  Jpeg photograph(SIMDCT_PHOTOGRAPH);
  const auto coefficients = photograph.ReadCoefficients();
  const auto expected = Jpeg(SIMDCT_PHOTOGRAPH).ReadPixels();
  REQUIRE(coefficients.size() == expected.size());
  const auto pitch = static_cast<std::ptrdiff_t>(photograph.width());
  const std::vector<Axis> tiles = {{Kind::none, photograph.height() / 8, 8 * pitch},
                                   {Kind::none, photograph.width() / 8, 8},
                                   {Kind::dct2, 8, pitch},
                                   {Kind::dct2, 8, 1}};
  for (const std::string& target : TestedTargets()) {
    auto pixels = Apply(Plan<float>(tiles, {Norm::ortho, 1, target}).inverse(), coefficients);
    for (float& pixel : pixels) pixel = std::clamp(std::round(pixel + 128), 0.0F, 255.0F);
    CHECK(Distance(pixels, Widen(expected)) <= 1);
    CHECK(Distance(Jpeg(SIMDCT_PHOTOGRAPH).Decode(target), Widen(expected)) <= 1);
  }
}

}  // namespace
}  // namespace simdct::test
