// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes the driver off a panel, and puts it back. What the second needs is written to a record
 * before the first, so that another process can do it if this one is killed.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "panel/attribute.h"
#include "panel/loan.h"
#include "util/file.h"
#include "util/program.h"

/* The attributes that a user sets for good. The driver forgets them when it leaves. */
#define SETTINGS	"{font,mode,invert,threshold,dither,glyph*,*_ms,*_delay_us,farewell," \
			"backlight/brightness}"

/* The groups of the record. */
#define BUS		"bus"
#define SAVED		"settings"

static char *resolve(const char *folder, const char *link)
{
	g_autofree char *path = g_build_filename(folder, link, NULL);

	return realpath(path, NULL);
}

static bool is_on_bus(const char *device, const char *bus)
{
	g_autofree char *subsystem = resolve(device, "subsystem");

	return subsystem && !strcmp(basename(subsystem), bus);
}

static bool unbind_driver(const char *device, GError **error)
{
	return !has_path(device, "driver") ||
	       attribute_write(device, "driver/unbind", basename(device), error);
}

static bool bind_driver(const char *device, const char *driver, GError **error)
{
	g_autofree char *file = g_strdup_printf("subsystem/drivers/%s/bind", driver);

	return has_path(device, "driver") || attribute_write(device, file, basename(device), error);
}

/* Wait for udev's rules, which give the new files their groups. A system may have no udev. */
static void wait_for_udev(void)
{
	run_program((const char *[]){ "udevadm", "settle", "--timeout=10", NULL }, NULL);
}

static bool load_module(const char *name, GError **error)
{
	g_autofree char *modprobe = read_file("/proc/sys/kernel", "modprobe");

	return run_program((const char *[]){ modprobe ?: "modprobe", name, NULL }, error);
}

/* A supply goes off with the driver if it has a switch, and no other user. */
static bool loses_supply(const struct panel *panel)
{
	g_autofree char *link = g_strdup_printf("*/%s-vdd", basename(panel->device));
	g_auto(GStrv) links = find_paths("/sys/class/regulator", link);
	g_autofree char *supply = *links ? g_path_get_dirname(*links) : NULL;

	return supply && has_path(supply, "state") &&
	       attribute_number(supply, "num_users", NULL) <= 1;
}

static bool has_bus_to_itself(const struct panel *panel, GError **error)
{
	g_autofree char *controller = g_path_get_dirname(panel->device);
	g_auto(GStrv) devices = find_paths(controller, "spi*.*");

	for (char **device = devices; *device; device++) {
		g_autofree char *driver = resolve(*device, "driver");

		if (driver && strcmp(*device, panel->device) && strcmp(basename(driver), "spidev"))
			return fail(error, "--pins would cut off %s, which the driver %s has",
				    basename(*device), basename(driver));
	}

	return true;
}

static bool can_lend(const struct panel *panel, bool pins, GError **error)
{
	g_autofree char *inverted = panel_variable(panel, "ST7920_CS_INVERTED");

	/* An older module does not tell of the chip select. */
	if (!panel_needs(panel, "held_brightness", error))
		return false;
	if (loses_supply(panel))
		return fail(error, "%s would lose its supply, which only the driver keeps on",
			    panel->name);
	if (pins && !is_on_bus(panel->device, "spi"))
		return fail(error, "%s is not on SPI, so leave out --pins", panel->name);
	if (pins)
		return has_bus_to_itself(panel, error);
	if (!strcmp(inverted, "1"))
		return fail(error, "%s would lose its chip select's polarity, %s; %s", panel->name,
			    "which only the driver keeps", "load its overlay at boot");
	if (is_on_bus(panel->device, "spi"))
		return load_module("spidev", error);

	return !is_on_bus(panel->device, "i2c") || load_module("i2c-dev", error);
}

static void note(struct loan *loan, const char *group, const char *key, char *value)
{
	if (value)
		g_key_file_set_string(loan->record, group, key, value);
	g_free(value);
}

static char *noted(const struct loan *loan, const char *group, const char *key)
{
	return g_key_file_get_string(loan->record, group, key, NULL);
}

/* Write the record in place, to keep its lock. It only ever grows. */
static bool save(const struct loan *loan, GError **error)
{
	g_autofree char *text = g_key_file_to_data(loan->record, NULL, NULL);

	return pwrite(loan->fd, text, strlen(text), 0) == (ssize_t)strlen(text) ||
	       fail_errno(error, "cannot write %s", loan->path);
}

static void note_panel(struct loan *loan, const struct panel *panel, bool pins)
{
	g_auto(GStrv) settings = find_paths(panel->path, SETTINGS);
	g_autofree char *host = resolve(panel->device, "../../..");
	g_autofree char *host_driver = resolve(host, "driver");

	note(loan, BUS, "device", g_strdup(panel->device));
	if (is_on_bus(panel->device, "spi"))
		note(loan, BUS, "driver_override", read_file(panel->device, "driver_override"));
	if (pins) {
		note(loan, BUS, "host", g_strdup(host));
		note(loan, BUS, "host_driver", g_path_get_basename(host_driver));
	}

	for (char **path = settings; *path; path++) {
		const char *name = *path + strlen(panel->path) + 1;

		note(loan, SAVED, name, panel_read(panel, name));
	}
}

static int open_spidev(const char *device)
{
	g_autofree char *path = g_strconcat("/dev/spidev", basename(device) + strlen("spi"), NULL);

	return open(path, O_RDWR | O_CLOEXEC);
}

static bool give_to_spidev(struct loan *loan, const char *device, GError **error)
{
	g_auto(descriptor) fd = -1;
	guint32 mode;

	if (!attribute_write(device, "driver_override", "spidev", error) ||
	    !bind_driver(device, "spidev", error))
		return false;

	fd = open_spidev(device);
	if (fd < 0 || ioctl(fd, SPI_IOC_RD_MODE32, &mode))
		return fail_errno(error, "cannot read the SPI mode of %s", basename(device));

	g_key_file_set_uint64(loan->record, BUS, "spi_mode", mode);

	return save(loan, error);
}

/* The SPI mode and the word size that a program sets through spidev would outlast it. */
static void restore_spi_mode(const struct loan *loan, const char *device)
{
	guint32 mode = g_key_file_get_uint64(loan->record, BUS, "spi_mode", NULL);
	g_auto(descriptor) fd = open_spidev(device);
	guint8 bits = 8;

	if (fd >= 0 && g_key_file_has_key(loan->record, BUS, "spi_mode", NULL)) {
		ioctl(fd, SPI_IOC_WR_MODE32, &mode);
		ioctl(fd, SPI_IOC_WR_BITS_PER_WORD, &bits);
	}
}

/* Turn on a backlight that has outlasted the driver. A backpack's is the program's to switch. */
static void light(const char *backlight)
{
	g_autofree char *most = backlight ? read_file(backlight, "max_brightness") : NULL;

	if (most && !attribute_number(backlight, "brightness", NULL))
		attribute_write(backlight, "brightness", most, NULL);
	if (most)
		attribute_write(backlight, "bl_power", "0", NULL);
}

static bool hand_over(struct loan *loan, const struct panel *panel, GError **error)
{
	g_autofree char *backlight = resolve(panel->path, "backlight");
	g_autofree char *host = noted(loan, BUS, "host");

	if (!unbind_driver(panel->device, error) || (host && !unbind_driver(host, error)))
		return false;
	if (!host && is_on_bus(panel->device, "spi") && !give_to_spidev(loan, panel->device, error))
		return false;

	light(backlight);
	wait_for_udev();

	return true;
}

/* Open and lock the record. The lock goes with this process, and no child keeps it. */
static bool lock(struct loan *loan, int flags)
{
	struct flock whole = { .l_type = F_WRLCK };

	loan->record = g_key_file_new();
	loan->fd = open(loan->path, O_RDWR | O_CLOEXEC | flags, 0644);

	return loan->fd >= 0 && !fcntl(loan->fd, F_OFD_SETLK, &whole);
}

bool loan_begin(struct loan *loan, const struct panel *panel, bool pins, GError **error)
{
	if (!can_lend(panel, pins, error))
		return false;

	mkdir(LOANS_PATH, 0755);
	loan->path = g_build_filename(LOANS_PATH, panel->name, NULL);
	if (!lock(loan, O_CREAT | O_EXCL))
		return errno == EEXIST ? fail(error, "%s is lent already", panel->name) :
					 fail_errno(error, "cannot write %s", loan->path);

	note_panel(loan, panel, pins);
	if (save(loan, error) && hand_over(loan, panel, error))
		return true;

	loan_end(loan, NULL);

	return false;
}

static bool rebind(const struct loan *loan, const char *device, GError **error)
{
	g_autofree char *host = noted(loan, BUS, "host");
	g_autofree char *host_driver = noted(loan, BUS, "host_driver");
	g_autofree char *override = noted(loan, BUS, "driver_override");

	/* Binding the SPI controller gives its pins back to SPI, and makes its devices anew. */
	if (host && has_path(host, "subsystem") && !bind_driver(host, host_driver, error))
		return false;

	/* The overlay may have been removed meanwhile. */
	if (!has_path(device, "subsystem") || has_path(device, "st7920"))
		return true;

	if (override)
		restore_spi_mode(loan, device);

	return unbind_driver(device, error) &&
	       (!override || attribute_write(device, "driver_override", override, error)) &&
	       bind_driver(device, "st7920", error);
}

/* Write only what differs, as setting the font clears the text. */
static void restore_settings(const struct loan *loan, const char *device)
{
	g_auto(GStrv) names = g_key_file_get_keys(loan->record, SAVED, NULL, NULL);
	g_auto(GStrv) panels = find_paths(device, "st7920/lcd*");

	if (!names || !*panels)
		return;

	for (char **name = names; *name; name++) {
		g_autofree char *saved = noted(loan, SAVED, *name);
		g_autofree char *now = read_file(*panels, *name);

		if (saved && g_strcmp0(saved, now))
			attribute_write(*panels, *name, saved, NULL);
	}

	/* Have the lasting commands draw once more, as they have done so without the settings. */
	attribute_write(*panels, "uevent", "change", NULL);
}

bool loan_end(struct loan *loan, GError **error)
{
	g_autofree char *device = noted(loan, BUS, "device");

	if (device && !rebind(loan, device, error)) {
		g_prefix_error(error, "cannot take %s back; %s: ", basename(loan->path),
			       "end what has its pins, and run 'sudo st7920ctl lend --take-back'");
		return false;
	}

	/* A rule may set a farewell, but one that was set since then is to win. */
	wait_for_udev();
	if (device)
		restore_settings(loan, device);

	return !unlink(loan->path) || fail_errno(error, "cannot remove %s", loan->path);
}

bool loan_is_running(const char *path)
{
	g_auto(descriptor) fd = open(path, O_RDONLY | O_CLOEXEC);
	struct flock whole = { .l_type = F_RDLCK };

	return fd >= 0 && !fcntl(fd, F_OFD_GETLK, &whole) && whole.l_type != F_UNLCK;
}

bool loan_end_abandoned(GError **error)
{
	g_auto(GStrv) paths = find_paths(LOANS_PATH, "lcd*");
	bool ended = true;

	for (char **path = paths; *path && ended; path++) {
		struct loan loan = { .path = *path };

		if (lock(&loan, 0))
			ended = g_key_file_load_from_file(loan.record, *path, 0, error) &&
				loan_end(&loan, error);
		close(loan.fd);
		g_key_file_free(loan.record);
	}

	return ended;
}
