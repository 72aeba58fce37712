#include "ogg_part.h"

#include <ogg/ogg.h>

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "sndfile_part.h"

namespace demo {
namespace {

// The order of the Vorbis specification, which Opus shares. Empty where it is WAV's, or has no meaning.
std::vector<int> OggSpeakers(int channels) {
  constexpr int kLeft = SF_CHANNEL_MAP_LEFT, kCentre = SF_CHANNEL_MAP_CENTER, kRight = SF_CHANNEL_MAP_RIGHT;
  constexpr int kRearLeft = SF_CHANNEL_MAP_REAR_LEFT, kRearRight = SF_CHANNEL_MAP_REAR_RIGHT, kLow = SF_CHANNEL_MAP_LFE;
  constexpr int kSideLeft = SF_CHANNEL_MAP_SIDE_LEFT, kSideRight = SF_CHANNEL_MAP_SIDE_RIGHT;
  const std::vector<std::vector<int>> from_three = {
      {kLeft, kCentre, kRight},
      {kLeft, kRight, kRearLeft, kRearRight},
      {kLeft, kCentre, kRight, kRearLeft, kRearRight},
      {kLeft, kCentre, kRight, kRearLeft, kRearRight, kLow},
      {kLeft, kCentre, kRight, kSideLeft, kSideRight, SF_CHANNEL_MAP_REAR_CENTER, kLow},
      {kLeft, kCentre, kRight, kSideLeft, kSideRight, kRearLeft, kRearRight, kLow}};
  return channels >= 3 && channels <= 8 ? from_three[static_cast<std::size_t>(channels - 3)] : std::vector<int>();
}

std::ptrdiff_t PlaceInWav(int speaker) {
  const auto order = {SF_CHANNEL_MAP_LEFT,        SF_CHANNEL_MAP_RIGHT,     SF_CHANNEL_MAP_CENTER,
                      SF_CHANNEL_MAP_LFE,         SF_CHANNEL_MAP_REAR_LEFT, SF_CHANNEL_MAP_REAR_RIGHT,
                      SF_CHANNEL_MAP_REAR_CENTER, SF_CHANNEL_MAP_SIDE_LEFT, SF_CHANNEL_MAP_SIDE_RIGHT};
  return std::find(order.begin(), order.end(), speaker) - order.begin();
}

class OggPart final : public SndfilePart {
 public:
  OggPart(const InputFile& file, const OggLink& link) : SndfilePart(file, {link.start, link.end}) {
    if (!link.is_finished) shortfall = "it lacks the page that ends an Ogg stream";
    const std::vector<int> theirs = OggSpeakers(form.channels);
    order_.resize(theirs.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::sort(order_.begin(), order_.end(),
              [&](std::size_t a, std::size_t b) { return PlaceInWav(theirs[a]) < PlaceInWav(theirs[b]); });
    form.speakers.clear();
    for (const std::size_t channel : order_) form.speakers.push_back(theirs[channel]);
  }

  std::vector<float> Read() override {
    std::vector<float> samples = SndfilePart::Read();
    if (order_.empty()) return samples;
    std::vector<float> ordered(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i)
      ordered[i] = samples[i - i % order_.size() + order_[i % order_.size()]];
    return ordered;
  }

 private:
  std::vector<std::size_t> order_;  // the file's channel for each of ours, if they differ
};

}  // namespace

// A link starts with the first pages of all its streams. It ends with their last pages, or else where the next starts.
OggLink OggLinkAt(const InputFile& file, Offset start) {
  ogg_sync_state sync;
  ogg_sync_init(&sync);
  const std::unique_ptr<ogg_sync_state, int (*)(ogg_sync_state*)> owner(&sync, ogg_sync_clear);
  OggLink link{start, start};
  int finished = 0;
  bool has_later_page = false;
  for (Offset at = start; at < file.size(); at += InputFile::kBlock) {
    const std::string bytes = file.Read(at, InputFile::kBlock);
    bytes.copy(ogg_sync_buffer(&sync, InputFile::kBlock), bytes.size());
    ogg_sync_wrote(&sync, static_cast<long>(bytes.size()));
    ogg_page page;
    while (const long size = ogg_sync_pageseek(&sync, &page)) {
      const bool is_first = size > 0 && ogg_page_bos(&page) != 0;
      if (is_first && has_later_page) return link;
      link.end += std::abs(size);
      if (size < 0) continue;
      link.streams += is_first ? 1 : 0;
      has_later_page = !is_first;
      link.is_finished = ogg_page_eos(&page) != 0 && ++finished == link.streams;
      if (link.is_finished) return link;
    }
  }
  link.end = file.size();
  return link;
}

std::unique_ptr<Part> OpenOgg(const InputFile& file, const OggLink& link) {
  return std::make_unique<OggPart>(file, link);
}

}  // namespace demo
