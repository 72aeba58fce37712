// The steps that give a whole transform room where the caller has only some of its inputs or outputs.

#include <algorithm>
#include <utility>

#include "base/aligned_array.h"
#include "loops/loops.h"
#include "loops/strided_copy.h"

namespace simdct::detail {
namespace {

template <class T>
class CutLine final : public Step<T> {
 public:
  CutLine(StepPtr<T> line, Counts counts) : line_(std::move(line)), counts_(counts), size_(AlignedCount<T>(counts.n)) {
    this->RunsExecute(this, size_ + line_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const { RunLine(nullptr, in, out, scratch); }
  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    RunLine(&crew, in, out, scratch);
  }

  std::string Describe() const override {
    return line_->Describe() + " cut to " + std::to_string(std::min(counts_.inputs, counts_.outputs));
  }

 private:
  void RunLine(const Crew* crew, const T* in, T* out, T* scratch) const {
    if (counts_.inputs < counts_.n) {
      std::fill(std::copy_n(in, counts_.inputs, scratch), scratch + counts_.n, T{0});
      line_->RunWith(crew, scratch, out, scratch + size_);
    } else {
      line_->RunWith(crew, in, scratch, scratch + size_);
      std::copy_n(scratch, counts_.outputs, out);
    }
  }

  StepPtr<T> line_;
  Counts counts_;
  std::size_t size_;
};

template <class T>
class ThroughScratch final : public Step<T> {
 public:
  ThroughScratch(StepPtr<T> first, std::size_t size, StepPtr<T> second)
      : first_(std::move(first)), second_(std::move(second)), size_(AlignedCount<T>(size)) {
    this->RunsExecute(this, size_ + std::max(first_->scratch_size(), second_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const {
    first_->Run(in, scratch, scratch + size_);
    second_->Run(scratch, out, scratch + size_);
  }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    first_->RunShared(crew, in, scratch, scratch + size_);
    second_->RunShared(crew.For(size_), scratch, out, scratch + size_);
  }

  std::string Describe() const override {
    return "(" + first_->Describe() + ", then from scratch " + second_->Describe() + ")";
  }

 private:
  StepPtr<T> first_, second_;
  std::size_t size_;
};

template <class T>
class RectangleCopy final : public Step<T> {
 public:
  RectangleCopy(Dimension a, Dimension b, Targets targets) : copy_(a, b, targets) { this->RunsExecute(this, 0); }

  void Execute(const T* in, T* out, T* /*scratch*/) const { copy_(in, out); }
  std::string Describe() const override { return "a copy"; }

 private:
  StridedCopy<T> copy_;
};

template <class T>
class ClearedFirst final : public Step<T> {
 public:
  ClearedFirst(StepPtr<T> step, std::size_t size) : step_(std::move(step)), size_(size) {
    this->RunsExecute(this, step_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    std::fill_n(out, size_, T{0});
    step_->Run(in, out, scratch);
  }

  std::string Describe() const override { return step_->Describe() + " among zeros"; }

 private:
  StepPtr<T> step_;
  std::size_t size_;
};

}  // namespace

template <class T>
StepPtr<T> MakeCutLine(StepPtr<T> line, Counts counts) {
  return std::make_unique<CutLine<T>>(std::move(line), counts);
}

template <class T>
StepPtr<T> MakeThroughScratch(StepPtr<T> first, std::size_t size, StepPtr<T> second) {
  return std::make_unique<ThroughScratch<T>>(std::move(first), size, std::move(second));
}

// Each call copies the innermost dimension and the longest of the others.
template <class T>
StepPtr<T> MakeCopy(const Loops& dimensions, std::size_t cleared, Targets targets) {
  Loops loops = Merged(dimensions);
  const Dimension inner = Take(loops, 0);
  const auto longest = std::max_element(loops.begin(), loops.end(), [](Dimension a, Dimension b) { return a.n < b.n; });
  const Dimension outer = Take(loops, static_cast<std::size_t>(longest - loops.begin()));
  StepPtr<T> copy = MakeLoops<T>(loops, std::make_unique<RectangleCopy<T>>(outer, inner, targets));
  if (cleared == 0) return copy;
  return std::make_unique<ClearedFirst<T>>(std::move(copy), cleared);
}

template StepPtr<float> MakeCutLine(StepPtr<float>, Counts);
template StepPtr<double> MakeCutLine(StepPtr<double>, Counts);
template StepPtr<float> MakeThroughScratch(StepPtr<float>, std::size_t, StepPtr<float>);
template StepPtr<double> MakeThroughScratch(StepPtr<double>, std::size_t, StepPtr<double>);
template StepPtr<float> MakeCopy<float>(const Loops&, std::size_t, Targets);
template StepPtr<double> MakeCopy<double>(const Loops&, std::size_t, Targets);

}  // namespace simdct::detail
