// SPDX-License-Identifier: GPL-2.0-only
/* Maps pixels of the display to the ST7920's RAM, to draw a message box and to make a snapshot. */

#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "strip.h"

#define WORD_DOTS	16
#define GDRAM_LINES	(ST7920_LINES - ST7920_GDRAM)

/* The GDRAM bit and the DDRAM word that together decide whether one pixel is on. */
struct st7920_pixel {
	struct st7920_wanted *chip;
	u8 *gdram;
	u8 bit;
	u8 *word;		/* in DDRAM */
	unsigned int address;	/* the DDRAM address of @word */
	unsigned int x;		/* within the 16x16 pixels of @word */
	unsigned int y;
};

static struct st7920_pixel st7920_locate(const struct st7920_scene *scene,
					 struct st7920_wanted *wanted, int x, int y)
{
	struct st7920_pixel pixel;
	unsigned int word;

	st7920_picture_turn(&scene->picture, &x, &y);
	pixel.chip = &wanted[st7920_chip_at(scene, y)];
	x = st7920_strip_x(scene, x, y);
	y = (y % STRIP_HEIGHT + pixel.chip->view.scroll) % GDRAM_LINES;
	word = (x / WORD_DOTS + pixel.chip->view.shift) % ST7920_LINE_WORDS;

	pixel.gdram = &pixel.chip->ram[ST7920_GDRAM + y][x / 8];
	pixel.bit = 0x80 >> x % 8;
	pixel.word = &pixel.chip->ram[ST7920_DDRAM + y / CELL_HEIGHT][2 * word];
	pixel.address = y / CELL_HEIGHT * ST7920_LINE_WORDS + word;
	pixel.x = x % WORD_DOTS;
	pixel.y = y % CELL_HEIGHT;

	return pixel;
}

/* Set one pixel. A ROM character cannot be hidden in part, so any at that pixel is erased. */
static void st7920_paint(const struct st7920_scene *scene, struct st7920_wanted *wanted, int x,
			 int y, bool on)
{
	struct st7920_pixel pixel = st7920_locate(scene, wanted, x, y);

	*pixel.gdram = on ? *pixel.gdram | pixel.bit : *pixel.gdram & ~pixel.bit;
	if (pixel.word[0] < 2 || pixel.word[0] > 0x7f)
		memset(pixel.word, ' ', 2);
	else
		pixel.word[pixel.x / CELL_WIDTH] = ' ';
}

/* Return the width of a row in pixels. */
static int st7920_measure(struct st7920_scene *scene, const struct st7920_row *row)
{
	unsigned int i, cells = 0;

	for (i = 0; i < row->length; i++)
		cells += st7920_charset_draw(&scene->charset, row->chars[i]).width;

	return cells * st7920_cell_width(scene);
}

static void st7920_paint_row(struct st7920_scene *scene, struct st7920_wanted *wanted,
			     const struct st7920_row *row, int left, int top)
{
	unsigned int width = st7920_cell_width(scene), i, half, x, y;
	struct st7920_symbol symbol;

	for (i = 0; i < row->length; i++) {
		symbol = st7920_charset_draw(&scene->charset, row->chars[i]);
		for (half = 0; half < symbol.width; half++, left += width) {
			u8 ink[CELL_HEIGHT] = { };

			st7920_symbol_ink(scene, symbol, half, ink);
			for (y = 0; y < st7920_cell_height(scene); y++)
				for (x = 0; x < width; x++)
					if (ink[y] & 0x80 >> x)
						st7920_paint(scene, wanted, left + x, top + y,
							     true);
		}
	}
}

void st7920_render_box(struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	int across = st7920_picture_across(&scene->picture), widths[ST7920_MAX_ROWS];
	int down = st7920_picture_down(&scene->picture), rows = st7920_text_rows(&scene->text);
	int width = 0, height = rows * st7920_cell_height(scene), i, x, y, left, top, depth;

	for (i = 0; i < rows; i++) {
		widths[i] = st7920_measure(scene, &scene->text.rows[i]);
		width = max(width, widths[i]);
	}

	/* Make the box's side margins twice its top and bottom ones, if they fit. */
	width = min(width + 4 * ST7920_BOX_MARGIN, across);
	left = (across - width) / 2;
	top = (down - height) / 2 - ST7920_BOX_MARGIN;
	height += 2 * ST7920_BOX_MARGIN;

	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			depth = min(min(x, width - 1 - x), min(y, height - 1 - y));
			st7920_paint(scene, wanted, left + x, top + y, depth == 1);
		}
	}

	for (i = 0; i < rows; i++)
		st7920_paint_row(scene, wanted, &scene->text.rows[i], (across - widths[i]) / 2,
				 top + ST7920_BOX_MARGIN + i * st7920_cell_height(scene));

	for (i = 0; i < (int)scene->chips; i++) {
		wanted[i].view.on = true;
		wanted[i].view.lit = true;
		wanted[i].view.cursor = ST7920_CURSOR_OFF;
	}
}

/* Return the eight pixels that DDRAM shows in the cell and the pixel row of @pixel. */
static u8 st7920_character_dots(struct st7920_charset *charset, const struct st7920_pixel *pixel)
{
	const struct st7920_view *view = &pixel->chip->view;
	unsigned int half = pixel->x / CELL_WIDTH;
	bool wide = pixel->word[0] > 0x7f;
	const u8 *dots;

	if (view->cursor & ST7920_CURSOR_UNDERLINE && view->cursor_address == pixel->address &&
	    pixel->y == CELL_HEIGHT - 1)
		return 0xff;
	if (!pixel->word[0])
		return pixel->chip->ram[ST7920_CGRAM + pixel->word[1] / 2][2 * pixel->y + half];

	dots = st7920_rom_dots(charset, wide ? get_unaligned_be16(pixel->word) : pixel->word[half]);

	return dots ? dots[wide ? 2 * pixel->y + half : pixel->y] : 0;
}

void st7920_snapshot(struct st7920_scene *scene, struct st7920_wanted *wanted,
		     struct st7920_pbm *pbm)
{
	int width = st7920_picture_across(&scene->picture), x, y;
	int height = st7920_picture_down(&scene->picture);
	struct st7920_pixel pixel;

	st7920_pbm_start(pbm, width, height);
	for (y = 0; wanted->view.on && y < height; y++) {
		for (x = 0; x < width; x++) {
			pixel = st7920_locate(scene, wanted, x, y);
			st7920_pbm_set(pbm, x, y,
				       pixel.bit & (*pixel.gdram ^
						   st7920_character_dots(&scene->charset, &pixel)));
		}
	}
}
