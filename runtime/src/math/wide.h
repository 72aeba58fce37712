// A pair of doubles with about 100 bits (Dekker, 1971), for norms and windows. It is several times as slow as a
// HeadTail, but it divides, takes square roots, and allows any chain of operations.

#ifndef SIMDCT_MATH_WIDE_H_
#define SIMDCT_MATH_WIDE_H_

#include <cmath>

#include "math/head_tail.h"

namespace simdct::detail {

class Wide {
 public:
  Wide(double value = 0) : high_(value) {}
  Wide(HeadTail value) : Wide(ExactSum(value.head, value.tail)) {}

  explicit operator double() const { return high_; }
  explicit operator float() const { return static_cast<float>(high_); }
  HeadTail ToHeadTail() const {
    const HeadTail parts(high_);
    return {parts.head, parts.tail + low_};
  }

  Wide operator-() const { return {-high_, -low_}; }
  friend Wide operator+(Wide a, Wide b) { return ExactSum(a.high_, b.high_).PlusSmall(a.low_ + b.low_); }
  friend Wide operator-(Wide a, Wide b) { return a + -b; }
  friend Wide operator*(Wide a, Wide b) {
    return Product(a.high_, b.high_).PlusSmall(a.high_ * b.low_ + a.low_ * b.high_);
  }
  friend Wide operator/(Wide a, Wide b) {
    const double quotient = a.high_ / b.high_;
    return Wide(quotient).PlusSmall((a - b * quotient).high_ / b.high_);
  }

  // IEEE defines the square root of a double to the last bit, and it is an instruction.
  Wide SquareRoot() const {
    const double root = std::sqrt(high_);
    return root == 0 ? Wide() : Wide(root).PlusSmall((*this - Product(root, root)).high_ / (2 * root));
  }

 private:
  Wide(double high, double low) : high_(high), low_(low) {}

  static Wide ExactSum(double a, double b) {
    const double sum = a + b;
    const double of_b = sum - a;
    return {sum, (a - (sum - of_b)) + (b - of_b)};
  }

  // Halves that are cut off, and not rounded, cannot overflow.
  static Wide Product(double a, double b) {
    const double a_high = LeadingBits<26>(a);
    const double b_high = LeadingBits<26>(b);
    const double a_low = a - a_high;
    const double b_low = b - b_high;
    const double product = a * b;
    return {product, ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low};
  }

  Wide PlusSmall(double small) const {
    const double low = low_ + small;
    const double high = high_ + low;
    return {high, low - (high - high_)};
  }

  double high_, low_ = 0;
};

}  // namespace simdct::detail

#endif
