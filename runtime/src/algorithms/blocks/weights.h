// The weights of a block, in the order in which its weighted pass reads them.

#ifndef SIMDCT_ALGORITHMS_BLOCKS_WEIGHTS_H_
#define SIMDCT_ALGORITHMS_BLOCKS_WEIGHTS_H_

#include <algorithm>
#include <cstddef>

#include "base/aligned_array.h"

namespace simdct::detail {

// That pass transforms `count` lines of `size` values, a vector of lines at a time. `weight(line, i)` gives each
// weight. If there are fewer lines than lanes, they repeat.
template <class T, class Weight>
AlignedArray<T> PassWeights(std::size_t count, std::size_t size, std::size_t lanes, Weight weight) {
  AlignedArray<T> weights(std::max(count, lanes) * size);
  T* next = weights.data();
  for (std::size_t first = 0; first < count; first += lanes) {
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t lane = 0; lane < lanes; ++lane) *next++ = static_cast<T>(weight((first + lane) % count, i));
    }
  }
  return weights;
}

}  // namespace simdct::detail

#endif
