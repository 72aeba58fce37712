// Where the demo's samples go.

#ifndef SIMDCT_EXAMPLES_DEMO_SINK_H_
#define SIMDCT_EXAMPLES_DEMO_SINK_H_

#include <sndfile.h>

#include <memory>
#include <string>
#include <vector>

#include "common/new_file.h"
#include "source.h"

namespace demo {

// A WAV file with the range and the depth of its source. Errors are std::runtime_error.
class Sink {
 public:
  Sink(examples::NewFile& output, const Source& source);

  // The value that the file would hold for a sample.
  float Stored(float sample) const;
  void Write(const std::vector<float>& interleaved);
  void Finish();

 private:
  examples::NewFile& output_;
  int channels_;
  int bits_;  // 0 for floats
  std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_{nullptr, sf_close};
};

// A name in the current folder, after the input's, that no file has yet.
std::string FreeOutputName(const std::string& input);

}  // namespace demo

#endif
