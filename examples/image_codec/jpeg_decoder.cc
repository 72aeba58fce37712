#include <cstring>
#include <simdct/simdct.hpp>
#include <string>
#include <utility>

#include "jpeg.h"
#include "libjpeg.h"
#include "orientation.h"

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
    if (component.quant_table == nullptr) {
      std::fprintf(stderr, "warning: the JPEG ends before component %d of %d has any data\n",
                   component.component_index + 1, jpeg.num_components);
      std::fill(samples_.samples.begin(), samples_.samples.end(), 128);
      return;
    }
    // A step of 0 wipes out its coefficient. A PixelDct takes no such step, so the coefficient is cleared instead.
    std::vector<std::uint16_t> steps(component.quant_table->quantval, component.quant_table->quantval + 64);
    std::vector<std::size_t> wiped;
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (steps[i] == 0) wiped.push_back(i);
      steps[i] = std::max<std::uint16_t>(steps[i], 1);
    }
    const simdct::PixelDct<std::uint8_t> dct(8, steps);
    for (std::size_t row = 0; row < component.height_in_blocks; ++row) {
      JCOEF* coefficients = jpeg.RowOfBlocks(blocks, row, !wiped.empty());
      for (const std::size_t i : wiped) {
        for (std::size_t block = 0; block < component.width_in_blocks; ++block) coefficients[64 * block + i] = 0;
      }
      dct.inverse(coefficients, component.width_in_blocks, samples_.At(0, 8 * row),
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

constexpr int kExifMarker = JPEG_APP0 + 1;

// Of the first EXIF block that has one. libexif's own search gives up at most markers that may come before that.
std::optional<int> OrientationOf(const Decoder& decoder) {
  constexpr std::size_t kName = 6;  // "Exif", a zero, and a byte of padding
  for (jpeg_saved_marker_ptr marker = decoder.marker_list; marker != nullptr; marker = marker->next) {
    if (marker->data_length < kName || std::memcmp(marker->data, "Exif", 5) != 0) continue;
    if (const auto orientation = OrientationIn(marker->data + kName, marker->data_length - kName)) return orientation;
  }
  return std::nullopt;
}

// The size without a last segment that is cut short, for which libjpeg would give up the scans before it.
std::size_t UsableSize(const Bytes& jpeg) {
  constexpr int kFirstWithLength = 0xC0, kFirstRestart = 0xD0, kEndOfImage = 0xD9, kStartOfScan = 0xDA;
  bool has_scan = false;
  for (std::size_t at = 0; at + 1 < jpeg.size();) {
    const int marker = jpeg[at] == 0xFF ? jpeg[at + 1] : 0;
    if (marker == kEndOfImage) break;
    if (marker < kFirstWithLength || marker == 0xFF || (marker >= kFirstRestart && marker < kEndOfImage)) {
      ++at;
      continue;
    }
    const std::size_t length = at + 3 < jpeg.size() ? 256 * std::size_t{jpeg[at + 2]} + jpeg[at + 3] : 2;
    if (at + 2 + length > jpeg.size() && has_scan) return at;
    has_scan = has_scan || marker == kStartOfScan;
    at += 2 + length;
  }
  return jpeg.size();
}

// libjpeg-turbo 3 gives the coefficients of other depths too, where older versions refuse the header.
void ReadHeader(Decoder& decoder) {
  const auto check_depth = [&] {
    if (decoder.data_precision == 0 || decoder.data_precision == 8) return;
    throw std::runtime_error("its samples have " + std::to_string(decoder.data_precision) +
                             " bits, and only those of 8 are decoded");
  };
  try {
    jpeg_read_header(&decoder, TRUE);
  } catch (const std::runtime_error&) {
    check_depth();
    throw;
  }
  check_depth();
  // Only a lossless scan names a predictor in place of a range of coefficients.
  if (decoder.progressive_mode == FALSE && decoder.Ss != 0 && decoder.Se == 0)
    throw std::runtime_error("it is a lossless JPEG, which has no DCT");
}

void CheckColours(const Decoder& decoder, Cmyk cmyk) {
  if (decoder.num_components == 1 || decoder.num_components == 3) return;
  if (decoder.num_components != 4)
    throw std::runtime_error("it has " + std::to_string(decoder.num_components) + " components, of unknown colours");
  if (cmyk == Cmyk::refuse) throw std::runtime_error("only grey, YCbCr and RGB are decoded, and not CMYK");
  if (decoder.saw_Adobe_marker == FALSE)
    throw std::runtime_error("it is CMYK without Adobe's marker, so it does not say whether 0 is no ink or full ink");
  if (decoder.Adobe_transform != 0 && decoder.Adobe_transform != 2)
    throw std::runtime_error("it has four components, but its Adobe marker names neither CMYK nor YCCK");
}

// In place. Adobe stores the light that each ink lets through, and its YCCK is made from the inks themselves.
void ToRgb(J_COLOR_SPACE space, float (&values)[4]) {
  if (space == JCS_YCbCr || space == JCS_YCCK) {
    const float luma = values[0];
    const float red = luma + 1.402F * (values[2] - 128);
    const float blue = luma + 1.772F * (values[1] - 128);
    values[0] = red;
    values[1] = (luma - 0.299F * red - 0.114F * blue) / 0.587F;
    values[2] = blue;
  }
  if (space != JCS_CMYK && space != JCS_YCCK) return;
  for (int i = 0; i < 3; ++i)
    values[i] = std::clamp(space == JCS_YCCK ? 255 - values[i] : values[i], 0.0F, 255.0F) * values[3] / 255;
}

}  // namespace

Image DecodeJpeg(const Bytes& jpeg, Cmyk cmyk) {
  Decoder decoder;
  jpeg_create_decompress(&decoder);
  jpeg_mem_src(&decoder, jpeg.data(), UsableSize(jpeg));
  jpeg_save_markers(&decoder, kExifMarker, 0xFFFF);
  ReadHeader(decoder);
  CheckColours(decoder, cmyk);
  jvirt_barray_ptr* arrays = jpeg_read_coefficients(&decoder);
  std::vector<Plane> planes;
  planes.reserve(4);
  for (int i = 0; i < decoder.num_components; ++i) planes.emplace_back(decoder, decoder.comp_info[i], arrays[i]);

  Image image(decoder.image_width, decoder.image_height, planes.size() == 1 ? 1 : 3);
  for (std::size_t y = 0; y < image.height; ++y) {
    for (std::size_t x = 0; x < image.width; ++x) {
      float values[4] = {};
      for (std::size_t i = 0; i < planes.size(); ++i) values[i] = planes[i].At(x, y);
      ToRgb(decoder.jpeg_color_space, values);
      std::transform(values, values + image.channels, image.At(x, y), ToSample);
    }
  }
  return Upright(std::move(image), OrientationOf(decoder));
}

}  // namespace image_codec
