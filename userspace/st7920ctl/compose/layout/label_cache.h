/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LABEL_CACHE_H
#define CTL_LABEL_CACHE_H

#include "compose/rows/rows.h"
#include "type/label.h"

/* Draws the parts of a screen that are slow to draw, and keeps each while it is in use. */
struct label_cache;

/* Make a cache of drawn text and pictures. Without @fonts, it loads only icons and cannot fail. */
struct label_cache *label_cache_new(bool fonts, GError **error);

/* Free the cached images that have not been asked for since the last call. */
void label_cache_forget_unused(struct label_cache *labels);

/* Return the image of one line of text. A character that no font has is drawn as U+FFFD. */
const struct label *label_cache_text(struct label_cache *labels, const char *text, enum font font,
				     struct icons icons);

/* Return a cached @label with its letters shortened to fit the ascent and descent in @room. */
const struct label *label_cache_squeezed(struct label_cache *labels, const struct label *label,
					 struct extent room);

/* Return a message about the first character that no font had, and what to install; or NULL. */
const char *label_cache_complaint(const struct label_cache *labels);

/*
 * Return an image of @text as large as fits @box, or NULL if it does not fit. *@size is the largest
 * font size to use, or 0 for any; it is set to the size that was used.
 */
const struct bitmap *label_cache_big(struct label_cache *labels, const char *text,
				     struct icons icons, struct box box, int *size);

/* Return the picture from the file that @row names, scaled to fit @box. */
const struct bitmap *label_cache_picture(struct label_cache *labels, const struct row *row,
					 struct box box, GError **error);

/* Return the icon from the file that @row names, at its own size. */
struct bitmap *label_cache_icon(struct label_cache *labels, const struct row *row, GError **error);

#endif
