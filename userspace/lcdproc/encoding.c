// SPDX-License-Identifier: GPL-2.0-only
/* Turns the bytes that LCDd's clients send into characters. */

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>

#include "encoding.h"
#include "screen/charset/charset.h"
#include "shared/utf8.h"

/* The byte that LCDd uses for a full block, even in Latin-1 text. */
#define LCDD_BLOCK	0xff

static enum encoding { EITHER, UTF_8, LATIN_1, ROM, ICONV } encoding;
static iconv_t converter;

bool encoding_set(const char *name)
{
	static const struct {
		const char *name;
		enum encoding encoding;
	} known[] = {
		{ "auto", EITHER }, { "ROM", ROM }, { "UTF-8", UTF_8 }, { "UTF8", UTF_8 },
		{ "Latin-1", LATIN_1 }, { "Latin1", LATIN_1 }, { "ISO-8859-1", LATIN_1 },
	};

	if (encoding == ICONV)
		iconv_close(converter);
	encoding = EITHER;

	for (size_t i = 0; i < sizeof(known) / sizeof(*known); i++) {
		if (!strcasecmp(name, known[i].name)) {
			encoding = known[i].encoding;
			return true;
		}
	}

	converter = iconv_open("WCHAR_T", name);
	if ((long)converter == -1)
		return false;

	encoding = ICONV;

	return true;
}

/*
 * Return the Unicode character that shows @code of a character LCD's font ROM. On an ST7920
 * (@graphics), return what the common HD44780 ROM, A00, has at that code.
 */
static wchar_t from_rom(unsigned char code, bool graphics)
{
	if (graphics)
		return st7066_rom_char(ST7066_A00, code) ?: L' ';

	/*
	 * Return a code as ASCII if every font ROM has that ASCII character there, so that the text
	 * is readable in sysfs. Return any other as a private-use character, which the driver takes
	 * as a raw ROM code.
	 */
	return code >= ' ' && code <= 'z' && code != '\\' ? code : ST7920_FIRST_CODE + code;
}

static int decode_bytes(const char *string, bool graphics, wchar_t *cells)
{
	int count;

	for (count = 0; string[count] && count < MOST_COLUMNS; count++) {
		unsigned char byte = string[count];

		if (encoding == ROM)
			cells[count] = from_rom(byte, graphics);
		else
			cells[count] = byte == LCDD_BLOCK ? L'█' : byte;
	}

	return count;
}

/* Decode @string into @cells, skipping invalid UTF-8, and return the number of characters. */
static int decode_utf8(const char *string, wchar_t *cells)
{
	int count = 0;

	while (*string && count < MOST_COLUMNS) {
		int c = utf8_take(&string);

		if (c >= 0)
			cells[count++] = c;
	}

	return count;
}

static int decode_with_iconv(const char *string, wchar_t *cells)
{
	size_t bytes = strlen(string), room = MOST_COLUMNS * sizeof(*cells);
	char *from = (char *)string, *to = (char *)cells;

	iconv(converter, NULL, NULL, NULL, NULL);
	while ((long)iconv(converter, &from, &bytes, &to, &room) < 0 && errno == EILSEQ && bytes) {
		from++;
		bytes--;
	}

	/*
	 * Flush iconv: for Hebrew and Vietnamese it holds the last letter back, in case an accent
	 * follows.
	 */
	iconv(converter, NULL, NULL, &to, &room);

	return (int)((wchar_t *)to - cells);
}

/* Tell whether @c is a control character or a line separator, which the panel would act on. */
static bool is_control(wchar_t c)
{
	return c < ' ' || (c >= 0x7f && c < 0xa0) || c == 0x2028 || c == 0x2029;
}

int encoding_decode(const char *string, struct place *place, bool graphics, wchar_t *cells)
{
	int count;

	if (encoding == ICONV)
		count = decode_with_iconv(string, cells);
	else if (encoding == UTF_8 || (encoding == EITHER && guess_utf8(place, string)))
		count = decode_utf8(string, cells);
	else
		count = decode_bytes(string, graphics, cells);

	for (int i = 0; i < count; i++)
		if (is_control(cells[i]))
			cells[i] = L' ';

	return count;
}
