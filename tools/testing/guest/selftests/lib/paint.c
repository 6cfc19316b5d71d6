// SPDX-License-Identifier: GPL-2.0-only
/* Works out the expected glass, with none of the driver's tables or code. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <uchar.h>
#include <unistd.h>

#include "paint.h"

static uint16_t glyphs[8][16];

void image_clear(struct image *image)
{
	memset(image, 0, sizeof(*image));
	image->width = panel->rotation % 180 ? panel->height : panel->width;
	image->height = panel->rotation % 180 ? panel->width : panel->height;
}

void image_noise(struct image *image)
{
	image_clear(image);
	for (int i = 0, bits = 0; i < image->width * image->height; i++, bits >>= 1) {
		if (i % 16 == 0)
			bits = (int)random_below(1 << 16);
		image->pixel[i] = bits & 1 ? WHITE : 0;
	}
}

void image_fill(struct image *image, struct box box, uint32_t colour)
{
	for (int y = box.y; y < box.y + box.height; y++)
		for (int x = box.x; x < box.x + box.width; x++)
			image->pixel[y * image->width + x] = colour;
}

void image_flip(struct image *image, struct box box)
{
	for (int y = box.y; y < box.y + box.height; y++)
		for (int x = box.x; x < box.x + box.width; x++)
			image->pixel[y * image->width + x] ^= WHITE;
}

struct box random_box(const struct image *image, int most)
{
	struct box box;

	box.width = 1 + (int)random_below(most);
	box.height = 1 + (int)random_below(most);
	box.x = (int)random_below(image->width - box.width + 1);
	box.y = (int)random_below(image->height - box.height + 1);

	return box;
}

void fb_write_rows(int fd, const struct image *image, int y, int rows)
{
	ssize_t pitch = 4L * image->width;

	ASSERT(pwrite(fd, (const char *)image->pixel + y * pitch, rows * pitch, y * pitch) ==
	       rows * pitch);
}

void fb_show(const struct image *image)
{
	int fd = open(panel->fb, O_WRONLY);

	fb_write_rows(fd, image, 0, image->height);
	close(fd);
}

uint32_t *fb_map(void)
{
	int fd = open(panel->fb, O_RDWR);
	void *map = mmap(NULL, 4UL * panel->width * panel->height, PROT_READ | PROT_WRITE,
			 MAP_SHARED, fd, 0);

	ASSERT(map != MAP_FAILED);
	close(fd);

	return map;
}

void glass_clear(struct glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	glass->width = panel->width;
	glass->height = panel->height;
}

struct glass *glass_of(const struct image *image)
{
	static struct glass glass;

	glass_clear(&glass);
	for (int y = 0; y < glass.height; y++) {
		for (int x = 0; x < glass.width; x++) {
			int u = x, v = y, width = glass.width, height = glass.height;

			/* Turn the glass counter-clockwise, a quarter at a time. */
			for (int degrees = 0; degrees < panel->rotation; degrees += 90) {
				int old_u = u, old_width = width;

				u = v;
				v = width - 1 - old_u;
				width = height;
				height = old_width;
			}
			glass.dot[y][x] = image->pixel[v * image->width + u] != 0;
		}
	}

	return &glass;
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
static unsigned int character_row(char32_t c, int row, int *width)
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

	*width = 8;
	if (!panel->graphics && c >= 0xe000 && c < 0xe008)
		return glyphs[c - 0xe000][row / 2] << 10;
	if (!panel->graphics)
		return rom->glyph[c == 0xfffd ? u'█' : c][row];
	if (c == 0xfffd)
		return ~(panel->rotation == 180 ? font_row('?', row) : rom->glyph['?'][row]);
	if (in_rom >= 0)
		return panel->rotation == 180 ? font_row(in_rom, row) : rom->glyph[c][row];
	if (in_font >= 0)
		return font_row(128 + in_font, row);

	*width = 16;

	return c >= 0xe000 && c < 0xe004 ? glyphs[c - 0xe000][row] : rom->glyph[c][row];
}

static unsigned char *text_dot(struct glass *glass, int x, int y)
{
	if (panel->rotation == 180)
		return &glass->dot[glass->height - 1 - y][glass->width - 1 - x];

	return &glass->dot[y][x];
}

/* A static C library has no UTF-8 locale. */
static char32_t next_character(const char **text)
{
	char32_t c = (unsigned char)*(*text)++;

	if (c >= 0x80)
		c &= c >= 0xe0 ? 0x0f : 0x1f;
	while ((**text & 0xc0) == 0x80)
		c = c << 6 | (*(*text)++ & 0x3f);

	return c;
}

void glass_write(struct glass *glass, int row, const char *text)
{
	int x = 0, width = 0;
	char32_t c;

	for (; *text; x = c == '\n' ? 0 : x + width) {
		c = next_character(&text);
		row += c == '\n';

		for (int y = 0; c != '\n' && y < CELL_HEIGHT; y++) {
			unsigned int dots = character_row(c, y, &width);

			CHECK(row < panel->rows && x + width <= glass->width,
			      "the text does not fit");
			for (int i = 0; i < width; i++, dots <<= 1)
				*text_dot(glass, x + i, row * CELL_HEIGHT + y) ^= dots >> 15 & 1;
		}
	}
}

void glass_fill_row(struct glass *glass, int row, int dot)
{
	for (int y = 0; y < CELL_HEIGHT; y++)
		for (int x = 0; x < glass->width; x++)
			*text_dot(glass, x, row * CELL_HEIGHT + y) = dot;
}

struct glass *glass_of_text(const char *text)
{
	static struct glass glass;

	glass_clear(&glass);
	glass_write(&glass, 0, text);

	return &glass;
}

void show_scene(struct glass *expected)
{
	struct image image;
	char text[16];

	snprintf(text, sizeof(text), "\ue001%2u°C", random_below(100));
	glass_clear(expected);
	if (panel->graphics) {
		image_noise(&image);
		fb_show(&image);
		*expected = *glass_of(&image);
	}

	glass_fill_row(expected, 1, 0);
	set("line1", text);
	define_glyph(1);
	glass_write(expected, 1, text);
}
