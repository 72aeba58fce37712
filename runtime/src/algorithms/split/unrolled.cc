#include "algorithms/split/unrolled.h"

#include <algorithm>

#include "algorithms/split/cross_tables.h"
#include "algorithms/split/spine.h"

namespace simdct::detail {
namespace {

template <class T>
AlignedArray<T> SpineMatrix(const Sum& sum, const SplitGeometry& geometry) {
  const Sum spine = SpineSum(sum, geometry.cross_radix);
  const SumMatrix<T> matrix(spine);
  const std::size_t pitch = geometry.half_rows + geometry.lanes;
  AlignedArray<T> entries(spine.n * pitch);
  for (std::size_t i = 0; i < spine.n; ++i) {
    const long double weight = geometry.sine ? 1 : sum.InputWeight(i * geometry.cross_radix) / spine.InputWeight(i);
    for (std::size_t k = 0; k < pitch; ++k)
      entries[i * pitch + k] = static_cast<T>(weight * matrix.Unrounded(std::min(k, geometry.half_rows), i));
  }
  return entries;
}

template <class T>
class Unrolled final : public Step<T> {
 public:
  Unrolled(const Sum& sum, const Target& target, const UnrolledKernel<T>& kernel, const SumMatrix<T>& matrix,
           const T* window)
      : sum_(sum),
        target_(target),
        geometry_(GeometryOf(sum, kernel.cross_radix, kernel.lanes)),
        twiddles_(sum, geometry_, matrix.roots()) {
    SIMDCT_ASSERT(geometry_.edge_count() <= 1 && !geometry_.mirrors_bins());
    if (geometry_.edge_count() == 1) edge_matrix_ = EdgeMatrix(sum, geometry_, geometry_.Edge(0), matrix);
    if (geometry_.type == 1) spine_matrix_ = SpineMatrix<T>(sum, geometry_);
    context_ = {twiddles_.slots(),
                edge_matrix_.data(),
                spine_matrix_.data(),
                static_cast<T>(sum.OutputWeight(0)),
                static_cast<T>(geometry_.outer_back_sign()),
                window};
    this->RunsKernel(geometry_.sine ? kernel.sine : kernel.cosine, &context_);
  }

  std::string Describe() const override {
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
StepPtr<T> MakeUnrolled(const Sum& sum, const Target& target, const UnrolledKernel<T>& kernel, const T* window) {
  return std::make_unique<Unrolled<T>>(sum, target, kernel, SumMatrix<T>(sum), window);
}

template StepPtr<float> MakeUnrolled(const Sum&, const Target&, const UnrolledKernel<float>&, const float*);
template StepPtr<double> MakeUnrolled(const Sum&, const Target&, const UnrolledKernel<double>&, const double*);

}  // namespace simdct::detail
