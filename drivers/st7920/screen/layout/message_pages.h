/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_MESSAGE_PAGES_H
#define ST7920_MESSAGE_PAGES_H

#include "window_scene.h"

/* A message, broken between words into pages that each fit the display. */
struct st7920_pages {
	const char *utf8;	/* valid UTF-8; the caller sets @utf8 and @len */
	size_t len;

	bool boxed;		/* the message is in a box, and not on the whole display */
	unsigned int count;
	size_t next;		/* the offset of the page after the one that is in the scene */
};

/* Choose the message's font and whether it goes in a framed box. Put its first page in @scene. */
void st7920_pages_plan(struct st7920_pages *pages, struct st7920_scene *scene);

/* Make the message's next page the text of @scene. The first page follows the last. */
void st7920_pages_turn(struct st7920_pages *pages, struct st7920_scene *scene);

#endif
