#include "algorithms/blocks/blocks.h"

#include <algorithm>
#include <string>
#include <vector>

#include "base/aligned_array.h"

namespace simdct::detail {
namespace {

using Factors = std::vector<long double>;

Factors OutputFactors(const Sum& sum, const long double* gains) {
  Factors factors(sum.n);
  for (std::size_t k = 0; k < sum.n; ++k) factors[k] = sum.gain * gains[k] * sum.OutputWeight(k);
  return factors;
}

template <class T>
class BlockKernelStep : public Step<T> {
 protected:
  BlockKernelStep(const Factors& down, Dimension rows, const Sum& across, Dimension batch, const Target& target,
                  const BlockKernel<T>& kernel)
      : across_(across),
        target_(target),
        weights_(std::max(kernel.height, target.Lanes<T>()) * kernel.width),
        call_{rows.in, rows.out, batch.n, batch.in, batch.out, weights_.data(), static_cast<T>(across.InputWeight(0))} {
    SIMDCT_ASSERT(down.size() == kernel.height && across.n == kernel.width);
    const std::size_t lanes = target.Lanes<T>();  // more than the height only in a pair, which repeats the rows
    const Factors across_factors = OutputFactors(across, kernel.across_gains);
    T* weight = weights_.data();
    for (std::size_t first_row = 0; first_row < kernel.height; first_row += lanes) {
      for (const long double factor : across_factors) {
        for (std::size_t lane = 0; lane < lanes; ++lane)
          *weight++ = static_cast<T>(down[(first_row + lane) % kernel.height] * factor);
      }
    }
    this->RunsKernel(kernel.run, &call_, kernel.needs_scratch ? kernel.height * kernel.width : 0);
  }

  const Sum& across() const { return across_; }
  const Target& target() const { return target_; }
  std::size_t count() const { return call_.count; }

 private:
  Sum across_;
  const Target& target_;
  AlignedArray<T> weights_;
  BlockCall<T> call_;
};

template <class T>
class Blocks final : public BlockKernelStep<T> {
 public:
  Blocks(const TransformedDimension& down, const Sum& across, Dimension batch, const Target& target,
         const BlockKernel<T>& kernel)
      : BlockKernelStep<T>(OutputFactors(down.sum, kernel.down_gains), down.dimension, across, batch, target, kernel),
        height_(kernel.height) {}

  std::string Describe() const override {
    return (this->count() == 1 ? "" : std::to_string(this->count()) + " x ") + this->across().traits().name + " of " +
           std::to_string(height_) + "x" + std::to_string(this->across().n) + " [" + this->target().name +
           " block codelet]";
  }

 private:
  std::size_t height_;
};

template <class T>
class RowTiles final : public BlockKernelStep<T> {
 public:
  RowTiles(const Sum& sum, Dimension rows, const Target& target, const BlockKernel<T>& kernel)
      : BlockKernelStep<T>(Factors(kernel.height, 1), rows, sum, rows.InSteps(kernel.height), target, kernel),
        rows_(rows.n) {
    SIMDCT_ASSERT(rows.n % kernel.height == 0);
  }

  std::string Describe() const override {
    return std::to_string(rows_) + " rows of " + this->across().Describe() + " [" + this->target().name + " codelet]";
  }

 private:
  std::size_t rows_;
};

}  // namespace

template <class T>
StepPtr<T> MakeBlocks(const TransformedDimension& down, const TransformedDimension& across, Dimension batch,
                      const Target& target, const BlockKernel<T>& kernel) {
  SIMDCT_ASSERT(down.sum.kind == across.sum.kind && across.dimension.is_contiguous());
  return std::make_unique<Blocks<T>>(down, across.sum, batch, target, kernel);
}

template <class T>
StepPtr<T> MakeRowTiles(const Sum& sum, Dimension rows, const Target& target, const BlockKernel<T>& kernel) {
  return std::make_unique<RowTiles<T>>(sum, rows, target, kernel);
}

template StepPtr<float> MakeBlocks(const TransformedDimension&, const TransformedDimension&, Dimension, const Target&,
                                   const BlockKernel<float>&);
template StepPtr<double> MakeBlocks(const TransformedDimension&, const TransformedDimension&, Dimension, const Target&,
                                    const BlockKernel<double>&);
template StepPtr<float> MakeRowTiles(const Sum&, Dimension, const Target&, const BlockKernel<float>&);
template StepPtr<double> MakeRowTiles(const Sum&, Dimension, const Target&, const BlockKernel<double>&);

}  // namespace simdct::detail
