#include "algorithms/fft/real_fft.h"

#include <algorithm>

namespace simdct::detail {
namespace {

template <class T>
StartingSegments SegmentsAfterOuterPass(std::size_t size, std::size_t radix, bool shifted, std::size_t slot_size) {
  SIMDCT_ASSERT(size % radix == 0);
  const std::size_t slots = size / radix;
  return {shifted ? (radix + 1) / 2 : radix / 2 + 1, slots, UncrowdedPitch<T>(slots * slot_size, slot_size), radix,
          shifted};
}

}  // namespace

template <class T>
RealFft<T>::RealFft(const Target& target, const FftKernels<T>& kernels, std::size_t size, Radices radices,
                    const UnitRoots<Wider<T>>& roots)
    : dft_(kernels.dft),
      outer_{radices.outer, WithRadix(kernels.outer, radices.outer).run},
      prime_(IsGenericRadix(radices.outer) ? MakePrimeDft<T>(radices.outer, target) : nullptr),
      slot_size_(2 * target.Lanes<T>()),
      leaf_(radices.leaf),
      segments_(SegmentsAfterOuterPass<T>(size, radices.outer, dft_ == Dft::shifted, slot_size_)),
      inner_(target, segments_, radices.leaf, roots),
      schedule_(inner_.ScheduleFor(kernels.middle, kernels.leaf, dft_ == Dft::transposed)) {}

template <class T>
void RealFft<T>::ClearRepeatedBins(T* work) const {
  if (segments_.slots == 1) return;
  const std::size_t size = segments_.slots * slot_size_;
  std::fill_n(work, size, T{0});
  if (outer_.radix % 2 == 0) std::fill_n(work + (segments_.count - 1) * segments_.pitch, size, T{0});
}

template <class T>
void RealFft<T>::RunShared(const Crew& crew, const MirroredRows& rows, T back_sign, const T* in, T* work,
                           T* out) const {
  const auto outer = [&](const T* from, T* to) {
    crew.Share(DivideUp(segments_.slots, 2), work, 0, [&](std::size_t first, std::size_t last, T* /*scratch*/) {
      outer_.run({rows,
                  segments_.slots,
                  segments_.pitch,
                  back_sign,
                  {},
                  nullptr,
                  2 * first,
                  segments_.slots - std::min(2 * last, segments_.slots)},
                 from, to);
    });
  };
  if (dft_ != Dft::transposed) outer(in, work);
  crew.Share(segments_.count, work, 0, [&](std::size_t first, std::size_t last, T* /*scratch*/) {
    schedule_.RunWithin(first * segments_.pitch, last * segments_.pitch, work);
  });
  if (dft_ == Dft::transposed) outer(work, out);
}

template <class T>
std::vector<BinPlace> RealFft<T>::Places() const {
  const std::vector<std::uint32_t> positions = inner_.Positions();
  const std::size_t shift = segments_.shifted ? 1 : 0;
  const std::size_t first_conjugated = leaf_ == 0 ? segments_.slots : segments_.slots / leaf_ * ((leaf_ + 1) / 2);
  std::vector<BinPlace> places((outer_.radix * segments_.slots - shift) / 2 + 1);
  std::size_t residue = 0;
  std::size_t quotient = 0;
  for (BinPlace& place : places) {
    // A bin u whose segment was not computed is the conjugate of the bin at size - u.
    const bool mirrored = residue >= segments_.count;
    const std::size_t segment = mirrored ? outer_.radix - shift - residue : residue;
    const std::size_t i = mirrored ? segments_.slots - 1 - quotient : quotient;
    place = {static_cast<std::uint32_t>(segment * segments_.pitch + positions[i] * slot_size_),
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
  const std::string codelet = (dft_ == Dft::shifted ? "ShiftedDft<" : "RealDft<") + std::to_string(outer_.radix) + ">";
  return (dft_ == Dft::transposed ? "transpose of " : "") + (prime_ ? prime_->Describe() : codelet) + inner_.Describe();
}

template class RealFft<float>;
template class RealFft<double>;

}  // namespace simdct::detail
