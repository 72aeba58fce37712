#include <algorithm>
#include <utility>

#include "base/aligned_array.h"
#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/kernels.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

// The hardware prefetches along this many rows at once. With more, each panel is first fetched row by row.
constexpr std::size_t kFollowedRows = 16;
constexpr std::size_t kFetchedBytes = 256 << 10;

// Rows a multiple of 2 KiB apart crowd into one or two sets of the first-level cache, and few of the second. A
// narrow vector's cache line is then gone before the next vector needs the rest of it.
template <class T>
bool NeedsStaging(Dimension axis, std::size_t count, const Target& target) {
  constexpr std::size_t kCrowdedStride = 2048 / sizeof(T);
  constexpr std::size_t kCrowdedRows = 32;
  return target.vector_bytes < kAlignment && axis.n >= kCrowdedRows && count * sizeof(T) >= kAlignment &&
         (Magnitude(axis.in) % kCrowdedStride == 0 || Magnitude(axis.out) % kCrowdedStride == 0);
}

template <class T>
class ColumnStep final : public Step<T> {
 public:
  ColumnStep(ColumnsPtr<T> columns, Dimension axis, std::size_t count, const Target& target, bool staged)
      : columns_(staged ? MakeStagedColumns<T>(std::move(columns), axis.n, target) : std::move(columns)),
        axis_(axis),
        count_(count),
        lanes_(target.Lanes<T>()),
        vectors_(count / lanes_),
        moves_(MoveKernels<T>::Of(target)),
        tail_size_(count % lanes_ == 0 ? 0 : AlignedCount<T>(axis.n * lanes_)),
        prefetches_(!staged && axis.n * count * sizeof(T) >= kUncachedBytes && axis.n > kFollowedRows),
        panel_vectors_(prefetches_ ? std::max<std::size_t>(1, kFetchedBytes / (axis.n * lanes_ * sizeof(T)))
                                   : vectors_) {
    this->RunsExecute(this, tail_size_ + columns_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const {
    // The last vector overlaps the one before. In place it must be read first, and written last.
    const std::size_t tail = count_ - lanes_;
    if (tail_size_ != 0) columns_->Run(in + tail, axis_.in, scratch, Signed(lanes_), 1, scratch + tail_size_);
    for (std::size_t first = 0; first < vectors_; first += panel_vectors_) {
      const std::size_t vectors = std::min(panel_vectors_, vectors_ - first);
      const T* panel = in + first * lanes_;
      for (std::size_t row = 0; prefetches_ && row < axis_.n; ++row)
        PrefetchRange(panel + Signed(row) * axis_.in, vectors * lanes_);
      columns_->Run(panel, axis_.in, out + first * lanes_, axis_.out, vectors, scratch + tail_size_);
    }
    if (tail_size_ != 0) moves_.copy({axis_.n, lanes_, Signed(lanes_), axis_.out}, scratch, out + tail);
  }

  std::string Describe() const override { return std::to_string(count_) + " columns of " + columns_->Describe(); }

 private:
  ColumnsPtr<T> columns_;
  Dimension axis_;
  std::size_t count_, lanes_, vectors_;
  const MoveKernels<T>& moves_;
  std::size_t tail_size_;
  bool prefetches_;
  std::size_t panel_vectors_;
};

}  // namespace

template <class T>
StepPtr<T> MakeColumnStep(ColumnsPtr<T> columns, Dimension axis, std::size_t count, const Target& target) {
  return std::make_unique<ColumnStep<T>>(std::move(columns), axis, count, target, NeedsStaging<T>(axis, count, target));
}

template StepPtr<float> MakeColumnStep<float>(ColumnsPtr<float>, Dimension, std::size_t, const Target&);
template StepPtr<double> MakeColumnStep<double>(ColumnsPtr<double>, Dimension, std::size_t, const Target&);

}  // namespace simdct::detail
