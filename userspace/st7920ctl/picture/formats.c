// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of picture file, and how large each may be: none takes more than 150 MB. */

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <stdlib.h>
#include <string.h>

#include "picture/formats.h"

/* Of those 150 MB, what a file and the decoder's buffers for it may take. */
#define BUDGET			120000000

/* A 200-megapixel sensor has a few more. */
#define SPARE_PIXELS_PERCENT	1

#define SVG_MIB			2
#define SVG_ELEMENTS		20000
#define SVG_MEGAPIXELS		4

#define BASIC_LOADERS	"libgdk-pixbuf-2.0-0"
#define ADVICE		"; scale it down first"

/* Naming the decoder keeps the file from any other that happens to be installed. */
static const struct format formats[] = {
	{ "png", "^\\x89PNG", BASIC_LOADERS, 25, true },
	{ "jpeg", "^\\xff\\xd8\\xff", BASIC_LOADERS, 200, true },
	{ "bmp", "^BM..", BASIC_LOADERS, 25, true },
	{ "pnm", "^P[1-6]..", BASIC_LOADERS, 25, true },
	{ "gif", "^GIF8", BASIC_LOADERS, 6, false },
	{ "ico", "^\\0\\0[\\x01\\x02]\\0", BASIC_LOADERS, 8, false },
	{ "tiff", "^(II[*+]\\0|MM\\0[*+])", BASIC_LOADERS, 4, false },
	{ "webp", "^RIFF....WEBP", "webp-pixbuf-loader", 8, false },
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

/*
 * A JPEG that comes in several scans is kept whole while it is decoded, at two
 * bytes for each sample and however small the result. Returns those bytes.
 */
static gint64 jpeg_buffer(const GByteArray *bytes)
{
	const guint8 *at = bytes->data + 2, *end = bytes->data + bytes->len, *frame = NULL;
	int samples = 0, most = 1;

	for (; end - at > 24 && *at == 0xff && at[1] != 0xda;
	     at += at[1] == 0xff ? 1 : 2 + (at[2] << 8 | at[3]))
		if (at[1] >= 0xc0 && at[1] <= 0xcb && at[1] != 0xc4 && at[1] != 0xc8)
			frame = at;

	/* In one scan, unless it is progressive or the first scan lacks a component. */
	if (!frame || end - at <= 24 || (frame[1] % 4 != 2 && at[4] >= frame[9]))
		return 0;

	for (int i = 0; i < MIN(frame[9], 4); i++) {
		int each = (frame[11 + 3 * i] >> 4) * (frame[11 + 3 * i] & 15);

		samples += each;
		most = MAX(most, each);
	}

	return 2LL * (frame[5] << 8 | frame[6]) * (frame[7] << 8 | frame[8]) * samples / most;
}

static guint32 little_endian(const guint8 *at, int len)
{
	return len ? little_endian(at + 1, len - 1) << 8 | *at : 0;
}

struct film {
	gint64 frames, plays;
	int width, height;
};

static struct film webp_film(const GByteArray *bytes)
{
	struct film film = { 0 };

	for (guint64 at = 12, len; at + 18 <= bytes->len; at += 8 + len + len % 2) {
		const guint8 *chunk = bytes->data + at;

		len = little_endian(chunk + 4, 4);
		film.frames += !memcmp(chunk, "ANMF", 4);
		if (!memcmp(chunk, "ANIM", 4))
			film.plays = little_endian(chunk + 12, 2);
		if (at > 12)
			continue;

		if (!memcmp(chunk, "VP8X", 4)) {
			film.width = (int)little_endian(chunk + 12, 3) + 1;
			film.height = (int)little_endian(chunk + 15, 3) + 1;
		} else if (!memcmp(chunk, "VP8L", 4)) {
			film.width = (int)(little_endian(chunk + 9, 4) & 0x3fff) + 1;
			film.height = (int)(little_endian(chunk + 9, 4) >> 14 & 0x3fff) + 1;
		} else {
			film.width = (int)little_endian(chunk + 14, 2) & 0x3fff;
			film.height = (int)little_endian(chunk + 16, 2) & 0x3fff;
		}
	}

	return film;
}

static size_t gif_palette(guint8 flags)
{
	return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

/* Its number of repeats does not count the first play. */
static struct film gif_film(const GByteArray *bytes)
{
	const guint8 *data = bytes->data;
	struct film film = { .plays = 1 };
	size_t at = bytes->len > 13 ? 13 + gif_palette(data[10]) : bytes->len;

	while (at + 10 < bytes->len && (data[at] == '!' || data[at] == ',')) {
		if (at + 18 <= bytes->len && !memcmp(data + at, "!\xff\x0bNETSCAPE", 11)) {
			film.plays = little_endian(data + at + 16, 2);
			film.plays += film.plays > 0;
		}

		film.frames += data[at] == ',';
		at += data[at] == ',' ? 11 + gif_palette(data[at + 9]) : 2;
		while (at < bytes->len && data[at])
			at += 1 + data[at];
		at++;
	}

	return film;
}

/* Not every GdkPixbuf ends an animation where its file says. A PNG is shown as still. */
gint64 format_frames_played(const struct format *format, const GByteArray *bytes)
{
	struct film film = { .frames = 1, .plays = 1 };

	if (format_is(format, "gif"))
		film = gif_film(bytes);
	else if (format_is(format, "webp"))
		film = webp_film(bytes);

	return film.frames * film.plays;
}

static void note_pixels(GdkPixbufLoader *loader, int width, int height, gint64 *pixels)
{
	*pixels += (gint64)width * height;
	gdk_pixbuf_loader_set_size(loader, 0, 0);
}

/* Of the pictures that a drawing has inside it. */
static gint64 embedded_pixels(const char *svg)
{
	gint64 pixels = 0;

	while ((svg = strstr(svg, ";base64,"))) {
		g_autofree char *encoded = g_strndup(svg + 8, strcspn(svg + 8, "\"')"));
		gsize len;
		guchar *data = g_base64_decode(encoded, &len);
		g_autoptr(GByteArray) bytes = g_byte_array_new_take(data, len);
		const struct format *format = format_of(bytes);
		g_autoptr(GdkPixbufLoader) loader = NULL;

		svg += 8 + strlen(encoded);
		if (format && !format_is(format, "svg"))
			loader = gdk_pixbuf_loader_new_with_type(format->type, NULL);
		if (!loader)
			continue;

		g_signal_connect(loader, "size-prepared", G_CALLBACK(note_pixels), &pixels);
		gdk_pixbuf_loader_write(loader, bytes->data, bytes->len, NULL);
		gdk_pixbuf_loader_close(loader, NULL);
	}

	return pixels;
}

static bool check_svg(const GByteArray *bytes, const char *name, GError **error)
{
	g_autofree char *svg = NULL;
	int elements = 0;

	if (bytes->len > SVG_MIB << 20)
		return fail(error, "%s is an SVG of more than %d MiB; export it as a PNG", name,
			    SVG_MIB);

	svg = g_strndup((char *)bytes->data, bytes->len);
	for (const char *at = svg; (at = strchr(at, '<')); at++)
		elements += g_ascii_isalpha(at[1]);
	if (elements > SVG_ELEMENTS)
		return fail(error, "%s has %d elements, more than %d; export it as a PNG", name,
			    elements, SVG_ELEMENTS);

	return embedded_pixels(svg) <= SVG_MEGAPIXELS * 1000000LL ||
	       fail(error, "%s has pictures of more than %d megapixels in it; export it as a PNG",
		    name, SVG_MEGAPIXELS);
}

/* Its loader takes a file that is cut short without a word, and keeps every frame of a film. */
static bool check_webp(const struct format *format, const GByteArray *bytes, const char *name,
		       GError **error)
{
	struct film film = webp_film(bytes);
	double needed = 4.0 * film.width * film.height * (double)(film.frames + 3) +
			2.0 * bytes->len;

	if (8ULL + little_endian(bytes->data + 4, 4) > bytes->len)
		return fail(error, "%s is damaged: it ends too early", name);
	if (!format_check_size(format, film.width, film.height, name, error))
		return false;

	return !film.frames || needed <= BUDGET ||
	       fail(error, "%s is an animation whose %d frames would need %.0f MB of memory" ADVICE,
		    name, (int)film.frames, needed / 1000000);
}

/* Its loader cannot be stopped without a complaint of its own. */
static bool check_pnm(const struct format *format, const GByteArray *bytes, const char *name,
		      GError **error)
{
	g_autofree char *start = g_strndup((char *)bytes->data + 2, MIN(bytes->len - 2, 4096));
	char *at = start;
	int sides[2];

	for (int i = 0; i < 2; i++) {
		while (*(at += strspn(at, " \t\r\n")) == '#')
			at = strchrnul(at, '\n');
		sides[i] = (int)strtol(at, &at, 10);
	}

	return format_check_size(format, sides[0], sides[1], name, error);
}

bool format_check_file(const struct format *format, const GByteArray *bytes, const char *name,
		       GError **error)
{
	if (format_is(format, "svg"))
		return check_svg(bytes, name, error);
	if (format_is(format, "webp"))
		return check_webp(format, bytes, name, error);
	if (format_is(format, "pnm"))
		return check_pnm(format, bytes, name, error);
	if (format_is(format, "jpeg") && jpeg_buffer(bytes) + bytes->len > BUDGET)
		return fail(error,
			    "%s is a progressive JPEG that would need %d MB of memory" ADVICE, name,
			    (int)(jpeg_buffer(bytes) / 1000000));

	return true;
}

bool format_check_size(const struct format *format, int width, int height, const char *name,
		       GError **error)
{
	return (gint64)width * height <=
		       format->megapixels * 10000LL * (100 + SPARE_PIXELS_PERCENT) ||
	       fail(error, "%s is %dx%d, more than %d megapixels" ADVICE, name, width, height,
		    format->megapixels);
}
