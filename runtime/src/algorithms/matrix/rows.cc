#include <algorithm>
#include <array>
#include <vector>

#include "algorithms/matrix/matrix.h"
#include "algorithms/matrix/table.h"
#include "base/integers.h"

namespace simdct::detail {
namespace {

template <class T, class Function>
struct SlotCall {
  Function run;
  SlotBlock<T> block;
};

// As few blocks as the kernels allow, and of nearly equal widths.
template <class T, class Function, std::size_t kWidest>
std::vector<SlotCall<T, Function>> CallsOf(const MatrixTable<T>& table, std::size_t lanes,
                                           const std::array<Function, kWidest>& kernels) {
  const std::size_t vectors = table.matrix().pitch / lanes;
  std::vector<SlotCall<T, Function>> calls;
  for (std::size_t left = DivideUp(vectors, kWidest), first = 0; left != 0; --left) {
    const std::size_t width = DivideUp(vectors - first, left);
    calls.push_back({kernels[width - 1], {table.matrix(), first * lanes}});
    first += width;
  }
  return calls;
}

template <class T>
class MatrixLine final : public Step<T> {
 public:
  MatrixLine(const Sum& sum, const Target& target, const BySymmetry<const LineKernels<T>*>& by_symmetry)
      : table_(sum, target.Lanes<T>(), target) {
    const std::size_t lanes = target.Lanes<T>();
    const LineKernels<T>& kernels = *table_.Select(by_symmetry);
    const bool is_square = sum.is_whole() && (sum.n == lanes || sum.n == 2 * lanes);
    const bool is_narrow = table_.matrix().pitch <= 2 * lanes && table_.matrix().steps <= table_.matrix().part;
    calls_ = is_square   ? CallsOf(table_, lanes, kernels.square)
             : is_narrow ? CallsOf(table_, lanes, kernels.narrow)
                         : CallsOf(table_, lanes, kernels.any);
    if (calls_.size() == 1) {
      this->RunsKernel(calls_[0].run, &calls_[0].block);
    } else {
      this->RunsExecute(this, sum.inputs());
    }
  }

  void Execute(const T* in, T* out, T* scratch) const {
    if (in == out) std::copy_n(in, table_.matrix().inputs, scratch);
    for (const auto& call : calls_) call.run(&call.block, in == out ? scratch : in, out, nullptr);
  }

  std::string Describe() const override { return table_.Describe(); }

 private:
  MatrixTable<T> table_;
  std::vector<SlotCall<T, EntryFunction<T>>> calls_;
};

template <class T>
class MatrixRows final : public Step<T> {
 public:
  MatrixRows(const Sum& sum, Dimension rows, const Target& target)
      : table_(sum, target.Lanes<T>(), target),
        calls_(CallsOf(table_, target.Lanes<T>(), table_.Select(KernelsFor<MatrixRowKernels<T>>(target).run))),
        rows_(rows) {
    this->RunsExecute(this, calls_.size() == 1 ? 0 : std::min(rows.n, kRowsAtOnce) * sum.inputs());
  }

  void Execute(const T* in, T* out, T* scratch) const { RunRows(0, rows_.n, in, out, scratch); }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    crew.Share(DivideUp(rows_.n, kRowsAtOnce), scratch, this->scratch_size(),
               [&](std::size_t first, std::size_t last, T* own) {
                 RunRows(first * kRowsAtOnce, std::min(last * kRowsAtOnce, rows_.n), in, out, own);
               });
  }

  std::string Describe() const override { return std::to_string(rows_.n) + " rows of " + table_.Describe(); }

 private:
  // With several blocks, a few rows go through all of them while they are in the first-level cache.
  void RunRows(std::size_t first, std::size_t last, const T* in, T* out, T* scratch) const {
    const bool has_blocks = calls_.size() > 1;
    const bool copies = has_blocks && in == out;
    const std::size_t inputs = table_.matrix().inputs;
    for (std::size_t count = 0; first < last; first += count) {
      count = has_blocks ? std::min(kRowsAtOnce, last - first) : last - first;
      const T* from = in + Signed(first) * rows_.in;
      for (std::size_t i = 0; copies && i < count; ++i)
        std::copy_n(from + Signed(i) * rows_.in, inputs, scratch + i * inputs);
      for (const auto& call : calls_) {
        call.run(call.block, copies ? scratch : from, copies ? Signed(inputs) : rows_.in,
                 out + Signed(first) * rows_.out, rows_.out, count);
      }
    }
  }

  MatrixTable<T> table_;
  std::vector<SlotCall<T, typename MatrixRowKernels<T>::Function>> calls_;
  Dimension rows_;
};

}  // namespace

template <class T, bool kMayBeSymmetric>
StepPtr<T> MakeMatrixLine(const Sum& sum, const Target& target) {
  SIMDCT_ASSERT(kMayBeSymmetric || sum.type() >= 4);
  BySymmetry<const LineKernels<T>*> kernels{&KernelsFor<MatrixLineKernels<T, Symmetry::none>>(target)};
  if constexpr (kMayBeSymmetric) {
    kernels = {kernels[0], &KernelsFor<MatrixLineKernels<T, Symmetry::folded>>(target),
               &KernelsFor<MatrixLineKernels<T, Symmetry::unfolded>>(target)};
  }
  return std::make_unique<MatrixLine<T>>(sum, target, kernels);
}

template <class T>
StepPtr<T> MakeMatrixRows(const Sum& sum, Dimension rows, const Target& target) {
  return std::make_unique<MatrixRows<T>>(sum, rows, target);
}

template StepPtr<float> MakeMatrixLine<float, false>(const Sum&, const Target&);
template StepPtr<double> MakeMatrixLine<double, false>(const Sum&, const Target&);
template StepPtr<float> MakeMatrixLine<float, true>(const Sum&, const Target&);
template StepPtr<double> MakeMatrixLine<double, true>(const Sum&, const Target&);
template StepPtr<float> MakeMatrixRows<float>(const Sum&, Dimension, const Target&);
template StepPtr<double> MakeMatrixRows<double>(const Sum&, Dimension, const Target&);

}  // namespace simdct::detail
