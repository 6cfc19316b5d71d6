// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the virtual panel's ROMs from GNU Unifont and the C library's iconv,
 * and so owes nothing to the kernel's tables.
 *
 * Usage: mkrom < unifont.hex > rom.bin
 */

#include <err.h>
#include <iconv.h>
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
	uint16_t *a00 = rom.module[SIM_A00], *a02 = rom.module[SIM_A02];
	uint16_t *cyrillic = rom.module[SIM_CYRILLIC];

	for (int code = ' '; code < 0x7f; code++)
		for (int i = 0; i < SIM_ROMS; i++)
			rom.module[i][code] = i <= SIM_A02 || (code != '\\' && code <= 'z') ? code :
											      0;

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
