// One unbroken run of MP3 or MP2 frames, through libmpg123. libsndfile stops at a length that it may only have guessed.

#ifndef SIMDCT_EXAMPLES_DEMO_MPEG_PART_H_
#define SIMDCT_EXAMPLES_DEMO_MPEG_PART_H_

#include <memory>
#include <optional>

#include "part.h"

namespace demo {

// A frame has only these few bits to be known by, so other bytes often have them too.
bool HasMpegSync(const InputFile& file, Offset at);
// Where the next run starts, from `from` on.
std::optional<Offset> FindMpeg(const InputFile& file, Offset from);
std::unique_ptr<Part> OpenMpeg(const InputFile& file, Offset start);

}  // namespace demo

#endif
