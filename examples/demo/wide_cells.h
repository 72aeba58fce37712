// A WAV whose samples are narrower than the cells that hold them, such as 24 bits in 4 bytes. Its header does not say
// at which end of a cell a sample lies. ALSA takes the low end, and others the high one.

#ifndef SIMDCT_EXAMPLES_DEMO_WIDE_CELLS_H_
#define SIMDCT_EXAMPLES_DEMO_WIDE_CELLS_H_

#include <optional>

#include "container.h"

namespace demo {

struct WideCells {
  int bits;   // of a sample, in a cell of 32
  int shift;  // which brings it to the high end
};

// Nothing if the samples fill their cells. Throws std::runtime_error if the samples do not settle where they lie.
std::optional<WideCells> WideCellsOf(const InputFile& file, const Container& container);

}  // namespace demo

#endif
