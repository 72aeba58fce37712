// A whole transform from one generated codelet; generator/algorithms/dct.py has the algorithms. A DST-II is the
// reversed DCT-II of inputs with alternating signs, and a DST-III and a DST-IV are the transposes of that.

#include <vector>

#include "algorithms/columns/columns.h"
#include "base/integers.h"

namespace simdct::detail {
namespace {

template <class T>
class CodeletColumns final : public Columns<T> {
 public:
  CodeletColumns(const Sum& sum, const Target& target, const ColumnCodelet<T>& codelet)
      : sum_(sum),
        target_(target),
        codelet_(codelet),
        reverses_outputs_(sum.kind == Kind::dst2),
        reverses_inputs_(sum.kind == Kind::dst3 || sum.kind == Kind::dst4),
        factors_(sum.n) {
    SIMDCT_ASSERT(codelet.n == sum.n && !sum.alternating);
    const std::size_t last = sum.n - 1;
    for (std::size_t i = 0; i < sum.n; ++i) {
      const std::size_t element = sum.traits().sine && sum.type() != 1 ? last - i : i;
      const HeadTail weight =
          sum.gain * codelet.gains[i] * (sum.type() == 3 ? sum.InputWeight(element) : sum.OutputWeight(element));
      factors_[i] = static_cast<T>(sum.kind == Kind::dst4 && i % 2 == 1 ? -weight : weight);
    }
    weights_ = {factors_.data(), static_cast<T>(sum.InputWeight(0)), sum.traits().sine ? T{-1} : T{1}};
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
  std::vector<T> factors_;
  CodeletWeights<T> weights_{};
};

template <class T>
class CodeletLine final : public Step<T> {
 public:
  CodeletLine(const Sum& sum, const Target& target, const ColumnCodelet<T>& codelet) : column_(sum, target, codelet) {
    SIMDCT_ASSERT(target.is_scalar());
    this->RunsExecute(this, 0);
  }

  void Execute(const T* in, T* out, T* scratch) const { column_.Run(in, 1, out, 1, 1, scratch); }
  std::string Describe() const override { return column_.Describe(); }

 private:
  CodeletColumns<T> column_;
};

}  // namespace

template <class T>
const ColumnCodelet<T>* FindCodelet(const Sum& sum, const CodeletSet<T>& codelets) {
  if (sum.alternating) return nullptr;
  return FindIn(sum.traits().sine ? codelets.sine : codelets.cosine,
                [&](const ColumnCodelet<T>& codelet) { return codelet.n == sum.n; });
}

template <class T>
ColumnsPtr<T> MakeCodeletColumns(const Sum& sum, const Target& target, const ColumnCodelet<T>& codelet) {
  return std::make_unique<CodeletColumns<T>>(sum, target, codelet);
}

template <class T>
StepPtr<T> MakeCodeletLine(const Sum& sum, const Target& target, const ColumnCodelet<T>& codelet) {
  return std::make_unique<CodeletLine<T>>(sum, target, codelet);
}

template const ColumnCodelet<float>* FindCodelet(const Sum&, const CodeletSet<float>&);
template const ColumnCodelet<double>* FindCodelet(const Sum&, const CodeletSet<double>&);
template ColumnsPtr<float> MakeCodeletColumns(const Sum&, const Target&, const ColumnCodelet<float>&);
template ColumnsPtr<double> MakeCodeletColumns(const Sum&, const Target&, const ColumnCodelet<double>&);
template StepPtr<float> MakeCodeletLine(const Sum&, const Target&, const ColumnCodelet<float>&);
template StepPtr<double> MakeCodeletLine(const Sum&, const Target&, const ColumnCodelet<double>&);

}  // namespace simdct::detail
