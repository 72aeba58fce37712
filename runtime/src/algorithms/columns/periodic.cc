// A real DFT of columns, or its way back, is the FFT as it stands. The FFT takes the second half of its rows from the
// end backwards, so the rows pass through scratch in that order.

#include <vector>

#include "algorithms/columns/columns.h"
#include "algorithms/fft/real_fft.h"

namespace simdct::detail {
namespace {

template <class T>
FftKernels<T> KernelsOfDirection(const Sum& sum, const Target& target) {
  if (sum.kind == Kind::r2hc) return FftKernelsFor<T, Dft::whole, false>(target);
  return FftKernelsFor<T, Dft::transposed, false>(target);
}

template <class T>
class PeriodicColumns final : public Columns<T> {
 public:
  PeriodicColumns(const Sum& sum, const Target& target)
      : sum_(sum),
        target_(target),
        lanes_(target.Lanes<T>()),
        rows_size_(AlignedCount<T>(sum.n * lanes_)),
        kernels_(KernelsFor<ReductionKernels<T>>(target)),
        fft_(target, KernelsOfDirection<T>(sum, target), sum.n, PeriodicRadices<T>(sum, target)->radices) {
    const std::vector<BinPlace> places = fft_.Places();
    for (std::size_t bin = 0; bin < places.size(); ++bin) {
      const bool is_real = bin == 0 || 2 * bin == sum.n;
      const auto weight = static_cast<T>(sum.gain * sum.InputWeight(bin) * sum.OutputWeight(bin));
      pairs_.push_back({places[bin].offset,
                        static_cast<std::uint32_t>(bin),
                        static_cast<std::uint32_t>(is_real ? bin : sum.n - bin),
                        {weight, 0, 0,
                         is_real                  ? 0
                         : places[bin].conjugated ? -weight
                                                  : weight}});
    }
  }

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    const std::size_t front = (sum_.n + 1) / 2;
    const std::ptrdiff_t last = Signed(sum_.n - 1);
    const std::ptrdiff_t packed = Signed(lanes_);
    const MirroredRows rows{0, (last + Signed(front)) * packed, packed};
    const Span<const RowPair<T>> pairs(pairs_.data(), pairs_.size());
    T* work = scratch + rows_size_;
    for (std::size_t column = 0; column < vectors * lanes_; column += lanes_) {
      if (sum_.kind == Kind::r2hc) {
        kernels_.copy_rows(in + column, in_stride, front, scratch, packed);
        kernels_.copy_rows(in + column + Signed(front) * in_stride, in_stride, sum_.n - front, scratch + last * packed,
                           -packed);
        fft_.FromRows(rows, 1, scratch, work);
        kernels_.pairs_to_rows(pairs, out_stride, work, out + column);
      } else {
        fft_.ClearRepeatedBins(work);
        kernels_.pairs_from_rows(pairs, in_stride, in + column, work);
        fft_.ToRows(rows, 1, work, scratch);
        kernels_.copy_rows(scratch, packed, front, out + column, out_stride);
        kernels_.copy_rows(scratch + last * packed, -packed, sum_.n - front, out + column + Signed(front) * out_stride,
                           out_stride);
      }
    }
  }

  std::size_t scratch_size() const override { return rows_size_ + fft_.work_size(); }
  std::string Describe() const override { return sum_.Describe() + " [" + target_.name + " " + fft_.Describe() + "]"; }

 private:
  Sum sum_;
  const Target& target_;
  std::size_t lanes_, rows_size_;
  const ReductionKernels<T>& kernels_;
  RealFft<T> fft_;
  std::vector<RowPair<T>> pairs_;
};

}  // namespace

template <class T>
std::optional<RatedRadices> PeriodicRadices(const Sum& sum, const Target& target) {
  if (!sum.is_periodic()) return std::nullopt;
  return BestRealFft(sum.n, {KernelsOfDirection<T>(sum, target), target});
}

template <class T>
ColumnsPtr<T> MakePeriodicColumns(const Sum& sum, const Target& target) {
  return std::make_unique<PeriodicColumns<T>>(sum, target);
}

template std::optional<RatedRadices> PeriodicRadices<float>(const Sum&, const Target&);
template std::optional<RatedRadices> PeriodicRadices<double>(const Sum&, const Target&);
template ColumnsPtr<float> MakePeriodicColumns<float>(const Sum&, const Target&);
template ColumnsPtr<double> MakePeriodicColumns<double>(const Sum&, const Target&);

}  // namespace simdct::detail
