// The plans of typical requests are checked in, so that a change which moves one off its fast path shows in the diff.
// With SIMDCT_WRITE_PLANS=1 in the environment this test rewrites the tables.

#include <cstdlib>
#include <fstream>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "internal/steps.h"
#include "mdct/engine.h"
#include "planner/axis.h"
#include "planner/columns.h"
#include "planner/line.h"

namespace simdct::test {
namespace {

// The result is in C order, so the array is transposed.
Axes FromFortranOrder(Axes axes) {
  std::ptrdiff_t stride = 1;
  for (Axis& axis : axes) axis.in_stride = std::exchange(stride, stride * detail::Signed(axis.n));
  return axes;
}

std::vector<Axes> TypicalRequests() {
  std::vector<Axes> requests;
  for (const Kind kind : {Kind::dct1, Kind::dct2, Kind::dct3, Kind::dct4}) {
    for (const std::size_t half_period : {8U, 16U, 32U, 64U, 128U, 256U, 512U, 1024U, 4096U, 65536U, 262144U})
      requests.push_back({{kind, LengthForHalfPeriod(kind, half_period)}});
  }
  for (const std::size_t n : {40U, 77U, 120U, 127U, 224U, 299U, 441U, 882U, 960U, 1000U, 1001U, 1366U, 2040U, 44100U})
    requests.push_back({{Kind::dct2, n}});
  for (const std::size_t n : {8U, 32U, 122U, 1009U}) requests.push_back({{Kind::dst7, n}});
  for (const std::size_t n : {3U, 6U, 8U, 13U, 23U, 32U, 40U, 64U, 77U, 256U}) {
    requests.push_back({{Kind::none, 1000}, {Kind::dct2, n}});
    requests.push_back({{Kind::dct2, n}, {Kind::none, 1000}});
  }
  for (const std::size_t side : {4U, 6U, 8U, 16U, 28U, 32U, 64U})
    requests.push_back({{Kind::none, 64}, {Kind::dct2, side}, {Kind::dct2, side}});
  for (const std::size_t side : {8U, 299U, 1024U}) requests.push_back({{Kind::dct3, side}, {Kind::dct3, side}});
  requests.push_back({{Kind::dct2, 224}, {Kind::dct2, 224}, {Kind::none, 3}});
  requests.push_back({{Kind::dct2, 70}, {Kind::dct2, 70}, {Kind::dct2, 70}});
  requests.push_back({{Kind::dct1, 100}, {Kind::dct1, 100}});
  requests.push_back({{Kind::dct1, 4097}, {Kind::none, 2}});
  requests.push_back({{Kind::dct1, 1025}, {Kind::none, 4}});
  requests.push_back({{Kind::none, 2000}, {Kind::dct2, 40, 0, 0, 13}});
  requests.push_back({{Kind::dct2, 32, 0, 0, 8}, {Kind::dct2, 32, 0, 0, 8}});
  for (const auto& [n, keep] : {std::pair(40U, 13U), {64U, 4U}, {16U, 12U}, {64U, 40U}, {128U, 20U}}) {
    requests.push_back({{Kind::dct2, n, 0, 0, keep}});
    requests.push_back({{Kind::dct2, n, 0, 0, keep}, {Kind::none, 1000}});
  }
  requests.push_back({{Kind::none, 1000}, {Kind::dct2, 32, 0, 0, 24}});
  requests.push_back({{Kind::none, 1000}, {Kind::dct2, 64, 0, 0, 4}});
  requests.push_back({{Kind::none, 64}, {Kind::dct2, 8, 0, 0, 4}, {Kind::dct2, 8, 0, 0, 4}});
  requests.push_back({{Kind::dct2, 8}, {Kind::none, 4}});
  for (const std::size_t n : {33U, 129U, 1000U}) requests.push_back({{Kind::dct1, n}, {Kind::none, 1000}});
  requests.push_back({{Kind::dst7, 122}, {Kind::none, 1000}});
  requests.push_back({{Kind::dct2, 1U << 20}});
  requests.push_back({{Kind::none, 8192}, {Kind::dct2, 1024}});
  requests.push_back({{Kind::none, 16}, {Kind::dct2, 131072}});
  requests.push_back({{Kind::dct2, 37}, {Kind::none, 100000}});
  requests.push_back({{Kind::dct2, 100}, {Kind::none, 8}});
  requests.push_back({{Kind::dct2, 16}, {Kind::none, 1024}});
  for (const std::size_t n : {8U, 32U, 96U, 441U, 1024U}) {
    requests.push_back({{Kind::r2hc, n}});
    requests.push_back({{Kind::none, 1000}, {Kind::r2hc, n}});
    requests.push_back({{Kind::hc2r, n}, {Kind::none, 1000}});
  }
  for (const Kind last : {Kind::dct2, Kind::none}) {
    requests.push_back(FromFortranOrder({{Kind::dct2, 8}, {last, 8}}));
    requests.push_back(FromFortranOrder({{Kind::dct2, 1000}, {last, 1000}}));
    requests.push_back(FromFortranOrder({{Kind::dct2, 480}, {Kind::dct2, 640}, {last, 3}}));
    requests.push_back(FromFortranOrder({{Kind::dct2, 96}, {Kind::dct2, 96}, {last, 96}}));
  }
  return requests;
}

template <class T>
std::string PlanText(const Axes& axes, detail::Targets targets) {
  return detail::PlanArray<T>(ProblemOf(axes, targets))->Describe();
}

template <class T>
std::string MdctText(std::size_t n, bool has_window, detail::Targets targets) {
  return detail::MdctEngine<T>(n, has_window, {}, targets).Describe();
}

std::vector<std::string> TableFor(detail::Targets targets) {
  std::vector<std::string> lines;
  for (const Axes& axes : TypicalRequests()) {
    std::string request;
    for (const Axis& axis : axes) {
      request += " " + DefinitionOf(axis.kind).name + ":" + std::to_string(axis.n);
      if (axis.keep != 0) request += "/" + std::to_string(axis.keep);
    }
    if (axes[0].in_stride != 0) request += " from Fortran order";
    lines.push_back("float " + request + " = " + PlanText<float>(axes, targets));
    lines.push_back("double" + request + " = " + PlanText<double>(axes, targets));
  }
  for (const std::size_t n : {6U, 18U, 60U, 64U, 120U, 128U, 160U, 240U, 256U, 480U, 960U, 1024U, 2048U, 8192U}) {
    for (const bool has_window : {false, true}) {
      const std::string request = " mdct:" + std::to_string(n) + (has_window ? " with a window = " : " = ");
      lines.push_back("float " + request + MdctText<float>(n, has_window, targets));
      lines.push_back("double" + request + MdctText<double>(n, has_window, targets));
    }
  }
  return lines;
}

TEST_CASE("Typical requests get the plans in tests/data/plans", "[plans]") {
  for (std::size_t first = 0; first < detail::BuiltTargets().size(); ++first) {
    const detail::Targets targets = detail::BuiltTargets().from(first);
    const bool lacks_a_lesser = (targets.size() > 1 && targets[targets.size() - 2].vector_bytes != 16) ||
                                (targets.size() > 2 && targets[0].vector_bytes != 2 * targets[1].vector_bytes);
    if (!targets.front().has_double || lacks_a_lesser) {
      WARN("Not checked: " << targets.front().name << " has other plans without vectors of double or a lesser target.");
      continue;
    }
    const std::string path = std::string(SIMDCT_PLAN_TABLES) + "/" + targets.front().name + ".txt";
    const std::vector<std::string> lines = TableFor(targets);
    if (std::getenv("SIMDCT_WRITE_PLANS") != nullptr) {
      std::ofstream file(path);
      for (const std::string& line : lines) file << line << '\n';
    }
    CAPTURE(path);
    std::ifstream file(path);
    for (const std::string& line : lines) {
      std::string checked_in;
      std::getline(file, checked_in);
      CHECK(line == checked_in);
    }
    CHECK(file.peek() == EOF);
  }
}

// Finds the solvers whose work is part of a typical plan, and reads otherwise than that of the next in their list.
// Switching one of those off changes a table.
class Witnesses {
 public:
  template <class Solver, class Problem>
  void Look(detail::Span<const Solver> solvers, const Problem& problem, const std::string& plan) {
    const std::string list = std::string(" in the list that starts with ") + solvers[0].name;
    for (const Solver& solver : solvers) is_seen_.emplace(solver.name + list, false);
    const Solver* chosen = detail::Choose(solvers, problem);
    if (chosen == nullptr || is_seen_[chosen->name + list]) return;
    const Solver* next = detail::Choose(solvers.from(static_cast<std::size_t>(chosen - solvers.begin()) + 1), problem);
    const std::string text = chosen->make(problem)->Describe();
    is_seen_[chosen->name + list] =
        plan.find(text) != std::string::npos && (next == nullptr || next->make(problem)->Describe() != text);
  }

  const std::map<std::string, bool>& is_seen() const { return is_seen_; }

 private:
  std::map<std::string, bool> is_seen_;
};

TEST_CASE("Every solver decides a plan of the tables", "[plans]") {
  const detail::Targets built = detail::BuiltTargets();
  if (built.size() < 3) {
    WARN("Not checked: some solvers are only for vectors of two widths, so only x86 shows that each decides a plan.");
    return;
  }
  Witnesses witnesses;
  for (std::size_t first = 0; first < built.size(); ++first) {
    const detail::Targets targets = built.from(first);
    for (const Axes& axes : TypicalRequests()) {
      const detail::ArrayProblem array = ProblemOf(axes, targets);
      const std::string plan = PlanText<float>(axes, targets);
      witnesses.Look(detail::ArraySolvers<float>(), array, plan);
      if (array.axes.size() != 1) continue;
      const detail::Sum& sum = array.axes[0].sum;
      witnesses.Look(detail::AxisSolvers<float>(), detail::AxisProblem(array.axes[0], array.loops, targets), plan);
      if (array.loops.empty()) {
        if (sum.is_whole()) witnesses.Look(detail::LineSolversFor<float>(sum), detail::LineProblem{sum, targets}, plan);
      } else {
        witnesses.Look(detail::ColumnsSolvers<float>(), detail::ColumnsProblem{sum, targets.front()}, plan);
      }
    }
  }
  for (const auto& [solver, is_seen] : witnesses.is_seen()) {
    CAPTURE(solver);
    CHECK(is_seen);
  }
}

}  // namespace
}  // namespace simdct::test
