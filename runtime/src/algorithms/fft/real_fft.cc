#include "algorithms/fft/real_fft.h"

#include <algorithm>

namespace simdct::detail {
namespace {

template <class T>
StartingBlocks BlocksAfterOuterPass(std::size_t size, std::size_t radix, bool shifted, std::size_t slot_size) {
  const std::size_t count = shifted ? (radix + 1) / 2 : radix / 2 + 1;
  const std::size_t slots = size / radix;
  // Blocks a large power of two apart would fall into the same cache sets.
  const bool padded = slots * slot_size * sizeof(T) % 2048 == 0;
  return {count, slots, slots * slot_size + (padded ? AlignedCount<T>(slot_size) : 0), radix, shifted};
}

}  // namespace

template <class T>
RealFft<T>::RealFft(const Target& target, Span<const OuterKernel<T>> outer, std::size_t size, bool shifted,
                    Radices radices, const UnitRoots<Wider<T>>& roots)
    : outer_(WithRadix(outer, radices.outer)),
      forward_(shifted ? outer_.shifted_forward : outer_.forward),
      slot_size_(2 * target.Lanes<T>()),
      leaf_(radices.leaf),
      blocks_(BlocksAfterOuterPass<T>(size, radices.outer, shifted, slot_size_)),
      inner_(target, blocks_, radices.leaf, roots) {}

template <class T>
void RealFft<T>::ClearRepeatedBins(T* work) const {
  if (leaf_ == 0) return;
  std::fill_n(work, blocks_.slots * slot_size_, T{0});
  if (outer_.radix % 2 == 0) std::fill_n(work + (blocks_.count - 1) * blocks_.pitch, blocks_.slots * slot_size_, T{0});
}

template <class T>
std::vector<BinPlace> RealFft<T>::Places() const {
  const std::vector<std::uint32_t> positions = inner_.Positions();
  const std::size_t shift = blocks_.shifted ? 1 : 0;
  const std::size_t first_conjugated = leaf_ == 0 ? 1 : blocks_.slots / leaf_ * ((leaf_ + 1) / 2);
  std::vector<BinPlace> places((outer_.radix * blocks_.slots - shift) / 2 + 1);
  std::size_t residue = 0;
  std::size_t quotient = 0;
  for (BinPlace& place : places) {
    // A bin whose block was not computed is the conjugate of the bin at size minus its frequency.
    const bool mirrored = residue >= blocks_.count;
    const std::size_t block = mirrored ? outer_.radix - shift - residue : residue;
    const std::size_t i = mirrored ? blocks_.slots - 1 - quotient : quotient;
    place = {static_cast<std::uint32_t>(block * blocks_.pitch + positions[i] * slot_size_),
             mirrored != (i >= first_conjugated)};
    if (++residue == outer_.radix) {
      residue = 0;
      ++quotient;
    }
  }
  return places;
}

template <class T>
std::string RealFft<T>::Describe() const {
  return (blocks_.shifted ? "ShiftedDft<" : "RealDft<") + std::to_string(outer_.radix) + ">" + inner_.Describe();
}

template class RealFft<float>;
template class RealFft<double>;

}  // namespace simdct::detail
