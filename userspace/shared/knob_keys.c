// SPDX-License-Identifier: GPL-2.0-only
/* The keys of a knob, and their names in the kernel, in st7920ctl and in LCDd. */

#include <linux/array_size.h>
#include <linux/input.h>

#include "shared/knob_keys.h"

const struct knob_key_names knob_key_names[] = {
	[KNOB_RIGHT] = { "right", "Down", { KEY_RIGHT } },
	[KNOB_LEFT] = { "left", "Up", { KEY_LEFT } },
	[KNOB_UP] = { "up", "Up", { KEY_UP } },
	[KNOB_DOWN] = { "down", "Down", { KEY_DOWN } },
	[KNOB_ENTER] = { "enter", "Enter", { KEY_ENTER, KEY_KPENTER, KEY_OK, KEY_SELECT } },
	[KNOB_BACK] = { "back", "Escape", { KEY_ESC, KEY_BACK } },
};

enum knob_key knob_key_of(int code)
{
	for (size_t key = 0; code && key < ARRAY_SIZE(knob_key_names); key++)
		for (size_t i = 0; i < ARRAY_SIZE(knob_key_names->codes); i++)
			if (knob_key_names[key].codes[i] == code)
				return key;

	return KNOB_NONE;
}
