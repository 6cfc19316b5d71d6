/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ANIMATION_H
#define CTL_ANIMATION_H

#include "picture/decode.h"
#include "picture/render.h"

/* The frames of a picture file, one after another. A still picture has one. */
struct reel {
	struct renderer renderer;
	struct bitmap *frame;		/* the current one, in black and white */
	GdkPixbufAnimation *animation;
	GdkPixbufAnimationIter *frames;
	gint64 time_ms;
	gint64 frames_left;		/* negative for no end */
};

/* Renders the first frame. @renderer has the size of the box that they are for. */
struct reel *reel_open(const char *path, struct renderer renderer, GError **error);
void reel_close(struct reel *reel);

typedef struct reel Reel;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reel, reel_close)

/* For how long the current frame stays; negative for the last. */
int reel_delay_ms(const struct reel *reel);
void reel_advance(struct reel *reel);

#endif
