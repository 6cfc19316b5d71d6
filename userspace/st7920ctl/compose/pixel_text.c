// SPDX-License-Identifier: GPL-2.0-only
/* Puts a row's labels on a bitmap: whole, cut or scrolling. */

#include "compose/key_row.h"
#include "compose/layout/columns.h"
#include "compose/layout/steady_layout.h"
#include "compose/pixel_text.h"

#define SCROLL_GAP	24
#define DOTS_WIDTH	6
#define WIDEST_LETTER	16

/* Copy @width columns of a label, from its column @from on. */
static void copy(struct composer *composer, const struct pixel_row *row, const struct label *label,
		 int x, int from, int width)
{
	int y = row->box.y + row->ascent - label->ink.ascent;
	struct box part = { from, 0, MIN(width, label->width - from),
			    MIN(label->bitmap->height, composer->height - y) };

	if (part.width > 0)
		bitmap_copy(composer->bitmap, x, y, label->bitmap, part);
}

/* Return how many columns of a label to show: at most @most, and no part of a letter. */
static int width_to_cut(const struct label *label, int most, bool from_right)
{
	for (int width = most; width > 0 && width > most - WIDEST_LETTER; width--)
		if (label_is_blank_at(label, from_right ? label->width - 1 - width : width))
			return width;

	/*
	 * With no blank column between letters, as in Arabic, cut anywhere. But show nothing rather
	 * than a part of the first character, as half a digit can look like another.
	 */
	return most > WIDEST_LETTER ? most : 0;
}

void pixel_text_put(struct composer *composer, const struct pixel_row *row,
		    const struct label *label, int x, int room)
{
	int dot = row->place->large ? 2 : 1, dots_width = row->place->large ? 10 : DOTS_WIDTH;
	bool from_right = label->right_to_left != row->place->row->tail;
	int width, dots;

	if (label->width <= room) {
		copy(composer, row, label, x, 0, room);
		return;
	}
	if (room < dots_width)
		return;

	width = width_to_cut(label, room - dots_width, from_right);
	if (from_right) {
		copy(composer, row, label, x + room - width, label->width - width, width);
		dots = x + room - width - dots_width;
	} else {
		copy(composer, row, label, x, 0, width);
		dots = x + width + 1;
	}

	for (int i = 0; i < 3; i++)
		bitmap_fill(composer->bitmap,
			    (struct box){ dots + i * (dot + 1), row->box.y + row->ascent - dot, dot,
					  dot },
			    WHITE);
}

/*
 * Return the scrolling time per pixel. The liquid crystal takes 200 ms to change, so the default of
 * 20 pixels a second is near the most that can be read. With a longer @step_ms than the default,
 * text moves by one digit's width in that time.
 */
static int ms_per_pixel(const struct composer *composer)
{
	return MAX(composer->step_ms / (composer->step_ms > DEFAULT_STEP_MS ? 6 : 10), 10);
}

void pixel_text_left(struct composer *composer, const struct pixel_row *row, int room)
{
	const struct label *label = row->labels[PART_LEFT];
	int x = row->box.x, round = label->width + SCROLL_GAP, from = 0;

	if (label->width > room && room > 0 && composer->moving && !row->place->row->still &&
	    composer->step_ms > 0)
		from = steady_scroll(composer, row->place, round, ms_per_pixel(composer));
	else
		steady_stop(composer, row->place);

	/* Text that is not scrolled ends in dots if it is cut, or a cut number would seem whole. */
	if (!from) {
		pixel_text_put(composer, row, label, x, room);
		return;
	}

	if (label->right_to_left)
		from = (label->width - room - from + round) % round;
	copy(composer, row, label, x, from, room);
	copy(composer, row, label, x + round - from, 0, room - (round - from));
}

void pixel_text_right(struct composer *composer, const struct pixel_row *row, int room)
{
	const struct label *label = row->labels[PART_RIGHT];
	int width = CLAMP(room, 0, label->width);

	pixel_text_put(composer, row, label, row->box.x + row->box.width - width, width);
}

void pixel_text_both(struct composer *composer, const struct pixel_row *row)
{
	const struct label *left = row->labels[PART_LEFT];
	int width = row->box.width, right = row->labels[PART_RIGHT]->width, room;
	int most = MAX(width - left->width - GAP, width * 2 / 3);

	if (text_is_number(row->place->row->right) && right <= width)
		most = width;
	pixel_text_right(composer, row, most);

	/*
	 * If the left text does not fit, reserve the widest that the right text has been, so that
	 * the left text's space does not change with each new number.
	 */
	room = steady_room(composer, row->place, PART_RIGHT, row->place->row->right, right);
	if (left->width + GAP + right > width)
		right = room;
	room = right ? width - MIN(right, most) - GAP : width;

	if (left->right_to_left && left->width <= room &&
	    (!right || row->place->row->item)) {
		steady_stop(composer, row->place);
		pixel_text_put(composer, row, left, row->box.x + room - left->width, left->width);
	} else {
		pixel_text_left(composer, row, room);
	}
}

void pixel_text_columns(struct composer *composer, const struct pixel_row *row)
{
	struct column columns[MOST_COLUMNS];

	for (int i = 0; i < row->count; i++)
		columns[i].width = row->labels[i]->width;
	if (row->count == 1 && columns->width > row->box.width) {
		pixel_text_left(composer, row, row->box.width);
		return;
	}

	steady_stop(composer, row->place);
	columns_place(composer, row->place, columns, row->box, GAP);
	for (int i = 0; i < row->count; i++)
		pixel_text_put(composer, row, row->labels[i], columns[i].x, columns[i].room);
}

void pixel_text_keys(struct composer *composer, const struct pixel_row *row)
{
	struct box mark = { 0, row->box.y, 0, row->box.height };

	for (int i = 0; i < row->count; i++) {
		struct box box = key_row_box(row->place->row, i, row->box);
		int width = MIN(row->labels[i]->width, box.width);
		int x = box.x + (box.width - width + 1) / 2, right;

		copy(composer, row, row->labels[i], x, 0, width);
		if (i != row->place->row->marked)
			continue;

		/* A wide letter needs a pixel on each side too, or it would cut the mark in two. */
		right = CLAMP(x + width + 1, box.x + box.width, composer->width);
		mark.x = CLAMP(x - 1, 0, box.x);
		mark.width = right - mark.x;
	}
	bitmap_invert(composer->bitmap, mark);
}
