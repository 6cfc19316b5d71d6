/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SEND_H
#define ST7920_SEND_H

#include "controller.h"

/* The registers, CGRAM and DDRAM at one moment, as each of them gives the others their meaning. */
struct st7920_text_ram {
	struct st7920_view view;
	u8 ram[ST7920_GDRAM][ST7920_LINE_BYTES];
};

/* Those that return a bool tell whether anything was, or now is, out of date. */
bool st7920_send_line(struct st7920_chip *chip, const struct st7920_view *view, unsigned int line,
		      const u8 *bytes);
bool st7920_send_text(struct st7920_chip *chip, const struct st7920_text_ram *text_ram);
bool st7920_send_view(struct st7920_chip *chip, const struct st7920_view *view);
void st7920_send_sleep(struct st7920_chip *chip, enum st7920_rest rest);

#endif
