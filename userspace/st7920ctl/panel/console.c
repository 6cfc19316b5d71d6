// SPDX-License-Identifier: GPL-2.0-only
/* Moves the kernel's consoles onto a panel, and off it. */

#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "panel/attribute.h"
#include "panel/console.h"
#include "panel/console_font.h"
#include "panel/framebuffer.h"
#include "util/file.h"
#include "util/program.h"

/* The console font to use on a system that lacks the driver's fonts. */
#define SPARE_FONT	"/usr/share/consolefonts/spleen-5x8*"

static int open_vt(int vt, GError **error)
{
	g_autofree char *path = g_strdup_printf("/dev/tty%d", vt);
	int fd = open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (fd < 0)
		fail_errno(error, "%s", path);

	return fd;
}

static bool map_vt(const struct framebuffer *fb, int vt, int number, GError **error)
{
	struct fb_con2fbmap map = { vt, number };

	return !ioctl(fb->fd, FBIOPUT_CON2FBMAP, &map) ||
	       fail_errno(error, "cannot move tty%d to fb%d; %s", vt, number,
			  "the kernel may have no framebuffer console");
}

static bool bind_fbcon(const char *bound, GError **error)
{
	g_auto(GStrv) drivers = find_paths("/sys/class/vtconsole", "vtcon*");

	for (char **driver = drivers; *driver; driver++) {
		g_autofree char *name = read_file(*driver, "name");
		g_autofree char *now = read_file(*driver, "bind");

		if (name && strstr(name, "frame buffer") && g_strcmp0(now, bound))
			return attribute_write(*driver, "bind", bound, error);
	}

	return true;
}

static bool run_setfont(int vt, const char *font, GError **error)
{
	g_autofree char *tty = g_strdup_printf("/dev/tty%d", vt);
	const char * const argv[] = { "setfont", "-C", tty, font, NULL };
	g_autoptr(GError) problem = NULL;

	return run_program(argv, &problem) ||
	       fail(error, "%s; the console has kept its font", problem->message);
}

/*
 * Find the console font @name. Read one of the driver's fonts ("tiny" or "small") into @own; for
 * any other font, or a substitute for a missing "small", set *@file to a path for setfont.
 */
static bool find_font(const char *name, struct sized_font *own, char **file, GError **error)
{
	g_autofree char *setfont = g_find_program_in_path("setfont");
	g_auto(GStrv) spares = find_paths("/", SPARE_FONT);

	if (g_str_equal(name, "tiny")) {
		*own = (struct sized_font){ driver_font_read(4, 6), 4, 6 };
		return own->glyphs ||
		       fail(error, "/lib/firmware/st7920/4x6.psf is missing or damaged; %s",
			    "run: sudo make install, or reinstall the package st7920-dkms");
	}

	if (g_str_equal(name, "small")) {
		*own = (struct sized_font){ driver_font_read(5, 8), 5, 8 };
		if (own->glyphs)
			return true;
		if (!setfont || !*spares)
			return fail(error, "no small font is installed; %s",
				    "run: sudo apt install kbd fonts-spleen");
		name = *spares;
	}

	if (access(name, R_OK))
		return fail_errno(error, "--font takes small, tiny or a file; %s", name);
	if (!setfont)
		return fail(error, "--font needs setfont; run: sudo apt install kbd");
	*file = g_strdup(name);

	return true;
}

bool console_on(const struct panel *panel, int vt, const char *font, GError **error)
{
	g_autoptr(Framebuffer) fb = framebuffer_open(panel, error);
	g_auto(descriptor) tty = fb ? open_vt(vt, error) : -1;
	g_autofree char *file = NULL;
	struct sized_font own = { 0 };
	struct vt_stat terminals;
	int mode = KD_TEXT;

	if (tty < 0 || !find_font(font, &own, &file, error))
		return false;
	if (ioctl(tty, VT_GETSTATE, &terminals))
		return fail_errno(error, "cannot tell which console is in front");

	/* Default to the active console, as the kernel draws no other. */
	vt = vt ?: terminals.v_active;
	if (!ioctl(tty, KDGETMODE, &mode) && mode != KD_TEXT)
		return fail(error, "a desktop or the boot splash has tty%d; %s", vt,
			    "choose another console, as in --vt 8");
	if (!map_vt(fb, vt, fb->number, error) || !bind_fbcon("1", error))
		return false;
	if (ioctl(tty, VT_ACTIVATE, vt) || ioctl(tty, VT_WAITACTIVE, vt))
		return fail_errno(error, "cannot switch to tty%d", vt);

	return file ? run_setfont(vt, file, error) : console_set_font(tty, &own, error);
}

static bool reset_font(int vt, GError **error)
{
	g_autofree char *in_use = g_strdup_printf("/sys/class/vc/vcs%d", vt);
	g_auto(descriptor) tty = -1;

	if (access(in_use, F_OK))
		return true;

	tty = open_vt(vt, error);

	return tty >= 0 && console_reset_font(tty, error);
}

static bool is_there(unsigned int framebuffer)
{
	g_autofree char *path = g_strdup_printf("/sys/class/graphics/fb%u", framebuffer);

	return !access(path, F_OK);
}

/* The first framebuffer that is not a panel's, or -1. */
static int find_other_screen(void)
{
	g_auto(GStrv) framebuffers = find_paths("/sys/class/graphics", "fb[0-9]*");

	for (char **path = framebuffers; *path; path++) {
		g_auto(GStrv) panels = find_paths(*path, "device/st7920");

		if (!*panels)
			return (int)strtol(basename(*path) + strlen("fb"), NULL, 10);
	}

	return -1;
}

bool console_off(const struct panel *panel, GError **error)
{
	g_autoptr(Framebuffer) fb = framebuffer_open(panel, error);
	int other = find_other_screen();

	if (!fb)
		return false;

	for (int vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		struct fb_con2fbmap map = { vt, 0 };

		/*
		 * Handle only consoles that are on the panel. If there is another screen to move
		 * them to, include those left with no framebuffer after fbcon was stopped.
		 */
		if (ioctl(fb->fd, FBIOGET_CON2FBMAP, &map) ||
		    ((int)map.framebuffer != fb->number &&
		     (other < 0 || is_there(map.framebuffer))))
			continue;

		/*
		 * Reset the font twice: before the console moves to the other screen, to drop our
		 * font of 512 glyphs, and afterwards, to get a font that suits that screen.
		 */
		if (!reset_font(vt, error) ||
		    (other >= 0 && !(map_vt(fb, vt, other, error) && reset_font(vt, error))))
			return false;
	}

	/* Stop fbcon if there is no other screen, as the consoles would then stay on the panel. */
	return bind_fbcon(other < 0 ? "0" : "1", error) && framebuffer_clear(fb, panel, error);
}
