/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DECODE_H
#define CTL_DECODE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "picture/formats.h"
#include "picture/source/number_lists.h"
#include "util/bitmap.h"

struct picture_file {
	char *name;
	int fd;
	GByteArray *bytes;		/* all of the file, or the start of a long JPEG */
	const struct format *format;	/* NULL if the file is in no picture format */
	struct number_lists *lists;	/* the file parsed as source code, if @format is NULL */
	bool checked;			/* the picture is known to fit the limits and the memory */
};

/* Read a file into memory, and refuse one that is too large to be a picture. */
struct picture_file *picture_file_open(const char *path, GError **error);

void picture_file_close(struct picture_file *file);

typedef struct picture_file PictureFile;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PictureFile, picture_file_close)

/* Test whether a file has the format that GdkPixbuf calls @type, such as "svg". */
static inline bool picture_file_is(const struct picture_file *file, const char *type)
{
	return format_is(file->format, type);
}

/*
 * Replace the source code in @file->bytes with the picture that it holds, in PGM format. @glyph is
 * as for source_code_draw().
 */
bool picture_file_draw_lists(struct picture_file *file, const struct box *glyph, GError **error);

/*
 * Decode a file for showing at @width by @height; the picture may come out larger or smaller. Fail
 * if it is damaged or too large.
 */
GdkPixbufAnimation *picture_file_decode(struct picture_file *file, int width, int height,
					GError **error);

#endif
