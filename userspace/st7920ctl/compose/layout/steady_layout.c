// SPDX-License-Identifier: GPL-2.0-only
/* Keeps a screen's layout and its scrolling as they are, while only its numbers change. */

#include <string.h>

#include "compose/layout/steady_layout.h"

#define DIGITS	"0123456789"
#define MOST_BLANK_DIGITS	2
#define MINUS	"\u2212"

/* Add @text to a hash, leaving out its numbers and times. */
static guint hash_words(guint hash, const char *text)
{
	for (; *text; text++) {
		if (g_str_has_prefix(text, MINUS))
			text += strlen(MINUS) - 1;
		else if (!g_ascii_isdigit(*text) && !strchr("+-.,: ", *text))
			hash = hash * 33 + (guchar)*text;
	}

	return hash;
}

void steady_begin(struct composer *composer, const GPtrArray *rows)
{
	guint screen = 0;

	for (guint i = 0; i < rows->len; i++) {
		const struct row *row = rows->pdata[i];

		screen = screen * 33 + 1 + 2 * row->kind + row->large;
		if (row->kind == ROW_TITLE || row_is_gauge(row))
			screen = hash_words(screen, row->left);
	}
	if (screen == composer->screen)
		return;

	composer->screen = screen;
	composer->sides = (struct sides){ 0 };
	memset(composer->memories, 0, sizeof(composer->memories));
}

int steady_room(struct composer *composer, const struct place *place, int part, const char *text,
		int width)
{
	struct room *room = &composer->memories[place->index].rooms[part];
	guint words = hash_words(0, text);

	room->width = width && words == room->words ? MAX(room->width, width) : width;
	room->words = words;

	return room->width;
}

char *steady_digits(struct composer *composer, const struct place *place)
{
	struct row_memory *memory = &composer->memories[place->index];
	const struct room *room = &memory->rooms[PART_LEFT];
	const char *text = place->row->left;
	size_t start = strcspn(text, DIGITS);
	const char *after = text + start + strspn(text + start, DIGITS ".,:");
	GString *padded = g_string_new(text);
	int count = 0, most;

	for (const char *at = text; *at; at++)
		count += g_ascii_isdigit(*at);

	/* Count a minus sign as a digit, and put the padding spaces in front of it. */
	if (count && start) {
		const char *before = g_utf8_prev_char(text + start);

		if (*before == '-' || g_str_has_prefix(before, MINUS)) {
			start = before - text;
			count++;
		}
	}

	/*
	 * A big number keeps its widest room and smallest type, so that it does not jump. Start
	 * afresh if the words around it change, or if it gets far shorter.
	 */
	if (room->words != hash_words(0, text) || room->width - count > MOST_BLANK_DIGITS) {
		memory->rooms[PART_LEFT].width = 0;
		memory->big_size = 0;
	}

	/* Pad for lost digits only if the text has one number: of several, any may have shrunk. */
	most = steady_room(composer, place, PART_LEFT, text, count);
	for (int i = count; i < most && !strpbrk(after, DIGITS); i++)
		g_string_insert(padded, (gssize)start, FIGURE_SPACE);

	return g_string_free(padded, FALSE);
}

int steady_scroll(struct composer *composer, const struct place *place, int steps, int step_ms)
{
	struct scroll *scroll = &composer->scrolls[place->index];
	int rest_ms = MAX(composer->pause_ms, step_ms), step;
	gint64 round = rest_ms + (gint64)(steps - 1) * step_ms, time, due;
	guint words = hash_words(0, place->row->columns ? *place->row->columns : place->row->left);

	/* Restart scrolling if the words change, but not for new numbers such as a clock's. */
	if (!scroll->moving || words != scroll->words)
		*scroll = (struct scroll){ true, words, composer->now_ms };

	time = (composer->now_ms - scroll->since_ms) % round;
	scroll->since_ms = composer->now_ms - time;
	step = time < rest_ms ? 0 : (int)((time - rest_ms) / step_ms) + 1;

	due = scroll->since_ms + rest_ms + (gint64)step * step_ms;
	composer->due_ms = composer->due_ms ? MIN(composer->due_ms, due) : due;

	return step;
}

void steady_stop(struct composer *composer, const struct place *place)
{
	composer->scrolls[place->index].moving = false;
}
