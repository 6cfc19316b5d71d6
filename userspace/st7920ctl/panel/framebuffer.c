// SPDX-License-Identifier: GPL-2.0-only
/* Draws bitmaps in a panel's framebuffer, /dev/fbN. */

#include <errno.h>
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

	if (!panel_needs_graphics(panel, error))
		return NULL;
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

/*
 * Name the program that has the DRM device @card open. Only root can see the open files of other
 * users. logind may have the device open too, on behalf of that program.
 */
static char *find_holder(const char *card)
{
	g_auto(GStrv) links = find_paths("/proc", "[0-9]*/fd/*");

	for (char **link = links; *link; link++) {
		g_autofree char *target = g_file_read_link(*link, NULL), *name = NULL;
		const char *pid = *link + strlen("/proc/");

		if (g_strcmp0(target, card))
			continue;

		*strchrnul(pid, '/') = '\0';
		name = read_file(*link, "comm");
		if (name && !g_str_has_prefix(name, "systemd"))
			return g_strdup_printf("%s (process %s)", name, pid);
	}

	return g_strdup("another program");
}

static bool framebuffer_is_free(const struct framebuffer *fb, const struct panel *panel,
				GError **error)
{
	struct fb_vblank unused;

	/*
	 * Test whether a DRM master hides the framebuffer: the driver then fails every ioctl with
	 * EBUSY, even this one, which it does not implement.
	 */
	if (ioctl(fb->fd, FBIOGET_VBLANK, &unused) && errno == EBUSY) {
		g_autofree char *card = panel_card(panel), *holder = find_holder(card);

		return fail(error, "%s has taken the graphics of %s, through %s; stop it first",
			    holder, panel->name, card);
	}

	return true;
}

bool framebuffer_shows(const struct framebuffer *fb, const struct panel *panel, GError **error)
{
	g_auto(GStrv) outputs = find_paths(panel->device, "drm/card*/card*");
	g_autofree char *power = *outputs ? read_file(*outputs, "dpms") : NULL;
	g_autofree char *mode = panel_read(panel, "mode");

	if (!framebuffer_is_free(fb, panel, error))
		return false;
	if (power && strcmp(power, "On"))
		return fail(error, "the framebuffer of %s is blanked; run: %s%d/blank", panel->name,
			    "echo 0 | sudo tee /sys/class/graphics/fb", fb->number);
	if (!g_strcmp0(mode, "text"))
		return fail(error,
			    "%s shows no graphics in its mode 'text'; run: echo overlay > %s/mode",
			    panel->name, panel->path);

	return true;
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
	g_autofree struct bitmap *blank = bitmap_new(fb->width, fb->height,
						     inverted ? WHITE : BLACK);

	return inverted >= 0 && framebuffer_draw(fb, blank, error);
}
