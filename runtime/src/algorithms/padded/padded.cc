#include "algorithms/padded/padded.h"

#include <algorithm>
#include <utility>

#include "base/aligned_array.h"
#include "math/wide.h"

namespace simdct::detail {
namespace {

template <class T>
class Padded final : public Step<T> {
 public:
  Padded(const Sum& sum, const Target& target, StepPtr<T> line)
      : sum_(sum),
        kernels_(KernelsFor<PaddingKernels<T>>(target)),
        line_(std::move(line)),
        size_(AlignedCount<T>(2 * sum.n + 3)),
        first_output_(static_cast<std::size_t>(sum.traits().twice_b - PaddedSum(sum).traits().twice_b / 2)),
        // The long transform has its own weight at position 0, and no mirror at this one's D.
        input_weights_{static_cast<T>(Wide(sum.InputWeight(0)) / PaddedSum(sum).InputWeight(0)),
                       static_cast<T>(sum.InputWeight(sum.n - 1))},
        output_weights_{static_cast<T>(sum.OutputWeight(0)), static_cast<T>(sum.OutputWeight(sum.n - 1))} {
    SIMDCT_ASSERT(sum.n >= 2 && sum.n >= target.Lanes<T>());
    this->RunsExecute(this, size_ + line_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    std::fill(std::copy_n(in, sum_.n, scratch), scratch + size_, T{0});
    WeightEnds(input_weights_, scratch);
    line_->Run(scratch, scratch, scratch + size_);
    kernels_.every_other(scratch + first_output_, sum_.n, out);
    WeightEnds(output_weights_, out);
  }

  std::string Describe() const override { return sum_.Describe() + " padded to " + line_->Describe(); }

 private:
  void WeightEnds(const T (&weights)[2], T* data) const {
    if (weights[0] != 1) data[0] *= weights[0];
    if (weights[1] != 1) data[sum_.n - 1] *= weights[1];
  }

  Sum sum_;
  const PaddingKernels<T>& kernels_;
  StepPtr<T> line_;
  std::size_t size_, first_output_;
  T input_weights_[2], output_weights_[2];
};

}  // namespace

Sum PaddedSum(const Sum& sum) {
  SIMDCT_ASSERT(sum.type() >= 5);
  const auto period = static_cast<std::size_t>(sum.period());
  if (sum.traits().twice_a == 1) return {sum.traits().sine ? Kind::dst2 : Kind::dct2, period, sum.gain};
  return sum.traits().sine ? Sum{Kind::dst1, period - 1, sum.gain} : Sum{Kind::dct1, period + 1, sum.gain};
}

template <class T>
StepPtr<T> MakePadded(const Sum& sum, const Target& target, StepPtr<T> line) {
  return std::make_unique<Padded<T>>(sum, target, std::move(line));
}

template StepPtr<float> MakePadded(const Sum&, const Target&, StepPtr<float>);
template StepPtr<double> MakePadded(const Sum&, const Target&, StepPtr<double>);

}  // namespace simdct::detail
