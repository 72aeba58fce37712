// The audio of a WAV, RF64, W64, AIFF, CAF or AU file.

#ifndef SIMDCT_EXAMPLES_DEMO_CONTAINER_PART_H_
#define SIMDCT_EXAMPLES_DEMO_CONTAINER_PART_H_

#include <memory>

#include "container.h"
#include "part.h"

namespace demo {

// Such frames are for OpenMpeg.
bool HoldsMpeg(const InputFile& file, const Container& container);
std::unique_ptr<Part> OpenContainer(const InputFile& file, const Container& container);

}  // namespace demo

#endif
