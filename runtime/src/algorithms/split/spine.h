// What a split of type I adds to one of type II. Its inputs at the multiples of P, the spine, are their own mirror
// images and get no lane. They make a transform of the same kind with D = Q, whose results join the bins as phase 0.

#ifndef SIMDCT_ALGORITHMS_SPLIT_SPINE_H_
#define SIMDCT_ALGORITHMS_SPLIT_SPINE_H_

#include <cstddef>
#include <string>

#include "algorithms/split/geometry.h"
#include "base/step.h"
#include "math/definition.h"

namespace simdct::detail {

// The short transform. It has the gain of the long one, and is never orthogonal.
Sum SpineSum(const Sum& sum, std::size_t cross_radix);

template <class T>
class Spine {
 public:
  // `line` computes the SpineSum.
  Spine(const Sum& sum, const SplitGeometry& geometry, StepPtr<T> line);

  // Leaves a result for each bin at the start of `scratch`, and at index Q that of the edges.
  void Run(const T* in, T* scratch) const;

  // The outputs at 0 and D of an orthogonal DCT-I have a weight that no twiddle can carry.
  void WeightEnds(T* out) const {
    if (!weights_ends_) return;
    out[0] *= static_cast<T>(kSqrtHalf);
    out[last_] *= static_cast<T>(kSqrtHalf);
  }

  std::size_t results_size() const { return results_size_; }
  std::size_t scratch_size() const { return results_size_ + line_->scratch_size(); }
  std::string Describe() const { return line_->Describe(); }

 private:
  std::size_t count_, stride_, first_, last_;
  std::size_t results_size_;
  bool sine_, weights_ends_;
  StepPtr<T> line_;
};

}  // namespace simdct::detail

#endif
