// SPDX-License-Identifier: GPL-2.0-only
/* From a file to a picture, through GdkPixbuf's loaders. */

#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <string.h>

#include "picture/decode.h"
#include "picture/mend.h"
#include "util/file.h"

#define MAX_MIB			32
#define MAX_MEGAPIXELS		25
#define MAX_JPEG_MEGAPIXELS	200

/* Of 150 MB in all, what the file and the decoder's buffer for it may take. */
#define JPEG_BUDGET		120000000

/* A 200-megapixel sensor has a few more. */
#define SPARE_PIXELS		1000000

#define BASIC_LOADERS	"libgdk-pixbuf-2.0-0"

/* Naming the decoder keeps the file from any other that happens to be installed. */
static const struct format {
	const char *type;
	const char *pattern;	/* for the start of the file */
	const char *package;
	bool by_rows;		/* its decoder makes up the rest of a file that is cut short */
} formats[] = {
	{ "png", "^\\x89PNG", BASIC_LOADERS, true },
	{ "jpeg", "^\\xff\\xd8\\xff", BASIC_LOADERS, true },
	{ "bmp", "^BM..", BASIC_LOADERS, true },
	{ "pnm", "^P[1-6]..", BASIC_LOADERS, true },
	{ "gif", "^GIF8", BASIC_LOADERS, false },
	{ "ico", "^\\0\\0[\\x01\\x02]\\0", BASIC_LOADERS, false },
	{ "tiff", "^(II[*+]\\0|MM\\0[*+])", BASIC_LOADERS, false },
	{ "webp", "^RIFF....WEBP", "webp-pixbuf-loader", false },
	{ "svg", "^(\\xef\\xbb\\xbf)?\\s*(<[?!].*)?<svg", "librsvg2-common", false },
	{ "xbm", "#\\s*define\\s+\\w*width\\s", BASIC_LOADERS, false },
};

struct decoding {
	const struct source *source;
	int width, height;
	int rows;
	GError *refusal;
};

bool source_is(const struct source *source, const char *type)
{
	return source->format && !strcmp(source->format->type, type);
}

static const struct format *format_of(const GByteArray *bytes)
{
	for (size_t i = 0; i < G_N_ELEMENTS(formats) && bytes->len; i++) {
		g_autoptr(GRegex) regex = g_regex_new(formats[i].pattern,
						      G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);

		if (g_regex_match_full(regex, (char *)bytes->data, MIN(bytes->len, 8192), 0, 0, NULL,
				       NULL))
			return &formats[i];
	}

	return NULL;
}

struct source *source_open(const char *path, GError **error)
{
	g_autoptr(Source) source = g_new0(struct source, 1);

	source->name = g_strdup(input_name(path));
	source->fd = open_input(path, error);
	if (source->fd >= 0)
		source->bytes = read_input(source->fd, source->name, MAX_MIB << 20, error);
	if (!source->bytes)
		return NULL;

	source->format = format_of(source->bytes);
	if (source->bytes->len > MAX_MIB << 20 && !source_is(source, "jpeg"))
		return fail(error, "%s is larger than %d MiB; scale it down first", source->name,
			    MAX_MIB);

	return g_steal_pointer(&source);
}

void source_close(struct source *source)
{
	close(source->fd);
	g_clear_pointer(&source->bytes, g_byte_array_unref);
	g_free(source->name);
	g_free(source);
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

/* The loader for WebP takes a file that is cut short without a word. */
static guint64 riff_size(const GByteArray *bytes)
{
	guint32 rest;

	memcpy(&rest, bytes->data + 4, sizeof(rest));

	return 8ULL + GUINT32_FROM_LE(rest);
}

static void choose_size(GdkPixbufLoader *loader, int width, int height, struct decoding *decoding)
{
	bool jpeg = source_is(decoding->source, "jpeg");
	int limit = jpeg ? MAX_JPEG_MEGAPIXELS : MAX_MEGAPIXELS, divisor = 1;

	if (source_is(decoding->source, "svg")) {
		double fit =
			MIN((double)decoding->width / width, (double)decoding->height / height);

		gdk_pixbuf_loader_set_size(loader, MAX(1, (int)(width * fit + 0.5)),
					   MAX(1, (int)(height * fit + 0.5)));
		return;
	}

	if ((gint64)width * height > limit * 1000000LL + (jpeg ? SPARE_PIXELS : 0)) {
		fail(&decoding->refusal, "%s is %dx%d, more than %d megapixels; scale it down first",
		     decoding->source->name, width, height, limit);

		/* This makes the decoder stop. */
		gdk_pixbuf_loader_set_size(loader, 0, 0);
		return;
	}

	/* The decoder does this for nothing, and leaves enough to scale it evenly. */
	while (jpeg && divisor < 8 &&
	       MAX(width, height) / divisor >= 8 * MAX(decoding->width, decoding->height))
		divisor *= 2;
	if (divisor > 1)
		gdk_pixbuf_loader_set_size(loader, (width + divisor - 1) / divisor,
					   (height + divisor - 1) / divisor);
}

static void count_rows(GdkPixbufLoader *loader, int x, int y, int width, int height, int *rows)
{
	(void)loader;
	(void)x;
	(void)y;
	(void)width;
	*rows += height;
}

/* A set bit is black to X11, but a dot to those who make such files for a panel. */
static void invert(GdkPixbuf *picture)
{
	guint len;
	guchar *pixels = gdk_pixbuf_get_pixels_with_length(picture, &len);

	while (len--)
		pixels[len] ^= 0xff;
}

static bool feed(GdkPixbufLoader *loader, const struct source *source, GError **error)
{
	bool fed = gdk_pixbuf_loader_write(loader, source->bytes->data, source->bytes->len, error);
	guint8 piece[1 << 16];
	ssize_t len;

	while (fed && source->bytes->len > MAX_MIB << 20 &&
	       (len = read(source->fd, piece, sizeof(piece))) > 0)
		fed = gdk_pixbuf_loader_write(loader, piece, len, error);

	return fed;
}

/* Refuses what the loader would take too long to, and mends what it would refuse. */
static bool prepare(struct source *source, GError **error)
{
	if (!source->format)
		return fail(error, "%s is not a %s file", source->name,
			    "PNG, JPEG, GIF, WebP, SVG, BMP, PNM, XBM, ICO or TIFF");
	if (source_is(source, "jpeg") &&
	    jpeg_buffer(source->bytes) + source->bytes->len > JPEG_BUDGET)
		return fail(error, "%s is a progressive JPEG that would need %d MB of memory; %s",
			    source->name, (int)(jpeg_buffer(source->bytes) / 1000000),
			    "scale it down first");
	if ((source_is(source, "webp") && riff_size(source->bytes) > source->bytes->len) ||
	    (source_is(source, "ico") && !mend_ico(source->bytes)))
		return fail(error, "%s is damaged: it ends too early", source->name);
	if (source_is(source, "xbm") && !mend_xbm(source->bytes))
		return fail(error, "%s is damaged: it needs a width, a height and an array",
			    source->name);
	if (source_is(source, "pnm"))
		mend_pnm(source->bytes);

	/* An icon may have turned into a PNG. */
	source->format = format_of(source->bytes) ?: source->format;

	return true;
}

GdkPixbufAnimation *source_decode(struct source *source, int width, int height, GError **error)
{
	struct decoding decoding = { source, width, height, 0, NULL };
	g_autoptr(GdkPixbufLoader) loader = NULL;
	g_autoptr(GError) damage = NULL;
	GdkPixbufAnimation *animation;
	gulong counter;

	if (!prepare(source, error))
		return NULL;

	loader = gdk_pixbuf_loader_new_with_type(source->format->type, &damage);
	if (!loader)
		return fail(error, "%s needs a loader for %s; run: sudo apt install %s", source->name,
			    source->format->type, source->format->package);

	g_signal_connect(loader, "size-prepared", G_CALLBACK(choose_size), &decoding);
	counter = g_signal_connect(loader, "area-updated", G_CALLBACK(count_rows), &decoding.rows);
	feed(loader, source, &damage);
	g_signal_handler_disconnect(loader, counter);
	gdk_pixbuf_loader_close(loader, damage ? NULL : &damage);
	if (decoding.refusal) {
		g_propagate_error(error, decoding.refusal);
		return NULL;
	}
	if (damage)
		return fail(error, "%s is damaged: %s", source->name, damage->message);

	animation = gdk_pixbuf_loader_get_animation(loader);
	if (!animation ||
	    (source->format->by_rows && decoding.rows < gdk_pixbuf_animation_get_height(animation)))
		return fail(error, "%s is damaged: it ends too early", source->name);
	if (source_is(source, "xbm"))
		invert(gdk_pixbuf_animation_get_static_image(animation));

	return g_object_ref(animation);
}
