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

template StepPtr<float> MakeEmptyStep<float>();
template StepPtr<double> MakeEmptyStep<double>();
template StepPtr<float> MakeLoops(const Loops&, StepPtr<float>);
template StepPtr<double> MakeLoops(const Loops&, StepPtr<double>);

}  // namespace simdct::detail
