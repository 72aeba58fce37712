#include <cstdlib>
#include <memory>
#include <simdct/simdct.hpp>

#include "jpeg.h"
#include "libjpeg.h"

namespace image_codec {
namespace {

std::size_t DivideUp(std::size_t value, std::size_t divisor) { return (value + divisor - 1) / divisor; }

// Y, Cb or Cr, as JFIF defines them.
float Component(const Image& image, std::size_t x, std::size_t y, int component) {
  const std::uint8_t* pixel = image.At(x, y);
  if (image.colours() == 1) return pixel[0];
  const float red = pixel[0];
  const float green = pixel[1];
  const float blue = pixel[2];
  const float luma = 0.299F * red + 0.587F * green + 0.114F * blue;
  return component == 0 ? luma : 128 + (component == 1 ? (blue - luma) / 1.772F : (red - luma) / 1.402F);
}

// Eight rows of a component, each sample the mean of `shrink` by `shrink` pixels.
void FillStrip(const Image& image, int component, std::size_t shrink, std::size_t top, Image& strip) {
  for (std::size_t y = 0; y < strip.height; ++y) {
    for (std::size_t x = 0; x < strip.width; ++x) {
      float sum = 0;
      for (std::size_t i = 0; i < shrink * shrink; ++i)
        sum += Component(image, x * shrink + i % shrink, (top + y) * shrink + i / shrink, component);
      *strip.At(x, y) = ToSample(sum / static_cast<float>(shrink * shrink));
    }
  }
}

}  // namespace

Bytes EncodeJpeg(const Image& image, int quality) {
  if (std::max(image.width, image.height) > JPEG_MAX_DIMENSION)
    throw std::runtime_error("a JPEG has at most 65500 pixels on a side");
  Libjpeg<jpeg_compress_struct> jpeg;
  jpeg_create_compress(&jpeg);
  unsigned char* buffer = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&jpeg, &buffer, &size);
  jpeg.image_width = static_cast<JDIMENSION>(image.width);
  jpeg.image_height = static_cast<JDIMENSION>(image.height);
  jpeg.input_components = static_cast<int>(image.colours());
  jpeg.in_color_space = image.colours() == 1 ? JCS_GRAYSCALE : JCS_RGB;
  jpeg_set_defaults(&jpeg);
  jpeg_set_quality(&jpeg, quality, TRUE);
  jpeg.optimize_coding = TRUE;
#if JPEG_LIB_VERSION >= 70
  jpeg_calc_jpeg_dimensions(&jpeg);  // from version 7 on, jpeg_write_coefficients leaves this to its caller
#endif
  const std::size_t luma_factor = image.colours() == 3 && quality < 90 ? 2 : 1;
  jpeg.comp_info[0].h_samp_factor = jpeg.comp_info[0].v_samp_factor = static_cast<int>(luma_factor);

  // A component has `factor` by `factor` blocks in each unit of the file.
  const std::size_t units_across = DivideUp(image.width, 8 * luma_factor);
  const std::size_t units_down = DivideUp(image.height, 8 * luma_factor);
  jvirt_barray_ptr arrays[3];
  for (int component = 0; component < jpeg.num_components; ++component) {
    const auto factor = static_cast<JDIMENSION>(jpeg.comp_info[component].h_samp_factor);
    arrays[component] =
        jpeg.mem->request_virt_barray(jpeg.common(), JPOOL_IMAGE, TRUE, factor * static_cast<JDIMENSION>(units_across),
                                      factor * static_cast<JDIMENSION>(units_down), factor);
  }
  jpeg_write_coefficients(&jpeg, arrays);

  for (int component = 0; component < jpeg.num_components; ++component) {
    const auto factor = static_cast<std::size_t>(jpeg.comp_info[component].h_samp_factor);
    const UINT16* steps = jpeg.quant_tbl_ptrs[jpeg.comp_info[component].quant_tbl_no]->quantval;
    const simdct::PixelDct<std::uint8_t> dct(8, {steps, steps + 64});
    Image strip(8 * factor * units_across, 8, 1);
    for (std::size_t row = 0; row < factor * units_down; ++row) {
      FillStrip(image, component, luma_factor / factor, 8 * row, strip);
      dct.forward(strip.samples.data(), static_cast<std::ptrdiff_t>(strip.width), strip.width / 8,
                  jpeg.RowOfBlocks(arrays[component], row, true));
    }
  }
  jpeg_finish_compress(&jpeg);
  const std::unique_ptr<unsigned char, void (*)(void*)> owner(buffer, std::free);
  return {buffer, buffer + size};
}

}  // namespace image_codec
