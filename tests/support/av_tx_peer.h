// FFmpeg's MDCT.

#ifndef SIMDCT_TESTS_SUPPORT_AV_TX_PEER_H_
#define SIMDCT_TESTS_SUPPORT_AV_TX_PEER_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <type_traits>

extern "C" {
#include <libavutil/tx.h>
}

namespace simdct::test {

template <class T>
class AvTxMdct {
 public:
  // The inverse gives the n samples in the middle of the frame. Without AV_TX_UNALIGNED, buffers are aligned.
  AvTxMdct(std::size_t n, bool inverse, T scale, std::uint64_t flags) {
    AVTXContext* context = nullptr;
    const AVTXType type = std::is_same_v<T, float> ? AV_TX_FLOAT_MDCT : AV_TX_DOUBLE_MDCT;
    if (av_tx_init(&context, &function_, type, inverse ? 1 : 0, static_cast<int>(n), &scale, flags) < 0)
      throw std::runtime_error("av_tx_init failed");
    context_.reset(context);
  }

  void operator()(T* in, T* out) const { function_(context_.get(), out, in, sizeof(T)); }

 private:
  struct Free {
    void operator()(AVTXContext* context) const { av_tx_uninit(&context); }
  };

  std::unique_ptr<AVTXContext, Free> context_;
  av_tx_fn function_ = nullptr;
};

}  // namespace simdct::test

#endif
