// A real DFT of one line, or its way back, from the cosine and sine transforms. Each source file opens with its
// identity.

#ifndef SIMDCT_ALGORITHMS_PERIODIC_PERIODIC_H_
#define SIMDCT_ALGORITHMS_PERIODIC_PERIODIC_H_

#include <cstddef>

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

// The bins that have both a real and an imaginary part. A target for the steps below has at most this many lanes.
inline std::size_t ComplexBins(std::size_t n) { return (n - 1) / 2; }

// For an even n from 4 up: a DCT-I and a DST-I.
struct CosinesAndSines {
  Sum cosines, sines;
};

CosinesAndSines FoldedSums(const Sum& sum);

template <class T>
StepPtr<T> MakeFolded(const Sum& sum, const Target& target, StepPtr<T> cosines, StepPtr<T> sines);

// For an odd n from 3 up: a DCT-II, or for the way back a DCT-III.
Sum RotatedSum(const Sum& sum);

template <class T>
StepPtr<T> MakeRotated(const Sum& sum, const Target& target, StepPtr<T> line);

// Each kernel moves the pairs of elements for i from 0 to before ComplexBins(n). Its arrays do not overlap.
template <class T>
struct PeriodicKernels {
  // sums[i] is x[1 + i] + x[n - 1 - i]. differences[i] is their difference, negated where i is even.
  void (*fold)(const T* x, std::size_t n, T* sums, T* differences);
  void (*unfold)(const T* sums, const T* differences, std::size_t n, T* x);  // the transpose
  // zipped[2 i] is x[i], and zipped[2 i + 1] is x[n - 1 - i].
  void (*zip)(const T* x, std::size_t n, T* zipped);
  void (*unzip)(const T* zipped, std::size_t n, T* x);
  // With a = in[1 + i] and b = in[n - 1 - i], the same places of `out` get a cos + b sin, and a sin - b cos.
  void (*rotate)(const T* in, std::size_t n, const T* cosines, const T* sines, T* out);
};

}  // namespace simdct::detail

#endif
