// Types I and V to VIII as a real DFT of their whole period, N = 2 D rows, of which those after the input are zero:
// output J is the real part of exp(-i pi a J / D) times bin J, and times i for a DST. These types have no samples to
// spare for Makhoul's reduction, so this is twice its work.

#include <algorithm>
#include <vector>

#include "algorithms/columns/columns.h"
#include "algorithms/fft/real_fft.h"
#include "math/unit_roots.h"

namespace simdct::detail {
namespace {

template <class T>
FftKernels<T> KernelsForBins(const Sum& sum, const Target& target) {
  const bool are_halves = sum.traits().twice_b == 1;
  return are_halves ? FftKernelsFor<T, Dft::shifted, false>(target) : FftKernelsFor<T, Dft::whole, false>(target);
}

template <class T>
class WholePeriodColumns final : public Columns<T> {
  using W = Wider<T>;

 public:
  WholePeriodColumns(const Sum& sum, const Target& target, const UnitRoots<W>& roots)
      : sum_(sum),
        target_(target),
        lanes_(target.Lanes<T>()),
        period_(static_cast<std::size_t>(sum.period())),
        rows_size_(AlignedCount<T>(period_ * lanes_)),
        kernels_(KernelsFor<ReductionKernels<T>>(target)),
        fft_(target, KernelsForBins<T>(sum, target), period_, WholePeriodRadices<T>(sum, target)->radices),
        end_weights_{static_cast<T>(sum.InputWeight(0)), static_cast<T>(sum.InputWeight(sum.n - 1))} {
    const std::vector<BinPlace> places = fft_.Places();
    for (std::size_t k = 0; k < sum.n; ++k) {
      const BinPlace place = places[static_cast<std::size_t>(sum.TwiceOutput(k) / 2)];
      Phasor<W> factor = roots.OfProduct(sum.TwiceInput(0), sum.TwiceOutput(k)).Conjugate() *
                         static_cast<W>(sum.gain * sum.OutputWeight(k));
      if (sum.traits().sine) factor = factor.TimesI();
      const auto row = static_cast<std::uint32_t>(k);
      pairs_.push_back({place.offset,
                        row,
                        row,
                        {static_cast<T>(factor.re), 0, static_cast<T>(place.conjugated ? factor.im : -factor.im), 0}});
    }
  }

  // The FFT reads the second half of its rows from the end backwards. Only a DCT-I has an input there, in the middle.
  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    const std::size_t front_rows = (period_ + 1) / 2;
    const MirroredRows rows{0, Signed((period_ - 1 + front_rows) * lanes_), Signed(lanes_)};
    const std::size_t copied = std::min(sum_.n, front_rows);
    T* last = scratch + (copied == sum_.n ? sum_.n - 1 : period_ - 1) * lanes_;
    std::fill_n(scratch + copied * lanes_, (period_ - copied) * lanes_, T{0});
    for (std::size_t column = 0; column < vectors * lanes_; column += lanes_) {
      kernels_.copy_rows(in + column, in_stride, sum_.n - 1, scratch, Signed(lanes_));
      kernels_.copy_rows(in + column + Signed(sum_.n - 1) * in_stride, 0, 1, last, 0);
      kernels_.scale_vector(scratch, end_weights_[0]);
      kernels_.scale_vector(last, end_weights_[1]);
      fft_.FromRows(rows, 1, scratch, scratch + rows_size_);
      kernels_.pairs_to_rows({pairs_.data(), pairs_.size()}, out_stride, scratch + rows_size_, out + column);
    }
  }

  std::size_t scratch_size() const override { return rows_size_ + fft_.work_size(); }
  std::string Describe() const override {
    return sum_.Describe() + " [" + target_.name + " whole period: " + fft_.Describe() + "]";
  }

 private:
  Sum sum_;
  const Target& target_;
  std::size_t lanes_, period_, rows_size_;
  const ReductionKernels<T>& kernels_;
  RealFft<T> fft_;
  T end_weights_[2];
  std::vector<RowPair<T>> pairs_;
};

}  // namespace

template <class T>
std::optional<RatedRadices> WholePeriodRadices(const Sum& sum, const Target& target) {
  if ((sum.type() >= 2 && sum.type() <= 4) || sum.is_periodic() || sum.n < 2) return std::nullopt;
  return BestRealFft(static_cast<std::size_t>(sum.period()), {KernelsForBins<T>(sum, target), target});
}

template <class T>
ColumnsPtr<T> MakeWholePeriodColumns(const Sum& sum, const Target& target) {
  return std::make_unique<WholePeriodColumns<T>>(sum, target, UnitRoots<Wider<T>>(4 * sum.period()));
}

template std::optional<RatedRadices> WholePeriodRadices<float>(const Sum&, const Target&);
template std::optional<RatedRadices> WholePeriodRadices<double>(const Sum&, const Target&);
template ColumnsPtr<float> MakeWholePeriodColumns<float>(const Sum&, const Target&);
template ColumnsPtr<double> MakeWholePeriodColumns<double>(const Sum&, const Target&);

}  // namespace simdct::detail
