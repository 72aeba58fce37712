// Every solver that applies is forced, whether or not the planner would take it, and compared with the definition.

#include <map>
#include <optional>
#include <string>
#include <utility>

#include "algorithms/matrix/matrix.h"
#include "internal/steps.h"
#include "loops/loops.h"
#include "planner/axis.h"
#include "planner/columns.h"
#include "planner/line.h"
#include "support/sampling.h"

namespace simdct::test {
namespace {

using detail::Targets;

// Counts where each solver applies, so that none can drop out of these tests unseen.
class Coverage {
 public:
  template <class Solvers, class Problem, class Check>
  void Force(Solvers solvers, const Problem& problem, Check check) {
    for (const auto& solver : solvers) {
      std::size_t& count = counts_[solver.name];
      if (!solver.applies(problem)) continue;
      CAPTURE(solver.name);
      if (count++ == 0 || !SkipsThisCase()) check(solver.make(problem));
    }
  }

  // Some solvers need four lanes.
  template <class T>
  void Require() const {
    for (const auto& [name, count] : counts_) {
      CAPTURE(name);
      if (count == 0 && EachTarget<T>().front().front().template Lanes<T>() < 4) {
        WARN("Not checked: on such narrow vectors the solver " << name << " applies nowhere.");
      } else {
        CHECK(count > 0);
      }
    }
  }

 private:
  std::map<std::string, std::size_t> counts_;
};

std::vector<std::size_t> ForcedLengths() {
  std::vector<std::size_t> lengths = {77,  80,  81,  100, 119, 120, 127, 128, 129, 143,
                                      202, 255, 256, 257, 299, 323, 511, 512, 513};
  for (std::size_t n = 2; n <= 66; ++n) lengths.push_back(n);
  return lengths;
}

// Calls `action(axis, cut)` for axes that keep a little, half, and nearly all.
template <class Action>
void ForEachCutAxis(Action action) {
  const std::vector<std::pair<std::size_t, std::size_t>> counts = {
      {2, 1}, {8, 3}, {9, 8}, {17, 2}, {26, 13}, {32, 8}, {33, 16}, {40, 12}, {40, 13}, {64, 63}, {77, 5}, {129, 64}};
  for (const auto& [n, keep] : counts) {
    for (const Kind kind : kMirroredKinds) {
      for (const Cut cut : {Cut::outputs, Cut::inputs}) action(Axis{kind, n, 0, 0, keep}, cut);
    }
  }
}

TEMPLATE_TEST_CASE("Every solver of lines is right wherever it applies", "[solvers]", float, double) {
  Coverage coverage;
  const auto force = [&](Kind kind, std::size_t n, bool alternating) {
    std::optional<Example<TestType>> example;
    detail::Sum sum = OrthoSum(kind, n);
    sum.alternating = alternating;
    for (const Targets targets : EachTarget<TestType>()) {
      coverage.Force(detail::LineSolversFor<TestType>(sum), detail::LineProblem{sum, targets}, [&](const auto& step) {
        if (!example) example.emplace(Axes{{kind, n}}, alternating);
        example->Check(*step);
      });
    }
  };
  for (const std::size_t n : ForcedLengths()) {
    for (const Kind kind : kAllKinds) force(kind, n, false);
    force(Kind::dst4, n, true);
  }
  ForEachCutAxis([&](const Axis& axis, Cut cut) {
    const Example<TestType> example({axis}, false, cut);
    const detail::Sum sum = OrthoSum(axis.kind, axis.n, axis.keep, cut);
    for (const Targets targets : EachTarget<TestType>()) {
      if (detail::HasMatrix(sum)) example.Check(*detail::MakeMatrixLine<TestType>(sum, targets.front()));
    }
  });
  coverage.Require<TestType>();
}

TEMPLATE_TEST_CASE("Every solver of columns is right wherever it applies", "[solvers]", float, double) {
  Coverage coverage;
  constexpr std::size_t kCount = 16;
  for (const std::size_t n : ForcedLengths()) {
    for (const Kind kind : kAllKinds) {
      if (n > 130 && kind != Kind::dct1 && kind != Kind::dst2 && kind != Kind::dct3 && kind != Kind::dct4 &&
          !IsPeriodic(kind))
        continue;
      std::optional<Example<TestType>> example;
      for (const Targets targets : EachTarget<TestType>()) {
        const detail::Target& target = targets.front();
        const detail::ColumnsProblem problem{OrthoSum(kind, n), target};
        coverage.Force(detail::ColumnsSolvers<TestType>(), problem, [&](auto columns) {
          if (!example) example.emplace(Axes{{kind, n}, {Kind::none, kCount}});
          example->Check(
              *detail::MakeAdjacentColumns(std::move(columns), {n, kCount, kCount}, {n, n, n}, kCount, target));
        });
      }
    }
  }
  ForEachCutAxis([&](const Axis& axis, Cut cut) {
    const Example<TestType> example({axis, {Kind::none, kCount}}, false, cut);
    const detail::Sum sum = OrthoSum(axis.kind, axis.n, axis.keep, cut);
    for (const Targets targets : EachTarget<TestType>()) {
      const detail::Target& target = targets.front();
      coverage.Force(detail::ColumnsSolvers<TestType>(), detail::ColumnsProblem{sum, target}, [&](auto columns) {
        example.Check(
            *detail::MakeAdjacentColumns(std::move(columns), {sum.n, kCount, kCount}, sum.counts(), kCount, target));
      });
    }
  });
  coverage.Require<TestType>();
}

// The counts leave a part of a tile over, in each direction.
TEMPLATE_TEST_CASE("The matrix is right in tiles of every shape", "[solvers]", float, double) {
  constexpr std::size_t kRows = 27;
  constexpr std::size_t kColumns = 112;
  const auto check = [&](const Axis& axis, Cut cut) {
    const detail::Sum sum = OrthoSum(axis.kind, axis.n, axis.keep, cut);
    if (!detail::HasMatrix(sum) || SkipsThisCase()) return;
    const Example<TestType> rows({{Kind::none, kRows}, axis}, false, cut);
    const Example<TestType> columns({axis, {Kind::none, kColumns}}, false, cut);
    for (const Targets targets : EachTarget<TestType>()) {
      const detail::Target& target = targets.front();
      rows.Check(*detail::MakeMatrixRows<TestType>(
          sum, {kRows, detail::Signed(sum.inputs()), detail::Signed(sum.outputs())}, target));
      columns.Check(*detail::MakeAdjacentColumns(detail::MakeMatrixColumns<TestType>(sum, target),
                                                 {sum.n, kColumns, kColumns}, sum.counts(), kColumns, target));
    }
  };
  for (std::size_t n = 2; n <= 64; ++n) {
    for (const Kind kind : {Kind::dct1, Kind::dst2, Kind::dct3, Kind::dst7, Kind::r2hc, Kind::hc2r})
      check({kind, n}, Cut::outputs);
  }
  ForEachCutAxis(check);
}

TEST_CASE("No solver of columns takes alternating signs and ignores them", "[solvers]") {
  for (const std::size_t n : {8U, 20U, 120U}) {
    detail::Sum sum = OrthoSum(Kind::dst4, n);
    sum.alternating = true;
    const detail::ColumnsProblem problem{sum, detail::UsableTargets().back()};
    Coverage().Force(detail::ColumnsSolvers<float>(), problem, [&](auto columns) {
      Example<float>({{Kind::dst4, n}}, true)
          .Check(*detail::MakeAdjacentColumns(std::move(columns), {n, 1, 1}, {n, n, n}, 1, problem.target));
    });
  }
}

std::vector<Axes> ForcedArrays() {
  std::vector<Axes> arrays = {{{Kind::none, 37}, {Kind::dct2, 16}},
                              {{Kind::none, 5}, {Kind::dct3, 8}, {Kind::dct3, 8}},
                              {{Kind::none, 3}, {Kind::dct2, 4}, {Kind::dct2, 4}},
                              {{Kind::dct2, 8}, {Kind::dct2, 8}},
                              {{Kind::none, 9, -70, -70}, {Kind::dst2, 20, 3, 3}, {Kind::none, 3, 1, 1}},
                              {{Kind::none, 600}, {Kind::dst7, 4}, {Kind::dct8, 4}}};
  arrays.push_back({{Kind::none, 3}, {Kind::dct2, 32, 0, 0, 8}, {Kind::dct2, 32, 0, 0, 8}});
  for (const auto& [n, keep] : {std::pair(8U, 4U), {8U, 7U}, {16U, 9U}, {32U, 8U}, {32U, 21U}, {64U, 63U}}) {
    for (const Kind kind : {Kind::dct2, Kind::dct3}) arrays.push_back({{Kind::none, 35}, {kind, n, 0, 0, keep}});
  }
  // Transposed, with enough turns for several parts and a rest.
  arrays.push_back({{Kind::none, 37, 64, 64}, {Kind::dct3, 8, 8, 1}, {Kind::dct3, 8, 1, 8}});
  arrays.push_back({{Kind::dct2, 100, 1, 450}, {Kind::none, 150, 100, 3}, {Kind::none, 3, 15000, 1}});
  arrays.push_back({{Kind::none, 70, 1, 2100}, {Kind::dst2, 7, 70, 300}, {Kind::none, 300, 490, 1}});
  RandomLayouts layouts;
  while (arrays.size() < 235) {
    Axes axes = arrays.size() < 165 ? layouts.Next() : layouts.NextKeeping();
    axes.erase(std::remove_if(axes.begin(), axes.end(), [](const Axis& axis) { return axis.n == 1; }), axes.end());
    if (std::all_of(axes.begin(), axes.end(), [](const Axis& axis) { return axis.kind == Kind::none; })) continue;
    arrays.push_back(Plan<float>(axes).axes());
  }
  for (const std::size_t n : {4U, 15U, 32U, 150U}) {
    arrays.push_back({{Kind::none, 35}, {Kind::r2hc, n}});
    arrays.push_back({{Kind::hc2r, n}, {Kind::none, 19}});
    arrays.push_back({{Kind::none, 3}, {Kind::r2hc, 8}, {Kind::hc2r, n}});
  }
  return arrays;
}

TEMPLATE_TEST_CASE("Every solver of axes and of arrays is right wherever it applies", "[solvers]", float, double) {
  Coverage coverage;
  const auto force = [&](const Axes& axes, Cut cut) {
    std::optional<Example<TestType>> example;
    const auto check = [&](const auto& step) {
      if (!example) example.emplace(axes, false, cut);
      example->Check(*step);
    };
    for (const Targets targets : EachTarget<TestType>()) {
      const detail::ArrayProblem array = ProblemOf(axes, targets, cut);
      coverage.Force(detail::ArraySolvers<TestType>(), array, check);
      if (array.axes.size() == 1)
        coverage.Force(detail::AxisSolvers<TestType>(), detail::AxisProblem(array.axes[0], array.loops, targets),
                       check);
    }
  };
  for (const Axes& axes : ForcedArrays()) {
    force(axes, Cut::outputs);
    if (std::any_of(axes.begin(), axes.end(), [](const Axis& axis) { return axis.keep != 0; }))
      force(Plan<float>(axes).inverse().axes(), Cut::inputs);
  }
  coverage.Require<TestType>();
}

}  // namespace
}  // namespace simdct::test
