// SPDX-License-Identifier: GPL-2.0-only
/* Where rows go, and how far they have scrolled. */

#include <string.h>

#include "compose/layout.h"

static bool grows(const struct place *place)
{
	return place->row->kind == ROW_BIG || place->row->kind == ROW_GRAPH;
}

int layout_stack(struct place *places, int count, int height, int gap, int most_gap)
{
	int fitting, used = 0, growing = 0, gaps = -1, spare, y = 0;

	for (fitting = 0; fitting < count; fitting++) {
		const struct place *place = &places[fitting];

		if (!place->least)
			continue;
		if (used + place->least - place->spare > height)
			break;

		used += place->least + gap;
		growing += grows(place);
		gaps++;
	}

	/* Rows that can use the room get most of it. */
	spare = MAX(height - used + gap, 0);
	if (gaps > 0) {
		int more = MIN(spare / (growing ? 4 * gaps : gaps), growing ? 1 : most_gap);

		more = MIN(more, most_gap - gap);
		gap += more;
		spare -= more * gaps;
	}

	for (int i = 0; i < fitting; i++) {
		int share = grows(&places[i]) ? spare / growing-- : 0;

		spare -= share;
		places[i].y = y;
		places[i].height = MIN(places[i].least + share, height - y);
		y += places[i].least ? places[i].height + gap : 0;
	}

	return fitting;
}

void layout_widen(struct sides *sides, int left, int right, int gap)
{
	sides->left = MAX(sides->left, left ? left + gap : 0);
	sides->right = MAX(sides->right, right ? right + gap : 0);
}

struct sides layout_limit(struct sides sides, int width)
{
	int room = width - width / 4;

	sides.right = MIN(sides.right, MAX(room - sides.left, room / 2));
	sides.left = MIN(sides.left, room - sides.right);

	return sides;
}

int layout_scroll(struct composer *composer, int index, const char *text, int steps, int step_ms)
{
	struct scroll *scroll = &composer->scrolls[index];
	char *letters = g_strdup(text), *end = letters;
	int rest_ms = MAX(composer->pause_ms, step_ms);
	gint64 round = rest_ms + (gint64)(steps - 1) * step_ms, time, due;
	int step;

	/* A clock in a title must not keep starting it again. */
	for (; *text; text++)
		if (!g_ascii_isdigit(*text))
			*end++ = *text;
	*end = '\0';
	if (g_strcmp0(letters, scroll->text))
		scroll->since_ms = composer->now_ms;
	g_free(scroll->text);
	scroll->text = letters;

	time = (composer->now_ms - scroll->since_ms) % round;
	scroll->since_ms = composer->now_ms - time;
	step = time < rest_ms ? 0 : (int)((time - rest_ms) / step_ms) + 1;

	due = scroll->since_ms + rest_ms + (gint64)step * step_ms;
	composer->due_ms = composer->due_ms ? MIN(composer->due_ms, due) : due;

	return step;
}

void layout_stop(struct composer *composer, int index)
{
	g_clear_pointer(&composer->scrolls[index].text, g_free);
}
