#include <optional>

#include "algorithms/matrix/kernels.h"
#include "base/columns.h"
#include "base/integers.h"
#include "cpu/tuned_radices.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

// A codelet on one lane, which is all that the scalar target has.
template <class T>
class CodeletLine final : public Step<T> {
 public:
  explicit CodeletLine(ColumnsPtr<T> columns) : columns_(std::move(columns)) { this->RunsExecute(this, 0); }

  void Execute(const T* in, T* out, T* scratch) const { columns_->Run(in, 1, out, 1, 1, scratch); }
  std::string Describe() const override { return columns_->Describe(); }

 private:
  ColumnsPtr<T> columns_;
};

// An estimate of the instructions, to compare with a SplitShape's.
template <class T>
double MatrixCost(std::size_t n, Targets targets) {
  return static_cast<double>(n * DivideUp(n, WidestWithin<T>(targets, n).template Lanes<T>()));
}

template <class T>
std::optional<SplitShape> TunedSplit(const Sum& sum, const Target& target) {
  const auto period = static_cast<std::size_t>(sum.twice_period() / 2);
  if (!IsPowerOfTwo(period)) return std::nullopt;
  for (const TunedRadices& tuned : kTunedRadices) {
    if (tuned.vector_bytes == target.vector_bytes && tuned.element_bytes == sizeof(T) &&
        tuned.type_four == (sum.traits().type == 4) && tuned.first_period <= period && period <= tuned.last_period) {
      return SplitShape{&target, tuned.cross_radix, tuned.radices, 0};
    }
  }
  return std::nullopt;
}

template <class T>
std::optional<SplitShape> BestSplit(const Sum& sum, Targets targets) {
  if (auto shape = TunedSplit<T>(sum, targets.front())) return shape;
  std::optional<SplitShape> best;
  for (const Target& target : targets) {
    // The scalar target's kernels would only be chosen for want of others, and vector code does better.
    if (target.vector_bytes == 0 && targets.size() > 1) break;
    for (const SplitShape& shape : SplitShapes<T>(sum, target)) {
      if (!best || shape.cost < best->cost) best = shape;
    }
    const std::size_t lanes = target.Lanes<T>();
    if (best && sum.n >= 8 * lanes * lanes) break;
  }
  return best;
}

}  // namespace

template <class T>
StepPtr<T> PlanLine(const Sum& sum, Targets targets) {
  constexpr double kCallCost = 100;
  const int type = sum.traits().type;
  const Target& widest = WidestWithin<T>(targets, sum.n);
  if (widest.vector_bytes == 0) {
    if (auto columns = MakeCodeletColumns<T>(sum, widest)) return std::make_unique<CodeletLine<T>>(std::move(columns));
  }
  if (auto line = MakeFullWidthLine<T>(sum, targets.front())) return line;
  if (auto line = MakeRegisterLine<T>(sum, targets.front())) return line;
  const double matrix_cost = MatrixCost<T>(sum.n, targets);
  if (matrix_cost <= 64) return MakeMatrixLine<T>(sum, widest);

  if (type <= 4 && IsSmooth(static_cast<std::size_t>(sum.twice_period() / 2))) {
    const std::optional<SplitShape> shape = BestSplit<T>(sum, targets);
    if (shape && (sum.n > kLongestMatrix || shape->cost + kCallCost < matrix_cost))
      return MakeSplitLine<T>(sum, *shape, targets);
  }
  return sum.n <= kLongestMatrix ? MakeMatrixLine<T>(sum, widest) : MakeChirpLine<T>(sum, widest);
}

template StepPtr<float> PlanLine<float>(const Sum&, Targets);
template StepPtr<double> PlanLine<double>(const Sum&, Targets);

}  // namespace simdct::detail
