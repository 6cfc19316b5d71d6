/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CHIP_H
#define ST7920_CHIP_H

#include <linux/types.h>

#include "../screen/charset.h"
#include "diff.h"
#include "chip.h"

struct st7920;

/**
 * struct st7920_chip - a controller: its memory map and its instructions
 * @name: as in its compatible string
 * @graphics: it has GDRAM
 * @dummy_read: the first read after a new address returns nothing
 * @unit: bytes at each RAM address
 * @line_units: addresses in a line of DDRAM, which the display shift rotates
 * @glyphs: custom characters in CGRAM
 * @glyph_width: dots across one
 * @glyph_height: and down
 * @data_delay_us: the default on a parallel bus
 * @command_delay_us: the default on any bus
 * @configure: Reads the panel's geometry from the device tree.
 * @lookup: Tells how a character can be shown.
 * @compose: Lays the text and the picture out in the wanted RAM.
 * @used: Returns the units of @line that @view can bring onto the glass.
 * @frame: Restores all that writing to RAM depends on, without a change on the
 *	glass. With @cold it runs the start-up sequence, and leaves the display off.
 * @write: Sends @run of @line, whose whole content is at @bytes.
 * @show: Sets those registers that differ from @view, which is on.
 * @sleep: Blanks the glass, and saves what power it can.
 *
 * The last four belong to the owner of the bus, and report through &st7920_bus.error.
 */
struct st7920_chip {
	const char *name;
	bool graphics;
	bool dummy_read;
	u8 unit;
	u8 line_units;
	u8 glyphs;
	u8 glyph_width;
	u8 glyph_height;
	u8 data_delay_us;
	u8 command_delay_us;

	int (*configure)(struct st7920 *lcd);
	struct st7920_symbol (*lookup)(const struct st7920_charset *charset, u32 c);
	void (*compose)(struct st7920 *lcd);
	u32 (*used)(const struct st7920 *lcd, const struct st7920_view *view, unsigned int line);
	void (*frame)(struct st7920 *lcd, bool cold);
	void (*write)(struct st7920 *lcd, unsigned int line, const u8 *bytes,
		      const struct st7920_run *run);
	void (*show)(struct st7920 *lcd, const struct st7920_view *view);
	void (*sleep)(struct st7920 *lcd);
};

extern const struct st7920_chip st7920_chip_st7920;
extern const struct st7920_chip st7920_chip_st7066;

void st7920_chip_set(struct st7920 *lcd, u8 *reg, u8 instruction);
void st7920_chip_clear(struct st7920 *lcd);
void st7920_chip_start(struct st7920 *lcd, bool cold);
void st7920_chip_data(struct st7920 *lcd, const u8 *bytes, const struct st7920_run *run);
bool st7920_chip_shows(const struct st7920 *lcd, const struct st7920_view *view);
void st7920_chip_show(struct st7920 *lcd, const struct st7920_view *view);

#endif
