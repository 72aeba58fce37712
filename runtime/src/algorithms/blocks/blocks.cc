#include "algorithms/blocks/blocks.h"

#include <algorithm>
#include <string>
#include <vector>

#include "algorithms/blocks/weights.h"

namespace simdct::detail {
namespace {

using Factors = std::vector<HeadTail>;

// A DCT-II is weighted on its outputs and a DCT-III on its inputs, which is where their codelets want their gains.
Factors FactorsOf(const Sum& sum, const HeadTail* gains) {
  Factors factors(sum.n);
  for (std::size_t i = 0; i < sum.n; ++i) {
    factors[i] = (sum.gain * gains[i] * sum.InputWeight(i) * sum.OutputWeight(i)).Shortened();
  }
  return factors;
}

template <class T>
class BlockKernelStep : public Step<T> {
 public:
  void RunShared(const Crew& crew, const T* in, T* out, T* scratch) const noexcept override {
    crew.Share(call_.count, scratch, this->scratch_size(), [&](std::size_t first, std::size_t last, T* own) {
      BlockCall<T> some = call_;
      some.count = last - first;
      run_(&some, in + Signed(first) * some.in_step, out + Signed(first) * some.out_step, own);
    });
  }

 protected:
  // The weighted pass has `in_lanes` in its lanes, and transforms `along`.
  BlockKernelStep(const Factors& in_lanes, const Factors& along, Dimension rows, const Sum& across, Dimension batch,
                  const Target& target, const BlockKernel<T>& kernel)
      : across_(across),
        target_(target),
        weights_(PassWeights<T>(in_lanes.size(), along.size(), target.Lanes<T>(),
                                [&](std::size_t lane, std::size_t i) { return in_lanes[lane] * along[i]; })),
        call_{rows.in, rows.out, batch.n, batch.in, batch.out, weights_.data()},
        run_(kernel.run) {
    this->RunsKernel(kernel.run, &call_, kernel.scratch_size);
  }

  const Sum& across() const { return across_; }
  const Target& target() const { return target_; }
  std::size_t count() const { return call_.count; }

 private:
  Sum across_;
  const Target& target_;
  AlignedArray<T> weights_;
  BlockCall<T> call_;
  EntryFunction<T> run_;
};

template <class T>
class Blocks final : public BlockKernelStep<T> {
 public:
  Blocks(const Factors& down, Dimension rows, const Sum& across, const Factors& across_factors, Dimension batch,
         const Target& target, const BlockKernel<T>& kernel, bool weights_across)
      : BlockKernelStep<T>(weights_across ? down : across_factors, weights_across ? across_factors : down, rows, across,
                           batch, target, kernel),
        height_(kernel.height) {
    SIMDCT_ASSERT(down.size() == kernel.height && across.n == kernel.width);
  }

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
      : BlockKernelStep<T>(Factors(kernel.height, 1), FactorsOf(sum, kernel.across_gains), rows, sum,
                           rows.InSteps(kernel.height), target, kernel),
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
                      const Target& target, const BlockKernel<T>& kernel, bool starts_across) {
  SIMDCT_ASSERT(down.sum.kind == across.sum.kind && across.dimension.out == 1);
  const Dimension rows{down.sum.n, down.dimension.in * across.dimension.in, down.dimension.out};  // one factor is 1
  return std::make_unique<Blocks<T>>(FactorsOf(down.sum, kernel.down_gains), rows, across.sum,
                                     FactorsOf(across.sum, kernel.across_gains), batch, target, kernel,
                                     starts_across == (across.sum.kind == Kind::dct3));
}

template <class T>
StepPtr<T> MakeRowTiles(const Sum& sum, Dimension rows, const Target& target, const BlockKernel<T>& kernel) {
  return std::make_unique<RowTiles<T>>(sum, rows, target, kernel);
}

template StepPtr<float> MakeBlocks(const TransformedDimension&, const TransformedDimension&, Dimension, const Target&,
                                   const BlockKernel<float>&, bool);
template StepPtr<double> MakeBlocks(const TransformedDimension&, const TransformedDimension&, Dimension, const Target&,
                                    const BlockKernel<double>&, bool);
template StepPtr<float> MakeRowTiles(const Sum&, Dimension, const Target&, const BlockKernel<float>&);
template StepPtr<double> MakeRowTiles(const Sum&, Dimension, const Target&, const BlockKernel<double>&);

}  // namespace simdct::detail
