// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl setup: prints a panel's wiring, and writes its line into config.txt. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot/config/host.h"
#include "boot/config/save.h"
#include "boot/free_pins.h"
#include "boot/install.h"
#include "boot/tree/override.h"
#include "commands/cli/ask.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "commands/setup/choose.h"
#include "commands/setup/wires.h"
#include "util/file.h"
#include "util/match.h"

#define OVERLAYS	"^st7(920-(spi|spi-gpio|gpio[48])|066-(gpio4|i2c))(,|$)"

static struct config config;
static struct plan plan;

static void read_config(const char *path)
{
	if (config_read(&config, path))
		return;

	if (errno == ENOENT && !path)
		errx(EXIT_FAILURE, "there is no config.txt in /boot/firmware or /boot; %s\n%s",
		     "is this a Raspberry Pi?",
		     "If the file is somewhere else, add: --config FILE");
	if (errno == EILSEQ)
		errx(EXIT_FAILURE, "cannot read %s: it is not plain text; save it as UTF-8",
		     config.path);

	err(EXIT_FAILURE, "cannot read %s", config.path);
}

/*
 * Exit if an old panel's settings are in a file that config.txt includes, unless the new dtoverlay
 * line goes into that file too. The user has to name such a file with --config.
 */
static void check_files(void)
{
	for (guint i = 0; i < config.lines->len; i++) {
		const struct line *line = line_at(&config, i);
		const char *path = line->file->path;

		if (!request_replaces(&plan.request, line) || !line->file->parent ||
		    !strcmp(path, config.target->path))
			continue;

		if (line->whole)
			errx(EXIT_FAILURE,
			     "line %u of %s names a panel; to change that file, add --config %s",
			     line->number, path, path);
		errx(EXIT_FAILURE, "line %u of %s has a parameter of the panel; move it to %s",
		     line->number, path, config.target->path);
	}
}

static void plan_panel(const struct choice *choice)
{
	g_autoptr(Overlay) given = NULL;
	g_autoptr(GPtrArray) starts = choose_panel(&config, choice, &given);
	char *problem = NULL;

	for (guint i = 0; i < starts->len && (!i || problem); i++) {
		g_free(problem);
		problem = plan_make(&plan, &config, starts->pdata[i], given);
	}

	if (problem && plan.hosts_fault)
		errx(EXIT_FAILURE, "%s", problem);
	if (problem)
		usage_error("%s", problem);
}

static void warn_of_each(const GPtrArray *messages)
{
	fflush(stdout);
	for (guint i = 0; i < messages->len; i++)
		warnx("warning: %s", (char *)messages->pdata[i]);
}

/* Offer an interactive user free pins for the panel, before any wiring is shown. */
static void ask_for_free_pins(void)
{
	g_autoptr(Overlay) overlay = free_pins_for(&plan, &config), none = overlay_parse("");

	if (!overlay)
		return;

	warn_of_each(plan.survey.conflicts);
	if (ask_yes("Use free pins for the panel instead?"))
		g_free(plan_make(&plan, &config, overlay, none));
}

static void warn_of_conflicts(void)
{
	g_autoptr(Overlay) overlay = NULL;
	g_autofree char *line = NULL;

	warn_of_each(plan.survey.without.unchecked);
	warn_of_each(plan.survey.conflicts);
	if (!plan.survey.conflicts->len)
		return;

	overlay = free_pins_for(&plan, &config);
	line = overlay ? overlay_print(overlay) : NULL;
	if (line)
		fprintf(stderr,
			"To use free pins instead, run: sudo st7920ctl setup --overlay %s\n",
			line);
	else if (plan.survey.address_shared)
		fputs("Give the backpack another address with its solder pads, and add addr=.\n",
		      stderr);
	else
		fputs("setup has found no free pins for this panel.\n", stderr);
}

/* Warn of each HAT. The firmware takes its overlay from an EEPROM, and not from config.txt. */
static void warn_of_hats(void)
{
	g_auto(GStrv) hats = find_paths(sysroot(), "proc/device-tree/hat*");

	for (char **hat = hats; *hat; hat++) {
		g_autofree char *product = read_file(*hat, "product");

		warnx("warning: a HAT is fitted (%s), whose pins setup cannot see.\n%s",
		      product ?: "it has no name",
		      "Check in its manual that it uses none of those above.");
	}
}

static void warn_of_the_card(void)
{
	const char *problem = plan.edit.panel->overlay->problem;

	fflush(stdout);
	if (problem)
		warnx("warning: %s; run: sudo st7920ctl setup --install-overlays", problem);
	if (config.managed && !config.target->parent)
		warnx("warning: the system writes %s, so an update will undo this change.\n%s",
		      config.path, "The first lines of that file may say where changes belong.");
}

/* A Pi 5's I2C controller takes 400 kHz if the device tree gives it no clock. */
static void warn_of_fast_i2c(void)
{
	const struct wiring *wiring = &plan.survey.wiring;
	const void *fdt = wiring->fdt;

	if (fdt && !fdt_node_check_compatible(fdt, wiring->node, "sitronix,st7066-pcf8574") &&
	    !fdt_node_check_compatible(fdt, wiring->bus, "snps,designware-i2c") &&
	    !tree_has(fdt, wiring->bus, "clock-frequency"))
		warnx("warning: this I2C bus runs at 400 kHz, and a PCF8574 is rated for 100.\n%s",
		      "To slow it down, add dtoverlay=i2c2-pi5 to config.txt; for bus 3, i2c3-pi5.");
}

/*
 * Warn of other panels in config.txt whose [filters] may apply to this Pi. With @all, for
 * --uninstall, also warn of panels for another Pi, which are of no use without the driver.
 */
static void warn_of_other_panels(bool all)
{
	fflush(stdout);
	for (guint i = 0; i < config.lines->len; i++) {
		const struct line *line = line_at(&config, i);

		if (line_is_ours(line) && line->scope == UNSURE)
			warnx("warning: line %u names a panel too, and may apply (in %s)",
			      line->number, line->file->path);
		else if (line_is_ours(line) && line->scope == OTHER_PI && all)
			warnx("warning: line %u of %s names a panel for another Pi, and stays",
			      line->number, line->file->path);
	}
}

static void set_up(const struct choice *choice)
{
	if (choice->keep_hdmi && config.card.base && !override_kind(config.card.base, KEEP_HDMI))
		errx(EXIT_FAILURE, "this Pi's device tree has no " KEEP_HDMI ", which %s",
		     "--keep-hdmi needs; run: sudo apt update && sudo apt full-upgrade");
	config.keep_hdmi |= choice->keep_hdmi;

	check_files();
	plan_panel(choice);
	if (plan.survey.conflicts->len && !choice->line && !choice->parameters && !choice->bus &&
	    isatty(STDIN_FILENO))
		ask_for_free_pins();
	check_files();

	print_wires(&plan.survey.wiring);
	if (plan.request.before)
		printf("SPI1 needs the line dtoverlay=%s before the panel's, so setup adds it.\n",
		       plan.request.before);
	if (plan.request.stock)
		printf("This driver takes the LCD over from %s.\n", line_title(plan.request.stock));
}

static void take_out(bool anywhere)
{
	if (!anywhere)
		check_files();
	if (!edit_make(&plan.edit, &config, &plan.request))
		errx(EXIT_FAILURE,
		     "taking the panel's line out would change the meaning of other lines");
}

static bool install_overlays(GError **error)
{
	g_auto(GStrv) prefixes = config_overlay_prefixes(&config);

	for (char **prefix = prefixes; *prefix; prefix++) {
		bool changed = false;
		g_autoptr(GString) notes = g_string_new(NULL);
		bool done = overlays_install(*prefix, &changed, notes, error);

		fputs(notes->str, stdout);
		if (!done)
			return false;
		printf("The overlays are %s in %s\n", changed ? "now" : "already", *prefix);
	}

	return true;
}

static bool remove_overlays(GError **error)
{
	g_autoptr(GString) notes = g_string_new(NULL);
	bool done = overlays_remove(&config, notes, error);

	fputs(notes->str, stdout);

	return done;
}

static bool save(const char *then, GError **error)
{
	g_autofree char *done = edit_save(&plan.edit, &config, error);

	if (done)
		printf("%s%s", done, then);

	return done;
}

bool command_setup(int argc, char **argv, GError **error)
{
	static gboolean dry_run, removing, installing, uninstalling;
	static struct choice choice;
	static char *path;
	const GOptionEntry options[] = {
		{ "size", 's', 0, G_OPTION_ARG_STRING, &choice.size, "In pixels or characters",
		  "WxH" },
		{ "bus", 'b', 0, G_OPTION_ARG_STRING, &choice.bus,
		  "spi, spi-gpio, gpio4, gpio8 or i2c", "BUS" },
		{ "param", 0, 0, G_OPTION_ARG_STRING_ARRAY, &choice.parameters,
		  "Add overlay parameters, such as rotate=180", "LIST" },
		{ "overlay", 0, 0, G_OPTION_ARG_STRING, &choice.line,
		  "The overlay with all its parameters, in place of size and bus", "LINE" },
		{ "keep-hdmi", 0, 0, G_OPTION_ARG_NONE, &choice.keep_hdmi,
		  "Keep the console for HDMI, also if a monitor is plugged in later", NULL },
		{ "config", 0, 0, G_OPTION_ARG_FILENAME, &path, "Change this config.txt", "FILE" },
		{ "dry-run", 'n', 0, G_OPTION_ARG_NONE, &dry_run, "Only show the change", NULL },
		{ "remove", 0, 0, G_OPTION_ARG_NONE, &removing, "Take the panel's line out", NULL },
		{ "install-overlays", 0, 0, G_OPTION_ARG_NONE, &installing,
		  "Only copy the overlays to the boot partition", NULL },
		{ "uninstall", 0, 0, G_OPTION_ARG_NONE, &uninstalling,
		  "Take the panel's line and the overlays off the boot partition", NULL },
		G_OPTION_ENTRY_NULL
	};
	g_autofree char *changes = NULL;

	parse_options(&argc, &argv, options);
	removing |= uninstalling;
	if ((removing || installing) &&
	    (choice.size || choice.bus || choice.line || choice.parameters || choice.keep_hdmi))
		usage_error("--remove, --uninstall and --install-overlays take no panel");
	if (installing && (removing || dry_run))
		usage_error("--install-overlays goes with no other option but --config");
	if (choice.line && (choice.size || choice.bus || !matches(OVERLAYS, choice.line)))
		usage_error("--overlay takes an overlay of this driver, and no --size or --bus");

	read_config(path);
	if (installing)
		return install_overlays(error);
	if (!dry_run) {
		if (!config_lock(&config, error))
			return false;
		read_config(path);
	}

	if (removing)
		take_out(uninstalling);
	else
		set_up(&choice);

	changes = edit_describe(&plan.edit, &config);
	fputs(changes, stdout);
	warn_of_other_panels(uninstalling);
	if (!removing) {
		warn_of_the_card();
		warn_of_conflicts();
		warn_of_fast_i2c();
		warn_of_hats();
	}

	if (!*changes)
		printf("\n%s needs no change.\n", config.target->path);
	else if (dry_run)
		puts("\nNothing has been written.");
	else if (!save(removing ? "Reboot to free the panel's pins.\n" :
				  "At the next boot, try: st7920ctl selftest\n", error))
		return false;

	return !uninstalling || dry_run || remove_overlays(error);
}
