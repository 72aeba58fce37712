// Ogg files may be joined end to end. libsndfile reads only the first, so it is given each of these links alone.

#ifndef SIMDCT_EXAMPLES_DEMO_OGG_LINKS_H_
#define SIMDCT_EXAMPLES_DEMO_OGG_LINKS_H_

#include <sndfile.h>

#include <cstddef>
#include <fstream>
#include <string>
#include <vector>

namespace demo {

class OggLinks {
 public:
  // Of a regular file. Errors are std::runtime_error.
  explicit OggLinks(const std::string& path);

  std::size_t count() const { return starts_.size() - 1; }
  // As sf_open. The result reads through this object, so the link before it must be closed.
  SNDFILE* Open(std::size_t index, SF_INFO& info);

 private:
  std::ifstream file_;
  std::vector<sf_count_t> starts_ = {0};  // and the end of the last
  sf_count_t start_ = 0, size_ = 0, position_ = 0;
};

// Whether what is left in a pipe has a further Ogg page.
bool HasOggPage(int descriptor);

}  // namespace demo

#endif
