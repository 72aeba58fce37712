#include "common/new_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <stdexcept>
#include <utility>

namespace examples {
namespace {

std::atomic<const char*> unfinished{nullptr};

void RemoveUnfinished() {
  if (const char* path = unfinished.exchange(nullptr)) unlink(path);
}

extern "C" void EndBySignal(int signal) {
  RemoveUnfinished();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

NewFile::NewFile(std::string path) : path_(std::move(path)) {
  sigset_t endings;
  sigset_t before;
  sigemptyset(&endings);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    sigaddset(&endings, signal);
    if (std::signal(signal, EndBySignal) == SIG_IGN) std::signal(signal, SIG_IGN);  // as under nohup
  }
  std::signal(SIGXFSZ, SIG_IGN);  // so that a limit on file sizes is a failed write
  // No signal may come between creating the file and noting that it is ours.
  sigprocmask(SIG_BLOCK, &endings, &before);
  descriptor_ = open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
  if (descriptor_ >= 0) unfinished = path_.c_str();
  sigprocmask(SIG_SETMASK, &before, nullptr);
  if (descriptor_ < 0) Fail("create");
}

NewFile::~NewFile() {
  if (descriptor_ >= 0) close(descriptor_);
  RemoveUnfinished();
}

void NewFile::Write(const unsigned char* bytes, std::size_t count) {
  for (std::size_t done = 0; done < count;) {
    const ssize_t written = write(descriptor_, bytes + done, count - done);
    if (written < 0) Fail("write");
    done += static_cast<std::size_t>(written);
  }
}

void NewFile::Keep() {
  if (close(std::exchange(descriptor_, -1)) != 0) Fail("finish");
  unfinished = nullptr;
}

void NewFile::Fail(const char* action) const {
  throw std::runtime_error(std::string("cannot ") + action + " " + path_ + ": " + std::strerror(errno));
}

}  // namespace examples
