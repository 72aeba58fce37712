// An output file that never replaces another, and never stays behind unfinished.

#ifndef SIMDCT_EXAMPLES_COMMON_NEW_FILE_H_
#define SIMDCT_EXAMPLES_COMMON_NEW_FILE_H_

#include <cstddef>
#include <string>

namespace examples {

// It is removed again if it is destroyed before Keep, or if a signal ends the program. There may be one at a time.
// Errors are std::runtime_error.
class NewFile {
 public:
  explicit NewFile(std::string path);
  NewFile(const NewFile&) = delete;
  NewFile& operator=(const NewFile&) = delete;
  ~NewFile();

  const std::string& path() const { return path_; }
  int descriptor() const { return descriptor_; }
  void Write(const unsigned char* bytes, std::size_t count);
  // Closes the finished file.
  void Keep();

 private:
  [[noreturn]] void Fail(const char* action) const;

  std::string path_;
  int descriptor_ = -1;
};

}  // namespace examples

#endif
