#include "orientation.h"

#include <libexif/exif-data.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>
#include <new>

namespace image_codec {

std::optional<int> OrientationIn(const std::uint8_t* exif, std::size_t size) {
  constexpr std::size_t kMostOfLibexif = 0xFFFF;
  constexpr std::array<std::uint8_t, 6> kName = {'E', 'x', 'i', 'f', 0, 0};
  const std::size_t used = std::min(size, kMostOfLibexif);
  Bytes block(kName.size() + used);
  std::copy_n(exif, used, std::copy(kName.begin(), kName.end(), block.begin()));
  const std::unique_ptr<ExifData, void (*)(ExifData*)> data(exif_data_new(), exif_data_unref);
  if (!data) throw std::bad_alloc();
  // Or else libexif makes up entries, even for data that it cannot read.
  exif_data_unset_option(data.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
  exif_data_load_data(data.get(), block.data(), static_cast<unsigned>(block.size()));
  const bool names_byte_order = size >= 8 && exif[0] == exif[1] && (exif[0] == 'I' || exif[0] == 'M');
  ExifEntry* entry = exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
  if (entry != nullptr) {
    exif_entry_fix(entry);  // some writers store another type of integer
    if (entry->format == EXIF_FORMAT_SHORT && entry->size >= 2) {
      const int orientation = exif_get_short(entry->data, exif_data_get_byte_order(data.get()));
      if (orientation == 0) return std::nullopt;  // a phone's word for "unknown"
      if (orientation <= 8) return orientation;
    }
  }
  if (entry != nullptr || !names_byte_order)
    std::fputs("warning: the EXIF orientation cannot be read, so the picture may not be upright\n", stderr);
  return std::nullopt;
}

Image Upright(Image image, std::optional<int> orientation) {
  const int code = orientation.value_or(1);
  if (code == 1) return image;
  const bool swaps = code >= 5;
  const bool mirrors_x = code == 2 || code == 3 || code == 7 || code == 8;
  const bool mirrors_y = code == 3 || code == 4 || code == 6 || code == 7;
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
