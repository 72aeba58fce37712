#include "algorithms/split/split.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "algorithms/fft/real_fft.h"
#include "algorithms/split/cross_tables.h"
#include "algorithms/split/spine.h"
#include "base/cold.h"
#include "cpu/cache.h"

namespace simdct::detail {
namespace {

// On a Zen 3 the slots gain 8 to 14% at 2^15 and 2^16 doubles, and the rows up to 40% at 2^22.
Prefetching PrefetchingFor(std::size_t bytes) {
  if (bytes >= kUncachedBytes) return Prefetching::slots_and_rows;
  return bytes >= kL2WorkBytes ? Prefetching::slots : Prefetching::none;
}

template <class T>
class Split final : public Step<T> {
 public:
  Split(const Sum& sum, const SplitShape& shape, const SplitKernels<T>& kernels, StepPtr<T> spine,
        const SumMatrix<T>& matrix)
      : sum_(sum),
        target_(*shape.target),
        geometry_(GeometryOf(sum, shape.cross_radix, target_.Lanes<T>())),
        // A twiddle for each element would be one more stream from memory. On a Zen 3, 2^20 floats gain a third.
        is_factored_(sum.n * sizeof(T) >= kUncachedBytes && FindRadix(kernels.cross.factored, shape.cross_radix)),
        cross_kernel_(WithRadix(is_factored_ ? kernels.cross.factored : kernels.cross.plain, shape.cross_radix)),
        fft_(target_, kernels.fft, 2 * geometry_.half_rows, shape.radices),
        twiddles_(sum, geometry_, matrix.roots(), is_factored_),
        back_sign_(static_cast<T>(geometry_.outer_back_sign())),
        is_transposed_(sum.type() == 3),
        slots_(geometry_.laned_bins()) {
    SIMDCT_ASSERT(kernels.fft.dft == DftOfType(sum.type()) && (spine != nullptr) == (sum.type() == 1));
    PlaceBins(matrix);
    for (std::size_t group = 0; group < geometry_.groups(); ++group)
      groups_.push_back({geometry_.OuterRows(group), group * fft_.work_size()});
    if (spine) spine_.emplace(sum, geometry_, std::move(spine));
    const std::size_t spine_size = spine_ ? spine_->results_size() : 0;
    cross_ = {geometry_.CrossRows(),
              geometry_.laned_bins(),
              fft_.work_size(),
              slots_.data(),
              twiddles_.slots(),
              twiddles_.chunk_factors(),
              {edges_.data(), geometry_.edge_count()},
              PrefetchingFor(sum.n * sizeof(T)),
              -Signed(spine_size),
              Signed(geometry_.half_rows) - Signed(spine_size),
              static_cast<T>(geometry_.cross_back_sign()),
              0,
              geometry_.laned_bins()};
    this->RunsExecute(this,
                      std::max(spine_ ? spine_->scratch_size() : 0, spine_size + groups_.size() * fft_.work_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const {
    if (is_transposed_) {
      for (const Group& group : groups_) fft_.ClearRepeatedBins(scratch + group.offset);
      cross_kernel_.run(cross_, in, scratch);
      for (const Group& group : groups_) fft_.ToRows(group.rows, back_sign_, scratch + group.offset, out);
      return;
    }
    if (spine_) spine_->Run(in, scratch);
    T* work = scratch - cross_.spine_bins;
    for (const Group& group : groups_) fft_.FromRows(group.rows, back_sign_, in, work + group.offset);
    cross_kernel_.run(cross_, work, out);
    if (spine_) spine_->WeightEnds(out);
  }

  void RunShared(const Crew& whole, const T* in, T* out, T* scratch) const noexcept override {
    const Crew crew = whole.For(whole.values() / 2);  // threads start three times, and their data changes caches
    if (crew.size() < 2 || !fft_.CanBeShared()) return Execute(in, out, scratch);
    if (spine_) spine_->Run(in, scratch);
    T* work = scratch - cross_.spine_bins;
    if (is_transposed_) {
      for (const Group& group : groups_) fft_.ClearRepeatedBins(work + group.offset);
      ShareCross(crew, in, work);
    }
    for (const Group& group : groups_) fft_.RunShared(crew, group.rows, back_sign_, in, work + group.offset, out);
    if (!is_transposed_) ShareCross(crew, work, out);
    if (spine_) spine_->WeightEnds(out);
  }

  SIMDCT_COLD std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " split: " + fft_.Describe() + ", cross " +
           std::to_string(geometry_.cross_radix) + (is_factored_ ? " factored" : "") +
           (cross_.prefetching == Prefetching::slots ? ", prefetching slots" : "") +
           (cross_.prefetching == Prefetching::slots_and_rows ? ", prefetching slots and rows" : "") +
           (spine_ ? ", spine " + spine_->Describe() : "") + "]";
  }

 private:
  struct Group {
    MirroredRows rows;
    std::size_t offset;  // in work memory
  };

  // A last chunk that overlaps the one before, and the edges, which may share elements with any, run alone.
  void ShareCross(const Crew& crew, const T* in, T* out) const {
    CrossPass<T> alone = cross_;
    alone.last_bin = 0;
    cross_kernel_.run(alone, in, out);
    alone.edges = {};
    const std::size_t chunks = cross_.bins / geometry_.lanes;
    crew.Share(chunks, out, 0, [&](std::size_t first, std::size_t last, T* /*scratch*/) {
      CrossPass<T> some = alone;
      some.first_bin = first * geometry_.lanes;
      some.last_bin = last * geometry_.lanes;
      cross_kernel_.run(some, in, out);
    });
    alone.first_bin = chunks * geometry_.lanes;
    alone.last_bin = cross_.bins;
    cross_kernel_.run(alone, in, out);
  }

  void PlaceBins(const SumMatrix<T>& matrix) {
    const std::vector<BinPlace> places = fft_.Places();
    const auto slot_of = [&](std::size_t result) {
      SIMDCT_ASSERT(!places[result].conjugated || (geometry_.type != 4 && result % geometry_.half_rows == 0));
      return places[result].offset;
    };
    for (std::size_t i = 0; i < slots_.size(); ++i) slots_[i] = slot_of(geometry_.BinResult(i));
    for (std::size_t edge = 0; edge < geometry_.edge_count(); ++edge) {
      edge_matrices_[edge] = EdgeMatrix(sum_, geometry_, geometry_.Edge(edge), matrix);
      edges_[edge] = {geometry_.Edge(edge), slot_of(geometry_.EdgeResult(edge)), edge_matrices_[edge].data()};
    }
  }

  Sum sum_;
  const Target& target_;
  SplitGeometry geometry_;
  bool is_factored_;
  CrossKernel<T> cross_kernel_;
  RealFft<T> fft_;
  CrossTwiddles<T> twiddles_;
  T back_sign_;
  bool is_transposed_;
  std::vector<std::uint32_t> slots_;
  std::array<AlignedArray<T>, 2> edge_matrices_;
  std::array<Edge<T>, 2> edges_{};
  std::vector<Group> groups_;
  CrossPass<T> cross_{};
  std::optional<Spine<T>> spine_;
};

}  // namespace

template <class T>
void ForEachSplit(const Sum& sum, const Target& target, const SplitKernels<T>& kernels,
                  const std::function<void(const SplitShape&)>& visit, const double& limit) {
  constexpr double kTwiddleAndTranspose = 4, kEvictions = 4;
  const std::size_t lanes = target.Lanes<T>();
  const FftMenu menu(kernels.fft, target);
  for (std::size_t i = kernels.cross.plain.size(); i-- > 0;) {
    const CrossKernel<T>& cross = kernels.cross.plain[i];
    if (sum.half_period() % cross.radix != 0) continue;
    const SplitGeometry geometry = GeometryOf(sum, cross.radix, lanes);
    if (geometry.half_rows < 2 || geometry.laned_bins() < lanes) continue;
    const std::size_t cross_vectors = DivideUp(geometry.laned_bins(), lanes) * 2 * geometry.padded_phases();
    const double cross_cost =
        static_cast<double>(cross_vectors) *
        (PassCost(cross.radix, 2 * geometry.padded_phases(), target.registers) + kTwiddleAndTranspose);
    const std::size_t rows = 2 * geometry.half_rows;
    const auto fft_vectors = static_cast<double>(rows * geometry.groups());
    double fft_limit = (limit - cross_cost) / fft_vectors;
    const auto visit_fft = [&](const RatedRadices& choice) {
      if (choice.cost * 0.999 > fft_limit) return;
      const std::size_t front_rows = choice.radices.outer / 2;  // their mirror images fall into other sets
      // An eviction costs most where the next vector needs the rest of the cache line.
      const bool evicts =
          lanes < kPerCacheLine<T> && RowsEvictEachOther(front_rows, sum.half_period() / front_rows * sizeof(T));
      visit(
          {&target, cross.radix, choice.radices, cross_cost + fft_vectors * (choice.cost + (evicts ? kEvictions : 0))});
      fft_limit = (limit - cross_cost) / fft_vectors;
    };
    ForEachRealFft(rows, menu, /*for_split=*/true, fft_limit, std::cref(visit_fft));
  }
}

template <class T>
StepPtr<T> MakeSplit(const Sum& sum, const SplitShape& shape, const SplitKernels<T>& kernels, StepPtr<T> spine) {
  return std::make_unique<Split<T>>(sum, shape, kernels, std::move(spine), SumMatrix<T>(sum, *shape.target));
}

template void ForEachSplit(const Sum&, const Target&, const SplitKernels<float>&,
                           const std::function<void(const SplitShape&)>&, const double&);
template void ForEachSplit(const Sum&, const Target&, const SplitKernels<double>&,
                           const std::function<void(const SplitShape&)>&, const double&);
template StepPtr<float> MakeSplit(const Sum&, const SplitShape&, const SplitKernels<float>&, StepPtr<float>);
template StepPtr<double> MakeSplit(const Sum&, const SplitShape&, const SplitKernels<double>&, StepPtr<double>);

}  // namespace simdct::detail
