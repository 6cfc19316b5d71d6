// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a PSF2 font of those glyphs that have the given size. Each line of the
 * input is a code point, a colon and the bitmap, all in hex, as in unifont.hex.
 *
 * Usage: mkpsf 8x16|16x16|5x8|4x6 [drawn.txt] < font.hex > font.psf
 */

#include <endian.h>
#include <err.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

#include "font.h"
#include "shared/drawn_font.h"

static struct font font;

static void read_hex(size_t bytes)
{
	char line[256], digits[3] = "";

	while (fgets(line, sizeof(line), stdin)) {
		char *hex;
		unsigned long c = strtoul(line, &hex, 16);

		/*
		 * Skip glyphs of other sizes, and control and unassigned characters, for which
		 * Unifont has only placeholder boxes.
		 */
		if (*hex++ != ':' || c >= CHARACTERS || !iswprint(c) ||
		    strcspn(hex, "\r\n") != 2 * bytes)
			continue;

		font.has[c] = true;
		for (size_t i = 0; i < bytes; i++)
			font.dots[c][i] = strtoul(memcpy(digits, hex + 2 * i, 2), NULL, 16);
	}
}

static void take_drawn(const struct drawn_glyph *glyph, void *path)
{
	if (glyph->c >= CHARACTERS || glyph->width > 8)
		errx(1, "%s: %lc does not fit the font", (char *)path, (wint_t)glyph->c);

	font.has[glyph->c] = true;
	for (int y = 0; y < glyph->height; y++) {
		font.dots[glyph->c][y] = 0;
		for (int x = 0; x < glyph->width; x++)
			font.dots[glyph->c][y] |= (glyph->rows[y][x] == '#') << (7 - x);
	}
}

/* Add or replace glyphs from the text file @path, which draws them in rows of "#" and ".". */
static void add_drawn(char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	size_t size;

	if (!file || getdelim(&text, &size, '\0', file) < 0)
		err(1, "%s", path);
	if (!drawn_font_read(text, take_drawn, path))
		errx(1, "%s has a block whose rows do not match its characters", path);

	free(text);
	fclose(file);
}

static void write_psf(unsigned int width, unsigned int height, unsigned int bytes)
{
	unsigned int header[] = { 0x864ab572, 0, 32, 1, 0, bytes, height, width };

	for (int c = 0; c < CHARACTERS; c++)
		header[4] += font.has[c];
	if (!header[4])
		errx(1, "standard input has no glyphs of %ux%u", width, height);

	for (size_t i = 0; i < sizeof(header) / sizeof(*header); i++)
		header[i] = htole32(header[i]);
	fwrite(header, sizeof(header), 1, stdout);

	for (int c = 0; c < CHARACTERS; c++)
		if (font.has[c])
			fwrite(font.dots[c], bytes, 1, stdout);

	for (int c = 0; c < CHARACTERS; c++)
		if (font.has[c])
			printf("%lc%c", (wint_t)c, 0xff);
}

int main(int argc, char **argv)
{
	unsigned int width, height, bytes;
	char *end;

	if (argc < 2 || (strcmp(argv[1], "8x16") && strcmp(argv[1], "16x16") &&
			 strcmp(argv[1], "5x8") && strcmp(argv[1], "4x6")))
		errx(2, "usage: mkpsf 8x16|16x16|5x8|4x6 [drawn.txt] < font.hex > font.psf");
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(1, "the C library has no C.UTF-8 locale");

	width = strtoul(argv[1], &end, 10);
	height = strtoul(end + 1, NULL, 10);
	bytes = (width + 7) / 8 * height;

	read_hex(bytes);
	if (argc > 2)
		add_drawn(argv[2]);
	if (width == 5)
		add_vietnamese(&font);
	write_psf(width, height, bytes);

	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");

	return 0;
}
