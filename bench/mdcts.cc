// The MDCT beside FFmpeg's av_tx. That has no window, so the windowed forms are set beside its bare ones.

#include <string>
#include <vector>

#include "harness.h"
#include "support/av_tx_peer.h"

namespace simdct::bench {
namespace {

enum class Form { forward, inverse_half, windowed_forward, windowed_inverse };

template <class T, Form kForm>
struct MdctCase {
  static constexpr bool kInverse = kForm == Form::inverse_half || kForm == Form::windowed_inverse;
  static constexpr bool kWindowed = kForm == Form::windowed_forward || kForm == Form::windowed_inverse;

  std::size_t n;

  std::size_t in_size() const { return kInverse ? n : 2 * n; }
  std::size_t out_size() const { return kForm == Form::windowed_inverse ? 2 * n : n; }

  test::AvTxMdct<T> Peer() const {
    return {n, kInverse, kInverse ? -2 / static_cast<T>(n) : T{1},
            kForm == Form::windowed_inverse ? std::uint64_t{AV_TX_FULL_IMDCT} : 0};
  }

  // FFmpeg 8.1's inverse of 180 is far from the defining sum, and a wrong result has no speed.
  bool HasPeer() const { return !kInverse || n != 180; }

  Buffer<T> Expected(const std::vector<T>& window) const {
    Buffers<T> buffers(in_size(), out_size());
    if (!HasPeer()) {
      Mdct<T>(n, {1, 1, 1, "SCALAR"}).inverse_half(buffers.in.data(), buffers.out.data());
      return std::move(buffers.out);
    }
    for (std::size_t j = 0; j < window.size() && !kInverse; ++j) buffers.in.data()[j] *= window[j];
    Peer()(buffers.in.data(), buffers.out.data());
    for (std::size_t j = 0; j < window.size() && kInverse; ++j) buffers.out.data()[j] *= window[j];
    return std::move(buffers.out);
  }

  static void Run(const Mdct<T>& mdct, Buffers<T>& buffers) {
    if constexpr (!kInverse) mdct.forward(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
    if constexpr (kForm == Form::inverse_half)
      mdct.inverse_half(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
    if constexpr (kForm == Form::windowed_inverse)
      mdct.inverse(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
  }

  auto PrepareSimdct(const std::string& name, const std::string& target) const {
    const MdctOptions options{1, 1, 1, target};
    const Mdct<T> mdct = kWindowed ? Mdct<T>(n, sine_window<T>(2 * n), options) : Mdct<T>(n, options);
    Buffers<T> buffers(in_size(), out_size(), mdct.scratch_size());
    Run(mdct, buffers);
    Require(buffers.out, Expected(mdct.window()), name);
    return [mdct, held = std::move(buffers)]() mutable { Run(mdct, held); };
  }

  void RegisterAs(const std::string& label, const std::string& suite = "mdct") const {
    const std::string prefix = Name(suite, label, kPrecision<T>, std::to_string(n));
    for (const std::string& target : targets()) {
      Register(prefix + target, [self = *this, prefix, target] { return self.PrepareSimdct(prefix + target, target); });
    }
    if (!HasPeer()) return;
    Register(prefix + "av_tx", [self = *this] {
      return [peer = self.Peer(), held = Buffers<T>(self.in_size(), self.out_size())]() mutable {
        peer(held.in.data(), held.out.data());
      };
    });
  }
};

template <class T>
void RegisterSizes() {
  for (const std::size_t n : {120U, 128U, 240U, 256U, 480U, 512U, 960U, 1024U, 1920U, 2048U}) {
    MdctCase<T, Form::forward>{n}.RegisterAs("forward");
    MdctCase<T, Form::inverse_half>{n}.RegisterAs("inverse_half");
    MdctCase<T, Form::windowed_forward>{n}.RegisterAs("windowed forward");
    MdctCase<T, Form::windowed_inverse>{n}.RegisterAs("windowed inverse");
  }
  // The short lengths of Opus and LC3, and the powers of two above them.
  for (const std::size_t n : {60U, 64U, 80U, 120U, 128U, 160U, 180U, 240U, 256U}) {
    MdctCase<T, Form::forward>{n}.RegisterAs("forward", "short_mdct");
    MdctCase<T, Form::inverse_half>{n}.RegisterAs("inverse_half", "short_mdct");
  }
}

// Its half inverse is one DCT-IV.
template <class T>
void RegisterAsDct4() {
  for (std::size_t n = 16; n <= 65536; n *= 2) {
    Register(Name("powers", "dct4", kPrecision<T>, std::to_string(n)) + "av_tx", [n] {
      return [peer = test::AvTxMdct<T>(n, true, 1, 0), held = Buffers<T>(n, n)]() mutable {
        peer(held.in.data(), held.out.data());
      };
    });
  }
}

}  // namespace

void RegisterMdcts() {
  RegisterSizes<float>();
  RegisterSizes<double>();
  RegisterAsDct4<float>();
  RegisterAsDct4<double>();
}

}  // namespace simdct::bench
