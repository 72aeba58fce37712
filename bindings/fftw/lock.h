// The shim's locks. A fork waits until they are free, so that its child finds nothing half done.

#ifndef SIMDCT_BINDINGS_FFTW_LOCK_H_
#define SIMDCT_BINDINGS_FFTW_LOCK_H_

namespace simdct::fftw {

// Neither dlopen nor dlsym is called under one, since a plugin's constructor calls us under their lock.
class Lock {
 public:
  // Planning can take long, so it is apart from all else that the shim keeps. A thread may take a lock that it has.
  enum Subject { records, planning };

  explicit Lock(Subject subject);
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock();

 private:
  Subject subject_;
};

}  // namespace simdct::fftw

#endif
