// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the virtual panel's ROMs from GNU Unifont, X11's fixed fonts and the C
 * library's iconv, and so owes nothing to the kernel's tables.
 *
 * Usage: mkrom < unifont.hex > rom.bin
 */

#include <err.h>
#include <iconv.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

#include "rom.h"

static struct rom rom;

static void read_font(void)
{
	char line[128], digits[5] = "";

	while (fgets(line, sizeof(line), stdin)) {
		char *hex;
		unsigned long c = strtoul(line, &hex, 16);
		size_t each = strcspn(++hex, "\n") / 16;

		if (c > 0xffff || (each != 2 && each != 4))
			continue;

		rom.wide[c] = each == 4;
		for (int row = 0; row < 16; row++) {
			memset(digits, '0', 4);
			memcpy(digits, hex + row * each, each);
			rom.glyph[c][row] = strtoul(digits, NULL, 16);
		}
	}

	if (!rom.glyph['A'][8])
		errx(1, "standard input is not unifont.hex");
}

/* Merges the neighbours that differ least, until no more than @most lines are left. */
static void squeeze(uint16_t *lines, int count, int most)
{
	for (; count > most; lines[--count] = 0) {
		int best = 0;

		for (int i = 1; i + 1 < count; i++)
			if (__builtin_popcount(lines[i] ^ lines[i + 1]) <=
			    __builtin_popcount(lines[best] ^ lines[best + 1]))
				best = i;

		lines[best + 1] |= lines[best];
		memmove(lines + best, lines + best + 1, (count - best - 1) * sizeof(*lines));
	}
}

static void transpose(uint16_t *lines)
{
	uint16_t turned[16] = { 0 };

	for (int i = 0; i < 16 * 16; i++)
		turned[i % 16] |= (lines[i / 16] >> (15 - i % 16) & 1) << (15 - i / 16);
	memcpy(lines, turned, sizeof(turned));
}

/* Capitals reach from @top to @base, and get seven rows. A long tail raises its letter. */
static void set_cell(unsigned long c, const uint16_t *rows, int top, int base, int width)
{
	uint16_t lines[16] = { 0 };
	int first = 0;

	if (rows[base + 2] && !rows[top]) {
		top++;
		base++;
	}
	while (first < top && !rows[first])
		first++;

	memcpy(lines, rows + first, (base - first + 1) * sizeof(*rows));
	squeeze(lines, base - first + 1, 7);
	lines[7] = rows[base + 1];
	transpose(lines);
	squeeze(lines, width, 5);
	transpose(lines);

	for (int row = 0; row < 8; row++)
		rom.cell[c][row] = lines[row] >> 11;
}

static void read_cells(const char *name, int top, int base, const char16_t *only)
{
	uint16_t rows[16];
	unsigned long c = 0;
	char line[128];
	int row = -1;
	FILE *bdf;

	snprintf(line, sizeof(line), "zcat /usr/share/fonts/X11/misc/%s.pcf.gz | pcf2bdf", name);
	bdf = popen(line, "r");
	while (bdf && fgets(line, sizeof(line), bdf)) {
		if (!strncmp(line, "ENCODING ", 9)) {
			c = strtoul(line + 9, NULL, 10) & 0xffff;
		} else if (!strcmp(line, "BITMAP\n")) {
			memset(rows, 0, sizeof(rows));
			row = 0;
		} else if (!strcmp(line, "ENDCHAR\n")) {
			bool wanted = !only;

			for (const char16_t *each = only; each && *each; each++)
				wanted |= *each == c;
			if (wanted)
				set_cell(c, rows, top, base, 5);
			row = -1;
		} else if (row >= 0 && row < 16) {
			rows[row++] = strtoul(line, NULL, 16) << 8;
		}
	}

	if (!bdf || pclose(bdf) || !c)
		errx(1, "cannot read the font %s", name);
}

/* The letters of 6x10 have the 5x7 dots of an LCD's own. What it lacks comes from larger fonts. */
static void make_cells(void)
{
	for (unsigned long c = 0; c <= 0xffff; c++)
		set_cell(c, rom.glyph[c], 4, 13, rom.wide[c] ? 16 : 8);
	read_cells("6x13", 2, 10, NULL);
	read_cells("6x10", 1, 7, NULL);

	/* From 6x10, a stop would be a cross, and these letters would look like others. */
	read_cells("6x12", 3, 9, u".,:;·×Й");
	memcpy(rom.cell[u'･'], rom.cell[u'·'], sizeof(*rom.cell));
	read_cells("5x8", 0, 6, u"ÅÖå");
}

static void map_chinese(uint16_t *map, const char *charset, unsigned int first, unsigned int last)
{
	iconv_t cd = iconv_open("UCS-2LE", charset);

	if (cd == (iconv_t)-1)
		err(1, "iconv has no %s", charset);

	for (unsigned int code = first; code <= last; code++) {
		char bytes[] = { (char)(code >> 8), (char)code };
		char *in = bytes, *out = (char *)&map[code];
		size_t in_left = 2, out_left = 2;

		if (iconv(cd, &in, &in_left, &out, &out_left) == (size_t)-1)
			map[code] = 0;
	}

	iconv_close(cd);
}

static void map_from(uint16_t *map, const char16_t *characters)
{
	while (*characters)
		*map++ = *characters++;
}

/* A code that is left out shows as a pattern, so a driver that uses one fails. */
static void map_modules(void)
{
	uint16_t *a00 = rom.character_lcd[SIM_A00], *a02 = rom.character_lcd[SIM_A02];
	uint16_t *cyrillic = rom.character_lcd[SIM_CYRILLIC];

	for (int code = ' '; code < 0x7f; code++)
		for (int i = 0; i < SIM_ROMS; i++)
			rom.character_lcd[i][code] =
				i <= SIM_A02 || (code != '\\' && code <= 'z') ? code : 0;

	for (int code = 0xa1; code <= 0xdf; code++)
		a00[code] = 0xff61 + code - 0xa1;
	map_from(&a00[0x5c], u"¥");
	map_from(&a00[0x7e], u"→←");
	map_from(&a00[0xdf], u"°αäßεµσρg√¹jˣ¢£ñö");
	map_from(&a00[0xf0], u"pqΘ∞ΩüΣπxy千万円÷ █");

	/* Most of its upper part is Latin-1. */
	for (int code = 0xa1; code <= 0xff; code++)
		a02[code] = code;
	map_from(&a02[0x10], u"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼");
	map_from(&a02[0x7f], u"⌂БДЖЗИЙЛПУЦЧШЩЪЫЭ");
	map_from(&a02[0x90], u"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩‖");
	map_from(&a02[0xa8], u"ƒ©ª«ЮЯ®‘");
	map_from(&a02[0xb4], u"₧µ¶·ω");
	map_from(&a02[0xd8], u"Φ");

	map_from(&cyrillic[0x5c], u"¢");
	map_from(&cyrillic[0x7e], u"↵");
	map_from(&cyrillic[0xa0], u"БГЁЖЗИЙЛПУФЧШЪЫЭЮЯ");
	map_from(&cyrillic[0xb2], u"бвгёжзийклмнпт");
	map_from(&cyrillic[0xc0], u"чшъыьэюя«»„”№¿ƒ£");
	map_from(&cyrillic[0xd9], u"↑↓⇤⇥");
	map_from(&cyrillic[0xe0], u"ДЦЩдфцщ");
	map_from(&cyrillic[0xf0], u"¼⅓½¾");
	map_from(&cyrillic[0xfd], u"§¶█");
}

int main(void)
{
	read_font();
	make_cells();
	map_modules();

	for (int code = ' '; code < 0x7f; code++)
		rom.half_width[code] = code;
	map_from(&rom.half_width[0x02], u"☻♥♦♣♠•◘○◙♂♀♪♫☼►◄");
	map_from(&rom.half_width[0x12], u"↕‼¶§▬↨↑↓→←∟↔▲▼");
	map_from(&rom.half_width[0x7f], u"⌂");

	map_chinese(rom.gb2312, "GB2312", 0xa1a0, 0xf7ff);
	map_chinese(rom.big5, "BIG5", 0xa140, 0xd75f);

	if (fwrite(&rom, sizeof(rom), 1, stdout) != 1 || fflush(stdout))
		err(1, "standard output");

	return 0;
}
