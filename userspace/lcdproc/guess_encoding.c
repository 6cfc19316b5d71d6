// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells UTF-8 from Latin-1. LCDd scrolls by bytes, so a string may have a cut-off UTF-8 character
 * at either end. Those bytes are valid Latin-1 too, so the encoding is then taken from the strings
 * that came earlier while the same text scrolled.
 */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "guess_encoding.h"
#include "shared/utf8.h"

/* The fewest bytes that two strings must share to count as the same text, scrolled sideways. */
#define LEAST_OVERLAP	3

static const char *skip_continuation_bytes(const char *at)
{
	for (int i = 1; i < UTF8_MOST_BYTES && (*at & 0xc0) == 0x80; i++)
		at++;

	return at;
}

/*
 * Find whether the bytes of @string prove it to be UTF-8, Latin-1 or neither. Ignore what may be a
 * cut-off UTF-8 character at either end.
 */
static enum proof examine(const char *string)
{
	enum proof proof = PROVES_NOTHING;
	const char *at = skip_continuation_bytes(string);

	while (*at) {
		unsigned char first = *at;
		int c = utf8_take(&at);

		if (c < 0) {
			bool is_cut = first >= 0xc2 && first <= 0xf4 &&
				      !*skip_continuation_bytes(at);

			return is_cut ? proof : PROVES_LATIN_1;
		}
		if (c >= 0x80)
			proof = PROVES_UTF8;
	}

	return proof;
}

/* Tell whether @after is @before moved to the left, with at least half of it still in view. */
static bool moved_left(const char *before, const char *after)
{
	size_t len = strlen(before);

	for (size_t step = 1; step <= len / 2 && len - step >= LEAST_OVERLAP; step++)
		if (!strncmp(before + step, after, len - step))
			return true;

	return false;
}

/*
 * Guess whether @string, which could be in either encoding, ends in a cut-off UTF-8 character. Go
 * by how likely its last two bytes are as the end of a word in Latin-1.
 */
static bool looks_cut(const char *string, bool scrolls)
{
	size_t len = strlen(string);
	unsigned char last = len ? string[len - 1] : 0, before = len > 1 ? string[len - 2] : 0;

	/*
	 * Text that is not scrolling: assume cut-off UTF-8 if it ends in 0xc2 or 0xc3, which start
	 * the usual accented letters, unless a capital comes before. In Latin-1 those bytes are
	 * "Â" and "Ã", which end only words in capitals.
	 */
	if (!scrolls)
		return (last == 0xc2 || last == 0xc3) && !isupper(before);

	/*
	 * Take scrolling text to end in a cut-off UTF-8 character, unless as Latin-1 it ends in a
	 * small letter and then a small accented one: a scrolling title pauses at its end, where
	 * "Café" must keep its "é". A final "â" or "ã" still counts as cut off, since those
	 * bytes start punctuation in UTF-8.
	 */
	return !(islower(before) && last >= 0xe0 && last != 0xe2 && last != 0xe3);
}

bool guess_utf8(struct place *place, const char *string)
{
	enum proof proof = examine(string);

	if (strncmp(place->last, string, MOST_COLUMNS)) {
		place->scrolls = moved_left(place->last, string) || moved_left(string, place->last);
		if (!place->scrolls)
			place->proof = PROVES_NOTHING;
		snprintf(place->last, sizeof(place->last), "%s", string);
	}
	if (proof != PROVES_NOTHING)
		place->proof = proof;

	if (place->proof == PROVES_NOTHING)
		return looks_cut(string, place->scrolls);

	return place->proof == PROVES_UTF8;
}
