#include "algorithms/split/spine.h"

#include "base/aligned_array.h"
#include "planner/line.h"

namespace simdct::detail {

Sum AxisSum(const Sum& sum, const SplitGeometry& geometry) {
  return {sum.kind, geometry.sine ? geometry.half_rows - 1 : geometry.half_rows + 1, sum.gain};
}

template <class T>
AxisLane<T>::AxisLane(const Sum& sum, const SplitGeometry& geometry, Targets targets)
    : count_(AxisSum(sum, geometry).n),
      stride_(geometry.cross_radix),
      first_(geometry.sine ? stride_ - 1 : 0),
      last_(sum.n - 1),
      values_size_(AlignedCount<T>(geometry.half_rows + 1)),
      sine_(geometry.sine),
      weights_ends_(sum.orthogonal && !sine_),
      line_(PlanLine<T>(AxisSum(sum, geometry), targets)) {}

template <class T>
void AxisLane<T>::Run(const T* in, T* scratch) const {
  for (std::size_t i = 0; i < count_; ++i) scratch[i] = in[first_ + i * stride_];
  if (weights_ends_) {
    scratch[0] *= static_cast<T>(2 * kSqrtHalf);
    scratch[count_ - 1] *= static_cast<T>(2 * kSqrtHalf);
  }
  line_->Run(scratch, scratch, scratch + values_size_);
  if (sine_) scratch[count_] = scratch[count_ + 1] = 0;
}

template class AxisLane<float>;
template class AxisLane<double>;

}  // namespace simdct::detail
