#include <algorithm>

#include "algorithms/split/cross_tables.h"
#include "algorithms/split/spine.h"
#include "algorithms/split/unrolled.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

template <class T>
AlignedArray<T> AxisMatrix(const Sum& sum, const SplitGeometry& geometry) {
  if (geometry.type != 1) return {};
  const Sum axis = AxisSum(sum, geometry);
  const SumMatrix<T> matrix(axis);
  const std::size_t pitch = geometry.half_rows + geometry.lanes;
  AlignedArray<T> entries(axis.n * pitch);
  for (std::size_t i = 0; i < axis.n; ++i) {
    const long double weight = geometry.sine ? 1 : sum.InputWeight(i * geometry.cross_radix) / axis.InputWeight(i);
    for (std::size_t k = 0; k < pitch; ++k)
      entries[i * pitch + k] = static_cast<T>(weight * matrix.Unrounded(std::min(k, geometry.half_rows), i));
  }
  return entries;
}

template <class T>
EntryFunction<T> FunctionFor(const Sum& sum, const RegisterKernel<T>& kernel) {
  return kernel.functions[static_cast<std::size_t>(sum.traits().type - 1)][sum.traits().sine ? 1 : 0];
}

template <class T>
class RegisterLine final : public Step<T> {
 public:
  RegisterLine(const Sum& sum, const Target& target, const RegisterKernel<T>& kernel)
      : sum_(sum),
        target_(target),
        geometry_(GeometryOf(sum, kernel.cross_radix, kernel.lanes)),
        tables_(sum, geometry_, SumMatrix<T>(sum)),
        axis_matrix_(AxisMatrix<T>(sum, geometry_)),
        context_{tables_.twiddles(), tables_.edge_matrix(0), axis_matrix_.data(), static_cast<T>(sum.OutputWeight(0)),
                 static_cast<T>(geometry_.outer_back_sign())} {
    this->RunsKernel(FunctionFor(sum, kernel), &context_);
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " in one kernel, radix " + std::to_string(2 * geometry_.half_rows) +
           " and across lanes " + std::to_string(geometry_.cross_radix) + "]";
  }

 private:
  Sum sum_;
  const Target& target_;
  SplitGeometry geometry_;
  CrossTables<T> tables_;
  AlignedArray<T> axis_matrix_;
  RegisterTables<T> context_;
};

}  // namespace

template <class T>
StepPtr<T> MakeRegisterLine(const Sum& sum, const Target& target) {
  for (const RegisterKernel<T>& kernel : RegisterKernels<T>::Of(target).sizes) {
    if (2 * kernel.period == sum.twice_period() && FunctionFor(sum, kernel) != nullptr)
      return std::make_unique<RegisterLine<T>>(sum, target, kernel);
  }
  return nullptr;
}

template StepPtr<float> MakeRegisterLine<float>(const Sum&, const Target&);
template StepPtr<double> MakeRegisterLine<double>(const Sum&, const Target&);

}  // namespace simdct::detail
