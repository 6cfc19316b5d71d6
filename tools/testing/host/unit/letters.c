// SPDX-License-Identifier: GPL-2.0-only
/* The font parser on a real font, and the tables of letters against Unicode's own data. */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <wctype.h>

#include "properties.h"
#include "screen/charset/charset.h"
#include "screen/charset/accents.h"
#include "unit.h"

#define UNICODE_DATA	"/usr/share/unicode/UnicodeData.txt"

/* Japanese has no stand-ins in ASCII. */
#define FIRST_KANA	0x3040

static char psf[1 << 15];
static size_t psf_size;

const struct st7920_font *small_font(void)
{
	static const struct st7920_font *font;
	const char *fault;
	FILE *file;

	if (font)
		return font;

	file = fopen(FONTS "/5x8.psf", "r");
	if (!file)
		err(1, FONTS "/5x8.psf");
	psf_size = fread(psf, 1, sizeof(psf), file);
	fclose(file);

	font = st7920_font_parse((const u8 *)psf, psf_size, 5, 8, &fault);
	if (!font)
		errx(1, "5x8.psf: %s", fault);

	return font;
}

const char *damaged_fonts_are_refused_or_safe(void)
{
	static char copy[sizeof(psf)];
	const char *fault;

	small_font();
	if (st7920_font_parse((const u8 *)psf, below(psf_size), 5, 8, &fault))
		return "a font that is cut anywhere is refused";

	memcpy(copy, psf, psf_size);
	for (unsigned int i = 1 + below(3); i; i--)
		copy[below(2) ? below(32) : psf_size - 1 - below(4000)] = (char)below(256);

	return check_font(1, copy, psf_size);
}

const char *accents_compose_as_unicode_says(void)
{
	FILE *data = fopen(UNICODE_DATA, "r");
	char line[512];
	int count = 0;

	if (!data)
		err(1, UNICODE_DATA);

	while (fgets(line, sizeof(line), data)) {
		char *fields[6], *rest = line;
		unsigned long c, base, mark;

		for (int i = 0; i < 6; i++)
			fields[i] = strsep(&rest, ";");

		c = strtoul(fields[0], NULL, 16);
		base = strtoul(fields[5], &rest, 16);
		mark = strtoul(rest, NULL, 16);
		if (!mark || *fields[2] != 'L' ||
		    !(c < 0x530 || (c >= 0x1e00 && c < 0x2000) || (c >= 0x3040 && c < 0x3100)))
			continue;

		count += st7920_combine(base, mark) == c ? 1 : -10000;
	}
	fclose(data);

	return count > 700 ? NULL : "each letter and mark give the letter that has both";
}

const char *each_letter_of_the_small_font_has_a_stand_in(void)
{
	for (u32 c = 0; c <= 0xffff; c++) {
		u32 plain = c;

		for (int steps = 0; plain && !st7066_rom_code(ST7066_ASCII, plain); steps++) {
			if (steps == 8)
				return "stand-ins come to an end";
			plain = st7920_fallback(plain);
		}

		if (!plain && st7920_is_letter(c) && iswalpha(c) && (c < 0x2b0 || c > 0x37a) &&
		    c < FIRST_KANA &&
		    st7920_font_glyph(small_font(), c)) {
			printf("# U+%04X\n", c);
			return "each letter has a stand-in that all ROMs have";
		}
	}

	return NULL;
}

const char *no_stand_in_is_another_letter_of_its_alphabet(void)
{
	static const u16 * const alphabets[] = {
		u"АБВГҐДЂЕЄЖЗИІЙЈКЛЉМНЊОПРСТЋУФХЦЧЏШЩЪЫЭЮЯабвгґдђеєжзиійјклљмнњопрстћуфхцчџшщъыэюя",
		u"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρστυφχψω",
	};

	for (int i = 0; i < 2; i++) {
		for (const u16 *c = alphabets[i]; *c; c++) {
			u16 plain = *c;

			while (plain >= 0x80)
				plain = st7920_fallback(plain);

			/* No language has both the short i and je. */
			for (const u16 *other = alphabets[i]; *other; other++) {
				if (st7920_lookalike(*other) == plain &&
				    towlower(*other) != towlower(*c) &&
				    (towlower(*c) != u'й' || towlower(*other) != u'ј')) {
					printf("# U+%04X looks like U+%04X\n", *c, *other);
					return "no stand-in looks like another letter";
				}
			}
		}
	}

	return NULL;
}
