// SPDX-License-Identifier: GPL-2.0-only
/* Reads a custom character, or an icon, from a file. */

#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <stdlib.h>
#include <string.h>

#include "picture/decode.h"
#include "picture/glyph.h"
#include "picture/pixel_art.h"
#include "picture/scale.h"
#include "util/encoding.h"

#define DOTS	"#Xx*@Oo1█"
#define GAPS	". -_0·\u00a0"

/* The least contrast in a glyph's picture. Anything fainter is noise on a blank picture. */
#define FAINTEST	32

#define ICON_MOST_WIDTH		256
#define ICON_SHRUNK_HEIGHT	16

/* Return the indent that all lines of ASCII art share, or 0 if its spaces are unlit pixels. */
static size_t indent_of(char **lines, int width)
{
	size_t indent = G_MAXSIZE;
	bool needed = false;

	for (; *lines; lines++) {
		if (**lines)
			indent = MIN(indent, strspn(*lines, " \t"));
		needed |= g_utf8_strlen(*lines, -1) > width || strpbrk(*lines, "._-0\t");
	}

	return needed ? indent : 0;
}

static bool from_lines(struct bitmap *glyph, const char *name, char **lines, GError **error)
{
	size_t indent = indent_of(lines, glyph->width);

	bitmap_fill(glyph, bitmap_box(glyph), BLACK);
	for (int y = 0; lines[y]; y++) {
		const char *at = lines[y] + MIN(indent, strlen(lines[y]));

		if (y == glyph->height)
			return fail(error, "%s has more than the %d rows of a glyph", name, y);

		for (int x = 0; *at; x++, at = g_utf8_next_char(at)) {
			gunichar c = g_utf8_get_char(at);
			bool dot = g_utf8_strchr(DOTS, -1, c);

			if (!dot && !g_utf8_strchr(GAPS, -1, c))
				return fail(error, "%s, line %d: use %s, not U+%04X", name, y + 1,
					    "'#' for on and '.' for off", c);
			if (x == glyph->width)
				return fail(error,
					    "%s, line %d: wider than the %d pixels of a glyph",
					    name, y + 1, x);
			*pixel_at(glyph, x, y) = dot ? WHITE : BLACK;
		}
	}

	return true;
}

/*
 * Find the rows of a glyph's ASCII art among other lines, as in Klipper's settings or in quotes.
 * Return NULL unless the text has exactly one whole glyph.
 */
static GStrv find_whole_art(const struct bitmap *glyph, const char *text)
{
	g_autofree char *row = g_strdup_printf("^[ \\t\"']*([#X*@.]{%d})[\"',]*$", glyph->width);
	g_autoptr(GRegex) regex = g_regex_new(row, G_REGEX_MULTILINE, 0, NULL);
	g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
	g_autoptr(GMatchInfo) match = NULL;
	int count = 0;

	for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match); count++) {
		g_autofree char *dots = g_match_info_fetch(match, 1);

		g_strv_builder_add(builder, dots);
		g_match_info_next(match, NULL);
	}

	return count == glyph->height ? g_strv_builder_end(builder) : NULL;
}

static bool from_art(struct bitmap *glyph, const struct picture_file *file, const char *encoding,
		     GError **error)
{
	struct converter converter = { .name = file->name, .encoding = encoding };
	g_autofree char *art = NULL;
	g_auto(GStrv) lines = NULL;

	art = convert_all(converter, file->bytes->data, MIN(file->bytes->len, 1 << 16), true,
			  error);
	if (!art)
		return false;

	lines = find_whole_art(glyph, art) ?: g_strsplit(g_strchomp(art), "\n", 0);
	if (!*lines)
		return fail(error, "%s is empty; draw the glyph with '#' and '.'", file->name);
	for (char **line = lines; *line; line++)
		g_strchomp(*line);

	return from_lines(glyph, file->name, lines, error);
}

/* Light the pixels that stand out: white ones, or dark ones on a transparent background. */
static void from_picture(struct bitmap *glyph, GdkPixbufAnimation *animation)
{
	GdkPixbuf *frame = gdk_pixbuf_animation_get_static_image(animation);
	int strongest, background = image_background(frame);
	g_autofree struct bitmap *scaled = image_scale(frame, glyph->width, glyph->height, false,
						       background);
	struct tones tones = count_tones(scaled);

	/*
	 * Light each pixel that has at least half of the picture's greatest contrast with the
	 * background. A fixed threshold would lose dim colours on black, such as blue.
	 */
	strongest = MAX(background ? WHITE - tones.darkest : tones.lightest, FAINTEST);
	for (int i = 0; i < scaled->width * scaled->height; i++)
		scaled->pixels[i] = 2 * abs(scaled->pixels[i] - background) >= strongest ? WHITE :
											   BLACK;

	bitmap_fill(glyph, bitmap_box(glyph), BLACK);
	bitmap_place(glyph, scaled, 1);
}

bool glyph_read(struct bitmap *glyph, const char *path, const char *encoding, GError **error)
{
	g_autoptr(PictureFile) file = picture_file_open(path, error);
	g_autoptr(GdkPixbufAnimation) animation = NULL;
	struct box size = bitmap_box(glyph);

	if (!file)
		return false;

	if (!file->format) {
		const GPtrArray *lists = file->lists->lists;
		const struct number_list *list = lists->len ? lists->pdata[0] : NULL;

		if (!list)
			return from_art(glyph, file, encoding, error);

		/*
		 * ASCII art of 0, 1 and x may parse as numbers, so try the file as ASCII art first,
		 * unless its numbers are hex.
		 */
		if ((list->binary || !list->bits) && from_art(glyph, file, encoding, NULL))
			return true;
		if (!picture_file_draw_lists(file, &size, error))
			return false;
	}

	animation = picture_file_decode(file, glyph->width, glyph->height, error);
	if (animation)
		from_picture(glyph, animation);

	return animation;
}

/* Return the size of the ASCII art in a file. A line that is no row of pixels is not counted. */
static struct box size_of_art(const struct picture_file *file)
{
	struct converter converter = { .name = file->name };
	g_autofree char *art = convert_all(converter, file->bytes->data,
					   MIN(file->bytes->len, 1 << 16), true, NULL);
	g_auto(GStrv) lines = g_strsplit(art ? g_strchomp(art) : "", "\n", 0);
	struct box size = { 0 };
	size_t indent = indent_of(lines, G_MAXINT);

	for (char **line = lines; *line; line++) {
		const char *row = g_strchomp(*line) + MIN(indent, strlen(*line));

		if (strspn(row, DOTS GAPS) < strlen(row))
			return (struct box){ 0 };
		size.width = MAX(size.width, (int)g_utf8_strlen(row, -1));
		size.height++;
	}

	return size;
}

/* Read a file that is no picture: ASCII art of any size, or the source code of a glyph. */
static struct bitmap *icon_from_text(const struct picture_file *file, const char *path)
{
	struct box sizes[] = { size_of_art(file), { 0, 0, 5, 8 }, { 0, 0, 16, 16 } };

	for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
		struct bitmap *icon;

		if (!sizes[i].width || sizes[i].width > ICON_MOST_WIDTH ||
		    sizes[i].height > ICON_MOST_HEIGHT)
			continue;

		icon = bitmap_new(sizes[i].width, sizes[i].height, BLACK);
		if (i ? glyph_read(icon, path, NULL, NULL) : from_art(icon, file, NULL, NULL))
			return icon;
		g_free(icon);
	}

	return NULL;
}

struct bitmap *icon_read(const char *path, GError **error)
{
	g_autoptr(PictureFile) file = picture_file_open(path, error);
	g_autoptr(GdkPixbufAnimation) animation = NULL;
	struct bitmap *icon = file && !file->format ? icon_from_text(file, path) : NULL;
	int width, height;
	double scale;

	if (icon || !file)
		return icon;
	if (!file->format && !file->lists->lists->len)
		return fail(error, "%s is no picture, nor %d rows or fewer of '#' and '.'",
			    file->name, ICON_MOST_HEIGHT);

	animation = picture_file_decode(file, ICON_MOST_WIDTH, ICON_MOST_HEIGHT, error);
	if (!animation)
		return NULL;

	/* Get the picture's size. Read an SVG's from its file, as decoding has scaled it. */
	width = gdk_pixbuf_animation_get_width(animation);
	height = gdk_pixbuf_animation_get_height(animation);
	if (picture_file_is(file, "svg"))
		gdk_pixbuf_get_file_info(path, &width, &height);

	scale = height > ICON_MOST_HEIGHT ? (double)ICON_SHRUNK_HEIGHT / height : 1;
	scale = MIN(scale, (double)ICON_MOST_WIDTH / width);
	icon = bitmap_new(MAX((int)(width * scale + 0.5), 1), MAX((int)(height * scale + 0.5), 1),
			  BLACK);
	from_picture(icon, animation);

	return icon;
}
