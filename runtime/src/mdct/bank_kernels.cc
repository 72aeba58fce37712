// Compiles the folds of channels that lie side by side for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mdct/bank_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "mdct/bank_kernels.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T>
void FoldChannels(const ChannelGrid& shared, const FrameIn<T>& frame, T* panel) {
  const Full<T> d;
  const ChannelGrid grid = shared;
  for (std::ptrdiff_t j = 0; j < grid.n; ++j, panel += grid.pitch) {
    const FoldedPair pair = FoldOf(j, grid.n);
    const T* window = frame.window[pair.half];
    const auto up_weight = hn::Set(d, pair.subtracts ? -window[pair.up] : window[pair.up]);
    const auto down_weight = hn::Set(d, window[pair.down]);
    const T* up = frame.halves[pair.half] + pair.up * grid.stride;
    const T* down = frame.halves[pair.half] + pair.down * grid.stride;
    for (std::ptrdiff_t i = 0; i < grid.vectors * kLanes<Full<T>>; i += kLanes<Full<T>>)
      hn::Store(hn::MulAdd(hn::LoadU(d, up + i), up_weight, hn::Mul(hn::LoadU(d, down + i), down_weight)), d,
                panel + i);
  }
}

// Values j and n - 1 - j go to the same two places, each in its own half. So the overlap is read before it is written.
template <class T>
void UnfoldChannels(const ChannelGrid& shared, const T* panel, const FrameOut<T>& shared_frame) {
  const Full<T> d;
  const ChannelGrid grid = shared;
  const FrameOut<T> frame = shared_frame;
  for (std::ptrdiff_t j = grid.n / 2; j < grid.n; ++j) {
    const FoldedPair pair = FoldOf(j, grid.n);
    const std::ptrdiff_t places[2] = {pair.up * grid.stride, pair.down * grid.stride};
    const hn::Vec<Full<T>> rise[2] = {hn::Set(d, -frame.window[0][pair.up]), hn::Set(d, frame.window[0][pair.down])};
    const hn::Vec<Full<T>> fall[2] = {hn::Set(d, frame.window[1][pair.up]), hn::Set(d, frame.window[1][pair.down])};
    for (std::ptrdiff_t i = 0; i < grid.vectors * kLanes<Full<T>>; i += kLanes<Full<T>>) {
      const auto first = hn::Load(d, panel + j * grid.pitch + i);
      const auto second = hn::Load(d, panel + (grid.n - 1 - j) * grid.pitch + i);
      HWY_UNROLL(2)
      for (int side = 0; side < 2; ++side) {
        const std::ptrdiff_t at = places[side] + i;
        hn::StoreU(hn::MulAdd(first, rise[side], hn::LoadU(d, frame.overlap + at)), d, frame.halves[0] + at);
        hn::StoreU(hn::Mul(second, fall[side]), d, frame.halves[1] + at);
      }
    }
  }
}

}  // namespace

template <class T>
constexpr BankKernels<T> MakeTable(TableTag<BankKernels<T>> /*tag*/) {
  return {&FoldChannels<T>, &UnfoldChannels<T>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(BankKernels)
#endif
