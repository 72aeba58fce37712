// The numbers from which tables of double are rounded. They have about 60 bits, and need only IEEE double arithmetic.

#ifndef SIMDCT_MATH_HEAD_TAIL_H_
#define SIMDCT_MATH_HEAD_TAIL_H_

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace simdct::detail {

// The value, cut off after this many significant bits.
template <int kBits>
double LeadingBits(double value) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  bits &= ~std::uint64_t{0} << (53 - kBits);
  std::memcpy(&value, &bits, sizeof bits);
  return value;
}

// The sum of a head of 12 bits and a small tail. A product of up to four heads is exact, and so are sums of such
// products of roots, whose heads are multiples of 2^-12. So only the tail is ever rounded.
struct HeadTail {
  static constexpr int kHeadBits = 12;

  HeadTail() = default;
  constexpr HeadTail(double short_head, double rest) : head(short_head), tail(rest) {}
  HeadTail(double value) : head(LeadingBits<kHeadBits>(value)), tail(value - head) {}

  explicit operator double() const { return head + tail; }
  explicit operator float() const { return static_cast<float>(head + tail); }

  // The same value with a head of 12 bits again, for a product of more than four factors.
  HeadTail Shortened() const {
    const double short_head = LeadingBits<kHeadBits>(head);
    return {short_head, (head - short_head) + tail};
  }

  HeadTail operator-() const { return {-head, -tail}; }
  friend HeadTail operator+(HeadTail a, HeadTail b) { return {a.head + b.head, a.tail + b.tail}; }
  friend HeadTail operator-(HeadTail a, HeadTail b) { return {a.head - b.head, a.tail - b.tail}; }
  friend HeadTail operator*(HeadTail a, HeadTail b) {
    return {a.head * b.head, a.tail * b.head + (a.head + a.tail) * b.tail};
  }

  double head, tail;
};

// What a table of T is computed in.
template <class T>
using Wider = std::conditional_t<std::is_same_v<T, float>, double, HeadTail>;

}  // namespace simdct::detail

#endif
