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

  void Execute(const T* in, T* out, T* scratch) const { RunTurns(0, loop_.n, in, out, scratch); }

  // Turns that would leave threads idle are shared out one by one instead.
  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    const Crew for_one = crew.For(crew.values() / loop_.n);
    const std::size_t rest = loop_.n % crew.size();
    const std::size_t whole = loop_.n - (for_one.size() > rest ? rest : 0);
    crew.Share(whole, scratch, this->scratch_size(),
               [&](std::size_t first, std::size_t last, T* own) { RunTurns(first, last, in, out, own); });
    for (std::ptrdiff_t turn = Signed(whole); turn < Signed(loop_.n); ++turn)
      body_->RunShared(for_one, in + turn * loop_.in, out + turn * loop_.out, scratch);
  }

  std::string Describe() const override { return std::to_string(loop_.n) + " x " + body_->Describe(); }

 private:
  void RunTurns(std::size_t first, std::size_t last, const T* in, T* out, T* scratch) const {
    for (std::ptrdiff_t turn = Signed(first); turn < Signed(last); ++turn)
      body_->Run(in + turn * loop_.in, out + turn * loop_.out, scratch);
  }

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
