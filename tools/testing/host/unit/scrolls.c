// SPDX-License-Identifier: GPL-2.0-only
/* The LCDd driver's choice between UTF-8 and Latin-1, at each step of a scroll by bytes. */

#include <linux/array_size.h>
#include <stdio.h>
#include <string.h>

#include "lcdproc/guess_encoding.h"
#include "unit.h"

#define WIDTH	8

/* Scroll @text to its end and back. Count the steps that are not ASCII and are taken for @utf8. */
static int steps_taken_for(const char *text, bool utf8)
{
	int last = (int)strlen(text) - WIDTH, count = 0;
	struct place place = { 0 };

	/* LCDd draws each step more than once. */
	for (int frame = 0; frame < 2 * (2 * last + 1); frame++) {
		int offset = last - abs(last - frame / 2);
		char step[WIDTH + 1];
		bool ascii = true;

		snprintf(step, sizeof(step), "%.*s", WIDTH, text + offset);
		for (const char *at = step; *at; at++)
			ascii &= !(*at & 0x80);
		if (guess_utf8(&place, step) == utf8 && !ascii)
			count++;
	}

	return count;
}

const char *a_scroll_in_utf8_is_never_latin_1(void)
{
	static const char * const texts[] = {
		"Viele Grüße aus dem Norden",
		"Radio aus Zürich",
		"DAS IST GRÜN UND GUT",
		"Dobry wieczór, Łódź",
		"Now on: Тихий вечер and more",
		"And then it’s over now",
		"Playing: 音楽 all night",
		"Outside: 21°C and dry",
		"Playing 🎵 all night long",
	};

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		if (steps_taken_for(texts[i], false))
			return texts[i];

	return NULL;
}

const char *latin_1_keeps_the_letters_at_its_ends(void)
{
	static const char * const still[] = {
		"Caf\351", "\260C", "P\305", "IRM\303", "\351", "\277Que?", "voil\340",
	};

	for (size_t i = 0; i < ARRAY_SIZE(still); i++) {
		struct place place = { 0 };

		/* What was in that place before is no guide. */
		guess_utf8(&place, "Grüße");
		if (guess_utf8(&place, still[i]))
			return "a string that stands still keeps them";
	}

	if (steps_taken_for("Le petit Caf\351", true) ||
	    steps_taken_for("Viele Gr\374\337e aus K\366ln am Rhein", true))
		return "a string that scrolls keeps them";

	return NULL;
}
