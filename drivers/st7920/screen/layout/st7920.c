// SPDX-License-Identifier: GPL-2.0-only
/* Renders what is to be shown into the ST7920's RAM: the picture, and then the text over it. */

#include <linux/math.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "strip.h"

static void st7920_render_blank(const struct st7920_scene *scene, struct st7920_wanted *wanted,
				bool on)
{
	bool folded = scene->picture.height / scene->chips > STRIP_HEIGHT;
	u8 (*ram)[ST7920_LINE_BYTES] = wanted->ram;
	unsigned int i, y;

	for (i = 0; i < ST7920_GLYPHS; i++)
		for (y = 0; y < CELL_HEIGHT; y++)
			put_unaligned_be16(scene->glyphs[i][y], &ram[ST7920_CGRAM + i][2 * y]);

	memset(ram + ST7920_DDRAM, ' ', (ST7920_GDRAM - ST7920_DDRAM) * ST7920_LINE_BYTES);
	memset(ram + ST7920_GDRAM, 0, (ST7920_LINES - ST7920_GDRAM) * ST7920_LINE_BYTES);

	wanted->view = (struct st7920_view){
		.on = on,
		.lit = on && !scene->dark,
		.shift = scene->shift,
		.scroll = scene->scroll,
		.words = scene->shift || folded ? ST7920_LINE_WORDS :
						  DIV_ROUND_UP(scene->picture.width, 16),
	};
}

static void st7920_render_picture(struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	const u8 *dots = st7920_picture_dots(&scene->picture);
	unsigned int y, bytes = scene->picture.pitch / 8;

	for (y = 0; y < scene->picture.height; y++, dots += bytes)
		memcpy(st7920_gdram(scene, wanted, y) + st7920_strip_x(scene, 0, y) / 8, dots,
		       bytes);
}

static void st7920_render(struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	bool picture = scene->picture.shown && scene->mode != ST7920_MODE_TEXT;
	bool text = st7920_text_shows(&scene->text) && scene->mode != ST7920_MODE_GRAPHICS;
	unsigned int i;

	for (i = 0; i < scene->chips; i++)
		st7920_render_blank(scene, &wanted[i], picture || text);

	if (picture)
		st7920_render_picture(scene, wanted);
	st7920_render_text(scene, wanted, text);
}

const struct st7920_layout st7920_layout = {
	.graphics = true,
	.wide = ST7920_WORD,
	.glyphs = ST7920_GLYPHS,
	.glyph_width = 16,
	.glyph_height = 16,
	.lookup = st7920_charset_lookup,
	.render = st7920_render,
	.box = st7920_render_box,
	.snapshot = st7920_snapshot,
};
