#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "algorithms/fft/real_fft.h"
#include "algorithms/split/cross_tables.h"
#include "algorithms/split/spine.h"
#include "cpu/cache.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

// From this size of the data, a twiddle for each element would crowd the second-level cache.
constexpr std::size_t kFactoredBytes = 256 << 10;

template <class T>
bool IsFactored(const Sum& sum, const SplitShape& shape) {
  return sum.n * sizeof(T) >= kFactoredBytes &&
         shape.cross_radix == PassKernels<T>::Of(*shape.target).factored_cross.radix;
}

// Rows a multiple of 4 KiB apart share a set of the first-level cache. If they outnumber its ways, a narrow
// vector's cache line is gone before the next column needs the rest of it.
template <class T>
bool EvictsOwnRows(const SplitGeometry& geometry, std::size_t outer_radix) {
  constexpr std::size_t kWays = 8, kWayBytes = 4096;
  const std::size_t rows = outer_radix / 2;  // their mirror images fall into other sets
  return geometry.lanes * sizeof(T) < kAlignment && rows > kWays &&
         geometry.period() / rows * sizeof(T) % kWayBytes == 0;
}

template <class T>
class SplitLine final : public Step<T> {
 public:
  SplitLine(const Sum& sum, const SplitShape& shape, Targets targets, const SumMatrix<T>& matrix)
      : sum_(sum),
        target_(*shape.target),
        geometry_(GeometryOf(sum, shape.cross_radix, target_.Lanes<T>())),
        cross_kernel_(IsFactored<T>(sum, shape) ? PassKernels<T>::Of(target_).factored_cross
                                                : WithRadix(PassKernels<T>::Of(target_).cross, shape.cross_radix)),
        fft_(target_, PassKernels<T>::Of(target_).line_outer, 2 * geometry_.half_rows, geometry_.type == 4,
             shape.radices, matrix.roots()),
        tables_(sum, geometry_, matrix, IsFactored<T>(sum, shape)),
        back_sign_(static_cast<T>(geometry_.outer_back_sign())),
        backward_(sum.traits().type == 3),
        slots_(geometry_.columns()) {
    const std::vector<BinPlace> places = fft_.Places();
    for (std::size_t column = 0; column < slots_.size(); ++column)
      slots_[column] = places[geometry_.ColumnBin(column)].offset;
    for (std::size_t edge = 0; edge < geometry_.edge_count(); ++edge) {
      edges_[edge] = geometry_.Edge<T>(edge);
      edges_[edge].slot = places[geometry_.EdgeBin(edge)].offset;
      edges_[edge].matrix = tables_.edge_matrix(edge);
    }
    for (std::size_t group = 0; group < CrossGroups(shape.cross_radix, geometry_.lanes); ++group) {
      groups_.push_back({geometry_.OuterRows(group), group * fft_.work_size()});
    }
    cross_ = {geometry_.CrossRows(),
              geometry_.columns(),
              fft_.work_size(),
              slots_.data(),
              tables_.twiddles(),
              tables_.chunk_factors(),
              {edges_.data(), geometry_.edge_count()},
              static_cast<T>(geometry_.cross_back_sign()),
              sum.n * sizeof(T) >= kUncachedBytes};
    const std::size_t work_size = groups_.size() * fft_.work_size();
    if (geometry_.type == 1) axis_.emplace(sum, geometry_, targets);
    this->RunsExecute(this, axis_ ? std::max(axis_->scratch_size(), axis_->values_size() + work_size) : work_size);
  }

  void Execute(const T* in, T* out, T* scratch) const {
    if (backward_) {
      for (const Group& group : groups_) fft_.ClearRepeatedBins(scratch + group.offset);
      cross_kernel_.backward(cross_, in, scratch);
      for (const Group& group : groups_) fft_.Backward(group.rows, back_sign_, scratch + group.offset, out);
    } else if (axis_) {
      axis_->Run(in, scratch);
      T* work = scratch + axis_->values_size();
      RunFft(in, work);
      cross_kernel_.forward_with_axis(cross_, work, scratch, scratch[geometry_.half_rows], out);
      axis_->WeightEnds(out);
    } else {
      RunFft(in, scratch);
      cross_kernel_.forward(cross_, scratch, out);
    }
  }

  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + (backward_ ? " transpose of " : " ") + fft_.Describe() +
           ", across lanes " + (axis_ ? "Real" : "Shifted") + "DftTransposed<" + std::to_string(geometry_.cross_radix) +
           ">" + (axis_ ? ", with " + axis_->Describe() : "") + "]";
  }

 private:
  struct Group {
    MirroredRows rows;
    std::size_t offset;  // in work memory
  };

  void RunFft(const T* in, T* work) const {
    for (const Group& group : groups_) fft_.Forward(group.rows, back_sign_, in, work + group.offset);
  }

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
  std::vector<Group> groups_;
  CrossPass<T> cross_{};
  std::optional<AxisLane<T>> axis_;
};

}  // namespace

template <class T>
std::vector<SplitShape> SplitShapes(const Sum& sum, const Target& target) {
  const std::size_t lanes = target.Lanes<T>();
  std::vector<SplitShape> shapes;
  for (const CrossKernel<T>& cross : PassKernels<T>::Of(target).cross) {
    const SplitGeometry geometry = GeometryOf(sum, cross.radix, lanes);
    if (2 * geometry.period() != sum.twice_period() || geometry.half_rows < 2 || geometry.columns() < lanes) continue;
    constexpr double kTwiddleAndTranspose = 4;
    const std::size_t cross_vectors = DivideUp(geometry.columns(), lanes) * 2 * geometry.padded_bins();
    const double cross_cost = static_cast<double>(cross_vectors) *
                              (PassCost(cross.radix, 2 * geometry.padded_bins(), target) + kTwiddleAndTranspose);
    const std::size_t rows = 2 * geometry.half_rows;
    const auto fft_vectors = static_cast<double>(rows * CrossGroups(cross.radix, lanes));
    for (const RatedRadices& choice : RealFftChoices(rows, geometry.type == 4, /*even_leaf=*/true, target)) {
      constexpr double kEvictions = 4;
      const double fft_cost = choice.cost + (EvictsOwnRows<T>(geometry, choice.radices.outer) ? kEvictions : 0);
      shapes.push_back({&target, cross.radix, choice.radices, cross_cost + fft_vectors * fft_cost});
    }
  }
  return shapes;
}

template <class T>
StepPtr<T> MakeSplitLine(const Sum& sum, const SplitShape& shape, Targets targets) {
  return std::make_unique<SplitLine<T>>(sum, shape, targets, SumMatrix<T>(sum));
}

template std::vector<SplitShape> SplitShapes<float>(const Sum&, const Target&);
template std::vector<SplitShape> SplitShapes<double>(const Sum&, const Target&);
template StepPtr<float> MakeSplitLine<float>(const Sum&, const SplitShape&, Targets);
template StepPtr<double> MakeSplitLine<double>(const Sum&, const SplitShape&, Targets);

}  // namespace simdct::detail
