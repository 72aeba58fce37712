// Type I with even D is two transforms of half the size (Wang, 1984). The sums of mirrored samples give the outputs at
// even indices, and their differences the others. A real FFT of D points with a running sum would be cheaper, and loses
// digits as D grows.

#include <algorithm>

#include "algorithms/columns/columns.h"
#include "base/aligned_array.h"

namespace simdct::detail {
namespace {

template <class T>
class HalvedColumns final : public Columns<T> {
 public:
  HalvedColumns(const Sum& sum, const Target& target, ColumnsPtr<T> of_sums, ColumnsPtr<T> of_differences)
      : sum_(sum),
        lanes_(target.Lanes<T>()),
        kernels_(KernelsFor<ReductionKernels<T>>(target)),
        of_sums_(std::move(of_sums)),
        of_differences_(std::move(of_differences)),
        pitch_(AlignedCount<T>((sum.n / 2 + 1) * lanes_)) {}

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    const std::size_t half = sum_.n / 2;
    const bool weights_ends = sum_.orthogonal && sum_.kind == Kind::dct1;
    T* sums = scratch;
    T* differences = scratch + pitch_;
    for (std::size_t column = 0; column < vectors * lanes_; column += lanes_) {
      kernels_.fold_rows(in + column, in_stride, sum_.n, sums, differences);
      if (weights_ends) {
        kernels_.scale_vector(sums, static_cast<T>(kSqrtTwo));
        kernels_.scale_vector(differences, static_cast<T>(kSqrtTwo));
      }
      // The halves write alternate rows, so there is nothing to interleave.
      of_differences_->Run(differences, Signed(lanes_), out + column + out_stride, 2 * out_stride, 1,
                           scratch + 2 * pitch_);
      of_sums_->Run(sums, Signed(lanes_), out + column, 2 * out_stride, 1, scratch + 2 * pitch_);
      if (weights_ends) {
        kernels_.scale_vector(out + column, static_cast<T>(kSqrtHalf));
        kernels_.scale_vector(out + column + Signed(2 * half) * out_stride, static_cast<T>(kSqrtHalf));
      }
    }
  }

  std::size_t scratch_size() const override {
    return 2 * pitch_ + std::max(of_sums_->scratch_size(), of_differences_->scratch_size());
  }
  std::string Describe() const override {
    return sum_.Describe() + " as halves (" + of_differences_->Describe() + "; " + of_sums_->Describe() + ")";
  }

 private:
  Sum sum_;
  std::size_t lanes_;
  const ReductionKernels<T>& kernels_;
  ColumnsPtr<T> of_sums_, of_differences_;
  std::size_t pitch_;
};

}  // namespace

Halves HalvesOf(const Sum& sum) {
  SIMDCT_ASSERT(sum.type() == 1 && sum.n % 2 == 1 && sum.n >= 3);
  const bool sine = sum.traits().sine;
  return {{sine ? Kind::dst3 : Kind::dct1, sum.n / 2 + 1, sum.gain},
          {sine ? Kind::dst1 : Kind::dct3, sum.n / 2, sum.gain}};
}

template <class T>
ColumnsPtr<T> MakeHalvedColumns(const Sum& sum, const Target& target, ColumnsPtr<T> of_sums,
                                ColumnsPtr<T> of_differences) {
  return std::make_unique<HalvedColumns<T>>(sum, target, std::move(of_sums), std::move(of_differences));
}

template ColumnsPtr<float> MakeHalvedColumns(const Sum&, const Target&, ColumnsPtr<float>, ColumnsPtr<float>);
template ColumnsPtr<double> MakeHalvedColumns(const Sum&, const Target&, ColumnsPtr<double>, ColumnsPtr<double>);

}  // namespace simdct::detail
