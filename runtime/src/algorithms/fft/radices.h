// How a DFT on whole vectors is factored into passes.

#ifndef SIMDCT_ALGORITHMS_FFT_RADICES_H_
#define SIMDCT_ALGORITHMS_FFT_RADICES_H_

#include <cstddef>
#include <vector>

#include "cpu/targets.h"

namespace simdct::detail {

// The middle passes take what these two leave. With no leaf, the outer pass is the only one.
struct Radices {
  std::size_t outer = 0;
  std::size_t leaf = 0;
};

// Whether the manifest has a radix for each prime factor of `size`. The functions below take only such sizes.
bool HasRadices(std::size_t size);

// The radices of the middle passes whose product is `size`.
std::vector<std::size_t> MiddleRadices(std::size_t size);

struct RatedRadices {
  Radices radices;
  double cost;  // an estimate of the instructions per vector
};

// An estimate of the instructions per vector for a codelet that keeps `live` vectors in registers.
double PassCost(std::size_t radix, std::size_t live, const Target& target);

// Every way to run a real DFT of `size` rows. An even leaf leaves no bin conjugated.
std::vector<RatedRadices> RealFftChoices(std::size_t size, bool shifted, bool even_leaf, const Target& target);

}  // namespace simdct::detail

#endif
