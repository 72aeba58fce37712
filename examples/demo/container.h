// Where the samples lie in WAV, RF64, W64, AIFF, CAF and AU. A writer that cannot go back to its header, or that is
// interrupted, leaves a made-up size there. libsndfile takes that size at its word.

#ifndef SIMDCT_EXAMPLES_DEMO_CONTAINER_H_
#define SIMDCT_EXAMPLES_DEMO_CONTAINER_H_

#include <optional>
#include <string>

#include "input_file.h"

namespace demo {

struct Container {
  Offset start = 0, samples = 0, samples_end = 0, end = 0;
  Offset missing = 0;  // bytes of samples that the header promises in vain
  bool is_big_endian = false;
  // The header's field for the size of the samples, and what that should hold.
  Offset size_field = 0;
  std::string true_size;
  std::optional<Offset> wav_format;  // the contents of the "fmt " chunk
};

// Nothing if none starts here. Throws std::runtime_error if one does, but ends before its samples.
std::optional<Container> ContainerAt(const InputFile& file, Offset start);

}  // namespace demo

#endif
