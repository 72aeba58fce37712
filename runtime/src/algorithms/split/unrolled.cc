#include "algorithms/split/unrolled.h"

#include <algorithm>

#include "algorithms/split/cross_tables.h"
#include "algorithms/split/spine.h"
#include "base/cold.h"
#include "math/wide.h"

namespace simdct::detail {
namespace {

template <class T>
AlignedArray<T> SpineMatrix(const Sum& sum, const SplitGeometry& geometry, const Target& target) {
  const Sum spine = SpineSum(sum, geometry.cross_radix);
  const SumMatrix<T> matrix(spine, target);
  const std::size_t pitch = geometry.half_rows + geometry.lanes;
  AlignedArray<T> entries(spine.n * pitch);
  for (std::size_t i = 0; i < spine.n; ++i) {
    const Wide weight = geometry.sine ? 1 : Wide(sum.InputWeight(i * geometry.cross_radix)) / spine.InputWeight(i);
    T* row = entries.data() + i * pitch;
    matrix.FillColumn(i, {0, geometry.half_rows + 1}, TablePlace<T>::Reals(row), weight.ToHeadTail());
    std::fill(row + geometry.half_rows + 1, row + pitch, row[geometry.half_rows]);
  }
  return entries;
}

template <class T>
class Unrolled final : public Step<T> {
 public:
  Unrolled(const Sum& sum, const Target& target, const UnrolledKernel<T>& kernel, const SumMatrix<T>& matrix)
      : sum_(sum),
        target_(target),
        geometry_(GeometryOf(sum, kernel.cross_radix, kernel.lanes)),
        twiddles_(sum, geometry_, matrix.roots()) {
    SIMDCT_ASSERT(geometry_.edge_count() <= 1);
    if (geometry_.edge_count() == 1) edge_matrix_ = EdgeMatrix(sum, geometry_, geometry_.Edge(0), matrix);
    if (geometry_.type == 1) spine_matrix_ = SpineMatrix<T>(sum, geometry_, target);
    context_ = {twiddles_.slots(), edge_matrix_.data(), spine_matrix_.data(), static_cast<T>(sum.OutputWeight(0)),
                static_cast<T>(geometry_.outer_back_sign())};
    this->RunsKernel(kernel.For(sum), &context_);
  }

  SIMDCT_COLD std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " unrolled split: outer " + std::to_string(2 * geometry_.half_rows) +
           ", cross " + std::to_string(geometry_.cross_radix) + "]";
  }

 private:
  Sum sum_;
  const Target& target_;
  SplitGeometry geometry_;
  CrossTwiddles<T> twiddles_;
  AlignedArray<T> edge_matrix_, spine_matrix_;
  UnrolledTables<T> context_{};
};

}  // namespace

template <class T>
StepPtr<T> MakeUnrolled(const Sum& sum, const Target& target, const UnrolledKernel<T>& kernel) {
  return std::make_unique<Unrolled<T>>(sum, target, kernel, SumMatrix<T>(sum, target));
}

template StepPtr<float> MakeUnrolled(const Sum&, const Target&, const UnrolledKernel<float>&);
template StepPtr<double> MakeUnrolled(const Sum&, const Target&, const UnrolledKernel<double>&);

}  // namespace simdct::detail
