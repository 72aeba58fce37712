#include "sink.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <stdexcept>

namespace demo {

Sink::Sink(examples::NewFile& output, const Source& source)
    : output_(output), channels_(source.form().channels), bits_(source.form().bits) {
  // A plain WAV file ends at 4 GiB.
  const bool is_huge = static_cast<double>(source.frames()) * channels_ * (bits_ != 0 ? bits_ / 8 : 4) > 4e9;
  std::vector<int> speakers = source.form().speakers;
  const int container = is_huge ? SF_FORMAT_RF64 : speakers.empty() ? SF_FORMAT_WAV : SF_FORMAT_WAVEX;
  const int encoding = bits_ == 0    ? SF_FORMAT_FLOAT
                       : bits_ == 16 ? SF_FORMAT_PCM_16
                       : bits_ == 24 ? SF_FORMAT_PCM_24
                                     : SF_FORMAT_PCM_32;
  SF_INFO info{0, source.form().rate, channels_, container | encoding, 0, 0};
  file_.reset(sf_open_fd(output_.descriptor(), SFM_WRITE, &info, SF_FALSE));
  if (!file_) throw std::runtime_error("cannot write " + output.path() + ": " + sf_strerror(nullptr));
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
