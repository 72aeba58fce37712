#include "mpeg_part.h"

#include <mpg123.h>

#include <cstring>
#include <new>
#include <stdexcept>

#include "tags.h"

namespace demo {
namespace {

// Feeds libmpg123 from a place in the file. It cannot see the file's size, so any length that it gives is a header's.
class Decoder {
 public:
  Decoder(const InputFile& file, Offset start, long flags) : file_(file), start_(start), fed_(start) {
    if (!handle_) throw std::bad_alloc();
    mpg123_param(handle(), MPG123_FLAGS, flags | MPG123_QUIET | MPG123_FORCE_FLOAT | MPG123_SKIP_ID3V2, 0);
    mpg123_param(handle(), MPG123_RESYNC_LIMIT, -1, 0);
    if (mpg123_open_feed(handle()) != MPG123_OK) throw std::bad_alloc();
  }

  mpg123_handle* handle() const { return handle_.get(); }

  // The result of a call of libmpg123's, once that has had the bytes that it needs, or all that there are.
  template <class Call>
  int Fed(Call call) {
    int result = call(handle());
    for (; result == MPG123_NEED_MORE && fed_ < file_.size(); result = call(handle())) {
      const std::string bytes = file_.Read(fed_, InputFile::kBlock);
      if (mpg123_feed(handle(), reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size()) != MPG123_OK)
        throw std::bad_alloc();
      fed_ += InputFile::kBlock;
    }
    return result;
  }

  Offset frame_start() const { return start_ + mpg123_framepos(handle()); }

  Offset frame_end() const {
    mpg123_frameinfo info{};
    mpg123_info(handle(), &info);
    return frame_start() + info.framesize;
  }

 private:
  const InputFile& file_;
  Offset start_, fed_;
  std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> handle_{mpg123_new(nullptr, nullptr), mpg123_delete};
};

class MpegPart final : public Part {
 public:
  // The flags stop it after the frames that a header counts, so that the next part loses its own padding too.
  MpegPart(const InputFile& file, Offset start) : decoder_(file, start, MPG123_GAPLESS | MPG123_NO_FRANKENSTEIN) {
    long rate = 0;
    int encoding = 0;
    const auto get_format = [&](mpg123_handle* handle) {
      return mpg123_getformat(handle, &rate, &form.channels, &encoding);
    };
    if (decoder_.Fed(get_format) != MPG123_OK || encoding != MPG123_ENC_FLOAT_32)
      throw std::runtime_error("cannot read " + file.path() + " as audio: its MPEG stream is damaged or cut short");
    form.rate = static_cast<int>(rate);
    promised_ = mpg123_length(decoder_.handle());
    end = decoder_.frame_start();
  }

  std::vector<float> Read() override {
    unsigned char* audio = nullptr;
    std::size_t bytes = 0;
    const auto decode = [&](mpg123_handle* handle) { return mpg123_decode_frame(handle, nullptr, &audio, &bytes); };
    while (bytes == 0) {
      if (decoder_.Fed(decode) != MPG123_OK || decoder_.frame_start() != end) {
        CheckLength(frames_, promised_);
        return {};
      }
      end = decoder_.frame_end();
    }
    std::vector<float> samples(bytes / sizeof(float));
    std::memcpy(samples.data(), audio, bytes);
    frames_ += static_cast<Offset>(samples.size()) / form.channels;
    return samples;
  }

 private:
  Decoder decoder_;
  Offset frames_ = 0, promised_ = 0;
};

}  // namespace

bool HasMpegSync(const InputFile& file, Offset at) { return file.Number(at, 2, true) >= 0xFFE0; }

// Chance makes a frame or two, so a run needs three, or else a tag or the file's end right after it.
std::optional<Offset> FindMpeg(const InputFile& file, Offset from) {
  Decoder decoder(file, from, MPG123_IGNORE_INFOFRAME);
  Offset start = 0;
  Offset end = -1;
  for (int count = 0;;) {
    const int result = decoder.Fed(mpg123_framebyframe_next);
    if (result != MPG123_OK && result != MPG123_NEW_FORMAT) return std::nullopt;
    if (decoder.frame_start() != end) {
      start = decoder.frame_start();
      count = 0;
    }
    end = decoder.frame_end();
    if (++count == 3 || (count == 2 && (end == file.size() || AfterTags(file, end) - end >= 10))) return start;
  }
}

std::unique_ptr<Part> OpenMpeg(const InputFile& file, Offset start) { return std::make_unique<MpegPart>(file, start); }

}  // namespace demo
