// How a DFT on whole vectors is factored into passes, and what they cost. A cost is an estimate of instructions.

#ifndef SIMDCT_ALGORITHMS_FFT_RADICES_H_
#define SIMDCT_ALGORITHMS_FFT_RADICES_H_

#include <cstddef>
#include <optional>
#include <vector>

#include "algorithms/fft/kernels.h"

namespace simdct::detail {

// The middle passes take what these two leave. There may be no leaf.
struct Radices {
  std::size_t outer = 0;
  std::size_t leaf = 0;
};

struct RatedRadices {
  Radices radices;
  double cost;  // per vector
};

// Whether a radix is a prime that has no codelet.
bool IsGenericRadix(std::size_t radix);

// The radices of the middle passes whose product is `size`.
std::vector<std::size_t> MiddleRadices(std::size_t size);

// Per vector, for a codelet that keeps `live` vectors in registers.
double PassCost(std::size_t radix, std::size_t live, const Target& target);

// The cheapest size of a convolution from `least` slots up, among the multiples of `unit` that need only codelets.
struct ConvolutionSize {
  std::size_t slots;
  double cost;  // of all the middle passes, both ways
};

// `extra_cost` is what the convolution spends on each slot besides.
ConvolutionSize BestConvolution(std::size_t least, std::size_t unit, double extra_cost, const Target& target);

// The size of the convolutions for a generic radix, or 0 if its matrix is cheaper.
std::size_t RaderSlots(std::size_t prime, const Target& target);

// Every way to run a real DFT of `size` rows. Only a split has its further outer radices, and needs an even leaf,
// which leaves no bin conjugated.
std::vector<RatedRadices> RealFftChoices(std::size_t size, Dft dft, bool for_split, const Target& target);

std::optional<RatedRadices> Cheapest(const std::vector<RatedRadices>& choices);

}  // namespace simdct::detail

#endif
