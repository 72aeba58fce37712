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
        // A cache line of each row at a time, as long as neighbours in the batch share one.
        lines_(std::min(Magnitude(batch.in), Magnitude(batch.out)) < kPerCacheLine<T>
                   ? std::min(batch.n, kPerCacheLine<T>)
                   : 1),
        pitch_(UncrowdedPitch<T>(AlignedCount<T>(axis.n))),
        whole_(GroupOf(lines_, targets)),
        last_(GroupOf((batch.n - 1) % lines_ + 1, targets)) {
    this->RunsExecute(this, lines_ * pitch_ + line_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    for (std::size_t first = 0; first < batch_.n; first += lines_) {
      const Group& group = first + lines_ < batch_.n ? whole_ : last_;
      const T* source = in + Signed(first) * batch_.in;
      T* destination = out + Signed(first) * batch_.out;
      if (axis_.in != 1) group.gather(source, scratch);
      for (std::size_t i = 0; i < group.lines; ++i) {
        T* line = scratch + i * pitch_;
        line_->Run(axis_.in == 1 ? source + Signed(i) * batch_.in : line,
                   axis_.out == 1 ? destination + Signed(i) * batch_.out : line, scratch + lines_ * pitch_);
      }
      if (axis_.out != 1) group.scatter(scratch, destination);
    }
  }

  std::string Describe() const override { return std::to_string(batch_.n) + " gathered lines of " + line_->Describe(); }

 private:
  struct Group {
    StridedCopy<T> gather, scatter;
    std::size_t lines;
  };

  Group GroupOf(std::size_t lines, Targets targets) const {
    return {{{counts_.inputs, axis_.in, 1}, {lines, batch_.in, Signed(pitch_)}, targets},
            {{counts_.outputs, 1, axis_.out}, {lines, Signed(pitch_), batch_.out}, targets},
            lines};
  }

  StepPtr<T> line_;
  Dimension axis_;
  Counts counts_;
  Dimension batch_;
  std::size_t lines_, pitch_;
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
