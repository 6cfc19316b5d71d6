// SPDX-License-Identifier: GPL-2.0-only
/* Reaches a panel as users do, and judges it by the glass of its virtual twin. */

#include <endian.h>
#include <glob.h>
#include <limits.h>
#include <linux/fb.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel.h"

struct panel *panel;

/* An I2C expander needs half a second for a frame. */
#define PATIENCE_NS	(4000 * MS)

static void find_nodeless_device(struct panel *found)
{
	glob_t paths;

	ASSERT(!glob(format("/sys/bus/platform/devices/%s:spi/spi_master/*/spi*.0", found->name), 0,
		     NULL, &paths));
	snprintf(found->device, sizeof(found->device), "%s", paths.gl_pathv[0]);
	snprintf(found->driver, sizeof(found->driver), "/sys/bus/spi/drivers/st7920");
	globfree(&paths);
}

/* A rig keeps its nodes together; the board "pi" has one, wherever its overlay put it. */
static void find_device(struct panel *found)
{
	static char (*nodes)[PATH_MAX];
	static glob_t links;

	if (!nodes) {
		ASSERT(!glob("/sys/bus/{spi,platform,i2c}/devices/*/of_node", GLOB_BRACE, NULL,
			     &links));
		nodes = calloc(links.gl_pathc, sizeof(*nodes));
		for (size_t i = 0; i < links.gl_pathc; i++)
			ASSERT(readlink(links.gl_pathv[i], nodes[i], PATH_MAX - 1) > 0);
	}

	for (size_t i = 0; i < links.gl_pathc; i++) {
		const char *link = links.gl_pathv[i];

		if (strncmp(basename(nodes[i]), "display", 7) ||
		    (strcmp(found->name, "pi") && !strstr(nodes[i], format("/%s/", found->name))))
			continue;

		snprintf(found->device, sizeof(found->device), "%.*s",
			 (int)(strrchr(link, '/') - link), link);
		snprintf(found->driver, sizeof(found->driver), "%.*s/drivers/st7920",
			 (int)(strstr(link, "/devices/") - link), link);
	}

	if (matches("*-nodeless", found->name))
		find_nodeless_device(found);

	CHECK(*found->device, "no device is wired to %s", found->name);
}

void panel_find(struct panel *found, const char *name)
{
	struct glass glass;
	uint32_t rotation;

	memset(found, 0, sizeof(*found));
	snprintf(found->name, sizeof(found->name), "%s", name);
	find_device(found);

	panel = found;
	look(&glass);
	found->graphics = state()->controller != SIM_ST7066;
	found->width = glass.width;
	found->height = glass.height;
	found->cell_width = glass.cell_width;
	found->cell_height = glass.cell_height;
	found->columns = glass.width / glass.cell_width;
	found->rows = glass.height / glass.cell_height;

	if (exists(format("%s/of_node/rotation", found->device))) {
		memcpy(&rotation, read_file(format("%s/of_node/rotation", found->device)), 4);
		found->rotation = (int)be32toh(rotation);
	}
}

bool panel_is(const char *pattern)
{
	return matches(pattern, panel->name);
}

static void find_node(char *path, size_t size, const char *child, const char *folder)
{
	glob_t found;

	*path = '\0';
	if (!glob(format("%s/%s", panel->device, child), 0, NULL, &found))
		snprintf(path, size, "%s/%s", folder, basename(found.gl_pathv[0]));
	globfree(&found);
}

void panel_find_nodes(void)
{
	find_node(panel->lcd, sizeof(panel->lcd), "st7920/lcd*", "/sys/class/st7920");
	find_node(panel->fb, sizeof(panel->fb), "graphics/fb*", "/dev");
	find_node(panel->stream, sizeof(panel->stream), "misc/lcd*", "/dev");
	find_node(panel->card, sizeof(panel->card), "drm/card*", "/dev/dri");
}

int try_bind(void)
{
	int error = write_file(format("%s/bind", panel->driver), basename(panel->device));

	panel_find_nodes();

	return error;
}

void bind_panel(void)
{
	int error = try_bind();

	CHECK(!error, "cannot bind %s: %s", panel->name, strerror(error));
}

int try_unbind(void)
{
	return write_file(format("%s/driver/unbind", panel->device), basename(panel->device));
}

void unbind_panel(void)
{
	ASSERT(!try_unbind());
}

/* Suspends every device, but leaves the virtual machine running. */
void suspend_and_resume(void)
{
	ASSERT(!write_file("/sys/module/suspend/parameters/pm_test_delay", "0"));
	ASSERT(!write_file("/sys/power/pm_test", "devices"));
	ASSERT(!write_file("/sys/power/state", "freeze"));
}

void use_clock(const char *source)
{
	ASSERT(!write_file(CLOCK_PATH, source));
	ASSERT(!strncmp(read_file(CLOCK_PATH), source, strlen(source)));
}

void load_driver(void)
{
	run("rmmod st7920 && modprobe st7920");
}

void load_upstream_driver(void)
{
	run("rmmod st7920; modprobe -q regmap-spi; insmod " UPSTREAM_MODULE);
}

void bind_hd44780(void)
{
	run("modprobe hd44780");
	snprintf(panel->driver, sizeof(panel->driver), "/sys/bus/platform/drivers/hd44780");
	bind_panel();
}

void set_mode(int fb)
{
	struct fb_var_screeninfo var;

	ASSERT(!ioctl(fb, FBIOGET_VSCREENINFO, &var));
	var.activate = FB_ACTIVATE_FORCE;
	ASSERT(!ioctl(fb, FBIOPUT_VSCREENINFO, &var));
}

int try_set(const char *attribute, const char *value)
{
	return write_file(format("%s/%s", panel->lcd, attribute), value);
}

void set(const char *attribute, const char *value)
{
	int error = try_set(attribute, value);

	CHECK(!error, "%s refuses '%s': %s", attribute, value, strerror(error));
}

char *get(const char *attribute)
{
	return read_file(format("%s/%s", panel->lcd, attribute));
}

long counter(const char *name)
{
	char *path = format("/sys/kernel/debug/st7920/%s/%s", basename(panel->lcd), name);
	char *text = read_file(path);

	CHECK(*text, "debugfs has no file %s", name);

	return strtol(text, NULL, 10);
}

void sim(const char *text, ...)
{
	char command[64];
	va_list args;

	va_start(args, text);
	vsnprintf(command, sizeof(command), text, args);
	va_end(args);

	CHECK(!write_file(format(SIM_PATH "/%s/control", panel->name), command),
	      "the virtual panel refuses '%s'", command);
}

const struct sim_state *state(void)
{
	static struct sim_state now;

	sim_read_state(panel->name, &now);

	return &now;
}

void glass_clear(struct glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	glass->width = panel->width;
	glass->height = panel->height;
	glass->cell_width = panel->cell_width;
	glass->cell_height = panel->cell_height;
}

void look(struct glass *glass)
{
	glass_render(glass, state(), false);
}

static unsigned int counted;

unsigned int settle(void)
{
	int64_t deadline = now_ns() + PATIENCE_NS;
	unsigned int before, bytes = state()->bytes;

	/* Longer than the longest pause of the driver, which is at power-up. */
	do {
		CHECK(now_ns() < deadline, "the bus never rests");
		before = bytes;
		sleep_ns(60 * MS);
		bytes = state()->bytes;
	} while (bytes != before);

	before = counted;
	counted = bytes;

	return bytes - before;
}

void quiet(void)
{
	set("refresh_interval_ms", "0");
	set("sync", "1");
	counted = state()->bytes;
}

static bool glass_is(const struct glass *expected)
{
	struct glass glass;

	look(&glass);

	return !memcmp(glass.dot, expected->dot, sizeof(glass.dot));
}

bool glass_becomes(const struct glass *expected, int64_t within_ns)
{
	int64_t start = now_ns(), deadline = start + within_ns;

	while (!glass_is(expected)) {
		int64_t now = now_ns(), next = now + 2 * MS + (now - start) / 3;

		if (now >= deadline)
			return false;
		sleep_until(next < deadline ? next : deadline);
	}

	return true;
}

static void print_difference(const struct glass *expected)
{
	struct glass glass;

	look(&glass);
	note("the glass; + is a dot too many, - is one that is missing");
	for (int y = 0; y < glass.height; y++) {
		printf("# ");
		for (int x = 0; x < glass.width; x++)
			putchar(" +-#"[glass.dot[y][x] | expected->dot[y][x] << 1]);
		putchar('\n');
	}
}

void expect_at(const char *file, int line, const struct glass *expected)
{
	/* It has to stay right, not just pass through. */
	bool right = glass_becomes(expected, PATIENCE_NS);

	if (right) {
		sleep_ns(15 * MS);
		right = glass_becomes(expected, 6 * MS);
	}
	if (getenv("PICTURES"))
		run("glass -p %s png /pictures/%s-%d-%s.png", panel->name, basename(file), line,
		    panel->name);
	if (right)
		return;

	print_difference(expected);
	fail(file, line, "the glass is wrong");
}

void watch(const struct glass *a, const struct glass *b, int64_t ns)
{
	int64_t deadline = now_ns() + ns;
	struct glass glass;
	int wrong_looks = 0;

	for (; now_ns() < deadline; sleep_ns(MS / 2)) {
		bool wrong = false;

		look(&glass);
		for (int y = 0; y < glass.height; y++)
			for (int x = 0; x < glass.width; x++)
				wrong |= glass.dot[y][x] != a->dot[y][x] &&
					 glass.dot[y][x] != b->dot[y][x];

		wrong_looks = wrong ? wrong_looks + 1 : 0;
		if (wrong_looks < 2)
			continue;

		print_difference(a);
		fail(__FILE__, __LINE__, "the glass showed something else on the way");
	}
}
