#include "line/cross_tables.h"

#include <algorithm>
#include <vector>

namespace simdct::detail {
namespace {

bool IsBackward(const Sum& sum) { return sum.traits().type == 3; }

// With odd P the last lane is its own mirror image, so a forward pass reads each of its samples twice.
bool IsReadTwice(const SplitGeometry& geometry, std::size_t bin) { return 2 * bin + 1 == geometry.cross_radix; }

}  // namespace

SplitGeometry GeometryOf(const Sum& sum, std::size_t cross_radix, std::size_t lanes) {
  return {sum.traits().sine, sum.traits().type == 4, cross_radix, sum.n / cross_radix, lanes};
}

template <class T>
CrossTables<T>::CrossTables(const Sum& sum, const SplitGeometry& geometry, const SumMatrix<T>& matrix)
    : edge_size_(geometry.bins() * geometry.padded_bins()), edges_(geometry.edge_count() * edge_size_) {
  FillTwiddles(sum, geometry, matrix.roots());
  for (std::size_t edge = 0; edge < geometry.edge_count(); ++edge) FillEdge(sum, geometry, matrix, edge);
}

template <class T>
void CrossTables<T>::FillTwiddles(const Sum& sum, const SplitGeometry& geometry, const UnitRoots<Wider<T>>& roots) {
  using W = Wider<T>;
  const std::size_t lanes = geometry.lanes;
  const std::size_t bins = IsBackward(sum) ? geometry.padded_bins() : geometry.bins();
  const auto twice_position = [&](std::size_t bin) { return 2 * std::uint64_t{geometry.outer_origin() + bin} + 1; };

  // Each twiddle is the root of its chunk's first column times a factor for its lane.
  std::vector<Phasor<W>> lane_factors(bins * lanes);
  for (std::size_t bin = 0; bin < bins; ++bin) {
    const auto gain = static_cast<W>(!IsBackward(sum) && IsReadTwice(geometry, bin) ? sum.gain / 2 : sum.gain);
    for (std::size_t lane = 0; lane < lanes; ++lane)
      lane_factors[bin * lanes + lane] = roots.OfProduct(2 * lane, twice_position(bin)) * gain;
  }

  twiddles_ = AlignedArray<T>(2 * bins * RoundUp(geometry.columns(), lanes));
  T* slot = twiddles_.data();
  for (std::size_t start = 0; start < geometry.columns(); start += lanes) {
    const std::size_t column = std::min(start, geometry.columns() - lanes);
    const std::uint64_t twice_column =
        2 * std::uint64_t{geometry.cross_origin() + column} + geometry.twice_first_column();
    for (std::size_t bin = 0; bin < bins; ++bin, slot += 2 * lanes) {
      // cos t is the real part of exp(-i t), and sin t that of -i exp(i t).
      Phasor<W> first = roots.OfProduct(twice_column, twice_position(bin));
      if (geometry.sine) first = first.TimesI() * W{-1};
      const W im_sign = geometry.sine ? 1 : -1;
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        const Phasor<W> twiddle = first * lane_factors[bin * lanes + lane];
        slot[lane] = static_cast<T>(twiddle.re);
        slot[lanes + lane] = static_cast<T>(im_sign * twiddle.im);
      }
    }
  }

  // The column at Q is its own mirror image, so a backward pass reads each of its samples twice.
  if (IsBackward(sum) && geometry.edge_count() == 1) {
    for (std::size_t part = 0; part < 2 * bins; ++part) *(slot - 1 - part * lanes) /= 2;
  }
}

template <class T>
void CrossTables<T>::FillEdge(const Sum& sum, const SplitGeometry& geometry, const SumMatrix<T>& matrix,
                              std::size_t edge) {
  const EdgeColumn<T> column = geometry.Edge<T>(edge);
  const std::size_t pitch = geometry.padded_bins();
  T* entries = edges_.data() + edge * edge_size_;
  std::fill_n(entries, edge_size_, T{0});
  for (std::size_t i = 0; i < column.count; ++i) {
    const auto element = static_cast<std::size_t>(column.first + Signed(i) * column.step);
    if (IsBackward(sum)) {
      for (std::size_t bin = 0; bin < pitch; ++bin)
        entries[i * pitch + bin] = matrix(geometry.outer_origin() + bin, element);
    } else {
      for (std::size_t bin = 0; bin < geometry.bins(); ++bin) {
        entries[bin * pitch + i] =
            matrix(element, geometry.outer_origin() + bin) / (IsReadTwice(geometry, bin) ? T{2} : T{1});
      }
    }
  }
}

template class CrossTables<float>;
template class CrossTables<double>;

}  // namespace simdct::detail
