#include "algorithms/split/cross_tables.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace simdct::detail {
namespace {

// The outer rows hold each sample twice in the phase P / 2, and once more in the padding beyond it.
long double InputShare(const SplitGeometry& geometry, std::size_t phase) {
  if (geometry.TwicePhase(phase) == geometry.cross_radix) return 0.5L;
  return geometry.TwicePhase(phase) < geometry.cross_radix ? 1 : 0;
}

}  // namespace

SplitGeometry GeometryOf(const Sum& sum, std::size_t cross_radix, std::size_t lanes) {
  return {GeometryType(sum.type()), sum.traits().sine, cross_radix, sum.half_period() / cross_radix, lanes,
          sum.alternating};
}

template <class T>
AlignedArray<T> EdgeMatrix(const Sum& sum, const SplitGeometry& outer, EdgeElements elements,
                           const SumMatrix<T>& matrix) {
  SIMDCT_ASSERT(elements.count <= outer.phases());
  const std::size_t pitch = outer.padded_phases();
  AlignedArray<T> entries(outer.phases() * pitch);
  std::fill_n(entries.data(), outer.phases() * pitch, T{0});
  for (std::size_t i = 0; i < elements.count; ++i) {
    const auto element = static_cast<std::size_t>(elements.first + Signed(i) * elements.step);
    if (sum.type() == 3) {
      for (std::size_t phase = 0; phase < pitch; ++phase)
        entries[i * pitch + phase] = matrix(outer.OuterElement(phase), element);
    } else {
      // Type I weights its ends afterwards, together with what the spine adds to them.
      const long double postponed = outer.type == 1 ? sum.OutputWeight(element) : 1;
      for (std::size_t phase = 0; phase < outer.phases(); ++phase) {
        entries[phase * pitch + i] =
            static_cast<T>(matrix.Unrounded(element, outer.OuterElement(phase)) * InputShare(outer, phase) / postponed);
      }
    }
  }
  return entries;
}

template <class T>
CrossTwiddles<T>::CrossTwiddles(const Sum& sum, const SplitGeometry& geometry, const UnitRoots<Wider<T>>& roots,
                                bool factored) {
  using W = Wider<T>;
  const bool from_rows = sum.type() == 3;
  const std::size_t lanes = geometry.lanes;
  const std::size_t phases = from_rows ? geometry.padded_phases() : geometry.phases();
  SIMDCT_ASSERT(geometry.half_period() == sum.half_period() && geometry.laned_bins() >= lanes);

  // Each twiddle is the root of its chunk's first bin times a factor for its lane.
  std::vector<Phasor<W>> lane_factors(phases * lanes);
  for (std::size_t phase = 0; phase < phases; ++phase) {
    const long double weight =
        from_rows ? 1 : InputShare(geometry, phase) * sum.InputWeight(geometry.OuterElement(phase));
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      const Phasor<W> root = roots.OfProduct(2 * lane, geometry.TwiceOuterPosition(phase));
      lane_factors[phase * lanes + lane] =
          (geometry.cross_rises() ? root : root.Conjugate()) * static_cast<W>(sum.gain * weight);
    }
  }

  const auto store = [](Phasor<W> value, T* re, std::size_t im_offset) {
    re[0] = static_cast<T>(value.re);
    re[im_offset] = static_cast<T>(value.im);
  };
  const std::size_t chunks = DivideUp(geometry.laned_bins(), lanes);
  SIMDCT_ASSERT(!factored || chunks >= 2);
  slots_ = AlignedArray<T>(2 * phases * lanes * (factored ? 2 : chunks));
  if (factored) chunk_factors_ = AlignedArray<T>(2 * phases * chunks);
  T* slot = slots_.data();
  for (std::size_t chunk = 0; chunk < chunks; ++chunk) {
    const std::size_t bin = std::min(chunk * lanes, geometry.laned_bins() - lanes);
    for (std::size_t phase = 0; phase < phases; ++phase) {
      Phasor<W> factor = CrossTwiddle(roots, geometry, bin, geometry.TwiceOuterPosition(phase));
      if (factored) {
        store(std::exchange(factor, {1, 0}), chunk_factors_.data() + 2 * (chunk * phases + phase), 1);
        if (chunk >= 2) continue;
      }
      for (std::size_t lane = 0; lane < lanes; ++lane)
        store(factor * lane_factors[phase * lanes + lane], slot + lane, lanes);
      slot += 2 * lanes;
    }
  }

  // Bin Q is its own mirror image, so the cross rows hold each of its samples twice.
  if (from_rows && geometry.edge_count() == 1) {
    for (std::size_t part = 0; part < 2 * phases; ++part) *(slot - 1 - part * lanes) /= 2;
  }
}

template AlignedArray<float> EdgeMatrix(const Sum&, const SplitGeometry&, EdgeElements, const SumMatrix<float>&);
template AlignedArray<double> EdgeMatrix(const Sum&, const SplitGeometry&, EdgeElements, const SumMatrix<double>&);
template class CrossTwiddles<float>;
template class CrossTwiddles<double>;

}  // namespace simdct::detail
