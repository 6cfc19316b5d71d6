// SPDX-License-Identifier: GPL-2.0-only
/* Puts a row's texts in the cells of a character LCD: whole, cut or scrolling, and with icons. */

#include <string.h>

#include "compose/cell_text.h"
#include "compose/layout/steady_layout.h"

/*
 * These have to match the kernel driver: the blank cells before scrolling text repeats, the
 * character code of the first icon, and an icon's size in pixels.
 */
#define SCROLL_GAP	3
#define FIRST_ICON	0xe010
#define ICON_WIDTH	5
#define ICON_HEIGHT	8

/* If @c stands for a 5x8 icon, return the driver's private-use character for it; or else @c. */
static gunichar icon_character(struct cell_screen *screen, struct icons icons, gunichar c)
{
	const struct glyph *icon = NULL;
	int number = 0;

	for (int i = 0; i < icons.count; i++)
		if (icons.glyphs[i].c == c && icons.glyphs[i].bitmap->width == ICON_WIDTH &&
		    icons.glyphs[i].bitmap->height == ICON_HEIGHT)
			icon = &icons.glyphs[i];
	if (!icon)
		return c;

	while (number < screen->icon_count && screen->icons[number]->bitmap != icon->bitmap)
		number++;
	if (number == CELL_ICONS)
		return c;
	if (number == screen->icon_count)
		screen->icons[screen->icon_count++] = icon;

	return FIRST_ICON + number;
}

char *cell_text_with_icons(struct cell_screen *screen, const struct place *place, const char *text)
{
	GString *result = g_string_new(NULL);

	for (; *text; text = g_utf8_next_char(text))
		g_string_append_unichar(result, icon_character(screen, place->icons,
							       g_utf8_get_char(text)));

	return g_string_free(result, FALSE);
}

static gunichar *cells_with_icons(struct cell_screen *screen, const struct place *place,
				  const char *text, int *count)
{
	g_autofree char *replaced = cell_text_with_icons(screen, place, text);

	return cells_of(replaced, count);
}

int cell_text_width(struct cell_screen *screen, const struct place *place, const char *text)
{
	int count;

	g_free(cells_with_icons(screen, place, text, &count));

	return count;
}

/* Tell whether cell @i belongs to a word. A space after a digit does, as in 1 234 and 12 kWh. */
static bool is_in_word(const gunichar *cells, int i)
{
	if (cells[i] != ' ')
		return cells[i];

	return i && g_unichar_isdigit(cells[i - 1]);
}

/* Tell whether character @i is a digit, or a '.', '@' or ':' inside a word, as in an address. */
static bool is_telling(const gunichar *cells, int i)
{
	return g_unichar_isdigit(cells[i]) ||
	       (i && g_unichar_isalnum(cells[i - 1]) && g_unichar_isalnum(cells[i + 1]) &&
		(cells[i] == '.' || cells[i] == '@' || cells[i] == ':'));
}

/*
 * Tell whether cutting the text before index @at would split a number or a network address. Leave
 * out what is before index @from: once a number has scrolled away, its unit cannot mislead.
 */
static bool cuts_number(const gunichar *cells, int count, int from, int at)
{
	bool telling = false, goes_on = false;

	if (at <= 0 || at >= count || !is_in_word(cells, at - 1))
		return false;
	if (cells[at] == ' ' && !g_unichar_isdigit(cells[at + 1]))
		return false;

	for (int i = at - 1; i >= from && is_in_word(cells, i); i--)
		telling |= is_telling(cells, i);
	for (int i = at; is_in_word(cells, i); i++) {
		telling |= is_telling(cells, i);
		goes_on |= g_unichar_isalnum(cells[i]);
	}

	return telling && goes_on;
}

/* Fill @box with @cells, starting at index @from. After their end and a gap, they repeat. */
static void put_from(struct cell_grid *grid, struct box box, const gunichar *cells, int count,
		     int from)
{
	int round = count + SCROLL_GAP;

	for (int x = 0; x < MIN(box.width, count); x++) {
		int i = (from + x) % round;

		*cell_at(grid, box.x + x, box.y) = i < count ? cells[i] : ' ';
	}
	if (box.width <= 0 || count <= box.width)
		return;

	if (cuts_number(cells, count, from, from))
		*cell_at(grid, box.x, box.y) = L'…';
	if (cuts_number(cells, count, 0, (from + box.width) % round))
		*cell_at(grid, box.x + box.width - 1, box.y) = L'…';
}

void cell_text_put(struct cell_screen *screen, const struct place *place, const char *text,
		   struct box box)
{
	int count;
	g_autofree gunichar *cells = cells_with_icons(screen, place, text, &count);

	put_from(screen->grid, box, cells, count, 0);
}

void cell_text_scroll(struct cell_screen *screen, const struct place *place, const char *text,
		      struct box box)
{
	struct composer *composer = screen->composer;
	int count, step = 0;
	g_autofree gunichar *cells = cells_with_icons(screen, place, text, &count);

	if (count > box.width && box.width > 0 && composer->moving && !place->row->still &&
	    composer->step_ms > 0) {
		step = steady_scroll(composer, place, count + SCROLL_GAP, composer->step_ms);
		if (place->row->kind != ROW_BIG && !row_is_gauge(place->row))
			composer->moving_lines |= 1U << box.y;
	} else {
		steady_stop(composer, place);
	}

	if (place->row->tail && count > box.width) {
		step = count - box.width;
		cells[step] = L'…';
	}
	put_from(screen->grid, box, cells, count, step);
}

/* Put the escape sequences that define an icon at the start of @line. */
static void prepend_definition(GString *line, int number, const struct bitmap *bitmap)
{
	for (int y = 0; y < ICON_HEIGHT; y++) {
		g_autofree char *sequence = NULL;
		int bits = 0;

		for (int x = 0; x < ICON_WIDTH; x++)
			bits = bits << 1 | !!*pixel_at(bitmap, x, y);
		sequence = g_strdup_printf("\033[%d;%dy", number * ICON_HEIGHT + y, bits);
		g_string_prepend(line, sequence);
	}
}

char **cell_text_lines(struct cell_screen *screen)
{
	char **lines = cell_grid_lines(screen->grid);

	for (char **text = lines; *text && screen->icon_count; text++) {
		GString *line = g_string_new(*text);

		for (int i = 0; i < screen->icon_count; i++) {
			char icon[8] = "", character[8] = "";

			g_unichar_to_utf8(FIRST_ICON + i, icon);
			g_unichar_to_utf8(screen->icons[i]->c, character);
			if (!screen->composer->defines_icons)
				g_string_replace(line, icon, character, 0);
			else if (strstr(line->str, icon))
				prepend_definition(line, i, screen->icons[i]->bitmap);
		}
		g_free(*text);
		*text = g_string_free(line, FALSE);
	}

	return lines;
}
