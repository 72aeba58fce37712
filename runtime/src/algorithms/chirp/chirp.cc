#include "algorithms/chirp/chirp.h"

#include "algorithms/chirp/convolution.h"

namespace simdct::detail {
namespace {

template <class T>
class Chirp final : public Step<T> {
  using W = Wider<T>;

 public:
  Chirp(const Sum& sum, const Target& target, const UnitRoots<W>& roots)
      : sum_(sum),
        target_(target),
        kernels_(KernelsFor<ConvolutionKernels<T>>(target)),
        convolution_(target, ChirpConvolutionSize<T>(2 * sum.n - 1, target).slots, 1 - Signed(sum.n), Signed(sum.n) - 1,
                     [&](std::int64_t lag) {
                       const std::int64_t twice = std::abs(2 * lag + sum.traits().twice_b - sum.traits().twice_a);
                       return ChirpAt(roots, static_cast<std::uint64_t>(twice));
                     }),
        before_(2 * RoundUp(sum.n, target.Lanes<T>())),
        after_(2 * RoundUp(sum.n, target.Lanes<T>())) {
    const std::size_t lanes = target.Lanes<T>();
    SIMDCT_ASSERT(lanes < sum.n);
    for (std::size_t i = 0; i < RoundUp(sum.n, lanes); ++i) {
      const Phasor<W> input = ChirpAt(roots, sum.TwiceInput(i)).Conjugate() * static_cast<W>(sum.InputWeight(i));
      const Phasor<W> output =
          ChirpAt(roots, sum.TwiceOutput(i)).Conjugate() * static_cast<W>(sum.gain * sum.OutputWeight(i));
      PutInSlots(input, before_.data(), i, lanes);
      PutInSlots(sum.traits().sine ? output.TimesI() : output, after_.data(), i, lanes);
    }
    this->RunsExecute(this, convolution_.work_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    kernels_.modulate(in, sum_.n, before_.data(), scratch, convolution_.slots());
    convolution_.Run(scratch);
    kernels_.demodulate(scratch, after_.data(), out, sum_.n);
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " chirp-z " + convolution_.Describe() + "]";
  }

 private:
  static Phasor<W> ChirpAt(const UnitRoots<W>& roots, std::uint64_t twice_position) {
    return roots.OfProduct(twice_position, twice_position);
  }

  Sum sum_;
  const Target& target_;
  const ConvolutionKernels<T>& kernels_;
  Convolution<T> convolution_;
  AlignedArray<T> before_, after_;
};

}  // namespace

template <class T>
StepPtr<T> MakeChirp(const Sum& sum, const Target& target) {
  return std::make_unique<Chirp<T>>(sum, target, UnitRoots<Wider<T>>(8 * sum.period()));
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
