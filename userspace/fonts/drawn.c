// SPDX-License-Identifier: GPL-2.0-only
/* Reads the characters that are drawn in 5x8.txt. */

#include <err.h>
#include <stdio.h>
#include <wchar.h>

#include "font.h"

#define LINE	128
#define MARGIN	2
#define WIDTH	5
#define HEIGHT	8

static void read_block(struct font *font, const wchar_t *names, FILE *file, const char *path)
{
	wchar_t line[LINE];

	for (int y = 0; y < HEIGHT; y++) {
		size_t at = MARGIN;

		if (!fgetws(line, LINE, file))
			errx(1, "%s ends within a block", path);

		for (const wchar_t *c = names; *c; c++) {
			if (*c <= L' ')
				continue;
			if (*c >= CHARACTERS || at + WIDTH > wcslen(line))
				errx(1, "%s: %lc cannot be read", path, (wint_t)*c);

			font->has[*c] = true;
			font->dots[*c][y] = 0;
			for (int x = 0; x < WIDTH; x++)
				font->dots[*c][y] |= (line[at + x] == L'#') << (7 - x);
			at += WIDTH + 1;
		}
	}
}

void add_drawn(struct font *font, const char *path)
{
	FILE *file = fopen(path, "r");
	wchar_t line[LINE];

	if (!file)
		err(1, "%s", path);

	while (fgetws(line, LINE, file))
		if (*line == L'>')
			read_block(font, line + 1, file, path);
	fclose(file);
}
