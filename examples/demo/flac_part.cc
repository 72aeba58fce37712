#include "flac_part.h"

#include <FLAC/stream_decoder.h>

#include <algorithm>
#include <cmath>
#include <exception>
#include <new>
#include <stdexcept>
#include <utility>

#include "tags.h"

namespace demo {
namespace {

class FlacPart final : public Part {
 public:
  FlacPart(const InputFile& file, Offset start) : file_(file), position_(start) {
    if (!decoder_ ||
        FLAC__stream_decoder_init_stream(decoder_.get(), OnRead, nullptr, OnTell, nullptr, nullptr, OnFrame, OnHeader,
                                         OnError, this) != FLAC__STREAM_DECODER_INIT_STATUS_OK)
      throw std::bad_alloc();
    if (!Step(FLAC__stream_decoder_process_until_end_of_metadata) || form.rate == 0)
      throw std::runtime_error("cannot read " + file.path() + " as audio: its FLAC header is damaged or cut short");
  }

  std::vector<float> Read() override {
    while (samples_.empty() && Step(FLAC__stream_decoder_process_single)) {
    }
    if (samples_.empty()) Finish();
    return std::exchange(samples_, {});
  }

 private:
  // False at the end of the file, or at bytes that are not FLAC's. Those may be a tag, or the next part.
  bool Step(FLAC__bool (*process)(FLAC__StreamDecoder*)) {
    const bool has_run = !has_error_ && process(decoder_.get()) != 0;
    if (failure_) std::rethrow_exception(failure_);
    if (!has_run || has_error_) return false;
    const bool is_over = FLAC__stream_decoder_get_state(decoder_.get()) == FLAC__STREAM_DECODER_END_OF_STREAM;
    if (is_over && samples_.empty()) return false;
    FLAC__uint64 place = 0;
    if (FLAC__stream_decoder_get_decode_position(decoder_.get(), &place) != 0) end = static_cast<Offset>(place);
    return true;
  }

  void Finish() {
    CheckLength(frames_, promised_);
    const Offset next = AfterTags(file_, end);
    if (!shortfall.empty() && next < StartOfLastTags(file_) && !file_.Has(next, "fLaC"))
      throw std::runtime_error("cannot read all of " + file_.path() + ", which is damaged or cut short: " + shortfall);
  }

  void SetForm(unsigned rate, unsigned channels, unsigned bits) {
    form = {static_cast<int>(rate), static_cast<int>(channels), std::max(16, static_cast<int>(bits + 7) / 8 * 8), {}};
  }

  static FLAC__StreamDecoderReadStatus OnRead(const FLAC__StreamDecoder* /*decoder*/, FLAC__byte* to,
                                              std::size_t* count, void* self) {
    FlacPart& part = *static_cast<FlacPart*>(self);
    if (part.has_error_) return FLAC__STREAM_DECODER_READ_STATUS_ABORT;
    try {
      *count = part.file_.Read(part.position_, static_cast<Offset>(*count)).copy(reinterpret_cast<char*>(to), *count);
    } catch (...) {
      part.failure_ = std::current_exception();
      return FLAC__STREAM_DECODER_READ_STATUS_ABORT;
    }
    part.position_ += static_cast<Offset>(*count);
    return *count != 0 ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
  }

  static FLAC__StreamDecoderTellStatus OnTell(const FLAC__StreamDecoder* /*decoder*/, FLAC__uint64* place, void* self) {
    *place = static_cast<FLAC__uint64>(static_cast<FlacPart*>(self)->position_);
    return FLAC__STREAM_DECODER_TELL_STATUS_OK;
  }

  static FLAC__StreamDecoderWriteStatus OnFrame(const FLAC__StreamDecoder* /*decoder*/, const FLAC__Frame* frame,
                                                const FLAC__int32* const* channels, void* self) {
    FlacPart& part = *static_cast<FlacPart*>(self);
    // libFLAC fills a gap with frames of silence, which come in the same step as the frame after them.
    part.has_error_ = part.has_error_ || !part.samples_.empty();
    if (part.has_error_) return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
    const FLAC__FrameHeader& header = frame->header;
    part.SetForm(header.sample_rate, header.channels, header.bits_per_sample);
    const float step = std::ldexp(2.0F, -static_cast<int>(header.bits_per_sample));
    for (unsigned i = 0; i < header.blocksize; ++i) {
      for (unsigned c = 0; c < header.channels; ++c) part.samples_.push_back(static_cast<float>(channels[c][i]) * step);
    }
    part.frames_ += header.blocksize;
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
  }

  static void OnHeader(const FLAC__StreamDecoder* /*decoder*/, const FLAC__StreamMetadata* block, void* self) {
    FlacPart& part = *static_cast<FlacPart*>(self);
    const FLAC__StreamMetadata_StreamInfo& info = block->data.stream_info;
    part.SetForm(info.sample_rate, info.channels, info.bits_per_sample);
    part.promised_ = static_cast<Offset>(info.total_samples);
  }

  static void OnError(const FLAC__StreamDecoder* /*decoder*/, FLAC__StreamDecoderErrorStatus /*status*/, void* self) {
    static_cast<FlacPart*>(self)->has_error_ = true;
  }

  const InputFile& file_;
  Offset position_;
  Offset frames_ = 0, promised_ = 0;
  std::vector<float> samples_;
  bool has_error_ = false;
  std::exception_ptr failure_;  // which cannot pass through libFLAC
  std::unique_ptr<FLAC__StreamDecoder, void (*)(FLAC__StreamDecoder*)> decoder_{FLAC__stream_decoder_new(),
                                                                                FLAC__stream_decoder_delete};
};

}  // namespace

std::unique_ptr<Part> OpenFlac(const InputFile& file, Offset start) { return std::make_unique<FlacPart>(file, start); }

}  // namespace demo
