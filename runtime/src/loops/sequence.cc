#include <algorithm>
#include <utility>

#include "base/aligned_array.h"
#include "loops/loops.h"
#include "loops/strided_copy.h"

namespace simdct::detail {
namespace {

template <class T>
class Sequence final : public Step<T> {
 public:
  Sequence(StepPtr<T> first, StepPtr<T> second) : first_(std::move(first)), second_(std::move(second)) {
    this->RunsExecute(this, std::max(first_->scratch_size(), second_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const {
    first_->Run(in, out, scratch);
    second_->Run(out, out, scratch);
  }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    first_->RunShared(crew, in, out, scratch);
    second_->RunShared(crew, out, out, scratch);
  }

  std::string Describe() const override { return "(" + first_->Describe() + ", then " + second_->Describe() + ")"; }

 private:
  StepPtr<T> first_, second_;
};

template <class T>
class HeadAndTail final : public Step<T> {
 public:
  HeadAndTail(StepPtr<T> head, Dimension skipped, StepPtr<T> tail)
      : head_(std::move(head)), tail_(std::move(tail)), skipped_(skipped) {
    this->RunsExecute(this, std::max(head_->scratch_size(), tail_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const {
    head_->Run(in, out, scratch);
    tail_->Run(in + Signed(skipped_.n) * skipped_.in, out + Signed(skipped_.n) * skipped_.out, scratch);
  }

  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    head_->RunShared(crew, in, out, scratch);
    tail_->Run(in + Signed(skipped_.n) * skipped_.in, out + Signed(skipped_.n) * skipped_.out, scratch);
  }

  std::string Describe() const override {
    return "(" + head_->Describe() + ", and the rest as " + tail_->Describe() + ")";
  }

 private:
  StepPtr<T> head_, tail_;
  Dimension skipped_;
};

// The rows that are left over run the same kernel as the others, and so get the same bits.
template <class T>
class OverlappingTile final : public Step<T> {
 public:
  OverlappingTile(StepPtr<T> whole, StepPtr<T> last, Dimension rows, std::size_t tile, std::size_t length,
                  Targets targets)
      : whole_(std::move(whole)),
        last_(std::move(last)),
        last_in_(Signed(rows.n - tile) * rows.in),
        rest_out_(Signed(rows.n - rows.n % tile) * rows.out),
        rest_in_tile_((tile - rows.n % tile) * length),
        tile_size_(AlignedCount<T>(tile * length)),
        copy_rest_({rows.n % tile, Signed(length), rows.out}, {length, 1, 1}, targets) {
    SIMDCT_ASSERT(rows.n > tile && rows.n % tile != 0);
    this->RunsExecute(this, tile_size_ + std::max(whole_->scratch_size(), last_->scratch_size()));
  }

  void Execute(const T* in, T* out, T* scratch) const { RunTiles(nullptr, in, out, scratch); }
  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    RunTiles(&crew, in, out, scratch);
  }

  std::string Describe() const override { return whole_->Describe() + " and an overlapping tile"; }

 private:
  // In place, the last tile must be read first.
  void RunTiles(const Crew* crew, const T* in, T* out, T* scratch) const {
    last_->Run(in + last_in_, scratch, scratch + tile_size_);
    whole_->RunWith(crew, in, out, scratch + tile_size_);
    copy_rest_(scratch + rest_in_tile_, out + rest_out_);
  }

  StepPtr<T> whole_, last_;
  std::ptrdiff_t last_in_, rest_out_;
  std::size_t rest_in_tile_, tile_size_;
  StridedCopy<T> copy_rest_;
};

}  // namespace

template <class T>
StepPtr<T> MakeSequence(StepPtr<T> first, StepPtr<T> second) {
  return std::make_unique<Sequence<T>>(std::move(first), std::move(second));
}

template <class T>
StepPtr<T> MakeHeadAndTail(StepPtr<T> head, Dimension skipped, StepPtr<T> tail) {
  return std::make_unique<HeadAndTail<T>>(std::move(head), skipped, std::move(tail));
}

template <class T>
StepPtr<T> MakeOverlappingTile(StepPtr<T> whole, StepPtr<T> last, Dimension rows, std::size_t tile, std::size_t length,
                               Targets targets) {
  return std::make_unique<OverlappingTile<T>>(std::move(whole), std::move(last), rows, tile, length, targets);
}

template StepPtr<float> MakeSequence(StepPtr<float>, StepPtr<float>);
template StepPtr<double> MakeSequence(StepPtr<double>, StepPtr<double>);
template StepPtr<float> MakeHeadAndTail(StepPtr<float>, Dimension, StepPtr<float>);
template StepPtr<double> MakeHeadAndTail(StepPtr<double>, Dimension, StepPtr<double>);
template StepPtr<float> MakeOverlappingTile(StepPtr<float>, StepPtr<float>, Dimension, std::size_t, std::size_t,
                                            Targets);
template StepPtr<double> MakeOverlappingTile(StepPtr<double>, StepPtr<double>, Dimension, std::size_t, std::size_t,
                                             Targets);

}  // namespace simdct::detail
