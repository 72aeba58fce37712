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
  Strips(ColumnsPtr<T> columns, std::size_t n, const Target& target)
      : columns_(std::move(columns)), n_(n), lanes_(target.Lanes<T>()), moves_(KernelsFor<MoveKernels<T>>(target)) {}

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    for (std::size_t first = 0; first < vectors * lanes_; first += kWidth) {
      const std::size_t width = std::min(kWidth, vectors * lanes_ - first);
      moves_.copy({n_, width, in_stride, Signed(width)}, in + first, scratch);
      columns_->Run(scratch, Signed(width), scratch, Signed(width), width / lanes_, scratch + n_ * kWidth);
      moves_.copy({n_, width, Signed(width), out_stride}, scratch, out + first);
    }
  }

  std::size_t scratch_size() const override { return n_ * kWidth + columns_->scratch_size(); }
  std::string Describe() const override { return columns_->Describe() + " in packed strips"; }

 private:
  static constexpr std::size_t kWidth = 4 * kPerCacheLine<T>;

  ColumnsPtr<T> columns_;
  std::size_t n_, lanes_;
  const MoveKernels<T>& moves_;
};

}  // namespace

template <class T>
ColumnsPtr<T> MakeStrips(ColumnsPtr<T> columns, std::size_t n, const Target& target) {
  return std::make_unique<Strips<T>>(std::move(columns), n, target);
}

template ColumnsPtr<float> MakeStrips<float>(ColumnsPtr<float>, std::size_t, const Target&);
template ColumnsPtr<double> MakeStrips<double>(ColumnsPtr<double>, std::size_t, const Target&);

}  // namespace simdct::detail
