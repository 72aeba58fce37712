#include "algorithms/split/cross_tables.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace simdct::detail {
namespace {

bool IsBackward(const Sum& sum) { return sum.traits().type == 3; }

// A forward pass reads each sample twice in the lane at P / 2, and again in the lanes beyond it.
long double ForwardShare(const SplitGeometry& geometry, std::size_t bin) {
  if (geometry.TwiceBin(bin) == geometry.cross_radix) return 0.5L;
  return geometry.TwiceBin(bin) < geometry.cross_radix ? 1 : 0;
}

}  // namespace

SplitGeometry GeometryOf(const Sum& sum, std::size_t cross_radix, std::size_t lanes) {
  const auto period = static_cast<std::size_t>(sum.twice_period() / 2);
  return {ForwardType(sum.traits().type), sum.traits().sine, cross_radix, period / cross_radix, lanes, sum.alternating};
}

template <class T>
CrossTables<T>::CrossTables(const Sum& sum, const SplitGeometry& geometry, const SumMatrix<T>& matrix, bool factored)
    : edge_size_(geometry.bins() * geometry.padded_bins()), edges_(geometry.edge_count() * edge_size_) {
  FillTwiddles(sum, geometry, matrix.roots(), factored);
  for (std::size_t edge = 0; edge < geometry.edge_count(); ++edge) FillEdge(sum, geometry, matrix, edge);
}

template <class T>
void CrossTables<T>::FillTwiddles(const Sum& sum, const SplitGeometry& geometry, const UnitRoots<Wider<T>>& roots,
                                  bool factored) {
  using W = Wider<T>;
  const std::size_t lanes = geometry.lanes;
  const std::size_t bins = IsBackward(sum) ? geometry.padded_bins() : geometry.bins();

  // Each twiddle is the root of its chunk's first column times a factor for its lane.
  std::vector<Phasor<W>> lane_factors(bins * lanes);
  for (std::size_t bin = 0; bin < bins; ++bin) {
    const long double weight =
        IsBackward(sum) ? 1 : ForwardShare(geometry, bin) * sum.InputWeight(geometry.OuterElement(bin));
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      const Phasor<W> root = roots.OfProduct(2 * lane, geometry.TwiceOuterPosition(bin));
      lane_factors[bin * lanes + lane] =
          (geometry.cross_rises() ? root : root.Conjugate()) * static_cast<W>(sum.gain * weight);
    }
  }

  const auto store = [](Phasor<W> value, T* re, std::size_t im_offset) {
    re[0] = static_cast<T>(value.re);
    re[im_offset] = static_cast<T>(value.im);
  };
  const std::size_t chunks = DivideUp(geometry.columns(), lanes);
  twiddles_ = AlignedArray<T>(2 * bins * lanes * (factored ? 2 : chunks));
  if (factored) chunk_factors_ = AlignedArray<T>(2 * bins * chunks);
  T* slot = twiddles_.data();
  for (std::size_t chunk = 0; chunk < chunks; ++chunk) {
    const std::size_t column = std::min(chunk * lanes, geometry.columns() - lanes);
    for (std::size_t bin = 0; bin < bins; ++bin) {
      Phasor<W> factor = CrossTwiddle(roots, geometry, column, geometry.TwiceOuterPosition(bin));
      if (factored) {
        store(std::exchange(factor, {1, 0}), chunk_factors_.data() + 2 * (chunk * bins + bin), 1);
        if (chunk >= 2) continue;
      }
      for (std::size_t lane = 0; lane < lanes; ++lane)
        store(factor * lane_factors[bin * lanes + lane], slot + lane, lanes);
      slot += 2 * lanes;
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
        entries[i * pitch + bin] = matrix(geometry.OuterElement(bin), element);
    } else {
      // Type I weights its ends afterwards, together with what the axis adds to them.
      const long double postponed = geometry.type == 1 ? sum.OutputWeight(element) : 1;
      for (std::size_t bin = 0; bin < geometry.bins(); ++bin) {
        entries[bin * pitch + i] = static_cast<T>(matrix.Unrounded(element, geometry.OuterElement(bin)) *
                                                  ForwardShare(geometry, bin) / postponed);
      }
    }
  }
}

template class CrossTables<float>;
template class CrossTables<double>;

}  // namespace simdct::detail
