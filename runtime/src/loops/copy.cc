// The steps that copy arrays, and that pass them through scratch.

#include <algorithm>
#include <utility>

#include "base/aligned_array.h"
#include "loops/loops.h"
#include "loops/strided_copy.h"

namespace simdct::detail {
namespace {

template <class T>
class ThroughScratch final : public Step<T> {
 public:
  ThroughScratch(StepPtr<T> first, std::size_t size, std::size_t zeros, StepPtr<T> second)
      : first_(std::move(first)), second_(std::move(second)), size_(AlignedCount<T>(size)), end_(size), zeros_(zeros) {
    this->RunsExecute(this, size_ + std::max(first_->scratch_size(), second_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const {
    std::fill_n(scratch + (end_ - zeros_), zeros_, T{0});
    first_->Run(in, scratch, scratch + size_);
    second_->Run(scratch, out, scratch + size_);
  }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    std::fill_n(scratch + (end_ - zeros_), zeros_, T{0});
    first_->RunShared(crew, in, scratch, scratch + size_);
    second_->RunShared(crew.For(size_), scratch, out, scratch + size_);
  }

  std::string Describe() const override {
    return "(" + first_->Describe() + ", then from scratch " + second_->Describe() + ")";
  }

 private:
  StepPtr<T> first_, second_;
  std::size_t size_, end_, zeros_;
};

template <class T>
class RectangleCopy final : public Step<T> {
 public:
  RectangleCopy(Dimension a, Dimension b, Targets targets) : copy_(a, b, targets) { this->RunsExecute(this, 0); }

  void Execute(const T* in, T* out, T* /*scratch*/) const {
    if (in != out) copy_(in, out);
  }

  std::string Describe() const override { return copy_.way(); }

 private:
  StridedCopy<T> copy_;
};

}  // namespace

template <class T>
StepPtr<T> MakeThroughScratch(StepPtr<T> first, std::size_t size, std::size_t zeros, StepPtr<T> second) {
  return std::make_unique<ThroughScratch<T>>(std::move(first), size, zeros, std::move(second));
}

// Each call copies the innermost dimension, and the one along which the input is contiguous, or else the longest.
template <class T>
StepPtr<T> MakeCopy(const Loops& dimensions, Targets targets) {
  Loops loops = Merged(dimensions);
  const Dimension inner = Take(loops, 0);
  const Dimension outer =
      TakeGreatest(loops, [](Dimension loop) { return std::pair(Magnitude(loop.in) == 1, loop.n); });
  return MakeLoops<T>(loops, std::make_unique<RectangleCopy<T>>(outer, inner, targets));
}

template StepPtr<float> MakeThroughScratch(StepPtr<float>, std::size_t, std::size_t, StepPtr<float>);
template StepPtr<double> MakeThroughScratch(StepPtr<double>, std::size_t, std::size_t, StepPtr<double>);
template StepPtr<float> MakeCopy<float>(const Loops&, Targets);
template StepPtr<double> MakeCopy<double>(const Loops&, Targets);

}  // namespace simdct::detail
