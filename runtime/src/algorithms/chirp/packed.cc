// A chirp-z on real inputs that are packed two to a complex value, z[t] = r[t] + i q[t].
//
// In pairs, r and q are neighbours, and t steps by 2 inputs. In fours, r and q are the first and the third of four
// inputs, and the other two are read as their mirror images, at negative t (Makhoul, 1980). The DFT of z over t,
//
//   Z(u) = sum over t of z[t] exp(-2 pi i u t / M),   with M = 2 D / step,
//
// repeats after M, so the convolution has to give only the u from -M/2 to M/2. The DFTs of r and of q at J are
// (Z(J) + conj Z(-J)) / 2 and (Z(J) - conj Z(-J)) / 2i. Each output is therefore a mixture of one Z(u) and Z(-u), and
// as u rises, the outputs at J = u, M - u, M + u and 2 M - u each make a run. In fours, type III is the transpose of
// type II.

#include <algorithm>
#include <array>

#include "algorithms/chirp/chirp.h"
#include "algorithms/chirp/convolution.h"

namespace simdct::detail {
namespace {

struct Packing {
  Packing(const Sum& sum, std::size_t lane_count)
      : lanes(lane_count),
        step(sum.type() != 1 && sum.n % 2 == 0 ? 4 : 2),
        is_transposed(step == 4 && sum.type() == 3),
        twice_a(is_transposed ? sum.traits().twice_b : sum.traits().twice_a),
        twice_b(is_transposed ? sum.traits().twice_a : sum.traits().twice_b),
        shift(twice_b % 2),
        repeat(static_cast<std::int64_t>(sum.period() / step)),
        values(DivideUp(sum.n, step)),
        bins(static_cast<std::size_t>((repeat - shift) / 2 + 1)),
        first_lag(2 - shift - static_cast<std::int64_t>(bins + values)),
        last_lag(static_cast<std::int64_t>(bins - 1 + (step == 4 ? values : 0))) {}

  // The values at negative indices must not run into the others.
  template <class T>
  ConvolutionSize Size(const Target& target) const {
    const auto lags = static_cast<std::size_t>(last_lag - first_lag + 1);
    return ChirpConvolutionSize<T>(std::max(lags, 2 * RoundUp(std::max(values, bins), lanes)), target);
  }

  std::size_t lanes, step;
  bool is_transposed;
  std::int64_t twice_a, twice_b;  // of the packed side and of the runs
  std::int64_t shift;             // 1 if the u are halves
  std::int64_t repeat;            // M
  std::size_t values, bins;       // the t and the u from 0 up
  std::int64_t first_lag, last_lag;
};

template <class T>
class PackedChirp final : public Step<T> {
  using W = Wider<T>;

 public:
  PackedChirp(const Sum& sum, const Target& target, const Packing& packing, const UnitRoots<W>& roots)
      : sum_(sum),
        target_(target),
        packing_(packing),
        kernels_(KernelsFor<PackingKernels<T>>(target)),
        convolution_(target, packing.Size<T>(target).slots,
                     packing.is_transposed ? -packing.last_lag : packing.first_lag,
                     packing.is_transposed ? -packing.first_lag : packing.last_lag,
                     [&](std::int64_t lag) {
                       return packing.is_transposed ? ChirpAt(roots, packing.shift - 2 * lag).Conjugate()
                                                    : ChirpAt(roots, packing.shift + 2 * lag);
                     }),
        value_weights_(RoundUp(packing.values, packing.lanes) * 2 * packing.step),
        run_weights_(RoundUp(packing.bins, packing.lanes) * 4 * packing.step),
        call_{sum.n,
              convolution_.slots(),
              value_weights_.data(),
              RoundUp(packing.bins, packing.lanes),
              packing.step / 2,
              run_weights_.data(),
              packing.shift == 1} {
    FillValueWeights(roots);
    for (std::size_t run = 0; run < packing.step; ++run) FillRun(roots, run);
    this->RunsExecute(this, convolution_.work_size() + packing.step * call_.run_size);
  }

  void Execute(const T* in, T* out, T* scratch) const {
    T* runs = scratch + convolution_.work_size();
    if (packing_.is_transposed) {
      std::fill_n(runs, packing_.step * call_.run_size, T{0});
      for (const Run& run : runs_) std::copy_n(in + run.element, run.count, runs + run.offset);
      kernels_.from_runs(call_, runs, scratch);
      convolution_.Run(scratch);
      kernels_.unpack_fours(call_, scratch, out);
    } else {
      (packing_.step == 4 ? kernels_.pack_fours : kernels_.pack_pairs)(call_, in, scratch);
      convolution_.Run(scratch);
      kernels_.to_runs(call_, scratch, runs);
      for (const Run& run : runs_) std::copy_n(runs + run.offset, run.count, out + run.element);
    }
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " chirp-z in " + (packing_.step == 4 ? "fours " : "pairs ") +
           convolution_.Describe() + "]";
  }

 private:
  struct Run {
    std::size_t offset = 0, element = 0, count = 0;
  };

  // exp(i pi x^2 / M), where the roots have the order 8 D.
  Phasor<W> ChirpAt(const UnitRoots<W>& roots, std::int64_t twice_x) const {
    const auto magnitude = static_cast<std::uint64_t>(std::abs(twice_x));
    return roots.OfProduct(magnitude, magnitude * (packing_.step / 2));
  }

  W PackedWeight(std::size_t element) const {
    if (element >= sum_.n) return 0;
    return static_cast<W>(packing_.is_transposed ? sum_.OutputWeight(element) : sum_.InputWeight(element));
  }

  // A vector of t has two slots of weights, for r and q. In fours, two more follow for the vector at -1 - t.
  void FillValueWeights(const UnitRoots<W>& roots) {
    const std::size_t lanes = packing_.lanes;
    const std::size_t step = packing_.step;
    const W mirror_sign = sum_.traits().sine ? -1 : 1;
    for (std::size_t t = 0; t < RoundUp(packing_.values, lanes); ++t) {
      T* slots = value_weights_.data() + (t - t % lanes) * 2 * step;
      const auto put = [&](std::size_t slot, Phasor<W> chirp, std::size_t r, std::size_t q) {
        PutInSlot(chirp * PackedWeight(step * t + r), slots + slot * 2 * lanes, t % lanes, lanes);
        PutInSlot(chirp.TimesI() * PackedWeight(step * t + q), slots + (slot + 1) * 2 * lanes, t % lanes, lanes);
      };
      put(0, ChirpAt(roots, 2 * Signed(t)).Conjugate(), 0, step / 2);
      if (step == 4) put(2, ChirpAt(roots, 2 * Signed(t + 1)).Conjugate() * mirror_sign, 3, 1);
    }
  }

  // A vector of u has four slots of weights for each rising run and the falling one after it: for the two parts of
  // Z(u), then of Z(-u). The falling run is the slots' second halves, and lies reversed in scratch.
  void FillRun(const UnitRoots<W>& roots, std::size_t index) {
    const std::size_t lanes = packing_.lanes;
    const bool falls = index % 2 == 1;
    Run& run = runs_[index];
    for (std::size_t bin = 0; bin < call_.run_size; ++bin) {
      const std::int64_t twice_u = 2 * Signed(bin) + packing_.shift;
      const std::int64_t twice_position = 2 * packing_.repeat * Signed((index + 1) / 2) + (falls ? -twice_u : twice_u);
      const auto element = static_cast<std::size_t>((twice_position - packing_.twice_b) / 2);
      // Where two runs meet, the output belongs to the earlier one.
      const bool is_met = falls ? twice_u == packing_.repeat : twice_u == 0 && index != 0;
      std::array<Phasor<W>, 2> weights{};
      if (bin < packing_.bins && element < sum_.n && !is_met) {
        weights = MixtureOf(roots, static_cast<std::uint64_t>(twice_position), element, twice_u, falls);
        if (run.count++ == 0 || falls)
          run = {index * call_.run_size + (falls ? call_.run_size - 1 - bin : bin), element, run.count};
      }
      T* slots = run_weights_.data() + ((bin - bin % lanes) * call_.run_pairs + index / 2 * lanes) * 8;
      for (std::size_t side = 0; side < 2; ++side) {
        T* first = slots + side * 4 * lanes + (falls ? lanes : 0) + bin % lanes;
        first[0] = static_cast<T>(weights[side].re);
        first[2 * lanes] = static_cast<T>(-weights[side].im);
      }
    }
  }

  // The output is the real part of the first weight times the convolution at u, plus the same for the second at -u.
  std::array<Phasor<W>, 2> MixtureOf(const UnitRoots<W>& roots, std::uint64_t twice_position, std::size_t element,
                                     std::int64_t twice_u, bool falls) const {
    const auto gain = static_cast<W>(sum_.gain / 2 *
                                     (packing_.is_transposed ? sum_.InputWeight(element) : sum_.OutputWeight(element)));
    const auto wave = [&](std::size_t twice_offset) {
      const Phasor<W> root =
          roots.OfProduct(twice_position, static_cast<std::uint64_t>(packing_.twice_a) + twice_offset).Conjugate();
      return (sum_.traits().sine ? root.TimesI() : root) * gain;
    };
    const Phasor<W> of_r = wave(0);
    const Phasor<W> of_q = wave(packing_.step).TimesI();
    const Phasor<W> chirp = ChirpAt(roots, twice_u).Conjugate();
    const Phasor<W> at_j = Phasor<W>{of_r.re - of_q.re, of_r.im - of_q.im} * chirp;
    const Phasor<W> at_minus_j = Phasor<W>{of_r.re + of_q.re, of_r.im + of_q.im}.Conjugate() * chirp;
    if (falls) return {at_minus_j, at_j};
    return {at_j, at_minus_j};
  }

  Sum sum_;
  const Target& target_;
  Packing packing_;
  const PackingKernels<T>& kernels_;
  Convolution<T> convolution_;
  AlignedArray<T> value_weights_, run_weights_;
  PackingCall<T> call_;
  std::array<Run, 4> runs_{};
};

}  // namespace

template <class T>
StepPtr<T> MakePackedChirp(const Sum& sum, const Target& target) {
  SIMDCT_ASSERT(sum.type() <= 4);
  return std::make_unique<PackedChirp<T>>(sum, target, Packing(sum, target.Lanes<T>()),
                                          UnitRoots<Wider<T>>(4 * sum.period()));
}

template <class T>
double PackedChirpCost(const Sum& sum, const Target& target) {
  constexpr double kPackingAndRuns = 24;
  const std::size_t lanes = target.Lanes<T>();
  return Packing(sum, lanes).Size<T>(target).cost + kPackingAndRuns * static_cast<double>(DivideUp(sum.n, lanes));
}

template double PackedChirpCost<float>(const Sum&, const Target&);
template double PackedChirpCost<double>(const Sum&, const Target&);
template StepPtr<float> MakePackedChirp<float>(const Sum&, const Target&);
template StepPtr<double> MakePackedChirp<double>(const Sum&, const Target&);

}  // namespace simdct::detail
