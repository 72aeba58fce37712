#include "algorithms/matrix/matrix.h"
#include "algorithms/matrix/table.h"
#include "base/integers.h"
#include "cpu/cache.h"

namespace simdct::detail {
namespace {

// On a Zen 5, inputs in registers gain 1.15 to 1.7 times, except where a symmetry saves a third of the work.
bool HoldingPays(const Sum& sum) {
  return sum.n <= kMostHeldInputs && 2 * MatrixShape(sum, 1).work < 3 * MatrixShape(sum, 2).work;
}

template <class T>
class MatrixColumns final : public Columns<T> {
 public:
  MatrixColumns(const Sum& sum, const Target& target)
      : is_held_(HoldingPays(sum)),
        table_(sum, is_held_ ? 1 : 2, target),
        run_(is_held_ ? KernelsFor<MatrixColumnKernels<T>>(target).held[sum.inputs() - 1]
                      : table_.Select(KernelsFor<MatrixColumnKernels<T>>(target).run)),
        packed_size_(is_held_ ? 0 : RoundUp(sum.inputs(), 2) * kTileVectors * target.Lanes<T>()) {}

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    const Matrix<T>& matrix = table_.matrix();
    // Every tile reads all the rows again.
    const bool packs = in == out || table_.symmetry() == Symmetry::folded ||
                       RowsEvictEachOther(matrix.inputs, Magnitude(in_stride) * sizeof(T));
    run_(matrix, in, in_stride, out, out_stride, vectors, packs ? scratch : nullptr);
  }

  std::size_t scratch_size() const override { return packed_size_; }
  bool packs_crowded_rows() const override { return true; }
  std::string Describe() const override { return table_.Describe() + (is_held_ ? " in registers" : ""); }

 private:
  bool is_held_;
  MatrixTable<T> table_;
  typename MatrixColumnKernels<T>::Function run_;
  std::size_t packed_size_;
};

}  // namespace

template <class T>
ColumnsPtr<T> MakeMatrixColumns(const Sum& sum, const Target& target) {
  return std::make_unique<MatrixColumns<T>>(sum, target);
}

template ColumnsPtr<float> MakeMatrixColumns<float>(const Sum&, const Target&);
template ColumnsPtr<double> MakeMatrixColumns<double>(const Sum&, const Target&);

}  // namespace simdct::detail
