#include "c/boundary.h"

#include <array>
#include <cstdio>
#include <stdexcept>
#include <string>

namespace {

class WrongPrecision : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

// Of a fixed size, so that reporting a failed allocation needs none.
thread_local std::array<char, 400> last_error = {};

simdct_status Report(simdct_status status, const char* message) {
  std::snprintf(last_error.data(), last_error.size(), "%s", message);
  return status;
}

}  // namespace

void simdct::detail::RefusePrecision(const char* name, const char* actual, const char* used) {
  throw WrongPrecision("simdct: " + std::string(name) + " has the precision " + actual + ", but is used as " + used);
}

simdct_status simdct::detail::StatusOfCurrentException() noexcept {
  try {
    throw;
  } catch (const WrongPrecision& error) {
    return Report(SIMDCT_WRONG_PRECISION, error.what());
  } catch (const std::invalid_argument& error) {
    return Report(SIMDCT_INVALID_ARGUMENT, error.what());
  } catch (...) {  // the library throws nothing else but std::bad_alloc, or a container's std::length_error
    return Report(SIMDCT_OUT_OF_MEMORY, "simdct: out of memory");
  }
}

const char* simdct_last_error() { return last_error.data(); }

const char* simdct_status_string(simdct_status status) {
  switch (status) {
    case SIMDCT_OK:
      return "ok";
    case SIMDCT_INVALID_ARGUMENT:
      return "invalid argument";
    case SIMDCT_WRONG_PRECISION:
      return "wrong precision";
    case SIMDCT_OUT_OF_MEMORY:
      return "out of memory";
    default:
      return "unknown status";
  }
}

int simdct_version() { return SIMDCT_VERSION; }
