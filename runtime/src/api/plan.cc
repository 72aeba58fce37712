#include "simdct/plan.hpp"

#include <array>
#include <utility>

#include "api/request.h"
#include "base/refuse.h"
#include "base/scratch.h"
#include "loops/threads.h"

namespace simdct {
namespace {

template <class T>
struct RealOf {
  using Type = T;
};

template <class T>
struct RealOf<std::complex<T>> {
  using Type = T;
};

template <class T>
using Real = typename RealOf<T>::Type;

template <class T>
constexpr std::size_t kParts = std::is_same_v<T, Real<T>> ? 1 : 2;

template <class T>
Real<T>* Parts(T* values) {
  return reinterpret_cast<Real<T>*>(values);
}

template <class T>
const Real<T>* Parts(const T* values) {
  return reinterpret_cast<const Real<T>*>(values);
}

template <class T>
detail::Request<Real<T>> RequestFor(detail::Span<const Axis> axes, const Options& options) {
  return {axes, kParts<T>, options};
}

}  // namespace

std::vector<std::string> targets() {
  std::vector<std::string> names;
  for (const detail::Target& target : detail::UsableTargets()) names.emplace_back(target.name);
  return names;
}

template <class T>
class Plan<T>::Impl {
 public:
  using Step = detail::Step<Real<T>>;

  // `built` is the request's tree, if that exists already.
  Impl(const detail::Request<Real<T>>& checked, std::size_t most_threads, ParallelFor host,
       const std::shared_ptr<const Step>& built = nullptr)
      : is_empty(checked.layout().is_empty()),
        allows_in_place(checked.layout().ObstacleToInPlace().empty()),
        request(checked),
        threads(most_threads),
        parallel_for(std::move(host)),
        tree(built ? built : checked.Build()),
        threaded(detail::MakeThreaded(*tree, checked.values(), threads, parallel_for)) {
    step = threaded ? threaded.get() : tree.get();
  }

  const Step* step;
  bool is_empty, allows_in_place;
  detail::Request<Real<T>> request;
  std::size_t threads;
  ParallelFor parallel_for;
  std::shared_ptr<const Step> tree;
  detail::StepPtr<Real<T>> threaded;
};

template <class T>
Plan<T>::Plan(Kind kind, std::size_t n, const Options& options)
    : impl_(std::make_shared<Impl>(RequestFor<T>(std::array{Axis{kind, n}}, options), options.threads,
                                   options.parallel_for)) {}

template <class T>
Plan<T>::Plan(const std::vector<Axis>& axes, const Options& options)
    : impl_(std::make_shared<Impl>(RequestFor<T>({axes.data(), axes.size()}, options), options.threads,
                                   options.parallel_for)) {}

template <class T>
void Plan<T>::execute(const T* in, T* out) const {
  if (in == nullptr || out == nullptr || (in == out && !impl_->allows_in_place)) {
    if (impl_->is_empty) return;
    detail::CheckNotNull(in, "in");
    detail::CheckNotNull(out, "out");
    detail::Refuse(
        "in and out are the same pointer, which needs equal in_stride and out_stride on every axis, and inputs that do "
        "not overlap, but " +
        impl_->request.layout().ObstacleToInPlace());
  }
  const auto* step = impl_->step;
  detail::WithOwnScratch<Real<T>>(step->scratch_size(),
                                  [=](Real<T>* scratch) { step->Run(Parts(in), Parts(out), scratch); });
}

template <class T>
void Plan<T>::execute(const T* in, T* out, T* scratch) const noexcept {
  impl_->step->Run(Parts(in), Parts(out), detail::AlignUp(Parts(scratch)));
}

template <class T>
std::size_t Plan<T>::scratch_size() const {
  return detail::DivideUp(detail::UnalignedScratchSize<Real<T>>(impl_->step->scratch_size()), kParts<T>);
}

template <class T>
const std::vector<Axis>& Plan<T>::axes() const {
  return impl_->request.layout().axes();
}

template <class T>
bool Plan<T>::allows_in_place() const {
  return impl_->allows_in_place;
}

template <class T>
Plan<T> Plan<T>::inverse() const {
  Plan result = *this;
  result.impl_ = std::make_shared<Impl>(impl_->request.Inverse(), impl_->threads, impl_->parallel_for,
                                        impl_->request.IsOwnInverse() ? impl_->tree : nullptr);
  return result;
}

template <class T>
Plan<T> Plan<T>::with_threads(std::size_t threads, const ParallelFor& parallel_for) const {
  Plan result = *this;
  result.impl_ = std::make_shared<Impl>(impl_->request, threads, parallel_for, impl_->tree);
  return result;
}

template <class T>
std::string Plan<T>::describe() const {
  return std::string(impl_->request.target().name) + ": " + impl_->step->Describe();
}

template class Plan<float>;
template class Plan<double>;
template class Plan<std::complex<float>>;
template class Plan<std::complex<double>>;

}  // namespace simdct
