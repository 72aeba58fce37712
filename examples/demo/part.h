// One stream of audio in a file. Files that are joined end to end make a file of several parts.

#ifndef SIMDCT_EXAMPLES_DEMO_PART_H_
#define SIMDCT_EXAMPLES_DEMO_PART_H_

#include <cstddef>
#include <string>
#include <vector>

#include "input_file.h"

namespace demo {

struct Form {
  int rate = 0, channels = 0;
  int bits = 0;               // 0 where samples may exceed full scale, as those of floats and of lossy codecs do
  std::vector<int> speakers;  // for each channel its SF_CHANNEL_MAP_ value, or empty if the file does not say
};

// Errors are std::runtime_error.
class Part {
 public:
  virtual ~Part() = default;

  // Some interleaved frames, with the channels in WAV's order. Empty at the end.
  virtual std::vector<float> Read() = 0;

  // Of the frames that were read last, or else of the header.
  Form form;
  // Once all is read: where the next part could start, and why this one seems to be cut short, if it does.
  Offset end = 0;
  std::string shortfall;

 protected:
  void CheckLength(Offset frames, Offset promised) {
    if (shortfall.empty() && frames < promised)
      shortfall = "it has " + std::to_string(frames) + " of its " + std::to_string(promised) + " frames";
  }
};

}  // namespace demo

#endif
