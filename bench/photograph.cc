#include "photograph.h"

#include <cstdio>
// After <cstdio>, which it needs.
#include <jpeglib.h>

#include <cstdlib>
#include <fstream>
#include <iterator>

namespace simdct::bench {
namespace {

using Bytes = std::vector<unsigned char>;

// On an error libjpeg prints the cause, and exits.
struct Decoder : jpeg_decompress_struct {
  explicit Decoder(const Bytes& file) : jpeg_decompress_struct() {
    err = jpeg_std_error(&errors);
    jpeg_create_decompress(this);
    jpeg_mem_src(this, file.data(), file.size());
    jpeg_read_header(this, TRUE);
  }
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder() { jpeg_destroy_decompress(this); }

  jpeg_error_mgr errors{};
};

// The picture is cropped off its old grid of blocks, whose zeros would otherwise survive any quality.
Bytes EncodedAgain(const Bytes& file, int quality) {
  constexpr JDIMENSION kMargin = 4;
  Decoder decoder(file);
  decoder.out_color_space = JCS_GRAYSCALE;
  jpeg_start_decompress(&decoder);
  jpeg_compress_struct encoder{};
  encoder.err = decoder.err;
  jpeg_create_compress(&encoder);
  unsigned char* encoded = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&encoder, &encoded, &size);
  encoder.image_width = decoder.output_width - 2 * kMargin;
  encoder.image_height = decoder.output_height - 2 * kMargin;
  encoder.input_components = 1;
  encoder.in_color_space = JCS_GRAYSCALE;
  jpeg_set_defaults(&encoder);
  jpeg_set_quality(&encoder, quality, TRUE);
  jpeg_start_compress(&encoder, TRUE);
  for (Bytes line(decoder.output_width); encoder.next_scanline < encoder.image_height;) {
    JSAMPROW whole = line.data();
    JSAMPROW cropped = whole + kMargin;
    jpeg_read_scanlines(&decoder, &whole, 1);
    if (decoder.output_scanline > kMargin) jpeg_write_scanlines(&encoder, &cropped, 1);
  }
  jpeg_finish_compress(&encoder);
  jpeg_destroy_compress(&encoder);
  Bytes result(encoded, encoded + size);
  std::free(encoded);
  return result;
}

}  // namespace

Photograph::Photograph(int quality) {
  std::ifstream original(SIMDCT_PHOTOGRAPH, std::ios::binary);
  const Bytes file = EncodedAgain(Bytes(std::istreambuf_iterator<char>(original), {}), quality);
  Decoder decoder(file);
  jvirt_barray_ptr blocks = *jpeg_read_coefficients(&decoder);
  const jpeg_component_info& plane = *decoder.comp_info;
  steps_.assign(std::begin(plane.quant_table->quantval), std::end(plane.quant_table->quantval));
  for (JDIMENSION y = 0; y < plane.height_in_blocks; ++y) {
    JBLOCKROW row = *decoder.mem->access_virt_barray(reinterpret_cast<j_common_ptr>(&decoder), blocks, y, 1, FALSE);
    for (JDIMENSION x = 0; x < plane.width_in_blocks; ++x)
      coefficients_.insert(coefficients_.end(), std::begin(row[x]), std::end(row[x]));
  }
}

}  // namespace simdct::bench
