#include "audio_files.h"

#include <fcntl.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <utility>

namespace demo {

Source::Source(const std::string& path) : path_(path) {
  if (path.empty()) {
    info_ = {96000, 48000, 1, 0, 0, 0};
    return;
  }
  file_.reset(sf_open(path.c_str(), SFM_READ, &info_));
  if (!file_) throw std::runtime_error("cannot read " + path + " as audio: " + sf_strerror(nullptr));
}

std::vector<float> Source::Read(std::size_t frames) {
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
  if (sf_error(file_.get()) != SF_ERR_NO_ERROR)
    throw std::runtime_error("cannot read all of " + path_ + ": " + sf_strerror(file_.get()));
  samples.resize(static_cast<std::size_t>(count * info_.channels));
  if (!std::all_of(samples.begin(), samples.end(), [](float sample) { return std::isfinite(sample); })) {
    throw std::runtime_error(path_ + " has a sample that is not a finite number");
  }
  return samples;
}

Sink::Sink(std::string path, const SF_INFO& source) : path_(std::move(path)), channels_(source.channels) {
  const int descriptor = open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
  if (descriptor < 0) throw std::runtime_error("cannot create " + path_ + ": " + std::strerror(errno));
  // A plain WAV file ends at 4 GiB.
  const bool is_huge = static_cast<double>(source.frames) * source.channels * 2 > 4e9;
  SF_INFO info{0, source.samplerate, source.channels, (is_huge ? SF_FORMAT_RF64 : SF_FORMAT_WAV) | SF_FORMAT_PCM_16, 0,
               0};
  file_.reset(sf_open_fd(descriptor, SFM_WRITE, &info, SF_TRUE));
  if (!file_) {
    std::remove(path_.c_str());
    throw std::runtime_error("cannot write " + path_ + ": " + sf_strerror(nullptr));
  }
  sf_command(file_.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
  sf_command(file_.get(), SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE);
}

Sink::~Sink() {
  if (!finished_) std::remove(path_.c_str());
}

void Sink::Write(const std::vector<float>& interleaved) {
  const sf_count_t frames = static_cast<sf_count_t>(interleaved.size()) / channels_;
  if (sf_writef_float(file_.get(), interleaved.data(), frames) != frames)
    throw std::runtime_error("cannot write " + path_ + ": " + sf_strerror(file_.get()));
}

void Sink::Finish() {
  if (sf_close(file_.release()) != 0) throw std::runtime_error("cannot finish " + path_);
  finished_ = true;
}

std::string FreeOutputName(const std::string& input) {
  const std::string stem = (input.empty() ? "sweep" : std::filesystem::path(input).stem().string()) + ".simdct";
  std::string name = stem + ".wav";
  for (int number = 2; std::filesystem::exists(std::filesystem::symlink_status(name)); ++number)
    name = stem + "-" + std::to_string(number) + ".wav";
  return name;
}

}  // namespace demo
