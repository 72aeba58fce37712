// What one quantizer step for all coefficients does to a picture.

#ifndef SIMDCT_EXAMPLES_IMAGE_CODEC_PREVIEW_H_
#define SIMDCT_EXAMPLES_IMAGE_CODEC_PREVIEW_H_

#include "image.h"

namespace image_codec {

// Alpha stays as it is.
Image Quantized(Image image, float step);

}  // namespace image_codec

#endif
