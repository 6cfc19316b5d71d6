// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of picture file: how each is recognised, and how large it may be. */

#include "picture/formats.h"

/* The margin on a format's limit, as a "200-megapixel" camera has slightly more pixels. */
#define SPARE_PIXELS_PERCENT	1

#define BASIC_LOADERS	"libgdk-pixbuf-2.0-0"

/* Each format names its loader, so no other loader that happens to be installed gets the file. */
static const struct format formats[] = {
	{ "png", "^\\x89PNG", BASIC_LOADERS, 25, true },
	{ "jpeg", "^\\xff\\xd8\\xff", BASIC_LOADERS, 200, true },
	{ "bmp", "^BM..", BASIC_LOADERS, 25, true },
	{ "pnm", "^P[1-6]..", BASIC_LOADERS, 25, true },
	{ "gif", "^GIF8", BASIC_LOADERS, 25, false },
	{ "ico", "^\\0\\0[\\x01\\x02]\\0", BASIC_LOADERS, 25, false },
	{ "tiff", "^(II[*+]\\0|MM\\0[*+])", BASIC_LOADERS, 25, false },
	{ "webp", "^RIFF....WEBP", "webp-pixbuf-loader", 25, false },
	{ "svg", "^(\\xef\\xbb\\xbf)?\\s*(<[?!].*)?<svg", "librsvg2-common", 0, false },
};

const struct format *format_of(const GByteArray *bytes)
{
	for (size_t i = 0; i < G_N_ELEMENTS(formats) && bytes->len; i++) {
		g_autoptr(GRegex) regex = g_regex_new(formats[i].pattern,
						      G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);

		if (g_regex_match_full(regex, (char *)bytes->data, MIN(bytes->len, 8192), 0, 0,
				       NULL, NULL))
			return &formats[i];
	}

	return NULL;
}

bool format_check_size(const struct format *format, int width, int height, const char *name,
		       GError **error)
{
	return (gint64)width * height <=
		       format->megapixels * 10000LL * (100 + SPARE_PIXELS_PERCENT) ||
	       fail(error, "%s is %dx%d, more than %d megapixels; scale it down first", name,
		    width, height, format->megapixels);
}
