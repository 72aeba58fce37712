// Reads pictures, and writes PNG. Errors are std::runtime_error.

#ifndef SIMDCT_EXAMPLES_IMAGE_CODEC_FILES_H_
#define SIMDCT_EXAMPLES_IMAGE_CODEC_FILES_H_

#include <string>

#include "image.h"

namespace image_codec {

Bytes ReadFile(const std::string& path);
// Upright, and with 8 bits a sample. A JPEG goes through DecodeJpeg, unless it is in CMYK.
Image ReadImage(const std::string& path);
Bytes EncodePng(const Image& image);

}  // namespace image_codec

#endif
