// SPDX-License-Identifier: GPL-2.0-only
/* Compares the glass with another look at it, and with the driver's snapshot. */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "snapshot.h"

void look_when_shown(struct glass *glass)
{
	set("sync", "1");
	look(glass);
}

bool same_glass(const struct glass *a, const struct glass *b)
{
	for (int y = 0; y < a->height; y++)
		if (memcmp(a->dot[y], b->dot[y], a->width))
			return false;

	return true;
}

/* Turns the snapshot as the glass is turned, and leaves out the gaps between cells. */
static void read_snapshot(struct glass *glass)
{
	int fd = open(format("%s/snapshot", panel->lcd), O_RDONLY), gap = !panel->graphics;
	int width = panel->width + gap * (panel->columns - 1), pitch;
	int height = panel->height + gap * (panel->rows - 1);
	bool sideways = panel->rotation % 180;
	const char *header = format("P4\n%d %d\n", sideways ? height : width,
				    sideways ? width : height);
	unsigned char file[4096], *dots = file + strlen(header);

	pitch = ((sideways ? height : width) + 7) / 8;
	ASSERT(read(fd, file, sizeof(file)) == dots - file + pitch * (sideways ? width : height));
	ASSERT(!memcmp(file, header, dots - file));
	close(fd);

	glass_clear(glass);
	for (int i = 0; i < panel->width * panel->height; i++) {
		int gx = i % panel->width, gy = i / panel->width;
		int x = gx + gap * (gx / LCD_CELL_WIDTH), y = gy + gap * (gy / LCD_CELL_HEIGHT),
		    swapped;

		x = panel->rotation == 90 || panel->rotation == 180 ? width - 1 - x : x;
		y = panel->rotation >= 180 ? height - 1 - y : y;
		swapped = sideways ? y : x;
		y = sideways ? x : y;
		glass->dot[gy][gx] = dots[y * pitch + swapped / 8] >> (7 - swapped % 8) & 1;
	}
}

static int cell_dots(const struct glass *glass, int cell, const struct glass *less)
{
	int count = 0;

	for (int i = 0; i < LCD_CELL_WIDTH * LCD_CELL_HEIGHT; i++) {
		int x = cell % panel->columns * LCD_CELL_WIDTH + i % LCD_CELL_WIDTH;
		int y = cell / panel->columns * LCD_CELL_HEIGHT + i / LCD_CELL_WIDTH;

		count += glass->dot[y][x] != (less && less->dot[y][x]);
	}

	return count;
}

/* The ST7920's virtual ROM has the driver's fonts. A character LCD's has letters of its own. */
void check_snapshot(void)
{
	struct glass glass, snapshot, bare;
	struct sim_state without_rom;

	look_when_shown(&glass);
	read_snapshot(&snapshot);
	if (panel->graphics) {
		expect(&snapshot);
		return;
	}

	without_rom = *state();
	for (size_t i = 0; i < sizeof(without_rom.chip.ddram); i++) {
		unsigned char *upper = (void *)without_rom.chip.ddram;
		unsigned char *lower = (void *)without_rom.lower.ddram;

		upper[i] = upper[i] < 8 ? upper[i] : ' ';
		lower[i] = lower[i] < 8 ? lower[i] : ' ';
	}
	glass_render(&bare, &without_rom, false);

	for (int cell = 0; cell < panel->columns * panel->rows; cell++)
		CHECK(cell_dots(&glass, cell, &bare) ? cell_dots(&snapshot, cell, &bare) :
						       !cell_dots(&snapshot, cell, &glass),
		      "cell %d of the snapshot is not as on the glass", cell);
}
