/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ANIMATION_H
#define CTL_ANIMATION_H

#include "picture/decode.h"
#include "picture/render.h"

/* The frames of a picture file, one after another. A still picture has one. */
struct animation {
	struct renderer renderer;
	struct bitmap *frame;		/* the current one, in black and white */
	GdkPixbufAnimation *decoded;
	GdkPixbufAnimationIter *frames;
	gint64 time_ms;
	gint64 frames_left;		/* negative for no end */
};

/* Renders the first frame. @renderer has the size of the box that they are for. */
struct animation *animation_open(const char *path, struct renderer renderer, GError **error);
void animation_close(struct animation *animation);

typedef struct animation Animation;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Animation, animation_close)

/* For how long the current frame stays; negative for the last. */
int animation_delay_ms(const struct animation *animation);
void animation_advance(struct animation *animation);

#endif
