/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WINDOW_LOG_H
#define ST7920_WINDOW_LOG_H

#include <linux/types.h>

#define ST7920_LOG_ENTRIES	16

enum st7920_window_state {
	ST7920_UNWRITTEN,
	ST7920_SHOWN,
	ST7920_COVERED,		/* in front, but under a message */
	ST7920_HIDDEN,
};

/* The changes of a window's state that its program has yet to read. Starts zeroed. */
struct st7920_window_log {
	enum st7920_window_state state;		/* the latest, whether or not it has been read */
	unsigned int count;
	unsigned int offset;			/* the bytes read of the first entry's line */
	struct {
		enum st7920_window_state state;
		s64 us;
	} entries[ST7920_LOG_ENTRIES];
};

/* Note the window's state as of now. Returns true if that is a change. */
bool st7920_log_note(struct st7920_window_log *log, enum st7920_window_state state);

/* Take up to @count bytes of the lines that describe the changes. Returns how many. */
size_t st7920_log_read(struct st7920_window_log *log, char *buf, size_t count);

#endif
