// JPEG, with simdct's transform and libjpeg's entropy coder. Errors are std::runtime_error.

#ifndef SIMDCT_EXAMPLES_IMAGE_CODEC_JPEG_H_
#define SIMDCT_EXAMPLES_IMAGE_CODEC_JPEG_H_

#include <stdexcept>

#include "image.h"

namespace image_codec {

struct UnknownColours : std::runtime_error {
  UnknownColours() : std::runtime_error("only grey, YCbCr and RGB are decoded, and not CMYK") {}
};

// The quality is from 1 to 100, as libjpeg counts it. Below 90 the colour has half the resolution. Alpha is ignored.
Bytes EncodeJpeg(const Image& image, int quality);
Image DecodeJpeg(const Bytes& jpeg);
// Turns and mirrors a picture as the EXIF data of its file says.
Image Upright(const Image& image, const Bytes& jpeg);

}  // namespace image_codec

#endif
