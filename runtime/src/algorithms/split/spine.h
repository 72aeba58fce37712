// What a split transform of type I adds to one of type II. Its inputs at the multiples of P lie on an axis of
// symmetry and get no lane. They make a type I transform with D = Q, whose outputs join the columns.

#ifndef SIMDCT_ALGORITHMS_SPLIT_SPINE_H_
#define SIMDCT_ALGORITHMS_SPLIT_SPINE_H_

#include <cstddef>
#include <string>

#include "algorithms/split/geometry.h"
#include "base/step.h"
#include "math/definition.h"

namespace simdct::detail {

// The short transform. It has the gain of the long one, and is never orthogonal.
Sum AxisSum(const Sum& sum, const SplitGeometry& geometry);

template <class T>
class AxisLane {
 public:
  AxisLane(const Sum& sum, const SplitGeometry& geometry, Targets targets);

  // Leaves a value for each column, and one for the edges, at the start of `scratch`.
  void Run(const T* in, T* scratch) const;

  // The outputs at 0 and D of an orthogonal DCT-I have a weight that no twiddle can carry.
  void WeightEnds(T* out) const {
    if (!weights_ends_) return;
    out[0] *= static_cast<T>(kSqrtHalf);
    out[last_] *= static_cast<T>(kSqrtHalf);
  }

  std::size_t values_size() const { return values_size_; }
  std::size_t scratch_size() const { return values_size_ + line_->scratch_size(); }
  std::string Describe() const { return line_->Describe(); }

 private:
  std::size_t count_, stride_, first_, last_;
  std::size_t values_size_;
  bool sine_, weights_ends_;
  StepPtr<T> line_;
};

}  // namespace simdct::detail

#endif
