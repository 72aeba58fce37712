// Compiles the transforms on whole vectors that fit in registers, for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/split/dual_kernels.cc"
#include <hwy/foreach_target.h>

#include "algorithms/fft/outer_pass-inl.h"
#include "algorithms/split/cross_pass-inl.h"
#include "algorithms/split/dual.h"
#include "generated/mixture-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, int kRows, int kWidth, int kType, bool kSine>
struct FullWidth {
  using D = hn::CappedTag<T, kWidth>;
  using V = hn::Vec<D>;
  using Fft = Outer<D, kRows, true, FixedRows>;
  template <class Data>
  using Rows = CrossRows<D, kRows, FixedRows, Data>;
  static constexpr FullWidthGeometry kGeometry{ForwardType(kType), kSine, kRows, kWidth};
  static constexpr int kTerms = kGeometry.terms();
  static constexpr MirroredRows kCrossRows = kGeometry.cross.CrossRows();
  static constexpr EdgeColumn<T> kEdge = kGeometry.cross.Edge<T>(0);

  static HWY_INLINE OuterPass<T> OuterOf(const FullWidthTables<T>& tables) {
    return {kGeometry.outer.OuterRows(0), 1, 2 * kWidth, kGeometry.outer.OuterBackSign(tables.back_sign)};
  }

  // Each of these permutations is its own inverse.
  template <int... kColumns>
  static HWY_INLINE V Term(int term, V vector, std::integer_sequence<int, kColumns...> /*columns*/) {
    static constexpr hwy::MakeSigned<T> kSources[][kWidth] = {
        {kGeometry.Source(1, kColumns)...}, {kGeometry.Source(2, kColumns)...}, {kGeometry.Source(3, kColumns)...}};
    return term == 0 ? vector : hn::TableLookupLanes(vector, hn::SetTableIndices(D(), kSources[term - 1]));
  }

  static HWY_INLINE V Term(int term, V vector) { return Term(term, vector, std::make_integer_sequence<int, kWidth>()); }

  static HWY_INLINE void TransposeSquares(V* rows) {
#if HWY_TARGET == HWY_AVX3
    if constexpr (kRows != kWidth) return TransposeHalves(D(), rows);
#endif
    if constexpr (kRows == kWidth) Transpose(D(), rows);
  }

  static HWY_INLINE void EdgeForward(const T* matrix, V bin, T* out) {
    HWY_ALIGN T lanes[kWidth];
    hn::Store(bin, D(), lanes);
    V sums[2] = {hn::Zero(D()), hn::Zero(D())};
    const T* values = Opaque(+lanes);  // loads are cheaper than extracting lanes
    HWY_UNROLL(16)
    for (int v = 0; v < kWidth; ++v)
      sums[v % 2] = hn::MulAdd(hn::Set(D(), values[v]), hn::Load(D(), matrix + v * kWidth), sums[v % 2]);
    HWY_ALIGN T results[kWidth];
    hn::Store(hn::Add(sums[0], sums[1]), D(), results);
    const T* result = Opaque(+results);
    HWY_UNROLL(8)
    for (int i = 0; i < kRows / 2; ++i) out[kEdge.first + i * kEdge.step] = result[i];
  }

  static HWY_INLINE V EdgeBackward(const T* matrix, const T* in) {
    V sum = hn::Mul(hn::Set(D(), in[kEdge.first]), hn::Load(D(), matrix));
    HWY_UNROLL(8)
    for (int i = 1; i < kRows / 2; ++i)
      sum = hn::MulAdd(hn::Set(D(), in[kEdge.first + i * kEdge.step]), hn::Load(D(), matrix + i * kWidth), sum);
    return sum;
  }

  static HWY_INLINE const T* TwiddlesOf(const FullWidthTables<T>& tables, int bin) {
    return tables.twiddles + bin * 4 * kTerms * kWidth;
  }

  static void Forward(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const FullWidthTables<T> tables = *static_cast<const FullWidthTables<T>*>(context);
    HWY_ALIGN T parts[(kRows + 2) * kWidth];
    Fft::template ColumnForward<kType == 4>(OuterOf(tables), 0, in, parts);
    V rows[kRows];
    HWY_UNROLL(16)
    for (std::size_t row = 0; row < kRows; ++row) rows[row] = hn::Load(D(), parts + kGeometry.Part(row) * kWidth);
    if constexpr (kType != 4) EdgeForward(tables.edge_matrix, rows[kRows - 1], out);
    TransposeSquares(rows);
    V bins[kRows];
    HWY_UNROLL(8)
    for (int bin = 0; bin < kRows / 2; ++bin) {
      V terms[2 * kTerms];
      HWY_UNROLL(8)
      for (int i = 0; i < 2 * kTerms; ++i) terms[i] = Term(i % kTerms, rows[i < kTerms ? bin : kRows - 1 - bin]);
      codelet::Mixture<2 * kTerms>::Run(D(), InRegisters<D>{terms, bins + 2 * bin, TwiddlesOf(tables, bin)});
    }
    codelet::ShiftedDftTransposed<kRows>::Run(D(),
                                              Between<D, InRegisters<D>, Rows<T>>{{bins, bins}, {kCrossRows, 0, out}});
  }

  static void Backward(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const FullWidthTables<T> tables = *static_cast<const FullWidthTables<T>*>(context);
    V bins[kRows];
    codelet::ShiftedDft<kRows>::Run(D(), Between<D, Rows<const T>, InRegisters<D>>{{kCrossRows, 0, in}, {bins, bins}});
    V rows[kRows];
    HWY_UNROLL(8)
    for (int bin = 0; bin < kRows / 2; ++bin) {
      V terms[2 * kTerms];
      codelet::MixtureTransposed<2 * kTerms>::Run(D(), InRegisters<D>{bins + 2 * bin, terms, TwiddlesOf(tables, bin)});
      HWY_UNROLL(8)
      for (int i = 0; i < 2 * kTerms; ++i) {
        V& row = rows[i < kTerms ? bin : kRows - 1 - bin];
        row = i % kTerms == 0 ? terms[i] : hn::Add(row, Term(i % kTerms, terms[i]));
      }
    }
    TransposeSquares(rows);
    rows[kRows - 1] = hn::Add(rows[kRows - 1], EdgeBackward(tables.edge_matrix, in));
    HWY_ALIGN T parts[(kRows + 2) * kWidth];
    HWY_UNROLL(16)
    for (std::size_t row = 0; row < kRows; ++row) hn::Store(rows[row], D(), parts + kGeometry.Part(row) * kWidth);
    Fft::ColumnBackward(OuterOf(tables), 0, parts, out);
  }
};

template <class T, int kRows, int kWidth>
struct Size {
  template <int kType, bool kSine>
  using Of = FullWidth<T, kRows, kWidth, kType, kSine>;

  static constexpr FullWidthKernel<T> Kernel() {
    if constexpr (kLanes<Full<T>> < kWidth) {
      return {};
    } else {
      return {kRows,
              kWidth,
              {{{&Of<2, false>::Forward, &Of<2, true>::Forward},
                {&Of<3, false>::Backward, &Of<3, true>::Backward},
                {&Of<4, false>::Forward, &Of<4, true>::Forward}}}};
    }
  }
};

// At 32 points, four rows of eight lanes are no quicker than half-width vectors.
template <class T>
constexpr std::array kSizes = {Size<T, 4, 4>::Kernel(), Size<T, 8, 8>::Kernel(), Size<T, 8, 16>::Kernel(),
                               Size<T, 16, 16>::Kernel()};

template <class T>
constexpr FullWidthKernels<T> MakeFullWidthKernels() {
  return {kSizes<T>};
}

}  // namespace

SIMDCT_DEFINE_TABLE(FullWidthKernels)

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_DEFINE_LOOKUP(FullWidthKernels)
#endif
