// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl glyph: defines a custom character from a file. */

#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "commands/commands.h"
#include "picture/glyph.h"
#include "util/match.h"

static bool set_glyph(const struct panel *panel, int number, const struct bitmap *glyph,
		      GError **error)
{
	g_autofree char *attribute = g_strdup_printf("glyph%d", number);
	g_autoptr(GString) hex = g_string_new(NULL);

	for (int y = 0; y < glyph->height; y++) {
		unsigned int row = 0;

		for (int x = 0; x < glyph->width; x++)
			row = row << 1 | !!*pixel_at(glyph, x, y);
		g_string_append_printf(hex, "%x ", row);
	}

	return panel_write(panel, attribute, hex->str, error);
}

static bool size_is_large(const char *size)
{
	int width, height;

	if (!parse_size(size, &width, &height) ||
	    !((width == 5 && height == 8) || (width == 16 && height == 16)))
		usage_error("--size must be 5x8 or 16x16, not '%s'", size);

	return width == 16;
}

bool command_glyph(int argc, char **argv, GError **error)
{
	g_autofree char *encoding = NULL;
	struct output output = { 0 };
	gboolean invert = FALSE;
	const GOptionEntry options[] = {
		{ "invert", 'i', 0, G_OPTION_ARG_NONE, &invert, "Swap on and off", NULL },
		ENCODING_OPTION(&encoding),
		{ "size", 0, 0, G_OPTION_ARG_STRING, &output.size,
		  "With --output: the size of the glyph", "5x8|16x16" },
		OUTPUT_OPTION(output),
		G_OPTION_ENTRY_NULL
	};
	g_autofree struct bitmap *glyph = NULL;
	g_autoptr(Panel) panel = NULL;
	int number;
	bool large;

	parse_options(&argc, &argv, options);
	if (argc < 2 || argc > 3)
		usage_error("give the glyph's number, and a file unless it is on standard input");

	output_check_options(&output, "5x8");
	panel = output.size ? NULL : panel_open(panel_option(), error);
	if (!output.size && !panel)
		return false;

	/* Choose the glyph's size and range of numbers: CGRAM holds four large or eight small. */
	large = panel ? panel->graphics : size_is_large(output.size);
	number = parse_number("the glyph", argv[1], 0, large ? 3 : 7);
	glyph = large ? bitmap_new(16, 16, BLACK) : bitmap_new(5, 8, BLACK);
	if (!glyph_read(glyph, argv[2], encoding, error))
		return false;
	if (invert)
		bitmap_invert(glyph, bitmap_box(glyph));

	return output.path ? bitmap_save_png(glyph, output.path, error) :
			     set_glyph(panel, number, glyph, error);
}
