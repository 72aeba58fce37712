#include <algorithm>
#include <utility>

#include "base/integers.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

template <class T>
class EmptyStep final : public Step<T> {
 public:
  EmptyStep() { this->RunsExecute(this, 0); }

  void Execute(const T* /*in*/, T* /*out*/, T* /*scratch*/) const {}
  std::string Describe() const override { return "nothing"; }
};

template <class T>
class Loop final : public Step<T> {
 public:
  Loop(Dimension loop, StepPtr<T> body) : loop_(loop), body_(std::move(body)) {
    this->RunsExecute(this, body_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    for (std::ptrdiff_t turn = 0; turn < Signed(loop_.n); ++turn)
      body_->Run(in + turn * loop_.in, out + turn * loop_.out, scratch);
  }

  std::string Describe() const override { return std::to_string(loop_.n) + " x " + body_->Describe(); }

 private:
  Dimension loop_;
  StepPtr<T> body_;
};

template <class T>
class TwoSteps final : public Step<T> {
 public:
  // With nothing to skip, the second step continues from the output of the first.
  TwoSteps(StepPtr<T> first, Dimension skipped, StepPtr<T> second)
      : first_(std::move(first)), second_(std::move(second)), skipped_(skipped) {
    this->RunsExecute(this, std::max(first_->scratch_size(), second_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const {
    first_->Run(in, out, scratch);
    const std::ptrdiff_t turns = Signed(skipped_.n);
    second_->Run(turns == 0 ? out : in + turns * skipped_.in, out + turns * skipped_.out, scratch);
  }

  std::string Describe() const override {
    return "(" + first_->Describe() + (skipped_.n == 0 ? ", then " : ", and the rest as ") + second_->Describe() + ")";
  }

 private:
  StepPtr<T> first_, second_;
  Dimension skipped_;
};

}  // namespace

template <class T>
StepPtr<T> MakeEmptyStep() {
  return std::make_unique<EmptyStep<T>>();
}

template <class T>
StepPtr<T> MakeLoops(const Loops& loops, StepPtr<T> body) {
  for (const Dimension& loop : loops) {
    if (loop.n != 1) body = std::make_unique<Loop<T>>(loop, std::move(body));
  }
  return body;
}

template <class T>
StepPtr<T> MakeSequence(StepPtr<T> first, StepPtr<T> second) {
  return MakeHeadAndTail<T>(std::move(first), {0, 0, 0}, std::move(second));
}

template <class T>
StepPtr<T> MakeHeadAndTail(StepPtr<T> head, Dimension skipped, StepPtr<T> tail) {
  return std::make_unique<TwoSteps<T>>(std::move(head), skipped, std::move(tail));
}

template StepPtr<float> MakeEmptyStep<float>();
template StepPtr<double> MakeEmptyStep<double>();
template StepPtr<float> MakeLoops<float>(const Loops&, StepPtr<float>);
template StepPtr<double> MakeLoops<double>(const Loops&, StepPtr<double>);
template StepPtr<float> MakeSequence<float>(StepPtr<float>, StepPtr<float>);
template StepPtr<double> MakeSequence<double>(StepPtr<double>, StepPtr<double>);
template StepPtr<float> MakeHeadAndTail<float>(StepPtr<float>, Dimension, StepPtr<float>);
template StepPtr<double> MakeHeadAndTail<double>(StepPtr<double>, Dimension, StepPtr<double>);

}  // namespace simdct::detail
