/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_DECODE_H
#define ST7920_DECODE_H

#include <linux/types.h>

#define ST7920_REPLACEMENT	0xfffd

/**
 * struct st7920_decoder - where a stream of text stands between two bytes
 * @bytes: the start of a UTF-8 sequence
 * @len: how much of it has come; 0 between characters
 * @escape: the part of an escape sequence that is being skipped
 * @emoji: the part of an emoji sequence that came last
 *
 * Starts zeroed.
 */
struct st7920_decoder {
	u8 bytes[4];
	u8 len;
	u8 escape;
	u8 emoji;
};

int st7920_decode(struct st7920_decoder *decoder, u8 byte);

#endif
