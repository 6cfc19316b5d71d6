/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PBM_H
#define ST7920_PBM_H

/* Writing a raw portable bitmap (PBM) in memory. */

#include <linux/math.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/types.h>

/* The largest panel has 256x64 pixels. */
#define ST7920_PBM_HEADER	16
#define ST7920_PBM_BYTES	(ST7920_PBM_HEADER + 256 * 64 / 8)

/* A raw portable bitmap. */
struct st7920_pbm {
	unsigned int pitch;
	unsigned int header;
	size_t len;
	u8 file[ST7920_PBM_BYTES];
};

/* Print the header, in at most %ST7920_PBM_HEADER bytes, and return its length. */
static inline unsigned int st7920_pbm_header(char *header, unsigned int width, unsigned int height)
{
	return snprintf(header, ST7920_PBM_HEADER, "P4\n%u %u\n", width, height);
}

/* Start a bitmap of the given size, with all pixels off. */
static inline void st7920_pbm_start(struct st7920_pbm *pbm, unsigned int width, unsigned int height)
{
	memset(pbm->file, 0, sizeof(pbm->file));
	pbm->pitch = DIV_ROUND_UP(width, 8);
	pbm->header = st7920_pbm_header((char *)pbm->file, width, height);
	pbm->len = pbm->header + pbm->pitch * height;
}

/* Turn a pixel on if @on is set. A pixel is never turned off. */
static inline void st7920_pbm_set(struct st7920_pbm *pbm, unsigned int x, unsigned int y, bool on)
{
	pbm->file[pbm->header + y * pbm->pitch + x / 8] |= on << (7 - x % 8);
}

#endif
