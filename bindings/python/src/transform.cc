// Turns two arrays into a plan's axes, and runs it.

#include "transform.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>

#include "cache.h"
#include "gil.h"
#include "module.h"

namespace simdct::python {
namespace {

// The library gives a thread no fewer real values than this, and a complex element has two.
constexpr std::size_t kLeastSharedSize = std::size_t{1} << 17;

Options OptionsFor(const Request& request, double periods, std::size_t threads) {
  if (request.orthogonalize) {
    return {Norm::ortho,
            request.power == 1   ? 1
            : request.power == 0 ? std::sqrt(periods)
                                 : 1 / std::sqrt(periods),
            "", threads};
  }
  return {request.power == 1 ? Norm::symmetric : Norm::fftw, request.power == 2 ? 1 / periods : 1, "", threads};
}

// Joins the loops that continue each other, and puts the shortest first.
void Merge(std::vector<Loop>& loops) {
  std::sort(loops.begin(), loops.end(), [](const Loop& a, const Loop& b) { return std::abs(a.out) > std::abs(b.out); });
  for (std::size_t i = loops.size(); i-- > 1;) {
    const auto n = static_cast<std::ptrdiff_t>(loops[i].n);
    if (loops[i - 1].in != n * loops[i].in || loops[i - 1].out != n * loops[i].out) continue;
    loops[i - 1] = {loops[i - 1].n * loops[i].n, loops[i].in, loops[i].out};
    loops.erase(loops.begin() + static_cast<std::ptrdiff_t>(i));
  }
  std::sort(loops.begin(), loops.end(), [](const Loop& a, const Loop& b) { return a.n < b.n; });
}

Axis AxisOf(Kind kind, const Loop& loop, std::size_t kept) {
  return {kind, loop.n, loop.in != 0 ? loop.in : kBroadcast, loop.out, kept < loop.n ? kept : 0};
}

// Here `keep` counts the inputs, and the rest are zeros. So this is the inverse of a plan that keeps its first outputs.
template <class T>
Plan<T> PaddingPlan(std::vector<Axis> axes, Request request, double periods, std::size_t threads) {
  request.power = 2 - request.power;
  for (Axis& axis : axes) axis = {InverseKind(axis.kind), axis.n, axis.out_stride, axis.in_stride, axis.keep};
  return Plan<T>(axes, OptionsFor(request, periods, threads)).inverse();
}

template <class T>
bool Run(const Array& in, const Array& out, const Request& request) {
  if (!in.IsArrayOf<T>() || !out.IsArrayOf<T>() || in.format() != out.format()) return false;
  std::vector<Axis> axes;
  std::vector<Loop> loops;
  axes.reserve(kMostAxes);
  if (in.is_complex()) loops.push_back({2, 1, 1});
  double periods = 1;
  bool is_in_place = in.data<T>() == out.data<T>();
  const bool pads = out.size() > in.size();
  const Array& whole = pads ? out : in;
  const Array& part = pads ? in : out;
  for (std::size_t i = 0; i < in.rank(); ++i) {
    const bool is_transformed = (request.transformed >> i & 1) != 0;
    if (is_transformed ? part.length(i) > whole.length(i) : out.length(i) != in.length(i))
      throw std::invalid_argument("the shapes differ");
    if (out.length(i) > 1 && out.stride<T>(i) == 0)
      throw std::invalid_argument("out has elements that share their memory, along axis " + std::to_string(i));
    const Loop loop{whole.length(i), in.length(i) > 1 ? in.stride<T>(i) : 1, out.length(i) > 1 ? out.stride<T>(i) : 1};
    is_in_place = is_in_place && loop.in == loop.out && loop.n == part.length(i);
    if (is_transformed) {
      axes.push_back(AxisOf(request.kind, loop, part.length(i)));
      periods *= static_cast<double>(logical_size(request.kind, loop.n));
    } else if (loop.n != 1) {
      loops.push_back(loop);
    }
  }
  if (!is_in_place && in.MayOverlap(out)) return false;
  // The plan takes the longest loops, and any that it has no room for stay out here.
  for (Merge(loops); !loops.empty() && axes.size() < kMostAxes; loops.pop_back())
    axes.push_back(AxisOf(Kind::none, loops.back(), loops.back().n));

  // The usable CPUs may change between calls, so a kept plan must not hold their count.
  const bool uses_all_cpus = request.threads == 0;
  const std::size_t threads = uses_all_cpus ? 1 : request.threads;
  auto plan = Cached<Plan<T>>(
      bindings::CacheKey().Add('p', sizeof(T), request.power, request.orthogonalize, pads, threads).AddAxes(axes),
      bindings::TableBytes<T>(axes), [&] {
        return pads ? PaddingPlan<T>(axes, request, periods, threads)
                    : Plan<T>(axes, OptionsFor(request, periods, threads));
      });
  if (uses_all_cpus && whole.size() >= kLeastSharedSize) plan = std::make_shared<const Plan<T>>(plan->with_threads(0));
  // Handing the GIL over and waiting for it would take longer than the shortest transforms do.
  std::optional<ReleasedGil> released;
  if (whole.size() >= 1024) released.emplace();
  ForEachTurn(loops, in.data<const T>(), out.data<T>(), [&](const T* from, T* to) { plan->execute(from, to); });
  return true;
}

bool TransformObjects(nb::handle x, nb::handle result, int kind, std::uint64_t transformed, int power,
                      bool orthogonalize, std::size_t threads) {
  const Array in(x, false);
  const Array out(result, true);
  if (kind < 1 || kind > static_cast<int>(Kind::hc2r) || in.rank() != out.rank())
    throw std::invalid_argument("the kind or the rank is wrong");
  if (out.size() == 0) return true;
  if (in.size() == 0) throw std::invalid_argument("the input is empty");
  return Transform(in, out, {static_cast<Kind>(kind), transformed, power, orthogonalize, threads});
}

}  // namespace

bool Transform(const Array& in, const Array& out, const Request& request) {
  return in.format().back() == 'f' ? Run<float>(in, out, request) : Run<double>(in, out, request);
}

Kind InverseKind(Kind kind) { return Plan<float>(kind, 2).inverse().axes()[0].kind; }

void BindTransform(nb::module_& module) { module.def("transform", &TransformObjects); }

}  // namespace simdct::python
