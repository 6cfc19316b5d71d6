// SPDX-License-Identifier: GPL-2.0-only
/* Tells what the glass shows, from its dots alone, as someone who looks at it would. */

#include <stdio.h>
#include <string.h>

#include "glass.h"

/* Returns the first character of the font that has the dots of one or two cells, or 0. */
static unsigned int recognise(const struct glass *glass, int left, int top, bool wide)
{
	const struct rom *rom = rom_get();
	uint16_t rows[CELL_HEIGHT] = { 0 };

	for (int y = 0; y < CELL_HEIGHT; y++)
		for (int x = 0; x < (wide ? 16 : 8) && left + x < glass->width; x++)
			rows[y] |= glass->dot[top + y][left + x] << (15 - x);

	/* Phonetics, between Latin and Greek, has twins of Cyrillic letters. */
	for (unsigned int c = ' '; c <= 0xffff; c = c == 0x17f ? 0x370 : c + 1)
		if (rom->wide[c] == wide && !memcmp(rom->glyph[c], rows, sizeof(rows)))
			return c;

	return 0;
}

/* On a character LCD: the first character of any ROM that has the dots of a cell, or 0. */
static unsigned int recognise_cell(const struct glass *glass, int left, int top)
{
	const struct rom *rom = rom_get();
	uint8_t rows[LCD_CELL_HEIGHT] = { 0 };

	for (int y = 0; y < LCD_CELL_HEIGHT; y++)
		for (int x = 0; x < LCD_CELL_WIDTH; x++)
			rows[y] = rows[y] << 1 | glass->dot[top + y][left + x];

	for (int i = 0; i < SIM_ROMS * 256; i++) {
		unsigned int c = rom->character_lcd[i / 256][i % 256];

		if (c && !memcmp(rom->cell[c], rows, sizeof(rows)))
			return c;
	}

	return 0;
}

void glass_print_text(const struct glass *glass)
{
	bool characters = glass->cell_width == LCD_CELL_WIDTH;

	for (int y = 0; y < glass->height; y += glass->cell_height) {
		for (int x = 0; x + glass->cell_width <= glass->width; x += glass->cell_width) {
			unsigned int c = characters ? recognise_cell(glass, x, y) :
						      recognise(glass, x, y, false);

			if (!c && !characters) {
				c = recognise(glass, x, y, true);
				x += c ? CELL_WIDTH : 0;
			}

			if (c < 0x80)
				putchar(c ? (int)c : '?');
			else if (c < 0x800)
				printf("%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));
			else
				printf("%c%c%c", 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f),
				       0x80 | (c & 0x3f));
		}
		putchar('\n');
	}
}

void glass_print_blocks(const struct glass *glass)
{
	for (int y = 0; y < glass->height; y += 8) {
		for (int x = 0; x + 4 <= glass->width; x += 4) {
			int dots = 0;

			for (int i = 0; i < 4 * 8; i++)
				dots += glass->dot[y + i / 4][x + i % 4];
			fputs(!dots ? " " : dots == 4 * 8 ? "█" : "?", stdout);
		}
		putchar('\n');
	}
}
