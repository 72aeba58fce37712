#include <algorithm>
#include <utility>

#include "cpu/cache.h"
#include "loops/loops.h"
#include "loops/strided_copy.h"

namespace simdct::detail {
namespace {

// Enough to spread the cost of the calls, and a small part of the first-level cache.
constexpr std::size_t kPanelBytes = kL1Bytes / 8;

template <class T>
class Panels final : public Step<T> {
 public:
  Panels(ColumnsPtr<T> columns, Dimension axis, Counts counts, std::size_t channels, Dimension batch,
         const Target& target, Targets targets)
      : columns_(std::move(columns)),
        counts_(counts),
        channels_(channels),
        batch_(batch),
        lanes_(target.Lanes<T>()),
        values_(channels == 1 ? axis : Dimension{axis.n * channels, 1, 1}),
        width_(lanes_ * std::clamp<std::size_t>(kPanelBytes / (values_.n * lanes_ * sizeof(T)), 1, batch.n / lanes_)),
        panel_size_(AlignedCount<T>(values_.n * width_)),
        count_(DivideUp(batch.n, width_)),
        whole_(PanelOf(width_, targets)),
        last_(PanelOf((batch.n - 1) % width_ + 1, targets)) {
    SIMDCT_ASSERT(batch.n >= lanes_);
    this->RunsExecute(this, panel_size_ + columns_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const { RunPanels(0, count_, in, out, scratch); }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    crew.Share(count_, scratch, this->scratch_size(),
               [&](std::size_t first, std::size_t last, T* own) { RunPanels(first, last, in, out, own); });
  }

  std::string Describe() const override {
    return std::to_string(batch_.n * channels_) + " lines in panels of " + std::to_string(width_) + " columns of " +
           columns_->Describe();
  }

 private:
  struct Panel {
    StridedCopy<T> gather, scatter;
    std::size_t vectors;
  };

  void RunPanels(std::size_t start, std::size_t end, const T* in, T* out, T* scratch) const {
    for (std::size_t first = start * width_; first < std::min(end * width_, batch_.n); first += width_) {
      const Panel& panel = first + width_ < batch_.n ? whole_ : last_;
      // Old values in the lanes that the last panel leaves over could raise floating-point flags.
      if (first + width_ > batch_.n && batch_.n % lanes_ != 0) std::fill_n(scratch, panel_size_, T{0});
      panel.gather(in + Signed(first) * batch_.in, scratch);
      const std::ptrdiff_t stride = Signed(channels_ * width_);
      std::fill(scratch + Signed(counts_.inputs) * stride, scratch + Signed(counts_.n) * stride, T{0});
      for (T* channel = scratch; channel != scratch + stride; channel += width_) {
        columns_->Run(channel, stride, channel, stride, panel.vectors, scratch + panel_size_);
      }
      panel.scatter(scratch, out + Signed(first) * batch_.out);
    }
  }

  Panel PanelOf(std::size_t count, Targets targets) const {
    return {{{counts_.inputs * channels_, values_.in, Signed(width_)}, {count, batch_.in, 1}, targets},
            {{counts_.outputs * channels_, Signed(width_), values_.out}, {count, 1, batch_.out}, targets},
            DivideUp(count, lanes_)};
  }

  ColumnsPtr<T> columns_;
  Counts counts_;
  std::size_t channels_;
  Dimension batch_;
  std::size_t lanes_;
  Dimension values_;
  std::size_t width_, panel_size_;
  std::size_t count_;  // of panels
  Panel whole_, last_;
};

}  // namespace

template <class T>
StepPtr<T> MakePanels(ColumnsPtr<T> columns, Dimension axis, Counts counts, std::size_t channels, Dimension batch,
                      const Target& target, Targets targets) {
  return std::make_unique<Panels<T>>(std::move(columns), axis, counts, channels, batch, target, targets);
}

template StepPtr<float> MakePanels<float>(ColumnsPtr<float>, Dimension, Counts, std::size_t, Dimension, const Target&,
                                          Targets);
template StepPtr<double> MakePanels<double>(ColumnsPtr<double>, Dimension, Counts, std::size_t, Dimension,
                                            const Target&, Targets);

}  // namespace simdct::detail
