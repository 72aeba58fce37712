#include <array>
#include <vector>

#include "fft/real_fft.h"
#include "line/cross_tables.h"
#include "line/lines.h"

namespace simdct::detail {
namespace {

template <class T>
class SplitLine final : public Step<T> {
 public:
  SplitLine(const Sum& sum, const SplitShape& shape, const SumMatrix<T>& matrix)
      : sum_(sum),
        target_(*shape.target),
        geometry_(GeometryOf(sum, shape.cross_radix, target_.Lanes<T>())),
        cross_kernel_(WithRadix(KernelsOf<PassKernels, T>(target_).cross, shape.cross_radix)),
        fft_(target_, KernelsOf<PassKernels, T>(target_).line_outer, 2 * geometry_.half_rows, geometry_.shifted,
             shape.radices, matrix.roots()),
        tables_(sum, geometry_, matrix),
        back_sign_(static_cast<T>(geometry_.outer_back_sign())),
        backward_(sum.traits().type == 3),
        slots_(geometry_.columns()) {
    const std::vector<BinPlace> places = fft_.Places();
    for (std::size_t column = 0; column < slots_.size(); ++column)
      slots_[column] = places[column + (geometry_.shifted ? 0 : 1)].offset;
    for (std::size_t edge = 0; edge < geometry_.edge_count(); ++edge) {
      edges_[edge] = geometry_.Edge<T>(edge);
      edges_[edge].slot = places[edge * geometry_.half_rows].offset;
      edges_[edge].matrix = tables_.edge_matrix(edge);
    }
    for (std::size_t group = 0; group < CrossGroups(shape.cross_radix, geometry_.lanes); ++group)
      groups_.push_back(geometry_.OuterRows(group));
    cross_ = {geometry_.CrossRows(), geometry_.columns(), fft_.work_size(),
              slots_.data(),         tables_.twiddles(),  {edges_.data(), geometry_.edge_count()}};
    this->RunsExecute(this, groups_.size() * fft_.work_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    const std::size_t pitch = cross_.group_pitch;
    if (backward_) {
      for (std::size_t group = 0; group < groups_.size(); ++group) fft_.ClearRepeatedBins(scratch + group * pitch);
      cross_kernel_.backward(cross_, in, scratch);
      for (std::size_t group = 0; group < groups_.size(); ++group)
        fft_.Backward(groups_[group], back_sign_, scratch + group * pitch, out);
    } else {
      for (std::size_t group = 0; group < groups_.size(); ++group)
        fft_.Forward(groups_[group], back_sign_, in, scratch + group * pitch);
      cross_kernel_.forward(cross_, scratch, out);
    }
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + (backward_ ? " transpose of " : " ") + fft_.Describe() +
           ", across lanes ShiftedDftTransposed<" + std::to_string(geometry_.cross_radix) + ">]";
  }

 private:
  Sum sum_;
  const Target& target_;
  SplitGeometry geometry_;
  const CrossKernel<T>& cross_kernel_;
  RealFft<T> fft_;
  CrossTables<T> tables_;
  T back_sign_;
  bool backward_;
  std::vector<std::uint32_t> slots_;
  std::array<EdgeColumn<T>, 2> edges_{};
  std::vector<MirroredRows> groups_;
  CrossPass<T> cross_{};
};

}  // namespace

template <class T>
std::vector<SplitShape> SplitShapes(const Sum& sum, const Target& target) {
  const std::size_t lanes = target.Lanes<T>();
  std::vector<SplitShape> shapes;
  for (const CrossKernel<T>& cross : KernelsOf<PassKernels, T>(target).cross) {
    const SplitGeometry geometry = GeometryOf(sum, cross.radix, lanes);
    if (sum.n % cross.radix != 0 || geometry.columns() < lanes) continue;
    constexpr double kTwiddleAndTranspose = 4;
    const std::size_t cross_vectors = DivideUp(geometry.columns(), lanes) * 2 * geometry.padded_bins();
    const double cross_cost = static_cast<double>(cross_vectors) *
                              (PassCost(cross.radix, 2 * geometry.padded_bins(), target) + kTwiddleAndTranspose);
    const std::size_t rows = 2 * geometry.half_rows;
    const auto fft_vectors = static_cast<double>(rows * CrossGroups(cross.radix, lanes));
    for (const RatedRadices& choice : RealFftChoices(rows, geometry.shifted, /*even_leaf=*/true, target)) {
      shapes.push_back({&target, cross.radix, choice.radices, cross_cost + fft_vectors * choice.cost});
    }
  }
  return shapes;
}

template <class T>
StepPtr<T> MakeSplitLine(const Sum& sum, const SplitShape& shape) {
  return std::make_unique<SplitLine<T>>(sum, shape, SumMatrix<T>(sum));
}

template std::vector<SplitShape> SplitShapes<float>(const Sum&, const Target&);
template std::vector<SplitShape> SplitShapes<double>(const Sum&, const Target&);
template StepPtr<float> MakeSplitLine<float>(const Sum&, const SplitShape&);
template StepPtr<double> MakeSplitLine<double>(const Sum&, const SplitShape&);

}  // namespace simdct::detail
