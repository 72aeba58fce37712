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
#include "base/cold.h"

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
 public:
  PackedChirp(const Sum& sum, const Target& target, const Packing& packing, const RootFiller<T>& roots)
      : sum_(sum),
        target_(target),
        packing_(packing),
        kernels_(KernelsFor<PackingKernels<T>>(target)),
        convolution_(target, packing.Size<T>(target).slots,
                     packing.is_transposed ? -packing.last_lag : packing.first_lag,
                     packing.is_transposed ? -packing.first_lag : packing.last_lag, roots,
                     packing.is_transposed ? -ChirpOf(packing.shift, -2) : ChirpOf(packing.shift, 2)),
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

  SIMDCT_COLD std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " chirp-z in " + (packing_.step == 4 ? "fours " : "pairs ") +
           convolution_.Describe() + "]";
  }

 private:
  struct Run {
    std::size_t offset = 0, element = 0, count = 0;
  };

  // exp(i pi x^2 / M), where 2 x runs from `first` by `step`, and the roots have the order 8 D.
  Wave ChirpOf(std::int64_t first, std::int64_t step) const {
    return Wave::Chirp(first, step) * Signed(packing_.step / 2);
  }

  // A vector of t has two slots of weights, for r and q. In fours, two more follow for the vector at -1 - t.
  void FillValueWeights(const RootFiller<T>& roots) {
    const std::size_t lanes = packing_.lanes;
    const std::size_t step = packing_.step;
    const auto fill = [&](std::size_t slot, Wave wave, std::size_t first_element) {
      const TablePlace<T> place{value_weights_.data() + slot * 2 * lanes, lanes, 2 * step * lanes, lanes};
      const std::size_t count = DivideUp(sum_.n - std::min(first_element, sum_.n), step);
      roots.FillWeighted({&wave, 1}, 1, place, 0, count, [&](std::size_t t) {
        const std::size_t element = step * t + first_element;
        return packing_.is_transposed ? sum_.OutputWeight(element) : sum_.InputWeight(element);
      });
      roots.Fill(wave, 0, place, count, RoundUp(packing_.values, lanes));
    };
    const Wave chirp = -ChirpOf(0, 2);
    fill(0, chirp, 0);
    fill(1, chirp + roots.quarter(), step / 2);
    if (step != 4) return;
    const Wave mirrored = chirp.From(1) + (sum_.traits().sine ? 2 * roots.quarter() : 0);
    fill(2, mirrored, 3);
    fill(3, mirrored + roots.quarter(), 1);
  }

  // A vector of u has four slots of weights for each rising run and the falling one after it: for the two parts of
  // Z(u), then of Z(-u). The falling run is the slots' second halves, and lies reversed in scratch.
  void FillRun(const RootFiller<T>& roots, std::size_t index) {
    const std::size_t lanes = packing_.lanes;
    const bool falls = index % 2 == 1;
    const Wave twice_position =
        Wave::Line(packing_.shift, 2) * (falls ? -1 : 1) + 2 * packing_.repeat * Signed((index + 1) / 2);
    const auto element = [&](std::size_t bin) {
      return static_cast<std::size_t>((twice_position.From(Signed(bin)).constant - packing_.twice_b) / 2);
    };
    const auto has_output = [&](std::size_t bin) {
      // Where two runs meet, the output belongs to the earlier one.
      const std::int64_t twice_u = 2 * Signed(bin) + packing_.shift;
      return element(bin) < sum_.n && !(falls ? twice_u == packing_.repeat : twice_u == 0 && index != 0);
    };
    std::size_t first = 0;
    std::size_t last = packing_.bins;
    while (first < last && !has_output(first)) ++first;
    while (first < last && !has_output(last - 1)) --last;
    if (first < last) {
      runs_[index] = {index * call_.run_size + (falls ? call_.run_size - last : first),
                      element(falls ? last - 1 : first), last - first};
    }

    // The output is the real part of one weight times the convolution at J, plus that of another at -J. The kernels
    // take the weights' conjugates. Each is a sum of two roots, for the DFTs of r and of q.
    const Wave of_r = twice_position * packing_.twice_a + (sum_.traits().sine ? -roots.quarter() : 0);
    const Wave of_q = of_r + twice_position * Signed(packing_.step) + -roots.quarter();
    const Wave chirp = ChirpOf(packing_.shift, 2);
    const std::array at_j{chirp + of_r, chirp + of_q + 2 * roots.quarter()};
    const std::array at_minus_j{chirp + -of_r, chirp + -of_q};
    for (std::size_t side = 0; side < 2; ++side) {
      const Span<const Wave> waves = (side == 1) == falls ? at_j : at_minus_j;
      T* slots = run_weights_.data() + (index / 2 * 8 + side * 4 + (falls ? 1 : 0)) * lanes;
      const TablePlace<T> place{slots, lanes, 8 * lanes * call_.run_pairs, 2 * lanes};
      roots.FillWeighted(waves, sum_.gain * 0.5, place, first, last, [&](std::size_t bin) {
        return packing_.is_transposed ? sum_.InputWeight(element(bin)) : sum_.OutputWeight(element(bin));
      });
      roots.Fill(chirp, 0, place, 0, first);
      roots.Fill(chirp, 0, place, last, call_.run_size);
    }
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
                                          RootFiller<T>(4 * sum.period(), target));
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
