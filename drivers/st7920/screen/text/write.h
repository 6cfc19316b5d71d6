/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WRITE_H
#define ST7920_WRITE_H

/* Describes a write of text, from a sysfs file or to a window, to the screen layer. */

#include <linux/types.h>

#define ST7920_MAX_GLYPH_ROWS	16

/* As long as the message that is continued, or else as the setting "message_ms" says. */
#define ST7920_USUAL_MS		(-1)

/* The UTF-8 of one write() call: a whole row, or the next bytes of a text for the screen. */
struct st7920_write {
	const char *utf8;
	size_t len;
	int row;		/* negative for the screen */
	const void *writer;	/* only compared, never followed: it may have been freed */
	bool first;		/* this is the writer's first write */
	bool append;		/* continue the current text, whoever wrote it */
	int ms;			/* how long a message stays, or %ST7920_USUAL_MS */
};

#endif
