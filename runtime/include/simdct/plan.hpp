// Discrete cosine and sine transforms of any length, along any axes of an array.

#ifndef SIMDCT_PLAN_HPP_
#define SIMDCT_PLAN_HPP_

#include <complex>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include "simdct/export.h"

namespace simdct {

// X[k] = sum over j of w(j+a) x[j] f(pi (j+a)(k+b) / D), where f is cos or sin, and w halves a sample
// at 0 or D. The manual's page of definitions gives a, b and D for each kind.
enum class Kind {
  none,  // an axis that is only looped over
  dct1,
  dct2,
  dct3,
  dct4,
  dct5,
  dct6,
  dct7,
  dct8,
  dst1,
  dst2,
  dst3,
  dst4,
  dst5,
  dst6,
  dst7,
  dst8,
  // For a periodic axis: the real DFT, as FFTW's R2HC. Its results are in the halfcomplex order, which has the real
  // parts of bins 0 to n/2, and then the imaginary parts from bin (n - 1)/2 down to 1.
  r2hc,
  hc2r,  // the way back, as FFTW's HC2R
};

// Applied per transformed axis. For r2hc and hc2r, plain and fftw both give FFTW's result, and symmetric gives that
// over sqrt(n).
enum class Norm {
  plain,      // the sum itself
  fftw,       // twice the sum, as FFTW and SciPy's default
  symmetric,  // sqrt(2/D) times the sum
  ortho,      // an orthogonal matrix, as SciPy's norm="ortho"
};

// A host's own threads. It calls `work` with each index below `count`, at once or in turn, and returns when all those
// calls have. If it throws instead, the caller's thread waits for the calls that have begun, and finishes the job. A
// call that begins later does nothing; `work` stays valid for it as long as the plan does.
using ParallelFor = std::function<void(std::size_t count, const std::function<void(std::size_t index)>& work)>;

struct Options {
  Norm norm = Norm::plain;
  double scale = 1;            // applied once, on top of the norm; may be negative
  std::string target{};        // one of targets(); empty picks the best
  std::size_t threads = 1;     // the most that one call may use, the caller's included; 0 means one per usable CPU
  ParallelFor parallel_for{};  // if empty, a call starts and joins its own threads
};

// As an in_stride: every index reads the same element. NumPy and FFTW say that with 0, which here means packed.
inline constexpr std::ptrdiff_t kBroadcast = PTRDIFF_MIN;

struct Axis {
  Kind kind;
  std::size_t n;
  // In elements; may be negative. 0 means packed: the next axis's n times its stride, and 1 on the last axis.
  // A broadcast axis does not count as the next one.
  std::ptrdiff_t in_stride = 0, out_stride = 0;
  // Write only the first `keep` outputs of a transformed axis; 0 means all n. The output then has that many elements
  // on this axis. The plan's inverse() reads that many, takes the rest as zero, and writes n values.
  // r2hc and hc2r refuse it.
  std::size_t keep = 0;
};

// The SIMD targets that are built in and run on this CPU, best first, by Highway's names.
SIMDCT_API std::vector<std::string> targets();

// The least length from n up whose D, or n if it is periodic, has no prime factor above 5. Types V to VIII get n
// itself. Throws std::invalid_argument if none is within the limit.
SIMDCT_API std::size_t next_fast_size(Kind kind, std::size_t n);

// What a transform and then its inverse kind multiply by, with Norm::fftw: 2 D, or n for r2hc and hc2r, or 1 for none.
// Throws std::invalid_argument for a length that no plan has.
SIMDCT_API std::size_t logical_size(Kind kind, std::size_t n);

// A prepared transform: immutable, cheap to copy, and safe to run from many threads at once.
template <class T>
class SIMDCT_API Plan {
  static_assert(std::is_same_v<T, float> || std::is_same_v<T, double> || std::is_same_v<T, std::complex<float>> ||
                    std::is_same_v<T, std::complex<double>>,
                "simdct::Plan takes float, double, std::complex<float> or std::complex<double>");

 public:
  // Both throw std::invalid_argument for a bad request, and std::bad_alloc.
  Plan(Kind kind, std::size_t n, const Options& options = {});
  explicit Plan(const std::vector<Axis>& axes, const Options& options = {});  // outermost axis first

  // Moving copies, so that no plan is ever empty.
  Plan(const Plan&) = default;
  Plan& operator=(const Plan&) = default;
  ~Plan() = default;

  // `in` and `out` point to the elements whose indices are all 0. They are the same pointer, if the two
  // layouts are the same, or do not overlap. This form allocates only if the scratch exceeds 32 KiB, and
  // throws std::invalid_argument for a null pointer, or for `in == out` with different layouts.
  void execute(const T* in, T* out) const;
  // Never checks, and on one thread never allocates or locks. `scratch` holds scratch_size() elements, at any
  // alignment.
  void execute(const T* in, T* out, T* scratch) const noexcept;
  std::size_t scratch_size() const;

  // As they were given, with each packed stride worked out unless the array is empty. An inverse has the inverse
  // kinds and the strides exchanged, and its `keep` counts inputs. The list dies with the plan, so name a temporary
  // plan before you loop over its axes.
  const std::vector<Axis>& axes() const SIMDCT_BORROWED;
  // Whether `in` may be `out`.
  bool allows_in_place() const;

  // Undoes this plan exactly: norm, scale and strides included. What `keep` left out is lost.
  Plan inverse() const;
  // The same plan with other threads. It shares the tables, and gives the same bits.
  Plan with_threads(std::size_t threads, const ParallelFor& parallel_for = {}) const;
  // The target and the codelets that it chains, for people to read. The wording may change.
  std::string describe() const;

 private:
  class SIMDCT_PRIVATE Impl;
  std::shared_ptr<const Impl> impl_;
};

}  // namespace simdct

#endif
