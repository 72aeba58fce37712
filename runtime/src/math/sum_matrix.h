// The entries of a transform's matrix.

#ifndef SIMDCT_MATH_SUM_MATRIX_H_
#define SIMDCT_MATH_SUM_MATRIX_H_

#include "math/definition.h"
#include "math/unit_roots.h"

namespace simdct::detail {

template <class T>
class SumMatrix {
 public:
  explicit SumMatrix(const Sum& sum) : sum_(sum), roots_(4 * sum.period()) {}

  // Of order 8 D: the angle pi (j + a)(k + b) / D is root 2 (j + a) times 2 (k + b).
  const UnitRoots<Wider<T>>& roots() const { return roots_; }

  // The weight of input j in output k.
  T operator()(std::size_t k, std::size_t j) const { return static_cast<T>(Unrounded(k, j)); }

  long double Unrounded(std::size_t k, std::size_t j) const {
    const auto root = roots_.OfProduct(sum_.TwiceInput(j), sum_.TwiceOutput(k));
    return sum_.gain * sum_.InputWeight(j) * sum_.OutputWeight(k) * (sum_.traits().sine ? root.im : root.re);
  }

 private:
  Sum sum_;
  UnitRoots<Wider<T>> roots_;
};

}  // namespace simdct::detail

#endif
