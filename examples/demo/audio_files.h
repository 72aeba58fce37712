// Where the demo's samples come from, and where they go.

#ifndef SIMDCT_EXAMPLES_DEMO_AUDIO_FILES_H_
#define SIMDCT_EXAMPLES_DEMO_AUDIO_FILES_H_

#include <sndfile.h>

#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "common/new_file.h"
#include "ogg_links.h"

namespace demo {

using SoundFile = std::unique_ptr<SNDFILE, int (*)(SNDFILE*)>;

// An audio file, or with an empty path two seconds of a sweep. Errors are std::runtime_error.
class Source {
 public:
  explicit Source(const std::string& path);

  // Up to `frames` interleaved frames, with the channels in WAV's order. Empty at the end.
  std::vector<float> Read(std::size_t frames);
  const SF_INFO& info() const { return info_; }
  // As the headers promise, in all the links of an Ogg file.
  double frames() const { return frames_; }
  // Where each channel belongs, as SF_CHANNEL_MAP_ values. Empty if the file does not say.
  const std::vector<int>& speakers() const { return speakers_; }
  // Once it has been read: why the file seems to be cut short, or else nothing.
  std::string Damage() const;

 private:
  void Open();
  void OpenLink(std::size_t index);
  std::vector<float> ReadLink(std::size_t frames);
  std::string DamageOfLink() const;

  std::string path_;
  SF_INFO info_{};
  double frames_ = 0;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> pipe_{nullptr, std::fclose};
  std::optional<OggLinks> links_;
  std::size_t link_ = 0;
  std::string earlier_damage_;
  SoundFile file_{nullptr, sf_close};
  std::vector<int> speakers_;
  std::vector<std::size_t> order_;  // the file's channel for each of ours, if they differ
  sf_count_t position_ = 0;         // in this link
};

// A new WAV file with the range and the depth of its source.
class Sink {
 public:
  Sink(const std::string& path, const Source& source);

  // The value that the file would hold for a sample.
  float Stored(float sample) const;
  void Write(const std::vector<float>& interleaved);
  void Finish();

 private:
  examples::NewFile output_;
  int channels_;
  int bits_;  // 0 for floats
  SoundFile file_{nullptr, sf_close};
};

// A name in the current folder, after the input's, that no file has yet.
std::string FreeOutputName(const std::string& input);

}  // namespace demo

#endif
