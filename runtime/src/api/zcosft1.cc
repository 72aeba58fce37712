#include "simdct/zcosft1.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "base/limits.h"
#include "base/per_thread.h"
#include "base/refuse.h"
#include "simdct/plan.hpp"

namespace simdct {
namespace {

using Complex = std::complex<double>;

constexpr std::size_t kKeptPlans = 8;

struct Prepared {
  std::size_t n;
  Plan<Complex> plan;
  std::vector<Complex> scratch;
};

// `recent` has the latest last.
Prepared& PreparedFor(std::size_t n, std::vector<Prepared>& recent) {
  auto found = std::find_if(recent.begin(), recent.end(), [n](const Prepared& prepared) { return prepared.n == n; });
  if (found == recent.end()) {
    const Plan<Complex> plan(Kind::dct1, n + 1);
    Prepared prepared{n, plan, std::vector<Complex>(plan.scratch_size())};
    if (recent.size() == kKeptPlans) recent.erase(recent.begin());
    return recent.emplace_back(std::move(prepared));
  }
  std::rotate(found, found + 1, recent.end());
  return recent.back();
}

}  // namespace

void zcosft1(Complex* y, std::size_t n) {
  detail::CheckNotNull(y, "y");
  if (n < 1 || n >= detail::kMaxLength)
    detail::Refuse("n is " + std::to_string(n) + ", but zcosft1 needs n of at least 1 and below " +
                   detail::kMaxLengthText);
  auto* recent = detail::OfThisThread<std::vector<Prepared>>();
  if (recent == nullptr) return Plan<Complex>(Kind::dct1, n + 1).execute(y + 1, y + 1);
  Prepared& prepared = PreparedFor(n, *recent);
  prepared.plan.execute(y + 1, y + 1, prepared.scratch.data());
}

}  // namespace simdct
