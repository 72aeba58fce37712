#include "algorithms/fft/real_fft.h"

#include <algorithm>

#include "base/cold.h"

namespace simdct::detail {
namespace {

template <class T>
StartingSegments SegmentsAfterOuterPass(std::size_t size, std::size_t radix, Dft dft, std::size_t slot_size) {
  SIMDCT_ASSERT(size % radix == 0);
  const std::size_t slots = size / radix;
  return {(radix + 1) / 2,
          slots,
          UncrowdedPitch<T>(slots * slot_size, slot_size),
          radix,
          dft == Dft::shifted,
          PacksRealSegments(dft, radix)};
}

}  // namespace

template <class T>
RealFft<T>::RealFft(const Target& target, const FftKernels<T>& kernels, std::size_t size, Radices radices)
    : dft_(kernels.dft),
      outer_{radices.outer, WithRadix(kernels.outer, radices.outer).run},
      prime_(FindRadix(kernels.outer, radices.outer) ? nullptr : MakePrimeDft<T>(radices.outer, target)),
      slot_size_(2 * target.Lanes<T>()),
      leaf_(radices.leaf),
      segments_(SegmentsAfterOuterPass<T>(size, radices.outer, dft_, slot_size_)),
      inner_(target, {RadixSet(kernels.inner.middle), target.registers}, segments_, radices.leaf),
      schedule_(inner_.ScheduleFor(kernels.inner, dft_ == Dft::transposed)) {}

template <class T>
void RealFft<T>::ClearRepeatedBins(T* work) const {
  if (!segments_.packed && segments_.slots != 1) std::fill_n(work, segments_.slots * slot_size_, T{0});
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
  constexpr std::uint32_t kNowhere = ~0U;
  const std::vector<std::uint32_t> bins = inner_.Bins();
  const std::size_t mirror = outer_.radix * segments_.slots - (segments_.shifted ? 1 : 0);
  const std::size_t leaf = std::max<std::size_t>(leaf_, 1);
  std::vector<BinPlace> places(mirror / 2 + 1, {kNowhere, false});
  for (std::size_t segment = 0; segment < segments_.count; ++segment) {
    for (std::size_t slot = 0, digit = 0; slot < segments_.slots; ++slot, digit = digit + 1 == leaf ? 0 : digit + 1) {
      const std::size_t bin = bins[segment * segments_.slots + slot];
      const auto offset = static_cast<std::uint32_t>(segment * segments_.pitch + slot * slot_size_);
      const bool is_of_packed_leaf = segments_.packed && segment == 0 && slot < leaf;
      const bool conjugated = 2 * digit >= leaf && !is_of_packed_leaf;
      // A bin beyond the half is the conjugate of its mirror image, and serves where that is not computed itself.
      if (bin < places.size()) {
        places[bin] = {offset, conjugated};
      } else if (places[mirror - bin].offset == kNowhere) {
        places[mirror - bin] = {offset, !conjugated};
      }
    }
  }
  if (segments_.packed) places.back() = {static_cast<std::uint32_t>(segments_.count * segments_.pitch), false};
  return places;
}

template <class T>
SIMDCT_COLD std::string RealFft<T>::Describe() const {
  const std::string codelet = (dft_ == Dft::shifted ? "ShiftedDft<" : "RealDft<") + std::to_string(outer_.radix) + ">";
  return (dft_ == Dft::transposed ? "transpose of " : "") + (prime_ ? prime_->Describe() : codelet) + inner_.Describe();
}

template class RealFft<float>;
template class RealFft<double>;

}  // namespace simdct::detail
