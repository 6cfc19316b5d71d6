// SPDX-License-Identifier: GPL-2.0-only
/* A screen in pixels. It is drawn whole each time, from labels that are kept. */

#include "compose/draw_pixels.h"
#include "compose/history.h"
#include "compose/layout.h"

/* The glass takes 200 ms to turn a pixel, so anything much faster is a smear. */
#define STEP_MS		50
#define SCROLL_GAP	24

#define GAP		4	/* between things that stand side by side */
#define MOST_GAP	6	/* between rows */
#define ITEM_MARGIN	2
#define BAR_HEIGHT	7
#define DOTS_WIDTH	6
#define LEAST_PICTURE	8
#define LOW_DISPLAY	48	/* below which every pixel of height counts */

/* A row that is being drawn. */
struct line {
	int index;
	const struct row *row;
	const struct label *left, *right;
	int ascent;
	struct box box;
};

static const struct label *label_of(struct composer *composer, const struct row *row,
				    const char *text)
{
	return label_cache_text(composer->labels, text, row->kind == ROW_TITLE && text == row->left);
}

int pixels_width(struct composer *composer, const struct row *row)
{
	return label_of(composer, row, row->left)->width +
	       (*row->right ? label_of(composer, row, row->right)->width + GAP : 0);
}

/* Copies @width columns of a label, from its column @from on. */
static void put(struct composer *composer, const struct line *line, const struct label *label,
		int x, int from, int width)
{
	int y = line->box.y + line->ascent - label->ascent;
	struct box part = { from, 0, MIN(width, label->width - from),
			    MIN(label->ascent + label->descent, composer->height - y) };

	if (part.width > 0)
		bitmap_copy(composer->bitmap, x, y, label->bitmap, part);
}

static bool is_blank(const struct label *label, int x)
{
	for (int y = 0; y < label->bitmap->height; y++)
		if (*pixel_at(label->bitmap, x, y))
			return false;

	return true;
}

/* Ends between two letters if it can, with three dots. */
static void put_cut(struct composer *composer, const struct line *line, const struct label *label,
		    int x, int room)
{
	int most = MAX(room - DOTS_WIDTH, 0), width = most, dots;
	bool back = label->right_to_left;

	while (width > MAX(most - 12, 0) &&
	       !is_blank(label, back ? label->width - 1 - width : width))
		width--;
	width = width > MAX(most - 12, 0) ? width : most;

	put(composer, line, label, back ? x + room - width : x, back ? label->width - width : 0,
	    width);
	dots = back ? x + most - width : x + width + 1;
	for (int i = 0; i < 3 && room >= DOTS_WIDTH; i++)
		*pixel_at(composer->bitmap, dots + 2 * i, line->box.y + line->ascent - 1) = WHITE;
}

static void put_left(struct composer *composer, const struct line *line, int room)
{
	const struct label *label = line->left;
	int x = line->box.x, round = label->width + SCROLL_GAP, from;

	if (label->width <= room || room <= 0 || !composer->moving || line->row->still) {
		layout_stop(composer, line->index);
		if (label->width <= room)
			put(composer, line, label, x, 0, room);
		else if (room > 0)
			put_cut(composer, line, label, x, room);
		return;
	}

	from = layout_scroll(composer, line->index, line->row->left, round, STEP_MS);
	if (label->right_to_left)
		from = (label->width - room - from + round) % round;
	put(composer, line, label, x, from, room);
	put(composer, line, label, x + round - from, 0, room - (round - from));
}

/* Returns the room that it has taken. */
static int put_right(struct composer *composer, const struct line *line, int room)
{
	int width = CLAMP(room, 0, line->right->width), x = line->box.x + line->box.width - width;

	if (width < line->right->width)
		put_cut(composer, line, line->right, x, width);
	else
		put(composer, line, line->right, x, 0, width);

	return width ? width + GAP : 0;
}

static void put_text(struct composer *composer, const struct line *line)
{
	int width = line->box.width;

	put_left(composer, line,
		 width - put_right(composer, line,
				   MAX(width - line->left->width - GAP, width * 2 / 3)));
}

static struct box inside(struct box box, int margin)
{
	return (struct box){ box.x + margin, box.y + margin, MAX(box.width - 2 * margin, 0),
			     MAX(box.height - 2 * margin, 0) };
}

/* With its corners rounded. Returns the room in it, which keeps a pixel clear. */
static struct box put_frame(struct bitmap *bitmap, struct box box)
{
	if (box.width <= 4 || box.height <= 4)
		return (struct box){ 0 };

	bitmap_fill(bitmap, (struct box){ box.x + 1, box.y, box.width - 2, box.height }, WHITE);
	bitmap_fill(bitmap, (struct box){ box.x, box.y + 1, box.width, box.height - 2 }, WHITE);
	bitmap_fill(bitmap, inside(box, 1), BLACK);

	return inside(box, 2);
}

static void put_graph(struct composer *composer, struct box frame, const char *label)
{
	struct box box = put_frame(composer->bitmap, frame);
	g_autofree int *heights = g_new(int, box.width);

	history_scale(&composer->history, label, box.width, box.height, heights);
	for (int x = 0; x < box.width; x++) {
		int height = heights[x] < 0 ? 0 : MAX(heights[x], 1);

		bitmap_fill(composer->bitmap,
			    (struct box){ box.x + x, box.y + box.height - height, 1, height },
			    WHITE);
	}
}

/* A graph that has the height for it stands under its labels, and not between them. */
static bool is_wide_graph(const struct place *place)
{
	return place->row->kind == ROW_GRAPH && place->height >= 2 * place->least + GAP;
}

static void put_gauge(struct composer *composer, struct line *line, struct sides sides)
{
	struct box box = line->box;
	int margin = line->ascent - BAR_HEIGHT;

	sides = layout_limit(sides, box.width);
	box.x += sides.left;
	box.width -= sides.left + sides.right;
	if (line->row->kind == ROW_GRAPH) {
		line->box.y += MAX((box.height - BAR_HEIGHT) / 2 - margin, 0);
		put_graph(composer, box, line->row->left);
	} else {
		box = put_frame(composer->bitmap,
				(struct box){ box.x, box.y + margin, box.width, BAR_HEIGHT });
		box.width = (int)(MIN(line->row->value, 1) * box.width + 0.5);
		bitmap_fill(composer->bitmap, box, WHITE);
	}

	put_left(composer, line, sides.left - GAP);
	put_right(composer, line, sides.right - GAP);
}

static void put_big(struct composer *composer, struct line *line, const struct place *place)
{
	struct box box = line->box;
	const struct label *big;

	box.width -= *line->row->right ? line->right->width + GAP : 0;
	big = box.width > 0 ? label_cache_big(composer->labels, line->row->left, box) : NULL;
	if (!big) {
		put_text(composer, line);
		return;
	}

	bitmap_copy(composer->bitmap, box.x, box.y, big->bitmap, bitmap_box(big->bitmap));
	line->box.y += MAX(box.height - place->least, 0);
	put_right(composer, line, line->right->width);
}

static void put_row(struct composer *composer, struct line *line, const struct place *place,
		    struct sides sides)
{
	struct box box = line->box, below = box;

	below.y += place->least + 1;
	below.height -= place->least + 1;
	if (line->row->item) {
		line->box.x += ITEM_MARGIN;
		line->box.width -= 2 * ITEM_MARGIN;
	}

	if (line->row->kind == ROW_BIG)
		put_big(composer, line, place);
	else if (line->row->kind <= ROW_TEXT || is_wide_graph(place))
		put_text(composer, line);
	else
		put_gauge(composer, line, sides);

	if (is_wide_graph(place))
		put_graph(composer, below, line->row->left);
	if (line->row->kind == ROW_TITLE && box.height == place->least)
		bitmap_fill(composer->bitmap,
			    (struct box){ box.x, box.y + box.height - 1, box.width, 1 }, WHITE);
	if (line->row->selected)
		bitmap_invert(composer->bitmap, box);
}

static struct line measure(struct composer *composer, struct place *place, int index)
{
	const struct row *row = place->row;
	struct line line = { .index = index, .row = row };
	int descent;

	if (row->kind == ROW_PICTURE)
		return line;

	line.left = label_of(composer, row, row->left);
	line.right = label_of(composer, row, row->right);
	line.ascent = MAX(MAX(line.left->ascent, line.right->ascent), LABEL_ASCENT);
	line.ascent += row->item && composer->height >= LOW_DISPLAY;
	descent = MAX(line.left->descent, line.right->descent);

	/* Under a title comes its rule, and a selection has a pixel round its letters. */
	place->least = line.ascent + MAX(descent, LABEL_DESCENT);
	if (row->kind == ROW_TITLE)
		place->least = line.ascent + 1 + (composer->height < LOW_DISPLAY ? MAX(descent, 1) :
						  MAX(descent, LABEL_DESCENT) + 1);
	place->spare = row->item ? 0 : place->least - line.ascent - descent;

	return line;
}

/* Moves *@x past it. */
static bool put_picture(struct composer *composer, const struct place *place, int *x,
			GError **error)
{
	struct box box = { *x, place->y, 0, composer->height - place->y };
	const struct label *picture;

	box.width = MIN(box.height, (composer->width - *x) / 2);
	if (box.width < LEAST_PICTURE) {
		composer->left_out++;
		return true;
	}

	picture = label_cache_picture(composer->labels, place->row->left, place->row->value, box, error);
	if (!picture) {
		g_prefix_error(error, "line %d: ", place->row->line);
		return false;
	}

	bitmap_copy(composer->bitmap, box.x, box.y, picture->bitmap, bitmap_box(picture->bitmap));
	*x += box.width + GAP;

	return true;
}

/* Measure the rows and give each its place. Returns how many fit. */
static int place_rows(struct composer *composer, const GPtrArray *rows, struct place *places,
		      struct line *lines)
{
	int count = MIN((int)rows->len, MIN(composer->height / LABEL_ASCENT + 4, MOST_ROWS));
	bool menu = false;

	for (int i = 0; i < count; i++) {
		places[i] = (struct place){ .row = rows->pdata[i] };
		lines[i] = measure(composer, &places[i], i);
		menu |= places[i].row->item;
	}

	return layout_stack(places, count, composer->height, 1, menu ? 2 : MOST_GAP);
}

int pixels_count_fitting(struct composer *composer, const GPtrArray *rows)
{
	struct place places[MOST_ROWS];
	struct line lines[MOST_ROWS];

	return place_rows(composer, rows, places, lines);
}

bool draw_pixels(struct composer *composer, const GPtrArray *rows, GError **error)
{
	struct place places[MOST_ROWS];
	struct line lines[MOST_ROWS];
	struct sides sides = { 0 };
	int count, x = 0;

	label_cache_forget_unused(composer->labels);
	count = place_rows(composer, rows, places, lines);
	composer->left_out = (int)rows->len - count;

	/* A percentage keeps its room up to 100%. */
	for (int i = 0; i < count; i++) {
		const struct row *row = places[i].row;
		int least = 0;

		if ((row->kind != ROW_BAR && row->kind != ROW_GRAPH) || is_wide_graph(&places[i]))
			continue;
		if (g_str_has_suffix(row->right, "%"))
			least = label_of(composer, row, "100%")->width;
		layout_widen(&sides, lines[i].left->width, MAX(lines[i].right->width, least), GAP);
	}

	bitmap_fill(composer->bitmap, bitmap_box(composer->bitmap), BLACK);
	for (int i = 0; i < count; i++) {
		lines[i].box = (struct box){ x, places[i].y, composer->width - x,
					     places[i].height };
		if (places[i].row->kind != ROW_PICTURE)
			put_row(composer, &lines[i], &places[i], sides);
		else if (!put_picture(composer, &places[i], &x, error))
			return false;
	}

	return true;
}
