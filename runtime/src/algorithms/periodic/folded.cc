// With an even n, the sums x[j] + x[n - j] meet only cosines, and the differences only sines. So the real parts are a
// DCT-I of the sums, and the imaginary parts a DST-I of the differences. Alternating signs reverse the outputs of a
// DST-I, which puts those into the halfcomplex order. The way back is the transpose.

#include <algorithm>
#include <utility>

#include "algorithms/periodic/periodic.h"
#include "base/aligned_array.h"

namespace simdct::detail {
namespace {

template <class T>
class Folded final : public Step<T> {
 public:
  Folded(const Sum& sum, const Target& target, StepPtr<T> cosines, StepPtr<T> sines)
      : sum_(sum),
        kernels_(KernelsFor<PeriodicKernels<T>>(target)),
        cosines_(std::move(cosines)),
        sines_(std::move(sines)),
        half_(sum.n / 2),
        pitch_(AlignedCount<T>(half_ + 1)),
        end_factor_(static_cast<T>(FoldedEndFactor(sum))) {
    SIMDCT_ASSERT(sum.n % 2 == 0 && ComplexBins(sum.n) >= target.Lanes<T>());
    this->RunsExecute(this, 2 * pitch_ + std::max(cosines_->scratch_size(), sines_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const { RunOn(nullptr, in, out, scratch); }
  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    const Crew for_half = crew.For(crew.values() / 2);
    RunOn(&for_half, in, out, scratch);
  }

  std::string Describe() const override {
    return sum_.Describe() + " folded to (" + cosines_->Describe() + "; " + sines_->Describe() + ")";
  }

 private:
  void RunOn(const Crew* crew, const T* in, T* out, T* scratch) const {
    T* sums = scratch;
    T* differences = scratch + pitch_;
    T* rest = scratch + 2 * pitch_;
    if (sum_.kind == Kind::r2hc) {
      CopyEnds(in, sums);
      kernels_.fold(in, sum_.n, sums + 1, differences);
      cosines_->RunWith(crew, sums, out, rest);
      sines_->RunWith(crew, differences, out + half_ + 1, rest);
    } else {
      cosines_->RunWith(crew, in, sums, rest);
      sines_->RunWith(crew, in + half_ + 1, differences, rest);
      kernels_.unfold(sums + 1, differences, sum_.n, out);
      CopyEnds(sums, out);
    }
  }

  void CopyEnds(const T* from, T* to) const {
    to[0] = end_factor_ * from[0];
    to[half_] = end_factor_ * from[half_];
  }

  Sum sum_;
  const PeriodicKernels<T>& kernels_;
  StepPtr<T> cosines_, sines_;
  std::size_t half_, pitch_;
  T end_factor_;
};

}  // namespace

CosinesAndSines FoldedSums(const Sum& sum) {
  return {{Kind::dct1, sum.n / 2 + 1, sum.gain, sum.orthogonal}, {Kind::dst1, sum.n / 2 - 1, sum.gain}};
}

template <class T>
StepPtr<T> MakeFolded(const Sum& sum, const Target& target, StepPtr<T> cosines, StepPtr<T> sines) {
  return std::make_unique<Folded<T>>(sum, target, std::move(cosines), std::move(sines));
}

template StepPtr<float> MakeFolded(const Sum&, const Target&, StepPtr<float>, StepPtr<float>);
template StepPtr<double> MakeFolded(const Sum&, const Target&, StepPtr<double>, StepPtr<double>);

}  // namespace simdct::detail
