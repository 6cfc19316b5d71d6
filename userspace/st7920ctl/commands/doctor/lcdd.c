// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks that LCDproc's server still has our driver. Each upgrade of Debian's package rewrites
 * /etc/LCDd.conf, and drops any driver that the package does not know.
 */

#include "boot/config/host.h"
#include "commands/doctor/findings.h"
#include "commands/doctor/lcdd.h"
#include "util/file.h"
#include "util/match.h"

#define DEBIANS_FILE	"/etc/LCDd.conf"
#define DROP_IN		"/etc/systemd/system/lcdproc.service.d/panel.conf"
#define OUR_DRIVER	"(?im)^\\s*Driver\\s*=\\s*\"?st7920"

static bool file_matches(const char *path, const char *pattern)
{
	g_autofree char *text = read_file(sysroot(), path);

	return text && matches(pattern, text);
}

/* Return the configuration file that LCDd's systemd drop-in names with -c, or NULL. */
static char *named_file(void)
{
	g_autoptr(GRegex) option = g_regex_new("(?m)^ExecStart=.* -c *(\\S+)", G_REGEX_RAW, 0,
					       NULL);
	g_autofree char *drop_in = read_file(sysroot(), DROP_IN);
	g_autoptr(GMatchInfo) match = NULL;

	if (!drop_in || !g_regex_match(option, drop_in, 0, &match))
		return NULL;

	return g_match_info_fetch(match, 1);
}

/*
 * Test whether LCDd was once set up for our driver. The signs are the old LCDd.conf, which an
 * upgrade keeps until the next one, or a systemd drop-in that restarts LCDd. A drop-in that sets
 * TTYPath is for the curses driver instead.
 */
static bool was_set_up(void)
{
	return file_matches(DEBIANS_FILE ".dpkg-old", OUR_DRIVER) ||
	       (file_matches(DROP_IN, "Restart=") && !file_matches(DROP_IN, "TTYPath="));
}

void check_lcdd(void)
{
	g_autofree char *own = named_file();
	const char *path = own ?: DEBIANS_FILE;

	if (!file_matches("/usr/sbin/LCDd", "ELF"))
		return;

	if (file_matches(path, OUR_DRIVER)) {
		ok("%s gives LCDd the driver st7920", path);
		if (g_str_equal(path, DEBIANS_FILE))
			note("An upgrade of lcdproc will take it out; %s",
			     "\"LCDproc\" in programs.md shows how to keep it.");
	} else if (own || was_set_up()) {
		problem("LCDd has lost the driver st7920: %s does not name it", path);
		fix("run the commands under \"LCDproc\" in the manual's programs.md");
		if (file_matches(DEBIANS_FILE ".dpkg-old", OUR_DRIVER))
			note("Your earlier settings are in " DEBIANS_FILE ".dpkg-old.");
	}
}
