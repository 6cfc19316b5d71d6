// SPDX-License-Identifier: GPL-2.0-only
/* Decides where rows and columns go. */

#include "compose/layout/layout.h"

static bool add_icon(struct layout *layout, struct composer *composer, const struct row *row,
		     int number, GError **error)
{
	struct bitmap *bitmap = label_cache_icon(composer->labels, row, error);

	if (!bitmap) {
		g_prefix_error(error, "line %d: ", row->line);
		return false;
	}

	/* Place the icon so that its middle is level with the middle of the capital letters. */
	for (int large = 0; large < 2; large++)
		layout->icons[large][number] = (struct glyph){
			g_utf8_get_char(row->left), bitmap,
			(bitmap->height + font_cap_height(large ? FONT_LARGE : FONT_SMALL)) / 2
		};

	return true;
}

bool layout_start(struct layout *layout, struct composer *composer, const GPtrArray *rows,
		  GError **error)
{
	bool large = false;
	int icons = 0;

	layout->count = 0;
	for (guint i = 0; i < rows->len; i++) {
		const struct row *row = rows->pdata[i];

		if (row->kind == ROW_FONT) {
			large = row->large;
		} else if (row->kind == ROW_ICON) {
			if (!add_icon(layout, composer, row, icons++, error))
				return false;
		} else if (row->kind != ROW_PICTURE || composer->bitmap) {
			layout->places[layout->count] = (struct place){
				row, layout->count, large, { layout->icons[large], icons },
				.least = 1,
			};
			layout->count++;
		}
	}

	return true;
}

static bool grows(const struct place *place)
{
	return place->row->kind == ROW_BIG || place->row->kind == ROW_GRAPH;
}

int layout_stack(struct place *places, int count, int height, int most_gap)
{
	int fitting, used = 0, growing = 0, gaps = -1, more = 0, spare, y = 0;

	for (fitting = 0; fitting < count; fitting++) {
		struct place *place = &places[fitting];

		if (!used || !place->least)
			place->gap = 0;
		if (used + place->gap + place->least - place->spare > height)
			break;

		used += place->gap + place->least;
		growing += grows(place);
		gaps += place->least > 0;
	}

	/* Share out the spare height. Most goes to rows that can grow, and the rest to the gaps. */
	spare = MAX(height - used, 0);
	if (gaps > 0 && most_gap) {
		more = growing ? MIN(spare / (4 * gaps), 1) : MIN(spare / gaps, most_gap - 1);
		spare -= more * gaps;
	}

	for (int i = 0; i < fitting; i++) {
		struct place *place = &places[i];
		int share = grows(place) ? spare / growing-- : 0;

		spare -= share;
		place->gap += y && place->least ? more : 0;
		place->y = y + place->gap;
		place->height = MIN(place->least + share, height - place->y);
		y = place->y + place->height;

		/* Picture rows take no height, so those just above this row start at its y. */
		for (int j = i - 1; j >= 0 && !places[j].least; j--)
			places[j].y = place->y;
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
