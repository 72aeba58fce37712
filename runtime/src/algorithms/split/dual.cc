#include "algorithms/split/dual.h"

#include <algorithm>
#include <array>

#include "algorithms/split/cross_tables.h"
#include "base/cold.h"
#include "math/unit_roots.h"

namespace simdct::detail {
namespace {

template <class T>
class Dual final : public Step<T> {
 public:
  Dual(const Sum& sum, const Target& target, const DualKernel<T>& kernel)
      : sum_(sum),
        target_(target),
        lanes_(kernel.lanes),
        geometry_(GeometryType(sum.type()), sum.traits().sine, kernel.rows, lanes_, sum.alternating),
        twiddles_(4 * lanes_ * lanes_) {
    const SumMatrix<T> matrix(sum, target);
    FillTwiddles(matrix.roots());
    if (sum.type() != 4) edge_matrix_ = EdgeMatrix(sum, geometry_.outer, geometry_.cross.Edge(0), matrix);
    context_ = {twiddles_.data(), edge_matrix_.data(), static_cast<T>(geometry_.outer.outer_back_sign())};
    this->RunsKernel(sum.traits().sine ? kernel.sine : kernel.cosine, &context_);
  }

  SIMDCT_COLD std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " dual split on " + std::to_string(geometry_.rows) + " vectors]";
  }

 private:
  static constexpr std::size_t kMostLanes = kAlignment / sizeof(T);

  // Up to the middle a bin is own + i partner, and beyond it partner - i own.
  Phasor<T> ShareOfBin(std::size_t term, std::size_t bin) const {
    const std::size_t row = bin % geometry_.rows;
    const std::size_t partner = geometry_.Partner(row);
    // The last bin is its own mirror image, so the cross rows hold each of its samples twice.
    const T one = sum_.type() == 3 && bin + 1 == lanes_ ? T{0.5} : T{1};
    if (partner < row) return term % 2 == 0 ? Phasor<T>{0, -one} : Phasor<T>{one, 0};
    return term % 2 == 0 ? Phasor<T>{one, 0} : Phasor<T>{0, partner == row ? T{0} : one};
  }

  void FillTwiddles(const RootFiller<T>& roots) {
    const std::size_t rows = geometry_.rows;
    const std::size_t terms = geometry_.terms();
    // By square and term, as the slots are. A bin that takes the term from the other square has zeros.
    std::array<T, 16 * kMostLanes> shares{};
    for (std::size_t term = 0; term < terms; ++term) {
      for (std::size_t bin = 0; bin < lanes_; ++bin) {
        T* slot = &shares[2 * lanes_ * (geometry_.Square(term, bin) * terms + term)];
        const Phasor<T> share = ShareOfBin(term, bin);
        slot[bin] = share.re;
        slot[lanes_ + bin] = share.im;
      }
    }
    alignas(kAlignment) std::array<T, 2 * kMostLanes * kMostLanes> waves;
    FillWaves(roots, waves.data());
    std::fill_n(twiddles_.data(), 4 * lanes_ * lanes_, T{0});
    for (std::size_t phase = 0; phase < lanes_; ++phase) {
      const std::size_t vector = phase % rows;
      const bool mirrored = 2 * vector >= rows;  // such a vector adds its conjugate to the phase of its mirror image
      const T sign = sum_.alternating && geometry_.outer.OuterElement(phase) % 2 == 1 ? -1 : 1;
      const T imaginary_sign = mirrored ? -sign : sign;
      const T* wave = &waves[2 * lanes_ * phase];
      const T* share = &shares[2 * lanes_ * terms * (phase / rows)];
      T* slot = twiddles_.data() + 2 * lanes_ * terms * (mirrored ? 2 * (rows - 1 - vector) + 1 : 2 * vector);
      for (std::size_t term = 0; term < terms; ++term, slot += 2 * lanes_, share += 2 * lanes_) {
        for (std::size_t bin = 0; bin < lanes_; ++bin) {
          const Phasor<T> factor =
              Phasor<T>{wave[bin], wave[lanes_ + bin]} * Phasor<T>{share[bin], share[lanes_ + bin]};
          slot[bin] += sign * factor.re;
          slot[lanes_ + bin] += imaginary_sign * factor.im;
        }
      }
    }
  }

  // A slot for each phase. One run for all of them is much quicker than one for each.
  void FillWaves(const RootFiller<T>& roots, T* waves) const {
    Wave wave{};
    std::size_t phase = 0;
    std::size_t bin = lanes_;
    const auto next = [&] {
      if (bin == lanes_) {
        wave = CrossWave(geometry_.cross, geometry_.outer.TwiceOuterPosition(phase++));
        bin = 0;
      }
      return wave.constant + Signed(bin++) * wave.linear;
    };
    roots.FillInTurn({waves, lanes_, 2 * lanes_, lanes_}, lanes_ * lanes_, next, sum_.gain.Shortened());
  }

  Sum sum_;
  const Target& target_;
  std::size_t lanes_;
  DualGeometry geometry_;
  AlignedArray<T> twiddles_, edge_matrix_;
  DualTables<T> context_{};
};

}  // namespace

template <class T>
StepPtr<T> MakeDual(const Sum& sum, const Target& target, const DualKernel<T>& kernel) {
  return std::make_unique<Dual<T>>(sum, target, kernel);
}

template StepPtr<float> MakeDual(const Sum&, const Target&, const DualKernel<float>&);
template StepPtr<double> MakeDual(const Sum&, const Target&, const DualKernel<double>&);

}  // namespace simdct::detail
