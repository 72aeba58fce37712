// How a DFT on whole vectors is factored into passes, and what they cost. A cost is an estimate of instructions.
// The radices come from the kernel tables alone.

#ifndef SIMDCT_ALGORITHMS_FFT_RADICES_H_
#define SIMDCT_ALGORITHMS_FFT_RADICES_H_

#include <cstddef>
#include <functional>
#include <optional>

#include "algorithms/fft/radix_set.h"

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

// The radices of the middle passes whose product is `size`, if there are such. Those not on the menu are generic
// primes.
std::optional<RadixList> MiddleRadices(std::size_t size, const MiddleMenu& menu);

// Per vector, for a codelet that keeps `live` vectors in registers.
double PassCost(std::size_t radix, std::size_t live, std::size_t registers);

// The cheapest size of a convolution from `least` slots up, among the multiples of `unit` that need only codelets.
struct ConvolutionSize {
  std::size_t slots;
  double cost;  // of all the middle passes, both ways
};

// `extra_cost` is what the convolution spends on each slot besides.
ConvolutionSize BestConvolution(std::size_t least, std::size_t unit, double extra_cost, const MiddleMenu& menu);

// The size of the convolutions for a generic radix, or 0 if its matrix is cheaper.
std::size_t RaderSlots(std::size_t prime, const MiddleMenu& menu);

// Visits every way to run a real DFT of `size` rows. A split needs an even leaf, which leaves no bin conjugated.
// Ways that must cost more than `limit` may be left out, and `visit` may lower it. Large radices come first, as
// they are likely to be best.
void ForEachRealFft(std::size_t size, const FftMenu& menu, bool for_split, const double& limit,
                    const std::function<void(const RatedRadices&)>& visit);

// The cheapest of those for columns.
std::optional<RatedRadices> BestRealFft(std::size_t size, const FftMenu& menu);

}  // namespace simdct::detail

#endif
