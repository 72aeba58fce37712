// One FLAC stream, through libFLAC. libsndfile tells neither where a stream ends nor when its rate changes.

#ifndef SIMDCT_EXAMPLES_DEMO_FLAC_PART_H_
#define SIMDCT_EXAMPLES_DEMO_FLAC_PART_H_

#include <memory>

#include "part.h"

namespace demo {

std::unique_ptr<Part> OpenFlac(const InputFile& file, Offset start);

}  // namespace demo

#endif
