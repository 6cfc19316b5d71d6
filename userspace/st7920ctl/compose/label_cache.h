/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LABEL_CACHE_H
#define CTL_LABEL_CACHE_H

#include "picture/bitmap.h"

/* What plain Latin letters take above and below the baseline. */
#define LABEL_ASCENT	8
#define LABEL_DESCENT	2

/* A part of a screen, drawn. */
struct label {
	struct bitmap *bitmap;
	int width, ascent, descent;
	bool right_to_left;
	bool used;
};

/* Draws labels, and keeps each for as long as it goes on being asked for. */
struct label_cache;

struct label_cache *label_cache_new(GError **error);

/* Frees those that have not been asked for since the last call. */
void label_cache_forget_unused(struct label_cache *labels);

/* One line of small text. A character that no font has becomes a mark. */
const struct label *label_cache_text(struct label_cache *labels, const char *text, bool bold);

/* Names the first such character, and its package; or NULL. */
const char *label_cache_complaint(const struct label_cache *labels);

/* These have the size of @box. The first is NULL if the text does not fit that. */
const struct label *label_cache_big(struct label_cache *labels, const char *text, struct box box);
const struct label *label_cache_picture(struct label_cache *labels, const char *path, double version,
				   struct box box, GError **error);

#endif
