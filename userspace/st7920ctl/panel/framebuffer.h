/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FRAMEBUFFER_H
#define CTL_FRAMEBUFFER_H

#include <sys/types.h>

#include "panel/panel.h"
#include "picture/bitmap.h"

/* The page of a panel's framebuffer that is shown. */
struct framebuffer {
	int fd;
	int number;
	int width, height;
	size_t pixel_size, pitch, size;
	off_t page;
};

struct framebuffer *framebuffer_open(const struct panel *panel, GError **error);
void framebuffer_close(struct framebuffer *fb);

typedef struct framebuffer Framebuffer;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Framebuffer, framebuffer_close)

/* Fail, with the cause, if what is drawn would not show. */
bool framebuffer_shows(const struct framebuffer *fb, const struct panel *panel, GError **error);

/* @bitmap has its size, and only black and white. */
bool framebuffer_draw(const struct framebuffer *fb, const struct bitmap *bitmap, GError **error);

/* Turns every pixel off, whether or not the panel is inverted. */
bool framebuffer_clear(const struct framebuffer *fb, const struct panel *panel, GError **error);

/* Its @size bytes as they are. */
guint8 *framebuffer_read(const struct framebuffer *fb, GError **error);
bool framebuffer_write(const struct framebuffer *fb, const guint8 *bytes, GError **error);

#endif
