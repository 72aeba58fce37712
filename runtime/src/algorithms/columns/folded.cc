// A real DFT of columns of even length is a DCT-I of the sums x[j] + x[n - j], and a DST-I of the differences, whose
// rows go to the output from its end backwards. The way back is the transpose.

#include <algorithm>
#include <utility>

#include "algorithms/columns/columns.h"
#include "base/aligned_array.h"

namespace simdct::detail {
namespace {

template <class T>
class FoldedColumns final : public Columns<T> {
 public:
  FoldedColumns(const Sum& sum, const Target& target, ColumnsPtr<T> cosines, ColumnsPtr<T> negated_sines)
      : sum_(sum),
        lanes_(target.Lanes<T>()),
        kernels_(KernelsFor<ReductionKernels<T>>(target)),
        cosines_(std::move(cosines)),
        sines_(std::move(negated_sines)),
        pitch_(AlignedCount<T>((sum.n / 2 + 1) * lanes_)),
        end_factor_(static_cast<T>(FoldedEndFactor(sum))) {}

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    const std::ptrdiff_t last = Signed(sum_.n - 1);
    const std::ptrdiff_t packed = Signed(lanes_);
    T* sums = scratch;
    T* differences = scratch + pitch_;
    T* rest = scratch + 2 * pitch_;
    for (std::size_t column = 0; column < vectors * lanes_; column += lanes_) {
      const T* from = in + column;
      T* to = out + column;
      if (sum_.kind == Kind::r2hc) {
        kernels_.fold_rows(from + in_stride, in_stride, sum_.n - 1, sums + packed, differences);
        CopyEnds(from, in_stride, sums, packed);
        cosines_->Run(sums, packed, to, out_stride, 1, rest);
        sines_->Run(differences, packed, to + last * out_stride, -out_stride, 1, rest);
      } else {
        cosines_->Run(from, in_stride, sums, packed, 1, rest);
        sines_->Run(from + last * in_stride, -in_stride, differences, packed, 1, rest);
        kernels_.unfold_rows(sums + packed, differences, sum_.n - 1, to + out_stride, out_stride);
        CopyEnds(sums, packed, to, out_stride);
      }
    }
  }

  std::size_t scratch_size() const override {
    return 2 * pitch_ + std::max(cosines_->scratch_size(), sines_->scratch_size());
  }
  std::string Describe() const override {
    return sum_.Describe() + " folded to (" + cosines_->Describe() + "; " + sines_->Describe() + ")";
  }

 private:
  void CopyEnds(const T* from, std::ptrdiff_t from_stride, T* to, std::ptrdiff_t to_stride) const {
    const std::ptrdiff_t half = Signed(sum_.n / 2);
    kernels_.copy_rows(from, half * from_stride, 2, to, half * to_stride);
    kernels_.scale_vector(to, end_factor_);
    kernels_.scale_vector(to + half * to_stride, end_factor_);
  }

  Sum sum_;
  std::size_t lanes_;
  const ReductionKernels<T>& kernels_;
  ColumnsPtr<T> cosines_, sines_;
  std::size_t pitch_;
  T end_factor_;
};

}  // namespace

template <class T>
ColumnsPtr<T> MakeFoldedColumns(const Sum& sum, const Target& target, ColumnsPtr<T> cosines,
                                ColumnsPtr<T> negated_sines) {
  return std::make_unique<FoldedColumns<T>>(sum, target, std::move(cosines), std::move(negated_sines));
}

template ColumnsPtr<float> MakeFoldedColumns(const Sum&, const Target&, ColumnsPtr<float>, ColumnsPtr<float>);
template ColumnsPtr<double> MakeFoldedColumns(const Sum&, const Target&, ColumnsPtr<double>, ColumnsPtr<double>);

}  // namespace simdct::detail
