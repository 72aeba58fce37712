/* The stream is bare Opus packets of the CELT layer, each after two bytes of length. */

#include <opus.h>

#include "codec_tool.h"

enum { kLongestFrame = 5760, kLongestPacket = 4000, kBitRate = 96000 };

const char kSettingName[] = "FRAME_SIZE";

const char* Encode(FILE* samples, FILE* stream, int setting) {
  if (setting <= 0 || setting > kLongestFrame) return "a frame has 120, 240, 480 or 960 samples";
  int status = OPUS_OK;
  OpusEncoder* encoder = opus_encoder_create(kRate, kChannels, OPUS_APPLICATION_RESTRICTED_LOWDELAY, &status);
  if (status == OPUS_OK) status = opus_encoder_ctl(encoder, OPUS_SET_BITRATE(kBitRate));
  float frame[kChannels * kLongestFrame];
  unsigned char packet[2 + kLongestPacket];
  for (size_t count = 0;
       status >= 0 && (count = fread(frame, sizeof(float), (size_t)(kChannels * setting), samples)) != 0;) {
    while (count < (size_t)(kChannels * setting)) frame[count++] = 0;
    status = opus_encode_float(encoder, frame, setting, packet + 2, kLongestPacket);
    packet[0] = (unsigned char)(status >> 8);
    packet[1] = (unsigned char)status;
    if (status >= 0) fwrite(packet, 1, 2 + (size_t)status, stream);
  }
  opus_encoder_destroy(encoder);
  return status < 0 ? opus_strerror(status) : NULL;
}

const char* Decode(FILE* stream, FILE* samples) {
  int status = OPUS_OK;
  OpusDecoder* decoder = opus_decoder_create(kRate, kChannels, &status);
  float frame[kChannels * kLongestFrame];
  unsigned char packet[kLongestPacket];
  for (int high = 0; status >= 0 && (high = getc(stream)) != EOF;) {
    const int low = getc(stream);
    const int length = low == EOF ? 0 : high << 8 | low;
    /* For an empty packet libopus would make up a frame. */
    const int is_whole =
        length > 0 && length <= kLongestPacket && fread(packet, 1, (size_t)length, stream) == (size_t)length;
    status = is_whole ? opus_decode_float(decoder, packet, length, frame, kLongestFrame, 0) : OPUS_INVALID_PACKET;
    if (status > 0) fwrite(frame, kChannels * sizeof(float), (size_t)status, samples);
  }
  opus_decoder_destroy(decoder);
  return status < 0 ? opus_strerror(status) : NULL;
}
