// The entries of a transform's matrix.

#ifndef SIMDCT_TABLES_SUM_MATRIX_H_
#define SIMDCT_TABLES_SUM_MATRIX_H_

#include <algorithm>

#include "math/definition.h"
#include "tables/root_filler.h"

namespace simdct::detail {

// Of order 8 D: the angle pi (j + a)(k + b) / D is root 2 (j + a) times 2 (k + b).
inline std::uint64_t RootOrder(const Sum& sum) { return 4 * sum.period(); }

template <class T>
class SumMatrix {
 public:
  struct Outputs {
    std::size_t first, count;
    std::size_t step = 1;
    bool are_weighted = true;
  };

  SumMatrix(const Sum& sum, const Target& target) : sum_(sum), roots_(RootOrder(sum), target) {}

  const RootFiller<T>& roots() const { return roots_; }

  // `factor` times the weight of input j in each of the outputs.
  void FillColumn(std::size_t j, Outputs outputs, TablePlace<T> place, HeadTail factor = {1, 0}) const {
    const std::size_t cosines = std::min(sum_.FirstSine(j), outputs.count);  // a periodic sum is asked for all outputs
    const auto position = [](std::uint64_t twice) { return static_cast<std::int64_t>(twice); };
    const Wave cosine = Wave::Line(position(sum_.TwiceOutput(outputs.first)), position(2 * outputs.step)) *
                        position(sum_.TwiceInput(j));
    for (const bool is_sine : {false, true}) {
      const Wave wave = is_sine ? cosine + -roots_.quarter() : cosine;
      roots_.FillWeighted(
          {&wave, 1}, sum_.gain * factor * sum_.InputWeight(j), place, is_sine ? cosines : 0,
          is_sine ? outputs.count : cosines, [&](std::size_t i) {
            return outputs.are_weighted ? sum_.OutputWeight(outputs.first + i * outputs.step) : HeadTail{1, 0};
          });
    }
  }

 private:
  Sum sum_;
  RootFiller<T> roots_;
};

}  // namespace simdct::detail

#endif
