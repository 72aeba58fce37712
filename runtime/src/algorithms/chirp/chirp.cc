#include "algorithms/chirp/chirp.h"

#include "algorithms/chirp/convolution.h"
#include "base/cold.h"

namespace simdct::detail {
namespace {

template <class T>
class Chirp final : public Step<T> {
 public:
  Chirp(const Sum& sum, const Target& target, const RootFiller<T>& roots)
      : sum_(sum),
        target_(target),
        kernels_(KernelsFor<ConvolutionKernels<T>>(target)),
        convolution_(target, ChirpConvolutionSize<T>(2 * sum.n - 1, target).slots, 1 - Signed(sum.n), Signed(sum.n) - 1,
                     roots, Wave::Chirp(sum.traits().twice_b - sum.traits().twice_a, 2)),
        before_(2 * RoundUp(sum.n, target.Lanes<T>())),
        after_(2 * RoundUp(sum.n, target.Lanes<T>())) {
    const std::size_t lanes = target.Lanes<T>();
    SIMDCT_ASSERT(lanes < sum.n);
    const Wave input = -Wave::Chirp(sum.traits().twice_a, 2);
    const Wave output = -Wave::Chirp(sum.traits().twice_b, 2) + (sum.traits().sine ? roots.quarter() : 0);
    const auto fill = [&](Wave wave, HeadTail gain, T* table, HeadTail (Sum::*weight)(std::size_t) const) {
      const auto place = TablePlace<T>::Slots(table, lanes);
      roots.FillWeighted({&wave, 1}, gain, place, 0, sum.n, [&](std::size_t i) { return (sum.*weight)(i); });
      roots.Fill(wave, gain, place, sum.n, RoundUp(sum.n, lanes));
    };
    fill(input, 1, before_.data(), &Sum::InputWeight);
    fill(output, sum.gain, after_.data(), &Sum::OutputWeight);
    this->RunsExecute(this, convolution_.work_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    kernels_.modulate(in, sum_.n, before_.data(), scratch, convolution_.slots());
    convolution_.Run(scratch);
    kernels_.demodulate(scratch, after_.data(), out, sum_.n);
  }

  SIMDCT_COLD std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " chirp-z " + convolution_.Describe() + "]";
  }

 private:
  Sum sum_;
  const Target& target_;
  const ConvolutionKernels<T>& kernels_;
  Convolution<T> convolution_;
  AlignedArray<T> before_, after_;
};

}  // namespace

template <class T>
StepPtr<T> MakeChirp(const Sum& sum, const Target& target) {
  return std::make_unique<Chirp<T>>(sum, target, RootFiller<T>(8 * sum.period(), target));
}

template <class T>
double ChirpCost(const Sum& sum, const Target& target) {
  constexpr double kChirps = 16;
  return ChirpConvolutionSize<T>(2 * sum.n - 1, target).cost +
         kChirps * static_cast<double>(DivideUp(sum.n, target.Lanes<T>()));
}

template double ChirpCost<float>(const Sum&, const Target&);
template double ChirpCost<double>(const Sum&, const Target&);
template StepPtr<float> MakeChirp<float>(const Sum&, const Target&);
template StepPtr<double> MakeChirp<double>(const Sum&, const Target&);

}  // namespace simdct::detail
