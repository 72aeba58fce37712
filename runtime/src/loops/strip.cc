#include <algorithm>
#include <utility>

#include "base/columns.h"
#include "base/integers.h"
#include "loops/kernels.h"

namespace simdct::detail {
namespace {

constexpr std::size_t kStageRowBytes = 256;

template <class T>
class StagedColumns final : public Columns<T> {
 public:
  StagedColumns(ColumnsPtr<T> columns, std::size_t n, const Target& target)
      : columns_(std::move(columns)), n_(n), lanes_(target.Lanes<T>()), moves_(MoveKernels<T>::Of(target)) {}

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
  static constexpr std::size_t kWidth = kStageRowBytes / sizeof(T);

  ColumnsPtr<T> columns_;
  std::size_t n_, lanes_;
  const MoveKernels<T>& moves_;
};

}  // namespace

template <class T>
ColumnsPtr<T> MakeStagedColumns(ColumnsPtr<T> columns, std::size_t n, const Target& target) {
  return std::make_unique<StagedColumns<T>>(std::move(columns), n, target);
}

template ColumnsPtr<float> MakeStagedColumns<float>(ColumnsPtr<float>, std::size_t, const Target&);
template ColumnsPtr<double> MakeStagedColumns<double>(ColumnsPtr<double>, std::size_t, const Target&);

}  // namespace simdct::detail
