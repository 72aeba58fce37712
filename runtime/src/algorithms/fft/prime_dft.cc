#include "algorithms/fft/prime_dft.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include "algorithms/fft/inner_passes.h"
#include "algorithms/fft/radices.h"
#include "base/cold.h"
#include "math/wide.h"
#include "tables/root_filler.h"

namespace simdct::detail {
namespace {

// The outputs from 1 to h are cut into tiles of nearly equal size. This is the next one's, when `left` remain.
std::size_t NextTile(std::size_t left) { return DivideUp(left, DivideUp(left, kPrimeTile)); }

// The two sums as they stand.
template <class T>
class PrimeByMatrix final : public PrimeDft<T> {
 public:
  PrimeByMatrix(std::size_t prime, const Target& target)
      : PrimeDft<T>(prime, target.Lanes<T>(), 0), kernels_(KernelsFor<PrimeKernels<T>>(target)) {
    std::vector<T> roots(2 * prime);
    RootFiller<T>(prime, target).Fill(Wave::Line(0, -1), 1, TablePlace<T>::Pairs(roots.data()), 0, prime);
    const std::size_t h = prime / 2;
    entries_ = AlignedArray<T>(2 * h * h);
    T* entry = entries_.data();
    for (std::size_t done = 0; done < h; done += tiles_.back()) {
      tiles_.push_back(NextTile(h - done));
      const auto plus = [prime](std::size_t a, std::size_t b) { return a + b < prime ? a + b : a + b - prime; };
      for (std::size_t j = 1, start = done + 1; j <= h; ++j, start = plus(start, done + 1)) {
        // The product of j and each output of the tile, modulo the prime.
        for (std::size_t i = 0, product = start; i < tiles_.back(); ++i, product = plus(product, j), entry += 2)
          std::memcpy(entry, roots.data() + 2 * product, 2 * sizeof(T));
      }
    }
  }

  void Run(const T* in, std::ptrdiff_t in_pitch, T* out, std::ptrdiff_t out_pitch, T* /*temporary*/) const override {
    kernels_.multiply(this->radix() / 2, tiles_.data(), entries_.data(), in, in_pitch, out, out_pitch);
  }

  SIMDCT_COLD std::string Describe() const override { return "generic " + std::to_string(this->radix()); }

 private:
  const PrimeKernels<T>& kernels_;
  std::vector<std::size_t> tiles_;
  AlignedArray<T> entries_;
};

// g^0 to g^(h-1), for the least g whose powers and their negatives are all the numbers from 1 to p - 1.
std::vector<std::uint64_t> HalfOfThePowers(std::uint64_t prime) {
  for (std::uint64_t generator = 2;; ++generator) {
    std::vector<std::uint64_t> powers = {1};
    powers.reserve(static_cast<std::size_t>(prime / 2));
    std::uint64_t power = generator;
    for (; power != 1 && power != prime - 1; power = power * generator % prime) powers.push_back(power);
    if (powers.size() == prime / 2 && power == prime - 1) return powers;
  }
}

// Rader (1968). With j = g^-a and k = g^b the product j k is g^(b - a), so each of the two sums is a convolution of
// length h. It runs modulo z^M + i for some M from h up: what wraps around turns imaginary, and so a real convolution
// needs no padding to 2 h. Every lane is on its own, so the transforms of a batch stay independent.
template <class T>
class PrimeByRader final : public PrimeDft<T> {
 public:
  PrimeByRader(std::size_t prime, const Target& target, std::size_t slots)
      : PrimeDft<T>(prime, target.Lanes<T>(), 4 * slots * target.Lanes<T>()),
        kernels_(KernelsFor<PrimeKernels<T>>(target)),
        slots_(slots),
        size_(2 * slots * target.Lanes<T>()),
        passes_(target, MiddleMenuOf<T>(target), {1, slots, size_, 2, true}, 0),
        to_spectrum_(passes_.ScheduleFor({KernelsFor<MiddleKernels<T, false>>(target)}, false)),
        from_spectrum_(passes_.ScheduleFor({KernelsFor<MiddleKernels<T, true>>(target)}, true)),
        spectra_(4 * slots) {
    const std::size_t h = prime / 2;
    const std::vector<std::uint64_t> powers = HalfOfThePowers(prime);
    const auto inverse_power = [&](std::size_t a) { return a == 0 ? 1 : prime - powers[h - a]; };
    const auto place = [&](std::uint64_t j) {
      return RaderPlace<T>{static_cast<std::uint32_t>(j <= h ? j : prime - j), j <= h ? T{1} : T{-1}};
    };
    // The cosines take the first lane of the first slots, and the sines that of the others.
    const std::size_t lanes = target.Lanes<T>();
    AlignedArray<T> work(2 * size_);
    std::fill_n(work.data(), 2 * size_, T{0});
    // The transposed passes invert the forward ones but for a factor of M.
    const HeadTail gain = (Wide(1) / static_cast<double>(slots)).ToHeadTail();
    const RootFiller<T> roots(prime, target);
    const auto parts_from = [&](std::size_t index) {
      return TablePlace<T>{work.data() + index * lanes, 1, 2 * lanes, size_};
    };
    roots.FillInTurn(
        parts_from(0), h, [&, a = std::size_t{0}]() mutable { return -static_cast<std::int64_t>(powers[a++]); }, gain);
    // z^-a is i z^(M - a).
    roots.FillInTurn(
        parts_from(2 * (slots - h + 1) + 1), h - 1,
        [&, a = h]() mutable { return -static_cast<std::int64_t>(inverse_power(--a)); }, gain);
    inputs_.reserve(h);
    outputs_.reserve(h);
    for (std::size_t a = 0; a < h; ++a) {
      inputs_.push_back(place(inverse_power(a)));
      outputs_.push_back(place(powers[a]));
    }
    for (std::size_t part = 0; part < 2 && target.runs_here; ++part) to_spectrum_.Run(work.data() + part * size_);
    for (std::size_t i = 0; i < spectra_.size(); ++i) spectra_[i] = work[i * lanes];
  }

  void Run(const T* in, std::ptrdiff_t in_pitch, T* out, std::ptrdiff_t out_pitch, T* temporary) const override {
    kernels_.permute({inputs_.data(), inputs_.size()}, in, in_pitch, slots_, temporary);
    for (std::size_t part = 0; part < 2; ++part) {
      to_spectrum_.Run(temporary + part * size_);
      kernels_.filter(spectra_.data() + part * 2 * slots_, slots_, temporary + part * size_);
      from_spectrum_.Run(temporary + part * size_);
    }
    kernels_.unpermute({outputs_.data(), outputs_.size()}, in, in_pitch, slots_, temporary, out, out_pitch);
  }

  SIMDCT_COLD std::string Describe() const override {
    return "Rader " + std::to_string(this->radix()) + " on " + std::to_string(slots_) + " slots";
  }

 private:
  const PrimeKernels<T>& kernels_;
  std::size_t slots_, size_;
  InnerPasses<T> passes_;
  typename InnerPasses<T>::Schedule to_spectrum_, from_spectrum_;
  std::vector<T> spectra_;  // of the cosines, then of the sines
  std::vector<RaderPlace<T>> inputs_, outputs_;
};

}  // namespace

template <class T>
PrimeDftPtr<T> MakePrimeDft(std::size_t prime, const Target& target) {
  const std::size_t slots = RaderSlots(prime, MiddleMenuOf<T>(target));
  if (slots == 0) return std::make_unique<PrimeByMatrix<T>>(prime, target);
  return std::make_unique<PrimeByRader<T>>(prime, target, slots);
}

template PrimeDftPtr<float> MakePrimeDft<float>(std::size_t, const Target&);
template PrimeDftPtr<double> MakePrimeDft<double>(std::size_t, const Target&);

}  // namespace simdct::detail
