// The pass between work memory and the caller's rows that transposes, twiddles and transforms across lanes.

#if defined(SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_
#undef SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_
#else
#define SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_
#endif

#include <algorithm>

#include "algorithms/fft/kernels.h"
#include "algorithms/fft/outer_pass-inl.h"
#include "cpu/cache.h"
#include "generated/rotation-inl.h"
#include "generated/shifted_dft-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// The offsets of a chunk's slots. Loading them again for each tile is cheaper than keeping them all.
struct SlotTable {
  const std::uint32_t* offsets;

  HWY_INLINE const std::uint32_t* ForTile() const { return Opaque(offsets); }
};

// The hardware follows neither the scattered slots nor so many rows at once.
template <class T>
HWY_NOINLINE void PrefetchAhead(const CrossPass<T>& pass, std::size_t radix, std::size_t start, const T* work,
                                const T* data) {
  constexpr std::size_t kWidth = kLanes<Full<T>>;
  constexpr std::size_t kLine = kAlignment / sizeof(T);
  const std::size_t column = start + 2 * kLine;
  if (column + kWidth > pass.columns) return;
  for (std::size_t group = 0; group < CrossGroups(radix, kWidth); ++group) {
    for (std::size_t lane = 0; lane < kWidth; ++lane)
      PrefetchRange(work + group * pass.group_pitch + pass.slots[column + lane], 2 * kWidth);
  }
  if (column % kLine != 0) return;
  const std::size_t front_rows = (radix + 1) / 2;
  PrefetchStrided(data + pass.rows.front + column, pass.rows.step, front_rows);
  PrefetchStrided(data + (pass.rows.back - Signed(front_rows) * pass.rows.step) - column, -pass.rows.step,
                  radix - front_rows);
}

// A vector of adjacent columns in the caller's data.
template <class D, int kRadix, template <class> class Addresses, class Data>
struct CrossRows {
  using V = hn::Vec<D>;
  static constexpr int kFront = (kRadix + 1) / 2;

  Addresses<Data> front;
  Addresses<Data> back;

  HWY_INLINE CrossRows(const MirroredRows& rows, std::size_t column, Data* data)
      : front(data + rows.front + column, rows.step),
        back(data + (rows.back - (kRadix - 1) * rows.step) - column, rows.step) {}

  HWY_INLINE V Load(int row) const {
    return row < kFront ? hn::LoadU(D(), front[row]) : Reversed(D(), hn::LoadU(D(), back[kRadix - 1 - row]));
  }

  HWY_INLINE void Store(int row, V value) const {
    if (row < kFront) {
      hn::StoreU(value, D(), front[row]);
    } else {
      hn::StoreU(Reversed(D(), value), D(), back[kRadix - 1 - row]);
    }
  }
};

template <class D, bool kFactored>
struct ChunkTwiddles {
  const hn::TFromD<D>* slots;
  const hn::TFromD<D>* factors = nullptr;

  template <class Rotation>
  HWY_INLINE void Apply(int bin, hn::Vec<D> (&value)[2]) const {
    Rotation::Run(D(), InRegisters<D>{value, value, slots + bin * 2 * kLanes<D>});
    if constexpr (kFactored) Rotation::Run(D(), WithScalarTwiddles<D>{{value, value, factors + bin * 2}});
  }
};

template <class D, int kRadix, template <class> class Addresses = StridedRows, bool kFactored = false>
struct Cross {
  using Twiddles = ChunkTwiddles<D, kFactored>;
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;
  static constexpr int kWidth = kLanes<D>;
  static constexpr int kBins = (kRadix + 1) / 2;
  static constexpr int kGroups = CrossGroups(kRadix, kWidth);
  // Lanes beyond the bins repeat their conjugates, so no load or store needs a mask.
  static constexpr int kPaddedBins = kGroups * kWidth;
  static_assert(kPaddedBins <= kRadix);

  template <class Data>
  using Rows = CrossRows<D, kRadix, Addresses, Data>;

  // Real and imaginary parts apart, as the transposes want them.
  struct Bins {
    SIMDCT_VECTOR_CONSTRUCTOR(Bins)
    V parts[2][kPaddedBins];
  };

  // Each bin is twiddled when the codelet first asks for it. The compiler drops the half that is not used.
  struct TwiddledBins {
    const Bins& bins;
    Twiddles twiddles;

    HWY_INLINE V Load(int part) const {
      V value[2] = {bins.parts[0][part / 2], bins.parts[1][part / 2]};
      twiddles.template Apply<codelet::Rotation<1>>(part / 2, value);
      return value[part % 2];
    }
  };

  struct BinSink {
    Bins& bins;

    HWY_INLINE void Store(int part, V value) const { bins.parts[part % 2][part / 2] = value; }
  };

  // Type I: bin 0 comes from the axis, and the lanes hold the bins from 1 up.
  struct BinsWithAxis {
    TwiddledBins lanes;
    V axis;

    HWY_INLINE V Load(int part) const { return part == 0 ? axis : lanes.Load(part - 2); }
  };

  struct SignedRows {
    Rows<T> rows;
    T back_sign;

    HWY_INLINE void Store(int row, V value) const {
      rows.Store(row, row < kBins ? value : hn::Mul(value, hn::Set(D(), back_sign)));
    }
  };

  template <class Offsets>
  static HWY_INLINE void Gather(const Offsets& slots, std::size_t group_pitch, const T* work, Bins& bins) {
    HWY_UNROLL(16)
    for (int tile = 0; tile < 2 * kGroups; ++tile) {
      V* transposed = bins.parts[tile % 2] + tile / 2 * kWidth;
      const auto offsets = slots.ForTile();
      const T* source = work + static_cast<std::size_t>(tile / 2) * group_pitch + tile % 2 * kWidth;
      HWY_UNROLL(16)
      for (int lane = 0; lane < kWidth; ++lane) transposed[lane] = hn::Load(D(), source + offsets[lane]);
      Transpose(D(), transposed);
    }
  }

  template <class Offsets>
  static HWY_INLINE void ChunkForward(const Offsets& slots, std::size_t group_pitch, Twiddles twiddles, const T* work,
                                      const Rows<T>& rows) {
    Bins bins;
    Gather(slots, group_pitch, work, bins);
    codelet::ShiftedDftTransposed<kRadix>::Run(D(), Between<D, TwiddledBins, Rows<T>>{{bins, twiddles}, rows});
  }

  template <class Offsets>
  static HWY_INLINE void ChunkWithAxis(const Offsets& slots, std::size_t group_pitch, Twiddles twiddles, const T* work,
                                       V axis, const SignedRows& rows) {
    Bins bins;
    Gather(slots, group_pitch, work, bins);
    codelet::RealDftTransposed<kRadix>::Run(D(), Between<D, BinsWithAxis, SignedRows>{{{bins, twiddles}, axis}, rows});
  }

  template <class Offsets>
  static HWY_INLINE void ChunkBackward(const Offsets& slots, std::size_t group_pitch, Twiddles twiddles,
                                       const Rows<const T>& rows, T* work) {
    Bins spectrum;
    codelet::ShiftedDft<kRadix>::Run(D(), Between<D, Rows<const T>, BinSink>{rows, {spectrum}});
    Bins bins;
    HWY_UNROLL(16)
    for (int bin = 0; bin < kPaddedBins; ++bin) {
      const int twin = bin < kBins ? bin : kRadix - 1 - bin;
      V value[2] = {spectrum.parts[0][twin], bin == twin ? spectrum.parts[1][twin] : hn::Neg(spectrum.parts[1][twin])};
      twiddles.template Apply<codelet::RotationTransposed<1>>(bin, value);
      bins.parts[0][bin] = value[0];
      bins.parts[1][bin] = value[1];
    }
    HWY_UNROLL(16)
    for (int tile = 0; tile < 2 * kGroups; ++tile) {
      V* transposed = bins.parts[tile % 2] + tile / 2 * kWidth;
      const auto offsets = slots.ForTile();
      T* destination = work + static_cast<std::size_t>(tile / 2) * group_pitch + tile % 2 * kWidth;
      Transpose(D(), transposed);
      HWY_UNROLL(16)
      for (int lane = 0; lane < kWidth; ++lane) hn::Store(transposed[lane], D(), destination + offsets[lane]);
    }
  }

  // An edge has kBins elements, or one fewer.
  static HWY_INLINE bool IsOnEdge(int element, const EdgeColumn<T>& edge) {
    return element < kBins - 1 || edge.count == kBins;
  }

  static HWY_INLINE void EdgeForward(const EdgeColumn<T> edge, std::size_t group_pitch, const T* work, V axis,
                                     T* data) {
    HWY_ALIGN T results[kPaddedBins];
    for (int group = 0; group < kGroups; ++group) {
      V sums[2] = {axis, hn::Zero(D())};
      HWY_UNROLL(16)
      for (int bin = 0; bin < kBins; ++bin) {
        const T value = work[edge.slot + static_cast<std::size_t>(bin / kWidth) * group_pitch + bin % kWidth];
        sums[bin % 2] = hn::MulAdd(hn::Set(D(), value), hn::Load(D(), edge.matrix + bin * kPaddedBins + group * kWidth),
                                   sums[bin % 2]);
      }
      hn::Store(hn::Add(sums[0], sums[1]), D(), results + group * kWidth);
    }
    const Addresses<T> elements(data + edge.first, edge.step);
    const T* result = Opaque(+results);  // loads are cheaper than extracting lanes
    HWY_UNROLL(16)
    for (int i = 0; i < kBins; ++i) {
      if (IsOnEdge(i, edge)) *elements[i] = result[i];
    }
  }

  static HWY_INLINE void EdgeBackward(const EdgeColumn<T>& edge, std::size_t group_pitch, const T* data, T* work) {
    for (int group = 0; group < kGroups; ++group) {
      const Addresses<const T> elements(data + edge.first, edge.step);
      V sums[2] = {hn::Zero(D()), hn::Zero(D())};
      HWY_UNROLL(16)
      for (int i = 0; i < kBins; ++i) {
        if (!IsOnEdge(i, edge)) continue;
        sums[i % 2] = hn::MulAdd(hn::Set(D(), *elements[i]),
                                 hn::Load(D(), edge.matrix + i * kPaddedBins + group * kWidth), sums[i % 2]);
      }
      hn::Store(hn::Add(sums[0], sums[1]), D(), work + edge.slot + static_cast<std::size_t>(group) * group_pitch);
    }
  }

  static HWY_INLINE Twiddles TwiddlesOf(const CrossPass<T>& pass, std::size_t start, std::size_t bins) {
    if (!kFactored) return {pass.twiddles + start * 2 * bins};
    return {pass.twiddles + (start + kWidth < pass.columns ? 0 : kWidth * 2 * bins),
            pass.chunk_factors + start / kWidth * 2 * bins};
  }

  static void Forward(const CrossPass<T>& pass, const T* work, T* data) {
    for (const EdgeColumn<T>& edge : pass.edges) EdgeForward(edge, pass.group_pitch, work, hn::Zero(D()), data);
    for (std::size_t start = 0; start < pass.columns; start += kWidth) {
      if (pass.prefetches) PrefetchAhead(pass, kRadix, start, work, data);
      const std::size_t column = std::min(start, pass.columns - kWidth);
      ChunkForward(SlotTable{pass.slots + column}, pass.group_pitch, TwiddlesOf(pass, start, kBins), work,
                   {pass.rows, column, data});
    }
  }

  static void ForwardWithAxis(const CrossPass<T>& pass, const T* work, const T* axis, T edge_axis, T* data) {
    for (const EdgeColumn<T>& edge : pass.edges)
      EdgeForward(edge, pass.group_pitch, work, hn::Set(D(), edge_axis), data);
    for (std::size_t start = 0; start < pass.columns; start += kWidth) {
      if (pass.prefetches) PrefetchAhead(pass, kRadix, start, work, data);
      const std::size_t column = std::min(start, pass.columns - kWidth);
      ChunkWithAxis(SlotTable{pass.slots + column}, pass.group_pitch, TwiddlesOf(pass, start, kBins), work,
                    hn::LoadU(D(), axis + column), {{pass.rows, column, data}, pass.back_sign});
    }
  }

  static void Backward(const CrossPass<T>& pass, const T* data, T* work) {
    for (const EdgeColumn<T>& edge : pass.edges) EdgeBackward(edge, pass.group_pitch, data, work);
    for (std::size_t start = 0; start < pass.columns; start += kWidth) {
      if (pass.prefetches) PrefetchAhead(pass, kRadix, start, work, data);
      const std::size_t column = std::min(start, pass.columns - kWidth);
      ChunkBackward(SlotTable{pass.slots + column}, pass.group_pitch, TwiddlesOf(pass, start, kPaddedBins),
                    {pass.rows, column, data}, work);
    }
  }

  static constexpr CrossKernel<T> Kernel() { return {kRadix, &Forward, &Backward, &ForwardWithAxis}; }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
