// SPDX-License-Identifier: GPL-2.0-only
/* Turns a prompt into rows: the end of its text, and as much of its keyboard as fits. */

#include "compose/key_row.h"
#include "compose/prompt.h"
#include "compose/title.h"

#define LEAST_CELLS	16
#define LEAST_PIXELS	64
#define KEY_PIXELS	9	/* the least width of a letter's key */
#define MOST_SHOWN	64	/* characters of the text; more fit on no display */
#define PAGE_LABEL	3	/* characters */

/* The layouts, from the best to the smallest. */
enum layout_kind {
	ALL_LETTERS,	/* in as many rows as they need, and the other keys in one more */
	SOME_LETTERS,	/* in one row that follows the mark, and the other keys under it */
	ONE_ROW,	/* likewise, with Delete and Done at its end */
};

/* Append @c so that it cannot be taken for another. A character LCD has a slashed zero already. */
static void append_clearly(GString *text, gunichar c, const struct composer *composer)
{
	if (c == ' ')
		c = L'␣';
	else if (c == '0' && composer->bitmap)
		c = L'∅';
	g_string_append_unichar(text, c);
}

static void set_text(struct row *row, const struct prompt *prompt, const char *title,
		     const struct composer *composer)
{
	GString *shown = g_string_new(title);
	const char *at = prompt->text->str;
	long count = g_utf8_strlen(at, -1);

	if (title)
		g_string_append(shown, g_str_has_suffix(title, ":") ? " " : ": ");
	for (at = g_utf8_offset_to_pointer(at, MAX(count - MOST_SHOWN, 0)); *at;
	     at = g_utf8_next_char(at))
		append_clearly(shown, g_utf8_get_char(at), composer);
	g_string_append(shown, composer->bitmap ? "▌" : "█");

	g_free(row->left);
	row->left = g_string_free(shown, FALSE);
}

static char *label_of(const struct keyboard *keyboard, int index, const struct composer *composer,
		      enum layout_kind kind)
{
	gunichar key = keyboard_key(keyboard, index);
	GString *label;

	if (key == KEYBOARD_DONE)
		return g_strdup("OK");
	if (key == KEYBOARD_DELETE)
		return g_strdup(kind == ONE_ROW ? "←" : "Del");

	label = g_string_new(NULL);
	if (key != KEYBOARD_NEXT_PAGE)
		append_clearly(label, key, composer);
	else
		for (int i = 0; i < PAGE_LABEL; i++)
			append_clearly(label, keyboard_on_next_page(keyboard, i), composer);

	return g_string_free(label, FALSE);
}

/* The labels of a page's keys, and what a row of them has room for. */
struct keys_in_view {
	const struct keyboard *keyboard;
	char **labels;
	int room;	/* as key_row_cells() counts */
};

/* Count the keys from @first on, and before @end, that fit in @room. */
static int count_fitting(const struct keys_in_view *view, int first, int end, int room)
{
	int count = 0;

	while (first + count < end && (room -= key_row_cells(view->labels[first + count])) >= 0)
		count++;

	return MAX(count, 1);
}

/* Add the keys from @first on, and before @end, to a row. */
static void add_keys(struct row *row, const struct keys_in_view *view, int first, int end)
{
	int count = (int)g_strv_length(row->columns);

	for (int i = first; i < end; i++, count++) {
		row->columns[count] = g_strdup(view->labels[i]);
		if (i == view->keyboard->marked)
			row->marked = count;
	}
}

static struct row *add_row(GPtrArray *rows, const struct keys_in_view *view, int first, int end)
{
	struct row *row = rows_add(rows, ROW_KEYS, "");

	row->columns = g_new0(char *, MOST_KEYS + 1);
	row->item = true;
	row->marked = -1;
	add_keys(row, view, first, end);

	return row;
}

/* Add a row for each part of the letters. Blank keys fill up the last, so that all line up. */
static void add_all_letters(GPtrArray *rows, const struct keys_in_view *view)
{
	int end = view->keyboard->on_page, most = 0, count;

	for (int first = 0; first < end; first += count) {
		struct row *row;

		count = count_fitting(view, first, end, view->room);
		most = MAX(most, count);
		row = add_row(rows, view, first, first + count);
		for (int i = count; i < most; i++)
			row->columns[i] = g_strdup("");
	}
}

/* Add a row of the keys before @end. Move it until the marked key and its neighbours show. */
static struct row *add_moving_row(GPtrArray *rows, const struct keys_in_view *view, int *first,
				  int end, int room)
{
	int marked = MIN(view->keyboard->marked, end - 1);

	*first = CLAMP(marked - 1, 0, *first);
	while (*first < marked &&
	       *first + count_fitting(view, *first, end, room) < MIN(marked + 2, end))
		(*first)++;
	while (*first > 0 && *first - 1 + count_fitting(view, *first - 1, end, room) == end)
		(*first)--;

	return add_row(rows, view, *first, *first + count_fitting(view, *first, end, room));
}

/* Return the room in a row, as key_row_cells() counts. In pixels, it goes by the widest letter. */
static int room_for(const struct keys_in_view *view, struct composer *composer)
{
	int widest = KEY_PIXELS;

	if (!composer->bitmap)
		return MIN(composer->width - 1, 2 * MOST_KEYS);

	for (int i = 0; i < view->keyboard->on_page; i++) {
		struct row letter = { ROW_TEXT, .left = view->labels[i], .right = (char *)"" };

		widest = MAX(widest, composer_width(composer, &letter));
	}

	return 2 * MIN(composer->width / widest, MOST_KEYS);
}

static GPtrArray *rows_in_layout(struct prompt *prompt, struct composer *composer,
				 enum layout_kind kind)
{
	const struct keyboard *keyboard = &prompt->keyboard;
	int count = (int)keyboard->keys->len, last_two = count - 2;
	g_auto(GStrv) labels = g_new0(char *, count + 1);
	struct keys_in_view view = { keyboard, labels, 0 };
	GPtrArray *rows = rows_new();
	struct row *text = rows_add(rows, ROW_TEXT, "");

	text->still = true;
	text->tail = true;
	set_text(text, prompt, NULL, composer);
	for (int i = 0; i < count; i++)
		labels[i] = label_of(keyboard, i, composer, kind);
	view.room = room_for(&view, composer);

	if (kind == ONE_ROW) {
		view.room -= key_row_cells(labels[last_two]) + key_row_cells(labels[last_two + 1]);
		add_keys(add_moving_row(rows, &view, &prompt->first, last_two, view.room), &view,
			 last_two, count);
		return rows;
	}

	if (kind == ALL_LETTERS)
		add_all_letters(rows, &view);
	else
		add_moving_row(rows, &view, &prompt->first, keyboard->on_page, view.room);
	add_row(rows, &view, keyboard->on_page, count);

	return rows;
}

GPtrArray *prompt_rows(struct prompt *prompt, const char *title, struct composer *composer,
		       GError **error)
{
	bool narrow = composer->width < (composer->bitmap ? LEAST_PIXELS : LEAST_CELLS);
	enum layout_kind best = composer->bitmap ? ALL_LETTERS : SOME_LETTERS;

	for (enum layout_kind kind = best; kind <= ONE_ROW && !narrow; kind++) {
		g_autoptr(GPtrArray) rows = rows_in_layout(prompt, composer, kind);
		int count = (int)rows->len;

		if (composer_count_fitting(composer, rows) < count)
			continue;

		/* With no row to spare, the title stands before the text, which pushes it out. */
		if (title && !title_insert(rows, count, count, title, composer)) {
			g_autoptr(GPtrArray) cleaned = rows_new();

			set_text(rows->pdata[0], prompt, rows_add(cleaned, ROW_TEXT, title)->left,
				 composer);
		}

		return g_steal_pointer(&rows);
	}

	return fail(error, "a keyboard needs two rows of %d characters, and %dx%d is too small",
		    LEAST_CELLS, composer->width, composer->height);
}
