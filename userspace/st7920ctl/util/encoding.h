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
	bool lenient;		/* a bad byte becomes U+FFFD, and is no error */
	GError *complaint;	/* about the first bad byte, if @lenient */
	size_t unit;		/* bytes in a code unit, which are skipped after a bad byte */
	iconv_t iconv;
	GByteArray *waiting;
	int line;
	char line_end;		/* the CR or LF that has just ended a line */
};

/* Return the locale's encoding, but UTF-8 for ASCII: cron and sudo often leave no locale. */
const char *locale_encoding(void);

/*
 * Convert the next @len bytes of a stream, and append them to @utf8. A character that is cut short
 * waits for the next call, unless @last is set.
 */
bool convert(struct converter *converter, const void *bytes, size_t len, bool last, GString *utf8,
	     GError **error);

/* Free what a converter holds, but not the struct itself. */
void converter_clear(struct converter *converter);

/*
 * Convert a text in one call, and return it as UTF-8 in NFC. Unless @whole is set, the bytes are
 * only the start of the text and may end inside a character.
 */
char *convert_all(struct converter converter, const void *bytes, size_t len, bool whole,
		  GError **error);

/* Return a copy of a text in Unicode's NFC. GLib composes more scripts than the driver does. */
char *normalize_nfc(const char *utf8);

#endif
