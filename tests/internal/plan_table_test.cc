// The plans of typical requests are checked in, so that a change which moves one off its fast path shows in the diff.
// With SIMDCT_WRITE_PLANS=1 in the environment this test rewrites the tables.

#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

#include "internal/steps.h"

namespace simdct::test {
namespace {

std::vector<Axes> TypicalRequests() {
  std::vector<Axes> requests;
  for (const Kind kind : {Kind::dct1, Kind::dct2, Kind::dct3, Kind::dct4}) {
    for (const std::size_t half_period : {8U, 16U, 32U, 64U, 128U, 256U, 512U, 1024U, 4096U, 65536U, 262144U})
      requests.push_back({{kind, LengthForHalfPeriod(kind, half_period)}});
  }
  for (const std::size_t n : {40U, 77U, 120U, 127U, 224U, 299U, 441U, 882U, 960U, 1000U, 1001U, 1366U, 2040U, 44100U})
    requests.push_back({{Kind::dct2, n}});
  for (const std::size_t n : {8U, 32U, 122U, 1009U}) requests.push_back({{Kind::dst7, n}});
  for (const std::size_t n : {6U, 8U, 23U, 32U, 40U, 64U, 77U, 256U}) {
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
  return requests;
}

template <class T>
std::string PlanText(const Axes& axes, detail::Targets targets) {
  return detail::PlanArray<T>(ProblemOf(axes, targets))->Describe();
}

std::vector<std::string> TableFor(detail::Targets targets) {
  std::vector<std::string> lines;
  for (const Axes& axes : TypicalRequests()) {
    std::string request;
    for (const Axis& axis : axes) {
      request += " " + DefinitionOf(axis.kind).name + ":" + std::to_string(axis.n);
      if (axis.keep != 0) request += "/" + std::to_string(axis.keep);
    }
    lines.push_back("float " + request + " = " + PlanText<float>(axes, targets));
    lines.push_back("double" + request + " = " + PlanText<double>(axes, targets));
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
  }
}

}  // namespace
}  // namespace simdct::test
