#include <vector>

#include "algorithms/columns/kernels.h"
#include "base/columns.h"
#include "base/integers.h"

namespace simdct::detail {
namespace {

template <class T>
Span<const ColumnCodelet<T>> CodeletsFor(const KindTraits& traits, const Target& target) {
  const auto& kernels = ColumnKernels<T>::Of(target);
  switch (traits.type) {
    case 1:
      return traits.sine ? kernels.dst1 : kernels.dct1;
    case 2:
      return kernels.dct2;
    case 3:
      return kernels.dct3;
    case 4:
      return kernels.dct4;
    default:
      return {};
  }
}

// DST-II is the reversed DCT-II of inputs with alternating signs. DST-III and DST-IV are the transposes of that.
template <class T>
class CodeletColumns final : public Columns<T> {
 public:
  CodeletColumns(const Sum& sum, const Target& target, const ColumnCodelet<T>& codelet)
      : sum_(sum),
        target_(target),
        codelet_(codelet),
        reverses_outputs_(sum.kind == Kind::dst2),
        reverses_inputs_(sum.kind == Kind::dst3 || sum.kind == Kind::dst4),
        outputs_(sum.n) {
    const std::size_t last = sum.n - 1;
    for (std::size_t k = 0; k < sum.n; ++k) {
      const long double weight = sum.gain * codelet.gains[k] * sum.OutputWeight(reverses_outputs_ ? last - k : k);
      outputs_[k] = static_cast<T>(reverses_inputs_ && k % 2 == 1 ? -weight : weight);
    }
    weights_ = {outputs_.data(), static_cast<T>(sum.InputWeight(reverses_inputs_ ? last : 0)),
                reverses_outputs_ ? T{-1} : T{1}};
  }

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* /*scratch*/) const noexcept override {
    if (reverses_inputs_) {
      in += Signed(sum_.n - 1) * in_stride;
      in_stride = -in_stride;
    }
    if (reverses_outputs_) {
      out += Signed(sum_.n - 1) * out_stride;
      out_stride = -out_stride;
    }
    codelet_.run(weights_, in, in_stride, out, out_stride, vectors);
  }

  std::size_t scratch_size() const override { return 0; }
  std::string Describe() const override { return sum_.Describe() + " [" + target_.name + " codelet]"; }

 private:
  Sum sum_;
  const Target& target_;
  const ColumnCodelet<T>& codelet_;
  bool reverses_outputs_, reverses_inputs_;
  std::vector<T> outputs_;
  CodeletWeights<T> weights_{};
};

}  // namespace

template <class T>
ColumnsPtr<T> MakeCodeletColumns(const Sum& sum, const Target& target) {
  for (const ColumnCodelet<T>& codelet : CodeletsFor<T>(sum.traits(), target)) {
    if (codelet.n == sum.n && !sum.alternating) return std::make_unique<CodeletColumns<T>>(sum, target, codelet);
  }
  return nullptr;
}

template ColumnsPtr<float> MakeCodeletColumns<float>(const Sum&, const Target&);
template ColumnsPtr<double> MakeCodeletColumns<double>(const Sum&, const Target&);

}  // namespace simdct::detail
