// SPDX-License-Identifier: GPL-2.0-only
/* Text in the user's own language, on both kinds of panel. */

#include <string.h>

#include "test.h"

#define ROMS	"gpio8-20x4?(-@(a02|cyrillic|ascii))"

static const char * const phrases[] = {
	"Żółć gęślą", "Não há pão", "Smørrebrød på ø",
	"Şişli, Iğdır", "Tiếng Việt",
	"Погода: снег", "Θερμοκρασία", "ÄÖÜ été 5 € £",
	"C:\\tmp ~", "Příliš žluťoučký",
	"Їжак, ґанок", "▁▂▃▄▅▆▇█",
};

/* Both cases of each alphabet, in whole. */
static const char16_t alphabets[][2] = {
	{ u'À', u'ſ' }, { u'Ơ', u'ơ' }, { u'Ư', u'ư' }, { u'Ș', u'ț' }, { u'Ạ', u'ỹ' },
	{ u'Ά', u'Ά' }, { u'Έ', u'Ί' }, { u'Ύ', u'Ρ' }, { u'Σ', u'ώ' },
	{ u'Ё', u'Ќ' }, { u'Ў', u'я' }, { u'ё', u'ќ' }, { u'ў', u'џ' }, { u'Ґ', u'ґ' },
};

static bool cell_is(const struct glass *glass, int cell, char32_t c, bool small)
{
	int left = cell % panel->columns * LCD_CELL_WIDTH;
	int top = cell / panel->columns * LCD_CELL_HEIGHT;

	for (int y = 0; y < LCD_CELL_HEIGHT; y++) {
		unsigned int dots = small ? small_glyph(c)[y] >> 3 : rom_get()->cell[c][y];

		for (int x = 0; x < LCD_CELL_WIDTH; x++)
			if (glass->dot[top + y][left + x] != (dots >> (4 - x) & 1))
				return false;
	}

	return true;
}

/* On a character LCD: as its own glyph from the ROM or the font, or as one that is drawn alike. */
static bool cell_reads(const struct glass *glass, int cell, char32_t c)
{
	static const char16_t * const alike[] = {
		u"AАΑ", u"BВΒ", u"CС", u"EЕΕ", u"HНΗ", u"IІΙ", u"JЈ",
		u"KКΚ", u"MМΜ", u"NΝ", u"OОΟ", u"PРΡ", u"SЅ", u"TТΤ",
		u"XХΧ", u"YΥ", u"ZΖ", u"aа", u"bЬ", u"cс", u"eе",
		u"iі", u"jј", u"oоο", u"pр", u"sѕ", u"xх", u"yу",
		u"ËЁ", u"ëё", u"ÏЇΪ", u"ïї", u"ГΓ", u"ПΠ", u"ФΦ",
		u"кκĸ", u"µμ", u"ßβ", u"Θθ", u"ÐĐ",
	};

	for (size_t i = 0; i < ARRAY_SIZE(alike); i++)
		for (const char16_t *twin = alike[i]; *twin; twin++)
			for (const char16_t *other = alike[i]; *twin == c && *other; other++)
				if (cell_is(glass, cell, *other, false))
					return true;

	return cell_is(glass, cell, c, false) || (small_glyph(c) && cell_is(glass, cell, c, true));
}

static void expect_to_read(const char *written, const char *shown)
{
	struct glass glass;

	set("text", written);
	CHECK(!strcmp(get("text"), format("%s\n", shown)), "'%s' reads back as '%s'", written,
	      get("text"));
	if (panel->graphics) {
		expect(glass_of_text(shown));
		return;
	}

	settle();
	look(&glass);
	for (int cell = 0; *shown; cell++)
		CHECK(cell_reads(&glass, cell, next_character(&shown)), "cell %d of '%s' is wrong",
		      cell, written);
}

TEST(phrases_read_as_written, MAIN "|gpio4-160x32|spi-128x64-@(rot180|big5)|" ROMS, BOUND)
{
	for (size_t i = 0; i < ARRAY_SIZE(phrases); i++)
		expect_to_read(phrases[i], phrases[i]);
}

TEST(whole_alphabets_read_as_written, MAIN "|" ROMS, BOUND)
{
	for (size_t i = 0; i < ARRAY_SIZE(alphabets); i++) {
		for (char32_t c = alphabets[i][0]; c <= alphabets[i][1];) {
			char text[64] = "";

			for (int n = panel->graphics ? 16 : 8; n && c <= alphabets[i][1]; n--)
				strcat(text, utf8_of(c++));
			expect_to_read(text, text);
		}
	}
}

TEST(accents_that_come_apart_are_composed, MAIN "|gpio8-20x4", BOUND)
{
	expect_to_read("Z\u0307o\u0301łc\u0301 и\u0306 α\u0301", "Żółć й ά");
	expect_to_read("Vie\u0323\u0302t Viê\u0323t u\u031b\u0303", "Việt Việt ữ");
	if (panel->graphics)
		expect_to_read("\u1112\u1161\u11ab\u1100\u1173\u11afか\u3099", "한글が");
}

TEST(east_asian_text, MAIN "|spi-128x64-@(rot180|big5|nocharset)", BOUND)
{
	const char *text = "감사합니다\nありがとう\n溫度\n温度 21°";

	expect_to_read(text, text);

	/* What is drawn needs no even column. */
	expect_to_read("a감 사", "a감 사");
}

static bool ddram_has_row(int row)
{
	static const int starts[] = { 0, 32, 16, 48 };

	return memcmp(state()->chip.ddram + starts[row], "                ", 16);
}

/* The virtual ROMs are in the same typeface as the fonts, so this looks at where the text is. */
TEST(a_drawn_letter_has_its_whole_row_drawn, MAIN, BOUND)
{
	set("text", "café\n21.5°C\n溫度\n温度");
	expect(glass_of_text("café\n21.5°C\n溫度\n温度"));
	ASSERT(!ddram_has_row(0) && ddram_has_row(1) && !ddram_has_row(2) && ddram_has_row(3));

	/* Also the Chinese that a marquee has yet to bring in. */
	unbind_panel();
	bind_panel();
	set("scroll_step_ms", "50");
	set("line0", "é123456789abcdef中文");
	for (int i = 0; i < 100; i++, sleep_ns(10 * MS))
		ASSERT(i < 10 || !ddram_has_row(0));
}

TEST(raw_codes_reach_the_rom, MAIN "|gpio8-20x4", BOUND)
{
	set("text", panel->graphics ? "\ue141\ue11a" : "\ue141\ue17e");
	expect(glass_of_text("A→"));
	ASSERT(!strncmp(get("text"), "\ue141", 3));
}

TEST(the_same_letters_again_send_nothing, MAIN "|gpio4-20x4", BOUND)
{
	set("text", "Żółć 1\nПогода");
	quiet();
	set("text", "Żółć 1\nПогода");
	ASSERT(settle() == 0);
	if (panel->graphics)
		return;

	/* A glyph stays loaded while nothing else needs its slot. */
	set("text", "plain");
	settle();
	set("text", "Żlain");
	ASSERT(settle() == 2);
}

TEST(a_bar_graph_moves_without_a_wrong_frame, MAIN "|gpio4-20x4", BOUND)
{
	static const char16_t bars[] = u"▁▂▃▄▅▆▇█";
	struct glass before, after;

	set("line0", "▁");
	quiet();
	for (int step = 0; step < 20; step++) {
		char text[64] = "";

		for (int i = 0; i < 1 + step % 16; i++)
			strcat(text, utf8_of(bars[random_below(8)]));
		if (step % 5 == 4)
			stpcpy(text, step % 2 ? "███▌" : "█████▌");

		look(&before);
		after = *glass_of_text(text);
		set("line0", text);
		watch(&before, &after, 20 * MS);
		expect(&after);
	}
}

TEST(the_rarest_letters_give_way, "gpio[48]-20x4", BOUND)
{
	define_glyph(0);
	define_glyph(5);
	set("text", "\ue000\ue005 ąąććęęłłńńśś\nźż ế ж θ €");
	expect(glass_of_text("\ue000\ue005 ąąććęęłłńńśś\nzz e * Θ E"));
	ASSERT(!strcmp(get("text"), "\ue000\ue005 ąąććęęłłńńśś\nźż ế ж θ €\n"));

	/* A slot that the user takes, or gives back. */
	set("text", "ąąććęęłłńńś");
	define_glyph(3);
	expect(glass_of_text("ąąććęęłłńńs"));
	set("glyph0", "0 0 0 0 0 0 0 0");
	expect(glass_of_text("ąąććęęłłńńś"));
	set("line1", "\ue003\ue005");
	expect(glass_of_text("ąąććęęłłńńś\n\ue003\ue005"));
}

TEST(loaded_letters_are_repaired, "gpio4-20x4", BOUND)
{
	set("text", "Żółć gęślą");
	expect(glass_of_text("Żółć gęślą"));
	sim("scramble 300");
	set("refresh", "1");
	expect(glass_of_text("Żółć gęślą"));
}
