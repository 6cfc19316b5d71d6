// SPDX-License-Identifier: GPL-2.0-only
/* Remembers when a window was shown and hidden, until its program reads that. */

#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "window_log.h"

bool st7920_log_note(struct st7920_window_log *log, enum st7920_window_state state)
{
	if (state == log->state)
		return false;

	/* With no room, call the window hidden for all the time whose changes are lost. */
	if (log->count == ST7920_LOG_ENTRIES) {
		log->count--;
		log->entries[log->count - 1].state = ST7920_HIDDEN;
	}

	log->state = state;
	log->entries[log->count].state = state;
	log->entries[log->count++].us = ktime_to_us(ktime_get());

	return true;
}

size_t st7920_log_read(struct st7920_window_log *log, char *buf, size_t count)
{
	static const char * const words[] = {
		[ST7920_SHOWN] = "shown", [ST7920_COVERED] = "covered", [ST7920_HIDDEN] = "hidden",
	};
	size_t done = 0, len, part;
	char line[32];

	while (log->count && done < count) {
		len = scnprintf(line, sizeof(line), "%s %lld\n", words[log->entries->state],
				log->entries->us);
		part = min(len - log->offset, count - done);
		memcpy(buf + done, line + log->offset, part);
		done += part;
		log->offset += part;
		if (log->offset == len) {
			log->offset = 0;
			memmove(log->entries, log->entries + 1,
				--log->count * sizeof(*log->entries));
		}
	}

	return done;
}
