// Fills runs of a table with roots of unity, times a gain.

#ifndef SIMDCT_TABLES_ROOT_FILLER_H_
#define SIMDCT_TABLES_ROOT_FILLER_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "base/span.h"
#include "tables/kernels.h"

namespace simdct::detail {

// Entry i has the root of the number (square i + linear) i + constant.
struct Wave {
  std::int64_t square, linear, constant;

  static Wave Line(std::int64_t first, std::int64_t step) { return {0, step, first}; }
  // The squares of a line.
  static Wave Chirp(std::int64_t first, std::int64_t step) { return {step * step, 2 * first * step, first * first}; }

  // The wave whose entry 0 is entry `start` of this one.
  Wave From(std::int64_t start) const {
    return {square, linear + 2 * square * start, constant + (square * start + linear) * start};
  }

  Wave operator+(Wave other) const { return {square + other.square, linear + other.linear, constant + other.constant}; }
  Wave operator+(std::int64_t number) const { return {square, linear, constant + number}; }
  Wave operator*(std::int64_t factor) const { return {square * factor, linear * factor, constant * factor}; }
  Wave operator-() const { return *this * -1; }
};

template <class T>
class RootFiller {
 public:
  RootFiller(std::uint64_t order, const Target& target);

  // The number of the root i, if the order allows one.
  std::int64_t quarter() const { return order_ / 4; }

  // The entries from `first` to before `last`. With two waves, each entry is the sum of their roots.
  void Fill(Span<const Wave> waves, HeadTail gain, TablePlace<T> place, std::size_t first, std::size_t last) const;
  void Fill(Wave wave, HeadTail gain, TablePlace<T> place, std::size_t first, std::size_t last) const {
    Fill({&wave, 1}, gain, place, first, last);
  }

  // The same with `weight(i)` in each gain. Only the two ends may have weights that differ from the others.
  template <class Weight>
  void FillWeighted(Span<const Wave> waves, HeadTail gain, TablePlace<T> place, std::size_t first, std::size_t last,
                    Weight weight) const {
    if (first >= last) return;
    const HeadTail usual = weight(std::min(first + 1, last - 1));
    Fill(waves, gain * usual, place, first, last);
    for (const std::size_t end : {first, last - 1}) {
      if (const HeadTail own = weight(end); own.head != usual.head) Fill(waves, gain * own, place, end, end + 1);
    }
  }

  // Entry i has the root of the i-th number that `next()` returns, which is within 2^30 of 0, and within 2^12 orders.
  template <class Next>
  void FillInTurn(TablePlace<T> place, std::size_t count, Next next, HeadTail gain = {1, 0}) const {
    std::array<double, kRootBlock> numbers;
    for (std::size_t first = 0; first < count; first += kRootBlock) {
      const std::size_t some = std::min(kRootBlock, count - first);
      for (std::size_t i = 0; i < some; ++i) numbers[i] = static_cast<double>(std::int64_t{next()});
      for (std::size_t i = some; i % 4 != 0; ++i) numbers[i] = 0;
      kernels_.listed({static_cast<double>(order_), reciprocal_, gain, place, first, first + some}, numbers.data());
    }
  }

 private:
  std::int64_t order_;
  double reciprocal_;
  const RootKernels<T>& kernels_;
};

}  // namespace simdct::detail

#endif
