#include "mdct/engine.h"

#include <algorithm>

#include "base/aligned_array.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

// PlanLine would link the kernels of every type.
template <class T>
StepPtr<T> PlanTypeFour(const Sum& sum, Targets targets) {
  return Solve(LineSolvers<T, 4>(), LineProblem{sum, targets});
}

}  // namespace

template <class T>
MdctEngine<T>::MdctEngine(std::size_t n, const MdctOptions& options)
    : n_(n),
      frame_size_(AlignedCount<T>(n)),
      stride_(options.coefficient_stride == 0 ? 1 : options.coefficient_stride),
      is_packed_(stride_ == 1),
      targets_(TargetsFrom(options.target)),
      kernels_(KernelsFor<LappingKernels<T>>(WidestWithin<T>(targets_, n / 2))),
      forward_(PlanTypeFour<T>({Kind::dct4, n, -options.forward_scale}, targets_)),
      // The middle of the frame is the negated DCT-IV in reverse, which costs a DST-IV nothing extra.
      inverse_(PlanTypeFour<T>({Kind::dst4, n, -2.0L * options.inverse_scale / static_cast<long double>(n),
                                /*orthogonal=*/false, /*alternating=*/true},
                               targets_)),
      scratch_size_(frame_size_ + std::max(forward_->scratch_size(), inverse_->scratch_size())),
      gather_({1, 1, 1}, {n, stride_, 1}, targets_),
      scatter_({1, 1, 1}, {n, 1, stride_}, targets_) {}

template <class T>
std::string MdctEngine<T>::Describe() const {
  return std::string(targets_.front().name) + ": fold, then " + forward_->Describe() + "; back by " +
         inverse_->Describe() + ", then unfold";
}

template class MdctEngine<float>;
template class MdctEngine<double>;

}  // namespace simdct::detail
