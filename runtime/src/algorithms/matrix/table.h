// A short transform's matrix, as the tile kernel reads it.
//
// A product takes steps. Each step adds one term to each of its slots, which are running sums:
//
//   symmetry   step j gives slot k                                        the slots are
//   none       input j                                                    the outputs
//   folded     input j plus input n - 1 - j, or minus it if k is odd      the outputs
//   unfolded   input 2 j, or input 2 j + 1 if k is odd                    two for each output up to the middle

#ifndef SIMDCT_ALGORITHMS_MATRIX_TABLE_H_
#define SIMDCT_ALGORITHMS_MATRIX_TABLE_H_

#include <cstddef>
#include <string>

#include "algorithms/matrix/kernels.h"
#include "base/aligned_array.h"
#include "math/definition.h"

namespace simdct::detail {

struct MatrixShape {
  // `lanes` slots go together: a vector of them for rows, and a pair for columns.
  MatrixShape(const Sum& sum, std::size_t lanes);

  Symmetry symmetry;
  std::size_t steps, slots;
  std::size_t work;  // multiply-adds, or their equal
};

template <class T>
class MatrixTable {
 public:
  MatrixTable(const Sum& sum, std::size_t lanes, const Target& target);

  Symmetry symmetry() const { return shape_.symmetry; }
  const Matrix<T>& matrix() const { return matrix_; }
  std::string Describe() const;

  template <class Kernel>
  const Kernel& Select(const BySymmetry<Kernel>& kernels) const {
    return kernels[static_cast<std::size_t>(shape_.symmetry)];
  }

 private:
  Sum sum_;
  const Target& target_;
  MatrixShape shape_;
  AlignedArray<T> entries_;
  Matrix<T> matrix_;
};

}  // namespace simdct::detail

#endif
