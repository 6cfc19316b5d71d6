/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ENCODING_H
#define CTL_ENCODING_H

#include <iconv.h>

#include "util/error.h"

/* Converts a stream to UTF-8 with LF line ends. Set the first four members, and zero the rest. */
struct converter {
	const char *name;	/* of the input, for messages */
	const char *encoding;	/* from --encoding, or NULL */
	bool live;		/* a CR on its own is a carriage return, and not a line end */
	bool lenient;		/* a bad byte becomes U+FFFD... */
	GError *complaint;	/* ...and this tells of the first */
	size_t unit;		/* the bytes to pass over then */
	iconv_t iconv;
	GByteArray *waiting;
	int line;
	char line_end;		/* the CR or LF that has just ended a line */
};

/* Adds to @utf8 what these bytes complete. */
bool convert(struct converter *converter, const void *bytes, size_t len, bool last, GString *utf8,
	     GError **error);
void converter_clear(struct converter *converter);

/* The same for a whole text, or the start of one, which also comes out composed. */
char *convert_all(struct converter converter, const void *bytes, size_t len, bool whole,
		  GError **error);

/* Unicode's own composition, which covers more scripts than the driver's. */
char *normalize_nfc(const char *utf8);

#endif
