/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_HOLDS_H
#define ST7920_HOLDS_H

/* A hold keeps the backlight at a level for a while, and leaves the user's own level as it is. */

#include <linux/list.h>

#include "../chip/chip.h"

/* In place of a percentage: keep the level that shows, unless that is dark. */
#define ST7920_HOLD_ON		(-1)
#define ST7920_HOLD_ALWAYS_ON	(-2)	/* also if a newer hold is for darkness */

struct st7920_hold {
	struct list_head link;	/* empty while it holds nothing */
	int percent;
};

struct st7920_holds {
	struct list_head list;	/* the newest first */
	u32 changes;
};

/* Begin a hold as the newest, or change its level. */
void st7920_holds_set(struct st7920_holds *holds, struct st7920_hold *hold, int percent);

/* End a hold, if it has begun. */
void st7920_holds_end(struct st7920_holds *holds, struct st7920_hold *hold);

/* Return what all holds together ask of the backlight. */
struct st7920_light st7920_holds_light(const struct st7920_holds *holds);

#endif
