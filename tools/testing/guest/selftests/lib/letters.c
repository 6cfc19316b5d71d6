// SPDX-License-Identifier: GPL-2.0-only
/* Works out how text should look, with none of the driver's tables or code. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "letters.h"

static uint16_t glyphs[8][16];
static bool no_fonts;

void hide_fonts(void)
{
	ASSERT(!rename(FONTS, FONTS ".hidden"));
	no_fonts = true;
}

void restore_fonts(void)
{
	if (exists(FONTS ".hidden"))
		run("rm -rf " FONTS " && mv " FONTS ".hidden " FONTS);
	no_fonts = false;
}

void define_glyph(int number)
{
	char text[128] = "";

	for (int row = 0; row < (panel->graphics ? 16 : 8); row++) {
		glyphs[number][row] = random_below(panel->graphics ? 1 << 16 : 1 << 5);
		sprintf(text + strlen(text), "%x ", glyphs[number][row]);
	}
	set(format("glyph%d", number), text);
}

/* A static C library has no UTF-8 locale. */
char32_t next_character(const char **text)
{
	char32_t c = (unsigned char)*(*text)++;

	if (c >= 0x80)
		c &= c >= 0xe0 ? 0x0f : 0x1f;
	while ((**text & 0xc0) == 0x80)
		c = c << 6 | (*(*text)++ & 0x3f);

	return c;
}

const char *utf8_of(char32_t c)
{
	if (c < 0x800)
		return c < 0x80 ? format("%c", c) :
				  format("%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));

	return format("%c%c%c", 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f), 0x80 | (c & 0x3f));
}

const unsigned char *small_glyph(char32_t c)
{
	static const unsigned char *found[0x10000];
	static unsigned char file[1 << 15];

	if (!*file) {
		int fd = open(FONTS "/5x8.psf", O_RDONLY);
		size_t count;

		ASSERT(read(fd, file, sizeof(file) - 1) > 32);
		close(fd);

		count = file[16] | file[17] << 8;
		for (size_t i = 0, at = 32 + 8 * count; i < count; i++) {
			const char *entry = (const char *)file + at;

			found[next_character(&entry)] = file + 32 + 8 * i;
			at = entry + 1 - (const char *)file;
		}
	}

	return found[c];
}

static int index_of(const char16_t *characters, int count, char32_t c)
{
	while (count-- && characters[count] != c)
		;

	return count;
}

static unsigned int font_row(int index, int row)
{
	static unsigned char font[256][16];

	if (!font['A'][8]) {
		int fd = open(SIM_PATH "/font", O_RDONLY);

		ASSERT(read(fd, font, sizeof(font)) == sizeof(font));
		close(fd);
	}

	return font[index][row] << 8;
}

/* One row of a character, the leftmost dot on top, and how many dots it has. */
static unsigned int character_row(char32_t c, int row, bool drawn_whole, int *width)
{
	static const char16_t cp437[8][16] = {
		u"ÇüéâäàåçêëèïîìÄÅ",
		u"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
		u"áíóúñÑªº¿⌐¬½¼¡«»",
		u"░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
		u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧",
		u"╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀",
		u"αßΓπΣσµτΦΘΩδ∞φε∩",
		u"≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
	};
	const struct rom *rom = rom_get();
	int in_rom = index_of(rom->half_width, 128, c);
	int in_font = index_of((const char16_t *)cp437, 128, c);

	*width = panel->cell_width;
	if (!panel->graphics && c >= 0xe000 && c < 0xe008)
		return glyphs[c - 0xe000][row] << 11;
	if (!panel->graphics && c != 0xfffd && index_of(rom->character_lcd[SIM_A00], 256, c) < 0)
		return small_glyph(c)[row] << 8;
	if (!panel->graphics)
		return rom->cell[c == 0xfffd ? u'█' : c][row] << 11;
	if (c == 0xfffd)
		return ~(panel->rotation == 180 && !drawn_whole ? font_row('?', row) :
								  rom->glyph['?'][row]);
	if (!no_fonts && !rom->wide[c] && c < 0xe000 && (c >= 0x80 || drawn_whole))
		return rom->glyph[c][row];
	if (in_rom >= 0)
		return panel->rotation == 180 ? font_row(in_rom, row) : rom->glyph[c][row];
	if (in_font >= 0)
		return font_row(128 + in_font, row);

	*width = 16;

	return c >= 0xe000 && c < 0xe004 ? glyphs[c - 0xe000][row] : rom->glyph[c][row];
}

unsigned char *text_dot(struct glass *glass, int x, int y)
{
	if (panel->rotation == 180)
		return &glass->dot[glass->height - 1 - y][glass->width - 1 - x];

	return &glass->dot[y][x];
}

/* This shows only upside down, where ASCII is otherwise in the kernel's font. */
static bool has_drawn_letter(const char *line)
{
	while (*line && *line != '\n') {
		char32_t c = next_character(&line);

		if (!no_fonts && ((c >= 0xc0 && c < 0x2000) || (c >= 0x3040 && c < 0xe000)))
			return true;
	}

	return false;
}

void glass_write(struct glass *glass, int row, const char *text)
{
	int x = 0, width = 0;
	bool whole = false;
	char32_t c;

	for (; *text; x = c == '\n' ? 0 : x + width) {
		whole = x ? whole : has_drawn_letter(text);
		c = next_character(&text);
		row += c == '\n';

		for (int y = 0; c != '\n' && y < panel->cell_height; y++) {
			unsigned int dots = character_row(c, y, whole, &width);

			CHECK(row < panel->rows && x + width <= glass->width,
			      "the text does not fit");
			for (int i = 0; i < width; i++, dots <<= 1)
				*text_dot(glass, x + i, row * panel->cell_height + y) ^=
					dots >> 15 & 1;
		}
	}
}

void glass_write_small(struct glass *glass, int row, const char *text)
{
	for (int x = 0; *text; x += 5) {
		char32_t c = next_character(&text);

		if (c == '\n') {
			row++;
			x = -5;
			continue;
		}

		for (int i = 0; i < 5 * 8; i++)
			*text_dot(glass, x + i % 5, row * 8 + i / 5) ^=
				(small_glyph(c == 0xfffd ? '?' : c)[i / 5] >> (7 - i % 5) & 1) ^
				(c == 0xfffd);
	}
}

void glass_fill_row(struct glass *glass, int row, int dot)
{
	for (int y = 0; y < panel->cell_height; y++)
		for (int x = 0; x < glass->width; x++)
			*text_dot(glass, x, row * panel->cell_height + y) = dot;
}

struct glass *glass_of_text(const char *text)
{
	static struct glass glass;

	glass_clear(&glass);
	glass_write(&glass, 0, text);

	return &glass;
}
