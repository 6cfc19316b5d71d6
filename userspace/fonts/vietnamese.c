// SPDX-License-Identifier: GPL-2.0-only
/* The 5x8 font lacks most of Vietnamese, so this puts tone marks on the vowels that it has. */

#include <string.h>
#include <wchar.h>
#include <wctype.h>

#include "font.h"

/*
 * From U+1EA0 on, Unicode has the Vietnamese vowels with tone marks, each as a capital and then in
 * lower case. vowels[] and tones[] give the base letter and the tone mark of each such pair.
 */
#define FIRST	0x1ea0
static const wchar_t vowels[] =
	L"AAÂÂÂÂÂĂĂĂĂĂEEEÊÊÊÊÊIIOOÔÔÔÔÔƠƠƠƠƠUUƯƯƯƯƯYYYY";
static const char tones[] = ".?'`?~.'`?~..?~'`?~.?..?'`?~.'`?~..?'`?~.`.?~";

/*
 * The top two pixel rows of a glyph, for the tone marks ' ` ? and ~. alone[] has each mark by
 * itself, and beside[] has it squeezed in to the right of a circumflex or breve.
 */
static const unsigned char alone[][2] = {
	{ 0x20, 0x40 }, { 0x40, 0x20 }, { 0x60, 0x20 }, { 0x50, 0xa0 },
};

static const unsigned char beside[][2] = {
	{ 0x08, 0x10 }, { 0x10, 0x08 }, { 0x18, 0x08 }, { 0x18, 0x00 },
};

static void add_tone_above(unsigned char *dots, wint_t vowel, char tone)
{
	const char *order = "'`?~";
	size_t index = strchr(order, tone) - order;
	bool breve = towupper(vowel) == L'Ă';

	if (breve || wcschr(L"ÂÊÔ", (wchar_t)towupper(vowel))) {
		dots[0] = (breve ? 0xa0 : 0x40) | beside[index][0];
		dots[1] = (breve ? 0x40 : 0xa0) | beside[index][1];
		return;
	}

	/* Make a capital one pixel shorter, to free the top two rows for the tone mark. */
	if (iswupper(vowel))
		memmove(dots + 2, dots + 1, 4);
	memcpy(dots, alone[index], 2);
}

void add_vietnamese(struct font *font)
{
	for (size_t i = 0; i < 2 * strlen(tones); i++) {
		wint_t vowel = i % 2 ? towlower(vowels[i / 2]) : (wint_t)vowels[i / 2];
		unsigned char *dots = font->dots[FIRST + i];

		if (font->has[FIRST + i] || !font->has[vowel])
			continue;

		font->has[FIRST + i] = true;
		memcpy(dots, font->dots[vowel], sizeof(font->dots[0]));
		if (tones[i / 2] == '.')
			dots[7] |= vowel == 'y' ? 0x08 : 0x20;
		else
			add_tone_above(dots, vowel, tones[i / 2]);
	}
}
