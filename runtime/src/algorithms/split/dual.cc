#include "algorithms/split/dual.h"

#include "algorithms/split/cross_tables.h"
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
    FillTwiddles(UnitRoots<W>(RootOrder(sum)));
    if (sum.type() != 4) edge_matrix_ = EdgeMatrix(sum, geometry_.outer, geometry_.cross.Edge(0), matrix);
    context_ = {twiddles_.data(), edge_matrix_.data(), static_cast<T>(geometry_.outer.outer_back_sign())};
    this->RunsKernel(sum.traits().sine ? kernel.sine : kernel.cosine, &context_);
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " dual split on " + std::to_string(geometry_.rows) + " vectors]";
  }

 private:
  using W = Wider<T>;

  // Up to the middle a bin is own + i partner, and beyond it partner - i own.
  Phasor<W> ShareOfBin(std::size_t term, std::size_t bin) const {
    const std::size_t row = bin % geometry_.rows;
    const std::size_t partner = geometry_.Partner(row);
    if (partner < row) return term % 2 == 0 ? Phasor<W>{0, -1} : Phasor<W>{1, 0};
    return term % 2 == 0 ? Phasor<W>{1, 0} : Phasor<W>{0, partner == row ? W{0} : W{1}};
  }

  void FillTwiddles(const UnitRoots<W>& roots) {
    const std::size_t rows = geometry_.rows;
    const bool from_rows = sum_.type() == 3;
    for (std::size_t phase = 0; phase < lanes_; ++phase) {
      const std::size_t vector = phase % rows;
      const bool mirrored = 2 * vector >= rows;  // such a vector adds its conjugate to the phase of its mirror image
      const std::size_t first_term = geometry_.terms() * (mirrored ? 2 * (rows - 1 - vector) + 1 : 2 * vector);
      const auto gain =
          static_cast<W>(sum_.gain * (from_rows ? HeadTail(1) : sum_.InputWeight(geometry_.outer.OuterElement(phase))));
      const Wave wave = CrossWave(geometry_.cross, geometry_.outer.TwiceOuterPosition(phase));
      for (std::size_t bin = 0; bin < lanes_; ++bin) {
        // The last bin is its own mirror image, so the cross rows hold each of its samples twice.
        const W weight = from_rows && bin + 1 == lanes_ ? gain * 0.5 : gain;
        const Phasor<W> twiddle = roots(wave.constant + Signed(bin) * wave.linear) * weight;
        for (std::size_t term = 0; term < geometry_.terms(); ++term) {
          if (geometry_.Square(term, bin) != phase / rows) continue;
          const Phasor<W> factor = twiddle * ShareOfBin(term, bin);
          T* slot = twiddles_.data() + 2 * lanes_ * (first_term + term);
          slot[bin] = static_cast<T>(factor.re);
          slot[lanes_ + bin] = static_cast<T>(mirrored ? -factor.im : factor.im);
        }
      }
    }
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
