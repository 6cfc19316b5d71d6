/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FILE_INFO_H
#define CTL_FILE_INFO_H

#include "picture/formats.h"

/* What the headers of a picture file say. Each member is read only for the formats it names. */
struct file_info {
	int width, height;	/* WebP and PNM */
	gint64 frames;		/* GIF and WebP; 0 for a WebP that is not animated */
	gint64 plays;		/* GIF and WebP; 0 to repeat for ever */
	bool cut_short;		/* WebP */
	bool has_alpha;		/* PNG, BMP and WebP */
	bool sideways;		/* TIFF: the picture has to be turned by a quarter */
	int buffer_bits;	/* for each pixel, what the decoder needs beside the picture */
	gint64 buffer_rows;	/* TIFF: how many rows the decoder's buffer holds; 0 for all */
};

/* Read a picture file's headers, without decoding any pixels. */
struct file_info file_info_read(const struct format *format, const GByteArray *bytes);

#endif
