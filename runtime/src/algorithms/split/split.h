// A split in separate passes, for any D that has a cross radix. geometry.h has its identity.

#ifndef SIMDCT_ALGORITHMS_SPLIT_SPLIT_H_
#define SIMDCT_ALGORITHMS_SPLIT_SPLIT_H_

#include <cstddef>
#include <functional>
#include <limits>

#include "algorithms/fft/radices.h"
#include "algorithms/split/cross_kernels.h"
#include "base/step.h"
#include "math/definition.h"

namespace simdct::detail {

struct SplitShape {
  const Target* target;
  std::size_t cross_radix;
  Radices radices;
  double cost;  // an estimate of the instructions per transform
};

// The kernels of one type on one target.
template <class T>
struct SplitKernels {
  FftKernels<T> fft;
  CrossKernelSet<T> cross;
};

template <class T, int kType>
SplitKernels<T> SplitKernelsFor(const Target& target) {
  return {FftKernelsFor<T, DftOfType(kType), true>(target), KernelsFor<CrossKernels<T, CrossingOfType(kType)>>(target)};
}

inline constexpr double kNoLimit = std::numeric_limits<double>::infinity();

// Visits every way to split a transform of type I to IV with these kernels, which may be none. Ways that must cost
// more than `limit` may be left out, and `visit` may lower it.
template <class T>
void ForEachSplit(const Sum& sum, const Target& target, const SplitKernels<T>& kernels,
                  const std::function<void(const SplitShape&)>& visit, const double& limit = kNoLimit);

// `spine` is for type I alone, and computes the SpineSum.
template <class T>
StepPtr<T> MakeSplit(const Sum& sum, const SplitShape& shape, const SplitKernels<T>& kernels, StepPtr<T> spine);

}  // namespace simdct::detail

#endif
