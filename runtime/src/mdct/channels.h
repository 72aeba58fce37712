// The two ways in which a bank runs a group of channels.

#ifndef SIMDCT_MDCT_CHANNELS_H_
#define SIMDCT_MDCT_CHANNELS_H_

#include <cstddef>
#include <string>

#include "algorithms/columns/columns.h"
#include "algorithms/matrix/matrix.h"
#include "mdct/bank_kernels.h"
#include "mdct/engine.h"
#include "mdct/staging.h"

namespace simdct::detail {

// The general planner of columns would link the kernels of every type.
template <class T>
ColumnsPtr<T> TypeFourColumns(const Sum& sum, const Target& target) {
  const ColumnCodelet<T>* codelet = FindCodelet<T>(sum, KernelsFor<CodeletKernels<T, 4>>(target));
  return codelet != nullptr ? MakeCodeletColumns(sum, target, *codelet) : MakeMatrixColumns<T>(sum, target);
}

// The channels of a group, each in a lane.
template <class T>
class ChannelsInLanes {
 public:
  ChannelsInLanes(const Grouping& grouping, const MdctOptions& options, const Target& target)
      : grouping_(grouping),
        kernels_(KernelsFor<BankKernels<T>>(target)),
        forward_(TypeFourColumns<T>(ForwardSum(grouping.n, options), target)),
        inverse_(TypeFourColumns<T>(InverseSum(grouping.n, options), target)),
        panel_size_(grouping.PanelSize<T>()) {}

  void Forward(std::size_t count, const FrameIn<T>& frame, Spacing samples, T* coefficients, Spacing spacing,
               T* scratch) const {
    const ChannelGrid grid = GridOf(count, samples);
    kernels_.fold(grid, frame, scratch);
    forward_->Run(scratch, grid.pitch, coefficients, spacing.stride, Magnitude(grid.vectors), scratch + panel_size_);
  }

  void Inverse(std::size_t count, const T* coefficients, Spacing spacing, const FrameOut<T>& frame, Spacing samples,
               T* scratch) const {
    const ChannelGrid grid = GridOf(count, samples);
    inverse_->Run(coefficients, spacing.stride, scratch, grid.pitch, Magnitude(grid.vectors), scratch + panel_size_);
    kernels_.unfold_adding(grid, scratch, frame);
  }

  std::size_t scratch_size() const { return panel_size_ + forward_->scratch_size(); }
  std::string Describe() const { return "in the lanes, folded for " + forward_->Describe(); }

 private:
  ChannelGrid GridOf(std::size_t count, Spacing samples) const {
    return {Signed(grouping_.n), Signed(DivideUp(count, grouping_.lanes)), samples.stride, Signed(grouping_.width)};
  }

  Grouping grouping_;
  const BankKernels<T>& kernels_;
  ColumnsPtr<T> forward_, inverse_;
  std::size_t panel_size_;
};

// The same calls for channels that are each contiguous.
template <class T>
class ChannelsInTurn {
 public:
  ChannelsInTurn(std::size_t n, const MdctOptions& options, Targets targets)
      : engine_(n, true, {options.forward_scale, options.inverse_scale}, targets) {}

  void Forward(std::size_t count, const FrameIn<T>& frame, Spacing samples, T* coefficients, Spacing spacing,
               T* scratch) const {
    for (std::ptrdiff_t i = 0; i < Signed(count); ++i) {
      const std::ptrdiff_t at = i * samples.distance;
      engine_.Forward({{frame.halves[0] + at, frame.halves[1] + at}, {frame.window[0], frame.window[1]}},
                      coefficients + i * spacing.distance, scratch);
    }
  }

  SIMDCT_INLINE void Inverse(std::size_t count, const T* coefficients, Spacing spacing, const FrameOut<T>& frame,
                             Spacing samples, T* scratch) const {
    for (std::ptrdiff_t i = 0; i < Signed(count); ++i) {
      const std::ptrdiff_t at = i * samples.distance;
      engine_.Inverse(coefficients + i * spacing.distance,
                      {{frame.halves[0] + at, frame.halves[1] + at},
                       {frame.window[0], frame.window[1]},
                       frame.overlap + at,
                       scratch},
                      scratch);
    }
  }

  std::size_t scratch_size() const { return engine_.scratch_size(); }
  std::string Describe() const { return "one by one, on " + engine_.Describe(); }

 private:
  MdctEngine<T> engine_;
};

}  // namespace simdct::detail

#endif
