// SPDX-License-Identifier: GPL-2.0-only
/* Reads a PSF2 font, which may be malformed in any way, and finds characters in it. */

#include <linux/bsearch.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/overflow.h>
#include <linux/sort.h>
#include <linux/string.h>
#include <linux/unaligned.h>
#include <linux/vmalloc.h>

#include "psf_font.h"

#ifdef __KERNEL__
#include "../../compat.h"
#endif

enum { MAGIC, REVISION, HEADER_BYTES, FLAGS, GLYPHS, GLYPH_BYTES, HEIGHT, WIDTH, HEADER_WORDS };

#define PSF2_MAGIC	0x864ab572
#define PSF2_HAS_TABLE	1
#define PSF2_SEQUENCE	0xfe
#define PSF2_END	0xff

/* The most glyphs, and the most entries in the Unicode table. This bounds a font's memory. */
#define MAX_COUNT	0x10000

struct st7920_font_entry {
	u16 c;
	u16 glyph;
};

struct st7920_font {
	unsigned int glyph_bytes;
	unsigned int count;
	const u8 *dots;		/* after @entries, in the same allocation */
	struct st7920_font_entry entries[];
};

static int st7920_font_compare(const void *a, const void *b)
{
	const struct st7920_font_entry *left = a, *right = b;

	return left->c - right->c;
}

/*
 * Parse a PSF2 font's Unicode table into @entries, unless that is NULL. Returns the number of
 * entries, or -1 if the table is malformed or too large.
 */
static int st7920_font_read_table(const u8 *table, const u8 *end, u32 glyphs,
				  struct st7920_font_entry *entries)
{
	bool sequence = false;
	int len, count = 0;
	unicode_t c;
	u32 glyph;

	for (glyph = 0; glyph < glyphs; table += len) {
		if (table == end)
			return -1;

		len = 1;
		c = *table;
		if (c >= PSF2_SEQUENCE) {
			sequence = c == PSF2_SEQUENCE;
			glyph += c == PSF2_END;
			continue;
		}

		if (c >= 0x80)
			len = utf8_to_utf32(table, min(end - table, 4), &c);
		if (len < 0 || count == MAX_COUNT)
			return -1;

		/* Skip sequences and characters above U+FFFF: the driver never looks those up. */
		if (sequence || c > 0xffff)
			continue;
		if (entries)
			entries[count] = (struct st7920_font_entry){ c, glyph };
		count++;
	}

	return count;
}

static const char *st7920_font_check(const u32 *header, size_t size, u32 width, u32 height)
{
	if (header[MAGIC] != PSF2_MAGIC || header[REVISION])
		return "it is not an uncompressed PSF2 font";
	if (header[WIDTH] != width || header[HEIGHT] != height ||
	    header[GLYPH_BYTES] != DIV_ROUND_UP(width, 8) * height)
		return "its glyphs are of another size";
	if (!header[GLYPHS] || header[GLYPHS] > MAX_COUNT)
		return "it has no glyphs, or more than 65536";
	if (!(header[FLAGS] & PSF2_HAS_TABLE))
		return "it has no Unicode table";
	if (header[HEADER_BYTES] < 4 * HEADER_WORDS || header[HEADER_BYTES] > size ||
	    header[GLYPHS] * header[GLYPH_BYTES] > size - header[HEADER_BYTES])
		return "it is cut short";

	return NULL;
}

struct st7920_font *st7920_font_parse(const u8 *file, size_t size, unsigned int width,
				      unsigned int height, const char **fault)
{
	u32 dots_bytes, header[HEADER_WORDS] = { };
	struct st7920_font *font;
	const u8 *dots;
	int count;
	size_t i;

	for (i = 0; i < HEADER_WORDS && i < size / 4; i++)
		header[i] = get_unaligned_le32(file + 4 * i);

	*fault = st7920_font_check(header, size, width, height);
	if (*fault)
		return NULL;

	dots = file + header[HEADER_BYTES];
	dots_bytes = header[GLYPHS] * header[GLYPH_BYTES];
	count = st7920_font_read_table(dots + dots_bytes, file + size, header[GLYPHS], NULL);
	if (count <= 0) {
		*fault = "its Unicode table is broken";
		return NULL;
	}

	font = vmalloc(struct_size(font, entries, count) + dots_bytes);
	if (!font) {
		*fault = "there is no memory for it";
		return NULL;
	}

	font->glyph_bytes = header[GLYPH_BYTES];
	font->count = count;
	font->dots = memcpy(font->entries + count, dots, dots_bytes);
	st7920_font_read_table(dots + dots_bytes, file + size, header[GLYPHS], font->entries);
	sort(font->entries, count, sizeof(*font->entries), st7920_font_compare, NULL);

	return font;
}

void st7920_font_free(struct st7920_font *font)
{
	vfree(font);
}

const u8 *st7920_font_glyph(const struct st7920_font *font, u32 c)
{
	const struct st7920_font_entry *entry, key = { .c = c };

	if (!font || c > 0xffff)
		return NULL;

	entry = bsearch(&key, font->entries, font->count, sizeof(key), st7920_font_compare);

	return entry ? font->dots + (size_t)entry->glyph * font->glyph_bytes : NULL;
}
