// SPDX-License-Identifier: GPL-2.0-only
/*
 * Interprets the byte stream of the kernel's /dev/lcd (charlcd), with the same visible result.
 *
 * charlcd counts a column and a row, and leaves the rest to the chip's address
 * counter. The two positions differ at the ends of a row, and programs rely on
 * what then shows, so both are tracked here.
 */

#include <linux/hex.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"

#define SI	0x0f
#define ESC	0x1b

static unsigned int st7066_ring(const struct st7920_scene *scene)
{
	return scene->chips * ST7066_CELLS;
}

/*
 * Return the row that holds the DDRAM cell @counter, and set *@column. If the cell is in no row,
 * return the number of rows.
 */
static unsigned int st7066_locate(const struct st7920_scene *scene, unsigned int counter,
				  unsigned int *column)
{
	unsigned int row;

	for (row = 0; row < scene->text.grid.rows; row++) {
		*column = counter - st7066_row_start(scene, row);
		if (*column < st7066_row_cells(scene, row))
			break;
	}

	return row;
}

/* Convert a row from one entry per character to one per cell, as in DDRAM; stop its scrolling. */
static void st7066_fix_row(struct st7920_scene *scene, unsigned int row)
{
	struct st7920_text *text = &scene->text;
	u16 *chars = text->rows[row].chars, cells[ST7920_MAX_COLUMNS], code;
	unsigned int i;

	st7920_row_place(&text->grid, &text->rows[row], 0, cells);
	for (i = 0; i < text->grid.columns; i++) {
		chars[i] = cells[i];
		if (!cells[i]) {
			code = st7066_charset_lookup(&scene->charset, cells[i - 1]).code;
			chars[i - 1] = ST7920_FIRST_CODE + (code >> 8);
			chars[i] = ST7920_FIRST_CODE + (code & 0xff);
		}
	}

	text->rows[row].length = text->grid.columns;
	text->period[row] = 0;
	text->steps[row] = 0;
	text->fixed |= BIT(row);
}

/* Return the character for a ROM code if it has one, so that the text reads back as characters. */
static u16 st7066_char_of(const struct st7920_scene *scene, u8 code)
{
	u16 c = st7066_rom_char(scene->charset.rom, code);

	if (code < ST7066_GLYPHS)
		return ST7920_FIRST_GLYPH + code;

	return c && st7066_rom_code(scene->charset.rom, c) == code ? c : ST7920_FIRST_CODE + code;
}

static void st7066_move(struct st7066_charlcd *lcd, const struct st7920_scene *scene, int by)
{
	lcd->counter = (lcd->counter + st7066_ring(scene) + by) % st7066_ring(scene);
	lcd->moved = true;
}

/* Store a byte of data and advance the address counter, as the chip does. */
static void st7066_store(struct st7066_charlcd *lcd, struct st7920_scene *scene, u8 code)
{
	unsigned int column, index = st7066_locate(scene, lcd->counter, &column);
	struct st7920_row *row = &scene->text.rows[index];

	st7066_move(lcd, scene, 1);
	if (index == scene->text.grid.rows)
		return;
	if (!(scene->text.fixed & BIT(index)))
		st7066_fix_row(scene, index);

	while (row->length <= column)
		row->chars[row->length++] = ' ';
	row->chars[column] = st7066_char_of(scene, code);
	while (row->length && row->chars[row->length - 1] == ' ')
		row->length--;
}

/* Return how many columns the kernel's charlcd takes a row of DDRAM to have. */
static unsigned int st7066_reach(const struct st7920_scene *scene)
{
	return scene->text.grid.rows > 2 ? scene->text.grid.columns : ST7066_ROW_BYTES;
}

static void st7066_seek(struct st7066_charlcd *lcd, const struct st7920_scene *scene,
			unsigned long x)
{
	lcd->counter = st7066_row_start(scene, lcd->y % scene->text.grid.rows) +
		       min(x, st7066_reach(scene) - 1UL);
}

static void st7066_go(struct st7066_charlcd *lcd, const struct st7920_scene *scene, unsigned long x,
		      unsigned long y)
{
	lcd->x = x;
	lcd->y = y;
	lcd->moved = true;
	st7066_seek(lcd, scene, x);
}

/* A row does not wrap: the cursor stays on its last cell. */
static void st7066_print(struct st7066_charlcd *lcd, struct st7920_scene *scene, u8 code)
{
	if (lcd->x >= scene->text.grid.columns)
		return;

	st7066_store(lcd, scene, code);
	if (++lcd->x == scene->text.grid.columns)
		st7066_seek(lcd, scene, lcd->x - 1);
}

static void st7066_left(struct st7066_charlcd *lcd, const struct st7920_scene *scene)
{
	if (!lcd->x)
		return;

	st7066_move(lcd, scene, lcd->x < st7066_reach(scene) ? -1 : 0);
	lcd->x--;
}

static void st7066_right(struct st7066_charlcd *lcd, const struct st7920_scene *scene)
{
	if (lcd->x >= scene->text.grid.columns)
		return;

	lcd->x++;
	st7066_move(lcd, scene, lcd->x < st7066_reach(scene) ? 1 : 0);
}

static void st7066_blank_rest(struct st7066_charlcd *lcd, struct st7920_scene *scene)
{
	unsigned long x;

	for (x = lcd->x; x < scene->text.grid.columns; x++)
		st7066_store(lcd, scene, ' ');
}

static void st7066_blank_to_end(struct st7066_charlcd *lcd, struct st7920_scene *scene)
{
	unsigned long x = lcd->x, y = lcd->y, row;

	st7066_blank_rest(lcd, scene);
	for (row = y % scene->text.grid.rows + 1; row < scene->text.grid.rows; row++) {
		st7066_go(lcd, scene, 0, row);
		st7066_blank_rest(lcd, scene);
	}
	st7066_go(lcd, scene, x, y);
}

/* Clear the text, the display shift and the address counter, as Display Clear does. */
static void st7066_clear(struct st7066_charlcd *lcd, struct st7920_scene *scene)
{
	st7920_text_reset(&scene->text, scene->text.grid.columns, scene->text.grid.rows);
	scene->shift = 0;
	lcd->counter = 0;
	lcd->moved = true;
}

/*
 * Move the cursor to the column "xN" and the row "yN" in @text, which ends with a semicolon. Either
 * may be missing or repeated. Do nothing if @text holds anything else.
 */
static void st7066_obey_move(struct st7066_charlcd *lcd, const struct st7920_scene *scene,
			     const char *text)
{
	unsigned long x = lcd->x, y = lcd->y, *number;

	while (*text != ';') {
		if ((*text != 'x' && *text != 'y') || text[1] < '0' || text[1] > '9')
			return;

		number = *text++ == 'x' ? &x : &y;
		for (*number = 0; *text >= '0' && *text <= '9'; text++)
			*number = *number * 10 + *text - '0';
	}

	st7066_go(lcd, scene, x, y);
}

/*
 * Define a glyph from its number and pairs of hex digits. Any other character takes the place of a
 * digit, but adds no bits.
 */
static void st7066_obey_glyph(struct st7066_charlcd *lcd, struct st7920_scene *scene,
			      const char *text)
{
	unsigned int i, row = 0, glyph = (u8)*text++ - '0';
	int digit, value = 0;

	if (glyph >= ST7066_GLYPHS)
		return;

	for (i = 0; text[i] && row < 8; i++) {
		digit = hex_to_bin(text[i]);
		if (digit < 0)
			continue;

		value |= i % 2 ? digit : digit << 4;
		if (i % 2) {
			scene->glyphs[glyph][row++] = value & 0x1f;
			value = 0;
		}
	}

	st7066_seek(lcd, scene, lcd->x);
}

static void st7066_set_cursor(struct st7920_scene *scene, unsigned int kind, bool on)
{
	scene->text.cursor = on ? scene->text.cursor | kind : scene->text.cursor & ~kind;
}

/* Handle the text after "ESC [ L" so far. Returns true if the sequence is complete. */
static bool st7066_obey_special(struct st7066_charlcd *lcd, struct st7920_scene *scene,
				const char *text)
{
	switch (*text) {
	case 'D':
	case 'd':
		scene->display_off = *text == 'd';
		break;
	case 'C':
	case 'c':
		st7066_set_cursor(scene, ST7920_CURSOR_UNDERLINE, *text == 'C');
		break;
	case 'B':
	case 'b':
		st7066_set_cursor(scene, ST7920_CURSOR_BLINK, *text == 'B');
		break;
	case '+':
	case '-':
		scene->dark = *text == '-';
		break;
	case '*':
		lcd->flash = true;
		break;
	case 'N':
	case 'n':
		scene->odd_rows_off = *text == 'n';
		break;
	case 'F':	/* Ignore the choice of the 5x10 font, which few displays can show. */
	case 'f':
		break;
	case 'l':
		st7066_left(lcd, scene);
		break;
	case 'r':
		st7066_right(lcd, scene);
		break;
	case 'L':
	case 'R':
		scene->shift =
			(scene->shift + (*text == 'L' ? 1 : scene->shifts - 1)) % scene->shifts;
		break;
	case 'k':
		st7066_blank_rest(lcd, scene);
		st7066_seek(lcd, scene, lcd->x);
		break;
	case 'I':
		st7066_clear(lcd, scene);
		scene->text.cursor = ST7920_CURSOR_BOTH;
		scene->display_off = false;
		scene->odd_rows_off = false;
		scene->dark = true;
		break;
	case 'G':
		if (!strchr(text, ';'))
			return false;
		st7066_obey_glyph(lcd, scene, text + 1);
		break;
	case 'x':
	case 'y':
		if (lcd->escape[lcd->len - 1] != ';')
			return false;
		st7066_obey_move(lcd, scene, text);
		break;
	default:
		return false;
	}

	return true;
}

/* Handle the text after "ESC [" so far, up to @byte. Returns true if the sequence is complete. */
static bool st7066_obey_control(struct st7066_charlcd *lcd, struct st7920_scene *scene,
				const char *text, u8 byte)
{
	if (!strcmp(text, "2J"))
		st7066_clear(lcd, scene);
	if (!strcmp(text, "2J") || !strcmp(text, "H"))
		st7066_go(lcd, scene, 0, 0);
	if (!strcmp(text, "J"))
		st7066_blank_to_end(lcd, scene);
	if (byte == ESC)
		lcd->len = 0;

	return byte >= '@' && byte <= '~';
}

/*
 * Add a byte to an escape sequence. A sequence that is neither charlcd's nor a standard terminal's
 * swallows the bytes after it, up to a maximum length or a newline.
 */
static void st7066_take_escaped(struct st7066_charlcd *lcd, struct st7920_scene *scene, u8 byte)
{
	char *escape = lcd->escape;

	if (lcd->len < ST7066_ESCAPE_BYTES)
		escape[lcd->len++] = (char)byte;
	escape[lcd->len] = '\0';

	if (lcd->len == 1)
		return;

	if (*escape == '[' && escape[1] != 'L')
		lcd->escaped = !st7066_obey_control(lcd, scene, escape + 1, byte);
	else if (*escape == '[' && st7066_obey_special(lcd, scene, escape + 2))
		lcd->escaped = false;
	else	/* Programs send "ESC ( B" when they reset a terminal's colours. */
		lcd->escaped = *escape != '(' && lcd->len < ST7066_ESCAPE_BYTES;
}

static void st7066_take(struct st7066_charlcd *lcd, struct st7920_scene *scene, u8 byte)
{
	/* Ignore the byte SI after "ESC [ m": programs send both to reset a console's colours. */
	bool ends_colour = byte == SI && lcd->len == 2 && !strcmp(lcd->escape, "[m");

	lcd->escaped = byte == ESC;
	lcd->len = 0;
	if (ends_colour)
		return;

	switch (byte) {
	case ESC:
		break;
	case '\b':
		st7066_left(lcd, scene);
		st7066_print(lcd, scene, ' ');
		st7066_left(lcd, scene);
		break;
	case '\f':
		st7066_clear(lcd, scene);
		st7066_go(lcd, scene, 0, 0);
		break;
	case '\n':
		st7066_blank_rest(lcd, scene);
		st7066_go(lcd, scene, 0, (lcd->y + 1) % scene->text.grid.rows);
		break;
	case '\r':
		st7066_go(lcd, scene, 0, lcd->y);
		break;
	default:
		st7066_print(lcd, scene, byte == '\t' ? ' ' : byte);
	}
}

void st7066_charlcd_write(struct st7066_charlcd *lcd, struct st7920_scene *scene, const u8 *bytes,
			  size_t len)
{
	struct st7920_text *text = &scene->text;
	unsigned int column, row;

	/* Clear the screen before the first write, as the kernel's charlcd does. */
	if (!lcd->begun)
		st7066_take(lcd, scene, '\f');

	/* Move to the screen's cursor position, which may have been changed through sysfs. */
	row = st7066_locate(scene, lcd->counter, &column);
	if (row < text->grid.rows && (row != text->cursor_row || column != text->cursor_column))
		st7066_go(lcd, scene, text->cursor_column, text->cursor_row);

	lcd->moved = !lcd->begun;
	lcd->begun = true;
	for (; len--; bytes++) {
		if (lcd->escaped && *bytes != '\n')
			st7066_take_escaped(lcd, scene, *bytes);
		else
			st7066_take(lcd, scene, *bytes);
	}

	row = st7066_locate(scene, lcd->counter, &column);
	if (row < text->grid.rows) {
		text->cursor_row = row;
		text->cursor_column = column;
	}

	/* Make text appended through sysfs start on the cursor's row, or the next if mid-row. */
	if (lcd->moved) {
		st7920_page_start(&text->page, text->grid.columns, text->grid.rows);
		text->page.changed = 0;
		text->page.pen.row = lcd->y % text->grid.rows + !!lcd->x;
	}

	/* Keep the display lit even if it is blank, as a program that clears it expects. */
	text->awake = true;
}
