// One link of an Ogg file, in Vorbis or Opus.

#ifndef SIMDCT_EXAMPLES_DEMO_OGG_PART_H_
#define SIMDCT_EXAMPLES_DEMO_OGG_PART_H_

#include <memory>

#include "part.h"

namespace demo {

struct OggLink {
  Offset start, end;
  int streams = 0;  // side by side, of which only the first is decoded
  bool is_finished = false;
};

OggLink OggLinkAt(const InputFile& file, Offset start);
std::unique_ptr<Part> OpenOgg(const InputFile& file, const OggLink& link);

}  // namespace demo

#endif
