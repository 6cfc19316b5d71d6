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

/* Open a picture file and render its first frame. @renderer gives the size of the frames. */
struct animation *animation_open(const char *path, struct renderer renderer, GError **error);

void animation_close(struct animation *animation);

typedef struct animation Animation;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Animation, animation_close)

/* Return how long the current frame is shown, or a negative number for the last frame. */
int animation_delay_ms(const struct animation *animation);

/* Render the next frame into @animation->frame. */
void animation_advance(struct animation *animation);

#endif
