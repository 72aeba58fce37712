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

/// The transform along one axis. A DCT or DST is this sum, where f is cos or sin, and w halves a sample at 0 or D:
///
///     X[k] = sum over j of w(j+a) x[j] f(pi (j+a)(k+b) / D)
///
/// The manual's page of definitions gives a, b and D for each kind.
enum class Kind {
  none,  ///< An axis that is only looped over.
  dct1,  ///< The DCT-I, of at least 2 values.
  dct2,  ///< The DCT-II, which is the usual DCT.
  dct3,  ///< The DCT-III, which undoes the DCT-II.
  dct4,  ///< The DCT-IV.
  dct5,  ///< The DCT-V.
  dct6,  ///< The DCT-VI.
  dct7,  ///< The DCT-VII.
  dct8,  ///< The DCT-VIII.
  dst1,  ///< The DST-I.
  dst2,  ///< The DST-II.
  dst3,  ///< The DST-III.
  dst4,  ///< The DST-IV.
  dst5,  ///< The DST-V.
  dst6,  ///< The DST-VI.
  dst7,  ///< The DST-VII.
  dst8,  ///< The DST-VIII.
  /// The real DFT of a periodic axis, as FFTW's R2HC. Its results are in the halfcomplex order: the real parts of
  /// bins 0 to n/2, and then the imaginary parts from bin (n - 1)/2 down to 1.
  r2hc,
  hc2r,  ///< The way back from r2hc, as FFTW's HC2R.
};

/// The factor of each transformed axis. For r2hc and hc2r, `plain` and `fftw` both give FFTW's result, and
/// `symmetric` gives that over sqrt(n).
enum class Norm {
  plain,      ///< The sum itself.
  fftw,       ///< Twice the sum, as in FFTW and as SciPy's default.
  symmetric,  ///< sqrt(2/D) times the sum.
  ortho,      ///< An orthogonal matrix, as SciPy's `norm="ortho"`.
};

/// A host's own threads. It calls `work` with each index below `count`, at once or in turn, and returns when all
/// those calls have. If it throws instead, the caller's thread waits for the calls that have begun, and finishes
/// the job. A call that begins later does nothing; `work` stays valid for it as long as the plan does.
using ParallelFor = std::function<void(std::size_t count, const std::function<void(std::size_t index)>& work)>;

/// The options of a Plan.
struct Options {
  Norm norm = Norm::plain;     ///< The factor of each transformed axis.
  double scale = 1;            ///< Applied once, on top of the norm. It may be negative.
  std::string target{};        ///< One of targets(). Empty picks the best.
  std::size_t threads = 1;     ///< The most that a call may use, with the caller's. 0 means one per usable CPU.
  ParallelFor parallel_for{};  ///< If this is empty, a call starts and joins its own threads.
};

/// As an `in_stride`, it makes every index read the same element. NumPy and FFTW say that with 0, which here means
/// packed.
inline constexpr std::ptrdiff_t kBroadcast = PTRDIFF_MIN;

/// One axis of an array. A list of axes starts with the outermost.
struct Axis {
  Kind kind;      ///< The transform along this axis.
  std::size_t n;  ///< Its length.
  /// The step between two inputs, in elements. It may be negative. 0 means packed: the next axis's n times its
  /// stride, and 1 on the last axis. A broadcast axis does not count as the next one.
  std::ptrdiff_t in_stride = 0;
  std::ptrdiff_t out_stride = 0;  ///< The same for the output.
  /// Writes only the first `keep` outputs of a transformed axis; 0 means all n. The output then has that many
  /// elements on this axis. The plan's inverse reads that many, takes the rest as zero, and writes n values. r2hc
  /// and hc2r refuse it.
  std::size_t keep = 0;
};

/// The instruction sets that are built in and run on this CPU, best first. `AVX3` means AVX-512.
SIMDCT_API std::vector<std::string> targets();

/// The least length from n up whose D has no prime factor above 5. A periodic kind goes by n itself. Types V to
/// VIII get n back. Throws std::invalid_argument if no such length is within the limit.
SIMDCT_API std::size_t next_fast_size(Kind kind, std::size_t n);

/// What a transform and then its inverse kind multiply by, in FFTW's norm. That is 2D, or n for a periodic kind, or
/// 1 for no transform. Throws std::invalid_argument for a length that no plan has.
SIMDCT_API std::size_t logical_size(Kind kind, std::size_t n);

/// A prepared transform. It is immutable, cheap to copy, and safe to run from many threads at once. `T` is float,
/// double, or a std::complex of one of those.
template <class T>
class SIMDCT_API Plan {
  static_assert(std::is_same_v<T, float> || std::is_same_v<T, double> || std::is_same_v<T, std::complex<float>> ||
                    std::is_same_v<T, std::complex<double>>,
                "simdct::Plan takes float, double, std::complex<float> or std::complex<double>");

 public:
  /// One contiguous transform. Throws std::invalid_argument for a bad request, and std::bad_alloc.
  Plan(Kind kind, std::size_t n, const Options& options = {});
  /// An array of any layout, with the outermost axis first. It throws likewise.
  explicit Plan(const std::vector<Axis>& axes, const Options& options = {});

  /// Shares the tables. Moving copies too, so that no plan is ever empty.
  Plan(const Plan&) = default;
  /// Shares the tables, as a copy does.
  Plan& operator=(const Plan&) = default;
  /// The last copy frees the tables.
  ~Plan() = default;

  /// Runs the transform. `in` and `out` point to the elements whose indices are all 0. They are the same pointer,
  /// if the two layouts are the same, or do not overlap. This form allocates only if the scratch exceeds 32 KiB. It
  /// throws std::invalid_argument for a null pointer, or for `in == out` with different layouts.
  void execute(const T* in, T* out) const;
  /// The same with `scratch` of scratch_size() elements, at any alignment. This form never checks. On one thread it
  /// never allocates or locks.
  void execute(const T* in, T* out, T* scratch) const noexcept;
  /// The working memory of a call, in elements.
  std::size_t scratch_size() const;

  /// The axes as they were given, with each packed stride worked out unless the array is empty. An inverse has the
  /// inverse kinds and the strides exchanged, and its `keep` counts inputs. The list dies with the plan, so name a
  /// temporary plan before you loop over its axes.
  const std::vector<Axis>& axes() const SIMDCT_BORROWED;
  /// Whether `in` may be `out`.
  bool allows_in_place() const;

  /// Makes a plan that undoes this one exactly: norm, scale and strides included. What `keep` left out is lost.
  Plan inverse() const;
  /// The same plan with other threads. It shares the tables, and gives the same bits.
  Plan with_threads(std::size_t threads, const ParallelFor& parallel_for = {}) const;
  /// The target and the algorithm, for people to read. The wording may change.
  std::string describe() const;

 private:
  class SIMDCT_PRIVATE Impl;
  std::shared_ptr<const Impl> impl_;
};

}  // namespace simdct

#endif
