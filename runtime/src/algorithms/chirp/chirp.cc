#include "algorithms/chirp/chirp.h"

#include <algorithm>
#include <vector>

#include "algorithms/chirp/kernels.h"
#include "algorithms/fft/inner_passes.h"
#include "algorithms/fft/radices.h"

namespace simdct::detail {
namespace {

// The convolution's length in vectors: whole tiles, and the cheapest of the next few smooth counts of them.
std::size_t ConvolutionSlots(std::size_t n, std::size_t lanes, const Target& target) {
  const auto cost = [&](std::size_t tiles) {
    double per_slot = 4 * PassCost(lanes, 2 * lanes, target);
    for (const std::size_t radix : MiddleRadices(tiles * lanes)) per_slot += 2 * PassCost(radix, 2 * radix, target) + 2;
    return per_slot * static_cast<double>(tiles);
  };
  const std::size_t least = NextFiveSmooth(DivideUp(2 * n - 1, lanes * lanes));
  std::size_t best = least;
  for (std::size_t tiles = least; tiles <= least + least / 8; tiles = NextFiveSmooth(tiles + 1)) {
    if (cost(tiles) < cost(best)) best = tiles;
  }
  return best * lanes;
}

template <class T>
class Chirp final : public Step<T> {
  using W = Wider<T>;

 public:
  Chirp(const Sum& sum, const Target& target, std::size_t slots, const UnitRoots<W>& roots)
      : sum_(sum),
        target_(target),
        kernels_(KernelsFor<ConvolutionKernels<T>>(target)),
        lanes_(target.Lanes<T>()),
        slots_(slots),
        tiles_(slots / lanes_),
        passes_(lanes_, {1, slots, 2 * lanes_ * slots, 1, false}, 0, roots),
        to_spectrum_(passes_.ScheduleFor(KernelsFor<MiddleKernels<T, false>>(target), {}, false)),
        from_spectrum_(passes_.ScheduleFor(KernelsFor<MiddleKernels<T, true>>(target), {}, true)),
        twiddles_(2 * slots * (lanes_ - 1)),
        before_(2 * RoundUp(sum.n, lanes_)),
        after_(2 * RoundUp(sum.n, lanes_)),
        spectrum_(2 * lanes_ * slots) {
    FillTwiddles(roots);
    FillChirps();
    to_spectrum_.Run(spectrum_.data());
    kernels_.finish_spectrum(spectrum_.data(), tiles_, twiddles_.data());
    this->RunsExecute(this, 2 * lanes_ * slots);
  }

  void Execute(const T* in, T* out, T* scratch) const {
    kernels_.modulate(in, sum_.n, before_.data(), scratch, slots_);
    to_spectrum_.Run(scratch);
    kernels_.filter(scratch, tiles_, twiddles_.data(), spectrum_.data());
    from_spectrum_.Run(scratch);
    kernels_.demodulate(scratch, after_.data(), out, sum_.n);
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " chirp-z of " + std::to_string(slots_ * lanes_) +
           passes_.Describe() + ", across lanes Butterfly<" + std::to_string(lanes_) + ">]";
  }

 private:
  void Put(AlignedArray<T>& table, std::size_t index, Phasor<W> value) const {
    T* re = table.data() + 2 * index - (index & (lanes_ - 1));
    re[0] = static_cast<T>(value.re);
    re[lanes_] = static_cast<T>(value.im);
  }

  // After the passes, lane j of the slot for bin f still lacks the factor exp(-2 pi i f j / length).
  void FillTwiddles(const UnitRoots<W>& roots) {
    const std::vector<std::uint32_t> positions = passes_.Positions();
    for (std::size_t bin = 0; bin < slots_; ++bin) {
      const std::size_t tile = positions[bin] / lanes_;
      const std::size_t first = tile * (lanes_ - 1) * lanes_ + (positions[bin] - tile * lanes_);
      for (std::size_t j = 1; j < lanes_; ++j)
        Put(twiddles_, first + (j - 1) * lanes_, roots(2 * std::uint64_t{bin} * j).Conjugate());
    }
  }

  void FillChirps() {
    const std::size_t length = slots_ * lanes_;
    const UnitRoots<W> roots(8 * sum_.period());
    const auto chirp = [&roots](std::uint64_t twice_position) {
      return roots.OfProduct(twice_position, twice_position);
    };
    for (std::size_t i = 0; i < RoundUp(sum_.n, lanes_); ++i) {
      const Phasor<W> input = chirp(sum_.TwiceInput(i)).Conjugate() * static_cast<W>(sum_.InputWeight(i));
      const Phasor<W> output =
          chirp(sum_.TwiceOutput(i)).Conjugate() * static_cast<W>(sum_.gain * sum_.OutputWeight(i));
      Put(before_, i, input);
      Put(after_, i, sum_.traits().sine ? output.TimesI() : output);
    }
    std::fill_n(spectrum_.data(), 2 * length, T{0});
    // The transposed passes invert the forward ones but for a factor of the length.
    const auto lag = [&](std::size_t k, std::size_t j) {
      const auto [low, high] = std::minmax({sum_.TwiceOutput(k), sum_.TwiceInput(j)});
      return chirp(high - low) * (1 / static_cast<W>(length));
    };
    for (std::size_t i = 0; i < sum_.n; ++i) Put(spectrum_, i, lag(i, 0));
    for (std::size_t i = 1; i < sum_.n; ++i) Put(spectrum_, length - i, lag(0, i));
  }

  Sum sum_;
  const Target& target_;
  const ConvolutionKernels<T>& kernels_;
  std::size_t lanes_, slots_, tiles_;
  InnerPasses<T> passes_;
  typename InnerPasses<T>::Schedule to_spectrum_, from_spectrum_;
  AlignedArray<T> twiddles_, before_, after_, spectrum_;
};

}  // namespace

template <class T>
StepPtr<T> MakeChirp(const Sum& sum, const Target& target) {
  const std::size_t lanes = target.Lanes<T>();
  SIMDCT_ASSERT(lanes < sum.n);
  const std::size_t slots = ConvolutionSlots(sum.n, lanes, target);
  return std::make_unique<Chirp<T>>(sum, target, slots, UnitRoots<Wider<T>>(2 * std::uint64_t{slots} * lanes));
}

template StepPtr<float> MakeChirp<float>(const Sum&, const Target&);
template StepPtr<double> MakeChirp<double>(const Sum&, const Target&);

}  // namespace simdct::detail
