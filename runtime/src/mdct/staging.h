// One of a bank's arrays, a group of channels at a time. It is used where it lies if that suits the kernels. Otherwise
// it is copied to and from a panel in scratch.

#ifndef SIMDCT_MDCT_STAGING_H_
#define SIMDCT_MDCT_STAGING_H_

#include <algorithm>
#include <array>
#include <cstddef>

#include "base/aligned_array.h"
#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/strided_copy.h"

namespace simdct::detail {

struct Spacing {
  std::ptrdiff_t stride, distance;  // within a channel, and from one to the next
};

struct Grouping {
  std::size_t n, count;
  std::size_t width;  // the channels of a group
  std::size_t lanes;  // 1 if the channels run one by one

  std::size_t CountFrom(std::size_t first) const { return std::min(width, count - first); }

  template <class T>
  Spacing InPanel() const {
    return lanes > 1 ? Spacing{Signed(width), 1} : Spacing{1, Signed(UncrowdedPitch<T>(AlignedCount<T>(n)))};
  }

  template <class T>
  std::size_t PanelSize() const {
    return AlignedCount<T>(width * (lanes > 1 ? n : Magnitude(InPanel<T>().distance)));
  }
};

template <class T>
class Staging {
 public:
  Staging(Spacing spacing, const Grouping& grouping, Targets targets)
      : grouping_(grouping),
        distance_(spacing.distance),
        is_copied_(grouping.lanes > 1 ? spacing.distance != 1 || grouping.count % grouping.lanes != 0
                                      : spacing.stride != 1),
        used_(is_copied_ ? grouping.InPanel<T>() : spacing),
        gathers_(Copies(spacing, used_, targets)),
        scatters_(Copies(used_, spacing, targets)) {}

  bool is_copied() const { return is_copied_; }
  // Of what Place and Read return.
  Spacing spacing() const { return used_; }

  // Where the kernels find the group that starts at channel `first`.
  template <class Value>
  Value* Place(Value* array, std::size_t first, T* panel) const {
    return is_copied_ ? panel : array + Signed(first) * distance_;
  }

  template <class Value>
  Value* Read(Value* array, std::size_t first, T* panel) const {
    if (!is_copied_) return Place(array, first, panel);
    // Old values in the lanes that are left over could raise floating-point flags.
    if (grouping_.CountFrom(first) % grouping_.lanes != 0) std::fill_n(panel, grouping_.PanelSize<T>(), T{0});
    gathers_[IsShort(first)](array + Signed(first) * distance_, panel);
    return panel;
  }

  void Write(const T* panel, std::size_t first, T* array) const {
    if (is_copied_) scatters_[IsShort(first)](panel, array + Signed(first) * distance_);
  }

 private:
  bool IsShort(std::size_t first) const { return first + grouping_.width > grouping_.count; }

  // For a whole group, and for the last one.
  std::array<StridedCopy<T>, 2> Copies(Spacing from, Spacing to, Targets targets) const {
    const Dimension along{grouping_.n, from.stride, to.stride};
    return {{{along, {grouping_.CountFrom(0), from.distance, to.distance}, targets},
             {along, {(grouping_.count - 1) % grouping_.width + 1, from.distance, to.distance}, targets}}};
  }

  Grouping grouping_;
  std::ptrdiff_t distance_;
  bool is_copied_;
  Spacing used_;
  std::array<StridedCopy<T>, 2> gathers_, scatters_;
};

}  // namespace simdct::detail

#endif
