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
struct labels;

struct labels *labels_new(GError **error);

/* Frees those that have not been asked for since the last call. */
void labels_forget_unused(struct labels *labels);

/* One line of small text. A character that no font has becomes a mark. */
const struct label *labels_text(struct labels *labels, const char *text, bool bold);

/* Names the first such character, and its package; or NULL. */
const char *labels_complaint(const struct labels *labels);

/* These have the size of @box. The first is NULL if the text does not fit that. */
const struct label *labels_big(struct labels *labels, const char *text, struct box box);
const struct label *labels_picture(struct labels *labels, const char *path, double version,
				   struct box box, GError **error);

#endif
