#include "ipp_peer.h"

#ifdef SIMDCT_HAS_IPP
#include <ipp.h>

#include <algorithm>
#include <array>

#include "harness.h"
#include "ipp_memory.h"
#endif

namespace simdct::bench {

#ifdef SIMDCT_HAS_IPP

namespace {

// `prepare` returns a callable that transforms `size` values.
template <class T, class Prepare>
void RegisterChecked(const std::string& name, const std::vector<Axis>& axes, std::size_t size, Prepare prepare) {
  Register(name, [=] {
    const std::size_t total = size * (axes[0].kind == Kind::none ? axes[0].n : 1);
    Buffers<T> buffers(total, total);
    Buffer<T> expected(total);
    Plan<T>(axes, {Norm::ortho}).execute(buffers.in.data(), expected.data());
    const auto run = [size, total](auto& transform, Buffers<T>& data) {
      for (std::size_t first = 0; first < total; first += size)
        transform(data.in.data() + first, data.out.data() + first);
    };
    auto transform = prepare();
    run(transform, buffers);
    Require(buffers.out, expected, name);
    return [run, kept = std::move(transform), held = std::move(buffers)]() mutable { run(kept, held); };
  });
}

template <class T, class Spec, auto kGetSize, auto kInit, auto kRun>
void RegisterLine(const std::string& name, const std::vector<Axis>& axes) {
  RegisterChecked<T>(name, axes, axes.back().n, [n = static_cast<int>(axes.back().n)] {
    IppMemory memory(kGetSize, n, ippAlgHintNone);
    Spec* spec = nullptr;
    Check(kInit(&spec, n, ippAlgHintNone, memory.tables(), memory.workshop()));
    Ipp8u* scratch = memory.scratch();
    return [spec, scratch, held = std::move(memory)](const T* in, T* out) { kRun(in, out, spec, scratch); };
  });
}

template <class T, class Spec, auto kGetSize, auto kInit, auto kRun>
void RegisterLineUsedOnce(const std::string& name, std::size_t size) {
  RegisterChecked<T>(name, {{Kind::dct2, size}}, size, [n = static_cast<int>(size)] {
    return [n](const T* in, T* out) {
      std::array<int, 3> sizes{};
      Check(kGetSize(n, ippAlgHintNone, sizes.data(), &sizes[1], &sizes[2]));
      // IppMemory would charge IPP for clearing the memory.
      using Memory = std::unique_ptr<Ipp8u, void (*)(void*)>;
      const Memory tables(ippsMalloc_8u(sizes[0]), ippsFree);
      const Memory shared(ippsMalloc_8u(std::max(sizes[1], sizes[2])), ippsFree);
      Spec* spec = nullptr;
      Check(kInit(&spec, n, ippAlgHintNone, tables.get(), shared.get()));
      Check(kRun(in, out, spec, shared.get()));
    };
  });
}

template <class Spec, auto kGetSize, auto kInit, auto kRun, auto kRun8x8>
void RegisterSquare(const std::string& name, const std::vector<Axis>& axes) {
  const std::size_t n = axes.back().n;
  if (n == 8)
    return RegisterChecked<float>(name, axes, 64, [] { return [](const float* in, float* out) { kRun8x8(in, out); }; });
  RegisterChecked<float>(name, axes, n * n, [side = static_cast<int>(n)] {
    IppMemory memory(kGetSize, IppiSize{side, side});
    auto* spec = reinterpret_cast<Spec*>(memory.tables());
    Check(kInit(spec, IppiSize{side, side}, memory.workshop()));
    Ipp8u* scratch = memory.scratch();
    return [=, held = std::move(memory)](const float* in, float* out) {
      kRun(in, 4 * side, out, 4 * side, spec, scratch);
    };
  });
}

}  // namespace

std::string IppVersion() { return std::string(ippsGetLibVersion()->Version) + " " + ippsGetLibVersion()->Name; }

template <class T>
void RegisterIpp(const std::string& name, const std::vector<Axis>& axes) {
  const Kind kind = axes.back().kind;
  if (kind == Kind::dct4 && axes.size() == 1) RegisterIppDct4<T>(name, axes[0].n);
  if (kind != Kind::dct2 && kind != Kind::dct3) return;
  const bool forward = kind == Kind::dct2;
  const std::size_t rank = axes.size() - (axes[0].kind == Kind::none ? 1 : 0);
  if constexpr (std::is_same_v<T, double>) {
    if (rank == 1 && forward)
      RegisterLine<T, IppsDCTFwdSpec_64f, ippsDCTFwdGetSize_64f, ippsDCTFwdInit_64f, ippsDCTFwd_64f>(name, axes);
    if (rank == 1 && !forward)
      RegisterLine<T, IppsDCTInvSpec_64f, ippsDCTInvGetSize_64f, ippsDCTInvInit_64f, ippsDCTInv_64f>(name, axes);
  } else {
    if (rank == 1 && forward)
      RegisterLine<T, IppsDCTFwdSpec_32f, ippsDCTFwdGetSize_32f, ippsDCTFwdInit_32f, ippsDCTFwd_32f>(name, axes);
    if (rank == 1 && !forward)
      RegisterLine<T, IppsDCTInvSpec_32f, ippsDCTInvGetSize_32f, ippsDCTInvInit_32f, ippsDCTInv_32f>(name, axes);
    if (rank == 2 && forward)
      RegisterSquare<IppiDCTFwdSpec_32f, ippiDCTFwdGetSize_32f, ippiDCTFwdInit_32f, ippiDCTFwd_32f_C1R,
                     ippiDCT8x8Fwd_32f_C1>(name, axes);
    if (rank == 2 && !forward)
      RegisterSquare<IppiDCTInvSpec_32f, ippiDCTInvGetSize_32f, ippiDCTInvInit_32f, ippiDCTInv_32f_C1R,
                     ippiDCT8x8Inv_32f_C1>(name, axes);
  }
}

template <class T>
void RegisterIppUsedOnce(const std::string& name, std::size_t n) {
  if constexpr (std::is_same_v<T, double>) {
    RegisterLineUsedOnce<T, IppsDCTFwdSpec_64f, ippsDCTFwdGetSize_64f, ippsDCTFwdInit_64f, ippsDCTFwd_64f>(name, n);
  } else {
    RegisterLineUsedOnce<T, IppsDCTFwdSpec_32f, ippsDCTFwdGetSize_32f, ippsDCTFwdInit_32f, ippsDCTFwd_32f>(name, n);
  }
}

#else

std::string IppVersion() { return "skipped, as it is not installed"; }

template <class T>
void RegisterIpp(const std::string& /*name*/, const std::vector<Axis>& /*axes*/) {}

template <class T>
void RegisterIppUsedOnce(const std::string& /*name*/, std::size_t /*n*/) {}

#endif

template void RegisterIpp<float>(const std::string&, const std::vector<Axis>&);
template void RegisterIpp<double>(const std::string&, const std::vector<Axis>&);
template void RegisterIppUsedOnce<float>(const std::string&, std::size_t);
template void RegisterIppUsedOnce<double>(const std::string&, std::size_t);

}  // namespace simdct::bench
