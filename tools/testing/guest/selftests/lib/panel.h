/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_PANEL_H
#define SELFTEST_PANEL_H

#include "glass.h"
#include "util.h"

/* A virtual panel, and the device that is wired to it. */
struct panel {
	char name[64];		/* its folder in the virtual panel's debugfs */
	char device[128];	/* in sysfs */
	char driver[128];
	char lcd[160];		/* these four are set while it is bound */
	char fb[32];
	char card[32];
	char stream[32];	/* /dev/lcdN */
	bool graphics;
	int width, height;	/* of the glass */
	int cell_width, cell_height;
	int rotation;
	int columns, rows;
};

/* All that follows acts on this one. */
extern struct panel *panel;

void panel_find(struct panel *found, const char *name);
bool panel_is(const char *pattern);
void panel_find_nodes(void);
int try_bind(void);
void bind_panel(void);
int try_unbind(void);
void unbind_panel(void);
void suspend_and_resume(void);

#define CLOCK_PATH	"/sys/bus/clocksource/devices/clocksource0/current_clocksource"
#define EXACT_CLOCK	"arch_sys_counter"
#define COARSE_CLOCK	"st7920-sim-1mhz"
void use_clock(const char *source);

/* Each first unloads whichever of the two is loaded, as they have the same name. */
#define UPSTREAM_MODULE	"/share/upstream.ko"
#define UPSTREAM_DRIVER	"/sys/bus/spi/drivers/sitronix_st7920"
void load_driver(void);
void load_upstream_driver(void);

#define HD44780_MODULE	"/lib/modules/*/kernel/drivers/auxdisplay/hd44780.ko"
void bind_hd44780(void);

/* The upstream driver shows nothing until a client does this. */
void set_mode(int fb);

int try_set(const char *attribute, const char *value);
void set(const char *attribute, const char *value);
char *get(const char *attribute);
long counter(const char *name);

__printf(1, 2) void sim(const char *format, ...);
const struct sim_state *state(void);
void glass_clear(struct glass *glass);
void look(struct glass *glass);

/* Waits until nothing has come for a while, and returns the bytes since the last call. */
unsigned int settle(void);

/* Turns the background refresh off, waits for the glass, and starts the count of bytes anew. */
void quiet(void);

bool glass_becomes(const struct glass *expected, int64_t within_ns);
void expect_at(const char *file, int line, const struct glass *expected);
#define expect(expected) expect_at(__FILE__, __LINE__, expected)

/* For @ns, no dot that is the same in @a and @b may be otherwise for a millisecond. */
void watch(const struct glass *a, const struct glass *b, int64_t ns);

#endif
