/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_UTF8_DECODE_H
#define ST7920_UTF8_DECODE_H

#include <linux/types.h>

/* Not a character: a control sequence has ended, and the decoder has its parts. */
#define ST7920_SEQUENCE		0x110000

/* The state of the UTF-8 and escape sequence decoder between two bytes. Starts zeroed. */
struct st7920_decoder {
	u8 bytes[4];	/* the start of a UTF-8 sequence */
	u8 len;		/* how much of that has come; 0 between characters */
	u8 escape;	/* which part of an escape sequence is being read */
	u8 emoji;	/* the part of an emoji sequence that came last */
	u8 final;	/* the letter that ended a control sequence */
	u8 index;	/* which of @numbers is being read */
	u16 numbers[2];
};

/*
 * Take one byte of text. Returns the character that it completes, %ST7920_SEQUENCE, 0 for nothing
 * to show yet, or -EILSEQ.
 */
int st7920_decode(struct st7920_decoder *decoder, u8 byte);

/* Count the bytes at the end that are only the start of a character. Fails with -EILSEQ. */
int st7920_count_unfinished(const char *utf8, size_t len);

#endif
