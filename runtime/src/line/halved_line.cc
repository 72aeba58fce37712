#include <algorithm>

#include "kernels/moves.h"
#include "line/lines.h"
#include "tables/aligned_array.h"

namespace simdct::detail {
namespace {

// The reduction to a real FFT of D points with a running sum would be cheaper, and loses digits as D grows.
template <class T>
class HalvedLine final : public Step<T> {
 public:
  HalvedLine(const Sum& sum, Targets targets)
      : sum_(sum),
        moves_(KernelsOf<MoveKernels, T>(WidestWithin<T>(targets, sum.n / 2))),
        of_sums_(PlanLine<T>(Halve(sum).of_sums, targets)),
        of_differences_(PlanLine<T>(Halve(sum).of_differences, targets)),
        pitch_(AlignedCount<T>(sum.n / 2 + 1)),
        weights_ends_(sum.orthogonal && sum.kind == Kind::dct1) {
    this->RunsExecute(this, 2 * pitch_ + std::max(of_sums_->scratch_size(), of_differences_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const {
    const std::size_t half = sum_.n / 2;
    T* sums = scratch;
    T* differences = scratch + pitch_;
    sums[half] = 2 * in[half];
    moves_.fold(in, sum_.n, sums, differences);
    if (weights_ends_) {
      sums[0] *= static_cast<T>(2 * kSqrtHalf);
      differences[0] *= static_cast<T>(2 * kSqrtHalf);
    }
    of_differences_->Run(differences, differences, scratch + 2 * pitch_);
    of_sums_->Run(sums, sums, scratch + 2 * pitch_);
    moves_.interleave[0]({2, half, Signed(pitch_), 2}, sums, out);
    out[2 * half] = sums[half];
    if (weights_ends_) {
      out[0] *= static_cast<T>(kSqrtHalf);
      out[2 * half] *= static_cast<T>(kSqrtHalf);
    }
  }

  std::string Describe() const override {
    return sum_.Describe() + " as halves (" + of_differences_->Describe() + "; " + of_sums_->Describe() + ")";
  }

 private:
  Sum sum_;
  const MoveKernels<T>& moves_;
  StepPtr<T> of_sums_, of_differences_;
  std::size_t pitch_;
  bool weights_ends_;
};

}  // namespace

template <class T>
StepPtr<T> MakeHalvedLine(const Sum& sum, Targets targets) {
  return std::make_unique<HalvedLine<T>>(sum, targets);
}

template StepPtr<float> MakeHalvedLine<float>(const Sum&, Targets);
template StepPtr<double> MakeHalvedLine<double>(const Sum&, Targets);

}  // namespace simdct::detail
