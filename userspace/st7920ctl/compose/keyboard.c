// SPDX-License-Identifier: GPL-2.0-only
/* Deals the characters of a prompt into pages, so that no key is more than a few clicks away. */

#include "compose/keyboard.h"

/* Each line is a page, and the key for the next page shows its first three characters. */
#define ASCII	"abcdefghijklmnopqrstuvwxyz" \
		"ABCDEFGHIJKLMNOPQRSTUVWXYZ" \
		"0123456789.,-_@!?&*+=/:;'\"" \
		"#$%([{<>}])\\^`|~ "
#define ASCII_PAGE	26

/* Other sets get pages of equal size. So an alphabet has one, and its capitals the next. */
#define LARGEST_PAGE	39

static void add(GArray *keys, gunichar key)
{
	g_array_append_val(keys, key);
}

static void show_page(struct keyboard *keyboard, int start)
{
	int count = (int)keyboard->letters->len;

	keyboard->page_start = start;
	keyboard->on_page = MIN(keyboard->page_size, count - start);
	g_array_set_size(keyboard->keys, 0);
	for (int i = 0; i < keyboard->on_page; i++)
		add(keyboard->keys, g_array_index(keyboard->letters, gunichar, start + i));

	if (keyboard->on_page < count)
		add(keyboard->keys, KEYBOARD_NEXT_PAGE);
	if (keyboard->has_space)
		add(keyboard->keys, ' ');
	add(keyboard->keys, KEYBOARD_DELETE);
	add(keyboard->keys, KEYBOARD_DONE);
}

struct keyboard keyboard_new(const char *characters)
{
	struct keyboard keyboard = {
		.letters = g_array_new(FALSE, FALSE, sizeof(gunichar)),
		.keys = g_array_new(FALSE, FALSE, sizeof(gunichar)),
	};
	int count, pages;

	for (const char *at = characters ?: ASCII; *at; at = g_utf8_next_char(at)) {
		if (*at == ' ')
			keyboard.has_space = true;
		else if (!keyboard_has(&keyboard, g_utf8_get_char(at)))
			add(keyboard.letters, g_utf8_get_char(at));
	}

	count = (int)keyboard.letters->len;
	pages = MAX((count + LARGEST_PAGE - 1) / LARGEST_PAGE, 1);
	keyboard.page_size = characters ? (count + pages - 1) / pages : ASCII_PAGE;
	show_page(&keyboard, 0);

	return keyboard;
}

bool keyboard_has(const struct keyboard *keyboard, gunichar c)
{
	for (guint i = 0; i < keyboard->letters->len; i++)
		if (g_array_index(keyboard->letters, gunichar, i) == c)
			return true;

	return c == ' ' && keyboard->has_space;
}

gunichar keyboard_on_next_page(const struct keyboard *keyboard, int index)
{
	guint at = keyboard->page_start + keyboard->on_page + index;

	return g_array_index(keyboard->letters, gunichar, at % keyboard->letters->len);
}

void keyboard_turn_page(struct keyboard *keyboard)
{
	int end = keyboard->page_start + keyboard->on_page;

	show_page(keyboard, end % (int)keyboard->letters->len);
	keyboard->marked = keyboard->on_page;
}
