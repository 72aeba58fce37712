#include <algorithm>
#include <utility>

#include "base/aligned_array.h"
#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/kernels.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

// Fewer rows than this do not repay a copy, if each vector is a whole cache line.
constexpr std::size_t kFewestStripRows = 13;

// On a Zen 3, strips make an image of 1024 x 1024 1.5 times as fast. With AVX-512 on a Zen 5, they make
// images and grids 1.2 to 2 times as fast.
template <class T>
bool NeedsStrips(Dimension axis, std::size_t count, const Target& target) {
  const auto evict = [&](std::ptrdiff_t stride) {
    return stride != 0 && RowsEvictEachOther(axis.n, Magnitude(stride) * sizeof(T));
  };
  if (axis.n < kFewestStripRows && target.Lanes<T>() >= kPerCacheLine<T>) return false;
  return count >= kPerCacheLine<T> && (evict(axis.in) || evict(axis.out));
}

template <class T>
class AdjacentColumns final : public Step<T> {
 public:
  AdjacentColumns(ColumnsPtr<T> columns, Dimension axis, Counts counts, std::size_t count, const Target& target,
                  bool in_strips)
      : columns_(in_strips ? MakeStrips<T>(std::move(columns), counts, true, target) : std::move(columns)),
        axis_(axis),
        counts_(counts),
        count_(count),
        lanes_(target.Lanes<T>()),
        vectors_(count / lanes_),
        moves_(KernelsFor<MoveKernels<T>>(target)),
        tail_size_(count % lanes_ == 0 ? 0 : AlignedCount<T>(axis.n * lanes_)) {
    SIMDCT_ASSERT(vectors_ != 0);
    this->RunsExecute(this, tail_size_ + columns_->scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const { RunAll(nullptr, in, out, scratch); }
  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    RunAll(&crew, in, out, scratch);
  }

  std::string Describe() const override { return std::to_string(count_) + " columns of " + columns_->Describe(); }

 private:
  void RunAll(const Crew* crew, const T* in, T* out, T* scratch) const {
    // The last vector overlaps the one before. In place it must be read first, and written last.
    const std::size_t tail = count_ - lanes_;
    if (tail_size_ != 0) columns_->Run(in + tail, axis_.in, scratch, Signed(lanes_), 1, scratch + tail_size_);
    if (crew == nullptr) {
      RunVectors(0, vectors_, in, out, scratch + tail_size_);
    } else {
      // Several cache lines to a part where there are enough, so that threads seldom share one.
      const std::size_t part = std::clamp(vectors_ / crew->size(), std::size_t{1}, 4 * kPerCacheLine<T> / lanes_);
      crew->Share(DivideUp(vectors_, part), scratch + tail_size_, columns_->scratch_size(),
                  [&](std::size_t first, std::size_t last, T* own) {
                    RunVectors(first * part, std::min(last * part, vectors_), in, out, own);
                  });
    }
    if (tail_size_ != 0) moves_.copy({counts_.outputs, lanes_, Signed(lanes_), axis_.out}, scratch, out + tail);
  }

  void RunVectors(std::size_t first, std::size_t last, const T* in, T* out, T* scratch) const {
    columns_->Run(in + first * lanes_, axis_.in, out + first * lanes_, axis_.out, last - first, scratch);
  }

  ColumnsPtr<T> columns_;
  Dimension axis_;
  Counts counts_;
  std::size_t count_, lanes_, vectors_;
  const MoveKernels<T>& moves_;
  std::size_t tail_size_;
};

}  // namespace

template <class T>
StepPtr<T> MakeAdjacentColumns(ColumnsPtr<T> columns, Dimension axis, Counts counts, std::size_t count,
                               const Target& target) {
  const bool in_strips = NeedsStrips<T>(axis, count, target) && !columns->packs_crowded_rows();
  return std::make_unique<AdjacentColumns<T>>(std::move(columns), axis, counts, count, target, in_strips);
}

template StepPtr<float> MakeAdjacentColumns<float>(ColumnsPtr<float>, Dimension, Counts, std::size_t, const Target&);
template StepPtr<double> MakeAdjacentColumns<double>(ColumnsPtr<double>, Dimension, Counts, std::size_t, const Target&);

}  // namespace simdct::detail
