// SPDX-License-Identifier: GPL-2.0-only
/* Seeded writes through each interface to the panel's own text and graphics. */

#include <sys/param.h>

#include "paint.h"
#include "writers.h"

const char *pick_text(unsigned int *seed)
{
	static const char *const texts[] = {
		"Tea",
		"Żółć ▁▃▅▇ ♪",
		"Виктор Цой и Кино",
		"\ue000 \ue001 21°",
		"\n",
		"中文 ab",
		"A row that is far too long for any of these panels to hold",
	};

	return texts[rand_r(seed) % ARRAY_SIZE(texts)];
}

void write_something(unsigned int *seed)
{
	static const char * const modes[] = { "overlay", "xor", "text", "graphics" };
	int choice = rand_r(seed) % (panel->graphics ? 12 : 7), number = rand_r(seed);
	struct image image;

	if (choice == 0) {
		set("text", format("%s\n%s", pick_text(seed), pick_text(seed)));
	} else if (choice <= 2) {
		set(format("line%d", number % MIN(panel->rows, 2)), pick_text(seed));
	} else if (choice == 3) {
		set(format("glyph%d", number % 2),
		    format("%x 1 2 3 4 5 6 7%s", number % 32,
			   panel->graphics ? " 8 9 0 0 0 0 0 0" : ""));
	} else if (choice == 4) {
		set("hardware_shift", format("%d", number % 3));
	} else if (choice == 5) {
		set("cursor", number % 2 ? "underline" : "off");
	} else if (!panel->graphics) {
		ASSERT(!write_file(panel->stream,
				   number % 2 ? "\033[Lx3y0;codes" : "\033[L-\fdark"));
	} else if (choice <= 7) {
		image_clear(&image);
		image_flip(&image, (struct box){ number % 30, number % 11, 20, 15 });
		fb_show(&image);
	} else if (choice == 8) {
		set("reverse", number % 2 ? "1" : "\n");
	} else if (choice == 9) {
		set("font", number % 2 ? "small" : "large");
	} else if (choice == 10) {
		set("hardware_scroll", format("%d", number % 64));
	} else {
		set("mode", modes[number % 4]);
	}
}
