// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl glyph */

#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/panel.h"
#include "picture/decode.h"
#include "picture/fit.h"
#include "picture/grid.h"
#include "util/encoding.h"
#include "util/file.h"

#define DOTS	"#Xx*@Oo1█"
#define GAPS	". -_0·\u00a0"

/* Anything fainter is noise on a blank picture. */
#define FAINTEST	32

struct glyph {
	int width, height;
	unsigned int rows[16];
};

static void set_dot(struct glyph *glyph, int x, int y)
{
	glyph->rows[y] |= 1U << (glyph->width - 1 - x);
}

static bool from_art(struct glyph *glyph, const char *name, char *art, GError **error)
{
	g_auto(GStrv) lines = g_strsplit(g_strchomp(art), "\n", 0);

	if (!*lines)
		return fail(error, "%s is empty; draw the glyph with '#' and '.'", name);

	for (int y = 0; lines[y]; y++) {
		const char *at = g_strchomp(lines[y]);

		if (y == glyph->height)
			return fail(error, "%s has more than the %d rows of a glyph", name, y);

		for (int x = 0; *at; x++, at = g_utf8_next_char(at)) {
			gunichar c = g_utf8_get_char(at);
			bool dot = g_utf8_strchr(DOTS, -1, c);

			if (!dot && !g_utf8_strchr(GAPS, -1, c))
				return fail(error,
				     "%s, line %d: use '#' for on and '.' for off, not U+%04X",
				     name, y + 1, c);
			if (x == glyph->width)
				return fail(error,
				     "%s, line %d: wider than the %d pixels of a glyph",
				     name, y + 1, x);
			if (dot)
				set_dot(glyph, x, y);
		}
	}

	return true;
}

/* A dot is what stands out: white, unless the picture is dark on a transparent ground. */
static void from_picture(struct glyph *glyph, GdkPixbufAnimation *animation)
{
	GdkPixbuf *frame = gdk_pixbuf_animation_get_static_image(animation);
	int background = image_background(frame);
	g_autofree struct bitmap *fitted = image_fit(frame, glyph->width, glyph->height, false,
						     background);
	struct tones tones = count_tones(fitted);
	int strongest = background ? WHITE - tones.darkest : tones.lightest;

	/* By its own strongest colour, as a blue or a red one is nowhere near white. */
	for (int i = 0; i < glyph->width * glyph->height; i++)
		if (2 * abs(fitted->pixels[i] - background) >= MAX(strongest, FAINTEST))
			set_dot(glyph, i % glyph->width, i / glyph->width);
}

static bool read_glyph(struct glyph *glyph, const char *path, const char *encoding, GError **error)
{
	g_autoptr(Source) source = source_open(path, error);
	g_autoptr(GdkPixbufAnimation) animation = NULL;
	g_autofree char *art = NULL;

	if (!source)
		return false;

	if (!source->format) {
		struct converter converter = { .name = source->name, .encoding = encoding };

		art = convert_all(converter, source->bytes->data, source->bytes->len, true, error);

		return art && from_art(glyph, source->name, art, error);
	}

	animation = source_decode(source, glyph->width, glyph->height, error);
	if (animation)
		from_picture(glyph, animation);

	return animation;
}

bool command_glyph(int argc, char **argv, GError **error)
{
	g_autofree char *encoding = NULL, *attribute = NULL;
	gboolean invert = FALSE;
	const GOptionEntry options[] = {
		{ "invert", 'i', 0, G_OPTION_ARG_NONE, &invert, "Swap on and off", NULL },
		ENCODING_OPTION(&encoding),
		G_OPTION_ENTRY_NULL
	};
	g_autoptr(GString) hex = g_string_new(NULL);
	g_autoptr(Panel) panel = NULL;
	struct glyph glyph;
	int count;

	parse_options(&argc, &argv, options);
	if (argc < 2 || argc > 3)
		usage_error("give the glyph's number, and a file unless it is on standard input");

	panel = panel_open(panel_option(), error);
	if (!panel)
		return false;

	/* CGRAM holds four large glyphs, or eight small ones. */
	count = panel->graphics ? 4 : 8;
	glyph = panel->graphics ? (struct glyph){ 16, 16, { 0 } } : (struct glyph){ 5, 8, { 0 } };
	attribute = g_strdup_printf("glyph%d", parse_number("the glyph", argv[1], 0, count - 1));
	if (!read_glyph(&glyph, argv[2], encoding, error))
		return false;

	for (int y = 0; y < glyph.height; y++)
		g_string_append_printf(hex, "%x ",
				       glyph.rows[y] ^ (invert ? (1U << glyph.width) - 1 : 0));

	return panel_write(panel, attribute, hex->str, error);
}
