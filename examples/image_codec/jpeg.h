// JPEG, with simdct's transform and libjpeg's entropy coder. Errors are std::runtime_error.

#ifndef SIMDCT_EXAMPLES_IMAGE_CODEC_JPEG_H_
#define SIMDCT_EXAMPLES_IMAGE_CODEC_JPEG_H_

#include "image.h"

namespace image_codec {

// Without a colour profile, CMYK has only a rough counterpart in RGB.
enum class Cmyk { refuse, convert };

// The quality is from 1 to 100, as libjpeg counts it. Below 90 the colour has half the resolution. Alpha is ignored.
Bytes EncodeJpeg(const Image& image, int quality);
// The picture is upright. A file that is damaged or cut short gives what there is, and a warning on stderr.
Image DecodeJpeg(const Bytes& jpeg, Cmyk cmyk = Cmyk::refuse);

}  // namespace image_codec

#endif
