// SPDX-License-Identifier: GPL-2.0-only
/* Sets the position and the width of each column in a row of several texts. */

#include "compose/layout/columns.h"
#include "compose/layout/steady_layout.h"

/* Return the total width reserved for the columns, with the gaps between them. */
static int total_room(const struct column *columns, int count, int gap)
{
	int total = -gap;

	for (int i = 0; i < count; i++)
		total += columns[i].room ? columns[i].room + gap : 0;

	return total;
}

/*
 * Narrow the columns until they fit @width. First give up the space reserved for earlier, wider
 * texts, and then take from the widest column.
 */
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

/* Tell whether a text starts with a number. It is then aligned right, so its unit stays put. */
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

	/* Centre each column in an equal share of the row. A wider one pushes the others aside. */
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
