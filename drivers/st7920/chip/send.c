// SPDX-License-Identifier: GPL-2.0-only
/* Sends a chip the RAM and registers that have changed, in an order that shows no glitch. */

#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/string.h>

#include "diff.h"
#include "send.h"

#define NO_LETTER	0xffff

static_assert(ST7920_LINE_BYTES <= ST7920_MAX_BURST, "a line fits a burst");

/*
 * Select @chip and, if needed, bring it back in step with the driver on where a byte starts. Call
 * it before sending anything.
 */
static void st7920_ensure_framing(struct st7920_chip *chip)
{
	chip->bus->selected = chip->index;
	if (chip->framed)
		return;

	chip->controller->frame(chip, !chip->started);
	chip->framed = true;
	chip->started |= !chip->bus->error;
}

bool st7920_send_line(struct st7920_chip *chip, const struct st7920_view *view, unsigned int line,
		      const u8 *bytes)
{
	u32 dirty, address_cost, used = chip->controller->used(view, line);
	unsigned int unit = chip->controller->unit;
	struct st7920_bus *bus = chip->bus;
	struct st7920_run run;

	if (!used || bus->error)
		return false;

	dirty = st7920_diff(bytes, chip->ram[line], unit, used) | (used & ~chip->known[line]);
	if (!dirty)
		return false;

	/*
	 * Work out how long it takes to skip unchanged bytes. Setting an address costs two waits of
	 * command_ns in place of one of data_ns. In GDRAM its second byte adds a data_ns.
	 */
	address_cost = 2 * bus->command_ns - (line < ST7920_GDRAM ? bus->data_ns : 0);

	st7920_ensure_framing(chip);
	while (st7920_next_run(&dirty, unit * bus->data_ns, address_cost, &run)) {
		chip->controller->seek(chip, line, run.first);
		st7920_bus_write(bus, true, bytes + (size_t)run.first * unit,
				 (size_t)run.count * unit);
	}

	memcpy(chip->ram[line], bytes, ST7920_LINE_BYTES);
	chip->known[line] = bus->error ? 0 : used;
	chip->regs.address = 0;

	return true;
}

static bool st7920_is_one_of(u8 code, u8 glyphs)
{
	return code < ST7066_GLYPHS && glyphs & BIT(code);
}

/*
 * Take the CGRAM characters in the mask @glyphs off the display, before they are redefined. Their
 * cells get their new content, or a space if that is a CGRAM character too.
 */
static void st7920_hide_glyphs(struct st7920_chip *chip, const struct st7920_text_ram *text_ram,
			       u8 glyphs)
{
	u8 code, bytes[ST7920_LINE_BYTES];
	unsigned int line, i;

	for (line = ST7920_DDRAM; line < ST7920_GDRAM; line++) {
		const u8 *new = text_ram->ram[line];

		for (i = 0; i < ST7920_LINE_BYTES; i++) {
			code = chip->ram[line][i];
			if (!chip->known[line] || st7920_is_one_of(code, glyphs))
				code = st7920_is_one_of(new[i], 0xff) ? ' ' : new[i];
			bytes[i] = code;
		}
		st7920_send_line(chip, &text_ram->view, line, bytes);
	}
}

bool st7920_send_text(struct st7920_chip *chip, const struct st7920_text_ram *text_ram)
{
	const struct st7920_view *view = &text_ram->view;
	bool changed = false;
	u8 reassigned = 0;
	unsigned int i;

	for (i = 0; i < ST7066_GLYPHS; i++) {
		if (chip->letters[i] != view->letters[i]) {
			chip->letters[i] = NO_LETTER;
			reassigned |= BIT(i);
		}
	}
	if (reassigned)
		st7920_hide_glyphs(chip, text_ram, reassigned);

	for (i = ST7920_CGRAM; i < ST7920_DDRAM; i++)
		changed |= st7920_send_line(chip, view, i, text_ram->ram[i]);
	if (!chip->bus->error)
		memcpy(chip->letters, view->letters, sizeof(chip->letters));

	for (i = ST7920_DDRAM; i < ST7920_GDRAM; i++)
		changed |= st7920_send_line(chip, view, i, text_ram->ram[i]);

	return changed;
}

/*
 * Graphics (the G bit) go on last, so that no garbage shows. But a TFT that imitates an
 * ST7920 drops writes to GDRAM until then, so GDRAM is marked as unknown when G goes on.
 */
bool st7920_send_view(struct st7920_chip *chip, const struct st7920_view *view)
{
	bool was_on;

	st7920_ensure_framing(chip);
	was_on = chip->graphics_on;
	chip->controller->show(chip, view);
	if (chip->graphics_on == was_on)
		return false;

	st7920_chip_forget_ram(chip, ST7920_GDRAM);

	return true;
}

void st7920_send_sleep(struct st7920_chip *chip, enum st7920_rest rest)
{
	if (!chip->controller->standby)
		rest = ST7920_BLANK;
	if (chip->rest >= rest)
		return;

	st7920_ensure_framing(chip);
	chip->controller->blank(chip);
	if (rest == ST7920_STANDBY)
		chip->controller->standby(chip);
	chip->rest = chip->bus->error ? ST7920_AWAKE : rest;

	/* Forget what the chip holds, as no refresh repairs it while the display is off. */
	st7920_chip_forget_registers(chip);
	st7920_chip_forget_ram(chip, 0);
}

void st7920_send_reset(struct st7920_chip *chip)
{
	st7920_ensure_framing(chip);
	chip->controller->blank(chip);
	st7920_basic_clear(chip);
}
