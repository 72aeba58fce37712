#include <algorithm>
#include <memory>

#include "base/cold.h"
#include "base/scratch.h"
#include "mdct/bank_layout.h"
#include "mdct/channels.h"
#include "mdct/checks.h"
#include "simdct/mdct_bank.hpp"

namespace simdct {
namespace detail {
namespace {

// Null if the channels are better run one by one. Vectors of half the width are taken if only those need no padding.
template <class T>
const Target* LaneTarget(std::size_t n, std::size_t count, Spacing samples, Targets targets) {
  const Target& widest = WidestWithin<T>(targets, count + count / 2);
  const std::size_t lanes = widest.Lanes<T>();
  const bool is_short = n <= (samples.distance == 1 ? registry::kLongestMatrix : std::size_t{24});
  if (!is_short || lanes == 1) return nullptr;
  return lanes > 4 && count % lanes == lanes / 2 ? &WidestWithin<T>(targets, lanes / 2) : &widest;
}

// A group stays in the first-level cache if it fills lanes, or else in the second.
template <class T>
Grouping GroupingOf(std::size_t n, std::size_t count, const Target* lane_target) {
  if (lane_target == nullptr)
    return {n, count, std::clamp<std::size_t>(kL2WorkBytes / 4 / (n * sizeof(T)), 1, std::min(count, kPerCacheLine<T>)),
            1};
  const std::size_t lanes = lane_target->Lanes<T>();
  return {n, count, std::min(RoundUp(count, lanes), RoundUp(kL1Bytes / 8 / (n * sizeof(T)), lanes)), lanes};
}

}  // namespace
}  // namespace detail

template <class T>
class MdctBank<T>::Impl {
 public:
  Impl(std::size_t n, std::size_t count, detail::Spacing samples, detail::Spacing coefficients,
       const MdctOptions& options)
      : targets_(detail::MdctTargets<T>(n, options, detail::TargetsFrom(options.target))),
        lane_target_(detail::LaneTarget<T>(n, count, samples, targets_)),
        grouping_(detail::GroupingOf<T>(n, count, lane_target_)),
        samples_(samples, grouping_, CopyTargets()),
        coefficients_(coefficients, grouping_, CopyTargets()),
        panel_size_(samples_.is_copied() || coefficients_.is_copied() ? grouping_.PanelSize<T>() : 0) {
    if (lane_target_ != nullptr)
      in_lanes_ = std::make_unique<detail::ChannelsInLanes<T>>(grouping_, options, *lane_target_);
    if (lane_target_ == nullptr) in_turn_ = std::make_unique<detail::ChannelsInTurn<T>>(n, options, targets_);
  }

  void Forward(const detail::FrameIn<T>& frame, T* coefficients, T* scratch) const {
    if (IsPlain())
      return in_turn_->Forward(grouping_.count, frame, samples_.spacing(), coefficients, coefficients_.spacing(),
                               scratch);
    for (std::size_t first = 0; first < grouping_.count; first += grouping_.width) {
      const detail::FrameIn<T> group{{samples_.Read(frame.halves[0], first, Panel(scratch, 0)),
                                      samples_.Read(frame.halves[1], first, Panel(scratch, 1))},
                                     {frame.window[0], frame.window[1]}};
      T* out = coefficients_.Place(coefficients, first, Panel(scratch, 2));
      WithChannels([&](const auto& channels) {
        channels.Forward(grouping_.CountFrom(first), group, samples_.spacing(), out, coefficients_.spacing(),
                         Panel(scratch, 3));
      });
      coefficients_.Write(out, first, coefficients);
    }
  }

  void Inverse(const T* coefficients, const T* rise, const T* fall, T* overlap, T* samples, T* scratch) const {
    if (IsPlain()) {
      return in_turn_->Inverse(grouping_.count, coefficients, coefficients_.spacing(),
                               {{samples, overlap}, {rise, fall}, overlap, nullptr}, samples_.spacing(), scratch);
    }
    for (std::size_t first = 0; first < grouping_.count; first += grouping_.width) {
      const T* in = coefficients_.Read(coefficients, first, Panel(scratch, 2));
      T* kept = samples_.Read(overlap, first, Panel(scratch, 1));
      T* out = samples_.Place(samples, first, Panel(scratch, 0));
      WithChannels([&](const auto& channels) {
        channels.Inverse(grouping_.CountFrom(first), in, coefficients_.spacing(),
                         {{out, kept}, {rise, fall}, kept, nullptr}, samples_.spacing(), Panel(scratch, 3));
      });
      samples_.Write(out, first, samples);
      samples_.Write(kept, first, overlap);
    }
  }

  std::size_t size() const { return grouping_.n; }

  std::size_t scratch_size() const {
    return 3 * panel_size_ + WithChannels([](const auto& channels) { return channels.scratch_size(); });
  }

  SIMDCT_COLD std::string Describe() const {
    return std::to_string(grouping_.count) + (grouping_.count == 1 ? " channel " : " channels ") +
           WithChannels([](const auto& channels) { return channels.Describe(); }) +
           (samples_.is_copied() ? "; the samples are copied" : "") +
           (coefficients_.is_copied() ? "; the coefficients are copied" : "");
  }

 private:
  // Wider vectors than the lanes would straddle the rows of a panel.
  detail::Targets CopyTargets() const {
    return lane_target_ == nullptr ? targets_
                                   : targets_.from(static_cast<std::size_t>(lane_target_ - targets_.begin()));
  }

  // Contiguous channels need no groups. One of 256 would spend a tenth of its time on them.
  bool IsPlain() const { return in_turn_ && panel_size_ == 0; }

  T* Panel(T* scratch, std::size_t index) const { return scratch + index * panel_size_; }

  template <class Use>
  auto WithChannels(const Use& use) const {
    return in_lanes_ ? use(*in_lanes_) : use(*in_turn_);
  }

  detail::Targets targets_;
  const detail::Target* lane_target_;
  detail::Grouping grouping_;
  detail::Staging<T> samples_, coefficients_;
  std::size_t panel_size_;
  std::unique_ptr<detail::ChannelsInLanes<T>> in_lanes_;
  std::unique_ptr<detail::ChannelsInTurn<T>> in_turn_;
};

template <class T>
MdctBank<T>::MdctBank(std::size_t n, const BankLayout& layout, const MdctOptions& options) {
  detail::CheckMdctRequest<T>(n, options);
  if (layout.count == 0) detail::Refuse("layout.count is 0, but a bank needs at least one channel");
  const auto [samples, coefficients] = detail::CheckedSpacings<T>(n, layout, options);
  impl_ = std::make_shared<Impl>(n, layout.count, samples, coefficients, options);
}

template <class T>
void MdctBank<T>::forward(const T* older, const T* newer, const T* rise, const T* fall, T* coefficients,
                          T* scratch) const noexcept {
  impl_->Forward({{older, newer}, {rise, fall}}, coefficients, detail::AlignUp(scratch));
}

template <class T>
void MdctBank<T>::inverse(const T* coefficients, const T* rise, const T* fall, T* overlap, T* samples,
                          T* scratch) const noexcept {
  impl_->Inverse(coefficients, rise, fall, overlap, samples, detail::AlignUp(scratch));
}

template <class T>
std::size_t MdctBank<T>::size() const {
  return impl_->size();
}

template <class T>
std::size_t MdctBank<T>::scratch_size() const {
  return detail::UnalignedScratchSize<T>(impl_->scratch_size());
}

template <class T>
std::string MdctBank<T>::describe() const {
  return impl_->Describe();
}

template class MdctBank<float>;
template class MdctBank<double>;

}  // namespace simdct
