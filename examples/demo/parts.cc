#include "parts.h"

#include <strings.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <utility>

#include "container_part.h"
#include "flac_part.h"
#include "mpeg_part.h"
#include "ogg_part.h"
#include "sndfile_part.h"
#include "tags.h"

namespace demo {
namespace {

std::string Describe(const Form& form) {
  return std::to_string(form.channels) + " channels at " + std::to_string(form.rate) + " Hz";
}

bool MayStartMpeg(const InputFile& file) {
  return file.Has(0, "ID3") || HasMpegSync(file, 0) ||
         strcasecmp(std::filesystem::path(file.path()).extension().c_str(), ".mp3") == 0;
}

[[noreturn]] void Refuse(const InputFile& file, const char* cause) {
  throw std::runtime_error("cannot read " + file.path() + " as audio: " + cause);
}

}  // namespace

void Parts::CheckStart(const InputFile& file) {
  if (!MayStartMpeg(file) && !SndfilePart::Recognises(file)) Refuse(file, "its format is not known");
}

Parts::Parts(const InputFile& file) : file_(file), last_tags_(StartOfLastTags(file)) {
  const Offset start = AfterTags(file, 0);
  if (!OpenAt(start) && !(MayStartMpeg(file) && OpenNextMpeg(start))) {
    auto whole = std::make_unique<SndfilePart>(file);
    if ((whole->info().format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG) Refuse(file, "it has too few whole MPEG frames");
    part_ = std::move(whole);
  }
  form_ = part_->form;
}

bool Parts::OpenAt(Offset at) {
  if (std::optional<Container> container = ContainerAt(file_, at)) {
    if (HoldsMpeg(file_, *container)) return OpenNextMpeg(AfterTags(file_, container->samples));
    // A writer that cannot go back may add the true header after the samples, as SoX does.
    const Offset bytes = container->samples_end - container->samples;
    if (bytes == 0 && container->missing == last_container_bytes_) container->missing = 0;
    last_container_bytes_ = bytes;
    part_ = OpenContainer(file_, *container);
    codec_ = Codec::other;
  } else if (file_.Has(at, "fLaC")) {
    part_ = OpenFlac(file_, at);
    codec_ = Codec::other;
  } else if (file_.Has(at, "OggS")) {
    if (codec_ == Codec::ogg && file_.is_piped())
      throw std::runtime_error(file_.path() +
                               " joins several Ogg streams, which can be read from a file but not from a pipe");
    const OggLink link = OggLinkAt(file_, at);
    part_ = OpenOgg(file_, link);
    codec_ = Codec::ogg;
    if (link.streams > 1) Warn("holds several Ogg streams side by side, and all but the first are left out");
  } else {
    return HasMpegSync(file_, at) && FindMpeg(file_, at) == at && OpenNextMpeg(at);
  }
  return true;
}

bool Parts::OpenNextMpeg(Offset from) {
  const std::optional<Offset> start = FindMpeg(file_, from);
  if (!start) return false;
  unknown_bytes_ += *start - from;
  part_ = OpenMpeg(file_, *start);
  codec_ = Codec::mpeg;
  return true;
}

void Parts::OpenNext() {
  const std::unique_ptr<Part> last = std::move(part_);
  const Offset at = AfterTags(file_, last->end);
  const bool is_clean = at >= last_tags_ || OpenAt(at);
  // MPEG frames go on after damage, and then the frames that seemed to be missing may yet come.
  if (!is_clean && codec_ == Codec::mpeg && OpenNextMpeg(at)) return;
  if (!last->shortfall.empty()) Warn("is cut short: " + last->shortfall);
  if (!is_clean) unknown_bytes_ += last_tags_ - at;
  if (!part_) Finish();
}

bool Parts::Joins(const Form& next) {
  if (frames_ == 0) form_ = next;
  if (Describe(next) == Describe(form_)) {
    form_.bits = form_.bits == 0 || next.bits == 0 ? 0 : std::max(form_.bits, next.bits);
    return true;
  }
  const std::string change = "has " + Describe(next) + " from frame " + std::to_string(frames_) +
                             " on, but one WAV file cannot join that to " + Describe(form_);
  if (codec_ == Codec::ogg) throw std::runtime_error(file_.path() + " " + change);
  Warn(change + ", so the rest is left out");
  return false;
}

std::vector<float> Parts::Read() {
  while (part_) {
    std::vector<float> samples = part_->Read();
    if (samples.empty()) {
      OpenNext();
    } else if (Joins(part_->form)) {
      frames_ += static_cast<Offset>(samples.size()) / form_.channels;
      return samples;
    } else {
      Finish();
    }
  }
  return {};
}

void Parts::Warn(const std::string& warning) {
  if (std::find(warnings_.begin(), warnings_.end(), warning) == warnings_.end()) warnings_.push_back(warning);
}

void Parts::Finish() {
  part_.reset();
  if (unknown_bytes_ != 0)
    Warn("has " + std::to_string(unknown_bytes_) +
         " bytes that are damaged, or that no header accounts for, and they are left out");
}

}  // namespace demo
