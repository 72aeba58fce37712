#include <algorithm>
#include <utility>

#include "cpu/cache.h"
#include "loops/loops.h"
#include "loops/strided_copy.h"

namespace simdct::detail {
namespace {

template <class T>
class GatheredLines final : public Step<T> {
 public:
  GatheredLines(StepPtr<T> line, Dimension axis, Counts counts, Dimension batch, Targets targets)
      : line_(std::move(line)),
        axis_(axis),
        counts_(counts),
        batch_(batch),
        gathers_(axis.in != 1 || counts.inputs < counts.n),
        scatters_(axis.out != 1 || counts.outputs < counts.n),
        // A cache line of each row at a time, as long as neighbours in the batch share one.
        lines_(std::min(Magnitude(batch.in), Magnitude(batch.out)) < kPerCacheLine<T>
                   ? std::min(batch.n, kPerCacheLine<T>)
                   : 1),
        pitch_(UncrowdedPitch<T>(AlignedCount<T>(axis.n))),
        count_(DivideUp(batch.n, lines_)),
        whole_(GroupOf(lines_, targets)),
        last_(GroupOf((batch.n - 1) % lines_ + 1, targets)) {
    this->RunsExecute(this, lines_ * pitch_ + line_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const { RunGroups(nullptr, 0, count_, in, out, scratch); }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    const Crew for_one = crew.For(crew.values() / batch_.n);
    if (for_one.size() > count_) return RunGroups(&for_one, 0, count_, in, out, scratch);
    crew.Share(count_, scratch, this->scratch_size(),
               [&](std::size_t first, std::size_t last, T* own) { RunGroups(nullptr, first, last, in, out, own); });
  }

  std::string Describe() const override {
    return std::to_string(batch_.n) + " gathered lines of " + line_->Describe() +
           (gathers_ ? std::string(", in by ") + whole_.gather.way() : "") +
           (scatters_ ? std::string(", out by ") + whole_.scatter.way() : "");
  }

 private:
  struct Group {
    StridedCopy<T> gather, scatter;
    std::size_t lines;
  };

  void RunGroups(const Crew* crew, std::size_t start, std::size_t end, const T* in, T* out, T* scratch) const {
    for (std::size_t first = start * lines_; first < std::min(end * lines_, batch_.n); first += lines_) {
      const Group& group = first + lines_ < batch_.n ? whole_ : last_;
      const T* source = in + Signed(first) * batch_.in;
      T* destination = out + Signed(first) * batch_.out;
      if (gathers_) group.gather(source, scratch);
      for (std::size_t i = 0; i < group.lines; ++i) {
        T* line = scratch + i * pitch_;
        std::fill(line + counts_.inputs, line + counts_.n, T{0});
        line_->RunWith(crew, gathers_ ? line : source + Signed(i) * batch_.in,
                       scatters_ ? line : destination + Signed(i) * batch_.out, scratch + lines_ * pitch_);
      }
      if (scatters_) group.scatter(scratch, destination);
    }
  }

  Group GroupOf(std::size_t lines, Targets targets) const {
    return {{{counts_.inputs, axis_.in, 1}, {lines, batch_.in, Signed(pitch_)}, targets},
            {{counts_.outputs, 1, axis_.out}, {lines, Signed(pitch_), batch_.out}, targets},
            lines};
  }

  StepPtr<T> line_;
  Dimension axis_;
  Counts counts_;
  Dimension batch_;
  bool gathers_, scatters_;
  std::size_t lines_, pitch_;
  std::size_t count_;  // of groups
  Group whole_, last_;
};

}  // namespace

template <class T>
StepPtr<T> MakeGatheredLines(StepPtr<T> line, Dimension axis, Counts counts, Dimension batch, Targets targets) {
  return std::make_unique<GatheredLines<T>>(std::move(line), axis, counts, batch, targets);
}

template StepPtr<float> MakeGatheredLines<float>(StepPtr<float>, Dimension, Counts, Dimension, Targets);
template StepPtr<double> MakeGatheredLines<double>(StepPtr<double>, Dimension, Counts, Dimension, Targets);

}  // namespace simdct::detail
