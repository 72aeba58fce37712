#include "algorithms/fft/inner_passes.h"

#include <algorithm>

#include "algorithms/fft/radices.h"
#include "cpu/cache.h"

namespace simdct::detail {

template <class T>
InnerPasses<T>::InnerPasses(const Target& target, const StartingSegments& segments, std::size_t leaf,
                            const UnitRoots<Wider<T>>& roots)
    : slot_size_(2 * target.Lanes<T>()), start_(segments) {
  std::size_t slots = segments.slots;
  std::size_t twiddle_count = 0;
  const auto add_level = [&](std::size_t radix, bool is_leaf) {
    const std::size_t segment_count = segments.count * (segments.slots / slots);
    slots /= radix;
    levels_.push_back(
        {radix, slots, twiddle_count, is_leaf, IsGenericRadix(radix) ? MakePrimeDft<T>(radix, target) : nullptr});
    twiddle_count += segment_count * 2 * (radix - 1);
  };
  for (const std::size_t radix : MiddleRadices(segments.slots / std::max<std::size_t>(leaf, 1)))
    add_level(radix, false);
  if (leaf != 0) add_level(leaf, true);
  SIMDCT_ASSERT(slots == 1);
  if (levels_.empty()) return;
  twiddles_ = AlignedArray<T>(twiddle_count);
  FillTwiddles(roots);
}

template <class T>
void InnerPasses<T>::FillTwiddles(const UnitRoots<Wider<T>>& roots) {
  const std::uint64_t twice_size = 2 * std::uint64_t{start_.spacing} * start_.slots;
  SIMDCT_ASSERT(roots.order() % twice_size == 0);
  const std::uint64_t unit = roots.order() / twice_size;
  std::vector<std::uint32_t> indices = {0};  // per segment of this level, the i of its lowest bin
  for (const Level& level : levels_) {
    T* twiddle = twiddles_.data() + level.first_twiddle;
    for (std::size_t start = 0; start < start_.count; ++start) {
      for (const std::uint64_t i : indices) {
        const std::uint64_t angle = (2 * (start + start_.spacing * i) + (start_.shifted ? 1 : 0)) * level.slots * unit;
        for (std::size_t power = 1; power < level.radix; ++power) {
          const auto root = roots(angle * power);
          *twiddle++ = static_cast<T>(root.re);
          *twiddle++ = static_cast<T>(-root.im);
        }
      }
    }
    if (level.slots == 1) break;
    std::vector<std::uint32_t> children(indices.size() * level.radix);
    for (std::size_t parent = 0; parent < indices.size(); ++parent) {
      for (std::size_t digit = 0; digit < level.radix; ++digit)
        children[parent * level.radix + digit] = static_cast<std::uint32_t>(indices[parent] + digit * indices.size());
    }
    indices = std::move(children);
  }
}

template <class T>
typename InnerPasses<T>::Schedule InnerPasses<T>::ScheduleFor(Span<const InnerKernel<T>> middle,
                                                              Span<const InnerKernel<T>> leaf, bool transposed) const {
  Schedule schedule;
  if (start_.pitch == start_.slots * slot_size_) {
    Append(middle, leaf, 0, {0, start_.count, 0}, schedule);
  } else {
    for (std::size_t i = 0; i < start_.count; ++i) Append(middle, leaf, 0, {i, 1, i * start_.pitch}, schedule);
  }
  if (transposed) std::reverse(schedule.calls_.begin(), schedule.calls_.end());
  return schedule;
}

// Segments go through all their remaining passes while they are in the first-level cache.
template <class T>
void InnerPasses<T>::Append(Span<const InnerKernel<T>> middle, Span<const InnerKernel<T>> leaf, std::size_t depth,
                            Segments segments, Schedule& schedule) const {
  if (depth == levels_.size()) return;
  const Level& level = levels_[depth];
  const InnerKernel<T>& kernel = WithRadix(level.is_leaf ? leaf : middle, level.radix);
  const std::size_t segment_size = level.radix * level.slots * slot_size_;
  const std::size_t batch = std::max<std::size_t>(1, kL1WorkBytes / (segment_size * sizeof(T)));
  for (std::size_t done = 0; done < segments.count; done += batch) {
    const std::size_t count = std::min(batch, segments.count - done);
    const std::size_t first = segments.first + done;
    const std::size_t offset = segments.offset + done * segment_size;
    const T* twiddles = twiddles_.data() + level.first_twiddle + first * 2 * (level.radix - 1);
    schedule.calls_.push_back(
        {kernel.run,
         {count, level.slots, twiddles, {level.prime.get(), start_.count * start_.pitch - offset}},
         offset});
    Append(middle, leaf, depth + 1, {first * level.radix, count * level.radix, offset}, schedule);
  }
}

template <class T>
std::size_t InnerPasses<T>::temporary_size() const {
  std::size_t size = 0;
  for (const Level& level : levels_) size = std::max(size, level.prime ? level.prime->MiddlePassSize() : 0);
  return size;
}

template <class T>
std::vector<std::uint32_t> InnerPasses<T>::Positions() const {
  std::vector<std::uint32_t> positions = {0};
  for (const Level& level : levels_) {
    const std::size_t known = positions.size();
    positions.resize(known * level.radix);
    for (std::size_t i = known; i < positions.size(); ++i)
      positions[i] = static_cast<std::uint32_t>(positions[i - known] + level.slots);
  }
  return positions;
}

template <class T>
std::string InnerPasses<T>::Describe() const {
  std::string text;
  for (const Level& level : levels_)
    text += ", " + (level.prime ? level.prime->Describe()
                                : (level.is_leaf ? "Leaf<" : "Butterfly<") + std::to_string(level.radix) + ">");
  return text;
}

template class InnerPasses<float>;
template class InnerPasses<double>;

}  // namespace simdct::detail
