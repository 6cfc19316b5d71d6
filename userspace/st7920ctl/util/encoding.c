// SPDX-License-Identifier: GPL-2.0-only
/* Finds out how a text is encoded, and converts it. */

#include <errno.h>
#include <langinfo.h>
#include <string.h>

#include "util/encoding.h"
#include "util/match.h"

#define LONGEST_MARK	4

static const struct {
	const char *encoding;
	const char *bytes;
	size_t len;
} marks[] = {
	{ "UTF-32LE", "\xff\xfe\0\0", 4 }, { "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-16LE", "\xff\xfe", 2 }, { "UTF-16BE", "\xfe\xff", 2 },
	{ "UTF-8", "\xef\xbb\xbf", 3 }, { "GB18030", "\x84\x31\x95\x33", 4 },
};

const char *locale_encoding(void)
{
	const char *locale = nl_langinfo(CODESET);

	return strcmp(locale, "ANSI_X3.4-1968") ? locale : "UTF-8";
}

static const char *detect(struct converter *converter)
{
	GByteArray *bytes = converter->waiting;
	size_t zeros[2] = { 0, 0 }, few = converter->lenient ? MAX(bytes->len / 4, 1) : 1;

	for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
		if (bytes->len >= marks[i].len &&
		    !memcmp(bytes->data, marks[i].bytes, marks[i].len)) {
			g_byte_array_remove_range(bytes, 0, marks[i].len);
			return marks[i].encoding;
		}
	}
	if (converter->encoding)
		return converter->encoding;

	/*
	 * Detect UTF-16 by the zero high bytes of its ASCII characters. Ask for more than a few, as
	 * a stream in another encoding may have stray zeros.
	 */
	for (size_t i = 0; i < bytes->len; i++)
		zeros[i % 2] += !bytes->data[i];
	if (zeros[1] > 3 * zeros[0] && zeros[1] > few)
		return "UTF-16LE";
	if (zeros[0] > 3 * zeros[1] && zeros[0] > few)
		return "UTF-16BE";

	return locale_encoding();
}

/* Fail on a bad byte. A lenient converter appends U+FFFD instead, and goes on. */
static bool refuse(struct converter *converter, unsigned int byte, GString *utf8, GError **error)
{
	if (converter->lenient) {
		error = converter->complaint ? NULL : &converter->complaint;
		g_string_append(utf8, "\ufffd");
		converter->line_end = 0;
	}
	fail(error, "%s, line %d: byte 0x%02x is not %s text; %s", converter->name,
	     converter->line + 1, byte, converter->encoding,
	     "name the encoding, as in --encoding CP1252 or --encoding GB2312");

	return converter->lenient;
}

static bool append(struct converter *converter, const char *text, size_t len, GString *utf8,
		   GError **error)
{
	for (; len; len--, text++) {
		bool ends = *text == '\n' || (*text == '\r' && !converter->live);
		bool second = ends && converter->line_end && converter->line_end != *text;

		if (!*text && !refuse(converter, 0, utf8, error))
			return false;

		/* Drop Ctrl-Z, which ends a DOS file, and the second byte of CR LF or LF CR. */
		if (*text && *text != '\032' && !second) {
			g_string_append_c(utf8, ends ? '\n' : *text);
			converter->line += ends;
		}
		converter->line_end = (char)(ends && !second ? *text : 0);
	}

	return true;
}

bool convert(struct converter *converter, const void *bytes, size_t len, bool last, GString *utf8,
	     GError **error)
{
	GByteArray *waiting = converter->waiting ?: g_byte_array_new();
	size_t left;
	char *in;
	int problem;

	converter->waiting = g_byte_array_append(waiting, bytes, len);
	if (!converter->iconv) {
		/*
		 * Wait for enough bytes to see a byte-order mark, unless the two or more so far are
		 * valid UTF-8.
		 */
		if (!last && waiting->len < LONGEST_MARK &&
		    !(g_utf8_validate((char *)waiting->data, waiting->len, NULL) &&
		      waiting->len > 1))
			return true;

		converter->encoding = detect(converter);
		converter->unit = matches("(?i)^(utf-?16|ucs-?2)", converter->encoding) ? 2 : 1;
		if (matches("(?i)^(utf-?32|ucs-?4)", converter->encoding))
			converter->unit = 4;
		converter->iconv = iconv_open("UTF-8", converter->encoding);
		if (converter->iconv == (iconv_t)-1) {
			converter->iconv = NULL;
			return fail_as(error, CTL_USAGE,
				       "there is no encoding '%s'; 'iconv -l' lists them",
				       converter->encoding);
		}
	}

	in = (char *)waiting->data;
	left = waiting->len;
	do {
		char piece[1024], *out = piece;
		size_t skip, room = sizeof(piece);

		problem = left && iconv(converter->iconv, &in, &left, &out, &room) == (size_t)-1 ?
			  errno : 0;
		if (!append(converter, piece, out - piece, utf8, error))
			return false;
		if (problem != EILSEQ && !(problem == EINVAL && last))
			continue;
		if (!refuse(converter, (guint8)*in, utf8, error))
			return false;

		skip = MIN(left, converter->unit);
		in += skip;
		left -= skip;
	} while (problem == E2BIG || problem == EILSEQ);

	g_byte_array_remove_range(waiting, 0, waiting->len - left);

	return true;
}

void converter_clear(struct converter *converter)
{
	g_clear_error(&converter->complaint);
	g_clear_pointer(&converter->iconv, iconv_close);
	g_clear_pointer(&converter->waiting, g_byte_array_unref);
}

char *normalize_nfc(const char *utf8)
{
	g_autofree char *valid = g_utf8_make_valid(utf8, -1);

	if (g_str_is_ascii(valid))
		return g_steal_pointer(&valid);

	return g_utf8_normalize(valid, -1, G_NORMALIZE_NFC);
}

char *convert_all(struct converter converter, const void *bytes, size_t len, bool whole,
		  GError **error)
{
	g_autoptr(GString) utf8 = g_string_new(NULL);
	bool good = convert(&converter, bytes, len, whole, utf8, error);

	converter_clear(&converter);

	return good ? normalize_nfc(utf8->str) : NULL;
}
