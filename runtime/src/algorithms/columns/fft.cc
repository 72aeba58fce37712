// Makhoul's reduction (1980). The even samples followed by the odd ones in reverse lie at the positions 2 t + 1/2,
// so output J is the real part of exp(-i pi J / 2n) times bin J of their DFT, and times i for a DST.
// Bins J and n - J are conjugates, and share a slot. Type III is the transpose of type II.

#include <algorithm>
#include <vector>

#include "algorithms/columns/columns.h"
#include "algorithms/fft/real_fft.h"
#include "math/unit_roots.h"

namespace simdct::detail {
namespace {

template <class T>
FftKernels<T> KernelsOfType(int type, const Target& target) {
  if (type == 2) return FftKernelsFor<T, Dft::whole, false>(target);
  return type == 3 ? FftKernelsFor<T, Dft::transposed, false>(target) : FftKernelsFor<T, Dft::shifted, false>(target);
}

template <class T>
class FftColumns final : public Columns<T> {
  using W = Wider<T>;

 public:
  FftColumns(const Sum& sum, const Target& target, Radices radices, const UnitRoots<W>& roots)
      : sum_(sum),
        target_(target),
        lanes_(target.Lanes<T>()),
        kernels_(KernelsFor<ReductionKernels<T>>(target)),
        shifted_(sum.traits().type == 4),
        transposed_(sum.traits().type == 3),
        back_sign_(sum.traits().sine == shifted_ ? T{1} : T{-1}),
        fft_(target, KernelsOfType<T>(sum.type(), target), sum.n, radices) {
    const std::vector<BinPlace> places = fft_.Places();
    pairs_.reserve(places.size());
    for (std::size_t bin = 0; bin < places.size(); ++bin)
      pairs_.push_back(PairOf(2 * bin + (shifted_ ? 1 : 0), places[bin], roots));
  }

  void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
           T* scratch) const noexcept override {
    const std::ptrdiff_t stride = transposed_ ? out_stride : in_stride;
    const MirroredRows rows{0, (2 * Signed(sum_.n) - 1) * stride, 2 * stride};
    const Span<const RowPair<T>> pairs(pairs_.data(), pairs_.size());
    for (std::size_t column = 0; column < vectors * lanes_; column += lanes_) {
      if (transposed_) {
        fft_.ClearRepeatedBins(scratch);
        kernels_.pairs_from_rows(pairs, in_stride, in + column, scratch);
        fft_.ToRows(rows, back_sign_, scratch, out + column);
      } else {
        fft_.FromRows(rows, back_sign_, in + column, scratch);
        kernels_.pairs_to_rows(pairs, out_stride, scratch, out + column);
      }
    }
  }

  std::size_t scratch_size() const override { return fft_.work_size(); }
  std::string Describe() const override { return sum_.Describe() + " [" + target_.name + " " + fft_.Describe() + "]"; }

 private:
  struct Row {
    std::uint32_t index;
    T re, im;
  };

  Row RowAt(std::size_t twice_position, bool conjugated, const UnitRoots<W>& roots) const {
    const std::size_t index = (twice_position - TwiceOffset()) / 2;
    const auto weight = static_cast<W>(sum_.gain * (transposed_ ? sum_.InputWeight(index) : sum_.OutputWeight(index)));
    Phasor<W> factor = roots(Signed(twice_position)).Conjugate() * weight;
    if (sum_.traits().sine) factor = factor.TimesI();
    return {static_cast<std::uint32_t>(index), static_cast<T>(factor.re),
            static_cast<T>(conjugated ? factor.im : -factor.im)};
  }

  RowPair<T> PairOf(std::size_t twice_low, BinPlace place, const UnitRoots<W>& roots) const {
    const std::size_t twice_high = 2 * sum_.n - twice_low;
    if (twice_low != 0 && twice_low != twice_high) {
      const Row low = RowAt(twice_low, place.conjugated, roots);
      const Row high = RowAt(twice_high, !place.conjugated, roots);
      return {place.offset, low.index, high.index, {low.re, high.re, low.im, high.im}};
    }
    // A real bin has one row. Of the positions 0 and n, a DCT has the first and a DST the second.
    const Row only = RowAt(sum_.traits().sine ? twice_high : twice_low, false, roots);
    return {place.offset, only.index, only.index, {only.re, 0, 0, 0}};
  }

  std::size_t TwiceOffset() const {
    return static_cast<std::size_t>(transposed_ ? sum_.traits().twice_a : sum_.traits().twice_b);
  }

  Sum sum_;
  const Target& target_;
  std::size_t lanes_;
  const ReductionKernels<T>& kernels_;
  bool shifted_, transposed_;
  T back_sign_;
  RealFft<T> fft_;
  std::vector<RowPair<T>> pairs_;
};

}  // namespace

template <class T>
std::optional<RatedRadices> FftColumnsRadices(const Sum& sum, const Target& target) {
  if (sum.type() < 2 || sum.type() > 4 || sum.alternating) return std::nullopt;
  return BestRealFft(sum.n, {KernelsOfType<T>(sum.type(), target), target});
}

template <class T>
ColumnsPtr<T> MakeFftColumns(const Sum& sum, const Target& target, Radices radices) {
  return std::make_unique<FftColumns<T>>(sum, target, radices, UnitRoots<Wider<T>>(8 * std::uint64_t{sum.n}));
}

template std::optional<RatedRadices> FftColumnsRadices<float>(const Sum&, const Target&);
template std::optional<RatedRadices> FftColumnsRadices<double>(const Sum&, const Target&);
template ColumnsPtr<float> MakeFftColumns<float>(const Sum&, const Target&, Radices);
template ColumnsPtr<double> MakeFftColumns<double>(const Sum&, const Target&, Radices);

}  // namespace simdct::detail
