#ifndef SIMDCT_EXAMPLES_DEMO_SPEED_H_
#define SIMDCT_EXAMPLES_DEMO_SPEED_H_

#include <cstddef>

namespace demo {

// Checks a DCT-IV of n floats against FFTW's, then prints the time of each.
void PrintSpeedBesideFftw(std::size_t n);

}  // namespace demo

#endif
