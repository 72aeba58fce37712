#include "algorithms/chirp/convolution.h"

#include <algorithm>
#include <vector>

#include "base/cold.h"
#include "math/wide.h"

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
Convolution<T>::Convolution(const Target& target, std::size_t slots)
    : kernels_(KernelsFor<ConvolutionKernels<T>>(target)),
      lanes_(target.Lanes<T>()),
      slots_(slots),
      passes_(target, MiddleMenuOf<T>(target), {1, slots, work_size(), 1, false}, 0),
      to_spectrum_(passes_.ScheduleFor({KernelsFor<MiddleKernels<T, false>>(target)}, false)),
      from_spectrum_(passes_.ScheduleFor({KernelsFor<MiddleKernels<T, true>>(target)}, true)),
      twiddles_(2 * slots * (lanes_ - 1)),
      spectrum_(work_size()) {
  SIMDCT_ASSERT(slots % lanes_ == 0 && passes_.temporary_size() == 0);
  // After the passes, lane j of the slot for bin u still lacks the factor exp(-2 pi i u j / length).
  const std::vector<std::uint32_t> bins = passes_.Bins();
  const RootFiller<T> roots(slots_ * lanes_, target);
  // A few tiles at a time, which stay in the cache for all j.
  for (std::size_t first = 0, some = kRootBlock * lanes_; first < slots_; first += some) {
    for (std::size_t j = 1; j < lanes_; ++j) {
      T* slot = twiddles_.data() + 2 * (first * (lanes_ - 1) + (j - 1) * lanes_);
      roots.FillInTurn(
          {slot, lanes_, 2 * (lanes_ - 1) * lanes_, lanes_}, std::min(some, slots_ - first),
          [bin = bins.data() + first, factor = -std::int64_t{Signed(j)}]() mutable { return factor * *bin++; });
    }
  }
}

template <class T>
Convolution<T>::Convolution(const Target& target, std::size_t slots, std::int64_t first_lag, std::int64_t last_lag,
                            const RootFiller<T>& roots, Wave filter)
    : Convolution(target, slots) {
  const std::size_t length = slots_ * lanes_;
  const auto positive = static_cast<std::size_t>(last_lag + 1);
  const auto negative = static_cast<std::size_t>(-first_lag);
  SIMDCT_ASSERT(first_lag <= 0 && last_lag >= 0 && positive + negative <= length);
  // The transposed passes invert the forward ones but for a factor of the length.
  const HeadTail gain = (Wide(1) / static_cast<double>(length)).ToHeadTail();
  const auto slots_from = [this](std::size_t slot) {
    return TablePlace<T>::Slots(spectrum_.data() + 2 * slot * lanes_, lanes_);
  };
  // The negative lags start with a whole slot. What that adds reaches no output that is used.
  const std::size_t back = DivideUp(negative, lanes_);
  if (positive / lanes_ + back < slots_)
    std::fill(slots_from(positive / lanes_).real_parts, slots_from(slots_ - back).real_parts, T{0});
  roots.Fill(filter.From(-Signed(back * lanes_)), gain, slots_from(slots_ - back), 0, back * lanes_);
  roots.Fill(filter, gain, slots_from(0), 0, positive);
  if (!target.runs_here) return;
  to_spectrum_.Run(spectrum_.data());
  kernels_.finish_spectrum(spectrum_.data(), slots_ / lanes_, twiddles_.data());
}

template <class T>
SIMDCT_COLD std::string Convolution<T>::Describe() const {
  return "of " + std::to_string(slots_ * lanes_) + passes_.Describe() + ", across lanes Butterfly<" +
         std::to_string(lanes_) + ">";
}

template ConvolutionSize ChirpConvolutionSize<float>(std::size_t, const Target&);
template ConvolutionSize ChirpConvolutionSize<double>(std::size_t, const Target&);
template class Convolution<float>;
template class Convolution<double>;

}  // namespace simdct::detail
