#include <algorithm>
#include <vector>

#include "algorithms/matrix/kernels.h"
#include "algorithms/matrix/matrix.h"
#include "base/aligned_array.h"
#include "tables/sum_matrix.h"

namespace simdct::detail {
namespace {

template <class T>
class MatrixLine final : public Step<T> {
 public:
  MatrixLine(const Sum& sum, const Target& target)
      : sum_(sum), target_(target), entries_(sum.inputs() * RoundUp(sum.outputs(), target.Lanes<T>())) {
    const std::size_t lanes = target.Lanes<T>();
    const auto& kernels = KernelsFor<MatrixLineKernels<T>>(target);
    const SumMatrix<T> matrix(sum, target);
    T* entry = entries_.data();
    // The first tile is the one that may be short, so the overlapping last vector stays within a tile.
    for (std::size_t remaining = DivideUp(sum.outputs(), lanes), first = 0; remaining > 0;) {
      const std::size_t vectors = (remaining - 1) % kMaxMatrixVectors + 1;
      const std::size_t last_offset = std::min((vectors - 1) * lanes, sum.outputs() - lanes - first);
      SIMDCT_ASSERT(lanes <= sum.outputs() && sum.inputs() >= std::min<std::size_t>(4, sum.outputs()) &&
                    kernels.any[vectors - 1] != nullptr);
      is_square_ =
          sum.inputs() == sum.outputs() && sum.outputs() == vectors * lanes && vectors <= kernels.square.size();
      tiles_.push_back({is_square_ ? kernels.square[vectors - 1] : kernels.any[vectors - 1],
                        {sum.inputs(), last_offset, entry},
                        first});
      const std::size_t before_last = (vectors - 1) * lanes;
      for (std::size_t j = 0; j < sum.inputs(); ++j, entry += vectors * lanes) {
        matrix.FillColumn(j, {first, last_offset + lanes}, TablePlace<T>::Reals(entry));
        std::copy_backward(entry + last_offset, entry + last_offset + (last_offset < before_last ? lanes : 0),
                           entry + before_last + lanes);
      }
      remaining -= vectors;
      first += vectors * lanes;
    }
    if (tiles_.size() == 1) {
      this->RunsKernel(tiles_[0].function, &tiles_[0].matrix);
    } else {
      this->RunsExecute(this, sum.inputs());
    }
  }

  void Execute(const T* in, T* out, T* scratch) const {
    std::copy_n(in, sum_.inputs(), scratch);
    for (const Tile& tile : tiles_) tile.function(&tile.matrix, scratch, out + tile.first_output, nullptr);
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + (is_square_ ? " square matrix]" : " matrix]");
  }

 private:
  struct Tile {
    EntryFunction<T> function;
    LineMatrix<T> matrix;
    std::size_t first_output;
  };

  Sum sum_;
  const Target& target_;
  AlignedArray<T> entries_;
  std::vector<Tile> tiles_;
  bool is_square_ = false;
};

}  // namespace

template <class T>
StepPtr<T> MakeMatrixLine(const Sum& sum, const Target& target) {
  return std::make_unique<MatrixLine<T>>(sum, target);
}

template StepPtr<float> MakeMatrixLine<float>(const Sum&, const Target&);
template StepPtr<double> MakeMatrixLine<double>(const Sum&, const Target&);

}  // namespace simdct::detail
