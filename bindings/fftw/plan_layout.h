// How FFTW 3 lays a plan out in memory. A program with one shared FFTW does not depend on this. A static FFTW does:
// it destroys served plans by itself, and lacks the functions that would run its own.

#ifndef SIMDCT_BINDINGS_FFTW_PLAN_LAYOUT_H_
#define SIMDCT_BINDINGS_FFTW_PLAN_LAYOUT_H_

#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cstdint>

#include "interface.h"

namespace simdct::fftw::SIMDCT_PRECISION {

struct Printer {
  void (*print)(Printer* self, const char* format, ...);
};

struct Problem {
  struct Table {
    int kind;
    void (*unused[3])();
    void (*destroy)(const Problem*);
  };

  const Table* table;
};

// The top of a plan's tree. FFTW frees it, after its `destroy`.
struct Node {
  struct Table {
    void (*solve)(Node*, const Problem*);
    void (*awake)(Node*, int wakefulness);
    void (*print)(Node*, Printer*);
    void (*destroy)(Node*);
  };

  const Table* table;
  double additions, multiplications, fused, others;
  double cost;
  int wakefulness, is_prunable;
  void (*apply)(Node*, Real* in, Real* out);  // only in a real-to-real plan
};

// What a handle points to. FFTW frees this too.
struct Root {
  Node* node;
  const Problem* problem;
  std::atomic<std::size_t> owners{1};  // before FFTW 3.3.11, the sign of a complex plan
  int sign = 0;
};

inline void Solve(Handle plan) {
  const Root& root = *static_cast<const Root*>(plan);
  root.node->table->solve(root.node, root.problem);
}

inline void Apply(Handle plan, Real* in, Real* out) {
  Node* node = static_cast<const Root*>(plan)->node;
  node->apply(node, in, out);
}

// An address within the FFTW that made the plan. A plan of any other layout is safe here, and gives some other value.
inline const void* TableOf(Handle plan) {
  const Node* node = plan != nullptr ? static_cast<const Root*>(plan)->node : nullptr;
  const auto address = reinterpret_cast<std::uintptr_t>(node);
  void* page = reinterpret_cast<void*>(address - address % getpagesize());  // NOLINT(performance-no-int-to-ptr)
  return page != nullptr && address % alignof(Node) == 0 && msync(page, 1, MS_ASYNC) == 0 ? node->table : nullptr;
}

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
