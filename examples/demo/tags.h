// Titles, pictures and padding, which may lie before, between and after the parts of a file.

#ifndef SIMDCT_EXAMPLES_DEMO_TAGS_H_
#define SIMDCT_EXAMPLES_DEMO_TAGS_H_

#include "input_file.h"

namespace demo {

// The first place from `at` on that is neither a tag nor padding.
Offset AfterTags(const InputFile& file, Offset at);
// Where the tags at the end of the file start. Some kinds can be found only from there.
Offset StartOfLastTags(const InputFile& file);

}  // namespace demo

#endif
