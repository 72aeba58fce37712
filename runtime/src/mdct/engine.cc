#include "mdct/engine.h"

#include <algorithm>

#include "math/wide.h"
#include "planner/lapped.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

// PlanLine would link the kernels of every type.
template <class T>
StepPtr<T> PlanTypeFour(const Sum& sum, Targets targets) {
  return Solve(LineSolvers<T, 4>(), LineProblem{sum, targets});
}

template <class T>
AlignedArray<T> AlignedCopy(const T* values, std::size_t count) {
  if (values == nullptr) return {};
  AlignedArray<T> copy(count);
  std::copy_n(values, count, copy.data());
  return copy;
}

HeadTail InverseGain(std::size_t n, const MdctOptions& options) {
  return (Wide(-2) / static_cast<double>(n) * options.inverse_scale).ToHeadTail();
}

}  // namespace

template <class T>
MdctEngine<T>::MdctEngine(std::size_t n, const T* window, const MdctOptions& options, Targets targets)
    : n_(n),
      frame_size_(AlignedCount<T>(n)),
      stride_(options.coefficient_stride == 0 ? 1 : options.coefficient_stride),
      is_packed_(stride_ == 1),
      targets_(ForGain(ForGain(ForType<T>(targets), options.forward_scale), InverseGain(n, options).head)),
      kernels_(KernelsFor<LappingKernels<T>>(WidestWithin<T>(targets_, n / 2))),
      window_(AlignedCopy(window, 2 * n)),
      forward_(PlanTypeFour<T>({Kind::dct4, n, -options.forward_scale}, targets_)),
      // The middle of the frame is the negated DCT-IV in reverse, which costs a DST-IV nothing extra.
      inverse_(PlanTypeFour<T>({Kind::dst4, n, InverseGain(n, options),
                                /*orthogonal=*/false, /*alternating=*/true},
                               targets_)),
      folding_(PlanLapped<T>({Kind::dct4, n, -options.forward_scale}, Lapping::folds, window_.data(), targets_)),
      unfolding_(PlanLapped<T>({Kind::dct4, n, InverseGain(n, options)}, Lapping::unfolds, window_.data(), targets_)),
      gather_({1, 1, 1}, {n, stride_, 1}, targets_),
      scatter_({1, 1, 1}, {n, 1, stride_}, targets_) {
  for (const Step<T>* step : {forward_.get(), inverse_.get(), folding_.get(), unfolding_.get()}) {
    if (step != nullptr) scratch_size_ = std::max(scratch_size_, frame_size_ + step->scratch_size());
  }
}

template <class T>
std::string MdctEngine<T>::Describe() const {
  return std::string(targets_.front().name) + ": " +
         (folding_ ? "folding " + folding_->Describe() : "fold, then " + forward_->Describe()) + "; back by " +
         (unfolding_ ? "unfolding " + unfolding_->Describe() : inverse_->Describe() + ", then unfold");
}

template class MdctEngine<float>;
template class MdctEngine<double>;

}  // namespace simdct::detail
