/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_LAYOUT_H
#define ST7920_LAYOUT_H

#include "../chip/chip.h"
#include "charset.h"
#include "picture.h"
#include "slots.h"
#include "text.h"

enum st7920_mode {
	ST7920_MODE_OVERLAY,
	ST7920_MODE_XOR,
	ST7920_MODE_TEXT,
	ST7920_MODE_GRAPHICS,
};

/* All that decides what the glass shows. */
struct st7920_scene {
	struct st7920_picture picture;
	struct st7920_text text;
	struct st7920_charset charset;
	struct st7066_slots slots;
	bool blinked;		/* a drawn cursor that blinks is in its dark phase */
	unsigned int mode;	/* how picture and text mix */
	unsigned int shift;
	unsigned int scroll;
};

/**
 * struct st7920_layout - a controller's way of holding a scene
 * @graphics: it has GDRAM
 * @shifts: the display shift comes full circle after this many
 * @glyphs: custom characters in CGRAM
 * @glyph_width: dots across one
 * @glyph_height: and down
 * @lookup: Tells how a character can be shown.
 * @compose: Lays @scene out in @wanted.
 */
struct st7920_layout {
	bool graphics;
	u8 shifts;
	u8 glyphs;
	u8 glyph_width;
	u8 glyph_height;

	struct st7920_symbol (*lookup)(struct st7920_charset *charset, u32 c);
	void (*compose)(struct st7920_scene *scene, struct st7920_wanted *wanted);
};

/* The dots of an ST7920's cell. */
static inline unsigned int st7920_cell_width(const struct st7920_scene *scene)
{
	return scene->charset.small ? 5 : 8;
}

static inline unsigned int st7920_cell_height(const struct st7920_scene *scene)
{
	return scene->charset.small ? 8 : 16;
}

extern const struct st7920_layout st7920_layout;
extern const struct st7920_layout st7066_layout;

#endif
