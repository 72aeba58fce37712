#include "kernels/registers.h"
#include "line/cross_tables.h"
#include "line/lines.h"

namespace simdct::detail {
namespace {

template <class T>
class RegisterLine final : public Step<T> {
 public:
  RegisterLine(const Sum& sum, const Target& target, const RegisterKernel<T>& kernel)
      : sum_(sum),
        target_(target),
        lanes_(kernel.lanes),
        tables_(sum, GeometryOf(sum, 2 * lanes_, lanes_), SumMatrix<T>(sum)),
        context_{tables_.twiddles(), tables_.edge_matrix(0)} {
    this->RunsKernel(kernel.functions[static_cast<std::size_t>(sum.traits().type - 2)][sum.traits().sine ? 1 : 0],
                     &context_);
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " in registers, " + std::to_string(sum_.n / lanes_) +
           " vectors of " + std::to_string(lanes_) + "]";
  }

 private:
  Sum sum_;
  const Target& target_;
  std::size_t lanes_;
  CrossTables<T> tables_;
  RegisterTables<T> context_;
};

}  // namespace

template <class T>
StepPtr<T> MakeRegisterLine(const Sum& sum, const Target& target) {
  for (const RegisterKernel<T>& kernel : KernelsOf<RegisterKernels, T>(target).sizes) {
    if (kernel.n == sum.n) return std::make_unique<RegisterLine<T>>(sum, target, kernel);
  }
  return nullptr;
}

template StepPtr<float> MakeRegisterLine<float>(const Sum&, const Target&);
template StepPtr<double> MakeRegisterLine<double>(const Sum&, const Target&);

}  // namespace simdct::detail
