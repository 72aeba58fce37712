// A split that is short enough to run as one straight-line kernel, with no work memory. geometry.h has its identity.

#ifndef SIMDCT_ALGORITHMS_SPLIT_UNROLLED_H_
#define SIMDCT_ALGORITHMS_SPLIT_UNROLLED_H_

#include <cstddef>

#include "base/span.h"
#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

template <class T>
struct UnrolledTables {
  const T* twiddles;
  const T* edge_matrix;
  const T* spine_matrix;  // type I: per input of the spine, its weights in the bins and then in the edge
  T end_weight;           // DCT-I: of the first and the last output
  T back_sign;            // DST-IV: of the mirrored inputs
};

template <class T>
struct UnrolledKernel {
  std::size_t half_period, cross_radix, lanes;
  EntryFunction<T> cosine, sine, alternating;  // the context is an UnrolledTables

  // May be null.
  EntryFunction<T> For(const Sum& sum) const {
    return sum.alternating ? alternating : sum.traits().sine ? sine : cosine;
  }
};

template <class T, int kType>
struct UnrolledKernels : Span<const UnrolledKernel<T>> {};

// Null if the manifest lacks the length.
template <class T, int kType>
const UnrolledKernel<T>* FindUnrolled(const Sum& sum, const Target& target) {
  return FindIn(KernelsFor<UnrolledKernels<T, kType>>(target), [&](const UnrolledKernel<T>& kernel) {
    return kernel.half_period == sum.half_period() && kernel.For(sum) != nullptr;
  });
}

template <class T>
StepPtr<T> MakeUnrolled(const Sum& sum, const Target& target, const UnrolledKernel<T>& kernel);

}  // namespace simdct::detail

#endif
