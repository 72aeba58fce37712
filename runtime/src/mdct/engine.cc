#include "mdct/engine.h"

#include <algorithm>

#include "base/aligned_array.h"
#include "base/cold.h"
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

// The middle of the frame is the inverse's DCT-IV in reverse, which costs a DST-IV nothing extra.
Sum Reversed(Sum sum) {
  sum.kind = Kind::dst4;
  sum.alternating = true;
  return sum;
}

}  // namespace

Sum ForwardSum(std::size_t n, const MdctOptions& options) { return {Kind::dct4, n, -options.forward_scale}; }

Sum InverseSum(std::size_t n, const MdctOptions& options) {
  return {Kind::dct4, n, (Wide(-2) / static_cast<double>(n) * options.inverse_scale).ToHeadTail()};
}

template <class T>
MdctEngine<T>::MdctEngine(std::size_t n, bool is_windowed, const MdctOptions& options, Targets targets)
    : n_(n),
      frame_size_(AlignedCount<T>(n)),
      stride_(options.coefficient_stride == 0 ? 1 : options.coefficient_stride),
      is_packed_(stride_ == 1),
      targets_(MdctTargets<T>(n, options, targets)),
      kernels_(KernelsFor<LappingKernels<T>>(WidestWithin<T>(targets_, n / 2))),
      forward_(PlanTypeFour<T>(ForwardSum(n, options), targets_)),
      inverse_(PlanTypeFour<T>(Reversed(InverseSum(n, options)), targets_)),
      folding_(PlanLapped<T>(ForwardSum(n, options), Lapping::folds, is_windowed, targets_)),
      unfolding_(PlanLapped<T>(InverseSum(n, options), Lapping::unfolds, is_windowed, targets_)),
      gather_({1, 1, 1}, {n, stride_, 1}, targets_),
      scatter_({1, 1, 1}, {n, 1, stride_}, targets_) {
  for (const Step<T>* step : {forward_.get(), inverse_.get(), folding_.get(), unfolding_.get()}) {
    if (step != nullptr) scratch_size_ = std::max(scratch_size_, frame_size_ + step->scratch_size());
  }
}

template <class T>
SIMDCT_COLD std::string MdctEngine<T>::Describe() const {
  return std::string(targets_.front().name) + ": " +
         (folding_ ? "folding " + folding_->Describe() : "fold, then " + forward_->Describe()) + "; back by " +
         (unfolding_ ? "unfolding " + unfolding_->Describe() : inverse_->Describe() + ", then unfold");
}

template class MdctEngine<float>;
template class MdctEngine<double>;

}  // namespace simdct::detail
