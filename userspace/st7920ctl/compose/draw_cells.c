// SPDX-License-Identifier: GPL-2.0-only
/* Lays a screen out in the cells of a character LCD, and draws its bars and graphs. */

#include <string.h>

#include "compose/cell_text.h"
#include "compose/draw_cells.h"
#include "compose/key_row.h"
#include "compose/layout/columns.h"
#include "compose/layout/graph.h"
#include "compose/layout/steady_layout.h"

#define FIFTHS		5
#define EIGHTHS		8
#define SLOTS		8	/* CGRAM slots, for characters that the LCD's ROM lacks */
#define LEAST_GRAPH	8	/* a graph's least width in cells, without its scale's labels */

int cells_width(const struct row *row)
{
	char *pair[3] = { row->left, row->right };
	int width = -1, count;

	for (char **text = row->columns ?: pair; *text; text++) {
		g_free(cells_of(*text, &count));
		width += count ? count + 1 : 0;
	}

	return width;
}

/* Put a text at the right end of @box, and return how many cells it has taken. */
static int put_right(struct cell_screen *screen, const struct place *place, const char *text,
		     struct box box)
{
	int width = CLAMP(cell_text_width(screen, place, text), 0, MAX(box.width, 0));

	cell_text_put(screen, place, text,
		      (struct box){ box.x + box.width - width, box.y, width, 1 });

	return width;
}

static void put_bar(struct cell_grid *grid, struct box box, const struct row *row)
{
	const struct value *value = &row->value;
	const wchar_t *forms = row->thin ? L"···▂▂▂" : L"·▏▍▌▊█";
	int fifths = (int)(scale_fraction(value->scale, value->number) * box.width * FIFTHS + 0.5);

	for (int x = 0; x < box.width; x++, fifths -= FIFTHS)
		*cell_at(grid, box.x + x, box.y) = forms[CLAMP(fifths, 0, FIFTHS)];
}

/* Put the scale's lowest and highest value at the left of @box, if they fit. Return their width. */
static int put_ends(struct cell_screen *screen, const struct place *place, struct scale scale,
		    struct box box)
{
	g_autofree char *low = graph_end_text(place->row, scale.low);
	g_autofree char *high = graph_end_text(place->row, scale.high);
	int width = (int)MAX(strlen(low), strlen(high)), most = box.width - LEAST_GRAPH;

	if (value_starts_at_zero(&place->row->value) || box.height < 2 || width > most ||
	    scale.low >= scale.high)
		return 0;

	box.width = MIN(steady_room(screen->composer, place, PART_SCALE, "", width), most);
	put_right(screen, place, high, box);
	box.y += box.height - 1;
	put_right(screen, place, low, box);

	return box.width;
}

/* Draw a graph with block characters whose heights are multiples of @step eighths of a cell. */
static void put_graph(struct cell_screen *screen, const struct place *place, struct box box,
		      int step)
{
	static const wchar_t blocks[] = L" ▁▂▃▄▅▆▇█";
	struct composer *composer = screen->composer;
	int ends = composer->memories[place->index].rooms[PART_SCALE].width;
	struct scale scale = graph_scale(composer, place, MAX(box.width - ends, 1));
	g_autofree int *heights = g_new(int, box.width);

	ends = put_ends(screen, place, scale, box);
	box.x += ends;
	box.width -= ends;
	graph_heights(composer, place->row, scale, box.width, box.height * EIGHTHS / step, heights);
	for (int x = 0; x < box.width; x++) {
		gunichar *foot = cell_at(screen->grid, box.x + x, box.y + box.height - 1);

		for (int y = 0; y < box.height; y++)
			foot[-y * screen->grid->width] =
				blocks[CLAMP(MAX(heights[x], 1) * step - y * EIGHTHS, 0, EIGHTHS)];
		if (heights[x] < 0)
			*foot = L'·';
	}
}

/* Return the area that a bar or a graph takes between its left and right labels. */
static struct box gauge_box(const struct composer *composer, const struct place *place)
{
	struct sides sides = layout_limit(composer->sides, composer->width);

	return (struct box){ sides.left, place->y, composer->width - sides.left - sides.right,
			     place->height };
}

static void put_gauge_labels(struct cell_screen *screen, const struct place *place)
{
	struct box middle = gauge_box(screen->composer, place);
	int right = middle.x + middle.width + 1;

	cell_text_scroll(screen, place, place->row->left,
			 (struct box){ 0, place->y, middle.x - 1, 1 });
	put_right(screen, place, place->row->right,
		  (struct box){ right, place->y, screen->grid->width - right, 1 });
}

static void put_columns(struct cell_screen *screen, const struct place *place)
{
	struct box box = { 0, place->y, screen->grid->width, 1 };
	char **texts = place->row->columns;
	struct column columns[MOST_COLUMNS];
	int count;

	for (count = 0; texts[count]; count++)
		columns[count].width = cell_text_width(screen, place, texts[count]);
	if (count == 1 && columns->width > box.width) {
		cell_text_scroll(screen, place, *texts, box);
		return;
	}

	steady_stop(screen->composer, place);
	columns_place(screen->composer, place, columns, box, 1);
	for (int i = 0; i < count; i++)
		cell_text_put(screen, place, texts[i],
			      (struct box){ columns[i].x, box.y, columns[i].room, 1 });
}

/* Draw a row of keys, with brackets round the marked one. */
static void put_keys(struct cell_screen *screen, const struct place *place)
{
	const struct row *row = place->row;
	struct box all = { 1, place->y, screen->grid->width - 1, 1 };

	for (int i = 0; row->columns[i]; i++) {
		struct box box = key_row_box(row, i, all);
		int width = key_row_cells(row->columns[i]) - 1;

		box.x += (box.width - 1 - width) / 2;
		box.width = width;
		cell_text_put(screen, place, row->columns[i], box);
		if (i == row->marked) {
			*cell_at(screen->grid, box.x - 1, box.y) = '[';
			*cell_at(screen->grid, box.x + width, box.y) = ']';
		}
	}
}

static bool put_big(struct cell_screen *screen, const struct place *place, struct box box)
{
	g_autofree char *padded = steady_digits(screen->composer, place);
	g_autofree char *text = cell_text_with_icons(screen, place, padded);
	g_autofree char *plain = cell_text_with_icons(screen, place, place->row->left);

	return cell_grid_put_big(screen->grid, box, text, ALIGN_CENTRE) ||
	       cell_grid_put_big(screen->grid, box, plain, ALIGN_CENTRE);
}

/* Centre big text that is too long for one row of @box on several. The last takes the rest. */
static void put_wrapped(struct cell_screen *screen, const struct place *place, struct box box)
{
	g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
	const char *rest = place->row->left;

	while (*rest && (int)lines->len < box.height - 1)
		g_ptr_array_add(lines, cells_take_line(&rest, box.width));
	if (*rest)
		g_ptr_array_add(lines, g_strdup(rest));

	box.y += (box.height - (int)lines->len) / 2;
	for (guint i = 0; i < lines->len; i++, box.y++) {
		int spare = box.width - cell_text_width(screen, place, lines->pdata[i]);

		if (spare < 0)
			cell_text_scroll(screen, place, lines->pdata[i], box);
		else
			cell_text_put(screen, place, lines->pdata[i],
				      (struct box){ box.x + spare / 2, box.y, box.width, 1 });
	}
}

/* Draw a row of a title, of text or of big text. */
static void put_text(struct cell_screen *screen, const struct place *place)
{
	const struct row *row = place->row;
	struct box box = { row->item, place->y, screen->grid->width - row->item, place->height };
	int left = cell_text_width(screen, place, row->left), right, room;
	int most = MAX(box.width - left - 1, box.width * 2 / 3);

	if (text_is_number(row->right) && cell_text_width(screen, place, row->right) <= box.width)
		most = box.width;
	if (row->selected)
		*cell_at(screen->grid, 0, box.y) = L'▶';
	right = put_right(screen, place, row->right,
			  (struct box){ screen->grid->width - most, box.y + box.height - 1, most,
					1 });

	/*
	 * If the left text does not fit, reserve the widest that the right text has been, so that
	 * the left text's space does not change with each new number.
	 */
	room = steady_room(screen->composer, place, PART_RIGHT, row->right, right);
	if (row->kind == ROW_BIG || left + 1 + right > box.width)
		right = MIN(room, most);
	box.width -= right ? right + 1 : 0;

	if (row->kind == ROW_BIG && left > box.width && box.width > 1 && !text_is_number(row->left))
		put_wrapped(screen, place, box);
	else if (row->kind != ROW_BIG || !put_big(screen, place, box))
		cell_text_scroll(screen, place, row->left, box);
}

/*
 * Count the different characters that may need one of the LCD's custom-character slots: symbols,
 * icons and the partly filled cells of bars. Skip the rows that scroll.
 */
static int count_symbols(const struct cell_screen *screen)
{
	const struct cell_grid *grid = screen->grid;
	gunichar seen[SLOTS];
	int count = 0;

	for (int i = 0; i < grid->width * grid->height && count < SLOTS; i++) {
		gunichar c = grid->cells[i];
		bool counts = c >= L'←' && c != L'█' && !g_unichar_isalpha(c) &&
			      !(screen->composer->moving_lines >> i / grid->width & 1);

		for (int j = 0; j < count; j++)
			counts &= seen[j] != c;
		if (counts)
			seen[count++] = c;
	}

	return count;
}

/*
 * Draw the graphs. Each height of block takes one of the LCD's custom-character slots, so use fewer
 * heights if other symbols need the slots.
 */
static void put_graphs(struct cell_screen *screen, const struct place *places, int count)
{
	int free_slots = SLOTS - count_symbols(screen), step = 1;

	while (step < EIGHTHS / 2 && EIGHTHS / step - 1 > free_slots)
		step *= 2;

	for (int i = 0; i < count; i++)
		if (places[i].row->kind == ROW_GRAPH)
			put_graph(screen, &places[i], gauge_box(screen->composer, &places[i]),
				  step);
}

/* Make room for the labels beside a bar or a graph. A percentage gets at least the width of 99%. */
static void widen_sides(struct cell_screen *screen, const struct place *place)
{
	int right = cell_text_width(screen, place, place->row->right);

	if (g_str_has_suffix(place->row->right, "%"))
		right = MAX(right, 3);
	layout_widen(&screen->composer->sides, cell_text_width(screen, place, place->row->left),
		     right, 1);
}

void draw_cells(struct composer *composer, struct layout *layout)
{
	g_autofree struct cell_grid *grid = cell_grid_new(composer->width, composer->height);
	struct cell_screen screen = { .composer = composer, .grid = grid };
	struct place *places = layout->places;
	int count = layout_stack(places, layout->count, grid->height, 0);

	composer->left_out = layout->count - count;
	composer->moving_lines = 0;
	for (int i = 0; i < count; i++)
		if (row_is_gauge(places[i].row))
			widen_sides(&screen, &places[i]);

	for (int i = 0; i < count; i++) {
		const struct row *row = places[i].row;

		if (row->kind == ROW_COLUMNS)
			put_columns(&screen, &places[i]);
		else if (row->kind == ROW_KEYS)
			put_keys(&screen, &places[i]);
		else if (row_is_gauge(row))
			put_gauge_labels(&screen, &places[i]);
		else
			put_text(&screen, &places[i]);

		if (row->kind == ROW_BAR)
			put_bar(grid, gauge_box(composer, &places[i]), row);
	}
	put_graphs(&screen, places, count);

	g_strfreev(composer->lines);
	composer->lines = cell_text_lines(&screen);
}
