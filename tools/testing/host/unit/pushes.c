// SPDX-License-Identifier: GPL-2.0-only
/* The knob's reader, on a device that is unplugged between any two of its reads. */

#include <fcntl.h>
#include <linux/array_size.h>
#include <unistd.h>

#include "shared/knob.h"
#include "unit.h"

/* Count the pushes that a knob gives, if its device has only the first @count of @events. */
static int pushes_in(const struct input_event *events, size_t count)
{
	struct knob knob;
	enum knob_key key;
	int ends[2], pushes = 0;

	if (!knob_open(&knob) || pipe2(ends, O_NONBLOCK) ||
	    write(ends[1], events, count * sizeof(*events)) < 0)
		abort();

	knob.devices[knob.count++].fd = ends[0];
	knob_grab(&knob);
	while ((key = knob_read(&knob)))
		pushes += key == KNOB_ENTER;

	knob_close(&knob);
	close(ends[1]);

	return pushes;
}

const char *only_the_users_release_is_a_push(void)
{
	struct input_event events[] = {
		{ .input_event_sec = 1, .type = EV_KEY, .code = KEY_OK, .value = 1 },
		{ .input_event_sec = 1, .type = EV_SYN },
		{ .input_event_sec = 1, .type = EV_KEY, .code = KEY_OK, .value = 0 },
		{ .input_event_sec = 1, .type = EV_SYN },
	};

	if (pushes_in(events, ARRAY_SIZE(events)) != 1)
		return "a press and a release are one push";

	/* This is how the kernel marks the release that it makes up for a device that goes. */
	events[3].value = 1;
	for (size_t count = 0; count <= ARRAY_SIZE(events); count++)
		if (pushes_in(events, count))
			return "a made-up release is no push, wherever the events break off";

	return NULL;
}
