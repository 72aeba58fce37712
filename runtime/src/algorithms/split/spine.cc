#include "algorithms/split/spine.h"

#include <utility>

#include "base/aligned_array.h"

namespace simdct::detail {

Sum SpineSum(const Sum& sum, std::size_t cross_radix) {
  const std::size_t half_rows = sum.half_period() / cross_radix;
  return {sum.kind, sum.traits().sine ? half_rows - 1 : half_rows + 1, sum.gain};
}

template <class T>
Spine<T>::Spine(const Sum& sum, const SplitGeometry& geometry, StepPtr<T> line)
    : count_(SpineSum(sum, geometry.cross_radix).n),
      stride_(geometry.cross_radix),
      first_(geometry.sine ? stride_ - 1 : 0),
      last_(sum.n - 1),
      results_size_(AlignedCount<T>(geometry.half_rows + 1)),
      sine_(geometry.sine),
      weights_ends_(sum.orthogonal && !sine_),
      line_(std::move(line)) {}

template <class T>
void Spine<T>::Run(const T* in, T* scratch) const {
  for (std::size_t i = 0; i < count_; ++i) scratch[i] = in[first_ + i * stride_];
  if (weights_ends_) {
    scratch[0] *= static_cast<T>(kSqrtTwo);
    scratch[count_ - 1] *= static_cast<T>(kSqrtTwo);
  }
  line_->Run(scratch, scratch, scratch + results_size_);
  if (sine_) scratch[count_] = scratch[count_ + 1] = 0;
}

template class Spine<float>;
template class Spine<double>;

}  // namespace simdct::detail
