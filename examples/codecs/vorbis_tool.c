/* The stream is an Ogg Vorbis file. */

#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisenc.h>
#include <vorbis/vorbisfile.h>

#include "codec_tool.h"

enum { kChunk = 4096 };

const char kSettingName[] = "QUALITY";

static void WritePages(ogg_stream_state* ogg, int (*next)(ogg_stream_state*, ogg_page*), FILE* stream) {
  for (ogg_page page; next(ogg, &page) != 0;) {
    fwrite(page.header, 1, (size_t)page.header_len, stream);
    fwrite(page.body, 1, (size_t)page.body_len, stream);
  }
}

const char* Encode(FILE* samples, FILE* stream, int setting) {
  vorbis_info info;
  vorbis_info_init(&info);
  if (setting < 0 || setting > 10 || vorbis_encode_init_vbr(&info, kChannels, kRate, (float)setting / 10) != 0)
    return "the quality is from 0 to 10";
  vorbis_comment comment;
  vorbis_dsp_state state;
  vorbis_block block;
  ogg_stream_state ogg;
  ogg_packet packets[3];
  vorbis_comment_init(&comment);
  vorbis_analysis_init(&state, &info);
  vorbis_block_init(&state, &block);
  ogg_stream_init(&ogg, 1);
  vorbis_analysis_headerout(&state, &comment, &packets[0], &packets[1], &packets[2]);
  for (int i = 0; i < 3; ++i) ogg_stream_packetin(&ogg, &packets[i]);
  WritePages(&ogg, ogg_stream_flush, stream);

  for (size_t count = 1; count != 0;) {
    float chunk[kChunk][kChannels];
    count = fread(chunk, sizeof(chunk[0]), kChunk, samples);
    float** channels = vorbis_analysis_buffer(&state, kChunk);
    for (size_t i = 0; i < count; ++i) {
      for (int c = 0; c < kChannels; ++c) channels[c][i] = chunk[i][c];
    }
    vorbis_analysis_wrote(&state, (int)count);
    while (vorbis_analysis_blockout(&state, &block) == 1) {
      vorbis_analysis(&block, packets);
      ogg_stream_packetin(&ogg, packets);
      WritePages(&ogg, ogg_stream_pageout, stream);
    }
  }
  ogg_stream_clear(&ogg);
  vorbis_block_clear(&block);
  vorbis_dsp_clear(&state);
  vorbis_comment_clear(&comment);
  vorbis_info_clear(&info);
  return NULL;
}

const char* Decode(FILE* stream, FILE* samples) {
  OggVorbis_File file;
  const ov_callbacks callbacks = {(size_t(*)(void*, size_t, size_t, void*))fread, NULL, NULL, NULL};
  if (ov_open_callbacks(stream, &file, NULL, 0, callbacks) != 0) return "the input is not Ogg Vorbis";
  long count = 0;
  for (float** channels = NULL; (count = ov_read_float(&file, &channels, kChunk, NULL)) > 0;) {
    if (ov_info(&file, -1)->channels != kChannels) break;
    float chunk[kChunk][kChannels];
    for (long i = 0; i < count; ++i) {
      for (int c = 0; c < kChannels; ++c) chunk[i][c] = channels[c][i];
    }
    fwrite(chunk, sizeof(chunk[0]), (size_t)count, samples);
  }
  ov_clear(&file);
  return count == 0 ? NULL : "the input is damaged, or not stereo";
}
