#include "algorithms/fft/inner_passes.h"

#include <algorithm>
#include <numeric>

#include "algorithms/fft/radices.h"
#include "base/cold.h"
#include "cpu/cache.h"
#include "tables/root_filler.h"

namespace simdct::detail {

template <class T>
InnerPasses<T>::InnerPasses(const Target& target, const MiddleMenu& menu, const StartingSegments& segments,
                            std::size_t leaf)
    : slot_size_(2 * target.Lanes<T>()), start_(segments) {
  std::size_t slots = segments.slots;
  std::size_t twiddle_count = 0;
  const auto add_level = [&](std::size_t radix, bool is_leaf) {
    const std::size_t segment_count = segments.count * (segments.slots / slots);
    slots /= radix;
    levels_.push_back({radix, slots, twiddle_count, is_leaf,
                       is_leaf || menu.radices.Has(radix) ? nullptr : MakePrimeDft<T>(radix, target)});
    twiddle_count += segment_count * 2 * (radix - 1);
  };
  const std::optional<RadixList> middle = MiddleRadices(segments.slots / std::max<std::size_t>(leaf, 1), menu);
  SIMDCT_ASSERT(middle.has_value());
  levels_.reserve(middle->size() + 1);
  for (const std::size_t radix : *middle) add_level(radix, false);
  if (leaf != 0) add_level(leaf, true);
  SIMDCT_ASSERT(slots == 1);
  if (levels_.empty()) return;
  twiddles_ = AlignedArray<T>(twiddle_count);
  FillTwiddles(target);
}

// The lowest bin of each starting segment, and room for those of all the slots.
template <class T>
std::vector<std::uint32_t> InnerPasses<T>::StartingBins() const {
  std::vector<std::uint32_t> bins(start_.count * start_.slots);
  std::iota(bins.begin(), bins.begin() + Signed(start_.count), 0U);
  return bins;
}

// Replaces the lowest bins of the segments that a pass takes by those of the segments that it leaves.
template <class T>
void InnerPasses<T>::SplitBins(const Level& level, std::size_t segments, std::uint32_t* bins) const {
  const std::size_t spacing = start_.spacing * (segments / start_.count);
  for (std::size_t parent = segments; parent-- > 0;) {
    const std::size_t step = start_.packed && parent == 0 ? spacing / 2 : spacing;
    const std::size_t lowest = bins[parent];
    for (std::size_t digit = 0; digit < level.radix; ++digit)
      bins[parent * level.radix + digit] = static_cast<std::uint32_t>(lowest + digit * step);
  }
}

template <class T>
void InnerPasses<T>::FillTwiddles(const Target& target) {
  const RootFiller<T> roots(2 * std::uint64_t{start_.spacing} * start_.slots, target);
  std::vector<std::uint32_t> bins = StartingBins();
  std::size_t segments = start_.count;
  for (const Level& level : levels_) {
    // Each segment has the powers of one root, from the first to the one below the radix.
    const auto next = [&level, bin = bins.data(), shift = start_.shifted ? 1 : 0, power = std::size_t{0}]() mutable {
      const std::int64_t number = -(2 * std::int64_t{*bin} + shift) * Signed(level.slots * ++power);
      if (power + 1 == level.radix) {
        power = 0;
        ++bin;
      }
      return number;
    };
    roots.FillInTurn(TablePlace<T>::Pairs(twiddles_.data() + level.first_twiddle), segments * (level.radix - 1), next);
    if (level.slots != 1) SplitBins(level, segments, bins.data());
    segments *= level.radix;
  }
}

template <class T>
typename InnerPasses<T>::Schedule InnerPasses<T>::ScheduleFor(const InnerKernelSet<T>& kernels, bool transposed) const {
  Schedule schedule;
  schedule.calls_.reserve(2 * levels_.size() + 1);  // enough for a short transform
  if (start_.pitch == start_.slots * slot_size_) {
    Append(kernels, 0, {0, start_.count, 0}, schedule);
  } else {
    for (std::size_t i = 0; i < start_.count; ++i) Append(kernels, 0, {i, 1, i * start_.pitch}, schedule);
  }
  if (transposed) std::reverse(schedule.calls_.begin(), schedule.calls_.end());
  return schedule;
}

// Segments go through all their remaining passes while they are in the first-level cache.
template <class T>
void InnerPasses<T>::Append(const InnerKernelSet<T>& kernels, std::size_t depth, Segments segments,
                            Schedule& schedule) const {
  const std::size_t end = start_.count * start_.pitch;
  const bool has_packed = start_.packed && segments.first == 0;
  if (depth == levels_.size()) {
    if (has_packed)
      schedule.calls_.push_back({WithRadix(kernels.packed, kUnpacking).run, {1, end / slot_size_, nullptr}, 0});
    return;
  }
  const Level& level = levels_[depth];
  const InnerKernel<T>& kernel = WithRadix(level.is_leaf ? kernels.leaf : kernels.middle, level.radix);
  const std::size_t segment_size = level.radix * level.slots * slot_size_;
  const std::size_t batch = std::max<std::size_t>(1, kL1WorkBytes / (segment_size * sizeof(T)));
  if (has_packed) schedule.calls_.push_back({WithRadix(kernels.packed, level.radix).run, {1, level.slots, nullptr}, 0});
  for (std::size_t done = 0; done < segments.count; done += batch) {
    const std::size_t count = std::min(batch, segments.count - done);
    const std::size_t first = segments.first + done;
    const std::size_t offset = segments.offset + done * segment_size;
    if (const std::size_t packed = has_packed && done == 0 ? 1 : 0; count > packed) {
      const T* twiddles = twiddles_.data() + level.first_twiddle + (first + packed) * 2 * (level.radix - 1);
      const std::size_t start = offset + packed * segment_size;
      schedule.calls_.push_back(
          {kernel.run, {count - packed, level.slots, twiddles, {level.prime.get(), end - start}}, start});
    }
    Append(kernels, depth + 1, {first * level.radix, count * level.radix, offset}, schedule);
  }
}

template <class T>
std::size_t InnerPasses<T>::temporary_size() const {
  std::size_t size = 0;
  for (const Level& level : levels_) size = std::max(size, level.prime ? level.prime->MiddlePassSize() : 0);
  return size;
}

template <class T>
std::vector<std::uint32_t> InnerPasses<T>::Bins() const {
  std::vector<std::uint32_t> bins = StartingBins();
  std::size_t segments = start_.count;
  for (const Level& level : levels_) {
    SplitBins(level, segments, bins.data());
    segments *= level.radix;
  }
  return bins;
}

template <class T>
SIMDCT_COLD std::string InnerPasses<T>::Describe() const {
  std::string text;
  for (const Level& level : levels_)
    text += ", " + (level.prime ? level.prime->Describe()
                                : (level.is_leaf ? "Leaf<" : "Butterfly<") + std::to_string(level.radix) + ">");
  return text;
}

template class InnerPasses<float>;
template class InnerPasses<double>;

}  // namespace simdct::detail
