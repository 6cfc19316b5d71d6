/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FRAMEBUFFER_H
#define CTL_FRAMEBUFFER_H

#include <sys/types.h>

#include "panel/panel.h"
#include "util/bitmap.h"

/* A panel's open framebuffer. If that has several pages, this is the one on the display. */
struct framebuffer {
	int fd;
	int number;
	int width, height;
	size_t pixel_size, pitch, size;
	off_t page;
};

/* Open the panel's /dev/fbN. Returns NULL on error. */
struct framebuffer *framebuffer_open(const struct panel *panel, GError **error);
void framebuffer_close(struct framebuffer *fb);

typedef struct framebuffer Framebuffer;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Framebuffer, framebuffer_close)

/* Check that what is drawn in the framebuffer would show, and fail with the cause if not. */
bool framebuffer_shows(const struct framebuffer *fb, const struct panel *panel, GError **error);

/* Draw a bitmap of the framebuffer's size that has only black and white. */
bool framebuffer_draw(const struct framebuffer *fb, const struct bitmap *bitmap, GError **error);

/* Turn every pixel off, whether or not the panel is inverted. */
bool framebuffer_clear(const struct framebuffer *fb, const struct panel *panel, GError **error);

/* Return a copy of the framebuffer's raw bytes, @fb->size of them. */
guint8 *framebuffer_read(const struct framebuffer *fb, GError **error);

/* Put back the raw bytes that framebuffer_read() returned. */
bool framebuffer_write(const struct framebuffer *fb, const guint8 *bytes, GError **error);

#endif
