// Compiles the steps before and after a packed chirp-z for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/chirp/packing_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "algorithms/chirp/kernels.h"
#include "generated/mixture-inl.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T>
struct Packer {
  using D = Full<T>;
  using V = hn::Vec<D>;
  static constexpr std::size_t kWidth = kLanes<D>;
  static constexpr std::size_t kSlot = 2 * kWidth;

  static HWY_INLINE void Clear(T* first, const T* end) {
    for (; first < end; first += kWidth) hn::Store(hn::Zero(D()), D(), first);
  }

  template <int kStep>
  static HWY_INLINE void PackVector(const T* in, const T* weights, T* slot, [[maybe_unused]] T* mirrored_slot) {
    V inputs[kStep];
    LoadChannels(D(), in, inputs);
    V z[2] = {inputs[0], inputs[kStep / 2]};
    codelet::Mixture<2>::Run(D(), InRegisters<D>{z, z, weights});
    hn::Store(z[0], D(), slot);
    hn::Store(z[1], D(), slot + kWidth);
    if constexpr (kStep == 4) {
      V mirrored[2] = {inputs[3], inputs[1]};
      codelet::Mixture<2>::Run(D(), InRegisters<D>{mirrored, mirrored, weights + 2 * kSlot});
      hn::Store(Reversed(D(), mirrored[0]), D(), mirrored_slot);
      hn::Store(Reversed(D(), mirrored[1]), D(), mirrored_slot + kWidth);
    }
  }

  template <int kStep>
  static void Pack(const PackingCall<T>& shared, const T* in, T* work) {
    const PackingCall<T> call = shared;
    const std::size_t whole = (call.n - 1) / (kStep * kWidth);
    // The last inputs move through a buffer, so that nothing is read past the end.
    HWY_ALIGN T tail[kStep * kWidth] = {};
    std::copy(in + whole * kStep * kWidth, in + call.n, tail);
    T* end = work + call.slots * kSlot;
    Clear(work + (whole + 1) * kSlot, kStep == 4 ? end - (whole + 1) * kSlot : end);
    for (std::size_t v = 0; v <= whole; ++v) {
      PackVector<kStep>(v < whole ? in + v * kStep * kWidth : tail, call.value_weights + v * kStep * kSlot,
                        work + v * kSlot, end - (v + 1) * kSlot);
    }
  }

  static void UnpackFours(const PackingCall<T>& shared, const T* work, T* out) {
    const PackingCall<T> call = shared;
    const std::size_t whole = (call.n - 1) / (4 * kWidth);
    HWY_ALIGN T tail[4 * kWidth];
    for (std::size_t v = 0; v <= whole; ++v) {
      const T* mirrored_slot = work + (call.slots - 1 - v) * kSlot;
      V z[2] = {hn::Load(D(), work + v * kSlot), hn::Load(D(), work + v * kSlot + kWidth)};
      V mirrored[2] = {Reversed(D(), hn::Load(D(), mirrored_slot)),
                       Reversed(D(), hn::Load(D(), mirrored_slot + kWidth))};
      const T* weights = call.value_weights + v * 4 * kSlot;
      codelet::MixtureTransposed<2>::Run(D(), InRegisters<D>{z, z, weights});
      codelet::MixtureTransposed<2>::Run(D(), InRegisters<D>{mirrored, mirrored, weights + 2 * kSlot});
      const V outputs[4] = {z[0], mirrored[1], z[1], mirrored[0]};
      StoreChannels(D(), outputs, v < whole ? out + v * 4 * kWidth : tail);
    }
    std::copy_n(tail, call.n - whole * 4 * kWidth, out + whole * 4 * kWidth);
  }

  // The slot at -u is the one from the end in reverse if the u are halves. Otherwise it is one lane further on: the
  // first lane comes from `next`, which is the slot before in the order of u. That shuffle is its own inverse.
  static HWY_INLINE V Opposite(bool halves, V own, V next) {
    if constexpr (kWidth == 1) {
      return halves ? own : next;
    } else {
      if (halves) return Reversed(D(), own);
      const hn::RebindToSigned<D> integers;
      const auto lanes = hn::And(hn::Neg(hn::Iota(integers, 0)), hn::Set(integers, kWidth - 1));
      return hn::TableLookupLanes(hn::IfThenElse(hn::FirstN(D(), 1), next, own), hn::IndicesFromVec(D(), lanes));
    }
  }

  static void ToRuns(const PackingCall<T>& shared, const T* work, T* runs) {
    const PackingCall<T> call = shared;
    const T* weights = call.run_weights;
    const T* next = work;
    const T* own = work + (call.slots - 1) * kSlot;
    for (std::size_t bin = 0; bin < call.run_size; bin += kWidth, next = own, own -= kSlot) {
      const V parts[4] = {hn::Load(D(), work + 2 * bin), hn::Load(D(), work + 2 * bin + kWidth),
                          Opposite(call.halves, hn::Load(D(), own), hn::Load(D(), next)),
                          Opposite(call.halves, hn::Load(D(), own + kWidth), hn::Load(D(), next + kWidth))};
      for (std::size_t pair = 0; pair < call.run_pairs; ++pair, weights += 4 * kSlot) {
        V outputs[2];
        codelet::Mixture<4>::Run(D(), InRegisters<D>{parts, outputs, weights});
        hn::Store(outputs[0], D(), runs + 2 * pair * call.run_size + bin);
        hn::Store(Reversed(D(), outputs[1]), D(), runs + 2 * (pair + 1) * call.run_size - kWidth - bin);
      }
    }
  }

  // The transpose of ToRuns, for whole u and two pairs. It starts at the largest u, so that each slot from the end
  // finds its first lane in the vector before.
  static void FromRuns(const PackingCall<T>& shared, const T* runs, T* work) {
    const PackingCall<T> call = shared;
    T* end = work + call.slots * kSlot;
    Clear(work + 2 * call.run_size, end - 2 * call.run_size);
    V later[2] = {hn::Zero(D()), hn::Zero(D())};
    for (std::size_t bin = call.run_size; bin != 0;) {
      bin -= kWidth;
      V parts[2][4];
      HWY_UNROLL(2)
      for (std::size_t pair = 0; pair < 2; ++pair) {
        const V inputs[2] = {hn::Load(D(), runs + 2 * pair * call.run_size + bin),
                             Reversed(D(), hn::Load(D(), runs + 2 * (pair + 1) * call.run_size - kWidth - bin))};
        codelet::MixtureTransposed<4>::Run(
            D(), InRegisters<D>{inputs, parts[pair], call.run_weights + (2 * bin + pair * kWidth) * 8});
      }
      HWY_UNROLL(2)
      for (std::size_t part = 0; part < 2; ++part) {
        const V opposite = hn::Add(parts[0][2 + part], parts[1][2 + part]);
        V own = hn::Add(parts[0][part], parts[1][part]);
        if (bin == 0) own = hn::Add(own, hn::IfThenElseZero(hn::FirstN(D(), 1), opposite));  // -0 is 0
        hn::Store(own, D(), work + 2 * bin + part * kWidth);
        hn::Store(Opposite(false, opposite, later[part]), D(), end - 2 * bin - kSlot + part * kWidth);
        later[part] = opposite;
      }
    }
  }
};

}  // namespace

template <class T>
constexpr PackingKernels<T> MakeTable(TableTag<PackingKernels<T>> /*tag*/) {
  using P = Packer<T>;
  return {&P::template Pack<2>, &P::template Pack<4>, &P::UnpackFours, &P::ToRuns, &P::FromRuns};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(PackingKernels)
#endif
