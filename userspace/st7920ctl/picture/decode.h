/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DECODE_H
#define CTL_DECODE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "picture/bitmap.h"
#include "picture/formats.h"
#include "picture/number_lists.h"

struct picture_file {
	char *name;
	int fd;
	GByteArray *bytes;		/* all of the file, or the start of a long JPEG */
	const struct format *format;	/* NULL if it is not a picture file... */
	struct number_lists *lists;	/* ...and then what it has as source code */
	bool checked;			/* it is known to fit the limits and the memory */
};

/* Reads a file, and refuses one that is too large to be a picture. */
struct picture_file *picture_file_open(const char *path, GError **error);
void picture_file_close(struct picture_file *file);

typedef struct picture_file PictureFile;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PictureFile, picture_file_close)

/* @type is as GdkPixbuf names it, such as "svg". */
static inline bool picture_file_is(const struct picture_file *file, const char *type)
{
	return format_is(file->format, type);
}

/* Makes a picture file of source code. @glyph is as for source_code_draw(). */
bool picture_file_draw_lists(struct picture_file *file, const struct box *glyph, GError **error);

/*
 * Decodes it for showing at that size; it may come out larger or smaller. Fails,
 * unless it is a whole picture of a size that can be handled.
 */
GdkPixbufAnimation *picture_file_decode(struct picture_file *file, int width, int height, GError **error);

#endif
