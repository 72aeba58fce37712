// Every kernel runs against the definition, whether or not the planner would choose it.

#include <algorithm>
#include <set>

#include "algorithms/blocks/blocks.h"
#include "algorithms/columns/columns.h"
#include "algorithms/split/dual.h"
#include "algorithms/split/lapped.h"
#include "algorithms/split/spine.h"
#include "algorithms/split/unrolled.h"
#include "cpu/cache.h"
#include "internal/steps.h"
#include "loops/loops.h"
#include "planner/line.h"
#include "support/sampling.h"

namespace simdct::test {
namespace {

template <class T>
std::vector<detail::SplitShape> AllSplits(const detail::Sum& sum, const detail::Target& target,
                                          const detail::SplitKernels<T>& kernels) {
  std::vector<detail::SplitShape> shapes;
  detail::ForEachSplit<T>(sum, target, kernels, [&](const detail::SplitShape& shape) { shapes.push_back(shape); });
  return shapes;
}

// The radices of a list of kernels that have not run yet.
class Untested {
 public:
  template <class Kernel>
  explicit Untested(detail::Span<const Kernel> kernels) {
    for (const Kernel& kernel : kernels) radices_.insert(kernel.radix);
    listed_ = radices_;
  }

  bool Tick(std::size_t radix) { return radices_.erase(listed_.count(radix) != 0 ? radix : detail::kAnyPrime) != 0; }
  const std::set<std::size_t>& radices() const { return radices_; }

 private:
  std::set<std::size_t> listed_, radices_;
};

template <class T>
detail::Span<const detail::OuterKernel<T>> OuterRadicesOfColumns(const detail::Target& target) {
  return detail::KernelsFor<detail::OuterKernels<T, detail::Dft::whole, false>>(target);
}

template <class T>
void CheckColumns(Kind kind, std::size_t n, detail::Radices radices, const detail::Target& target) {
  const std::size_t lanes = target.Lanes<T>();
  auto columns = detail::MakeFftColumns<T>(OrthoSum(kind, n), target, radices);
  const auto pitch = detail::Signed(lanes);
  Example<T>({{kind, n}, {Kind::none, lanes}})
      .Check(*detail::MakeAdjacentColumns(std::move(columns), {n, pitch, pitch}, {n, n, n}, lanes, target));
}

// A prime that no middle codelet takes is the radix of the outer pass. So no split has another radix with that factor.
template <class T>
bool IsOfNoUse(std::size_t radix, const detail::Target& target) {
  if (radix < 2) return false;
  const detail::MiddleMenu menu = detail::MiddleMenuOf<T>(target);
  const detail::RadixList odd = *detail::MiddleRadices(radix / (radix & (0 - radix)), menu);
  if (odd.size() == 0 || menu.radices.Has(odd[0])) return false;
  WARN(target.name << " has a kernel of radix " << radix << " that no split can use");
  return true;
}

template <class T, int kType>
void CheckEveryRadix(Kind kind, detail::Targets targets) {
  const detail::SplitKernels<T> kernels = detail::SplitKernelsFor<T, kType>(targets.front());
  Untested cross(kernels.cross.plain);
  Untested outer(kernels.fft.outer);
  Untested middle(kernels.fft.inner.middle);
  Untested leaf(kernels.fft.inner.leaf);
  Untested packed(kernels.fft.inner.packed);
  // No split has an odd leaf, so those run in columns.
  for (const auto& kernel : kernels.fft.inner.leaf) {
    if (kernel.radix % 2 == 0) continue;
    const Kind of_columns = kType == 1 ? Kind::dst2 : kind;
    const std::size_t outer_radix = OuterRadicesOfColumns<T>(targets.front()).front().radix;
    CheckColumns<T>(of_columns, outer_radix * kernel.radix, {outer_radix, kernel.radix}, targets.front());
    leaf.Tick(kernel.radix);
  }
  const auto left = [&] {
    return cross.radices().size() + outer.radices().size() + middle.radices().size() + leaf.radices().size() +
           packed.radices().size();
  };
  for (std::size_t half_period = 4; half_period < 8000 && left() != 0; ++half_period) {
    const detail::Sum sum = OrthoSum(kind, LengthForHalfPeriod(kind, half_period));
    for (const detail::SplitShape& shape : AllSplits(sum, targets.front(), kernels)) {
      const std::size_t before = left();
      const std::size_t slots = 2 * half_period / shape.cross_radix / shape.radices.outer;
      cross.Tick(shape.cross_radix);
      outer.Tick(shape.radices.outer);
      const detail::RadixList middles = *detail::MiddleRadices(slots / std::max<std::size_t>(shape.radices.leaf, 1),
                                                               detail::MiddleMenuOf<T>(targets.front()));
      std::vector<std::size_t> inner(middles.begin(), middles.end());
      for (const std::size_t radix : inner) middle.Tick(radix);
      if (shape.radices.leaf != 0) leaf.Tick(inner.emplace_back(shape.radices.leaf));
      inner.push_back(detail::kUnpacking);
      if (detail::PacksRealSegments(kernels.fft.dft, shape.radices.outer)) {
        for (const std::size_t radix : inner) packed.Tick(radix);
      }
      if (left() == before) continue;
      auto spine = kType == 1 ? detail::PlanLine<T>(detail::SpineSum(sum, shape.cross_radix), targets) : nullptr;
      Example<T>({{kind, sum.n}}).Check(*detail::MakeSplit(sum, shape, kernels, std::move(spine)));
    }
  }
  for (Untested* pass : {&outer, &packed}) {
    for (const std::size_t radix : std::set(pass->radices())) {
      if ((pass == &packed || radix % 2 == 0) && IsOfNoUse<T>(radix, targets.front())) pass->Tick(radix);
    }
  }
  CAPTURE(targets.front().name, cross.radices(), outer.radices(), middle.radices(), leaf.radices(), packed.radices());
  CHECK(left() == 0);
}

// The table without one of its kernels stands for a manifest without that radix.
template <class T, int kType>
void CheckWithoutEachRadix(Kind kind, const detail::Target& target) {
  detail::SplitKernels<T> kernels = detail::SplitKernelsFor<T, kType>(target);
  const auto without_each = [&](auto& table) {
    const auto whole = table;
    for (std::size_t index = 0; index < whole.size(); ++index) {
      const std::size_t radix = whole[index].radix;
      if (radix < 2 || SkipsThisCase()) continue;
      std::vector rest(whole.begin(), whole.end());
      rest.erase(rest.begin() + detail::Signed(index));
      table = {rest.data(), rest.size()};
      for (const std::size_t factor : {std::size_t{16}, std::size_t{60}, 16 * std::min<std::size_t>(radix, 7)}) {
        const detail::Sum sum = OrthoSum(kind, radix * factor);
        CAPTURE(radix);
        if (const auto shape = detail::BestSplitWith(sum, target, kernels))
          Example<T>({{kind, sum.n}}).Check(*detail::MakeSplit<T>(sum, *shape, kernels, nullptr));
      }
      const auto splits = [&](std::size_t n) {
        return detail::BestSplitWith(OrthoSum(kind, n), target, kernels).has_value();
      };
      constexpr std::array<std::size_t, 4> kRichInFactors = {64 * 15 * 16, 64 * 15 * 8, 64 * 9 * 16, 64 * 35 * 16};
      CHECK(std::any_of(kRichInFactors.begin(), kRichInFactors.end(), splits));
    }
    table = whole;
  };
  without_each(kernels.cross.plain);
  without_each(kernels.fft.outer);
  without_each(kernels.fft.inner.middle);
  without_each(kernels.fft.inner.leaf);
  without_each(kernels.fft.inner.packed);
}

// The kernels of fixed sizes, each with a request that must get it.
template <class T>
void CheckFixedSizes(detail::Targets targets) {
  const detail::Target& target = targets.front();
  const std::size_t lanes = target.Lanes<T>();
  const auto check = [&](const Axes& axes) { Example<T>(axes).Check(*detail::PlanArray<T>(ProblemOf(axes, targets))); };
  const auto check_lines = [&](auto type, Kind cosine, Kind sine) {
    constexpr int kType = decltype(type)::value;
    for (const Kind kind : {cosine, sine}) {
      for (const auto& kernel : detail::KernelsFor<detail::UnrolledKernels<T, kType>>(target)) {
        const std::size_t n = LengthForHalfPeriod(kind, kernel.half_period);
        const detail::Sum sum = OrthoSum(kind, n);
        if (kernel.For(sum) != nullptr) Example<T>({{kind, n}}).Check(*detail::MakeUnrolled(sum, target, kernel));
      }
      if constexpr (kType != 1) {
        for (const auto& kernel : detail::KernelsFor<detail::DualKernels<T, kType>>(target))
          check({{kind, kernel.rows * kernel.lanes}});
      }
      const detail::CodeletSet<T>& codelets = detail::KernelsFor<detail::CodeletKernels<T, kType>>(target);
      for (const auto& codelet : kind == cosine ? codelets.cosine : codelets.sine) {
        if (codelet.n > 1) check({{kind, codelet.n}, {Kind::none, lanes}});
      }
    }
  };
  check_lines(std::integral_constant<int, 1>(), Kind::dct1, Kind::dst1);
  check_lines(std::integral_constant<int, 2>(), Kind::dct2, Kind::dst2);
  check_lines(std::integral_constant<int, 3>(), Kind::dct3, Kind::dst3);
  check_lines(std::integral_constant<int, 4>(), Kind::dct4, Kind::dst4);
  for (const Kind kind : {Kind::dct2, Kind::dct3}) {
    const detail::BlockKernelSet<T> kernels = detail::BlockKernelsFor<T>(kind, target);
    for (const auto& kernel : kernels.blocks) {
      if (kernel.run != nullptr) check({{kind, kernel.height}, {kind, kernel.width}});
    }
    for (const auto& kernel : kernels.batches) {
      if (kernel.run != nullptr) check({{Kind::none, 19}, {kind, kernel.height}, {kind, kernel.width}});
    }
    for (const auto& kernel : kernels.transposing) {
      const std::ptrdiff_t side = detail::Signed(kernel.width);
      if (kernel.run != nullptr)
        check({{Kind::none, 19, side * side, side * side},
               {kind, kernel.height, 1, side},
               {kind, kernel.width, side, 1}});
    }
    for (const auto& kernel : kernels.rows) {
      if (kernel.run != nullptr) check({{Kind::none, lanes + 1}, {kind, kernel.width}});
    }
  }
}

// Each outer radix of columns, and one request for each algorithm whose kernels have no list.
template <class T>
void CheckOtherKernels(detail::Targets targets) {
  const std::size_t lanes = targets.front().Lanes<T>();
  std::vector<Axes> requests = {{{Kind::dst7, 8}},
                                {{Kind::dct5, 31}},
                                {{Kind::dst8, 61}},
                                {{Kind::dct5, 211}},
                                {{Kind::dst6, 121}},
                                {{Kind::dct1, 132}},
                                {{Kind::dct2, 131}},
                                {{Kind::dct3, 262}},
                                {{Kind::dct4, 262}},
                                {{Kind::r2hc, 150}},
                                {{Kind::hc2r, 150}},
                                {{Kind::r2hc, 135}},
                                {{Kind::hc2r, 135}},
                                {{Kind::r2hc, 96}, {Kind::none, lanes}},
                                {{Kind::hc2r, 64}, {Kind::none, lanes}},
                                {{Kind::dct1, 129}, {Kind::none, lanes}},
                                {{Kind::dct6, 50}, {Kind::none, lanes}},
                                {{Kind::dst7, 5}, {Kind::none, lanes}},
                                {{Kind::dct2, 512}, {Kind::none, 2 * lanes}},
                                {{Kind::none, lanes + 1}, {Kind::dct4, 18}}};
  for (const std::size_t channels : {2U, 3U, 4U}) requests.push_back({{Kind::dct2, 160}, {Kind::none, channels}});
  for (const Axes& axes : requests) Example<T>(axes).Check(*detail::PlanArray<T>(ProblemOf(axes, targets)));
  const detail::Target& target = targets.front();
  for (const Kind kind : {Kind::dct2, Kind::dct3, Kind::dct4}) {
    for (const auto& kernel : OuterRadicesOfColumns<T>(target)) {
      if (kernel.radix != detail::kAnyPrime) CheckColumns<T>(kind, kernel.radix, {kernel.radix, 0}, target);
    }
    for (const std::size_t n : {9U, 25U, 34U, 131U}) {
      const auto radices = detail::FftColumnsRadices<T>(OrthoSum(kind, n), target);
      if (radices) CheckColumns<T>(kind, n, radices->radices, target);
      if (!radices) WARN(target.name << " lacks the radices for columns of " << n);
    }
  }
}

// A step that folds is an MDCT, and one that unfolds its inverse. Their gains are the engine's.
template <class Make>
void CheckLapped(std::size_t n, bool folds, bool windowed, Make make) {
  const auto window = windowed ? Noise<float>(2 * n, 1) : std::vector<float>(2 * n, 1);
  const detail::Sum sum{Kind::dct4, n, folds ? -1 : -2 / static_cast<double>(n)};
  const detail::StepPtr<float> step = make(sum);
  CAPTURE(step->Describe(), folds, windowed);
  const auto x = Noise<float>(folds ? 2 * n : n);
  const auto under_window = [&](Exact values) {
    for (std::size_t j = 0; j < 2 * n; ++j) values[j] *= window[j];
    return values;
  };
  const Exact expected = folds ? DefiningMdct(under_window(Widen(x))) : under_window(DefiningInverseMdct(Widen(x)));
  GuardedBuffer<float> in(x, Guard::after);
  GuardedBuffer<float> out(NotNumbers<float>(expected.size()), Guard::after);
  const float* rise = windowed ? window.data() : nullptr;
  const float* fall = windowed ? &window[n] : nullptr;
  const std::vector<float> zeros(n);
  const detail::FrameIn<float> from{{in.ReadOnly(), in.data() + n}, {rise, fall}};
  detail::FrameOut<float> to{{out.data(), out.data() + n}, {rise, fall}, zeros.data(), nullptr};
  step->Run(folds ? detail::AsData(from) : in.data(), folds ? out.data() : detail::AsData(to),
            detail::AlignedArray<float>(step->scratch_size()).data());
  CHECK(Error(out.values(), expected) <= 4);
}

template <bool kWindowed>
void CheckLappedKernels(const detail::Target& target) {
  const detail::LappedKernelSet<float>& lapped = detail::KernelsFor<detail::LappedKernels<float, kWindowed>>(target);
  for (const bool folds : {true, false}) {
    for (const auto& kernel : folds ? lapped.folding_unrolled : lapped.unfolding_unrolled) {
      CheckLapped(kernel.half_period, folds, kWindowed,
                  [&](const detail::Sum& sum) { return detail::MakeUnrolled(sum, target, kernel); });
    }
  }
  const auto check_split = [&](bool folds, std::size_t cross, std::size_t outer) {
    detail::SplitKernels<float> kernels = detail::SplitKernelsFor<float, 4>(target);
    if (folds) kernels.fft.outer = lapped.folding_outer;
    if (!folds) kernels.cross = lapped.unfolding_cross;
    for (const std::size_t slots : {6U, 4U, 8U, 16U, 18U}) {
      const std::size_t n = cross * outer * slots / 2;
      for (const detail::SplitShape& shape : AllSplits({Kind::dct4, n}, target, kernels)) {
        if (shape.cross_radix != cross || (folds && shape.radices.outer != outer)) continue;
        return CheckLapped(n, folds, kWindowed, [&](const detail::Sum& sum) {
          return detail::MakeSplit<float>(sum, shape, kernels, nullptr);
        });
      }
    }
    CAPTURE(cross, outer);
    CHECK((folds && IsOfNoUse<float>(outer, target)));
  };
  const std::size_t any_cross = detail::SplitKernelsFor<float, 4>(target).cross.plain.back().radix;
  for (const auto& kernel : lapped.folding_outer) check_split(true, any_cross, kernel.radix);
  for (const auto& kernel : lapped.unfolding_cross.plain) check_split(false, kernel.radix, 8);
}

// The planner takes factored twiddles only for lengths whose defining sums would take minutes. So these are checked
// on an input of a few impulses.
template <class T, int kType>
void CheckFactoredTwiddles(Kind kind, detail::Targets targets) {
  constexpr std::size_t kHalfPeriod = detail::kUncachedBytes / sizeof(T);
  const detail::Sum sum{kind, LengthForHalfPeriod(kind, kHalfPeriod)};
  const detail::SplitKernels<T> kernels = detail::SplitKernelsFor<T, kType>(targets.front());
  if (kernels.cross.factored.empty()) return;  // there is nothing to check
  detail::SplitKernels<T> only_those = kernels;
  only_those.cross.plain = kernels.cross.factored;
  const detail::SplitShape shape = *detail::BestSplitWith(sum, targets.front(), only_those);
  auto spine = kType == 1 ? detail::PlanLine<T>(detail::SpineSum(sum, shape.cross_radix), targets) : nullptr;
  const auto step = detail::MakeSplit(sum, shape, kernels, std::move(spine));
  CHECK_THAT(step->Describe(), Mentions("factored"));
  std::vector<T> data(sum.n);
  const std::size_t places[] = {3, 1234, sum.n - 78};
  for (const std::size_t j : places) data[j] = 1;
  step->Run(data.data(), data.data(), detail::AlignedArray<T>(step->scratch_size()).data());
  const Definition& definition = DefinitionOf(kind);
  std::vector<T> sample;
  Exact expected;
  for (std::size_t k = 0; k < sum.n; k += 101) {
    sample.push_back(data[k]);
    expected.push_back(0);
    for (const std::size_t j : places)
      expected.back() +=
          Cosine(static_cast<std::uint64_t>(4 * (j + definition.a) * (k + definition.b)), 8 * kHalfPeriod);
  }
  CHECK(Error(sample, expected) <= ErrorBound(kind, sum.n));
}

TEMPLATE_TEST_CASE("Every other kernel is right", "[kernels]", float, double) {
  for (const detail::Targets targets : EachTarget<TestType>()) {
    CheckFixedSizes<TestType>(targets);
    CheckOtherKernels<TestType>(targets);
    CheckFactoredTwiddles<TestType, 1>(Kind::dct1, targets);
    CheckFactoredTwiddles<TestType, 2>(Kind::dct2, targets);
    CheckFactoredTwiddles<TestType, 3>(Kind::dct3, targets);
  }
}

TEST_CASE("Every kernel that folds or unfolds is right", "[kernels]") {
  for (const detail::Targets targets : EachTarget<float>()) {
    CheckLappedKernels<false>(targets.front());
    CheckLappedKernels<true>(targets.front());
  }
}

TEMPLATE_TEST_CASE("Every radix of a split is right", "[kernels]", float, double) {
  for (const detail::Targets targets : EachTarget<TestType>()) {
    CheckEveryRadix<TestType, 1>(Kind::dst1, targets);
    CheckEveryRadix<TestType, 2>(Kind::dct2, targets);
    CheckEveryRadix<TestType, 3>(Kind::dst3, targets);
    CheckEveryRadix<TestType, 4>(Kind::dct4, targets);
  }
}

TEST_CASE("A split is right without any one of its radices", "[kernels]") {
  for (const detail::Targets targets : EachTarget<float>()) {
    CheckWithoutEachRadix<float, 3>(Kind::dct3, targets.front());
    CheckWithoutEachRadix<float, 4>(Kind::dct4, targets.front());
  }
}

}  // namespace
}  // namespace simdct::test
