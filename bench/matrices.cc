// Short batches and `keep` beside a product with the matrix, by libxsmm.

#include <libxsmm.h>

#include <string>

#include "plan_cases.h"

namespace simdct::bench {
namespace {

constexpr std::size_t kCount = 240;

// The outputs of each unit impulse, which are the rows of the matrix for rows, or its columns for columns.
template <class T>
Buffer<T> MatrixOf(const Axis& axis, std::size_t outputs, bool for_columns) {
  Buffer<T> matrix(axis.n * outputs, 768);
  const Plan<double> plan({axis}, {Norm::ortho, 1, "SCALAR"});
  std::vector<double> response(outputs);
  for (std::size_t j = 0; j < axis.n; ++j) {
    std::vector<double> impulse(axis.n);
    impulse[j] = 1;
    plan.execute(impulse.data(), response.data());
    for (std::size_t k = 0; k < outputs; ++k)
      matrix.data()[for_columns ? k * axis.n + j : j * outputs + k] = static_cast<T>(response[k]);
  }
  return matrix;
}

template <class T>
class MatrixProduct {
 public:
  MatrixProduct(const Axis& axis, std::size_t outputs, bool for_columns)
      : matrix_(MatrixOf<T>(axis, outputs, for_columns)),
        kernel_(LIBXSMM_GEMM_FLAG_NONE, static_cast<int>(for_columns ? kCount : outputs),
                static_cast<int>(for_columns ? outputs : kCount), static_cast<int>(axis.n), T{1}, T{0}),
        for_columns_(for_columns) {
    if (!kernel_) throw std::runtime_error("libxsmm has no kernel for this CPU");
  }

  void operator()(const T* in, T* out) const {
    for_columns_ ? kernel_(in, matrix_.data(), out) : kernel_(matrix_.data(), in, out);
  }

 private:
  Buffer<T> matrix_;
  libxsmm_mmfunction<T> kernel_;
  bool for_columns_;
};

template <class T>
void RegisterBatch(const std::string& suite, const std::string& label, const Axis& axis) {
  const std::size_t outputs = axis.keep != 0 ? axis.keep : axis.n;
  const std::string length = (axis.keep != 0 ? std::to_string(outputs) + " of " : "") + std::to_string(axis.n);
  for (const bool columns : {false, true}) {
    const std::string prefix = Name(suite, label, kPrecision<T>, (columns ? "columns of " : "rows of ") + length);
    const Axes axes = columns ? Axes{axis, {Kind::none, kCount}} : Axes{{Kind::none, kCount}, axis};
    Register(prefix + "xsmm", [=] {
      return [product = MatrixProduct<T>(axis, outputs, columns),
              held = Buffers<T>(kCount * axis.n, kCount * outputs)]() mutable {
        product(held.in.data(), held.out.data());
      };
    });
    for (const std::string& target : targets()) {
      Register(prefix + target, [=] {
        const Plan<T> plan(axes, {Norm::ortho, 1, target});
        Buffers<T> buffers(kCount * axis.n, kCount * outputs, plan.scratch_size());
        Buffer<T> expected(kCount * outputs);
        MatrixProduct<T>(axis, outputs, columns)(buffers.in.data(), expected.data());
        plan.execute(buffers.in.data(), buffers.out.data());
        Require(buffers.out, expected, prefix + target);
        return [plan, held = std::move(buffers)]() mutable {
          plan.execute(held.in.data(), held.out.data(), held.scratch.data());
        };
      });
    }
  }
}

template <class T>
void RegisterAll() {
  for (const auto& [label, kind] :
       {std::pair("dct2", Kind::dct2), std::pair("dct3", Kind::dct3), std::pair("dct4", Kind::dct4),
        std::pair("dst1", Kind::dst1), std::pair("dst7", Kind::dst7), std::pair("dct8", Kind::dct8)}) {
    for (const std::size_t n : {3U, 4U, 5U, 6U, 7U, 8U, 9U, 10U, 12U, 13U, 16U, 20U, 24U, 26U, 32U, 40U, 48U})
      RegisterBatch<T>("short", label, {kind, n});
  }
  using Cut = std::pair<std::size_t, std::size_t>;
  for (const auto& [keep, n] : {Cut(4, 8), Cut(8, 16), Cut(13, 23), Cut(13, 26), Cut(8, 32), Cut(13, 40), Cut(20, 40),
                                Cut(16, 64), Cut(13, 80), Cut(20, 128)})
    RegisterBatch<T>("short_keep", "dct2", {Kind::dct2, n, 0, 0, keep});
}

}  // namespace

void RegisterMatrices() {
  RegisterAll<float>();
  RegisterAll<double>();
}

}  // namespace simdct::bench
