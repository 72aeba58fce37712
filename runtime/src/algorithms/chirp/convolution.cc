#include "algorithms/chirp/convolution.h"

#include <algorithm>
#include <vector>

namespace simdct::detail {

template <class T>
ConvolutionSize ChirpConvolutionSize(std::size_t lags, const Target& target) {
  constexpr double kTransposesAndFilter = 24;
  const std::size_t lanes = target.Lanes<T>();
  return BestConvolution(DivideUp(lags, lanes), lanes,
                         4 * PassCost(lanes, 2 * lanes, target.registers) + kTransposesAndFilter,
                         MiddleMenuOf<T>(target));
}

template <class T>
Convolution<T>::Convolution(const Target& target, std::size_t slots, const UnitRoots<Wider<T>>& roots)
    : kernels_(KernelsFor<ConvolutionKernels<T>>(target)),
      lanes_(target.Lanes<T>()),
      slots_(slots),
      passes_(target, MiddleMenuOf<T>(target), {1, slots, work_size(), 1, false}, 0, roots),
      to_spectrum_(passes_.ScheduleFor({KernelsFor<MiddleKernels<T, false>>(target)}, false)),
      from_spectrum_(passes_.ScheduleFor({KernelsFor<MiddleKernels<T, true>>(target)}, true)),
      twiddles_(2 * slots * (lanes_ - 1)),
      spectrum_(work_size()) {
  SIMDCT_ASSERT(slots % lanes_ == 0 && passes_.temporary_size() == 0);
  // After the passes, lane j of the slot for bin u still lacks the factor exp(-2 pi i u j / length).
  const std::vector<std::uint32_t> bins = passes_.Bins();
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    const std::size_t tile = slot / lanes_;
    const std::size_t first = tile * (lanes_ - 1) * lanes_ + (slot - tile * lanes_);
    for (std::size_t j = 1; j < lanes_; ++j)
      PutInSlots(roots(2 * std::uint64_t{bins[slot]} * j).Conjugate(), twiddles_.data(), first + (j - 1) * lanes_,
                 lanes_);
  }
}

template <class T>
Convolution<T>::Convolution(const Target& target, std::size_t slots, std::int64_t first_lag, std::int64_t last_lag,
                            const Filter& filter)
    : Convolution(target, slots, UnitRoots<Wider<T>>(2 * std::uint64_t{slots} * target.Lanes<T>())) {
  const auto length = static_cast<std::int64_t>(slots_ * lanes_);
  SIMDCT_ASSERT(last_lag - first_lag < length);
  std::fill_n(spectrum_.data(), work_size(), T{0});
  // The transposed passes invert the forward ones but for a factor of the length.
  const Wider<T> gain = 1 / static_cast<Wider<T>>(length);
  for (std::int64_t lag = first_lag; lag <= last_lag; ++lag)
    PutInSlots(filter(lag) * gain, spectrum_.data(), static_cast<std::size_t>(lag < 0 ? lag + length : lag), lanes_);
  if (!target.runs_here) return;
  to_spectrum_.Run(spectrum_.data());
  kernels_.finish_spectrum(spectrum_.data(), slots_ / lanes_, twiddles_.data());
}

template <class T>
std::string Convolution<T>::Describe() const {
  return "of " + std::to_string(slots_ * lanes_) + passes_.Describe() + ", across lanes Butterfly<" +
         std::to_string(lanes_) + ">";
}

template ConvolutionSize ChirpConvolutionSize<float>(std::size_t, const Target&);
template ConvolutionSize ChirpConvolutionSize<double>(std::size_t, const Target&);
template class Convolution<float>;
template class Convolution<double>;

}  // namespace simdct::detail
