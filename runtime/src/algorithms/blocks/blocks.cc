#include <algorithm>

#include "algorithms/blocks/kernels.h"
#include "algorithms/columns/kernels.h"
#include "base/aligned_array.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

// The factor for each output of the codelet that runs along this axis.
template <class T>
std::vector<long double> OutputFactors(const Sum& sum, const Target& target) {
  const auto& kernels = ColumnKernels<T>::Of(target);
  const auto codelets = sum.kind == Kind::dct2 ? kernels.dct2 : kernels.dct3;
  const auto* codelet = std::find_if(codelets.begin(), codelets.end(),
                                     [&](const ColumnCodelet<T>& candidate) { return candidate.n == sum.n; });
  std::vector<long double> factors(sum.n);
  for (std::size_t k = 0; k < sum.n; ++k) factors[k] = sum.gain * codelet->gains[k] * sum.OutputWeight(k);
  return factors;
}

template <class T>
class BlockStep final : public Step<T> {
 public:
  // If the kind of `rows` is none, the kernel is one for rows alone.
  BlockStep(const TransformedDimension& rows, const TransformedDimension& columns, Dimension batch,
            const Target& target, const BlockKernel<T>& kernel)
      : kind_(columns.sum.kind),
        is_rows_(rows.sum.kind == Kind::none),
        target_(target),
        kernel_(kernel),
        weights_(std::max(kernel.rows, target.Lanes<T>()) * kernel.columns),
        call_{rows.dimension.in,
              rows.dimension.out,
              batch.n,
              batch.in,
              batch.out,
              weights_.data(),
              static_cast<T>(columns.sum.InputWeight(0))} {
    const std::size_t lanes = target.Lanes<T>();  // more than the rows only in a pair, which repeats them
    const std::vector<long double> down =
        is_rows_ ? std::vector<long double>(lanes, 1) : OutputFactors<T>(rows.sum, target);
    const std::vector<long double> across = OutputFactors<T>(columns.sum, target);
    T* weight = weights_.data();
    for (std::size_t first_row = 0; first_row < kernel.rows; first_row += lanes) {
      for (const long double factor : across) {
        for (std::size_t lane = 0; lane < lanes; ++lane)
          *weight++ = static_cast<T>(down[(first_row + lane) % kernel.rows] * factor);
      }
    }
    this->RunsKernel(kernel.functions[kind_ == Kind::dct2 ? 0 : 1], &call_,
                     kernel.needs_scratch ? kernel.rows * kernel.columns : 0);
  }

  std::string Describe() const override {
    if (is_rows_) {
      return std::to_string(call_.count * kernel_.rows) + " rows of " + Sum{kind_, kernel_.columns}.Describe() + " [" +
             target_.name + " codelet]";
    }
    return (call_.count == 1 ? "" : std::to_string(call_.count) + " x ") + TraitsOf(kind_).name + " of " +
           std::to_string(kernel_.rows) + "x" + std::to_string(kernel_.columns) + " [" + target_.name +
           " block codelet]";
  }

 private:
  Kind kind_;
  bool is_rows_;
  const Target& target_;
  const BlockKernel<T>& kernel_;
  AlignedArray<T> weights_;
  BlockCall<T> call_;
};

}  // namespace

template <class T>
StepPtr<T> MakeBlockStep(const TransformedDimension& rows, const TransformedDimension& columns, Dimension batch,
                         Targets targets) {
  const Kind kind = rows.sum.kind;
  if ((kind != Kind::dct2 && kind != Kind::dct3) || columns.sum.kind != kind || !columns.dimension.is_contiguous())
    return nullptr;
  const BlockKernel<T>& pair = BlockKernels<T>::Of(targets.front()).pair;
  if (pair.rows == rows.sum.n && pair.columns == columns.sum.n && batch.n >= 2) {
    const Dimension paired{batch.n / 2 * 2, batch.in, batch.out};
    StepPtr<T> pairs = std::make_unique<BlockStep<T>>(rows, columns, paired, targets.front(), pair);
    if (paired.n == batch.n) return pairs;
    StepPtr<T> last = MakeBlockStep<T>(rows, columns, {1, 0, 0}, targets);
    return last ? MakeHeadAndTail<T>(std::move(pairs), paired, std::move(last)) : nullptr;
  }
  const Target& target = WidestWithin<T>(targets, std::min(rows.sum.n, columns.sum.n));
  for (const BlockKernel<T>& kernel : BlockKernels<T>::Of(target).shapes) {
    if (kernel.rows == rows.sum.n && kernel.columns == columns.sum.n)
      return std::make_unique<BlockStep<T>>(rows, columns, batch, target, kernel);
  }
  return nullptr;
}

template <class T>
StepPtr<T> MakeRowStep(const TransformedDimension& axis, Dimension batch, const Target& target) {
  if ((axis.sum.kind != Kind::dct2 && axis.sum.kind != Kind::dct3) || !axis.dimension.is_contiguous()) return nullptr;
  for (const BlockKernel<T>& kernel : BlockKernels<T>::Of(target).row_shapes) {
    if (kernel.columns != axis.sum.n) continue;
    const Dimension blocks{batch.n / kernel.rows, batch.in * Signed(kernel.rows), batch.out * Signed(kernel.rows)};
    return std::make_unique<BlockStep<T>>(TransformedDimension{{}, batch}, axis, blocks, target, kernel);
  }
  return nullptr;
}

template StepPtr<float> MakeRowStep<float>(const TransformedDimension&, Dimension, const Target&);
template StepPtr<double> MakeRowStep<double>(const TransformedDimension&, Dimension, const Target&);
template StepPtr<float> MakeBlockStep<float>(const TransformedDimension&, const TransformedDimension&, Dimension,
                                             Targets);
template StepPtr<double> MakeBlockStep<double>(const TransformedDimension&, const TransformedDimension&, Dimension,
                                               Targets);

}  // namespace simdct::detail
