// Makhoul's reduction (1980), backwards. Zip the first half of the samples with the reversed second half, and let C be
// the DCT-II of that. Then bin k of the samples' DFT is exp(i pi k / 2n) (C[k] - i C[n - k]). The way back is the
// transpose.

#include <utility>

#include "algorithms/periodic/periodic.h"
#include "base/aligned_array.h"
#include "tables/root_filler.h"

namespace simdct::detail {
namespace {

template <class T>
class Rotated final : public Step<T> {
 public:
  Rotated(const Sum& sum, const Target& target, StepPtr<T> line)
      : sum_(sum),
        kernels_(KernelsFor<PeriodicKernels<T>>(target)),
        line_(std::move(line)),
        pairs_(ComplexBins(sum.n)),
        pitch_(AlignedCount<T>(pairs_)),
        size_(AlignedCount<T>(sum.n)),
        roots_(2 * pitch_) {
    SIMDCT_ASSERT(sum.n % 2 == 1 && pairs_ >= target.Lanes<T>());
    RootFiller<T>(4 * std::uint64_t{sum.n}, target)
        .Fill(Wave::Line(1, 1), 1, {roots_.data(), 16, 16, pitch_}, 0, pairs_);
    this->RunsExecute(this, size_ + line_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const { RunOn(nullptr, in, out, scratch); }
  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    RunOn(&crew, in, out, scratch);
  }

  std::string Describe() const override { return sum_.Describe() + " rotated from " + line_->Describe(); }

 private:
  void RunOn(const Crew* crew, const T* in, T* out, T* scratch) const {
    if (sum_.kind == Kind::r2hc) {
      scratch[2 * pairs_] = in[pairs_];
      kernels_.zip(in, sum_.n, scratch);
      line_->RunWith(crew, scratch, scratch, scratch + size_);
      Rotate(scratch, out);
    } else {
      Rotate(in, scratch);
      line_->RunWith(crew, scratch, scratch, scratch + size_);
      kernels_.unzip(scratch, sum_.n, out);
      out[pairs_] = scratch[2 * pairs_];
    }
  }

  void Rotate(const T* from, T* to) const {
    to[0] = from[0];
    kernels_.rotate(from, sum_.n, roots_.data(), roots_.data() + pitch_, to);
  }

  Sum sum_;
  const PeriodicKernels<T>& kernels_;
  StepPtr<T> line_;
  std::size_t pairs_, pitch_, size_;
  AlignedArray<T> roots_;
};

}  // namespace

Sum RotatedSum(const Sum& sum) {
  return {sum.kind == Kind::r2hc ? Kind::dct2 : Kind::dct3, sum.n, sum.gain, sum.orthogonal};
}

template <class T>
StepPtr<T> MakeRotated(const Sum& sum, const Target& target, StepPtr<T> line) {
  return std::make_unique<Rotated<T>>(sum, target, std::move(line));
}

template StepPtr<float> MakeRotated(const Sum&, const Target&, StepPtr<float>);
template StepPtr<double> MakeRotated(const Sum&, const Target&, StepPtr<double>);

}  // namespace simdct::detail
