// The pass between work memory and the cross rows. A chunk is as many consecutive bins as there are lanes. The pass
// transposes their slots, twiddles them, and transforms over the phases.

#if defined(SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_
#undef SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_
#else
#define SIMDCT_ALGORITHMS_SPLIT_CROSS_PASS_INL_H_
#endif

#include <algorithm>

#include "algorithms/fft/outer_pass-inl.h"
#include "algorithms/split/cross_kernels.h"
#include "algorithms/split/edge-inl.h"
#include "cpu/cache.h"
#include "generated/rotation-inl.h"
#include "generated/shifted_dft-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// The offsets of a chunk's slots. Loading them again for each tile is cheaper than keeping them all, except with
// the many registers of 64-bit ARM.
struct SlotTable {
  static constexpr bool kInMemory = true;
  const std::uint32_t* offsets;

  HWY_INLINE const std::uint32_t* ForTile() const { return SIMDCT_TARGET_IS_ARM64 ? offsets : Opaque(offsets); }
};

struct ConsecutiveSlots {
  static constexpr bool kInMemory = false;  // the compiler keeps what it can in registers
  std::size_t first, size;
  bool falls = false;

  HWY_INLINE ConsecutiveSlots ForTile() const { return *this; }
  HWY_INLINE std::size_t operator[](int bin) const {
    return static_cast<std::size_t>(Signed(first) + (falls ? -bin : bin)) * size;
  }
};

// The hardware follows neither the scattered slots nor so many rows at once.
template <class T>
HWY_NOINLINE void PrefetchAhead(const CrossPass<T>& pass, std::size_t radix, std::size_t start, const T* work,
                                const T* data) {
  constexpr std::size_t kWidth = kLanes<Full<T>>;
  const std::size_t bin = start + 2 * kPerCacheLine<T>;
  if (bin + kWidth > pass.bins) return;
  for (std::size_t group = 0; group < PhaseGroups(radix, kWidth); ++group) {
    for (std::size_t lane = 0; lane < kWidth; ++lane)
      PrefetchRange(work + group * pass.group_pitch + pass.slots[bin + lane], 2 * kWidth);
  }
  if (bin % kPerCacheLine<T> != 0) return;
  const std::size_t front_rows = (radix + 1) / 2;
  PrefetchStrided(data + pass.rows.front + bin, pass.rows.step, front_rows);
  PrefetchStrided(data + (pass.rows.back - Signed(front_rows) * pass.rows.step) - bin, -pass.rows.step,
                  radix - front_rows);
}

// One chunk of each cross row in the caller's data.
template <class D, int kRadix, template <class> class Addresses, class Data>
struct CrossRows {
  using V = hn::Vec<D>;
  static constexpr int kFront = (kRadix + 1) / 2;

  Addresses<Data> front;
  Addresses<Data> back;

  HWY_INLINE CrossRows(const MirroredRows& rows, std::size_t bin, Data* data)
      : front(data + rows.front + bin, rows.step),
        back(data + (rows.back - (kRadix - 1) * rows.step) - bin, rows.step) {}

  HWY_INLINE V Load(int row) const {
    return row < kFront ? hn::LoadU(D(), front[row]) : LoadReversed(D(), back[kRadix - 1 - row]);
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
  HWY_INLINE void Apply(int phase, hn::Vec<D> (&value)[2]) const {
    Rotation::Run(D(), InRegisters<D>{value, value, slots + phase * 2 * kLanes<D>});
    if constexpr (kFactored) Rotation::Run(D(), WithScalarTwiddles<D>{{value, value, factors + phase * 2}});
  }
};

// The rows are real and the phases are the half spectrum of a DFT of P points. So the way to the rows is that DFT's
// transpose, and the way from them the DFT itself.
template <class D, int kRadix, template <class> class Addresses = StridedRows, bool kFactored = false>
struct Cross {
  using Twiddles = ChunkTwiddles<D, kFactored>;
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;
  static constexpr int kWidth = kLanes<D>;
  static constexpr int kPhases = (kRadix + 1) / 2;
  static constexpr int kGroups = PhaseGroups(kRadix, kWidth);
  // Lanes beyond the phases repeat their conjugates, so no load or store needs a mask.
  static constexpr int kPaddedPhases = kGroups * kWidth;
  static_assert(kPaddedPhases <= kRadix);
  using Edges = EdgeProduct<D, kPhases, kPhases, Addresses>;

  template <class Data>
  using Rows = CrossRows<D, kRadix, Addresses, Data>;

  // Real and imaginary parts apart, as the transposes want them.
  struct Phases {
    SIMDCT_VECTOR_CONSTRUCTOR(Phases)
    V parts[2][kPaddedPhases];

    HWY_INLINE V* Tile(int tile) { return parts[tile % 2] + tile / 2 * kWidth; }
  };

  static HWY_INLINE std::size_t GroupOffset(int tile, std::size_t group_pitch) {
    return static_cast<std::size_t>(tile / 2) * group_pitch;
  }

  // Each phase is twiddled when the codelet first asks for it. The compiler drops the half that is not used.
  struct TwiddledPhases {
    const Phases& phases;
    Twiddles twiddles;

    HWY_INLINE V Load(int part) const {
      V value[2] = {phases.parts[0][part / 2], phases.parts[1][part / 2]};
      twiddles.template Apply<codelet::Rotation<1>>(part / 2, value);
      return value[part % 2];
    }
  };

  struct PhaseSink {
    Phases& phases;

    HWY_INLINE void Store(int part, V value) const { phases.parts[part % 2][part / 2] = value; }
  };

  // Type I: phase 0 comes from the spine, and the lanes hold the phases from 1 up.
  struct PhasesWithSpine {
    TwiddledPhases lanes;
    V spine;

    HWY_INLINE V Load(int part) const { return part == 0 ? spine : lanes.Load(part - 2); }
  };

  struct SignedRows {
    Rows<T> rows;
    T back_sign;

    HWY_INLINE void Store(int row, V value) const {
      rows.Store(row, row < kPhases ? value : hn::Mul(value, hn::Set(D(), back_sign)));
    }
  };

  template <class Offsets>
  static HWY_INLINE void Gather(const Offsets& slots, std::size_t group_pitch, const T* work, Phases& phases) {
    HWY_UNROLL(16)
    for (int tile = 0; tile < 2 * kGroups; ++tile) {
      LoadTransposed<Offsets::kInMemory>(D(), work + GroupOffset(tile, group_pitch), slots.ForTile(), tile % 2,
                                         phases.Tile(tile));
    }
  }

  template <class Offsets, class Sink>
  static HWY_INLINE void ChunkToRows(const Offsets& slots, std::size_t group_pitch, Twiddles twiddles, const T* work,
                                     const Sink& rows) {
    Phases phases;
    Gather(slots, group_pitch, work, phases);
    codelet::ShiftedDftTransposed<kRadix>::Run(D(), Between<D, TwiddledPhases, Sink>{{phases, twiddles}, rows});
  }

  template <class Offsets>
  static HWY_INLINE void ChunkWithSpine(const Offsets& slots, std::size_t group_pitch, Twiddles twiddles, const T* work,
                                        V spine, const SignedRows& rows) {
    Phases phases;
    Gather(slots, group_pitch, work, phases);
    codelet::RealDftTransposed<kRadix>::Run(D(),
                                            Between<D, PhasesWithSpine, SignedRows>{{{phases, twiddles}, spine}, rows});
  }

  template <class Offsets>
  static HWY_INLINE void ChunkFromRows(const Offsets& slots, std::size_t group_pitch, Twiddles twiddles,
                                       const Rows<const T>& rows, T* work) {
    Phases spectrum;
    codelet::ShiftedDft<kRadix>::Run(D(), Between<D, Rows<const T>, PhaseSink>{rows, {spectrum}});
    Phases phases;
    HWY_UNROLL(16)
    for (int phase = 0; phase < kPaddedPhases; ++phase) {
      const int twin = phase < kPhases ? phase : kRadix - 1 - phase;
      V value[2] = {spectrum.parts[0][twin],
                    phase == twin ? spectrum.parts[1][twin] : hn::Neg(spectrum.parts[1][twin])};
      twiddles.template Apply<codelet::RotationTransposed<1>>(phase, value);
      phases.parts[0][phase] = value[0];
      phases.parts[1][phase] = value[1];
    }
    HWY_UNROLL(16)
    for (int tile = 0; tile < 2 * kGroups; ++tile) {
      StoreTransposed<Offsets::kInMemory>(D(), phases.Tile(tile), work + GroupOffset(tile, group_pitch),
                                          slots.ForTile(), tile % 2);
    }
  }

  static HWY_INLINE void EdgeFromRows(const Edge<T>& edge, std::size_t group_pitch, const T* data, T* work) {
    for (int group = 0; group < kGroups; ++group)
      hn::Store(Edges::FromRows(edge, group, data), D(),
                work + edge.slot + static_cast<std::size_t>(group) * group_pitch);
  }

  static HWY_INLINE Twiddles TwiddlesOf(const CrossPass<T>& pass, std::size_t start, std::size_t phases) {
    if (!kFactored) return {pass.twiddles + start * 2 * phases};
    return {pass.twiddles + (start + kWidth < pass.bins ? 0 : kWidth * 2 * phases),
            pass.chunk_factors + start / kWidth * 2 * phases};
  }

  static HWY_INLINE void PrefetchNextSlots(const CrossPass<T>& pass, std::size_t start, const T* work) {
    if (pass.prefetching != Prefetching::slots || start + 2 * kWidth > pass.bins) return;
    HWY_UNROLL(16)
    for (std::size_t lane = 0; lane < kWidth; ++lane) Prefetch<1>(work + pass.slots[start + kWidth + lane]);
  }

  template <Crossing kCrossing>
  static void Run(const CrossPass<T>& shared, const T* in, T* out) {
    LoopState<CrossPass<T>> pass = shared;
    constexpr bool kFromRows = kCrossing == Crossing::from_rows;
    for (const Edge<T>& edge : pass.edges) {
      if constexpr (kFromRows) {
        EdgeFromRows(edge, pass.group_pitch, in, out);
      } else {
        const V spine = kCrossing == Crossing::to_rows ? hn::Zero(D()) : BroadcastData(D(), in[pass.spine_edge]);
        Edges::ToRows(edge, pass.group_pitch, in, spine, out);
      }
    }
    for (std::size_t start = pass.first_bin; start < pass.last_bin; start += kWidth) {
      if (pass.prefetching != Prefetching::none) {
        if (pass.prefetching == Prefetching::slots_and_rows)
          PrefetchAhead(shared, kRadix, start, kFromRows ? out : in, kFromRows ? in : out);
        if constexpr (!kFromRows && !kFactored && kRadix == 2 * kWidth) PrefetchNextSlots(pass, start, in);
      }
      const std::size_t bin = std::min(start, pass.bins - kWidth);
      const SlotTable slots{pass.slots + bin};
      const Twiddles twiddles = TwiddlesOf(pass, start, kFromRows ? kPaddedPhases : kPhases);
      if constexpr (kFromRows) {
        ChunkFromRows(slots, pass.group_pitch, twiddles, {pass.rows, bin, in}, out);
      } else if constexpr (kCrossing == Crossing::to_rows) {
        ChunkToRows(slots, pass.group_pitch, twiddles, in, Rows<T>(pass.rows, bin, out));
      } else {
        ChunkWithSpine(slots, pass.group_pitch, twiddles, in, hn::LoadU(D(), in + pass.spine_bins + bin),
                       {{pass.rows, bin, out}, pass.back_sign});
      }
    }
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
