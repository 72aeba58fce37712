// Compiles the matrix products for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/matrix/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "algorithms/matrix/kernels.h"
#include "base/integers.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// Equal terms, as a flat row has, all round the same way. A running sum of m of them is off by up to m / 8 epsilons.
constexpr std::size_t kLongestChain = 16;

// Independent sums for a few vectors of outputs: several chains hide the latency, and round less.
template <class T, int kVectors>
class Accumulators {
  using D = Full<T>;

 public:
  static constexpr int kChains = kVectors <= 2 ? 4 : kVectors <= 4 ? 2 : 1;

  SIMDCT_VECTOR_CONSTRUCTOR(Accumulators)

  HWY_INLINE void Start(int chain, T input, const T* weights) {
    HWY_UNROLL(8)
    for (int v = 0; v < kVectors; ++v)
      sums_[chain][v] = hn::Mul(BroadcastData(D(), input), hn::Load(D(), weights + v * kLanes<D>));
  }

  HWY_INLINE void Add(int chain, T input, const T* weights) {
    HWY_UNROLL(8)
    for (int v = 0; v < kVectors; ++v)
      sums_[chain][v] = hn::MulAdd(BroadcastData(D(), input), hn::Load(D(), weights + v * kLanes<D>), sums_[chain][v]);
  }

  HWY_INLINE void Clear() {
    HWY_UNROLL(8)
    for (int i = 0; i < kChains * kVectors; ++i) sums_[i / kVectors][i % kVectors] = hn::Zero(D());
  }

  HWY_INLINE void AddPart(const T* part) {
    HWY_UNROLL(8)
    for (int v = 0; v < kVectors; ++v) sums_[0][v] = hn::Add(sums_[0][v], hn::Load(D(), part + v * kLanes<D>));
  }

  template <int kUsedChains>
  HWY_INLINE void Store(T* out, std::size_t last_offset) const {
    HWY_UNROLL(8)
    for (int v = 0; v < kVectors; ++v) {
      auto sum = sums_[0][v];
      if constexpr (kUsedChains >= 2) sum = hn::Add(sum, sums_[1][v]);
      if constexpr (kUsedChains == 4) sum = hn::Add(sum, hn::Add(sums_[2][v], sums_[3][v]));
      hn::StoreU(sum, D(), v + 1 < kVectors ? out + v * kLanes<D> : out + last_offset);
    }
  }

 private:
  hn::Vec<D> sums_[kChains][kVectors];
};

// There are four inputs, or at least as many as outputs. With kSquare there are just as many.
template <class T, int kVectors, bool kSquare>
void MultiplyLine(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
  using Sums = Accumulators<T, kVectors>;
  constexpr int kPitch = kVectors * kLanes<Full<T>>;
  constexpr int kFewestInputs = kPitch - kLanes<Full<T>> + (kVectors == 1 ? kLanes<Full<T>> : 1);
  constexpr int kChains = std::min(Sums::kChains, kFewestInputs >= 4 ? 4 : kFewestInputs >= 2 ? 2 : 1);
  const LineMatrix<T> matrix = *static_cast<const LineMatrix<T>*>(context);
  Sums sums;
  HWY_UNROLL(4)
  for (int chain = 0; chain < kChains; ++chain) sums.Start(chain, in[chain], matrix.entries + chain * kPitch);
  if constexpr (kSquare) {
    HWY_UNROLL(64)
    for (int j = kChains; j < kPitch; ++j) sums.Add(j % kChains, in[j], matrix.entries + j * kPitch);
  } else {
    constexpr std::size_t kPart = kLongestChain * kChains;
    constexpr std::size_t kMostParts = DivideUp(std::size_t{registry::kLongestMatrix}, kPart);
    HWY_ALIGN T parts[kMostParts * kPitch];
    T* part = parts;
    std::size_t j = kChains;
    for (std::size_t end = kPart;; end += kPart, part += kPitch) {
      const bool is_last = kMostParts == 1 || end >= matrix.inputs;
      for (const std::size_t stop = is_last ? matrix.inputs : end; j + kChains <= stop; j += kChains) {
        HWY_UNROLL(4)
        for (int chain = 0; chain < kChains; ++chain)
          sums.Add(chain, (in + j)[chain], matrix.entries + j * kPitch + chain * kPitch);
      }
      if (is_last) break;
      sums.template Store<kChains>(part, kPitch - kLanes<Full<T>>);
      sums.Clear();
    }
    for (; j < matrix.inputs; ++j) sums.Add(0, in[j], matrix.entries + j * kPitch);
    while (part != parts) sums.AddPart(part -= kPitch);
  }
  sums.template Store<kChains>(out, kSquare ? kPitch - kLanes<Full<T>> : matrix.last_offset);
}

// One tile of outputs from n packed rows, in two chains.
template <class D, class T>
HWY_INLINE void SumRows(D d, std::size_t n, const T* entries, const T* rows, hn::Vec<D> (&even)[kMatrixTile]) {
  hn::Vec<D> odd[kMatrixTile];
  const bool has_extra = n % 2 == 1;
  HWY_UNROLL(4)
  for (std::size_t k = 0; k < kMatrixTile; ++k) {
    even[k] = has_extra ? hn::Mul(hn::Set(d, entries[k]), hn::Load(d, rows)) : hn::Zero(d);
    odd[k] = hn::Zero(d);
  }
  for (std::size_t j = n % 2; j < n; j += 2) {
    const auto a = hn::Load(d, rows + j * kLanes<D>);
    const auto b = hn::Load(d, rows + (j + 1) * kLanes<D>);
    HWY_UNROLL(4)
    for (std::size_t k = 0; k < kMatrixTile; ++k) {
      even[k] = hn::MulAdd(hn::Set(d, entries[j * kMatrixTile + k]), a, even[k]);
      odd[k] = hn::MulAdd(hn::Set(d, entries[(j + 1) * kMatrixTile + k]), b, odd[k]);
    }
  }
  HWY_UNROLL(4)
  for (std::size_t k = 0; k < kMatrixTile; ++k) even[k] = hn::Add(even[k], odd[k]);
}

template <class T>
void MultiplyColumns(std::size_t n, std::size_t outputs, const T* entries, const T* in, std::ptrdiff_t in_stride,
                     T* out, std::ptrdiff_t out_stride, T* scratch) {
  const Full<T> d;
  constexpr std::size_t kWidth = kLanes<Full<T>>;
  constexpr std::size_t kPart = 2 * kLongestChain;
  static_assert(registry::kLongestMatrix <= 2 * kPart);
  // The copy makes it safe in place, and keeps rows a power of two apart from evicting each other.
  for (std::size_t j = 0; j < n; ++j)
    hn::Store(hn::LoadU(d, in + static_cast<std::ptrdiff_t>(j) * in_stride), d, scratch + j * kWidth);
  for (std::size_t first = 0; first < outputs; first += kMatrixTile) {
    hn::Vec<Full<T>> sums[kMatrixTile];
    if (n <= kPart) {
      SumRows(d, n, entries, scratch, sums);
    } else {
      hn::Vec<Full<T>> rest[kMatrixTile];
      SumRows(d, kPart, entries, scratch, sums);
      SumRows(d, n - kPart, entries + kPart * kMatrixTile, scratch + kPart * kWidth, rest);
      HWY_UNROLL(4)
      for (std::size_t k = 0; k < kMatrixTile; ++k) sums[k] = hn::Add(sums[k], rest[k]);
    }
    HWY_UNROLL(4)
    for (std::size_t k = 0; k < kMatrixTile; ++k) {
      if (first + k < outputs) hn::StoreU(sums[k], d, out + static_cast<std::ptrdiff_t>(first + k) * out_stride);
    }
    entries += n * kMatrixTile;
  }
}

template <class T, int... kIndices>
constexpr std::array<EntryFunction<T>, kMaxMatrixVectors> LineKernels(
    std::integer_sequence<int, kIndices...> /*indices*/) {
  return {&MultiplyLine<T, kIndices + 1, false>...};
}

}  // namespace

template <class T>
constexpr MatrixLineKernels<T> MakeTable(TableTag<MatrixLineKernels<T>> /*tag*/) {
  constexpr int kVectors = std::min(kMaxMatrixVectors, registry::kLongestMatrix / kLanes<Full<T>>);
  return {LineKernels<T>(std::make_integer_sequence<int, kVectors>()),
          {&MultiplyLine<T, 1, true>, &MultiplyLine<T, 2, true>}};
}

template <class T>
constexpr MatrixColumnKernel<T> MakeTable(TableTag<MatrixColumnKernel<T>> /*tag*/) {
  return {&MultiplyColumns<T>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(MatrixLineKernels)
SIMDCT_EXPORT_TABLE(MatrixColumnKernel)
#endif
