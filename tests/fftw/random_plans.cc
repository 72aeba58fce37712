// Seeded random plans through the shim, beside the same plans of the real FFTW, which this program opens by itself.

#include <dlfcn.h>
#include <fftw3.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <numeric>
#include <random>
#include <vector>

#ifdef SINGLE
#define X(name) fftwf_##name
#define REAL(name) reinterpret_cast<decltype(&X(name))>(dlsym(dlopen("libfftw3f.so.3", RTLD_NOW), "fftwf_" #name))
using Real = float;
#else
#define X(name) fftw_##name
#define REAL(name) reinterpret_cast<decltype(&X(name))>(dlsym(dlopen("libfftw3.so.3", RTLD_NOW), "fftw_" #name))
using Real = double;
#endif

namespace {

std::mt19937 seeded(16);

int Below(int limit) { return static_cast<int>(seeded() % static_cast<unsigned>(limit)); }

// Nested in a random order, with gaps and reversals. Returns the size of the array, whose middle is index 0.
int ChooseStrides(std::vector<fftw_iodim>& dimensions, int fftw_iodim::*stride) {
  std::vector<std::size_t> order(dimensions.size());
  std::iota(order.rbegin(), order.rend(), 0);
  if (Below(2) == 0) std::shuffle(order.begin(), order.end(), seeded);
  int step = 1;
  for (const std::size_t index : order) {
    step += Below(4) == 0 ? 1 + Below(2) : 0;
    dimensions[index].*stride = Below(6) == 0 ? -step : step;
    step *= std::max(dimensions[index].n, 1);
  }
  return 2 * step;
}

struct Problem {
  int rank = Below(12) == 0 ? 0 : 1 + Below(3), loop_rank = Below(3);
  std::vector<fftw_iodim> dimensions;
  std::vector<fftw_r2r_kind> kinds;
  bool is_in_place = Below(3) == 0, is_ours = true;
  int size = 0;

  Problem() {
    const int lengths[] = {1, 2, 3, 4, 5, 8, 8, 9, 16, 17, 30, 32, 49, 64, 101, 256, 1000};
    for (int room = 20000, i = 0; i < rank + loop_rank; ++i) {
      const int n = std::min(room, lengths[Below(17)]);
      dimensions.push_back({Below(60) == 0 ? 0 : n, 0, 0});
      room /= n;
      if (i < rank) kinds.push_back(static_cast<fftw_r2r_kind>(Below(3) == 0 ? Below(3) : 3 + Below(8)));
      is_ours = is_ours && (i >= rank || kinds.back() != FFTW_DHT);
    }
    // A mere copy with several loops is FFTW's.
    const auto is_long = [](const fftw_iodim& dimension) { return dimension.n > 1; };
    const auto is_empty = [](const fftw_iodim& dimension) { return dimension.n == 0; };
    if (std::none_of(dimensions.begin(), dimensions.begin() + rank, is_long) &&
        std::none_of(dimensions.begin(), dimensions.end(), is_empty) &&
        std::count_if(dimensions.begin(), dimensions.end(), is_long) > 1)
      is_ours = false;
    size = ChooseStrides(dimensions, &fftw_iodim::os);
    for (fftw_iodim& dimension : dimensions) dimension.is = dimension.os;
    if (is_in_place) return;
    size = std::max(size, ChooseStrides(dimensions, &fftw_iodim::is));
    for (fftw_iodim& dimension : dimensions) dimension.is = Below(10) == 0 ? 0 : dimension.is;
  }
};

bool AreClose(const std::vector<Real>& ours, const std::vector<Real>& theirs) {
  double error = 0;
  double energy = 0;
  for (std::size_t i = 0; i < ours.size(); ++i) {
    error += std::pow(ours[i] - theirs[i], 2);
    energy += std::pow(theirs[i], 2);
  }
  return std::sqrt(error) <= 12 * std::numeric_limits<Real>::epsilon() * std::sqrt(energy);
}

// Null if all is well.
const char* Try(const Problem& problem, int& served, int& forwarded) {
  std::vector<Real> x(static_cast<std::size_t>(problem.size));
  for (Real& value : x) value = static_cast<Real>(Below(2001) - 1000) / 1000;
  std::vector<Real> ours = x;
  std::vector<Real> theirs = x;
  const auto at = [&](std::vector<Real>& array) { return array.data() + problem.size / 2; };
  const auto in = [&](std::vector<Real>& out) { return at(problem.is_in_place ? out : x); };
  const auto plan_with = [&](auto planner, const auto& dimensions, std::vector<Real>& out) {
    return planner(problem.rank, dimensions.data(), problem.loop_rank, dimensions.data() + problem.rank, in(out),
                   at(out), problem.kinds.data(), FFTW_ESTIMATE | FFTW_UNALIGNED | FFTW_PRESERVE_INPUT);
  };
  std::vector<fftw_iodim64> wide;
  for (const fftw_iodim& dimension : problem.dimensions) wide.push_back({dimension.n, dimension.is, dimension.os});
  X(plan)
  plan =
      Below(2) == 0 ? plan_with(X(plan_guru_r2r), problem.dimensions, ours) : plan_with(X(plan_guru64_r2r), wide, ours);
  X(plan) peer = plan_with(REAL(plan_guru_r2r), problem.dimensions, theirs);
  if (plan == nullptr || peer == nullptr) return plan == peer ? nullptr : "only one of them has a plan";
  char* text = X(sprint_plan)(plan);
  const bool is_served = std::strstr(text, "simdct") != nullptr;
  std::free(text);
  if (is_served != problem.is_ours) return "the wrong library made the plan";
  ++(is_served ? served : forwarded);
  std::vector<Real> other = ours;
  X(execute)(plan);
  X(execute_r2r)(plan, in(other), at(other));
  REAL(execute)(peer);
  X(destroy_plan)(plan);
  X(destroy_plan)(peer);
  return !AreClose(ours, theirs) ? "the results differ" : other != ours ? "new arrays get other results" : nullptr;
}

}  // namespace

int main() {
  int served = 0;
  int forwarded = 0;
  for (int round = 0; round < 1500; ++round) {
    if (const char* fault = Try(Problem(), served, forwarded)) {
      std::printf("round %d: %s\n", round, fault);
      return 1;
    }
  }
  std::printf("expected: served %d plans, forwarded %d\n", served, forwarded);
}
