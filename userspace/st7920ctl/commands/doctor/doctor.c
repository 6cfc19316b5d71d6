// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl doctor: finds out why a panel stays blank. */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/cli/hidden_warning.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "commands/doctor/backpack.h"
#include "commands/doctor/boot_files.h"
#include "commands/doctor/findings.h"
#include "commands/doctor/installation.h"
#include "commands/doctor/lcdd.h"
#include "panel/framebuffer.h"
#include "panel/loan.h"
#include "util/file.h"
#include "util/match.h"

#define TREE	"/sys/firmware/devicetree/base"

static GPtrArray *nodes;

/* The kinds of panel that were found, for the advice at the end. */
enum { GRAPHICS = 1, CHARACTERS = 2, BACKPACK = 4 };

static int kinds;

static int kind_of_overlay(const struct overlay *overlay)
{
	return overlay_is(overlay, "^st7920") ? GRAPHICS :
	       overlay_is(overlay, "i2c") ? BACKPACK : CHARACTERS;
}

static bool is_enabled(const char *node)
{
	g_autofree char *status = read_file(node, "status");

	return !status || g_str_has_prefix(status, "ok");
}

static int collect_node(const char *path, const struct stat *info, int type, struct FTW *walk)
{
	g_autofree char *compatible = type == FTW_D ? read_file(path, "compatible") : NULL;

	(void)info;
	(void)walk;
	if (compatible && matches("^sitronix,st7(920|066)", compatible) && is_enabled(path))
		g_ptr_array_add(nodes, g_strdup(path));

	return 0;
}

static void check_overlay(bool has_panel)
{
	struct config config = { 0 };
	int error = config_read(&config, NULL) ? 0 : errno;

	nodes = g_ptr_array_new_with_free_func(g_free);
	nftw(TREE, collect_node, 16, FTW_PHYS);
	if (nodes->len) {
		ok("the device tree has a panel");
	} else if (!has_panel) {
		problem("the device tree has no panel, so no overlay is loaded");
		explain_missing_panel(&config);
	}

	if (!error) {
		check_config_lines(&config);
		for (guint i = 0; !nodes->len && !has_panel && i < config.lines->len; i++)
			if (line_is_ours(line_at(&config, i)) && line_at(&config, i)->whole)
				kinds |= kind_of_overlay(line_at(&config, i)->whole);
	} else if (error != ENOENT) {
		unknown("%s was not checked: %s", config.path,
			error == EILSEQ ? "it is not plain text" : strerror(error));
	}
	config_clear(&config);
}

static void check_spi(const char *node, const char *name)
{
	g_autofree char *controller = g_path_get_dirname(node);
	g_auto(GStrv) siblings = find_paths(controller, "*@*");
	int reg = read_cell(node, "reg", 0);

	if (has_path(node, "spi-cs-high")) {
		ok("%s has spi-cs-high", name);
	} else {
		problem("%s lacks spi-cs-high, so the panel is never selected", name);
		fix("add spi-cs-high to the node, unless the panel's CS is tied high");
	}

	if (!is_enabled(controller)) {
		problem("the SPI controller of %s is disabled", name);
		fix("add dtparam=spi=on to config.txt, and reboot");
	}

	for (char **sibling = siblings; *sibling; sibling++) {
		if (strcmp(*sibling, node) && is_enabled(*sibling) &&
		    read_cell(*sibling, "reg", -1) == reg) {
			problem("%s holds the chip select of %s", basename(*sibling), name);
			fix("disable that node, as the overlay st7920-spi does");
		}
	}
}

static void print_messages(const char *device)
{
	g_autofree char *prefix = g_strdup_printf(";st7920 %s: ", device);
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[2048], *message;
	ssize_t len;

	if (fd < 0) {
		fix("run this with sudo, to see the kernel's reason");
		return;
	}

	/* Read the kernel log. Go on after EPIPE, which only says that older records are gone. */
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		record[MAX(len, 0)] = '\0';
		message = strstr(record, prefix);
		if (message && strtol(record, NULL, 10) % 8 <= 4)
			note("%.*s", (int)strcspn(message + 1, "\n"), message + 1);
	}
	close(fd);
	fix("correct what the kernel names above, and reboot");
}

static void check_probe(const char *node, const char *name)
{
	g_auto(GStrv) links = find_paths("/sys/bus", "{spi,platform,i2c}/devices/*/of_node");

	for (char **link = links; *link; link++) {
		g_autofree char *target = realpath(*link, NULL);
		g_autofree char *device = g_path_get_dirname(*link);

		if (g_strcmp0(target, node))
			continue;

		if (has_path(device, "st7920/lcd*")) {
			ok("the driver has taken %s", name);
		} else {
			problem("the driver has not taken %s: it refused it, or is waiting", name);
			print_messages(basename(device));
		}
		return;
	}

	problem("the kernel has not made a device for %s", name);
	fix("fix the problems above, or look for its bus in: sudo dmesg");
}

/* Check that nothing hides the framebuffer. A failure to open it is left to check_permissions(). */
static void check_graphics(const struct panel *panel)
{
	g_autoptr(Framebuffer) fb = framebuffer_open(panel, NULL);
	g_autoptr(GError) error = NULL;

	if (fb && !framebuffer_shows(fb, panel, &error))
		problem("%s", error->message);
}

static void check_node(const char *node, bool loaded)
{
	const char *name = node + strlen(TREE);

	if (!has_path(node, "display-width-chars"))
		kinds |= GRAPHICS;
	else
		kinds |= has_path(node, "data-gpios") ? CHARACTERS : BACKPACK;

	if (has_path(node, "reg") && !has_path(node, "{data-gpios,display-width-chars}"))
		check_spi(node, name);
	if (loaded)
		check_probe(node, name);
}

static char *node_of(const struct panel *panel)
{
	g_autofree char *link = g_build_filename(panel->device, "of_node", NULL);

	return realpath(link, NULL);
}

static void check_panel(const struct panel *panel)
{
	const char *device = panel->device;
	g_autofree char *bus = panel_variable(panel, "ST7920_BUS");
	bool has_node = has_path(device, "of_node/compatible");
	bool mcp23008 = !strcmp(bus, "mcp23008");
	g_autofree char *path = node_of(panel);
	const char *name = has_node && path ? path + strlen(TREE) : panel->name;

	if (!has_node)
		ok("%s runs with no device-tree node", name);

	if (mcp23008 || !strcmp(bus, "pcf8574")) {
		kinds |= BACKPACK;
		check_backpack(&(struct backpack){ basename(device), name, mcp23008, has_node });
	} else if (!has_node) {
		kinds |= GRAPHICS;
	}
	check_permissions(panel);
	check_graphics(panel);
	print_windows(panel, "ok       ");
}

/* Report each panel that is lent, and tell whether there is one. */
static bool check_loans(void)
{
	g_auto(GStrv) paths = find_paths(LOANS_PATH, "lcd*");

	for (char **path = paths; *path; path++) {
		if (loan_is_running(*path)) {
			problem("%s is lent to a program, so the driver is off it",
				basename(*path));
			fix("end the program that 'st7920ctl lend' runs");
		} else {
			problem("%s was lent to a program, and never taken back", basename(*path));
			fix("sudo st7920ctl lend --take-back");
		}
	}

	return *paths;
}

static void advise(void)
{
	static const struct {
		int kinds;
		const char *text;
	} hints[] = {
		{ GRAPHICS, "An ST7920's PSB goes to ground for serial, and to VDD for parallel.\n"
			    "    A solder bridge on the panel may have made that choice." },
		{ GRAPHICS | CHARACTERS, "Turn the contrast trimmer, or V0, from end to end." },
		{ CHARACTERS, "A character LCD's RW goes to ground, unless it has a GPIO." },
		{ GRAPHICS,
		  "A 5 V ST7920 wants signals of 3.5 V, so it may need a level shifter." },
		{ GRAPHICS | CHARACTERS,
		  "'st7920ctl wiretest' tries the wires without the driver." },
		{ BACKPACK, "Turn the contrast trimmer on the backpack from end to end." },
		{ BACKPACK, "A backpack needs 5 V on VCC, and its jumper for the backlight." },
		{ BACKPACK, "If its chip is marked MCP23008, it needs the parameter mcp23008." },
	};

	if (kinds)
		puts("\nIf the panel is still blank, check what software cannot see:");
	for (size_t i = 0; i < G_N_ELEMENTS(hints); i++)
		if (hints[i].kinds & kinds)
			printf("  - %s\n", hints[i].text);
}

bool command_doctor(int argc, char **argv, GError **error)
{
	g_autoptr(GPtrArray) panels = NULL;
	g_autofree char *only = NULL;
	bool loaded;

	parse_options(&argc, &argv, NULL);
	panels = panel_list(panel_option(), NULL);

	/* The other checks would take a lent panel for a fault. */
	if ((!panel_option() || !panels) && check_loans())
		return false;
	if (panel_option() && !panels)
		return panel_list(panel_option(), error);

	only = panel_option() ? node_of(panels->pdata[0]) : NULL;
	check_overlay(panels);
	loaded = check_module(nodes->len);
	check_fonts();
	for (guint i = 0; i < nodes->len; i++)
		if (!panel_option() || !g_strcmp0(nodes->pdata[i], only))
			check_node(nodes->pdata[i], loaded);
	for (guint i = 0; panels && i < panels->len; i++)
		check_panel(panels->pdata[i]);
	check_lcdd();

	advise();
	if (unknowns)
		puts("\nSome checks could not be made. See the lines that start with UNKNOWN.");

	return !problems && !unknowns;
}
