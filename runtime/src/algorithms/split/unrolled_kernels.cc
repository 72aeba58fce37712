// Compiles the straight-line split transforms for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/split/unrolled_kernels.cc"
#include <hwy/foreach_target.h>

#include "algorithms/fft/outer_pass-inl.h"
#include "algorithms/split/cross_pass-inl.h"
#include "algorithms/split/geometry.h"
#include "algorithms/split/unrolled.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

struct ConsecutiveSlots {
  std::size_t first, size;

  HWY_INLINE ConsecutiveSlots ForTile() const { return *this; }
  HWY_INLINE std::size_t operator[](int column) const { return (first + static_cast<std::size_t>(column)) * size; }
};

// The passes are those of a long transform. With every address a constant, the compiler keeps their work
// memory in registers as far as it fits.
template <class T, int kWidth, int kCrossRadix, int kHalfRows, int kType, bool kSine>
struct InOneKernel {
  using D = hn::CappedTag<T, kWidth>;
  using Pass = Cross<D, kCrossRadix, FixedRows>;
  using Fft = Outer<D, 2 * kHalfRows, true, FixedRows>;
  static constexpr int kChunks = kHalfRows / kWidth;
  static constexpr std::size_t kSlot = 2 * kWidth;
  static constexpr std::size_t kGroupPitch = (kHalfRows + 1) * kSlot;
  static constexpr SplitGeometry kGeometry{ForwardType(kType), kSine, kCrossRadix, kHalfRows, kWidth};

  static HWY_INLINE OuterPass<T> OuterOf(std::size_t group, const RegisterTables<T>& tables) {
    return {kGeometry.OuterRows(group), 1, kSlot, kGeometry.OuterBackSign(tables.back_sign)};
  }

  static HWY_INLINE EdgeColumn<T> Edge(const RegisterTables<T>& tables) {
    constexpr EdgeColumn<T> kEdge = kGeometry.Edge<T>(0);
    return {kEdge.first, kEdge.step, kEdge.count, kGeometry.EdgeBin(0) * kSlot, tables.edge_matrix};
  }

  static HWY_INLINE void SumAxis(const T* in, const T* matrix, hn::Vec<D> (&axis)[kChunks + 1]) {
    HWY_UNROLL(8)
    for (int v = 0; v <= kChunks; ++v) axis[v] = hn::Zero(D());
    HWY_UNROLL(32)
    for (int i = 0; i < (kSine ? kHalfRows - 1 : kHalfRows + 1); ++i) {
      const auto value = hn::Set(D(), in[kSine ? (i + 1) * kCrossRadix - 1 : i * kCrossRadix]);
      HWY_UNROLL(8)
      for (int v = 0; v < (kSine ? kChunks : kChunks + 1); ++v)
        axis[v] = hn::MulAdd(value, hn::Load(D(), matrix + (i * (kChunks + 1) + v) * kWidth), axis[v]);
    }
  }

  static void Forward(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    constexpr MirroredRows kRows = kGeometry.CrossRows();
    const RegisterTables<T> tables = *static_cast<const RegisterTables<T>*>(context);
    HWY_ALIGN T work[Pass::kGroups * kGroupPitch];
    HWY_UNROLL(2)
    for (std::size_t group = 0; group < Pass::kGroups; ++group) {
      Fft::template ColumnForward<kType == 4>(OuterOf(group, tables), 0, in, work + group * kGroupPitch);
    }
    [[maybe_unused]] hn::Vec<D> axis[kChunks + 1];
    if constexpr (kType == 1) SumAxis(in, tables.axis_matrix, axis);
    if constexpr (kType != 4)
      Pass::EdgeForward(Edge(tables), kGroupPitch, work, kType == 1 ? axis[kChunks] : hn::Zero(D()), out);
    HWY_UNROLL(4)
    for (std::size_t column = 0; column < kHalfRows; column += kWidth) {
      const ConsecutiveSlots slots{kGeometry.ColumnBin(column), kSlot};
      const ChunkTwiddles<D, false> twiddles{tables.twiddles + column * kCrossRadix};
      if constexpr (kType == 1) {
        Pass::ChunkWithAxis(slots, kGroupPitch, twiddles, work, axis[column / kWidth],
                            {{kRows, column, out}, kGeometry.cross_back_sign()});
      } else {
        Pass::ChunkForward(slots, kGroupPitch, twiddles, work, {kRows, column, out});
      }
    }
    if constexpr (kType == 1 && !kSine) {
      out[0] *= tables.end_weight;
      out[kGeometry.period()] *= tables.end_weight;
    }
  }

  static void Backward(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    constexpr MirroredRows kRows = kGeometry.CrossRows();
    const RegisterTables<T> tables = *static_cast<const RegisterTables<T>*>(context);
    HWY_ALIGN T work[Pass::kGroups * kGroupPitch];
    Pass::EdgeBackward(Edge(tables), kGroupPitch, in, work);
    HWY_UNROLL(4)
    for (std::size_t column = 0; column < kHalfRows; column += kWidth) {
      Pass::ChunkBackward(ConsecutiveSlots{kGeometry.ColumnBin(column), kSlot}, kGroupPitch,
                          {tables.twiddles + column * kCrossRadix}, {kRows, column, in}, work);
    }
    HWY_UNROLL(2)
    for (std::size_t group = 0; group < Pass::kGroups; ++group) {
      Fft::ColumnBackward(OuterOf(group, tables), 0, work + group * kGroupPitch, out);
    }
  }
};

template <class T, int kWidth, int kCrossRadix, int kHalfRows>
struct Size {
  template <int kType, bool kSine>
  using Of = InOneKernel<T, kWidth, kCrossRadix, kHalfRows, kType, kSine>;

  static constexpr std::size_t kPeriod = kCrossRadix * kHalfRows;

  static constexpr RegisterKernel<T> TypesTwoAndThree() {
    RegisterKernel<T> kernel = {kPeriod, kCrossRadix, kWidth, {}};
    kernel.functions[1] = {&Of<2, false>::Forward, &Of<2, true>::Forward};
    kernel.functions[2] = {&Of<3, false>::Backward, &Of<3, true>::Backward};
    return kernel;
  }

  static constexpr RegisterKernel<T> Kernel() {
    RegisterKernel<T> kernel = {kPeriod, kCrossRadix, kWidth, {}};
    // Elsewhere a full-width kernel takes these types.
    if constexpr (kLanes<Full<T>> < 2 * kWidth || kPeriod == 32) {
      kernel = TypesTwoAndThree();
      kernel.functions[3] = {&Of<4, false>::Forward, &Of<4, true>::Forward};
    }
    kernel.functions[0] = {&Of<1, false>::Forward, &Of<1, true>::Forward};
    return kernel;
  }
};

template <class T, class... More>
constexpr auto EightLaneKernels(More... more) {
  return std::array{Size<T, 4, 8, 4>::Kernel(), Size<T, 4, 8, 8>::Kernel(), Size<T, 8, 16, 8>::Kernel(),
                    Size<T, 8, 16, 16>::Kernel(), more...};
}

template <class T>
constexpr auto Kernels() {
  if constexpr (HWY_TARGET == HWY_AVX2 && kLanes<Full<T>> == 8) {
    // At 512 points each function is 12 KB of code, so only the types that gain most get one.
    return EightLaneKernels<T>(Size<T, 8, 16, 32>::TypesTwoAndThree());
  } else if constexpr (kLanes<Full<T>> >= 8) {
    return EightLaneKernels<T>();
  } else if constexpr (kLanes<Full<T>> == 4) {
    return std::array{Size<T, 4, 8, 4>::Kernel(), Size<T, 4, 8, 8>::Kernel(), Size<T, 4, 16, 8>::Kernel()};
  } else {
    return std::array<RegisterKernel<T>, 0>{};
  }
}

template <class T>
constexpr auto kKernels = Kernels<T>();

template <class T>
constexpr RegisterKernels<T> MakeRegisterKernels() {
  return {kKernels<T>};
}

}  // namespace

SIMDCT_DEFINE_TABLE(RegisterKernels)

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_DEFINE_LOOKUP(RegisterKernels)
#endif
