/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FORMATS_H
#define CTL_FORMATS_H

#include "util/error.h"

/* What is known of each kind of picture file before it is decoded. */
struct format {
	const char *type;	/* as GdkPixbuf names it */
	const char *pattern;	/* a regular expression for the start of the file */
	const char *package;	/* the Debian package that has the loader */
	int megapixels;		/* the most that a picture may have */
	bool by_rows;		/* the loader makes up the rows that a truncated file lacks */
};

/* Recognise a file's format by its first bytes. Return NULL for an unknown format. */
const struct format *format_of(const GByteArray *bytes);

/* Test whether @format, which may be NULL, is the one that GdkPixbuf calls @type. */
static inline bool format_is(const struct format *format, const char *type)
{
	return format && g_str_equal(format->type, type);
}

/* Fail if a picture of @width by @height has more pixels than its format allows. */
bool format_check_size(const struct format *format, int width, int height, const char *name,
		       GError **error);

#endif
