// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl console */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/console_font.h"
#include "panel/panel.h"
#include "util/file.h"

/* For a system that lacks the driver's fonts. */
#define SPARE_FONT	"/usr/share/consolefonts/spleen-5x8*"

static int framebuffer_number(const char *path)
{
	return (int)strtol(basename(path) + strlen("fb"), NULL, 10);
}

static int open_vt(int vt)
{
	g_autofree char *path = g_strdup_printf("/dev/tty%d", vt);
	int fd = open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);

	return fd;
}

static void map_vt(int fb, int vt, int framebuffer)
{
	struct fb_con2fbmap map = { vt, framebuffer };

	if (ioctl(fb, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE,
		    "cannot move tty%d to fb%d; the kernel may have no framebuffer console",
		    vt, framebuffer);
}

static void bind_fbcon(const char *bound)
{
	g_auto(GStrv) drivers = find_paths("/sys/class/vtconsole", "vtcon*");

	for (char **driver = drivers; *driver; driver++) {
		g_autofree char *name = read_file(*driver, "name");
		g_autofree char *now = read_file(*driver, "bind");

		if (name && strstr(name, "frame buffer") && g_strcmp0(now, bound))
			panel_write(*driver, "bind", bound);
	}
}

static void set_font(int vt, const char *font)
{
	g_autofree char *tty = g_strdup_printf("/dev/tty%d", vt);
	const char * const argv[] = { "setfont", "-C", tty, font, NULL };
	g_autoptr(GError) error = NULL;
	int status;

	if (!g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL,
			  &status, &error) || !g_spawn_check_wait_status(status, &error))
		errx(EXIT_FAILURE, "setfont: %s; the console has kept its font", error->message);
}

static void console_on(int fb, int own, int vt, const char *font)
{
	g_autofree char *setfont = g_find_program_in_path("setfont");
	g_auto(GStrv) fonts = find_paths("/", SPARE_FONT);
	struct vt_stat terminals;
	struct font small;
	bool own_font = !font && font_read(&small, "5x8.psf") && small.width == 5 &&
			small.height == 8;
	int tty = open_vt(vt);

	if (!own_font && (!setfont || (!font && !*fonts)))
		errx(EXIT_FAILURE, "%s; run: sudo apt install kbd%s",
		     font ? "--font needs setfont" : "no small font is installed",
		     font ? "" : " fonts-spleen");
	if (font && access(font, R_OK))
		err(EXIT_FAILURE, "%s", font);
	if (ioctl(tty, VT_GETSTATE, &terminals))
		err(EXIT_FAILURE, "cannot tell which console is in front");

	/* Only the console in front is drawn. */
	vt = vt ?: terminals.v_active;
	map_vt(fb, vt, own);
	bind_fbcon("1");
	if (ioctl(tty, VT_ACTIVATE, vt) || ioctl(tty, VT_WAITACTIVE, vt))
		err(EXIT_FAILURE, "cannot switch to tty%d", vt);

	if (own_font)
		console_set_font(open_vt(vt), &small);
	else
		set_font(vt, font ?: *fonts);
}

static void console_off(int fb, int own)
{
	g_auto(GStrv) framebuffers = find_paths("/sys/class/graphics", "fb[0-9]*");
	static const char black[4096];
	int other = -1;

	for (char **path = framebuffers; *path && other < 0; path++) {
		g_auto(GStrv) panels = find_paths(*path, "device/st7920");

		if (!*panels)
			other = framebuffer_number(*path);
	}

	for (int vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		struct fb_con2fbmap map = { vt, 0 };
		g_autofree char *in_use = g_strdup_printf("/sys/class/vc/vcs%d", vt);

		if (ioctl(fb, FBIOGET_CON2FBMAP, &map) || (int)map.framebuffer != own)
			continue;

		/* Before the move, to be rid of 512 glyphs; after it, to suit the new screen. */
		if (!access(in_use, F_OK))
			console_reset_font(open_vt(vt));
		if (other < 0)
			continue;
		map_vt(fb, vt, other);
		if (!access(in_use, F_OK))
			console_reset_font(open_vt(vt));
	}

	/* With no other screen to go to, the only way off is to stop fbcon. */
	if (other < 0)
		bind_fbcon("0");

	while (write(fb, black, sizeof(black)) > 0)
		;
}

int command_console(int argc, char **argv)
{
	g_autofree char *vt = NULL, *font = NULL, *node = NULL;
	const GOptionEntry options[] = {
		{ "vt", 0, 0, G_OPTION_ARG_STRING, &vt, "Use ttyN, not the console in front", "N" },
		{ "font", 0, 0, G_OPTION_ARG_FILENAME, &font,
		  "Use this console font, not the driver's 5x8", "FILE" },
		G_OPTION_ENTRY_NULL
	};
	const char *panel;
	int fb, number;

	parse_options(&argc, &argv, options);
	if (argc != 2 || (strcmp(argv[1], "on") && strcmp(argv[1], "off")))
		usage_error("say on or off");
	number = vt ? parse_number("--vt", vt, 1, MAX_NR_CONSOLES) : 0;
	if (geteuid())
		errx(EXIT_FAILURE, "only root can move a console; use sudo");

	panel = panel_choose();
	fb = panel_open_framebuffer(panel);
	node = panel_framebuffer(panel);

	if (strcmp(argv[1], "on"))
		console_off(fb, framebuffer_number(node));
	else
		console_on(fb, framebuffer_number(node), number, font);

	return EXIT_SUCCESS;
}
