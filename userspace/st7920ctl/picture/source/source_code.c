// SPDX-License-Identifier: GPL-2.0-only
/* Turns a list of numbers from source code into a picture, and infers its size and bit order. */

#include <stdlib.h>
#include <string.h>

#include "picture/source/source_code.h"
#include "util/match.h"

#define MOST_PIXELS	25000000

/* Above this many pixels, bit orders are not compared: the style of the source code decides. */
#define MOST_COMPARED	1000000

#define SIZE_ADVICE	"add a comment such as // 128x64"
#define ORDER_ADVICE	"add a comment: // MSB first, // LSB first or // vertical bytes"

/* The order of pixels in the bytes. With PAGES a byte is eight pixels downwards, as for an OLED. */
enum order { HIGH_FIRST, LOW_FIRST, PAGES, ORDERS };

struct layout {
	const struct number_list *list;
	int width, height;
	int bits;		/* pixels in a number */
};

static guint32 largest(const struct number_list *list)
{
	guint32 all = 0;

	for (guint i = 0; i < list->values->len; i++)
		all |= g_array_index(list->values, guint32, i);

	return all;
}

static int bits_of(const struct number_list *list)
{
	int bits = (int)MAX(list->bits, g_bit_storage(largest(list)));

	if (list->binary && bits < 8)
		return bits;

	return bits <= 8 ? 8 : bits <= 16 ? 16 : 32;
}

static bool fills_rows(const struct layout *layout)
{
	return (gint64)(layout->width + layout->bits - 1) / layout->bits * layout->height ==
	       layout->list->values->len;
}

static bool fills_pages(const struct layout *layout)
{
	return layout->bits == 8 &&
	       (gint64)(layout->height + 7) / 8 * layout->width == layout->list->values->len;
}

/*
 * Set @layout's picture to @width by @height if its list of numbers fills that size. A @height of 0
 * is worked out from the list's length.
 */
static bool try_size(struct layout *layout, int width, int height)
{
	struct layout tried = { layout->list, width, height, layout->bits };
	guint count = layout->list->values->len;

	if (width < 1)
		return false;
	if ((gint64)width * height == count && largest(layout->list) <= 1)
		tried.bits = 1;
	if (!height)
		tried.height = (int)(count / ((width + tried.bits - 1) / tried.bits));
	if ((!fills_rows(&tried) && !fills_pages(&tried)) ||
	    (gint64)width * tried.height > MOST_PIXELS)
		return false;

	*layout = tried;

	return true;
}

/* Return an array of the sizes that @pattern matches: group 1 is a width, any group 2 a height. */
static GArray *find_numbers(const char *pattern, const char *text)
{
	g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
	GArray *pairs = g_array_new(FALSE, FALSE, sizeof(struct box));
	g_autoptr(GMatchInfo) match = NULL;

	for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match) && pairs->len < 64;
	     g_match_info_next(match, NULL)) {
		g_auto(GStrv) parts = g_match_info_fetch_all(match);
		struct box pair = { 0, 0, (int)strtol(parts[1], NULL, 10),
				    parts[2] ? (int)strtol(parts[2], NULL, 10) : 0 };

		g_array_append_val(pairs, pair);
	}

	return pairs;
}

/* Return the picture sizes that @text states, as in "width = 32, height = 16" or "32x16". */
static GArray *find_sizes(const char *text)
{
	GArray *sizes = find_numbers("(?<!\\d)([1-9]\\d{0,4}) ?x ?(\\d{1,5})(?!\\d)", text);
	g_autoptr(GArray)
		widths = find_numbers("(?:width|(?:_|\\b)w)\\b[\"' \\t:=(]+(\\d{1,5})\\b", text);
	g_autoptr(GArray)
		heights = find_numbers("(?:height|(?:_|\\b)h)\\b[\"' \\t:=(]+(\\d{1,5})\\b", text);

	if (widths->len)
		g_array_set_size(sizes, 0);
	for (guint i = 0; i < widths->len; i++) {
		struct box size = g_array_index(widths, struct box, i);

		if (heights->len)
			size.height =
				g_array_index(heights, struct box, MIN(i, heights->len - 1)).width;
		g_array_append_val(sizes, size);
	}

	return sizes;
}

/*
 * Choose the one of @sizes that the list of numbers fits. Return false if none does; fail if it
 * fits two of different widths.
 */
static bool choose_size(struct layout *layout, const GArray *sizes, const char *name,
			GError **error)
{
	struct layout chosen = { 0 };

	for (guint i = 0; i < sizes->len; i++) {
		const struct box *size = &g_array_index(sizes, struct box, i);
		struct layout tried = *layout;

		if (!try_size(&tried, size->width, size->height))
			continue;
		if (chosen.width && chosen.width != tried.width)
			return fail(error, "%s could be %dx%d or %dx%d; leave only one size in it",
				    name, chosen.width, chosen.height, tried.width, tried.height);
		chosen = tried;
	}
	if (chosen.width)
		*layout = chosen;

	return chosen.width;
}

/*
 * Find the picture's width from how its array is written in the source code: with inner brackets
 * round each row of pixels, or with one row of binary numbers on each line.
 */
static bool size_by_rows(struct layout *layout)
{
	const struct number_list *list = layout->list;
	int row = (int)list->row;

	if (row > 1 && !list->bits && largest(list) <= 1)
		return try_size(layout, row, (int)(list->values->len / row));

	return row && (list->binary || list->nested) && try_size(layout, row * layout->bits, 0);
}

/*
 * Set the picture's size by taking the list as a glyph, with one number or two bytes for each row.
 * Accept a smaller glyph, so that a table made for a character LCD suits an ST7920 too.
 */
static bool size_as_a_glyph(struct layout *layout, const struct box *glyph, const char *name,
			    GError **error)
{
	int count = (int)layout->list->values->len;
	int needed = (int)g_bit_storage(largest(layout->list));

	if (count > glyph->height && (try_size(layout, glyph->width, glyph->height) ||
				      (size_by_rows(layout) && layout->bits == 1)) &&
	    layout->width <= glyph->width && layout->height <= glyph->height)
		return true;
	if (count > glyph->height)
		return fail(error,
			    "%s has %d numbers, and a glyph has %d rows; keep one glyph in it",
			    name, count, glyph->height);
	if (needed > glyph->width)
		return fail(error, "%s has a row that is wider than the %d pixels of a glyph", name,
			    glyph->width);

	layout->bits = count <= 8 && needed <= 5 ? 5 : MIN(bits_of(layout->list), glyph->width);
	layout->width = layout->bits;
	layout->height = count;

	return true;
}

static struct bitmap *draw_in_order(const struct layout *layout, enum order order)
{
	struct bitmap *bitmap = bitmap_new(layout->width, layout->height, BLACK);
	const guint32 *values = (const guint32 *)(void *)layout->list->values->data;
	int bits = layout->bits, across = (layout->width + bits - 1) / bits;

	for (int y = 0; y < layout->height; y++) {
		for (int x = 0; x < layout->width; x++) {
			guint32 value = order == PAGES ? values[y / 8 * layout->width + x] :
							 values[y * across + x / bits];
			int bit = order == LOW_FIRST ? x % bits : bits - 1 - x % bits;

			*pixel_at(bitmap, x, y) =
				value >> (order == PAGES ? y % 8 : bit) & 1 ? WHITE : BLACK;
		}
	}

	return bitmap;
}

/*
 * Count the changes between neighbouring pixels when the picture is drawn in the bit order @order.
 * A wrong order makes stripes, and so more changes.
 */
static int count_edges(const struct layout *layout, enum order order)
{
	g_autofree struct bitmap *bitmap = NULL;
	int edges = 0, missing = 0;

	if (!(order == PAGES ? fills_pages(layout) : fills_rows(layout)))
		return G_MAXINT / 100;

	bitmap = draw_in_order(layout, order);
	for (int y = 0; y < bitmap->height; y++) {
		for (int x = 0; x < bitmap->width; x++) {
			const guint8 *pixel = pixel_at(bitmap, x, y);

			edges += (x && pixel[0] != pixel[-1]) +
				 (y && pixel[0] != pixel[-bitmap->width]);
			missing -= !!*pixel;
		}
	}

	/* Penalise set bits that were not drawn: a wrong bit order pushes some off a row's end. */
	for (guint i = 0; i < layout->list->values->len; i++)
		missing += __builtin_popcount(g_array_index(layout->list->values, guint32, i));

	return edges + 4 * missing;
}

static bool choose_order(const struct layout *layout, const struct number_lists *found,
			 const char *name, enum order *order, GError **error)
{
	const char *comments = found->comments->str;
	int edges[ORDERS], best = 0;

	*order = PAGES;
	if (!fills_rows(layout) || (fills_pages(layout) && matches("(?i)vertical bytes", comments)))
		return true;

	*order = HIGH_FIRST;
	if (matches("(?i)MSB.first", comments))
		return true;

	*order = LOW_FIRST;
	if (matches("(?i)LSB.first", comments) ||
	    (!layout->list->binary && (g_str_has_suffix(layout->list->name, "_bits") ||
				       matches("(?i)\\.xbm$", name))))
		return true;

	/* Assume the high bit first, unless a "#define ...width" shows that this is an XBM. */
	if (layout->list->binary || !matches("#\\s*define\\s+\\w*width\\s", found->code->str))
		*order = HIGH_FIRST;
	if (layout->list->binary || layout->bits < 8 || layout->width <= 8 ||
	    layout->width * layout->height > MOST_COMPARED)
		return true;

	for (int i = 0; i < ORDERS; i++) {
		edges[i] = count_edges(layout, i);
		best = edges[i] < edges[best] ? i : best;
	}

	/*
	 * Take the bit order that draws the fewest black-white edges, if it has over 10% fewer than
	 * the assumed order. Under 3% is chance. In between, the file is ambiguous.
	 */
	if (100 * edges[best] < 90 * edges[*order])
		*order = best;

	return 100 * edges[best] >= 97 * edges[*order] ||
	       fail(error, "%s could be two pictures, by the order of its bits; " ORDER_ADVICE,
		    name);
}

/*
 * Choose the list that holds the picture. Marlin's boot screen has its still picture in
 * custom_start_bmp, beside a compressed copy (_rle) and the frames of an animation.
 */
static const struct number_list *choose_list(const struct number_lists *found, const char *name,
					     GError **error)
{
	g_autoptr(GPtrArray) all = g_ptr_array_new(), still = g_ptr_array_new();
	const struct number_list *first, *second;

	for (guint i = 0; i < found->lists->len; i++) {
		struct number_list *list = found->lists->pdata[i];

		if (!g_str_has_suffix(list->name, "_rle"))
			g_ptr_array_add(all, list);
		if (!strcmp(list->name, "custom_start_bmp"))
			g_ptr_array_add(still, list);
	}
	if (still->len == 1 || all->len == 1)
		return still->len == 1 ? still->pdata[0] : all->pdata[0];
	if (!all->len)
		return fail(error, "%s has only a packed picture; give the plain one", name);

	first = all->pdata[0];
	second = all->pdata[1];

	return fail(error, "%s has %u lists of numbers, such as '%s' and '%s'; keep one in it",
		    name, all->len, first->name, second->name);
}

/* Find the picture's size. Set *@as_glyph if it comes from @glyph, and not from the file. */
static bool find_size(struct layout *layout, const struct number_lists *found, const char *name,
		      const struct box *glyph, bool *as_glyph, GError **error)
{
	g_autoptr(GArray) in_code = find_sizes(found->code->str);
	g_autoptr(GArray) in_comments = find_sizes(found->comments->str);
	g_autoptr(GError) doubt = NULL;

	*as_glyph = glyph && !matches("(?i)width", found->code->str) &&
		    (layout->list->values->len <= 2U * glyph->height || !in_comments->len);
	if (*as_glyph)
		return size_as_a_glyph(layout, glyph, name, error);

	if (choose_size(layout, in_code, name, &doubt) ||
	    (!doubt && choose_size(layout, in_comments, name, &doubt)))
		return true;
	if (doubt)
		return fail(error, "%s", doubt->message);
	if (size_by_rows(layout))
		return true;
	if (in_code->len)
		return fail(error, "%s is damaged: its %u numbers do not make a picture %d wide",
			    name, layout->list->values->len,
			    g_array_index(in_code, struct box, 0).width);

	return fail(error, "cannot tell the size of %s from its %u numbers; " SIZE_ADVICE, name,
		    layout->list->values->len);
}

struct bitmap *source_code_draw(const struct number_lists *found, const char *name,
				const struct box *glyph, GError **error)
{
	g_autofree struct bitmap *bitmap = NULL;
	struct layout layout = { 0 };
	struct bitmap *padded;
	enum order order;
	bool as_glyph;

	if (found->too_long)
		return fail(error, "%s has too many numbers for a picture; scale it down first",
			    name);

	layout.list = choose_list(found, name, error);
	if (!layout.list)
		return NULL;
	if (layout.list->unclosed)
		return fail(error, "%s is damaged: it ends too early", name);
	if (layout.list->base_unknown)
		return fail(error, "the numbers in %s could be decimal or hex; %s", name,
			    "write 0x before each if they are hex, or commas and no leading 0 if not");

	layout.bits = bits_of(layout.list);
	if (!find_size(&layout, found, name, glyph, &as_glyph, error) ||
	    !choose_order(&layout, found, name, &order, error))
		return NULL;

	bitmap = draw_in_order(&layout, order);
	if (!as_glyph)
		return g_steal_pointer(&bitmap);

	padded = bitmap_new(glyph->width, glyph->height, BLACK);
	bitmap_copy(padded, 0, 0, bitmap, bitmap_box(bitmap));

	return padded;
}
