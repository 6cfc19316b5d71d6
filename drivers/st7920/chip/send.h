/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SEND_H
#define ST7920_SEND_H

#include "controller.h"

/*
 * The worker's copy of the registers, CGRAM and DDRAM that are to be shown. They are copied at the
 * same moment, as they depend on each other.
 */
struct st7920_text_ram {
	struct st7920_view view;
	u8 ram[ST7920_GDRAM][ST7920_LINE_BYTES];
};

/* Send the visible, out-of-date parts of block @line of RAM. Returns true if there were any. */
bool st7920_send_line(struct st7920_chip *chip, const struct st7920_view *view, unsigned int line,
		      const u8 *bytes);

/* Send the parts of CGRAM and DDRAM that are out of date. Returns true if there were any. */
bool st7920_send_text(struct st7920_chip *chip, const struct st7920_text_ram *text_ram);

/*
 * Send the registers that differ from @view. Returns true if that has turned
 * graphics on, in which case GDRAM has to be sent again.
 */
bool st7920_send_view(struct st7920_chip *chip, const struct st7920_view *view);

/* Turn the display off and, if @rest asks for it and the chip can, enter standby. */
void st7920_send_sleep(struct st7920_chip *chip, enum st7920_rest rest);

/*
 * Leave the chip as power-on does: dark, with no text, and in the basic instruction set. A program
 * that drives the panel after the driver may count on that.
 */
void st7920_send_reset(struct st7920_chip *chip);

#endif
