// SPDX-License-Identifier: GPL-2.0-only
/* Reads from a picture file's headers what GdkPixbuf does not tell, or tells too late. */

#include <stdlib.h>
#include <string.h>

#include "picture/file_info.h"

#define GIF_RESTORE_PREVIOUS	3

#define TIFF_BITS_PER_SAMPLE	258
#define TIFF_COMPRESSION	259
#define TIFF_ORIENTATION	274
#define TIFF_SAMPLES_PER_PIXEL	277
#define TIFF_ROWS_PER_STRIP	278
#define TIFF_TILE_LENGTH	323
#define TIFF_SHORT		3

static guint32 little_endian(const guint8 *at, int len)
{
	return len ? little_endian(at + 1, len - 1) << 8 | *at : 0;
}

static guint32 big_endian(const guint8 *at, int len)
{
	return len ? big_endian(at, len - 1) << 8 | at[len - 1] : 0;
}

/*
 * Find the size of the JPEG decoder's buffer. If a file has several scans, the decoder keeps the
 * whole picture, at 16 bits for each sample.
 */
static void read_jpeg(struct file_info *info, const GByteArray *bytes)
{
	const guint8 *at = bytes->data + 2, *end = bytes->data + bytes->len, *frame = NULL;
	int samples = 0, most = 1;

	for (; end - at > 24 && *at == 0xff && at[1] != 0xda;
	     at += at[1] == 0xff ? 1 : 2 + big_endian(at + 2, 2))
		if (at[1] >= 0xc0 && at[1] <= 0xcb && at[1] != 0xc4 && at[1] != 0xc8)
			frame = at;

	/*
	 * Count no extra buffer for a JPEG with one scan. It has more scans only if it is
	 * progressive or its first scan lacks a component.
	 */
	if (!frame || end - at <= 24 || (frame[1] % 4 != 2 && at[4] >= frame[9]))
		return;

	for (int i = 0; i < MIN(frame[9], 4); i++) {
		int each = (frame[11 + 3 * i] >> 4) * (frame[11 + 3 * i] & 15);

		samples += each;
		most = MAX(most, each);
	}
	info->buffer_bits = 16 * samples / most;
}

static void read_webp(struct file_info *info, const GByteArray *bytes)
{
	info->frames = 0;
	info->cut_short = 8ULL + little_endian(bytes->data + 4, 4) > bytes->len;

	for (guint64 at = 12, len; at + 18 <= bytes->len; at += 8 + len + len % 2) {
		const guint8 *chunk = bytes->data + at;

		len = little_endian(chunk + 4, 4);
		info->frames += !memcmp(chunk, "ANMF", 4);
		if (!memcmp(chunk, "ANIM", 4))
			info->plays = little_endian(chunk + 12, 2);

		/* The WebP decoder unpacks lossless data into an extra buffer first. */
		if (!memcmp(chunk, "VP8L", 4) || !memcmp(chunk, "ALPH", 4))
			info->buffer_bits = 32;
		if (at > 12)
			continue;

		if (!memcmp(chunk, "VP8X", 4)) {
			info->width = (int)little_endian(chunk + 12, 3) + 1;
			info->height = (int)little_endian(chunk + 15, 3) + 1;
			info->has_alpha = chunk[8] & 0x10;
		} else if (!memcmp(chunk, "VP8L", 4)) {
			info->width = (int)(little_endian(chunk + 9, 4) & 0x3fff) + 1;
			info->height = (int)(little_endian(chunk + 9, 4) >> 14 & 0x3fff) + 1;
			info->has_alpha = chunk[12] & 0x10;
		} else {
			info->width = (int)little_endian(chunk + 14, 2) & 0x3fff;
			info->height = (int)little_endian(chunk + 16, 2) & 0x3fff;
		}
	}
}

static size_t gif_palette_size(guint8 flags)
{
	return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

static void read_gif(struct file_info *info, const GByteArray *bytes)
{
	const guint8 *data = bytes->data;
	size_t at = bytes->len > 13 ? 13 + gif_palette_size(data[10]) : bytes->len;

	info->frames = 0;
	while (at + 10 < bytes->len && (data[at] == '!' || data[at] == ',')) {
		/* A GIF's NETSCAPE block counts the repeats after the first play; 0 is for ever. */
		if (at + 18 <= bytes->len && !memcmp(data + at, "!\xff\x0bNETSCAPE", 11)) {
			info->plays = little_endian(data + at + 16, 2);
			info->plays += info->plays > 0;
		}

		/* The GIF disposal method "restore to previous" costs an extra frame buffer. */
		if (!memcmp(data + at, "!\xf9", 2) &&
		    (data[at + 3] >> 2 & 7) == GIF_RESTORE_PREVIOUS)
			info->buffer_bits = 32;

		info->frames += data[at] == ',';
		at += data[at] == ',' ? 11 + gif_palette_size(data[at + 9]) : 2;
		while (at < bytes->len && data[at])
			at += 1 + data[at];
		at++;
	}
}

static void read_pnm(struct file_info *info, const GByteArray *bytes)
{
	g_autofree char *start = g_strndup((char *)bytes->data + 2, MIN(bytes->len - 2, 4096));
	int *sides[] = { &info->width, &info->height };
	char *at = start;

	for (int i = 0; i < 2; i++) {
		while (*(at += strspn(at, " \t\r\n")) == '#')
			at = strchrnul(at, '\n');
		*sides[i] = (int)strtol(at, &at, 10);
	}
}

/* Return the number at @offset in the file's own byte order, or 0 past its end. */
static guint32 tiff_number(const GByteArray *bytes, guint64 offset, int len)
{
	if (offset + len > bytes->len)
		return 0;
	if (bytes->data[0] == 'M')
		return big_endian(bytes->data + offset, len);

	return little_endian(bytes->data + offset, len);
}

/* Return the first value of @tag on a TIFF's first page, or @otherwise if the tag is missing. */
static guint32 tiff_tag(const GByteArray *bytes, guint32 tag, guint32 otherwise)
{
	guint64 directory = tiff_number(bytes, 4, 4);
	guint32 entries = tiff_number(bytes, directory, 2);

	for (guint32 i = 0; i < entries; i++) {
		guint64 entry = directory + 2 + 12 * i, value = entry + 8;
		int len = tiff_number(bytes, entry + 2, 2) == TIFF_SHORT ? 2 : 4;

		if (tiff_number(bytes, entry, 2) != tag)
			continue;

		/* If a tag's values take over 4 bytes, its entry holds their offset instead. */
		if ((guint64)tiff_number(bytes, entry + 4, 4) * len > 4)
			value = tiff_number(bytes, value, 4);
		return tiff_number(bytes, value, len);
	}

	return otherwise;
}

/*
 * Read a TIFF's orientation, and the size of a compressed strip, which the decoder unpacks whole.
 * Skip a BigTIFF, whose version is 43.
 */
static void read_tiff(struct file_info *info, const GByteArray *bytes)
{
	if (tiff_number(bytes, 2, 2) != 42)
		return;

	info->sideways = tiff_tag(bytes, TIFF_ORIENTATION, 1) > 4;
	if (tiff_tag(bytes, TIFF_COMPRESSION, 1) == 1)
		return;

	info->buffer_bits = MIN(tiff_tag(bytes, TIFF_BITS_PER_SAMPLE, 1), 64) *
			    MIN(tiff_tag(bytes, TIFF_SAMPLES_PER_PIXEL, 1), 65535);
	info->buffer_rows = tiff_tag(bytes, TIFF_ROWS_PER_STRIP,
				     tiff_tag(bytes, TIFF_TILE_LENGTH, 0));
}

struct file_info file_info_read(const struct format *format, const GByteArray *bytes)
{
	struct file_info info = { .frames = 1, .plays = 1 };

	if (format_is(format, "jpeg"))
		read_jpeg(&info, bytes);
	else if (format_is(format, "webp"))
		read_webp(&info, bytes);
	else if (format_is(format, "gif"))
		read_gif(&info, bytes);
	else if (format_is(format, "pnm"))
		read_pnm(&info, bytes);
	else if (format_is(format, "tiff"))
		read_tiff(&info, bytes);
	else if (format_is(format, "png") && bytes->len > 25)
		info.has_alpha = bytes->data[25] & 4 ||
				 memmem(bytes->data, MIN(bytes->len, 65536), "tRNS", 4);
	else if (format_is(format, "bmp") && bytes->len > 28)
		info.has_alpha = bytes->data[28] == 32;

	return info;
}
