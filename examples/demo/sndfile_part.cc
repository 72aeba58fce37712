#include "sndfile_part.h"

#include <algorithm>
#include <cstdio>
#include <stdexcept>
#include <utility>

namespace demo {
namespace {

int DepthOf(const SF_INFO& info) {
  const int container = info.format & SF_FORMAT_TYPEMASK;
  switch (info.format & SF_FORMAT_SUBMASK) {
    case SF_FORMAT_FLOAT:
    case SF_FORMAT_DOUBLE:
      return 0;
    case SF_FORMAT_PCM_24:
    case SF_FORMAT_ALAC_20:
    case SF_FORMAT_ALAC_24:
    case SF_FORMAT_DWVW_24:
      return 24;
    case SF_FORMAT_PCM_32:
    case SF_FORMAT_ALAC_32:
      return 32;
    default:
      return container == SF_FORMAT_OGG || container == SF_FORMAT_MPEG ? 0 : 16;
  }
}

}  // namespace

SndfilePart::SndfilePart(const InputFile& file, Excerpt excerpt, SF_INFO raw)
    : file_(file), excerpt_(std::move(excerpt)), info_(raw) {
  Adopt(OpenExcerpt());
}

SndfilePart::SndfilePart(const InputFile& file) : file_(file), excerpt_{0, file.size()} {
  Adopt(file.is_piped() || file.path() == "-" ? OpenExcerpt() : sf_open(file.path().c_str(), SFM_READ, &info_));
}

bool SndfilePart::Recognises(const InputFile& file) {
  try {
    const SndfilePart part(file);
    return true;
  } catch (const std::runtime_error&) {
    return sf_error(nullptr) != SF_ERR_UNRECOGNISED_FORMAT;
  }
}

SNDFILE* SndfilePart::OpenExcerpt() {
  SF_VIRTUAL_IO io{};
  io.get_filelen = [](void* self) -> sf_count_t {
    const Excerpt& excerpt = static_cast<SndfilePart*>(self)->excerpt_;
    return excerpt.end - excerpt.start;
  };
  io.tell = [](void* self) -> sf_count_t { return static_cast<SndfilePart*>(self)->position_; };
  io.seek = [](sf_count_t offset, int whence, void* self) -> sf_count_t {
    SndfilePart& part = *static_cast<SndfilePart*>(self);
    const Offset size = part.excerpt_.end - part.excerpt_.start;
    const Offset origin = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? part.position_ : size;
    return part.position_ = origin + std::clamp<Offset>(offset, -origin, size - origin);
  };
  io.read = [](void* to, sf_count_t count, void* self) {
    return static_cast<SndfilePart*>(self)->ReadBytes(static_cast<char*>(to), count);
  };
  return sf_open_virtual(&io, SFM_READ, &info_, this);
}

sf_count_t SndfilePart::ReadBytes(char* to, sf_count_t count) noexcept {
  try {
    const Offset at = excerpt_.start + position_;
    const std::string bytes = file_.Read(at, std::min<Offset>(count, excerpt_.end - at));
    const auto size = static_cast<Offset>(bytes.copy(to, bytes.size()));
    for (const auto& [place, correction] : excerpt_.corrections) {
      Offset index = place - at;
      for (const char byte : correction) {
        if (index >= 0 && index < size) to[index] = byte;
        ++index;
      }
    }
    position_ += size;
    return size;
  } catch (...) {
    failure_ = std::current_exception();
    return 0;
  }
}

void SndfilePart::Adopt(SNDFILE* sound) {
  sound_.reset(sound);
  if (failure_) std::rethrow_exception(failure_);
  if (!sound_) throw std::runtime_error("cannot read " + file_.path() + " as audio: " + sf_strerror(nullptr));
  end = excerpt_.end;
  form = {info_.samplerate, info_.channels, DepthOf(info_), std::vector<int>(static_cast<std::size_t>(info_.channels))};
  if (info_.channels <= 2 ||
      sf_command(sound, SFC_GET_CHANNEL_MAP_INFO, form.speakers.data(), info_.channels * int{sizeof(int)}) == SF_FALSE)
    form.speakers.clear();
}

std::vector<float> SndfilePart::Read() {
  std::vector<float> samples(static_cast<std::size_t>(kFrames * info_.channels));
  samples.resize(Checked(sf_readf_float(sound(), samples.data(), kFrames)));
  return samples;
}

std::size_t SndfilePart::Checked(sf_count_t frames) {
  if (failure_) std::rethrow_exception(failure_);
  frames_ += frames;
  // What follows the last frame is no fault of the audio.
  if (sf_error(sound()) != SF_ERR_NO_ERROR && frames_ != info_.frames)
    throw std::runtime_error("cannot read all of " + file_.path() +
                             ", which is damaged or cut short: " + sf_strerror(sound()));
  if (frames == 0 && info_.frames != SF_COUNT_MAX) CheckLength(frames_, info_.frames);
  return static_cast<std::size_t>(frames * info_.channels);
}

}  // namespace demo
