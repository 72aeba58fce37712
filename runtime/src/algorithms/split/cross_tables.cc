#include "algorithms/split/cross_tables.h"

#include <algorithm>

namespace simdct::detail {
namespace {

// The outer rows hold each sample twice in the phase P / 2, and once more in the padding beyond it.
double InputShare(const SplitGeometry& geometry, std::size_t phase) {
  if (geometry.TwicePhase(phase) == geometry.cross_radix) return 0.5;
  return geometry.TwicePhase(phase) < geometry.cross_radix ? 1 : 0;
}

}  // namespace

SplitGeometry GeometryOf(const Sum& sum, std::size_t cross_radix, std::size_t lanes) {
  return {GeometryType(sum.type()), sum.traits().sine, cross_radix, sum.half_period() / cross_radix, lanes,
          sum.alternating};
}

Wave CrossWave(const SplitGeometry& geometry, std::size_t twice_position) {
  const Wave wave = Wave::Line(Signed(geometry.TwiceCrossPosition(0)), 2) * Signed(twice_position);
  // cos t is the real part of exp(i t) and of exp(-i t), and sin t that of -i exp(i t).
  const std::int64_t quarter = 2 * std::int64_t{Signed(geometry.half_period())};
  return (geometry.sine ? wave + -quarter : wave) * (geometry.cross_rises() ? 1 : -1);
}

template <class T>
AlignedArray<T> EdgeMatrix(const Sum& sum, const SplitGeometry& outer, EdgeElements elements,
                           const SumMatrix<T>& matrix) {
  SIMDCT_ASSERT(elements.count <= outer.phases());
  const std::size_t pitch = outer.padded_phases();
  AlignedArray<T> entries(outer.phases() * pitch);
  std::fill_n(entries.data(), outer.phases() * pitch, T{0});
  const auto first = static_cast<std::size_t>(elements.first);
  const auto step = static_cast<std::size_t>(elements.step);
  const auto row = [&](std::size_t index) { return TablePlace<T>::Reals(entries.data() + index * pitch); };
  if (sum.type() == 3) {
    for (std::size_t i = 0; i < elements.count; ++i)
      matrix.FillColumn(first + i * step, {outer.OuterElement(0), pitch}, row(i));
    return entries;
  }
  // Type I weights its ends afterwards, together with what the spine adds to them.
  for (std::size_t phase = 0; phase < outer.phases(); ++phase) {
    matrix.FillColumn(outer.OuterElement(phase), {first, elements.count, step, /*are_weighted=*/outer.type != 1},
                      row(phase), InputShare(outer, phase));
  }
  return entries;
}

template <class T>
CrossTwiddles<T>::CrossTwiddles(const Sum& sum, const SplitGeometry& geometry, const RootFiller<T>& roots,
                                bool factored) {
  const bool from_rows = sum.type() == 3;
  const std::size_t lanes = geometry.lanes;
  const std::size_t bins = geometry.laned_bins();
  const std::size_t phases = from_rows ? geometry.padded_phases() : geometry.phases();
  const std::size_t chunks = DivideUp(bins, lanes);
  const std::size_t chunk_size = 2 * phases * lanes;
  SIMDCT_ASSERT(geometry.half_period() == sum.half_period() && bins >= lanes && (!factored || chunks >= 2));
  slots_ = AlignedArray<T>(chunk_size * (factored ? 2 : chunks));
  if (factored) chunk_factors_ = AlignedArray<T>(2 * phases * chunks);

  for (std::size_t phase = 0; phase < phases; ++phase) {
    const HeadTail gain =
        from_rows ? sum.gain : sum.gain * InputShare(geometry, phase) * sum.InputWeight(geometry.OuterElement(phase));
    const Wave wave = CrossWave(geometry, geometry.TwiceOuterPosition(phase));
    // The last chunk ends with the last bin, so it may overlap the one before.
    const auto fill = [&](Wave line, std::size_t per_chunk, std::int64_t overlap, HeadTail factor,
                          TablePlace<T> place) {
      const std::size_t whole = overlap == 0 ? chunks : chunks - 1;
      roots.Fill(line, factor, place, 0, whole * per_chunk);
      if (overlap != 0) roots.Fill(line + -overlap * wave.linear, factor, place, whole * per_chunk, chunks * per_chunk);
    };
    const TablePlace<T> slots{slots_.data() + 2 * phase * lanes, lanes, chunk_size, lanes};
    const std::int64_t overlap = Signed(chunks * lanes - bins);
    if (!factored) {
      fill(wave, lanes, overlap, gain, slots);
      continue;
    }
    // A twiddle is then the root of its chunk's first bin, times a factor for its lane.
    fill(Wave::Line(wave.constant, wave.linear * Signed(lanes)), 1, overlap, 1,
         {chunk_factors_.data() + 2 * phase, 1, 2 * phases, 1});
    for (std::size_t chunk = 0; chunk < 2; ++chunk)
      roots.Fill(Wave::Line(-wave.linear * Signed(chunk * lanes), wave.linear), gain, slots, chunk * lanes,
                 (chunk + 1) * lanes);
  }

  // Bin Q is its own mirror image, so the cross rows hold each of its samples twice.
  if (from_rows && geometry.edge_count() == 1) {
    T* last_chunk = slots_.data() + (factored ? 1 : chunks - 1) * chunk_size;
    for (std::size_t part = 0; part < 2 * phases; ++part) last_chunk[part * lanes + lanes - 1] /= 2;
  }
}

template AlignedArray<float> EdgeMatrix(const Sum&, const SplitGeometry&, EdgeElements, const SumMatrix<float>&);
template AlignedArray<double> EdgeMatrix(const Sum&, const SplitGeometry&, EdgeElements, const SumMatrix<double>&);
template class CrossTwiddles<float>;
template class CrossTwiddles<double>;

}  // namespace simdct::detail
