/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_LAYOUT_H
#define ST7920_LAYOUT_H

/* What a display shows (a scene), and the operations that render it for each kind of controller. */

#include "../../chip/chip.h"
#include "pbm.h"
#include "picture.h"
#include "../charset/cgram_slots.h"
#include "../charset/charset.h"
#include "../text/scene_text.h"

#define ST7920_MAX_GLYPHS	8

enum st7920_mode {
	ST7920_MODE_OVERLAY,
	ST7920_MODE_XOR,
	ST7920_MODE_TEXT,
	ST7920_MODE_GRAPHICS,
};

/* A scene is all that decides what the display shows: the picture, the text and their settings. */
struct st7920_scene {
	const struct st7920_layout *layout;
	struct st7920_picture picture;
	struct st7920_text text;
	struct st7920_charset charset;
	u16 (*glyphs)[ST7920_MAX_GLYPH_ROWS];	/* the panel's user-defined glyphs */
	unsigned int chips;	/* with two, each has half of the rows */
	bool one_line;		/* a character LCD of one row that is addressed straight through */
	unsigned int shifts;	/* the display shift wraps around after this many steps */

	struct st7066_slots slots[ST7920_MAX_CHIPS];
	bool uses_all_slots;	/* letters may take the slots of glyphs that are not shown */
	bool display_off;	/* set by /dev/lcdN, until text comes from elsewhere */
	bool odd_rows_off;	/* /dev/lcdN chose one-line mode; ends as @display_off does */
	bool dark;		/* the backlight is off, whatever shows */
	bool flashing;		/* the backlight is on for a while, even with @dark */
	bool blinked;		/* a drawn cursor that blinks is in its dark phase */
	unsigned int mode;	/* how picture and text mix */
	unsigned int shift;
	unsigned int scroll;
};

/**
 * struct st7920_layout - how a scene is rendered for one kind of controller
 * @graphics: the controller has GDRAM
 * @wide: %ST7920_WORD if a wide character from ROM or CGRAM has to start on an even column,
 *	or else %ST7920_WIDE
 * @glyphs: number of custom characters in CGRAM
 * @glyph_width: width of a custom character, in pixels
 * @glyph_height: height of a custom character, in pixels
 * @lookup: Tells how a character can be shown.
 * @render: Renders @scene into @wanted, which has an element for each controller.
 * @box: Draws the text of @scene in a frame over what is in @wanted. Each character
 *	has to be in a font. NULL without graphics.
 * @snapshot: Draws what @wanted will look like.
 */
struct st7920_layout {
	bool graphics;
	enum st7920_size wide;
	u8 glyphs;
	u8 glyph_width;
	u8 glyph_height;

	struct st7920_symbol (*lookup)(struct st7920_charset *charset, u32 c);
	void (*render)(struct st7920_scene *scene, struct st7920_wanted *wanted);
	void (*box)(struct st7920_scene *scene, struct st7920_wanted *wanted);
	void (*snapshot)(struct st7920_scene *scene, struct st7920_wanted *wanted,
			 struct st7920_pbm *pbm);
};

/* Pixels from a boxed message's text to the box's edge: padding, the frame, and a clear pixel. */
#define ST7920_BOX_MARGIN	4

/* Return the width in pixels of a text cell on an ST7920. */
static inline unsigned int st7920_cell_width(const struct st7920_scene *scene)
{
	return scene->charset.small ? 5 : 8;
}

/* Return the height in pixels of a text cell on an ST7920. */
static inline unsigned int st7920_cell_height(const struct st7920_scene *scene)
{
	return scene->charset.small ? 8 : 16;
}

/*
 * Return the cell of DDRAM at which a character LCD's row starts. DDRAM is
 * counted as rows of 40 cells, two for each controller.
 */
static inline unsigned int st7066_row_start(const struct st7920_scene *scene, unsigned int row)
{
	if (scene->chips > 1)
		return row * ST7066_ROW_BYTES;

	/* In DDRAM, rows 2 and 3 come straight after rows 0 and 1 respectively. */
	return row % 2 * ST7066_ROW_BYTES + row / 2 * scene->text.grid.columns;
}

/* Return how many cells of DDRAM a row has, with those that only a display shift shows. */
static inline unsigned int st7066_row_cells(const struct st7920_scene *scene, unsigned int row)
{
	if (scene->one_line)
		return ST7066_CELLS;
	if (scene->chips > 1 || scene->text.grid.rows <= 2)
		return ST7066_ROW_BYTES;

	return row < 2 ? scene->text.grid.columns : ST7066_ROW_BYTES - scene->text.grid.columns;
}

extern const struct st7920_layout st7920_layout;
extern const struct st7920_layout st7066_layout;

#endif
