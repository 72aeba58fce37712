#include "algorithms/matrix/table.h"

#include <algorithm>

#include "base/cold.h"
#include "base/integers.h"
#include "tables/sum_matrix.h"

namespace simdct::detail {
namespace {

// Each step of a folded product also adds or subtracts two inputs, which costs as much as this many slots.
std::size_t FoldingWork(std::size_t lanes) { return std::max<std::size_t>(lanes, 6); }

Symmetry SymmetryOf(const Sum& sum, std::size_t lanes) {
  const int type = sum.type();
  if (lanes < 2 || sum.n < 2) return Symmetry::none;
  // Half a vector of outputs is stored at each end of a row.
  if ((type == 1 || type == 3) && sum.outputs() == sum.n && 2 * sum.n >= lanes) return Symmetry::unfolded;
  return type <= 2 && sum.inputs() == sum.n && sum.outputs() > FoldingWork(lanes) ? Symmetry::folded : Symmetry::none;
}

}  // namespace

MatrixShape::MatrixShape(const Sum& sum, std::size_t lanes)
    : symmetry(SymmetryOf(sum, lanes)),
      steps(DivideUp(sum.inputs(), symmetry == Symmetry::none ? 1 : 2)),
      slots(RoundUp(sum.outputs(), lanes)),
      work(steps * (slots + (symmetry == Symmetry::folded ? FoldingWork(lanes) : 0))) {}

template <class T>
MatrixTable<T>::MatrixTable(const Sum& sum, std::size_t lanes, const Target& target)
    : sum_(sum), target_(target), shape_(sum, lanes), entries_(shape_.steps * shape_.slots) {
  const std::size_t pitch = shape_.slots;
  const bool is_unfolded = shape_.symmetry == Symmetry::unfolded;
  std::fill_n(entries_.data(), shape_.steps * pitch, T{0});
  const SumMatrix<T> whole(sum, target);
  for (std::size_t j = 0; j < (is_unfolded ? sum.inputs() : shape_.steps); ++j) {
    if (is_unfolded) {
      whole.FillColumn(j, {0, pitch / 2}, {entries_.data() + j / 2 * pitch + j % 2, 1, 2, 0});
    } else {
      const bool meets_itself = shape_.symmetry == Symmetry::folded && 2 * j + 1 == sum.n;
      whole.FillColumn(j, {0, sum.outputs()}, TablePlace<T>::Reals(entries_.data() + j * pitch),
                       {meets_itself ? 0.5 : 1, 0});
    }
  }
  const std::size_t steps = is_unfolded ? sum.inputs() / 2 : shape_.steps;
  matrix_ = {entries_.data(), pitch, steps, StepsInOneSum(shape_.steps), sum.inputs(), sum.outputs()};
}

template <class T>
SIMDCT_COLD std::string MatrixTable<T>::Describe() const {
  return sum_.Describe() + " [" + target_.name + Select<const char*>({"", " folded", " unfolded"}) + " matrix]";
}

template class MatrixTable<float>;
template class MatrixTable<double>;

}  // namespace simdct::detail
