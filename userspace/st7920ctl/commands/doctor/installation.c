// SPDX-License-Identifier: GPL-2.0-only
/* Checks what "make install" has to leave: the kernel module, the fonts and the udev rule. */

#include <grp.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "boot/config/card.h"
#include "boot/config/host.h"
#include "commands/doctor/findings.h"
#include "commands/doctor/installation.h"
#include "util/file.h"

static void advise_installing(void)
{
	if (has_path(sysroot(), "var/lib/dpkg/info/st7920-dkms.list"))
		fix("in the project's folder, run: %s",
		    "make deb && sudo apt install --reinstall ./build/deb/st7920-dkms_*.deb");
	else
		fix("in the project's folder, run: sudo make install");
}

/* Pass on what "make install" says of this kernel's headers. Return false if that is nothing. */
static bool advise_on_headers(const char *release)
{
	g_autofree char *script = own_file("check-headers"), *said = NULL;
	g_autofree char *headers = g_build_filename(sysroot(), "lib/modules", release, "build",
						    NULL);
	const char * const argv[] = { script, headers, release, NULL };
	g_auto(GStrv) lines = NULL;

	if (!script || !g_spawn_sync(NULL, (char **)argv, NULL, 0, NULL, NULL, NULL, &said, NULL,
				     NULL) || !*said)
		return false;

	lines = g_strsplit(g_strchomp(said), "\n", 0);
	fix("%s", *lines);
	for (char **line = lines + 1; *line; line++)
		note("%s", *line);

	return true;
}

static void advise_on_building(const char *release)
{
	if (advise_on_headers(release))
		return;

	if (has_path(sysroot(), "var/lib/dkms/st7920/*/source"))
		fix("run: sudo dkms autoinstall && sudo modprobe st7920");
	else
		advise_installing();
}

bool check_module(bool needed)
{
	g_autofree char *folder = NULL, *modules = NULL;
	struct utsname kernel;

	if (!access(CLASS_PATH, F_OK)) {
		ok("the kernel module is loaded");
		return true;
	}

	uname(&kernel);
	folder = g_build_filename(sysroot(), "lib/modules", kernel.release, NULL);
	modules = read_file(folder, "modules.dep");
	if (!modules || !g_regex_match_simple("^(updates|extra)/(.*/)?st7920\\.ko", modules,
					      G_REGEX_MULTILINE, 0)) {
		problem("the kernel module is not installed for Linux %s", kernel.release);
		advise_on_building(kernel.release);
	} else if (needed) {
		problem("the kernel module is installed, but not loaded");
		fix("run: %ssudo modprobe st7920",
		    access("/sys/module/st7920", F_OK) ? "" : "sudo rmmod st7920; ");
	} else {
		ok("the kernel module is installed for Linux %s", kernel.release);
	}

	return false;
}

void check_fonts(void)
{
	static const char * const names[] = { "8x16.psf", "16x16.psf", "5x8.psf" };

	for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
		g_autofree char *pattern = g_strdup_printf("{,updates/}st7920/%s{,.xz,.zst}",
							   names[i]);

		if (!has_path("/lib/firmware", pattern)) {
			problem("/lib/firmware/st7920 lacks %s, so some letters cannot show",
				names[i]);
			advise_installing();
			return;
		}
	}
	ok("the fonts are installed");
}

void check_permissions(const struct panel *panel)
{
	g_autofree char *path = g_build_filename(panel->path, "text", NULL);
	const struct group *video = getgrnam("video");
	struct stat info;

	if (!video || stat(path, &info) || info.st_gid != video->gr_gid || !(info.st_mode & 0020)) {
		problem("only root may write to %s", panel->name);
		if (!has_path("/", "{etc,lib,usr/local/lib}/udev/rules.d/72-st7920.rules"))
			advise_installing();
		fix("run: sudo udevadm trigger --settle --subsystem-match=st7920");
	} else if (access(path, W_OK)) {
		problem("you may not write to %s", panel->name);
		fix("run: sudo adduser %s video", g_get_user_name());
		note("Then log in again.");
	} else {
		ok("you may write to %s", panel->name);
	}
}
