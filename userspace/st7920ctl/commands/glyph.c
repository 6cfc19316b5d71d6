// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl glyph */

#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <err.h>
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

static void from_art(struct glyph *glyph, const char *name, char *art)
{
	g_auto(GStrv) lines = g_strsplit(g_strchomp(art), "\n", 0);

	if (!*lines)
		errx(EXIT_FAILURE, "%s is empty; draw the glyph with '#' and '.'", name);

	for (int y = 0; lines[y]; y++) {
		const char *at = g_strchomp(lines[y]);

		if (y == glyph->height)
			errx(EXIT_FAILURE, "%s has more than the %d rows of a glyph", name, y);

		for (int x = 0; *at; x++, at = g_utf8_next_char(at)) {
			gunichar c = g_utf8_get_char(at);
			bool dot = g_utf8_strchr(DOTS, -1, c);

			if (!dot && !g_utf8_strchr(GAPS, -1, c))
				errx(EXIT_FAILURE,
				     "%s, line %d: use '#' for on and '.' for off, not U+%04X",
				     name, y + 1, c);
			if (x == glyph->width)
				errx(EXIT_FAILURE,
				     "%s, line %d: wider than the %d pixels of a glyph",
				     name, y + 1, x);
			if (dot)
				set_dot(glyph, x, y);
		}
	}
}

/* A dot is what stands out: white, unless the picture is dark on a transparent ground. */
static void from_picture(struct glyph *glyph, struct source *source)
{
	g_autoptr(GdkPixbufAnimation)
		animation = source_decode(source, glyph->width, glyph->height);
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

int command_glyph(int argc, char **argv)
{
	g_autofree char *encoding = NULL, *attribute = NULL;
	gboolean invert = FALSE;
	const GOptionEntry options[] = {
		{ "invert", 'i', 0, G_OPTION_ARG_NONE, &invert, "Swap on and off", NULL },
		ENCODING_OPTION(&encoding),
		G_OPTION_ENTRY_NULL
	};
	g_autoptr(GString) hex = g_string_new(NULL);
	g_auto(GStrv) glyphs = NULL;
	struct source source;
	const char *panel;
	struct glyph glyph;
	int count;

	parse_options(&argc, &argv, options);
	if (argc < 2 || argc > 3)
		usage_error("give the glyph's number, and a file unless it is on standard input");

	/* CGRAM holds four large glyphs, or eight small ones. */
	panel = panel_choose();
	glyphs = find_paths(panel, "glyph*");
	count = (int)g_strv_length(glyphs);
	glyph = count == 4 ? (struct glyph){ 16, 16, { 0 } } : (struct glyph){ 5, 8, { 0 } };
	attribute = g_strdup_printf("glyph%d", parse_number("the glyph", argv[1], 0, count - 1));

	source_open(&source, argv[2]);
	if (source.format) {
		from_picture(&glyph, &source);
	} else {
		struct converter converter = { .name = source.name, .encoding = encoding };
		g_autofree char *art = convert_all(converter, source.bytes->data, source.bytes->len,
						   true);

		from_art(&glyph, source.name, art);
	}

	for (int y = 0; y < glyph.height; y++)
		g_string_append_printf(hex, "%x ",
				       glyph.rows[y] ^ (invert ? (1U << glyph.width) - 1 : 0));
	panel_write(panel, attribute, hex->str);

	return EXIT_SUCCESS;
}
