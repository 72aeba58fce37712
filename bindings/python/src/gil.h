// Lets other threads run Python meanwhile.

#ifndef SIMDCT_BINDINGS_PYTHON_SRC_GIL_H_
#define SIMDCT_BINDINGS_PYTHON_SRC_GIL_H_

#include <nanobind/nanobind.h>

#include <chrono>
#include <thread>

namespace simdct::python {

// Use this in place of nanobind's gil_scoped_release, which aborts in a daemon thread at exit.
class ReleasedGil {
 public:
  ReleasedGil() : state_(PyEval_SaveThread()) {}
  ReleasedGil(const ReleasedGil&) = delete;
  ReleasedGil& operator=(const ReleasedGil&) = delete;

  ~ReleasedGil() {
    try {
      PyEval_RestoreThread(state_);
    } catch (...) {
      // Python is exiting, and ends this thread by unwinding it. The callers would release their arrays without the
      // GIL, so the thread waits for the end of the process, as Python itself has it do from 3.14.
      for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
    }
  }

 private:
  PyThreadState* state_;
};

}  // namespace simdct::python

#endif
