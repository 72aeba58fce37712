// Where the demo's samples come from, and where they go.

#ifndef SIMDCT_EXAMPLES_DEMO_AUDIO_FILES_H_
#define SIMDCT_EXAMPLES_DEMO_AUDIO_FILES_H_

#include <sndfile.h>

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace demo {

using SoundFile = std::unique_ptr<SNDFILE, int (*)(SNDFILE*)>;

// An audio file, or with an empty path two seconds of a sweep. Errors are std::runtime_error.
class Source {
 public:
  explicit Source(const std::string& path);

  // Up to `frames` interleaved frames. Empty at the end.
  std::vector<float> Read(std::size_t frames);
  const SF_INFO& info() const { return info_; }

 private:
  std::string path_;
  SF_INFO info_{};
  SoundFile file_{nullptr, sf_close};
  sf_count_t position_ = 0;
};

// A new WAV file. It never replaces one that exists, and is removed again unless it is finished.
class Sink {
 public:
  Sink(std::string path, const SF_INFO& source);
  Sink(const Sink&) = delete;
  Sink& operator=(const Sink&) = delete;
  ~Sink();

  void Write(const std::vector<float>& interleaved);
  void Finish();

 private:
  std::string path_;
  int channels_;
  SoundFile file_{nullptr, sf_close};
  bool finished_ = false;
};

// A name in the current folder, after the input's, that no file has yet.
std::string FreeOutputName(const std::string& input);

}  // namespace demo

#endif
