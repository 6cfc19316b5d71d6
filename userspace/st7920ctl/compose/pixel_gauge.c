// SPDX-License-Identifier: GPL-2.0-only
/* Draws bars and graphs on a bitmap. */

#include "compose/layout/graph.h"
#include "compose/layout/steady_layout.h"
#include "compose/pixel_gauge.h"

#define ENDS_GAP	2	/* pixels between a scale's two labels, and beside the frame */

static struct box inside(struct box box, int margin)
{
	return (struct box){ box.x + margin, box.y + margin, MAX(box.width - 2 * margin, 0),
			     MAX(box.height - 2 * margin, 0) };
}

/* Draw a frame with round corners. Returns the box inside it, less a margin of one pixel. */
static struct box put_frame(struct bitmap *bitmap, struct box box)
{
	if (box.width <= 4 || box.height <= 4)
		return (struct box){ 0 };

	bitmap_fill(bitmap, (struct box){ box.x + 1, box.y, box.width - 2, box.height }, WHITE);
	bitmap_fill(bitmap, (struct box){ box.x, box.y + 1, box.width, box.height - 2 }, WHITE);
	bitmap_fill(bitmap, inside(box, 1), BLACK);

	return inside(box, 2);
}

void pixel_gauge_bar(struct composer *composer, const struct place *place, struct box box)
{
	const struct value *value = &place->row->value;

	box = put_frame(composer->bitmap, box);
	box.width = (int)(scale_fraction(value->scale, value->number) * box.width + 0.5);
	bitmap_fill(composer->bitmap, box, WHITE);
}

/* Draw the scale's low and high values at the left of @box, if they fit. Return their width. */
static int put_ends(struct composer *composer, const struct place *place, struct scale scale,
		    struct box box)
{
	g_autofree char *low_text = graph_end_text(place->row, scale.low);
	g_autofree char *high_text = graph_end_text(place->row, scale.high);
	const struct icons none = { 0 };
	const struct label *low = label_cache_text(composer->labels, low_text, FONT_SMALL, none);
	const struct label *high = label_cache_text(composer->labels, high_text, FONT_SMALL, none);
	int width = MAX(low->width, high->width);

	if (width > box.width / 3 || scale.low >= scale.high)
		return 0;

	width = MIN(steady_room(composer, place, PART_SCALE, "", width), box.width / 3);
	bitmap_paste(composer->bitmap, box.x + width - high->width, box.y, high->bitmap);
	bitmap_paste(composer->bitmap, box.x + width - low->width,
		     box.y + box.height - low->bitmap->height, low->bitmap);

	return width + ENDS_GAP;
}

static void put_area(struct bitmap *bitmap, struct box box, const int *heights)
{
	for (int x = 0; x < box.width; x++) {
		int height = heights[x] < 0 ? 0 : MAX(heights[x], 1);

		bitmap_fill(bitmap,
			    (struct box){ box.x + x, box.y + box.height - height, 1, height },
			    WHITE);
	}
}

/* Each column reaches towards the one before it, so that the curve has no gaps. */
static void put_curve(struct bitmap *bitmap, struct box box, const int *heights)
{
	for (int x = 0; x < box.width; x++) {
		int before = x && heights[x - 1] >= 0 ? heights[x - 1] : heights[x];
		int low = MIN(heights[x], before + 1), high = MAX(heights[x], before - 1);

		if (heights[x] >= 0)
			bitmap_fill(bitmap,
				    (struct box){ box.x + x, box.y + box.height - 1 - high, 1,
						  high - low + 1 },
				    WHITE);
	}
}

static void put_zero_line(struct bitmap *bitmap, struct box box, struct scale scale)
{
	int height = (int)(scale_fraction(scale, 0) * (box.height - 1) + 0.5);

	for (int x = 0; x < box.width; x += 4)
		*pixel_at(bitmap, box.x + x, box.y + box.height - 1 - height) = WHITE;
}

void pixel_gauge_graph(struct composer *composer, const struct place *place, struct box box)
{
	/* Fill under the curve only if the scale starts at 0, or the areas would mislead. */
	bool area = value_starts_at_zero(&place->row->value);
	bool tall = box.height >= 2 * font_cap_height(FONT_SMALL) + ENDS_GAP;
	int ends = composer->memories[place->index].rooms[PART_SCALE].width;
	struct scale scale = graph_scale(composer, place, MAX(box.width - ends - 4, 1));
	g_autofree int *heights = NULL;

	ends = !area && tall ? put_ends(composer, place, scale, box) : 0;
	box = put_frame(composer->bitmap,
			(struct box){ box.x + ends, box.y, box.width - ends, box.height });
	heights = g_new(int, box.width);
	graph_heights(composer, place->row, scale, box.width, box.height - !area, heights);

	if (area)
		put_area(composer->bitmap, box, heights);
	else
		put_curve(composer->bitmap, box, heights);
	if (tall && scale.low < 0 && scale.high > 0)
		put_zero_line(composer->bitmap, box, scale);
}
