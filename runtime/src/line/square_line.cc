#include "kernels/squares.h"
#include "line/cross_tables.h"
#include "line/lines.h"

namespace simdct::detail {
namespace {

template <class T>
class SquareLine final : public Step<T> {
 public:
  SquareLine(const Sum& sum, const Target& target, const SquareKernel<T>& kernel)
      : sum_(sum),
        target_(target),
        lanes_(kernel.lanes),
        backward_(sum.traits().type == 3),
        geometry_(backward_ ? 2 : sum.traits().type, sum.traits().sine, lanes_, sum.alternating),
        twiddles_(4 * lanes_ * lanes_),
        edge_matrix_(lanes_ * lanes_),
        context_{twiddles_.data(), edge_matrix_.data(), static_cast<T>(geometry_.outer.outer_back_sign())} {
    const SumMatrix<T> matrix(sum);
    FillTwiddles(matrix.roots());
    if (geometry_.cross.edge_count() != 0) FillEdge(matrix);
    this->RunsKernel(kernel.functions[static_cast<std::size_t>(sum.traits().type - 2)][sum.traits().sine ? 1 : 0],
                     &context_);
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " in one kernel, as a square of side " + std::to_string(lanes_) +
           "]";
  }

 private:
  using W = Wider<T>;

  // A column's bin is own + i partner up to the middle, and beyond it partner - i own.
  void FillTwiddles(const UnitRoots<W>& roots) {
    for (std::size_t v = 0; v < lanes_; ++v) {
      const bool folded = 2 * v >= lanes_;  // such a lane adds its conjugate to the bin of its mirror image
      T* slots = twiddles_.data() + 4 * lanes_ * (folded ? 2 * (lanes_ - 1 - v) + 1 : 2 * v);
      const auto gain = static_cast<W>(sum_.gain * (backward_ ? 1 : sum_.InputWeight(geometry_.outer.OuterElement(v))));
      for (std::size_t column = 0; column < lanes_; ++column) {
        // The last column of type III is its own mirror image, so each of its samples is read twice.
        const W share = backward_ && column + 1 == lanes_ ? 0.5 : 1;
        const Phasor<W> twiddle =
            CrossTwiddle(roots, geometry_.cross, column, geometry_.outer.TwiceOuterPosition(v)) * (gain * share);
        const std::size_t partner = geometry_.Partner(column);
        const Phasor<W> factors[] = {partner < column ? twiddle.TimesI() * W{-1} : twiddle, partner < column ? twiddle
                                                                                            : partner > column
                                                                                                ? twiddle.TimesI()
                                                                                                : Phasor<W>{0, 0}};
        for (std::size_t term = 0; term < 2; ++term) {
          slots[2 * term * lanes_ + column] = static_cast<T>(factors[term].re);
          slots[(2 * term + 1) * lanes_ + column] = static_cast<T>(folded ? -factors[term].im : factors[term].im);
        }
      }
    }
  }

  void FillEdge(const SumMatrix<T>& matrix) {
    const EdgeColumn<T> edge = geometry_.cross.Edge<T>(0);
    std::fill_n(edge_matrix_.data(), lanes_ * lanes_, T{0});
    for (std::size_t i = 0; i < edge.count; ++i) {
      const auto element = static_cast<std::size_t>(edge.first + Signed(i) * edge.step);
      for (std::size_t v = 0; v < lanes_; ++v) {
        const std::size_t lane_element = geometry_.outer.OuterElement(v);
        if (backward_) {
          edge_matrix_[i * lanes_ + v] = matrix(lane_element, element);
        } else {
          edge_matrix_[v * lanes_ + i] = matrix(element, lane_element);
        }
      }
    }
  }

  Sum sum_;
  const Target& target_;
  std::size_t lanes_;
  bool backward_;
  SquareGeometry geometry_;
  AlignedArray<T> twiddles_, edge_matrix_;
  SquareTables<T> context_;
};

}  // namespace

template <class T>
StepPtr<T> MakeSquareLine(const Sum& sum, const Target& target) {
  if (sum.traits().type < 2 || sum.traits().type > 4) return nullptr;
  for (const SquareKernel<T>& kernel : SquareKernels<T>::Of(target).sizes) {
    if (kernel.lanes * kernel.lanes == sum.n) return std::make_unique<SquareLine<T>>(sum, target, kernel);
  }
  return nullptr;
}

template StepPtr<float> MakeSquareLine<float>(const Sum&, const Target&);
template StepPtr<double> MakeSquareLine<double>(const Sum&, const Target&);

}  // namespace simdct::detail
