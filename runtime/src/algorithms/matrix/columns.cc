#include <vector>

#include "algorithms/matrix/kernels.h"
#include "algorithms/matrix/matrix.h"
#include "base/integers.h"
#include "tables/sum_matrix.h"

namespace simdct::detail {
namespace {

template <class T>
class MatrixColumns final : public Columns<T> {
 public:
  MatrixColumns(const Sum& sum, const Target& target)
      : sum_(sum),
        target_(target),
        lanes_(target.Lanes<T>()),
        kernel_(KernelsFor<MatrixColumnKernel<T>>(target)),
        entries_(sum.inputs() * RoundUp(sum.outputs(), kMatrixTile)) {
    const SumMatrix<T> matrix(sum, target);
    for (std::size_t j = 0; j < sum.inputs(); ++j)
      matrix.FillColumn(j, {0, sum.outputs()},
                        {entries_.data() + j * kMatrixTile, kMatrixTile, sum.inputs() * kMatrixTile, 0});
  }

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    for (std::size_t column = 0; column < vectors * lanes_; column += lanes_) {
      kernel_.run(sum_.inputs(), sum_.outputs(), entries_.data(), in + column, in_stride, out + column, out_stride,
                  scratch);
    }
  }

  std::size_t scratch_size() const override { return sum_.inputs() * lanes_; }
  std::string Describe() const override { return sum_.Describe() + " [" + target_.name + " matrix]"; }

 private:
  Sum sum_;
  const Target& target_;
  std::size_t lanes_;
  const MatrixColumnKernel<T>& kernel_;
  std::vector<T> entries_;
};

}  // namespace

template <class T>
ColumnsPtr<T> MakeMatrixColumns(const Sum& sum, const Target& target) {
  return std::make_unique<MatrixColumns<T>>(sum, target);
}

template ColumnsPtr<float> MakeMatrixColumns<float>(const Sum&, const Target&);
template ColumnsPtr<double> MakeMatrixColumns<double>(const Sum&, const Target&);

}  // namespace simdct::detail
