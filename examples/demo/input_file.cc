#include "input_file.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <stdexcept>
#include <utility>

namespace demo {

InputFile::InputFile(std::string path, void (*check_start)(const InputFile&))
    : path_(std::move(path)),
      file_(path_ == "-" ? fdopen(STDIN_FILENO, "rb") : std::fopen(path_.c_str(), "rb"), std::fclose) {
  struct stat status {};
  if (!file_ || fstat(fileno(file_.get()), &status) != 0) Fail("read " + path_);
  is_piped_ = !S_ISREG(status.st_mode);
  size_ = is_piped_ ? 0 : status.st_size;
  if (is_piped_) CopyPipe(check_start);
}

void InputFile::CopyPipe(void (*check_start)(const InputFile&)) {
  const char* chosen = std::getenv("TMPDIR");
  const std::string folder = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  const std::string copying = "copy " + path_ + " to a temporary file in " + folder;
  std::string name = folder + "/simdct-XXXXXX";
  const int descriptor = mkstemp(name.data());
  if (descriptor < 0) Fail(copying);
  unlink(name.c_str());
  const File pipe = std::exchange(file_, File(fdopen(descriptor, "wb"), std::fclose));
  if (!file_) Fail(copying);
  std::string block(kBlock, '\0');
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), pipe.get())) {
    if (std::fwrite(block.data(), 1, count, file_.get()) != count || std::fflush(file_.get()) != 0) Fail(copying);
    size_ += static_cast<Offset>(count);
    if (size_ == 16 * kBlock) check_start(*this);
  }
  if (std::ferror(pipe.get()) != 0) Fail("read " + path_);
}

std::string InputFile::Read(Offset at, Offset count) const {
  if (at < 0 || at >= size_ || count <= 0) return "";
  std::string bytes(static_cast<std::size_t>(std::min(count, size_ - at)), '\0');
  const ssize_t found = pread(fileno(file_.get()), bytes.data(), bytes.size(), at);
  if (found < 0) Fail("read " + path_);
  if (static_cast<std::size_t>(found) < bytes.size()) throw std::runtime_error(path_ + " shrank while it was read");
  return bytes;
}

Offset InputFile::Number(Offset at, Offset bytes, bool is_big_endian) const {
  std::string digits = Read(at, bytes);
  if (!is_big_endian) std::reverse(digits.begin(), digits.end());
  std::uint64_t value = 0;
  for (const char digit : digits) value = value << 8 | static_cast<unsigned char>(digit);
  return static_cast<Offset>(std::min<std::uint64_t>(value, kHuge));
}

void InputFile::Fail(const std::string& action) const {
  throw std::runtime_error("cannot " + action + ": " + std::strerror(errno));
}

}  // namespace demo
