/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WRITERS_H
#define ST7920_WRITERS_H

#include "write.h"

/* Who may continue a text that comes in several writes. Starts zeroed. */
struct st7920_writers {
	const void *owner;		/* who began the text */
	struct st7920_write *held;	/* a copy of what ends in a cut character, or NULL */
};

/*
 * Return a copy of @write that is valid UTF-8, with what its writer had begun before. Free it with
 * kfree(). Returns NULL if there is nothing to show: a later writer has replaced the text, or the
 * last character is cut. Fails with -EILSEQ or -ENOMEM.
 */
struct st7920_write *st7920_writers_join(struct st7920_writers *writers,
					 const struct st7920_write *write);

/* Free what is held. No earlier writer can continue the text. */
void st7920_writers_forget(struct st7920_writers *writers);

#endif
