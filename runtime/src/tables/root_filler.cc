#include "tables/root_filler.h"

#include <array>

namespace simdct::detail {

template <class T>
RootFiller<T>::RootFiller(std::uint64_t order, const Target& target)
    : order_(static_cast<std::int64_t>(order)),
      reciprocal_(1 / static_cast<double>(order_)),
      kernels_(target.has_double && target.runs_here ? KernelsFor<RootKernels<T>>(target)
                                                     : ScalarKernels<RootKernels<T>>()) {}

template <class T>
void RootFiller<T>::Fill(Span<const Wave> waves, HeadTail gain, TablePlace<T> place, std::size_t first,
                         std::size_t last) const {
  if (first >= last) return;
  // Vectors that straddle two groups would be stored a lane at a time.
  if (const std::size_t aligned = (first + place.lanes - 1) & (0 - place.lanes); aligned != first && aligned < last) {
    Fill(waves, gain, place, first, aligned);
    first = aligned;
  }
  // A division is slow, and small numbers need none.
  const auto reduced = [this, small = std::min<std::int64_t>(order_ << 12, 1 << 30)](std::int64_t number) {
    return static_cast<double>(number > -small && number < small ? number : number % order_);
  };
  std::array<RootNumbers, 2> numbers;
  for (std::size_t i = 0; i < waves.size(); ++i) {
    const Wave wave = waves[i].From(static_cast<std::int64_t>(first));
    numbers[i] = {reduced(wave.square), reduced(wave.linear), reduced(wave.constant)};
  }
  const RootRun<T> run{static_cast<double>(order_), reciprocal_, gain.Shortened(), place, first, last};
  (waves.size() == 1 ? kernels_.one : kernels_.sum_of_two)(run, numbers.data());
}

template class RootFiller<float>;
template class RootFiller<double>;

}  // namespace simdct::detail
