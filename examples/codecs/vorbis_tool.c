/* The stream is an Ogg Vorbis file, or to decode several that are joined end to end. */

#include <vorbis/vorbisenc.h>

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

/* One of the joined files. libvorbisfile is of no use here: in a pipe it reports a joint just as it does a lost page.
 */
typedef struct {
  ogg_stream_state ogg;
  vorbis_info info;
  vorbis_comment comment;
  vorbis_dsp_state state;
  vorbis_block block;
  int is_open, headers;
  long rate; /* of the first file */
} Link;

static const char kDamaged[] = "the input is damaged";

static void CloseLink(Link* link) {
  if (!link->is_open) return;
  vorbis_block_clear(&link->block);
  vorbis_dsp_clear(&link->state);
  vorbis_comment_clear(&link->comment);
  vorbis_info_clear(&link->info);
  ogg_stream_clear(&link->ogg);
  link->is_open = link->headers = 0;
}

static const char* CloseCutLink(Link* link) {
  if (!link->is_open) return NULL;
  if (link->headers < 3) return "the input is cut short within its headers";
  fputs("warning: the input is cut short: it lacks the page that ends an Ogg stream\n", stderr);
  CloseLink(link);
  return NULL;
}

static const char* OpenLink(Link* link, int serial) {
  const char* error = CloseCutLink(link);
  if (error != NULL) return error;
  ogg_stream_init(&link->ogg, serial);
  vorbis_info_init(&link->info);
  vorbis_comment_init(&link->comment);
  link->is_open = 1;
  return NULL;
}

static const char* DecodeHeader(Link* link, ogg_packet* packet) {
  if (vorbis_synthesis_headerin(&link->info, &link->comment, packet) != 0) return kDamaged;
  if (link->info.channels != kChannels) return "the input is not stereo";
  if (link->rate != 0 && link->rate != link->info.rate) return "the input joins streams of different sample rates";
  link->rate = link->info.rate;
  if (++link->headers < 3) return NULL;
  if (vorbis_synthesis_init(&link->state, &link->info) != 0) return kDamaged;
  vorbis_block_init(&link->state, &link->block);
  return NULL;
}

/* The specification has a decoder pass over a packet that is not audio. */
static void DecodeAudio(Link* link, ogg_packet* packet, FILE* samples) {
  if (vorbis_synthesis(&link->block, packet) == 0) vorbis_synthesis_blockin(&link->state, &link->block);
  float** channels = NULL;
  for (int count = 0; (count = vorbis_synthesis_pcmout(&link->state, &channels)) > 0;) {
    float chunk[kChunk][kChannels];
    if (count > kChunk) count = kChunk;
    for (int i = 0; i < count; ++i) {
      for (int c = 0; c < kChannels; ++c) chunk[i][c] = channels[c][i];
    }
    fwrite(chunk, sizeof(chunk[0]), (size_t)count, samples);
    vorbis_synthesis_read(&link->state, count);
  }
}

static const char* DecodePage(Link* link, ogg_page* page, FILE* samples) {
  const char* error = ogg_stream_pagein(&link->ogg, page) == 0 ? NULL : kDamaged;
  ogg_packet packet;
  for (int status = 0; error == NULL && (status = ogg_stream_packetout(&link->ogg, &packet)) != 0;) {
    if (status < 0) {
      /* A recording of a broadcast has the headers, and then starts at some later page. */
      if (link->headers < 3 || link->state.sequence != -1) error = kDamaged;
    } else if (link->headers < 3) {
      error = DecodeHeader(link, &packet);
    } else {
      DecodeAudio(link, &packet, samples);
    }
  }
  if (ogg_page_eos(page) && link->headers == 3) CloseLink(link);
  return error;
}

/* 0 at the end of the input, and 2 for a page that follows bytes that are none. */
static int ReadPage(ogg_sync_state* sync, ogg_page* page, FILE* stream) {
  int found = 1;
  for (int status = 0; (status = ogg_sync_pageout(sync, page)) != 1;) {
    if (status < 0) {
      found = 2;
      continue;
    }
    const size_t count = fread(ogg_sync_buffer(sync, kChunk), 1, kChunk, stream);
    if (count == 0) return 0;
    ogg_sync_wrote(sync, (long)count);
  }
  return found;
}

/* Each file starts with the first pages of all its streams, of which the first one of Vorbis is decoded. */
const char* Decode(FILE* stream, FILE* samples) {
  ogg_sync_state sync;
  ogg_sync_init(&sync);
  Link link = {0};
  const char* error = NULL;
  int has_vorbis = 0;
  int was_first = 0;
  ogg_page page;
  for (int found = 0; error == NULL && (found = ReadPage(&sync, &page, stream)) != 0;) {
    const int is_first = ogg_page_bos(&page);
    if (is_first && !was_first) has_vorbis = 0;
    was_first = is_first;
    ogg_packet start = {.packet = page.body, .bytes = page.body_len, .b_o_s = 1};
    if (is_first && !has_vorbis && vorbis_synthesis_idheader(&start)) {
      has_vorbis = 1;
      error = OpenLink(&link, ogg_page_serialno(&page));
    }
    if (!is_first && !has_vorbis) break;
    if (!is_first && !link.is_open && found == 2) error = kDamaged;
    if (error == NULL && link.is_open && ogg_page_serialno(&page) == link.ogg.serialno)
      error = DecodePage(&link, &page, samples);
  }
  if (error == NULL && !has_vorbis)
    error = link.rate == 0 ? "the input is not Ogg Vorbis" : "a part of the input is not Vorbis";
  if (error == NULL) error = CloseCutLink(&link);
  CloseLink(&link);
  ogg_sync_clear(&sync);
  return error;
}
