#include <algorithm>

#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/loops.h"
#include "loops/strided_copy.h"

namespace simdct::detail {
namespace {

template <class T>
class Transpose final : public Step<T> {
 public:
  Transpose(Dimension down, Dimension across, Targets targets)
      : bands_(Dimension{std::max(down.n, kBand), down.in, down.out}.InSteps(kBand)),
        whole_({kBand, down.in, down.out}, across, targets),
        last_({down.n - (bands_.n - 1) * kBand, down.in, down.out}, across, targets) {
    this->RunsExecute(this, 0);
  }

  void Execute(const T* in, T* out, T* /*scratch*/) const { RunBands(0, bands_.n, in, out); }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    crew.Share(bands_.n, scratch, 0,
               [&](std::size_t first, std::size_t last, T* /*own*/) { RunBands(first, last, in, out); });
  }

  std::string Describe() const override { return last_.way(); }

 private:
  // The rows of the output that are written side by side. The last band takes the rest as well.
  static constexpr std::size_t kBand = 8 * kPerCacheLine<T>;

  void RunBands(std::size_t first, std::size_t last, const T* in, T* out) const {
    for (std::size_t band = first; band < last; ++band)
      (band + 1 < bands_.n ? whole_ : last_)(in + Signed(band) * bands_.in, out + Signed(band) * bands_.out);
  }

  Dimension bands_;
  StridedCopy<T> whole_, last_;
};

}  // namespace

template <class T>
StepPtr<T> MakeTranspose(Dimension down, Dimension across, Targets targets) {
  return std::make_unique<Transpose<T>>(down, across, targets);
}

template StepPtr<float> MakeTranspose<float>(Dimension, Dimension, Targets);
template StepPtr<double> MakeTranspose<double>(Dimension, Dimension, Targets);

}  // namespace simdct::detail
