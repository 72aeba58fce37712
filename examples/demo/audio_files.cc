#include "audio_files.h"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <numeric>
#include <regex>
#include <stdexcept>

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

bool IsOgg(const SF_INFO& info) { return (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG; }

// 0 where samples may exceed full scale, as those of floats and of lossy codecs do.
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

Source::Source(const std::string& path) : path_(path) {
  if (path.empty()) {
    info_ = {96000, 48000, 1, 0, 0, 0};
    frames_ = static_cast<double>(info_.frames);
    return;
  }
  Open();
  if (IsOgg(info_)) {
    const std::vector<int> theirs = OggSpeakers(info_.channels);
    order_.resize(theirs.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::sort(order_.begin(), order_.end(),
              [&](std::size_t a, std::size_t b) { return PlaceInWav(theirs[a]) < PlaceInWav(theirs[b]); });
    for (const std::size_t channel : order_) speakers_.push_back(theirs[channel]);
  } else if (info_.channels > 2) {
    speakers_.resize(static_cast<std::size_t>(info_.channels));
    if (sf_command(file_.get(), SFC_GET_CHANNEL_MAP_INFO, speakers_.data(), info_.channels * int{sizeof(int)}) ==
        SF_FALSE)
      speakers_.clear();
  }
}

void Source::Open() {
  std::error_code ignored;
  if (path_ == "-" && lseek(STDIN_FILENO, 0, SEEK_CUR) >= 0) path_ = "/dev/stdin";
  if (path_ == "-") pipe_.reset(fdopen(STDIN_FILENO, "rb"));
  if (!pipe_ && std::filesystem::is_other(path_, ignored)) pipe_.reset(std::fopen(path_.c_str(), "rb"));
  file_.reset(pipe_ ? sf_open_fd(fileno(pipe_.get()), SFM_READ, &info_, SF_FALSE)
                    : sf_open(path_.c_str(), SFM_READ, &info_));
  if (!file_) throw std::runtime_error("cannot read " + path_ + " as audio: " + sf_strerror(nullptr));
  frames_ = static_cast<double>(info_.frames);
  if (!IsOgg(info_) || pipe_ || links_.emplace(path_).count() == 1) return;
  frames_ = 0;
  for (std::size_t index = links_->count(); index-- > 0;) {
    OpenLink(index);
    frames_ += static_cast<double>(info_.frames);
  }
}

void Source::OpenLink(std::size_t index) {
  const std::string name = "part " + std::to_string(index + 1) + " of " + path_;
  const auto form = [](const SF_INFO& info) {
    return std::to_string(info.channels) + " channels at " + std::to_string(info.samplerate) + " Hz";
  };
  SF_INFO info{};
  file_.reset();
  file_.reset(links_.value().Open(index, info));
  if (!file_) throw std::runtime_error("cannot read " + name + " as audio: " + sf_strerror(nullptr));
  if (form(info) != form(info_))
    throw std::runtime_error(name + " has " + form(info) + ", but one WAV file cannot join that to " + form(info_));
  info_ = info;
  link_ = index;
  position_ = 0;
}

std::vector<float> Source::Read(std::size_t frames) {
  std::vector<float> samples = ReadLink(frames);
  while (samples.empty() && links_ && link_ + 1 < links_->count()) {
    earlier_damage_ = Damage();
    OpenLink(link_ + 1);
    samples = ReadLink(frames);
  }
  if (samples.empty() && pipe_ && IsOgg(info_) && HasOggPage(fileno(pipe_.get())))
    throw std::runtime_error(path_ + " joins several Ogg streams, which can be read from a file but not from a pipe");
  return samples;
}

std::vector<float> Source::ReadLink(std::size_t frames) {
  std::vector<float> samples;
  if (!file_) {
    for (; samples.size() < frames && position_ < info_.frames; ++position_) {
      const double seconds = static_cast<double>(position_) / info_.samplerate;
      samples.push_back(static_cast<float>(0.5 * std::sin(600 * std::exp(1.5 * seconds))));
    }
    return samples;
  }
  samples.resize(frames * static_cast<std::size_t>(info_.channels));
  const sf_count_t count = sf_readf_float(file_.get(), samples.data(), static_cast<sf_count_t>(frames));
  position_ += count;
  // What follows the last frame, such as a tag, is no fault of the audio.
  if (sf_error(file_.get()) != SF_ERR_NO_ERROR && position_ != info_.frames)
    throw std::runtime_error("cannot read all of " + path_ +
                             ", which is damaged or cut short: " + sf_strerror(file_.get()));
  samples.resize(static_cast<std::size_t>(count * info_.channels));
  if (!std::all_of(samples.begin(), samples.end(), [](float sample) { return std::isfinite(sample); })) {
    throw std::runtime_error(path_ + " has a sample that is not a finite number");
  }
  if (order_.empty()) return samples;
  std::vector<float> ordered(samples.size());
  for (std::size_t i = 0; i < samples.size(); ++i)
    ordered[i] = samples[i - i % order_.size() + order_[i % order_.size()]];
  return ordered;
}

std::string Source::Damage() const { return earlier_damage_.empty() ? DamageOfLink() : earlier_damage_; }

// libsndfile takes what there is, and says what it missed only in its log.
std::string Source::DamageOfLink() const {
  if (!file_) return "";
  std::vector<char> log(1 << 14);
  sf_command(file_.get(), SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()));
  std::cmatch found;
  if (std::regex_search(log.data(), found, std::regex(R"((?:data|SSND|Data Size) *: (\d+) \(should be (\d+)\))")) &&
      std::stod(found[1]) > std::stod(found[2])) {
    return "its header promises " + found.str(1) + " bytes of audio, and it has " + found.str(2);
  }
  if (std::regex_search(log.data(), std::regex("end-of-stream", std::regex::icase)))
    return "it lacks the page that ends an Ogg stream";
  const bool has_fewer = info_.frames != SF_COUNT_MAX && position_ < info_.frames;
  return has_fewer ? "it has " + std::to_string(position_) + " of its " + std::to_string(info_.frames) + " frames" : "";
}

Sink::Sink(const std::string& path, const Source& source)
    : output_(path), channels_(source.info().channels), bits_(DepthOf(source.info())) {
  // A plain WAV file ends at 4 GiB.
  const bool is_huge = source.frames() * channels_ * (bits_ != 0 ? bits_ / 8 : 4) > 4e9;
  std::vector<int> speakers = source.speakers();
  const int container = is_huge ? SF_FORMAT_RF64 : speakers.empty() ? SF_FORMAT_WAV : SF_FORMAT_WAVEX;
  const int encoding = bits_ == 0    ? SF_FORMAT_FLOAT
                       : bits_ == 16 ? SF_FORMAT_PCM_16
                       : bits_ == 24 ? SF_FORMAT_PCM_24
                                     : SF_FORMAT_PCM_32;
  SF_INFO info{0, source.info().samplerate, channels_, container | encoding, 0, 0};
  file_.reset(sf_open_fd(output_.descriptor(), SFM_WRITE, &info, SF_FALSE));
  if (!file_) throw std::runtime_error("cannot write " + path + ": " + sf_strerror(nullptr));
  sf_command(file_.get(), SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE);
  if (!speakers.empty())
    sf_command(file_.get(), SFC_SET_CHANNEL_MAP_INFO, speakers.data(), channels_ * int{sizeof(int)});
}

float Sink::Stored(float sample) const {
  if (bits_ == 0) return sample;
  const auto full_scale = static_cast<float>(1U << (bits_ - 1));
  return std::clamp(std::rint(sample * full_scale), -full_scale, full_scale - (bits_ == 32 ? 128.0F : 1.0F)) /
         full_scale;
}

void Sink::Write(const std::vector<float>& interleaved) {
  const sf_count_t frames = static_cast<sf_count_t>(interleaved.size()) / channels_;
  // As integers, so that libsndfile does no rounding of its own.
  std::vector<int> integers(bits_ != 0 ? interleaved.size() : 0);
  for (std::size_t i = 0; i < integers.size(); ++i) integers[i] = static_cast<int>(Stored(interleaved[i]) * 0x1p31F);
  const sf_count_t written = bits_ != 0 ? sf_writef_int(file_.get(), integers.data(), frames)
                                        : sf_writef_float(file_.get(), interleaved.data(), frames);
  if (written != frames) throw std::runtime_error("cannot write " + output_.path() + ": " + sf_strerror(file_.get()));
}

void Sink::Finish() {
  if (sf_close(file_.release()) != 0) throw std::runtime_error("cannot finish " + output_.path());
  output_.Keep();
}

std::string FreeOutputName(const std::string& input) {
  const std::string stem = (input.empty() ? "sweep" : std::filesystem::path(input).stem().string()) + ".simdct";
  std::string name = stem + ".wav";
  for (int number = 2; std::filesystem::exists(std::filesystem::symlink_status(name)); ++number)
    name = stem + "-" + std::to_string(number) + ".wav";
  return name;
}

}  // namespace demo
