// SPDX-License-Identifier: GPL-2.0-only
/* Decodes UTF-8 and escape sequences, and drops the characters that take no cell. */

#include <linux/array_size.h>
#include <linux/errno.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "../charset/accents.h"
#include "utf8_decode.h"

#ifdef __KERNEL__
#include "../../compat.h"
#endif

#define BEL	0x07
#define ESC	0x1b
#define ZWJ	0x200d

enum { ESCAPE_NONE, ESCAPE_START, ESCAPE_INTERMEDIATE, ESCAPE_CSI, ESCAPE_SKIP, ESCAPE_STRING };
enum { EMOJI_NONE, EMOJI_WHOLE, EMOJI_JOINER, EMOJI_HALF_FLAG };

/*
 * Ranges of characters that are replaced by another or dropped, in ascending order. No font has
 * emoji, so common ones become symbols that look similar.
 */
static const struct {
	u32 first;
	u32 last;
	u16 meant;
} st7920_synonyms[] = {
	{ 0x000e, 0x000f, 0 },		/* SO and SI, which end colours on the Linux console */
	{ 0x00a0, 0x00a0, ' ' },
	{ 0x00ad, 0x00ad, 0 },		/* soft hyphen */
	{ 0x02bc, 0x02bc, '\'' },
	{ 0x037e, 0x037e, ';' },	/* the Greek question mark */
	{ 0x0483, 0x0489, 0 },		/* marks that combine with no letter */
	{ 0x0591, 0x05bd, 0 },
	{ 0x0610, 0x061a, 0 },
	{ 0x061c, 0x061c, 0 },
	{ 0x064b, 0x065f, 0 },
	{ 0x180b, 0x180f, 0 },
	{ 0x1ab0, 0x1aff, 0 },
	{ 0x1dc0, 0x1dff, 0 },
	{ 0x2000, 0x200a, ' ' },
	{ 0x200b, 0x200f, 0 },		/* zero-width spaces, joiners and direction marks */
	{ 0x2010, 0x2015, '-' },
	{ 0x2018, 0x201b, '\'' },
	{ 0x201c, 0x201f, '"' },
	{ 0x2028, 0x2029, '\n' },
	{ 0x202a, 0x202e, 0 },
	{ 0x202f, 0x202f, ' ' },
	{ 0x2060, 0x206f, 0 },
	{ 0x20d0, 0x20ff, 0 },
	{ 0x2126, 0x2126, 0x03a9 },	/* the ohm sign is omega */
	{ 0x2212, 0x2212, '-' },
	{ 0x302a, 0x302f, 0 },
	{ 0xfe00, 0xfe0f, 0 },		/* variation selectors */
	{ 0xfe20, 0xfe2f, 0 },
	{ 0xfeff, 0xfeff, 0 },		/* byte-order mark */
	{ 0x1f311, 0x1f31c, 0x263e },	/* ☾ */
	{ 0x1f31e, 0x1f31e, 0x2600 },	/* ☀ */
	{ 0x1f31f, 0x1f320, 0x2605 },	/* ★ */
	{ 0x1f324, 0x1f325, 0x26c5 },	/* ⛅ */
	{ 0x1f326, 0x1f327, 0x26c6 },	/* ⛆ */
	{ 0x1f328, 0x1f328, 0x2744 },	/* ❄ */
	{ 0x1f329, 0x1f329, 0x26c8 },	/* ⛈ */
	{ 0x1f32b, 0x1f32c, 0x224b },	/* ≋ */
	{ 0x1f3a7, 0x1f3a7, 0x266b },	/* ♫ */
	{ 0x1f3b5, 0x1f3b5, 0x266a },	/* ♪ */
	{ 0x1f3b6, 0x1f3b6, 0x266b },	/* ♫ */
	{ 0x1f3e0, 0x1f3e1, 0x2302 },	/* ⌂ */
	{ 0x1f3fb, 0x1f3ff, 0 },	/* skin tones */
	{ 0x1f44d, 0x1f44d, 0x2713 },	/* ✓ */
	{ 0x1f44e, 0x1f44e, 0x2717 },	/* ✗ */
	{ 0x1f493, 0x1f49c, 0x2665 },	/* ♥ */
	{ 0x1f4a7, 0x1f4a7, 0x2614 },	/* ☔ */
	{ 0x1f4de, 0x1f4de, 0x260e },	/* ☎ */
	{ 0x1f4e7, 0x1f4e9, 0x2709 },	/* ✉ */
	{ 0x1f500, 0x1f500, 0x21c4 },	/* ⇄ */
	{ 0x1f501, 0x1f504, 0x21bb },	/* ↻ */
	{ 0x1f50b, 0x1f50c, 0x26a1 },	/* ⚡ */
	{ 0x1f511, 0x1f513, 0x26bf },	/* ⚿ */
	{ 0x1f514, 0x1f514, 0x237e },	/* ⍾ */
	{ 0x1f525, 0x1f525, 0x2668 },	/* ♨ */
	{ 0x1f534, 0x1f535, 0x25cf },	/* ● */
	{ 0x1f550, 0x1f567, 0x23f0 },	/* ⏰ */
	{ 0x1f600, 0x1f60e, 0x263a },	/* ☺ */
	{ 0x1f61e, 0x1f62d, 0x2639 },	/* ☹ */
	{ 0x1f641, 0x1f641, 0x2639 },	/* ☹ */
	{ 0x1f642, 0x1f642, 0x263a },	/* ☺ */
	{ 0x1f6a8, 0x1f6a8, 0x26a0 },	/* ⚠ */
	{ 0x1f7e0, 0x1f7e4, 0x25cf },	/* ● */
	{ 0xe0000, 0xe0fff, 0 },	/* tags */
};

static u32 st7920_synonym(u32 c)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(st7920_synonyms) && c >= st7920_synonyms[i].first; i++)
		if (c <= st7920_synonyms[i].last)
			return st7920_synonyms[i].meant;

	return c;
}

/* Decode one byte of UTF-8. Returns the character, 0 if it is still incomplete, or -EILSEQ. */
static int st7920_decode_utf8(struct st7920_decoder *decoder, u8 byte)
{
	unsigned int len;
	unicode_t c;

	if (!decoder->len) {
		/* Refuse NUL, which is a sign of UTF-16 without a byte-order mark. */
		if (!byte)
			return -EILSEQ;
		if (byte < 0x80)
			return byte;
		if (byte < 0xc2 || byte > 0xf4)
			return -EILSEQ;
	} else if ((byte & 0xc0) != 0x80) {
		return -EILSEQ;
	}

	decoder->bytes[decoder->len++] = byte;
	len = decoder->bytes[0] < 0xe0 ? 2 : decoder->bytes[0] < 0xf0 ? 3 : 4;
	if (decoder->len < len)
		return 0;

	decoder->len = 0;

	return utf8_to_utf32(decoder->bytes, len, &c) < 0 ? -EILSEQ : (int)c;
}

/* Takes a character of a control sequence, and returns the next state. */
static u8 st7920_in_sequence(struct st7920_decoder *decoder, u8 c)
{
	u16 *number = &decoder->numbers[decoder->index];

	if (c >= '@') {
		decoder->final = c;
		return ESCAPE_NONE;
	}

	if (c >= '0' && c <= '9')
		*number = *number < 1000 ? *number * 10 + c - '0' : *number;
	else if (c != ';' || decoder->index++)
		return ESCAPE_SKIP;

	return ESCAPE_CSI;
}

/*
 * Parse ECMA-48 escape sequences: movements, colours, and the hyperlinks of ls and systemctl.
 * Returns true if @c is part of one.
 */
static bool st7920_in_escape(struct st7920_decoder *decoder, u32 c)
{
	u8 state = decoder->escape;

	decoder->escape = c == ESC ? ESCAPE_START : ESCAPE_NONE;
	decoder->final = 0;
	if (c == ESC) {
		decoder->index = 0;
		memset(decoder->numbers, 0, sizeof(decoder->numbers));
		return true;
	}

	/* Skip an escape string up to BEL; or if it is never closed, to a new line or page. */
	if (state == ESCAPE_STRING && c != '\n' && c != '\f') {
		if (c != BEL)
			decoder->escape = ESCAPE_STRING;
		return true;
	}
	if (state == ESCAPE_NONE || c < ' ' || c > '~')
		return false;

	if (state == ESCAPE_CSI)
		decoder->escape = st7920_in_sequence(decoder, c);
	else if (state == ESCAPE_SKIP)
		decoder->escape = c < '@' ? ESCAPE_SKIP : ESCAPE_NONE;
	else if (c < '0')
		decoder->escape = ESCAPE_INTERMEDIATE;
	else if (state == ESCAPE_START && c == '[')
		decoder->escape = ESCAPE_CSI;
	else if (state == ESCAPE_START && (c == ']' || c == 'P'))
		decoder->escape = ESCAPE_STRING;

	return true;
}

/* A flag, or a family joined by ZWJ, is several code points but one emoji. */
static bool st7920_continues_emoji(struct st7920_decoder *decoder, u32 c)
{
	bool flag = c >= 0x1f1e6 && c <= 0x1f1ff;
	bool emoji = (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f000 && c <= 0x1faff);
	bool joined = (emoji && decoder->emoji == EMOJI_JOINER) ||
		      (flag && decoder->emoji == EMOJI_HALF_FLAG);

	if (flag && !joined)
		decoder->emoji = EMOJI_HALF_FLAG;
	else
		decoder->emoji = emoji ? EMOJI_WHOLE : EMOJI_NONE;

	return joined;
}

int st7920_decode(struct st7920_decoder *decoder, u8 byte)
{
	int c = st7920_decode_utf8(decoder, byte);

	if (c <= 0)
		return c;
	if (st7920_in_escape(decoder, c))
		return decoder->final ? ST7920_SEQUENCE : 0;
	if (c == ZWJ && decoder->emoji)
		decoder->emoji = EMOJI_JOINER;

	c = st7920_synonym(c);

	return c && (st7920_is_mark(c) || !st7920_continues_emoji(decoder, c)) ? c : 0;
}

int st7920_count_unfinished(const char *utf8, size_t len)
{
	struct st7920_decoder decoder = { };

	while (len--)
		if (st7920_decode_utf8(&decoder, *utf8++) < 0)
			return -EILSEQ;

	return decoder.len;
}
