// The bytes of the input, in any order, even if they come from a pipe.

#ifndef SIMDCT_EXAMPLES_DEMO_INPUT_FILE_H_
#define SIMDCT_EXAMPLES_DEMO_INPUT_FILE_H_

#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace demo {

using Offset = std::int64_t;

// A pipe is copied to a temporary file, since a header may be wrong about what follows it. Errors are
// std::runtime_error.
class InputFile {
 public:
  // "-" is the standard input. `check_start` sees the start of a long pipe, and may throw before that fills the disk.
  InputFile(std::string path, void (*check_start)(const InputFile&));

  const std::string& path() const { return path_; }
  bool is_piped() const { return is_piped_; }
  Offset size() const { return size_; }
  // Fewer at the end, and none outside the file.
  std::string Read(Offset at, Offset count) const;
  bool Has(Offset at, std::string_view text) const { return Read(at, static_cast<Offset>(text.size())) == text; }
  // An unsigned integer of `bytes` bytes. One too large for any file is kHuge, so that sums of a few cannot overflow.
  Offset Number(Offset at, Offset bytes, bool is_big_endian) const;

  static constexpr Offset kHuge = Offset{1} << 60;
  // A good size for one Read.
  static constexpr Offset kBlock = 1 << 16;

 private:
  using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

  void CopyPipe(void (*check_start)(const InputFile&));
  [[noreturn]] void Fail(const std::string& action) const;

  std::string path_;
  File file_;
  bool is_piped_ = false;
  Offset size_ = 0;
};

}  // namespace demo

#endif
