/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEYBOARD_H
#define CTL_KEYBOARD_H

#include <glib.h>
#include <stdbool.h>

/* The keys that are not characters. */
enum { KEYBOARD_NEXT_PAGE = '\t', KEYBOARD_DELETE = '\b', KEYBOARD_DONE = '\n' };

/* The keys of a prompt, which show one page of its letters at a time. */
struct keyboard {
	GArray *letters;	/* of gunichar: those of all pages, without the space */
	bool has_space;
	int page_size;
	int page_start;		/* the index in @letters of the page that shows */
	int on_page;		/* how many letters it has */
	GArray *keys;		/* of gunichar: those letters, and the other keys after them */
	int marked;		/* an index in @keys */
};

/* Make a keyboard of @characters, or of all printable ASCII if that is NULL. */
struct keyboard keyboard_new(const char *characters);

/* Tell whether any page has the character @c. */
bool keyboard_has(const struct keyboard *keyboard, gunichar c);

/* Return letter number @index of the page after this one. */
gunichar keyboard_on_next_page(const struct keyboard *keyboard, int index);

/* Show the next page, and keep the mark on the key for that. */
void keyboard_turn_page(struct keyboard *keyboard);

static inline gunichar keyboard_key(const struct keyboard *keyboard, int index)
{
	return g_array_index(keyboard->keys, gunichar, index);
}

#endif
