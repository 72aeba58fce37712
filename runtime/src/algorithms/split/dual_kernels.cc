// Compiles the dual splits for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/split/dual_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/split/cross_pass-inl.h"
#include "algorithms/split/dual.h"
#include "generated/mixture-inl.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, int kRows, int kWidth, int kType, bool kSine>
struct DualSplit {
  using D = hn::CappedTag<T, kWidth>;
  using V = hn::Vec<D>;
  using Fft = Outer<D, kRows, DftOfType(kType), true, FixedRows>;
  using Edges = EdgeProduct<D, kWidth, kRows / 2, FixedRows>;
  template <class Data>
  using Rows = CrossRows<D, kRows, FixedRows, Data>;
  static constexpr DualGeometry kGeometry{GeometryType(kType), kSine, kRows, kWidth};
  static constexpr int kTerms = kGeometry.terms();
  static constexpr MirroredRows kCrossRows = kGeometry.cross.CrossRows();
  static constexpr EdgeElements kEdge = kGeometry.cross.Edge(0);

  static HWY_INLINE OuterPass<T> OuterOf(const DualTables<T>& tables) {
    return {kGeometry.outer.OuterRows(0), 1, 2 * kWidth, kGeometry.outer.OuterBackSign(tables.back_sign)};
  }

  // Each of these permutations is its own inverse.
  template <int... kBins>
  static HWY_INLINE V Term(int term, V vector, std::integer_sequence<int, kBins...> /*bins*/) {
    static constexpr hwy::MakeSigned<T> kSources[][kWidth] = {
        {kGeometry.Source(1, kBins)...}, {kGeometry.Source(2, kBins)...}, {kGeometry.Source(3, kBins)...}};
    return term == 0 ? vector : hn::TableLookupLanes(vector, hn::SetTableIndices(D(), kSources[term - 1]));
  }

  static HWY_INLINE V Term(int term, V vector) { return Term(term, vector, std::make_integer_sequence<int, kWidth>()); }

  static HWY_INLINE void TransposeSquares(V* rows) {
    if constexpr (kRows == kWidth) {
      Transpose(D(), rows);
    } else {
      TransposeHalves(D(), rows);
    }
  }

  static HWY_INLINE const T* TwiddlesOf(const DualTables<T>& tables, int phase) {
    return tables.twiddles + phase * 4 * kTerms * kWidth;
  }

  static HWY_INLINE void OuterThenCross(const DualTables<T>& tables, const T* in, T* parts, T* out) {
    Fft::RunAt(OuterOf(tables), 0, in, parts);
    V rows[kRows];
    HWY_UNROLL(16)
    for (std::size_t row = 0; row < kRows; ++row) rows[row] = hn::Load(D(), parts + kGeometry.Part(row) * kWidth);
    if constexpr (kType != 4) {
      HWY_ALIGN T edge[kWidth];
      hn::Store(rows[kRows - 1], D(), edge);
      // Loads are cheaper than extracting lanes.
      Edges::ToRows({kEdge, 0, tables.edge_matrix}, 0, Opaque(+edge), hn::Zero(D()), out);
    }
    TransposeSquares(rows);
    V phases[kRows];
    HWY_UNROLL(8)
    for (int phase = 0; phase < kRows / 2; ++phase) {
      V terms[2 * kTerms];
      HWY_UNROLL(8)
      for (int i = 0; i < 2 * kTerms; ++i) terms[i] = Term(i % kTerms, rows[i < kTerms ? phase : kRows - 1 - phase]);
      codelet::Mixture<2 * kTerms>::Run(D(), InRegisters<D>{terms, phases + 2 * phase, TwiddlesOf(tables, phase)});
    }
    using Io = Between<D, InRegisters<D>, Rows<T>>;
    codelet::ShiftedDftTransposed<kRows>::Run(D(), Io{{phases, phases}, {kCrossRows, 0, out}});
  }

  static HWY_INLINE void CrossThenOuter(const DualTables<T>& tables, const T* in, T* parts, T* out) {
    V phases[kRows];
    using Io = Between<D, Rows<const T>, InRegisters<D>>;
    codelet::ShiftedDft<kRows>::Run(D(), Io{{kCrossRows, 0, in}, {phases, phases}});
    V rows[kRows];
    HWY_UNROLL(8)
    for (int phase = 0; phase < kRows / 2; ++phase) {
      V terms[2 * kTerms];
      codelet::MixtureTransposed<2 * kTerms>::Run(D(),
                                                  InRegisters<D>{phases + 2 * phase, terms, TwiddlesOf(tables, phase)});
      HWY_UNROLL(8)
      for (int i = 0; i < 2 * kTerms; ++i) {
        V& row = rows[i < kTerms ? phase : kRows - 1 - phase];
        row = i % kTerms == 0 ? terms[i] : hn::Add(row, Term(i % kTerms, terms[i]));
      }
    }
    TransposeSquares(rows);
    rows[kRows - 1] = hn::Add(rows[kRows - 1], Edges::FromRows({kEdge, 0, tables.edge_matrix}, 0, in));
    HWY_UNROLL(16)
    for (std::size_t row = 0; row < kRows; ++row) hn::Store(rows[row], D(), parts + kGeometry.Part(row) * kWidth);
    Fft::RunAt(OuterOf(tables), 0, parts, out);
  }

  static void Run(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const DualTables<T> tables = *static_cast<const DualTables<T>*>(context);
    HWY_ALIGN T parts[(kRows + 2) * kWidth];
    if constexpr (kType == 3) {
      CrossThenOuter(tables, in, parts, out);
    } else {
      OuterThenCross(tables, in, parts, out);
    }
  }
};

template <class T, int kType, int kWidth, int kRows>
constexpr DualKernel<T> KernelOf(registry::Dual<kWidth, kRows> /*size*/) {
  return {kRows, kWidth, &DualSplit<T, kRows, kWidth, kType, false>::Run,
          &DualSplit<T, kRows, kWidth, kType, true>::Run};
}

template <class T, int kType, class... Sizes>
constexpr std::array<DualKernel<T>, sizeof...(Sizes)> DualList(registry::List<Sizes...> /*sizes*/) {
  return {KernelOf<T, kType>(Sizes())...};
}

template <class T, int kType>
constexpr auto kDuals = DualList<T, kType>(typename Listed<T>::Duals());

}  // namespace

template <class T, int kType>
constexpr DualKernels<T, kType> MakeTable(TableTag<DualKernels<T, kType>> /*tag*/) {
  return {kDuals<T, kType>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(DualKernels, 2)
SIMDCT_EXPORT_TABLE_FOR(DualKernels, 3)
SIMDCT_EXPORT_TABLE_FOR(DualKernels, 4)
#endif
