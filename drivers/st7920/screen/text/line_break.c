// SPDX-License-Identifier: GPL-2.0-only
/* Breaks lines between words, for a message and for "st7920ctl text --wrap". */

#include <linux/minmax.h>
#include <linux/nls.h>

#include "../charset/accents.h"
#include "line_break.h"

#ifdef __KERNEL__
#include "../../compat.h"
#endif

static bool st7920_is_among(const wchar_t *set, u32 c)
{
	while (*set && (u32)*set != c)
		set++;

	return *set;
}

static bool st7920_may_end_row(u32 c)
{
	return !st7920_is_among(L"([{‘“〈《「『【〔（［｛", c);
}

/* Neither closing punctuation nor a small kana may. */
static bool st7920_may_start_row(u32 c)
{
	return !st7920_is_among(L"!%),.:;?]}’”…、。々〉》」』】〕", c) &&
	       !st7920_is_among(L"・ー！％），．：；？］｝", c) &&
	       !st7920_is_among(L"ぁぃぅぇぉっゃゅょァィゥェォッャュョ", c);
}

/* U+2000 to U+200B are spaces of all widths, down to none. The no-break space is not a blank. */
static bool st7920_is_blank(u32 c)
{
	return c == ' ' || c == '\t' || (c >= 0x2000 && c <= 0x200b);
}

static bool st7920_is_any_letter(u32 c)
{
	return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || st7920_is_letter(c);
}

/* Chinese and Japanese have no spaces between their words. Korean has, so it is left out. */
static bool st7920_is_unspaced(u32 c)
{
	return (c >= 0x2e80 && c < 0xa4d0) || (c >= 0xf900 && c < 0xfb00) ||
	       (c >= 0xff00 && c <= 0xff60);
}

/* Tell whether a row may end between @last and @next, with no blank between them. */
static bool st7920_may_break(u32 earlier, u32 last, u32 next)
{
	if (last == '-')
		return st7920_is_any_letter(earlier) && st7920_is_any_letter(next);

	return (st7920_is_unspaced(last) || st7920_is_unspaced(next)) &&
	       st7920_may_end_row(last) && st7920_may_start_row(next);
}

/* Put the first character of valid UTF-8 in *@c, and return its length. */
static size_t st7920_first_char(const char *utf8, size_t len, unicode_t *c)
{
	*c = (u8)*utf8;

	return *c < 0x80 ? 1 : max(utf8_to_utf32((const u8 *)utf8, (int)len, c), 1);
}

struct st7920_break st7920_break_line(struct st7920_grid *grid, struct st7920_page *scratch,
				      const char *utf8, size_t len)
{
	const struct st7920_pen *pen = &scratch->pen;
	size_t at, next, fitting = 0, word_end = 0;
	struct st7920_break best = { };
	u32 earlier = 0, last = 0;
	unsigned int column;
	bool escaped, blank;
	unicode_t c;

	st7920_page_start(scratch, ST7920_PAGE_CELLS, 1);
	for (at = 0; at < len; at = next) {
		next = at + st7920_first_char(utf8 + at, len - at, &c);
		escaped = scratch->decoder.escape;
		blank = st7920_is_blank(c) && !escaped;
		column = pen->column;
		if (!blank || column <= grid->columns)
			st7920_page_write(grid, scratch, utf8 + at, next - at);
		if (pen->row)
			return (struct st7920_break){ fitting, next };

		if (blank || (escaped && pen->column > column)) {
			best = (struct st7920_break){ word_end, next };
		} else if (pen->column > column) {
			if (word_end == at && st7920_may_break(earlier, last, c))
				best = (struct st7920_break){ at, at };
			if (pen->column > grid->columns)
				return best.next ? best : (struct st7920_break){ fitting, at };

			earlier = last;
			last = c;
			word_end = next;
		} else if (pen->column < column) {
			/* A control has gone back, so what follows overwrites this row. */
			best = (struct st7920_break){ };
			word_end = 0;
		} else if (word_end && word_end == at) {
			/* An accent or an escape sequence stays with its word. */
			word_end = next;
		}

		if (pen->column <= grid->columns)
			fitting = next;
	}

	return (struct st7920_break){ fitting, len };
}
