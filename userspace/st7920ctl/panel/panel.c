// SPDX-License-Identifier: GPL-2.0-only
/* Finds panels, and reads and writes their attributes. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "commands/cli/options.h"
#include "panel/panel.h"
#include "util/file.h"

GStrv panel_list(void)
{
	const char *number = panel_option;
	g_autofree char *name = NULL;
	GStrv panels;

	if (number && g_str_has_prefix(number, "lcd"))
		number += strlen("lcd");

	name = number ? g_strdup_printf("lcd%d", parse_number("the panel", number, 0, 9999)) :
			g_strdup("lcd*");
	panels = find_paths(CLASS_PATH, name);
	if (*panels)
		return panels;

	if (number)
		errx(EXIT_FAILURE, "there is no panel %s; 'st7920ctl list' shows the panels", name);
	errx(EXIT_FAILURE, "there is no panel; run 'st7920ctl doctor' to find out why");
}

const char *panel_choose(void)
{
	static GStrv panels;

	if (!panels)
		panels = panel_list();

	return *panels;
}

int panel_number(const char *panel, const char *attribute)
{
	g_autofree char *text = read_file(panel, attribute);

	if (!text)
		errx(EXIT_FAILURE, "cannot read %s/%s; the panel may be gone", panel, attribute);

	return (int)strtol(text, NULL, 10);
}

char *panel_variable(const char *panel, const char *name)
{
	g_autofree char *uevent = read_file(panel, "uevent");
	g_auto(GStrv) variables = g_strsplit(uevent ?: "", "\n", 0);

	return g_strdup(g_environ_getenv(variables, name) ?: "?");
}

int panel_property(const char *panel, const char *name, int otherwise)
{
	g_autofree char *node = g_build_filename(panel, "device/of_node", NULL);

	return read_cell(node, name, otherwise);
}

static G_NORETURN void explain(const char *path)
{
	if (errno == EACCES)
		errx(EXIT_FAILURE, "%s: permission denied; use sudo, or join the group video",
		     path);
	if (errno == EIO)
		errx(EXIT_FAILURE,
		     "%s: cannot send to the panel; check its wires, and run 'st7920ctl doctor'",
		     path);
	if (errno == ENODEV)
		errx(EXIT_FAILURE, "%s: the panel is gone", path);
	if (errno == E2BIG)
		errx(EXIT_FAILURE, "%s: a row takes up to 256 characters; shorten the text", path);

	err(EXIT_FAILURE, "%s", path);
}

int panel_open(const char *panel, const char *attribute)
{
	g_autofree char *path = g_build_filename(panel, attribute, NULL);
	int fd = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);

	if (fd < 0)
		explain(path);

	return fd;
}

void panel_append(const char *panel, const char *attribute, int fd, const char *text)
{
	g_autofree char *path = g_build_filename(panel, attribute, NULL);

	/* The driver takes a page at a time. */
	for (ssize_t len; *text; text += len) {
		len = write(fd, text, strlen(text));
		if (len < 0)
			explain(path);
	}
}

void panel_write(const char *panel, const char *attribute, const char *value)
{
	g_autofree char *line = g_strconcat(value, "\n", NULL);
	int fd = panel_open(panel, attribute);

	panel_append(panel, attribute, fd, line);
	close(fd);
}

void panel_write_row(const char *panel, int row, const char *text)
{
	g_autofree char *attribute = g_strdup_printf("line%d", row);

	panel_write(panel, attribute, text);
}

bool panel_has_text(const char *panel)
{
	g_autofree char *text = read_file(panel, "text");

	return text && *text;
}

void panel_erase_text(const char *panel)
{
	int fd = panel_open(panel, "text");

	panel_append(panel, "text", fd, "\f");
	close(fd);
}

bool panel_sync(const char *panel)
{
	g_autofree char *path = g_build_filename(panel, "sync", NULL);

	if (access(path, F_OK) && !access(panel, F_OK))
		return false;

	panel_write(panel, "sync", "1");

	return true;
}

static char *find_node(const char *panel, const char *pattern, const char *folder)
{
	g_auto(GStrv) paths = find_paths(panel, pattern);

	return *paths ? g_build_filename(folder, basename(*paths), NULL) : NULL;
}

char *panel_framebuffer(const char *panel)
{
	return find_node(panel, "device/graphics/fb*", "/dev");
}

char *panel_card(const char *panel)
{
	return find_node(panel, "device/drm/card*", "/dev/dri");
}

int panel_open_framebuffer(const char *panel)
{
	g_autofree char *path = panel_framebuffer(panel);
	int fd;

	if (!path)
		errx(EXIT_FAILURE,
		     "%s is a character LCD, which shows only text; use 'st7920ctl text'",
		     basename(panel));

	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		explain(path);

	return fd;
}

void framebuffer_open(struct framebuffer *fb, const char *panel)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;

	fb->fd = panel_open_framebuffer(panel);
	if (ioctl(fb->fd, FBIOGET_VSCREENINFO, &var) || ioctl(fb->fd, FBIOGET_FSCREENINFO, &fix))
		err(EXIT_FAILURE, "cannot get the size of the framebuffer");

	fb->width = (int)var.xres;
	fb->height = (int)var.yres;
	fb->pixel_size = var.bits_per_pixel / 8;
	fb->pitch = fix.line_length;
	fb->size = fb->pitch * var.yres;
	fb->page = (off_t)var.yoffset * fix.line_length;
}

void framebuffer_light(const struct framebuffer *fb, guint8 *pixels, int x, int y)
{
	memset(pixels + y * fb->pitch + x * fb->pixel_size, 0xff, fb->pixel_size);
}

void framebuffer_write(const struct framebuffer *fb, const guint8 *pixels)
{
	if (pwrite(fb->fd, pixels, fb->size, fb->page) != (ssize_t)fb->size)
		err(EXIT_FAILURE, "cannot write to the framebuffer");
}
