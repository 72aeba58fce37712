#include "algorithms/split/dual.h"
#include "algorithms/split/cross_tables.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

template <class T>
class FullWidthLine final : public Step<T> {
 public:
  FullWidthLine(const Sum& sum, const Target& target, const FullWidthKernel<T>& kernel)
      : sum_(sum),
        target_(target),
        lanes_(kernel.lanes),
        backward_(sum.traits().type == 3),
        geometry_(ForwardType(sum.traits().type), sum.traits().sine, kernel.rows, lanes_, sum.alternating),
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
    return sum_.Describe() + " [" + target_.name + " in one kernel, on " + std::to_string(geometry_.rows) + " vectors]";
  }

 private:
  using W = Wider<T>;

  // Up to the middle a column's bin is own + i partner, and beyond it partner - i own.
  Phasor<W> ShareOfBin(std::size_t term, std::size_t column) const {
    const std::size_t row = column % geometry_.rows;
    const std::size_t partner = geometry_.Partner(row);
    if (partner < row) return term % 2 == 0 ? Phasor<W>{0, -1} : Phasor<W>{1, 0};
    return term % 2 == 0 ? Phasor<W>{1, 0} : Phasor<W>{0, partner == row ? W{0} : W{1}};
  }

  void FillTwiddles(const UnitRoots<W>& roots) {
    const std::size_t rows = geometry_.rows;
    for (std::size_t lane = 0; lane < lanes_; ++lane) {
      const std::size_t vector = lane % rows;
      const bool mirrored = 2 * vector >= rows;  // such a vector adds its conjugate to the bin of its mirror image
      const std::size_t first_term = geometry_.terms() * (mirrored ? 2 * (rows - 1 - vector) + 1 : 2 * vector);
      const auto gain =
          static_cast<W>(sum_.gain * (backward_ ? 1 : sum_.InputWeight(geometry_.outer.OuterElement(lane))));
      for (std::size_t column = 0; column < lanes_; ++column) {
        // The last column of type III is its own mirror image, so each of its samples is read twice.
        const W weight = backward_ && column + 1 == lanes_ ? gain / 2 : gain;
        const Phasor<W> twiddle =
            CrossTwiddle(roots, geometry_.cross, column, geometry_.outer.TwiceOuterPosition(lane)) * weight;
        for (std::size_t term = 0; term < geometry_.terms(); ++term) {
          if (geometry_.Square(term, column) != lane / rows) continue;
          const Phasor<W> factor = twiddle * ShareOfBin(term, column);
          T* slot = twiddles_.data() + 2 * lanes_ * (first_term + term);
          slot[column] = static_cast<T>(factor.re);
          slot[lanes_ + column] = static_cast<T>(mirrored ? -factor.im : factor.im);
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
  FullWidthGeometry geometry_;
  AlignedArray<T> twiddles_, edge_matrix_;
  FullWidthTables<T> context_;
};

}  // namespace

template <class T>
StepPtr<T> MakeFullWidthLine(const Sum& sum, const Target& target) {
  if (sum.traits().type < 2 || sum.traits().type > 4) return nullptr;
  for (const FullWidthKernel<T>& kernel : FullWidthKernels<T>::Of(target).sizes) {
    if (kernel.rows * kernel.lanes == sum.n) return std::make_unique<FullWidthLine<T>>(sum, target, kernel);
  }
  return nullptr;
}

template StepPtr<float> MakeFullWidthLine<float>(const Sum&, const Target&);
template StepPtr<double> MakeFullWidthLine<double>(const Sum&, const Target&);

}  // namespace simdct::detail
