// SPDX-License-Identifier: GPL-2.0-only
/* Lays a screen out in pixels, and redraws all of it each time from cached images of its texts. */

#include "compose/draw_pixels.h"
#include "compose/layout/steady_layout.h"
#include "compose/pixel_gauge.h"

#define MOST_GAP	6	/* between rows */
#define MOST_ITEM_GAP	2	/* between the rows of a menu */
#define ITEM_MARGIN	2
#define LEAST_PICTURE	8
#define LOW_DISPLAY	48	/* a display with fewer pixel rows gets tighter spacing */

/* The fixed ascent and descent of a row of text. The large one includes a blank top pixel row. */
static const struct extent small_row = { 8, 2 }, large_row = { 13, 3 };

static const struct label *label_of(struct composer *composer, const struct place *place,
				    const char *text)
{
	enum font font = FONT_SMALL;

	if (place->large)
		font = FONT_LARGE;
	else if (place->row->kind == ROW_TITLE && text == place->row->left)
		font = FONT_BOLD;

	return label_cache_text(composer->labels, text, font, place->icons);
}

static struct pixel_row with_labels(struct composer *composer, const struct place *place)
{
	struct pixel_row row = { .place = place };
	char *pair[3] = { place->row->left, place->row->right };

	for (char **text = place->row->columns ?: pair; *text; text++)
		row.labels[row.count++] = label_of(composer, place, *text);

	return row;
}

int pixels_width(struct composer *composer, const struct row *row)
{
	struct place place = { .row = row };
	struct pixel_row parts = with_labels(composer, &place);
	int width = 0;

	for (int i = 0; i < parts.count; i++)
		width += parts.labels[i]->width ? parts.labels[i]->width + GAP : 0;

	return width - GAP;
}

static bool has_rule(const struct row *row)
{
	return row->kind == ROW_TITLE && !row->continued;
}

/*
 * Set the height that a row needs. Only icons, and scripts with many strokes such as Chinese, make
 * it taller than its font.
 */
static struct pixel_row measure(struct composer *composer, struct place *place)
{
	struct extent usual = place->large ? large_row : small_row, rigid = { 0 };
	bool title = has_rule(place->row), low = composer->height < LOW_DISPLAY;
	struct pixel_row row = with_labels(composer, place);
	int descent;

	for (int i = 0; i < row.count; i++) {
		rigid.ascent = MAX(rigid.ascent, row.labels[i]->rigid.ascent);
		rigid.descent = MAX(rigid.descent, row.labels[i]->rigid.descent);
	}

	/*
	 * A large title gives up its blank top pixel row, to make room for the line under it. A
	 * menu item gets one more pixel row, for its highlight.
	 */
	row.ascent = MAX(usual.ascent - (place->large && title), rigid.ascent);
	row.ascent += place->row->item && !low;
	descent = MAX(usual.descent, rigid.descent);
	place->least = row.ascent + descent;
	if (title)
		place->least += place->large || low ? 1 : 2;

	/*
	 * Ask for a gap above the row only if it is in the small font and under 16 pixels tall, so
	 * that four rows of 16 fit in 64. The rows of one title need none.
	 */
	place->gap = !place->large && row.ascent + descent < 16 &&
		     !(place->index && place[-1].row->continued);
	place->spare = place->row->item ? 0 : place->least - row.ascent - MAX(rigid.descent, 1);
	if (place->row->kind == ROW_BAR && !*place->row->left && !*place->row->right)
		place->spare = descent;
	if (place->row->kind == ROW_PICTURE) {
		place->least = 0;
		place->spare = 0;
	}

	return row;
}

/* Take the gaps between rows away, if that is all that it takes to make the last row fit. */
static void close_gaps(struct place *places, int count, int height)
{
	int excess = -height - places[count - 1].spare, gaps = 0;

	for (int i = 0; i < count; i++) {
		excess += places[i].least;
		gaps += i && places[i].least ? places[i].gap : 0;
	}

	for (int i = count - 1; i > 0 && excess <= 0 && excess + gaps > 0; i--) {
		gaps -= places[i].least ? places[i].gap : 0;
		places[i].gap = 0;
	}
}

/* Measure the rows, and set the y and height of each. Returns how many fit. */
static int place_rows(struct composer *composer, struct layout *layout, struct pixel_row *rows)
{
	int count = MIN(layout->count, MIN(composer->height / small_row.ascent + 4, MOST_ROWS));
	bool menu = false;

	for (int i = 0; i < count; i++) {
		rows[i] = measure(composer, &layout->places[i]);
		menu |= layout->places[i].row->item;
	}
	if (!menu && count && count == layout->count && composer->height < LOW_DISPLAY)
		close_gaps(layout->places, count, composer->height);

	return layout_stack(layout->places, count, composer->height,
			    menu ? MOST_ITEM_GAP : MOST_GAP);
}

int pixels_count_fitting(struct composer *composer, struct layout *layout)
{
	struct pixel_row rows[MOST_ROWS];

	return place_rows(composer, layout, rows);
}

/* Shorten the letters that would reach into the row above, or past the bottom of the display. */
static void squeeze_labels(struct composer *composer, struct pixel_row *row)
{
	const struct place *place = row->place;
	struct extent room = { row->ascent, MIN(place->least, place->height) - row->ascent };

	if (!place->row->item)
		room.ascent += MAX(place->gap - 1, 0);

	for (int i = 0; i < row->count; i++)
		row->labels[i] = label_cache_squeezed(composer->labels, row->labels[i], room);
}

/* Tell whether a row is a graph that is tall enough to be drawn at full width, below its labels. */
static bool is_wide_graph(const struct place *place)
{
	return place->row->kind == ROW_GRAPH && place->height >= 2 * place->least + GAP;
}

static void put_wide_graph(struct composer *composer, const struct pixel_row *row)
{
	const struct place *place = row->place;
	int heading = *place->row->left || *place->row->right ? place->least + 1 : 0;
	struct box box = row->box;

	pixel_text_both(composer, row);
	pixel_gauge_graph(composer, place,
			  (struct box){ box.x, box.y + heading, box.width, box.height - heading });
}

/* Draw a bar or a graph between its labels. */
static void put_gauge(struct composer *composer, struct pixel_row *row)
{
	const struct place *place = row->place;
	struct sides sides = layout_limit(composer->sides, row->box.width);
	int height = font_cap_height(place->large ? FONT_LARGE : FONT_SMALL);
	struct box box = row->box;

	box.x += sides.left;
	box.width -= sides.left + sides.right;
	if (place->row->kind == ROW_GRAPH) {
		/* With no gap above, skip a pixel row so the graph's border touches nothing. */
		int blank = box.y && !place->gap;

		pixel_gauge_graph(composer, place,
				  (struct box){ box.x, box.y + blank, box.width,
						box.height - blank });
		row->box.y += CLAMP((box.height + height) / 2 - row->ascent, 0,
				    MAX(box.height - place->least, 0));
	} else {
		pixel_gauge_bar(composer, place,
				(struct box){ box.x, box.y + row->ascent - height, box.width,
					      height });
	}

	pixel_text_left(composer, row, sides.left - GAP);
	pixel_text_right(composer, row, sides.right - GAP);
}

static void put_big(struct composer *composer, struct pixel_row *row)
{
	const struct place *place = row->place;
	g_autofree char *text = steady_digits(composer, place);
	int right = steady_room(composer, place, PART_RIGHT, place->row->right,
				row->labels[PART_RIGHT]->width);
	int blank = row->box.y && !place->gap;
	struct box box = { row->box.x, row->box.y + blank,
			   row->box.width - (right ? right + GAP : 0), row->box.height - blank };
	const struct bitmap *big = NULL;

	if (box.width > 0)
		big = label_cache_big(composer->labels, text, place->icons, box,
				      &composer->memories[place->index].big_size);
	if (!big) {
		pixel_text_both(composer, row);
		return;
	}

	bitmap_paste(composer->bitmap, box.x, box.y, big);
	row->box.y += MAX(row->box.height - place->least, 0);
	pixel_text_right(composer, row, right);
}

static void put_row(struct composer *composer, struct pixel_row *row)
{
	const struct place *place = row->place;
	enum row_kind kind = place->row->kind;
	struct box box = row->box;

	squeeze_labels(composer, row);
	if (place->row->item && kind != ROW_KEYS) {
		row->box.x += ITEM_MARGIN;
		row->box.width -= 2 * ITEM_MARGIN;
	}

	if (kind == ROW_BIG)
		put_big(composer, row);
	else if (kind == ROW_COLUMNS)
		pixel_text_columns(composer, row);
	else if (kind == ROW_KEYS)
		pixel_text_keys(composer, row);
	else if (is_wide_graph(place))
		put_wide_graph(composer, row);
	else if (row_is_gauge(place->row))
		put_gauge(composer, row);
	else
		pixel_text_both(composer, row);

	if (has_rule(place->row) && box.height == place->least)
		bitmap_fill(composer->bitmap,
			    (struct box){ box.x, box.y + box.height - 1, box.width, 1 }, WHITE);
	if (place->row->selected)
		bitmap_invert(composer->bitmap, box);
}

/* Draw a picture at *@x, and move that past it. */
static bool put_picture(struct composer *composer, const struct place *place, int *x,
			GError **error)
{
	struct box box = { *x, place->y, 0, composer->height - place->y };
	const struct bitmap *picture;

	box.width = MIN(box.height, (composer->width - *x) / 2);
	if (box.width < LEAST_PICTURE) {
		composer->left_out++;
		return true;
	}

	picture = label_cache_picture(composer->labels, place->row, box, error);
	if (!picture) {
		g_prefix_error(error, "line %d: ", place->row->line);
		return false;
	}

	bitmap_paste(composer->bitmap, box.x, box.y, picture);
	*x += box.width + GAP;

	return true;
}

/* Make room for the labels beside a bar or graph. A percentage gets at least the width of 100%. */
static void widen_sides(struct composer *composer, const struct pixel_row *row)
{
	int right = row->labels[PART_RIGHT]->width;

	if (g_str_has_suffix(row->place->row->right, "%"))
		right = MAX(right, label_of(composer, row->place, "100%")->width);
	layout_widen(&composer->sides, row->labels[PART_LEFT]->width, right, GAP);
}

bool draw_pixels(struct composer *composer, struct layout *layout, GError **error)
{
	struct pixel_row rows[MOST_ROWS];
	int count = place_rows(composer, layout, rows), x = 0;

	composer->left_out = layout->count - count;
	for (int i = 0; i < count; i++)
		if (row_is_gauge(rows[i].place->row) && !is_wide_graph(rows[i].place))
			widen_sides(composer, &rows[i]);

	bitmap_fill(composer->bitmap, bitmap_box(composer->bitmap), BLACK);
	for (int i = 0; i < count; i++) {
		const struct place *place = rows[i].place;

		rows[i].box = (struct box){ x, place->y, composer->width - x, place->height };
		if (place->row->kind != ROW_PICTURE)
			put_row(composer, &rows[i]);
		else if (!put_picture(composer, place, &x, error))
			return false;
	}

	return true;
}
