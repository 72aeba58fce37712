#include <algorithm>
#include <utility>

#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/kernels.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

template <class T>
class Strips final : public Columns<T> {
 public:
  Strips(ColumnsPtr<T> columns, Counts counts, bool always, const Target& target)
      : columns_(std::move(columns)),
        counts_(counts),
        packs_input_((always && !ReadsDirectly(counts.n, target)) || counts.inputs < counts.n),
        packs_output_(always || counts.outputs < counts.n),
        lanes_(target.Lanes<T>()),
        // Rows that are not crowded gain nothing from a strip that outgrows the first-level cache.
        width_(always ? kWidest * (counts.n * 2 * kWidest * sizeof(T) <= kL2WorkBytes ? 2 : 1)
                      : lanes_ * std::clamp<std::size_t>(kL1Bytes / 8 / (counts.n * lanes_ * sizeof(T)), 1,
                                                         kWidest / lanes_)),
        // Long columns are packed a vector at a time, so that each uses whole cache lines, in order.
        is_by_vectors_(counts.n * width_ * sizeof(T) > kL1Bytes / 2),
        step_(is_by_vectors_ ? UncrowdedPitch<T>(counts.n * lanes_) : lanes_),
        pitch_(is_by_vectors_ ? lanes_ : width_),
        size_(AlignedCount<T>(is_by_vectors_ ? step_ * width_ / lanes_ : counts.n * width_)),
        moves_(KernelsFor<MoveKernels<T>>(target)) {}

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    for (std::size_t first = 0; first < vectors * lanes_; first += width_) {
      const std::size_t count = std::min(width_, vectors * lanes_ - first) / lanes_;
      if (packs_input_)
        moves_.copy_vectors({counts_.inputs, count, in_stride, Signed(lanes_), Signed(pitch_), Signed(step_)},
                            in + first, scratch);
      const std::size_t at_once = is_by_vectors_ ? 1 : count;
      for (std::size_t i = 0; i < count; i += at_once) {
        T* packed = scratch + i * step_;
        const std::size_t column = first + i * lanes_;
        std::fill(packed + counts_.inputs * pitch_, packed + counts_.n * pitch_, T{0});
        columns_->Run(packs_input_ ? packed : in + column, packs_input_ ? Signed(pitch_) : in_stride,
                      packs_output_ ? packed : out + column, packs_output_ ? Signed(pitch_) : out_stride, at_once,
                      scratch + size_);
      }
      if (packs_output_)
        moves_.copy_vectors({counts_.outputs, count, Signed(pitch_), Signed(step_), out_stride, Signed(lanes_)},
                            scratch, out + first);
    }
  }

  std::size_t scratch_size() const override { return size_ + columns_->scratch_size(); }
  std::string Describe() const override { return columns_->Describe() + " in packed strips"; }

 private:
  static constexpr std::size_t kWidest = 4 * kPerCacheLine<T>;

  // Crowded stores cost more than crowded loads, so few rows repay only the copy on the way out. But a vector that is
  // narrower than a cache line would fetch each line again.
  static bool ReadsDirectly(std::size_t rows, const Target& target) {
    return rows <= 16 && target.Lanes<T>() >= kPerCacheLine<T>;
  }

  ColumnsPtr<T> columns_;
  Counts counts_;
  bool packs_input_, packs_output_;
  std::size_t lanes_, width_;
  bool is_by_vectors_;
  std::size_t step_, pitch_, size_;
  const MoveKernels<T>& moves_;
};

}  // namespace

template <class T>
ColumnsPtr<T> MakeStrips(ColumnsPtr<T> columns, Counts counts, bool always, const Target& target) {
  return std::make_unique<Strips<T>>(std::move(columns), counts, always, target);
}

template ColumnsPtr<float> MakeStrips<float>(ColumnsPtr<float>, Counts, bool, const Target&);
template ColumnsPtr<double> MakeStrips<double>(ColumnsPtr<double>, Counts, bool, const Target&);

}  // namespace simdct::detail
