// How FFTW 3 lays a plan out in memory. Its tables of functions tell which FFTW made a plan. A served plan has the
// same layout, so that FFTW's own functions can run and destroy it: a static FFTW has some that the shim cannot
// replace.

#ifndef SIMDCT_BINDINGS_FFTW_PLAN_LAYOUT_H_
#define SIMDCT_BINDINGS_FFTW_PLAN_LAYOUT_H_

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
  int sign_and_owners[2];  // the second only from FFTW 3.3.11
};

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
