/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WRITE_H
#define ST7920_WRITE_H

#include <linux/types.h>

#define ST7920_MAX_GLYPH_ROWS	16

/* One write: of a whole row, or of a part of the screen's text. */
struct st7920_write {
	const char *utf8;
	size_t len;
	int row;		/* negative for the screen */
	const void *writer;	/* only ever compared: nobody tells when it has gone */
	bool first;		/* of this writer's writes */
	bool append;		/* it continues whatever page there is */
};

#endif
