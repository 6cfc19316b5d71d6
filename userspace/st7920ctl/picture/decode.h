/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DECODE_H
#define CTL_DECODE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "picture/bitmap.h"
#include "picture/formats.h"
#include "picture/number_lists.h"

struct source {
	char *name;
	int fd;
	GByteArray *bytes;		/* all of the file, or the start of a long JPEG */
	const struct format *format;	/* NULL if it is not a picture file... */
	struct number_lists *lists;	/* ...and then what it has as source code */
	bool checked;			/* it is known to fit the limits and the memory */
};

/* Reads a file, and refuses one that is too large to be a picture. */
struct source *source_open(const char *path, GError **error);
void source_close(struct source *source);

typedef struct source Source;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Source, source_close)

/* @type is as GdkPixbuf names it, such as "svg". */
static inline bool source_is(const struct source *source, const char *type)
{
	return format_is(source->format, type);
}

/* Makes a picture file of source code. @glyph is as for listing_draw(). */
bool source_draw_lists(struct source *source, const struct box *glyph, GError **error);

/*
 * Decodes it for showing at that size; it may come out larger or smaller. Fails,
 * unless it is a whole picture of a size that can be handled.
 */
GdkPixbufAnimation *source_decode(struct source *source, int width, int height, GError **error);

#endif
