#include "ogg_links.h"

#include <ogg/ogg.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <stdexcept>

namespace demo {
namespace {

// Gives `use` each whole page and its offset, until it returns false. Returns the number of bytes read.
template <class Read, class Use>
sf_count_t ForEachPage(Read read, Use use) {
  constexpr long kChunk = 1 << 16;
  ogg_sync_state sync;
  ogg_sync_init(&sync);
  const std::unique_ptr<ogg_sync_state, int (*)(ogg_sync_state*)> owner(&sync, ogg_sync_clear);
  sf_count_t total = 0;
  sf_count_t offset = 0;
  for (long count = 0; (count = read(ogg_sync_buffer(&sync, kChunk), kChunk)) > 0;) {
    ogg_sync_wrote(&sync, count);
    total += count;
    ogg_page page;
    for (long size = 0; (size = ogg_sync_pageseek(&sync, &page)) != 0; offset += std::abs(size)) {
      if (size > 0 && !use(page, offset)) return total;
    }
  }
  return total;
}

}  // namespace

// A link starts with the first pages of all its streams.
OggLinks::OggLinks(const std::string& path) : file_(path, std::ios::binary) {
  bool was_first = true;
  const sf_count_t size = ForEachPage([&](char* to, long count) { return file_.read(to, count).gcount(); },
                                      [&](const ogg_page& page, sf_count_t offset) {
                                        const bool is_first = ogg_page_bos(&page) != 0;
                                        if (is_first && !was_first) starts_.push_back(offset);
                                        was_first = is_first;
                                        return true;
                                      });
  if (!file_.eof()) throw std::runtime_error("cannot read all of " + path);
  starts_.push_back(size);
}

SNDFILE* OggLinks::Open(std::size_t index, SF_INFO& info) {
  start_ = starts_[index];
  size_ = starts_[index + 1] - start_;
  position_ = 0;
  SF_VIRTUAL_IO io{};
  io.get_filelen = [](void* self) { return static_cast<OggLinks*>(self)->size_; };
  io.tell = [](void* self) { return static_cast<OggLinks*>(self)->position_; };
  io.seek = [](sf_count_t offset, int whence, void* self) {
    OggLinks& links = *static_cast<OggLinks*>(self);
    const sf_count_t origin = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? links.position_ : links.size_;
    return links.position_ = std::clamp<sf_count_t>(origin + offset, 0, links.size_);
  };
  io.read = [](void* to, sf_count_t count, void* self) -> sf_count_t {
    OggLinks& links = *static_cast<OggLinks*>(self);
    links.file_.clear();
    links.file_.seekg(links.start_ + links.position_);
    links.file_.read(static_cast<char*>(to), std::min(count, links.size_ - links.position_));
    links.position_ += links.file_.gcount();
    return links.file_.gcount();
  };
  info = {};
  return sf_open_virtual(&io, SFM_READ, &info, this);
}

bool HasOggPage(int descriptor) {
  bool found = false;
  ForEachPage([&](char* to, long count) { return read(descriptor, to, static_cast<std::size_t>(count)); },
              [&](const ogg_page& /*page*/, sf_count_t /*offset*/) {
                found = true;
                return false;
              });
  return found;
}

}  // namespace demo
