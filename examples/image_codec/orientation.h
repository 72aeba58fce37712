// Which way up a camera was held.

#ifndef SIMDCT_EXAMPLES_IMAGE_CODEC_ORIENTATION_H_
#define SIMDCT_EXAMPLES_IMAGE_CODEC_ORIENTATION_H_

#include <cstddef>
#include <cstdint>
#include <optional>

#include "image.h"

namespace image_codec {

// From 1 to 8, if this EXIF data says so. The data starts at its TIFF header. Damaged data gives a warning on stderr.
std::optional<int> OrientationIn(const std::uint8_t* exif, std::size_t size);
// Turns and mirrors a picture as its orientation says.
Image Upright(Image image, std::optional<int> orientation);

}  // namespace image_codec

#endif
