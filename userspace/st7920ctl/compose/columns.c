// SPDX-License-Identifier: GPL-2.0-only
/* Places the parts of a row of columns. */

#include "compose/columns.h"
#include "compose/steady_layout.h"

/* Return the width that the columns' rooms take side by side. */
static int total_room(const struct column *columns, int count, int gap)
{
	int total = -gap;

	for (int i = 0; i < count; i++)
		total += columns[i].room ? columns[i].room + gap : 0;

	return total;
}

/* Take room away until all fit: first what they only once needed, and then from the widest. */
static void shrink(struct column *columns, int count, int width, int gap)
{
	for (int i = 0; i < count && total_room(columns, count, gap) > width; i++)
		columns[i].room = columns[i].width;

	while (total_room(columns, count, gap) > width) {
		struct column *widest = columns;

		for (int i = 1; i < count; i++)
			if (columns[i].room >= widest->room)
				widest = &columns[i];
		widest->room--;
	}
}

/* A number grows to the left, so that its unit stays. Text before a number stays too. */
static bool grows_leftwards(const char *text)
{
	return g_ascii_isdigit(*text) || *text == '-' || g_utf8_get_char(text) == 0x2212;
}

void columns_place(struct composer *composer, const struct place *place, struct column *columns,
		   struct box box, int gap)
{
	char **texts = place->row->columns;
	int count = (int)g_strv_length(texts), edge = box.x;

	for (int i = 0; i < count; i++)
		columns[i].room = steady_room(composer, place, i, texts[i], columns[i].width);
	shrink(columns, count, MAX(box.width, 0), gap);

	/* A part that is wider than its share pushes its neighbours aside. */
	for (int i = 0; i < count; i++) {
		int centred =
			box.x + ((2 * i + 1) * box.width - count * columns[i].room) / (2 * count);

		columns[i].x = MAX(centred, edge);
		edge = columns[i].room ? columns[i].x + columns[i].room + gap : edge;
	}

	edge = box.x + box.width;
	for (int i = count - 1; i >= 0; i--) {
		struct column *column = &columns[i];

		column->x = MIN(column->x, edge - column->room);
		edge = column->room ? column->x - gap : edge;
		if (column->room > column->width && grows_leftwards(texts[i]))
			column->x += column->room - column->width;
		column->room = MIN(column->room, column->width);
	}
}
