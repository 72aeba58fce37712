// Compiles the transforms of a lane count squared for each target.

#include "simd/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/squares.cc"
#include <hwy/foreach_target.h>

#include "generated/mixture-inl.h"
#include "kernels/squares.h"
#include "simd/cross_pass-inl.h"
#include "simd/outer_pass-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, int kWidth, int kType, bool kSine>
struct Square {
  using D = hn::CappedTag<T, kWidth>;
  using V = hn::Vec<D>;
  using Fft = Outer<D, kWidth, true, FixedRows>;
  template <class Data>
  using Rows = typename Cross<D, kWidth, FixedRows>::template Rows<Data>;
  static constexpr SquareGeometry kGeometry{kType == 3 ? 2 : kType, kSine, kWidth};
  static constexpr MirroredRows kRows = kGeometry.cross.CrossRows();
  static constexpr EdgeColumn<T> kEdge = kGeometry.cross.Edge<T>(0);

  static HWY_INLINE OuterPass<T> OuterOf(const SquareTables<T>& tables) {
    return {kGeometry.outer.OuterRows(0), 1, 2 * kWidth,
            kType == 4 && kSine ? tables.back_sign : static_cast<T>(kGeometry.outer.outer_back_sign())};
  }

  template <int... kColumns>
  static HWY_INLINE V Partners(V columns, std::integer_sequence<int, kColumns...> /*columns*/) {
    static constexpr hwy::MakeSigned<T> kIndices[] = {kGeometry.Partner(kColumns)...};
    return hn::TableLookupLanes(columns, hn::SetTableIndices(D(), kIndices));
  }

  static HWY_INLINE V Partners(V columns) { return Partners(columns, std::make_integer_sequence<int, kWidth>()); }

  static HWY_INLINE void EdgeForward(const T* matrix, const T* bin, T* out) {
    V sums[2] = {hn::Zero(D()), hn::Zero(D())};
    const T* values = Opaque(bin);  // loads are cheaper than extracting lanes
    HWY_UNROLL(16)
    for (int v = 0; v < kWidth; ++v)
      sums[v % 2] = hn::MulAdd(hn::Set(D(), values[v]), hn::Load(D(), matrix + v * kWidth), sums[v % 2]);
    HWY_ALIGN T results[kWidth];
    hn::Store(hn::Add(sums[0], sums[1]), D(), results);
    const T* result = Opaque(+results);
    HWY_UNROLL(8)
    for (int i = 0; i < kWidth / 2; ++i) out[kEdge.first + i * kEdge.step] = result[i];
  }

  static void Forward(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const SquareTables<T> tables = *static_cast<const SquareTables<T>*>(context);
    HWY_ALIGN T parts[(kWidth + 2) * kWidth];
    Fft::template ColumnForward<kType == 4>(OuterOf(tables), 0, in, parts);
    V lanes[kWidth];
    HWY_UNROLL(16)
    for (std::size_t i = 0; i < kWidth; ++i) lanes[i] = hn::Load(D(), parts + kGeometry.Part(i) * kWidth);
    if constexpr (kType != 4) {
      HWY_ALIGN T bin[kWidth];
      hn::Store(lanes[kWidth - 1], D(), bin);
      EdgeForward(tables.edge_matrix, bin, out);
    }
    Transpose(D(), lanes);
    V bins[kWidth];
    HWY_UNROLL(8)
    for (int v = 0; v < kWidth / 2; ++v) {
      const V terms[] = {lanes[v], Partners(lanes[v]), lanes[kWidth - 1 - v], Partners(lanes[kWidth - 1 - v])};
      codelet::Mixture<4>::Run(D(), InRegisters<D>{terms, bins + 2 * v, tables.twiddles + 8 * v * kWidth});
    }
    codelet::ShiftedDftTransposed<kWidth>::Run(D(), Between<D, InRegisters<D>, Rows<T>>{{bins, bins}, {kRows, 0, out}});
  }

  static void Backward(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const SquareTables<T> tables = *static_cast<const SquareTables<T>*>(context);
    V bins[kWidth];
    codelet::ShiftedDft<kWidth>::Run(D(), Between<D, Rows<const T>, InRegisters<D>>{{kRows, 0, in}, {bins, bins}});
    V lanes[kWidth];
    HWY_UNROLL(8)
    for (int v = 0; v < kWidth / 2; ++v) {
      V terms[4];
      codelet::MixtureTransposed<4>::Run(D(), InRegisters<D>{bins + 2 * v, terms, tables.twiddles + 8 * v * kWidth});
      lanes[v] = hn::Add(terms[0], Partners(terms[1]));
      lanes[kWidth - 1 - v] = hn::Add(terms[2], Partners(terms[3]));
    }
    Transpose(D(), lanes);
    V edge = hn::Mul(hn::Set(D(), in[kEdge.first]), hn::Load(D(), tables.edge_matrix));
    HWY_UNROLL(8)
    for (int i = 1; i < kWidth / 2; ++i)
      edge = hn::MulAdd(hn::Set(D(), in[kEdge.first + i * kEdge.step]), hn::Load(D(), tables.edge_matrix + i * kWidth),
                        edge);
    lanes[kWidth - 1] = hn::Add(lanes[kWidth - 1], edge);
    HWY_ALIGN T parts[(kWidth + 2) * kWidth];
    HWY_UNROLL(16)
    for (std::size_t i = 0; i < kWidth; ++i) hn::Store(lanes[i], D(), parts + kGeometry.Part(i) * kWidth);
    Fft::ColumnBackward(OuterOf(tables), 0, parts, out);
  }
};

template <class T, int kWidth>
constexpr SquareKernel<T> Size() {
  if constexpr (kWidth > kLanes<Full<T>>) {
    return {};
  } else {
    return {kWidth,
            {{{&Square<T, kWidth, 2, false>::Forward, &Square<T, kWidth, 2, true>::Forward},
              {&Square<T, kWidth, 3, false>::Backward, &Square<T, kWidth, 3, true>::Backward},
              {&Square<T, kWidth, 4, false>::Forward, &Square<T, kWidth, 4, true>::Forward}}}};
  }
}

template <class T>
constexpr std::array kSizes = {Size<T, 4>(), Size<T, 8>(), Size<T, 16>()};

template <class T>
constexpr SquareKernels<T> MakeSquareKernels() {
  return {kSizes<T>};
}

}  // namespace

SIMDCT_DEFINE_TABLE(SquareKernels)

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_DEFINE_LOOKUP(SquareKernels)
#endif
