// libjpeg's state as an object, with its errors as exceptions.

#ifndef SIMDCT_EXAMPLES_IMAGE_CODEC_LIBJPEG_H_
#define SIMDCT_EXAMPLES_IMAGE_CODEC_LIBJPEG_H_

#include <cstddef>
#include <cstdio>
#include <set>
#include <stdexcept>

// After <cstdio>, which it needs.
#include <jpeglib.h>

namespace image_codec {

template <class State>
struct Libjpeg : State {
  struct Errors : jpeg_error_mgr {
    std::set<int> warned;
  } errors{};

  Libjpeg() : State() {
    this->err = jpeg_std_error(&errors);
    errors.error_exit = [](j_common_ptr state) {
      char message[JMSG_LENGTH_MAX];
      state->err->format_message(state, message);
      throw std::runtime_error(message);
    };
    // libjpeg would print only the first warning, so a harmless one could hide that the file is cut short.
    errors.emit_message = [](j_common_ptr state, int level) {
      if (level >= 0 || !static_cast<Errors*>(state->err)->warned.insert(state->err->msg_code).second) return;
      char message[JMSG_LENGTH_MAX];
      state->err->format_message(state, message);
      std::fprintf(stderr, "warning: %s\n", message);
    };
  }

  Libjpeg(const Libjpeg&) = delete;
  Libjpeg& operator=(const Libjpeg&) = delete;
  ~Libjpeg() { jpeg_destroy(common()); }

  j_common_ptr common() { return reinterpret_cast<j_common_ptr>(static_cast<State*>(this)); }

  // The coefficients of one row of blocks, which is just what a PixelDct takes.
  JCOEF* RowOfBlocks(jvirt_barray_ptr array, std::size_t row, bool is_written) {
    return this->mem->access_virt_barray(common(), array, static_cast<JDIMENSION>(row), 1,
                                         is_written ? TRUE : FALSE)[0][0];
  }
};

}  // namespace image_codec

#endif
