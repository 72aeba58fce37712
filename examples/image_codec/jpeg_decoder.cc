#include <libexif/exif-data.h>

#include <memory>
#include <simdct/simdct.hpp>

#include "jpeg.h"
#include "libjpeg.h"

namespace image_codec {
namespace {

using Decoder = Libjpeg<jpeg_decompress_struct>;

// One component, in whole blocks, at its own resolution.
class Plane {
 public:
  Plane(Decoder& jpeg, const jpeg_component_info& component, jvirt_barray_ptr blocks)
      : samples_(8 * std::size_t{component.width_in_blocks}, 8 * std::size_t{component.height_in_blocks}, 1),
        across_{static_cast<float>(component.h_samp_factor) / static_cast<float>(jpeg.max_h_samp_factor),
                component.downsampled_width},
        down_{static_cast<float>(component.v_samp_factor) / static_cast<float>(jpeg.max_v_samp_factor),
              component.downsampled_height} {
    if (component.quant_table == nullptr) throw std::runtime_error("a component has no data");
    std::vector<std::uint16_t> steps(component.quant_table->quantval, component.quant_table->quantval + 64);
    if (std::count(steps.begin(), steps.end(), 0) != 0) throw std::runtime_error("a quantizer step is 0");
    const simdct::PixelDct<std::uint8_t> dct(8, steps);
    for (std::size_t row = 0; row < component.height_in_blocks; ++row) {
      dct.inverse(jpeg.RowOfBlocks(blocks, row, false), component.width_in_blocks, samples_.At(0, 8 * row),
                  static_cast<std::ptrdiff_t>(samples_.width));
    }
  }

  // At a pixel of the picture, interpolated between the centres of the samples.
  float At(std::size_t x, std::size_t y) const {
    const Neighbours left = across_.Around(x);
    const Neighbours top = down_.Around(y);
    const auto in_row = [&](std::size_t row) {
      return left.Mix(*samples_.At(left.first, row), *samples_.At(left.second, row));
    };
    return top.Mix(in_row(top.first), in_row(top.second));
  }

 private:
  struct Neighbours {
    std::size_t first, second;
    float share;

    float Mix(float a, float b) const { return a + share * (b - a); }
  };

  struct Sampling {
    float density;
    std::size_t count;

    Neighbours Around(std::size_t pixel) const {
      const float place = std::max(0.0F, (static_cast<float>(pixel) + 0.5F) * density - 0.5F);
      const auto first = static_cast<std::size_t>(place);
      return {first, std::min(first + 1, count - 1), place - static_cast<float>(first)};
    }
  };

  Image samples_;
  Sampling across_, down_;
};

int OrientationOf(const Bytes& jpeg) {
  const std::unique_ptr<ExifData, void (*)(ExifData*)> exif(
      exif_data_new_from_data(jpeg.data(), static_cast<unsigned>(jpeg.size())), exif_data_unref);
  const ExifEntry* entry = exif ? exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
  if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2) return 1;
  return exif_get_short(entry->data, exif_data_get_byte_order(exif.get()));
}

}  // namespace

Image DecodeJpeg(const Bytes& jpeg) {
  Decoder decoder;
  jpeg_create_decompress(&decoder);
  jpeg_mem_src(&decoder, jpeg.data(), jpeg.size());
  jpeg_read_header(&decoder, TRUE);
  if (decoder.num_components != 1 && decoder.num_components != 3) throw UnknownColours();
  jvirt_barray_ptr* arrays = jpeg_read_coefficients(&decoder);
  std::vector<Plane> planes;
  planes.reserve(3);
  for (int i = 0; i < decoder.num_components; ++i) planes.emplace_back(decoder, decoder.comp_info[i], arrays[i]);

  Image image(decoder.image_width, decoder.image_height, planes.size());
  for (std::size_t y = 0; y < image.height; ++y) {
    for (std::size_t x = 0; x < image.width; ++x) {
      float values[3] = {};
      for (std::size_t i = 0; i < planes.size(); ++i) values[i] = planes[i].At(x, y);
      if (decoder.jpeg_color_space == JCS_YCbCr) {
        const float luma = values[0];
        const float red = luma + 1.402F * (values[2] - 128);
        const float blue = luma + 1.772F * (values[1] - 128);
        values[0] = red;
        values[1] = (luma - 0.299F * red - 0.114F * blue) / 0.587F;
        values[2] = blue;
      }
      std::transform(values, values + planes.size(), image.At(x, y), ToSample);
    }
  }
  return image;
}

Image Upright(const Image& image, const Bytes& jpeg) {
  const int orientation = OrientationOf(jpeg);
  if (orientation < 2 || orientation > 8) return image;
  const bool swaps = orientation >= 5;
  const bool mirrors_x = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
  const bool mirrors_y = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Image upright(swaps ? image.height : image.width, swaps ? image.width : image.height, image.channels);
  for (std::size_t y = 0; y < image.height; ++y) {
    for (std::size_t x = 0; x < image.width; ++x) {
      std::copy_n(image.At(mirrors_x ? image.width - 1 - x : x, mirrors_y ? image.height - 1 - y : y), image.channels,
                  swaps ? upright.At(y, x) : upright.At(x, y));
    }
  }
  return upright;
}

}  // namespace image_codec
