/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FORMATS_H
#define CTL_FORMATS_H

#include "util/error.h"

/* What is known of each kind of picture file before it is decoded. */
struct format {
	const char *type;	/* as GdkPixbuf names it */
	const char *pattern;	/* for the start of the file */
	const char *package;	/* that has its loader */
	int megapixels;		/* the most that a picture may have */
	bool by_rows;		/* that loader makes up the rest of a file that is cut short */
};

/* Returns NULL if it is of none. */
const struct format *format_of(const GByteArray *bytes);

static inline bool format_is(const struct format *format, const char *type)
{
	return format && g_str_equal(format->type, type);
}

/* Fail if a picture of this size has more pixels than its format may have. */
bool format_check_size(const struct format *format, int width, int height, const char *name,
		       GError **error);

#endif
