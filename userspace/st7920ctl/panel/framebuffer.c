// SPDX-License-Identifier: GPL-2.0-only
/* A panel's graphics. */

#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "panel/attribute.h"
#include "panel/framebuffer.h"
#include "util/file.h"

struct framebuffer *framebuffer_open(const struct panel *panel, GError **error)
{
	g_autofree char *path = panel_framebuffer(panel);
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	g_auto(descriptor) fd = -1;
	struct framebuffer fb;

	if (!panel->graphics)
		return fail(error, "%s is a character LCD, which shows only text; use %s",
			    panel->name, "'st7920ctl text'");
	if (!path)
		return fail(error, "%s has no framebuffer; it may be gone, or the kernel has %s",
			    panel->name, "drm_kms_helper.fbdev_emulation=0");

	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		return explain_errno(path, error);

	fb = (struct framebuffer){
		.fd = g_steal_fd(&fd),
		.number = (int)strtol(path + strlen("/dev/fb"), NULL, 10),
		.width = (int)var.xres,
		.height = (int)var.yres,
		.pixel_size = var.bits_per_pixel / 8,
		.pitch = fix.line_length,
		.size = (size_t)fix.line_length * var.yres,
		.page = (off_t)var.yoffset * fix.line_length,
	};

	return g_memdup2(&fb, sizeof(fb));
}

void framebuffer_close(struct framebuffer *fb)
{
	close(fb->fd);
	g_free(fb);
}

guint8 *framebuffer_read(const struct framebuffer *fb, GError **error)
{
	g_autofree guint8 *bytes = g_malloc(fb->size);

	if (pread(fb->fd, bytes, fb->size, fb->page) != (ssize_t)fb->size)
		return fail_errno(error, "cannot read the framebuffer");

	return g_steal_pointer(&bytes);
}

bool framebuffer_write(const struct framebuffer *fb, const guint8 *bytes, GError **error)
{
	return pwrite(fb->fd, bytes, fb->size, fb->page) == (ssize_t)fb->size ||
	       explain_errno("the framebuffer", error);
}

bool framebuffer_draw(const struct framebuffer *fb, const struct bitmap *bitmap, GError **error)
{
	g_autofree guint8 *bytes = g_malloc0(fb->size);

	for (int y = 0; y < bitmap->height; y++) {
		const guint8 *row = pixel_at(bitmap, 0, y);

		for (int x = 0; x < bitmap->width; x++)
			if (row[x])
				memset(bytes + y * fb->pitch + x * fb->pixel_size, 0xff,
				       fb->pixel_size);
	}

	return framebuffer_write(fb, bytes, error);
}

bool framebuffer_clear(const struct framebuffer *fb, const struct panel *panel, GError **error)
{
	int inverted = panel_number(panel, "invert", error);
	g_autofree struct bitmap *blank = bitmap_new(fb->width, fb->height, inverted ? WHITE : BLACK);

	return inverted >= 0 && framebuffer_draw(fb, blank, error);
}
