// SPDX-License-Identifier: GPL-2.0-only
/* Runs a workload on one panel, under this driver or the kernel's own. */

#include <fcntl.h>

#include "workload.h"

struct image image;
char text[64];
bool small;
int fb;
uint32_t *map;

void write_frame(void)
{
	start_clock();
	fb_write_rows(fb, &image, 0, image.height);
}

void noise(void)
{
	image_noise(&image);
}

void change_dot(void)
{
	image_flip(&image, (struct box){ 77, 41, 1, 1 });
}

void map_icon(void)
{
	image_flip(&image, (struct box){ 64, 24, 16, 16 });
	start_clock();
	for (int y = 24; y < 40; y++)
		memcpy(&map[y * 128 + 64], &image.pixel[y * 128 + 64], 16 * sizeof(*map));
}

struct glass *expected(void)
{
	static struct glass glass;

	if (small) {
		glass_clear(&glass);
		glass_write_small(&glass, 0, text);
		return &glass;
	}

	return *text ? glass_of_text(text) : glass_of(&image);
}

/* From the first bit to the last, if the bus never waited longer than the delays ask. */
static double floor_ms(const struct workload *workload)
{
	double byte = (panel_is("*-gaps") ? 9 : 8) / (panel_is("*-800khz") ? 0.8 : 0.6);
	double data = 2 * byte, lead = 3 * byte, command = 72;
	int bursts = 2 * workload->addresses;

	if (!panel_is("spi-*")) {
		data = panel->graphics ? 32 : 60;
		command = panel->graphics ? 72 : 60;
		lead = 0;
	}

	if (!bursts)
		return 0;

	return (lead + (bursts - 1) * command + (workload->bytes - bursts) * data) / 1000;
}

/* Reports the slowest of a few runs, each of which starts from a glass that is right. */
void measure(const struct workload *workload, const char *driver, int64_t wait_ns)
{
	struct result worst = { .right = true };

	for (int i = 0; i < REPEATS; i++) {
		if (!*text)
			write_frame();
		settle();
		if (workload->prepare)
			workload->prepare();
		settle();
		sleep_ns(random_below(4 * MS));

		workload->run();
		keep_worst(&worst, finish(wait_ns));
		worst.right &= glass_becomes(expected(), 0);
	}

	print(workload->name, driver, worst, floor_ms(workload));
}

void open_panel(struct panel *slot, const char *name, bool upstream)
{
	panel_find(slot, name);
	sim("power-cycle");
	sleep_ns(50 * MS);
	if (upstream)
		snprintf(panel->driver, sizeof(panel->driver), UPSTREAM_DRIVER);
	bind_panel();

	fb = open(panel->fb, O_RDWR);
	if (upstream)
		set_mode(fb);
	else
		set("refresh_interval_ms", "0");
	sleep_ns(200 * MS);
	if (panel->graphics)
		noise();
}

void close_panel(void)
{
	close(fb);
	unbind_panel();
	CHECK(!state()->breaches, "%s", state()->first_breach);
}
